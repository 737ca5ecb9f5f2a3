"""Minimum dominator coloring of an oriented cycle, in linear time.

The path formula holds, with chains running round the seam, except on the directed cycle (no
source) and the alternating one (a closed chain). docs/cycles-and-trees.md has the proof.
"""

import numpy as np

from mdc.graphs.shapes.rows import OrientedCycle
from mdc.graphs.shapes.shape import letter_codes
from mdc.solvers.linear.path import CACHED_VERTICES, color_by_role, find_roles
from mdc.solvers.solution import Role, Solution


def solve_cycle(cycle: OrientedCycle) -> Solution:
    word, n = cycle.word, cycle.n
    if "<" not in word or ">" not in word:
        return Solution(np.arange(n, dtype=np.int32), n, np.full(n, Role.FORCED, np.uint8), ())
    # Vertex v has one arc in and one out when the letters v - 1 and v agree.
    if word[-1] == word[0]:
        return _unrolled(word, cut=0)
    for start in range(0, n - 1, CACHED_VERTICES):
        letters = letter_codes(word[start : start + CACHED_VERTICES + 1])
        if (agree := letters[:-1] == letters[1:]).any():
            return _unrolled(word, cut=start + 1 + int(agree.argmax()))
    return _alternating(n, first_sink=int(word[0] == ">"))


def _unrolled(word: str, cut: int) -> Solution:
    """Solve the path that runs from `cut` round to `cut`. No chain passes through that vertex.

    Of its two copies, one is a source that only forces its neighbor, as `cut` does in the cycle.
    The other has the arc that enters `cut`, and so has its role.
    """
    roles, unpaired = find_roles(word[cut:] + word[:cut])
    roles[0] += roles[-1]  # The source's role is 0.
    in_place = np.roll(roles[:-1], cut) if cut else roles[:-1]
    return color_by_role(in_place, as_pairs=not unpaired)


def _alternating(n: int, first_sink: int) -> Solution:
    roles = np.full(n, Role.SOURCE, np.uint8)
    sinks = roles[first_sink::2]
    # The last sink is alone even at an odd place, to serve the source that closes the chain.
    sinks[0::2], sinks[1::2], sinks[-1] = Role.SHARED, Role.ALONE, Role.ALONE
    return color_by_role(roles, as_pairs=len(sinks) <= 3)
