"""Depth-first search that ignores directions."""

from collections.abc import Iterable

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.progress import BLOCK, report


def preorder(n: int, edges: tuple[Ints, Ints], roots: Iterable[int]) -> list[int]:
    """Return the vertices reachable from each root in turn, in depth-first preorder.

    Neighbors with lower indices are visited first, and no vertex is listed twice.
    """
    near, far = edges
    pairs = np.concatenate((near * n + (n - 1 - far), far * n + (n - 1 - near)))
    pairs.sort()
    degrees = np.bincount(np.concatenate(edges), minlength=n)
    # Memoryviews keep the numbers contiguous in memory. Lists of Python ints would cause a CPU
    # cache miss at every step.
    neighbors = (n - 1 - pairs % n).astype(np.int32).data
    starts = np.concatenate(([0], degrees.cumsum())).astype(np.int32).data
    seen = bytearray(n)
    order: list[int] = []
    for root in roots:
        stack = [root]
        while stack:
            vertex = stack.pop()
            if not seen[vertex]:
                seen[vertex] = True
                order.append(vertex)
                stack += neighbors[starts[vertex] : starts[vertex + 1]]
                if not len(order) % BLOCK:
                    report("Finding the shape", len(order) / n)
    return order
