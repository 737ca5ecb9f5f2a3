"""Turn a coloring problem with pins into one without, by merging the vertices of each label.

docs/every-coloring.md proves that the colorings of the two problems correspond one to one.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations

from mdc.solvers.exact.problem import Finding, Pairs, Problem, sets_containing


class PinnedProblem(Problem):
    """The problem in which each of `groups` is one vertex, adjacent to those of the other groups.

    Some coloring must respect the pins. `alone` lists the vertices that must be classes by
    themselves. A `finding` is a coloring of the original vertices.
    """

    def __init__(
        self, build: Callable[[], Problem], groups: Sequence[Sequence[int]], alone: Sequence[int]
    ) -> None:
        original = build()
        group_of = {vertex: frozenset(group) for group in groups for vertex in group}
        firsts = {vertex: group[0] for group in groups for vertex in group}
        numbers: dict[int, int] = {}
        self.merged = [
            numbers.setdefault(firsts.get(v, v), len(numbers)) for v in range(original.n)
        ]
        """For each original vertex, the vertex that stands for it."""

        def merged_inside(vertices: frozenset[int]) -> frozenset[int]:
            """Return the merged vertices all of whose original vertices lie in the set."""
            inside = (v for v in vertices if v not in group_of or group_of[v] <= vertices)
            return frozenset(self.merged[v] for v in inside)

        edges = [(v, w) for v, near in enumerate(original.neighbors) for w in near if v < w]
        edges += combinations((group[0] for group in groups if group[0] not in alone), 2)
        demands = [*map(merged_inside, original.demands), *([self.merged[v]] for v in alone)]
        super().__init__(
            len(numbers),
            _as_pairs((self.merged[v], self.merged[w]) for v, w in edges),
            _as_pairs((index, v) for index, demand in enumerate(demands) for v in demand),
        )
        # A merged demand is no vertex's neighborhood. The engines need only a vertex near it.
        self.owners = [min(demand) for demand in self.demands]
        self.homes = list(dict.fromkeys(filter(None, map(merged_inside, original.homes))))
        self.homes_containing = sets_containing(self.homes, self.n)

    def finding(self, labels: Iterable[object]) -> Finding:
        found = super().finding(labels)
        assert found.colors
        return found._replace(colors=[found.colors[vertex] for vertex in self.merged])


def _as_pairs(pairs: Iterable[tuple[int, int]]) -> Pairs:
    listed = list(pairs)
    return [one for one, _ in listed], [other for _, other in listed]
