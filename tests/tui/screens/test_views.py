import re

import pytest

import mdc
from mdc.basics.wording import percent_done, share_in_percent
from tests.support.pilot import running


async def test_the_why_panel_follows_the_cursor():
    async with running("LRLRRLR") as user:
        await user.press(": 6 enter")
        assert "v6 is forced" in user.screen
        assert mdc.explain("LRLRRLR").account in user.screen


@pytest.mark.parametrize("cycle", [False, True])
async def test_the_preview_stands_under_each_arc_and_a_key_walks_downhill(cycle):
    graph = mdc.color("RRRRLLRRLRRR", cycle=cycle).graph
    async with running(graph) as user:
        await user.press("d")
        drawing = [line[:45] for line in user.screen.split("\n")[2:14]]
        shown = [int(note) for line in drawing for note in re.findall(r" ([-+]\d|0) ", line)]
        assert shown == mdc.flip_changes(graph)
        while min(mdc.flip_changes(user.editor.graph)) < 0:
            before = mdc.color(user.editor.graph).chromatic_number
            await user.press("D space")
            assert mdc.color(user.editor.graph).chromatic_number < before
        await user.press("D")
        assert "no single flip lowers χd" in user.screen
        await user.press("d")
        assert "+1" not in user.screen


async def test_the_paper_steps_forward_and_back_and_ends_with_the_verdict():
    steps = mdc.trace("LRRLR")
    async with running("LRRLR") as user:
        await user.press("l l l p l l")
        assert steps[2].reason in user.prose
        assert "Now α = 1, so the next free vertex gets a new color." in user.prose
        assert "Now β = 1, since C* is C1." in user.prose
        await user.press("h")
        assert "Now α = 0, so the next free vertex takes the shared color" in user.prose
        assert "α = 1" not in user.prose
        assert steps[1].reason in user.prose
        await user.press("G")
        assert "invalid: not a dominator coloring (v2 dominates no class)" in user.prose
        assert re.search(r"● ◀─+ ✗ ─+▶ ●", user.screen)
        assert re.findall(r"\(C(\d)\)", user.screen) == list("102301")
        await user.press("escape")
        assert user.state == ("<>><>", 3)


async def test_arcs_can_be_flipped_in_the_papers_view():
    async with running("RLRLRL") as user:
        await user.press("p space G")
        assert "valid, with 1 color too many" in user.prose
        await user.press("u G")
        assert ("valid and minimum" in user.prose, user.state) == (True, ("><><><", 6))


async def test_a_key_finds_the_next_failure_as_one_undo_step_and_another_its_cause():
    async with running("LRLR") as user:
        await user.press("p c")
        assert "Algorithm 1 is right on this path" in user.prose
        await user.press("D")
        assert user.state == ("<>><>", 5)
        assert "no path with n = 5 fails" in user.prose
        await user.press("D")
        assert user.state == ("<<><><", 6)
        assert "The cause is step 4 (c goes there): v4 gets a new color" in user.prose
        await user.press("c")
        assert "This step causes the failure: v4" in user.prose
        assert (user.editor.cursor, user.screen.count(" ! ")) == (3, 2)
        await user.press("u")
        assert "v6 joins v1 and v3 in C* = C1" in user.prose
        await user.press("escape u")
        assert user.editor.graph.word == "<><>"


@pytest.mark.parametrize(("cycle", "least"), [(False, "4; Theorem 1 gives 4"), (True, "4.")])
async def test_the_census_shows_the_current_place_and_loads_a_bar(cycle, least):
    async with running(mdc.preset("directed", 8, cycle=cycle)) as user:
        await user.press("c")
        assert re.search(r"χd = 8 .* ← yours", user.screen)
        assert f"least χd: {least}" in user.screen
        await user.press("g j enter")
        assert f"{'cycle' if cycle else 'path'}   n = 8   χd = 5" in user.screen


@pytest.mark.parametrize(("word", "share"), [("R" * 12, "over 99.9%"), ("RRRR", "87.5%")])
async def test_the_census_never_rounds_a_share_up_to_all(word, share):
    async with running(word) as user:
        await user.press("c")
        assert f"{share} of all need fewer" in user.prose


def test_a_share_is_rounded_to_nothing_or_all_only_if_it_is_that():
    shares = [share_in_percent(part, 2**1100) for part in (0, 1, 2**1099, 2**1100 - 1, 2**1100)]
    assert shares == ["0.0%", "under 0.1%", "50.0%", "over 99.9%", "100.0%"]
    assert percent_done(0.999) == "99%"


async def test_the_census_states_its_limit():
    async with running(mdc.preset("directed", 5000)) as user:
        await user.press("c")
        assert "from 1 to 2,000" in user.screen


@pytest.mark.parametrize("keys", ["G", "m G", "P G"])
async def test_a_panel_can_be_drawn_between_an_edit_and_the_next_frame(keys):
    """Textual draws when it likes, as after a change of focus."""
    async with running("<><>><") as user:
        await user.press(keys)
        panel = user.app.screen.graph_panel
        before = panel.draw(*panel.size)
        user.editor.delete()
        assert panel.draw(*panel.size) == before


async def test_narrow_cells_of_the_matrix_keep_their_classes_and_the_cursor_its_brackets():
    async with running("grid(5, 8)") as user:
        await user.solved()
        await user.press("m G")
        tens, units = (line.strip("│┃ ") for line in user.screen.splitlines()[2:4])
        assert (tens, units[-9:]) == ("1 1 1", "8 9 0 1 2")
        assert re.search(r"\[[·■█]\]", user.screen)
