"""Run the steps of the sweep for every number of common colors at once, and cache them
(docs/sweep.md, "The least over k").
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

import numpy as np

from mdc.solvers.sweep.instance import MemoryBudget
from mdc.solvers.sweep.needs import Bit, Plan
from mdc.solvers.sweep.pruning import Comparison, unbeaten
from mdc.solvers.sweep.runs import Goal, Run
from mdc.solvers.sweep.states import successors
from mdc.solvers.sweep.steps import Step
from mdc.solvers.sweep.table import Costs, Words
from mdc.solvers.sweep.trails import Origins, TrailLog

_BIT_BYTES, _TABLE_BYTES, _WIDE_WORD_BYTES = 800, 1_200, 100
"""Estimates of the memory for each bit or choice of a `Step`, for a table beyond its arrays, and
for a Python integer.
"""


class RunStates(NamedTuple):
    """The states of one run between two vertices, with the bits that they consist of."""

    bits: tuple[Bit, ...]
    states: Words
    costs: Costs


@dataclass(frozen=True, eq=False)
class Stage:
    """All that the sweep knows between two vertices, up to a constant added to every cost.

    A `Sweep` makes one object for all stages that are equal, so `is` compares them in full.
    """

    tables: dict[Run, RunStates]
    """The states of each run that still has some. The least cost in the first one is 0."""
    transitions: dict[Plan, "Transition"] = field(default_factory=dict)
    """The cache of the transitions from this stage."""

    @property
    def size(self) -> int:
        """The number of states."""
        return sum(len(each.states) for each in self.tables.values())


class Transition(NamedTuple):
    """The result of sweeping one vertex."""

    stage: Stage
    cost: int
    """The constant that was subtracted from every cost of `stage`."""
    origins: dict[Run, tuple[Step, Origins]]
    """For each run, the step that it took, and where each of its states comes from."""


class Passage(NamedTuple):
    """The transitions of a sweep over a whole graph."""

    transitions: list[Transition]
    end: Stage

    def totals(self) -> dict[Run, int]:
        """Return the number of colors found by each run that reached the end."""
        cost = sum(each.cost for each in self.transitions)
        return {
            run: run.colors + cost + int(table.costs[0]) for run, table in self.end.tables.items()
        }


class Solved(NamedTuple):
    """The outcome of all runs over one graph."""

    passage: Passage
    proper: Passage | None = None
    """The passage that found a proper coloring, if the runs rest on one."""

    @property
    def best_run(self) -> Run | None:
        """The run whose choices give a coloring with `lower_bound` colors, if there is one."""
        totals = self.passage.totals()
        bound = min(totals.values())
        return next((x for x in totals if totals[x] == bound and x.goal is not Goal.BOUND), None)

    @property
    def lower_bound(self) -> int:
        """A lower bound on the number of colors. It is the number if there is a `best_run`."""
        return min(self.passage.totals().values())


class Sweep:
    """The cache of all stages that were met, which graphs that look alike can share.

    Its methods raise `TooWideError` if a step needs over `max_states` states, or `memory` runs out.
    """

    def __init__(self, max_states: int, memory: MemoryBudget) -> None:
        self._max_states, self._memory = max_states, memory
        self._stages: dict[object, Stage] = {}
        self._steps: dict[object, Step] = {}
        self._comparisons: dict[tuple[Step, Step], Comparison] = {}
        self._cached: list[tuple[Stage, Plan]] = []
        """Where each cached transition starts, the oldest first."""
        self.most_states = 0
        """The number of states in the largest stage so far."""

    def solve(self, plans: Sequence[Plan], has_homes: bool, colors: int = 1) -> Solved:
        """Sweep the graph with no hub and no far edge whose vertices have these plans.

        The bound on the common colors is the graph's chromatic number, or `colors` if that is more.
        """
        if has_homes:
            return Solved(self.passage(self.covering_start(None), plans))
        while not (proper := self.passage(self.coloring_start(colors), plans)).totals():
            colors += 1
        return Solved(self.passage(self.covering_start(colors), plans), proper)

    def coloring_start(self, colors: int) -> Stage:
        """Return the first stage of the search for a proper coloring with this many colors."""
        return self.start([Run(Goal.COLOR, colors)])

    def covering_start(self, colors: int | None) -> Stage:
        """Return the first stage of the runs whose least total is the answer, if the graph has a
        proper coloring with this many colors. None is for a rule with homes, which has one run.
        """
        if colors is None:
            return self.start([Run(Goal.COVER, 0)])
        return self.start([Run(Goal.HIT, colors), *(Run(Goal.COVER, k) for k in range(colors))])

    def start(self, runs: Iterable[Run]) -> Stage:
        """Return the first stage of these runs. A relaxed run must come first."""
        empty = RunStates((), np.zeros(1, np.int32), np.zeros(1, np.int16))
        return self._stage(dict.fromkeys(runs, empty))

    def passage(self, stage: Stage, plans: Sequence[Plan]) -> Passage:
        """Sweep from `stage` over the vertices that have these plans, or until no state is left."""
        transitions = []
        for plan in plans:
            transitions.append(stage.transitions.get(plan) or self._transition(stage, plan))
            if not (stage := transitions[-1].stage).tables:
                break
        return Passage(transitions, stage)

    @contextmanager
    def forgetting_if_crowded(self) -> Iterator[None]:
        """Remove what the block adds to the cache, if over half the memory is then spent."""
        stages, steps, cached = len(self._stages), len(self._steps), len(self._cached)
        size = self._memory.used
        try:
            yield
        finally:
            if self._memory.is_half_spent:
                for stage, plan in self._cached[cached:]:
                    del stage.transitions[plan]
                del self._cached[cached:]
                self._comparisons.clear()
                self._stages = dict(islice(self._stages.items(), stages))
                self._steps, self._memory.used = dict(islice(self._steps.items(), steps)), size

    def _transition(self, stage: Stage, plan: Plan) -> Transition:
        """Compute a transition that is not in the cache, and add it."""
        tables: dict[Run, RunStates] = {}
        origins, cost, relaxed = {}, 0, None
        for run, (bits, states, costs) in stage.tables.items():
            step, log = self._step(run, plan, bits), TrailLog(len(states))
            table = successors(step, states, costs - cost, log, self._max_states)
            if relaxed:
                table = self._comparison(step, relaxed[0]).not_behind(table, relaxed[1])
            if not (table := unbeaten(table, step.after)):
                continue
            if not tables:
                cost = int(table.costs.min())
                table = table._replace(costs=table.costs - cost)
            if not run.goal.uses_colors:
                relaxed = step, table
            tables[run] = RunStates(step.after.bits, table.states, table.costs)
            origins[run] = step, (found := log.origins(table.trails))
            self._memory.spend(_TABLE_BYTES + _size(found.parents) + _size(found.marks))
        transition = stage.transitions[plan] = Transition(self._stage(tables), cost, origins)
        self._cached.append((stage, plan))
        return transition

    def _step(self, run: Run, plan: Plan, bits: tuple[Bit, ...]) -> Step:
        if (step := self._steps.get(key := (run, plan, bits))) is None:
            step = self._steps[key] = Step(run, plan, bits)
            self._memory.spend(_BIT_BYTES * (len(step.layout.bits) + len(step.choices)))
        return step

    def _comparison(self, exact: Step, relaxed: Step) -> Comparison:
        if (comparison := self._comparisons.get((exact, relaxed))) is None:
            comparison = self._comparisons[exact, relaxed] = Comparison(exact, relaxed)
        return comparison

    def _stage(self, tables: dict[Run, RunStates]) -> Stage:
        """Return the one stage that has these tables. The key holds every state and cost."""
        key = tuple(
            (run, bits, _contents(states), _contents(costs))
            for run, (bits, states, costs) in tables.items()
        )
        if (stage := self._stages.get(key)) is None:
            stage = self._stages[key] = Stage(tables)
            self._memory.spend(2 * sum(_size(x.states) + _size(x.costs) for x in tables.values()))
            self.most_states = max(self.most_states, stage.size)
        return stage


def _contents(words: Words) -> object:
    return tuple(words) if words.dtype == object else words.tobytes()


def _size(words: Words) -> int:
    return len(words) * _WIDE_WORD_BYTES if words.dtype == object else words.nbytes
