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


def ring_with_tail(m: int, n: int) -> Places:
    """Return `m` points on a circle, and then `n` in a line to the right of the last of them."""
    head = ring(m, 0.5)
    head = head * abs(head[-1]) / head[-1]
    return centered(np.append(head, head[-1].real + 1 + np.arange(n)))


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


def corona_of(one: Places, other: Places) -> Places:
    """Draw a corona: the first graph, then a copy of the second outside each of its vertices."""
    hubs = one * (_span(other) + 1)
    outward = np.full(len(one), -1j) if is_row(one) else np.exp(1j * np.angle(one + 1e-9 + 1e-9j))
    return np.append(hubs, _copies(other, hubs, outward))


def neighborhood_corona_of(one: Places, other: Places) -> Places:
    """Draw a neighborhood corona like a corona, but with the copies further out.

    The edges from a copy to the neighbors of its vertex then pass clear of that vertex.
    """
    places = corona_of(one, other)
    copies = places[len(one) :].reshape(len(one), -1)
    outward = copies.mean(1) - places[: len(one)]
    copies += (outward / np.abs(outward) * (_span(other) / 2 + 0.2))[:, None]
    return places


def edge_corona_of(one: Places, other: Places, edges: list[tuple[int, int]]) -> Places:
    """Draw an edge corona: the first graph, then a copy of the second beside each of its edges."""
    hubs = one * (_span(other) + 1.4)
    middles = midpoints(one, edges)
    outward = midpoints(one, edges, is_aside=True) - middles
    centers = middles * (_span(other) + 1.4) / 2
    return np.append(hubs, _copies(other, centers, outward / np.abs(outward).clip(1e-9)))


def _copies(places: Places, anchors: Places, directions: Places) -> Places:
    """Return a copy of the drawing beside each anchor, turned to face away in its direction."""
    copy = (places + 1j * (1.2 - places.imag.min())) * -1j
    return np.ravel(anchors[:, None] + directions[:, None] * copy)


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


def along_edges(places: Places, edges: list[tuple[int, int]], k: int) -> Places:
    """Return the drawing enlarged k + 1 times, and then `k` evenly spaced points on each edge."""
    one, other = places[np.array(edges, np.int64).reshape(-1, 2).T]
    steps = np.arange(1, k + 1)
    return np.append((k + 1) * places, one[:, None] * steps[::-1] + other[:, None] * steps)


def midpoints(places: Places, edges: list[tuple[int, int]], *, is_aside: bool = False) -> Places:
    """Return the midpoint of each edge after the drawing `places` is doubled in size.

    `is_aside` shifts the points sideways, so that they do not lie on edges that are still drawn.
    """
    one, other = places[np.array(edges, np.int64).reshape(-1, 2).T]
    across = (0.45j if is_row(places) else 0.75j) * (other - one) / np.abs(other - one).clip(1e-9)
    across *= np.where(((one + other) * across.conj()).real < -1e-9, -2, 2)
    return np.asarray(one + other + (across if is_aside else 0))
