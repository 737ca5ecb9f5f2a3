"""The dialog for a new graph."""

import re

import pytest

import mdc
from mdc.graphs.families.calls import CONSTRUCTIONS, GRAPH_NAMES
from mdc.graphs.families.expression import Expression
from mdc.graphs.rules import UNDIRECTED
from tests.support.pilot import running
from tui.model.autosave.autosaver import Autosaver
from tui.model.document.new_requests import CHOICES, Maker, name_of, typed_choice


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


async def test_the_field_with_the_focus_is_in_brackets_and_only_fields_that_count_are_offered():
    def fields():
        lines = user.screen.splitlines()
        return re.findall(r"\[?\b(?:n|seed|graph)\b\]?", lines[17] + lines[19][:10])

    async with running() as user:
        await user.press("n down down")
        assert fields() == ["[n]", "graph"]
        await user.press("down tab")
        assert fields() == ["n", "[seed]", "graph"]
        await user.press("down")
        assert fields() == ["[n]", "graph"]
        await user.press("7 tab")
        assert fields() == ["n", "[graph]"]
        await user.press("end")
        assert fields() == ["[graph]"]
        user.burst("home down down tab 1 3")
        await user.press("enter")
        assert user.editor.graph == mdc.preset("optimal", 13)


async def test_a_fault_keeps_the_dialog_open():
    async with running() as user:
        await user.press("n")
        await user.type("hypercube(60)")
        assert user.in_dialog
        assert "the limit is" in user.prose


@pytest.mark.parametrize("name", GRAPH_NAMES)
@pytest.mark.quick("path", "petersen", "corona")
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


@pytest.mark.parametrize(
    ("text", "header", "word"),
    [
        ("alternating", "alternating", "><><"),
        ("binary 3", "binary", "<>"),
        ("optimal(3)", "optimal", "<>"),
        ("empty", "mdc-tui", ""),
        ("dipath", "dipath(7)", ">>>>>>"),
        ("LRLL", "mdc-tui", "<><<"),
        ("<<>", "mdc-tui", "<<>"),
        ("a -> b", "mdc-tui", ">"),
        ("1 -> 2 <- 3", "mdc-tui", "><"),
    ],
)
@pytest.mark.quick("binary 3", "LRLL", "a -> b")
async def test_what_is_listed_or_can_be_pasted_can_be_typed(text, header, word):
    async with running() as user:
        await user.press("n")
        await user.type(text)
        assert (user.in_dialog, user.prose.split()[0], user.state[0]) == (False, header, word)


@pytest.mark.parametrize("choice", CHOICES, ids=name_of)
def test_the_name_of_each_entry_gives_a_graph(choice):
    assert name_of(typed_choice(name_of(choice))[0]) == name_of(choice)


def test_a_typo_gets_the_name_here():
    with pytest.raises(mdc.InputError, match=re.escape("did you mean prism?")):
        typed_choice("prsim")


async def test_a_name_from_the_textbooks_and_a_word_with_powers_open():
    async with running() as user:
        for text, order in (("K_{3,3}", 6), ("(RRL)^4", 13)):
            await user.press("n")
            await user.type(text)
            assert (user.editor.graph.n, user.prose.split()[0]) == (order, text)


@pytest.mark.parametrize(
    ("typed", "order", "size"),
    [
        ("chain(4, v[i]", 4, 0),
        ("chain(4, v[i] -- v[i+1] -", 5, 4),
        ("chain(4, v[i] -- v[i+1] -- u", 5, 4),
        ("chain(4, v[i] -- v[i+1] -- u[i-", 5, 4),
        ("chain(4, v[i] -- v[i+1] -- u[i],", 9, 8),
        ("ring(n, h -- v[i] -- v[i+1]", 7, 12),
        ("line(ring(5, v[i] -- v[i+1])", 5, 5),
    ],
)
def test_an_unfinished_chain_is_previewed_as_far_as_it_goes(typed, order, size):
    graph, line = Maker(False, True, UNDIRECTED).preview(typed, 64, 300)
    assert (graph.n, len(graph.word), "so far" in line) == (order, size, True)


async def test_an_unfinished_chain_is_drawn_but_not_opened():
    async with running() as user:
        await user.press("n")
        await user.type("ring(5, v[i] -- v[i+1", then="]")
        assert "graph: 5 vertices, 5 edges (as typed so far)" in user.prose
        await user.press("enter")
        assert user.in_dialog
        assert "never closed" in user.prose


async def test_a_parameter_is_not_taken_for_the_start_of_a_name():
    async with running() as user:
        await user.press("n")
        await user.type("grid(3, ", then="n")
        assert "▸ grid(m, n)" in user.prose
        await user.press(")")
        assert "a family, with a row for each n, such as grid(3, 4)" in user.prose


async def test_a_paste_of_several_lines_is_taken_whole():
    async with running() as user:
        await user.press("n")
        await user.paste("a -> b\nb -> c\n")
        assert user.editor.graph.n == 3


async def test_a_long_error_is_shown_to_its_end():
    async with running() as user:
        await user.press("n")
        await user.type("W_{100000000 + 200000000 + 300000000 + 400000000}")
        assert "vertices in all" in user.prose
        assert "Esc Cancel" in user.prose
        await user.pilot.resize_terminal(40, 12)
        await user.until(lambda: "…│" in user.screen.replace(" ", "").split("twousual")[-1])


async def test_a_rule_that_is_kept_is_named_before_and_after():
    async with running(mdc.color("petersen", rule="total")) as user:
        await user.press("n")
        await user.type("cycle(5", then=")")
        assert "5 edges; the rule stays total, and U changes it" in user.prose
        await user.press("enter")
        assert "new: cycle(5); the rule stays total" in user.prose
        await user.paste("a -- b")
        assert "the rule stays total" in user.prose
        await user.paste("a -> b")
        assert "the rule stays" not in user.prose


async def test_a_named_graph_keeps_its_name_in_the_header_and_in_resume(tmp_path):
    async with running(autosaver=Autosaver(tmp_path), has_input=False) as user:
        for text in ("petersen", "x -> y, x -> z", "wheel(5)"):
            await user.paste(text)
            await user.press("N")
        assert user.prose.startswith("was wheel(5)* ")
        await user.press("R")
        assert "was petersen (unsaved): rule undirected, n = 11" in user.prose
        assert re.search(r"untitled \(unsaved\): forest, n = 4, 2 arcs \([xyz], [xyz]", user.prose)


async def test_every_menu_takes_home_end_and_the_page_keys():
    async with running() as user:
        for opening in ("U", "n", "ctrl+p"):
            await user.press(f"{opening} end")
            menu = user.app.screen.menu
            assert menu.choice == menu.count - 1
            await user.press("pageup")
            assert menu.choice < menu.count - 2
            await user.press("home pagedown")
            assert menu.choice > 1
            await user.press("home")
            assert menu.choice == 0
            await user.press("escape")
        await user.press("n a b home c end d")
        assert "[graph] cabd" in user.prose
