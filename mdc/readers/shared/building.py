"""Build a graph from the names, numbers and positions that a reader has collected."""

import unicodedata
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_FIGURE_ORDER, check_vertex_count
from mdc.graphs.digraph import ArcList
from mdc.graphs.numbered import NumberedNames

_LISTED_NAMES = 10_000


def named_graph(
    ends: Sequence[Hashable], declared: Iterable[Hashable] = (), lines: Sequence[int] = ()
) -> ArcList:
    """Build a graph like `ArcList.from_ends`, but merge names that are equal in Unicode NFC."""
    graph = ArcList.from_ends(ends, declared, lines=lines)
    if all(str(name).isascii() for name in graph.names):
        return graph
    return renamed(graph, [normalized(name) for name in graph.names])


def normalized(name: Hashable) -> Hashable:
    return unicodedata.normalize("NFC", name) if isinstance(name, str) else name


def renamed(graph: ArcList, names: Sequence[Hashable]) -> ArcList:
    """Give the vertices new names, in order. Vertices that get the same name are merged."""
    index: dict[Hashable, int] = {}
    places = np.array([index.setdefault(name, len(index)) for name in names])
    return replace(graph, names=tuple(index), tails=places[graph.tails], heads=places[graph.heads])


def number_names(n: int, start: int = 0) -> Sequence[str]:
    """Return the names of `n` vertices that are numbered from `start`."""
    check_vertex_count(n)
    if not n:
        raise InputError("the graph has no vertices")
    names = NumberedNames(range(start, start + n))
    return tuple(names) if n <= _LISTED_NAMES else names


def numbered_graph(n: int, ends: Sequence[int], start: int) -> ArcList:
    """Build a graph from `ends`, a flat list of tails and heads, numbered from `start`."""
    pairs = np.array(ends, np.int64) - start
    return ArcList(number_names(n, start), pairs[0::2], pairs[1::2])


def with_positions(
    graph: ArcList, points: Sequence[Sequence[object] | None], *, y_is_down: bool = False
) -> ArcList:
    """Give the vertices these (x, y) points, if there is a valid one for every vertex."""
    try:
        pairs = np.array(points if len(points) == graph.n <= MAX_FIGURE_ORDER else (), float)
    except (ValueError, TypeError, OverflowError):
        return graph
    if pairs.shape != (graph.n, 2) or not (np.abs(pairs) < 1e15).all():
        return graph
    places = pairs @ np.array([1, -1j if y_is_down else 1j])
    return replace(graph, places=dict(zip(graph.names, places.tolist(), strict=True)))
