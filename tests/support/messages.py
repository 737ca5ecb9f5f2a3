"""Errors and notes, as the command words them."""

import re
from contextlib import contextmanager

import pytest
from typer.testing import CliRunner

import mdc
from mdc.basics.wording import with_advice
from mdc.cli import app
from mdc.cli_support.flag_wording import flag_advice, flag_message


def in_process(*arguments, stdin=""):
    """Run `mdc` without a process of its own. Returns the status, the output and the messages."""
    result = CliRunner().invoke(app, arguments, stdin, catch_exceptions=False)
    return result.exit_code, result.stdout, result.stderr


class Notes(list):
    """Pass `add` as the `note` of the hints."""

    def add(self, text, *remedies):
        self.append(with_advice(text, map(flag_advice, remedies)))


@contextmanager
def refused(pattern):
    """Expect an `InputError` whose message in the command matches `pattern`."""
    with pytest.raises(mdc.InputError) as refusal:
        yield
    assert re.search(pattern, flag_message(refusal.value)), flag_message(refusal.value)
