"""A TikZ figure and the classes as LaTeX sets. It needs only \\usepackage{tikz}."""

from collections.abc import Iterator

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_TIKZ_FIGURE
from mdc.basics.progress import report
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure_hues import FILLS
from mdc.colorings.plain_text import verdict_line
from mdc.graphs.layout import Points
from mdc.writers.latex import latex_name, latex_text

_WIDTH, _HEIGHT, _STEP = 10.0, 16.0, 1.25  # In centimeters; a text block is a little larger.
_ROWS_A_PICTURE = 10
_CORNERS = {45: "south west", 135: "south east", 225: "north east", 315: "north west"}
_BENDS, _CLEARANCE = (0, 12, -12, 20, -20, 30, -30, 42, -42, 55, -55), 0.55


def write_tikz(coloring: Coloring) -> Iterator[str]:
    graph, layout = coloring.graph, coloring.traits.layout
    if not layout.winds and graph.n > MAX_TIKZ_FIGURE:
        limit = f"the limit for a {graph.kind} in TikZ is {MAX_TIKZ_FIGURE:,} vertices"
        raise InputError(f"{graph.n:,} vertices do not fit a page: {limit}; use DOT")
    labels = graph.labels(range(graph.n))
    names = list(map(latex_name, labels))
    step = min(max(_STEP, 0.2 * max(map(len, labels)) + 0.3), _WIDTH / 2)
    per_row = int(_WIDTH / step) + 1
    places = layout.places(graph, per_row)
    is_in_rows = not layout.is_round and bool((places[:, 1] % 1 == 0).all())
    step = max(step, 1.7) if layout.is_free else step  # Arcs must pass between the vertices.
    places = places * (step, 1.5 if is_in_rows else step)
    hues, arcs = coloring.hues, np.column_stack(graph.arcs)

    yield "% Needs \\usepackage{tikz}.\n"
    # A long path takes several pictures, so that pages can break; each repeats the last vertex.
    per_picture = per_row * _ROWS_A_PICTURE if layout.winds else graph.n
    for start in range(0, graph.n, per_picture):
        report("Writing", start / graph.n)
        vertices = range(max(start - 1, 0), min(start + per_picture, graph.n))
        own_arcs = arcs[vertices.start : vertices.stop - 1] if layout.winds else arcs
        yield from _picture(coloring, vertices, own_arcs, places, names, hues)

    (lower, upper), symbol = coloring.solution.bounds, graph.rule.latex
    known = f"{symbol} = {upper}" if lower == upper else f"{lower} \\le {symbol} \\le {upper}"
    yield f"{{\\raggedright ${known}$"
    if not coloring.is_ours:
        yield f". {latex_text(verdict_line(coloring))}"
    for color in coloring.used:
        members = [names[vertex] for vertex in coloring.members[color]]
        rows = (",\\allowbreak ".join(members[at : at + 6]) for at in range(0, len(members), 6))
        separator = ";\\par" if color % 100 == 0 or color == coloring.used[0] else ","
        yield f"{separator}\n$C_{{{color}}} = \\{{" + ",\\allowbreak\n  ".join(rows) + "\\}$"
    yield ".\\par}\n"


def _picture(
    coloring: Coloring, vertices: range, arcs: Ints, places: Points, names: list[str], hues: Ints
) -> Iterator[str]:
    shown = places[vertices.start : vertices.stop]
    corner, (width, height) = shown.min(axis=0), np.ptp(shown, axis=0)
    scale = min(1.0, _WIDTH / max(width, 1), _HEIGHT / max(height, 1))
    yield (
        "\\noindent\\begin{tikzpicture}[>=stealth, "
        f"line width={0.6 * scale**0.5:.2f}pt,\n"
        "  vertex/.style={circle, draw, inner sep=1pt, minimum size=7.5mm, font=\\small,\n"
        f"    scale={scale:.4f}}},\n"
        f"  name tag/.style={{inner sep=1.5pt, font=\\small, scale={scale:.4f}}}]\n"
    )
    for hue in sorted({int(hues[coloring.colors[vertex]]) for vertex in vertices}):
        red, green, blue = bytes.fromhex(FILLS[hue][1:])
        yield f"  \\definecolor{{mdc{hue}}}{{RGB}}{{{red},{green},{blue}}}\n"
    for vertex in vertices:
        color, (x, y) = coloring.colors[vertex], (places[vertex] - corner) * scale
        angle = _label_angle(coloring, vertex, places)
        anchor = _CORNERS.get(angle, (angle + 180) % 360)
        yield (
            f"  \\node[vertex, fill=mdc{hues[color]}] (v{vertex + 1}) at ({x:.3f},{y:.3f}) "
            f"{{$C_{{{color}}}$}};\n"
            f"  \\node[name tag, anchor={anchor}] at (v{vertex + 1}.{angle}) "
            f"{{${names[vertex]}$}};\n"
        )
    for tail, head in arcs.tolist():
        bend = _bend(coloring, tail, head, places) if coloring.traits.layout.is_free else 0
        route = f"to[bend left={bend}]" if bend else "--"
        tip = "[->]" if coloring.graph.is_directed else ""
        yield f"  \\draw{tip} (v{tail + 1}) {route} (v{head + 1});\n"
    yield "\\end{tikzpicture}\\par\\medskip\n"


def _bend(coloring: Coloring, tail: int, head: int, places: Points) -> int:
    """The least angle that takes an arc clear of the other vertices, and of its opposite."""
    graph, points = coloring.graph, places @ np.array([1, 1j])
    is_opposed = graph.is_directed and tail in graph.out_neighbors(head)
    angles = np.array(_BENDS[1::2] if is_opposed else _BENDS)
    span = points[head] - points[tail]
    others = (np.delete(points, [tail, head]) - points[tail]) / span
    along, aside = (
        each[(others.real > 0) & (others.real < 1)] for each in (others.real, others.imag)
    )
    # TikZ's curve rises to 0.29 sin(angle) of its span, and is close to a parabola.
    heights = 1.17 * np.sin(np.radians(angles))[:, None] * along * (1 - along)
    clearances = (np.abs(heights - aside) * abs(span)).min(axis=1, initial=_CLEARANCE)
    return int(angles[(clearances - np.abs(angles) / 400).argmax()])


def _label_angle(coloring: Coloring, vertex: int, places: Points) -> int:
    """The direction from a vertex that is furthest from its arcs, above if that is as good."""
    graph = coloring.graph
    neighbors = np.concatenate((graph.out_neighbors(vertex), graph.in_neighbors(vertex)))
    across, up = (places[neighbors] - places[vertex]).T
    is_crowded = coloring.traits.layout.is_free and len(graph.label(vertex)) > 3
    choices = np.array([90, 270, *(() if is_crowded else (0, 180)), 45, 135, 225, 315])
    if coloring.traits.layout.is_round:
        return round(90 - 360 * vertex / graph.n) % 360
    gaps = np.abs((choices[:, None] - np.degrees(np.arctan2(up, across)) + 180) % 360 - 180)
    return int(choices[np.minimum(gaps.min(axis=1, initial=180), 89).argmax()])
