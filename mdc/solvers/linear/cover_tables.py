"""The tables that give a tree's smallest cover. docs/cycles-and-trees.md has the proof."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

# What is true of a vertex, given the classes chosen so far. Having a flag is never worse.
SINGLE = 1  # It is a class by itself.
WHOLE = 2  # Its out-neighborhood is a class.
SERVED = 4  # It dominates a class, or is a sink.
COVERED = 8  # It lies in a class.
SETTLED = 16  # Each arc to a child has a covered end.


@dataclass(frozen=True, eq=False, slots=True)
class CoverTable:
    """For a vertex and some of its subtrees: flags, and how many classes above the least they cost.

    Only finitely many tables exist, so each is made once and compared by identity.
    """

    costs: tuple[tuple[int, int], ...]


class Attachment(NamedTuple):
    table: CoverTable
    added_cost: int
    origins: dict[int, tuple[int, int]]
    """For each entry of the table, the flags of the parent and the child that gave it."""


_table = cache(CoverTable)
_AS_SINGLE = SINGLE | COVERED | SETTLED
SINK = _table(((SERVED | SETTLED, 0), (_AS_SINGLE | SERVED, 1)))
NON_SINK = _table(
    ((SETTLED, 0), (_AS_SINGLE, 1), (WHOLE | SERVED | SETTLED, 1), (_AS_SINGLE | WHOLE | SERVED, 2))
)


@cache
def attach(parent: CoverTable, child: CoverTable, downward: bool) -> Attachment:
    """Join a finished subtree to its parent, and drop each entry that another one beats."""
    options = sorted(
        (parent_cost + child_cost, -joined, above, below)
        for above, parent_cost in parent.costs
        for below, child_cost in child.costs
        if (joined := _join(above, below, downward)) is not None
    )
    least = options[0][0]
    costs = []
    origins: dict[int, tuple[int, int]] = {}
    for cost, negated, above, below in options:
        if not any(kept | -negated == kept for kept in origins):
            costs.append((-negated, cost - least))
            origins[-negated] = above, below
    return Attachment(_table(tuple(costs)), least, origins)


def _join(parent: int, child: int, downward: bool) -> int | None:
    """The parent's flags once the arc between the two counts; None if the child is left wanting."""
    if downward:
        parent, child = _along_arc(tail=parent, head=child)
    else:
        child, parent = _along_arc(tail=child, head=parent)
    if not (child & SERVED and child & SETTLED):
        return None
    return parent if (parent | child) & COVERED else parent & ~SETTLED


def _along_arc(tail: int, head: int) -> tuple[int, int]:
    if head & SINGLE:
        tail |= SERVED
    if tail & WHOLE:
        head |= COVERED | SETTLED
    return tail, head


def cheapest(root: CoverTable) -> tuple[int, int]:
    """Of the entries that leave nothing wanting: the least cost, and the flags."""
    finished = SERVED | SETTLED
    return min((cost, flags) for flags, cost in root.costs if flags & finished == finished)
