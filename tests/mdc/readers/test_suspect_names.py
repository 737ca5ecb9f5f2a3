"""Text that would pass for some digraph, but not for the one that is meant."""

import networkx as nx
import numpy as np
import pytest

import mdc
from mdc.graphs.rules import rule_named
from tests.mdc.readers.test_kinds import entries
from tests.support.graphs import named_arcs
from tests.support.messages import refused


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("Graph 1\n1 2\n2 3\nGraph 2\n1 3\n3 4", "line 1: .*title"),
        ("Case 1\na b\nb c\nCase 2\na c\nc d", "title"),
        ("Graph 1:\n1: 2\n2: 3\nGraph 2:\n1: 3\n3: 2", "the title of another graph"),
        ("G1:\na -> b\nb -> c\nG2:\na -> c\nc -> d", "remark"),
        ("u v\n1 2\n2 3\nu v\n1 3", "header"),
        ("Nodes: 3\nEdges: 3\n1 2\n2 3\n3 1", "remark"),
        ("n 3\nm 2\n1 2\n2 3", "a count"),
        ("1 2\n2 3\n3 1\nElapsed: 0.3s", "line 4: .*remark"),
        ("1,2\n2,3\n3,1\nall,done", "line 4: .*remark"),
        ("1 2\n2 3\n3 4\n3 edges", "line 4: .*a count"),
        ('{"a":{"a":0,"b":1},"b":{"a":0,"b":0}}', "or heads as pandas[^-]*out-neighbors[^-]*$"),
        ("V: 1 2 3\nE: 12 23", "the vertices and the edges"),
        ("Error: file not found\nWarning: disk full", "prose"),
        ("This is not a graph\nIt is just some text", "prose"),
        ("INFO starting\nINFO done\nERROR failed", "log"),
        ("a,b\nb,NA\nc,NA", "missing value.*--from arcs"),
        ("1,2; 2,3; 3,1\n1,2; 1,3; 1,4", "a list of arcs on each line"),
        ("a: b 3, c 4\nb: c 1", "its weight"),
        ("1\t2,3\n2\t1", "a list of several.*--from arcs"),
        ("4 3  0 3 1 1 3 1 2 3 1\n4 4  0 2 1 0 3 1 1 3 1 2 3 1", "multig"),
        ("3 2 0 0 0  0 2 1 2\n3 2 1 0 0  0 2 1 2", "vcolg"),
        ("# Undirected graph: x.txt\n# FromNodeId\tToNodeId\n1\t2\n2\t3", "--undirected"),
        ("% sym unweighted\n1 2\n2 3\n1 3", "--undirected"),
        (nx.path_graph(6).edges, "--undirected"),
        (np.nonzero(np.eye(5, k=1)), "all tails and all heads"),
        ("[[0,1,2,3],[1,2,3,4]]", "all tails and all heads"),
        ("[[1,2,3],[2,3,4],[3,4,0],[4,0,1],[0,1,2]]", "--from adjacency"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "object",
)
def test_it_is_refused(given, words):
    with refused(words):
        mdc.color(given)


@pytest.mark.parametrize(
    ("given", "arcs"),
    [
        ('{"source":[1,2,3],"target":[2,3,1]}', "1>2 2>3 3>1"),
        ('{"to":{"0":"b","1":"c"},"from":{"0":"a","1":"b"}}', "a>b b>c"),
        ({"u": [1, 2], "v": [2, 3], "weight": [5, 5]}, "1>2 2>3"),
        ({"u": ["a", "b"], "v": ["b", "c"]}, "u>a u>b v>b v>c"),
        ({"source": ["a"], "a": ["sink"], "sink": ["source"]}, "source>a a>sink sink>source"),
        ('{"0":{"source":"a","target":"b"},"1":{"source":"a","target":"c"}}', "a>b a>c"),
        ("vertex: neighbors\na: b c\nb: c", "a>b a>c b>c"),
        ("a: b\nb: c\nc: null", "a>b b>c"),
        ("s 1\ns 2\n1 3\n3 t\n2 t", "s>1 s>2 1>3 3>t 2>t"),
        ("G1 -> G2\nG2 -> G3\nG4", "G1>G2 G2>G3"),
        ("order invoice\ninvoice payment", "order>invoice invoice>payment"),
        ("EU,NA\nAS,EU", "EU>NA AS>EU"),
        (nx.DiGraph([(0, 1)]).edges, "0>1"),
    ],
    ids=range(13),
)
def test_it_is_read_as_meant(given, arcs):
    assert {f"{tail}>{head}" for tail, head in named_arcs(mdc.color(given).graph)} == set(
        arcs.split()
    )


def test_the_flag_that_a_refusal_names_keeps_the_vertex():
    assert "edges" in mdc.color("1 2\n2 3\n3 4\n3 edges", format="arcs")


def read_as(text, rule="undirected"):
    sign = ">" if rule == "directed" else "-"
    graphs = [entry.graph for entry in entries(text, rule=rule_named(rule))]
    return [
        {sign.join(arc if sign == ">" else sorted(arc)) for arc in named_arcs(g)} for g in graphs
    ]


@pytest.mark.parametrize(
    "text",
    [
        "a-b-c-a, c-d",
        "a - b - c - a\nc - d",
        "a-b b-c c-a c-d",
        "a-b, b-c,\nc-a, c-d.",
        "Edges: a-b, b-c, c-a, c-d",
        "E = {a-b, b-c, a-c, c-d}",
        "a-b 3\nb-c 4\nc-a 5\nc-d 3.5",
        "{a,b},{b,c},{c,a},{c,d}",
        "{a, b} {b, c}\n{c, a} {c, d}",
        r"$E(G) = \{\{a,b\}, \{b,c\}, \{c,a\}, \{c,d\}\}$",
        "a b {'weight': 2.5}\nb c {'weight': 1, 'tag': 'x: y'}\nc a {}\nc d {'w': 1}",
    ],
)
def test_edges_are_read_as_people_type_them(text):
    assert read_as(text) == [{"a-b", "b-c", "a-c", "c-d"}]


@pytest.mark.parametrize(
    "text",
    [
        "1: 2 3\n2: 1\n3: 1\n\n1: 2\n2: 1 3\n3: 2\n",
        "1 2 3\n2 1\n3 1\n\n1 2\n2 1 3\n3 2",
        "3\n 1 : 2 3;\n 2 : 1;\n 3 : 1;\n3\n 1 : 2;\n 2 : 1 3;\n 3 : 2;",
    ],
)
def test_lists_with_blank_lines_between_are_a_graph_each(text):
    assert read_as(text) == [{"1-2", "1-3"}, {"1-2", "2-3"}]


@pytest.mark.parametrize("n", [2, 3, 7, 60])
@pytest.mark.parametrize("between", ["\n\n", "\n{n}\n"])
def test_matrices_with_blank_lines_between_are_a_graph_each(n, between):
    family = [nx.gnp_random_graph(n, 0.5, seed) for seed in range(3)]
    rows = ((map(str, row) for row in nx.to_numpy_array(each, dtype=int)) for each in family)
    text = "".join(between.format(n=n) + "\n".join(map(" ".join, each)) for each in rows)
    assert read_as(text) == [{"-".join(sorted(map(str, e))) for e in g.edges} for g in family]


def test_the_two_sides_of_a_konect_file_are_kept_apart():
    assert read_as("% bip unweighted\n1 2\n2 1\n1 1") == [{"1-2'", "1'-2", "1-1'"}]


@pytest.mark.parametrize(
    ("text", "arcs"),
    [
        ("{a -> b, c -> b,\n c -> d}", "a>b c>b c>d"),
        (",0,1\n0,3,1\n1,1,0\n2,2,1", "3>1 1>0 2>1"),
        ("2020-01-01,2020-01-02\n2020-01-02,x", "2020-01-01>2020-01-02 2020-01-02>x"),
        ('":)",a\na,"b-c-d"', ":)>a a>b-c-d"),
        ("O'Neil,v'\nv',w", "O'Neil>v' v'>w"),
        ("a: b\n\nb: c", "a>b b>c"),
        ("0 1\n1 0\n\n1 2\n2 3", "0>1 1>0 1>2 2>3"),
    ],
)
def test_what_only_resembles_those_is_one_digraph(text, arcs):
    assert read_as(text, "directed") == [set(arcs.split())]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("E = {ab, ac}", "unmatched bracket"),
        ("E = {ab, ac, bc, cd}", "a row of two cells$"),
        ("a,b\nb,c]\nc,d", "line 2: 'c]' has an unmatched"),
        ("a-b-c,d\nd,e", "a chain of edges"),
        ("Node 1: 2, 3\nNode 2: 3", "'Node 2' may be '2'"),
        ("N(a): b, c\nN(b): c", r"'N\(b\)' may be 'b'"),
        ("v1 -> 2\nv2 -> 3", "'v2' may be '2'"),
        ("a,b;c\nb,a", "a list of several.*--from arcs"),
        ("a,b|c\nb,a", "a list of several.*--from arcs"),
        ("0 4 -1 -1\n-1 0 2 -1\n7 -1 0 3\n-1 -1 -1 0", "-1 in this matrix"),
        ("0 4 999 999\n0.5 0 2 999\n0.5 999 0 3\n999 999 999 0", "999 in this matrix"),
        ("0 1 0 0\n-1 0 1 0\n0 -1 0 1\n0 0 -1 0", "-1 in this matrix"),
        ("(1-2),(2-3)", "a chain of edges"),
        ("a-b red\nb-c blue", "a chain of edges"),
        ("Vertex 1: 2 3\nVertex 2: 3\nVertex 3:", "'Vertex 2' may be '2'"),
        ("0 4 - -\n- 0 2 -\n7 - 0 3\n- - - 0", "write 0 for no arc, not '-'"),
        ("5 6\n1 2\n0 2\n0 1 3 4\n2 4\n2 3", "ambiguous"),
        ("e 1 2\ne 1 3\ne 2 3", "DIMACS without its counts"),
        ("0 1 2 1\n0 1 1 1", "gentreeg"),
        ("1: 2\n2: 1\n1: 3\n3: 1", "line 3: .*another graph"),
    ],
)
def test_text_that_does_not_earn_being_rows_is_refused(text, words):
    with refused(words):
        read_as(text)
