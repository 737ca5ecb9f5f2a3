"""Read graphs from Python values: pairs, dicts of neighbors and matrices.

Literals and JSON are parsed into such values, and are then read here too.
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
from mdc.readers.notation.degrees import read_degrees
from mdc.readers.objects.data_frames import from_nested
from mdc.readers.objects.libraries import reader_for
from mdc.readers.shared.entries import Entry, Hints, ambiguous
from mdc.readers.tables import matrices

_LISTS = (list, tuple, Set, range, np.ndarray)
_COLLECTIONS = (Sequence, Set, Mapping, ValuesView, Iterator)
_UNDIRECTED_VIEWS = ("EdgeView", "EdgeDataView", "MultiEdgeView", "MultiEdgeDataView")


def is_collection(value: object) -> bool:
    """Return whether `value` is a container that may hold arcs or graphs, not a graph object."""
    module, name = type(value).__module__, type(value).__name__
    if module.startswith("networkx.") and re.search("Node|Degree", name):
        return False
    is_a_view = re.search(r"Edges?(?:Data)?View$", name)
    return isinstance(value, _COLLECTIONS) or bool(is_a_view) or hasattr(value, "__array__")


def from_object(graph: Any, hints: Hints) -> Entry:
    if read := reader_for(graph):
        return read(graph, hints)
    try:
        if hasattr(graph, "nrows") and hasattr(graph, "rows"):  # This is a Sage matrix.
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
    """Build a graph from (tail, head) pairs. Further items, such as weights, are ignored."""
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
            is_pair = isinstance(head, tuple) and type(tail) is not tuple and head not in neighbors
            if is_pair or isinstance(head, list | dict):
                cause = f"{quoted(head)} among the out-neighbors of {quoted(tail)} is no vertex"
                raise InputError(f"{cause}: list the neighbors without their weights")
            ends += tail, head
    return ArcList.from_ends(ends, neighbors)


def from_rows(rows: Any, hints: Hints) -> ArcList:
    """Read a list of lists as pairs, perhaps with weights, or as an adjacency matrix."""
    if hints.format == "adjacency":
        return from_neighbors(dict(enumerate(rows)))
    if hints.format == "arcs" or not len(rows):
        return from_pairs(rows)
    if hints.format == "matrix":
        return matrices.arcs_of_matrix(matrices.as_numbers(rows), range(len(rows)))
    numbers = matrices.as_numbers(rows) if len(rows[0]) == len(rows) else None
    if numbers is None or not matrices.is_adjacency(numbers):
        _check_for_other_readings(rows)
        return from_pairs(rows)
    # In Python, arcs with weights are usually tuples, and the rows of a matrix are lists.
    if hints.format is None and isinstance(rows[0], tuple) and matrices.are_plain_arcs(rows):
        return from_pairs(rows)
    if hints.format is None and matrices.could_be_arcs(rows, numbers):
        raise matrices.matrix_or_arcs(None)
    matrices.check_signs(numbers, hints)
    return matrices.arcs_of_matrix(numbers, range(len(rows)))


def _check_for_other_readings(rows: Any) -> None:
    """Reject rows that may be lists of neighbors, or all tails and then all heads, not pairs."""
    if isinstance(rows[0], tuple) or (lengths := set(map(len, rows))) == {2}:
        return
    items = set(map(str, chain.from_iterable(rows)))
    if len(lengths) == 1 and len(rows[0]) > 3 and items <= matrices.BITS:
        raise matrices.not_square(len(rows), len(rows[0]))
    if len(lengths) > 1 and items <= set(map(str, range(len(rows) + 1))):
        why = "lists of unequal length may be the out-neighbors of each vertex in turn"
        as_neighbors = Reading("out-neighbors, from vertex 0", "adjacency")
        raise ambiguous(why, as_neighbors, fix="write them as a dict")
    are_numbers = all(map(str.isdecimal, items))
    are_two_lists = len(rows) == 2 and len(lengths) == 1 and len(rows[0]) > 3
    if are_two_lists and (are_numbers or set(map(str, rows[0][2:])) & set(map(str, rows[1]))):
        why = "these two lists may hold all tails and all heads, or an arc each with more cells"
        fix = "give pairs, as zip(tails, heads) does"
        raise ambiguous(why, Reading("an arc each", "arcs"), fix=fix)
    has_no_repeat = all(len({str(at), *map(str, row)}) > len(row) for at, row in enumerate(rows))
    if has_no_repeat and min(lengths) > 2 and items <= set(map(str, range(len(rows)))):
        why = "these lists may be arcs with weights, or the out-neighbors of each vertex in turn"
        readings = Reading("arcs with weights", "arcs"), Reading("out-neighbors", "adjacency")
        raise ambiguous(why, *readings)
