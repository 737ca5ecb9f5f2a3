from itertools import product

import pytest
from hypothesis import given

import mdc
from tests.support import graphs


def test_the_account_gives_each_term_of_the_formula():
    explanation = mdc.explain("<><>><>")
    assert explanation.terms == {"sources": 1, "forced": 1, "chains": 1, "shared": 1}
    assert explanation.account == "χd = 4: 1 for sources + 1 forced + 1 for 2 chains + 1 shared"


@pytest.mark.parametrize(
    ("graph", "cycle", "name", "phrases"),
    [
        ("<><>><>", False, "v4", ["is a source", "link of the chain v1…v5", "C2 = {v3}"]),
        ("<><>><>", False, "v6", ["only out-neighbor of v5", "v5 and v7 dominate C3"]),
        ("<><>><>", False, "v5", ["is free", "3 of 3", "shared color C1", "No vertex dominates"]),
        ("<>", False, "v3", ["one of the pair C1", "v2 dominates C1"]),
        ("<><><><>", True, "v3", ["2 of 4 in the closed chain"]),
        ("><<><><", True, "v2", ["is forced"]),
        ("a -> b, a -> c, a -> d", False, "c", ["whole out-neighborhood of a"]),
        ("a -> b, a -> c, a -> d", False, "a", ["is left over", "C1 = {b, c, d}"]),
    ],
)
def test_a_vertex_is_explained(graph, cycle, name, phrases):
    sentence = mdc.explain(graph, cycle=cycle).why(name)
    assert [phrase for phrase in phrases if phrase not in sentence] == []


@given(graphs.shapes)
def test_every_vertex_has_a_sentence_and_the_terms_add_up(graph):
    explanation = mdc.explain(graph)
    assert sum(explanation.terms.values()) == explanation.coloring.chromatic_number
    assert all(explanation.why(name).startswith(f"{name} is ") for name in graph.vertices)


@given(graphs.paths | graphs.cycles)
def test_the_chains_pay_what_the_formula_says(graph):
    explanation = mdc.explain(graph)
    sizes = [chain.size for chain in set(map(explanation.chains.spanning, range(graph.n))) if chain]
    assert (len(sizes), sizes.count(2)) == (len(explanation.chains), explanation.chains.pair_count)
    if not explanation.chains.closed:
        assert explanation.terms["chains"] == sum(size // 2 for size in sizes)
        assert explanation.terms["shared"] == any(size != 2 for size in sizes)


@given(graphs.digraphs | graphs.undirected)
def test_a_class_is_called_undominated_only_if_no_vertex_dominates_it(graph):
    for each in (graph, "s->a, s->b, s->t, a->t, b->t"):
        explanation = mdc.explain(each)
        coloring, dominated = (
            explanation.coloring,
            set().union(*explanation.coloring.dominates.values()),
        )
        tags = {color: explanation.tag(color) for color in range(coloring.color_count)}
        assert not {color for color, tag in tags.items() if tag == "undominated"} & dominated
        assert explanation.terms.get("common") in (None, len(tags) - len(dominated))


def test_a_name_with_a_comma_is_quoted_in_a_set():
    explanation = mdc.explain([("t", "s"), ("t", "c, d")])
    assert '{s, "c, d"}' in explanation.why("t")
    assert r"char34" in mdc.dumps(explanation.coloring, "tikz")


def test_one_vertex_more_is_named_and_nothing_is_said_twice():
    assert "b, c, d and e dominate" in mdc.explain("b -> a, c -> a, d -> a, e -> a").why("a")
    assert mdc.explain("empty(2)").why("v1").count("dominates") == 1


def test_the_reason_for_a_vertex_does_not_depend_on_which_was_asked_about_before():
    for word in ("".join(letters) for n in range(8) for letters in product("<>", repeat=n)):
        explanation, names = mdc.explain(word), mdc.color(word).vertices
        for name in [*reversed(names), *names, names[0]]:
            assert explanation.why(name) == mdc.explain(word).why(name), (word, name)
