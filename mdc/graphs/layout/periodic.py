"""Lay out an endless graph that repeats one *motif* along a line, so that every copy looks alike.

This is stress majorization, as in `stress.py`. The unknowns are the positions of one copy and the
distance between two copies, so the cost does not depend on how many copies are drawn.
"""

import random
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Floats
from mdc.graphs.layout.stress import lined_up
from mdc.graphs.layout.textbook import Places

Edge = tuple[int, int, int]
"""Two vertices of the motif, and by how many copies the second is ahead of the first."""
_STARTS, _ROUNDS, _KEPT = 24, 120, 5
_SHIFTS, _COPIES = 3, 7
"""A copy is compared with itself and the next two. Distances are measured among seven copies."""
_GAP = 1.2
"""The distance that is wanted between two vertices that no path joins."""
_LEVELING, _FLATTENING = 0.6, 0.15
"""How strongly a vertex is drawn to the height that it should have, or else to the middle line.

An edge has the strength 1.
"""


class Tuning(NamedTuple):
    """The settings of the stress function."""

    spacing: float
    """The length for an edge from a vertex to its own next copy. Other edges have the length 1."""
    falloff: int
    """Two vertices at the distance d matter 1 / d ** `falloff` times as much as two neighbors."""


TUNINGS = (Tuning(1, 1), Tuning(1.5, 2), Tuning(2.4, 2))
"""The usual settings, and then those that give a wide motif more room to keep its own shape."""


class Repeated(NamedTuple):
    """A drawing in which vertex a of copy i lies at `spots[a]` + i · `period`."""

    spots: Places
    period: float

    def normalized(self) -> "Repeated":
        """Return the drawing with its lowest vertex at y = 0, and the nearest two a unit apart."""
        apart = self.spots[:, None, None] - self.spots[:, None] + np.arange(_SHIFTS) * self.period
        np.fill_diagonal(apart[:, :, 0], np.inf)
        unit = max(float(np.abs(apart).min()), 0.05)
        corner = complex(self.spots[0].real, self.spots.imag.min())
        return Repeated((self.spots - corner) / unit, self.period / unit)

    @property
    def is_symmetric(self) -> bool:
        """Whether the vertices look the same in some vertical mirror."""
        mirrored = (self.spots[0].real + self.spots.real)[:, None] - self.spots.conj()
        apart, half = mirrored[:, :, None] - self.spots, self.period / 2
        misses = np.hypot((apart.real + half) % self.period - half, apart.imag)
        return bool(misses.min(2).max(1).min() < 0.1)


def periodic_layouts(
    order: int, edges: Sequence[Edge], level: Sequence[int], tuning: Tuning
) -> list[Repeated]:
    """Return a few different drawings, those with the least stress first.

    No edge may skip a copy. The vertices in `level` are drawn towards one horizontal line.
    """
    if order == 1:
        return [Repeated(np.zeros(1, np.complex128), 1.0)]
    table = _distances(order, edges, tuning.spacing)
    are_linked = any(ahead for _, _, ahead in edges)
    one, other, shift = np.indices((order, order, _SHIFTS if are_linked else 1)).reshape(3, -1)
    one, other, shift = (each[(shift > 0) | (one < other)] for each in (one, other, shift))
    distances = table[one, shift * order + other]
    heights, pulls = np.zeros(order), np.full(order, _FLATTENING)
    pulls[list(level)] = _LEVELING
    if not are_linked:  # Nothing else keeps a separate copy upright.
        steps = table[list(level) or [0], :order].min(0)
        steps[list(level) or [0]] = 0
        heights, pulls = np.where(np.isfinite(steps), _GAP * steps, 0), np.full(order, _LEVELING)
    # Each row of `across` gives the vector between two vertices, from the spots and the period.
    across = np.column_stack((np.eye(order)[other] - np.eye(order)[one], shift)).astype(float)
    coin = random.Random(1)
    spots = [[complex(coin.gauss(), coin.gauss()) for _ in range(_STARTS)] for _ in range(order)]
    starts = np.vstack((spots, np.linspace(1, order, _STARTS)))
    improved = partial(_majorized, across, distances, tuning.falloff, heights, pulls)
    found, stresses = improved(starts, _ROUNDS)
    _, distinct = np.unique(stresses.round(2), return_index=True)
    # In many rounds, rounding errors would grow until they break the symmetry.
    arches, _ = improved(_arches(edges, across[distances == 1], table)[:, None], _ROUNDS // 6)
    return [
        _tidied(each[:-1], each[-1].real if are_linked else float(np.ptp(each[:-1].real)) + 1)
        for each in (*found.T[distinct[:_KEPT]], *arches.T)
    ]


def _arches(edges: Sequence[Edge], edge_rows: Floats, table: Floats) -> Places:
    """Return a start in which the motif arches over its spine, as a polygon does in a snake.

    It has the graph's mirror symmetry, which majorization keeps and random starts seldom find.
    """
    order, period = len(table), 2.0
    across = np.linalg.lstsq(edge_rows[:, :-1], -period * edge_rows[:, -1], rcond=None)[0]
    spine = next((a for a, b, _ in edges if a == b), 0)
    steps = np.minimum(table[:, spine::order].min(1), table[spine].reshape(-1, order).min(0))
    steps[spine] = 0
    spots = across + 1j * np.nan_to_num(steps, posinf=order)
    is_same = np.isclose(spots[:, None], spots)  # Twins would stay together, so they are spread.
    return np.append(spots + np.tril(is_same).sum(1) - (is_same.sum(1) + 1) / 2, period)


def _majorized(
    across: Floats,
    distances: Floats,
    falloff: int,
    heights: Floats,
    pulls: Floats,
    unknowns: Places,
    rounds: int,
) -> tuple[Places, Floats]:
    """Improve several drawings, each a column of `unknowns`. Return them with their stresses."""
    order, is_joined = len(heights), np.isfinite(distances)[:, None]
    weights = np.where(is_joined, distances[:, None] ** -falloff, 0.5)
    solve_x = np.linalg.pinv(across * weights) * weights.T
    solve_y = np.linalg.pinv(np.vstack((across[:, :-1] * weights, np.diag(pulls))))
    lift, solve_y = solve_y[:, -order:] @ (pulls * heights), solve_y[:, :-order] * weights.T
    for _ in range(rounds):
        vectors = across @ unknowns
        lengths = np.abs(vectors).clip(1e-9)
        # Two vertices that no path joins repel if they are close, and else attract a little.
        wanted = np.where(is_joined, distances[:, None], _GAP + 0.95 * (lengths - _GAP).clip(0))
        vectors *= wanted / lengths
        unknowns = (solve_x @ vectors.real).astype(np.complex128)
        unknowns[:-1] += 1j * (solve_y @ vectors.imag + lift[:, None])
    errors = (lengths - wanted) * weights, (unknowns[:-1].imag - heights[:, None]) * pulls[:, None]
    return unknowns, np.square(np.vstack(errors)).sum(0)


def _distances(order: int, edges: Sequence[Edge], spacing: float) -> Floats:
    """Return the distance from each vertex of one copy to each of that and the following copies.

    It is infinite if no path nearby joins them.
    """
    table = np.full((_COPIES * order,) * 2, np.inf)
    for a, b, ahead in edges:
        copies = np.arange(max(-ahead, 0), _COPIES - max(ahead, 0))
        tails, heads = copies * order + a, (copies + ahead) * order + b
        table[tails, heads] = table[heads, tails] = spacing if a == b else 1
    for through in range(len(table)):
        np.minimum(table, table[:, through, None] + table[through], out=table)
    first = (_COPIES - _SHIFTS) // 2 * order
    return table[first : first + order, first:]


def _tidied(spots: Places, period: float) -> Repeated:
    """Make the copies go to the right, and align the vertices that are nearly aligned."""
    spots = lined_up(spots if period > 0 else -spots)
    spots, twelfth = spots - spots[0], max(abs(period), 0.1) / 12
    nearest = (spots.real / twelfth).round() * twelfth
    across = np.where(np.abs(nearest - spots.real) < 0.05, nearest, spots.real)
    spots, period = Repeated(across + 1j * spots.imag.round(3), 12 * twelfth).normalized()
    whole = float(_nearly_whole(np.array(period)))
    return Repeated(spots.real * whole / period + 1j * _nearly_whole(spots.imag), whole)


def _nearly_whole(lengths: Floats) -> Floats:
    """Round the lengths that are a little over a whole number, so that squares come out square."""
    return np.where((lengths + 0.01) % 1 < 0.25, lengths.round(), lengths)
