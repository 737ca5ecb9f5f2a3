"""A first coloring and lower bound for a graph of any size, in a fraction of a second with NumPy.

On a large graph it comes first, since `greedy.py` is then slow enough to need a worker process.
"""

import math
from itertools import pairwise

import numpy as np

from mdc.basics.arrays import Bools, Groups, Ints
from mdc.graphs.digraph import Digraph
from mdc.solvers.exact.problem import Finding, Witness

_ROUNDS = 6
_CLIQUE_STARTS = 8
_FEW_ALONE = 16


def quick_finding(graph: Digraph) -> Finding:
    """Return a valid coloring and a lower bound.

    Vertices are chosen until every neighborhood that must contain a class has one of them. Each
    gets a class to itself, and the rest are colored first-fit. If few vertices are chosen, the
    neighborhoods are large, and may hold whole classes anyway. So coloring first is tried too.
    """
    owners, members = graph.demands
    is_alone = _hitting_set(graph.n, owners, members)
    found = _finding(graph, _proper_colors(graph, is_alone), is_alone)
    lower_bound, witness = _quick_bound(graph, owners, members)
    if 0 < is_alone.sum() <= _FEW_ALONE and lower_bound < found.color_count:
        found = min(found, _colored_first(graph), key=lambda each: each.color_count)
    return found._replace(lower_bound=lower_bound, witness=witness)


def _proper_colors(graph: Digraph, is_alone: Bools) -> Ints:
    """Return a proper coloring with a class for each of `is_alone`, and within homes if need be."""
    centers = _home_centers(graph) if graph.rule.has_homes else np.zeros(graph.n, np.int64)
    centers[is_alone] = graph.n + is_alone.nonzero()[0]
    return np.unique(centers * graph.n + _first_fit(graph, centers), return_inverse=True)[1]


def _colored_first(graph: Digraph) -> Finding:
    """Color first-fit, and then give classes of one vertex to the demands that contain no class."""
    n, (owners, members) = graph.n, graph.demands
    colors = _proper_colors(graph, np.zeros(n, np.bool_))
    pairs, counts = np.unique(owners.astype(np.int64) * n + colors[members], return_counts=True)
    served, serving = np.divmod(pairs[counts == np.bincount(colors)[pairs % n]], n)
    is_left = ~np.isin(owners, served)
    is_alone = _hitting_set(n, owners[is_left], members[is_left])
    is_dominated = is_alone | np.isin(colors, serving)
    return _finding(graph, np.where(is_alone, n + np.arange(n), colors), is_dominated)


def _finding(graph: Digraph, labels: Ints, is_dominated: Bools) -> Finding:
    """Return the classes of equal `labels` (below 2n), those not `is_dominated` first."""
    _, colors = np.unique(labels + 2 * graph.n * is_dominated, return_inverse=True)
    common = 0 if graph.rule.has_homes else int(colors[~is_dominated].max(initial=-1)) + 1
    return Finding(colors=colors.tolist(), common=common)


def _quick_bound(graph: Digraph, owners: Ints, members: Ints) -> tuple[int, Witness]:
    """Return the best of the bounds of `greedy.py`, in cheaper forms, and a `Witness`.

    The demand of `owners[i]` contains `members[i]`.
    """
    n, (tails, heads) = graph.n, graph.arcs
    neighbors = Groups.of(np.concatenate([tails, heads]), np.concatenate([heads, tails]), n)
    counts = np.bincount(members, minlength=n)
    outside = _large_clique(neighbors, counts == 0)
    # Demands that have a single member are disjoint unless they are equal.
    is_single = np.bincount(owners, minlength=n)[owners] == 1
    _, distinct = np.unique(members[is_single], return_index=True)
    witness = max(
        Witness(sorted(owners[is_single][distinct].tolist()), outside),
        Witness((), _large_clique(neighbors, np.ones(n, np.bool_))),
        key=lambda each: each.bound,
    )
    # This is `counting_bound`. Rounding errors add up to far less than the 0.001 subtracted.
    most = _greatest(n, owners, counts[members])
    counted = math.ceil((1 / most[most > 0]).sum() - 1e-3) + len(outside)
    home_bound = 0
    if graph.rule.has_homes:
        home_bound = -(-n // max(np.bincount(graph.neighborhoods[0]).max() - 1, 1))
    return max(witness.bound, counted, int(home_bound)), witness


def _large_clique(neighbors: Groups, among: Bools) -> list[int]:
    """Return a clique within `among`, grown greedily from each of a few vertices of high degree."""
    degrees = np.diff(np.append(0, among[neighbors.values].cumsum())[neighbors.starts])
    by_degree = among.nonzero()[0][np.argsort(-degrees[among], kind="stable")]
    best: list[int] = []
    for first in by_degree[:_CLIQUE_STARTS].tolist():
        if degrees[first] < len(best):
            break
        clique, left = [first], by_degree
        while len(left := left[np.isin(left, neighbors[clique[-1]])]):
            clique.append(int(left[0]))
        best = max(best, clique, key=len)
    return sorted(best)


def _home_centers(graph: Digraph) -> Ints:
    """Return, for each vertex, a *center*: itself or a neighbor. Few distinct centers are used."""
    owners, members = graph.neighborhoods
    is_other = owners != members
    is_center = _hitting_set(graph.n, owners[is_other], members[is_other])
    centers, is_kept = np.arange(graph.n), is_other & is_center[members]
    centers[owners[is_kept]] = members[is_kept]
    return centers


def _greatest(n: int, owners: Ints, values: Ints) -> Ints:
    """Return, for each v below n, the greatest `values[i]` with `owners[i] == v`, or 0 if none."""
    greatest = np.zeros(n, np.int64)
    np.maximum.at(greatest, owners, values)
    return greatest


def _hitting_set(n: int, owners: Ints, members: Ints) -> Bools:
    """Return a mask of vertices that meet every set. Set `owners[i]` contains vertex `members[i]`.

    In each round, every unmet set votes for its member that lies in the most unmet sets. Vertices
    with a high enough share of votes are taken, and in the last round one vote is enough.
    """
    is_taken, ties = np.zeros(n, np.bool_), np.random.default_rng(1).permutation(n)
    by_tie = ties.argsort()
    for later in reversed(range(_ROUNDS)):
        if not len(owners):
            break
        counts = np.bincount(members, minlength=n)
        keys = _greatest(n, owners, (counts * n + ties)[members])
        votes = np.bincount(by_tie[keys[keys > 0] % n], minlength=n)
        is_taken |= (votes > 0) & (votes * _ROUNDS >= counts * later)
        is_met = np.zeros(n, np.bool_)
        is_met[owners[is_taken[members]]] = True
        is_left = ~is_met[owners]
        owners, members = owners[is_left], members[is_left]
    return is_taken


def _first_fit(graph: Digraph, centers: Ints) -> Ints:
    """Color first-fit, ignoring the edges whose ends differ in `centers`."""
    tails, heads = graph.arcs
    is_kept = centers[tails] == centers[heads]
    ends = tails[is_kept], heads[is_kept]
    keys = np.sort(np.maximum(*ends).astype(np.int64) * graph.n + np.minimum(*ends))
    earlier = Groups(keys // graph.n, keys % graph.n, graph.n)
    others, bits = earlier.values.tolist(), [1] * graph.n
    for vertex, (start, stop) in enumerate(pairwise(earlier.starts.tolist())):
        if start < stop:
            taken = 0
            for other in others[start:stop]:
                taken |= bits[other]
            bits[vertex] = ~taken & taken + 1
    return np.array([bit.bit_length() - 1 for bit in bits])
