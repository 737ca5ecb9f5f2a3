"""The input options that `mdc` and `mdc-tui` share."""

import inspect
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import wraps
from io import BufferedIOBase
from pathlib import Path
from typing import Annotated, cast

import typer

from mdc.basics.errors import InputError
from mdc.basics.versions import __version__
from mdc.cli_support.console import Console
from mdc.cli_support.help_pages import INPUT, OUTPUT, RULE, SEARCH
from mdc.graphs.presets import DEFAULT_SIZE, PRESETS, ROW_PRESETS, TREE_PRESETS, preset
from mdc.graphs.rules import DIRECTED, RULES, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.readers.shared.entries import INPUT_NAMES, Entry, Hints, Results


def completer(choices: Iterable[str]) -> Callable[[str], list[str]]:
    """Return a shell-completion callback that offers these choices."""

    def complete(incomplete: str) -> list[str]:
        return [choice for choice in choices if choice.startswith(incomplete)]

    return complete


def _print_version(context: typer.Context, wanted: bool) -> None:
    if wanted:
        typer.echo(f"{context.find_root().info_name} {__version__}")
        raise typer.Exit


Ascii = Annotated[
    bool, typer.Option("--ascii", help="Use ASCII characters only.", rich_help_panel=OUTPUT)
]
TimeLimit = Annotated[
    float | None,
    typer.Option(
        "--time-limit",
        metavar="SECONDS",
        help="Stop searching each graph after this long, and give bounds.",
        rich_help_panel=SEARCH,
    ),
]
Least = Annotated[
    bool,
    typer.Option(
        "--least", help="Find the orientation of the graph whose χd is least.", rich_help_panel=RULE
    ),
]
Output = Annotated[
    Path | None,
    typer.Option(
        "-o", "--output", metavar="FILE", help="Write to this file.", rich_help_panel=OUTPUT
    ),
]
Jobs = Annotated[
    int | None,
    typer.Option(
        "--jobs",
        metavar="J",
        help="The number of cores to use. Default: all.",
        rich_help_panel=SEARCH,
    ),
]
Version = Annotated[
    bool,
    typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
]


class RuleFlags(tuple[Rule, ...]):
    """The kinds of coloring (*rules*) that were chosen by flags such as `--total`.

    `expand_options` turns a command's parameter of this type into one flag for each rule.
    """

    __slots__ = ()

    def chosen(self) -> Rule:
        """Return the chosen kind of coloring, by default the directed one. Raise if several."""
        if len(self) > 1:
            raise InputError(f"--{self[0]} and --{self[1]} are two rules: give one")
        return self[0] if self else DIRECTED


FLAGGED_RULES = [rule for rule in RULES.values() if not rule.keeps_directions]
NO_RULE = RuleFlags()


@dataclass(frozen=True)
class Input:
    """The command-line options that say where the graphs are and how to read them."""

    argument: Annotated[
        str | None,
        typer.Argument(
            metavar="[INPUT]",
            help="A word such as LRLR (a path whose arcs point left, right, left, right), arcs "
            "such as 'a <- b -> c', a named graph such as 'wheel(7)', a file, or - for standard "
            "input.",
            show_default=False,
        ),
    ] = None
    cycle: Annotated[
        bool,
        typer.Option("--cycle", help="Read a word or a preset as a cycle.", rich_help_panel=INPUT),
    ] = False
    input_format: Annotated[
        str | None,
        typer.Option(
            "--from",
            metavar="F",
            help="The input format, if it cannot be told from the content: "
            f"{', '.join(INPUT_NAMES)}.",
            autocompletion=completer(INPUT_NAMES),
            rich_help_panel=INPUT,
        ),
    ] = None
    header: Annotated[
        bool | None,
        typer.Option(
            "--header/--no-header",
            help="Whether a table of arcs begins with a header.",
            show_default=False,
            rich_help_panel=INPUT,
        ),
    ] = None
    drop_loops: Annotated[
        bool,
        typer.Option(
            "--drop-loops", help="Leave out loops instead of refusing them.", rich_help_panel=INPUT
        ),
    ] = False

    def hints(self, console: Console | None, rule: Rule = DIRECTED) -> Hints:
        """Return these options for the readers, which report their assumptions to `console`."""
        hints = Hints(self.input_format, self.cycle, self.header, rule=rule)
        hints = hints._replace(drop_loops=self.drop_loops)
        return hints._replace(note=console.note, describe=console.describe) if console else hints

    def read(self, hints: Hints) -> Results:
        from mdc.readers.inputs import read_stream

        if self.argument is not None and self.argument != "-":
            return _read_argument(self.argument, hints)
        return read_stream(self.standard_input(), hints, "standard input")

    def standard_input(self) -> BufferedIOBase:
        if sys.stdin is None or (self.argument is None and sys.stdin.isatty()):
            raise InputError("no input: give a word such as LRLR, a file, - or --preset")
        return cast("BufferedIOBase", sys.stdin.buffer)


@dataclass(frozen=True)
class InputOrPreset(Input):
    """The input options, plus `--preset`, `-n` and `--seed`, which generate a graph instead."""

    preset: Annotated[
        str | None,
        typer.Option(
            "--preset",
            metavar="P",
            help=f"Make a path ({', '.join(ROW_PRESETS)}) or a tree ({', '.join(TREE_PRESETS)}).",
            autocompletion=completer(PRESETS),
            rich_help_panel=INPUT,
        ),
    ] = None
    n: Annotated[
        int | None,
        typer.Option(
            "-n",
            metavar="N",
            help="The preset's number of vertices. Default: 12.",
            rich_help_panel=INPUT,
        ),
    ] = None
    seed: Annotated[
        int | None,
        typer.Option(
            "--seed",
            metavar="S",
            help="Make a random preset the same each time.",
            rich_help_panel=INPUT,
        ),
    ] = None

    @property
    def is_given(self) -> bool:
        return self.argument is not None or self.preset is not None

    def check(self) -> None:
        if self.preset is not None and self.argument is not None:
            raise InputError("give INPUT or --preset, not both")
        if self.preset is None and (self.n is not None or self.seed is not None):
            raise InputError("-n and --seed go with --preset, as in --preset random -n 20")

    def read(self, hints: Hints) -> Results:
        self.check()
        graph = self.preset_graph()
        return iter([Entry(graph)]) if graph else super().read(hints)

    def preset_graph(self) -> Shape | None:
        if self.preset is None:
            return None
        n = DEFAULT_SIZE if self.n is None else self.n
        return preset(self.preset, n, seed=self.seed, cycle=self.cycle)


def _read_argument(argument: str, hints: Hints) -> Results:
    """Read the file that the argument names, or else parse the argument itself as graphs."""
    from mdc.readers.inputs import check_literal, input_file, read_file, read_literal

    if path := input_file(argument, hints):
        yield from read_file(path, hints)
    else:
        check_literal(argument, hints)
        yield from read_literal(argument, hints)


def expand_options(command: Callable[..., None]) -> Callable[..., None]:
    """Decorate a command so that Typer sees plain options in place of its grouped parameters.

    The fields of a parameter of the type `Input` become options. A parameter of the type
    `RuleFlags` becomes a flag for each rule.
    """
    declared = inspect.signature(command).parameters.values()
    groups = {
        each.name: inspect.signature(each.annotation).parameters
        for each in declared
        if isinstance(each.annotation, type) and issubclass(each.annotation, Input)
    }
    parameters: list[inspect.Parameter] = []
    for each in declared:
        if each.name in groups:
            parameters += groups[each.name].values()
        else:
            parameters += map(_flag, FLAGGED_RULES) if each.annotation is RuleFlags else [each]

    @wraps(command, assigned=("__name__", "__doc__"))
    def run(**given: object) -> None:
        for each in declared:
            if each.name in groups:
                fields = {name: given.pop(name) for name in groups[each.name]}
                given[each.name] = each.annotation(**fields)
            elif each.annotation is RuleFlags:
                given[each.name] = RuleFlags(rule for rule in FLAGGED_RULES if given.pop(rule.name))
        command(**given)

    run.__annotations__ = {each.name: each.annotation for each in parameters}
    run.__dict__["__signature__"] = inspect.Signature(parameters)
    return run


def _flag(rule: Rule) -> inspect.Parameter:
    option = Annotated[
        bool,
        typer.Option(
            f"--{rule}", help=f"{rule.gist[0].upper()}{rule.gist[1:]}.", rich_help_panel=RULE
        ),
    ]
    kind = inspect.Parameter.POSITIONAL_OR_KEYWORD
    return inspect.Parameter(rule.name, kind, default=False, annotation=option)
