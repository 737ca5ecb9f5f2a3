"""Named graphs, against their definitions and values from exhaustive search."""

import re
from itertools import combinations

import networkx as nx
import pytest

import mdc
from mdc.graphs.families.calls import CONSTRUCTIONS
from mdc.graphs.families.expression import Expression
from tests.mdc.cli.test_searching import command
from tests.support.graphs import arcs_of, named_arcs

SAMPLE_ARGUMENTS = {"G": "wheel(4)", "H": "path(3)", "D": "transitive(4)", "n": "7", "k": "3"}
SAMPLE_ARGUMENTS |= {"m": "3", "a": "2", "b": "3", "…": "1", "d": "4", "p": "0.5", "seed": "1"}
SAMPLE_ARGUMENTS |= {"piece": "h -- v[i] -- a[i] -- b[i] -- v[i+1]", "word": "L(RRL)^2"}
SAMPLES = [
    re.sub(r"(?<=[( ])(\w+|…)", lambda name: SAMPLE_ARGUMENTS[name[0]], each.usage)
    for each in CONSTRUCTIONS
]


def built(text):
    graph = Expression(text).graph({})
    result = nx.empty_graph(graph.n, nx.DiGraph if graph.is_directed else nx.Graph)
    result.add_edges_from(arcs_of(graph))
    return result


@pytest.mark.parametrize("text", [each for each in SAMPLES if not re.match("random|power", each)])
def test_the_size_is_known_before_anything_is_built(text):
    size, graph = Expression(text).size({}), built(text)
    assert size.n == len(graph)
    assert size.m == graph.size() or (re.match("line|middle|total", text) and size.m < graph.size())


@pytest.mark.parametrize("text", SAMPLES)
def test_each_has_plain_names_and_reads_back(text):
    coloring = mdc.color(text, time_limit=0)
    assert '"' not in (saved := mdc.dumps(coloring))
    assert named_arcs(mdc.color(saved, time_limit=0).graph) == named_arcs(coloring.graph)
    assert "mbox" not in mdc.dumps(coloring, "tikz")


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("wheel(5)", "join(complete(1), cycle(5))"),
        ("fan(4)", "join(empty(1), path(4))"),
        ("friendship(2)", "join(path(1), union(path(2), path(2)))"),
        ("star(3)", "complete(1, 3)"),
        ("petersen", "kneser(5, 2)"),
        ("petersen", "complement(line(complete(5)))"),
        ("prism(4)", "hypercube(3)"),
        ("torus(4, 4)", "hypercube(4)"),
        ("ladder(4)", "cartesian(path(2), path(2**2))"),
        ("circulant(7, 1, 2)", "power(cycle(7), 2)"),
        ("queen(2, 2)", "strong(path(2), path(2))"),
        ("tensor(cycle(5), path(2))", "subdivision(cycle(5))"),
        ("lexicographic(complete(3), empty(2))", "complete(2, 2, 2)"),
        ("corona(path(2), path(1))", "path(9 // 2)"),
        ("middle(cycle(4))", "line(corona(cycle(4), path(1)))"),
        ("total(path(3))", "power(path(5), 2)"),
        ("central(path(3))", "cycle(5)"),
        ("mycielski(path(2))", "cycle(5)"),
        ("reverse(dicycle(4))", "dicycle(4)"),
        ("lexicographic(dipath(2), dipath(2))", "transitive(4)"),
        ("random(5, 1, 0)", "complete(5)"),
        ("hypercube(1)", "path(2)"),
        ("subdivision(petersen, 0)", "petersen"),
        ("lollipop(3, 4)", "tadpole(3, 4)"),
        ("lollipop(1, 3)", "path(4)"),
        ("tadpole(5, 0)", "cycle(5)"),
        ("subdivision(cycle(4), 2)", "cycle(12)"),
        ("subdivision(wheel(4), 3)", "subdivision(subdivision(wheel(4)))"),
        ("edge_corona(star(3), path(1))", "friendship(3)"),
        ("edge_corona(path(2), cycle(4))", "join(path(2), cycle(4))"),
        ("neighborhood_corona(path(2), path(3))", "corona(path(2), path(3))"),
        ("hypercube(0)", "kneser(3, 3)"),
    ],
)
def test_two_ways_to_one_graph_agree(text, same):
    assert nx.is_isomorphic(built(text), built(same))


def test_a_queen_attacks_along_rows_columns_and_diagonals():
    squares = [(i, j) for i in range(1, 4) for j in range(1, 6)]
    assert named_arcs(Expression("queen(3, 5)").graph({})) == {
        (f"v{a}.{b}", f"v{c}.{d}")
        for (a, b), (c, d) in combinations(squares, 2)
        if a == c or b == d or abs(a - c) == abs(b - d)
    }


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("helm(3)", "v0-v1 v0-v2 v0-v3 v1-v2 v2-v3 v1-v3 v1-u1 v2-u2 v3-u3"),
        ("gear(3)", "v0-v1 v0-v2 v0-v3 v1-u1 v2-u1 v2-u2 v3-u2 v3-u3 v1-u3"),
        ("lollipop(4, 2)", "v1-v2 v1-v3 v1-v4 v2-v3 v2-v4 v3-v4 v4-u1 u1-u2"),
        ("tadpole(4, 1)", "v1-v2 v2-v3 v3-v4 v1-v4 v4-u1"),
        ("subdivision(path(2), 2)", "v1-v1v2.1 v1v2.1-v1v2.2 v2-v1v2.2"),
        ("edge_corona(path(3), path(1))", "v1-v2 v2-v3 v1-v1v2.1 v2-v1v2.1 v2-v2v3.1 v3-v2v3.1"),
        ("neighborhood_corona(path(3), path(1))", "v1-v2 v2-v3 v2-v1.1 v1-v2.1 v3-v2.1 v2-v3.1"),
    ],
)
def test_the_names_say_where_each_vertex_is(text, edges):
    assert set(map("-".join, named_arcs(Expression(text).graph({})))) == set(edges.split())


@pytest.mark.parametrize(
    "text",
    [
        *("helm(6)", "gear(5)", "lollipop(5, 3)", "tadpole(4, 3)", "subdivision(grid(2, 3), 3)"),
        *("edge_corona(cycle(5), path(3))", "edge_corona(path(4), cycle(3))"),
        *("neighborhood_corona(cycle(6), path(2))", "neighborhood_corona(path(4), path(3))"),
    ],
)
def test_a_textbook_drawing_keeps_its_vertices_apart(text):
    places = Expression(text).graph({}).places.values()
    assert min(abs(one - other) for one, other in combinations(places, 2)) > 0.9


COLUMNS = (
    "order",
    "size",
    "directed",
    "undirected",
    "total",
    "dominated",
    "domination",
    "chi",
    "least",
)
VALUES = """
path(11): 11 10 - 6 7 6 7 2 5
cycle(10): 10 10 - 6 7 6 6 2 5
complete(5): 5 10 - 5 5 5 5 5 5
complete(6, 6): 12 36 - 2 2 2 2 2 2
wheel(7): 8 14 - 4 4 4 4 4 4
fan(9): 10 17 - 3 3 3 3 3 3
ladder(7): 14 19 - 6 7 6 7 2 5
grid(4, 5): 20 31 - 8 10 8 10 2 6
torus(3, 5): 15 30 - 7 7 6 8 3 6
hypercube(4): 16 32 - 6 6 4 8 2 4
petersen(5, 2): 10 15 - 5 6 4 5 3 5
kneser(6, 2): 15 45 - 6 6 5 6 4 6
circulant(18, 1, 3): 18 36 - 6 7 6 8 2 5
cartesian(path(4), cycle(5)): 20 35 - 8 9 6 10 3 7
tensor(cycle(5), complete(3)): 15 30 - 6 7 5 7 3 5
strong(path(3), path(5)): 15 38 - 5 6 6 6 4 5
lexicographic(path(5), empty(2)): 10 16 - 4 4 3 4 2 3
corona(cycle(5), path(2)): 15 20 - 7 7 10 10 3 7
join(cycle(5), path(4)): 9 28 - 5 5 5 5 5 5
complement(cycle(8)): 8 20 - 4 4 4 4 4 4
line(wheel(5)): 10 25 - 5 5 5 5 5 5
middle(cycle(7)): 14 21 - 6 7 7 9 3 6
central(path(6)): 11 20 - 5 5 3 6 3 4
total(path(7)): 13 23 - 6 7 7 8 3 5
mycielski(cycle(7)): 15 28 - 6 6 5 6 4 5
subdivision(complete(4)): 10 12 - 5 6 5 6 2 4
helm(5): 11 15 - 6 6 - - - -
lollipop(5, 7): 12 17 - 7 9 - - - -
edge_corona(cycle(5), path(3)): 20 45 - 6 6 - - - -
cartesian(dipath(4), dicycle(5)): 20 35 13 - - - - - -
tensor(dicycle(4), transitive(4)): 16 24 6 - - - - - -
"""


@pytest.mark.parametrize("line", VALUES.strip().splitlines())
def test_known_values_under_every_rule(line):
    text, values = line.split(": ")
    expected = {name: v for name, v in zip(COLUMNS, values.split(), strict=True) if v != "-"}
    (row,) = mdc.table(text, show=[name for name in expected if name not in ("order", "size")])
    assert {name: str(row[name]) for name in expected} == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cartesian(path(3), cycel(4))", "position 20: unknown graph 'cycel'; did you mean cycle"),
        ("foo(3)", "^position 1: unknown graph 'foo'; the page .* lists the named graphs$"),
        ("line(cycle(2))", r"position 12: in cycle\(n\), n must be at least 3, not 2"),
        ("path(2.5)", "whole number"),
        ("grid(3)", r"1 argument given for grid\(m, n\)"),
        ("grid(3, 4", "never closed"),
        ("path(12/2n)", "position 9: .* put the product in brackets"),
        ("path(n)", "'n' has no value"),
        ("path(petersen)", "is a graph"),
        ("line(3)", "expected a graph"),
        ("path(1 // 0)", "divides by zero"),
        ("path(exit())", "unknown function"),
        ("petersen(6, 3)", "less than n/2"),
        ("circulant(4, 8)", "loops"),
        ("line(empty(2))", "no edge"),
        ("reverse(path(3))", "takes a digraph"),
        ("cartesian(path(3), dipath(3))", "two graphs or two digraphs"),
        ("line(" * 99 + "petersen" + ")" * 99, "nested"),
        ("line(star(2000))", "1,999,000 edges"),
    ],
)
def test_a_fault_is_named_in_its_place(text, message):
    with pytest.raises(mdc.InputError, match=message):
        mdc.color(text)


@pytest.mark.parametrize(
    "text",
    [
        "hypercube(60)",
        "path(9**9**9)",
        "kneser(10**9, 10**8)",
        "tensor(grid(99, 99), grid(99, 99))",
    ],
)
def test_what_is_too_large_is_refused_unbuilt(text, monkeypatch):
    monkeypatch.delattr(Expression, "_build")
    with pytest.raises(mdc.InputError, match=r"too large|the limit is"):
        mdc.color(text)


def test_an_undirected_one_needs_no_rule_anywhere():
    assert mdc.color("petersen").rule == "undirected"
    assert mdc.color("petersen", rule="total").chromatic_number == 6
    assert mdc.census("path(4)\ncycle(4)\n").counts == {2: 1, 3: 1}
    assert mdc.verify("star(2)", [0, 1, 1]).excess == 0


def test_a_file_of_that_name_wins_and_names_with_brackets_stay_names(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "did you mean petersen" in command("color", "peterson")[2]
    (tmp_path / "petersen").write_text("path(a) path(b)\n")
    assert command("color", "petersen")[1].startswith("path, n = 2")


def test_the_help_lists_each_with_its_convention():
    text = command("color", "--help")[1]
    assert all(each.usage in text and each.meaning in text for each in CONSTRUCTIONS)
