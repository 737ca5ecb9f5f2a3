"""One exact solver for each shape."""

from collections.abc import Callable
from typing import Any

from mdc.graphs import Shape
from mdc.solvers.cycle import solve_cycle
from mdc.solvers.path import solve_path
from mdc.solvers.solution import Solution
from mdc.solvers.tree import solve_tree

_SOLVERS: dict[str, Callable[[Any], Solution]] = {
    "path": solve_path,
    "cycle": solve_cycle,
    "tree": solve_tree,
}


def solve(graph: Shape) -> Solution:
    return _SOLVERS[graph.kind](graph)
