"""The search from above, for one coloring of each set that automorphisms map to one another.

Write a coloring as a word of bits: for each pair of vertices, whether they share a class. An
automorphism maps a minimum coloring to a minimum coloring. So the one with the greatest word is no
less than any of its images, and clauses that say this lose nothing.
"""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from mdc.graphs.automorphisms import Permutation, group_generators, small_automorphisms
from mdc.solvers.exact.board import Board
from mdc.solvers.exact.engines.from_above import descend
from mdc.solvers.exact.model import Model
from mdc.solvers.exact.problem import Problem

_MAX_ORDER = 70
_FEWEST, _MOST = 4, 40
"""Automorphisms. A few are not worth their clauses."""


def by_symmetry(board: Board) -> None:
    if board.problem.n <= _MAX_ORDER:
        generators = group_generators(board.problem.neighbors, board.problem.keeps_demands)
        automorphisms = small_automorphisms(generators, _MOST)
        if len(automorphisms) >= _FEWEST:
            descend(board, partial(_greatest_only, board.problem, automorphisms))


def _greatest_only(
    problem: Problem, automorphisms: list[Permutation], model: Model
) -> Iterator[list[int]]:
    pairs = [(u, v) for u, v in combinations(range(problem.n), 2) if v not in problem.neighbors[u]]
    share: dict[tuple[int, int], int] = {}
    for u, v in pairs:
        bit = share[u, v] = share[v, u] = model.new_variable()
        for _, members in model.classes:
            if u in members and v in members:
                one, other = members[u], members[v]
                yield from ([-one, -other, bit], [-bit, -one, other], [-bit, one, -other])
    for image in automorphisms:
        unless_decided: list[int] = []
        for u, v in pairs:
            if (ours := share[u, v]) != (theirs := share[image[u], image[v]]):
                is_tied = model.new_variable()
                yield [*unless_decided, ours, -theirs]
                yield [*unless_decided, ours, is_tied]
                yield [*unless_decided, -theirs, is_tied]
                unless_decided = [-is_tied]
