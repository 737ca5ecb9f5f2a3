"""The options of `mdc table`."""

import re
from typing import Annotated

import typer

from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.basics.wording import quoted
from mdc.cli_support import options
from mdc.cli_support.console import running
from mdc.cli_support.help_pages import OUTPUT
from mdc.graphs.rules import rule_for_input

EXAMPLES = """\b
Examples:
  mdc table 'cartesian(path(4), cycle(n))' n=3..20
  mdc table 'ring(n, h -- v[i] -- a[i] -- b[i] -- v[i+1])' n=3..20
  mdc table 'R^m (RL)^n' m=1..4 n=1..12 --cycle
  mdc table 'grid(m, n)' m=2..6 n=2..10 --total --format latex
  mdc table 'petersen(n, k)' n=5..15 'k=1..(n-1)//2' --show stability,bondage
  mdc table 'cycle(n)' n=6..30 --check 'chi_d == ceil(n/3) + 2'
  mdc table 'path(n)' n=1..30 --show 'gap = chi_d - gamma'
  nauty-geng -qc 7 | mdc table - --undirected \\
      --check 'chi_d(mycielski(G)) - chi_d in (1, 2)'
  nauty-geng -qc 8 | mdc table - --undirected \\
      --where 'planar and diameter >= 3' --show gamma,chi_d --count

A formula has numbers, inf, parameters and columns, with + - * / // % ^, ceil, floor, abs, min and
max; / is exact. A condition also has comparisons, and, or, not, and `x in (a, b)`. `a if c else b`
chooses. G is the row's graph, and a column may be applied to any graph, as in gamma(complement(G)).
If --where or --check is given several times, all of its conditions apply.
"""


@options.expand_options
def table_command(
    source: options.Input,
    ranges: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[NAME=VALUES]...",
            help="The values of each parameter: n=3..20, n=3..21..2 in steps of 2, n=3,5,8, or "
            "k=1..n-1 with an earlier parameter.",
        ),
    ] = None,
    rules: options.RuleFlags = options.NO_RULE,
    least: options.Least = False,
    show: Annotated[
        list[str] | None,
        typer.Option(
            metavar="COLUMNS",
            help="Add columns, between commas: those listed below, or formulas such as "
            "'gap = chi_d - gamma'. Conditions may use the name, and a formula gets a fit.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    count: Annotated[
        bool,
        typer.Option(
            "--count",
            help="Print a row for each distinct combination of the --show columns, with its count "
            "and an example.",
            rich_help_panel=OUTPUT,
        ),
    ] = False,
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
            count=count,
            seconds=checked_seconds(time_limit),
        )
        print_table(console, source, plan, output_format, output, jobs)


def _parse_ranges(texts: list[str]) -> dict[str, str]:
    """Split arguments such as `n=3..20` into the name and the text of the values."""
    ranges: dict[str, str] = {}
    for text in texts:
        if not (found := re.fullmatch(r"([A-Za-z]\w*)=(.*)", text, re.ASCII)):
            hint = "; put commas between the columns of --show" if text.isidentifier() else ""
            raise InputError(f"{quoted(text)} is not a parameter's range, such as n=3..20{hint}")
        if found[1] in ranges:
            raise InputError(f"{found[1]} is given twice")
        ranges[found[1]] = found[2]
    return ranges
