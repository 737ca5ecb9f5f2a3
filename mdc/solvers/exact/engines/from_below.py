"""The bound from below. Each set of classes that cannot all be unused, a core, raises it by one.

This is PySAT's RC2 on the clauses of `model.py`, whose least cost is χd.
"""

from collections.abc import Callable, Sequence
from typing import Any

from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

from mdc.basics.progress import pulse
from mdc.solvers.exact.any_orientation import model_for
from mdc.solvers.exact.board import Board
from mdc.solvers.exact.problem import Finding, Problem

CONFLICTS = 2_000
"""A SAT solver is paused this often, for other engines and for cancelling."""


def try_a_while(solver: Any, assumptions: Sequence[int] = ()) -> bool | None:
    pulse()
    solver.conf_budget(CONFLICTS)
    is_possible: bool | None = solver.solve_limited(assumptions, expect_interrupt=True)
    return is_possible


def decide(solver: Any, assumptions: Sequence[int] = ()) -> bool:
    while (is_possible := try_a_while(solver, assumptions)) is None:
        pass
    return is_possible


class CoreSearch(RC2):  # type: ignore[misc]
    """`on_core` gets, for each part of a core, one of the model's costs that the part counts."""

    oracle: Any = None
    processor: Any = None
    """RC2's destructor asks for these, also if we are cancelled while the model is being built."""

    def __init__(self, problem: Problem, on_core: Callable[[list[int]], None]) -> None:
        formula = WCNF()
        self.clauses: list[list[int]] = formula.hard
        self.coloring_model = model = model_for(problem, formula.hard.append)
        formula.nv = model.top
        for cost in model.costs:
            formula.append([-cost], weight=1)
        super().__init__(formula, solver="glucose4")
        self._on_core, self._counted = on_core, {-cost: cost for cost in model.costs}

    @property
    def lower_bound(self) -> int:
        return int(self.coloring_model.base + self.cost)

    def _call_oracle(self, assumptions: Sequence[int] = (), expect_interrupt: bool = False) -> bool:
        return decide(self.oracle, assumptions)

    def process_core(self) -> None:
        parts = [self._counted[literal] for literal in self.core]
        super().process_core()
        for literal in reversed(self.sums):
            if literal in self._counted:
                break
            self._counted[literal] = parts[0]
        self._on_core(parts)


def from_below(board: Board) -> None:
    def on_core(parts: list[int]) -> None:
        board.tell(Finding(search.lower_bound))

    with CoreSearch(board.problem, on_core) as search:
        search.clauses.clear()
        board.tell(Finding(search.lower_bound))
        found = search.coloring_model.finding(search.compute())
        board.tell(found._replace(lower_bound=search.lower_bound))
