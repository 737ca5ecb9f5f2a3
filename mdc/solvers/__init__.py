"""One exact solver for each shape."""

from collections.abc import Callable, Sequence
from typing import Any

from mdc.graphs import OrientedPath, Shape
from mdc.solvers.cycle import solve_cycle
from mdc.solvers.path import path_numbers, solve_path
from mdc.solvers.solution import Solution
from mdc.solvers.tree import solve_tree

_SOLVERS: dict[str, Callable[[Any], Solution]] = {
    "path": solve_path,
    "cycle": solve_cycle,
    "tree": solve_tree,
}


def solve(graph: Shape) -> Solution:
    return _SOLVERS[graph.kind](graph)


def chromatic_numbers(graphs: Sequence[Shape]) -> list[int]:
    """χd of each graph. For many short paths this is far quicker than solving one by one."""
    paths = [graph for graph in graphs if isinstance(graph, OrientedPath)]
    numbers = iter(path_numbers(paths) if paths else ())
    return [next(numbers) if each.kind == "path" else solve(each).color_count for each in graphs]
