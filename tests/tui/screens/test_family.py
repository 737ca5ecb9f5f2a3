"""A family in the app: its rows, its theorem or fit, and its members in the editor."""

import re
import threading
from itertools import islice

import pytest

import mdc
from mdc.basics.progress import pulse
from mdc.graphs.families.family import Family
from mdc.graphs.rules import DIRECTED, RULES, UNDIRECTED
from mdc.readers.shared.entries import Hints
from tests.support.oracle import chromatic_number
from tests.support.pilot import running
from tui.model.autosave import earlier_work
from tui.model.autosave.autosaver import Autosaver
from tui.model.document import loading
from tui.model.document.document import Document
from tui.model.solving import analyzer, family_listing, members
from tui.widgets.panels import member_panels


@pytest.fixture(autouse=True)
def _without_processes(monkeypatch):
    """The tasks run on the jobs' threads here. tests/system runs them in worker processes."""
    monkeypatch.setattr(family_listing, "in_worker", lambda task, **options: pulse() or task())


@pytest.fixture
def held_proof(monkeypatch):
    """The theorem is not found until the returned event is set."""
    gate, prove = threading.Event(), members.prove

    def held(family):
        while not gate.wait(0.01):
            pulse()
        return prove(family)

    monkeypatch.setattr(members, "prove", held)
    return gate


def family(text, rule="directed"):
    return Document(loading.from_text(text, Hints(rule=RULES[rule])).snapshot)


def rows(user):
    """For each visible row that is filled in: its order, its number and whether it is marked."""
    found = re.findall(
        r"^│[ ▸] *(\d+) +(\d+) +(\d+) +[█-▏]+( exception)?", user.screen, re.MULTILINE
    )
    return {int(n): (int(order), int(number), bool(mark)) for n, order, number, mark in found}


async def filled(user, text=""):
    await user.until(
        lambda: (
            text in user.prose
            and not user.app.screen.listing.is_busy
            and "…" not in user.screen.split("╰")[0]
        )
    )


async def test_the_rows_are_right_and_the_fit_is_unproved_until_the_theorem_comes(held_proof):
    async with running(family("cycle(n)")) as user:
        await filled(user, "Fit, not proved: χd(n + 3) = χd(n) + 1, that is ⌈n/3⌉ + 2")
        assert ["Theorem" in user.screen, "Seeking a proof" in user.screen] == [False, True]
        for n in range(3, 9):
            edges = [(at, (at + 1) % n) for at in range(n)]
            assert rows(user)[n] == (n, chromatic_number(n, edges, "undirected"), n in (4, 5))
        await user.press("y")
        assert user.copied.startswith("Fit, not proved:")
        assert "this is the fit, not a theorem" in user.prose
        await user.press("Y j enter")
        assert ("Seeking a proof" in user.prose, len(user.sent)) == (True, 1)
        held_proof.set()
        theorem = mdc.prove("cycle(n)")
        await user.press("j j j j")
        await filled(user, str(theorem))
        assert "not proved" not in user.prose
        assert [n for n, row in rows(user).items() if row[2]] == [4, 5]
        assert ("─ cycle(7) ─" in user.screen, user.screen.count("●")) == (True, 7)
        await user.press("y")
        assert user.copied == theorem.dumps()
        await user.press("Y enter")  # It remembers the format.
        assert user.copied == theorem.dumps("latex")


async def test_no_key_waits_for_a_row_and_more_rows_come(monkeypatch, held_proof):
    monkeypatch.setattr(members, "solve_member", lambda *task: members.prove(None))
    async with running(family("path(n)")) as user:
        for _ in range(3):
            await user.press("end")
        assert int(re.search(r"▸ +(\d+) +… +…", user.screen)[1]) > 120
        await user.press(":")
        await user.type("700")
        assert re.search(r"▸ +700 ", user.screen)


async def test_a_family_with_a_hub_gets_its_theorem():
    async with running(family("helm(n)", "domination")) as user:
        await filled(user, "χdd(helm(n)) = n + 3 for all n ≥ 5")


async def test_a_member_with_a_pattern_opens_as_the_named_graph_whose_slabs_the_sweep_needs():
    async with running(family("wheel(n)")) as user:
        await user.press("j")
        await user.until(lambda: "The pattern" in user.prose and "●" in user.screen)
        await user.press("enter")
        assert user.editor.graph.origin == "wheel(4)"


def grid_rows(user):
    """The labels in the grid, by the name of their row."""
    found = {}
    for name, labels in re.findall(r"││ (\S+) +((?:C\d+ +)+)│", user.screen):
        found.setdefault(name, []).extend(labels.split())
    return found


async def test_a_long_member_is_a_grid_of_its_pattern_and_y_copies_that():
    async with running(family("ladder(n)", "total")) as user:
        await user.press(": 1 6 enter")
        await user.until(lambda: "for n = 3k + 1, k = 5:" in user.prose and grid_rows(user))
        theorem = mdc.prove("ladder(n)", rule="total")
        coloring = theorem.coloring(16)
        labels = {f"{x}[i]": [f"C{coloring[f'{x}{i}']}" for i in range(1, 17)] for x in "uv"}
        assert (grid_rows(user), user.screen.count("┌")) == (labels, 5)
        await user.press("Y end k enter")
        assert user.copied == theorem.dumps(pattern=True)
        await user.press("Y end enter")
        assert user.copied == theorem.dumps("latex", pattern=True)
        await user.press("P")
        await user.until(lambda: "●" in user.screen and not grid_rows(user))


async def test_p_switches_from_what_is_on_screen_even_while_that_is_drawn_again(monkeypatch):
    gate, draw = threading.Event(), member_panels._drawn
    async with running(family("ladder(n)", "total")) as user:
        await user.press(": 1 6 enter")
        await user.until(lambda: "k = 5:" in user.prose and grid_rows(user))
        monkeypatch.setattr(member_panels, "_drawn", lambda *task: gate.wait() and draw(*task))
        await user.pilot.resize_terminal(80, 26)
        await user.press("P P P")
        gate.set()
        await user.until(lambda: "●" in user.screen and not grid_rows(user))


async def test_p_shows_the_grid_of_a_short_member_even_before_the_theorem(held_proof):
    async with running(family("wheel(n)")) as user:
        await user.press("j")
        await filled(user, "─ wheel(4) ─")
        assert (user.screen.count("●"), grid_rows(user)) == (5, {})
        await user.press("P")
        await user.until(lambda: len(grid_rows(user).get("v[i]", ())) == 4)
        assert (len(grid_rows(user)["v0"]), "The pattern" in user.prose) == (1, False)
        await user.press("Y end enter")
        assert ("Seeking a proof" in user.prose, user.sent) == (True, [])


@pytest.mark.long
async def test_the_grid_of_any_member_fits_or_says_what_it_leaves_out():
    async with running(family("ladder(n)", "total")) as user:
        for n, text in (24, "C17"), (300, "columns 19 to 294 are left out"), (9_999, "k = 3,333"):
            await user.press(":")
            await user.type(str(n))
            await user.until(lambda text=text: text in user.prose and "(a 1 b)^k" in user.prose)
        for size in ((40, 12), (9, 4), (1, 1), (200, 50)):
            await user.pilot.resize_terminal(*size)
            await user.press("up P")
        await user.until(lambda: "(a 1 b)^k" in user.prose)


async def test_a_family_that_repeats_no_piece_has_no_grid():
    async with running(family("hypercube(d)")) as user:
        await user.press("P")
        assert "there is no grid" in user.prose


async def test_a_family_without_a_theorem_has_only_a_fit_and_a_filter_and_its_table():
    async with running() as user:
        await user.press("n")
        await user.type("wheel(abs(k))")
        await filled(user, "Fit, not proved: χd = 3 if k is even, 4 if k is odd, for")
        assert "No proof: the prover does not take 'wheel(abs(k))'" in user.prose
        await user.press("/")
        assert "chi is the chromatic number χ" in user.prose
        await user.type("k<10 chi=4")
        await filled(user, "4 of the first")
        assert list(rows(user)) == [3, 5, 7, 9]
        await user.press("Y j j j j j enter")
        assert user.copied == mdc.table("wheel(abs(k))", k=[3, 5, 7, 9]).dumps("csv")
        await user.press("j enter ]")
        assert user.prose.startswith("wheel(7) ")


async def test_a_word_typed_beside_a_cycle_opens_as_a_family_of_cycles_with_its_theorem():
    async with running(mdc.color("LRR", cycle=True)) as user:
        await user.press("n")
        await user.type("L(RRLL)^n")
        await filled(user, "Theorem. χd(closed(L(RRLL)^n)) = 2n + 2")
        await user.press("j enter")
        assert (user.editor.graph.kind, user.editor.graph.word) == ("cycle", "<>><<>><<")


async def test_the_rule_or_the_best_orientation_holds_for_the_whole_family(held_proof):
    async with running(family("dipath(n)")) as user:
        await user.press(": 6 enter")
        await filled(user, "dipath(n), directed")
        assert [rows(user)[n][1] for n in range(3, 8)] == [3, 4, 5, 6, 7]
        await user.press("U")
        assert "best orientation" in user.prose
        await user.press("j j enter")
        await filled(user, "dipath(n), total")
        path = [(at, at + 1) for at in range(5)]
        assert rows(user)[6][1] == chromatic_number(6, path, "total")
        await user.press("U end enter")
        await user.until(lambda: 6 in rows(user) and "least χd" in user.screen)
        await user.press("enter")
        assert user.prose.startswith("dipath(6) path order 6 χd = 3 ")


async def test_escape_goes_back_from_a_member_but_not_from_its_copy(held_proof):
    async with running(family("dipath(n)")) as user:
        await user.press("j j enter ] m escape")
        assert user.prose.startswith("dipath(4) ")
        await user.press("escape")
        assert re.search(r"▸ +4 ", user.screen)
        await user.press("enter space escape")
        assert user.prose.startswith("was dipath(4)* ")
        assert "L goes back to dipath(n)" in user.prose


@pytest.mark.long
async def test_escape_stops_the_search_for_a_member_and_then_goes_back(held_proof, monkeypatch):
    def slow_when_large(page, *known, solve=analyzer.best_coloring, **options):
        return members.prove(None) if page.graph.n > 30 else solve(page, *known, **options)

    monkeypatch.setattr(analyzer, "best_coloring", slow_when_large)
    async with running(family("wheel(n)")) as user:
        await user.press(": 4 0 enter enter escape")
        assert "cancelled; Esc goes back" in user.prose
        await user.press("escape")
        assert user.session.document.is_listed
        await user.press("enter")
        assert "Esc cancels" in user.prose
        user.session.analyzer.stop()


async def test_an_edit_makes_a_copy_and_leaves_the_family_as_it_is(held_proof):
    async with running(family("dipath(n)")) as user:
        await user.press("j j j enter")
        assert user.prose.startswith("dipath(4) ")
        await user.press("space")
        assert user.prose.startswith("was dipath(4)* ")
        assert "L goes back to dipath(n)" in user.prose
        await user.press("L n")
        assert "New graph" in user.screen
        await user.press("escape")
        assert (user.prose.split()[0], user.state[0]) == ("dipath(4)", ">>>")
        await user.press("u")
        assert (user.prose.split()[0], user.state[0]) == ("was", "<>>")
        await user.press("u u")
        assert (user.prose.split()[0], user.state[0]) == ("dipath(4)", ">>>")


async def test_a_click_selects_a_member_while_the_rows_are_filling(held_proof):
    async with running(document := family("cycle(n)")) as user:
        await user.pilot.click(offset=(8, 6))
        await filled(user, "Fit, not proved")
        assert ("─ cycle(6) ─" in user.screen, document.family.cursor) == (True, 6)


async def test_a_saved_member_is_a_document_of_its_own(tmp_path, held_proof):
    async with running(document := family("cycle(n)")) as user:
        await user.press("j enter ctrl+s")
        await user.type(str(tmp_path / "c4.json"))
        assert user.prose.startswith("c4.json ")
        assert (document.file, document.family.value) == (None, 4)


async def test_the_family_resumes_with_its_rule_cursor_and_filter(tmp_path, held_proof):
    saver = Autosaver(tmp_path)
    async with running(family("cycle(n)"), autosaver=saver) as user:
        await user.press("U j enter /")
        await user.type("n % 2 == 0")
        await filled(user, "Filter:")
        await user.press("j j")
        saver.flush()
    [saved] = earlier_work.saved_work(tmp_path)
    assert earlier_work.describe(saved.path).text == "cycle(n): family, total, at n = 8"
    async with running(earlier_work.latest_work(tmp_path)[0]) as user:
        await filled(user, "Filter: n % 2 == 0")
        assert ("cycle(n), total" in user.screen, "─ cycle(8) ─" in user.screen) == (True, True)


async def test_a_bound_is_shown_as_a_range_and_a_member_that_is_too_large_says_so(monkeypatch):
    solve = members.solve_member

    def unproved_at_2(family, value, seconds):
        member = solve(family, value, seconds)
        return member._replace(bounds=(2, 3)) if value == 2 else member

    monkeypatch.setattr(members, "solve_member", unproved_at_2)
    monkeypatch.setattr(members, "_MAX_ORDER", 8)
    async with running(family("hypercube(d)"), ascii_only=True) as user:
        await user.press("j j j j")
        await user.until(lambda: "Not solved: the list solves graphs of" in user.prose)
        assert re.search(r" 2 +4 +2\.\.3 ", user.screen)
        for size in ((40, 12), (9, 4), (1, 1), (200, 50)):
            await user.pilot.resize_terminal(*size)
            await user.press("up")
        await user.until(lambda: "hypercube(0)" in user.screen and "C0" in user.screen)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("petersen(n, 3)", [7, 8, 9, 10]),
        ("path(n/2)", [2, 4, 6, 8]),
        ("cycle(5 - k)", [0, 1, 2]),
        ("orient(petersen, seed)", [0, 1, 2, 3]),
    ],
)
def test_the_members_are_the_values_that_give_a_graph(text, values):
    assert list(islice(Family.of(text, DIRECTED, UNDIRECTED).values(), 4)) == values


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("grid(m, n)", "the parameters are m and n: a family has one"),
        ("cycle(-n)", "no value of n gives a graph"),
        ("path(size)", "'size' cannot be a parameter"),
    ],
)
def test_a_bad_family_is_refused_with_its_cause(text, message):
    with pytest.raises(mdc.InputError, match=message):
        family(text)


def test_the_first_member_is_one_that_can_be_built():
    assert family("line(path(n))").title == "line(path(2))"
