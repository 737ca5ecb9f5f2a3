"""Read other libraries' graphs and tables by duck typing, without importing those libraries."""

from collections.abc import Callable
from itertools import chain
from typing import Any

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count, check_vertex_count
from mdc.graphs.digraph import ArcList
from mdc.readers.objects.data_frames import Frame, from_frame
from mdc.readers.shared.building import with_positions
from mdc.readers.shared.entries import Entry, Hints


def _networkx(graph: Any, hints: Hints) -> Entry:
    check_vertex_count(len(graph))
    arcs = ArcList.from_ends(list(chain.from_iterable(graph.edges())), graph)
    arcs = with_positions(arcs, [point for _, point in graph.nodes(data="pos")])
    return Entry(arcs, undirected="" if graph.is_directed() else "this NetworkX graph")


def _igraph(graph: Any, hints: Hints) -> Entry:
    names = range(graph.vcount())
    if "name" in graph.vs.attributes() and len(set(graph.vs["name"])) == len(names):
        names = graph.vs["name"]
    arcs = ArcList.from_ends([names[end] for edge in graph.get_edgelist() for end in edge], names)
    return Entry(arcs, undirected="" if graph.is_directed() else "this igraph graph")


def _sage(graph: Any, hints: Hints) -> Entry:
    """Read a Sage graph. Avoid sorting its vertices, which fails on names of mixed types."""
    try:
        vertices, edges = graph.vertices(sort=False), graph.edges(sort=False)
    except TypeError:
        vertices, edges = graph.vertices(), graph.edges()
    arcs = ArcList.from_ends([end for tail, head, *_ in edges for end in (tail, head)], vertices)
    return Entry(arcs, undirected="" if graph.is_directed() else "this Sage graph")


def _pandas(frame: Any, hints: Hints) -> Entry:
    rows = list(frame.itertuples(index=False, name=None))
    return Entry(from_frame(Frame(list(frame.columns), list(frame.index), rows), hints))


def _scipy(matrix: Any, hints: Hints) -> Entry:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"an adjacency matrix is square, and this has the shape {matrix.shape}")
    check_vertex_count(matrix.shape[0])
    tails, heads = matrix.tocsr().nonzero()
    check_arc_count(len(tails))
    ends = np.column_stack((tails, heads)).ravel().tolist()
    return Entry(ArcList.from_ends(ends, range(matrix.shape[0])))


_BY_METHODS = {
    ("is_directed", "adj"): _networkx,
    ("is_directed", "get_edgelist", "vcount"): _igraph,
    ("is_directed", "vertices", "edges"): _sage,
    ("itertuples", "columns"): _pandas,
    ("tocoo",): _scipy,
}


def reader_for(value: object) -> Callable[[Any, Hints], Entry] | None:
    """Return the reader for a NetworkX, igraph, Sage, pandas or SciPy object, or else None."""
    for names, read in _BY_METHODS.items():
        if all(hasattr(value, name) for name in names):
            return read
    return None
