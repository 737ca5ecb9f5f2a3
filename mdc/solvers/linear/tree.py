"""Minimum dominator coloring of an oriented tree or forest, in linear time.

Let τ be the size of a smallest *hitting set*, a vertex set that meets every non-empty
out-neighborhood. A *cover* is a family of classes, each one vertex or a whole out-neighborhood,
such that every non-sink dominates a class and every arc has an end in a class. Then χd is τ + 1 if
there is a cover of τ classes, and τ + 2 otherwise. docs/cycles-and-trees.md has the proof.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Self

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.progress import blocks
from mdc.graphs.shapes.general import Forest
from mdc.graphs.shapes.trees import OrientedTree, depths_of
from mdc.solvers.linear.cover_tables import NON_SINK, SINGLE, SINK, WHOLE, attach, cheapest
from mdc.solvers.solution import Proof, Role, Solution


class _Rooted(NamedTuple):
    """A rooted forest, numbered in preorder. It uses lists, which Python loops read fastest."""

    parents: list[int]
    downward: list[bool]
    """For each vertex, whether the arc between it and its parent points at it. True at a root."""
    targets: list[int]
    """One out-neighbor of each vertex, or -1 for a sink."""

    @classmethod
    def of_tree(cls, tree: OrientedTree) -> Self:
        return cls.of(tree.rooting.parents.tolist(), [True, *(each == ">" for each in tree.word)])

    @classmethod
    def of(cls, parents: list[int], downward: list[bool]) -> Self:
        targets = [-1] * (len(parents) + 1)  # The extra entry is for -1, the parent of a root.
        for block in blocks(range(1, len(parents)), "Following the arcs"):
            for child in block:
                if downward[child]:
                    targets[parents[child]] = child
                else:
                    targets[child] = parents[child]
        return cls(parents, downward, targets)


def tree_numbers(trees: Sequence[OrientedTree]) -> list[int]:
    """Return χd of each tree, without building a coloring."""
    return [_chromatic_number(_Rooted.of_tree(tree)) for tree in trees]


def _chromatic_number(rooted: _Rooted) -> int:
    tau = _smallest_hitting_set(rooted).count(True)
    return tau + (1 if _smallest_cover(rooted).cost == tau else 2)


def solve_tree(tree: OrientedTree) -> Solution:
    return _number_classes(
        *_choose_classes(_Rooted.of_tree(tree), tree.arcs, lambda: tree.rooting.depths)
    )


def solve_forest(forest: Forest) -> Solution:
    """Return a minimum coloring. Isolated vertices get color 0, which no vertex has to dominate."""
    kept, core = forest.skeleton.core
    solution = _solve_in_preorder(Forest(forest.word, skeleton=core))
    colors, roles = np.zeros(forest.n, np.int32), np.full(forest.n, Role.LEFT_OVER, np.uint8)
    colors[kept], roles[kept] = solution.colors, solution.roles
    return solution._replace(colors=colors, roles=roles)


def _solve_in_preorder(forest: Forest) -> Solution:
    """Color the forest with its vertices renumbered in preorder, and restore the original order."""
    order, ranks, parents = forest.skeleton.spanning
    tails, heads = (ranks[ends] for ends in forest.arcs)
    downward = np.ones(forest.n, np.bool_)
    downward[tails[tails > heads]] = False
    rooted = _Rooted.of(parents.tolist(), downward.tolist())
    leaders, sides = _choose_classes(rooted, (tails, heads), lambda: depths_of(parents))
    return _number_classes(np.where(leaders < 0, -1, order[leaders])[ranks], sides[ranks])


def _choose_classes(
    rooted: _Rooted, arcs: tuple[Ints, Ints], depths: Callable[[], Ints]
) -> tuple[Ints, Ints]:
    """Return the classes of a minimum coloring, as the `leaders` and `sides` of `_number_classes`.

    If the smallest cover is no larger than the smallest hitting set (see the top of this file), its
    classes are used, and all other vertices form one more. Otherwise each vertex of the hitting set
    is a class, and the others are two-colored by the parity of their depth.
    """
    n = len(rooted.parents)
    hitting, cover = _smallest_hitting_set(rooted), _smallest_cover(rooted)
    if cover.cost > hitting.count(True):
        return np.where(np.frombuffer(hitting, np.bool_), np.arange(n), -1), depths() & 1

    flags = _trace_back(cover, rooted.parents)
    tails, heads = arcs
    grouped = (flags[tails] & WHOLE).nonzero()[0]
    firsts = np.full(n, n)
    np.minimum.at(firsts, tails[grouped], heads[grouped])
    leaders = np.where(flags & SINGLE, np.arange(n), -1)
    leaders[heads[grouped]] = firsts[tails[grouped]]
    return leaders, np.zeros(n, np.int64)


def _smallest_hitting_set(tree: _Rooted) -> bytearray:
    """Return a mask of a smallest vertex set that meets every non-empty out-neighborhood.

    From the leaves up, a non-sink with no chosen out-neighbor chooses its parent if it points at
    the parent, and any out-neighbor otherwise.
    """
    parents, downward, targets = tree
    chosen = bytearray(len(parents))
    served = bytearray(len(parents) + 1)
    for block in blocks(range(len(parents) - 1, -1, -1), "Finding τ"):
        for vertex in block:
            if not served[vertex] and targets[vertex] >= 0:
                chosen[targets[vertex] if downward[vertex] else parents[vertex]] = True
            if chosen[vertex] and downward[vertex]:
                served[parents[vertex]] = True
    return chosen


class _Cover(NamedTuple):
    """The number of classes in a smallest cover, and what `_trace_back` needs to recover them."""

    cost: int
    origins: list[dict[int, tuple[int, int]]]
    """The `Attachment.origins` of each vertex, from the last vertex back to the first."""


def _smallest_cover(tree: _Rooted) -> _Cover:
    """Find the fewest classes such that every non-sink dominates one and every arc has an end in
    one (a *cover*). Each subtree's table is merged into its parent's, leaves first.
    """
    parents, downward, targets = tree
    tables = [SINK if target < 0 else NON_SINK for target in targets]
    steps = []
    least = 0
    for block in blocks(range(len(parents) - 1, -1, -1), "Choosing classes"):
        for child in block:
            parent = parents[child]
            if parent < 0:
                cost, flags = cheapest(tables[child])
                origins = {0: (0, flags)}
            else:
                tables[parent], cost, origins = attach(
                    tables[parent], tables[child], downward[child]
                )
            least += cost
            steps.append(origins)
    return _Cover(least, steps)


def _trace_back(cover: _Cover, parents: list[int]) -> Ints:
    """Return each vertex's `cover_tables` flags in the smallest cover, working from the roots."""
    flags = bytearray(len(parents) + 1)
    for child, origins in enumerate(reversed(cover.origins)):
        parent = parents[child]
        flags[parent], flags[child] = origins[flags[parent]]
    return np.frombuffer(flags, np.uint8)[:-1]


def _number_classes(leaders: Ints, sides: Ints) -> Solution:
    """Give each class a color number, and return the solution.

    `leaders[v]` is the vertex that represents v's dominated class, or -1 if v is in no such class.
    Those leftover vertices are 2-colored by `sides`, so they get the colors 0 and 1. The dominated
    classes get the colors after those.
    """
    left_over = leaders < 0
    common = int(sides[left_over].max()) + 1
    opened = (leaders == np.arange(len(leaders))).cumsum()
    colors = np.where(left_over, sides, opened[leaders] + (common - 1)).astype(np.int32)
    roles = np.where(np.bincount(colors)[colors] > 1, Role.GROUPED.value, Role.CHOSEN.value)
    roles[left_over] = Role.LEFT_OVER.value
    return Solution(colors, common + int(opened[-1]), roles, tuple(range(common)), Proof.COVER)
