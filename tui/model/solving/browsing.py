"""Step through the minimum colorings of the graph on screen. The work runs in background jobs."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from concurrent.futures import wait
from functools import partial

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.workers.channel import Channel
from mdc.colorings.alternatives import Count, as_alternative
from mdc.colorings.coloring import Coloring
from mdc.solvers.exact.pinned import PinnedProblem
from mdc.solvers.listing.row_colorings import Place, RowColorings
from mdc.solvers.listing.summary import Summary
from tui.model.app_wording import app_message
from tui.model.jobs import Job, in_worker
from tui.model.solving.analysis import Analysis

_FRAME_WAIT_SECONDS = 0.015
"""Seconds that a step waits for its coloring, so that a quick one appears in the same frame."""
_FIRST_BATCH, _MOST_AHEAD, _MOST_CELLS = 200, 5_000, 2_000_000
"""A search first finds `_MOST_AHEAD` colorings, or as many as have `_MOST_CELLS` vertices in all,
but at least `_FIRST_BATCH`. It goes on only when the user comes near the last of them.
"""
_SENDING_SECONDS = 0.05


class _Colorings(ABC):
    """The colorings of one graph, by position. The coloring that was shown first is at 0."""

    def __init__(self, first: Coloring) -> None:
        self._first, self._pins, self.count = (
            first,
            first.pinned or first.ignored_pins,
            Count(1, is_exact=False),
        )
        self.summary: Summary | None = None

    @abstractmethod
    def needs_work(self, position: int) -> bool:
        """Return whether `work` must be called for the sake of a user who wants `position`."""

    @abstractmethod
    def work(self) -> None:
        """Find more colorings. It may take long, and other threads see the results as they come."""

    @abstractmethod
    def classes_at(self, position: int) -> Ints:
        """Return the coloring at a position below `count`."""


class _Tabled(_Colorings):
    """The colorings of a path or cycle, from its table."""

    def __init__(self, first: Coloring) -> None:
        super().__init__(first)
        self._found: tuple[RowColorings, Place, int] | None = None
        """The table, and the place and position of the last coloring that was taken from it."""

    def needs_work(self, position: int) -> bool:
        return not self.count.is_exact

    def work(self) -> None:
        table = RowColorings(self._first.graph, self._pins)
        self._found, self.summary = (table, table.place_of(self._first.colors), 0), table.summary
        self.count = Count(table.summary.coloring_count or 0, is_exact=True)

    def classes_at(self, position: int) -> Ints:
        assert self._found
        (table, place, at), count = self._found, self.count.number
        ahead, behind = (position - at) % count, (at - position) % count
        for _ in range(min(ahead, behind)):
            place = table.next_place(place, 1 if ahead < behind else -1)
        self._found = table, place, position
        return table.classes_at(place)


def _in_order_of_appearance(classes: Sequence[int]) -> list[int]:
    numbers: dict[int, int] = {}
    return [numbers.setdefault(each, len(numbers)) for each in classes]


def _search(
    build: Callable[[], PinnedProblem], first: list[int], wanted: range, channel: Channel
) -> bool:
    """Send the colorings at the positions `wanted` in batches, and their `Summary`, from a worker.

    `first` is the coloring at position 0. Return whether there are no more colorings.
    """
    from mdc.solvers.listing.searched_colorings import SearchedColorings

    batch, count, due, has_met_first = list[list[int]](), 1, 0.0, False
    with SearchedColorings(build()) as colorings:
        for classes in map(_in_order_of_appearance, colorings):
            if classes == first:
                has_met_first = True
                continue
            batch += [classes] * (count in wanted)
            count += 1
            if time.monotonic() > due or count in (_FIRST_BATCH, wanted.stop):
                channel.send((count - len(batch), batch))
                batch, due = [], time.monotonic() + _SENDING_SECONDS
            # This changes the order of the later colorings, so every run does it at the same point.
            if count == _FIRST_BATCH:
                channel.send(colorings.summary())
            if count == wanted.stop:
                return False
        if not has_met_first:
            raise RuntimeError("a minimum coloring is missing from the list")
        channel.send((count - len(batch), batch))
        if count < _FIRST_BATCH:
            channel.send(colorings.summary())
    return True


class _Searched(_Colorings):
    """The colorings of any graph, which a worker process finds one after another."""

    def __init__(self, first: Coloring) -> None:
        super().__init__(first)
        self._found = [_in_order_of_appearance(first.colors.tolist())]

    def needs_work(self, position: int) -> bool:
        return not self.count.is_exact and position + _FIRST_BATCH // 2 > self.count.number

    def work(self) -> None:
        from mdc.solvers.exact.search import pinned_problem_builder

        graph, known = self._first.graph, len(self._found)
        more = max(min(_MOST_AHEAD, _MOST_CELLS // graph.n), _FIRST_BATCH, known)
        build = pinned_problem_builder(graph, self._pins)
        # The first run stops at a round number, which the status line then shows.
        wanted = range(known, more if known == 1 else known + more)
        task = partial(_search, build, self._found[0], wanted)
        is_whole = in_worker(task, on_message=self._take)
        self.count = Count(len(self._found), is_whole)

    def _take(self, message: Summary | tuple[int, list[list[int]]]) -> None:
        if isinstance(message, Summary):
            self.summary = message
            return
        start, batch = message
        # A worker that replaces a dead one sends the same colorings again.
        self._found += batch[len(self._found) - start :]
        self.count = Count(len(self._found), is_exact=False)

    def classes_at(self, position: int) -> Ints:
        return np.array(self._found[position])


class Browser:
    """The best colorings of one solved graph with its pins, and the one that is on screen."""

    def __init__(self, first: Analysis, on_change: Callable[[], None]) -> None:
        self.first = self.shown = first
        self.position = 0
        """The position of the coloring `shown`, where `first` is at 0."""
        self.changed: list[int] = []
        """The vertices that the last step put in a class with another number."""
        self.has_stepped = False
        """Whether the user has asked for another coloring, and not only about all of them."""
        self.failure = ""
        """Why no more colorings can be found, or ""."""
        self._on_change, self._wanted = on_change, 0
        self._colorings = (_Tabled if first.coloring.traits.is_word else _Searched)(first.coloring)
        self._finding: Job[None] | None = None
        self._stepping: Job[tuple[int, Analysis, list[int]]] | None = None

    @property
    def count(self) -> Count:
        return self._colorings.count

    @property
    def summary(self) -> Summary | None:
        return self._colorings.summary

    @property
    def is_busy(self) -> bool:
        return bool(self._finding or self._stepping)

    @property
    def progress(self) -> str:
        """What the background jobs are doing, such as "Counting… 40%", or "" if there are none."""
        job = self._finding or self._stepping
        return job.progress if job else ""

    def step(self, steps: int) -> None:
        """Ask for the coloring `steps` after the last one asked for. `update` brings it."""
        self._wanted += steps
        self.has_stepped |= bool(steps)

    def stop(self) -> None:
        for job in (self._finding, self._stepping):
            if job:
                job.cancelled = True

    def update(self) -> None:
        """Take the results of finished jobs, and start those that the wanted coloring needs."""
        self._collect()
        if not (self._finding or self.failure) and self._colorings.needs_work(self._wanted):
            self._finding = Job("Counting", self._colorings.work, self._on_change)
            wait([self._finding.future], _FRAME_WAIT_SECONDS)
            self._collect()
        if not self._stepping and (position := self._reachable()) != self.position:
            self._stepping = Job("Stepping", partial(self._analysis_at, position), self._on_change)
            wait([self._stepping.future], _FRAME_WAIT_SECONDS)
            self._collect()

    def _collect(self) -> None:
        if self._finding and self._finding.future.done():
            job, self._finding = self._finding, None
            try:
                job.future.result()
            except InputError as error:
                self.failure = app_message(error)
        if self._stepping and self._stepping.future.done():
            stepped, self._stepping = self._stepping, None
            self.position, self.shown, self.changed = stepped.future.result()

    def _reachable(self) -> int:
        """Return the wanted position, or the nearest one whose coloring is known.

        The list wraps around once its length is known. Until then, a step back from the first
        coloring waits for the end of the list, but only as long as the search goes on.
        """
        number, is_exact = self.count
        if is_exact:
            self._wanted %= number
        elif not self._finding:
            self._wanted = max(self._wanted, 0)
        return max(0, min(self._wanted, number - 1))

    def _analysis_at(self, position: int) -> tuple[int, Analysis, list[int]]:
        before, classes = self.shown.coloring, self._colorings.classes_at(position)
        coloring = as_alternative(self.first.minimum, classes, self.first.pins, like=before.colors)
        changed = (coloring.colors != before.colors).nonzero()[0].tolist()
        return position, self.first.showing(coloring), changed
