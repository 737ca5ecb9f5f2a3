"""The symmetries of a problem, as permutations of the columns of a covering program.

A group is given by some of its elements. If those generate only a subgroup of the true group, the
search is slower, but still correct. So random elements will do.
"""

import random
from collections.abc import Sequence
from functools import cached_property
from itertools import chain

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.progress import pulse
from mdc.graphs.automorphisms import group_generators
from mdc.solvers.exact.problem import Problem

_MAX_ORDER, _MAX_DEGREE_SUM = 600, 30_000
"""On a larger graph of vertices and demands, finding the automorphisms would take seconds."""
_MAX_FAILURES = 12
_MAX_MOVED = 5_000_000
"""The limit on the number of generators times the sum of the sizes of the sets."""
_RANDOM_ELEMENTS = 10


class Symmetries:
    """The group that some permutations of the columns generate. Each is a row of `generators`."""

    def __init__(self, generators: Ints) -> None:
        self._generators = generators

    @classmethod
    def of(cls, problem: Problem, sets: Sequence[frozenset[int]]) -> "Symmetries":
        """Return how automorphisms of `problem` permute `sets`, which they must map to itself."""
        index_of = {members: index for index, members in enumerate(sets)}
        images, most = [], _MAX_MOVED // (1 + sum(map(len, sets)))
        for moved in _automorphisms(problem)[:most]:
            pulse()
            images.append([index_of[frozenset(map(moved.__getitem__, each))] for each in sets])
        return cls(np.array(images, np.int32).reshape(len(images), len(sets)))

    @cached_property
    def orbits(self) -> Ints:
        """For each column, the least column that a symmetry maps it to."""
        labels = np.arange(self._generators.shape[1])
        while len(self._generators):
            lowered = np.minimum(labels, labels[self._generators].min(axis=0))
            if (lowered == labels).all():
                break
            labels = lowered[lowered]
        return labels

    def fixing(self, column: int, rng: random.Random) -> "Symmetries":
        """Return symmetries that map `column` to itself. Most likely they generate all that do.

        Each is a random element, followed by the inverses of the generators by which the search
        of the orbit reached that element's image of `column`.
        """
        generators = self._generators
        reached_by, orbit = {column: -1}, [column]
        for known in orbit:
            for index, image in enumerate(generators[:, known].tolist()):
                if image not in reached_by:
                    reached_by[image] = index
                    orbit.append(image)
        if len(orbit) == 1:
            return self
        identity, inverses = np.arange(generators.shape[1]), np.empty_like(generators)
        np.put_along_axis(inverses, generators, identity[None], axis=1)
        found: dict[bytes, Ints] = {}
        for element in self._random_elements(rng):
            while element[column] != column:
                element = inverses[reached_by[element[column]]][element]
            if (element != identity).any():
                found[element.tobytes()] = element
        return Symmetries(np.array([*found.values()], np.int32).reshape(-1, len(identity)))

    def _random_elements(self, rng: random.Random) -> list[Ints]:
        """Return well mixed products of the generators, by the product replacement method."""
        pool, products = list(self._generators), [self._generators[0]]
        spacing = len(pool) // 2 + 2
        for _ in range(spacing * (_RANDOM_ELEMENTS + 3)):
            one, other = rng.randrange(len(pool)), rng.randrange(len(pool))
            if one != other:
                pool[one] = pool[one][pool[other]]
            products.append(products[-1][pool[one]])
        return products[::-spacing][:_RANDOM_ELEMENTS]


def _automorphisms(problem: Problem) -> list[Sequence[int]]:
    """Return permutations of the vertices that keep the edges and the demands.

    They are automorphisms of a larger graph, in which each demand is a vertex next to its members.
    """
    n, degree_sum = problem.n, sum(map(len, chain(problem.neighbors, problem.demands * 2)))
    if n > _MAX_ORDER or degree_sum > _MAX_DEGREE_SUM:
        return []
    neighbors = [
        near.union(n + index for index in demands)
        for near, demands in zip(problem.neighbors, problem.demands_containing, strict=True)
    ]
    neighbors += map(set, problem.demands)
    cells = [int(vertex >= n) for vertex in range(len(neighbors))]
    return [each[:n] for each in group_generators(neighbors, cells=cells, patience=_MAX_FAILURES)]
