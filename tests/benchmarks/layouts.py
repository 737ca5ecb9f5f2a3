"""The crossings in our figures, beside those in Graphviz's. Curves count as they are drawn."""

from itertools import combinations

import networkx as nx
import numpy as np

import mdc
from mdc.colorings.figure.geometry import figure_of
from mdc.graphs.layout.arrangements import layout_of
from mdc.graphs.layout.flaws import cross
from mdc.graphs.layout.routes import points_along
from tests.benchmarks.timing import Row
from tests.support.tools import need, run

SEEDS = range(10)
SYMMETRIC = [
    *(nx.petersen_graph(), nx.dodecahedral_graph(), nx.icosahedral_graph(), nx.cubical_graph()),
    *(nx.heawood_graph(), nx.desargues_graph(), nx.pappus_graph(), nx.frucht_graph()),
    *(nx.truncated_cube_graph(), nx.tutte_graph()),
]


def random_dag(n, size, seed):
    return nx.DiGraph(map(sorted, nx.gnm_random_graph(n, size, seed).edges))


def crossings(arcs, lines):
    """Pairs of edges that cross and have no end in common. A line is a row of points."""
    return sum(
        bool(cross((one[:-1, None], one[1:, None]), (other[:-1], other[1:])).any())
        for (ends, one), (other_ends, other) in combinations(zip(arcs, lines, strict=True), 2)
        if set(ends).isdisjoint(other_ends)
    )


def shaken(line, rng):
    """Lines that meet just at a sampled point would count as touching."""
    return line + 1e-3 * (rng.normal(size=len(line)) + 1j * rng.normal(size=len(line)))


def ours(graph):
    shape = mdc.color(
        graph, rule="directed" if graph.is_directed() else "undirected", time_limit=0
    ).graph
    arcs, rng = np.column_stack(shape.arcs), np.random.default_rng(1)
    places, names = layout_of(shape).places(shape, 9), shape.labels(range(shape.n))
    figure = figure_of(places, arcs, names, 9, is_directed=shape.is_directed)
    return crossings(
        arcs.tolist(), [shaken(each, rng) for each in points_along(figure.edges.curves, 9)]
    )


def theirs(graph, program):
    kind, sign = ("digraph", "->") if graph.is_directed() else ("graph", "--")
    edges = ";".join(f"{tail} {sign} {head}" for tail, head in graph.edges)
    text = run(need(program), "-Tplain", stdin=f"{kind} {{ node [shape=point]; {edges} }}")
    arcs, lines, rng = [], [], np.random.default_rng(1)
    for kind, *fields in map(str.split, text.splitlines()):
        if kind == "edge":
            points = np.array(fields[3 : 3 + 2 * int(fields[2])], float).view(complex)
            curves = np.array([points[at : at + 4] for at in range(0, len(points) - 1, 3)])
            arcs.append(fields[:2])
            lines.append(shaken(points_along(curves, 9).ravel(), rng))
    return crossings(arcs, lines)


def rows():
    for what, graphs, program in (
        ("10 symmetric graphs, unnamed", SYMMETRIC, "neato"),
        (
            "10 random cubic graphs on 30",
            [nx.random_regular_graph(3, 30, s) for s in SEEDS],
            "neato",
        ),
        ("10 DAGs of 20 vertices, 28 arcs", [random_dag(20, 28, s) for s in SEEDS], "dot"),
        ("10 DAGs of 45 vertices, 60 arcs", [random_dag(45, 60, s) for s in SEEDS], "dot"),
    ):
        own, other = sum(map(ours, graphs)), sum(theirs(graph, program) for graph in graphs)
        ratio = f"{own / other:.2f}×"
        yield Row(
            f"crossings, {what}", str(own), f"{other}, `{program}`", ratio, "≤ 1×", own <= other
        )
