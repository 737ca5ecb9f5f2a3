"""The list of the orientations in one bar of a census, which may be too many ever to visit.

Its rows are found when they are shown. A filter tests the orientations in the order of the list,
so the rows that have passed are always the beginning of the whole result.
"""

import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import wait
from functools import partial
from itertools import islice
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.progress import pulse, report
from mdc.basics.wording import ROUNDED_FROM, counted, format_count
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.rules import DIRECTED
from mdc.graphs.shapes.shape import Shape
from mdc.surveys.census_bars import Bar
from mdc.surveys.questions.cells import Setting
from mdc.surveys.questions.questions import Questions
from tui.model.jobs import Job, in_worker
from tui.model.solving.filtering import CHI, ORDER, SIZE, Outcome, outcomes_of
from tui.model.solving.listing import Listing

FOUND_AHEAD = 10_000
"""A filter pauses when this many more orientations have passed, so that memory stays bounded."""
_MAX_TESTED_TOGETHER, _SECONDS_PER_TASK = 1024, 0.1
_SECONDS_BEFORE_A_PLACEHOLDER = 0.05


class Scan(NamedTuple):
    """What a filter has found among the first `tested` orientations, from one end of the bar."""

    tested: int
    found: dict[int, str]
    """The word of each orientation that passed, by its place in the bar."""
    undecided: int = 0


def _outcomes(
    questions: Questions, graph: Shape, words: list[str], setting: Setting
) -> tuple[list[Outcome], str]:
    """Like `outcomes_of`, for the orientations of `graph` that have these words."""
    graphs = [graph.with_letters(0, word) for word in words]
    groups = [Batch.of(graphs)] if graph.n <= MAX_BATCH_ORDER else graphs
    results = [outcomes_of(questions, each, {}, setting) for each in groups]
    return [each for found, _ in results for each in found], max(why for _, why in results)


class BarListing(Listing):
    """A row for each orientation of a bar. None is stored in the table of the base class."""

    def __init__(self, bar: Bar) -> None:
        super().__init__(0, DIRECTED)
        self.bar = bar
        self.place = 0
        """The place of the orientation that was last put into the editor."""
        self._scans: dict[bool, Scan] = {}
        """The filter's progress for each value of `is_descending`. A new filter gets a new
        dictionary, so that a job which is still ending cannot write into it.
        """
        self._wanted = FOUND_AHEAD
        self._seeking: Job[str] | None = None
        self.on_found: Callable[[], None] = lambda: None
        """Called on another thread when a word that was not ready has been found."""

    def set_filter(self, text: str) -> None:
        super().set_filter(text)
        graph, self._wanted = self.bar.graph, FOUND_AHEAD
        shared = {ORDER: graph.n, SIZE: len(graph.word), CHI: self.bar.value}
        is_possible = all(shared[column] in values for column, values in self.filter.ranges)
        self._scans = {} if is_possible else {False: Scan(self.bar.size, {})}

    @property
    def scan(self) -> Scan | None:
        """What the filter has found so far, or None if every orientation passes."""
        scans = dict(self._scans)
        if not (scans or self.filter.questions):
            return None
        finished = (each for each in scans.values() if each.tested == self.bar.size)
        return next(finished, scans.get(self.is_descending, Scan(0, {})))

    def places(self, scan: Scan | None) -> Sequence[int]:
        """Return the place of each row, in the order of the list. `len` may fail on the result."""
        if scan:
            return sorted(scan.found, reverse=self.is_descending)
        return range(self.bar.size)[:: -1 if self.is_descending else 1]

    def want_more(self) -> None:
        """Let the filter go on when it is next started, if it has paused."""
        self._wanted = FOUND_AHEAD + (len(self.scan.found) if self.scan else 0)

    def word_if_ready(self, place: int) -> str | None:
        """Return the word at `place`. If that takes long, start to find it and return None."""
        if self.scan and (word := self.scan.found.get(place)) is not None:
            return word
        if not (self.bar.is_at_hand(place) or self.seeking):
            find = partial(self.bar.word_at, place)
            self._seeking = Job("Numbering the orientations", find, self.on_found)
            wait([self._seeking.future], _SECONDS_BEFORE_A_PLACEHOLDER)
        return self.bar.word_at(place) if self.bar.is_at_hand(place) else None

    @property
    def seeking(self) -> Job[str] | None:
        """The job that is finding a far row, if any. If it has failed, this raises its error."""
        if self._seeking and self._seeking.future.done():
            job, self._seeking = self._seeking, None
            job.future.result()
        return self._seeking

    def stop(self) -> None:
        super().stop()
        if self._seeking:
            self._seeking.cancelled, self._seeking = True, None

    def describe(self, place: int) -> str:
        """Return a phrase such as "orientation 3 of 32 with χd = 5"."""
        size, later = format_count(self.bar.size), self.bar.size - 1 - place
        if later < ROUNDED_FROM <= place:  # Rounding would make the two numbers equal.
            which = f"{later:,} before the last" if later else "the last"
            return f"{which} of {size} orientations with χd = {self.bar.value}"
        return f"orientation {format_count(place + 1)} of {size} with χd = {self.bar.value}"

    def neighbor(self, step: int) -> tuple[int, str, int]:
        """Find the orientation after `place` that passes the filter, or before it if `step` is -1.

        Return its place, its word, and how many were skipped as undecided. Raise `InputError` if
        there is none.
        """
        scan, start, undecided = self.scan, self.place + step, 0
        if scan is None:
            if not 0 <= start < self.bar.size:
                end = "last" if step > 0 else "first"
                raise InputError(f"this is the {end} orientation with χd = {self.bar.value}")
            return start, self.bar.word_at(start), 0
        is_finished = scan.tested == self.bar.size
        for part in [scan] if is_finished else self._test(start, step):
            undecided += 0 if is_finished else part.undecided
            if ahead := [place for place in part.found if (place - start) * step >= 0]:
                place = min(ahead) if step > 0 else max(ahead)
                return place, part.found[place], undecided
        text = f"no {'later' if step > 0 else 'earlier'} orientation passes the filter"
        undecided = scan.undecided if is_finished else undecided
        raise InputError(text + (f", but for {undecided:,} it is undecided" if undecided else ""))

    def _fill(self) -> None:
        """Test more orientations against the filter, until enough have passed or none is left."""
        scans, is_descending, scan = self._scans, self.is_descending, self.scan
        if scan is None or len(scan.found) >= self._wanted:
            return
        start, step = (self.bar.size - 1 - scan.tested, -1) if is_descending else (scan.tested, 1)
        for part in self._test(start, step):
            pulse()
            scans[is_descending] = scan = Scan(
                scan.tested + part.tested, scan.found | part.found, scan.undecided + part.undecided
            )
            if len(scan.found) >= self._wanted:
                return

    def _test(self, start: int, step: int) -> Iterator[Scan]:
        """Test the orientations from `start` on in a worker, and yield each part's result."""
        questions, size, place = self.filter.questions, 1, start
        if not (questions and 0 <= start < self.bar.size):
            return
        words, graph = self.bar.words_from(start, step), self.bar.graph.without_names()
        while part := list(islice(words, size)):
            report(f"Filtering: {counted(abs(place - start), 'orientation')} tested")
            began = time.monotonic()
            outcomes, why = in_worker(partial(_outcomes, questions, graph, part, self.setting))
            self.why_undecided = why or self.why_undecided
            passed = (at for at, each in enumerate(outcomes) if each == Outcome.PASSES)
            found = {place + at * step: part[at] for at in passed}
            if time.monotonic() < began + _SECONDS_PER_TASK:
                size = min(2 * size, _MAX_TESTED_TOGETHER)
            yield Scan(len(part), found, outcomes.count(Outcome.UNDECIDED))
            place += len(part) * step
