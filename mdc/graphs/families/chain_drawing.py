"""Draw a chain along a line or a ring round a circle, with every piece alike.

The letters that move with i form a motif, which `periodic_layouts` lays out. The hubs then go in
the middle of the circle, or above and below the line. Vertices at the ends are added last.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import permutations, product
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.families.chains import Pieces, Vertex
from mdc.graphs.layout import flaws, textbook
from mdc.graphs.layout.extension import extended
from mdc.graphs.layout.periodic import TUNINGS, Edge, Repeated, Tuning, periodic_layouts
from mdc.graphs.layout.textbook import Places

_MAX_LETTERS, _MAX_INDEX = 24, 5_000
"""A chain with more letters, or with a larger index, is left to the general layout."""
_SAMPLE = 7
"""The number of pieces on which the candidate drawings are compared."""
_STRETCHES = (1.0, 1.5, 2.2, 3.2)
"""By how much the circles of a small ring may be moved apart, to keep its edges from crossing."""


class _Motif(NamedTuple):
    """All that a drawing depends on. The letters that move with i are numbered from 0."""

    is_ring: bool
    order: int
    edges: tuple[Edge, ...]
    complete: tuple[tuple[int, int], ...]
    """The pairs of letters whose vertices are joined in any two pieces, as `u[i] -- v[j]` does."""
    spokes: tuple[tuple[int, ...], ...]
    """For each hub, the letters that it is joined to."""
    joins_hubs: bool

    @property
    def cliques(self) -> list[int]:
        return [one for one, other in self.complete if one == other]

    @property
    def is_round(self) -> bool:
        """Whether to draw a circle. Pieces that meet only in one hub, or in a clique, get one."""
        is_windmill = len(self.spokes) == 1 and not any(ahead for _, _, ahead in self.edges)
        return self.is_ring or is_windmill or bool(self.cliques)


class _Style(NamedTuple):
    repeated: Repeated
    alternates_hubs: bool
    """Whether every second hub of a row is below it, instead of above."""


def chain_places(
    pieces: Pieces, vertices: Sequence[Vertex], edges: Sequence[tuple[int, int]]
) -> Places | None:
    """Return the position of each of `vertices`, or None if a general layout would do better."""
    motif, letters, hubs = _motif_of(pieces)
    moving = [at for at, (x, index) in enumerate(vertices) if index is not None and x in letters]
    if len(letters) > _MAX_LETTERS or any(abs(vertices[at][1] or 0) > _MAX_INDEX for at in moving):
        return None
    if not moving:
        return textbook.row(len(vertices))
    cells = np.array([(letters[vertices[at][0]], vertices[at][1]) for at in moving]).T
    drawn = moving + [vertices.index(hub) for hub in hubs]
    is_small_ring = motif.is_round and motif.order > 1 and pieces.length < _SAMPLE
    ends = np.array(edges if is_small_ring or len(drawn) < len(vertices) else (), np.int64)
    ends, tries = ends.reshape(-1, 2), []
    for stretch in _STRETCHES if is_small_ring else _STRETCHES[:1]:
        tries.append(places := np.full(len(vertices), np.nan, np.complex128))
        places[drawn] = _placed(motif, _best_style(motif), cells, stretch)
        if len(drawn) < len(vertices):
            places[:] = extended(places, ends, abs if motif.is_round else lambda at: abs(at.real))
    if is_small_ring:
        return min(tries, key=lambda each: _flaw_count(each, ends))
    return tries[0] if motif.is_round else textbook.centered(tries[0])


def _motif_of(pieces: Pieces) -> tuple[_Motif, dict[str, int], list[Vertex]]:
    """Return the motif, the number of each of its letters, and the hubs."""
    moving = dict.fromkeys(each.letter for each in pieces.mentions if each.moves)
    letters = {letter: at for at, letter in enumerate(moving)}
    edges, complete = list[Edge](), list[tuple[int, int]]()
    spokes: dict[Vertex, list[int]] = {}
    fixed_edges = []
    for link in pieces.links:
        one, other = sorted((pieces.mentions[end] for end in link), key=lambda each: each.moves)
        if not other.moves:
            fixed_edges.append({pieces.vertex(one), pieces.vertex(other)})
        elif one.moves and one.kind != other.kind:
            complete.append((letters[one.letter], letters[other.letter]))
        elif one.moves:
            ahead = max(-2, min(other.number - one.number, 2))
            edges.append((letters[one.letter], letters[other.letter], ahead))
        elif one.kind == "plain" or one.letter not in letters:
            spokes.setdefault(pieces.vertex(one), []).append(letters[other.letter])
    motif = _Motif(
        pieces.chain.is_ring,
        len(letters),
        tuple(edges),
        tuple(complete),
        tuple(map(tuple, spokes.values())),
        joins_hubs=any(edge <= spokes.keys() for edge in fixed_edges),
    )
    return motif, letters, list(spokes)


@lru_cache(maxsize=64)
def _best_style(motif: _Motif) -> _Style:
    """Return the style whose drawing of a few pieces has the fewest flaws, and is then tidiest."""
    cells = np.indices((motif.order, _SAMPLE)).reshape(2, -1)
    edges = _sample_edges(motif)

    def demerits(rank: int, style: _Style) -> tuple[float, ...]:
        places, heights = _placed(motif, style, cells, 1.0), style.repeated.spots.imag
        length = round(np.abs(np.diff(places[edges])).sum(), 1)
        # Of two drawings that differ by a flip, take the one that stands on its spine, or else the
        # one whose first letters are on top.
        heights = heights - heights.max() / 2
        spine = round(sum(heights[a] for a, b, _ in motif.edges if a == b), 1)
        faults = _flaw_count(places, edges), not style.repeated.is_symmetric
        return *faults, rank, length, spine, *-heights.round(1)

    scored: list[tuple[tuple[float, ...], _Style]] = []
    for tuning in TUNINGS:
        first = len(scored)
        scored += ((demerits(first + rank, x), x) for rank, x in _candidates(motif, tuning))
        best, style = min(scored, key=lambda each: each[0])
        if motif.order == 1 or not any(best[:2]):
            break
    return style


def _candidates(motif: _Motif, tuning: Tuning) -> Iterator[tuple[int, _Style]]:
    """Yield the styles to compare, each with a rank. Among equally good ones, the lowest wins."""
    near = [(a, b, max(-1, min(ahead, 1))) for a, b, ahead in motif.edges]
    near += ((one, other, 0) for one, other in motif.complete if one != other)
    level = motif.cliques or (motif.spokes[0] if motif.spokes else ())
    layouts = periodic_layouts(motif.order, near, level, tuning)
    # A slant moves a leaf off the spoke that leads to it.
    slants = (0, 0.5) if motif.spokes and motif.order > 1 else (0,)
    for rank, (slant, (spots, period)) in enumerate(product(slants, layouts)):
        for turned in (spots, spots.conj())[: motif.order]:
            repeated = Repeated(turned + slant * period * turned.imag, period).normalized()
            for alternates in (True, False)[: max(len(motif.spokes), 1)]:
                yield rank, _Style(repeated, alternates)


def _sample_edges(motif: _Motif) -> Ints:
    """Return the edges of `_SAMPLE` pieces, numbered letter by letter and then the hubs."""
    n, hub = _SAMPLE, motif.order * _SAMPLE
    edges = [
        (a * n + i, b * n + (i + ahead) % n)
        for (a, b, ahead), i in product(motif.edges, range(n))
        if motif.is_ring or 0 <= i + ahead < n
    ]
    pairs = permutations(range(n), 2)
    edges += ((a * n + i, b * n + j) for (a, b), (i, j) in product(motif.complete, pairs))
    for at, letters in enumerate(motif.spokes, hub):
        edges += ((at, a * n + i) for a, i in product(letters, range(n)))
    return np.array(sorted({(min(each), max(each)) for each in edges}), np.int64).reshape(-1, 2)


def _flaw_count(places: Places, edges: Ints) -> int:
    return flaws.crossing_count(places, edges) + 3 * flaws.graze_count(places, edges, 0.25)


def _placed(motif: _Motif, style: _Style, cells: Ints, stretch: float) -> Places:
    """Return the positions for these letters and indices, followed by those of the hubs."""
    (spots, period), hub_count = style.repeated, len(motif.spokes)
    letters, indices = cells[0], cells[1] - cells[1].min()
    along, count = spots[letters].real + indices * period, int(indices.max()) + 1
    heights = spots[letters].imag
    if motif.is_round and (count > 2 or hub_count):
        hubs = textbook.ring(hub_count) if hub_count else spots[:0]
        least = 0.9 * bool(heights.any())
        if hub_count:  # The hubs need room for their names.
            least = float(np.abs(hubs).max()) + (1.4 if heights.any() else 1)
        radius = max(0.5 / math.sin(math.pi / max(count * period, 2)), least)
        turns = np.exp(-2j * np.pi * along / (count * period))
        return np.append(1j * (radius + stretch * heights) * turns, hubs)
    width = float(np.ptp(along))
    row = textbook.centered(along + 1j * heights * (max(1.3, width / 2) if motif.complete else 1))
    return np.append(row, _hubs_of_a_row(motif, style, row)) if hub_count else row


def _hubs_of_a_row(motif: _Motif, style: _Style, row: Places) -> Places:
    """Place the hubs far enough from the row that their edges pass clear of its vertices."""
    width, hubs = np.ptp(row.real), np.zeros(len(motif.spokes), np.complex128)
    height = row.imag.max() + max(1.2, width / 3)
    sides = [(hubs[::2], 1j), (hubs[1::2], -1j)] if style.alternates_hubs else [(hubs, 1j)]
    for some, side in sides:
        if len(some):
            some[:] = textbook.row(len(some)) * max(1.2, width / len(some)) + side * height
    is_blocked = motif.joins_hubs and np.abs(row.real).min() < 0.25
    return hubs + is_blocked * style.repeated.period / 2
