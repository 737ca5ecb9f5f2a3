"""Results to standard output; messages and progress to standard error; the exit status."""

import os
import signal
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
from mdc.basics.errors import InputError, SetbackWarning
from mdc.basics.files import failure_cause
from mdc.basics.progress import READING, SEARCHING, listening
from mdc.basics.wording import in_ascii, printable, with_advice
from mdc.cli.flag_wording import flag_advice, flag_message
from mdc.readers.inputs import each_graph
from mdc.readers.shared.entries import Entry, Results

INVALID, BAD_INPUT, UNPROVED, INTERRUPTED = 1, 2, 3, 130
_BY_GRAVITY = (0, UNPROVED, INVALID, BAD_INPUT, INTERRUPTED)


class Console:
    def __init__(self, program: str, *, ascii_only: bool) -> None:
        self._program = program
        self._asked_for_ascii = ascii_only
        self.output: TextIO = sys.stdout
        self.status = 0
        self.graphs = 0
        self.logs_bounds = False
        self.on_pause: Callable[[], None] = lambda: None
        """Called to finish pending results before the command waits or prints a message."""
        self._task: tuple[str, float | None] = ("Working", None)
        self._noted: deque[str] = deque(maxlen=20)
        self._screen = threading.Lock()
        self._bar_is_shown = self._line_is_open = self._pausing = False

    @property
    def ascii_only(self) -> bool:
        """Whether prose on the output must be ASCII. Files and pipes take UTF-8."""
        return self._asked_for_ascii or (self.output.isatty() and not locale_is_utf8())

    def write(self, pieces: Iterable[str], *, prose: bool = True) -> None:
        if prose and self.ascii_only:
            pieces = map(in_ascii, pieces)
        if not self.output.isatty():
            self.output.writelines(pieces)
            return
        for piece in filter(None, pieces):
            with self._screen:
                self._erase_bar()
                self.output.write(piece)
                self._line_is_open = not piece.endswith("\n")

    def say(self, message: str) -> None:
        self.pause()
        text = printable(f"{self._program}: {message}")
        with self._screen:
            self._erase_bar()
            print(self._spelled(text), file=sys.stderr)

    def note(self, text: str, *remedies: Remedy) -> None:
        message = with_advice(text, map(flag_advice, remedies))
        if message not in self._noted:  # A stream must not repeat it for every graph.
            self._noted.append(message)
            self.say(f"note: {message}")

    def describe(self, reading: str) -> None:
        """For someone who is watching, and can tell whether that is the graph that was meant."""
        if sys.stderr.isatty():
            self.say(reading)

    def worsen(self, status: int) -> None:
        self.status = max(self.status, status, key=_BY_GRAVITY.index)

    def refuse(self, error: InputError) -> None:
        self.worsen(BAD_INPUT)
        self.say(flag_message(error))

    def answer_each(self, results: Results, answer: Callable[[Entry], None]) -> None:
        """A graph that is refused is reported with its place, and the rest are still answered."""
        for result in each_graph(results):
            if isinstance(result, InputError):
                self.refuse(result)
                continue
            try:
                answer(result)
            except InputError as error:
                self.refuse(error.within(result.source, result.line))

    def pause(self) -> None:
        if not self._pausing:  # Finishing the results may itself report progress.
            self._pausing = True
            try:
                self.on_pause()
                self.output.flush()
            finally:
                self._pausing = False

    def listen(self, task: str, fraction: float | None) -> None:
        if task:
            self._task = task, fraction
        if task == READING or task.startswith(SEARCHING):
            self.pause()

    @contextmanager
    def showing_progress(self) -> Iterator[None]:
        """After the first second: a line of progress on a terminal, or else each new bound."""
        finished = threading.Event()
        keep = self._keep_bar if sys.stderr.isatty() else self._log_bounds
        threading.Thread(target=keep, args=(finished,), daemon=True).start()
        try:
            with listening(self.listen):
                yield
        finally:
            finished.set()
            with self._screen:
                self._erase_bar()

    def _log_bounds(self, finished: threading.Event) -> None:
        last = ""
        while not finished.wait(1):
            if (task := self._task[0]).startswith(SEARCHING) and task != last and self.logs_bounds:
                last = task
                with self._screen, suppress(OSError, ValueError):
                    print(self._spelled(f"{self._program}: {task.lower()}"), file=sys.stderr)

    def _spelled(self, text: str) -> str:
        return text if locale_is_utf8() and not self._asked_for_ascii else in_ascii(text)

    def _keep_bar(self, finished: threading.Event) -> None:
        delay = 1.0
        while not finished.wait(delay):
            delay = 0.2
            task, fraction = self._task
            # Someone is typing the input, and the bar would overwrite it.
            typing = task == READING and fraction is None and os.isatty(0)
            done = "" if fraction is None else f" {fraction:.0%}"
            count = f", {self.graphs:,} graphs answered" if self.graphs > 1 else ""
            with self._screen, suppress(OSError):
                if not (finished.is_set() or self._line_is_open or typing):
                    sys.stderr.write(self._spelled(f"\r{task}{done}{count} (ctrl+c stops)\x1b[K"))
                    sys.stderr.flush()
                    self._bar_is_shown = True

    def _erase_bar(self) -> None:
        if self._bar_is_shown:
            sys.stderr.write("\r\x1b[K")
            sys.stderr.flush()
            self._bar_is_shown = False


@contextmanager
def running(program: str = "mdc", *, ascii_only: bool = False) -> Iterator[Console]:
    """Run a command's body, turning each expected failure into a message and an exit status."""
    _stand_in_for_closed_streams()
    if reconfigure := getattr(sys.stdout, "reconfigure", None):
        reconfigure(encoding="utf-8", errors="backslashreplace", write_through=False)
    console = Console(program, ascii_only=ascii_only)
    try:
        try:
            with _unwinding_at_signals(), _noting_setbacks(console), console.showing_progress():
                yield console
                console.pause()
        except InputError as error:
            console.refuse(error)
    except OSError as error:
        _abandon_output(console)
        if not isinstance(error, BrokenPipeError):  # A reader such as `head` has had enough.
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


def _abandon_output(console: Console) -> None:
    """Keep what is still buffered from failing again at exit."""
    console.on_pause = lambda: None
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _stand_in_for_closed_streams() -> None:
    """Writing to a closed standard output must fail, and no file may take a stream's number."""
    for number, mode in enumerate((os.O_RDONLY, os.O_RDONLY, os.O_WRONLY)):
        try:
            os.fstat(number)
        except OSError:
            os.open(os.devnull, mode)  # It gets the lowest free number, which is this one.
    if sys.stdout is None:
        sys.stdout = os.fdopen(1, "w")
    if sys.stderr is None:
        sys.stderr = os.fdopen(2, "w")


@contextmanager
def _unwinding_at_signals() -> Iterator[None]:
    """So that a draft is removed and workers are ended, as at Ctrl+C."""

    def unwind(number: int, frame: object) -> None:
        raise SystemExit(128 + number)

    names = ("SIGTERM", "SIGHUP") if threading.current_thread() is threading.main_thread() else ()
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    numbers = [each for each in numbers if signal.getsignal(each) == signal.SIG_DFL]
    for number in numbers:
        signal.signal(number, unwind)
    try:
        yield
    finally:
        for number in numbers:
            signal.signal(number, signal.SIG_DFL)
