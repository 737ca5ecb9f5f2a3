"""The objects of other libraries. Sage is too large to install, so a stand-in has its methods."""

import sys

import igraph
import networkx as nx
import pandas as pd
import pytest

import mdc
from tests.support.graphs import named_arcs
from tests.support.tools import run

ARCS = {("a", "b"), ("a", "c"), ("d", "c")}
DIGRAPH = nx.DiGraph(sorted(ARCS))


class OnlyIterable:
    def __init__(self, graph):
        self._graph = graph

    def __iter__(self):
        return iter(self._graph)


class LikeSage(OnlyIterable):
    def is_directed(self):
        return self._graph.is_directed()

    def vertices(self, sort=False):
        return list(self._graph)

    def edges(self, labels=True, sort=False):
        return [(*edge, None) for edge in self._graph.edges]


def test_a_sage_graph_is_not_read_as_its_vertices():
    kneser = LikeSage(nx.kneser_graph(5, 2))
    assert mdc.color(kneser, rule="total").chromatic_number == 6
    assert mdc.census(kneser, rule="total").counts == {6: 1}
    with pytest.raises(mdc.InputError, match="Sage graph is undirected"):
        mdc.color(kneser)


@pytest.mark.parametrize(
    "graph",
    [
        LikeSage(DIGRAPH),
        igraph.Graph.TupleList(ARCS, directed=True),
        nx.to_pandas_edgelist(DIGRAPH),
        nx.to_pandas_edgelist(DIGRAPH).assign(weight=2.5).iloc[:, ::-1],
        pd.DataFrame(sorted(ARCS)),
        pd.DataFrame(sorted(ARCS), columns=["x", "y"]),
        nx.to_pandas_adjacency(DIGRAPH),
        nx.to_pandas_adjacency(DIGRAPH).iloc[:, ::-1],
    ],
    ids=range(8),
)
def test_each_gives_its_arcs(graph):
    assert named_arcs(mdc.color(graph).graph) == ARCS
    assert mdc.census(graph).total == 1


def test_an_igraph_graph_keeps_its_lone_vertices_and_needs_a_rule():
    graph = igraph.Graph(4, [(0, 1)])
    assert mdc.color(graph, rule="undirected").vertices == [0, 1, 2, 3]
    with pytest.raises(mdc.InputError, match="igraph graph is undirected"):
        mdc.color(graph)


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (OnlyIterable(nx.grid_2d_graph(2, 3)), "not this OnlyIterable"),
        (nx.grid_2d_graph(2, 3).nodes, "not this NodeView"),
        (nx.path_graph(4).degree, "not this DegreeView"),
        (pd.DataFrame({"source": ["a", "b"], "target": ["b", None]}), "row '1' lacks an end"),
        (pd.DataFrame({"x": [1], "y": [2], "z": [3]}), "title two columns"),
    ],
    ids=range(5),
)
def test_anything_else_is_refused(value, words):
    with pytest.raises(mdc.InputError, match=words):
        mdc.color(value)


def test_a_census_does_not_iterate_what_it_does_not_know():
    with pytest.raises(mdc.InputError, match="not this OnlyIterable"):
        mdc.census(OnlyIterable(nx.grid_2d_graph(2, 3)))


def test_none_of_them_is_imported():
    script = "import sys, mdc; mdc.color([(1, 2)]); print({'pandas', 'igraph'} & set(sys.modules))"
    assert run(sys.executable, "-c", script) == "set()\n"
