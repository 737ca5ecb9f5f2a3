"""The runs for graphs with hubs and far edges, each against what docs/sweep.md claims for it."""

from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from mdc.solvers.sweep.attempts import Attempt
from mdc.solvers.sweep.instance import MemoryBudget, TooWideError
from mdc.solvers.sweep.runs import Goal, Run
from mdc.solvers.sweep.sweep import Sweep
from tests.mdc.theorems.test_hubs_and_cliques import families, family_of, small_member
from tests.support import oracle
from tests.support.tools import IN_CI


def total(member, run):
    """The total of a run by itself, with no other run to drop its states."""
    sweep = Sweep(50_000, MemoryBudget())
    try:
        return sweep.passage(sweep.start([run]), member.plans).totals()[run]
    except TooWideError:
        assume(False)


def proper_partitions(neighbors, classes=(), vertex=0):
    if vertex == len(neighbors):
        yield classes
        return
    for at, members in enumerate((*classes, frozenset())):
        if members.isdisjoint(neighbors[vertex]):
            grown = (*classes[:at], members | {vertex}, *classes[at + 1 :])
            yield from proper_partitions(neighbors, grown, vertex + 1)


def fewest_by_long_classes(member, rule):
    """For each number of long classes, the fewest colors of a coloring that has so many."""
    kinds, fewest = member.kinds, {}
    demands = zip(member.instance.demands, kinds.demands, strict=True)
    areas = [*kinds.areas, *(demand for demand, split in demands if not kinds.is_large(split))]
    for classes in proper_partitions(member.instance.neighbors):
        long = sum(len(x) > 1 and not any(x <= area for area in areas) for x in classes)
        if len(classes) < fewest.get(long, 99):
            colors = {vertex: color for color, each in enumerate(classes) for vertex in each}
            if oracle.obeys(member.arcs, [colors[x] for x in range(len(colors))], rule):
                fewest[long] = len(classes)
    return fewest


@settings(max_examples=120 if IN_CI else 2)
@given(families(most_operations=0), st.integers(3, 9))
@example(("chain(n, u[j] -- v[i], v[i] -- v[i+1])", "total"), 3)  # A vertex meets a template.
def test_no_run_is_above_a_coloring_that_it_stands_for(case, n):
    member = small_member(family_of(*case), n, 10)
    for long, colors in fewest_by_long_classes(member, case[1]).items():
        assert long > 3 or total(member, Run(Goal.COVER, long)) <= colors
        for clique in member.kinds.cliques():
            assert all(total(member, Run(Goal.BOUND, k, clique)) <= colors for k in range(long + 1))


@settings(max_examples=80 if IN_CI else 2)
@given(families(most_operations=1), st.integers(5, 9), st.integers(1, 2))
def test_the_relaxed_run_drops_no_cover_that_reaches_its_bound(case, n, colors):
    member = small_member(family_of(*case), n, 24)
    clique = member.kinds.cliques()[0]
    bound = total(member, Run(Goal.BOUND, colors + 1, clique))
    exact = {run: total(member, run) for run in map(Run, [Goal.COVER] * 3, range(colors + 1))}
    attempt = Attempt(colors, clique, colors + 1).on(Sweep(500_000, MemoryBudget()), member.plans)
    reaching = {run: number for run, number in exact.items() if number <= bound}
    assert reaching.items() <= attempt.passage.totals().items()
