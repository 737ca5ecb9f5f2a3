"""Position new vertices in an existing drawing, without moving the other vertices."""

from collections.abc import Callable, Hashable

import numpy as np

from mdc.basics.arrays import Floats, Ints
from mdc.graphs.digraph import Digraph, Positions
from mdc.graphs.layout import flaws
from mdc.graphs.layout.textbook import Places

_DIRECTIONS = np.exp(-2j * np.pi * np.arange(24) / 24)


def extend_positions(known: Positions, graph: Digraph) -> Positions:
    """Return positions for all vertices, keeping those in `known`, which must include one."""
    names = list(graph.vertices)
    places = np.array([known.get(name, np.nan) for name in names], np.complex128)
    places = extended(places, np.column_stack(graph.arcs))
    return dict[Hashable, complex](zip(names, places.tolist(), strict=True))


def extended(
    places: Places, edges: Ints, merit: Callable[[Places], Floats] | None = None
) -> Places:
    """Return `places` with a position for each vertex that has NaN.

    Each new vertex goes near its neighbors, where it causes the least crowding and few crossings.
    Among equally good positions, it takes the one with the most `merit`, if that is given.
    """
    places, is_placed = places.copy(), ~np.isnan(places)
    unit = float(np.median(flaws.nearest_distances(places[is_placed])))
    while not is_placed.all():
        reached = edges[is_placed[edges].any(1)]
        vertex = min(reached[~is_placed[reached]], default=is_placed.argmin())
        others, drawn = places[is_placed], places[edges[is_placed[edges].all(1)].T]
        near = edges[(edges == vertex).any(1)].sum(1) - vertex
        ends = places[near[is_placed[near]]]
        middle = ends.mean() if len(ends) else others.mean()
        beside = complex(others.real.max() + unit, middle.imag)
        options = np.append(middle + unit * np.outer((0, 0.6, 1, 1.5, 2.2), _DIRECTIONS), beside)
        # A vertex with several neighbors may come closer to other vertices than usual, so that a
        # vertex that subdivides an edge can lie on that edge.
        room = unit * (0.55 if len(ends) > 1 else 1)
        crowding = (room / np.abs(options[:, None] - others).min(1).clip(1e-9)).clip(1) ** 3
        grazes = (flaws.distance_to_segment(options[:, None], *drawn) < 0.3 * unit).sum(1)
        own = options[:, None, None], ends[:, None]
        grazes += (flaws.distance_to_segment(others, *own) < 0.3 * unit).sum((1, 2))
        crossings = flaws.cross(own, (drawn[0], drawn[1])).sum((1, 2))
        costs = crowding + 3 * grazes + crossings + 1.2 * np.abs(options - middle) / unit
        costs -= 0.01 * merit(options) if merit else 0
        places[vertex], is_placed[vertex] = options[costs.round(6).argmin()], True
    return places
