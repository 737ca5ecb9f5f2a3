"""Ask CaDiCaL for one color fewer than the best, until that is impossible.

The clauses are those of `model.py`, whose least cost is χd, with a counter on the cost.
"""

from collections.abc import Callable, Iterable

from pysat.card import ITotalizer
from pysat.solvers import Solver

from mdc.solvers.exact.any_orientation import model_for
from mdc.solvers.exact.board import Board
from mdc.solvers.exact.engines.from_below import try_a_while
from mdc.solvers.exact.model import Model
from mdc.solvers.exact.problem import Finding

_LARGEST_COUNTER = 2_000_000


def from_above(board: Board) -> None:
    descend(board, lambda model: ())


def descend(board: Board, more_clauses: Callable[[Model], Iterable[list[int]]]) -> None:
    """The further clauses must leave some minimum coloring."""
    if board.problem.n * board.upper > _LARGEST_COUNTER:
        return
    with Solver(name="cadical195") as solver:
        model, upper = model_for(board.problem, solver.add_clause), board.upper
        solver.append_formula(more_clauses(model))
        if upper > model.base:
            with ITotalizer(model.costs, ubound=upper - model.base, top_id=model.top) as counter:
                solver.append_formula(counter.cnf.clauses)
                more_than = counter.rhs
        while (upper := board.upper) > model.base:
            solver.append_formula([[-each] for each in more_than[upper - 1 - model.base :][:1]])
            is_possible = None
            while is_possible is None and board.upper == upper:
                is_possible = try_a_while(solver)
            if is_possible:
                board.tell(model.finding(solver.get_model()))
            elif is_possible is not None:
                break
    board.tell(Finding(upper))
