"""Format a coloring or a graph as plain text, for reading and pasting."""

import json
import re
from collections.abc import Iterator
from unicodedata import is_normalized

import numpy as np

from mdc.basics.progress import blocks
from mdc.basics.versions import FORMAT_VERSION
from mdc.basics.wording import counted
from mdc.colorings.array_text import vertex_formatter
from mdc.colorings.indexed import IndexedColoring
from mdc.colorings.traits import traits_of
from mdc.colorings.verdict import bounds_text
from mdc.graphs.shapes.shape import Shape

_PLAIN_NAME = re.compile(r"\w(?:[\w'+*]|[-.](?=\w))*")


def arrow_name(name: str) -> str:
    """Return a vertex name as written in `a -> b` or `{a, b}`, JSON-quoted if it needs quoting."""
    # The readers normalize text to NFC, so a name in any other form must be escaped.
    is_composed = is_normalized("NFC", name)
    if is_composed and _PLAIN_NAME.fullmatch(name):
        return name
    return json.dumps(name, ensure_ascii=not (is_composed and name.isprintable()))


def arrow_notation(graph: Shape, separator: str = ", ") -> Iterator[str]:
    """Yield the arcs in arrow notation, such as `a -> b <- c`, which can be read back as input.

    Paths, cycles and trees are written as runs of linked arcs like that one, and other graphs one
    arc at a time. `separator` goes between the runs or arcs.
    """
    formatter = vertex_formatter(graph, arrow_name)
    near, far = graph.edges
    if not traits_of(graph).is_connected:
        sign = " -> " if graph.is_directed else " -- "
        ends = np.column_stack(graph.arcs)
        for block in blocks(range(len(ends)), "Writing"):
            pairs = np.full(len(block), 2), ends[block.start : block.stop].ravel()
            yield (separator if block.start else "") + formatter.lists(*pairs, sign, separator)
        return
    previous = 0
    yield arrow_name(graph.text(0))
    for block in blocks(range(len(graph.word)), "Writing"):
        arcs = slice(block.start, block.stop)
        pieces = []
        for start, end, letter, start_name, end_name in zip(
            near[arcs].tolist(),
            far[arcs].tolist(),
            graph.word[arcs],
            formatter.each(near[arcs]),
            formatter.each(far[arcs]),
            strict=True,
        ):
            restart = "" if start == previous else separator + start_name
            pieces.append(f"{restart} {'->' if letter == '>' else '<-'} {end_name}")
            previous = end
        yield "".join(pieces)


def orientation(graph: Shape) -> str:
    """Return the graph without its coloring, in the simplest text that can be read back.

    That is a string of directions such as `<><>`, arrows such as `a -> b`, adjacency lists or JSON.
    """
    if traits_of(graph).is_word:
        return graph.word
    if len(np.unique(graph.arcs)) == graph.n:
        return "".join(arrow_notation(graph))
    texts = graph.texts
    if not graph.is_directed:
        edges = [[texts[end] for end in edge] for edge in np.column_stack(graph.arcs).tolist()]
        record = {"format_version": FORMAT_VERSION, "rule": graph.rule.name}
        return json.dumps(record | {"vertices": texts, "edges": edges})
    heads = [[texts[head] for head in graph.out_neighbors(tail)] for tail in range(graph.n)]
    if all(text.isascii() and text.isalnum() and len(text) < 4 for text in texts):
        return "\n".join(
            " ".join([f"{tail}:", *row]) for tail, row in zip(texts, heads, strict=True)
        )
    arcs = [[tail, head] for tail, row in zip(texts, heads, strict=True) for head in row]
    return json.dumps({"vertices": texts, "arcs": arcs})


def heading(coloring: IndexedColoring, *, is_text_format: bool = False) -> str:
    """Return a title such as "path, n = 5, χd = 3".

    With `is_text_format`, χtd is written as χd, as the `text` output format requires.
    """
    rule = coloring.graph.rule
    known = bounds_text(
        coloring.solution.bounds, rule.text_symbol if is_text_format else rule.symbol
    )
    return f"{coloring.kind}, n = {coloring.graph.n}, {coloring.pin_clause}{known}"


def rule_line(coloring: IndexedColoring) -> str:
    """Return a line such as "rule: total" for an undirected graph, or "" for a digraph."""
    return "" if coloring.graph.is_directed else f"rule: {coloring.rule}"


def pins_line(coloring: IndexedColoring) -> str:
    """Return a line such as "pins: v3=0, v5=alone"."""
    texts, pins = coloring.graph.text, coloring.pinned
    pairs = (f"{arrow_name(texts(v))}={arrow_name(str(label))}" for v, label in pins.items())
    return f"pins: {', '.join(pairs)}"


def verdict_line(coloring: IndexedColoring) -> str:
    """Return a sentence on whether a coloring by the user or the paper's Algorithm 1 is valid."""
    subject = "The given coloring" if coloring.trace is None else "Algorithm 1 as printed"
    return f"{subject} is {coloring.verdict}"


def least_line(coloring: IndexedColoring) -> str:
    """Return a sentence saying that the χd or bounds shown are for the best of all orientations."""
    if coloring.solution.is_proved:
        return "No orientation of this graph has a smaller χd."
    return "These bounds hold for the least χd of any orientation."


def full_text(coloring: IndexedColoring) -> Iterator[str]:
    """Yield the pieces of the `text` format: the heading, the graph and every color class."""
    graph = coloring.graph
    yield heading(coloring, is_text_format=True) + "\n"
    if coloring.traits.is_word:
        yield f"orientation: {graph.word}".rstrip() + "\n"
    if rule := rule_line(coloring):
        yield rule + "\n"
    formatter = vertex_formatter(graph, arrow_name)
    if not coloring.traits.is_connected:
        yield f"vertices: {formatter.joined(np.arange(graph.n), ', ')}\n"
    if not coloring.traits.is_word or graph.names is not None:
        yield "arcs:" if graph.is_directed else "edges:"
        if coloring.traits.is_connected or graph.word:
            yield " "
        yield from arrow_notation(graph)
        yield "\n"
    for block in blocks(range(coloring.used[-1] + 1), "Writing"):
        sets = formatter.lists(*coloring.members.block(block), ", ", "\0").split("\0")
        yield "".join([f"C{c} = {{{each}}}\n" for c, each in zip(block, sets, strict=True) if each])
    if coloring.pinned:
        yield pins_line(coloring) + "\n"
    if coloring.is_least:
        yield least_line(coloring) + "\n"
    if not coloring.is_ours:
        yield verdict_line(coloring) + "\n"


def number_text(coloring: IndexedColoring) -> Iterator[str]:
    """Yield the `number` format: χd or the fewest colors with the pins, or else "lower..upper"."""
    lower, upper = coloring.best_bounds
    yield f"{upper}\n" if lower == upper else f"{lower}..{upper}\n"


def summary(coloring: IndexedColoring) -> str:
    """Return the full text for a small graph, or the heading and first classes of a large one."""
    graph, shown = coloring.graph, 10
    if graph.n <= 200:
        return "".join(full_text(coloring))
    lines = [heading(coloring, is_text_format=True), *filter(None, [rule_line(coloring)])]
    if coloring.traits.is_word:
        lines.append(f"orientation: {graph.word[:50]}… ({counted(len(graph.word), 'arc')})")
    colors = coloring.used[:shown]
    lines += (f"C{color} = {coloring.index.as_set(color, 70)}" for color in colors)
    if coloring.color_count > shown:
        lines.append(f"… and {counted(coloring.color_count - shown, 'more class', 'more classes')}")
    if not coloring.is_ours:
        lines.append(verdict_line(coloring))
    return "".join(line + "\n" for line in lines)
