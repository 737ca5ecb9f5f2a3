"""Words with powers, chains and rings, and short names: their graphs, mistakes and drawings."""

import pickle
import re
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mdc
from mdc.graphs.families.expression import Expression
from mdc.graphs.families.words import Word
from mdc.graphs.layout import flaws
from tests.mdc.graphs.test_named_graphs import built
from tests.support.chains import chain_by_definition, pieces
from tests.support.graphs import named_arcs
from tests.support.messages import in_process
from tests.support.tools import IN_CI


@pytest.mark.parametrize(
    ("text", "letters"),
    [
        ("(RRL)^3", "RRLRRLRRL"),
        ("L(RL)^4", "LRLRLRLRL"),
        ("R^2 L^3", "RRLLL"),
        ("R^2L^3R", "RRLLLR"),
        ("(>><)^(2*1 + 1)", "RRLRRLRRL"),
        ("(→←)^{4 − 2}←", "RLRLL"),
        ("((rl)^2 r)**2", "RLRLRRLRLR"),
        ("RL^3", "RLLL"),
        ("L(R^(10^99))^0(RL)", "LRL"),
        ("reverse(<<>)", "RRL"),
        ("reverse(R^2 L^2)", "LLRR"),
    ],
)
def test_a_word_with_powers_is_the_word_written_out(text, letters):
    assert mdc.color(text) == mdc.color(letters)
    assert mdc.color(text, cycle=True) == mdc.color(letters, cycle=True)


def test_a_word_is_a_path_like_any_other_up_to_the_limit(monkeypatch):
    assert Expression("(RRL)^3333333").graph({}).word == ">><" * 3_333_333
    monkeypatch.delattr(Word, "row")
    with pytest.raises(mdc.InputError, match="10,000,001 vertices, and the limit is 10,000,000"):
        mdc.color("(RL)^5000000")
    with pytest.raises(mdc.InputError, match=r"position 9: .* the limit is 250,000"):
        mdc.color("reverse((RL)^200000)")


def test_cycle_closes_a_word_inside_an_operation():
    closed = mdc.color("cartesian(R^4, closed(R^3))", cycle=True).graph
    assert named_arcs(closed) == named_arcs(mdc.color("cartesian(dicycle(4), dicycle(3))").graph)


@settings(max_examples=500 if IN_CI else 25)
@given(pieces("any"), st.integers(1, 7))
def test_a_random_chain_is_the_graph_of_its_definition(text, n):
    expression, n = Expression(text, "n"), max(n, 3) if text.startswith("ring") else n
    vertices, arcs = chain_by_definition(text, n)
    if any(len(set(each)) == 1 for each in arcs):
        with pytest.raises(mdc.InputError, match="a loop at"):
            expression.size({"n": n})
        return
    graph = Expression(expression.substituted({"n": n})).graph({})
    assert {x if graph.is_directed else frozenset(x) for x in named_arcs(graph)} == arcs
    assert (set(graph.vertices), expression.size({"n": n}).n) == (vertices, len(vertices))
    is_estimated = bool(re.search(r"\[[^i]", text))
    assert abs(expression.size({"n": n}).m - len(arcs)) <= 4 * n * is_estimated
    assert np.isfinite(list(graph.places.values())).all()


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("ring(3, v[i] -- v[i+1], u[i] -- h -- v[i])", "h v1 v2 v3 u1 u2 u3"),
        ("chain(2, v[i-1] -- v[i+1], t -- v[n+1])", "t v0 v1 v2 v3"),
        ("chain(2, v[i] -- v'[i], v2[i] -- v[i]')", "v1 v2 v1' v2' v2.1 v2.2"),
        ("crown(1)", "u1 v1"),
    ],
)
def test_the_hubs_come_first_and_then_each_letter_in_turn(text, names):
    assert list(Expression(text).graph({}).vertices) == names.split()


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("sunlet(5)", "corona(C5, K1)"),
        ("triangular_snake(4)", "edge_corona(P_5, K_1)"),
        ("flower(5)", "join(K1, sunlet(5))"),
        ("closed_helm(4)", "ring(4, h -- v[i] -- v[i+1], v[i] -- u[i], u[i] -- u[i+1])"),
        ("sunflower(5)", "ring(5, h -- v[i] -- v[i+1], v[i] -- u[i] -- v[i+1])"),
        ("book(4)", "cartesian(K1,4, P2)"),
        ("crown(4)", "Q_3"),
        ("K3,3", "complete(3, 3)"),
        ("K_{2,2,2}", "line(K4)"),
        ("K{2, 1 + 2}", "K_2,3"),
        ("C_{2^3 − 1}", "cycle(7)"),
        ("power(K2,3, 2)", "K5"),
        ("subdivision(K3, 1)", "cycle(2(2 + 1))"),
    ],
)
def test_two_ways_to_one_graph_agree(text, same):
    assert nx.is_isomorphic(built(text), built(same))
    assert mdc.color(text).graph == Expression(text).graph({})


@pytest.mark.parametrize(
    ("text", "member"),
    [
        ("C_n", "cycle(3)"),
        ("P_2n", "path(6)"),
        ("K2,n", "complete(2, 3)"),
        ("K_{n,2n+1}", "complete(3, 7)"),
        ("L R^2n (RL)^(n − 1)", "LR^6 (RL)^2"),
        ("closed((><)^n)", "closed((><)^3)"),
        ("chain(n, v[i] -> v[i+n], h <- v[n+1])", "chain(3, v[i] -> v[i+3], h <- v[4])"),
        ("chain(2n, v[i], h -- v[n])", "chain(6, v[i], h -- v[3])"),
        ("union(chain(2, v[i], h -- v[n]), P_n)", "union(chain(2, v[i], h -- v[2]), path(3))"),
    ],
)
def test_a_member_is_named_by_text_that_reads_back(text, member):
    (row,) = mdc.table(text, n=3, jobs=1)
    assert (row["graph"], row["chi_d"]) == (member, mdc.color(member).chromatic_number)
    assert pickle.loads(pickle.dumps(Expression(text, "n"))).substituted({"n": 3}) == member


def test_they_are_graphs_in_columns_and_in_apply_too():
    show = "a = size(K3,3), b = size(R^order L^2), c = size(ring(order, v[i] -> v[i+1], v[i] -> h))"
    (row,) = mdc.table("path(r)", r=4, show=[show, "d = 2r^2 − r^r"], jobs=1)
    assert [row[name] for name in "abcd"] == [9, 6, 8, -224]
    assert mdc.color("LR", apply="cartesian(G, (RL)^2 R)").graph.n == 18


@pytest.mark.parametrize(
    ("text", "place", "hint"),
    [
        ("(RXL)^3", "X", "a word uses < and >"),
        ("(RL^3", "(", "never closed"),
        ("(RL)^", "^", "needs its exponent"),
        ("(RL)4", "4", "write ^ for a power"),
        ("(RL)³", "³", "write ^ for a power"),
        ("chain(v[i] -- u[i], h -- v[i])", "v", "the number of pieces comes first"),
        ("(RL)*4", "*", "write ^ for a power"),
        ("(RL)^2+1", "+", "whole exponent in brackets"),
        ("(RL)^(1 − 2)", "1", "an exponent must be at least 0"),
        ("R^2 L^m", "m", "'m' has no value"),
        ("closed(RL)", "c", "at least 3 letters"),
        ("chain(3)", "c", "such as chain(7, v[i]"),
        ("ring(2, v[i] -- v[i+1])", "2", "n must be at least 3"),
        ("chian(3, v[i] -> v[i+1])", "c", "did you mean chain"),
        ("chain(3, v[i] - v[i+1])", "-", "write -- for an edge"),
        ("chain(3, v[i] -- u[i]; h -- v[i])", ";", "a comma before further edges"),
        ("chain(3, v[i] --)", "-)", "a vertex must follow"),
        ("chain(3, v_i -- v_{i+1})", "_", "index in square brackets"),
        ("chain(3, v(i) -- v(i+1))", "(i", "index in square brackets"),
        ("chain(3, v[i] -- v[i+1)", "[i+", "never closed"),
        ("chain(3, v[i] -- v[i+1]", "(", "never closed"),
        ("chain(3, v[i] -- v[2i])", "2", "an index is i plus or minus a number"),
        ("chain(3, v[i] -- u[j+1])", "j", "an index is i plus or minus a number"),
        ("chain(3, v[i] -- v[i+1/2])", "i+", "whole number"),
        ("chain(3, v[i] -- v[i+k])", "k", "'k' has no value"),
        ("chain(3, v[i] -- v[exit()])", "exit", "unknown function"),
        ("chain(3, vi -- ui)", "vi", "no vertex has the index i"),
        ("chain(3, v[i] -- u[i] -> w[i])", "w", "edges or arcs, not both"),
        ("chain(3, v[i] -- v[i+1], h -- v1)", "v1", "may be the name of v[1]"),
        ("ring(3, v[i] -- v[i+3])", "v[i+", "a loop at v1"),
        ("line(chain(10^9, v[i] -- v[i+1]))", "c", "1,000,000,001 vertices"),
        ("chain(2000, v[i] -- v[j])", "c", "1,999,000 edges"),
        ("W_5", "W", "wheel(5) for a hub and a cycle of 5, or wheel(4) for 5 vertices in all"),
        ("line(C2)", "2", "n must be at least 3"),
        ("line(Cn)", "C", "did you mean C_n"),
        ("subdivision(K4,2)", "K", "write K_{4,2} for one graph, or K4, 2 with a space"),
    ],
)
def test_a_mistake_is_shown_at_its_place_with_a_hint(text, place, hint):
    with pytest.raises(mdc.InputError) as caught:
        mdc.color(text)
    assert hint in caught.value.cause
    assert caught.value.position == text.index(place) + 1


@pytest.mark.parametrize(
    ("lines", "orders"),
    [
        ("K3,3", [6]),
        ("P5\nK3,3\nC_4", [5, 6, 4]),
        ("LRLR\n(RL)^3\nR^2 L^2", [5, 7, 5]),
        ("(RL)^3\nLRLR\nRR", [7, 5, 3]),
        ("P1\nP2\nP3\nP1 P2\nP2 P3", [3]),
        ("P1,P2\nP2,P3", [3]),
        ("P1,2", [2]),
        ("r^2 l^3", [6]),
        ("R^2 L^3\nR^3 L^3", [6, 7]),
        ("r r^2\nr^2 r^3\nr^3 r", [3]),
        ("e r\nr r^2\nr^2 e", [3]),
        ("l^1 r^1\nl^1 r^2", [3]),
        ("r -> r^2\nr^2 -> r^3\nr^4", [4]),
        ("K1,a\nK2,a\nK2,b", [4]),
        ("k1,2\nk2,2", [3]),
        ("L^1 -> L^2", [2]),
        ("ring(a) -> ring(b)", [2]),
    ],
)
def test_expressions_and_vertices_with_like_names_are_told_apart(lines, orders):
    assert [row["order"] for row in mdc.table(lines, jobs=1)] == orders


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("K3,3 - e", "list the edges that remain"),
        ("K_4 - e", "list the edges that remain"),
        ("K3,3 + K1", "by its name"),
        ("C_5 x K_2", "by its name"),
        ("C_n^2", "power(C_n, 2)"),
        ("P_2n+1", "P_{2n+1}"),
        ("W_{n+1}", "or wheel(n) for n+1 vertices"),
    ],
)
def test_notation_from_papers_that_is_no_expression_gets_a_hint(text, hint):
    for command in ("color", text, "--total"), ("prove", text), ("table", text, "n=3"):
        status, output, said = in_process(*command)
        assert (status, output, hint in said) == (2, "", True)


@pytest.mark.parametrize("lines", ["K2,3\nK3,3\n", "L^1 L^2\nL^2 L^3\n"])
def test_lines_that_can_be_arcs_or_graphs_are_refused_with_both_readings(lines):
    status, _, said = in_process("color", "-", stdin=lines)
    assert (status, "--from named" in said, "--from arcs" in said) == (2, True, True)


@pytest.mark.parametrize("text", ["K3, 3", "k3,3", "K₃,₃", "$K3,3$"])
def test_another_spelling_of_a_short_name_is_not_taken_for_an_arc(text):
    with pytest.raises(mdc.InputError, match="the named graph is written K3,3"):
        mdc.color(text)
    assert mdc.color(text, format="arcs").graph.n == 2


def test_a_parameter_may_have_the_name_of_a_family():
    assert mdc.prove("dipath(ring)").formula == "ring"
    assert [row["order"] for row in mdc.table("path(cycle)", cycle=[2, 3], jobs=1)] == [2, 3]


def test_graph6_that_looks_like_a_short_name_stays_graph6():
    assert [mdc.color(x, rule="undirected").graph.n for x in ("Cn", "K_{abcdefgh}")] == [4, 12]


def test_a_table_for_people_names_words_as_they_were_typed():
    table = mdc.table("LRLR\n<<>\n(RL)^3", jobs=1)
    assert [line.split()[0] for line in str(table).splitlines()[1:]] == ["LRLR", "<<>", "(RL)^3"]
    assert r"\texttt{LRLR}" in table.dumps("latex")
    assert table[0]["graph"] == mdc.dumps(mdc.color("LRLR"), "digraph6").strip()
    assert str(mdc.table("LRLR\nRLRL", show="order", count=True, jobs=1)).endswith("2  LRLR")


def test_a_long_piece_is_not_repeated_in_each_row_of_a_text_table():
    table = mdc.table("chain(n, v[i] -- a[i] -- b[i] -- v[i+1] -- c[i] -- d[i] -- v[i])", n=2)
    assert "2  chain(2, ...)  " in str(table)
    assert mdc.color(table[0]["graph"]).graph.n == 11


def drawing(text):
    graph = Expression(text).graph({})
    return np.array([graph.places[name] for name in graph.vertices]), np.column_stack(graph.arcs)


@pytest.mark.parametrize(
    "family",
    [
        *(f"{name}({{}})" for name in ("triangular_snake", "sunlet", "helm", "closed_helm")),
        *(f"{name}({{}})" for name in ("sunflower", "flower", "book", "gear", "ladder")),
        "chain({}, v[i] -- a[i] -- b[i] -- v[i+1] -- v[i])",
        "chain({}, v[i] -- a[i] -- v[i+1] -- b[i] -- v[i])",
        "chain({}, v[i] -- a[i] -- b[i] -- v[i+1] -- c[i] -- d[i] -- v[i])",
        "chain({}, a -- v[i] -- v[i+1] -- a, v[i] -- b -- v[i+1])",
        "chain({}, h -- a[i] -- b[i] -- c[i] -- h)",
        "chain({}, u[i] -- u[i+1] -- v[i+1] -- v[i] -- u[i], u[1] -- s -- v[1], w -- t -- v[n+1])",
        "ring({}, h -- v[i] -- a[i] -- b[i] -- v[i+1])",
        "ring({}, u[i] -- u[i+1] -- v[i] -- v[i+1], u[i] -- v[i])",
    ],
)
def test_a_planar_family_is_drawn_without_a_crossing(family):
    for n in (3, 4, 5, 8, 15):
        places, edges = drawing(family.format(n))
        assert (flaws.crossing_count(places, edges), flaws.graze_count(places, edges, 0.2)) == (
            0,
            0,
        )
        assert min(abs(one - other) for one, other in combinations(places, 2)) > 0.75


def test_every_piece_is_drawn_alike_with_the_hub_in_the_middle_or_above():
    places, _ = drawing("sunflower(7)")
    hub, pieces = places[0], places[1:].reshape(2, 7)
    assert hub == 0
    assert np.allclose(pieces[:, 1:] / pieces[:, :-1], np.exp(-2j * np.pi / 7))
    places, _ = drawing("chain(5, h -- v[i] -- u[i], v[i] -- v[i-1])")
    hub, pieces = places[0], places[2:].reshape(2, 5)
    assert hub.imag > pieces.imag.max()
    assert np.allclose(np.diff(pieces), 1)
