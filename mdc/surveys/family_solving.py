"""χd of every graph of a family: in batches where they are small, and on all cores."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError, warn_of_setback
from mdc.basics.progress import pulse
from mdc.basics.workers.pool import Pool
from mdc.colorings.coloring import Coloring
from mdc.colorings.traits import chromatic_numbers, traits_of
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.digraph import Digraph
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import DIRECTED, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.batch.batch_numbers import MAX_WALKED, batch_numbers, numbers_together
from mdc.solvers.solution import Effort

NO_NUMBER = 0
_LIGHT_ORDER = 7
_BATCH_CELLS = 1 << 22


class Solved(NamedTuple):
    """Some graphs of the family."""

    places: Ints
    orders: Ints
    sizes: Ints
    numbers: Ints
    graph: Callable[[int], Digraph]
    """By its index in these arrays."""


def number_of(graph: Shape, seconds: float | None) -> int:
    """One that is too large to search is unproved too."""
    try:
        return Coloring.of(graph, effort=Effort(seconds, cores=1)).chromatic_number or NO_NUMBER
    except InputError as error:
        warn_of_setback(f"a graph was not searched: {error}")
        return NO_NUMBER


def _of_shapes(first: int, shapes: Sequence[Shape], seconds: float | None) -> tuple[int, Ints]:
    if not traits_of(shapes[0]).is_searched:
        return first, np.array(chromatic_numbers(shapes))
    numbers, kinds = np.zeros(len(shapes), np.int64), [(each.n, each.rule) for each in shapes]
    for n, rule in set(kinds):
        places = [at for at, kind in enumerate(kinds) if kind == (n, rule)]
        alike = [shapes[at] for at in places]
        if n <= MAX_BATCH_ORDER:
            numbers[places] = numbers_of_batch(Batch.of(alike), rule, seconds)
        else:
            numbers[places] = [number_of(graph, seconds) for graph in alike]
    return first, numbers


def numbers_of_batch(batch: Batch, rule: Rule, seconds: float | None) -> Ints:
    numbers = batch_numbers(batch, rule)
    for index in (numbers == 0).nonzero()[0].tolist():
        pulse()
        numbers[index] = number_of(as_shape(batch.graph(index), rule), seconds)
    return numbers


def _of_batch(first: int, batch: Batch, rule: Rule, seconds: float | None) -> tuple[int, Ints]:
    return first, numbers_of_batch(batch, rule, seconds)


def share_of(n: int) -> int:
    """How many graphs of this order make one task, when each is solved by itself."""
    return 256 if n <= 24 else 32 if n <= 32 else 4 if n <= MAX_BATCH_ORDER else 1


def solve_all(
    members: Iterable[tuple[int, Shape | Batch]],
    take: Callable[[Solved], None],
    rule: Rule = DIRECTED,
    seconds: float | None = None,
    jobs: int | None = None,
) -> None:
    """Each member comes with its place. `take` gets them back, solved, in any order."""
    with _Sorter(take, rule, seconds, jobs) as sorter:
        for place, member in members:
            if isinstance(member, Batch):
                sorter.add_batch(place, member)
            else:
                sorter.add_shape(place, member)


class _Sorter:
    """Gathers like graphs into tasks."""

    def __init__(
        self, take: Callable[[Solved], None], rule: Rule, seconds: float | None, jobs: int | None
    ) -> None:
        self._take, self._rule, self._seconds = take, rule, seconds
        self._batches: dict[int, list[tuple[int, Batch]]] = {}
        self._batched: dict[int, int] = {}
        self._shapes: dict[int, list[tuple[int, Shape]]] = {}
        """By how many make a task."""
        self._sent: dict[int, Callable[[Ints], Solved]] = {}
        self._pool: Pool[tuple[int, Ints]] = Pool(jobs, self._arrived, pulse)

    def __enter__(self) -> "_Sorter":
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        with self._pool:
            if error is None or isinstance(error, KeyboardInterrupt):
                # After Ctrl+C, what has been read still counts if that is quick.
                for n in [n for n in self._batches if error is None or n <= _LIGHT_ORDER + 1]:
                    self._send_batch(n, is_light=error is not None)
                for share in [each for each in self._shapes if error is None or each >= 256]:
                    self._send_shapes(share, is_light=error is not None)
            if error is not None:
                raise error

    def add_batch(self, place: int, batch: Batch) -> None:
        n = batch.n
        self._batches.setdefault(n, []).append((place, batch))
        self._batched[n] = self._batched.get(n, 0) + batch.size
        if self._batched[n] * n * n >= _BATCH_CELLS or (
            n > MAX_WALKED and self._batched[n] >= share_of(n)
        ):
            self._send_batch(n)

    def add_shape(self, place: int, shape: Shape) -> None:
        share = share_of(shape.n) if traits_of(shape).is_searched else 1024 if shape.n < 1000 else 2
        self._shapes.setdefault(share, []).append((place, shape))
        if len(self._shapes[share]) == share:
            self._send_shapes(share)

    def _send_batch(self, n: int, *, is_light: bool = False) -> None:
        parts, _ = self._batches.pop(n), self._batched.pop(n)
        places = np.concatenate([np.arange(place, place + each.size) for place, each in parts])
        batch = Batch(np.concatenate([each.has_arc for _, each in parts], 2))
        share = batch.size
        if n > MAX_WALKED:  # Only trees are solved together.
            numbers, share = numbers_together(batch, self._rule), share_of(n)
            is_done = numbers > 0
            self._take(self._solved(places[is_done], batch.only(is_done), numbers[is_done]))
            places, batch = places[~is_done], batch.only(~is_done)
        for start in range(0, batch.size, share):
            part, first = Batch(batch.has_arc[:, :, start : start + share]), int(places[start])
            self._sent[first] = partial(self._solved, places[start : start + share], part)
            task = partial(_of_batch, first, part, self._rule, self._seconds)
            self._pool.submit(task, is_light=is_light or n <= _LIGHT_ORDER)

    def _solved(self, places: Ints, batch: Batch, numbers: Ints) -> Solved:
        sizes = batch.has_arc.reshape(batch.n**2, batch.size).view(np.uint8).sum(0, dtype=np.uint16)
        orders = np.full(batch.size, batch.n)
        return Solved(
            places, orders, sizes, numbers, lambda at: as_shape(batch.graph(at), self._rule)
        )

    def _send_shapes(self, share: int, *, is_light: bool = False) -> None:
        members = self._shapes.pop(share)
        shapes = [shape for _, shape in members]
        places, orders, sizes = np.array([(at, each.n, len(each.word)) for at, each in members]).T
        self._sent[members[0][0]] = lambda numbers: Solved(
            places, orders, sizes, numbers, shapes.__getitem__
        )
        nameless = [shape.without_names() for shape in shapes]
        task = partial(_of_shapes, members[0][0], nameless, self._seconds)
        self._pool.submit(task, is_light=is_light or not traits_of(shapes[0]).is_searched)

    def _arrived(self, result: tuple[int, Ints]) -> None:
        first, numbers = result
        self._take(self._sent.pop(first)(numbers))
