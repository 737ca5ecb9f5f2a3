"""Find and color an orientation of a graph that has the least χd of all its orientations."""

from dataclasses import replace

from mdc.colorings.coloring import Coloring
from mdc.colorings.traits import solve, traits_of
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.recognition import recognize, underlying
from mdc.graphs.rules import PROPER
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.exact.problem import Finding
from mdc.solvers.exact.search import search_best_orientation, with_finding
from mdc.solvers.solution import Effort, Solution


def unoriented(graph: Digraph) -> Shape:
    """Return the underlying undirected graph, in the form that `search_best_orientation` takes."""
    return underlying(graph, PROPER)


def least_coloring(graph: Digraph, effort: Effort) -> Coloring:
    """Search for the orientation of `graph` with the least χd, and return its coloring."""
    edges = unoriented(graph)
    return oriented_coloring(edges, search_best_orientation(edges, effort))


def oriented_coloring(edges: Shape, found: Solution) -> Coloring:
    """Direct the undirected graph `edges` as in the search result `found`, and return a verified
    coloring of that digraph.

    The coloring keeps the search's lower bound, which holds for every orientation.
    """
    assert found.best_word is not None
    arcs = replace(edges, word=found.best_word).arcs
    graph = recognize(ArcList(tuple(edges.vertices), *arcs, keeps_order=True, places=edges.places))
    lower = Finding(found.bounds[0])
    # `recognize` does not renumber a general digraph, so the search's colors still apply.
    if traits_of(graph).is_searched:
        colored = lower._replace(colors=found.colors.tolist(), common=len(found.common))
        solution = with_finding(graph, None, colored)
    else:
        solution = solve(graph)
        solution = with_finding(graph, solution._replace(gap=solution.color_count), lower)
    solution = solution._replace(best_word=graph.word, setback=found.setback)
    return Coloring(graph, solution).checked()
