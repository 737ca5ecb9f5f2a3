"""The kernel for small graphs, as an engine. `mdc/solvers/batch/kernel.py` has the proof."""

from mdc.basics.progress import pulse
from mdc.solvers.batch import kernel
from mdc.solvers.exact.board import Board
from mdc.solvers.exact.problem import Finding, Problem

_PLAIN_STEPS, _COMPILED_STEPS = (20_000, 100_000, 500_000, 2_500_000), (10**7, 6 * 10**7, 4 * 10**8)
"""It cannot be paused, so it begins again with more steps each time."""


def _words(problem: Problem) -> tuple[list[int], list[int]]:
    demands = [*problem.demands, *[frozenset[int]()] * (problem.n - len(problem.demands))]
    adjacent, reach = (
        [sum(1 << v for v in each) for each in sets] for sets in (problem.neighbors, demands)
    )
    return adjacent, reach


def _finding(problem: Problem, number: int, colors: list[int]) -> Finding:
    return (problem.finding(colors) if number > 0 else Finding())._replace(lower_bound=abs(number))


def try_briefly(problem: Problem, lower: int, steps: int) -> Finding:
    colors = [0] * problem.n
    number = kernel.solve_words(*_words(problem), colors, lower, steps, bool(problem.homes))
    return _finding(problem, number, colors)


def by_words(board: Board) -> None:
    problem = board.problem
    for steps in _PLAIN_STEPS[:2] if problem.n <= kernel.MAX_KERNEL_ORDER else ():
        board.tell(try_briefly(problem, board.lower, steps))
        pulse()
    if problem.n <= kernel.MAX_KERNEL_ORDER and not board.is_closed:
        _try_longer(board)


def _try_longer(board: Board) -> None:
    import numpy as np  # The other engines of its worker do without it.

    from mdc.solvers.batch import kernel_runs

    adjacent, reach = (np.array([each], np.int64) for each in _words(board.problem))
    graph = kernel_runs.Worded(adjacent, reach, bool(board.problem.homes))
    is_compiled = kernel_runs.has_machine_code()
    run = kernel_runs.run_compiled if is_compiled else kernel_runs.run_plain
    for steps in _COMPILED_STEPS if is_compiled else _PLAIN_STEPS[2:]:
        numbers, colors = run(graph, np.array([board.lower], np.int64), steps)
        board.tell(_finding(board.problem, int(numbers[0]), colors[0].tolist()))
        if board.is_closed:
            return
        pulse()
