"""Backtracking, for a graph so small that a SAT solver would take longer to start."""

from itertools import accumulate
from operator import or_

from mdc.solvers.exact.problem import Finding, Problem

MAX_BACKTRACKED = 16
_STEPS = 20_000


def search_small(problem: Problem, lower: int, upper: int) -> list[Finding]:
    """A coloring with fewer than `upper` colors if there is one, and a proof if steps suffice."""
    n = problem.n
    order = sorted(range(n), key=lambda vertex: -len(problem.neighbors[vertex]))
    touching = [sum(1 << other for other in problem.neighbors[vertex]) for vertex in order]
    within = [sum(1 << index for index in problem.within[vertex]) for vertex in order]
    still_possible = [*reversed([*accumulate(reversed(within), or_)]), 0]
    every_demand = (1 << len(problem.demands)) - 1
    members: list[int] = []
    around: list[int] = []
    """For each class, the demands that hold all of it."""
    found: list[Finding] = []
    labels, steps = [0] * n, _STEPS

    def place(at: int) -> None:
        nonlocal upper, steps
        steps -= 1
        unmet = every_demand
        for demands in around:
            unmet &= ~demands
        if len(members) + bool(unmet) >= upper or unmet & ~still_possible[at] or steps < 0:
            return
        if at == n:
            upper, found[:] = len(members), [problem.finding(labels)]
            return
        vertex = order[at]
        for color, (old, demands) in enumerate(zip(members[:], around[:], strict=True)):
            if not old & touching[at] and upper > lower:
                members[color], around[color] = old | 1 << vertex, demands & within[at]
                labels[vertex] = color
                place(at + 1)
                members[color], around[color] = old, demands
        if upper > lower:
            labels[vertex] = len(members)
            members.append(1 << vertex)
            around.append(within[at])
            place(at + 1)
            del members[-1], around[-1]

    place(0)
    return [*found, Finding(lower_bound=upper if steps >= 0 else lower)]
