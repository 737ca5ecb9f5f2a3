"""The checks that a theorem must pass before it is stated (docs/sweep.md, "The checks")."""

import time
from functools import partial
from itertools import count

import numpy as np

from mdc.basics.progress import also_calling, report
from mdc.checking.violations import find_violations
from mdc.colorings.coloring import Coloring
from mdc.colorings.solving import find_coloring
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.recognition import as_shape, underlying
from mdc.solvers.solution import Effort
from mdc.solvers.sweep.recovery import recovered
from mdc.solvers.sweep.sweep import Solved
from mdc.theorems.members import Member, SweptFamily
from mdc.theorems.sequence import PeriodicSequence

_Pattern = frozenset[object]
"""The places of a slab, and each arc at them: its place, how far it goes, its other place, and
whether it leaves.
"""

_ALWAYS_COMPARED = 3
"""How many of the first values are compared with the other engines, even if the time is up."""
_LEAST_SECONDS, _SHARE = 1.0, 0.1
"""The comparison gets this many seconds, or this share of the sweep's time if that is more."""


class FailedCheckError(RuntimeError):
    """A check has failed, which shows a fault in this program."""

    def __init__(self, n: int, family: SweptFamily, finding: str) -> None:
        where = f"{family.expression.parameter} = {n}"
        super().__init__(f"internal error: for {where}, {finding}")


def check_slabs(family: SweptFamily, member: Member, other: Member) -> None:
    """Check that a long graph keeps the promise of its declaration: no edge reaches too far, all
    slabs outside the margins are alike, and all slabs are like those of another long graph.
    """
    if any(abs(member.strip.distance(*arc)) > family.reach for arc in member.arcs):
        raise FailedCheckError(member.n, family, "an edge reaches further than was declared")
    _, inner, _ = patterns = _patterns(family, member)
    has_own_places = len(set(member.strip.cells)) == len(member.order)
    if len(inner) != 1 or patterns != _patterns(family, other) or not has_own_places:
        raise FailedCheckError(member.n, family, "the slabs do not repeat as was declared")


def _patterns(
    family: SweptFamily, member: Member
) -> tuple[list[_Pattern], set[_Pattern], list[_Pattern]]:
    """Return the patterns of the first margin, the distinct inner ones, and those of the last."""
    strip, is_directed = member.strip, family.expression.is_directed
    parts: list[set[object]] = [set() for _ in range(strip.length)]
    for slab, place in strip.cells:
        parts[slab].add(place)
    for tail, head in member.arcs:
        (slab, place), (far_slab, far_place) = strip.cells[tail], strip.cells[head]
        distance = strip.distance(tail, head)
        parts[slab].add((place, distance, far_place, is_directed))
        parts[far_slab].add((far_place, -distance, place, False))
    patterns, margin = list(map(frozenset, parts)), strip.margin
    end = strip.length - margin
    return patterns[:margin], set(patterns[margin:end]), patterns[end:]


def check_coloring(family: SweptFamily, member: Member, solved: Solved) -> None:
    """Check that the sweep's choices give a valid coloring with as many colors as it counted."""
    labels, oriented = recovered(member.instance, member.order, solved)
    arcs = np.array(list(oriented) if family.least else member.arcs, np.int64).reshape(-1, 2)
    graph: Digraph = ArcList(range(len(labels)), arcs[:, 0], arcs[:, 1])
    if not family.rule.keeps_directions:
        graph = underlying(graph, family.rule)
    distinct, colors = np.unique(labels, return_inverse=True)
    if len(distinct) != solved.number or find_violations(graph, colors):
        finding = f"the sweep has no valid coloring with the {solved.number} colors that it counted"
        raise FailedCheckError(member.n, family, finding)


def compare_with_search(family: SweptFamily, sequence: PeriodicSequence, swept: float) -> range:
    """Compare the first values with the other solvers, as far as those get in a short time.

    `swept` is the seconds that the sweep took. Return the range of n in which the other solvers
    proved the same values.
    """
    effort = Effort(max(_LEAST_SECONDS, _SHARE * swept), may_sweep=False)
    deadline, stop = effort.deadline(time.monotonic()), sequence.first + 2 * sequence.period + 1
    agreed_until = sequence.smallest
    for n in count(sequence.smallest):
        is_late = n >= stop or time.monotonic() > deadline or agreed_until < n
        if is_late and n >= sequence.smallest + _ALWAYS_COMPARED:
            break
        task = f"Checking {family.expression.parameter} = {n} by another method"
        with also_calling(partial(report, task)):
            lower, upper = searched(family, n, effort).solution.bounds
        if not lower <= sequence.at(n) <= upper:
            found = f"{lower}..{upper}" if lower < upper else lower
            raise FailedCheckError(
                n, family, f"the sweep gives {sequence.at(n)}, the search {found}"
            )
        agreed_until += lower == upper and agreed_until == n
    return range(sequence.smallest, agreed_until)


def searched(family: SweptFamily, n: int, effort: Effort) -> Coloring:
    """Solve the graph for `n` as `mdc color` would."""
    graph = family.expression.graph({family.expression.parameter: n})
    return find_coloring(as_shape(graph, family.rule), effort, least=family.least)
