"""The `mdc` command and its subcommands."""

import typer

from mdc.cli import census_command, color_command, options, verify_command

_EXAMPLES = """\b
Examples:
  mdc color LRLR
  mdc verify LRLR --colors 1,0,1,0,2
  mdc census 8

Exit status: 0 success; 1 not a dominator coloring; 2 bad input or usage;
3 not proved within --time-limit.
"""

app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("color", epilog=color_command.EXAMPLES)(color_command.color_command)
app.command("verify", epilog=verify_command.EXAMPLES)(verify_command.verify_command)
app.command("census", epilog=census_command.EXAMPLES)(census_command.census_command)


@app.callback(epilog=_EXAMPLES)
def _main(version: options.Version = False) -> None:
    """Minimum dominator colorings of digraphs and graphs."""
