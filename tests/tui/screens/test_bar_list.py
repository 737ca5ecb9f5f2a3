"""`L` in the census: the list of one bar's orientations."""

import re
import threading

import pytest

import mdc
from mdc.surveys.row_words import RowWords
from tests.support import oracle
from tests.support.pilot import running
from tui.commands import census_keys
from tui.model import bar_listing

HUGE = mdc.preset("random", 110, seed=1)
REVERSAL = "directed(reverse(G)) < chi_d"


@pytest.fixture
def _without_workers(monkeypatch):
    monkeypatch.setattr(bar_listing, "in_worker", lambda task: task())


def searched_bar(n, value, *, cycle=False):
    words = oracle.words(n - (not cycle))
    return [w for w in words if oracle.chromatic_number(n, oracle.row_arcs(w, n)) == value]


def shown_words(user):
    return re.findall(r"\d  ([<>]+) ", user.screen)


@pytest.mark.long("True")
@pytest.mark.parametrize("cycle", [False, True])
async def test_a_bar_is_listed_and_stepped_through_in_the_editor(cycle):
    graph, words = mdc.preset("directed", 7, cycle=cycle), searched_bar(7, 4, cycle=cycle)
    async with running(graph) as user:
        await user.press("c g L")
        assert shown_words(user) == words[:19]
        assert f"χd = 4   {len(words)} orientations" in user.screen
        assert "Color classes" in user.screen
        await user.press("escape")
        assert "Orientations by number of colors" in user.screen
        await user.press("L j enter ]")
        assert user.editor.graph.word == words[2]
        assert f"orientation 3 of {len(words)} with χd = 4" in user.screen
        await user.press("L k k enter [")
        assert user.editor.graph.word == words[0]
        assert "this is the first orientation" in user.screen
        await user.press("u u u ]")
        assert (user.editor.graph, "that key is for" in user.screen) == (graph, True)


@pytest.mark.long
async def test_a_file_keeps_its_graphs_and_its_own_list():
    async with running("RRR", "RRRR") as user:
        await user.press("c g L enter u ]")
        assert (user.editor.graph.word, user.session.document.is_unsaved) == (">>>>", False)


async def test_the_bar_of_any_graph_is_listed_up_to_a_stated_size(monkeypatch):
    async with running("star(4)") as user:
        await user.press("c g L G enter")
        least = mdc.census("star(4)", orientations=True).minimum
        assert mdc.color(user.editor.graph).chromatic_number == least
        monkeypatch.setattr(census_keys, "_MAX_LISTED_EDGES", 2)
        await user.press("c L")
        assert f"mdc census --orientations --list {least}" in user.prose


async def test_every_row_of_a_huge_bar_can_be_reached():
    value = mdc.color(HUGE).chromatic_number
    size, words = mdc.census(110).counts[value], RowWords(110, value, cycle=False)
    assert size > 2**100
    async with running(HUGE) as user:
        await user.press("c L G")
        assert user.app.screen.table.number == size
        await user.press(":")
        await user.type(f"{size // 3:,}")
        await user.press("enter ]")
        assert user.editor.graph.word == words.word_at(size // 3)


async def test_keys_work_while_a_far_row_is_being_found(monkeypatch):
    may_count, count = threading.Event(), RowWords._count
    monkeypatch.setattr(RowWords, "_count", lambda self: may_count.wait() and count(self))
    async with running(HUGE) as user:
        await user.press("c L : 9 9 9 9 enter j")
        assert re.search(r"▸ +10,000  … ", user.screen)
        may_count.set()
        await user.until(lambda: re.search(r"▸ +10,000  …[<>]", user.screen))


@pytest.mark.long
async def test_a_filter_keeps_the_right_orientations_and_brackets_follow_it():
    flipped = str.maketrans("<>", "><")
    better = searched_bar(8, 4)
    words = [word for word in searched_bar(8, 5) if word.translate(flipped) in better]
    async with running("R" * 7) as user:
        await user.press("c g j L /")
        await user.type(REVERSAL)
        await user.until(lambda: f"{len(words)} of " in user.screen.splitlines()[0])
        assert (shown_words(user), "Incomplete" in user.screen) == (words, False)
        await user.press("enter" + " ]" * len(words))
        assert user.editor.graph.word == words[-1] != words[0]
        assert "no later orientation passes the filter" in user.screen


@pytest.mark.usefixtures("_without_workers")
async def test_a_filter_on_a_huge_bar_says_that_it_is_incomplete(monkeypatch):
    monkeypatch.setattr(bar_listing, "FOUND_AHEAD", 2)
    async with running(HUGE) as user:
        await user.press("c L /")
        await user.type("n<5")
        assert "0 of 6.159e31 orientations" in user.screen
        await user.press("/ ctrl+u")
        await user.type("planar")
        await user.until(lambda: "End tests more" in user.prose)
        table = user.app.screen.table
        found = table.count
        assert f"{found} found so far" in user.screen
        await user.press("G")
        await user.until(lambda: table.count > found and "End tests more" in user.prose)
        await user.press("r")
        await user.until(lambda: table.number == user.app.screen.graph_count)
        await user.press("enter [")
        assert user.editor.graph.word == table.listing.bar.word_at(table.number - 2)
