"""What differs by shape. The rest of the package looks it up here, and asks no graph its kind."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, Any, NamedTuple

from mdc.basics.deferring import Deferred
from mdc.checking.classes import Classes
from mdc.checking.row_violations import find_row_violations
from mdc.checking.violations import Violations
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.linear.cycle import solve_cycle
from mdc.solvers.linear.path import path_numbers, solve_path
from mdc.solvers.solution import UNLIMITED, Effort, Solution

if TYPE_CHECKING:
    from mdc.solvers.linear import paper, tree
    from mdc.solvers.linear.paper import Trace
else:
    paper, tree = Deferred("mdc.solvers.linear.paper"), Deferred("mdc.solvers.linear.tree")


class Traits(NamedTuple):
    solve: Callable[[Any, Effort], Solution]
    quick_check: Callable[[Any, Classes], Violations] | None = None
    """Stands in for the general checker."""
    is_word: bool = False
    """Whether the word alone gives the graph."""
    count_many: Callable[[Sequence[Any]], list[int]] | None = None
    """χd of many graphs, where that is quicker than coloring each."""
    run_paper: Callable[[Any], "Trace"] | None = None
    is_connected: bool = True
    """Whether its arcs are sure to name every vertex."""
    is_searched: bool = False
    """Whether solving may take any time."""


def _at_once(solver: Callable[[Any], Solution]) -> Callable[[Any, Effort], Solution]:
    return lambda graph, effort: solver(graph)


def _search(graph: Shape, effort: Effort) -> Solution:
    from mdc.solvers.exact.search import search  # Most runs need no worker processes.

    return search(graph, effort)


_SEARCHED = Traits(
    _search,
    is_connected=False,
    is_searched=True,
)
SHAPES = {
    "path": Traits(
        _at_once(solve_path),
        quick_check=find_row_violations,
        is_word=True,
        count_many=path_numbers,
        run_paper=paper.run_algorithm_1,
    ),
    "cycle": Traits(
        _at_once(solve_cycle),
        quick_check=find_row_violations,
        is_word=True,
    ),
    "tree": Traits(
        _at_once(tree.solve_tree),
        count_many=tree.tree_numbers,
    ),
    "forest": Traits(
        _at_once(tree.solve_forest),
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
    numbers: list[int] = []
    for traits, alike in groupby(graphs, traits_of):
        if traits.count_many:
            numbers += traits.count_many(list(alike))
        else:
            numbers += (solve(graph).color_count for graph in alike)
    return numbers
