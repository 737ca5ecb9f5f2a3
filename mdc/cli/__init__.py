"""The `mdc` command, with a file for each subcommand."""

from mdc.cli.subcommands import app

__all__ = ["app"]
