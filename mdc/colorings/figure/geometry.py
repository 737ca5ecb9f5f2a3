"""Where a figure has its vertices, names and edges, in centimeters, with type of 9 points.

A vertex is a circle with its class, and its name stands beside it. If names are long, it is a box
that holds both. The drawing is stretched until nothing overlaps.
"""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_FIGURE_ARCS, MAX_FIGURE_ORDER
from mdc.graphs.digraph import Digraph
from mdc.graphs.layout.routes import Bodies, Routes, along, routes
from mdc.graphs.layout.textbook import Places

PAGE_WIDTH, PAGE_HEIGHT = 11.8, 17.0
_LONGEST_NAME, _WIDEST_BESIDE = 60, 1.3
LINE_HEIGHT, _GAP, _MARGIN = 0.36, 0.05, 0.09
_DIRECTIONS = 1j * np.exp(-2j * np.pi * np.arange(16) / 16)
_LIKED = 0.2 * _DIRECTIONS.imag + 0.1 * _DIRECTIONS.real + np.resize([0.3, 0, 0.2, 0], 16)
_MOST_POINTS = 40_000


class Figure(NamedTuple):
    bodies: Bodies
    edges: Routes
    labels: Bodies | None
    """None if the names are inside the vertices."""
    lines: list[list[str]]
    """Of each name."""
    crossed: frozenset[int] = frozenset()
    """The vertices whose label found no place free of edges, and needs a white ground."""

    @property
    def corners(self) -> tuple[complex, complex]:
        """The lower left and the upper right."""
        boxes = [self.bodies, *([self.labels] if self.labels else [])]
        parts = [box.places + sign * box.halves for box in boxes for sign in (1, -1)]
        points = np.concatenate([*parts, along(self.edges.curves[self.edges.is_bent], 17).ravel()])
        return complex(points.real.min(), points.imag.min()), complex(
            points.real.max(), points.imag.max()
        )


def check_fits_a_figure(graph: Digraph, what: str) -> None:
    sizes = (graph.n, MAX_FIGURE_ORDER, "vertices"), (len(graph.arcs[0]), MAX_FIGURE_ARCS, "arcs")
    for count, limit, noun in sizes:
        if count > limit:
            limits = f"the limit for a {graph.kind} in {what} is {limit:,} {noun}"
            raise InputError(f"{count:,} {noun} do not fit a page: {limits}; use DOT")


def figure_name(label: str) -> str:
    return label if len(label) <= _LONGEST_NAME else f"{label[:28]}...{label[-28:]}"


def text_width(text: str) -> float:
    """Or a little more, in TeX and in a common serif font."""
    return sum(map(_letter_width, unicodedata.normalize("NFC", text))) or 0.1


def _letter_width(letter: str) -> float:
    base = unicodedata.normalize("NFD", letter)[0]
    if not base.isascii():  # What TeX cannot set is spelled [U+6771].
        return 0.25 if "α" <= base.lower() <= "ω" or base in "ßøØæÆłŁ" else 1.5
    if base in "mwMW@%&#<>+=":
        return 0.34
    return 0.26 if base.isupper() else 0.11 if base in " .,:;'!|il()[]" else 0.18


def row_length(names: Sequence[str]) -> int:
    """How many vertices of a path fit side by side."""
    widest = max(map(text_width, names))
    return max(
        int(PAGE_WIDTH / (widest + 0.9 if widest > _WIDEST_BESIDE else 0.6 + _gap_for(widest))), 2
    )


def _gap_for(widest: float) -> float:
    """Between two circles."""
    return max(0.65, 0.3 + 0.9 * widest)


def figure_of(
    places: Places, arcs: Ints, names: Sequence[str], highest_color: int, *, is_directed: bool
) -> Figure:
    are_boxes, tag = (
        max(map(text_width, names)) > _WIDEST_BESIDE,
        0.3 + 0.14 * len(str(highest_color)),
    )
    is_wide = are_boxes and (np.ptp(places.real) + 1) * max(map(text_width, names)) > PAGE_WIDTH
    lines = [_in_two(name) if is_wide else [name] for name in names]
    widths = np.array([max(map(text_width, each)) for each in lines])
    halves = np.full(len(places), max(0.3, tag / 2 + 0.06) * (1 + 1j))
    if are_boxes:
        halves = (
            np.maximum(widths, tag) / 2
            + 0.07
            + 1j * (LINE_HEIGHT * (max(map(len, lines)) + 1) / 2 + 0.08)
        )
    gap = 0.25 + 0.7j if are_boxes else _gap_for(widths.max()) * (1 + 1j)
    places = _stretched(places, halves, gap)
    for _ in range(4):
        bodies = Bodies(places, halves, are_boxes)
        edges = routes(bodies, arcs, 0.8, _MARGIN, parts_opposites=is_directed)
        labels, flaws, crossed = (
            (None, 0, frozenset[int]())
            if are_boxes
            else _labels(bodies, edges, widths / 2 + 0.5j * LINE_HEIGHT)
        )
        if not (edges.blocked or flaws):
            break
        places = places * 1.25
    return Figure(bodies, edges, labels, lines, crossed)


def _in_two(name: str) -> list[str]:
    splits = ([name[:at], name[at + 1 :]] for at in range(1, len(name) - 1) if name[at] == " ")
    best = min(splits, key=lambda lines: max(map(text_width, lines)), default=[name])
    return best if text_width(name) > _WIDEST_BESIDE else [name]


def _stretched(places: Places, halves: Places, gap: complex) -> Places:
    """As little as keeps the vertices apart. Wide boxes may stretch it more across than down."""
    if len(places) == 1:
        return places
    one, other = np.triu_indices(len(places), 1)
    apart, needed = places[one] - places[other], halves[one] + halves[other] + gap
    if (halves.real == halves.imag).all():
        return np.asarray(places * needed.real.max() / np.abs(apart).min())
    across, down = np.abs(apart.real) / needed.real, np.abs(apart.imag) / needed.imag
    scales = [(ratio, 1 / np.maximum(ratio * across, down).min()) for ratio in (1, 1.5, 2, 3, 5, 8)]
    ratio, scale = min(scales, key=lambda each: round(each[0] * each[1] ** 2, 6))
    return np.asarray(scale * (ratio * places.real + 1j * places.imag))


def _labels(bodies: Bodies, edges: Routes, halves: Places) -> tuple[Bodies, int, frozenset[int]]:
    """Each goes where it covers least: no vertex or label, and then the fewest edges.

    Also how many have had to cover a vertex or a label, and those that cover an edge.
    """
    places, radius, overlaps = bodies.places, bodies.halves.real[0], 0
    length = np.abs(np.diff(edges.curves)).sum(1).max(initial=0)
    ink = along(
        edges.curves, min(int(length / 0.12), _MOST_POINTS // max(len(edges.curves), 1)) + 2
    )
    ink, centers = ink.ravel(), np.full(len(places), 1e9 + 0j)
    corners = (1.5 * _DIRECTIONS.real).clip(-1, 1), (1.5 * _DIRECTIONS.imag).clip(-1, 1)
    outward = places - places.mean()
    is_in_rows = 2.2 * len(np.unique(places.imag.round(2))) < len(places) + 1
    outward = np.where(is_in_rows, 0, outward / np.abs(outward).clip(1e-9))
    on_edges = set()
    for vertex, (place, half) in enumerate(zip(places, halves, strict=True)):
        options = (
            place
            + (radius + _GAP) * _DIRECTIONS
            + corners[0] * half.real
            + 1j * corners[1] * half.imag
        )
        near = np.abs(places - place) < 4
        gaps = _gaps(options, half, places[near], 0j) - radius
        # A name that is near to two vertices could belong to either.
        covered, is_torn = (gaps < 0).sum(1), (gaps < 0.3).sum(1) > 1
        covered += (_gaps(options, half, centers[near], halves[near]) < _GAP).sum(1)
        crossed = (_gaps(options, half, ink[np.abs(ink - place) < 2], 0j) < _GAP).sum(1)
        liking = 0.4 * (_DIRECTIONS * outward[vertex].conjugate()).real + _LIKED
        best = int((1000 * covered + 3 * is_torn + crossed - liking).round(6).argmin())
        centers[vertex], overlaps = options[best], overlaps + bool(covered[best])
        if crossed[best]:
            on_edges.add(vertex)
    return Bodies(centers, halves, are_boxes=True), overlaps, frozenset(on_edges)


def _gaps(boxes: Places, half: complex, others: Places, other_halves: Places | complex) -> Places:
    apart, sizes = boxes[:, None] - others, half + other_halves
    across, down = np.abs(apart.real) - np.real(sizes), np.abs(apart.imag) - np.imag(sizes)
    return np.asarray(np.hypot(across.clip(0), down.clip(0)))
