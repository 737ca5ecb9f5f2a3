"""Text that would pass for some digraph, but not for the one that is meant."""

import networkx as nx
import numpy as np
import pytest

import mdc
from tests.support.graphs import named_arcs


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
        ("V: 1 2 3\nE: 12 23", "the vertices and the edges"),
        ("Error: file not found\nWarning: disk full", "prose"),
        ("This is not a graph\nIt is just some text", "prose"),
        ("INFO starting\nINFO done\nERROR failed", "log"),
        ("source,target\na,b\nb,NA\nc,NA", "missing value"),
        ("1,2; 2,3; 3,1\n1,2; 1,3; 1,4", "a list of arcs a line"),
        ("a: b 3, c 4\nb: c 1", "its weight"),
        ('node,successors\n1,"2,3"\n2,3', "a list of several"),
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
    with pytest.raises(mdc.InputError, match=words):
        mdc.color(given)


@pytest.mark.parametrize(
    ("given", "arcs"),
    [
        ('{"source":[1,2,3],"target":[2,3,1]}', "1>2 2>3 3>1"),
        ('{"to":{"0":"b","1":"c"},"from":{"0":"a","1":"b"}}', "a>b b>c"),
        ({"u": [1, 2], "v": [2, 3], "weight": [5, 5]}, "1>2 2>3"),
        ({"u": ["a", "b"], "v": ["b", "c"]}, "u>a u>b v>b v>c"),
        ({"source": ["a"], "a": ["sink"], "sink": ["source"]}, "source>a a>sink sink>source"),
        ('{"a":{"a":0,"b":1},"b":{"a":0,"b":0}}', "a>b"),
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
