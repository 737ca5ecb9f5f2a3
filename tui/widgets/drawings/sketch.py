"""The geometry of a 2D picture: its edges as dots, and its vertices, names and arrowheads.

None of this changes when an arc is flipped or the cursor moves, so it is cached. A screen cell
holds 2 × 4 Braille dots, which are about square. In dot coordinates, y points down.
"""

from collections import Counter
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from rich.cells import cell_len

from mdc.basics.arrays import Floats, Ints
from mdc.graphs.layout import flaws
from mdc.graphs.layout.routes import Outlines, points_along, route_edges
from mdc.graphs.layout.textbook import Places
from tui.widgets.drawings.labels import Label, Labeler, ScreenCell

_BITS = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))
"""The bit of a Braille character for each dot of a cell, by row and then by column."""
_ARROWS = "→↘↓↙←↖↑↗"
_LONGEST_EDGE, _MAX_STRETCH = 44, 1.5


class Stroke(NamedTuple):
    """One edge as it is drawn."""

    start: int
    """The vertex at which the stroke begins. It need not be the arc's tail."""
    dots: dict[ScreenCell, int]
    """The bitmask of Braille dots in each cell that the edge crosses."""
    bold_dots: dict[ScreenCell, int]
    """The same as `dots` but twice as thick, for the edge at the cursor."""
    heads: tuple[tuple[ScreenCell, str] | None, tuple[ScreenCell, str] | None]
    """The arrowhead's (cell, character) for each direction of the arc: away from `start`, then
    toward it. An entry is None if there is no free cell for it.
    """


class Sketch(NamedTuple):
    """A graph laid out on a grid of screen cells."""

    rows: list[str]
    """All the edges, as one string of Braille characters per screen row."""
    vertices: list[ScreenCell]
    labels: list[Label | None]
    """The label of each vertex, or None where there is no room for one."""
    strokes: list[Stroke]
    taken: frozenset[ScreenCell]
    """The cells that vertices and their names occupy."""
    is_legible: bool
    cell_size: complex
    """The width + height * 1j of one screen cell, in the units of the vertices' positions."""


class SketchInput(NamedTuple):
    """Everything about a graph that its sketch depends on. It is hashable, to be a cache key."""

    places: tuple[complex, ...]
    frames: tuple[tuple[complex, ...], ...]
    """Candidate sets of points to fit in the panel, each of which sets a scale and position. The
    first set that keeps every vertex in view is used, or else the last.
    """
    edges: tuple[tuple[int, int], ...]
    names: tuple[str, ...]
    is_directed: bool
    tag_width: int = 0
    """The number of cells that a class label such as C2 takes after a name, with its space."""
    prefers_tags: bool = False
    """Whether class labels matter more than names, where there is no room for both."""


def braille(bits: int) -> str:
    """Return the Braille character with these dots, or a space if there are none."""
    return chr(0x2800 + bits) if bits else " "


@lru_cache(maxsize=16)
def sketch_of(subject: SketchInput, width: int, height: int) -> Sketch:
    """Lay out a graph in `width` × `height` cells, and judge whether the result is legible."""
    for frame in subject.frames:
        wanted, cell_size = _fit_to_panel(subject, np.array(frame), width, height)
        if all(0 <= row < height and 0 < column < width - 1 for row, column in wanted):
            break
    wanted = [(min(max(y, 0), height - 1), min(max(x, 0), width - 1)) for y, x in wanted]
    vertices = _without_collisions(wanted, width, height)
    centers = np.array([complex(2 * column + 0.5, 4 * row + 1.5) for row, column in vertices])
    edges = _normalized_edges(subject.edges)
    spacing = float(np.median(flaws.nearest_distances(centers)))
    bodies = Outlines(centers, np.full(len(centers), 1.2 + 1.8j))
    curves = route_edges(
        bodies, edges, max(0.45 * spacing, 5), 1.2, separates_opposites=True
    ).curves
    traces = [_trace(curve, width, height) for curve in curves]
    edges_per_cell = Counter(cell for trace in traces for cell in {_cell(*dot) for dot in trace})
    taken, strokes = set(vertices), []
    for (start, _), trace in zip(edges.tolist(), traces, strict=True):
        heads = (
            _arrowhead(trace, edges_per_cell, taken),
            _arrowhead(trace[::-1], edges_per_cell, taken),
        )
        is_horizontal = bool(trace) and abs(trace[0][0] - trace[-1][0]) < abs(
            trace[0][1] - trace[-1][1]
        )
        beside = [(y ^ 1, x) if is_horizontal else (y, x ^ 1) for y, x in trace]
        strokes.append(Stroke(start, _dots(trace), _dots(trace + beside), heads))
        taken.update(head[0] for head in heads if head and subject.is_directed)
    labels = Labeler(vertices, edges_per_cell, taken, (height, width)).best_labels(
        subject.names, subject.tag_width, prefers_tags=subject.prefers_tags
    )
    bits = [[0] * width for _ in range(height)]
    for stroke in strokes:
        for (row, column), dots in stroke.dots.items():
            bits[row][column] |= dots
    is_legible = (
        vertices == wanted
        and None not in labels
        and 8 * sum(label.name not in subject.names for label in labels if label) <= len(labels)
        and all(None not in stroke.heads for stroke in strokes)
        and sum(count > 1 for count in edges_per_cell.values()) < 0.4 * len(edges_per_cell) + 1
        and len(edges_per_cell) < 0.55 * width * height
    )
    covered = (label.cells for label in labels if label)
    rows = ["".join(map(braille, row)) for row in bits]
    occupied = frozenset(vertices).union(*covered)
    return Sketch(rows, vertices, labels, strokes, occupied, is_legible, cell_size)


def _fit_to_panel(
    subject: SketchInput, frame: Places, width: int, height: int
) -> tuple[list[ScreenCell], complex]:
    """Scale the points of `frame` to fit the panel. Return each vertex's cell, and a cell's size.

    The scale is limited so that edges do not get too long, nor the layout too distorted.
    """
    places = np.array(subject.places)
    framed = (name for name, place in zip(subject.names, places, strict=True) if place in frame)
    longest = max(map(cell_len, framed), default=0)
    room = 2 * (width - 1 - min(2 * longest + 6, width // 5)), 4 * (height - 1 - 2 * (height > 9))
    spans = max(np.ptp(frame.real), 1e-9), max(np.ptp(frame.imag), 1e-9)
    most = _LONGEST_EDGE / float(np.median(flaws.nearest_distances(np.unique(frame))))
    across, down = (min(dots / span, most) for dots, span in zip(room, spans, strict=True))
    stretch = _MAX_STRETCH if longest < 6 else 3 * _MAX_STRETCH
    across, down = min(across, stretch * down), min(down, _MAX_STRETCH * across)
    columns = _snap_to_cells(places.real, frame.real, across / 2, width)
    rows = _snap_to_cells(-places.imag, -frame.imag, down / 4, height)
    return list(zip(rows, columns, strict=True)), complex(
        2 / max(across, 1e-9), 4 / max(down, 1e-9)
    )


def _snap_to_cells(values: Floats, frame: Floats, scale: float, cells: int) -> list[int]:
    """Convert `values` on one axis to cell indices, centering the coordinates `frame` in `cells`.

    If those are evenly spaced, `scale` may shrink a little so that they stay so after rounding.
    """
    steps = np.diff(np.unique((frame - frame.min()).round(4)))
    if len(steps) > 1 and np.allclose(steps, steps[0], atol=1e-3):
        even = np.floor(scale * steps[0]) / steps[0]
        scale = even if even > 0.84 * scale else scale
    first = (cells - 1 - round(np.ptp(frame) * scale)) // 2
    return list(np.floor((values - frame.min()) * scale + first + 0.501).astype(int).tolist())


def _without_collisions(cells: list[ScreenCell], width: int, height: int) -> list[ScreenCell]:
    """Return `cells` with each repeated cell moved to the nearest free one."""
    chosen: list[ScreenCell] = []
    for row, column in cells:
        around = ((y, x) for y in range(height) for x in range(width) if (y, x) not in chosen)
        if (own := (row, column)) in chosen:
            own = min(
                around, key=lambda c: abs(complex(2 * (c[0] - row), c[1] - column)), default=own
            )
        chosen.append(own)
    return chosen


def _normalized_edges(edges: tuple[tuple[int, int], ...]) -> Ints:
    """Return the edges as (lower vertex, higher vertex), so that a flip does not change them.

    Of two opposite arcs, the second is returned as (higher, lower) so that both are drawn.
    """
    seen: dict[tuple[int, int], None] = {}
    for ends in edges:
        low, high = sorted(ends)
        seen[(high, low) if (low, high) in seen else (low, high)] = None
    return np.array(list(seen), np.int64).reshape(-1, 2)


def _cell(y: int, x: int) -> ScreenCell:
    """Return the screen cell that contains the dot at (y, x)."""
    return y // 4, x // 2


def _trace(curve: Places, width: int, height: int) -> list[tuple[int, int]]:
    """Return the dots along `curve` in order, each as (y, x)."""
    legs = np.diff(np.nan_to_num(curve))
    points = points_along(
        np.nan_to_num(curve), int(np.maximum(abs(legs.real), abs(legs.imag)).sum()) + 2
    )
    ys = np.floor(points.imag + 0.499).clip(0, 4 * height - 1).astype(int).tolist()
    xs = np.floor(points.real + 0.499).clip(0, 2 * width - 1).astype(int).tolist()
    return list(dict.fromkeys(zip(ys, xs, strict=True)))


def _dots(trace: list[tuple[int, int]]) -> dict[ScreenCell, int]:
    """Return the Braille bitmask of each cell that the dots of `trace` fall in."""
    dots: dict[ScreenCell, int] = {}
    for y, x in trace:
        dots[_cell(y, x)] = dots.get(_cell(y, x), 0) | _BITS[y % 4][x % 2]
    return dots


def _arrowhead(
    trace: list[tuple[int, int]], edges_per_cell: Counter[ScreenCell], taken: set[ScreenCell]
) -> tuple[ScreenCell, str] | None:
    """Return the cell and character of an arrowhead on `trace`, or None if no cell is free.

    It goes as near as possible to two thirds of the way along, preferring a cell that no other edge
    crosses.
    """
    free = [at for at, dot in enumerate(trace) if _cell(*dot) not in taken]
    if not free:
        return None
    at = min(
        free,
        key=lambda at: abs(at / len(trace) - 2 / 3) + 0.3 * (edges_per_cell[_cell(*trace[at])] > 1),
    )
    (y, x), (to_y, to_x) = trace[max(at - 5, 0)], trace[min(at + 5, len(trace) - 1)]
    eighths = np.angle(complex(to_x - x, to_y - y)) * 4 / np.pi
    return _cell(*trace[at]), _ARROWS[round(eighths) % 8]
