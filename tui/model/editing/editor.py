"""The editing state of one graph: its cursor, selection and undo history.

The cursor is on a vertex and, usually, on one of its arcs. The *selected arcs* are that arc, or the
arcs of all selected vertices. They are the arcs that keys such as flip act on.
"""

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs import edits
from mdc.graphs.pins import NO_PINS, Pins
from mdc.graphs.rules import UNDIRECTED, Rule
from mdc.graphs.shapes.shape import Shape
from tui.model.editing import reshaping
from tui.model.editing.page import Page
from tui.model.editing.pin_tracking import pins_after
from tui.model.editing.reshaping import PlannedEdit
from tui.model.editing.shape_edits import Editing, Spot
from tui.model.shape_support import ShapeSupport, support_for

if TYPE_CHECKING:
    from tui.model.editing.picture_edits import PictureEditing


class Editor:
    """One graph with its cursor, selection and undo history, and the operations on them.

    An operation that cannot be carried out raises `InputError`, and changes nothing.
    """

    def __init__(
        self, graph: Shape, colors: Ints | None = None, cursor: int = 0, pins: Pins = NO_PINS
    ) -> None:
        self.graph, self.colors, self.cursor, self.pins = graph, colors, cursor, pins
        self.anchor: int | None = None
        """The index of the vertex where the selection began, or None if nothing is selected."""
        self.extra_arc: int | None = None
        """The arc at the cursor, or None for the vertex's default, such as the arc to its parent.
        It is set in the 2D picture, and on an outline's line for an arc outside its spanning
        forest.
        """
        self.column: Hashable = None
        """The name of the vertex for the cursor's column in the adjacency matrix, or None."""
        self.frozen_order: list[Hashable] | None = None
        """The vertex names in matrix order, kept fixed so that edits move no row; or None."""
        self.is_by_hand = False
        """Whether the user is coloring by hand."""
        self.wants_picture: bool | None = None
        """Whether to draw the graph in 2D. None until the screen decides from its size."""
        self._picture: PictureEditing | None = None
        self.edit_count = 0
        """The number of edits made so far. Undo and redo do not change it."""
        self._undo: list[PlannedEdit] = []
        self._redo: list[PlannedEdit] = []

    @property
    def page(self) -> Page:
        return Page(self.graph, self.colors, self.cursor, self.pins)

    @property
    def undo_depth(self) -> int:
        return len(self._undo)

    @property
    def selection(self) -> range:
        """The indices of the selected vertices, or just the cursor's if nothing is selected."""
        anchor = self.cursor if self.anchor is None else self.anchor
        return range(min(anchor, self.cursor), max(anchor, self.cursor) + 1)

    @property
    def support(self) -> ShapeSupport:
        return support_for(self.graph)

    @property
    def picture(self) -> "PictureEditing | None":
        """The layout and editing logic of the 2D picture, or None if it is off or too large."""
        if not self.wants_picture:
            return None
        from tui.model.editing import picture_edits

        if self._picture is None or self._picture.graph is not self.graph:
            is_possible = picture_edits.can_be_pictured(self.graph)
            self._picture = (
                picture_edits.PictureEditing(self.graph, self._picture) if is_possible else None
            )
        return self._picture

    @property
    def editing(self) -> Editing[Any]:
        """The logic for moving and editing: the 2D picture's if shown, else the graph kind's."""
        return self.picture or self.support.editing

    def show_picture(self, *, is_wanted: bool) -> None:
        """Turn the picture on or off, keeping the cursor on the same arc if possible."""
        spot = self.cursor, next(iter(self.selected_arcs), None)
        self.wants_picture, self.anchor = is_wanted, None
        self._move_to_spot(spot)

    def _move_to_spot(self, spot: Spot) -> None:
        """Move the cursor to (vertex, arc), ignoring the arc if this drawing cannot select it."""
        self.move_to(*spot)
        if spot[1] is not None and not self.editing.is_valid_spot(self.graph, self.spot):
            self.extra_arc = None

    @property
    def rule_for_edges(self) -> Rule:
        """The kind of coloring for the next undirected input: this graph's, if undirected."""
        return UNDIRECTED if self.graph.is_directed else self.graph.rule

    @property
    def selected_arcs(self) -> range:
        """The indices of the arc at the cursor, or of the selected vertices' arcs. May be empty."""
        return self.editing.selected_arcs(self.graph, self.selection, self.extra_arc)

    @property
    def spot(self) -> Spot:
        return self.cursor, self.extra_arc

    @property
    def column_vertex(self) -> int:
        """The index of the vertex for the cursor's column in the matrix, or 0 if it has none."""
        return (None if self.column is None else self.graph.find(self.column)) or 0

    def move_to(self, vertex: int, extra_arc: int | None = None) -> None:
        self.cursor, self.extra_arc = max(0, min(vertex, self.graph.n - 1)), extra_arc

    def step(self, steps: int) -> None:
        self.move_to(*self.editing.stepped(self.graph, self.spot, steps))

    def step_to_next_vertex(self) -> None:
        """Move the cursor to the next vertex, if any, skipping outline lines that repeat one."""
        editing, spot = self.editing, self.spot
        if self.picture:
            self.move_to(self.cursor + 1)
            return
        while (next_spot := editing.stepped(self.graph, spot, 1)) != spot:
            if (spot := next_spot)[1] is None:
                self.move_to(*spot)
                return

    def move_to_parent(self) -> None:
        """Move the cursor to its vertex's parent or, in the picture, along its arc."""
        selected = next(iter(self.selected_arcs), None) if self.picture else None
        self.move_to(self.editing.parent(self.graph, self.spot), selected)

    def go_to(self, text: str) -> None:
        """Move the cursor to the vertex named `text`, or else numbered `text` (counting from 1)."""
        text, n = text.strip(), self.graph.n
        vertex = reshaping.find_vertex(self.graph, text)
        number = text.lower().removeprefix("v").replace(",", "").replace("_", "")
        if vertex is None and number.isdecimal() and len(number) < 20 and 1 <= int(number) <= n:
            vertex = int(number) - 1
        if vertex is None:
            raise InputError(
                f"no vertex is {quoted(text)}; give a name, or a number from 1 to {n:,}"
            )
        self.move_to(vertex)

    def toggle_selection(self) -> None:
        self.anchor = self.cursor if self.anchor is None else None

    def flip(self) -> None:
        self.editing.check_flip(self.graph, arcs := self.require_selected_arcs())
        self._reorient(edits.Flip(arcs), self.spot)

    def reverse(self) -> None:
        if self.graph.word:
            self._reorient(edits.Flip(range(len(self.graph.word))), self.spot)

    def type_arc(self, typed: str) -> None:
        """Point the selected arcs as `typed` (`<` or `>`) says, and advance the cursor.

        On a path's last vertex, append a vertex instead, unless coloring by hand. In the 2D
        picture, the cursor stays and no vertex is appended.
        """
        graph, editing = self.graph, self.editing
        if not self.is_by_hand and (plan := editing.grow(graph, self.selection, typed)):
            self.apply(plan)
            return
        arcs, next_spot = (
            self.require_selected_arcs(),
            editing.spot_after_typing(graph, (self.selection[-1], self.extra_arc)),
        )
        letters = editing.letter(graph, self.spot, typed) * len(arcs)
        if graph.word[arcs.start : arcs.stop] == letters:
            self.move_to(*next_spot)
            self.anchor = None
        else:
            editing.check_flip(graph, arcs)
            self._reorient(edits.SetDirections(arcs.start, letters), next_spot)

    def insert(self) -> None:
        """Insert a vertex into the selected arc, splitting it into two of the same direction."""
        self.apply(self.editing.insert(self.graph, self.cursor, self.selected_arcs))

    def delete(self) -> None:
        """Delete the selected vertices. A path or cycle drawn in rows closes the gap."""
        self.apply(self.editing.delete(self.graph, self.selection))

    def add_leaf(self) -> None:
        """Add a new vertex, with an arc to it from the vertex at the cursor."""
        self.apply(self.editing.add_leaf(self.graph, self.cursor))

    def toggle_cycle(self) -> None:
        """Close a path into a cycle, or open a cycle into a path."""
        self.apply(PlannedEdit(self.support.editing.toggle_cycle(), self.cursor))

    def rewrite(self, graph: Shape, colors: Ints | None = None, cursor: int | None = None) -> None:
        """Replace the graph and its coloring as one undoable edit, unless both are unchanged."""
        if not self.page.has_same_content(Page(graph, colors, pins=self.pins)):
            self.apply(
                PlannedEdit(edits.Replace(graph), self.cursor if cursor is None else cursor, colors)
            )

    def recolor(self, colors: Ints | None, cursor: int | None = None) -> None:
        """Replace the coloring by `colors`, or by the solver's if None, as an undoable edit."""
        self.apply(PlannedEdit(None, self.cursor if cursor is None else cursor, colors))

    def repin(self, pins: Pins) -> None:
        """Replace the pins as an undoable edit, after which the solver's coloring is shown."""
        self.apply(PlannedEdit(None, self.cursor, None, self.extra_arc, dict(sorted(pins.items()))))

    def apply(self, plan: PlannedEdit) -> None:
        """Carry out a new edit, push its inverse on the undo stack, and clear the redo stack."""
        self._undo.append(self._carry_out(plan, is_new=True))
        self._redo.clear()
        self.edit_count += 1

    def undo(self) -> None:
        self._undo_or_redo(self._undo, self._redo, "undo")

    def redo(self) -> None:
        self._undo_or_redo(self._redo, self._undo, "redo")

    def require_selected_arcs(self) -> range:
        """Return the selected arcs. Raises `InputError` if there are none."""
        if not self.selected_arcs:
            raise InputError(self.editing.no_arc_message)
        return self.selected_arcs

    def _reorient(self, edit: edits.Edit, spot: Spot) -> None:
        """Apply an edit to the directions of arcs, and move the cursor to `spot`.

        The solver's coloring replaces the user's or the file's, unless coloring by hand is on.
        """
        self.apply(PlannedEdit(edit, spot[0], self.colors if self.is_by_hand else None, spot[1]))

    def _undo_or_redo(
        self, source: list[PlannedEdit], target: list[PlannedEdit], verb: str
    ) -> None:
        """Undo or redo: carry out the top edit of `source`, and push its inverse on `target`."""
        if not source:
            raise InputError(f"nothing to {verb}")
        target.append(self._carry_out(source.pop()))

    def _carry_out(self, plan: PlannedEdit, *, is_new: bool = False) -> PlannedEdit:
        """Carry out `plan`, and return its inverse. `is_new` is False for an undo or redo."""
        inverse, old = None, self.graph
        if plan.edit:
            graph, inverse = plan.edit.apply(self.graph)
            # The edit may drop the positions, and its own inverse would not bring them back.
            if self.graph.is_arranged:
                inverse = edits.Replace(self.graph)
            is_from_history = isinstance(plan.edit, edits.Replace) and not is_new
            self.graph = graph if is_from_history else self._with_positions_kept(graph, plan.edit)
        back = PlannedEdit(inverse, self.cursor, self.colors, self.extra_arc, self.pins)
        self.pins = pins_after(plan, old, self.graph, self.pins) if plan.pins is None else plan.pins
        self._move_to_spot((plan.cursor, plan.extra_arc))
        self.colors, self.anchor = plan.colors, None
        return back

    def _with_positions_kept(self, new: Shape, edit: edits.Edit) -> Shape:
        """Return the edited graph `new` with the vertex positions of the current graph.

        An edit should move no vertex that has a stored position or is shown in the picture.
        """
        old = self.graph
        if not (old.places or self.picture) or (new.places and new.places is not old.places):
            return new
        from tui.model.editing import picture_edits

        return picture_edits.with_positions_of(old, new, edit)
