"""Some automorphisms of a graph. Each is checked, so to miss one costs only time."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from mdc.basics.progress import pulse

Permutation = tuple[int, ...]
_CONJUGATES, _TRIES = 2_000, 3_000


def group_generators(
    neighbors: Sequence[set[int]], is_wanted: Callable[[Permutation], bool] = lambda each: True
) -> list[Permutation]:
    return list(_Finder(neighbors, is_wanted).generators())


def small_automorphisms(generators: list[Permutation], count: int) -> list[Permutation]:
    """Of the generators and their conjugates, those that move the fewest vertices."""
    found = dict.fromkeys(generators)
    for known in (queue := list(generators)):
        for by in generators if len(found) < _CONJUGATES else ():
            image = dict(zip(by, map(by.__getitem__, known), strict=True))
            if (conjugate := tuple(map(image.__getitem__, range(len(by))))) not in found:
                found[conjugate] = None
                queue.append(conjugate)
    return sorted(found, key=lambda each: sum(v != w for v, w in enumerate(each)))[:count]


class _Finder:
    """Fix vertices until all can be told apart; then try other vertices in their places."""

    def __init__(
        self, neighbors: Sequence[set[int]], is_wanted: Callable[[Permutation], bool]
    ) -> None:
        self._neighbors, self._is_wanted, self._tries = neighbors, is_wanted, _TRIES
        self._path = [self._refined([0] * len(neighbors))]
        self._fixed: list[int] = []
        while len(set(cells := self._path[-1])) < len(neighbors):
            self._fixed.append(cells.index(Counter(cells).most_common(1)[0][0]))
            self._path.append(self._refined(cells, self._fixed[-1]))

    def generators(self) -> Iterator[Permutation]:
        found: list[Permutation] = []
        for depth, vertex in reversed(list(enumerate(self._fixed))):
            orbit = {vertex}
            for other in self._alike(self._path[depth], depth):
                if other not in orbit and (new := self._match(self._path[depth], depth, other)):
                    found.append(new)
                    yield new
                    while more := {each[v] for each in found for v in orbit} - orbit:
                        orbit |= more

    def _alike(self, cells: list[int], depth: int) -> list[int]:
        wanted = self._path[depth][self._fixed[depth]]
        return [vertex for vertex, cell in enumerate(cells) if cell == wanted]

    def _match(self, cells: list[int], depth: int, chosen: int) -> Permutation | None:
        self._tries -= 1
        if self._tries < 0:
            return None
        cells, depth = self._refined(cells, chosen), depth + 1
        if sorted(cells) != sorted(self._path[depth]):
            return None
        if depth == len(self._fixed):
            permutation = tuple(map(cells.index, self._path[depth]))
            keeps_edges = all(
                {permutation[other] for other in near} == self._neighbors[image]
                for near, image in zip(self._neighbors, permutation, strict=True)
            )
            return permutation if keeps_edges and self._is_wanted(permutation) else None
        matches = (self._match(cells, depth, other) for other in self._alike(cells, depth))
        return next(filter(None, matches), None)

    def _refined(self, cells: list[int], alone: int = -1) -> list[int]:
        """Split each cell by the cells of the neighbors, until nothing splits."""
        pulse()
        cells, count = [-1 if v == alone else cell for v, cell in enumerate(cells)], 0
        while count < (count := len(set(cells))):
            marks = [
                (cell, *sorted(map(cells.__getitem__, neighbors)))
                for cell, neighbors in zip(cells, self._neighbors, strict=True)
            ]
            numbers = {mark: number for number, mark in enumerate(sorted(set(marks)))}
            cells = [numbers[mark] for mark in marks]
        return cells
