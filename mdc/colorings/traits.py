"""What differs between the kinds of graph (path, cycle, tree and so on), such as the solver.

The rest of the package looks up a graph's traits here instead of testing its `kind`.
"""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Any, NamedTuple

from mdc.checking.classes import Classes
from mdc.checking.row_violations import find_row_violations
from mdc.checking.violations import Violations
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.linear.cycle import solve_cycle
from mdc.solvers.linear.path import path_numbers, solve_path
from mdc.solvers.solution import UNLIMITED, Effort, Solution

if TYPE_CHECKING:
    from mdc.solvers.linear.paper import Trace


class Traits(NamedTuple):
    """The solver and the properties of one kind of graph, such as paths or trees."""

    solve: Callable[[Any, Effort], Solution]
    quick_check: Callable[[Any, Classes], Violations] | None = None
    """A faster way to check a coloring of this kind of graph, or None to use the general one."""
    is_word: bool = False
    """Whether a direction string such as `<><>` determines the graph, as for paths and cycles."""
    count_many: Callable[[Sequence[Any]], list[int]] | None = None
    """A function that finds χd of many graphs faster than coloring each one, or None."""
    run_paper: Callable[[Any], "Trace"] | None = None
    """Runs Algorithm 1 of Cary's paper. None for every kind of graph but paths."""
    is_connected: bool = True
    """Whether this kind of graph is always connected, so that its arcs mention every vertex."""
    is_searched: bool = False
    """Whether solving needs the exact search, which can take arbitrarily long."""


def _ignoring_effort(solver: Callable[[Any], Solution]) -> Callable[[Any, Effort], Solution]:
    """Adapt a linear-time solver to `Traits.solve`, by ignoring the time and core limits."""
    return lambda graph, effort: solver(graph)


def _search(graph: Shape, effort: Effort) -> Solution:
    from mdc.solvers.exact.search import search

    return search(graph, effort)


def _solve_tree(tree: Any, effort: Effort) -> Solution:
    from mdc.solvers.linear.tree import solve_tree

    return solve_tree(tree)


def _solve_forest(forest: Any, effort: Effort) -> Solution:
    from mdc.solvers.linear.tree import solve_forest

    return solve_forest(forest)


def _tree_numbers(trees: Sequence[Any]) -> list[int]:
    from mdc.solvers.linear.tree import tree_numbers

    return tree_numbers(trees)


def _run_paper(path: Any) -> "Trace":
    from mdc.solvers.linear.paper import run_algorithm_1

    return run_algorithm_1(path)


_SEARCHED = Traits(
    _search,
    is_connected=False,
    is_searched=True,
)
SHAPES = {
    "path": Traits(
        _ignoring_effort(solve_path),
        quick_check=find_row_violations,
        is_word=True,
        count_many=path_numbers,
        run_paper=_run_paper,
    ),
    "cycle": Traits(
        _ignoring_effort(solve_cycle),
        quick_check=find_row_violations,
        is_word=True,
    ),
    "tree": Traits(
        _solve_tree,
        count_many=_tree_numbers,
    ),
    "forest": Traits(
        _solve_forest,
        is_connected=False,
    ),
    "digraph": _SEARCHED,
    "graph": _SEARCHED,
}


def traits_of(graph: Shape) -> Traits:
    return SHAPES[graph.kind]


def solve(graph: Shape, effort: Effort = UNLIMITED) -> Solution:
    return traits_of(graph).solve(graph, effort)


def chromatic_numbers(graphs: Sequence[Shape]) -> list[int]:
    """Return χd of each graph, solving consecutive graphs of one kind together where possible."""
    numbers: list[int] = []
    for traits, alike in groupby(graphs, traits_of):
        if traits.count_many:
            numbers += traits.count_many(list(alike))
        else:
            numbers += (solve(graph).color_count for graph in alike)
    return numbers
