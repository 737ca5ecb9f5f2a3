"""Write a command's results to the file that `-o` names."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mdc.basics.errors import InputError
from mdc.basics.files import atomic_writer, failure_cause
from mdc.cli_support.console import Console
from mdc.readers.inputs import input_file
from mdc.readers.shared.entries import Hints


class _NothingAnsweredError(Exception):
    """Raised to discard the new output file when the command fails before writing any graph."""


@contextmanager
def redirected(console: Console, path: Path | None) -> Iterator[None]:
    """Send the console's results to the file `path`.

    If the command fails before it has written any graph, an existing file is left as it was.
    """
    if path is None or str(path) == "-":
        yield
        return
    try:
        with atomic_writer(path) as console.output:
            yield
            console.pause()
            if console.status and not console.graphs:
                raise _NothingAnsweredError
    except _NothingAnsweredError:
        pass
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot be written: {failure_cause(error)}").within(str(path)) from None
    finally:
        console.output, console.on_pause = sys.stdout, lambda: None


def refuse_input_as_output(argument: str | None, hints: Hints, output: Path | None) -> None:
    path = input_file(argument, hints) if argument and output else None
    if path and output and os.path.realpath(path) == os.path.realpath(output):
        raise InputError("-o names the input file, which would be lost").within(argument)
