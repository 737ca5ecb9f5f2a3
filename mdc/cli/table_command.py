"""The options of `mdc table`."""

import re
from typing import Annotated

import typer

from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.basics.ranges import parameter_range
from mdc.basics.wording import quoted
from mdc.cli_support import options
from mdc.cli_support.console import running
from mdc.cli_support.help_pages import OUTPUT
from mdc.graphs.rules import rule_for_input

EXAMPLES = """\b
Examples:
  mdc table 'cartesian(path(4), cycle(n))' n=3..20
  mdc table 'grid(m, n)' m=2..6 n=2..10 --total --format latex
  mdc table 'path(n)' n=1..60 --least
  mdc table 'cycle(n)' n=6..30 --check 'chi_d == ceil(n/3) + 2'
  nauty-geng -qc 8 | mdc table - --undirected --where 'chi_d == chi + gamma'

A condition is arithmetic on the columns, with comparisons, and, or, not, %, ceil, floor, min and
max; / is exact. If --where or --check is given several times, all of its conditions apply.
"""
_COLUMNS = (
    "chi (the chromatic number), gamma and gamma_t (the domination and total domination numbers), "
    "min_degree, max_degree, critical (whether χd drops whichever vertex is deleted), least (the "
    "least χd of any orientation), or a rule's name"
)


@options.expand_options
def table_command(
    source: options.Input,
    ranges: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[NAME=A..B]...", help="The range of each parameter, such as n=3..20."
        ),
    ] = None,
    rules: options.RuleFlags = options.NO_RULE,
    least: options.Least = False,
    show: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMNS", help=f"Add columns: {_COLUMNS}.", rich_help_panel=OUTPUT),
    ] = None,
    where: Annotated[
        list[str] | None,
        typer.Option(
            metavar="CONDITION",
            help="Print only the rows that meet the condition.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    check: Annotated[
        list[str] | None,
        typer.Option(
            metavar="CONDITION",
            help="Print only the counterexamples; exit 1 if there is any.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    output_format: Annotated[
        str | None,
        typer.Option(
            "--format",
            metavar="F",
            help="One of text, csv, json, latex, graph6, digraph6.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    output: options.Output = None,
    time_limit: options.TimeLimit = None,
    jobs: options.Jobs = None,
    ascii_only: options.Ascii = False,
) -> None:
    """Tabulate χd for a named family, or for the graphs of the input, and guess a formula."""
    with running(ascii_only=ascii_only) as console:
        from mdc.cli.table_printing import print_table
        from mdc.surveys.tabulating.table_plan import TablePlan

        plan = TablePlan.of(
            _parse_ranges(ranges or []),
            rule_for_input(rules.chosen(), least=least),
            least=least,
            show=show or (),
            where=where or (),
            check=check or (),
            seconds=checked_seconds(time_limit),
        )
        print_table(console, source, plan, output_format, output, jobs)


def _parse_ranges(texts: list[str]) -> dict[str, range]:
    """Parse arguments such as `n=3..20` into a range for each parameter."""
    ranges: dict[str, range] = {}
    for text in texts:
        if not (found := re.fullmatch(r"([A-Za-z]\w*)=(.*)", text, re.ASCII)):
            raise InputError(f"{quoted(text)} is not a parameter's range, such as n=3..20")
        if found[1] in ranges:
            raise InputError(f"{found[1]} is given twice")
        ranges[found[1]] = parameter_range(found[2], found[1])
    return ranges
