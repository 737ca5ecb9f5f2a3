"""Minimum dominator coloring of an oriented cycle, in linear time.

The path formula holds, with chains allowed to wrap from the last vertex to the first. The
exceptions are the directed cycle, which has no source, and the alternating cycle, whose one chain
is closed. docs/cycles-and-trees.md has the proof.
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
    # Vertex v has one arc in and one out when letters v - 1 and v are equal.
    if word[-1] == word[0]:
        return _solve_as_path(word, cut=0)
    for start in range(0, n - 1, BLOCK_VERTICES):
        letters = letter_codes(word[start : start + BLOCK_VERTICES + 1])
        if (agree := letters[:-1] == letters[1:]).any():
            return _solve_as_path(word, cut=start + 1 + int(agree.argmax()))
    return _solve_alternating(n, first_sink=int(word[0] == ">"))


def _solve_as_path(word: str, cut: int) -> Solution:
    """Color the cycle by solving the path that starts and ends at the vertex `cut`.

    That vertex must have one arc in and one out, so that no chain passes through it. Of its two
    copies in the path, one is a source that only forces its neighbor, as `cut` does in the cycle.
    The other has the arc that enters `cut`, and so has the role of `cut`.
    """
    roles, unpaired = find_roles(word[cut:] + word[:cut])
    roles[0] += roles[-1]  # The source copy has role 0, so the sum is the other copy's role.
    in_place = np.roll(roles[:-1], cut) if cut else roles[:-1]
    return color_by_role(in_place, as_pairs=not unpaired)


def _solve_alternating(n: int, first_sink: int) -> Solution:
    """Color the alternating cycle whose sinks are `first_sink`, `first_sink` + 2, …."""
    roles = np.full(n, Role.SOURCE, np.uint8)
    sinks = roles[first_sink::2]
    # The last sink is always alone, to serve the source between it and the first sink.
    sinks[0::2], sinks[1::2], sinks[-1] = Role.SHARED, Role.ALONE, Role.ALONE
    return color_by_role(roles, as_pairs=len(sinks) <= 3)
