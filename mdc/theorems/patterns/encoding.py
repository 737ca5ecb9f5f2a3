"""A SAT formula for the colorings of one graph in which a block repeats.

A vertex has a letter, or *leads* a numbered class, or *follows* the leader of its class, which lies
a little before it. The copies of a vertex in the repetitions share their variables.
"""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import combinations, pairwise

from pysat.card import CardEnc, EncType

from mdc.graphs.families.slabs import HUB
from mdc.graphs.rules import Neighborhood
from mdc.theorems.definition import Spot
from mdc.theorems.patterns.pattern import BACKWARD, FORWARD, Colored, Parts
from mdc.theorems.patterns.validity import Claim

Option = int | tuple[int, str]
"""A letter by its number, or the leader by how many slabs it lies back and by its place."""
Members = dict[int, int]
"""For each vertex that a class may have, the literal that says that it does."""
_TRUE = 1


class Formula:
    """The clauses for a pattern with these `parts`, at most `letters` letters, and `new` numbered
    classes in each repetition.
    """

    def __init__(self, claim: Claim, parts: Parts, letters: int, new: int, colors: int) -> None:
        self.parts, self.grid = parts, (grid := claim.grid(parts.length))
        self._claim, self._slabs = claim, claim.definition.slabs._replace(length=parts.length)
        self._letters = letters
        self._last, self._gates = _TRUE, dict[Hashable, int]()
        self._clauses: dict[tuple[int, ...], None] = {(_TRUE,): None}
        self._cells = [(parts.column(slab), place) for slab, place in grid.spots]
        self._directions = {
            spot: self._variable(("direction", parts.column(spot[0]), spot[1]))
            for spot in (grid.near_arcs if claim.least else ())
        }
        """For each edge, the variable that says that it points forward."""
        self._neighbors: list[set[int]] = [set() for _ in grid.spots]
        for one, other in grid.arcs:
            self._neighbors[one].add(other)
            self._neighbors[other].add(one)
        self._options = self._all_options()
        """The variable of each option of each vertex, by its column and place."""
        self._classes = self._possible_classes()
        for options in self._options.values():
            self._add(options.values())
            for one, other in combinations(options.values(), 2):
                self._add((-one, -other))
        self._require_rule()
        self.within_count = self._variable("within the count")
        """The variable that, if true, limits the colors of the whole graph to `colors`."""
        self._limit_colors(new, colors)

    @property
    def clauses(self) -> list[tuple[int, ...]]:
        return list(self._clauses)

    def preferences(self) -> Iterator[list[int]]:
        """Yield lists of literals that make a pattern easier to read, the most important first.

        No class should reach into the next part, and the block should have few letters. After that,
        the labels should come as early in the order a, b, …, 1, 2, … as they can.
        """
        parts = self.parts
        yield [
            -literal
            for (slab, _), cell in zip(self.grid.spots, self._cells, strict=True)
            for option, literal in self._options[cell].items()
            if isinstance(option, tuple)
            and parts.at((slab - option[0]) % parts.length) != parts.at(slab)
        ]
        block = [own for (column, _), own in self._options.items() if self._is_in_block(column)]
        for letter in reversed(range(self._letters)):
            yield [-own[letter] for own in block]
        yield from ([x] for own in (*block, *self._options.values()) for x in own.values())
        yield from ([x] for x in self._directions.values())

    def colored(self, model: Sequence[int]) -> Colored:
        classes: list[Hashable] = [None] * len(self._cells)
        for name, (_, members) in self._classes.items():
            for vertex, literal in members.items():
                if model[literal - 1] > 0:
                    classes[vertex] = name
        return Colored(
            classes,
            {x: FORWARD if model[y - 1] > 0 else BACKWARD for x, y in self._directions.items()},
        )

    def _variable(self, meaning: Hashable) -> int:
        if meaning not in self._gates:
            self._gates[meaning] = self._last = self._last + 1
        return self._gates[meaning]

    def _add(self, literals: Iterable[int]) -> None:
        if _TRUE not in (clause := set(literals)):
            self._clauses[tuple(sorted(clause))] = None

    def _all_of(self, clauses: Iterable[tuple[int, ...]]) -> int:
        """Return a literal that can be true only if all the clauses hold."""
        if not (key := frozenset(clauses)):
            return _TRUE
        if key not in self._gates:
            gate = self._variable(key)
            for clause in sorted(key):
                self._add((-gate, *clause))
        return self._gates[key]

    def _all_options(self) -> dict[Spot, dict[Option, int]]:
        """Give a vertex only those leaders that all its copies can have."""
        leaders: dict[Spot, set[tuple[int, str]]] = {}
        for vertex, cell in enumerate(self._cells):
            own = set(self._leaders(vertex))
            leaders[cell] = leaders.setdefault(cell, own) & own
        return {
            cell: {x: self._variable((cell, x)) for x in (*range(self._letters), *sorted(found))}
            for cell, found in leaders.items()
        }

    def _leaders(self, vertex: int) -> Iterator[tuple[int, str]]:
        """Yield the vertex itself, and the earlier ones with which it can be dominated or can cover
        a part of a clique.
        """
        spots, parts, slabs = self.grid.spots, self.parts, self._slabs
        slab, place = spots[vertex]
        if slab == HUB:
            return
        yield 0, place
        near = (each for each in self._neighbors[vertex] if spots[each][0] != HUB)
        others = (
            range(len(spots))
            if self.grid.far_arcs
            else {other for each in near for other in self._neighbors[each]}
        )
        for other in others:
            if (there := spots[other][0]) != HUB and other not in self._neighbors[vertex]:
                back, part = slabs.ahead(there, slab), parts.at(slab)
                is_earlier = 0 < back <= 2 * slabs.reach or (not back and other < vertex)
                if is_earlier and parts.at(there) in (part, parts.before(part)):
                    yield back, spots[other][1]

    def _possible_classes(self) -> dict[Hashable, tuple[int, Members]]:
        """Return the class of each letter and leader, with the literal for its being used."""
        classes: dict[Hashable, tuple[int, Members]] = {}
        for letter in range(self._letters):
            members = {at: self._options[cell][letter] for at, cell in enumerate(self._cells)}
            classes[letter] = (used := self._variable(("used", letter))), members
            self._add((-used, *members.values()))
            for literal in members.values():
                self._add((used, -literal))
        for (slab, place), cell in zip(self.grid.spots, self._cells, strict=True):
            if slab != HUB:
                classes[slab, place] = self._options[cell][0, place], {}
        for vertex, ((slab, _), cell) in enumerate(zip(self.grid.spots, self._cells, strict=True)):
            for option, literal in self._options[cell].items():
                if isinstance(option, tuple):
                    used, members = classes[(slab - option[0]) % self.parts.length, option[1]]
                    members[vertex] = literal
                    if literal != used:
                        self._add((used, -literal))
        return classes

    def _require_rule(self) -> None:
        rule, neighbors = self._claim.rule, self._neighbors
        closed = [dict.fromkeys((at, *sorted(near)), _TRUE) for at, near in enumerate(neighbors)]
        holding: list[list[Hashable]] = [[] for _ in neighbors]
        for name, (used, members) in self._classes.items():
            for vertex, literal in members.items():
                for other in neighbors[vertex].intersection(members):
                    self._add((-literal, -members[other]))
                if literal == used or isinstance(name, int):
                    holding[vertex].append(name)
            if rule.has_homes:
                anchors = (at for at, x in members.items() if x == used or isinstance(name, int))
                homes = sorted({home for anchor in anchors for home in closed[anchor]})
                self._add((-used, *(self._inside(name, closed[home]) for home in homes)))
        if rule.demand:
            for area in closed if rule.demand is Neighborhood.CLOSED else self._areas():
                names = dict.fromkeys(name for vertex in area for name in holding[vertex])
                is_empty = self._all_of((-literal,) for literal in area.values())
                self._add((is_empty, *(self._inside(name, area) for name in names)))

    def _areas(self) -> list[Members]:
        """Return the out-neighbors of each vertex, or its neighbors if directions do not count."""
        areas: list[Members] = [{} for _ in self._cells]
        forward = {self.grid.near_arcs[spot]: x for spot, x in self._directions.items()}
        for tail, head in self.grid.arcs:
            areas[tail][head] = literal = forward.get((tail, head), _TRUE)
            if self._claim.least:
                areas[head][tail] = -literal
            elif not self._claim.rule.keeps_directions:
                areas[head][tail] = _TRUE
        return areas

    def _inside(self, name: Hashable, area: Members) -> int:
        """Return a literal that can be true only if the class is used and lies in `area`."""
        used, members = self._classes[name]
        clauses = (
            (-literal, area[vertex]) if vertex in area else (-literal,)
            for vertex, literal in members.items()
            if area.get(vertex) != _TRUE
        )
        return self._all_of(((used,), *clauses))

    def _limit_colors(self, new: int, colors: int) -> None:
        used = [self._classes[letter][0] for letter in range(self._letters)]
        for earlier, later in pairwise(used):
            self._add((earlier, -later))
        in_block: list[int] = []
        for (column, place), options in self._options.items():
            if column != HUB:
                (in_block if self._is_in_block(column) else used).append(options[0, place])
        self._at_most(in_block, new, _TRUE)
        self._at_most(used, colors - self.parts.repetitions * new, self.within_count)

    def _is_in_block(self, column: int) -> bool:
        return 0 <= column - self.parts.head < self.parts.block

    def _at_most(self, literals: list[int], bound: int, condition: int) -> None:
        if bound < 0:
            self._add((-condition,))
        elif bound < len(literals):
            counter = CardEnc.atmost(literals, bound, self._last, encoding=EncType.seqcounter)
            self._last = max(self._last, counter.nv)
            for clause in counter.clauses:
                self._add((-condition, *clause))
