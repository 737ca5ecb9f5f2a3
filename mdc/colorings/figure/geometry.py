"""Compute where a figure's vertices, names and edges go, in centimeters, for 9-point type.

A vertex is a circle that shows its class, with its name on a label beside it. If any name is long,
every vertex is a box that holds both. The drawing is enlarged to avoid overlaps.
"""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_FIGURE_ARCS, MAX_FIGURE_ORDER
from mdc.graphs.digraph import Digraph
from mdc.graphs.layout.routes import Outlines, Routes, points_along, route_edges
from mdc.graphs.layout.textbook import Places

PAGE_WIDTH, PAGE_HEIGHT = 11.8, 17.0
_LONGEST_NAME, _MAX_LABEL_WIDTH = 60, 1.3
LINE_HEIGHT, _GAP, _MARGIN = 0.36, 0.05, 0.09
_DIRECTIONS = 1j * np.exp(-2j * np.pi * np.arange(16) / 16)
_DIRECTION_BONUS = 0.2 * _DIRECTIONS.imag + 0.1 * _DIRECTIONS.real + np.resize([0.3, 0, 0.2, 0], 16)
"""A preference score for each side of a vertex on which its label can go (`_DIRECTIONS`).

It favors above, right, and straight rather than slanted directions.
"""
_MAX_EDGE_POINTS = 40_000
"""Roughly the most points that are sampled along the edges to detect labels that cover an edge."""


class Figure(NamedTuple):
    """The geometry of a figure: its vertex outlines, edge curves and name labels."""

    outlines: Outlines
    edges: Routes
    labels: Outlines | None
    """The boxes of the name labels, or None if the names are inside the vertices."""
    lines: list[list[str]]
    """For each vertex, the one or two lines of text of its name."""
    crossed: frozenset[int] = frozenset()
    """The vertices whose label could not avoid the edges, and so needs a white background."""

    @property
    def corners(self) -> tuple[complex, complex]:
        """The lower left and upper right corners of the figure's bounding box."""
        boxes = [self.outlines, *([self.labels] if self.labels else [])]
        parts = [box.places + sign * box.half_sizes for box in boxes for sign in (1, -1)]
        points = np.concatenate(
            [*parts, points_along(self.edges.curves[self.edges.is_bent], 17).ravel()]
        )
        return complex(points.real.min(), points.imag.min()), complex(
            points.real.max(), points.imag.max()
        )


def check_fits_a_figure(graph: Digraph, what: str) -> None:
    """Raise `InputError` if the graph is too large to draw. `what` names the output format."""
    sizes = (graph.n, MAX_FIGURE_ORDER, "vertices"), (len(graph.arcs[0]), MAX_FIGURE_ARCS, "arcs")
    for count, limit, noun in sizes:
        if count > limit:
            limits = f"the limit for a {graph.kind} in {what} is {limit:,} {noun}"
            raise InputError(f"{count:,} {noun} do not fit a page: {limits}; use DOT")


def figure_name(label: str) -> str:
    """Return the label, with its middle replaced by "..." if it is too long for a figure."""
    return label if len(label) <= _LONGEST_NAME else f"{label[:28]}...{label[-28:]}"


def text_width(text: str) -> float:
    """Estimate the width of `text` in centimeters, erring high, for TeX and common serif fonts."""
    return sum(map(_letter_width, unicodedata.normalize("NFC", text))) or 0.1


def _letter_width(letter: str) -> float:
    base = unicodedata.normalize("NFD", letter)[0]
    # A character that TeX cannot set is written like [U+6771], which is wide.
    if not base.isascii():
        return 0.25 if "α" <= base.lower() <= "ω" or base in "ßøØæÆłŁ" else 1.5
    if base in "mwMW@%&#<>+=":
        return 0.34
    return 0.26 if base.isupper() else 0.11 if base in " .,:;'!|il()[]" else 0.18


def row_length(names: Sequence[str]) -> int:
    """Return how many vertices with these names fit side by side on the page, at least 2."""
    widest = max(map(text_width, names))
    return max(
        int(PAGE_WIDTH / (widest + 0.9 if widest > _MAX_LABEL_WIDTH else 0.6 + _gap_for(widest))), 2
    )


def _gap_for(widest: float) -> float:
    """Return the gap to leave between two vertex circles, given the width of the widest name."""
    return max(0.65, 0.3 + 0.9 * widest)


def figure_of(
    places: Places, arcs: Ints, names: Sequence[str], highest_color: int, *, is_directed: bool
) -> Figure:
    """Turn a layout into a figure: size the vertices, route the edges and place the labels.

    The layout is enlarged a few times if an edge still hits a vertex or a label still overlaps.
    `highest_color` determines the room needed for a class label such as C12.
    """
    are_boxes, class_label_width = (
        max(map(text_width, names)) > _MAX_LABEL_WIDTH,
        0.3 + 0.14 * len(str(highest_color)),
    )
    is_wide = are_boxes and (np.ptp(places.real) + 1) * max(map(text_width, names)) > PAGE_WIDTH
    lines = [_split_name(name) if is_wide else [name] for name in names]
    widths = np.array([max(map(text_width, each)) for each in lines])
    half_sizes = np.full(len(places), max(0.3, class_label_width / 2 + 0.06) * (1 + 1j))
    if are_boxes:
        half_sizes = (
            np.maximum(widths, class_label_width) / 2
            + 0.07
            + 1j * (LINE_HEIGHT * (max(map(len, lines)) + 1) / 2 + 0.08)
        )
    gap = 0.25 + 0.7j if are_boxes else _gap_for(widths.max()) * (1 + 1j)
    places = _stretched(places, half_sizes, gap)
    for _ in range(4):
        outlines = Outlines(places, half_sizes, are_boxes)
        edges = route_edges(outlines, arcs, 0.8, _MARGIN, separates_opposites=is_directed)
        labels, flaws, crossed = (
            (None, 0, frozenset[int]())
            if are_boxes
            else _place_labels(outlines, edges, widths / 2 + 0.5j * LINE_HEIGHT)
        )
        if not (edges.blocked_count or flaws):
            break
        places = places * 1.25
    return Figure(outlines, edges, labels, lines, crossed)


def _split_name(name: str) -> list[str]:
    """Split a wide name into two lines at the space that balances them best, if it has a space."""
    splits = ([name[:at], name[at + 1 :]] for at in range(1, len(name) - 1) if name[at] == " ")
    best = min(splits, key=lambda lines: max(map(text_width, lines)), default=[name])
    return best if text_width(name) > _MAX_LABEL_WIDTH else [name]


def _stretched(places: Places, half_sizes: Places, gap: complex) -> Places:
    """Return the positions scaled just enough to leave `gap` between the vertices.

    If the vertices are boxes, x may be scaled more than y.
    """
    if len(places) == 1:
        return places
    one, other = np.triu_indices(len(places), 1)
    apart, needed = places[one] - places[other], half_sizes[one] + half_sizes[other] + gap
    if (half_sizes.real == half_sizes.imag).all():
        return np.asarray(places * needed.real.max() / np.abs(apart).min())
    across, down = np.abs(apart.real) / needed.real, np.abs(apart.imag) / needed.imag
    scales = [(ratio, 1 / np.maximum(ratio * across, down).min()) for ratio in (1, 1.5, 2, 3, 5, 8)]
    ratio, scale = min(scales, key=lambda each: round(each[0] * each[1] ** 2, 6))
    return np.asarray(scale * (ratio * places.real + 1j * places.imag))


def _place_labels(
    outlines: Outlines, edges: Routes, half_sizes: Places
) -> tuple[Outlines, int, frozenset[int]]:
    """Place each name beside its vertex, avoiding vertices and labels first, and then edges.

    Return the labels' boxes, the number of labels that overlap a vertex or another label, and the
    vertices whose label covers an edge.
    """
    places, radius, overlaps = outlines.places, outlines.half_sizes.real[0], 0
    length = np.abs(np.diff(edges.curves)).sum(1).max(initial=0)
    edge_points = points_along(
        edges.curves, min(int(length / 0.12), _MAX_EDGE_POINTS // max(len(edges.curves), 1)) + 2
    )
    edge_points, centers = edge_points.ravel(), np.full(len(places), 1e9 + 0j)
    corners = (1.5 * _DIRECTIONS.real).clip(-1, 1), (1.5 * _DIRECTIONS.imag).clip(-1, 1)
    outward = places - places.mean()
    is_in_rows = 2.2 * len(np.unique(places.imag.round(2))) < len(places) + 1
    outward = np.where(is_in_rows, 0, outward / np.abs(outward).clip(1e-9))
    on_edges = set()
    for vertex, (place, half) in enumerate(zip(places, half_sizes, strict=True)):
        options = (
            place
            + (radius + _GAP) * _DIRECTIONS
            + corners[0] * half.real
            + 1j * corners[1] * half.imag
        )
        near = np.abs(places - place) < 4
        gaps = _gaps(options, half, places[near], 0j) - radius
        # A label that is near two vertices is penalized, since it could belong to either.
        covered, is_ambiguous = (gaps < 0).sum(1), (gaps < 0.3).sum(1) > 1
        covered += (_gaps(options, half, centers[near], half_sizes[near]) < _GAP).sum(1)
        crossed = (
            _gaps(options, half, edge_points[np.abs(edge_points - place) < 2], 0j) < _GAP
        ).sum(1)
        bonus = 0.4 * (_DIRECTIONS * outward[vertex].conjugate()).real + _DIRECTION_BONUS
        best = int((1000 * covered + 3 * is_ambiguous + crossed - bonus).round(6).argmin())
        centers[vertex], overlaps = options[best], overlaps + bool(covered[best])
        if crossed[best]:
            on_edges.add(vertex)
    return Outlines(centers, half_sizes, are_boxes=True), overlaps, frozenset(on_edges)


def _gaps(
    boxes: Places, half: complex, others: Places, other_half_sizes: Places | complex
) -> Places:
    """Return the matrix of distances from each of `boxes` to each of `others`, 0 if they overlap.

    Both arrays hold the centers of boxes, whose half sizes are `half` and `other_half_sizes`.
    """
    apart, sizes = boxes[:, None] - others, half + other_half_sizes
    across, down = np.abs(apart.real) - np.real(sizes), np.abs(apart.imag) - np.imag(sizes)
    return np.asarray(np.hypot(across.clip(0), down.clip(0)))
