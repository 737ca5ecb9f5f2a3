"""Formats that declare their counts: Matrix Market, METIS, DIMACS, and nauty's lists of pairs."""

from dataclasses import replace

import networkx as nx
import pytest

import mdc
from mdc.graphs.numbered import NumberedNames
from mdc.graphs.rules import UNDIRECTED
from mdc.solvers.exact import search
from tests.mdc.readers.test_kinds import arcs_in, entries

MTX = "%%MatrixMarket matrix coordinate"


def edges_in(text, **hints):
    arcs, n = arcs_in(text, rule=UNDIRECTED, **hints)
    return {"-".join(sorted(arc.split(">"))) for arc in arcs}, n


@pytest.mark.parametrize(
    "text",
    [
        "%MatrixMarket matrix coordinate pattern symmetric\n5 5 3\n2 1\n3 2\n4 2",
        f"{MTX} real symmetric\n% note\n5 5 4\n2 1 .5\n3 2 -1\n4 2 1e3\n5 4 0",
        "5 3\n2\n1 3 4\n2\n2\n\n",
        "% weights on edges\n5 3 1\n2 7\n1 7 3 8 4 9\n% between\n2 8\n2 9\n\n",
        "5 3 011 2\n6 6 2 7\n6 6 1 7 3 8 4 9\n6 6 2 8\n6 6 2 9\n6 6",
        "p edge 5 3\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ne 2 4\ne 4 2",
    ],
)
def test_a_claw_and_a_lone_vertex(text):
    assert edges_in(text) == ({"1-2", "2-3", "2-4"}, 5)
    with pytest.raises(mdc.InputError, match="is undirected"):
        entries(text)


@pytest.mark.parametrize("header", [None, True])
@pytest.mark.parametrize("seed", range(10))
def test_random_metis_files(seed, header):
    graph = nx.gnp_random_graph(n := 6 + 15 * seed, 3 / n, seed)
    rows = (" ".join(str(other + 1) for other in graph[vertex]) + "\n" for vertex in graph)
    text = f"{n} {graph.size()}\n" + "".join(rows)
    edges = {"-".join(sorted((str(one + 1), str(other + 1)))) for one, other in graph.edges}
    assert edges_in(text, header=header) == (edges, n)


def test_a_general_matrix_is_directed_from_row_to_column():
    assert arcs_in(f"{MTX} pattern general\n3 3 1\n3 1") == ({"3>1"}, 3)
    assert arcs_in("%%MatrixMarket matrix array real general\n2 2\n0\n0\n4\n0") == ({"1>2"}, 2)


def test_gml_may_direct_each_edge():
    nodes = "graph [ node [ id 4 ] node [ id 5 ] edge [ source 5 target 4 directed 1 ]"
    assert arcs_in(f"{nodes} ]") == ({"5>4"}, 2)
    with pytest.raises(mdc.InputError, match="mixes"):
        entries(f"{nodes} edge [ source 4 target 5 ] ]")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{MTX} pattern general\n3 3 2\n1 2", "line 2: .*promises 2 entries, and 1 follow"),
        (f"{MTX} pattern general\n3 3 1\n1 2\n2 3", "promises 1 entries, and 2"),
        (f"{MTX} pattern general\n3 4 1\n1 2", "square"),
        (f"{MTX} pattern general\n3 3 1\n0 2", "line 3: .*from 1 to 3"),
        (f"{MTX} real skew-symmetric\n3 3 1\n2 1 1", "skew"),
        ("5 7\n2 3\n1 3\n1 2 4 5\n3 5\n3 4", "METIS line promises 5 vertices and 7 edges"),
        ("5 6\n2 3\n1 3\n1 2 4 5\n3 5", "METIS line promises .* 4 lines"),
        ("p edge 5 2\ne 1 2\ne 2 3\ne 3 4\ne 4 5", "promises 2 arcs or edges, and 4"),
        ("5 6\n0 1  0 2  1 2", "promises 6 pairs, and 3"),
    ],
)
def test_declared_counts_are_checked(text, words):
    with pytest.raises(mdc.InputError, match=words):
        entries(text, rule=UNDIRECTED)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("p edge 5 4\ne 1 2\ne 2 3", "promises 4 arcs or edges, and 2 follow"),
        ('<graphml><graph><node id="a"/><edge source="a" target="B"/></graph></graphml>', "'B'"),
    ],
)
def test_what_may_be_a_fault_of_the_file_is_noted(text, words):
    notes = []
    entries(text, rule=UNDIRECTED, note=notes.append)
    assert [words in note for note in notes] == [True]


@pytest.mark.parametrize("name", ["text", "json", "csv", "dot"])
def test_vertices_that_are_only_counted_are_written_like_any_others(name):
    counted = mdc.color("p sp 10001 2\na 7 2\na 10001 2")
    assert isinstance(counted.graph.names, NumberedNames)
    listed = mdc.color(replace(counted.graph, names=tuple(counted.graph.names)))
    assert mdc.dumps(counted, name) == mdc.dumps(listed, name)
    assert (counted.valid, counted["2"], counted["10001"], "02" in counted) == (True, 1, 0, False)


def test_a_long_undirected_path_is_refused_for_its_rule(monkeypatch):
    monkeypatch.setattr(search, "MAX_SEARCHED_VERTICES", 3)
    with pytest.raises(mdc.InputError, match="3 edges are too many: under the total rule, every"):
        mdc.color("LRL", rule="total")
