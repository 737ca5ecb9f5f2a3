"""Small changes to a graph. Applying one gives the new graph and the edit that takes it back."""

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
    def apply(self, graph: Shape) -> tuple[Shape, Edit]: ...


class Flip(NamedTuple):
    arcs: range

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        return graph.flipped(self.arcs), self


class Spell(NamedTuple):
    """Set the arcs from `start` on."""

    start: int
    letters: str

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        before = graph.word[self.start : self.start + len(self.letters)]
        return graph.respelled(self.start, self.letters), Spell(self.start, before)


class Splice(NamedTuple):
    """In a row: at `arc` and `vertex`, take out `removed` of each and put in new ones."""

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
    """In a tree: a new `vertex` under `parent`, or above the root when `parent` is -1."""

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
    """Join the ends of a path with an arc from vn (`>`) or to it."""

    letter: str = ">"

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        return OrientedCycle(graph.word + self.letter, graph.names), Open()


class Open:
    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        return OrientedPath(graph.word[:-1], graph.names), Close(graph.word[-1])


class Replace(NamedTuple):
    graph: Shape

    def apply(self, graph: Shape) -> tuple[Shape, Edit]:
        return self.graph, Replace(graph)


def _spliced(
    names: Names, at: int, removed: int, added: tuple[Hashable, ...]
) -> tuple[Names, tuple[Hashable, ...]]:
    if names is None:
        return None, ()
    return (*names[:at], *added, *names[at + removed :]), tuple(names[at : at + removed])


def as_tree(path: Shape) -> OrientedTree:
    return OrientedTree(
        path.word, path.names, rooting=Rooting(np.arange(-1, path.n - 1), np.arange(path.n))
    )


def as_path(tree: Shape, vertex: int) -> tuple[Shape, int]:
    """A tree that does not branch, laid in a row, and where `vertex` then lies."""
    row = recognize(ArcList(tuple(range(tree.n)), *tree.arcs, keeps_order=True))
    order = cast("tuple[int, ...]", row.names)
    names = tree.names and tuple(tree.names[each] for each in order)
    return replace(row, names=names), order.index(vertex)
