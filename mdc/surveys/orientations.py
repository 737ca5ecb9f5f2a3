"""The census of all 2^m orientations of one graph."""

import time
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from mdc.basics.advice.remedies import Action
from mdc.basics.arrays import Bools, Ints
from mdc.basics.errors import CensusInterrupt, InputError
from mdc.basics.progress import report
from mdc.basics.workers.pool import Pool
from mdc.colorings.traits import traits_of
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.digraph import ArcList
from mdc.graphs.digraph6 import encoded
from mdc.graphs.recognition import recognize, underlying
from mdc.graphs.rules import DIRECTED, UNDIRECTED
from mdc.graphs.shapes.shape import Shape, word_of
from mdc.solvers.batch.batch_numbers import batch_numbers
from mdc.solvers.batch.partitions import numbers_by_partitions
from mdc.solvers.batch.tree_batch import tree_numbers_of
from mdc.surveys import row_census
from mdc.surveys.family_solving import NO_NUMBER, number_of, share_of

HOPELESS = 100_000
"""Seconds on one core."""
_MAX_WALKED, _MAX_EDGES, _ALL_EXAMPLES = 12, 48, 62
Method = Callable[[Shape, Bools, float | None], Ints]


@dataclass(frozen=True)
class Orientations:
    """How many orientations of a graph have each χd."""

    graph: Shape
    counts: Mapping[int, int]
    _first_indices: Mapping[int, int] | None
    """For each χd, the index of its first orientation. None for a path or cycle."""
    unproved: int = 0
    partial: bool = False

    @property
    def total(self) -> int:
        return sum(self.counts.values()) + self.unproved

    @property
    def is_complete(self) -> bool:
        return not (self.partial or self.unproved)

    @property
    def minimum(self) -> int | None:
        """None unless every orientation has its number: `min(counts)` is the least so far."""
        return min(self.counts) if self.is_complete else None

    @property
    def maximum(self) -> int | None:
        return max(self.counts) if self.is_complete else None

    @property
    def examples(self) -> dict[int, str]:
        """In digraph6: one for each χd, or past 62 vertices for the least and the most."""
        values = list(self.counts)
        chosen = values if self.graph.n <= _ALL_EXAMPLES else values[:1] + values[-1:]
        return {number: encoded(self.example(number)) for number in chosen}

    def example(self, chromatic_number: int) -> Shape:
        if chromatic_number not in self.counts:
            raise InputError(f"no orientation of this graph has χd = {chromatic_number}")
        graph = self.graph
        if self._first_indices is None:
            rows = row_census.Census(graph.kind, graph.n, self.counts)
            return replace(graph, word=rows.example(chromatic_number).word)
        index = self._first_indices[chromatic_number]
        letters = _letters(len(graph.word), range(index, index + 1))
        return replace(graph, word=word_of(letters[:, 0].copy()))

    def __repr__(self) -> str:
        caveat = ", partial" if self.partial else ""
        if self.unproved:
            caveat += f", {self.unproved} unproved"
        return f"<Orientations of {self.graph!r}{caveat}: {dict(self.counts)}>"


class OrientationCount:
    """How the orientations of a graph will be counted, and what that will cost."""

    def __init__(self, graph: Shape) -> None:
        edges = underlying(graph, UNDIRECTED)
        if not graph.is_directed or len(edges.word) < len(graph.word):
            graph = recognize(
                ArcList(tuple(graph.vertices), *edges.arcs, keeps_order=True, places=graph.places)
            )
        self.graph, n, size = graph, graph.n, len(graph.word)
        self.seconds = 0.0
        """A rough guess, for one core."""
        if traits_of(graph).is_word:
            return
        self._method: Method = _one_by_one
        self._share, each = share_of(n), 5e-5 * n
        if n <= MAX_BATCH_ORDER and traits_of(graph).is_connected:
            self._method, self._share, each = _as_trees, 1 << 15, 4e-7 * n
        elif n <= _MAX_WALKED:
            partitions = _proper_partitions(graph)
            if partitions * 1e-5 < each * 2.0 ** min(size, _MAX_EDGES):
                self._method, self._share, each = (
                    _by_partitions,
                    1 << 17,
                    1e-7 + 4e-11 * n * partitions,
                )
        self.seconds = each * 2.0 ** min(size, _MAX_EDGES)
        if self.seconds > HOPELESS:
            raise InputError(
                f"{size:,} edges on {n:,} vertices have 2^{size} orientations, which would take "
                "far too long: the limit is about a day",
                Action.FIND_LEAST,
            )

    def count(self, seconds: float | None = None, jobs: int | None = None) -> Orientations:
        """After `seconds` in all, the census is partial. Ctrl+C raises `CensusInterrupt`."""
        graph, size = self.graph, len(self.graph.word)
        if traits_of(graph).is_word:
            rows = row_census.count_rows(graph.n, cycle=graph.is_closed)
            return Orientations(graph, rows.counts, None)
        counts, firsts = Counter[int](), dict[int, int]()

        def take(found: dict[int, tuple[int, int]]) -> None:
            for number, (count, first) in found.items():
                counts[number] += count
                firsts[number] = min(firsts.get(number, first), first)

        def so_far() -> Orientations:
            proved = {number: counts[number] for number in sorted(counts) if number != NO_NUMBER}
            return Orientations(
                graph, proved, dict(firsts), counts[NO_NUMBER], counts.total() < 1 << size
            )

        nameless = graph.without_names()
        deadline = None if seconds is None else time.time() + seconds

        def pulse() -> None:
            report("Counting", counts.total() / (1 << size))
            if deadline is not None and time.time() > deadline:
                raise TimeoutError

        try:
            with suppress(TimeoutError), Pool(jobs, take, pulse) as pool:
                for start in range(0, 1 << size, self._share):
                    indices = range(start, min(start + self._share, 1 << size))
                    task = partial(_count, self._method, nameless, indices, deadline)
                    pool.submit(task, is_light=self.seconds < 1)
        except KeyboardInterrupt:
            raise CensusInterrupt(so_far()) from None
        return so_far()


def _letters(size: int, indices: range) -> Bools:
    """By edge and orientation: whether it points forward. Index 0 has them all forward."""
    numbers = np.arange(indices.start, indices.stop, dtype="<u8").view(np.uint8).reshape(-1, 8)
    rows = [numbers[:, edge // 8] >> edge % 8 & 1 == 0 for edge in range(size)]
    return np.array(rows, np.bool_).reshape(size, len(indices))


def _count(
    method: Method, graph: Shape, indices: range, deadline: float | None
) -> dict[int, tuple[int, int]]:
    """For each χd, how many of these orientations have it, and the first that does."""
    numbers = method(graph, _letters(len(graph.word), indices), deadline)
    counts = np.bincount(numbers)
    return {
        number: (int(counts[number]), indices[int((numbers == number).argmax())])
        for number in counts.nonzero()[0].tolist()
    }


def _as_batch(graph: Shape, letters: Bools) -> Batch:
    has_arc, (near, far) = np.zeros((graph.n, graph.n, letters.shape[1]), np.bool_), graph.edges
    has_arc[near, far], has_arc[far, near] = letters, ~letters
    return Batch(has_arc)


def _by_partitions(graph: Shape, letters: Bools, deadline: float | None) -> Ints:
    return numbers_by_partitions(_as_batch(graph, letters), DIRECTED)


def _as_trees(graph: Shape, letters: Bools, deadline: float | None) -> Ints:
    return tree_numbers_of(_as_batch(graph, letters))


def _one_by_one(graph: Shape, letters: Bools, deadline: float | None) -> Ints:
    numbers = np.zeros(letters.shape[1], np.int64)
    if graph.n <= MAX_BATCH_ORDER:
        numbers[:] = batch_numbers(_as_batch(graph, letters), DIRECTED)
    for at in (numbers == 0).nonzero()[0].tolist():
        seconds = None if deadline is None else max(deadline - time.time(), 0)
        numbers[at] = number_of(replace(graph, word=word_of(letters[:, at].copy())), seconds)
    return numbers


def _proper_partitions(graph: Shape) -> int:
    touching = [0] * graph.n
    for near, far in np.column_stack(graph.edges).tolist():
        touching[near] |= 1 << far
        touching[far] |= 1 << near

    @cache
    def ways(left: int, joinable: int) -> int:
        """`joinable` may still join the class that is being made."""
        if not left:
            return 1
        vertex = (joinable or left).bit_length() - 1
        joined = ways(left ^ 1 << vertex, (joinable or left) & ~(1 << vertex | touching[vertex]))
        return joined + (ways(left, joinable ^ 1 << vertex) if joinable else 0)

    return ways((1 << graph.n) - 1, 0)
