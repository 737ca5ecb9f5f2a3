"""Oriented trees."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from mdc.basics.arrays import Ints, frozen
from mdc.graphs.shapes.shape import Shape


def depths_of(parents: Ints) -> Ints:
    """Return each vertex's depth. `parents` has -1 for a root, and parents precede children."""
    depths = [-1] * (len(parents) + 1)
    for vertex, parent in enumerate(parents.tolist()):
        depths[vertex] = depths[parent] + 1
    return np.array(depths[:-1])


def last_children_of(parents: Ints) -> Ints:
    """Return the last child of each vertex, or 0 for a vertex without children.

    The array has one extra entry at the end, which holds the last root.
    """
    last = np.zeros(len(parents) + 1, np.int64)
    np.maximum.at(last, parents, np.arange(len(parents)))
    return last


@dataclass(frozen=True, eq=False)
class Rooting:
    """An undirected tree with its vertices in preorder. The root is vertex 0, with parent -1."""

    parents: Ints
    depths: Ints

    @classmethod
    def of(cls, parents: Ints) -> Self:
        return cls(parents, depths_of(parents))

    def __post_init__(self) -> None:
        frozen(self.parents)
        frozen(self.depths)

    def __eq__(self, other: object) -> bool:
        return other is self or (
            isinstance(other, Rooting) and np.array_equal(self.parents, other.parents)
        )

    def __hash__(self) -> int:
        return len(self.parents)

    @cached_property
    def last_children(self) -> Ints:
        """The last child of each vertex, or 0 for a vertex without children."""
        return frozen(last_children_of(self.parents)[:-1])

    @cached_property
    def degrees(self) -> Ints:
        degrees = np.bincount(self.parents[1:], minlength=len(self.parents))
        degrees[1:] += 1
        return frozen(degrees)

    def subtree_end(self, vertex: int) -> int:
        """Return the index just past the subtree of `vertex`, which is contiguous in preorder."""
        outside = self.parents[vertex + 1 :] < vertex
        return vertex + 1 + (int(outside.argmax()) if outside.any() else len(outside))


@dataclass(frozen=True, repr=False, kw_only=True)
class OrientedTree(Shape):
    """An oriented tree. Arc i joins vertex i + 1 and its parent; `>` points away from the root."""

    kind = "tree"
    rooting: Rooting

    @property
    def edges(self) -> tuple[Ints, Ints]:
        return self.rooting.parents[1:], np.arange(1, self.n)

    def edge(self, arc: int) -> tuple[int, int]:
        return int(self.rooting.parents[arc + 1]), arc + 1
