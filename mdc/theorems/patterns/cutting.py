"""Make patterns of the coloring of one graph, by taking some of its slabs as the block."""

from collections.abc import Hashable, Iterator
from itertools import count, product
from string import ascii_lowercase

from mdc.graphs.families.slabs import HUB
from mdc.theorems.definition import Definition, Grid, Spot
from mdc.theorems.patterns.pattern import PRIME, Colored, Parts, Pattern, Slab


class Cutter:
    """The coloring of the graph for `n`. Its patterns are guesses, which `validity.py` decides."""

    def __init__(self, definition: Definition, n: int, grid: Grid, colored: Colored) -> None:
        self._n, self._grid, self._directions = n, grid, colored.directions
        self._slope = definition.length.slope
        self._slabs = definition.slabs._replace(length=grid.length)
        self._color_at = dict(zip(grid.spots, colored.classes, strict=True))
        self._members: dict[Hashable, list[Spot]] = {}
        for spot, color in self._color_at.items():
            self._members.setdefault(color, []).append(spot)
        # The sweep buys the widest classes where there are far edges (docs/sweep.md, "Kinds").
        width = (6 if grid.far_arcs else 2) * self._slabs.reach
        self._leaders = {color: self._leader(x, width) for color, x in self._members.items()}
        """The first vertex of each class, or None if the class has a hub or is spread out."""

    def repeatable(self, block: int, new: int) -> Iterator[Pattern]:
        """Yield a pattern for each run of `block` slabs in which `new` classes begin, if the slab
        after it looks like its first.
        """
        length, is_ring = self._grid.length, self._slabs.is_ring
        looks: list[list[object]] = [[] for _ in range(length + 1)]
        for (slab, place), color in self._color_at.items():
            leader = self._leaders[color]
            look = (self._slabs.ahead(leader[0], slab), leader[1]) if leader else [color]
            looks[slab].append((place, look))
        starts = [leader[0] for leader in self._leaders.values() if leader]
        for head in range(length - block):
            begun = sum(head <= slab < head + block for slab in starts)
            if begun == new and looks[head] == looks[head + block]:
                yield self.pattern(Parts(head, block, 1, length - block - head, is_ring))

    def pattern(self, parts: Parts) -> Pattern:
        """Return the pattern whose block is the first repetition."""
        homes = {color: self._first_part(color, parts) for color in self._members}
        shown = [1, 0, parts.repetitions + 1]  # The block gets the first letters and numbers.
        spots = [x for x in self._grid.spots if x[0] == HUB or parts.at(x[0]) in shown]
        spots.sort(key=lambda spot: (spot[0] == HUB, shown.index(parts.at(spot[0]))))
        columns: list[Slab] = [{} for _ in range(parts.head + parts.block + parts.tail + 1)]
        names, letters, numbers = dict[Hashable, str](), _letters(), map(str, count(1))
        for slab, place in spots:
            home = homes[color := self._color_at[slab, place]]
            key = color if home is None else self._position(color, homes, parts)
            if (home is None, key) not in names:
                names[home is None, key] = next(letters if home is None else numbers)
            is_continued = home not in (None, parts.at(slab))
            columns[parts.column(slab)][place] = names[home is None, key] + PRIME * is_continued
        for (slab, link), direction in self._directions.items():
            if parts.at(slab) in shown:
                columns[parts.column(slab)][link] = direction
        stop = parts.head + parts.block
        head, block, tail = columns[: parts.head], columns[parts.head : stop], columns[stop:-1]
        return Pattern(parts.block // self._slope, self._n, head, block, tail, columns[HUB])

    def _leader(self, spots: list[Spot], width: int) -> Spot | None:
        if spots[-1][0] == HUB:
            return None
        ahead = {spot: self._slabs.ahead(spots[0][0], spot[0]) for spot in spots}
        is_narrow = max(ahead.values()) - min(ahead.values()) <= width
        return min(spots, key=ahead.__getitem__) if is_narrow else None

    def _first_part(self, color: Hashable, parts: Parts) -> int | None:
        """Return the part in which a class begins, or None if it needs a letter."""
        spots = self._members[color]
        met = {parts.at(slab) for slab, _ in spots}
        if not (leader := self._leaders[color]):
            is_in_one_end = spots[-1][0] != HUB and met in ({0}, {parts.repetitions + 1})
            return min(met) if is_in_one_end else None
        first = parts.at(leader[0])
        return first if all(first in (part, parts.before(part)) for part in met) else None

    def _position(self, color: Hashable, homes: dict[Hashable, int | None], parts: Parts) -> Spot:
        """Return the column and the place at which a numbered class begins.

        A class that reaches into the first repetition counts as its copy, one block further.
        """
        if homes[color] != 1:
            for slab, place in self._members[color]:
                copy = self._color_at.get((slab + parts.block, place), color)
                if parts.at(slab) == 1 and homes[copy] == 1:
                    color = copy
                    break
        slab, place = self._leaders[color] or self._members[color][0]
        return parts.column(slab), place


def _letters() -> Iterator[str]:
    for length in count(1):
        yield from map("".join, product(ascii_lowercase, repeat=length))
