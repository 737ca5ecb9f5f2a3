"""The checks that a theorem must pass before it is stated (docs/sweep.md, "The checks")."""

import time
from collections.abc import Hashable, Sequence
from functools import partial
from itertools import count, product
from typing import NamedTuple

import numpy as np

from mdc.basics.progress import also_calling, report
from mdc.checking.violations import find_violations
from mdc.colorings.coloring import Coloring
from mdc.colorings.solving import find_coloring
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.families.slabs import HUB, Form, Place
from mdc.graphs.recognition import as_shape, underlying
from mdc.graphs.rules import Rule
from mdc.solvers.solution import Effort
from mdc.solvers.sweep.recovery import recovered
from mdc.solvers.sweep.sweep import Solved
from mdc.theorems.members import Member, SweptFamily
from mdc.theorems.sequence import PeriodicSequence

_Wiring = frozenset[object]
"""The places of a slab, and each arc at them: its place, how far it goes, its other place, and
whether it leaves. Arcs between far vertices are left out.
"""

_ALWAYS_COMPARED = 3
"""How many of the first values are compared with the other engines, even if the time is up."""
_SMALL_ORDER, _SMALL_ORDER_OF_LEAST = 20, 12
"""A graph with at most this many vertices is compared without any time limit."""
_LEAST_SECONDS, _SHARE = 1.0, 0.1
"""The larger graphs get this many seconds, or this share of the sweep's time if that is more."""


class FailedCheckError(RuntimeError):
    """A check has failed, which shows a fault in this program."""

    def __init__(self, n: int, family: SweptFamily, finding: str) -> None:
        where = f"{family.expression.parameter} = {n}"
        super().__init__(f"internal error: for {where}, {finding}")


class Wirings(NamedTuple):
    """What all long graphs of a family must have in common."""

    first_margin: list[_Wiring]
    inner: set[_Wiring]
    """The distinct wirings between the margins."""
    last_margin: list[_Wiring]
    hubs: _Wiring
    far_arcs: set[tuple[Place, Place]]
    """The places of the tail and the head of each arc between far vertices."""


def check_slabs(family: SweptFamily, member: Member, expected: Wirings) -> None:
    """Check that a long graph keeps the promise of its declaration: it has only such edges as its
    form allows, its far edges follow the places, all slabs outside the margins are alike, and all
    this is as `expected` from another long graph.
    """
    found, cells = wirings_of(family, member), member.slabs.cells
    if (found.far_arcs and family.form < Form.DENSE) or (found.hubs and family.form < Form.HUBS):
        raise FailedCheckError(member.n, family, "an edge reaches further than was declared")
    if not _far_arcs_follow_places(family, member, found.far_arcs):
        raise FailedCheckError(member.n, family, "the far edges do not follow the places")
    has_own_places = len(set(cells)) == len(cells) == len(member.order)
    if len(found.inner) != 1 or found != expected or not has_own_places:
        raise FailedCheckError(member.n, family, "the slabs do not repeat as was declared")


def _all_arcs(family: SweptFamily, member: Member) -> list[tuple[int, int]]:
    """Return the arcs, with an edge as two opposite ones."""
    return member.arcs + ([] if family.expression.is_directed else [x[::-1] for x in member.arcs])


def wirings_of(family: SweptFamily, member: Member) -> Wirings:
    slabs, far_arcs = member.slabs, set()
    parts: dict[int, set[object]] = {slab: set() for slab in (*range(slabs.length), HUB)}
    for slab, place in slabs.cells:
        parts[slab].add(place)
    for tail, head in _all_arcs(family, member):
        (slab, place), (head_slab, head_place) = slabs.cells[tail], slabs.cells[head]
        if head_slab == HUB:
            parts[slab].add((place, "to a hub", head_place))
        elif slab == HUB:
            parts[head_slab].add((head_place, "from a hub", place))
        elif slabs.are_far(slab, head_slab):
            far_arcs.add((place, head_place))
        else:
            distance = slabs.ahead(slab, head_slab)
            parts[slab].add((place, distance, head_place, "out"))
            parts[head_slab].add((head_place, -distance, place, "in"))
    *wirings, hubs = map(frozenset, parts.values())
    start, end = slabs.margin, slabs.length - slabs.margin
    return Wirings(wirings[:start], set(wirings[start:end]), wirings[end:], hubs, far_arcs)


def _far_arcs_follow_places(
    family: SweptFamily, member: Member, far_arcs: set[tuple[Place, Place]]
) -> bool:
    """Return whether each far pair of vertices at such places as `far_arcs` lists has its arc."""
    slabs, at = member.slabs, dict[Place, list[int]]()
    for vertex, (_, place) in enumerate(slabs.cells):
        at.setdefault(place, []).append(vertex)
    pairs = (pair for tail, head in far_arcs for pair in product(at[tail], at[head]))
    arcs = set(_all_arcs(family, member)) if far_arcs else set()
    missing = (pair for pair in pairs if pair not in arcs)
    return not any(slabs.are_far(slabs.cells[a][0], slabs.cells[b][0]) for a, b in missing)


def check_coloring(family: SweptFamily, member: Member, solved: Solved) -> None:
    """Check that the sweep's choices give a valid coloring with as many colors as it counted."""
    hubs, number = member.kinds.hubs if member.kinds else (), solved.lower_bound
    labels, oriented = recovered(member.instance, member.order, solved, hubs)
    arcs = list(oriented) if family.least else member.arcs
    if not is_coloring(arcs, labels, family.rule, number):
        finding = f"the sweep has no valid coloring with the {number} colors that it counted"
        raise FailedCheckError(member.n, family, finding)


def is_coloring(
    arcs: Sequence[tuple[int, int]], classes: Sequence[Hashable], rule: Rule, count: int
) -> bool:
    """Return whether the checker accepts the vertices' `classes`, of which there are `count`."""
    ends, numbers = np.array(arcs, np.int64).reshape(-1, 2), dict[Hashable, int]()
    graph: Digraph = ArcList(range(len(classes)), ends[:, 0], ends[:, 1])
    if not rule.keeps_directions:
        graph = underlying(graph, rule)
    colors = np.array([numbers.setdefault(each, len(numbers)) for each in classes], np.int64)
    return len(numbers) == count and not find_violations(graph, colors)


def compare_with_search(family: SweptFamily, sequence: PeriodicSequence, swept: float) -> range:
    """Compare the first values with the other solvers, as far as those get in a short time.

    `swept` is the seconds that the sweep took. Return the range of n whose graphs are small. Those
    are compared on every run, whereas the clock decides how many others are.
    """
    limited = Effort(max(_LEAST_SECONDS, _SHARE * swept), may_sweep=False)
    deadline, stop = limited.deadline(time.monotonic()), sequence.first + 2 * sequence.period + 1
    small_until = agreed_until = sequence.smallest
    for n in count(sequence.smallest):
        is_small = small_until == n < stop and _is_small(family, n)
        is_late = n >= stop or time.monotonic() > deadline or agreed_until < n
        if is_late and not is_small and n >= sequence.smallest + _ALWAYS_COMPARED:
            break
        task = f"Checking {family.expression.parameter} = {n} by another method"
        with also_calling(partial(report, task)):
            effort = limited._replace(seconds=None) if is_small else limited
            lower, upper = searched(family, n, effort).solution.bounds
        if not lower <= sequence.at(n) <= upper:
            found = f"{lower}..{upper}" if lower < upper else lower
            raise FailedCheckError(
                n, family, f"the sweep gives {sequence.at(n)}, the search {found}"
            )
        agreed_until += lower == upper and agreed_until == n
        small_until += lower == upper and is_small
    return range(sequence.smallest, small_until)


def _is_small(family: SweptFamily, n: int) -> bool:
    most = _SMALL_ORDER_OF_LEAST if family.least else _SMALL_ORDER
    return family.expression.size({family.expression.parameter: n}).n <= most


def searched(family: SweptFamily, n: int, effort: Effort) -> Coloring:
    """Solve the graph for `n` as `mdc color` would."""
    graph = family.expression.graph({family.expression.parameter: n})
    return find_coloring(as_shape(graph, family.rule), effort, least=family.least)
