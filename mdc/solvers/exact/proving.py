"""Two ways to close the bounds with a SAT solver. Each is better on some graphs, so they race."""

from contextlib import suppress

from pysat.card import ITotalizer
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF
from pysat.solvers import Solver

from mdc.basics.progress import pulse
from mdc.basics.workers.channel import Channel
from mdc.solvers.exact.model import Model
from mdc.solvers.exact.problem import Finding, Problem

_LARGEST_COUNTER = 2_000_000
_CONFLICTS = 5_000
"""CaDiCaL holds Python's lock, so it is paused this often for other threads."""


class _MetError(Exception):
    """The lower bound has reached a coloring that is known."""


def from_below(problem: Problem, upper: int, channel: Channel) -> Finding:
    """Each set of classes that cannot all be unused raises the bound, until a coloring fits."""

    class Telling(RC2):  # type: ignore[misc]
        def process_core(self) -> None:
            pulse()
            super().process_core()
            if model.base + self.cost >= upper:
                raise _MetError
            channel.tell(Finding(model.base + self.cost))

    formula = WCNF()
    model = Model(problem, formula.hard.append)
    formula.nv = model.top
    for cost in model.costs:
        formula.append([-cost], weight=1)
    with Telling(formula, solver="glucose4") as solver, suppress(_MetError):
        del formula
        channel.interrupt = solver.interrupt
        assignment = solver.compute(expect_interrupt=True)  # This frees Python's lock.
        pulse()
        return model.finding(assignment)._replace(lower_bound=model.base + solver.cost)
    return Finding(upper)


def from_above(problem: Problem, upper: int, channel: Channel) -> Finding:
    """Ask for one color fewer, until that is impossible."""
    if problem.n * upper > _LARGEST_COUNTER:
        return Finding()
    with Solver(name="cadical195") as solver:
        model = Model(problem, solver.add_clause)
        if upper <= model.base:
            return Finding(upper)
        with ITotalizer(model.costs, ubound=upper - model.base, top_id=model.top) as counter:
            solver.append_formula(counter.cnf.clauses)
            more_than = counter.rhs
        while upper > model.base:
            solver.append_formula([[-each] for each in more_than[upper - 1 - model.base :][:1]])
            is_possible = None
            while is_possible is None:
                pulse()
                solver.conf_budget(_CONFLICTS)
                is_possible = solver.solve_limited()
            if not is_possible:
                break
            channel.tell(found := model.finding(solver.get_model()))
            upper = found.color_count
    return Finding(upper)
