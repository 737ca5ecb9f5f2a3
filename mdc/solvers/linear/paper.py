"""Algorithm 1 of Cary's paper, exactly as printed. On many paths its coloring is invalid or not
minimum; docs/algorithm.md says why.

The out-degree of a vertex past the end is taken as 0.
"""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints, frozen
from mdc.basics.progress import blocks
from mdc.graphs.shapes.rows import OrientedPath


class Branch(IntEnum):
    """The branch of Algorithm 1 that colors a vertex."""

    SOURCE = 0
    FORCED = 1
    FIRST_SHARED = 2
    FIRST_SHARED_SHORT = 3
    SHARED = 4
    ALONE = 5


_REASONS = {
    Branch.SOURCE: "Nothing points at {vertex}, so it joins the sources in C0.",
    Branch.FORCED: "{vertex} is the only out-neighbor of some vertex, so it gets the new color "
    "{color}. This ends any chain: α becomes 0.",
    Branch.FIRST_SHARED: "{vertex} is the first free vertex, so its new color {color} becomes the "
    "shared color C*. α and β become 1.",
    Branch.FIRST_SHARED_SHORT: "{vertex} is the first free vertex, so its new color {color} "
    "becomes C*. The test for a 2-chain of length three (or n = 6) holds, so α stays 0. "
    "β becomes 1.",
    Branch.SHARED: "{vertex} is free and α is 0, so it takes C* = {color}. α becomes 1.",
    Branch.ALONE: "{vertex} is free and α is 1, so it gets the new color {color}. α becomes 0.",
}


class Step(NamedTuple):
    """The state of Algorithm 1 just after it has colored one vertex. `trace` returns these.

    Attributes
    ----------
    vertex : hashable
        The name of the vertex.
    color : int
        The color that it got.
    alpha : int
        The paper's α. The next *free* vertex (neither a source nor some vertex's only out-neighbor)
        takes the shared color if α is 0, and else a new one.
    beta : int
        The paper's β, which is 1 once the shared color has been defined.
    shared_color : int or None
        The one color that free vertices share (the paper's C*), or None before it is defined.
    rule : enum.IntEnum
        The branch of the algorithm that was taken.
    reason : str
        The step in words.

    Examples
    --------
    >>> import mdc
    >>> step = mdc.trace("<><>")[1]
    >>> step.vertex, step.color, step.reason
    ('v2', 0, 'Nothing points at v2, so it joins the sources in C0.')
    """

    vertex: Hashable
    color: int
    alpha: int
    beta: int
    shared_color: int | None
    rule: Branch
    reason: str


@dataclass(frozen=True, eq=False)
class Trace:
    """One run of Algorithm 1: its coloring, and a sequence with one `Step` for each vertex."""

    path: OrientedPath
    colors: Ints
    color_count: int
    shared_from: int | None
    """The index of the first vertex that gets the shared color C*, or None if none does."""
    _branches: bytes
    _alphas: bytes

    @property
    def common(self) -> tuple[int, ...]:
        """The color of the sources, and the shared color C* if any vertex has it."""
        return (0,) if self.shared_from is None else (0, int(self.colors[self.shared_from]))

    def free_vertices(self) -> Iterator[int]:
        """Yield the index of each vertex that is neither a source nor forced."""
        return map(int, np.flatnonzero(np.frombuffer(self._branches, np.uint8) > Branch.FORCED))

    def __len__(self) -> int:
        return self.path.n

    def __iter__(self) -> Iterator[Step]:
        return map(self.__getitem__, range(len(self)))

    def __getitem__(self, vertex: int) -> Step:
        vertex = range(len(self))[vertex]
        rule, color = Branch(self._branches[vertex]), int(self.colors[vertex])
        shared_color = None
        if self.shared_from is not None and vertex >= self.shared_from:
            shared_color = int(self.colors[self.shared_from])
        reason = _REASONS[rule].format(vertex=self.path.label(vertex), color=f"C{color}")
        alpha, beta = self._alphas[vertex], int(shared_color is not None)
        return Step(self.path.name(vertex), color, alpha, beta, shared_color, rule, reason)


def run_algorithm_1(path: OrientedPath) -> Trace:
    """Color the path by Algorithm 1, and record the branch and α at each vertex."""
    n = path.n
    arcs = f" {path.word} "  # Vertex i lies between arcs[i] and arcs[i + 1].
    out_degree = np.bincount(path.arcs[0], minlength=n + 3).astype(np.uint8).tobytes()
    colors = np.zeros(n, np.int32)
    branches, alphas = bytearray(n), bytearray(n)
    color_count, alpha, beta, shared_color, shared_from = 1, 0, 0, 0, None
    for block in blocks(range(n), "Running Algorithm 1"):
        for i in block:
            from_left, from_right = arcs[i] == ">", arcs[i + 1] == "<"
            if not (from_left or from_right):
                rule, color = Branch.SOURCE, 0
            elif (from_left and out_degree[i - 1] == 1) or (from_right and out_degree[i + 1] == 1):
                rule, color, alpha = Branch.FORCED, color_count, 0
            elif alpha == 0 and beta == 0:
                color = shared_color = color_count
                if out_degree[i + 1] == 2 != out_degree[i + 3] or n == 6:
                    rule, alpha = Branch.FIRST_SHARED_SHORT, 0
                else:
                    rule, alpha = Branch.FIRST_SHARED, 1
                beta, shared_from = 1, i
            elif alpha == 0:
                rule, color, alpha = Branch.SHARED, shared_color, 1
            else:
                rule, color, alpha = Branch.ALONE, color_count, 0
            color_count += color == color_count
            colors[i], branches[i], alphas[i] = color, rule, alpha
    return Trace(path, frozen(colors), color_count, shared_from, bytes(branches), bytes(alphas))
