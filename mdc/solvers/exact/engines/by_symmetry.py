"""The search of `from_above.py`, with clauses that exclude colorings equivalent by symmetry.

Write a coloring as a string of bits: for each pair of vertices, whether they share a class. An
automorphism maps a minimum coloring to a minimum coloring. So the minimum coloring with the
lexicographically greatest string is at least as great as each of its images, and clauses that
require this do not change χd.
"""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from mdc.graphs.automorphisms import Permutation, group_generators, small_automorphisms
from mdc.solvers.exact.engines.from_above import search_from_above
from mdc.solvers.exact.model import Model
from mdc.solvers.exact.problem import Problem
from mdc.solvers.exact.search_state import SearchState

_MAX_ORDER = 70
_MIN_AUTOMORPHISMS, _MAX_AUTOMORPHISMS = 4, 40
"""How many automorphisms to use. With fewer than the minimum, this search is not worth running."""


def by_symmetry(state: SearchState) -> None:
    """Run `search_from_above` with symmetry breaking, if the graph is small and symmetric."""
    if state.problem.n <= _MAX_ORDER:
        generators = group_generators(state.problem.neighbors, state.problem.preserves_demands)
        automorphisms = small_automorphisms(generators, _MAX_AUTOMORPHISMS)
        if len(automorphisms) >= _MIN_AUTOMORPHISMS:
            search_from_above(
                state, partial(_symmetry_breaking_clauses, state.problem, automorphisms)
            )


def _symmetry_breaking_clauses(
    problem: Problem, automorphisms: list[Permutation], model: Model
) -> Iterator[list[int]]:
    """Yield clauses that rule out a coloring if one of the automorphisms maps it to a greater one,
    in the lexicographic order described at the top of this file.
    """
    pairs = [(u, v) for u, v in combinations(range(problem.n), 2) if v not in problem.neighbors[u]]
    share: dict[tuple[int, int], int] = {}
    for u, v in pairs:
        bit = share[u, v] = share[v, u] = model.new_variable()
        for _, members in model.classes:
            if u in members and v in members:
                one, other = members[u], members[v]
                yield from ([-one, -other, bit], [-bit, -one, other], [-bit, one, -other])
    for image in automorphisms:
        # Each bit is compared only if all earlier bits are tied.
        unless_decided: list[int] = []
        for u, v in pairs:
            if (ours := share[u, v]) != (theirs := share[image[u], image[v]]):
                is_tied = model.new_variable()
                yield [*unless_decided, ours, -theirs]
                yield [*unless_decided, ours, is_tied]
                yield [*unless_decided, -theirs, is_tied]
                unless_decided = [-is_tied]
