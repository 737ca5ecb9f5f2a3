"""Branch and bound for a covering program, with each symmetric branch searched only once.

A *node* of the search stands for the solutions that cost at most the target and contain some
*chosen* columns. A column is ruled out at a node once no such solution can contain it: either its
reduced cost is too high (`relaxation.py`), or the node that also chooses it has no solution. A node
has no solution if the relaxation costs more than the target without the columns that are ruled out.

A symmetry that fixes each chosen column maps the node's solutions to one another. So a column that
is ruled out takes its whole orbit under those symmetries with it. This is the orbital branching of
Ostrowski, Linderoth, Rossi and Smriglio. The argument is about solutions, so the rows of the
relaxation need not be symmetric.
"""

import random
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Floats, Ints
from mdc.solvers.exact.covering.relaxation import Relaxation, Row, at_least_one
from mdc.solvers.exact.covering.symmetry import Symmetries
from mdc.solvers.exact.covering.targets import Attempt

_NEARLY_WHOLE = 1e-6
_DIVING_NOISE = 0.1


class Program(NamedTuple):
    """The problem of choosing the fewest of `column_count` columns that meet every need."""

    column_count: int
    needs: Sequence[Sequence[int]]
    """Lists of columns. A solution has one of each list."""
    symmetries: Callable[[], Symmetries]
    """Returns permutations of the columns that map solutions to solutions."""
    helper_count: int = 0
    """The number of further columns of the relaxation, which cost nothing."""
    more_rows: Sequence[Row] = ()
    """Rows that every solution satisfies, with suitable values of the helper columns."""
    missing_need: Callable[[Bools], Sequence[int] | None] = lambda chosen: None
    """Takes columns that meet `needs`, and returns None if they are a solution. Otherwise it
    returns a need that they do not meet, and that every solution meets.
    """


class _Node(NamedTuple):
    chosen: Bools
    allowed: Bools
    """False for the columns that are ruled out. It changes as the search goes on."""
    symmetries: Symmetries


class BranchAndBound:
    """The search of one program. All its attempts share `relaxation`, and the rows they add."""

    def __init__(self, program: Program) -> None:
        self._program, self._rng = program, random.Random(0)
        count, needs = program.column_count, program.needs
        rows = chain(map(at_least_one, needs), program.more_rows)
        self.relaxation = Relaxation(count, count + program.helper_count, rows)
        self._needs = np.arange(len(needs)).repeat([len(need) for need in needs])
        self._columns = np.fromiter(chain.from_iterable(needs), np.int64)
        """Column `_columns[i]` meets need `_needs[i]`."""
        self._added_needs: set[tuple[int, ...]] = set()

    @cached_property
    def _symmetries(self) -> Symmetries:
        return self._program.symmetries()

    def attempt(self, target: int, *, dives: bool = False) -> Attempt:
        """Search depth first for a solution of at most `target` columns.

        With `dives`, it branches so as to find a solution soon, rather than to keep the tree small.
        """
        nothing = np.zeros(self._program.column_count, np.bool_)
        stack = [_Node(nothing, ~nothing, self._symmetries)]
        while stack:
            yield
            chosen, allowed, symmetries = stack[-1]
            estimate = self.relaxation.estimate(chosen, allowed, target)
            if estimate.bound > target or chosen.sum() > target:
                stack.pop()
                continue
            values, orbits = estimate.values[: len(chosen)], symmetries.orbits
            is_ruled_out = np.zeros_like(chosen)
            is_ruled_out[orbits[estimate.too_costly(target)[: len(chosen)] & ~chosen]] = True
            is_ruled_out = is_ruled_out[orbits] & allowed
            allowed &= ~is_ruled_out
            if (values[is_ruled_out] > _NEARLY_WHOLE).any():
                continue
            is_free = allowed & ~chosen
            is_fractional = is_free & (np.minimum(values, 1 - values) > _NEARLY_WHOLE)
            rounded = chosen | is_free & (values > 0.5)
            if not is_fractional.any() and rounded.sum() <= target and self._meets_needs(rounded):
                if (need := self._program.missing_need(rounded)) is None:
                    return [int(column) for column in rounded.nonzero()[0]]
                if (new := tuple(need)) not in self._added_needs:
                    self._added_needs.add(new)
                    self.relaxation.add_rows([at_least_one(need)])
                    continue
            if not is_free.any():
                stack.pop()
                continue
            scores = self._diving_scores(values) if dives else self._scores(stack[-1], values)
            is_eligible = is_fractional if is_fractional.any() else is_free
            column = int(np.where(is_eligible, scores, -np.inf).argmax())
            child = _Node(chosen.copy(), allowed.copy(), symmetries.fixing(column, self._rng))
            child.chosen[column] = True
            # The search comes back to this node only if the child has no solution.
            allowed &= orbits != orbits[column]
            stack.append(child)
        return None

    def _count_in_needs(self, columns: Bools) -> Ints:
        """Return, for each need, how many of these columns meet it."""
        return np.bincount(self._needs[columns[self._columns]], minlength=len(self._program.needs))

    def _meets_needs(self, columns: Bools) -> bool:
        return bool(self._count_in_needs(columns).all())

    def _diving_scores(self, values: Floats) -> Floats:
        """Rate the columns by their values, with some noise so that each dive is different."""
        noise = np.frombuffer(self._rng.randbytes(len(values)), np.uint8) / 255
        return values + _DIVING_NOISE * noise

    def _scores(self, node: _Node, values: Floats) -> Floats:
        """Rate the columns for branching. A good one has a large orbit, is far from 0 and 1 in the
        relaxation, and meets needs that few other columns can.
        """
        is_free, orbits = node.allowed & ~node.chosen, node.symmetries.orbits
        is_unmet = self._count_in_needs(node.chosen) == 0
        urgencies = is_unmet / np.maximum(self._count_in_needs(is_free), 1) ** 2
        urgency = np.bincount(self._columns, urgencies[self._needs], len(values))
        sizes = np.bincount(orbits)[orbits]
        means = (np.bincount(orbits, values)[orbits] / sizes).clip(0, 1)
        scores: Floats = (urgency + 1e-9) * sizes * np.sqrt(means * (1 - means) + 1e-6)
        return scores
