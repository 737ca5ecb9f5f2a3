"""The table of all cheapest sequences of the moves in `row_moves.py`, filled in one pass.

The states that can occur between two vertices form a *layer*. A *route* is a sequence of edges
through all the layers, and stands for one coloring.
"""

import math
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from mdc.basics.progress import pulse, report
from mdc.solvers.listing.row_moves import Choice, Move, Site, State, has_room, moves

_REPORT_EVERY = 256


class Edge(NamedTuple):
    """A move, with the indices of its two states in their layers."""

    source: int
    target: int
    move: Move


Route = list[Edge]


class _Step:
    """All edges from one layer to the next, sorted by their targets."""

    def __init__(self, edges: list[Edge], layer: int, size: int) -> None:
        """`layer` is the number of the next layer, which has `size` states."""
        self.edges, self.layer = sorted(edges, key=attrgetter("target")), layer
        self.sources = np.array([edge.source for edge in self.edges], np.intp)
        self.targets = np.array([edge.target for edge in self.edges], np.intp)
        self.costs = np.array([edge.move.cost for edge in self.edges], np.int32)
        self.starts = np.searchsorted(self.targets, np.arange(size + 1))
        """For each target, the index of its first edge. The number of edges comes last."""

    @cached_property
    def by_move(self) -> dict[tuple[int, Choice, int], Edge]:
        """Each edge, by its source, its choice and the shared class that it joins."""
        return {(edge.source, edge.move.choice, edge.move.joined): edge for edge in self.edges}


class _Steps(dict[tuple[int, Site], _Step]):
    """The step from each layer, by its number, at each site. Filled on demand.

    Layers with the same states have one number, so a long row needs few steps.
    """

    def __init__(self) -> None:
        self.layers: list[tuple[State, ...]] = [(State(),)]
        self._numbers = {self.layers[0]: 0}
        self._moves: dict[tuple[State, Site], list[Move]] = {}

    def __missing__(self, key: tuple[int, Site]) -> _Step:
        (layer, site), found = key, list[tuple[int, Move]]()
        for source, state in enumerate(self.layers[layer]):
            if (state, site) not in self._moves:
                pulse()
                allowed = [each for each in moves(state, site) if has_room(each.state, site)]
                self._moves[state, site] = allowed
            found += [(source, move) for move in self._moves[state, site]]
        states = tuple(sorted({move.state for _, move in found}))
        if (number := self._numbers.setdefault(states, len(self.layers))) == len(self.layers):
            self.layers.append(states)
        index = {state: at for at, state in enumerate(states)}
        edges = [Edge(source, index[move.state], move) for source, move in found]
        self[key] = _Step(edges, number, len(states))
        return self[key]


class _CheapestEdges(dict[int, list[Edge]]):
    """For each target of a step, the edges that reach it at its least cost. Filled on demand."""

    def __init__(self, step: _Step, is_cheapest: bytes) -> None:
        self.step, self._is_cheapest = step, is_cheapest

    def __missing__(self, target: int) -> list[Edge]:
        indices = range(*self.step.starts[target : target + 2])
        self[target] = [self.step.edges[at] for at in indices if self._is_cheapest[at]]
        return self[target]


class Tally(NamedTuple):
    """The number of routes, and for each site whether its vertex is alone on some of them, and
    whether it has company on some.
    """

    count_of_routes: int
    is_ever_alone: bytearray
    has_company: bytearray


class RowTable:
    """The cheapest routes over `sites`. Their cost is `color_count`, or None if there are none."""

    def __init__(self, sites: Sequence[Site]) -> None:
        self._sites, self.color_count = sites, None
        self._into: list[_CheapestEdges] = []
        self._ends: list[int] = []
        """The indices of the states in the last layer at which a cheapest route ends."""
        steps, known = _Steps(), dict[tuple[_Step, bytes], _CheapestEdges]()
        layer, costs = 0, np.zeros(1, np.int32)
        for position, site in enumerate(sites):
            if not position % _REPORT_EVERY:
                report("Coloring", position / len(sites))
            if not (step := steps[layer, site]).edges:
                return
            offered = costs[step.sources] + step.costs
            layer, costs = step.layer, np.minimum.reduceat(offered, step.starts[:-1])
            if (key := (step, (offered == costs[step.targets]).tobytes())) not in known:
                known[key] = _CheapestEdges(*key)
            self._into.append(known[key])
        finals = [at for at, state in enumerate(steps.layers[layer]) if state.is_final]
        self.color_count = min((int(costs[at]) for at in finals), default=None)
        self._ends = [at for at in finals if costs[at] == self.color_count]

    def tally(self) -> Tally:
        """Count the cheapest routes, by following their edges back from the last layer."""
        n, counts, factors = len(self._into), dict.fromkeys(self._ends, 1), Counter[int]()
        is_ever_alone, has_company = bytearray(n), bytearray(n)
        for position in reversed(range(n)):
            if not position % _REPORT_EVERY:
                report("Counting", 1 - position / n)
            into, earlier = self._into[position], dict[int, int]()
            for target, count in counts.items():
                for source, _, move in into[target]:
                    earlier[source] = earlier.get(source, 0) + count
                    (is_ever_alone if move.choice is Choice.ALONE else has_company)[position] = 1
            counts = earlier
            # Where all routes meet, their number is a factor. Taking it out keeps the sums short.
            if len(counts) == 1:
                factors.update(counts.values())
                counts = dict.fromkeys(counts, 1)
        count = math.prod(factor**power for factor, power in factors.items())
        return Tally(count, is_ever_alone, has_company)

    def outer_route(self, step: int) -> Route:
        """Return the first route if `step` is 1, and the last if it is -1."""
        return self._route_to(self._ends[min(step, 0)], len(self._into), step)

    def _route_to(self, target: int, length: int, step: int) -> Route:
        """Return the first or last `length` edges that lead to the state `target`."""
        route = []
        for position in reversed(range(length)):
            route.append(edge := self._into[position][target][min(step, 0)])
            target = edge.source
        return route[::-1]

    def next_route(self, route: Route, step: int) -> Route | None:
        """Return the route after `route`, or before it if `step` is -1. Return None at the end.

        The order is that of an odometer whose fastest wheel is the first vertex.
        """
        for position, edge in enumerate(route):
            edges = self._into[position][edge.target]
            if 0 <= (at := edges.index(edge) + step) < len(edges):
                start = self._route_to(edges[at].source, position, step)
                return [*start, edges[at], *route[position + 1 :]]
        if 0 <= (at := self._ends.index(route[-1].target) + step) < len(self._ends):
            return self._route_to(self._ends[at], len(route), step)
        return None

    def classes_of(self, route: Route) -> list[int]:
        """Return the class of the vertex at each site, named by the position of its first one."""
        classes: list[int] = []
        shared: list[int] = []
        first_pins: dict[int, int] = {}
        for position, (_, _, (choice, _, _, order, joined)) in enumerate(route):
            shared.append(position)
            if choice is Choice.SHARE:
                classes.append(shared[joined])
            elif choice is Choice.PINS_ONLY:
                classes.append(first_pins.setdefault(self._sites[position].label, position))
            else:
                classes.append(position - 2 if choice is Choice.END_PAIR else position)
            shared = [shared[at] for at in order]
        return classes

    def route_of(self, classes: Sequence[int]) -> Route | None:
        """Return the cheapest route whose coloring has these classes, or None if there is none."""
        sizes, route, source = Counter(classes), Route(), 0
        shared: list[int] = []
        for position, (own, site) in enumerate(zip(classes, self._sites, strict=True)):
            if not position % _REPORT_EVERY:
                report("Finding this one", position / len(classes))
            is_paired = sizes[own] == 2
            if sizes[own] == 1:
                wanted = Choice.ALONE, -1
            elif is_paired and site.precedes_link and classes[position + 2] == own:
                wanted = Choice.BEGIN_PAIR, -1
            elif is_paired and position > 1 and route[-2].move.choice is Choice.BEGIN_PAIR:
                wanted = Choice.END_PAIR, -1
            else:
                shared.append(own)
                wanted = Choice.SHARE, shared.index(own)
            into = self._into[position]
            if (
                not (edge := into.step.by_move.get((source, *wanted)))
                or edge not in into[edge.target]
            ):
                return None
            route.append(edge)
            source, shared = edge.target, [shared[at] for at in edge.move.order]
        return route if source in self._ends else None
