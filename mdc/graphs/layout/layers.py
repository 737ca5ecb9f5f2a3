"""A connected DAG in layers, with every arc pointing down, and few crossings."""

from graphlib import TopologicalSorter

import numpy as np

from mdc.basics.arrays import Floats, Ints
from mdc.basics.progress import pulse
from mdc.graphs.layout import flaws
from mdc.graphs.layout.textbook import Places

_POLISHED = 150, 400
"""Vertices and arcs. A larger graph is only swept."""
_GRAZE = 0.3


def in_order(n: int, arcs: Ints) -> list[int]:
    """Tails before heads. Raises `CycleError` if it is no DAG."""
    sorter = TopologicalSorter[int](dict.fromkeys(range(n), ()))
    for tail, head in arcs.tolist():
        sorter.add(head, tail)
    return list(sorter.static_order())


def in_layers(n: int, arcs: Ints) -> Places:
    depths, rng = _depths(n, arcs), np.random.default_rng(1)
    if n > _POLISHED[0] or len(arcs) > _POLISHED[1]:
        return np.asarray(_swept(depths, arcs, rng) - 1j * depths)
    all_depths, steps = _with_waypoints(depths, arcs)

    def cost(places: Places) -> float:
        return flaws.crossing_count(places, arcs) + 2 * flaws.graze_count(places, arcs, _GRAZE)

    tries = sorted((_swept(all_depths, steps, rng)[:n] - 1j * depths for _ in range(12)), key=cost)
    return min((_polished(each, arcs) for each in tries[: 3 if n <= 60 else 1]), key=cost)


def _depths(n: int, arcs: Ints) -> Ints:
    """As high as may be; but a vertex with no fewer arcs out than in sinks towards its heads."""
    order, depths = in_order(n, arcs), np.zeros(n, np.int64)
    tails, heads = ([arcs[arcs[:, 1 - end] == v, end] for v in range(n)] for end in (0, 1))
    for vertex in order:
        depths[vertex] = depths[tails[vertex]].max(initial=-1) + 1
    for vertex in reversed(order):
        if len(heads[vertex]) > len(tails[vertex]):
            depths[vertex] = depths[heads[vertex]].min() - 1
    return depths


def _with_waypoints(depths: Ints, arcs: Ints) -> tuple[Ints, Ints]:
    """An arc keeps a place in each layer that it passes."""
    levels, steps = depths.tolist(), []
    for tail, head in arcs.tolist():
        for depth in range(levels[tail] + 1, levels[head]):
            steps.append((tail, tail := len(levels)))
            levels.append(depth)
        steps.append((tail, head))
    return np.array(levels), np.array(steps)


def _swept(depths: Ints, arcs: Ints, rng: np.random.Generator) -> Floats:
    """Down and up, each layer goes as near to the mean of its neighbors as there is room."""
    pulse()
    across, n = rng.random(len(depths)), len(depths)
    layers = [(depths == depth).nonzero()[0] for depth in np.unique(depths)]
    for sweep in range(8):
        own, others = arcs.T if sweep % 2 else arcs.T[::-1]
        if sweep >= 6:
            own, others = np.append(own, others), np.append(others, own)
        counts = np.bincount(own, minlength=n) + 1e-3
        for layer in layers[:: -1 if sweep % 2 else 1]:
            wanted = ((np.bincount(own, across[others], n) + 1e-3 * across) / counts)[layer]
            order, slots = wanted.argsort(kind="stable"), np.arange(len(layer))
            slack = wanted[order] - slots
            left, right = np.minimum.accumulate(slack[::-1])[::-1], np.maximum.accumulate(slack)
            across[layer[order]] = slots + (left + right) / 2
    return np.floor(across * 2 + 0.5 + 1e-6) / 2


def _polished(places: Places, arcs: Ints) -> Places:
    """Move one vertex at a time to its best place in its layer, judged by the straight arcs."""
    places = places.copy()
    for _ in range(6):
        pulse()
        before = places.copy()
        for vertex, place in enumerate(before):
            is_own, rest = (arcs == vertex).any(1), np.delete(places, vertex)
            options = place + np.arange(-16, 17) / 2
            options = options[np.abs(options[:, None] - rest).min(1) > 0.99][:, None, None]
            ends, (tails, heads) = (
                places[arcs[is_own].sum(1) - vertex][:, None],
                places[arcs[~is_own].T],
            )
            grazes = (flaws.distance_to_segment(rest, options, ends) < _GRAZE).sum((1, 2))
            grazes += (flaws.distance_to_segment(options, tails, heads) < _GRAZE).sum((1, 2))
            costs = flaws.cross((options, ends), (tails, heads)).sum((1, 2)) + 2 * grazes
            lengths = (np.abs((options - ends).real) ** 1.5).sum((1, 2))
            places[vertex] = options.ravel()[(costs + 0.15 * lengths).argmin()]
        if (places == before).all():
            break
    return places
