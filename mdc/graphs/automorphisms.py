"""Find automorphisms of a graph by individualization and refinement.

The search gives up after a fixed number of tries, so it may miss some automorphisms. That only
slows the solvers down. Every permutation that is returned has been checked against the edges.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from mdc.basics.progress import pulse

Permutation = tuple[int, ...]
"""The image of each vertex."""
_MAX_TRIES = 3_000


def group_generators(
    neighbors: Sequence[set[int]],
    is_wanted: Callable[[Permutation], bool] = lambda each: True,
    cells: list[int] | None = None,
    patience: int = _MAX_TRIES,
) -> list[Permutation]:
    """Return automorphisms that generate the graph's automorphism group, or a subgroup of it.

    Only automorphisms that `is_wanted` accepts are returned. They map each vertex to one with the
    same number in `cells`, if that is given. A vertex is taken to have no further images once
    `patience` candidates in a row have failed.
    """
    search = _AutomorphismSearch(neighbors, is_wanted, cells or [0] * len(neighbors))
    return list(search.generators(patience))


def group_elements(generators: list[Permutation], count: int) -> list[Permutation]:
    """Return the group that the generators generate, or about `count` of its elements."""
    found = dict.fromkeys(generators)
    for known in (queue := list(generators)):
        for then in generators if len(found) < count else ():
            if (product := tuple(map(then.__getitem__, known))) not in found:
                found[product] = None
                queue.append(product)
    return list(found)


class _AutomorphismSearch:
    """A search for generators of the automorphism group.

    A partition is a list with the cell number of each vertex. The constructor fixes one vertex
    after another, refining the partition each time, until every cell has one vertex. The search
    then tries other vertices in place of the fixed ones.
    """

    def __init__(
        self,
        neighbors: Sequence[set[int]],
        is_wanted: Callable[[Permutation], bool],
        cells: list[int],
    ) -> None:
        self._neighbors, self._is_wanted, self._tries_left = neighbors, is_wanted, _MAX_TRIES
        self._partitions = [self._refined(cells)]
        self._fixed: list[int] = []
        while len(set(cells := self._partitions[-1])) < len(neighbors):
            self._fixed.append(cells.index(Counter(cells).most_common(1)[0][0]))
            self._partitions.append(self._refined(cells, self._fixed[-1]))

    def generators(self, patience: int) -> Iterator[Permutation]:
        """Yield automorphisms that each extend the known orbit of a vertex in `_fixed`."""
        found: list[Permutation] = []
        for depth, vertex in reversed(list(enumerate(self._fixed))):
            orbit, failures = {vertex}, 0
            for other in self._candidates(self._partitions[depth], depth):
                if other in orbit or failures >= patience:
                    continue
                failures += 1
                if new := self._match(self._partitions[depth], depth, other):
                    failures = 0
                    found.append(new)
                    yield new
                    while more := {each[v] for each in found for v in orbit} - orbit:
                        orbit |= more

    def _candidates(self, cells: list[int], depth: int) -> list[int]:
        """Return the vertices that could be the image of `_fixed[depth]`: those whose cell number
        in the partition `cells` matches that vertex's.
        """
        wanted = self._partitions[depth][self._fixed[depth]]
        return [vertex for vertex, cell in enumerate(cells) if cell == wanted]

    def _match(self, cells: list[int], depth: int, chosen: int) -> Permutation | None:
        """Search for a wanted automorphism that maps the vertex fixed at `depth` to `chosen`.

        `cells` is the partition after the choices at smaller depths. Return None if there is no
        such automorphism, or if the budget of tries is used up.
        """
        self._tries_left -= 1
        if self._tries_left < 0:
            return None
        cells, depth = self._refined(cells, chosen), depth + 1
        if sorted(cells) != sorted(self._partitions[depth]):
            return None
        if depth == len(self._fixed):
            permutation = tuple(map(cells.index, self._partitions[depth]))
            keeps_edges = all(
                {permutation[other] for other in near} == self._neighbors[image]
                for near, image in zip(self._neighbors, permutation, strict=True)
            )
            return permutation if keeps_edges and self._is_wanted(permutation) else None
        matches = (self._match(cells, depth, other) for other in self._candidates(cells, depth))
        return next(filter(None, matches), None)

    def _refined(self, cells: list[int], alone: int = -1) -> list[int]:
        """Refine the partition `cells` until the vertices of each cell have equally many neighbors
        in every cell, and return it. The vertex `alone`, if given, first gets a cell of its own.
        """
        pulse()
        cells, count = [-1 if v == alone else cell for v, cell in enumerate(cells)], 0
        while count < (count := len(set(cells))):
            signatures = [
                (cell, *sorted(map(cells.__getitem__, neighbors)))
                for cell, neighbors in zip(cells, self._neighbors, strict=True)
            ]
            numbers = {
                signature: number for number, signature in enumerate(sorted(set(signatures)))
            }
            cells = [numbers[signature] for signature in signatures]
        return cells
