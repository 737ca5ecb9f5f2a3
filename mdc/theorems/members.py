"""Build the graphs of a family, and list their vertices slab by slab for the sweep."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple, assert_never

from mdc.basics.progress import pulse
from mdc.graphs.families.family import Family
from mdc.graphs.families.slab_expression import SlabExpression
from mdc.graphs.families.slabs import Form, Slabs
from mdc.graphs.rules import Neighborhood
from mdc.solvers.sweep.instance import SERVES, Instance, MemoryBudget, check_degrees
from mdc.solvers.sweep.kinds import Kinds
from mdc.solvers.sweep.needs import Plan
from mdc.solvers.sweep.order import layers_of
from mdc.solvers.sweep.plans import Planner

_PLAN_REACH = {Form.STRIP: 3, Form.HUBS: 6, Form.DENSE: 7}
"""A vertex's plan depends on the slabs within this many times the reach."""


class Member(NamedTuple):
    """The graph for one value `n` of the parameter, ready to be swept."""

    n: int
    arcs: list[tuple[int, int]]
    """Each arc, or each edge once."""
    slabs: Slabs
    instance: Instance
    order: list[int]
    kinds: Kinds | None
    """The kinds of its vertices, unless the family is a strip."""
    plans: list[Plan]
    head: int
    """How many vertices come before the repeated part, if the graph is long enough to have one."""


class SweptFamily:
    """The graphs of a family, as the sweep takes them.

    The sweep takes them in *layers*. A layer is one slab, or in a ring the two slabs j and
    length - 1 - j. From n = `long_from` on, each graph has the same layers at its start and at its
    end, and adding `stride` to n inserts the same `block_layers` layers between them.
    """

    def __init__(self, family: Family) -> None:
        family.rule.check_among(SERVES, "the sweep")
        self.expression, self.rule, self.least = SlabExpression(family), family.rule, family.least
        self.memory = MemoryBudget()
        """The memory of the plans, which a sweep of these graphs must add its own to."""
        self._planner = Planner(self.memory)
        self.form, slabs = self.expression.form, self.expression.some_slabs
        self.is_ring, self.reach, self.margin = slabs.is_ring, slabs.reach, slabs.margin
        self.end_layers = _PLAN_REACH[self.form] * slabs.reach + slabs.margin
        """How many layers at each end may have plans of their own."""
        slabs_in_layer = 2 if slabs.is_ring else 1
        self.long_from = self.expression.first_with(2 * self.end_layers * slabs_in_layer)
        slope = self.expression.length.slope
        self.stride = slabs_in_layer if slope % slabs_in_layer else 1
        self.block_layers = self.stride * slope // slabs_in_layer

    def member(self, n: int) -> Member:
        """Build the graph for `n`, or raise `InputError` if there is none."""
        built, slabs = self.expression.member(n)
        pulse()
        arcs, layers = list(built.graph.edges), layers_of(slabs)
        order, head = list(chain(*layers)), sum(map(len, layers[: self.end_layers]))
        instance = self._instance(order, arcs)
        kinds = None if self.form is Form.STRIP else Kinds(instance, slabs, order)
        plans = self._planner.plans(instance, order, kinds)
        return Member(n, arcs, slabs, instance, order, kinds, plans, head)

    def _instance(self, order: list[int], arcs: list[tuple[int, int]]) -> Instance:
        neighbors = _heads(len(order), chain(arcs, (arc[::-1] for arc in arcs)))
        if self.form is Form.STRIP:
            check_degrees(neighbors)  # Large demands would take quadratic time to compare.
        if self.least:
            return Instance(neighbors, is_least=True)
        # These are found apart from `Digraph.demands`, which the checks of each theorem use.
        match demand := self.rule.demand:
            case None:
                areas = []
            case Neighborhood.OUT:
                areas = _heads(len(order), arcs) if self.rule.keeps_directions else neighbors
            case Neighborhood.OPEN:
                areas = neighbors
            case Neighborhood.CLOSED:
                areas = [near | {vertex} for vertex, near in enumerate(neighbors)]
            case _:
                assert_never(demand)
        demands = _smallest_demands(areas, order) if areas else {}
        return Instance(neighbors, list(demands), self.rule.has_homes, owners=[*demands.values()])


def _heads(order: int, arcs: Iterable[tuple[int, int]]) -> list[set[int]]:
    heads: list[set[int]] = [set() for _ in range(order)]
    for tail, head in arcs:
        heads[tail].add(head)
    return heads


def _smallest_demands(areas: list[set[int]], order: list[int]) -> dict[frozenset[int], int]:
    """Return the distinct non-empty sets that contain no other, each with its first owner in the
    order. A class that lies in one of them lies in the larger ones too.
    """
    owners = {frozenset(areas[owner]): owner for owner in reversed(order) if areas[owner]}
    positions = {vertex: position for position, vertex in enumerate(order)}
    by_first: dict[int, list[frozenset[int]]] = {}
    smallest = {}
    for at, demand in enumerate(sorted(owners, key=len)):
        if not at % 16:
            pulse()
        if not any(other < demand for vertex in demand for other in by_first.get(vertex, ())):
            by_first.setdefault(min(demand, key=positions.__getitem__), []).append(demand)
            smallest[demand] = owners[demand]
    return smallest
