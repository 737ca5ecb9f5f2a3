"""Choose a layout for each kind of graph. Positions that come with a graph take priority."""

import math
from collections.abc import Callable
from functools import lru_cache
from graphlib import CycleError
from typing import Any, NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.digraph import Digraph
from mdc.graphs.layout import flaws, folding, textbook
from mdc.graphs.layout.layers import layered_layout, topological_order
from mdc.graphs.layout.stress import stress_layout
from mdc.graphs.layout.textbook import Places
from mdc.graphs.shapes.general import GeneralDigraph
from mdc.graphs.shapes.trees import OrientedTree

_MAX_LEAVES_IN_A_ROW = 24


class Layout(NamedTuple):
    """The way to position the vertices of one kind of graph, such as paths or trees."""

    arrange: Callable[[Any, int], Places]
    """Computes the positions from the graph and the number of vertices that fit in a row."""
    wraps_in_rows: bool = False
    """Whether the vertices are folded into rows, so the drawing can span several pages."""
    takes_linear_time: bool = True
    """Whether `arrange` takes linear time, and so can be used on a graph of any size."""

    def places(self, graph: Digraph, per_row: int) -> Places:
        """Return the graph's own positions if they are usable, or else computed ones.

        `per_row` is the number of vertices that fit side by side.
        """
        own = self.own_places(graph, per_row)
        return self.arrange(graph, per_row) if own is None else own

    def own_places(self, graph: Digraph, per_row: int) -> Places | None:
        """Return the positions that came with the graph, or None if they are absent or unusable.

        A path in one evenly spaced row of more than `per_row` vertices counts as unusable.
        """
        own = given_places(graph)
        is_too_long = self.wraps_in_rows and graph.n > per_row
        return None if own is None or (is_too_long and folding.is_plain_row(graph, own)) else own


def given_places(graph: Digraph) -> Places | None:
    """Return the positions that came with the graph, scaled so the nearest two are a unit apart.

    Return None if a vertex has no position, or if two vertices nearly coincide.
    """
    if not graph.places or any(name not in graph.places for name in graph.vertices):
        return None
    places = np.array([graph.places[name] for name in graph.vertices], np.complex128)
    nearest = flaws.nearest_distances(places)
    return flaws.at_unit_distance(places) if nearest.min() > 0.05 * np.median(nearest) > 0 else None


def _path_layout(path: Digraph, per_row: int) -> Places:
    return folding.in_rows(folding.ranks_along(path), per_row)


def _tree_layout(tree: OrientedTree, per_row: int) -> Places:
    """Lay out a tree top-down: each leaf in its own column, each parent centered over its leaves.

    A tree that would be too wide is laid out in circles around its root instead.
    """
    is_leaf, depths = tree.rooting.last_children == 0, tree.rooting.depths
    leaves, parents = is_leaf.astype(int).tolist(), tree.rooting.parents.tolist()
    for vertex in range(tree.n - 1, 0, -1):
        leaves[parents[vertex]] += leaves[vertex]
    columns, count = is_leaf.cumsum() - is_leaf + (np.array(leaves) - 1) / 2, leaves[0]
    if count <= max(_MAX_LEAVES_IN_A_ROW, 3 * depths.max()):
        return np.asarray(columns - 1.2j * depths)
    first = count / (2 * math.pi) / np.median(depths[is_leaf])
    return np.asarray(1j * depths * max(first, 1.2) * np.exp(-2j * np.pi * columns / count))


def _general_layout(graph: GeneralDigraph, per_row: int) -> Places:
    """Lay out each component separately, and pack the drawings in rows.

    A DAG is drawn in layers, and any other component by stress majorization.
    """
    order, _, parents = graph.skeleton.spanning
    arcs, parts = np.column_stack(graph.arcs).astype(np.int64), []
    components = [np.sort(each) for each in np.split(order, (parents < 0).nonzero()[0][1:])]
    for members in components:
        own = members.searchsorted(arcs[np.isin(arcs[:, 0], members)])
        parts.append(_component_layout(len(members), own.tobytes(), graph.is_directed))
    places = np.empty(graph.n, np.complex128)
    places[np.concatenate(components)] = _packed(parts)
    return places


@lru_cache(maxsize=16)
def _component_layout(n: int, ends: bytes, is_directed: bool) -> Places:
    """Lay out one connected component. `ends` holds its arcs as int64 bytes, which are hashable."""
    arcs: Ints = np.frombuffer(ends, np.int64).reshape(-1, 2)
    if n == 1:
        return np.zeros(1, np.complex128)
    if is_directed and _is_acyclic(n, arcs):
        return layered_layout(n, arcs)
    return stress_layout(n, np.unique(np.sort(arcs), axis=0))


def _is_acyclic(n: int, arcs: Ints) -> bool:
    try:
        topological_order(n, arcs)
    except CycleError:
        return False
    return True


def _packed(parts: list[Places]) -> Places:
    """Shift the drawings in `parts` into rows, like words on a page, and concatenate them."""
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
    "path": Layout(_path_layout, wraps_in_rows=True),
    "cycle": Layout(lambda cycle, per_row: textbook.ring(cycle.n)),
    "tree": Layout(_tree_layout),
}
_GENERAL = Layout(_general_layout, takes_linear_time=False)


def layout_of(graph: Digraph) -> Layout:
    return _LAYOUTS.get("path" if folding.is_undirected_path(graph) else graph.kind, _GENERAL)
