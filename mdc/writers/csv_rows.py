"""Write a graph and its coloring as CSV, with one row per vertex."""

from collections.abc import Iterator

from mdc.basics.csv_names import CSV_HEADER, escape_name
from mdc.basics.progress import blocks
from mdc.basics.versions import FORMAT_VERSION
from mdc.colorings.array_text import NUMBERS, indices, vertex_formatter
from mdc.colorings.coloring import Coloring
from mdc.graphs.rules import Rule


def _quoted_if(text: str, marks: str) -> str:
    """Return `text` in CSV quotes if it contains any character of `marks`, else unchanged."""
    return '"' + text.replace('"', '""') + '"' if any(map(text.__contains__, marks)) else text


def _cell(text: str) -> str:
    return _quoted_if(text, ',"')


def csv_header(rule: Rule) -> str:
    return CSV_HEADER if rule.keeps_directions else CSV_HEADER.replace("\n", ",rule\n")


def csv_row_ending(rule: Rule, number: int) -> str:
    """Return the last cells of every CSV row of a graph, with the newline.

    They are its `number` in the file, the format version and, if undirected, its coloring rule.
    """
    return f",{number},{FORMAT_VERSION}" + ("\n" if rule.keeps_directions else f",{rule}\n")


def write_csv(coloring: Coloring, number: int = 1) -> Iterator[str]:
    """Yield the CSV of a coloring in pieces.

    `number` is the graph's position in the file, from 1. Only the first graph gets a header.
    """
    graph = coloring.graph
    names = vertex_formatter(graph, lambda name: _cell(escape_name(name)))
    listed_names = vertex_formatter(graph, lambda name: _quoted_if(escape_name(name), ' "'))
    ending = csv_row_ending(graph.rule, number)
    if number == 1:
        yield csv_header(graph.rule)
    for block in blocks(range(graph.n), "Writing"):
        targets = listed_names.lists(*graph.outgoing.block(block), " ", "\0").split("\0")
        columns = (
            names.each(indices(block)),
            NUMBERS.each(coloring.colors[block.start : block.stop]),
            NUMBERS.lists(*coloring.dominated.block(block), " ", "\0").split("\0"),
            targets if graph.names is None else map(_cell, targets),
        )
        yield ending.join(map(",".join, zip(*columns, strict=True))) + ending
