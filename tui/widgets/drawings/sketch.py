"""What a flip or a move leaves as it is in the picture: the dots, and the cells of all else.

A cell has 2 × 4 Braille dots, which are about square. In dots, y points down.
"""

from collections import Counter
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from rich.cells import cell_len

from mdc.basics.arrays import Floats, Ints
from mdc.graphs.layout import flaws
from mdc.graphs.layout.routes import Bodies, along, routes
from mdc.graphs.layout.textbook import Places
from tui.widgets.lines import elided

ScreenCell = tuple[int, int]
"""A row and a column."""
_BITS = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))
_ARROWS = "→↘↓↙←↖↑↗"
_LONGEST_EDGE, _MOST_STRETCH = 44, 1.5


class Stroke(NamedTuple):
    start: int
    """The vertex at which it begins."""
    dots: dict[ScreenCell, int]
    bold_dots: dict[ScreenCell, int]
    heads: tuple[tuple[ScreenCell, str] | None, tuple[ScreenCell, str] | None]
    """The arrowhead if it points onwards, and if it points back."""


class Sketch(NamedTuple):
    rows: list[str]
    vertices: list[ScreenCell]
    labels: list[tuple[ScreenCell, str] | None]
    strokes: list[Stroke]
    taken: frozenset[ScreenCell]
    """By vertices and labels."""
    is_legible: bool


class Subject(NamedTuple):
    places: tuple[complex, ...]
    frames: tuple[tuple[complex, ...], ...]
    """Places to fit the drawing to. The first that leaves room for every vertex is taken."""
    edges: tuple[tuple[int, int], ...]
    names: tuple[str, ...]
    is_directed: bool
    tag_width: int = 0
    """Room to leave after each name."""


def braille(bits: int) -> str:
    return chr(0x2800 + bits) if bits else " "


@lru_cache(maxsize=8)
def sketch_of(subject: Subject, width: int, height: int) -> Sketch:
    for frame in subject.frames:
        wanted = _fitted(subject, np.array(frame), width, height)
        if all(0 <= row < height and 0 < column < width - 1 for row, column in wanted):
            break
    wanted = [(min(max(y, 0), height - 1), min(max(x, 0), width - 1)) for y, x in wanted]
    vertices = _apart(wanted, width, height)
    centers = np.array([complex(2 * column + 0.5, 4 * row + 1.5) for row, column in vertices])
    edges = _told_apart(subject.edges)
    spacing = float(np.median(flaws.nearest_distances(centers)))
    bodies = Bodies(centers, np.full(len(centers), 1.2 + 1.8j))
    curves = routes(bodies, edges, max(0.45 * spacing, 5), 1.2, parts_opposites=True).curves
    traces = [_trace(curve, width, height) for curve in curves]
    ink = Counter(cell for trace in traces for cell in {_cell(*dot) for dot in trace})
    taken, strokes = set(vertices), []
    for (start, _), trace in zip(edges.tolist(), traces, strict=True):
        heads = _head(trace, ink, taken), _head(trace[::-1], ink, taken)
        is_level = bool(trace) and abs(trace[0][0] - trace[-1][0]) < abs(trace[0][1] - trace[-1][1])
        beside = [(y ^ 1, x) if is_level else (y, x ^ 1) for y, x in trace]
        strokes.append(Stroke(start, _dots(trace), _dots(trace + beside), heads))
        taken.update(head[0] for head in heads if head and subject.is_directed)
    labels = _labels(subject, vertices, ink, taken, (height, width))
    bits = [[0] * width for _ in range(height)]
    for stroke in strokes:
        for (row, column), dots in stroke.dots.items():
            bits[row][column] |= dots
    is_legible = (
        vertices == wanted
        and None not in labels
        and 8 * sum(label[1] not in subject.names for label in labels if label) <= len(labels)
        and all(None not in stroke.heads for stroke in strokes)
        and sum(count > 1 for count in ink.values()) < 0.4 * len(ink) + 1
        and len(ink) < 0.55 * width * height
    )
    covered = (_cells(*label, subject.tag_width) for label in labels if label)
    rows = ["".join(map(braille, row)) for row in bits]
    return Sketch(rows, vertices, labels, strokes, frozenset(vertices).union(*covered), is_legible)


def _fitted(subject: Subject, frame: Places, width: int, height: int) -> list[ScreenCell]:
    places = np.array(subject.places)
    framed = (name for name, place in zip(subject.names, places, strict=True) if place in frame)
    longest = max(map(cell_len, framed), default=0)
    room = 2 * (width - 1 - min(2 * longest + 6, width // 5)), 4 * (height - 1 - 2 * (height > 9))
    spans = max(np.ptp(frame.real), 1e-9), max(np.ptp(frame.imag), 1e-9)
    most = _LONGEST_EDGE / float(np.median(flaws.nearest_distances(np.unique(frame))))
    across, down = (min(dots / span, most) for dots, span in zip(room, spans, strict=True))
    stretch = _MOST_STRETCH if longest < 6 else 3 * _MOST_STRETCH
    across, down = min(across, stretch * down), min(down, _MOST_STRETCH * across)
    columns = _snapped(places.real, frame.real, across / 2, width)
    rows = _snapped(-places.imag, -frame.imag, down / 4, height)
    return list(zip(rows, columns, strict=True))


def _snapped(values: Floats, frame: Floats, scale: float, cells: int) -> list[int]:
    """Rows or columns that are evenly spaced stay so."""
    steps = np.diff(np.unique((frame - frame.min()).round(4)))
    if len(steps) > 1 and np.allclose(steps, steps[0], atol=1e-3):
        even = np.floor(scale * steps[0]) / steps[0]
        scale = even if even > 0.84 * scale else scale
    first = (cells - 1 - round(np.ptp(frame) * scale)) // 2
    return list(np.floor((values - frame.min()) * scale + first + 0.501).astype(int).tolist())


def _apart(cells: list[ScreenCell], width: int, height: int) -> list[ScreenCell]:
    """A vertex whose cell is taken gets the nearest that is free."""
    chosen: list[ScreenCell] = []
    for row, column in cells:
        around = ((y, x) for y in range(height) for x in range(width) if (y, x) not in chosen)
        if (own := (row, column)) in chosen:
            own = min(
                around, key=lambda c: abs(complex(2 * (c[0] - row), c[1] - column)), default=own
            )
        chosen.append(own)
    return chosen


def _told_apart(edges: tuple[tuple[int, int], ...]) -> Ints:
    """Each from its lower end; but the second of two opposite arcs from its higher."""
    seen: dict[tuple[int, int], None] = {}
    for ends in edges:
        low, high = sorted(ends)
        seen[(high, low) if (low, high) in seen else (low, high)] = None
    return np.array(list(seen), np.int64).reshape(-1, 2)


def _cell(y: int, x: int) -> ScreenCell:
    return y // 4, x // 2


def _trace(curve: Places, width: int, height: int) -> list[tuple[int, int]]:
    """Its dots in order, each as y and x."""
    legs = np.diff(np.nan_to_num(curve))
    points = along(np.nan_to_num(curve), int(np.maximum(abs(legs.real), abs(legs.imag)).sum()) + 2)
    ys = np.floor(points.imag + 0.499).clip(0, 4 * height - 1).astype(int).tolist()
    xs = np.floor(points.real + 0.499).clip(0, 2 * width - 1).astype(int).tolist()
    return list(dict.fromkeys(zip(ys, xs, strict=True)))


def _dots(trace: list[tuple[int, int]]) -> dict[ScreenCell, int]:
    dots: dict[ScreenCell, int] = {}
    for y, x in trace:
        dots[_cell(y, x)] = dots.get(_cell(y, x), 0) | _BITS[y % 4][x % 2]
    return dots


def _head(
    trace: list[tuple[int, int]], ink: Counter[ScreenCell], taken: set[ScreenCell]
) -> tuple[ScreenCell, str] | None:
    """Two thirds of the way along, or as near to that as it is clear which arc is meant."""
    free = [at for at, dot in enumerate(trace) if _cell(*dot) not in taken]
    if not free:
        return None
    at = min(free, key=lambda at: abs(at / len(trace) - 2 / 3) + 0.3 * (ink[_cell(*trace[at])] > 1))
    (y, x), (to_y, to_x) = trace[max(at - 5, 0)], trace[min(at + 5, len(trace) - 1)]
    eighths = np.angle(complex(to_x - x, to_y - y)) * 4 / np.pi
    return _cell(*trace[at]), _ARROWS[round(eighths) % 8]


def _cells(start: ScreenCell, text: str, more: int) -> list[ScreenCell]:
    return [(start[0], start[1] + at) for at in range(cell_len(text) + more)]


def _labels(
    subject: Subject,
    vertices: list[ScreenCell],
    ink: Counter[ScreenCell],
    taken: set[ScreenCell],
    size: ScreenCell,
) -> list[tuple[ScreenCell, str] | None]:
    """Beside its vertex, on the fewest dots. A name that has no room is shortened."""
    labels: list[tuple[ScreenCell, str] | None] = []
    busy, owners = set(taken), {cell: vertex for vertex, cell in enumerate(vertices)}

    def cost(vertex: int, cells: list[ScreenCell]) -> float:
        (row, first), last = cells[0], cells[-1][1]
        if not (0 <= row < size[0] and first >= 0 and last < size[1] and busy.isdisjoint(cells)):
            return np.inf
        if any(owners.get((row, column), vertex) != vertex for column in (first - 1, last + 1)):
            return np.inf
        around = ((y, x) for y in (row - 1, row + 1) for x in range(first, last + 1))
        is_torn = any(vertices[vertex] != cell and cell in vertices for cell in around)
        return sum(map(ink.__getitem__, cells)) + 2 * is_torn

    for vertex, ((row, column), name) in enumerate(zip(vertices, subject.names, strict=True)):
        label = None
        for text in dict.fromkeys(elided(name, most) for most in (99, 8, 5, 3)):
            wide = max(cell_len(text) + subject.tag_width, 1)
            starts = [(row, column + 1), (row, column - wide)]
            for shift in (-(wide // 2), 1, -wide, 0, 1 - wide):
                starts += (row - 1, column + shift), (row + 1, column + shift)
            costs = [cost(vertex, [(y, x + at) for at in range(wide)]) for y, x in starts]
            if min(costs) < np.inf:
                label = starts[costs.index(min(costs))], text
                busy.update(cells := _cells(*label, subject.tag_width))
                owners |= {cell: vertex for cell in cells if cell not in owners}
                break
        labels.append(label)
    return labels
