"""List the *candidates*: independent sets, such that every class that is not common lies in one.

A set *serves* each demand that contains it. A class may be grown, as long as it stays independent
and serves the same demands. So it is enough to list the sets that are maximal in this way, and the
maximal independent subsets of each home.

None is missed. Let C be maximal, and lie in the demands D1, …, Dr. It lies in a maximal independent
subset M of D1, and those are listed. If M is not inside Di, then the intersection of M and Di still
contains C. It is grown and listed, and serves Di besides all that M served. This ends at a set that
contains C and serves all of D1, …, Dr, which is C. The list thus depends on the problem alone, and
every automorphism maps it to itself.
"""

from collections.abc import Iterator
from itertools import count, islice

from mdc.basics.progress import pulse
from mdc.solvers.exact.problem import Problem

MAX_CANDIDATES = 50_000
Vertices = frozenset[int]


def candidates(problem: Problem) -> set[Vertices] | None:
    """Return the candidates, or None if there are too many."""
    found = set[Vertices]()
    if not _add_maximal_sets(problem, problem.demands, found):
        return None
    waiting, parts = list(found), set(found)
    while waiting:
        pulse()
        members = waiting.pop()
        touched = set[int]().union(*map(problem.demands_containing.__getitem__, members))
        for part in {members & problem.demands[index] for index in touched} - parts:
            parts.add(part)
            if (grown := _grown(problem, part)) not in found:
                found.add(grown)
                waiting.append(grown)
        if max(len(found), len(parts) // 4) > MAX_CANDIDATES:
            return None
    return found if _add_maximal_sets(problem, problem.homes, found) else None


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


def _add_maximal_sets(problem: Problem, areas: list[Vertices], found: set[Vertices]) -> bool:
    """Add the maximal independent subsets of each area to `found`. Return False if too many."""
    for area in areas:
        found.update(islice(maximal_sets(problem, area), MAX_CANDIDATES + 1))
        if len(found) > MAX_CANDIDATES:
            return False
    return True


def _grown(problem: Problem, members: Vertices) -> Vertices:
    """Return a maximal independent superset of `members` that serves the same demands."""
    first, *others = map(problem.demands.__getitem__, served_demands(problem, members))
    grown = set(members)
    for vertex in first.intersection(*others) - members:
        if grown.isdisjoint(problem.neighbors[vertex]):
            grown.add(vertex)
    return frozenset(grown)
