"""Turn a list of arcs into a `Shape`: a path, cycle, tree, forest or general graph."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from mdc.basics.advice.remedies import Action
from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList, Digraph, unless_default
from mdc.graphs.rules import Rule
from mdc.graphs.shapes.general import Forest, GeneralDigraph, Skeleton, UndirectedGraph
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from mdc.graphs.shapes.shape import Shape, word_of
from mdc.graphs.shapes.trees import OrientedTree, Rooting
from mdc.graphs.walks import preorder

_SMALL = 64


class _Structure(NamedTuple):
    """What the edges of a graph form when their directions are ignored."""

    kind: str | None
    """One of "path", "cycle" and "tree", or None if the edges form none of these."""
    order: list[int]
    """The vertices in their new order: along the path or cycle, or in the tree's preorder."""
    rank: Ints
    """The index of each vertex in `order`."""
    rooting: Rooting | None = None


def recognize(graph: Digraph) -> Shape:
    """Classify the digraph as a path, cycle, tree, forest or general digraph, and return it as that
    subclass of `Shape`.

    The vertices of a path or cycle are renumbered along it, and those of a tree in preorder.
    Repeated arcs are dropped, and a loop raises `InputError`.
    """
    if isinstance(graph, Shape):
        return graph
    assert isinstance(graph, ArcList)
    shape = _shape_of_arcs(graph)
    return replace(shape, places=graph.places) if graph.places else shape


def _shape_of_arcs(graph: ArcList) -> Shape:
    n = graph.n
    if len(graph.tails) not in (n - 1, n):
        return _general_shape(graph)
    if n <= _SMALL:
        edges = np.minimum(*graph.arcs) * n + np.maximum(*graph.arcs)
        edges.sort()
        found = _find_structure_cached(
            tuple(map(str, graph.names)), edges.tobytes(), graph.keeps_order
        )
    else:
        found = _find_structure(graph)
    if found.kind is None:
        return _general_shape(graph)

    names = unless_default([graph.names[vertex] for vertex in found.order])
    tails, heads = found.rank[graph.tails], found.rank[graph.heads]
    forward = np.empty(len(tails), np.bool_)
    if found.kind == "cycle":
        onward = (tails + 1) % n == heads
        forward[np.where(onward, tails, heads)] = onward
        return OrientedCycle(word_of(forward), names)
    forward[np.maximum(tails, heads) - 1] = tails < heads
    if found.rooting is None:
        return OrientedPath(word_of(forward), names)
    return OrientedTree(word_of(forward), names, rooting=found.rooting)


@lru_cache(maxsize=16)
def _find_structure_cached(labels: tuple[str, ...], edges: bytes, keeps_order: bool) -> _Structure:
    """A cached `_find_structure` for small graphs. `edges` has an int64 u * n + v per edge, u ≤ v.

    The cache helps because tools such as nauty list all orientations of a graph consecutively.
    """
    lows, highs = np.divmod(np.frombuffer(edges, np.int64), len(labels))
    return _find_structure(ArcList(labels, lows, highs, keeps_order=keeps_order))


def _find_structure(graph: ArcList) -> _Structure:
    """Decide whether the edges form a path, cycle or tree, and if so order its vertices."""
    n, arc_count = graph.n, len(graph.tails)
    degrees = np.bincount(np.concatenate(graph.arcs), minlength=n)
    is_row = bool(degrees.max() <= 2)
    order = preorder(n, graph.arcs, [_row_start(graph, degrees) if is_row else 0])
    is_cycle = is_row and arc_count == n >= 3
    rank = np.empty(n, np.int64)
    if len(order) < n or not (is_cycle or arc_count == n - 1):
        return _Structure(None, order, rank)
    if is_cycle and _first_vertex(graph, [order[1], order[-1]]) != order[1]:
        order[1:] = order[:0:-1]
    rank[order] = np.arange(n)
    if is_row:
        return _Structure("cycle" if is_cycle else "path", order, rank)
    tails, heads = rank[graph.tails], rank[graph.heads]
    parents = np.full(n, -1)
    parents[np.maximum(tails, heads)] = np.minimum(tails, heads)
    return _Structure("tree", order, rank, Rooting.of(parents))


def _row_start(graph: ArcList, degrees: Ints) -> int:
    """Return the vertex at which to start: an end of a path, or any vertex of a cycle."""
    ends = (degrees < 2).nonzero()[0].tolist()
    return _first_vertex(graph, ends or list(range(graph.n)))


def _first_vertex(graph: ArcList, vertices: list[int]) -> int:
    """Return the one of `vertices` that should come first in a path or cycle.

    Normally this is the lowest index. If `graph.keeps_order` is false and the names all end in a
    digit, like v1 or 7, it is the lowest name, so that the order of the arcs does not matter.
    """
    if not graph.keeps_order:
        names = [str(graph.names[vertex]) for vertex in vertices]
        if all(name[-1:].isdigit() for name in names):
            return min(zip(map(len, names), names, vertices, strict=True))[-1]
    return min(vertices)


def _general_shape(graph: ArcList) -> Shape:
    """Return a `Forest` or `GeneralDigraph`, or if arcs repeat, classify the graph without them."""
    _refuse_loops(graph)
    tails, heads = graph.arcs
    if len(firsts := _first_indices(tails * graph.n + heads)) < len(tails):
        return recognize(replace(graph, tails=tails[firsts], heads=heads[firsts], lines=()))
    skeleton = Skeleton(graph.n, tails, heads)
    shape = Forest if skeleton.is_forest else GeneralDigraph
    return shape(">" * len(tails), unless_default(graph.names), skeleton=skeleton)


def as_shape(graph: Digraph, rule: Rule) -> Shape:
    """Return the graph in the form that the solvers accept, for the coloring variant `rule`.

    Directions are dropped if that variant ignores them.
    """
    if not rule.keeps_directions:
        return underlying(graph, rule)
    rule.check_among([Shape.rule], "a digraph's solver")
    return recognize(graph)


def underlying(graph: Digraph, rule: Rule) -> UndirectedGraph:
    """Return the underlying simple undirected graph, to be colored by the variant `rule`.

    A loop raises `InputError`.
    """
    _refuse_loops(graph)
    tails, heads = graph.arcs
    firsts = _first_indices(np.minimum(tails, heads) * graph.n + np.maximum(tails, heads))
    names, skeleton = (
        unless_default(graph.names or ()),
        Skeleton(graph.n, tails[firsts], heads[firsts]),
    )
    return UndirectedGraph(
        ">" * len(firsts),
        names,
        skeleton=skeleton,
        rule=rule,
        places=graph.places,
        origin=graph.origin,
    )


def without_loops(graph: Digraph) -> Digraph:
    if not isinstance(graph, ArcList):
        return graph
    kept = graph.tails != graph.heads
    return replace(graph, tails=graph.tails[kept], heads=graph.heads[kept], lines=())


def _first_indices(keys: Ints) -> Ints:
    """Return the index of the first occurrence of each distinct key, in increasing order."""
    if len(keys) <= _SMALL and len(set(keys.tolist())) == len(keys):
        return np.arange(len(keys))
    return np.sort(np.unique(keys, return_index=True)[1])


def _refuse_loops(graph: Digraph) -> None:
    if isinstance(graph, ArcList) and len(loops := (graph.tails == graph.heads).nonzero()[0]):
        name = quoted(graph.names[graph.tails[loops[0]]])
        raise InputError(
            f"a loop at {name}: no coloring is proper",
            Action.DROP_LOOPS,
            line=graph.lines[loops[0]] if graph.lines else None,
        )
