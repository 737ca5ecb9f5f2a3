"""Graphs as Python holds them: pairs, dicts of neighbors and matrices.

Literals and JSON are parsed to the same values, and come here too.
"""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Set, ValuesView
from itertools import chain
from typing import Any

import numpy as np

from mdc.basics.advice.remedies import Reading
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.data_frames import from_nested
from mdc.readers.entries import Entry, Hints, ambiguous
from mdc.readers.libraries import reader_for
from mdc.readers.notation.degrees import read_degrees
from mdc.readers.tables.matrices import (
    BITS,
    arcs_of_matrix,
    are_plain_arcs,
    as_entries,
    check_signs,
    could_be_arcs,
    is_adjacency,
    settle,
)

_LISTS = (list, tuple, Set, range, np.ndarray)
_COLLECTIONS = (Sequence, Set, Mapping, ValuesView, Iterator)
_UNDIRECTED_VIEWS = ("EdgeView", "EdgeDataView", "MultiEdgeView", "MultiEdgeDataView")


def is_collection(value: object) -> bool:
    """Whether iterating it is known to give its items. A graph may well give its vertices."""
    module, name = type(value).__module__, type(value).__name__
    if module.startswith("networkx.") and re.search("Node|Degree", name):
        return False
    is_a_view = re.search(r"Edges?(?:Data)?View$", name)
    return isinstance(value, _COLLECTIONS) or bool(is_a_view) or hasattr(value, "__array__")


def from_object(graph: Any, hints: Hints) -> Entry:
    if read := reader_for(graph):
        return read(graph, hints)
    try:
        if hasattr(graph, "nrows") and hasattr(graph, "rows"):  # A matrix of Sage's.
            return Entry(from_rows(list(map(list, graph.rows())), hints))
        if not is_collection(graph):
            raise TypeError
        # NetworkX's `edges` is both a mapping and a set.
        if isinstance(graph, Mapping) and not isinstance(graph, Set):
            return Entry(from_dict(graph, hints))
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
        kinds = "a word, (tail, head) pairs, a dict of neighbors, a matrix, a pandas frame"
        graphs = "a graph such as NetworkX's DiGraph, Sage's or igraph's"
        raise InputError(f"expected {kinds} or {graphs}, not this {type(graph).__name__}") from None


def from_pairs(pairs: Iterable[Sequence[Any]], vertices: Iterable[Hashable] = ()) -> ArcList:
    """Items after the first two are ignored."""
    return ArcList.from_ends([end for pair in pairs for end in (pair[0], pair[1])], vertices)


def from_dict(value: Mapping[Any, Any], hints: Hints) -> ArcList:
    return from_nested(value, hints) or from_neighbors(value)


def from_neighbors(neighbors: Mapping[Any, Any]) -> ArcList:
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
        if numbers is not None and hints.format is None and could_be_arcs(rows, numbers):
            raise settle(None)
        if numbers is not None and is_adjacency(numbers):
            check_signs(numbers, hints)
        return arcs_of_matrix(numbers, range(len(rows)))
    _check_for_other_readings(rows)
    return from_pairs(rows)


def _check_for_other_readings(rows: Any) -> None:
    if isinstance(rows[0], tuple) or (lengths := set(map(len, rows))) == {2}:
        return
    items = set(map(str, chain.from_iterable(rows)))
    if len(lengths) == 1 and len(rows[0]) > 3 and items <= BITS:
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
