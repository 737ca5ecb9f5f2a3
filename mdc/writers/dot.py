"""Write a coloring as Graphviz DOT, with fixed vertex positions unless the graph is too large."""

from collections.abc import Iterator
from unicodedata import normalize

import numpy as np

from mdc.basics.limits import MAX_FIGURE_ARCS, MAX_FIGURE_ORDER
from mdc.basics.progress import blocks
from mdc.basics.wording import made_unique, printable
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure.fills import FILLS
from mdc.colorings.plain_text import heading, rule_line, verdict_line
from mdc.graphs.layout.arrangements import layout_of

_MAX_ROUTED_EDGES = 400
"""The most edges for which Graphviz is asked to route the edges around the vertices."""
_WIDE_CHARACTERS = "ABCDGHKMNOQRUVWXYmw@%&"


def _escaped(text: str) -> str:
    return printable(text).replace("\\", "\\\\").replace('"', '\\"')


def _label(*lines: str) -> str:
    """Return a quoted DOT label with the given lines."""
    # Escape "&", because Graphviz expands entities such as &lt; in a label.
    return '"' + "\\n".join(_escaped(line).replace("&", "&amp;") for line in lines) + '"'


def _inches(label: str) -> float:
    """Estimate the width of `label` in inches at 12 points, erring on the wide side."""
    return sum(0.11 if each.isascii() and each not in _WIDE_CHARACTERS else 0.17 for each in label)


def write_dot(coloring: Coloring) -> Iterator[str]:
    graph, hues = coloring.graph, coloring.hues
    caption = [
        heading(coloring),
        rule_line(coloring),
        "" if coloring.is_ours else verdict_line(coloring),
    ]
    # Escaping and Unicode normalization can make different names equal, so number duplicates.
    labels = made_unique(
        [normalize("NFC", each) for each in graph.labels(range(graph.n))], range(graph.n)
    )
    places, layout = None, layout_of(graph)
    settings = "" if graph.is_directed else "layout=neato;\n  splines=true;\n  edge [len=1.8];\n  "
    shape = "shape=ellipse, style=filled"
    if layout.takes_linear_time or (
        graph.n <= MAX_FIGURE_ORDER and len(graph.word) <= MAX_FIGURE_ARCS
    ):
        width = max(0.65, max(map(_inches, labels)) + 0.3)
        places = layout.places(graph, graph.n)
        # Long names in a layout with horizontal rows get flat ellipses instead of big circles.
        is_flat = not layout.takes_linear_time and width > 1 and not (places.imag % 1).any()
        height = 0.75 if is_flat else width
        # Graphviz is slow to route many edges around the vertices.
        is_routed = not layout.takes_linear_time and len(graph.word) <= _MAX_ROUTED_EDGES
        gap = 0.7 if is_routed else 0.45  # Routing needs room for the `esep` margin.
        places = np.asarray(places.real * (width + gap) + 1j * places.imag * (height + gap))
        settings = "layout=neato;\n  " + ('splines=true;\n  esep="+14";\n  ' if is_routed else "")
        outline = f"ellipse, height={height}" if is_flat else "circle"
        shape = f"shape={outline}, style=filled, fixedsize=true, width={width:.2f}"
    kind, sign = ("digraph", "->") if graph.is_directed else ("graph", "--")
    yield (
        f"{kind} coloring {{\n  {settings}label={_label(*filter(None, caption))};\n"
        f"  node [{shape}, fontsize=12];\n"
    )
    identifiers = [f'"{_escaped(label)}"' for label in labels]
    for block in blocks(range(graph.n), "Writing vertices"):
        for vertex in block:
            color = coloring.colors[vertex]
            place = (
                ""
                if places is None
                else f', pos="{places[vertex].real:.2f},{places[vertex].imag:.2f}!"'
            )
            yield (
                f"  {identifiers[vertex]} [label={_label(labels[vertex], f'C{color}')}, "
                f'fillcolor="{FILLS[hues[color]]}"{place}];\n'
            )
    tails, heads = graph.arcs
    for block in blocks(range(len(tails)), "Writing arcs"):
        yield "".join(
            f"  {identifiers[tails[arc]]} {sign} {identifiers[heads[arc]]};\n" for arc in block
        )
    yield "}\n"
