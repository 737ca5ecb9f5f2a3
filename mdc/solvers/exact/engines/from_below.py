"""The engine that raises the lower bound until a coloring attains it.

It runs PySAT's MaxSAT solver RC2 on the clauses of `model.py`, to minimize the classes in use. RC2
finds *cores*, sets of classes that cannot all be unused, and each core raises the bound by one.
"""

from collections.abc import Callable, Sequence
from typing import Any

from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

from mdc.basics.progress import pulse
from mdc.solvers.exact.any_orientation import model_for
from mdc.solvers.exact.model import Model
from mdc.solvers.exact.problem import Finding, Problem
from mdc.solvers.exact.search_state import SearchState

CONFLICTS = 2_000
"""A SAT solver pauses after this many conflicts, to let other engines run or to be cancelled."""


def solve_briefly(solver: Any, assumptions: Sequence[int] = ()) -> bool | None:
    """Run the solver for up to `CONFLICTS` conflicts. Return whether the formula is satisfiable
    under the assumptions, or None if that is not decided yet.
    """
    pulse()
    solver.conf_budget(CONFLICTS)
    is_satisfiable: bool | None = solver.solve_limited(assumptions, expect_interrupt=True)
    return is_satisfiable


def decide(solver: Any, assumptions: Sequence[int] = ()) -> bool:
    """Return whether the formula is satisfiable under the assumptions, pausing regularly."""
    while (is_satisfiable := solve_briefly(solver, assumptions)) is None:
        pass
    return is_satisfiable


class CoreSearch(RC2):  # type: ignore[misc]
    """PySAT's MaxSAT solver RC2, loaded with the coloring model. It can be paused, and it calls
    `on_core` after each unsatisfiable core, which raises the lower bound by one.
    """

    oracle: Any = None
    processor: Any = None
    """RC2's destructor reads these two attributes, even if building the model was cancelled."""

    def __init__(
        self,
        problem: Problem,
        on_core: Callable[[], None],
        build_model: Callable[[Problem, Callable[[list[int]], object]], Model] = model_for,
    ) -> None:
        formula = WCNF()
        self.clauses: list[list[int]] = formula.hard
        self.coloring_model = model = build_model(problem, formula.hard.append)
        formula.nv = model.top
        for cost in model.costs:
            formula.append([-cost], weight=1)
        super().__init__(formula, solver="glucose4")
        self._on_core = on_core

    @property
    def lower_bound(self) -> int:
        return int(self.coloring_model.base + self.cost)

    def _call_oracle(self, assumptions: Sequence[int] = (), expect_interrupt: bool = False) -> bool:
        return decide(self.oracle, assumptions)

    def process_core(self) -> None:
        super().process_core()
        self._on_core()


def from_below(state: SearchState) -> None:
    """Run MaxSAT. Report the lower bound each time it rises, and finally a minimum coloring."""

    def on_core() -> None:
        state.report(Finding(search.lower_bound))

    with CoreSearch(state.problem, on_core) as search:
        # The SAT solver has its own copy of the clauses, so this only frees memory.
        search.clauses.clear()
        state.report(Finding(search.lower_bound))
        found = search.coloring_model.finding(search.compute())
        state.report(found._replace(lower_bound=search.lower_bound))
