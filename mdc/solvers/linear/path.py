"""Minimum dominator coloring of an oriented path, in linear time.

A vertex is a *source* (in-degree 0), *forced* (the only out-neighbor of some vertex) or *free*.
Two free vertices are *linked* when they are the out-neighbors of one source, and a *chain* is a
maximal linked sequence. If chain j has k_j free vertices,

    χd = 1 + (forced vertices) + Σ floor(k_j / 2) + (1 if some k_j ≠ 2, else 0).

This is Algorithm 1 of M. Cary, "A Linear Algorithm for Minimum Dominator Colorings of
Orientations of Paths" (2020), with its rule for short chains repaired. docs/algorithm.md has
the proof.
"""

from collections.abc import Sequence

import numpy as np

from mdc.basics.arrays import Ints, as_bits, from_bits
from mdc.graphs.shapes.rows import OrientedPath
from mdc.graphs.shapes.shape import LEFT, RIGHT, letter_codes
from mdc.solvers.solution import Role, Solution

BLOCK_VERTICES = 1 << 16
"""How many vertices are processed at a time, so that the arrays fit in the processor's cache."""


def solve_path(path: OrientedPath) -> Solution:
    roles, unpaired = find_roles(path.word)
    return color_by_role(roles, as_pairs=not unpaired)


def find_roles(word: str) -> tuple[Ints, int]:
    """Return the `Role` of each vertex of a path, and a bitmask that is 0 if all chains are pairs.

    `word` has `<` or `>` for each arc, or a space for a missing arc. Along each chain (see the top
    of this file) the roles alternate SHARED, ALONE, SHARED, …. The bitmask marks the vertices that
    are a whole chain or in the interior of one.
    """
    n, letters = len(word) + 1, letter_codes(word)
    # Each set of vertices is a bitmask, so `<< 1` moves every member to its right neighbor.
    rightward, leftward = as_bits(letters == RIGHT), as_bits(letters == LEFT)
    points_right, points_left = rightward, leftward << 1
    points_both_ways = points_right & points_left

    forced = (points_right ^ points_both_ways) << 1 | (points_left ^ points_both_ways) >> 1
    free = (rightward << 1 | leftward) ^ forced
    links = points_both_ways & free << 1 & free >> 1
    linked_left, linked_right = links << 1, links >> 1
    alone = _at_even_places(free, links, firsts=free ^ linked_left, n=n)

    roles = from_bits(free, n).view(np.uint8)
    roles *= Role.SHARED.value
    roles += from_bits(forced | alone, n).view(np.uint8)  # FORCED is 1, and ALONE is SHARED + 1.
    return roles, free ^ linked_left ^ linked_right


def _at_even_places(free: int, links: int, firsts: int, n: int) -> int:
    """Return the bitmask of the 2nd, 4th, … vertices of each chain.

    The arguments are bitmasks of the free vertices, of the sources that link them, and of the first
    vertex of each chain.
    """
    # Call a vertex low if its index is 0 or 1 modulo 4. Along a chain, low and high alternate.
    low = int.from_bytes(b"\x33" * (n // 8 + 1), "little")
    # A chain and its linking sources are a run of 1 bits, and adding 1 at its first vertex clears
    # it. No two runs touch, since a vertex with an arc in and an arc out forces its out-neighbor.
    starting_high = (free | links) + (firsts & low)
    return free ^ (free & (starting_high ^ low))


def color_by_role(roles: Ints, *, as_pairs: bool) -> Solution:
    """Return the coloring in which each vertex has the given `Role`. The sources get color 0, and
    the other classes are numbered in order of first appearance.

    All SHARED vertices get one color. With `as_pairs`, each instead joins the class of the vertex
    two steps after it, and both become PAIRED in `roles`.
    """
    n = len(roles)
    shared = roles == Role.SHARED.value
    first_shared = n if as_pairs else int(shared.argmax())
    opens_class = (roles & 1).view(np.bool_)  # The odd roles are FORCED and ALONE.
    shared_color = 0
    if not as_pairs:
        opens_class[first_shared] = True
        shared_color = int(np.count_nonzero(opens_class[: first_shared + 1]))
        shared[first_shared] = False
    colors, opened = np.empty(n, np.int32), 0
    for start in range(0, n, BLOCK_VERTICES):
        block = slice(start, start + BLOCK_VERTICES)
        opens = opens_class[block].astype(np.int32)
        opens[0] += opened
        opened = int(opens.cumsum(out=colors[block], dtype=np.int32)[-1])
        opens[0] = opens_class[start]
        colors[block] *= opens
        colors[block] += shared[block] * np.int32(shared_color)

    if not as_pairs:
        return Solution(colors, 1 + opened, roles, (0, shared_color))
    firsts = shared.nonzero()[0]
    seconds = (firsts + 2) % n
    colors[firsts] = colors[seconds]
    roles[firsts] = roles[seconds] = Role.PAIRED
    return Solution(colors, 1 + opened, roles, (0,))


def path_numbers(paths: Sequence[OrientedPath]) -> list[int]:
    """Return χd of each path without coloring it. One pass over the joined paths handles all."""
    # An isolated vertex between consecutive paths keeps them from affecting each other.
    roles, unpaired = find_roles("  ".join(path.word for path in paths))
    starts = np.cumsum([0, *(path.n + 1 for path in paths[:-1])])
    alone = (roles == Role.FORCED.value) | (roles == Role.ALONE.value)
    totals = (
        1
        + np.add.reduceat(alone, starts)
        + np.logical_or.reduceat(from_bits(unpaired, len(roles)), starts)
    )
    numbers: list[int] = totals.tolist()
    return numbers
