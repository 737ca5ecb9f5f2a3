"""The `mdc` command and its subcommands."""

from typing import Any

import typer
from typer.core import TyperCommand

from mdc.cli import census_command, color_command, options, table_command, verify_command

_EXAMPLES = """\b
Examples:
  mdc color LRLR
  mdc verify LRLR --colors 1,0,1,0,2
  mdc table 'cycle(n)' n=3..30
  mdc census 8

Exit status: 0 success; 1 an invalid coloring, or a failed --check;
2 bad input or usage; 3 not proved within --time-limit.
"""


class _ListingGraphs(TyperCommand):
    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        from mdc.graphs.families.expression import help_lines  # Only the help needs them all.

        super().format_epilog(ctx, formatter)
        formatter.write("\nNamed graphs. G and H are graphs, and numbers may use + - * // **:\n")
        formatter.write("".join(f"  {line}\n" for line in help_lines()))


app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("color", epilog=color_command.EXAMPLES, cls=_ListingGraphs)(color_command.color_command)
app.command("verify", epilog=verify_command.EXAMPLES)(verify_command.verify_command)
app.command("table", epilog=table_command.EXAMPLES, cls=_ListingGraphs)(table_command.table_command)
app.command("census", epilog=census_command.EXAMPLES)(census_command.census_command)


@app.callback(epilog=_EXAMPLES)
def _main(version: options.Version = False) -> None:
    """Minimum dominator colorings of digraphs and graphs."""
