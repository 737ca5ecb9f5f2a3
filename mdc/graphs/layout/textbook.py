"""The standard drawings of named graphs, and ways to combine them for operations on graphs.

A drawing is an array with a complex number x + yj for each vertex. Neighbors are about one unit
apart, y points up, and each drawing lies around the origin.
"""

import math
from typing import Any

import numpy as np

Places = np.ndarray[Any, np.dtype[np.complex128]]


def centered(places: Any) -> Places:
    """Return the points as a flat array, shifted so that their bounding box is centered on 0."""
    points = np.asarray(places, np.complex128).ravel()
    middle = (points.real.min() + points.real.max(), points.imag.min() + points.imag.max())
    return points - complex(*middle) / 2


def row(n: int) -> Places:
    return centered(np.arange(n))


def ring(n: int, least_radius: float = 0.0) -> Places:
    """Return `n` points on a circle, clockwise from the top, with at least the given radius.

    Fewer than three points are put in a row, unless a radius is given.
    """
    radius = max(0.5 / math.sin(math.pi / max(n, 2)), least_radius)
    return (
        row(n)
        if n < 3 and not least_radius
        else 1j * radius * np.exp(-2j * np.pi * np.arange(n) / n)
    )


def lattice(rows: int, columns: int) -> Places:
    """Return the points of a grid, row by row from the top."""
    return centered(row(columns) - 1j * row(rows)[:, None])


def hub_and_ring(k: int) -> Places:
    """Return a center point, followed by `k` points on a circle around it."""
    return np.append(0, ring(k, 1.0))


def hub_and_arc(k: int) -> Places:
    """Return a hub, followed by `k` points on a circular arc above it."""
    angles = row(k) * (step := min(0.6, 2.4 / k))
    return np.append(0, 1j * np.exp(-1j * angles) / step)


def two_rings(n: int) -> Places:
    """Return two concentric rings of `n` points each, the outer ring first."""
    inner = ring(n, 0.9)
    return np.append(inner * (1 + 1.1 / abs(inner[0])), inner)


def parts(sizes: tuple[int, ...]) -> Places:
    """Draw a multipartite graph: two parts as two rows, and more as arcs of one circle."""
    if len(sizes) == 2:
        return centered(np.append(row(sizes[0]) + 1j * max(1.3, max(sizes) / 2), row(sizes[1])))
    gaps = np.cumsum(sizes) + np.arange(len(sizes))
    return np.delete(ring(sum(sizes) + len(sizes)), gaps)


def cube(dimension: int) -> Places:
    """Return a projection of the hypercube, whose dimension must be at most 6."""
    places = np.zeros(1, np.complex128)
    for step in (2, 2j, 0.9 + 0.65j, 4.3 - 1.05j, -1.45 + 4.9j, 9.7 + 1.7j)[:dimension]:
        places = np.append(places, places + step)
    return centered(places)


def is_row(places: Places) -> bool:
    return not places.imag.any()


def is_ring(places: Places) -> bool:
    return len(places) > 2 and bool(np.allclose(np.abs(places), abs(places[0])))


def _span(places: Places) -> float:
    """Return the width or the height of the drawing, whichever is larger."""
    return float(max(np.ptp(places.real), np.ptp(places.imag)))


def product_of(one: Places, other: Places) -> Places:
    """Draw a product of two graphs. The vertex (i, j) has the index i * len(other) + j."""
    if is_row(one) and is_row(other):
        return centered(other - 1j * one[:, None])
    if is_ring(one) and is_row(other):
        return product_of(other, one).reshape(len(other), -1).T.ravel()
    if is_row(one) and is_ring(other):
        radii = max(abs(other[0]), 0.9) + one[::-1, None] - one[0]
        return np.ravel(radii * other / abs(other[0]))
    if is_row(one):
        return centered(one[:, None] * (_span(other) + 1) * np.exp(-0.2j) + other)
    slanted = other * np.exp(0.6j) if is_row(other) else other * np.exp(0.2j)
    return centered(one[:, None] * (_span(other) + 1.4) + slanted)


def corona_of(one: Places, other: Places) -> Places:
    """Draw a corona: the first graph, then a copy of the second outside each of its vertices."""
    hubs = one * (_span(other) + 1)
    outward = np.full(len(one), -1j) if is_row(one) else np.exp(1j * np.angle(one + 1e-9 + 1e-9j))
    copy = (other + 1j * (1.2 - other.imag.min())) * -1j
    return np.append(hubs, hubs[:, None] + outward[:, None] * copy)


def join_of(one: Places, other: Places) -> Places:
    """Draw a join: the first graph above the second, or as a wheel for one vertex and a ring."""
    if len(one) == 1 and is_ring(other):
        return hub_and_ring(len(other))
    if len(other) == 1 and is_ring(one):
        return np.roll(hub_and_ring(len(one)), -1)
    gap = max(1.3, _span(one) / 2, _span(other) / 2)
    return centered(np.append(one + 1j * (other.imag.max() - one.imag.min() + gap), other))


def union_of(one: Places, other: Places) -> Places:
    """Draw a disjoint union, with the second graph to the right of the first."""
    return centered(np.append(one, other + one.real.max() - other.real.min() + 1.3))


def with_shadows(places: Places) -> Places | None:
    """Draw a Mycielskian: the original vertices, a shadow (copy) of each, and then the apex.

    Return None unless the original vertices lie on a horizontal line or on a circle.
    """
    if is_row(places):
        return centered(np.concatenate((places, places - 1.2j, [-2.4j])))
    if is_ring(places):
        inner = ring(len(places), 1.0)
        return np.concatenate((2.3 * inner, inner, [0]))
    return None


def midpoints(places: Places, edges: list[tuple[int, int]], *, is_aside: bool = False) -> Places:
    """Return the midpoint of each edge after the drawing `places` is doubled in size.

    `is_aside` shifts the points sideways, so that they do not lie on edges that are still drawn.
    """
    one, other = places[np.array(edges, np.int64).reshape(-1, 2).T]
    across = (0.45j if is_row(places) else 0.75j) * (other - one) / np.abs(other - one).clip(1e-9)
    across *= np.where(((one + other) * across.conj()).real < -1e-9, -2, 2)
    return np.asarray(one + other + (across if is_aside else 0))
