"""Write results to standard output, messages and progress to standard error, and set the status."""

import os
import sys
import threading
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

import typer

from mdc.basics.advice.remedies import Remedy
from mdc.basics.environment import locale_is_utf8
from mdc.basics.errors import OUT_OF_MEMORY, InputError, SetbackWarning
from mdc.basics.files import failure_cause
from mdc.basics.progress import READING, SEARCHING, listening
from mdc.basics.starting import raise_at_ctrl_c
from mdc.basics.wording import in_ascii, percent_done, printable, with_advice
from mdc.cli_support.flag_wording import flag_advice, flag_message
from mdc.cli_support.signals import discard_stdout, ending_at_signals
from mdc.readers.shared.entries import Entry, Results

INVALID, BAD_INPUT, UNPROVED, INTERNAL_ERROR, INTERRUPTED = 1, 2, 3, 70, 130
_BY_SEVERITY = (0, UNPROVED, INVALID, BAD_INPUT, INTERNAL_ERROR, INTERRUPTED)


class Console:
    """A command's output streams, progress line and exit status."""

    def __init__(self, program: str, *, ascii_only: bool) -> None:
        self._program = program
        self._asked_for_ascii = ascii_only
        self.output: TextIO = sys.stdout
        self.status = 0
        self.graphs = 0
        self.logs_bounds = False
        self.on_pause: Callable[[], None] = lambda: None
        """Called to print any pending results before the command waits or prints a message."""
        self._task: tuple[str, float | None] = ("Working", None)
        self._noted: deque[str] = deque(maxlen=20)
        self._output_lock = threading.Lock()
        self._bar_is_shown = self._line_is_open = self._pausing = False

    @property
    def ascii_only(self) -> bool:
        """Whether text for people must be in ASCII. Files and pipes get UTF-8 by default."""
        return self._asked_for_ascii or (self.output.isatty() and not locale_is_utf8())

    def write(self, pieces: Iterable[str], *, prose: bool = True) -> None:
        """Write results. If `prose`, they are for people, and are made ASCII if necessary."""
        if prose and self.ascii_only:
            pieces = map(in_ascii, pieces)
        if not self.output.isatty():
            self.output.writelines(pieces)
            return
        for piece in filter(None, pieces):
            with self._output_lock:
                self._erase_bar()
                self.output.write(piece)
                self._line_is_open = not piece.endswith("\n")

    def write_numbers(self, numbers: list[int]) -> None:
        """Write a line with the number of each graph, and count those graphs as answered."""
        self.write(["%d\n" * len(numbers) % tuple(numbers)])
        self.graphs += len(numbers)

    def say(self, message: str) -> None:
        """Print a message on standard error, after any pending results."""
        self.pause()
        text = printable(f"{self._program}: {message}")
        with self._output_lock:
            self._erase_bar()
            print(self._in_locale(text), file=sys.stderr)

    def note(self, text: str, *remedies: Remedy) -> None:
        """Print an assumption about the input and how to override it, unless shown recently."""
        message = with_advice(text, map(flag_advice, remedies))
        if message not in self._noted:  # Otherwise a stream would repeat it for every graph.
            self._noted.append(message)
            self.say(f"note: {message}")

    def describe(self, reading: str) -> None:
        """Print a remark, such as how the input was read, if standard error is a terminal."""
        if sys.stderr.isatty():
            self.say(reading)

    def worsen(self, status: int) -> None:
        """Set the exit status to `status`, unless it is already a more serious one."""
        self.status = max(self.status, status, key=_BY_SEVERITY.index)

    def refuse(self, error: InputError) -> None:
        """Report bad input, and set the exit status accordingly."""
        self.worsen(BAD_INPUT)
        self.say(flag_message(error))

    def answer_each(self, results: Results, answer: Callable[[Entry], None]) -> None:
        """Call `answer` for each graph. Report a bad one with its file and line, and go on."""
        from mdc.readers.inputs import each_graph

        for result in each_graph(results):
            if isinstance(result, InputError):
                self.refuse(result)
                continue
            try:
                answer(result)
            except InputError as error:
                self.refuse(error.within(result.source, result.line))

    def pause(self) -> None:
        """Print pending results and flush the output. Call this before waiting or a message."""
        if not self._pausing:  # Printing the results may report progress, and call this again.
            self._pausing = True
            try:
                self.on_pause()
                self.output.flush()
            finally:
                self._pausing = False

    def listen(self, task: str, fraction: float | None) -> None:
        """Record a task for the progress line. Flush the output if it is reading or searching."""
        if task:
            self._task = task, fraction
        if task == READING or task.startswith(SEARCHING):
            self.pause()

    @contextmanager
    def showing_progress(self) -> Iterator[None]:
        """Show progress after the first second: as a line on a terminal, or else as log lines."""
        finished = threading.Event()
        keep = self._update_bar if sys.stderr.isatty() else self._log_bounds
        threading.Thread(target=keep, args=(finished,), daemon=True).start()
        try:
            with listening(self.listen):
                yield
        finally:
            finished.set()
            with self._output_lock:
                self._erase_bar()

    def _log_bounds(self, finished: threading.Event) -> None:
        last = ""
        while not finished.wait(1):
            if (task := self._task[0]).startswith(SEARCHING) and task != last and self.logs_bounds:
                last = task
                with self._output_lock, suppress(OSError, ValueError):
                    print(self._in_locale(f"{self._program}: {task.lower()}"), file=sys.stderr)

    def _in_locale(self, text: str) -> str:
        return text if locale_is_utf8() and not self._asked_for_ascii else in_ascii(text)

    def _update_bar(self, finished: threading.Event) -> None:
        delay = 1.0
        while not finished.wait(delay):
            delay = 0.2
            task, fraction = self._task
            # Someone is typing the input, and the progress line would overwrite it.
            typing = task == READING and fraction is None and os.isatty(0)
            done = "" if fraction is None else f" {percent_done(fraction)}"
            count = f", {self.graphs:,} graphs answered" if self.graphs > 1 else ""
            with self._output_lock, suppress(OSError):
                if not (finished.is_set() or self._line_is_open or typing):
                    sys.stderr.write(self._in_locale(f"\r{task}{done}{count} (ctrl+c stops)\x1b[K"))
                    sys.stderr.flush()
                    self._bar_is_shown = True

    def _erase_bar(self) -> None:
        if self._bar_is_shown:
            sys.stderr.write("\r\x1b[K")
            sys.stderr.flush()
            self._bar_is_shown = False


@contextmanager
def running(program: str = "mdc", *, ascii_only: bool = False) -> Iterator[Console]:
    """Run a command's body with a console, and turn expected errors into a message and a status."""
    _replace_closed_streams()
    if reconfigure := getattr(sys.stdout, "reconfigure", None):
        reconfigure(encoding="utf-8", errors="backslashreplace", write_through=False)
    console = Console(program, ascii_only=ascii_only)
    try:
        try:
            raise_at_ctrl_c()
            with (
                ending_at_signals(lambda: console.output),
                _noting_setbacks(console),
                console.showing_progress(),
            ):
                yield console
                console.pause()
        except InputError as error:
            console.refuse(error)
        except MemoryError:
            console.worsen(UNPROVED)
            console.say(OUT_OF_MEMORY)
    except OSError as error:
        console.on_pause = lambda: None
        discard_stdout()
        if not isinstance(error, BrokenPipeError):  # A broken pipe, as from `head`, is no error.
            console.refuse(InputError(f"the output cannot be written: {failure_cause(error)}"))
    except KeyboardInterrupt:
        console.status = INTERRUPTED
    if console.status:
        raise typer.Exit(console.status)


@contextmanager
def _noting_setbacks(console: Console) -> Iterator[None]:
    with warnings.catch_warnings(action="always", category=SetbackWarning):
        warnings.showwarning = lambda message, *place, **more: console.note(str(message))
        yield


def _replace_closed_streams() -> None:
    """Open /dev/null for each closed standard stream, so that no other file gets its descriptor.

    Standard output is opened read-only, so that writing to it still fails.
    """
    for number, mode in enumerate((os.O_RDONLY, os.O_RDONLY, os.O_WRONLY)):
        try:
            os.fstat(number)
        except OSError:
            os.open(os.devnull, mode)  # This takes the lowest free descriptor, which is `number`.
    if sys.stdout is None:
        sys.stdout = os.fdopen(1, "w")
    if sys.stderr is None:
        sys.stderr = os.fdopen(2, "w")
