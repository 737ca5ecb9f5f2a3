"""Count all 2^m orientations of one graph by χd.

An orientation is identified by an index in 0..2^m-1: bit e is set if edge e is reversed.
"""

import time
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from mdc.basics.advice.remedies import Action
from mdc.basics.arrays import Bools, Ints
from mdc.basics.errors import InputError
from mdc.basics.progress import report
from mdc.basics.unfinished import CensusInterrupt
from mdc.basics.workers.pool import Pool
from mdc.colorings.traits import traits_of
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.digraph import ArcList
from mdc.graphs.digraph6 import nauty_text
from mdc.graphs.recognition import recognize, underlying
from mdc.graphs.rules import DIRECTED, UNDIRECTED
from mdc.graphs.shapes.shape import Shape, word_of
from mdc.solvers.batch.partitions import count_proper_partitions, numbers_by_partitions
from mdc.solvers.batch.tree_batch import batch_tree_numbers
from mdc.solvers.solution import Effort
from mdc.surveys import path_cycle_census
from mdc.surveys.batch_solving import NO_NUMBER, TimeLimit, proved_numbers
from mdc.surveys.family_solving import graphs_per_task

MAX_ESTIMATED_SECONDS = 100_000
"""Counting orientations raises an error if it would take over this many seconds on one core."""
_MAX_PARTITION_ORDER, _MAX_EDGES, _MAX_ORDER_FOR_ALL_EXAMPLES = 12, 48, 62
_MAX_EARLY_RUNS = 1024
Method = Callable[[Shape, Bools, TimeLimit], Ints]
"""A function (graph, directions from `directions_of`, time limit) -> χd of each orientation."""


@dataclass(frozen=True)
class Orientations:
    """How many orientations of one graph have each χd, from `census(..., orientations=True)`.

    Attributes
    ----------
    counts : mapping of int to int
        The number of orientations with each χd, in ascending order of χd.
    total : int
        The number of orientations that were counted, including the unproved ones.
    minimum, maximum : int or None
        The least and the greatest χd, or None if the census is incomplete.
    unproved : int
        The number of orientations whose χd was not proved in time.
    partial : bool
        Whether the time limit or Ctrl+C ended the count early.

    Methods
    -------
    example(chromatic_number)
        Return an orientation with this χd, as a graph.

    Examples
    --------
    >>> import mdc
    >>> census = mdc.census("complete(2, 3)", orientations=True)
    >>> census.total, census.minimum
    (64, 2)
    >>> mdc.color(census.example(2)).color_count
    2
    """

    graph: Shape
    counts: Mapping[int, int]
    _first_indices: Mapping[int, int] | None
    """For each χd, the index of the first orientation that has it. None for a path or cycle."""
    unproved: int = 0
    partial: bool = False

    @property
    def total(self) -> int:
        """The number of orientations counted, including unproved ones."""
        return sum(self.counts.values()) + self.unproved

    @property
    def is_complete(self) -> bool:
        """Whether every orientation was counted and its χd proved."""
        return not (self.partial or self.unproved)

    @property
    def minimum(self) -> int | None:
        """The least χd, or None if the census is incomplete.

        For an incomplete census, `min(counts)` is the least value so far.
        """
        return min(self.counts) if self.is_complete else None

    @property
    def maximum(self) -> int | None:
        """The greatest χd, or None if the census is incomplete."""
        return max(self.counts) if self.is_complete else None

    @property
    def examples(self) -> dict[int, str]:
        """An example orientation in digraph6 for each χd.

        If the graph has over 62 vertices, only the least and the greatest χd get one.
        """
        values = list(self.counts)
        chosen = values if self.graph.n <= _MAX_ORDER_FOR_ALL_EXAMPLES else values[:1] + values[-1:]
        return {number: nauty_text(self.example(number)) for number in chosen}

    def example(self, chromatic_number: int) -> Shape:
        """Return an orientation with this χd, or raise `InputError` if none was found."""
        if chromatic_number not in self.counts:
            raise InputError(f"no orientation of this graph has χd = {chromatic_number}")
        graph = self.graph
        if self._first_indices is None:
            rows = path_cycle_census.Census(graph.kind, graph.n, self.counts)
            return replace(graph, word=rows.example(chromatic_number).word)
        index = self._first_indices[chromatic_number]
        directions = directions_of(len(graph.word), [index])
        return replace(graph, word=word_of(directions[:, 0].copy()))

    def __repr__(self) -> str:
        caveat = ", partial" if self.partial else ""
        if self.unproved:
            caveat += f", {self.unproved} unproved"
        return f"<Orientations of {self.graph!r}{caveat}: {dict(self.counts)}>"


class OrientationCounter:
    """A plan for counting a graph's orientations: it picks a method and estimates the time.

    The constructor raises `InputError` if the estimate is over `MAX_ESTIMATED_SECONDS`.
    """

    def __init__(self, graph: Shape) -> None:
        edges = underlying(graph, UNDIRECTED)
        # Start from a digraph with exactly one arc for each edge.
        if not graph.is_directed or len(edges.word) < len(graph.word):
            graph = recognize(
                ArcList(tuple(graph.vertices), *edges.arcs, keeps_order=True, places=graph.places)
            )
        self.graph, n, size = graph, graph.n, len(graph.word)
        self.seconds = 0.0
        """A rough estimate of the time that `count` takes on one core."""
        if traits_of(graph).is_word:
            return
        self._method: Method = _one_by_one
        self._per_task, seconds_each = graphs_per_task(n), 5e-5 * n
        # Paths and cycles were handled above, so `is_connected` is true here only for trees.
        if n <= MAX_BATCH_ORDER and traits_of(graph).is_connected:
            self._method, self._per_task, seconds_each = _as_trees, 1 << 15, 4e-7 * n
        elif n <= _MAX_PARTITION_ORDER:
            partitions = count_proper_partitions(graph)
            if partitions * 1e-5 < seconds_each * 2.0 ** min(size, _MAX_EDGES):
                self._method, self._per_task, seconds_each = (
                    _by_partitions,
                    1 << 17,
                    1e-7 + 4e-11 * n * partitions,
                )
        self.seconds = seconds_each * 2.0 ** min(size, _MAX_EDGES)
        if self.seconds > MAX_ESTIMATED_SECONDS:
            raise InputError(
                f"{size:,} edges on {n:,} vertices have 2^{size} orientations, which would take "
                "far too long: the limit is about a day",
                Action.FIND_LEAST,
            )

    def count(
        self,
        seconds: float | None = None,
        jobs: int | None = None,
        on_numbers: Callable[[int, Ints], None] | None = None,
    ) -> Orientations:
        """Count the orientations by χd, on up to `jobs` workers.

        `seconds` limits the whole count, which is partial if the time runs out. Ctrl+C raises
        `CensusInterrupt`. Unless the graph is a path or cycle, `on_numbers` is called for each run
        of orientations, in order, with its first index and each one's χd.
        """
        graph, size = self.graph, len(self.graph.word)
        if traits_of(graph).is_word:
            rows = path_cycle_census.count_path_or_cycle(graph.n, cycle=graph.is_closed)
            return Orientations(graph, rows.counts, None)
        counts, firsts = Counter[int](), dict[int, int]()
        early: dict[int, Ints] = {}
        """The numbers that wait for those of an earlier run, by their first index."""
        due = 0

        def add_counts(run: _Run) -> None:
            nonlocal due
            for number, (count, first) in run.counts.items():
                counts[number] += count
                firsts[number] = min(firsts.get(number, first), first)
            if on_numbers:
                early[run.start] = run.numbers
                while due in early:
                    on_numbers(due, early.pop(due))
                    due += self._per_task

        def so_far() -> Orientations:
            proved = {number: counts[number] for number in sorted(counts) if number != NO_NUMBER}
            return Orientations(
                graph, proved, dict(firsts), counts[NO_NUMBER], counts.total() < 1 << size
            )

        nameless = graph.without_names()
        limit = TimeLimit(deadline=Effort(seconds).deadline(time.time()))

        def pulse() -> None:
            report("Counting", counts.total() / (1 << size))
            if time.time() > limit.deadline:
                raise TimeoutError

        try:
            with suppress(TimeoutError), Pool(jobs, add_counts, pulse) as pool:
                for start in range(0, 1 << size, self._per_task):
                    indices = range(start, min(start + self._per_task, 1 << size))
                    task = partial(_count, self._method, nameless, indices, limit)
                    pool.submit(task, is_light=self.seconds < 1)
                    if len(early) > _MAX_EARLY_RUNS:
                        pool.finish()
        except KeyboardInterrupt:
            raise CensusInterrupt(so_far()) from None
        return so_far()


def directions_of(size: int, indices: Sequence[int] | Ints) -> Bools:
    """Return a Boolean array [edge, orientation] that is true where the edge is not reversed.

    `size` is the number of edges. Bit e of each of the `indices` is set if edge e is reversed.
    """
    numbers = np.asarray(indices, "<u8").view(np.uint8).reshape(-1, 8)
    rows = [numbers[:, edge // 8] >> edge % 8 & 1 == 0 for edge in range(size)]
    return np.array(rows, np.bool_).reshape(size, len(indices))


class _Run(NamedTuple):
    """The result for consecutive orientations, from the index `start` on."""

    start: int
    numbers: Ints
    """χd of each. It fits a byte, because the edges are few."""
    counts: dict[int, tuple[int, int]]
    """For each χd, the count and the first index that has it."""


def _count(method: Method, graph: Shape, indices: range, limit: TimeLimit) -> _Run:
    """Solve the orientations in `indices`."""
    directions = directions_of(len(graph.word), np.arange(indices.start, indices.stop))
    counts = np.bincount(numbers := method(graph, directions, limit))
    summary = {
        number: (int(counts[number]), indices[int((numbers == number).argmax())])
        for number in counts.nonzero()[0].tolist()
    }
    return _Run(indices.start, numbers.astype(np.uint8), summary)


def as_batch(graph: Shape, directions: Bools) -> Batch:
    """Return the orientations of `graph` given by `directions` as a batch."""
    has_arc, (near, far) = np.zeros((graph.n, graph.n, directions.shape[1]), np.bool_), graph.edges
    has_arc[near, far], has_arc[far, near] = directions, ~directions
    return Batch(has_arc)


def _by_partitions(graph: Shape, directions: Bools, limit: TimeLimit) -> Ints:
    """Return χd of each orientation, by trying every vertex partition on all of them at once."""
    return numbers_by_partitions(as_batch(graph, directions), DIRECTED)


def _as_trees(graph: Shape, directions: Bools, limit: TimeLimit) -> Ints:
    """Return χd of each orientation of a tree, using the batch solver for trees."""
    return batch_tree_numbers(as_batch(graph, directions))


def _one_by_one(graph: Shape, directions: Bools, limit: TimeLimit) -> Ints:
    """Return χd of each orientation by a search, or `NO_NUMBER` if it is not proved in time."""
    if graph.n <= MAX_BATCH_ORDER:
        return proved_numbers(as_batch(graph, directions), DIRECTED, limit)
    oriented = [replace(graph, word=word_of(each.copy())) for each in directions.T]
    return proved_numbers(oriented, DIRECTED, limit)
