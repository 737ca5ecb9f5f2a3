"""How the cursor moves and edits work in each kind of graph: path, cycle, tree or other.

These classes only plan an edit; `Editor` applies it. A graph's *word* has a letter, `<` or `>`, for
the direction of each arc, and an arc's index is the position of its letter.
"""

from collections.abc import Hashable, Sequence
from typing import Generic, TypeVar

import numpy as np

from mdc.basics.errors import InputError
from mdc.graphs import edits
from mdc.graphs.shapes.general import GeneralDigraph
from mdc.graphs.shapes.rows import Row
from mdc.graphs.shapes.shape import Shape
from mdc.graphs.shapes.trees import OrientedTree
from tui.model.editing import outline, reshaping
from tui.model.editing.outline import Outline
from tui.model.editing.reshaping import PlannedEdit

Graph = TypeVar("Graph", bound=Shape)
Spot = tuple[int, int | None]
"""A cursor position: (vertex, arc). An arc of None means the vertex's default, such as the arc to
its parent. An arc is given in the 2D picture, and on an outline's line for an arc outside its
spanning forest.
"""


class Editing(Generic[Graph]):
    """The default logic for moving the cursor and planning edits, subclassed per kind of graph."""

    no_arc_message = "a root has no arc to a parent; move down to a branch"
    """The error message for a key that needs an arc when the cursor is on none."""

    def selected_arcs(self, graph: Graph, selection: range, extra_arc: int | None) -> range:
        """Return the indices of the arcs that the cursor or the selected vertices are on."""
        raise NotImplementedError

    def outline(self, graph: Graph) -> Outline:
        raise NotImplementedError

    def stepped(self, graph: Graph, spot: Spot, steps: int) -> Spot:
        """Return `spot` moved forward by `steps` (back if negative), stopping at either end."""
        return max(0, min(spot[0] + steps, graph.n - 1)), None

    def spot_after_typing(self, graph: Graph, spot: Spot) -> Spot:
        """Return where the cursor goes after `<` or `>` is typed at `spot`."""
        return self.stepped(graph, spot, 1)

    def arcs_after(self, graph: Graph, selected: range) -> list[Sequence[int]]:
        """Return all arcs in display order, starting after `selected` and wrapping around.

        The result is a list of sequences, to be read one after another.
        """
        return [range(selected.stop, len(graph.word)), range(selected.stop)]

    def spot_of(self, graph: Graph, arc: int) -> Spot:
        """Return a cursor position that selects `arc`."""
        return arc, None

    def parent(self, graph: Graph, spot: Spot) -> int:
        """Return the parent in the outline of the line at `spot`, or the same vertex if none."""
        return spot[0]

    def letter(self, graph: Graph, spot: Spot, typed: str) -> str:
        """Return the direction to store, `<` or `>`, for the arc at `spot` to look like `typed`.

        This is the opposite of `typed` if the arc's ends are drawn in the reverse of stored order.
        """
        return typed

    def check_flip(self, graph: Graph, arcs: range) -> None:
        """Raise `InputError` if these arcs cannot be flipped."""

    def is_valid_spot(self, graph: Graph, spot: Spot) -> bool:
        """Return whether the cursor can be at `spot` in this drawing.

        Undo can restore a position that was chosen in the 2D picture and exists only there.
        """
        return spot[1] is None

    def delete(self, graph: Graph, selection: range) -> PlannedEdit:
        return reshaping.delete_vertices(graph, selection, self.parent(graph, (selection[0], None)))

    def insert(self, graph: Graph, at: int, selected: range) -> PlannedEdit:
        """Plan to insert a vertex into the selected arc. `at` is the vertex at the cursor."""
        if not selected:
            raise InputError(self.no_arc_message)
        return reshaping.split_arc(graph, selected[0])

    def add_leaf(self, graph: Graph, at: int) -> PlannedEdit:
        return reshaping.add_vertex(graph, reshaping.new_name(graph), at)

    def toggle_cycle(self) -> edits.Edit:
        return edits.Close()

    def grow(self, graph: Graph, selection: range, letter: str) -> PlannedEdit | None:
        """Plan to append a vertex because `<` or `>` was typed at a path's end; else None."""
        return None


class RowEditing(Editing[Row]):
    """The editing logic shared by paths and cycles, which are drawn as rows of vertices."""

    no_arc_message = "a single vertex has no arc; < or > adds one"
    fewest_vertices: int

    def selected_arcs(self, graph: Row, selection: range, extra_arc: int | None) -> range:
        """Return the arc to the right of each selected vertex, or left of a path's last vertex."""
        count = len(graph.word)
        return range(max(min(selection.start, count - 1), 0), min(selection.stop, count))

    def delete(self, graph: Row, selection: range) -> PlannedEdit:
        if graph.n - len(selection) < self.fewest_vertices:
            return super().delete(graph, selection)
        first_arc = min(selection.start, len(graph.word) - len(selection))
        return PlannedEdit(
            edits.Splice(first_arc, selection.start, len(selection)), selection.start
        )

    def insert(self, graph: Row, at: int, selected: range) -> PlannedEdit:
        return _plan_insertion(graph, at, graph.word[at : at + 1] or graph.word[-1:] or ">")


class PathEditing(RowEditing):
    fewest_vertices = 1

    def grow(self, graph: Row, selection: range, letter: str) -> PlannedEdit | None:
        return (
            _plan_insertion(graph, graph.n - 1, letter) if selection.start == graph.n - 1 else None
        )

    def add_leaf(self, graph: Row, at: int) -> PlannedEdit:
        if at == graph.n - 1:
            return _plan_insertion(graph, at, ">")
        name = _name_for_new_vertex(graph)
        if at == 0:
            return PlannedEdit(edits.Splice(0, 0, 0, "<", name), 0)
        tree, _ = edits.AddLeaf(graph.n, at, ">", name).apply(edits.as_tree(graph))
        return PlannedEdit(edits.Replace(tree), graph.n)


class CycleEditing(RowEditing):
    fewest_vertices = 3

    def toggle_cycle(self) -> edits.Edit:
        return edits.Open()

    def spot_after_typing(self, graph: Row, spot: Spot) -> Spot:
        return (spot[0] + 1) % graph.n, None


class TreeEditing(Editing[OrientedTree]):
    def selected_arcs(self, graph: OrientedTree, selection: range, extra_arc: int | None) -> range:
        """Return the arc between each selected vertex and its parent."""
        return range(max(selection.start - 1, 0), selection.stop - 1)

    def outline(self, graph: OrientedTree) -> Outline:
        return outline.of_tree(graph.rooting)

    def spot_of(self, graph: OrientedTree, arc: int) -> Spot:
        return arc + 1, None

    def parent(self, graph: OrientedTree, spot: Spot) -> int:
        return max(int(graph.rooting.parents[spot[0]]), 0)

    def add_leaf(self, graph: OrientedTree, at: int) -> PlannedEdit:
        leaf = graph.rooting.subtree_end(at)
        return PlannedEdit(edits.AddLeaf(leaf, at, ">", _name_for_new_vertex(graph)), leaf)

    def delete(self, graph: OrientedTree, selection: range) -> PlannedEdit:
        at, degrees = selection.start, graph.rooting.degrees
        if len(selection) > 1 or degrees[at] != 1:
            return super().delete(graph, selection)
        removal, parent = edits.RemoveLeaf(at), self.parent(graph, (at, None))
        # Removing the only branch leaves a path, so the shape changes.
        if (degrees > 2).sum() == 1 and degrees[parent if at else 1] == 3:
            path, order = edits.as_path(removal.apply(graph)[0])
            old_indices = [each + (each >= at) for each in order]
            return PlannedEdit(edits.Replace(path), order.index(parent), old_indices=old_indices)
        return PlannedEdit(removal, parent)


class GeneralEditing(Editing[GeneralDigraph]):
    """The editing logic for any graph that is not a path, a cycle or a tree."""

    def outline(self, graph: GeneralDigraph) -> Outline:
        return outline.of_skeleton(graph.skeleton)

    def selected_arcs(
        self, graph: GeneralDigraph, selection: range, extra_arc: int | None
    ) -> range:
        lines = self.outline(graph)
        arc = int(lines.arcs[lines.lines[selection.start]]) if extra_arc is None else extra_arc
        return range(max(arc, 0), arc + 1)

    def stepped(self, graph: GeneralDigraph, spot: Spot, steps: int) -> Spot:
        lines = self.outline(graph)
        return lines.spot_at(max(0, min(lines.line_at(*spot) + steps, len(lines.arcs) - 1)))

    def arcs_after(self, graph: GeneralDigraph, selected: range) -> list[Sequence[int]]:
        arcs = self.outline(graph).arcs
        arcs = arcs[arcs >= 0]
        return [np.roll(arcs, -1 - int((arcs == selected[0]).argmax()) if selected else 0).tolist()]

    def spot_of(self, graph: GeneralDigraph, arc: int) -> Spot:
        lines = self.outline(graph)
        return lines.spot_at(int((lines.arcs == arc).argmax()))

    def parent(self, graph: GeneralDigraph, spot: Spot) -> int:
        lines = self.outline(graph)
        above = lines.parents[lines.line_at(*spot)]
        return int(lines.vertices[above]) if above >= 0 else spot[0]

    def letter(self, graph: GeneralDigraph, spot: Spot, typed: str) -> str:
        lines = self.outline(graph)
        line = lines.line_at(*spot)
        hangs_as_written = graph.skeleton.far[lines.arcs[line]] == lines.vertices[line]
        return typed if hangs_as_written else "<>"[typed == "<"]

    def check_flip(self, graph: GeneralDigraph, arcs: range) -> None:
        check_no_opposite_arc(graph, arcs[0])

    def is_valid_spot(self, graph: GeneralDigraph, spot: Spot) -> bool:
        return spot[1] is None or self.spot_of(graph, spot[1]) == spot


def check_no_opposite_arc(graph: Shape, arc: int) -> None:
    """Raise `InputError` if the opposite of `arc` exists, since a flip would duplicate it."""
    tail, head = graph.ends_of(arc)
    if reshaping.arc_between(graph, head, tail) is not None:
        raise InputError("the opposite arc is there already; X deletes this one")


def _plan_insertion(row: Shape, after: int, letter: str) -> PlannedEdit:
    """Plan to insert a vertex after vertex `after` of the path or cycle `row`.

    `letter`, `<` or `>`, is the direction of the arc between those two vertices.
    """
    return PlannedEdit(
        edits.Splice(after, after + 1, 0, letter, _name_for_new_vertex(row)), after + 1
    )


def _name_for_new_vertex(graph: Shape) -> tuple[Hashable, ...]:
    """Return a tuple with a name for one new vertex, or () if the graph has default names."""
    return () if graph.names is None else (reshaping.new_name(graph),)
