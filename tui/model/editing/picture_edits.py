"""Editing in the picture, where the cursor holds a vertex and any one of its arcs."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mdc.graphs.digraph import Positions
from mdc.graphs.layout.arrangements import layout_of
from mdc.graphs.layout.extension import extended
from mdc.graphs.shapes.shape import Shape
from tui.model.editing.shape_edits import Editing, Spot, refuse_if_opposed

MAX_PICTURED, MAX_PICTURED_ARCS = 150, 600
_PER_ROW = 8


def can_be_pictured(graph: Shape) -> bool:
    return graph.n <= MAX_PICTURED and len(graph.word) <= MAX_PICTURED_ARCS


def positions_of(graph: Shape) -> Positions:
    """Those of deleted vertices may be among them, so that the picture keeps its frame."""
    layout = layout_of(graph)
    if graph.places and layout.own_places(graph, _PER_ROW) is not None:
        return graph.places
    return dict(zip(graph.vertices, layout.arrange(graph, _PER_ROW).tolist(), strict=True))


def in_the_same_places(old: Shape, new: Shape) -> Shape:
    """Unless most of its vertices are new."""
    positions, names = positions_of(old), set(old.vertices)
    known = {name: positions[name] for name in new.vertices if name in names}
    if len(known) == new.n:
        return replace(new, places=positions)
    if len(known) == old.n - 1 == new.n - 1:  # One was renamed.
        (was,), (now,) = names - known.keys(), set(new.vertices) - known.keys()
        return replace(new, places={**positions, now: positions[was]})
    if 2 * len(known) < new.n:
        return new
    return replace(new, places={**positions, **extended(known, new)})


class PictureEditing(Editing[Shape]):
    no_arc = "this vertex has no arc; A adds one"

    def __init__(self, graph: Shape, before: "PictureEditing | None" = None) -> None:
        self.graph, self.positions = graph, positions_of(graph)
        frame = tuple(self.positions.values())
        self.frames: tuple[tuple[complex, ...], ...] = (frame,)
        """The places that it was first fitted to, and all that there are now."""
        if before and set(before.frames[0]) < set(frame):
            self.frames = before.frames[0], frame
        self.places: list[complex] = [self.positions[name] for name in graph.vertices]
        self.edges: list[list[int]] = np.column_stack(graph.edges).tolist()

    def arcs_at(self, vertex: int) -> list[int]:
        """Clockwise from the top, whichever way they point."""

        def bearing(arc: int) -> float:
            heading = self.places[sum(self.edges[arc]) - vertex] - self.places[vertex]
            return round(math.pi / 2 + 1e-6 - cmath.phase(heading), 9) % math.tau

        return sorted((arc for arc, ends in enumerate(self.edges) if vertex in ends), key=bearing)

    def held_arcs(self, graph: Shape, selection: range, extra_arc: int | None) -> range:
        arcs = self.arcs_at(selection.start)
        held = extra_arc if extra_arc in arcs else next(iter(arcs), None)
        return range(0) if held is None else range(held, held + 1)

    def turned(self, spot: Spot, step: int) -> Spot:
        """With the next or the previous arc of the vertex."""
        arcs = self.arcs_at(spot[0])
        at = arcs.index(spot[1]) if spot[1] is not None and spot[1] in arcs else 0
        return spot[0], arcs[(at + step) % len(arcs)] if arcs else None

    def towards(self, spot: Spot, direction: complex) -> Spot:
        """The nearest vertex that way, with the arc that led there if there is one."""
        here = spot[0]
        offsets = {
            v: (place - self.places[here]) / direction for v, place in enumerate(self.places)
        }
        ahead = [v for v, offset in offsets.items() if offset.real > 0.15 * abs(offset)]
        if not ahead:
            return spot
        there = min(ahead, key=lambda v: round(abs(offsets[v]) + 1.5 * abs(offsets[v].imag), 6))
        return there, next((arc for arc in self.arcs_at(there) if here in self.edges[arc]), None)

    def following(self, graph: Shape, spot: Spot) -> Spot:
        return spot

    def can_hold(self, graph: Shape, spot: Spot) -> bool:
        return True

    def arcs_after(self, graph: Shape, held: range) -> list[Sequence[int]]:
        return [range(held.stop, len(self.edges)), range(held.stop)]

    def spot_of(self, graph: Shape, arc: int) -> Spot:
        return graph.ends_of(arc)[0], arc

    def parent(self, graph: Shape, spot: Spot) -> int:
        """The other end of the held arc."""
        held = self.held_arcs(graph, range(spot[0], spot[0] + 1), spot[1])
        return sum(self.edges[held[0]]) - spot[0] if held else spot[0]

    def letter(self, graph: Shape, spot: Spot, typed: str) -> str:
        near, far = self.edges[self.held_arcs(graph, range(spot[0], spot[0] + 1), spot[1])[0]]
        heading = self.places[far] - self.places[near]
        is_onward = (round(heading.real, 6), -heading.imag) > (0, 0)
        return typed if is_onward else "<>"[typed == "<"]

    def check_flip(self, graph: Shape, arcs: range) -> None:
        refuse_if_opposed(graph, arcs[0])
