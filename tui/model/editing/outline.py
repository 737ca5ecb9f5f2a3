"""Lay out a graph as an indented outline, like a file tree.

Each vertex has a line in a spanning forest. Each arc outside the forest, an *extra arc*, has an
extra line below one of its ends.
"""

from collections import deque
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Groups, Ints
from mdc.graphs.shapes.general import Skeleton
from mdc.graphs.shapes.trees import Rooting, last_children_of


class Outline(NamedTuple):
    """A graph laid out as an indented tree. Every array is indexed by line, except `lines`."""

    vertices: Ints
    """The vertex shown on each line."""
    arcs: Ints
    """The arc that joins each line to its parent line, or -1 for a root."""
    parents: Ints
    """The index of each line's parent line, or -1 for a root."""
    depths: Ints
    is_extra: Bools
    """Whether the line shows an arc outside the spanning forest, and so repeats a vertex."""
    is_last: Bools
    """Whether the line is the last of those with the same parent."""
    lines: Ints
    """For each vertex, the index of its own line."""

    def line_at(self, vertex: int, extra_arc: int | None) -> int:
        """Return the index of the line for `vertex`, or for `extra_arc` if that is given.

        `extra_arc` must be an arc outside the spanning forest that is listed under `vertex`.
        """
        line = int(self.lines[vertex])
        if extra_arc is None:
            return line
        return line + 1 + int((self.arcs[line + 1 :][: 2 * len(self.lines)] == extra_arc).argmax())

    def spot_at(self, line: int) -> tuple[int, int | None]:
        """Return the cursor position for a line, as (vertex, arc).

        The arc is None unless the line shows an arc outside the spanning forest.
        """
        if self.is_extra[line]:
            return int(self.vertices[self.parents[line]]), int(self.arcs[line])
        return int(self.vertices[line]), None


def _is_last(parents: Ints) -> Bools:
    is_last: Bools = last_children_of(parents)[parents] == np.arange(len(parents))
    return is_last


@lru_cache(2)
def of_tree(rooting: Rooting) -> Outline:
    """Return the outline of a tree. Its vertices are in preorder, so line i shows vertex i."""
    lines, parents = np.arange(len(rooting.parents)), rooting.parents
    return Outline(lines, lines - 1, parents, rooting.depths, lines < 0, _is_last(parents), lines)


@lru_cache(2)
def of_skeleton(skeleton: Skeleton) -> Outline:
    """Return the outline of any graph, from a breadth-first spanning forest.

    Breadth-first search keeps the outline shallow. Directions are ignored, so that flipping an arc
    moves no line.
    """
    n, size = skeleton.n, len(skeleton.near)
    near, far = skeleton.near.tolist(), skeleton.far.tolist()
    touching = Groups.of(
        np.column_stack((near, far)).ravel().astype(int), np.arange(size).repeat(2), n
    )
    starts, incident = touching.starts.tolist(), touching.values.tolist()
    is_seen, is_drawn = bytearray(n), bytearray(size)
    branches: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    extras: list[list[tuple[int, int]]] = [[] for _ in range(n)]
    rows: list[tuple[int, int, int, int, bool]] = []
    for root in (vertex for vertex in range(n) if not is_seen[vertex]):
        is_seen[root], queue = True, deque([root])
        while queue:
            vertex = queue.popleft()
            for arc in incident[starts[vertex] : starts[vertex + 1]]:
                other = near[arc] + far[arc] - vertex
                if not is_drawn[arc]:
                    (extras if is_seen[other] else branches)[vertex].append((other, arc))
                    if not is_seen[other]:
                        queue.append(other)
                    is_seen[other] = is_drawn[arc] = True
        stack = [(root, -1, -1, 0)]
        while stack:
            vertex, _, _, depth = own = stack.pop()
            line = len(rows)
            rows.append((*own, False))
            rows += ((*each, line, depth + 1, True) for each in sorted(extras[vertex]))
            stack += ((*each, line, depth + 1) for each in sorted(branches[vertex], reverse=True))
    vertices, arcs, parents, depths, is_extra = np.array(rows).T
    lines = np.empty(n, np.int64)
    lines[vertices[is_extra == 0]] = (is_extra == 0).nonzero()[0]
    return Outline(vertices, arcs, parents, depths, is_extra == 1, _is_last(parents), lines)
