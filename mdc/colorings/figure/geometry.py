"""Compute where a figure's vertices, names and edges go, in centimeters, for 9-point type.

A vertex is a circle that shows its class, with its name on a label beside it. A hub whose edges
leave no room for a label is a larger circle that holds both. If any name is long, every vertex is a
box that holds both. The drawing is enlarged to avoid overlaps.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_FIGURE_ARCS, MAX_FIGURE_ORDER
from mdc.colorings.figure.labels import Labels, place_labels
from mdc.colorings.figure.lettering import LINE_HEIGHT, text_width
from mdc.colorings.figure.options import FigureOptions, centimeters
from mdc.graphs.digraph import Digraph
from mdc.graphs.layout.flaws import nearest_distances
from mdc.graphs.layout.routes import Outlines, Routes, points_along, route_edges
from mdc.graphs.layout.textbook import Places

COLUMN = 8.0
"""The width of a column on a page with two, which a figure without a given width should suit."""
_SHRINKING = 1.3
"""How much wider than its room a drawing can be, before its type shrinks below about 7 points."""
_MAX_LABEL_WIDTH, _MARGIN = 1.3, 0.09
_TRIES, _MAX_TIGHTENED = 4, 150
"""How many sizes are tried for a drawing, and the most vertices for which smaller ones are too."""


class Figure(NamedTuple):
    """The geometry of a figure: its vertex outlines, edge curves and name labels."""

    outlines: Outlines
    edges: Routes
    labels: Labels | None
    """The names beside the vertices, or None if the vertices are boxes or have no names."""
    lines: list[list[str]]
    """For each vertex, the lines of text of its name: none, one or two."""
    is_inside: Bools
    """For each vertex, whether it holds its name."""

    @property
    def crossed(self) -> frozenset[int]:
        return self.labels.crossed if self.labels else frozenset()

    @property
    def flaw_count(self) -> int:
        """The number of edges through a vertex, and of names over a vertex or another name."""
        return self.edges.blocked_count + (self.labels.overlap_count if self.labels else 0)

    @property
    def corners(self) -> tuple[complex, complex]:
        """The lower left and upper right corners of the figure's bounding box."""
        boxes: list[Outlines | Labels] = [self.outlines, *([self.labels] if self.labels else [])]
        parts = [box.places + sign * box.half_sizes for box in boxes for sign in (1, -1)]
        points = np.concatenate(
            [*parts, points_along(self.edges.curves[self.edges.is_bent], 17).ravel()]
        )
        return complex(points.real.min(), points.imag.min()), complex(
            points.real.max(), points.imag.max()
        )

    @property
    def size(self) -> complex:
        low, high = self.corners
        return high - low


def check_fits_a_figure(graph: Digraph, what: str) -> None:
    """Raise `InputError` if the graph is too large to draw. `what` names the output format."""
    sizes = (graph.n, MAX_FIGURE_ORDER, "vertices"), (len(graph.arcs[0]), MAX_FIGURE_ARCS, "arcs")
    for count, limit, noun in sizes:
        if count > limit:
            limits = f"the limit for a {graph.kind} in {what} is {limit:,} {noun}"
            raise InputError(f"{count:,} {noun} do not fit a page: {limits}; use DOT")


def room_for(options: FigureOptions) -> float:
    """Return the width in centimeters that a figure should be laid out for."""
    return COLUMN if options.width is None else centimeters(options.width)


def row_length(n: int, size: float, gap: float, room: float) -> int:
    """Return how many of a path's `n` vertices to put in a row, at least 2.

    A vertex is `size` wide, and `gap` from the next. The last row is made as full as possible.
    """
    most = max(int((_SHRINKING * room + gap) / (size + gap)), 2)
    return math.ceil(n / math.ceil(n / most))


def vertex_spacing(names: Sequence[str]) -> tuple[float, float]:
    """Return the width of a vertex with any of these names, and the gap between two in a row."""
    widest = max(map(text_width, names), default=0)
    return (widest + 0.14, 0.6) if widest > _MAX_LABEL_WIDTH else (0.6, _gap_for(widest))


def _gap_for(widest: float) -> float:
    """Return the gap to leave between two vertex circles, given the width of the widest name."""
    return max(0.65, 0.3 + 0.9 * widest)


def figure_of(
    places: Places,
    arcs: Ints,
    names: Sequence[str],
    highest_color: int,
    *,
    is_directed: bool,
    room: float = COLUMN,
) -> Figure:
    """Turn a layout into a figure: size the vertices, route the edges and place the labels.

    `names` is empty for a figure without names. `highest_color` determines the space needed for a
    class label such as C12. A figure that is wider than `room` will be scaled down, so its vertices
    are moved closer together where that does no harm.
    """
    sketch = _Sketch(arcs, names, 0.3 + 0.14 * len(str(highest_color)), is_directed)
    widest = max(map(text_width, names), default=0)
    if widest > _MAX_LABEL_WIDTH:
        across = (float(np.ptp(places.real)) + 1) * widest
        return sketch.with_boxes(places, splits_names=across > _SHRINKING * room)
    figure = sketch.with_circles(places, gap := _gap_for(widest))
    is_crowded = figure.flaw_count or len(figure.crossed) > len(places) // 8
    if figure.size.real <= room or len(places) > _MAX_TIGHTENED or is_crowded:
        return figure
    span, step = (
        np.ptp(figure.outlines.places.real),
        nearest_distances(figure.outlines.places).min(),
    )
    excess = step * (figure.size.real - room) / max(span, step)
    tightest = max(step - excess - 2 * sketch.radius, 0.4 if is_directed else 0.28)
    for tighter in (tightest, (2 * tightest + gap) / 3, (tightest + 2 * gap) / 3):
        if tighter >= gap:
            break
        smaller = sketch.with_circles(places, tighter, tries=1)
        is_worse = smaller.flaw_count or len(smaller.crossed) > len(figure.crossed)
        if not is_worse and smaller.edges.is_bent.sum() <= figure.edges.is_bent.sum():
            return min(figure, smaller, key=lambda each: each.size.real)
    return figure


class _Sketch(NamedTuple):
    """What a figure shows, before its size is settled."""

    arcs: Ints
    names: Sequence[str]
    class_label_width: float
    is_directed: bool

    @property
    def radius(self) -> float:
        return max(0.3, self.class_label_width / 2 + 0.06)

    def with_boxes(self, places: Places, *, splits_names: bool) -> Figure:
        lines = [_split_name(name) if splits_names else [name] for name in self.names]
        widths = np.array([max(self.class_label_width, *map(text_width, each)) for each in lines])
        height = LINE_HEIGHT * (max(map(len, lines)) + 1)
        half_sizes = widths / 2 + 0.07 + 1j * (height / 2 + 0.08)
        has_level_edge = not np.diff(places.imag[self.arcs]).all()
        gap = (0.5 if has_level_edge else 0.25) + 0.7j
        outlines = Outlines(_stretched(places, half_sizes, gap), half_sizes, are_boxes=True)
        return self._enlarged(outlines, lines, np.ones(len(places), np.bool_), _TRIES)

    def with_circles(self, places: Places, gap: float, tries: int = _TRIES) -> Figure:
        """Return the figure with at least `gap` between two circles."""
        n, radius = len(places), self.radius
        lines = [[name] for name in self.names] or [[] for _ in range(n)]
        places = places * (2 * radius + gap) / nearest_distances(places).min()
        outlines = Outlines(places, np.full(n, radius * (1 + 1j)))
        figure = self._enlarged(outlines, lines, np.zeros(n, np.bool_), tries)
        degrees = np.bincount(self.arcs.ravel(), minlength=n)
        least = min(1.25 * float(np.median(degrees)), n - 1)
        hubs = [each for each in figure.crossed if degrees[each] >= least]
        if not hubs or len(hubs) > max(n // 4, 1):
            return figure
        radii, is_inside = np.full(n, radius), np.isin(np.arange(n), hubs)
        widest = max(self.class_label_width, *(text_width(self.names[hub]) for hub in hubs))
        radii[hubs] = math.hypot(widest / 2, LINE_HEIGHT) + 0.04
        nearest = nearest_distances(places)[hubs]
        needed = radii[hubs] + np.where(len(hubs) > 1, radii[hubs], radius) + 0.7 * gap
        outlines = Outlines(places * max((needed / nearest).max(), 1), radii * (1 + 1j))
        return self._enlarged(outlines, lines, is_inside, tries)

    def _enlarged(
        self, outlines: Outlines, lines: list[list[str]], is_inside: Bools, tries: int
    ) -> Figure:
        """Return the figure, enlarged a few times if an edge hits a vertex or a label overlaps."""
        half_sizes = np.array([text_width(name) / 2 + 0.5j * LINE_HEIGHT for name in self.names])
        for _ in range(tries):
            edges = route_edges(
                outlines, self.arcs, 0.8, _MARGIN, separates_opposites=self.is_directed
            )
            has_labels = self.names and not outlines.are_boxes
            labels = place_labels(outlines, edges, half_sizes, is_inside) if has_labels else None
            if not (figure := Figure(outlines, edges, labels, lines, is_inside)).flaw_count:
                break
            outlines = outlines._replace(places=outlines.places * 1.25)
        return figure


def _split_name(name: str) -> list[str]:
    """Split a wide name into two lines at the space that balances them best, if it has a space."""
    splits = ([name[:at], name[at + 1 :]] for at in range(1, len(name) - 1) if name[at] == " ")
    best = min(splits, key=lambda lines: max(map(text_width, lines)), default=[name])
    return best if text_width(name) > _MAX_LABEL_WIDTH else [name]


def _stretched(places: Places, half_sizes: Places, gap: complex) -> Places:
    """Return the positions scaled just enough to leave `gap` between the boxes.

    The x axis may be scaled more than y.
    """
    if len(places) == 1:
        return places
    one, other = np.triu_indices(len(places), 1)
    apart, needed = places[one] - places[other], half_sizes[one] + half_sizes[other] + gap
    across, down = np.abs(apart.real) / needed.real, np.abs(apart.imag) / needed.imag
    scales = [(ratio, 1 / np.maximum(ratio * across, down).min()) for ratio in (1, 1.5, 2, 3, 5, 8)]
    ratio, scale = min(scales, key=lambda each: round(each[0] * each[1] ** 2, 6))
    return np.asarray(scale * (ratio * places.real + 1j * places.imag))
