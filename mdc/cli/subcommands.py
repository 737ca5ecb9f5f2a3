"""Assemble the `mdc` command from its subcommands."""

from typing import Any

import typer

from mdc.cli import census_command, color_command, prove_command, table_command, verify_command
from mdc.cli_support import options
from mdc.cli_support.help_pages import DEFINITIONS, GroupedHelp

_EXAMPLES = """\b
Examples:
  mdc color LRLR
  mdc verify LRLR --colors 1,0,1,0,2
  mdc table 'cycle(n)' n=3..30
  mdc prove 'cycle(n)'
  mdc census 8

`mdc COMMAND --help` lists a command's options. `mdc-tui` is the editor.

\b
Exit status: 0 success; 1 an invalid coloring, or a failed --check;
2 bad input or usage; 3 not proved, for lack of time or memory.
"""

_OWN_FAMILIES = [
    ("L(RRL)^n, R^m L^(2n + 1)", "words with powers; --cycle closes them"),
    ("P5, C_n, K_n, K_{m,n}, Q_4", "path, cycle, complete graphs and hypercube"),
    ("a -- b, a -> b, a <- b", "the edges or the arcs of a piece"),
    ("v[i], v[i+2], v[i-1]", "in a piece: a vertex that moves with i"),
    ("v[j]", "each of v[1], …, v[n] but v[i]"),
    ("h, v[1], v[n], v[n+1]", "one vertex, the same in every piece"),
]


def _write_list(formatter: Any, title: str, entries: list[tuple[str, str]]) -> None:
    """Add a titled list to the help, with a line for each name and its description."""
    width = max(len(name) for name, _ in entries)
    formatter.write(f"\n{title}:\n")
    formatter.write("".join(f"  {name:{width}}  {text}\n" for name, text in entries))


def _write_graphs(formatter: Any) -> None:
    from mdc.graphs.families.calls import CONSTRUCTIONS

    title = "Named graphs. G and H are graphs, and numbers may use + - * // ^, as in 2n + 1"
    _write_list(formatter, title, [(each.usage, each.meaning) for each in CONSTRUCTIONS])
    _write_own_families(formatter)


def _write_own_families(formatter: Any) -> None:
    from mdc.graphs.families.named_graphs import FAMILIES

    _write_list(formatter, "Families of your own", _OWN_FAMILIES)
    formatter.write("\nThe named graphs that are chains and rings:\n")
    formatter.write("".join(f"  {x.usage} = {x.definition}\n" for x in FAMILIES if x.definition))


class _HelpWithGraphs(GroupedHelp):
    """A subcommand whose help ends with the list of named graphs."""

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        super().format_epilog(ctx, formatter)
        _write_graphs(formatter)


class _HelpWithColumns(GroupedHelp):
    """A subcommand whose help ends with the lists of columns and of named graphs."""

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        from mdc.surveys.questions.columns import COLUMNS

        super().format_epilog(ctx, formatter)
        _write_list(
            formatter,
            "Columns. `undirected` and those below it ignore the directions of arcs",
            [(", ".join((each.name, *each.aliases)), each.definition) for each in COLUMNS],
        )
        _write_graphs(formatter)


class _HelpWithFamilies(GroupedHelp):
    """A subcommand whose help ends with the list of families that have theorems."""

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        from mdc.graphs.families.calls import CONSTRUCTIONS
        from mdc.graphs.families.slab_expression import growing_parts

        super().format_epilog(ctx, formatter)
        _write_list(
            formatter,
            "Families that have theorems, each with what may grow. A number that grows has\n"
            "the form a*n + b, and a graph that grows is itself in this list. A hub has a\n"
            "neighbor in every piece. Far edges, as in a clique, join distant pieces",
            [(each.usage, grows) for each in CONSTRUCTIONS if (grows := growing_parts(each))],
        )
        _write_own_families(formatter)


app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command(
    "color",
    short_help="Find a minimum dominator coloring of each graph.",
    epilog=color_command.EXAMPLES,
    cls=_HelpWithGraphs,
)(color_command.color_command)
app.command(
    "verify",
    short_help="Check a coloring of your own against the definition.",
    epilog=verify_command.EXAMPLES,
    cls=GroupedHelp,
)(verify_command.verify_command)
app.command(
    "table",
    short_help="Tabulate χd for a family of graphs, and guess a formula.",
    epilog=table_command.EXAMPLES,
    cls=_HelpWithColumns,
)(table_command.table_command)
app.command(
    "prove",
    short_help="Prove a formula for χd that holds for a whole family.",
    epilog=prove_command.EXAMPLES,
    cls=_HelpWithFamilies,
    context_settings={"allow_extra_args": True},  # The command says why it takes none.
)(prove_command.prove_command)
app.command(
    "census",
    short_help="Count how many graphs or orientations have each χd.",
    epilog=census_command.EXAMPLES,
    cls=GroupedHelp,
)(census_command.census_command)


@app.callback(
    help=f"Find minimum dominator colorings of digraphs and graphs.\n\n{DEFINITIONS}",
    epilog=_EXAMPLES,
)
def _main(version: options.Version = False) -> None:
    pass
