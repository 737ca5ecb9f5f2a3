"""Graphs as Python holds them: pairs, dicts of neighbors, matrices, and NetworkX graphs.

Literals and JSON are parsed to the same values, and come here too.
"""

from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from itertools import chain
from typing import Any

import numpy as np

from mdc.basics.errors import InputError, Reading
from mdc.basics.limits import check_vertex_count
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.entries import Entry, Hints, ambiguous
from mdc.readers.notation.degrees import read_degrees
from mdc.readers.tables.headers import ArcColumns, named_columns
from mdc.readers.tables.matrices import (
    arcs_of_matrix,
    are_plain_arcs,
    as_entries,
    is_adjacency,
    settle,
)

_LISTS = (list, tuple, Set, range, np.ndarray)
_UNDIRECTED_VIEWS = ("EdgeView", "EdgeDataView", "MultiEdgeView", "MultiEdgeDataView")


def from_object(graph: Any, hints: Hints) -> Entry:
    if hasattr(graph, "is_directed") and hasattr(graph, "adj"):
        check_vertex_count(len(graph))
        arcs = ArcList.from_ends(list(chain.from_iterable(graph.edges())), graph)
        return Entry(arcs, undirected="" if graph.is_directed() else "this NetworkX graph")
    if hasattr(graph, "tocoo"):
        return Entry(_from_sparse(graph))
    try:
        # NetworkX's `edges` is both a mapping and a set.
        if isinstance(graph, Mapping) and not isinstance(graph, Set):
            return Entry(from_neighbors(graph))
        if isinstance(graph, np.ndarray) and graph.ndim == 2 and graph.shape[1] > 3:
            return Entry(from_rows(graph, hints))
        if type(graph).__name__ in _UNDIRECTED_VIEWS:
            return Entry(from_pairs(graph), undirected="the edge list of this NetworkX graph")
        items = graph.tolist() if hasattr(graph, "tolist") else list(graph)
        if set(map(type, items)) == {int} and not isinstance(graph, Set):
            return read_degrees(str(items), hints)
        if {str, bytes} & set(map(type, items)):
            raise TypeError
        return Entry(from_pairs(items) if isinstance(graph, Set) else from_rows(items, hints))
    except (TypeError, LookupError):
        kinds = "a word, (tail, head) pairs, a dict of neighbors, a matrix or a NetworkX DiGraph"
        raise InputError(f"expected {kinds}, not this {type(graph).__name__}") from None


def _from_sparse(matrix: Any) -> ArcList:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix is square, and this has the shape {matrix.shape}")
    check_vertex_count(matrix.shape[0])
    tails, heads = matrix.tocsr().nonzero()
    ends = np.column_stack((tails, heads)).ravel().tolist()
    return ArcList.from_ends(ends, range(matrix.shape[0]))


def from_pairs(pairs: Iterable[Sequence[Any]], vertices: Iterable[Hashable] = ()) -> ArcList:
    """Items after the first two are ignored."""
    return ArcList.from_ends([end for pair in pairs for end in (pair[0], pair[1])], vertices)


def from_neighbors(neighbors: Mapping[Any, Any]) -> ArcList:
    if arcs := _by_columns(neighbors):
        return from_pairs(arcs)
    if _is_a_matrix(neighbors):
        neighbors = {tail: [head for head in row if row[head]] for tail, row in neighbors.items()}
    ends: list[Hashable] = []
    for tail, heads in neighbors.items():
        if not isinstance(heads, (*_LISTS, Mapping)):
            cause = f"expected a list of the out-neighbors of {quoted(tail)}, not {quoted(heads)}"
            raise InputError(cause)
        for head in heads:
            if isinstance(head, list | dict) or (
                isinstance(head, tuple) and type(tail) is not tuple and head not in neighbors
            ):
                cause = f"{quoted(head)} among the out-neighbors of {quoted(tail)} is no vertex"
                raise InputError(f"{cause}: list the neighbors without their weights")
            ends += tail, head
    return ArcList.from_ends(ends, neighbors)


def _by_columns(table: Mapping[Any, Any]) -> list[tuple[Any, Any]]:
    """The arcs of a table that is stored column by column, as pandas does it."""
    if not 2 <= len(table) <= 20 or not all(
        isinstance(each, (list, tuple, np.ndarray, Mapping)) for each in table.values()
    ):
        return []
    titles = list(map(str, table))
    columns = [
        list(each.values() if isinstance(each, Mapping) else each) for each in table.values()
    ]
    cells = [cell for column in columns for cell in column]
    if len(set(map(len, columns))) > 1 or any(
        isinstance(cell, dict) or str(cell) in titles for cell in cells
    ):
        return []
    are_numbers = not any(isinstance(cell, str) for cell in cells)
    layout = named_columns(titles) or (
        ArcColumns() if are_numbers and titles[:2] in (["u", "v"], ["i", "j"]) else None
    )
    return list(zip(columns[layout.tail], columns[layout.head], strict=True)) if layout else []


def _is_a_matrix(rows: Mapping[Any, Any]) -> bool:
    """Every row has a number for every vertex, itself too."""
    return all(
        isinstance(row, Mapping)
        and row.keys() == rows.keys()
        and all(isinstance(entry, int | float) for entry in row.values())
        for row in rows.values()
    )


def from_rows(rows: Any, hints: Hints) -> ArcList:
    """A list of lists is pairs, perhaps with weights, or else a matrix."""
    if hints.format == "adjacency":
        return from_neighbors(dict(enumerate(rows)))
    if hints.format == "arcs" or not len(rows):
        return from_pairs(rows)
    numbers = as_entries(rows) if len(rows[0]) == len(rows) or hints.format == "matrix" else None
    if hints.format == "matrix" or (numbers is not None and is_adjacency(numbers)):
        is_plain = numbers is not None and are_plain_arcs(rows)
        # Python's users write arcs with weights as tuples, and matrices as lists.
        if is_plain and hints.format is None and isinstance(rows[0], tuple):
            return from_pairs(rows)
        if is_plain and hints.format is None and len(rows) > 2:
            raise settle(None)
        return arcs_of_matrix(numbers, range(len(rows)))
    _check_for_other_readings(rows)
    return from_pairs(rows)


def _check_for_other_readings(rows: Any) -> None:
    if isinstance(rows[0], tuple) or (lengths := set(map(len, rows))) == {2}:
        return
    items = set(map(str, chain.from_iterable(rows)))
    if len(lengths) == 1 and len(rows[0]) > 3 and items <= {"0", "1", "0.0", "1.0"}:
        arcs_of_matrix(as_entries(rows), range(len(rows)))  # Says that it is not square.
    if len(lengths) > 1 and items <= set(map(str, range(len(rows) + 1))):
        why = "lists of unequal length may be the out-neighbors of each vertex in turn"
        raise ambiguous(
            why, Reading("out-neighbors, from vertex 0", "adjacency"), fix="write them as a dict"
        )
    are_numbers = all(map(str.isdecimal, items))
    if (
        len(rows) == 2
        and lengths == {len(rows[0])}
        and len(rows[0]) > 3
        and (are_numbers or set(map(str, rows[0][2:])) & set(map(str, rows[1])))
    ):
        why = "these two lists may hold all tails and all heads, or an arc each with more cells"
        raise ambiguous(
            why, Reading("an arc each", "arcs"), fix="give pairs, as zip(tails, heads) does"
        )
    could_be_neighbors = all(
        len({str(at), *map(str, row)}) > len(row) for at, row in enumerate(rows)
    )
    if could_be_neighbors and min(lengths) > 2 and items <= set(map(str, range(len(rows)))):
        why = "these lists may be arcs with weights, or the out-neighbors of each vertex in turn"
        readings = Reading("arcs with weights", "arcs"), Reading("out-neighbors", "adjacency")
        raise ambiguous(why, *readings)
