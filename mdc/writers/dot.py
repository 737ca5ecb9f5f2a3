"""Graphviz DOT. The vertices of a path, cycle or tree are pinned to their places."""

from collections.abc import Iterator
from unicodedata import normalize

from mdc.basics.progress import blocks
from mdc.basics.wording import distinct, printable
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure_hues import FILLS
from mdc.colorings.plain_text import heading, rule_line, verdict_line

_BROAD = "ABCDGHKMNOQRUVWXYmw@%&"


def _escaped(text: str) -> str:
    return printable(text).replace("\\", "\\\\").replace('"', '\\"')


def _label(*lines: str) -> str:
    # Graphviz expands entities such as &lt; in a label.
    return '"' + "\\n".join(_escaped(line).replace("&", "&amp;") for line in lines) + '"'


def _inches(label: str) -> float:
    """Its width at 12 points, or a little more."""
    return sum(0.11 if each.isascii() and each not in _BROAD else 0.17 for each in label)


def write_dot(coloring: Coloring) -> Iterator[str]:
    graph, hues = coloring.graph, coloring.hues
    caption = [
        heading(coloring),
        rule_line(coloring),
        "" if coloring.is_ours else verdict_line(coloring),
    ]
    # Escapes and the two spellings of an accent can make different names read alike.
    labels = distinct(
        [normalize("NFC", each) for each in graph.labels(range(graph.n))], range(graph.n)
    )
    places = None
    settings = "" if graph.is_directed else "layout=neato;\n  splines=true;\n  edge [len=1.8];\n  "
    shape = "shape=ellipse, style=filled"
    if not coloring.traits.layout.is_free:
        diameter = max(0.65, max(map(_inches, labels)) + 0.3)
        # The leaves of a tree stand 0.8 units apart.
        unit = max(diameter + 0.45, (diameter + 0.2) / 0.8)
        places, settings = coloring.traits.layout.places(graph, graph.n) * unit, "layout=neato;\n  "
        shape = f"shape=circle, style=filled, fixedsize=true, width={diameter:.2f}"
    kind, sign = ("digraph", "->") if graph.is_directed else ("graph", "--")
    yield (
        f"{kind} coloring {{\n  {settings}label={_label(*filter(None, caption))};\n"
        f"  node [{shape}, fontsize=12];\n"
    )
    identifiers = [f'"{_escaped(label)}"' for label in labels]
    for block in blocks(range(graph.n), "Writing vertices"):
        for vertex in block:
            color = coloring.colors[vertex]
            place = "" if places is None else ', pos="{:.2f},{:.2f}!"'.format(*places[vertex])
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
