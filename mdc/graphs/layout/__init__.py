"""Where the vertices stand in a figure. Neighbors are about one unit apart, and y points up."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from mdc.graphs.digraph import Digraph
from mdc.graphs.shapes.rows import Row
from mdc.graphs.shapes.trees import OrientedTree

Points = np.ndarray[Any, np.dtype[np.floating[Any]]]


class Layout(NamedTuple):
    places: Callable[[Any, int], Points]
    """Takes the graph, and how many vertices fit side by side."""
    winds: bool = False
    """Whether it runs to and fro in the order of its vertices, so that pages can break."""
    is_round: bool = False
    is_free: bool = False
    """Whether its places are only a choice, which Graphviz makes better."""


def _winding(path: Row, per_row: int) -> Points:
    rows, places = np.divmod(np.arange(path.n), per_row)
    return np.column_stack((np.where(rows % 2, per_row - 1 - places, places), -rows)).astype(float)


def _ring(cycle: Row, per_row: int) -> Points:
    angles = np.arange(cycle.n) * 2 * math.pi / cycle.n
    radius = 0.5 / math.sin(math.pi / cycle.n)
    return np.column_stack((radius * np.sin(angles), radius * np.cos(angles)))


def _hanging(tree: OrientedTree, per_row: int) -> Points:
    """Each leaf has a column, and each other vertex stands over the middle of its leaves."""
    is_leaf = tree.rooting.last_children == 0
    leaves, parents = is_leaf.astype(int).tolist(), tree.rooting.parents.tolist()
    for vertex in range(tree.n - 1, 0, -1):
        leaves[parents[vertex]] += leaves[vertex]
    columns = is_leaf.cumsum() - is_leaf + (np.array(leaves) - 1) / 2
    return np.column_stack((columns * 0.8, -tree.rooting.depths))


def _free(graph: Digraph, per_row: int) -> Points:
    """A DAG in layers, and any other graph by forces."""
    import networkx as nx  # Slow to import.

    drawn: nx.DiGraph[int] = nx.empty_graph(graph.n, nx.DiGraph)
    drawn.add_edges_from(np.column_stack(graph.arcs).tolist())
    if graph.is_directed and nx.is_directed_acyclic_graph(drawn):
        return _layered(graph, _tightened(graph, list(nx.topological_generations(drawn))))
    # From 500 vertices on, NetworkX's springs need SciPy.
    by_forces: Any = nx.spring_layout if graph.n < 500 else nx.forceatlas2_layout
    seeds = range(12 if graph.n <= 50 else 1)
    tries = (by_forces(drawn.to_undirected(), seed=seed) for seed in seeds)
    spread = (_spread_out(np.array([places[each] for each in range(graph.n)])) for places in tries)
    return min(spread, key=lambda points: np.ptp(points, axis=0).max())


def _spread_out(points: Points) -> Points:
    """Scaled so that few vertices are nearer to another than one unit."""
    distances = np.linalg.norm(points[:, None] - points, axis=2) + np.diag([np.inf] * len(points))
    unit = np.quantile(distances.min(axis=1), 0.05) if len(points) > 1 else 1
    spread: Points = points / max(unit, 1e-3)
    return spread


def _tightened(graph: Digraph, generations: list[list[int]]) -> list[list[int]]:
    """A vertex with more arcs out than in sinks towards its heads, which shortens the arcs."""
    depths = np.zeros(graph.n, np.int64)
    for depth, generation in reversed(list(enumerate(generations))):
        for vertex in generation:
            heads = graph.out_neighbors(vertex)
            sinks = len(heads) > len(graph.in_neighbors(vertex))
            depths[vertex] = depths[heads].min() - 1 if sinks else depth
    return [(depths == depth).nonzero()[0].tolist() for depth in range(len(generations))]


def _layered(graph: Digraph, layers: list[list[int]]) -> Points:
    """Sweeps order each layer by the mean place of its neighbors, which undoes most crossings."""
    points = np.zeros((graph.n, 2))
    neighbors = [np.append(graph.in_neighbors(v), graph.out_neighbors(v)) for v in range(graph.n)]
    for sweep in range(9):
        for depth, layer in list(enumerate(layers))[:: -1 if sweep % 2 else 1]:
            if sweep:
                layer.sort(key=lambda v: points[neighbors[v], 0].sum() / max(len(neighbors[v]), 1))
            points[layer, 0], points[layer, 1] = (
                np.arange(len(layer)) - (len(layer) - 1) / 2,
                -depth,
            )
    return points


FREE = Layout(_free, is_free=True)
WINDING, RING, HANGING = (
    Layout(_winding, winds=True),
    Layout(_ring, is_round=True),
    Layout(_hanging),
)
