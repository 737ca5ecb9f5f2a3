"""Decide whether a hitting set of a given size exists, by a dynamic program that limits *waste*.

Give each demand a weight, such that the demands at any one vertex weigh at most 1 together. When a
vertex joins a hitting set, its waste is 1 minus the weight of the demands that it is the first to
meet. That is never negative, and the size of the set is the weight of all demands plus the whole
waste. So a target size is a *budget* for the waste. The weights come from the linear relaxation,
which makes the budget small. They are integers over `SCALE`, so all sums are exact.

A *pass* decides the vertices one by one. A *state* says which of the open demands are met, and has
the least waste that leads to it. A demand is *open* between its first vertex and its last. A
*solution* is a hitting set within the budget that has no vertex to spare.

Each pass leaves a *floor* at every point of the order: no solution has wasted less up to there. The
passes go forward and backward in turn. The waste that a forward pass counts up to a point, plus the
waste that a backward pass counts up to it, is at most the whole waste, since a vertex wastes no
less when more demands are met already. So a state leads to no solution if its waste and the last
pass's floor exceed the budget together, and it is dropped.

A pass also has a *width*, the most states that it keeps. Those beyond it are cut, the most wasteful
first. A solution may run through a state that is cut, so no later floor is above that state's
waste. The target is refuted when a pass runs out of states without having cut any.
"""

from collections.abc import Generator, Iterator, Sequence
from itertools import cycle
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.solvers.exact.covering.relaxation import SCALE, Relaxation, at_least_one
from mdc.solvers.exact.covering.targets import Attempt, GaveUpError
from mdc.solvers.exact.problem import Problem

MAX_OPEN_DEMANDS = 63
_WIDTHS = [500 * 4**power for power in range(7)]
"""For each pass, the most states that it keeps at one point."""
_MAX_KEPT_STATES = 100_000_000
"""The most states in a whole pass. Each takes four bytes, to recover the hitting set."""
_TRAIL_BITS = 30


class _Step(NamedTuple):
    """The decision on one vertex. Each open demand has a bit in the states."""

    vertex: int
    weights: dict[int, int]
    """For the bit of each demand that contains the vertex, the weight of that demand."""
    closing: int
    """The bits of the demands whose last vertex this is."""


class WasteSearch:
    """The dynamic program for the demands of `problem`, along `order`, which has every vertex."""

    def __init__(self, problem: Problem, order: Sequence[int]) -> None:
        rows = (at_least_one(sorted(demand)) for demand in problem.demands)
        weights = Relaxation(problem.n, problem.n, rows).central_estimate().row_weights.tolist()
        loads = [sum(map(weights.__getitem__, each)) for each in problem.demands_containing]
        weights = [
            weight * SCALE // max(SCALE, *map(loads.__getitem__, demand))
            for weight, demand in zip(weights, problem.demands, strict=True)
        ]
        self._total_weight = sum(weights)
        self._directions = [list(_steps(problem, each, weights)) for each in (order, order[::-1])]

    def attempt(self, target: int) -> Attempt:
        """Run wider and wider passes, until one finds a hitting set or refutes `target`."""
        budget = target * SCALE - self._total_weight
        if (budget + SCALE).bit_length() + _TRAIL_BITS > 62:
            raise GaveUpError
        floors = [0] * (len(self._directions[0]) + 1)
        for steps, width in zip(cycle(self._directions), _WIDTHS):
            limits = [budget - floor for floor in reversed(floors)]
            floors, solution = yield from _run_pass(steps, limits, width)
            if solution is not None or floors[-1] > budget:
                return solution
        raise GaveUpError


def _steps(problem: Problem, order: Sequence[int], weights: Sequence[int]) -> Iterator[_Step]:
    left = [len(demand) for demand in problem.demands]
    unused, bits = [1 << place for place in range(MAX_OPEN_DEMANDS)], dict[int, int]()
    for vertex in order:
        demands = problem.demands_containing[vertex]
        for index in demands:
            if index not in bits:
                if not unused:
                    raise GaveUpError
                bits[index] = unused.pop()
            left[index] -= 1
        closing = [bits[index] for index in demands if not left[index]]
        unused += closing
        yield _Step(vertex, {bits[index]: weights[index] for index in demands}, sum(closing))


def _run_pass(
    steps: Sequence[_Step], limits: Sequence[int], width: int
) -> Generator[None, None, tuple[list[int], list[int] | None]]:
    """Return the floor after 0, 1, … steps, and a hitting set if one is found.

    No solution has wasted more than `limits[i]` after i steps. At most `width` states are kept.
    """
    states: Ints = np.zeros(1, np.int64)
    wastes: Ints = np.zeros(1, np.int64)
    floors, trails, kept_count = [0], list[Ints](), 0
    least_cut = limits[-1] + 1
    for step, limit in zip(steps, limits[1:], strict=True):
        yield
        states, wastes, trail = _advance(step, states, wastes, limit)
        if len(states) > width:
            threshold = int(np.partition(wastes, width)[width])
            least_cut, is_kept = min(least_cut, threshold), wastes < threshold
            states, wastes, trail = states[is_kept], wastes[is_kept], trail[is_kept]
        if not len(states):
            return floors + [least_cut] * (len(limits) - len(floors)), None
        if (kept_count := kept_count + len(states)) > _MAX_KEPT_STATES:
            raise GaveUpError
        floors.append(min(least_cut, int(wastes.min())))
        trails.append(trail)
    solution, index = [], 0
    for step, trail in zip(reversed(steps), reversed(trails), strict=True):
        index, is_taken = divmod(int(trail[index]), 2)
        solution += [step.vertex] * is_taken
    return floors, solution


def _advance(step: _Step, states: Ints, wastes: Ints, limit: int) -> tuple[Ints, Ints, Ints]:
    """Return the states after a step that waste at most `limit`, their wastes, and their trail.

    The trail has twice the index of each state's predecessor, plus 1 if the vertex was taken.
    """
    demands, if_taken = sum(step.weights), wastes + (SCALE - sum(step.weights.values()))
    for bit, weight in step.weights.items():
        if_taken += (states & bit != 0) * weight
    left_out = ((states & step.closing == step.closing) & (wastes <= limit)).nonzero()[0]
    # A least hitting set has no vertex whose demands are all met by others.
    taken = ((states & demands != demands) & (if_taken <= limit)).nonzero()[0]
    states = np.concatenate([states[left_out], states[taken] | demands]) & ~step.closing
    keys = np.concatenate([wastes[left_out], if_taken[taken]]) << _TRAIL_BITS
    keys |= np.concatenate([2 * left_out, 2 * taken + 1])
    order = states.argsort(kind="stable")
    states = states[order]
    firsts = np.flatnonzero(np.diff(states, prepend=-1))
    keys = np.minimum.reduceat(keys[order], firsts)
    return states[firsts], keys >> _TRAIL_BITS, (keys & (1 << _TRAIL_BITS) - 1).astype(np.int32)
