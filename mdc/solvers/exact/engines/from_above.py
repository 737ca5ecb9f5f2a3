"""The engine that lowers the upper bound: it asks the SAT solver CaDiCaL for a coloring with one
color fewer than the best known, until there is none.

The clauses are those of `model.py`, plus a counter that limits the number of classes in use.
"""

from pysat.card import ITotalizer
from pysat.solvers import Solver

from mdc.solvers.exact.any_orientation import model_for
from mdc.solvers.exact.engines.from_below import solve_briefly
from mdc.solvers.exact.problem import Finding
from mdc.solvers.exact.search_state import SearchState

_LARGEST_COUNTER = 2_000_000
"""Skip this engine if the counter's estimated size, n times the upper bound on χd, exceeds this."""


def from_above(state: SearchState) -> None:
    """Report colorings with fewer and fewer colors, and finally the lower bound that matches."""
    if state.problem.n * state.upper > _LARGEST_COUNTER:
        return
    with Solver(name="cadical195") as solver:
        model, upper = model_for(state.problem, solver.add_clause), state.upper
        if upper > model.base:
            with ITotalizer(model.costs, ubound=upper - model.base, top_id=model.top) as counter:
                solver.append_formula(counter.cnf.clauses)
                # `more_than[i]` is a variable that must be true if over i of `model.costs` are.
                more_than = counter.rhs
        while (upper := state.upper) > model.base:
            solver.append_formula([[-each] for each in more_than[upper - 1 - model.base :][:1]])
            is_satisfiable = None
            while is_satisfiable is None and state.upper == upper:
                is_satisfiable = solve_briefly(solver)
            if is_satisfiable:
                state.report(model.finding(solver.get_model()))
            elif is_satisfiable is not None:
                break
    state.report(Finding(upper))
