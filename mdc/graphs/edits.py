"""Undoable changes to a graph. Applying an edit returns the new graph and the inverse edit."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace
from typing import NamedTuple, Protocol, cast

import numpy as np

from mdc.graphs.digraph import ArcList, Names
from mdc.graphs.recognition import recognize
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from mdc.graphs.shapes.shape import Shape
from mdc.graphs.shapes.trees import OrientedTree, Rooting


class Edit(Protocol):
    """A change to a graph. `apply` returns the changed graph and the edit that undoes it."""

    def apply(self, graph: Shape) -> tuple[Shape, Edit]: ...


class Flip(NamedTuple):
    """An edit that reverses a range of arcs."""

    arcs: range

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        return graph.flipped(self.arcs), self


class SetDirections(NamedTuple):
    """An edit that redirects consecutive arcs, beginning at index `start`.

    `letters` has a `<` or `>` for each of those arcs.
    """

    start: int
    letters: str

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        before = graph.word[self.start : self.start + len(self.letters)]
        return graph.with_letters(self.start, self.letters), SetDirections(self.start, before)


class Splice(NamedTuple):
    """An edit that removes or inserts consecutive vertices of a path or cycle.

    At arc index `arc`, it deletes `removed` arcs and inserts one for each `<` or `>` in `letters`.
    At vertex index `vertex`, it deletes `removed` names and inserts `names`, unless the graph has
    the default names v1..vn.
    """

    arc: int
    vertex: int
    removed: int = 0
    letters: str = ""
    names: tuple[Hashable, ...] = ()

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        word, stop = graph.word, self.arc + self.removed
        names, old_names = _spliced(graph.names, self.vertex, self.removed, self.names)
        changed = replace(graph, word=word[: self.arc] + self.letters + word[stop:], names=names)
        undo = Splice(self.arc, self.vertex, len(self.letters), word[self.arc : stop], old_names)
        return changed, undo


class AddLeaf(NamedTuple):
    """An edit that inserts a leaf under `parent` in a tree, or a new root if `parent` is -1.

    `vertex` is the new vertex's index in preorder. `letter` directs its arc: `>` away from the
    root, `<` toward it. `names` holds its name, unless the tree has the default names v1..vn.
    """

    vertex: int
    parent: int
    letter: str
    names: tuple[Hashable, ...] = ()

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        before = cast("OrientedTree", graph).rooting
        parents = np.insert(
            before.parents + (before.parents >= self.vertex), self.vertex, self.parent
        )
        parents[1] = 0
        if self.parent < 0:
            depths = np.insert(before.depths + 1, 0, 0)
        else:
            depths = np.insert(before.depths, self.vertex, before.depths[self.parent] + 1)
        arc = max(self.vertex - 1, 0)
        word = graph.word[:arc] + self.letter + graph.word[arc:]
        names, _ = _spliced(graph.names, self.vertex, 0, self.names)
        return OrientedTree(word, names, rooting=Rooting(parents, depths)), RemoveLeaf(self.vertex)


class RemoveLeaf(NamedTuple):
    """An edit that removes a vertex of degree 1, which may be the root, from a tree."""

    vertex: int

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        before = cast("OrientedTree", graph).rooting
        parents = np.delete(before.parents - (before.parents >= self.vertex), self.vertex)
        depths = np.delete(before.depths, self.vertex) - (self.vertex == 0)
        arc = max(self.vertex - 1, 0)
        word = graph.word[:arc] + graph.word[arc + 1 :]
        names, old_names = _spliced(graph.names, self.vertex, 1, ())
        undo = AddLeaf(self.vertex, int(before.parents[self.vertex]), graph.word[arc], old_names)
        return OrientedTree(word, names, rooting=Rooting(parents, depths)), undo


class Close(NamedTuple):
    """An edit that closes a path into a cycle, with the arc vn → v1 (`>`) or v1 → vn (`<`)."""

    letter: str = ">"

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        return OrientedCycle(graph.word + self.letter, graph.names), Open()


class Open:
    """An edit that opens a cycle into a path by removing the arc between vn and v1."""

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        return OrientedPath(graph.word[:-1], graph.names), Close(graph.word[-1])


class Replace(NamedTuple):
    """An edit that replaces the whole graph."""

    graph: Shape

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        return self.graph, Replace(graph)


def _spliced(
    names: Names, at: int, removed: int, added: tuple[Hashable, ...]
) -> tuple[Names, tuple[Hashable, ...]]:
    """Replace `removed` names at index `at` with `added`; return (all names, the deleted names).

    If `names` is None, which stands for v1..vn, it stays None.
    """
    if names is None:
        return None, ()
    return (*names[:at], *added, *names[at + removed :]), tuple(names[at : at + removed])


def as_tree(path: Shape) -> OrientedTree:
    """Return the path as a tree rooted at its first vertex."""
    return OrientedTree(
        path.word, path.names, rooting=Rooting(np.arange(-1, path.n - 1), np.arange(path.n))
    )


def as_path(tree: Shape) -> tuple[Shape, tuple[int, ...]]:
    """Convert a tree without branches to a path. Return it, and each vertex's index in the tree."""
    row = recognize(ArcList(tuple(range(tree.n)), *tree.arcs, keeps_order=True))
    order = cast("tuple[int, ...]", row.names)
    names = tree.names and tuple(tree.names[each] for each in order)
    return replace(row, names=names), order
