"""Lay out a connected DAG in layers, with every arc pointing down and few crossings."""

from graphlib import TopologicalSorter

import numpy as np

from mdc.basics.arrays import Bools, Floats, Ints
from mdc.basics.progress import pulse
from mdc.graphs.layout import flaws
from mdc.graphs.layout.textbook import Places

_MAX_REFINED = 150, 400
"""The most vertices and arcs for which a layout is improved by moving single vertices. A larger
graph gets only one run of the barycenter heuristic.
"""
_GRAZE_DISTANCE = 0.3
"""An arc that passes closer than this to another vertex is penalized."""


def topological_order(n: int, arcs: Ints) -> list[int]:
    """Return the vertices with each tail before its heads, or raise `CycleError`."""
    sorter = TopologicalSorter[int](dict.fromkeys(range(n), ()))
    for tail, head in arcs.tolist():
        sorter.add(head, tail)
    return list(sorter.static_order())


def layered_layout(n: int, arcs: Ints) -> Places:
    """Return positions for a connected DAG, in layers, with every arc pointing down.

    A small graph is laid out from several random starts, and the best results are refined.
    """
    depths, rng = _depths(n, arcs), np.random.default_rng(1)
    if n > _MAX_REFINED[0] or len(arcs) > _MAX_REFINED[1]:
        return np.asarray(_barycenter_xs(depths, arcs, rng) - 1j * depths)
    all_depths, steps = _with_dummy_vertices(depths, arcs)

    def cost(places: Places) -> float:
        return flaws.crossing_count(places, arcs) + 2 * flaws.graze_count(
            places, arcs, _GRAZE_DISTANCE
        )

    tries = sorted(
        (_barycenter_xs(all_depths, steps, rng)[:n] - 1j * depths for _ in range(32)), key=cost
    )
    return min((_refined(each, arcs) for each in tries[: 3 if n <= 60 else 1]), key=cost)


def _depths(n: int, arcs: Ints) -> Ints:
    """Return the layer of each vertex, chosen to keep the arcs short.

    Each vertex starts in its highest possible layer. Groups of vertices then move down as long as
    that reduces the total length of the arcs.
    """
    order, depths = topological_order(n, arcs), np.zeros(n, np.int64)
    tails, heads = arcs.T
    for vertex in order:
        depths[vertex] = depths[tails[heads == vertex]].max(initial=-1) + 1
    pulls = np.bincount(tails, minlength=n) - np.bincount(heads, minlength=n)
    for _ in range(4):
        for vertex in reversed(order):
            pulse()
            while (
                pulls[vertex] > 0
                and pulls[group := _group_to_lower(vertex, depths, arcs)].sum() > 0
            ):
                depths[group] += 1
    return np.asarray(depths - depths.min())


def _group_to_lower(vertex: int, depths: Ints, arcs: Ints) -> Bools:
    """Return a mask of the vertices that move down one layer together with `vertex`.

    These are `vertex`, all vertices that it would push down, and each source whose arcs to the next
    layer all end in that group.
    """
    tails, heads = arcs[np.diff(depths[arcs]).ravel() == 1].T
    group: Bools = np.arange(len(depths)) == vertex
    while (is_pushed := group[tails] & ~group[heads]).any():
        group[heads[is_pushed]] = True
    is_held = np.zeros(len(depths), bool)
    is_held[arcs[:, 1]] = is_held[tails[~group[heads]]] = True
    group[tails[group[heads] & ~is_held[tails]]] = True
    return group


def _with_dummy_vertices(depths: Ints, arcs: Ints) -> tuple[Ints, Ints]:
    """Split each long arc with a dummy vertex in every layer that it passes.

    Return the layers of all vertices, with the dummies last, and the new arcs.
    """
    levels, steps = depths.tolist(), []
    for tail, head in arcs.tolist():
        for depth in range(levels[tail] + 1, levels[head]):
            steps.append((tail, tail := len(levels)))
            levels.append(depth)
        steps.append((tail, head))
    return np.array(levels), np.array(steps)


def _barycenter_xs(depths: Ints, arcs: Ints, rng: np.random.Generator) -> Floats:
    """Return an x coordinate for each vertex, by the barycenter heuristic from a random start.

    Passes go down and up the layers in turn. Each vertex moves toward the mean x of its neighbors,
    while the vertices of a layer stay at least one unit apart.
    """
    pulse()
    across, n = rng.random(len(depths)), len(depths)
    layers = [(depths == depth).nonzero()[0] for depth in np.unique(depths)]
    for pass_number in range(8):
        own, others = arcs.T if pass_number % 2 else arcs.T[::-1]
        if pass_number >= 6:
            own, others = np.append(own, others), np.append(others, own)
        counts = np.bincount(own, minlength=n) + 1e-3
        for layer in layers[:: -1 if pass_number % 2 else 1]:
            wanted = ((np.bincount(own, across[others], n) + 1e-3 * across) / counts)[layer]
            order, slots = wanted.argsort(kind="stable"), np.arange(len(layer))
            slack = wanted[order] - slots
            left, right = np.minimum.accumulate(slack[::-1])[::-1], np.maximum.accumulate(slack)
            across[layer[order]] = slots + (left + right) / 2
    return np.floor(across * 2 + 0.5 + 1e-6) / 2


def _refined(places: Places, arcs: Ints) -> Places:
    """Return the layout improved by moving one vertex at a time to the best free position nearby.

    Positions are scored by `_costs`, with the arcs drawn straight.
    """
    places, lowest = places.copy(), places.imag.min()
    for _ in range(6):
        pulse()
        before = places.copy()
        for vertex in range(len(places)):
            options = _free_places(vertex, places, arcs, lowest)
            places[vertex] = options[_costs(vertex, options, places, arcs).argmin()]
        if (places == before).all():
            break
    return places


def _free_places(vertex: int, places: Places, arcs: Ints, lowest: float) -> Places:
    """Return the free positions near `vertex` that keep all its arcs pointing down."""
    place, rest = places[vertex], np.delete(places, vertex)
    top = places[arcs[arcs[:, 1] == vertex, 0]].imag.min(initial=1) - 1
    bottom = places[arcs[arcs[:, 0] == vertex, 1]].imag.max(initial=lowest - 1) + 1
    heights = np.arange(max(bottom, place.imag - 3), min(top, place.imag + 3) + 1)
    options = (place.real + np.arange(-16, 17) / 2 + 1j * heights[:, None]).ravel()
    return np.asarray(options[np.abs(options[:, None] - rest).min(1) > 0.99])


def _costs(vertex: int, options: Places, places: Places, arcs: Ints) -> Floats:
    """Return a penalty for putting `vertex` at each of the positions `options`.

    It grows with crossings, with arcs that pass too close to a vertex, and with arc length.
    """
    is_own, rest, at = (arcs == vertex).any(1), np.delete(places, vertex), options[:, None, None]
    ends, (tails, heads) = places[arcs[is_own].sum(1) - vertex][:, None], places[arcs[~is_own].T]
    grazes = (flaws.distance_to_segment(rest, at, ends) < _GRAZE_DISTANCE).sum((1, 2))
    grazes += (flaws.distance_to_segment(at, tails, heads) < _GRAZE_DISTANCE).sum((1, 2))
    crossings = flaws.cross((at, ends), (tails, heads)).sum((1, 2))
    return np.asarray(crossings + 2 * grazes + 0.08 * (np.abs(at - ends) ** 1.5).sum((1, 2)))
