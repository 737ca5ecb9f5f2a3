"""List the *candidates*: independent sets, one of which contains each class in a demand or home.

A set *serves* each demand that contains it. A class may be grown, as long as it stays independent
and serves the same demands. So it is enough to list the sets that are maximal in this way, and the
maximal independent subsets of each home.

No such set is missed. Let D1, …, Dr be all the demands that C serves, and suppose that C cannot be
grown in this way. C lies in a maximal independent subset M of D1, and those are listed. If M is not
inside Di, then the intersection of M and Di still contains C. It is grown and listed, and serves Di
besides all that M served. This ends at a set that contains C and serves all of D1, …, Dr, which can
only be C. The list thus depends on the problem alone, and every automorphism maps it to itself.
"""

from collections.abc import Iterator
from itertools import count

from mdc.basics.progress import pulse
from mdc.solvers.exact.problem import Problem

MAX_CANDIDATES, MAX_MEMBERS = 50_000, 500_000
"""The limits on the number of candidates, and on the sum of their sizes."""
Vertices = frozenset[int]


class _TooManyError(Exception):
    """A `_LimitedSets` has outgrown its limits."""


class _LimitedSets:
    """A set of vertex sets, which may have `factor` times the limits on the candidates."""

    def __init__(self, factor: int) -> None:
        self.sets = set[Vertices]()
        self._most, self._members_left = factor * MAX_CANDIDATES, factor * MAX_MEMBERS

    def add(self, members: Vertices) -> bool:
        """Add a set, and return whether it is new. Raise `_TooManyError` past the limits."""
        if members in self.sets:
            return False
        self.sets.add(members)
        self._members_left -= len(members)
        if len(self.sets) > self._most or self._members_left < 0:
            raise _TooManyError
        return True


def candidates(problem: Problem) -> set[Vertices] | None:
    """Return the candidates, or None if there are too many."""
    found, parts = _LimitedSets(1), _LimitedSets(4)
    try:
        waiting = [
            m for each in problem.demands for m in maximal_sets(problem, each) if found.add(m)
        ]
        while waiting:
            pulse()
            members = waiting.pop()
            touched = set[int]().union(*map(problem.demands_containing.__getitem__, members))
            for part in {members & problem.demands[index] for index in touched} - parts.sets:
                if parts.add(part) and found.add(grown := _grown(problem, part)):
                    waiting.append(grown)
        for home in problem.homes:
            for members in maximal_sets(problem, home):
                found.add(members)
    except _TooManyError:
        return None
    return found.sets


def served_demands(problem: Problem, members: Vertices) -> set[int]:
    """Return the indices of the demands that contain all of a nonempty set."""
    first, *others = map(problem.demands_containing.__getitem__, members)
    return set(first).intersection(*others)


def maximal_sets(problem: Problem, among: Vertices) -> Iterator[Vertices]:
    """Yield the maximal independent subsets of `among`, by the method of Bron and Kerbosch."""
    loose = frozenset(vertex for vertex in among if among.isdisjoint(problem.neighbors[vertex]))
    stack: list[tuple[Vertices, Vertices, Vertices]] = [(loose, among - loose, frozenset())]
    for step in count():
        if not stack:
            return
        members, left, passed = stack.pop()
        if len(left) > 100 or not step % 64:
            pulse()
        if not (left or passed):
            yield members
        elif left:
            pivot = min(left | passed, key=lambda vertex: len(left & problem.neighbors[vertex]))
            for vertex in left & (problem.neighbors[pivot] | {pivot}):
                left, near = left - {vertex}, problem.neighbors[vertex]
                stack.append((members | {vertex}, left - near, passed - near))
                passed |= {vertex}


def _grown(problem: Problem, members: Vertices) -> Vertices:
    """Return a maximal independent superset of `members` that serves the same demands."""
    first, *others = map(problem.demands.__getitem__, served_demands(problem, members))
    grown = set(members)
    for vertex in first.intersection(*others) - members:
        if grown.isdisjoint(problem.neighbors[vertex]):
            grown.add(vertex)
    return frozenset(grown)
