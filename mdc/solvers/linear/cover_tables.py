"""The dynamic programming tables that give the size of a tree's smallest cover.

A *cover* is a family of classes, each one vertex or a whole out-neighborhood, such that every
non-sink dominates a class and every arc has an end in a class. docs/cycles-and-trees.md has the
proof.
"""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

# The flags of a vertex, given the classes chosen so far. An extra flag never raises the cost.
SINGLE = 1  # The vertex is a class by itself.
WHOLE = 2  # Its out-neighborhood is a class.
SERVED = 4  # It dominates a class, or is a sink.
COVERED = 8  # It lies in a class.
SETTLED = 16  # Each arc between it and a child has a covered end.


@dataclass(frozen=True, eq=False, slots=True)
class CoverTable:
    """The fewest classes needed for each combination of a vertex's flags, counting the subtrees
    attached to the vertex so far.

    Only finitely many tables exist, so each is created once and compared by identity.
    """

    costs: tuple[tuple[int, int], ...]
    """(flags, cost) pairs. A cost is the number of classes beyond those of the cheapest pair."""


class Attachment(NamedTuple):
    """The result of `attach`: the parent's new table, and `added_cost`, which was subtracted from
    every entry so that the cheapest costs 0.
    """

    table: CoverTable
    added_cost: int
    origins: dict[int, tuple[int, int]]
    """For the flags of each entry, the flags of the parent and of the child that produced it."""


_table = cache(CoverTable)
_AS_SINGLE = SINGLE | COVERED | SETTLED
# The tables of a vertex before any subtree is attached to it.
SINK = _table(((SERVED | SETTLED, 0), (_AS_SINGLE | SERVED, 1)))
NON_SINK = _table(
    ((SETTLED, 0), (_AS_SINGLE, 1), (WHOLE | SERVED | SETTLED, 1), (_AS_SINGLE | WHOLE | SERVED, 2))
)


@cache
def attach(parent: CoverTable, child: CoverTable, downward: bool) -> Attachment:
    """Combine the table of a finished subtree with its parent's table.

    `downward` means that the arc points at the child. An entry is dropped if another has all its
    flags at no greater cost.
    """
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
    """Return the parent's flags after adding the arc between it and the child.

    Return None if the child then lacks `SERVED` or `SETTLED`, since it cannot gain them later.
    """
    if downward:
        parent, child = _along_arc(tail=parent, head=child)
    else:
        child, parent = _along_arc(tail=child, head=parent)
    if not (child & SERVED and child & SETTLED):
        return None
    return parent if (parent | child) & COVERED else parent & ~SETTLED


def _along_arc(tail: int, head: int) -> tuple[int, int]:
    """Return the flags of both ends of an arc, updated. If the head is a class by itself, the tail
    dominates a class. If the tail's out-neighborhood is a class, the head lies in one.
    """
    if head & SINGLE:
        tail |= SERVED
    if tail & WHOLE:
        head |= COVERED | SETTLED
    return tail, head


def cheapest(root: CoverTable) -> tuple[int, int]:
    """Return the cost and flags of the cheapest entry that has both `SERVED` and `SETTLED`."""
    finished = SERVED | SETTLED
    return min((cost, flags) for flags, cost in root.costs if flags & finished == finished)
