"""The orientation of a graph whose χd is the least of all."""

from dataclasses import replace

from mdc.colorings.coloring import Coloring
from mdc.colorings.traits import solve, traits_of
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.recognition import recognize, underlying
from mdc.graphs.rules import PROPER
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.exact.problem import Finding
from mdc.solvers.exact.search import improved, search_least
from mdc.solvers.solution import Effort, Solution


def unoriented(graph: Digraph) -> Shape:
    return underlying(graph, PROPER)


def least_coloring(graph: Digraph, effort: Effort) -> Coloring:
    edges = unoriented(graph)
    return oriented_coloring(edges, search_least(edges, effort))


def oriented_coloring(edges: Shape, found: Solution) -> Coloring:
    """From what `search_least` found for these edges."""
    assert found.best_word is not None
    arcs = replace(edges, word=found.best_word).arcs
    graph = recognize(ArcList(tuple(edges.vertices), *arcs, keeps_order=True, places=edges.places))
    lower = Finding(found.bounds[0])
    if traits_of(graph).is_searched:  # Its vertices have kept their order.
        colored = lower._replace(colors=found.colors.tolist(), common=len(found.common))
        solution = improved(graph, None, colored)
    else:
        solution = solve(graph)
        solution = improved(graph, solution._replace(gap=solution.color_count), lower)
    solution = solution._replace(best_word=graph.word, setback=found.setback)
    return Coloring(graph, solution).checked()
