"""A first coloring and lower bound for a large graph, in a fraction of a second with NumPy.

It is used where `greedy.py` is slow enough to need a worker process.
"""

import math
from itertools import pairwise

import numpy as np

from mdc.basics.arrays import Bools, Groups, Ints
from mdc.graphs.digraph import Digraph
from mdc.solvers.exact.problem import Finding, Witness

_ROUNDS = 6
_CLIQUE_STARTS = 8


def quick_finding(graph: Digraph) -> Finding:
    """Return a valid coloring and a lower bound.

    Vertices are chosen until every neighborhood that must contain a class has one of them. Each
    gets a class to itself, and the rest are colored first-fit.
    """
    owners, members = graph.demands
    is_alone = _hitting_set(graph.n, owners, members)
    centers = _home_centers(graph) if graph.rule.has_homes else np.zeros(graph.n, np.int64)
    centers[is_alone] = graph.n + is_alone.nonzero()[0]
    _, colors = np.unique(centers * graph.n + _first_fit(graph, centers), return_inverse=True)
    common = 0 if graph.rule.has_homes else int(colors[~is_alone].max(initial=-1)) + 1
    lower_bound, witness = _quick_bound(graph, owners, members)
    return Finding(lower_bound, witness, colors.tolist(), common)


def _quick_bound(graph: Digraph, owners: Ints, members: Ints) -> tuple[int, Witness]:
    """Return the best of the bounds of `greedy.py`, in cheaper forms, and a `Witness`.

    The demand of `owners[i]` contains `members[i]`.
    """
    n, (tails, heads) = graph.n, graph.arcs
    neighbors = Groups.of(np.concatenate([tails, heads]), np.concatenate([heads, tails]), n)
    counts = np.bincount(members, minlength=n)
    outside = _large_clique(neighbors, counts == 0)
    # Demands of one vertex are disjoint unless they are equal.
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
