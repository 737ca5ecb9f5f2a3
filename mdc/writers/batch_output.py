"""Fast writers of text, JSON and CSV for a whole batch of colored graphs.

The output must be identical to what the ordinary writers produce for each graph.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import islice, product

import numpy as np

from mdc.basics.arrays import Bools
from mdc.basics.versions import FORMAT_VERSION
from mdc.colorings.colored_batch import ColoredBatch
from mdc.writers.csv_rows import csv_header, csv_row_ending


@lru_cache(maxsize=1 << 16)
def _format_set(members: int, separator: str) -> str:
    """Return the indices of the set bits in `members`, joined by `separator`."""
    return separator.join(str(at) for at in range(members.bit_length()) if members >> at & 1)


def _sets(has: Bools, separator: str) -> list[list[str]]:
    """Return, for each graph g and row r, the indices where `has[g, r]` is true, as one string."""
    words = has @ (1 << np.arange(has.shape[2]))
    return [[_format_set(word, separator) for word in row] for row in words.tolist()]


@lru_cache(maxsize=8)
def _format_pairs(n: int, template: str) -> list[str]:
    """Return `template` filled in with every vertex pair (u, v), at index u * n + v."""
    return [template % pair for pair in product(range(n), repeat=2)]


def _arcs(batch: ColoredBatch, template: str, separator: str) -> list[str]:
    """Return one string per graph: its arcs formatted by `template` and joined by `separator`."""
    flat = batch.has_arc.reshape(len(batch.colors), -1)
    spelled = map(_format_pairs(batch.n, template).__getitem__, flat.nonzero()[1].tolist())
    return [separator.join(islice(spelled, count)) for count in flat.sum(1).tolist()]


def _as_text(batch: ColoredBatch, first: int) -> Iterator[str]:
    rule, n = batch.rule, batch.n
    heading = f"{batch.kind}, n = {n}, {rule.text_symbol}"
    opening = f"vertices: {_format_set((1 << n) - 1, ', ')}\n"
    opening = f"{opening}arcs:" if rule.keeps_directions else f"rule: {rule}\n{opening}edges:"
    arcs = _arcs(batch, " %d -> %d" if rule.keeps_directions else " %d -- %d", ",")
    classes = _sets(np.arange(batch.dominates.shape[2])[:, None] == batch.colors[:, None], ", ")
    for at, number in enumerate(batch.numbers):
        gap = "\n" if first + at > 1 else ""
        sets = "".join([f"C{color} = {{{classes[at][color]}}}\n" for color in range(number)])
        yield f"{gap}{heading} = {number}\n{opening}{arcs[at]}\n{sets}"


def _as_json(batch: ColoredBatch, first: int) -> Iterator[str]:
    links = '"arcs"' if batch.rule.keeps_directions else f'"rule": "{batch.rule}", "edges"'
    opening = f'{{"format_version": {FORMAT_VERSION}, "kind": "{batch.kind}", "n": {batch.n}'
    vertices = ",".join(f'"{vertex}"' for vertex in range(batch.n))
    for arcs, number, colors, dominated in zip(
        _arcs(batch, '["%d","%d"]', ","),
        batch.numbers,
        batch.colors.tolist(),
        _sets(batch.dominates, ","),
        strict=True,
    ):
        yield (
            f'{opening}, {links}: [{arcs}], "algorithm": "minimum", "valid": true, '
            f'"chromatic_number": {number}, "vertices": [{vertices}], '
            f'"colors": [{",".join(map(str, colors))}], '
            f'"dominates": [[{"],[".join(dominated)}]]}}\n'
        )


def _as_csv(batch: ColoredBatch, first: int) -> Iterator[str]:
    has_arc = batch.has_arc
    if batch.rule.keeps_directions:
        targets = _sets(has_arc, " ")
    else:  # Each edge is stored once, so list a vertex's out-neighbors and then its in-neighbors.
        both = zip(_sets(has_arc, " "), _sets(has_arc.transpose(0, 2, 1), " "), strict=True)
        targets = [[f"{a} {b}".strip() for a, b in zip(*each, strict=True)] for each in both]
    if first == 1:
        yield csv_header(batch.rule)
    graphs = zip(batch.colors.tolist(), _sets(batch.dominates, " "), targets, strict=True)
    for number, columns in enumerate(graphs, first):
        ending, rows = csv_row_ending(batch.rule, number), enumerate(zip(*columns, strict=True))
        yield "".join(
            [f"{v},{color},{dominated},{out}{ending}" for v, (color, dominated, out) in rows]
        )


BATCH_WRITERS: dict[str, Callable[[ColoredBatch, int], Iterator[str]]] = {
    "text": _as_text,
    "json": _as_json,
    "csv": _as_csv,
}
"""The batch writer for each format. Its second argument is the position of the batch's first graph
in the output file, counted from 1.
"""
