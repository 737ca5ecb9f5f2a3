"""The layout of each shape. Positions that a graph brings come first."""

import math
from collections.abc import Callable
from functools import lru_cache
from graphlib import CycleError
from typing import Any, NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.digraph import Digraph
from mdc.graphs.layout import flaws, textbook
from mdc.graphs.layout.layers import in_layers, in_order
from mdc.graphs.layout.stress import by_stress
from mdc.graphs.layout.textbook import Places
from mdc.graphs.shapes.general import GeneralDigraph
from mdc.graphs.shapes.rows import Row
from mdc.graphs.shapes.trees import OrientedTree

_MOST_LEAVES_IN_A_ROW = 24


class Layout(NamedTuple):
    arrange: Callable[[Any, int], Places]
    winds: bool = False
    """Whether it runs to and fro in the order of its vertices, so that pages can break."""
    is_linear: bool = True
    """Whether its cost is."""

    def places(self, graph: Digraph, per_row: int) -> Places:
        """`per_row` says how many vertices fit side by side."""
        own = self.own_places(graph, per_row)
        return self.arrange(graph, per_row) if own is None else own

    def own_places(self, graph: Digraph, per_row: int) -> Places | None:
        own = given_places(graph)
        is_too_long = own is not None and self.winds and textbook.is_row(own) and graph.n > per_row
        return None if is_too_long else own


def given_places(graph: Digraph) -> Places | None:
    """Unless one is missing, or two fall together."""
    if not graph.places or any(name not in graph.places for name in graph.vertices):
        return None
    places = np.array([graph.places[name] for name in graph.vertices], np.complex128)
    nearest = flaws.nearest_distances(places)
    return flaws.at_unit_distance(places) if nearest.min() > 0.05 * np.median(nearest) > 0 else None


def _winding(path: Row, per_row: int) -> Places:
    rows, places = np.divmod(np.arange(path.n), per_row)
    return np.asarray(np.where(rows % 2, per_row - 1 - places, places) - 1.2j * rows)


def _hanging(tree: OrientedTree, per_row: int) -> Places:
    """Each leaf has a column, and each other vertex stands over the middle of its leaves.

    A tree that would be too wide is bent round its root.
    """
    is_leaf, depths = tree.rooting.last_children == 0, tree.rooting.depths
    leaves, parents = is_leaf.astype(int).tolist(), tree.rooting.parents.tolist()
    for vertex in range(tree.n - 1, 0, -1):
        leaves[parents[vertex]] += leaves[vertex]
    columns, count = is_leaf.cumsum() - is_leaf + (np.array(leaves) - 1) / 2, leaves[0]
    if count <= max(_MOST_LEAVES_IN_A_ROW, 3 * depths.max()):
        return np.asarray(columns - 1.2j * depths)
    first = count / (2 * math.pi) / np.median(depths[is_leaf])
    return np.asarray(1j * depths * max(first, 1.2) * np.exp(-2j * np.pi * columns / count))


def _free(graph: GeneralDigraph, per_row: int) -> Places:
    """Each component by itself: a DAG in layers, and any other by stress."""
    order, _, parents = graph.skeleton.spanning
    arcs, parts = np.column_stack(graph.arcs).astype(np.int64), []
    components = [np.sort(each) for each in np.split(order, (parents < 0).nonzero()[0][1:])]
    for members in components:
        own = members.searchsorted(arcs[np.isin(arcs[:, 0], members)])
        parts.append(_connected(len(members), own.tobytes(), graph.is_directed))
    places = np.empty(graph.n, np.complex128)
    places[np.concatenate(components)] = _packed(parts)
    return places


@lru_cache(maxsize=16)
def _connected(n: int, ends: bytes, is_directed: bool) -> Places:
    arcs: Ints = np.frombuffer(ends, np.int64).reshape(-1, 2)
    if n == 1:
        return np.zeros(1, np.complex128)
    if is_directed and _is_acyclic(n, arcs):
        return in_layers(n, arcs)
    return by_stress(n, np.unique(np.sort(arcs), axis=0))


def _is_acyclic(n: int, arcs: Ints) -> bool:
    try:
        in_order(n, arcs)
    except CycleError:
        return False
    return True


def _packed(parts: list[Places]) -> Places:
    """In rows, like words."""
    sizes = [complex(np.ptp(each.real) + 1.2, np.ptp(each.imag) + 1.2) for each in parts]
    width = 1.4 * math.sqrt(sum(size.real * size.imag for size in sizes))
    corner, bottom, moved = 0j, 0.0, []
    for part, size in zip(parts, sizes, strict=True):
        if corner.real and corner.real + size.real > width:
            corner = 1j * bottom
        moved.append(part - complex(part.real.min(), part.imag.max()) + corner)
        corner, bottom = corner + size.real, min(bottom, corner.imag - size.imag)
    return np.concatenate(moved)


_LAYOUTS = {
    "path": Layout(_winding, winds=True),
    "cycle": Layout(lambda cycle, per_row: textbook.ring(cycle.n)),
    "tree": Layout(_hanging),
}
_FREE = Layout(_free, is_linear=False)


def layout_of(graph: Digraph) -> Layout:
    return _LAYOUTS.get(graph.kind, _FREE)
