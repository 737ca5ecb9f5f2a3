"""Write a coloring as a TikZ figure and LaTeX sets, needing no LaTeX package but `tikz`."""

from collections.abc import Iterator

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.progress import report
from mdc.basics.wording import quoted_if_ambiguous
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure.fills import FILLS
from mdc.colorings.figure.geometry import (
    PAGE_HEIGHT,
    PAGE_WIDTH,
    Figure,
    check_fits_a_figure,
    figure_name,
    figure_of,
    row_length,
)
from mdc.colorings.plain_text import verdict_line
from mdc.graphs.layout.arrangements import layout_of
from mdc.writers.latex import latex_name, latex_text

_ROWS_PER_PICTURE = 10
_SMALLEST_EDITABLE = 0.15
"""The smallest scale at which edges refer to their end nodes by name, which eases later editing.

Below it, TeX fails to compute the borders of the nodes, so edges are given by coordinates.
"""


def write_tikz(coloring: Coloring) -> Iterator[str]:
    graph, layout = coloring.graph, layout_of(coloring.graph)
    if not layout.wraps_in_rows:
        check_fits_a_figure(graph, "TikZ")
    labels = graph.labels(range(graph.n))
    names, arcs = list(map(figure_name, labels)), np.column_stack(graph.arcs)
    places = layout.places(graph, per_row := row_length(names))
    yield "% Needs \\usepackage{tikz}.\n"
    # A long path is split into several pictures so that pages can break. Each picture starts with
    # the last vertex of the previous one.
    is_paged = layout.wraps_in_rows and layout.own_places(graph, per_row) is None
    per_picture = per_row * _ROWS_PER_PICTURE if is_paged else graph.n
    for start in range(0, graph.n, per_picture):
        report("Writing", start / graph.n)
        shown = slice(max(start - 1, 0), min(start + per_picture, graph.n))
        own = arcs[shown.start : shown.stop - 1] if is_paged else arcs
        figure = figure_of(
            places[shown],
            own - shown.start,
            names[shown],
            coloring.used[-1],
            is_directed=graph.is_directed,
        )
        yield from _picture(coloring, figure, shown, own)
    yield from _classes(coloring, labels)


def _classes(coloring: Coloring, labels: list[str]) -> Iterator[str]:
    """Yield a LaTeX paragraph with χd or its bounds, and each color class as a set."""
    (lower, upper), symbol = coloring.solution.bounds, coloring.graph.rule.latex
    known = f"{symbol} = {upper}" if lower == upper else f"{lower} \\le {symbol} \\le {upper}"
    yield f"{{\\raggedright ${known}$"
    if not coloring.is_ours:
        yield f". {latex_text(verdict_line(coloring))}"
    for color in coloring.used:
        members = [_member(labels[vertex]) for vertex in coloring.members[color]]
        rows = (",\\allowbreak ".join(members[at : at + 6]) for at in range(0, len(members), 6))
        separator = ";\\par" if color % 100 == 0 or color == coloring.used[0] else ","
        yield f"{separator}\n$C_{{{color}}} = \\{{" + ",\\allowbreak\n  ".join(rows) + "\\}$"
    yield ".\\par}\n"


def _member(label: str) -> str:
    """Return a vertex name as LaTeX for use in a set, quoted if it holds a comma or the like."""
    name = latex_name(label := figure_name(label))
    return latex_name(quoted_if_ambiguous(label)) if name.startswith("\\mbox") else name


def _picture(coloring: Coloring, figure: Figure, shown: slice, arcs: Ints) -> Iterator[str]:
    """Yield one `tikzpicture` of the vertices in `shown` and of `arcs`, scaled to fit the page."""
    (low, high), colors = figure.corners, coloring.colors[shown]
    scale = min(1.0, PAGE_WIDTH / (high - low).real, PAGE_HEIGHT / (high - low).imag)

    def point(place: complex) -> str:
        return f"({(place - low).real * scale:.3f},{(place - low).imag * scale:.3f})"

    def small(text: str) -> str:
        return text if scale == 1 else f"\\scalebox{{{scale:.4f}}}{{{text}}}"

    height = f"{2 * figure.outlines.half_sizes.imag[0] * scale:.3f}cm"
    shape = f"circle, minimum size={height}"
    if not figure.labels:
        shape = f"rounded corners={3 * scale:.2f}pt, minimum height={height}"
    yield (
        f"\\noindent\\begin{{tikzpicture}}[>=stealth, line width={0.6 * scale**0.6:.2f}pt, "
        f"font=\\footnotesize, inner sep=0pt,\n  vertex/.style={{draw, {shape}}}]\n"
        f"  \\useasboundingbox {point(low)} rectangle {point(high)};\n"
    )
    for fill in np.unique(coloring.hues[colors]).tolist():
        red, green, blue = bytes.fromhex(FILLS[fill][1:])
        yield f"  \\definecolor{{mdc{fill}}}{{RGB}}{{{red},{green},{blue}}}\n"
    over_edges = []
    for at, (color, place) in enumerate(zip(colors.tolist(), figure.outlines.places, strict=True)):
        style, text = f"vertex, fill=mdc{coloring.hues[color]}", f"$C_{{{color}}}$"
        lines = [f"${latex_name(line)}$" for line in figure.lines[at]]
        if not figure.labels:
            style += f", minimum width={2 * figure.outlines.half_sizes.real[at] * scale:.3f}cm"
            text = "\\shortstack{" + "\\\\".join(f"{{{line}}}" for line in [*lines, text]) + "}"
        yield f"  \\node[{style}] (v{shown.start + at + 1}) at {point(place)} {{{small(text)}}};\n"
        if figure.labels:
            label = f"at {point(figure.labels.places[at])} {{{small(lines[0])}}};\n"
            if at in figure.crossed:
                over_edges.append(f"  \\node[fill=white, inner sep={0.5 * scale:.2f}pt] {label}")
            else:
                yield f"  \\node {label}"
    tip = "[->]" if coloring.graph.is_directed else ""
    for ends, curve, is_bent in zip(
        arcs.tolist(), figure.edges.curves, figure.edges.is_bent, strict=True
    ):
        tail, head = (f"(v{end + 1})" for end in ends)
        if scale < _SMALLEST_EDITABLE:
            tail, head = point(curve[0]), point(curve[3])
        route = f".. controls {point(curve[1])} and {point(curve[2])} .." if is_bent else "--"
        yield f"  \\draw{tip} {tail} {route} {head};\n"
    yield from over_edges
    yield "\\end{tikzpicture}\\par\\medskip\n"
