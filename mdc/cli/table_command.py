"""`mdc table`."""

import re
from typing import Annotated

import typer

from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.basics.ranges import parameter_range
from mdc.basics.wording import quoted
from mdc.cli import options
from mdc.cli.console import running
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
_COLUMNS = "chi, gamma, gamma_t, min_degree, max_degree, critical, least, or a rule's name"


@options.spreading
def table_command(
    source: options.Input,
    ranges: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME=A..B]...", help="The parameters of a named graph."),
    ] = None,
    rules: options.RuleFlags = options.NO_RULE,
    least: options.Least = False,
    show: Annotated[
        list[str] | None, typer.Option(metavar="COLUMNS", help=f"Add any of {_COLUMNS}.")
    ] = None,
    where: Annotated[
        list[str] | None, typer.Option(metavar="CONDITION", help="Keep the rows that meet it.")
    ] = None,
    check: Annotated[
        list[str] | None,
        typer.Option(metavar="CONDITION", help="Print only the rows that break it, and exit 1."),
    ] = None,
    output_format: Annotated[
        str | None,
        typer.Option("--format", metavar="F", help="text, csv, json, latex, graph6, digraph6."),
    ] = None,
    output: options.Output = None,
    time_limit: options.TimeLimit = None,
    jobs: options.Jobs = None,
    ascii_only: options.Ascii = False,
) -> None:
    """Tabulate χd for a named family, or for the graphs of the input, and guess a formula."""
    with running(ascii_only=ascii_only) as console:
        from mdc.cli.table_printing import print_table  # The engines are slow to import.
        from mdc.surveys.tabulating.table_plan import TablePlan

        plan = TablePlan.of(
            _parameters(ranges or []),
            rule_for_input(rules.chosen(), least=least),
            least=least,
            show=show or (),
            where=where or (),
            check=check or (),
            seconds=checked_seconds(time_limit),
        )
        print_table(console, source, plan, output_format, output, jobs)


def _parameters(texts: list[str]) -> dict[str, range]:
    ranges: dict[str, range] = {}
    for text in texts:
        if not (found := re.fullmatch(r"([A-Za-z]\w*)=(.*)", text, re.ASCII)):
            raise InputError(f"{quoted(text)} is no range of a parameter, such as n=3..20")
        if found[1] in ranges:
            raise InputError(f"{found[1]} is given twice")
        ranges[found[1]] = parameter_range(found[2], found[1])
    return ranges
