"""The engine that solves χd as a set cover problem, with the integer programming solver HiGHS.

The linear relaxation gives good lower bounds on graphs with large cliques. To be covered are the
vertices and the *demands*, the vertex sets that must each contain a whole class. A column is an
independent set. It covers its vertices, and each demand that contains all of it.

A coloring gives a cover. Grow each class to a maximal independent set of the intersection of the
demands that contain it. If none does, grow it within the whole graph, or within its *home* if it
must lie in a closed neighborhood. It still covers what it did, so only such sets need be columns.
If the whole graph has too many, they are replaced by *common* classes: as many as a greedy coloring
needs, each with a variable for each vertex.

A cover gives a coloring with no more classes. Keep each vertex in one of its sets. A set that is
left empty takes one of its vertices back. If that empties another class, that class was just this
vertex, which now lies in the demands of both.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

import highspy
import numpy as np

from mdc.basics.progress import pulse
from mdc.solvers.exact.greedy import proper_colors
from mdc.solvers.exact.problem import Finding, Problem
from mdc.solvers.exact.search_state import SearchState

TOLERANCE = 0.01
"""Subtracted from a bound before it is rounded up, since HiGHS may be off by 10⁻⁷ per column."""
MAX_COLUMNS = 50_000
_MAX_WHOLE = 5_000
"""List the whole graph's maximal independent sets as columns only if there are fewer than this."""
_OPTIONS = {
    "output_flag": False,
    "threads": 1,
    "mip_rel_gap": 0.0,
    "mip_pscost_minreliable": 0,
    # No heuristics: they run long without a pause, and the other engines find colorings sooner.
    "mip_heuristic_effort": 0.0,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
}
Vertices = frozenset[int]


def set_cover(state: SearchState) -> None:
    """Solve the integer program, reporting bounds and colorings. Do nothing if it is too large."""
    if (
        state.problem.n > MAX_COLUMNS // 5
        or (sets := _sets_in_demands_and_homes(state.problem)) is None
    ):
        return
    program, upper = _IntegerProgram(state.problem, sets), state.upper
    if len(program.costs) > MAX_COLUMNS:
        return
    highs, failures = program.as_highs(), list[Exception]()
    highs.setOptionValue("objective_bound", upper - 0.5)

    def report_bound(value: float) -> None:
        # HiGHS ignores solutions that cost `upper` or more, so the bound is capped there.
        if math.isfinite(value):
            state.report(Finding(min(math.ceil(value - TOLERANCE), upper)))

    def on_interrupt_check(event: Any) -> None:
        try:
            report_bound(event.data_out.mip_dual_bound)
            pulse()
        except Exception as error:  # An exception cannot pass through HiGHS.
            failures.append(error)
            event.interrupt()

    highs.cbMipInterrupt += on_interrupt_check
    highs.cbMipImprovingSolution += lambda event: state.report(
        program.finding(event.data_out.mip_solution)
    )
    highs.run()
    if failures:
        raise failures[0]
    if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        report_bound(upper)
    elif highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
        state.report(program.finding(highs.getSolution().col_value))
        report_bound(highs.getInfo().mip_dual_bound)


def _sets_in_demands_and_homes(problem: Problem) -> set[Vertices] | None:
    """Return the candidate classes, or None if there are too many: the maximal independent subsets
    of each set in `problem.homes`, and of each intersection of sets in `problem.demands`.
    """
    known, waiting, sets = set(problem.demands), list(problem.demands), set[Vertices]()
    for home in problem.homes:
        pulse()
        sets.update(islice(_maximal_sets(problem, home), MAX_COLUMNS + 1))
        if len(sets) > MAX_COLUMNS:
            return None
    while waiting:
        pulse()
        among = waiting.pop()
        sets.update(islice(_maximal_sets(problem, among), MAX_COLUMNS + 1))
        for index in {index for vertex in among for index in problem.demands_containing[vertex]}:
            if (both := among & problem.demands[index]) not in known:
                known.add(both)
                waiting.append(both)
        if max(len(sets), len(known) // 4) > MAX_COLUMNS:
            return None
    return sets


def _maximal_sets(problem: Problem, among: Vertices) -> Iterator[Vertices]:
    """Yield the maximal independent subsets of `among`, by the method of Bron and Kerbosch."""
    stack: list[tuple[Vertices, Vertices, Vertices]] = [(frozenset(), among, frozenset())]
    while stack:
        members, left, passed = stack.pop()
        if not (left or passed):
            yield members
        elif left:
            pivot = min(left | passed, key=lambda vertex: len(left & problem.neighbors[vertex]))
            for vertex in left & (problem.neighbors[pivot] | {pivot}):
                left, near = left - {vertex}, problem.neighbors[vertex]
                stack.append((members | {vertex}, left - near, passed - near))
                passed |= {vertex}


def _cliques_over_edges(problem: Problem) -> Iterator[list[int]]:
    """Yield cliques that together contain every edge and every vertex."""
    uncovered = [set(neighbors) for neighbors in problem.neighbors]
    for vertex, others in enumerate(uncovered):
        pulse()
        if not problem.neighbors[vertex]:
            yield [vertex]
        while others:
            clique, left = [vertex], problem.neighbors[vertex]
            while left:
                clique.append(min(left & others or left))
                left = left & problem.neighbors[clique[-1]]
            for member in clique:
                uncovered[member].difference_update(clique)
            yield clique


class _IntegerProgram:
    """The set cover problem as a 0-1 program, with a column for each candidate class in `sets`.
    Columns for *common* classes, whose members the solver chooses freely, may follow.
    """

    def __init__(self, problem: Problem, sets: set[Vertices]) -> None:
        self._problem, self._common = problem, list[int]()
        everything = frozenset(range(problem.n))
        is_small = problem.n < 100 and not problem.homes
        whole = [*islice(_maximal_sets(problem, everything), _MAX_WHOLE)] if is_small else []
        is_listed = 0 < len(whole) < _MAX_WHOLE
        self._sets = sorted(sets.union(whole) if is_listed else sets, key=sorted)
        self.costs = [1.0] * len(self._sets)
        covering: list[list[int]] = [[] for _ in range(problem.n + len(problem.demands))]
        for column, members in enumerate(self._sets):
            around = set.intersection(
                *(set(problem.demands_containing[vertex]) for vertex in members)
            )
            for row in (*members, *(problem.n + index for index in around)):
                covering[row].append(column)
        self._rows: list[tuple[list[int], list[int], int]] = []
        """Each constraint as (added, subtracted, least): the sum of the added columns, minus the
        sum of the subtracted columns, must be at least `least`.
        """
        if not (is_listed or problem.homes):
            self._add_common_classes(covering)
        self._rows += ((columns, [], 1) for columns in covering)

    def _add_common_classes(self, covering: list[list[int]]) -> None:
        """Add classes whose members the solver chooses: an "is used" column, then one per vertex.

        A used class takes at most one vertex of each clique, and the classes are used in order.
        """
        problem, cliques = self._problem, list(_cliques_over_edges(self._problem))
        for _ in range(max(proper_colors(problem, range(problem.n)).values()) + 1):
            is_used = len(self.costs)
            self.costs += [1.0] + [0.0] * problem.n
            for vertex in range(problem.n):
                covering[vertex].append(is_used + 1 + vertex)
            self._rows += (([is_used], [is_used + 1 + v for v in each], 0) for each in cliques)
            self._rows += (([earlier], [is_used], 0) for earlier in self._common[-1:])
            self._common.append(is_used)

    def as_highs(self) -> Any:
        """Return a HiGHS solver with this program loaded."""
        highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        for option, value in _OPTIONS.items():
            highs.setOptionValue(option, value)
        count, columns = len(self.costs), np.arange(len(self.costs), dtype=np.int32)
        highs.addVars(count, np.zeros(count), np.ones(count))
        highs.changeColsCost(count, columns, np.array(self.costs))
        highs.changeColsIntegrality(count, columns, np.ones(count, np.uint8))
        for added, subtracted, least in self._rows:
            signs = np.repeat((1.0, -1.0), (len(added), len(subtracted)))
            highs.addRow(least, math.inf, len(signs), np.array(added + subtracted, np.int32), signs)
        return highs

    def finding(self, values: Iterable[float]) -> Finding:
        """Return the coloring that these values of the columns describe."""
        is_on, n = [value > 0.5 for value in values], self._problem.n
        chosen = [members for members, on in zip(self._sets, is_on, strict=False) if on]
        common = [[v for v in range(n) if is_on[first + 1 + v]] for first in self._common]
        labels = [-1] * n
        for label, members in reversed(list(enumerate([*chosen, *common]))):
            for vertex in members:
                labels[vertex] = label
        for label, members in enumerate(chosen):
            if all(labels[vertex] != label for vertex in members):
                labels[min(members)] = label
        return self._problem.finding(labels)
