import pytest

import mdc
from tests.support.graphs import awkward_path
from tests.support.pilot import running
from tui.commands.editor.editor_keys import EDITOR_COMMANDS
from tui.commands.shared_keys import GLOBAL_COMMANDS
from tui.widgets.bars import key_name

LONG = "<>" * 20  # Five vertices a row and three rows a page, at 80×24.


@pytest.mark.parametrize(
    "steps",
    [
        {"right": 1, "l": 2, "left": 1, "h": 0, "h h": 0},
        {"down": 5, "j l": 11, "up": 6, "k": 1, "k k": 1},
        {"end": 40, "home": 0, "G": 40, "g": 0},
        {"pagedown": 15, "pagedown pagedown": 40, "pageup": 25},
        {": 1 2 enter": 11, ": v 3 enter": 2},
    ],
)
async def test_keys_move_the_cursor_and_both_panels_follow(steps):
    async with running(LONG) as user:
        for pressed, cursor in steps.items():
            await user.press(pressed)
            assert user.editor.cursor == cursor
            assert f"[v{cursor + 1}]" in user.screen
            assert f"▸v{cursor + 1} " in user.screen


@pytest.mark.parametrize(
    "steps",
    [
        {"space": (">><>", 0), "l enter": ("><<>", 1), "G space": ("><<<", 4)},
        {"> > <": (">><>", 3), "< > <": (">><<><", 6)},
        {"l i": ("<>><>", 2), "x": ("<><>", 2), "G delete": ("<><", 3)},
        {"v l l space": ("><>>", 2), "v h x": (">>", 1), "v h escape space": ("<>", 0)},
        {"r": ("><><", 0), "u": ("<><>", 0), "ctrl+r": ("><><", 0)},
        {"O G": ("<><>>", 4), "space": ("<><><", 4), "O": ("<><>", 4), "u": ("<><><", 4)},
        {"l a": ("<><>>", 5), "space": ("<><><", 5), "backspace": ("<><><", 1), "G x": ("<><>", 1)},
    ],
)
async def test_each_edit_recolors_at_once(steps):
    async with running() as user:
        for pressed, state in steps.items():
            await user.press(pressed)
            graph = user.editor.graph
            assert user.state == state
            number = mdc.color(graph).chromatic_number
            assert f"{graph.kind}   n = {graph.n}   χd = {number}   ✓ minimum" in user.screen


async def test_the_arc_and_the_dominated_class_are_marked():
    async with running("LRLRRLR") as user:
        await user.press("l l l")
        assert "● ◀──── ● ────▶ ◉ ◀──── ● ▶▶▶▶▶ ●" in user.screen
        assert "◉C2 {v3}" in user.screen


async def test_a_click_moves_the_cursor():
    async with running(LONG) as user:
        for name, cursor in ((" v8 ", 7), ("│ v3 ", 2)):
            y, line = next(
                (y, line) for y, line in enumerate(user.screen.split("\n")) if name in line
            )
            await user.pilot.click(offset=(line.index(name) + 2, y))
            await user.settle()
            assert user.editor.cursor == cursor


async def test_a_focused_panel_scrolls_and_the_cursor_stays():
    async with running(LONG) as user:
        await user.press("tab end")
        assert ("│ v41 " in user.screen, user.editor.cursor) == (True, 0)
        await user.press("tab tab G")
        assert "C11 {v39}" in user.screen
        await user.press("shift+tab escape j")
        assert "▸v6 " in user.screen


async def test_long_names_that_begin_alike_stay_distinct():
    async with running("Department of Physics -> Department of Chemistry") as user:
        assert ("…hysics" in user.screen, "…mistry" in user.screen) == (True, True)


async def test_a_small_window_reaches_every_panel_and_survives_resizes():
    async with running(LONG, size=(40, 12)) as user:
        for title in ("Dominated classes", "Why", "Color classes"):
            await user.press("tab")
            assert title in user.screen
        await user.press("tab G")
        for size in ((200, 50), (5, 3), (60, 40), (100, 10), (40, 12), (80, 24)):
            await user.pilot.resize_terminal(*size)
            await user.settle()
            wanted = ("n = 41", "χd = 12", "[v41]", "▸v41", "q Quit") if size[0] > 5 else ()
            assert [text for text in wanted if text not in user.screen] == []


async def test_a_key_without_meaning_leaves_the_footer_and_says_so():
    async with running(mdc.preset("star", 5), size=(200, 30)) as user:
        footer = user.screen.split("\n")[-1]
        assert ["Leaf" in footer, "Paper" in footer, "Save" in footer] == [True, False, True]
        await user.press("~")
        assert "~ does nothing here" in user.screen
        await user.press("p")
        assert "that key is for paths" in user.screen


async def test_each_graph_of_many_keeps_its_edits_and_its_own_history():
    async with running("<", "<<", "<<<") as user:
        await user.press("space ] l space ] ]")
        assert "graph 3 of 3" in user.screen
        assert "this is the last graph" in user.screen
        await user.press("u")
        assert "nothing to undo" in user.screen
        await user.press("[")
        assert user.state == ("<>", 1)
        await user.press("[ u")
        assert (user.state, "untitled*" in user.screen) == (("<", 0), True)
        await user.press("] u")
        assert (user.state, "*" in user.screen.split("\n")[0]) == (("<<", 1), False)


@pytest.mark.parametrize("graph", ["LRLR", "orient(petersen, 1)"])
async def test_help_has_the_definition_and_every_live_key_with_a_screen_for_each_topic(graph):
    async with running(graph) as user:
        commands = [each for each in (*EDITOR_COMMANDS, *GLOBAL_COMMANDS) if each.keys]
        live = {each.help for each in commands if not each.refusal(user.app.screen)}
        await user.press("?")
        text = ""
        for topic in user.app.screen.topics:
            assert f"[{topic}]" in user.screen
            assert "┃" not in user.screen
            text += user.prose
            await user.press("space")
        for words in (
            "Sinks are exempt",
            "forced Alone",
            "free On",
            "chain A",
            "C*",
            "depth",
            "α = 1",
        ):
            assert words in text
        for command in commands:
            names = " ".join(key_name(key, ascii_only=False) for key in command.keys.split())
            names = "shift+arrows" if names.startswith("shift+left") else names
            assert (f"{names} {command.help}" in text) == (command.help in live)
        await user.press("escape")
        assert not user.in_dialog


@pytest.mark.parametrize("size", [(80, 24), (40, 12), (100, 14), (60, 40)], ids=str)
@pytest.mark.quick("(80, 24)")
async def test_the_first_start_defines_the_coloring_before_it_uses_any_term(size):
    async with running(size=size, has_input=False) as user:
        user.session.is_introducing = True
        user.app.inputs.wake()
        await user.settle()
        assert ["In a dominator coloring" in user.prose, "some color." in user.prose] == [True] * 2
        assert ["free" in user.screen, "chain" in user.screen] == [False, False]
        await user.press("left")
        assert "dominator coloring" not in user.prose
        assert "chain" in user.screen or size == (40, 12)  # The smallest window never has room.


async def test_the_palette_runs_a_command():
    async with running() as user:
        await user.press("ctrl+p")
        await user.type("zzz")
        assert "Flip the arc" not in user.screen
        await user.press("ctrl+u")
        await user.type("reverse")
        assert user.state == ("><><", 0)


async def test_the_theme_switches():
    async with running() as user:
        await user.press("t")
        backgrounds = {each.style.bgcolor.name for each in user.strips[5] if each.text.isspace()}
        assert backgrounds == {"#ffffff"}


@pytest.mark.parametrize("pressed", ["q", "ctrl+c", "n ctrl+c", "c q"])
async def test_quitting(pressed):
    async with running() as user:
        await user.pilot.press(*pressed.split())
    assert user.app.return_code == 0


async def test_a_burst_passes_through_dialogs_in_order():
    async with running(LONG) as user:
        user.burst(": 9 9 backspace enter space e R enter l space")
        await user.until(lambda: user.state == (LONG[:8] + "><" + LONG[10:] + ">", 9))


async def test_names_stay_text_on_screen():
    async with running(awkward_path(), size=(200, 50)) as user:
        assert "[bold]x[/]" in user.screen
        assert "\\x1b[31mred" in user.screen
        assert user.screen.replace("\n", "").isprintable()


@pytest.mark.parametrize(
    "graph", [awkward_path(), mdc.preset("caterpillar", 60)], ids=["path", "tree"]
)
@pytest.mark.quick("path")
async def test_ascii_holds_in_every_view_and_dialog(graph):
    async with running(graph, ascii_only=True) as user:
        assert "chi_d = " in user.screen
        for pressed in (
            "G",
            "d",
            "?",
            "n",
            "e",
            "Y",
            "s",
            "o",
            ":",
            "p G",
            "c",
            "ctrl+p",
            "O",
            "m",
            "C 1",
            "A",
            "f2",
            "/",
        ):
            await user.press(pressed)
            assert user.screen.isascii()
            assert pressed == "e" or "??" not in user.screen  # Only a text box cannot escape names.
            await user.press("escape")


async def test_a_deep_tree_stays_readable():
    async with running(mdc.preset("caterpillar", 3000)) as user:
        await user.press(": 2 0 0 0 enter")
        assert "▶▶ ●[v2000] C" in user.screen
        assert "depth 667" in user.screen


async def test_lines_far_deeper_than_the_cursor_name_their_parent():
    async with running(">" * 500) as user:
        await user.press("l a")
        assert "┄ v500 ─▶ ● v501" in user.screen
        assert "└▶▶ ●[v502]" in user.screen


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("export", "Save as, or"),
        ("latex", "Copy as LaTeX"),
        ("rename", "Rename"),
        ("save", "Save the doc"),
        ("open", "Open a file"),
        ("undo", "Undo"),
        ("quit", "Quit"),
    ],
)
@pytest.mark.quick("export", "latex")
async def test_the_palette_finds_a_command_by_the_word_that_people_use(typed, first):
    async with running() as user:
        await user.press("ctrl+p")
        await user.type(typed, then="")
        await user.settle()
        assert first in next(line for line in user.screen.split("\n") if "▸ " in line)


async def test_keys_that_people_guess(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with running("apple -> pear -> grape -> w") as user:
        visited = []
        for keys_pressed in ("$", "0", "/ a p enter", "/ enter", ": w enter"):
            await user.press(keys_pressed)
            visited.append(user.editor.cursor)
        assert (visited, "ctrl+s saves" in user.screen) == ([3, 0, 2, 0, 3], True)
        await user.press("x u ctrl+y : w enter enter")
        assert mdc.color(tmp_path / "coloring.json").vertices == ["apple", "pear", "grape"]
        await user.press("ctrl+o")
        assert "Open a file" in user.screen
        await user.press("escape : q enter")
        assert user.app.is_stopping


async def test_six_vertices_fit_one_row_and_a_large_window_is_used():
    async with running("LRRLR") as user:
        assert any("[v1]" in line[:45] and "v6" in line[:45] for line in user.screen.split("\n"))
        await user.pilot.resize_terminal(200, 50)
        await user.settle()
        assert ("Matrix: rows" in user.screen, "Glossary" in user.screen) == (True, True)
