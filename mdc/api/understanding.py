"""The library's functions that explain a coloring."""

from __future__ import annotations

from mdc.api.arguments import (
    GraphLike,
    digraph_from,
)
from mdc.api.solving import color
from mdc.colorings.coloring import Coloring
from mdc.explanations.explanation import Explanation
from mdc.explanations.flips import FlipPreview
from mdc.graphs.rules import DIRECTED, rule_named
from mdc.solvers.linear.paper import Step


def explain(
    graph: GraphLike,
    *,
    cycle: bool = False,
    format: str | None = None,
    header: bool | None = None,
    rule: str = "directed",
    drop_loops: bool = False,
    time_limit: float | None = None,
) -> Explanation:
    """Color a graph, and return the reasons why the coloring is minimum.

    Parameters
    ----------
    graph : str, pathlib.Path, list, dict, array, graph or Coloring
        The graph, in any form that `color` takes. A `Coloring` keeps its rule and is not solved
        again, unless `rule` names another rule for graphs. If it came from the paper's algorithm,
        the minimum coloring of its graph is explained.
    cycle, format, header, rule, drop_loops, time_limit : optional
        As in `color`.

    Returns
    -------
    Explanation
        A breakdown of χd by what the colors are needed for, the argument for the lower bound, and
        the reason for each vertex's color.

    Raises
    ------
    InputError
        If the graph cannot be read, has a loop or is too large.

    Examples
    --------
    >>> import mdc
    >>> print(mdc.explain("<><>").account)
    χd = 3: 1 for sources + 0 forced + 1 for 1 chain + 1 shared
    """
    if isinstance(graph, Coloring) and rule_named(rule) in (DIRECTED, graph.graph.rule):
        return Explanation(graph)
    return Explanation(
        color(
            graph,
            cycle=cycle,
            format=format,
            header=header,
            rule=rule,
            drop_loops=drop_loops,
            time_limit=time_limit,
        )
    )


def flip_changes(
    graph: GraphLike,
    *,
    cycle: bool = False,
    format: str | None = None,
    header: bool | None = None,
    drop_loops: bool = False,
) -> list[int]:
    """Return, for each arc of a path or cycle, how χd would change if only that arc were reversed.

    Parameters
    ----------
    graph : str, pathlib.Path, list, dict, array, graph or Coloring
        An oriented path or cycle, in any form that `color` takes.
    cycle, format, header, drop_loops : optional
        As in `color`.

    Returns
    -------
    list of int
        The new χd minus the present one, for each arc in order along the path or cycle.

    Raises
    ------
    InputError
        If the graph cannot be read, or is not an oriented path or cycle.

    Examples
    --------
    A flip costs a color anywhere in the first path, and saves one anywhere in the second.

    >>> import mdc
    >>> mdc.flip_changes("<><>")
    [1, 1, 1, 1]
    >>> mdc.flip_changes(">>>>")
    [-1, -1, -1, -1]
    """
    if not isinstance(graph, Coloring):
        graph = digraph_from(
            graph, ("rule",), cycle=cycle, format=format, header=header, drop_loops=drop_loops
        )
    explanation = explain(graph)
    arcs = range(len(explanation.coloring.graph.word))
    changes: list[int] = FlipPreview(explanation).changes(arcs).tolist()
    return changes


def trace(
    graph: GraphLike,
    *,
    format: str | None = None,
    header: bool | None = None,
    drop_loops: bool = False,
) -> list[Step]:
    """Run Algorithm 1 of Cary's paper, as printed, on an oriented path, and return its steps.

    The coloring that results is often invalid or not minimum. `color(graph, algorithm="paper")`
    returns that coloring with a verdict.

    Parameters
    ----------
    graph : str, pathlib.Path, list, dict, array or graph
        An oriented path, in any form that `color` takes.
    format, header, drop_loops : optional
        As in `color`.

    Returns
    -------
    list of Step
        A step for each vertex, in order along the path.

    Raises
    ------
    InputError
        If the graph cannot be read, or is not an oriented path.

    Examples
    --------
    >>> import mdc
    >>> [(step.vertex, step.color) for step in mdc.trace("<><>")]
    [('v1', 1), ('v2', 0), ('v3', 2), ('v4', 0), ('v5', 1)]
    """
    path = digraph_from(graph, ("rule",), format=format, header=header, drop_loops=drop_loops)
    return list(Coloring.of(path, "paper").trace or ())
