"""Answer `mdc color` with `--pin`, `--all` or `--count`, for one graph after another."""

import time
from collections.abc import Hashable, Mapping
from typing import NamedTuple

from mdc import writers
from mdc.basics.errors import InputError, PinError
from mdc.basics.progress import report
from mdc.basics.ranges import EVERY_VALUE
from mdc.basics.wording import counted, quoted
from mdc.cli.answering import FORMATS_WITHOUT_COLORS, Answerer, ColorRequest
from mdc.cli.typed_colors import by_vertex
from mdc.cli_support.console import INTERRUPTED, INVALID, UNPROVED, Console
from mdc.colorings import alternatives
from mdc.colorings.coloring import Coloring
from mdc.graphs.pins import ALONE, Label, Pins, pins_on
from mdc.graphs.shapes.shape import Shape
from mdc.readers.graphs_to_solve import shape_of
from mdc.readers.shared.entries import Entry, Hints, Results
from mdc.solvers.solution import Effort


class Question(NamedTuple):
    """The options of `mdc color` that ask for more than the solver's coloring."""

    pins: Mapping[Hashable, Label]
    """The label of each pinned vertex, by its name as it was typed."""
    lists_all: bool
    counts: bool

    def check(self, request: ColorRequest, *, has_proof: bool) -> None:
        """Raise `InputError` if these options do not go with each other, or with the rest."""
        flag = "--all" if self.lists_all else "--count" if self.counts else "--pin"
        others = {
            "--count": self.lists_all and self.counts,
            "--least": request.least,
            "--proof": has_proof,
            "--explain": request.explain,
            "--algorithm paper": request.algorithm == "paper",
        }
        for other, is_given in others.items():
            if is_given:
                raise InputError(f"{flag} does not go with {other}: give one")
        if self.counts and request.format not in ("text", "number"):
            advice = "for a count in CSV or JSON, use `mdc table` with --show colorings"
            raise InputError(f"--count prints a number, not {request.format}; {advice}")
        if self.lists_all and request.format in FORMATS_WITHOUT_COLORS:
            raise InputError(f"--all lists colorings, and the format {request.format} shows none")
        if self.lists_all and request.format == "svg":
            raise InputError("--all lists many colorings, and an SVG holds one; tikz holds many")


class AlternativeAnswerer(Answerer):
    """Prints, for each graph, its best coloring with pins, all best colorings, or their number."""

    def __init__(
        self, console: Console, hints: Hints, request: ColorRequest, question: Question
    ) -> None:
        super().__init__(console, hints, request)
        self._question, self._written = question, 0

    def _answer_batches(self, results: Results) -> Results:
        return results

    def _answer(self, entry: Entry) -> None:
        console, question, graph = self._console, self._question, shape_of(entry, self._hints)
        place, seconds = f"line {entry.line}: " if entry.line else "", self._request.time_limit
        pins = pins_on(graph, by_vertex(graph, question.pins, "--pin")) if question.pins else {}
        self._note_labels_that_are_names(graph, pins)
        is_counting_all = question.counts and self._request.only == EVERY_VALUE
        try:
            alternatives.check_pins(graph, pins)
        except PinError as error:
            if is_counting_all:
                console.write_numbers([0])
            console.worsen(INVALID)
            console.say(place + error.cause)
            return
        deadline = Effort(seconds).deadline(time.monotonic())
        if is_counting_all:  # Only `--only` would need χd.
            self._count(graph, pins, deadline, place)
        elif (minimum := self._wanted_minimum(graph, pins, entry.line)) is not None:
            if question.counts:
                self._count(graph, pins, deadline, place)
            elif question.lists_all:
                self._list(minimum, pins, deadline, place)
            else:
                self._write(self._with_pins(minimum, pins, deadline), entry.line)
        self._end_answer()

    def _wanted_minimum(self, graph: Shape, pins: Pins, line: int | None) -> Coloring | None:
        """Return the solver's coloring, or None after Ctrl+C or if `--only` leaves it out."""
        effort = alternatives.effort_before_pins(pins, self._request.time_limit)
        minimum = self._solve(graph, effort.seconds)
        is_wanted = self._console.status != INTERRUPTED and self._is_wanted(minimum, line)
        return minimum if is_wanted else None

    def _note_labels_that_are_names(self, graph: Shape, pins: Pins) -> None:
        """Say so if a pin such as v1=v3 looks as if it joined two vertices, and does not."""
        for label in pins.values():
            vertex = graph.find(label) if isinstance(label, str) and label != ALONE else None
            if vertex is not None and pins.get(vertex) != label:
                advice = "to put two vertices in one class, give both the same label"
                self._console.note(f"{quoted(label)} was taken as a label, not a vertex; {advice}")

    def _with_pins(self, minimum: Coloring, pins: Pins, deadline: float) -> Coloring:
        """Return the best coloring with the pins. On Ctrl+C, return the best one so far, if any."""
        found: list[Coloring] = []

        def watch(coloring: Coloring) -> None:
            found[:] = [coloring]

        try:
            return alternatives.with_pins(minimum, pins, deadline, watch)
        except KeyboardInterrupt:
            if not found:
                raise
            self._console.worsen(INTERRUPTED)
            return found[0]

    def _count(self, graph: Shape, pins: Pins, deadline: float, place: str) -> None:
        """Print the number of colorings, or a lower bound if the time runs out or on Ctrl+C."""
        console, count = self._console, alternatives.Count(1, is_exact=False)

        def watch(so_far: alternatives.Count) -> None:
            nonlocal count
            count = so_far

        try:
            count = alternatives.count_colorings(graph, pins, deadline, watch)
        except KeyboardInterrupt:
            console.worsen(INTERRUPTED)
        console.write([f"{count}\n"])
        console.graphs += 1
        if not count.is_exact:
            console.worsen(UNPROVED)
            console.say(f"{place}the count was not finished, so {count.number:,} is a lower bound")

    def _list(self, minimum: Coloring, pins: Pins, deadline: float, place: str) -> None:
        """Print each coloring as it is found, and say so if the list is cut short."""
        console, request, count = self._console, self._request, 0
        if pins and not minimum.is_proved:
            console.worsen(UNPROVED)
            console.say(f"{place}not proved without the pins: {minimum.statement}")
        try:
            for coloring in alternatives.each_coloring(minimum, pins, deadline):
                self._written += 1
                pieces = writers.write(coloring, request.format, self._written, request.figure)
                console.write(["".join(pieces)], prose=request.format == "text")
                console.pause()
                count += 1
                report(f"Listing: {counted(count, 'coloring')} so far")
        except (TimeoutError, KeyboardInterrupt) as error:
            console.worsen(UNPROVED if isinstance(error, TimeoutError) else INTERRUPTED)
            console.say(f"{place}the list was not finished: it has {counted(count, 'coloring')}")
        console.graphs += 1
