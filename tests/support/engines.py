"""Run one engine of the race by itself, with no bound from another."""

from contextlib import suppress

from mdc.basics.progress import listening
from mdc.basics.workers.channel import Channel
from mdc.solvers.exact import scheduling
from mdc.solvers.exact.search_state import SearchState
from tests.support import oracle
from tests.support.graphs import problem_of, random_arcs
from tests.support.tools import IN_CI

ENGINES = {each.name: each.start for group in scheduling.engine_groups(9, 4) for each in group}


class StopError(Exception):
    pass


def bounds_by(name, n, arcs, rule, *, upper=None, until=None):
    """Stop when the bounds meet, or the lower one reaches `until`. Every coloring is checked."""
    findings = []
    state = SearchState(problem_of(n, arcs, rule), (0, upper or n + 1), Channel(findings.append))

    def stop_if_done(*news):
        if state.lower >= (until or state.upper):
            raise StopError

    with suppress(StopError), listening(stop_if_done):
        ENGINES[name](state)
    for finding in (*findings, state.closing_finding):
        assert not finding.colors or oracle.obeys(arcs, finding.colors, rule), arcs
    return state.lower, state.upper


def small_cases(rule, count):
    for seed in range(count * 10 if IN_CI else count):
        arcs = random_arcs(n := 1 + seed % 10, (0.08, 0.15, 0.25, 0.4)[seed // 10 % 4], seed)
        yield n, arcs, oracle.chromatic_number(n, arcs, rule)
