"""The options of `mdc color`, and the checks that they go together."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from mdc import writers
from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.basics.ranges import common_range
from mdc.cli.answering import FORMATS_WITHOUT_COLORS, Answerer, ColorRequest
from mdc.cli.redirection import redirected, refuse_input_as_output
from mdc.cli_support import options
from mdc.cli_support.console import running
from mdc.cli_support.help_pages import INPUT, OUTPUT, SEARCH
from mdc.colorings.figure.options import FigureOptions
from mdc.graphs.rules import rule_for_input
from mdc.readers.inputs import only_graph

EXAMPLES = """\b
Examples:
  mdc color LRLR
  mdc color 'a <- b -> c' --explain
  mdc color --preset random -n 30 --seed 1 -o figure.tex
  mdc color LRLRLRLRLR --count
  mdc color LRLRLRLRLR --pin v3=0,v7=0,v5=alone
  mdc color petersen --total --all --format json
  mdc color network.dot --time-limit 10
  mdc color 'mycielski(cycle(7))' --total
  mdc color 'ring(7, h -- v[i] -- v[i+1], v[i] -- u[i])' -o helm.svg
  mdc color network.dot --undirected --apply 'complement(G)'
  mdc color 'grid(10, 10)' --least --proof certificate
  mdc color LRRLR --algorithm paper --trace
  nauty-gentreeg 8 | nauty-directg -o | mdc color - --format number
"""


@options.expand_options
def color_command(
    source: options.InputOrPreset,
    apply: Annotated[
        str | None,
        typer.Option(
            metavar="EXPRESSION",
            help="Color this expression in each graph G of the input, such as 'mycielski(G)'.",
            rich_help_panel=INPUT,
        ),
    ] = None,
    algorithm: Annotated[
        Literal["minimum", "paper"],
        typer.Option(
            metavar="NAME",
            show_default=False,
            help="minimum, the default, or paper: Algorithm 1 of Cary's paper as printed, for "
            "paths. That one is often wrong.",
            rich_help_panel=SEARCH,
        ),
    ] = "minimum",
    output_format: Annotated[
        str | None,
        typer.Option(
            "--format",
            metavar="F",
            help=f"One of {', '.join(writers.OUTPUT_FORMATS)}. "
            "Default: by the extension of -o, or else text.",
            autocompletion=options.completer(writers.OUTPUT_FORMATS),
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    output: options.Output = None,
    no_caption: Annotated[
        bool,
        typer.Option(
            "--no-caption", help="Leave out the text beside a figure.", rich_help_panel=OUTPUT
        ),
    ] = False,
    no_names: Annotated[
        bool,
        typer.Option(
            "--no-names", help="Leave out a figure's vertex names.", rich_help_panel=OUTPUT
        ),
    ] = False,
    width: Annotated[
        str | None,
        typer.Option(
            metavar="LENGTH",
            help="A figure's width, such as 8cm, 3in or '0.5\\linewidth'.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    explain: Annotated[
        bool,
        typer.Option("--explain", help="Say why the coloring is minimum.", rich_help_panel=OUTPUT),
    ] = False,
    trace: Annotated[
        bool,
        typer.Option(
            "--trace", help="Print each step of --algorithm paper.", rich_help_panel=OUTPUT
        ),
    ] = False,
    lists_all: Annotated[
        bool,
        typer.Option("--all", help="Print every minimum coloring.", rich_help_panel=OUTPUT),
    ] = False,
    count: Annotated[
        bool,
        typer.Option(
            "--count",
            help="Print the number of minimum colorings, or a bound such as 59.. if time runs out.",
            rich_help_panel=OUTPUT,
        ),
    ] = False,
    pin: Annotated[
        list[str] | None,
        typer.Option(
            metavar="PINS",
            help="Find the fewest colors with these pins, such as v3=0,v7=0,v5=alone. Vertices "
            "with one label share a class, and those with different labels do not.",
            rich_help_panel=SEARCH,
        ),
    ] = None,
    rules: options.RuleFlags = options.NO_RULE,
    least: options.Least = False,
    time_limit: options.TimeLimit = None,
    only: Annotated[
        list[str] | None,
        typer.Option(
            metavar="K",
            help="Print only the graphs with this χd: 3, 3..5, 3.. or ..5.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    proof: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help="Write a proof of χd that other programs can check.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    ascii_only: options.Ascii = False,
) -> None:
    """Find a minimum dominator coloring of each graph in the input."""
    with running(ascii_only=ascii_only) as console:
        format_name = writers.check_output_format(
            output_format or writers.format_for(output or Path())
        )
        figure = FigureOptions(not no_caption, not no_names, width)
        figure = writers.checked_figure(figure, format_name)
        if trace and algorithm != "paper":
            raise InputError("--trace shows the steps of the paper: add --algorithm paper")
        if explain and algorithm == "paper":
            raise InputError("--explain is for the minimum coloring; the paper's has --trace")
        if (explain or trace) and format_name != "text":
            raise InputError(f"--{'explain' if explain else 'trace'} goes with the text format")
        if algorithm == "paper" and (proof or least):
            raise InputError("--least and --proof are for the minimum coloring, not the paper's")
        if proof and only:
            raise InputError("--proof is for one graph, and --only for many: give one")
        hints = source.hints(console, rule_for_input(rules.chosen(), least=least))
        time_limit = checked_seconds(time_limit)
        refuse_input_as_output(source.argument, hints, output)
        if apply is None:
            results = source.read(hints)
        else:
            from mdc.cli.applying import applied
            from mdc.graphs.families.application import Application

            expression = Application(apply, hints.rule)
            reading, hints = hints._replace(rule=expression.input_rule), hints._replace(cycle=False)
            needs_names = format_name not in FORMATS_WITHOUT_COLORS or bool(proof or pin)
            results = applied(expression, source.read(reading), reading, needs_names=needs_names)
        request = ColorRequest(
            format_name,
            algorithm,
            explain,
            trace,
            time_limit,
            common_range(only or (), "--only"),
            least,
            figure,
        )
        if lists_all or count or pin:
            from mdc.cli.alternative_answering import AlternativeAnswerer, Question
            from mdc.cli.typed_colors import parse_pins

            question = Question(parse_pins(pin or ()), lists_all, count)
            question.check(request, has_proof=proof is not None)
            answerer: Answerer = AlternativeAnswerer(console, hints, request, question)
        else:
            answerer = Answerer(console, hints, request)
        with redirected(console, output):
            if proof:
                answerer.certify(only_graph(results), proof)
            else:
                answerer.answer_all(results)
