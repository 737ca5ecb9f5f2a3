"""The engine that runs the bitmask search of `mdc/solvers/batch/kernel.py` on a small graph."""

from mdc.basics.progress import pulse
from mdc.solvers.batch import kernel
from mdc.solvers.exact.problem import Finding, Problem
from mdc.solvers.exact.search_state import SearchState

_PLAIN_STEPS, _COMPILED_STEPS = (20_000, 100_000, 500_000, 2_500_000), (10**7, 6 * 10**7, 4 * 10**8)
"""The step limits of successive runs. The kernel cannot be paused, so it restarts with a higher
limit each time.
"""


def _bitmasks(problem: Problem) -> tuple[list[int], list[int]]:
    """Return `problem.neighbors` and `problem.demands` as lists of n bitmasks, padded with 0."""
    demands = [*problem.demands, *[frozenset[int]()] * (problem.n - len(problem.demands))]
    adjacent, demand_masks = (
        [sum(1 << v for v in each) for each in sets] for sets in (problem.neighbors, demands)
    )
    return adjacent, demand_masks


def _finding(problem: Problem, number: int, colors: list[int]) -> Finding:
    """Wrap the kernel's result in a `Finding`. `number` is χd, or minus a lower bound."""
    return (problem.finding(colors) if number > 0 else Finding())._replace(lower_bound=abs(number))


def run_kernel_briefly(problem: Problem, lower: int, steps: int) -> Finding:
    """Run the kernel in plain Python for at most `steps` steps, starting from `lower` colors.

    Return a lower bound, with a minimum coloring if the kernel finished.
    """
    colors = [0] * problem.n
    number = kernel.solve_one(*_bitmasks(problem), colors, lower, steps, bool(problem.homes))
    return _finding(problem, number, colors)


def bitmask_search(state: SearchState) -> None:
    """Run the kernel with growing step limits, if the graph is small enough for it."""
    problem = state.problem
    for steps in _PLAIN_STEPS[:2] if problem.n <= kernel.MAX_KERNEL_ORDER else ():
        state.report(run_kernel_briefly(problem, state.lower, steps))
        pulse()
    if problem.n <= kernel.MAX_KERNEL_ORDER and not state.is_closed:
        _try_longer(state)


def _try_longer(state: SearchState) -> None:
    """Run the kernel with the higher step limits, compiled if Numba works."""
    import numpy as np

    from mdc.solvers.batch import kernel_runs

    adjacent, demand_masks = (np.array([each], np.int64) for each in _bitmasks(state.problem))
    graph = kernel_runs.BitmaskGraphs(adjacent, demand_masks, bool(state.problem.homes))
    is_compiled = kernel_runs.has_machine_code()
    run = kernel_runs.run_compiled if is_compiled else kernel_runs.run_plain
    for steps in _COMPILED_STEPS if is_compiled else _PLAIN_STEPS[2:]:
        numbers, colors = run(graph, np.array([state.lower], np.int64), steps)
        state.report(_finding(state.problem, int(numbers[0]), colors[0].tolist()))
        if state.is_closed:
            return
        pulse()
