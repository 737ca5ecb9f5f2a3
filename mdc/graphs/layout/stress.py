"""Lay out a connected graph so that distances in the drawing approximate those in the graph.

Stress majorization (Gansner, Koren and North) preserves any symmetry of its starting layout. So it
is run from both ordinary and symmetric starts, and the most readable result is chosen.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from mdc.basics.arrays import Floats, Ints
from mdc.basics.progress import pulse
from mdc.graphs.automorphisms import group_generators
from mdc.graphs.layout import flaws
from mdc.graphs.layout.textbook import Places

_MAX_MULTISTART = 100, 400
"""The most vertices and edges for which several initial layouts are tried, instead of one."""
_ROUNDS, _MAX_SYMMETRIES = 80, 12


def stress_layout(n: int, edges: Ints) -> Places:
    """Return positions for a connected graph: the most readable of several candidate layouts."""
    neighbors: list[set[int]] = [set() for _ in range(n)]
    for one, other in edges.tolist():
        neighbors[one].add(other)
        neighbors[other].add(one)
    distances, rng = _distances(neighbors), np.random.default_rng(1)
    plain = _classical_scaling(distances) + 1e-3 * _random_places(rng, n)
    if n > _MAX_MULTISTART[0] or len(edges) > _MAX_MULTISTART[1]:
        return _pushed_apart(_best_rotated(_majorized(plain[:, None], distances)[:, 0], edges))
    starts = [(plain, 1), *((_random_places(rng, n), 1) for _ in range(8))]
    starts += _symmetric_starts(neighbors, rng)
    relaxed = _majorized(np.column_stack([start for start, _ in starts]), distances)
    # Pair each candidate layout with a weight for its illegibility score. The lowest weighted score
    # wins, so more symmetric layouts get smaller weights.
    tries: list[tuple[Places, float]] = []
    for places, (_, order) in zip(relaxed.T, starts, strict=True):
        tries.append((places, {1: 1, 2: 0.7, 3: 0.6}.get(order, 0.5)))
        if order > 2:
            tries += (
                (_snapped_to_spokes(places, order), 0.33),
                (_snapped_to_spokes(places, 2 * order), 0.45),
            )
    if len(edges) <= 3 * n - 6 and min(map(len, neighbors)) >= 3:
        tries.append((_tutte_layout(neighbors, distances), 0.3))
    best, _ = min(tries, key=lambda each: _illegibility(each[0], edges) * each[1])
    return _pushed_apart(lined_up(_best_rotated(best, edges)))


def _distances(neighbors: list[set[int]]) -> Floats:
    """Return the matrix of shortest-path distances, by breadth-first search from each vertex."""
    distances = np.zeros((len(neighbors), len(neighbors)))
    for source, row in enumerate(distances):
        pulse()
        seen, front, depth = {source}, {source}, 0
        while front := set[int]().union(*map(neighbors.__getitem__, front)) - seen:
            row[list(front)] = depth = depth + 1
            seen |= front
    return distances


def _random_places(rng: np.random.Generator, n: int) -> Places:
    return np.asarray(rng.normal(size=n) + 1j * rng.normal(size=n))


def _classical_scaling(distances: Floats) -> Places:
    """Return positions that approximate `distances`, by classical multidimensional scaling."""
    squares = distances**2
    squares = squares - squares.mean(0) - squares.mean(1)[:, None] + squares.mean()
    values, vectors = np.linalg.eigh(-squares / 2)
    return np.asarray(vectors[:, -2:] * np.sqrt(values[-2:].clip(0)) @ np.array([1j, 1]))


def _majorized(starts: Places, distances: Floats) -> Places:
    """Improve several layouts at once by stress majorization.

    Each column of `starts` is an initial layout, and the same column of the result is its outcome.
    """
    n = len(distances)
    pulls = 1 / np.where(distances, distances, np.inf)
    inverse = np.linalg.inv(np.diag((pulls**2).sum(1)) - pulls**2 + 1 / n)
    places = starts.T
    for _ in range(_ROUNDS):
        pulse()
        apart = places[:, :, None] - places[:, None]
        places = (apart * (pulls / np.abs(apart).clip(1e-9))).sum(2) @ inverse
    return np.asarray(places.T)


def _symmetric_starts(
    neighbors: list[set[int]], rng: np.random.Generator
) -> Iterator[tuple[Places, int]]:
    """Yield random layouts with a rotation or mirror symmetry, each with the symmetry's order."""
    for powers in _rotations_and_mirrors(neighbors, rng):
        order, n = powers.shape
        is_rotation = (powers[1:] == powers[0]).any(0).sum() <= 1
        turns = [k for k in range(1, order // 2 + 1) if math.gcd(k, order) == 1][:3]
        for turn in turns * 3 if is_rotation else ():
            phases = np.exp(-2j * np.pi * turn * np.arange(order) / order)
            yield phases @ _random_places(rng, n)[powers] / order, order
        for _ in range(3 if order == 2 else 0):
            start = _random_places(rng, n)
            yield start - start[powers[1]].conj(), 2


def _rotations_and_mirrors(neighbors: list[set[int]], rng: np.random.Generator) -> list[Ints]:
    """Return automorphisms that a drawing could show as a rotation or a reflection.

    Each is an array with a row for each of its powers. They are found by random sampling, and one
    is kept for each combination of order and number of fixed vertices, highest order first.
    """
    generators, identity = np.array(group_generators(neighbors)), np.arange(len(neighbors))
    found: dict[tuple[int, int], Ints] = {}
    element = identity
    for _ in range(120 if len(generators) else 0):
        element = element[generators[rng.integers(len(generators))]]
        powers = [identity]
        while (power := powers[-1][element]).tolist() != identity.tolist() and len(powers) < 200:
            powers.append(power)
        for step in (k for k in range(1, len(powers)) if len(powers) < 200 and not len(powers) % k):
            cyclic = np.array(powers[::step])
            fixed = int((cyclic[1:] == identity).any(0).sum())
            if fixed <= 1 or len(cyclic) == 2:
                found.setdefault((-len(cyclic), fixed), cyclic)
    return [found[key] for key in sorted(found)][:_MAX_SYMMETRIES]


def _snapped_to_spokes(places: Places, spokes: int) -> Places:
    """Return the layout with each vertex rotated about the origin onto the nearest of `spokes`
    evenly spaced rays.
    """
    outer = places[np.abs(places).round(6).argmax()]
    steps = np.round(np.angle(places / outer) * spokes / (2 * np.pi))
    return np.asarray(np.abs(places) * np.exp(2j * np.pi * steps / spokes))


def lined_up(places: Places) -> Places:
    """Return the layout with vertices that are nearly in a row or column aligned exactly."""

    def gathered(values: Floats) -> Floats:
        is_near = np.abs(values[:, None] - values) < 0.08
        is_apart = (is_near @ is_near == is_near).all()
        return np.asarray(is_near @ values / is_near.sum(1)) if is_apart else values

    return np.asarray(gathered(places.real) + 1j * gathered(places.imag))


def _tutte_layout(neighbors: list[set[int]], distances: Floats) -> Places:
    """Return Tutte's barycentric drawing, with a short cycle through vertex 0 as the outer face.

    The drawing has no crossings if that cycle is a face of a 3-connected planar graph.
    """
    n, paths = len(neighbors), [[0, min(neighbors[0])]]
    for path in paths:
        if (len(path) > 2 and 0 in neighbors[path[-1]]) or len(path) > 7:
            break
        paths += ([*path, other] for other in sorted(neighbors[path[-1]]) if other not in path)
    system = np.diag((distances == 1).sum(1)) - (distances == 1).astype(float)
    system[path] = np.eye(n)[path]
    corners = np.zeros(n, np.complex128)
    corners[path] = np.exp(2j * np.pi * np.arange(len(path)) / len(path))
    places = np.linalg.solve(system, corners)
    return np.asarray(2 * places / np.abs(places).clip(1e-9) ** 0.15)


def _illegibility(places: Places, edges: Ints) -> float:
    """Return a penalty that grows with crossings, edges through vertices and the area used."""
    places = flaws.at_unit_distance(places)
    spread = np.abs(places - places.mean()).max() ** 2 / len(places)
    grazes = flaws.graze_count(places, edges, 0.2)
    return round(float(flaws.crossing_count(places, edges) + 3 * grazes + 6 * spread), 4)


def _best_rotated(places: Places, edges: Ints) -> Places:
    """Return the layout centered and rotated to the angle at which it looks tidiest.

    That angle favors left-right symmetry, horizontal and vertical edges, and a low height. A large
    layout is only rotated so that its principal axis is horizontal.
    """
    places = places - places.mean()
    if len(places) > _MAX_MULTISTART[0]:
        return np.asarray(places * np.exp(-0.5j * np.angle((places**2).sum())))
    spans = (places[edges[:, 1]] - places[edges[:, 0]])[: _MAX_MULTISTART[1]]
    along = np.concatenate((spans, places, [np.exp(0.5j * np.angle((places**2).sum()))]))
    angles = np.unique((np.angle(along) % (np.pi / 2)).round(3))

    def crookedness(turn: complex) -> float:
        turned = places * turn
        unmirrored = np.abs(turned[:, None] + turned.conj()).min(1).mean()
        level = np.mean(np.abs(((spans * turn) ** 2).imag) < 0.06 * np.abs(spans) ** 2)
        tall = np.ptp(turned.imag) / np.abs(places).max()
        return round(float(2 * unmirrored - level + 0.25 * tall), 3)

    turned = places * min(np.exp(-1j * np.append(angles, angles + np.pi / 2)), key=crookedness)
    is_upright = turned.imag.max() >= -turned.imag.min() - 1e-3
    return np.asarray(turned if is_upright else -turned)


def _pushed_apart(places: Places) -> Places:
    """Push apart vertices that are too close, then scale so the nearest two are a unit apart.

    This is needed because vertices with the same neighbors tend to land on the same spot.
    """
    least = 0.6 * max(float(np.median(flaws.nearest_distances(places))), 0.5)
    places = places + 1e-6 * np.exp(1j * np.arange(len(places)))
    for _ in range(60):
        apart = places[:, None] - places
        lengths = np.abs(apart) + least * np.eye(len(places))
        if lengths.min() >= 0.95 * least:
            break
        places = places + (apart / lengths * (least - lengths).clip(0)).sum(1) / 2
    return flaws.at_unit_distance(places)
