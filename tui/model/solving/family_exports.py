"""The texts that can be copied from a family's list: its theorem, its table and its pattern."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.surveys.questions.columns import ALWAYS_SHOWN
from mdc.surveys.tabulating.table_plan import TablePlan, TableRow
from mdc.writers.tabular.table import Table
from tui.model.solving.family_listing import FamilyListing
from tui.model.solving.filtering import NUMBER


class FamilyExport(NamedTuple):
    title: str
    remark: str
    write: Callable[[FamilyListing], str]


def _theorem(
    listing: FamilyListing, format_name: str, *, explain: bool = False, pattern: bool = False
) -> str:
    if not listing.theorem:
        raise InputError(listing.proof_state)
    if (explain or pattern) and not listing.colorings:
        raise InputError(listing.why_no_pattern)
    return listing.theorem.dumps(format_name, explain, pattern)


def _table(listing: FamilyListing, format_name: str) -> str:
    """Return the solved rows that the list shows, as `mdc table` writes them."""
    family, rows = listing.family, []
    for value in listing.rows().table[NUMBER].tolist():
        member, bounds = listing.solved.get(value), listing.bounds_at(value)
        if member and member.bounds and bounds:
            cells = (member.order, member.order), (member.size, member.size), bounds
            name = family.member_name(value)
            rows.append(
                TableRow(
                    {family.parameter: value}, name, dict(zip(ALWAYS_SHOWN, cells, strict=True))
                )
            )
    if not rows:
        raise InputError("the list has no solved row yet")
    values = {family.parameter: [row.parameters[family.parameter] for row in rows]}
    plan = TablePlan.of(
        values,
        family.graph_rule,
        least=family.least,
        show=(),
        where=(),
        check=(),
        count=False,
        seconds=None,
    )
    plan.expression = family.expression
    table = Table(plan)
    table.add_rows(rows)
    return table.dumps(format_name)


FAMILY_EXPORTS = [
    FamilyExport("Theorem", "as text, or else the fit", lambda listing: listing.statement + "\n"),
    FamilyExport("LaTeX theorem", "a theorem environment", partial(_theorem, format_name="latex")),
    FamilyExport(
        "LaTeX proof",
        "the theorem, and how it was proved",
        partial(_theorem, format_name="latex", explain=True),
    ),
    FamilyExport(
        "Table",
        "the solved rows, as text; filter the list to get fewer",
        partial(_table, format_name="text"),
    ),
    FamilyExport("LaTeX table", "the same as a tabular", partial(_table, format_name="latex")),
    FamilyExport("CSV", "the same for spreadsheets", partial(_table, format_name="csv")),
    FamilyExport(
        "Pattern",
        "the theorem, and a coloring for all large graphs",
        partial(_theorem, format_name="text", pattern=True),
    ),
    FamilyExport(
        "LaTeX pattern", "the same as arrays", partial(_theorem, format_name="latex", pattern=True)
    ),
]
