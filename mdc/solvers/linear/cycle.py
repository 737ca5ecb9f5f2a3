"""Minimum dominator coloring of an oriented cycle, in linear time.

The formula of `path.py` holds, if the *chains* defined there may wrap from the last vertex to the
first. The exceptions are the directed cycle, which has no source, and the alternating cycle, whose
one chain runs all the way around. docs/cycles-and-trees.md has the proof.
"""

import numpy as np

from mdc.graphs.shapes.rows import OrientedCycle
from mdc.graphs.shapes.shape import letter_codes
from mdc.solvers.linear.path import BLOCK_VERTICES, color_by_role, find_roles
from mdc.solvers.solution import Role, Solution


def solve_cycle(cycle: OrientedCycle) -> Solution:
    word, n = cycle.word, cycle.n
    if "<" not in word or ">" not in word:
        return Solution(np.arange(n, dtype=np.int32), n, np.full(n, Role.FORCED, np.uint8), ())
    # Vertex v has one arc in and one out when `word[v - 1]` and `word[v]` point the same way.
    if word[-1] == word[0]:
        return _solve_as_path(word, cut=0)
    for start in range(0, n - 1, BLOCK_VERTICES):
        letters = letter_codes(word[start : start + BLOCK_VERTICES + 1])
        if (agree := letters[:-1] == letters[1:]).any():
            return _solve_as_path(word, cut=start + 1 + int(agree.argmax()))
    return _solve_alternating(n, first_sink=int(word[0] == ">"))


def _solve_as_path(word: str, cut: int) -> Solution:
    """Color the cycle by cutting it open at the vertex `cut`, and solving the resulting path.

    `cut` must have one arc in and one out, so that cutting there splits no chain (see `path.py`).
    It becomes both ends of the path. The end with its out-arc is a source, and makes the next
    vertex a class by itself, as `cut` does in the cycle. The end with its in-arc gives `cut` its
    `Role`.
    """
    roles, unpaired = find_roles(word[cut:] + word[:cut])
    roles[0] += roles[-1]  # The source copy has role 0, so the sum is the other copy's role.
    in_place = np.roll(roles[:-1], cut) if cut else roles[:-1]
    return color_by_role(in_place, as_pairs=not unpaired)


def _solve_alternating(n: int, first_sink: int) -> Solution:
    """Color the alternating cycle whose sinks are `first_sink`, `first_sink` + 2, …."""
    roles = np.full(n, Role.SOURCE, np.uint8)
    sinks = roles[first_sink::2]
    # The last sink is a class by itself, for the source between it and the first sink to dominate.
    sinks[0::2], sinks[1::2], sinks[-1] = Role.SHARED, Role.ALONE, Role.ALONE
    return color_by_role(roles, as_pairs=len(sinks) <= 3)
