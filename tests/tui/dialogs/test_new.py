"""The dialog for a new graph."""

import pytest

from mdc.graphs.families.expression import CONSTRUCTIONS, GRAPH_NAMES, Expression
from tests.support.pilot import running


def test_each_example_is_a_graph():
    assert all(Expression(each.example).size({}).n for each in CONSTRUCTIONS)


async def test_an_expression_is_completed_and_previewed():
    async with running() as user:
        await user.press("n c")
        assert "cycle(n) complete(n)" in user.prose
        await user.press("o r tab")
        await user.type("wheel(3), path(1)", then=")")
        assert "8 vertices, 10 edges" in user.prose
        assert user.screen.count("●") >= 8
        await user.press("enter")
        assert "new: corona(wheel(3), path(1))" in user.prose
        assert (user.editor.graph.n, user.editor.graph.rule.name) == (8, "undirected")


async def test_a_named_graph_is_chosen_from_the_list_and_a_number_replaces_its_argument():
    async with running() as user:
        await user.press("U j j enter n" + " j" * 10)
        assert "7 vertices, 7 edges" in user.prose
        await user.press("1 2 enter")
        assert (user.editor.graph.n, user.editor.graph.rule.name) == (12, "total")


async def test_the_empty_one_is_a_vertex_under_the_rule_in_view():
    async with running("petersen") as user:
        await user.press("n" + " down" * 8 + " enter")
        assert (user.editor.graph.n, user.editor.graph.is_directed) == (1, False)


async def test_a_fault_keeps_the_dialog_open():
    async with running() as user:
        await user.press("n")
        await user.type("hypercube(60)")
        assert user.in_dialog
        assert "the limit is" in user.prose


@pytest.mark.parametrize("name", GRAPH_NAMES)
@pytest.mark.sampled(12)
async def test_every_name_can_be_typed(name):
    example = next(each.example for each in CONSTRUCTIONS if each.name == name)
    async with running() as user:
        await user.press("n")
        await user.type(example)
        assert f"new: {example}" in user.prose


async def test_j_and_k_move_and_also_begin_a_name():
    async with running() as user:
        await user.press("n j k")
        await user.type("kneser(5, 2)")
        assert user.editor.graph.n == 10
