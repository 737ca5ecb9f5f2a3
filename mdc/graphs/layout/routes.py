"""Route edges: straight where possible, and otherwise curved around the vertices in the way."""

from itertools import product
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.progress import pulse
from mdc.graphs.layout.folding import line_returns
from mdc.graphs.layout.textbook import Places

_MAX_ROUTED_EDGES = 2_000
"""A graph with more edges than this gets only straight edges, since curves would not help."""
_BULGES = (0.4, 0.7, 1.0, 1.4, 1.9, 2.6, 3.4, 4.5)
_CURVES = np.array(
    [
        (inset, side * bulge, side * bulge)
        for bulge in _BULGES
        for inset in (0.33, 0.08)
        for side in (1, -1)
    ]
    + sorted(
        (
            (0.25, a, b)
            for a, b in product((0, 0.7, -0.7, 1.5, -1.5, 2.6, -2.6, 4, -4), repeat=2)
            if a != b
        ),
        key=lambda curve: abs(curve[1]) + abs(curve[2]),
    )
)
"""The candidate Bézier curves for a bent edge, symmetric ones first.

Each row is (inset, offset 1, offset 2). The two inner control points lie `inset` of the edge's
length in from its ends, and are shifted sideways by the two offsets.
"""


class Outlines(NamedTuple):
    """The outlines of the vertices or labels in a drawing: all circles, or all boxes."""

    places: Places
    half_sizes: Places
    """For each outline, the complex number (width + height * 1j) / 2."""
    are_boxes: bool = False

    def relative_distance(self, offsets: Places, vertices: Ints, margin: float = 0.0) -> Places:
        """Return the length of each offset from a vertex's center, relative to the vertex's size.

        The result is 1 on the outline enlarged by `margin`, and less than 1 inside it.
        """
        wide = np.abs(offsets.real) / (self.half_sizes.real[vertices] + margin)
        high = np.abs(offsets.imag) / (self.half_sizes.imag[vertices] + margin)
        return np.asarray(np.maximum(wide, high) if self.are_boxes else np.hypot(wide, high))

    def border(self, vertex: Ints, towards: Places) -> Places:
        """Return the point on the outline of `vertex` that faces the point `towards`."""
        offsets = towards - self.places[vertex]
        return np.asarray(
            self.places[vertex] + offsets / self.relative_distance(offsets, vertex).clip(1e-9)
        )


class Routes(NamedTuple):
    """The curves along which the edges of a graph are drawn."""

    curves: Places
    """For each edge, the four control points of a cubic Bézier curve between the two outlines."""
    is_bent: Bools
    blocked_count: int
    """The number of edges that still run through a vertex."""


def points_along(curves: Places, count: int) -> Places:
    """Return `count` points on each cubic Bézier curve, at equal steps of its parameter."""
    t = np.linspace(0, 1, count)
    return np.asarray(
        curves @ np.array([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])
    )


def route_edges(
    outlines: Outlines, edges: Ints, unit: float, margin: float, *, separates_opposites: bool
) -> Routes:
    """Return a curve for each edge, bent if a straight line would run through another vertex.

    `unit` is the size of a moderate bulge, and `margin` is the clearance around a vertex. With
    `separates_opposites`, two opposite arcs are also bent away from each other. In a folded path,
    the edge from one row to the next runs between the two rows.
    """
    tails, heads = edges.T
    starts = outlines.border(tails, outlines.places[heads])
    ends = outlines.border(heads, outlines.places[tails])
    curves = starts[:, None] + (ends - starts)[:, None] * np.linspace(0, 1, 4)
    is_bent, blocked_count = line_returns(outlines.places, edges), 0
    curves[is_bent] = _between_rows(outlines, *edges[is_bent].T)
    pairs = set(map(tuple, edges.tolist())) if separates_opposites else set()
    for at, (tail, head) in enumerate(edges.tolist()) if len(edges) <= _MAX_ROUTED_EDGES else ():
        is_opposed = (head, tail) in pairs
        if not is_opposed and not _hits(outlines, curves[at : at + 1], tail, head, margin)[0]:
            continue
        pulse()
        options, best = (
            _candidate_curves(outlines, tail, head, unit, is_opposed=is_opposed),
            (np.inf, curves[at]),
        )
        for some in np.array_split(options, range(8, len(options), 24)):
            hits = _hits(outlines, some, tail, head, margin)
            best = min(best, (hits.min(), some[hits.argmin()]), key=lambda each: each[0])
            if not best[0]:
                break
        curves[at], is_bent[at], blocked_count = best[1], True, blocked_count + bool(best[0])
    return Routes(curves, is_bent, blocked_count)


def _between_rows(outlines: Outlines, tails: Ints, heads: Ints) -> Places:
    """Return curves that leave and arrive vertically, and are nearly level in between.

    They keep close to the row that ends, which leaves room for the names above the next.
    """
    starts, ends = outlines.places[tails], outlines.places[heads]
    drop = 1j * (ends - starts).imag
    starts, ends = outlines.border(tails, starts + drop), outlines.border(heads, ends - drop)
    drop = 1j * (ends - starts).imag
    pull = np.where(starts.real > ends.real, 0.55, 1.35)
    return np.column_stack((starts, starts + pull * drop, ends - (1.9 - pull) * drop, ends))


def _candidate_curves(
    outlines: Outlines, tail: int, head: int, unit: float, *, is_opposed: bool
) -> Places:
    """Return the candidate curves for one edge, in order of preference.

    Gentle bends come first, and those away from the drawing's center before those toward it. An arc
    that has an opposite arc (`is_opposed`) only bends to its left, so the two stay apart.
    """
    start, end = outlines.places[[tail, head]]
    left = 1j * (end - start) / abs(end - start)
    is_outward = (((start + end) / 2 - outlines.places.mean()) * left.conjugate()).real > -1e-6
    inset, one, other = _CURVES[_CURVES[:, 1:].min(1) > 0].T if is_opposed else _CURVES.T
    aside = left * unit * (1 if is_outward or is_opposed else -1)
    first, second = (
        start + inset * (end - start) + one * aside,
        end - inset * (end - start) + other * aside,
    )
    return np.column_stack(
        (
            outlines.border(np.array(tail), first),
            first,
            second,
            outlines.border(np.array(head), second),
        )
    )


def _hits(outlines: Outlines, curves: Places, tail: int, head: int, margin: float) -> Ints:
    """Return, for each curve, how many vertices other than `tail` and `head` it runs through."""
    places, half_sizes = outlines.places, outlines.half_sizes + margin * (1 + 1j)
    is_near = np.ones(len(places), np.bool_)
    for part in (np.real, np.imag):
        is_near &= part(places + half_sizes) >= part(curves).min()
        is_near &= part(places - half_sizes) <= part(curves).max()
    is_near[[tail, head]] = False
    if not len(near := is_near.nonzero()[0]):
        return np.zeros(len(curves), np.int64)
    length = np.abs(np.diff(curves)).sum(1).max()
    points = points_along(curves, min(int(2.5 * length / half_sizes.imag.min()) + 3, 300))
    return np.asarray(
        (outlines.relative_distance(points[:, :, None] - places[near], near, margin) < 1)
        .any(1)
        .sum(1)
    )
