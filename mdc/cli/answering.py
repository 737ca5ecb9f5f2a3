"""Solve each graph of the input of `mdc color`, and print the results in order."""

import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from mdc import writers
from mdc.basics.errors import InputError
from mdc.cli_support.console import INTERRUPTED, INVALID, UNPROVED, Console
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure.options import PLAIN_FIGURE, FigureOptions
from mdc.colorings.indexed import Algorithm
from mdc.colorings.plain_text import verdict_line
from mdc.colorings.solving import coloring_from, find_coloring
from mdc.colorings.traits import chromatic_numbers, traits_of
from mdc.graphs.shapes.shape import Shape
from mdc.readers.graphs_to_solve import batch_of, shape_of
from mdc.readers.shared.entries import Entry, EntryBatch, Hints, Results
from mdc.solvers.solution import Effort, Solution

FORMATS_WITHOUT_COLORS = ("number", "digraph6", "graph6")
_WRITING_COST, _EXPLAINING_COST = 3e-6, 2e-5
"""Rough seconds per vertex and arc to write a coloring, and to explain it."""


class ColorRequest(NamedTuple):
    """The options of `mdc color` that decide what is computed and printed for each graph."""

    format: str
    algorithm: Algorithm
    explain: bool
    trace: bool
    time_limit: float | None
    only: range
    """The values of χd whose graphs are printed."""
    least: bool = False
    figure: FigureOptions = PLAIN_FIGURE


class _StoppedError(Exception):
    """Ends the run after Ctrl+C has stopped a search and its best coloring has been printed."""


class Answerer:
    """Solves graphs and prints the results, many at a time where that is faster."""

    def __init__(self, console: Console, hints: Hints, request: ColorRequest) -> None:
        self._console, self._hints, self._request = console, hints, request
        self._needs_only_numbers = request.format == "number" and request.algorithm == "minimum"
        self._needs_no_colors = request.format in FORMATS_WITHOUT_COLORS
        # Graphs that need only χd are queued, and solved together before any wait or output.
        self._queue: list[Shape] = []
        self._last_answer = time.process_time()
        console.on_pause, console.logs_bounds = self._flush_queue, request.time_limit is None

    def answer_all(self, results: Results) -> None:
        with suppress(_StoppedError):
            self._console.answer_each(self._answer_batches(results), self._answer)

    def certify(self, entry: Entry, folder: Path) -> None:
        """Solve and print one graph, and write a checkable proof of its χd to `folder`.

        The coloring is printed even if the proof cannot be written.
        """
        from mdc.writers.proof_folder import certify

        console = self._console
        coloring, setback, error = certify(
            lambda seconds: self._solve(shape_of(entry, self._hints), seconds),
            folder,
            self._request.time_limit,
            was_interrupted=lambda: console.status == INTERRUPTED,
        )
        if setback:
            console.worsen(UNPROVED)
            console.say(setback)
        if isinstance(error, InputError):
            console.refuse(error)
        elif error:
            console.worsen(INTERRUPTED)
        self._write(coloring, entry.line)

    def _answer_batches(self, results: Results) -> Results:
        """Solve and print the batches of small graphs.

        Yield all other results, in order, for the caller to handle one at a time.
        """
        hints, request = self._hints, self._request
        is_plain = request.algorithm == "minimum" and not (hints.cycle or request.least)
        for result in results:
            if not (isinstance(result, EntryBatch) and is_plain):
                yield result
                continue
            from mdc.cli.batch_answering import BatchAnswerer

            graphs = result._replace(batch=batch_of(result, hints))
            answerer = BatchAnswerer(
                self._console, hints.rule, request.format, request.only, request.explain
            )
            yield from answerer.answer(graphs, needs_colors=not self._needs_no_colors)

    def _answer(self, entry: Entry) -> None:
        console, graph = self._console, shape_of(entry, self._hints)
        if self._needs_only_numbers and not traits_of(graph).is_searched:
            self._queue.append(graph)
            if len(self._queue) >= 2048:
                console.pause()
            return
        self._flush_queue()
        coloring = self._solve(graph, self._request.time_limit)
        if self._is_wanted(coloring, entry.line):
            self._write(coloring, entry.line)
        self._end_answer()

    def _end_answer(self) -> None:
        """Begin the next graph's time, or end the run if Ctrl+C has been pressed."""
        self._last_answer = time.process_time()
        if self._console.status == INTERRUPTED:
            raise _StoppedError

    def _is_wanted(self, coloring: Coloring, line: int | None) -> bool:
        """Return whether χd is known to pass `--only`. Say so if its bounds do not decide that."""
        (lower, upper), only = coloring.solution.bounds, self._request.only
        if lower in only and upper in only:
            return True
        if lower < only.stop and upper >= only.start:
            self._console.worsen(UNPROVED)
            place = f"line {line}: " if line else ""
            self._console.say(
                f"{place}left out, since its bounds do not decide --only: {coloring.statement}"
            )
        return False

    def _solve(self, graph: Shape, seconds: float | None) -> Coloring:
        """Solve a graph within `seconds`. On Ctrl+C, return the best coloring so far, if any."""
        best: list[Solution] = []
        if seconds:  # The time limit covers reading and writing too, but not waiting for input.
            pace = 0 if self._needs_no_colors else _WRITING_COST
            if self._request.explain:
                pace = _EXPLAINING_COST
            overhead = time.process_time() - self._last_answer + pace * (graph.n + len(graph.word))
            seconds = max(seconds - overhead, seconds / 10)

        def watch(solution: Solution) -> None:
            best[:] = [solution]

        effort, request = Effort(seconds, watch), self._request
        try:
            return find_coloring(graph, effort, least=request.least, algorithm=request.algorithm)
        except KeyboardInterrupt:
            if not best:
                raise
            self._console.worsen(INTERRUPTED)
            return coloring_from(graph, best[0])

    def _write(self, coloring: Coloring, line: int | None) -> None:
        """Print a coloring with any explanation or trace, and update the exit status."""
        console, request = self._console, self._request
        place = f"line {line}: " if line else ""
        pieces = writers.write(coloring, request.format, console.graphs + 1, request.figure)
        console.write(pieces, prose=request.format == "text")
        console.graphs += 1
        if request.explain:
            from mdc.explanations.explanation import Explanation

            console.write(["\n"])
            console.write(f"{text}\n" for text in Explanation(coloring).lines())
        if not coloring.is_proved:
            console.worsen(UNPROVED)
            console.say(f"{place}not proved minimum: {coloring.statement}")
        if coloring.trace is None:
            return
        if request.trace:
            console.write(_trace_lines(coloring))
        if not writers.OUTPUT_FORMATS[request.format].shows_verdict:
            console.say(place + verdict_line(coloring))
        if not coloring.valid:
            console.worsen(INVALID)

    def _flush_queue(self) -> None:
        """Solve the queued graphs together, and print their numbers."""
        waiting, self._queue = self._queue, []
        if waiting:
            numbers = filter(self._request.only.__contains__, chromatic_numbers(waiting))
            self._console.write_numbers(list(numbers))


def _trace_lines(coloring: Coloring) -> Iterator[str]:
    yield "\n"
    for vertex, step in enumerate(coloring.trace or ()):
        shared = "-" if step.shared_color is None else f"C{step.shared_color}"
        state = f"α = {step.alpha}, β = {step.beta}, C* = {shared}"
        yield f"{coloring.graph.label(vertex)}: C{step.color}; {state}. {step.reason}\n"
