"""Bounds for a graph so large that the greedy start needs a worker, in a fraction of a second."""

import math
from itertools import pairwise

import numpy as np

from mdc.basics.arrays import Bools, Groups, Ints
from mdc.graphs.digraph import Digraph
from mdc.solvers.exact.problem import Finding

_ROUNDS = 6


def quick_finding(graph: Digraph) -> Finding:
    """A class for each vertex of a set that meets every demand; the rest are colored in order."""
    owners, members = graph.demands
    is_alone = _meeting_set(graph.n, owners, members)
    hosts = _hosts(graph) if graph.rule.home else np.zeros(graph.n, np.int64)
    hosts[is_alone] = graph.n + is_alone.nonzero()[0]
    _, colors = np.unique(hosts * graph.n + _first_fit(graph, hosts), return_inverse=True)
    common = 0 if graph.rule.home else int(colors[~is_alone].max(initial=-1)) + 1
    # As in `counting_bound`. Rounding errors add up to far less than what is taken off.
    most = _greatest(graph.n, owners, np.bincount(members, minlength=graph.n)[members])
    counted = math.ceil((1 / most[most > 0]).sum() - 1e-3)
    housed = -(-graph.n // max(np.bincount(graph.reach[0]).max() - 1, 1)) if graph.rule.home else 0
    lower_bound = max(counted, int(housed), 2 if len(graph.arcs[0]) else 1)
    return Finding(lower_bound, colors=colors.tolist(), common=common)


def _hosts(graph: Digraph) -> Ints:
    """For each vertex, one in whose home it lies. They come from a small set."""
    owners, members = graph.reach
    is_other = owners != members
    is_host = _meeting_set(graph.n, owners[is_other], members[is_other])
    hosts, is_kept = np.arange(graph.n), is_other & is_host[members]
    hosts[owners[is_kept]] = members[is_kept]
    return hosts


def _greatest(n: int, owners: Ints, values: Ints) -> Ints:
    greatest = np.zeros(n, np.int64)
    np.maximum.at(greatest, owners, values)
    return greatest


def _meeting_set(n: int, owners: Ints, members: Ints) -> Bools:
    """Each unmet demand votes for its member that is in most. Those with most votes are taken."""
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


def _first_fit(graph: Digraph, hosts: Ints) -> Ints:
    """Proper among the vertices of each host."""
    tails, heads = graph.arcs
    is_kept = hosts[tails] == hosts[heads]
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
