"""The options of `mdc census`, and the choice between its kinds of census."""

import re
from pathlib import Path
from typing import Annotated, Literal

import typer

from mdc.basics.arrays import keep_freed_memory
from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.cli_support import options
from mdc.cli_support.console import running
from mdc.cli_support.help_pages import INPUT, OUTPUT

EXAMPLES = """\b
Examples:
  mdc census 8
  mdc census 10 --list 5
  mdc census 12 --cycle --format json
  nauty-geng -q 7 | nauty-directg -q -o | mdc census -
  nauty-geng -qc 8 | mdc census - --undirected
  mdc census IheA@GUAo --orientations
  mdc census --merge shard-*.json
"""


@options.expand_options
def census_command(
    source: options.Input,
    more: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE]...", help="More files, for --merge.")
    ] = None,
    orientations: Annotated[
        bool,
        typer.Option(
            "--orientations", help="Count all orientations of each graph.", rich_help_panel=INPUT
        ),
    ] = False,
    rules: options.RuleFlags = options.NO_RULE,
    merge: Annotated[
        bool,
        typer.Option(
            "--merge", help="Add up the JSON censuses in the files given.", rich_help_panel=INPUT
        ),
    ] = False,
    jobs: options.Jobs = None,
    time_limit: options.TimeLimit = None,
    listed_value: Annotated[
        int | None,
        typer.Option(
            "--list",
            metavar="K",
            help="Write the orientations with χd = K as words, or with --orientations in digraph6.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    output_format: Annotated[
        Literal["text", "json", "csv"],
        typer.Option(
            "--format",
            metavar="F",
            show_default=False,
            help="One of text (the default), json, csv.",
            rich_help_panel=OUTPUT,
        ),
    ] = "text",
    ascii_only: options.Ascii = False,
) -> None:
    """Count how many of the input's graphs have each χd.

    If INPUT is a number N, count the orientations of the path on N vertices, or with --cycle those
    of the cycle. With --orientations, --time-limit is for all the orientations of a graph.
    """
    with running(ascii_only=ascii_only) as console:
        rule, argument = rules.chosen(), source.argument
        if orientations + merge + len(rules) > 1:
            flags = ", ".join(f"--{each}" for each in options.FLAGGED_RULES)
            raise InputError(f"give only one of --orientations, {flags} and --merge")
        if more and not merge:
            raise InputError("give one INPUT; several files are for --merge")
        n = None if merge else _bare_number(argument)
        if listed_value is not None:
            _check_listing(output_format, merge=merge, is_oriented=orientations or n is not None)
        if n is not None:
            if rules:
                raise InputError(f"a bare number counts orientations, which --{rule} would ignore")
            if listed_value is not None:
                from mdc.cli.census_listing import BarLister

                lister = BarLister(console, listed_value)
                lister.row_of_order(n, cycle=source.cycle, as_digraph6=orientations)
                return
            from mdc.surveys import path_cycle_census
            from mdc.writers.path_cycle_output import (
                path_cycle_chart,
                path_cycle_csv,
                path_cycle_json,
            )

            result = path_cycle_census.count_path_or_cycle(n, cycle=source.cycle)
            if output_format == "text":
                console.write(path_cycle_chart(result, ascii_only=console.ascii_only))
            else:
                console.write(
                    path_cycle_json(result) if output_format == "json" else path_cycle_csv(result)
                )
            return
        from mdc.cli.counting import CensusRunner

        keep_freed_memory()
        runner = CensusRunner(console, output_format, checked_seconds(time_limit), jobs)
        if merge and argument is None:
            raise InputError("--merge takes the files to add up")
        if merge:
            runner.merge([Path(argument or ""), *(more or ())])
        elif orientations:
            runner.orientations(source, listed_value)
        else:
            runner.family(source, rule)


def _bare_number(argument: str | None) -> int | None:
    """Return INPUT as a number, or None if it is anything else."""
    if argument and re.fullmatch(r"\s*[-+]?\d[\d_]{0,30}(?<!_)\s*", argument):
        return int(argument.replace("_", ""))
    return None


def _check_listing(output_format: str, *, merge: bool, is_oriented: bool) -> None:
    """Refuse the options that `--list` cannot follow. `is_oriented` is true for a census of
    orientations.
    """
    if merge:
        raise InputError("--list cannot go with --merge: a saved census holds only counts")
    if not is_oriented:
        raise InputError(
            "--list takes a number N, or a graph with --orientations; to pick from the input's "
            "own graphs, use `mdc color --only K`"
        )
    if output_format != "text":
        raise InputError(
            f"--list writes words or digraph6, not {output_format}; `mdc color - --format "
            f"{output_format}` converts them"
        )
