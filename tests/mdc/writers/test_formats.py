import csv
import io
import json
import math
import unicodedata
from itertools import combinations
from pathlib import Path

import networkx as nx
import pydot
import pytest
from hypothesis import given

import mdc
from mdc import writers
from mdc.basics import progress
from mdc.colorings.plain_text import orientation
from mdc.graphs.layout.arrangements import layout_of
from mdc.readers.inputs import only_graph, read_literal
from mdc.readers.shared.entries import Hints
from tests.support import graphs, oracle
from tests.support.graphs import AWKWARD_NAMES, awkward_path, named_arcs
from tests.support.tools import need, run

GOLDEN = Path(__file__).parent / "golden"
ANY_GRAPH = graphs.shapes | graphs.digraphs | graphs.undirected


@pytest.mark.parametrize("name", writers.OUTPUT_FORMATS)
def test_figure_1_matches_its_golden_file(name):
    expected = (GOLDEN / f"figure1.{name}").read_text(encoding="utf-8")
    assert mdc.dumps(mdc.color("<><>"), name) == expected


def test_json_has_the_fields_of_the_contract():
    assert json.loads(mdc.dumps(mdc.color("<><>"), "json")) == {
        "format_version": 1,
        "kind": "path",
        "n": 5,
        "orientation": "<><>",
        "algorithm": "minimum",
        "valid": True,
        "chromatic_number": 3,
        "vertices": ["v1", "v2", "v3", "v4", "v5"],
        "colors": [1, 0, 2, 0, 1],
        "dominates": [[], [2], [], [2], []],
    }


@given(graphs.trees.filter(lambda graph: graph.kind == "tree"))
def test_the_json_of_a_tree_has_arcs_and_true_domination(tree):
    record = json.loads(mdc.dumps(mdc.color(tree), "json"))
    assert "orientation" not in record
    arcs = [tuple(map(record["vertices"].index, arc)) for arc in record["arcs"]]
    assert record["dominates"] == oracle.dominated(arcs, record["colors"])


@pytest.mark.parametrize("name", ["json", "csv", "text"])
@given(ANY_GRAPH | graphs.named_shapes(ANY_GRAPH))
def test_a_saved_graph_comes_back_whole(name, graph):
    coloring = mdc.color(graph)
    text = mdc.dumps(coloring, name)
    again = mdc.color(text)
    assert (again.kind, again.graph.rule, again.vertices) == (
        graph.kind,
        graph.rule,
        coloring.vertices,
    )
    same = tuple if graph.is_directed else frozenset
    assert set(map(same, named_arcs(again.graph))) == set(map(same, named_arcs(graph)))
    assert name == "text" or mdc.verify(text).excess == 0


@given(ANY_GRAPH | graphs.named_shapes(ANY_GRAPH))
def test_dot_gives_the_arcs_back(graph):
    again = only_graph(
        read_literal(mdc.dumps(mdc.color(graph), "dot"), Hints(rule=graph.rule))
    ).graph
    labels = [unicodedata.normalize("NFC", label) for label in graph.labels(range(graph.n))]
    labels = [label.replace("\xa0", " ") for label in labels]  # The readers take these for spaces.
    assert len(set(labels)) < graph.n or list(again.names) == labels
    arcs = graphs.arcs_of(graph)
    assert named_arcs(again) == {(again.name(tail), again.name(head)) for tail, head in arcs}


@pytest.mark.parametrize("name", ["text", "json", "csv", "dot"])
@pytest.mark.parametrize(
    "names",
    [(1, "1", "1 (2)", 2), ("\n", "\\n", "a", "b"), ("é", "e\u0301", (1,), "(1,)")],
    ids=ascii,
)
def test_no_writer_merges_two_vertices(name, names):
    star = [(names[0], other) for other in names[1:]]
    again = mdc.color(mdc.dumps(mdc.color(star), name))
    assert (len(again), again.graph.word) == (4, ">>>")


@pytest.mark.parametrize("name", writers.OUTPUT_FORMATS)
@pytest.mark.parametrize("preset", ["random", "random-tree"])
def test_block_borders_do_not_show_in_the_output(name, preset, monkeypatch):
    coloring = mdc.color(mdc.preset(preset, 20, seed=3))
    whole = mdc.dumps(coloring, name)
    monkeypatch.setattr(progress, "BLOCK", 3)
    assert mdc.dumps(coloring, name) == whole


@pytest.mark.parametrize("name", writers.OUTPUT_FORMATS)
def test_no_format_lets_a_control_character_through(name):
    assert mdc.dumps(mdc.color(awkward_path()), name).replace("\n", "").isprintable()


@pytest.mark.parametrize("delimiter", ",;")
def test_no_csv_cell_is_a_formula(delimiter):
    text = mdc.dumps(mdc.color(awkward_path()), "csv")
    rows = list(csv.reader(io.StringIO(text), delimiter=delimiter))
    assert len(rows) > len(AWKWARD_NAMES) / 2
    assert [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))] == []


def drawn_by_graphviz(graph):
    drawing = json.loads(run(need("dot"), "-Tjson", stdin=mdc.dumps(mdc.color(graph), "dot")))
    places = [tuple(map(float, node["pos"].split(","))) for node in drawing["objects"]]
    return drawing["objects"], places


def test_graphviz_draws_a_path_as_a_colored_row_with_its_names_as_text():
    graph = awkward_path()
    nodes, places = drawn_by_graphviz(graph)
    assert len({y for _, y in places}) == 1
    assert places == sorted(places)
    assert len({node["fillcolor"] for node in nodes}) > 3
    texts = [[op["text"] for op in node["_ldraw_"] if op["op"] == "T"] for node in nodes]
    assert [text[0] for text in texts] == [
        unicodedata.normalize("NFC", each) for each in graph.labels(range(graph.n))
    ]


def test_graphviz_draws_a_cycle_as_a_ring():
    _, places = drawn_by_graphviz(mdc.preset("random", 9, seed=1, cycle=True))
    center = [sum(axis) / 9 for axis in zip(*places, strict=True)]
    radii = [math.dist(center, place) for place in places]
    assert max(radii) - min(radii) < 2 < min(radii)


def test_graphviz_draws_children_below_their_parents():
    tree = mdc.preset("random-tree", 20, seed=2)
    _, places = drawn_by_graphviz(tree)
    assert len(set(places)) == 20
    assert all(places[near][1] > places[far][1] for near, far in zip(*tree.edges, strict=True))


def test_dot_goes_to_pydot_and_comes_back_from_graphviz():
    tree = mdc.preset("random-tree", 9, seed=2)
    text = mdc.dumps(mdc.color(tree), "dot")
    edges = pydot.graph_from_dot_data(text)[0].get_edges()
    assert {
        (each.get_source()[1:-1], each.get_destination()[1:-1]) for each in edges
    } == named_arcs(tree)
    assert named_arcs(mdc.color(run(need("dot"), "-Tdot", stdin=text)).graph) == named_arcs(tree)


@pytest.mark.parametrize(
    "coloring",
    [
        mdc.color(""),
        mdc.color(awkward_path()),
        mdc.color("<>><>", algorithm="paper"),
        mdc.color(mdc.preset("random", 250, seed=1)),
        mdc.color(mdc.preset("random", 40, seed=1, cycle=True)),
        mdc.color(mdc.preset("random-tree", 60, seed=1)),
        mdc.color(mdc.preset("star", 300)),
        mdc.color([(a, b) for a, b in graphs.random_arcs(30, 0.12, 1) if a < b]),
        mdc.color(graphs.random_digraph(12, 0.3, 1)),
        mdc.color({"a": [], "b": []}),
        mdc.color(nx.petersen_graph(), rule="total"),
    ],
    ids=[
        "one vertex",
        "awkward names",
        "paper",
        "long path",
        "cycle",
        "tree",
        "wide tree",
        "DAG",
        "digraph",
        "no arcs",
        "graph",
    ],
)
@pytest.mark.quick("awkward names", "DAG")
def test_tikz_compiles_as_pasted_and_fits_the_page(coloring, tmp_path):
    figure = mdc.dumps(coloring, "tikz")
    preamble = "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n"
    (tmp_path / "paper.tex").write_text(f"{preamble}{figure}\\end{{document}}\n")
    log = run(need("pdflatex"), "-halt-on-error", "-no-shell-escape", "paper.tex", cwd=tmp_path)
    assert "Output written on paper.pdf" in log
    assert "Overfull" not in log
    assert figure.count("\\draw") == len(coloring.graph.word)
    assert ("[-stealth]" in figure) == (coloring.graph.is_directed and bool(coloring.graph.word))


def test_a_ring_too_large_for_a_page_is_refused():
    with pytest.raises(mdc.InputError, match="1,000 vertices; use DOT"):
        mdc.dumps(mdc.color("<" * 1001, cycle=True), "tikz")


@given(graphs.digraphs)
def test_tikz_draws_a_dag_with_every_arc_pointing_down(graph):
    dag = mdc.color(graphs.as_dict(graph.n, [(a, b) for a, b in graphs.arcs_of(graph) if a < b]))
    if dag.kind in ("forest", "digraph"):
        places = layout_of(dag.graph).places(dag.graph, 0)
        assert all(
            places.imag[tail] > places.imag[head] for tail, head in graphs.arcs_of(dag.graph)
        )
        assert len(set(places)) == graph.n


@given(graphs.undirected)
def test_graph6_is_what_networkx_reads(graph):
    theirs = nx.from_graph6_bytes(mdc.dumps(graph, "graph6").strip().encode())
    assert set(map(frozenset, theirs.edges)) == set(map(frozenset, graphs.arcs_of(graph)))


@given(graphs.digraphs | graphs.named_shapes(graphs.digraphs))
def test_the_bare_orientation_of_any_digraph_opens_again(graph):
    if graph.kind in ("forest", "digraph"):
        again = mdc.color(orientation(graph)).graph
        assert (again.n, len(again.word)) == (graph.n, len(graph.word))


def test_long_names_do_not_make_graphvizs_circles_touch():
    nodes, places = drawn_by_graphviz([("hub", "W" * 30 + str(leaf)) for leaf in range(3)])
    diameter = 72 * float(nodes[1]["width"])
    assert min(math.dist(*pair) for pair in combinations(places, 2)) > diameter + 5
    assert diameter > max(op["width"] for op in nodes[1]["_ldraw_"] if op["op"] == "T")


@pytest.mark.parametrize(
    ("name", "set_as"),
    [
        ("u_1", "u_{1}"),
        ("x_{11}", "x_{11}"),
        ("v_{i,j}^2", "v_{i,j}^{2}"),
        ("w'", "w'"),
        ("my_name", r"\mbox{my\_name}"),
        (r"x_{\input}", r"\mbox{x\_\{\textbackslash{}input\}}"),
        ("x_1_2", r"\mbox{x\_1\_2}"),
    ],
)
def test_only_names_of_a_strict_pattern_are_set_as_mathematics(name, set_as):
    assert f"{{${set_as}$}}" in mdc.dumps([(name, "b")], "tikz")
