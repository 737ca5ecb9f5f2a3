"""Measure the flaws of a straight-line drawing: crossings, grazes and crowded vertices.

A graze is an edge that passes too close to a vertex other than its own ends.
"""

import numpy as np

from mdc.basics.arrays import Bools, Floats, Ints
from mdc.graphs.layout.textbook import Places


def _side(start: Places, end: Places, point: Places) -> Floats:
    """Return a number that is positive if `point` is left of the line, and negative if right."""
    return np.asarray(((end - start).conj() * (point - start)).imag)


def cross(one: tuple[Places, Places], other: tuple[Places, Places]) -> Bools:
    """Return whether the segments `one` and `other` cross. Merely touching does not count.

    Each is a (start, end) pair of arrays, which are compared elementwise with broadcasting.
    """
    return np.asarray(
        (_side(*one, other[0]) * _side(*one, other[1]) < -1e-9)
        & (_side(*other, one[0]) * _side(*other, one[1]) < -1e-9)
    )


def crossing_count(places: Places, edges: Ints) -> int:
    starts, ends = places[edges.T]
    return int(cross((starts[:, None], ends[:, None]), (starts, ends)).sum()) // 2


def distance_to_segment(point: Places, start: Places, end: Places) -> Floats:
    span = end - start
    along = (((point - start) * span.conj()).real / (np.abs(span) ** 2).clip(1e-12)).clip(0, 1)
    return np.asarray(np.abs(start + along * span - point))


def graze_count(places: Places, edges: Ints, radius: float) -> int:
    """Count the (edge, vertex) pairs closer than `radius`, not counting an edge's own ends."""
    starts, ends = places[edges.T]
    return int((distance_to_segment(places[:, None], starts, ends) < radius).sum()) - 2 * len(edges)


def nearest_distances(places: Places) -> Floats:
    """Return the distance from each vertex to the nearest other vertex, or 1 if there is none."""
    distances = np.abs(places[:, None] - places)
    np.fill_diagonal(distances, np.inf)
    return np.asarray(distances.min(1)) if len(places) > 1 else np.ones(1)


def at_unit_distance(places: Places) -> Places:
    """Return the positions scaled so that the nearest two are one unit apart."""
    return places / max(float(nearest_distances(places).min()), 1e-9)
