"""Editing in the picture, the 2D drawing where the cursor is on a vertex and any one of its arcs.

A position in the picture is a complex number x + yi, with y pointing up.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mdc.basics.limits import MAX_FIGURE_ORDER
from mdc.graphs import edits
from mdc.graphs.digraph import ArrangedPositions, Positions
from mdc.graphs.layout import flaws
from mdc.graphs.layout.arrangements import layout_of
from mdc.graphs.layout.extension import extend_positions
from mdc.graphs.shapes.shape import Shape
from tui.model.editing.shape_edits import Editing, Spot, check_no_opposite_arc

MAX_PICTURED, MAX_PICTURED_ARCS = 150, 600
_PER_ROW = 8
_MAX_STEPS = 8
_STEP, _CLEARANCE = 0.25, 0.45
"""The step by which a vertex is moved, and how far it stays from the others. Both are fractions of
the usual distance between vertices.
"""


def can_be_pictured(graph: Shape) -> bool:
    return graph.n <= MAX_PICTURED and len(graph.word) <= MAX_PICTURED_ARCS


def positions_of(graph: Shape) -> Positions:
    """Return the vertex positions by name: the stored ones if they are usable, or else a layout.

    Stored positions may include deleted vertices, so that a deletion does not rescale the picture.
    """
    layout = layout_of(graph)
    if graph.places and layout.own_places(graph, _PER_ROW) is not None:
        return graph.places
    return dict(zip(graph.vertices, layout.arrange(graph, _PER_ROW).tolist(), strict=True))


def with_positions_of(old: Shape, new: Shape, edit: edits.Edit) -> Shape:
    """Return `new`, the result of `edit`, with the positions of `old` and those of added vertices.

    It gets none if the edit renumbers unnamed vertices, opens or closes a cycle, or replaces most
    of the vertices.
    """
    is_renumbered = old.names is None and old.n != new.n and not isinstance(edit, edits.Replace)
    if is_renumbered or isinstance(edit, edits.Close | edits.Open):
        return replace(new, places=None)
    if new.n > MAX_FIGURE_ORDER:
        return new
    positions, names = positions_of(old), set(old.vertices)
    known = {name: positions[name] for name in new.vertices if name in names}
    if len(known) == new.n:
        return replace(new, places=positions)
    # Exactly one name differs, so that vertex was renamed.
    if len(known) == old.n - 1 == new.n - 1:
        (was,), (now,) = names - known.keys(), set(new.vertices) - known.keys()
        extended = {**positions, now: positions[was]}
    elif 2 * len(known) < new.n:
        return new
    else:
        extended = {**positions, **extend_positions(known, new)}
    is_arranged = isinstance(positions, ArrangedPositions)
    return replace(new, places=ArrangedPositions(extended) if is_arranged else extended)


class PictureEditing(Editing[Shape]):
    """The layout of one graph's picture, and the cursor movement and editing rules in it."""

    no_arc_message = "this vertex has no arc; A adds one"

    def __init__(self, graph: Shape, before: "PictureEditing | None" = None) -> None:
        """Lay out `graph`. `before` is the picture from before the last edit, if there was one."""
        self.graph, self.positions = graph, positions_of(graph)
        frame = tuple(self.positions.values())
        self.places: list[complex] = [self.positions[name] for name in graph.vertices]
        self.frames: tuple[tuple[complex, ...], ...] = (frame,)
        """The sets of positions that the drawing may be scaled to fit, best first.

        The set from before vertices were added or moved, if any were, comes first so that such an
        edit need not rescale the picture. The last set has all current positions.
        """
        self._spacing: float = float(np.median(flaws.nearest_distances(np.array(self.places))))
        if before and (set(before.frames[0]) < set(frame) or before.is_one_move_from(self)):
            self.frames, self._spacing = (before.frames[0], frame), before._spacing
        self.highest_class: int = before.highest_class if before else 0
        """The highest class of the last coloring that was drawn. It decides the room for labels,
        which then stay in place while an edited graph has no coloring yet.
        """
        self.edges: list[list[int]] = np.column_stack(graph.edges).tolist()

    def is_one_move_from(self, other: "PictureEditing") -> bool:
        """Return whether the user has arranged one of the two pictures, and they differ in the
        position of at most one vertex.
        """
        is_arranged = any(isinstance(each.positions, ArrangedPositions) for each in (self, other))
        return is_arranged and len(set(self.places) ^ set(other.places)) <= 2

    def moved(self, vertex: int, direction: complex, at_least: float) -> Shape:
        """Return the graph with `vertex` moved in `direction`, by the distance `at_least` or more.

        It moves in even steps, so that it can be lined up with others. It jumps over a vertex that
        is in its way.
        """
        step = _STEP * self._spacing
        place = self.places[vertex] + direction * step * min(
            max(math.ceil(at_least / step - 0.01), 1), _MAX_STEPS
        )
        others = np.delete(self.places, vertex)
        while (np.abs(others - place) < _CLEARANCE * self._spacing).any():
            place += direction * step
        positions = ArrangedPositions({**self.positions, self.graph.name(vertex): place})
        return replace(self.graph, places=positions)

    def arcs_at(self, vertex: int) -> list[int]:
        """Return the arcs into and out of `vertex`, clockwise from the top."""

        def bearing(arc: int) -> float:
            heading = self.places[sum(self.edges[arc]) - vertex] - self.places[vertex]
            return round(math.pi / 2 + 1e-6 - cmath.phase(heading), 9) % math.tau

        return sorted((arc for arc, ends in enumerate(self.edges) if vertex in ends), key=bearing)

    def selected_arcs(self, graph: Shape, selection: range, extra_arc: int | None) -> range:
        arcs = self.arcs_at(selection.start)
        selected = extra_arc if extra_arc in arcs else next(iter(arcs), None)
        return range(0) if selected is None else range(selected, selected + 1)

    def next_arc(self, spot: Spot, step: int) -> Spot:
        """Return the cursor position (vertex, arc) that is `step` arcs clockwise from `spot`."""
        arcs = self.arcs_at(spot[0])
        at = arcs.index(spot[1]) if spot[1] is not None and spot[1] in arcs else 0
        return spot[0], arcs[(at + step) % len(arcs)] if arcs else None

    def nearest_towards(self, spot: Spot, direction: complex) -> Spot:
        """Return the cursor position (vertex, arc) at the nearest vertex in `direction`.

        The arc is the one that joins it to the vertex of `spot`, or None. If no vertex lies in that
        direction, return `spot`.
        """
        here = spot[0]
        offsets = {
            v: (place - self.places[here]) / direction for v, place in enumerate(self.places)
        }
        ahead = [v for v, offset in offsets.items() if offset.real > 0.15 * abs(offset)]
        if not ahead:
            return spot
        there = min(ahead, key=lambda v: round(abs(offsets[v]) + 1.5 * abs(offsets[v].imag), 6))
        return there, next((arc for arc in self.arcs_at(there) if here in self.edges[arc]), None)

    def spot_after_typing(self, graph: Shape, spot: Spot) -> Spot:
        return spot

    def is_valid_spot(self, graph: Shape, spot: Spot) -> bool:
        return True

    def arcs_after(self, graph: Shape, selected: range) -> list[Sequence[int]]:
        return [range(selected.stop, len(self.edges)), range(selected.stop)]

    def spot_of(self, graph: Shape, arc: int) -> Spot:
        return graph.ends_of(arc)[0], arc

    def parent(self, graph: Shape, spot: Spot) -> int:
        """Return the other end of the cursor's arc, or the cursor's vertex if it has no arc."""
        selected = self.selected_arcs(graph, range(spot[0], spot[0] + 1), spot[1])
        return sum(self.edges[selected[0]]) - spot[0] if selected else spot[0]

    def letter(self, graph: Shape, spot: Spot, typed: str) -> str:
        near, far = self.edges[self.selected_arcs(graph, range(spot[0], spot[0] + 1), spot[1])[0]]
        heading = self.places[far] - self.places[near]
        is_onward = (round(heading.real, 6), -heading.imag) > (0, 0)
        return typed if is_onward else "<>"[typed == "<"]

    def check_flip(self, graph: Shape, arcs: range) -> None:
        check_no_opposite_arc(graph, arcs[0])
