"""Find the shape of a list of arcs."""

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


class _Found(NamedTuple):
    """What follows from the edges alone."""

    kind: str | None
    """None when they form no path, cycle or tree."""
    order: list[int]
    rank: Ints
    rooting: Rooting | None = None


def recognize(graph: Digraph) -> Shape:
    """Its shape, with the vertices of a path or cycle along it, and a tree's in preorder."""
    if isinstance(graph, Shape):
        return graph
    assert isinstance(graph, ArcList)
    shape = _shape_of_arcs(graph)
    return replace(shape, places=graph.places) if graph.places else shape


def _shape_of_arcs(graph: ArcList) -> Shape:
    n = graph.n
    if len(graph.tails) not in (n - 1, n):
        return _general(graph)
    if n <= _SMALL:
        edges = np.minimum(*graph.arcs) * n + np.maximum(*graph.arcs)
        edges.sort()
        found = _find_in_small(tuple(map(str, graph.names)), edges.tobytes(), graph.keeps_order)
    else:
        found = _find(graph)
    if found.kind is None:
        return _general(graph)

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
def _find_in_small(labels: tuple[str, ...], edges: bytes, keeps_order: bool) -> _Found:
    """Streams such as nauty's bring one small graph in all its orientations, one after another."""
    lows, highs = np.divmod(np.frombuffer(edges, np.int64), len(labels))
    return _find(ArcList(labels, lows, highs, keeps_order=keeps_order))


def _find(graph: ArcList) -> _Found:
    n, arc_count = graph.n, len(graph.tails)
    degrees = np.bincount(np.concatenate(graph.arcs), minlength=n)
    is_row = bool(degrees.max() <= 2)
    order = preorder(n, graph.arcs, [_row_start(graph, degrees) if is_row else 0])
    is_cycle = is_row and arc_count == n >= 3
    rank = np.empty(n, np.int64)
    if len(order) < n or not (is_cycle or arc_count == n - 1):
        return _Found(None, order, rank)
    if is_cycle and _comes_first(graph, [order[1], order[-1]]) != order[1]:
        order[1:] = order[:0:-1]
    rank[order] = np.arange(n)
    if is_row:
        return _Found("cycle" if is_cycle else "path", order, rank)
    tails, heads = rank[graph.tails], rank[graph.heads]
    parents = np.full(n, -1)
    parents[np.maximum(tails, heads)] = np.minimum(tails, heads)
    return _Found("tree", order, rank, Rooting.of(parents))


def _row_start(graph: ArcList, degrees: Ints) -> int:
    ends = (degrees < 2).nonzero()[0].tolist()
    return _comes_first(graph, ends or list(range(graph.n)))


def _comes_first(graph: ArcList, vertices: list[int]) -> int:
    """The lowest of names like v1 or 7, so that shuffled arcs read alike; else the first given."""
    if not graph.keeps_order:
        names = [str(graph.names[vertex]) for vertex in vertices]
        if all(name[-1:].isdigit() for name in names):
            return min(zip(map(len, names), names, vertices, strict=True))[-1]
    return min(vertices)


def _general(graph: ArcList) -> Shape:
    _refuse_loops(graph)
    tails, heads = graph.arcs
    if len(firsts := _firsts(tails * graph.n + heads)) < len(tails):
        return recognize(replace(graph, tails=tails[firsts], heads=heads[firsts], lines=()))
    skeleton = Skeleton(graph.n, tails, heads)
    shape = Forest if skeleton.is_forest else GeneralDigraph
    return shape(">" * len(tails), unless_default(graph.names), skeleton=skeleton)


def as_shape(graph: Digraph, rule: Rule) -> Shape:
    if not rule.keeps_directions:
        return underlying(graph, rule)
    rule.check_among([Shape.rule], "a digraph's solver")
    return recognize(graph)


def underlying(graph: Digraph, rule: Rule) -> UndirectedGraph:
    _refuse_loops(graph)
    tails, heads = graph.arcs
    firsts = _firsts(np.minimum(tails, heads) * graph.n + np.maximum(tails, heads))
    names, skeleton = (
        unless_default(graph.names or ()),
        Skeleton(graph.n, tails[firsts], heads[firsts]),
    )
    return UndirectedGraph(
        ">" * len(firsts), names, skeleton=skeleton, rule=rule, places=graph.places
    )


def without_loops(graph: Digraph) -> Digraph:
    if not isinstance(graph, ArcList):
        return graph
    kept = graph.tails != graph.heads
    return replace(graph, tails=graph.tails[kept], heads=graph.heads[kept], lines=())


def _firsts(keys: Ints) -> Ints:
    """Where each value first stands."""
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
