"""Compute the table of `mdc table`, and print each row as soon as it is ready."""

import select
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from mdc.basics.arrays import keep_freed_memory
from mdc.basics.errors import EmptyInputError, InputError
from mdc.basics.wording import counted, quoted
from mdc.cli.redirection import redirected, refuse_input_as_output
from mdc.cli_support.console import INTERRUPTED, INVALID, UNPROVED, Console
from mdc.cli_support.options import Input
from mdc.graphs.families.short_names import meant_short_name
from mdc.readers.choice.expressions import is_expression
from mdc.readers.graphs_to_solve import labelled_graphs
from mdc.readers.inputs import input_file
from mdc.readers.shared.entries import Hints
from mdc.surveys.tabulating.table_plan import RowSource, TablePlan, TableRow
from mdc.surveys.tabulating.tabulation import RowListener, Tabulation
from mdc.writers.tabular.fit_wording import proof_remark
from mdc.writers.tabular.table_formats import ENCODINGS, TABLE_FORMATS, table_format


def print_table(
    console: Console,
    source: Input,
    plan: TablePlan,
    format_name: str | None,
    output: Path | None,
    jobs: int | None,
) -> None:
    name, hints = table_format(format_name, output), source.hints(console, plan.setting.asked)
    writer, is_prose = TABLE_FORMATS[name](plan), name == "text"
    refuse_input_as_output(source.argument, hints, output)
    members = _row_sources(console, source, hints, plan)

    def print_rows(rows: list[TableRow]) -> None:
        console.write(writer.rows(rows), prose=is_prose)
        console.graphs = table.total
        console.output.flush()

    def catch_up_if_idle() -> None:
        """Print the pending rows, unless more input is about to arrive."""
        with suppress(OSError, ValueError):  # `select` does not work on every kind of input.
            if select.select([sys.stdin], [], [], 0.02)[0]:
                return
        table.catch_up()

    listener = RowListener(
        print_rows, lambda row, message: console.say(message), console.refuse, hints.note
    )
    table = Tabulation(plan, listener, name if name in ENCODINGS else "")
    keep_freed_memory()
    with redirected(console, output):
        if source.argument in (None, "-"):
            console.on_pause = catch_up_if_idle
        try:
            table.run(members, jobs)
        except KeyboardInterrupt:
            console.worsen(INTERRUPTED)
        except InputError as error:
            console.refuse(error)
        console.on_pause = lambda: None
        if table.total or not console.status:
            console.write(writer.ending(), prose=is_prose)
        if name in ("text", "latex"):
            console.write(writer.fits(table.series()), prose=is_prose)
        elif table.total and (family := plan.provable_family()):
            console.describe(proof_remark(family, has_fit=False))
    _print_summary(console, plan, table)


def _row_sources(
    console: Console, source: Input, hints: Hints, plan: TablePlan
) -> Iterator[RowSource]:
    """Return the graphs to tabulate: a family such as `path(n)`, or the graphs of the input."""
    argument = source.argument or "-"
    is_literal = argument != "-" and not input_file(argument, hints)
    is_family = bool(plan.parameters.names) and (
        "(" in argument or bool(meant_short_name(argument))
    )
    if is_literal and (is_family or is_expression(argument)) and "\n" not in argument:
        return plan.members(argument, console.refuse, hints.note, cycle=hints.cycle)
    if plan.parameters.names:
        raise InputError(
            f"parameters are for a named graph such as 'path(n)', not {quoted(argument)}"
        )
    return _read(console, source, hints)


def _read(console: Console, source: Input, hints: Hints) -> Iterator[RowSource]:
    with suppress(EmptyInputError):
        results = source.read(hints)
        read = labelled_graphs(results, hints, lambda _, error: console.refuse(error))
        yield from (RowSource(graphs, label=label) for _, graphs, label in read)


def _print_summary(console: Console, plan: TablePlan, table: Tabulation) -> None:
    """Report rows with only bounds and the outcome of `--check` or `--where`. Set the status."""
    if console.status == INTERRUPTED:
        console.say(f"stopped early, after {counted(table.total, 'row')}")
    if table.unproved or table.undecided:
        console.worsen(UNPROVED)
    if table.unproved:
        console.say(f"not proved: {counted(table.unproved, 'row has', 'rows have')} only bounds")
    if table.failed:
        console.worsen(INVALID)
        console.say(f"the condition fails for {table.failed:,} of {counted(table.checked, 'row')}")
    elif table.empty_check_warning:
        console.say(table.empty_check_warning)
    elif plan.questions.check:
        others = f"; {table.undecided:,} undecided" if table.undecided else ""
        console.describe(f"the condition holds for {counted(table.checked, 'row')}{others}")
    elif plan.questions.where:
        console.describe(f"{table.checked:,} of {counted(table.total, 'row')} kept")
