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


class _HelpWithGraphs(GroupedHelp):
    """A subcommand whose help ends with the list of named graphs."""

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        from mdc.graphs.families.expression import help_lines

        super().format_epilog(ctx, formatter)
        formatter.write("\nNamed graphs. G and H are graphs, and numbers may use + - * // **:\n")
        formatter.write("".join(f"  {line}\n" for line in help_lines()))


class _HelpWithStrips(GroupedHelp):
    """A subcommand whose help ends with the list of strips."""

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        from mdc.graphs.families.expression import strip_help_lines

        super().format_epilog(ctx, formatter)
        formatter.write(
            "\nStrips, each with the one argument that may grow. A number that grows has the\n"
            "form a*n + b, and a graph that grows is itself a strip:\n"
        )
        formatter.write("".join(f"  {line}\n" for line in strip_help_lines()))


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
    cls=_HelpWithGraphs,
)(table_command.table_command)
app.command(
    "prove",
    short_help="Prove a formula for χd that holds for a whole family.",
    epilog=prove_command.EXAMPLES,
    cls=_HelpWithStrips,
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
