"""Write a coloring as a self-contained SVG figure, with the vertex names as real text."""

import html
import re
from collections.abc import Iterator

import numpy as np

from mdc.colorings.figure.fills import FILLS
from mdc.colorings.figure.geometry import (
    LINE_HEIGHT,
    Figure,
    check_fits_a_figure,
    figure_name,
    figure_of,
    row_length,
    text_width,
)
from mdc.colorings.indexed import IndexedColoring
from mdc.colorings.plain_text import heading, rule_line, verdict_line
from mdc.graphs.layout.arrangements import layout_of

_PIXELS_PER_CM, _BORDER, _CAPTION_LINE = 44, 0.25, 0.45
"""Pixels per centimeter; then the border width and the caption's line height, in centimeters."""
_HALO = ' stroke="white" stroke-width="3" paint-order="stroke"'
"""The attributes that give a label a white outline, to keep it readable on top of an edge."""


def write_svg(coloring: IndexedColoring) -> Iterator[str]:
    graph = coloring.graph
    check_fits_a_figure(graph, "SVG")
    names = list(map(figure_name, graph.labels(range(graph.n))))
    places, arcs = layout_of(graph).places(graph, row_length(names)), np.column_stack(graph.arcs)
    figure = figure_of(places, arcs, names, coloring.used[-1], is_directed=graph.is_directed)
    caption = ["; ".join(filter(None, (heading(coloring), rule_line(coloring))))]
    caption += [] if coloring.is_ours else [verdict_line(coloring)]
    low, high = figure.corners
    middle, bottom = (low + high).real / 2, low.imag - _CAPTION_LINE * (len(caption) + 0.3)
    width = max((high - low).real, *map(text_width, caption)) + 2 * _BORDER
    box = np.array(
        [middle - width / 2, -high.imag - _BORDER, width, high.imag - bottom + 2 * _BORDER]
    )
    x, y, across, down = (f"{each:.1f}" for each in box * _PIXELS_PER_CM)
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{across}" height="{down}" '
        f'viewBox="{x} {y} {across} {down}" font-family="serif" font-size="12" '
        f'text-anchor="middle">\n<title>{_escaped(caption[0])}</title>\n'
        f'<rect x="{x}" y="{y}" width="{across}" height="{down}" fill="white"/>\n'
    )
    for curve, is_bent in zip(figure.edges.curves.tolist(), figure.edges.is_bent, strict=True):
        yield _edge(curve, is_bent=is_bent, has_head=graph.is_directed)
    for vertex, color in enumerate(coloring.colors.tolist()):
        yield _vertex(figure, vertex, color, FILLS[coloring.hues[color]])
    for line, text in enumerate(caption, 1):
        yield _text(complex(middle, low.imag - _CAPTION_LINE * line), "caption", text) + "\n"
    yield "</svg>\n"


def _escaped(text: str) -> str:
    """Escape `text` for XML, replacing the two noncharacters that XML forbids."""
    return html.escape(re.sub("[\ufffe\uffff]", "\ufffd", text))


def _xy(place: complex) -> tuple[str, str]:
    """Convert a position in centimeters to SVG pixel coordinates, in which y points down."""
    return f"{place.real * _PIXELS_PER_CM + 0:.1f}", f"{0 - place.imag * _PIXELS_PER_CM:.1f}"


def _points(*places: complex) -> str:
    return " ".join(",".join(_xy(each)) for each in places)


def _text(center: complex, kind: str, first: str, *more: str, paint: str = "") -> str:
    """Return a <text> element of the CSS class `kind`, with its first line centered at `center`."""
    x, y = _xy(center - 0.1j)
    rest = "".join(f' <tspan x="{x}" dy="1.2em">{_escaped(line)}</tspan>' for line in more)
    return f'<text class="{kind}" x="{x}" y="{y}"{paint}>{_escaped(first)}{rest}</text>'


def _edge(curve: list[complex], *, is_bent: bool, has_head: bool) -> str:
    """Return the SVG for one edge, with an arrowhead if `has_head`."""
    start, *controls, end = curve
    route = f"C{_points(*controls, end)}" if is_bent else f"L{_points(end)}"
    line = f'<path class="edge" d="M{_points(start)} {route}" fill="none" stroke="black"/>\n'
    if not has_head:
        return line
    back = 0.2 * (controls[1] - end) / (abs(controls[1] - end) or 1)
    head = _points(end, end + back * (1 + 0.38j), end + back * 0.75, end + back * (1 - 0.38j))
    return f'{line}<polygon points="{head}"/>\n'


def _vertex(figure: Figure, vertex: int, color: int, fill: str) -> str:
    """Return the SVG group for one vertex: its circle or box, its name and its class label."""
    place, half = (
        complex(figure.outlines.places[vertex]),
        complex(figure.outlines.half_sizes[vertex]),
    )
    paint = f'fill="{fill}" stroke="black"/>'
    lines = figure.lines[vertex]
    rise = LINE_HEIGHT * len(lines) / 2
    if figure.labels:
        x, y = _xy(place)
        shape = f'<circle cx="{x}" cy="{y}" r="{half.real * _PIXELS_PER_CM:.1f}" {paint}'
        name_at, class_at = complex(figure.labels.places[vertex]), place
    else:
        (x, y), (width, height) = _xy(place - half.conjugate()), _xy(2 * half.conjugate())
        shape = f'<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="6" {paint}'
        name_at, class_at = place + 1j * rise, place - 1j * rise
    halo = _HALO if vertex in figure.crossed else ""
    texts = _text(name_at, "name", *lines, paint=halo) + _text(class_at, "class", f"C{color}")
    return f'<g class="vertex">{shape}{texts}</g>\n'
