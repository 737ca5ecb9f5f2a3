"""Write a coloring as one JSON object on one line, in pieces so that large graphs stream."""

import json
from collections.abc import Callable, Iterator

import numpy as np

from mdc.basics.progress import blocks
from mdc.basics.versions import FORMAT_VERSION
from mdc.colorings.array_text import NUMBERS, indices, vertex_formatter
from mdc.colorings.coloring import Coloring
from mdc.colorings.traits import traits_of
from mdc.graphs.digraph import rounded_positions
from mdc.graphs.shapes.shape import Shape

FIELDS = frozenset(
    {"format_version", "kind", "n", "orientation", "arcs", "algorithm", "valid", "verdict"}
    | {"chromatic_number", "lower_bound", "color_count", "vertices", "colors", "dominates"}
    | {"least", "positions", "rule", "edges", "pins", "lower_bound_with_pins"}
    | {"ignored_pins"}
)
"""Every field that `write_json` can write. The app uses this to recognize its own files."""


def _array(field: str, count: int, items: Callable[[range], str]) -> Iterator[str]:
    """Yield `, "field": [...]` in pieces. `items` formats the elements for a range of indices."""
    yield f', "{field}": ['
    for block in blocks(range(count), f"Writing {field}"):
        yield ("," if block.start else "") + items(block)
    yield "]"


def _opening(graph: Shape) -> Iterator[str]:
    """Yield the start of the object: version, kind, n, and the orientation, arcs or edges."""
    yield f'{{"format_version": {FORMAT_VERSION}, "kind": "{graph.kind}", "n": {graph.n}'
    if traits_of(graph).is_word:
        yield f', "orientation": "{graph.word}"'
        return
    names, ends = vertex_formatter(graph, json.dumps), np.column_stack(graph.arcs)

    def pairs(block: range) -> str:
        flat = ends[block.start : block.stop].ravel()
        return f"[{names.lists(np.full(len(block), 2), flat, ',', '],[')}]"

    if not graph.is_directed:
        yield f', "rule": "{graph.rule}"'
    yield from _array("arcs" if graph.is_directed else "edges", len(ends), pairs)


def _vertices(graph: Shape) -> Iterator[str]:
    names = vertex_formatter(graph, json.dumps)
    return _array("vertices", graph.n, lambda block: names.joined(indices(block), ","))


def write_json(coloring: Coloring) -> Iterator[str]:
    graph, colors, dominated = coloring.graph, coloring.colors, coloring.dominated
    yield from _opening(graph)
    yield f', "algorithm": "{coloring.algorithm}", "valid": {json.dumps(coloring.valid)}'
    yield f', "chromatic_number": {json.dumps(coloring.chromatic_number)}'
    if coloring.is_least:
        yield ', "least": true'
    if coloring.chromatic_number is None:
        yield f', "lower_bound": {coloring.lower_bound}'
    if coloring.chromatic_number is None or not coloring.is_ours or coloring.pinned:
        yield f', "color_count": {coloring.color_count}'
    for field, pins in (("pins", coloring.pinned), ("ignored_pins", coloring.ignored_pins)):
        if labels := {graph.text(vertex): label for vertex, label in pins.items()}:
            yield f', "{field}": {json.dumps(labels)}'
    if coloring.alternative and coloring.alternative.gap:
        yield f', "lower_bound_with_pins": {coloring.best_bounds[0]}'
    if not coloring.is_ours:
        yield f', "verdict": {json.dumps(str(coloring.verdict))}'
    yield from _vertices(graph)
    saves_positions = graph.is_arranged or not coloring.traits.is_connected
    if saves_positions and (points := rounded_positions(graph)):
        yield f', "positions": {json.dumps(points, separators=(",", ":"))}'
    yield from _array(
        "colors", graph.n, lambda block: NUMBERS.joined(colors[block.start : block.stop], ",")
    )
    yield from _array(
        "dominates",
        graph.n,
        lambda block: f"[{NUMBERS.lists(*dominated.block(block), ',', '],[')}]",
    )
    yield "}\n"
