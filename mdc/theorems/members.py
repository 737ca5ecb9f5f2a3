"""Build the graphs of a family, and list their vertices slab by slab for the sweep."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple, assert_never

from mdc.basics.errors import InputError
from mdc.basics.progress import pulse
from mdc.graphs.families.family import Family
from mdc.graphs.families.strip_expression import StripExpression
from mdc.graphs.families.strips import Strip
from mdc.graphs.rules import Neighborhood
from mdc.solvers.sweep.instance import SERVES, Instance, MemoryBudget, check_degrees
from mdc.solvers.sweep.plans import Plan, Planner

_PLAN_REACH = 3
"""A vertex's plan depends on the slabs within this many times the strip's reach."""
_TRIAL_LENGTHS = [4 << doublings for doublings in range(9)]


class Member(NamedTuple):
    """The graph for one value `n` of the parameter, ready to be swept."""

    n: int
    arcs: list[tuple[int, int]]
    """Each arc, or each edge once."""
    strip: Strip
    instance: Instance
    order: list[int]
    plans: list[Plan]
    head: int
    """How many vertices come before the repeated part, if the graph is long enough to have one."""


class SweptFamily:
    """The graphs of a family of strips, as the sweep takes them.

    The sweep takes them in *layers*. A layer is one slab, or in a ring the two slabs j and
    length - 1 - j. From n = `long_from` on, each graph has the same layers at its start and at its
    end, and adding `stride` to n inserts the same `block_layers` layers between them.
    """

    def __init__(self, family: Family) -> None:
        family.rule.check_among(SERVES, "the sweep")
        self.expression, self.rule, self.least = StripExpression(family), family.rule, family.least
        self.memory = MemoryBudget()
        """The memory of the plans, which a sweep of these graphs must add its own to."""
        self._planner = Planner(self.memory)
        strip = self._some_strip()
        self.is_ring, self.reach, self.margin = strip.is_ring, strip.reach, strip.margin
        self.end_layers = _PLAN_REACH * strip.reach + strip.margin
        """How many layers at each end may have plans of their own."""
        slabs_in_layer = 2 if strip.is_ring else 1
        self.long_from = self._first_with(2 * self.end_layers * slabs_in_layer)
        slope = self.expression.length.slope
        self.stride = slabs_in_layer if slope % slabs_in_layer else 1
        self.block_layers = self.stride * slope // slabs_in_layer

    def member(self, n: int) -> Member:
        """Build the graph for `n`, or raise `InputError` if there is none."""
        built, strip = self.expression.member(n)
        pulse()
        arcs = list(built.graph.edges)
        layers: dict[tuple[int, bool], list[int]] = {}
        for vertex in sorted(range(built.n), key=strip.cells.__getitem__):
            slab = strip.cells[vertex][0]
            is_back = strip.is_ring and 2 * slab >= strip.length
            layers.setdefault((strip.length - 1 - slab if is_back else slab, is_back), []).append(
                vertex
            )
        # The back half of a ring is swept against its direction, so its slabs are reversed too.
        order = [
            vertex
            for (_, is_back), vertices in sorted(layers.items())
            for vertex in (reversed(vertices) if is_back else vertices)
        ]
        head = sum(len(each) for (layer, _), each in layers.items() if layer < self.end_layers)
        instance = self._instance(built.n, arcs)
        return Member(n, arcs, strip, instance, order, self._planner.plans(instance, order), head)

    def _first_with(self, length: int) -> int:
        """Return the least n ≥ 0 whose graph has at least `length` slabs."""
        slope, offset = self.expression.length
        return max(-((offset - length) // slope), 0)

    def _some_strip(self) -> Strip:
        """Return the slabs of any graph of the family, or raise `InputError` if none is found."""
        errors = []
        for length in _TRIAL_LENGTHS:
            try:
                return self.expression.member(self._first_with(length))[1]
            except InputError as error:
                errors.append(error)
        raise errors[0]

    def _instance(self, order: int, arcs: list[tuple[int, int]]) -> Instance:
        neighbors = _heads(order, chain(arcs, (arc[::-1] for arc in arcs)))
        check_degrees(neighbors)  # The demands at a hub would take quadratic time to compare.
        if self.least:
            return Instance(neighbors, is_least=True)
        # These are found apart from `Digraph.demands`, which the checks of each theorem use.
        match demand := self.rule.demand:
            case None:
                areas = []
            case Neighborhood.OUT:
                areas = _heads(order, arcs) if self.rule.keeps_directions else neighbors
            case Neighborhood.OPEN:
                areas = neighbors
            case Neighborhood.CLOSED:
                areas = [near | {vertex} for vertex, near in enumerate(neighbors)]
            case _:
                assert_never(demand)
        return Instance(neighbors, _smallest_demands(areas), self.rule.has_homes)


def _heads(order: int, arcs: Iterable[tuple[int, int]]) -> list[set[int]]:
    heads: list[set[int]] = [set() for _ in range(order)]
    for tail, head in arcs:
        heads[tail].add(head)
    return heads


def _smallest_demands(areas: list[set[int]]) -> list[frozenset[int]]:
    """Return the distinct non-empty sets that contain no other. A class that lies in one of them
    lies in the larger ones too.
    """
    by_least: dict[int, set[frozenset[int]]] = {}
    for area in filter(None, areas):
        by_least.setdefault(min(area), set()).add(frozenset(area))
    smallest = []
    for demands in by_least.values():
        pulse()
        for demand in demands:
            if not any(other < demand for vertex in demand for other in by_least.get(vertex, ())):
                smallest.append(demand)
    return smallest
