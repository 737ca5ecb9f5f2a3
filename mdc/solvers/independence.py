"""Compute the independence number α, the clique number ω and the packing number ρ.

All three are the size of a largest clique: in the complement, in the graph, and in the complement
of its square. Where that graph is small or not too dense, NetworkX lists its maximal cliques.
Otherwise the vertices outside a largest clique are the fewest that meet every pair of non-adjacent
vertices, and the solvers for χd find those, as they find a dominating set.
"""

from __future__ import annotations

import time
from typing import TYPE_CHECKING

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_SEARCHED_ARCS
from mdc.basics.progress import pulse
from mdc.graphs.families.construction import nx
from mdc.solvers.domination import hitting_bounds
from mdc.solvers.solution import Effort

if TYPE_CHECKING:
    import networkx

_SMALL = 20
"""A graph with this many vertices has at most 1,458 maximal cliques, so listing them is quick."""
_MAX_DENSITY = 0.6
"""Cliques are listed if the graph has at most this share of all possible edges."""


def clique_bounds(graph: networkx.Graph[int], effort: Effort) -> tuple[int, int]:
    """Return a lower and an upper bound on ω. The nodes must be 0..n-1, here and below."""
    if len(graph) <= _SMALL or nx().density(graph) <= _MAX_DENSITY:
        return _by_listing(graph, effort)
    return _by_vertex_cover(nx().complement(graph), effort)


def independence_bounds(graph: networkx.Graph[int], effort: Effort) -> tuple[int, int]:
    """Return a lower and an upper bound on α."""
    if len(graph) <= _SMALL or 1 - nx().density(graph) <= _MAX_DENSITY:
        return _by_listing(nx().complement(graph), effort)
    return _by_vertex_cover(graph, effort)


def packing_bounds(graph: networkx.Graph[int], effort: Effort) -> tuple[int, int]:
    """Return bounds on ρ, the most vertices whose closed neighborhoods are disjoint."""
    degrees = [len(near) for near in graph.adj.values()]
    if max(degrees) == len(graph) - 1:
        return 1, 1
    if min(sum(each * (each + 1) for each in degrees), len(graph) ** 2) > 2 * MAX_SEARCHED_ARCS:
        raise InputError(f"its square may have over {MAX_SEARCHED_ARCS:,} edges")
    return independence_bounds(nx().power(graph, 2), effort)


def _by_listing(graph: networkx.Graph[int], effort: Effort) -> tuple[int, int]:
    """Return bounds on ω from the maximal cliques that are listed in time."""
    if len(graph) <= _SMALL:
        largest = max(map(len, nx().find_cliques(graph)))
        return largest, largest
    deadline, largest = effort.deadline(time.monotonic()), 0
    colors = 1 + max(nx().greedy_color(graph).values())
    for clique in nx().find_cliques(graph):
        pulse()
        largest = max(largest, len(clique))
        if largest == colors or time.monotonic() > deadline:
            return largest, colors
    return largest, largest


def _by_vertex_cover(graph: networkx.Graph[int], effort: Effort) -> tuple[int, int]:
    """Return bounds on α from those on the fewest vertices that meet every edge."""
    ends = np.array(graph.edges, np.int64).ravel()
    lower, upper = hitting_bounds(len(graph), np.arange(len(ends)) // 2, ends, effort)
    return len(graph) - upper, len(graph) - lower
