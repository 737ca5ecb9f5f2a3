"""Sweep the repeated block of a family until a stage comes again (docs/sweep.md, "For all n")."""

from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

from mdc.basics.progress import report
from mdc.basics.wording import counted
from mdc.solvers.sweep.needs import Plan
from mdc.solvers.sweep.sweep import Stage, Sweep
from mdc.theorems.members import Member


class Pieces(NamedTuple):
    """The plans of all long graphs of a family.

    For n = `long_from` + i + t · `stride`, they are `head`, then t times `block`, then `tails[i]`.
    """

    long_from: int
    head: list[Plan]
    block: list[Plan]
    tails: list[list[Plan]]

    @classmethod
    def of(cls, members: Sequence[Member]) -> "Pieces":
        """Cut the pieces from the first `stride` + 1 long graphs."""
        first, *_, longer = members
        block = longer.plans[first.head : first.head + len(longer.plans) - len(first.plans)]
        tails = [each.plans[first.head :] for each in members[:-1]]
        return cls(first.n, first.plans[: first.head], block, tails)

    def plans(self, n: int) -> list[Plan]:
        blocks, tail = divmod(n - self.long_from, len(self.tails))
        return self.head + blocks * self.block + self.tails[tail]


class Repetition(NamedTuple):
    """The finding that `blocks` more blocks lead from the stage after `start` blocks back to that
    same stage, with every cost higher by `cost`.
    """

    start: int
    blocks: int
    cost: int
    stages: list[Stage]
    """The stage after each number of blocks below `start` + `blocks`."""


def repetition(sweep: Sweep, start: Stage, pieces: Pieces) -> Repetition:
    """Sweep from `start` over the head, and then over block after block until a stage repeats."""
    stage, costs_at = start, dict[Stage, int]()
    cost, vertices = 0, count(1)
    for blocks in count():
        for plan in pieces.block if blocks else pieces.head:
            report(f"Sweeping vertex {next(vertices):,}, with {counted(stage.size, 'state')}")
            (transition,) = sweep.passage(stage, [plan]).transitions
            stage, cost = transition.stage, cost + transition.cost
        if stage in costs_at:
            break
        costs_at[stage] = cost
    stages = list(costs_at)
    earlier = stages.index(stage)
    return Repetition(earlier, blocks - earlier, cost - costs_at[stage], stages)


def chromatic_bound(sweep: Sweep, pieces: Pieces) -> int:
    """Return the fewest colors with which every long graph of the family has a proper coloring."""
    for colors in count(1):
        stages = repetition(sweep, sweep.coloring_start(colors), pieces).stages
        if all(sweep.passage(stage, tail).totals() for stage in stages for tail in pieces.tails):
            break
    return colors
