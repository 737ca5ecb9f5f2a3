import base64
import json
import threading
from xml.etree import ElementTree

import networkx as nx
import pytest

import mdc
from mdc.basics.progress import report
from tests.support.pilot import document_of, running
from tui.commands import progress
from tui.model.autosave import autosaver
from tui.model.document import loading
from tui.model.shape_support import SHAPE_SUPPORT
from tui.model.solving import analyzer


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def copied(user):
    return base64.b64decode(user.sent[-1].removeprefix("\x1b]52;c;").rstrip("\x07")).decode()


async def test_new_takes_a_preset_a_length_and_a_seed_and_can_be_undone():
    async with running() as user:
        await user.press("n down down down 3 0 tab 7 enter")
        assert user.editor.graph == mdc.preset("random", 30, seed=7)
        await user.press("n up enter")
        assert (user.editor.graph.n, "random-tree, seed" in user.screen) == (30, True)
        await user.press("u u")
        assert user.state == ("<><>", 0)


@pytest.mark.parametrize(
    ("opening", "typed", "message"),
    [
        ("n", "1x", "position 2: n must be a whole number"),
        ("n", "0", "at least 1"),
        ("n", "99999999", "limit of 10,000,000"),
        ("e ctrl+u", "", "the text is empty"),
        ("e", "LX", "position 6: unexpected 'X'"),
        (":", "[/x]", "no vertex is '[/x]'"),
        ("o", "[b]no.csv", "[b]no.csv: no such file"),
        ("o", ".", "not a regular file"),
        ("s", "no/where.txt", "not saved: no such file"),
        ("s", "a.png", "no format has the extension"),
    ],
)
@pytest.mark.quick("1x", "LX", "no/where.txt")
async def test_a_mistake_is_reported_in_place_and_the_work_is_untouched(opening, typed, message):
    async with running() as user:
        await user.press(opening)
        await user.type(typed)
        assert message in user.prose
        assert user.in_dialog
        await user.press("escape")
        assert (user.state, user.session.document.is_worked_on, user.in_dialog) == (
            ("<><>", 0),
            False,
            False,
        )


@pytest.mark.parametrize(
    ("graph", "typed", "kind", "n"),
    [
        ("<><>", "RL", "path", 7),
        (mdc.color("<><>", cycle=True), "R", "cycle", 5),
        ("a -> b -> c", ", b -> d", "tree", 4),
    ],
)
async def test_edit_as_text_starts_from_the_graph(graph, typed, kind, n):
    async with running(graph) as user:
        await user.press("e")
        await user.type(typed)
        assert (user.editor.graph.kind, user.editor.graph.n) == (kind, n)


async def test_a_paste_loads_a_graph_or_says_what_is_wrong():
    async with running() as user:
        await user.paste("LRXR")
        assert "the pasted text, position 3" in user.prose
        await user.paste("target,source\r\na,b\r\nc,b\r\n")
        assert (user.editor.graph.names, user.state) == (("a", "b", "c"), ("<>", 0))


@pytest.mark.parametrize(
    ("text", "doubt", "keys", "word"),
    [
        ("0,1", "can be out-degrees", "enter", "<"),
        ("0,1", "can be out-degrees", "down enter", ">"),
        ("0,1", "can be out-degrees", "escape", "<><>"),
        ("a -> b -> c\nc -> d -> e", "one graph, or a graph each", "enter", ">>>>"),
        ("a -> b -> c\nc -> d -> e", "one graph, or a graph each", "down enter", ">>"),
        ("start,end\nend,x", "line 1: 'end' is a vertex too", "enter", ">"),
        ("start,end\nend,x", "line 1: 'end' is a vertex too", "down enter", ">>"),
        ("one,other\na,b\nb,c", "may be a header or an arc", "enter", ">>"),
        ("3 2\n0 1\n1 2 x", "count the vertices and arcs", "down enter enter", ">><"),
    ],
)
@pytest.mark.quick("0,1")
async def test_an_ambiguous_paste_asks_which_reading_is_meant(text, doubt, keys, word):
    async with running() as user:
        await user.paste(text)
        assert doubt in user.prose
        assert "--" not in user.screen
        await user.press(keys)
        assert (user.editor.graph.word, user.in_dialog) == (word, False)


async def test_open_and_edit_as_text_ask_too_and_stay_open_if_the_question_is_cancelled(tmp_path):
    (tmp_path / "doubt.txt").write_text("0,1")
    async with running() as user:
        await user.press("o d tab enter escape")
        assert "Open a file" in user.screen
        await user.press("enter down enter")
        assert (user.editor.graph.word, user.in_dialog) == (">", False)
        await user.press("e ctrl+u")
        await user.type("0,1", then="enter enter")
        assert (user.editor.graph.word, user.in_dialog) == ("<", False)


async def test_open_completes_a_name_and_reports_bad_lines(tmp_path):
    (tmp_path / "many.txt").write_text("LR\nLXR\nRRR\n")
    async with running() as user:
        await user.press("o m tab enter")
        assert "1 bad line left out (many.txt, line 2, position 2" in user.prose
        await user.press("]")
        assert user.state == (">>>", 0)


async def test_copy_sends_the_text_and_claims_no_more():
    async with running() as user:
        await user.press("y")
        assert copied(user) == mdc.dumps(mdc.color("<><>"))
        assert "by OSC 52, which it may ignore" in user.prose


async def test_copy_as_opens_on_the_last_format_that_was_taken():
    async with running() as user:
        await user.press("Y j j enter y Y j escape Y enter")
        assert copied(user) == mdc.dumps(mdc.color("<><>"), "tikz")


async def test_copy_as_previews_and_copies_each_format():
    expected = [
        mdc.dumps(mdc.color("<><>"), name) for name in ("tikz", "dot", "json", "csv", "number")
    ]
    async with running() as user:
        for text in ["<><>", *expected]:
            await user.press("Y j")
            assert text[:15].strip() in user.screen
            await user.press("enter")
            assert copied(user) == text


async def test_a_text_too_long_to_copy_is_offered_for_saving(tmp_path):
    graph = mdc.preset("random", 20_000, seed=1)
    async with running(graph) as user:
        await user.press("y")
        assert "over the 74,000 bytes" in user.prose
        await user.press("y enter")
        assert user.sent == []
        assert (tmp_path / "coloring.txt").read_text() == mdc.dumps(mdc.color(graph))


async def test_save_asks_before_it_overwrites(tmp_path):
    (target := tmp_path / "coloring.json").write_text("old")
    async with running() as user:
        await user.press("s enter")
        assert "Overwrite it?" in user.prose
        await user.press("n")
        assert target.read_text() == "old"
        await user.press("enter y")
        assert json.loads(target.read_text())["orientation"] == "<><>"
        assert "saved coloring.json" in user.screen


async def test_the_screen_is_saved_as_svg_without_the_dialog(tmp_path):
    async with running('"<b>" -> a&b') as user:
        await user.press("s")
        await user.type("screen.svg", then="ctrl+t")
    text = "".join(ElementTree.parse(tmp_path / "screen.svg").getroot().itertext())
    assert ["<b>" in text, "a&b" in text, "extension" in text] == [True, True, False]


async def test_earlier_work_can_be_chosen(tmp_path):
    for word in ("<<<", ">>"):
        earlier = autosaver.Autosaver(tmp_path)
        document = document_of(word)
        document.editor.cursor, document.is_worked_on = 2, word == ">>"
        earlier.update(document)
        earlier.flush()
    async with running(autosaver=autosaver.Autosaver(tmp_path)) as user:
        await user.press("R j enter")
        assert user.state == ("<<<", 2)


async def test_a_failing_autosave_gives_a_notice_and_the_app_goes_on(tmp_path):
    (tmp_path / "file").touch()
    async with running(
        autosaver=autosaver.Autosaver(tmp_path / "file" / "state"), has_input=False
    ) as user:
        await user.press("space")
        await user.until(lambda: "autosave failed" in user.screen)
        await user.press("l")
        assert user.state == (">><>", 1)


def held_back(function, gate):
    def slow(*arguments, **options):
        while not gate.wait(0.01):
            report("Thinking", 0.5)
        return function(*arguments, **options)

    return slow


async def test_slow_work_shows_progress_and_can_be_cancelled(monkeypatch):
    gate = threading.Event()
    monkeypatch.setattr(loading, "from_preset", held_back(loading.from_preset, gate))
    monkeypatch.setattr(progress, "DIALOG_DELAY", 0.01)
    async with running() as user:
        await user.pilot.press("n", "enter")
        await user.until(lambda: "Thinking… 50%" in user.screen)
        await user.press("escape")
        assert ("cancelled" in user.screen, user.session.document.is_worked_on) == (True, False)
        await user.pilot.press("enter")
        gate.set()
        await user.until(lambda: user.state == (">>>>", 0))


async def test_an_old_coloring_is_never_shown_while_the_new_one_is_sought(monkeypatch):
    async with running() as user:
        gate = threading.Event()
        monkeypatch.setitem(SHAPE_SUPPORT, "path", SHAPE_SUPPORT["path"]._replace(max_instant_n=0))
        monkeypatch.setattr(analyzer, "best_coloring", held_back(analyzer.best_coloring, gate))
        await user.press("space l space l")
        assert user.state == ("><<>", 2)
        assert ["χd = ?" in user.screen, "C0" in user.screen] == [True, False]
        await user.press("escape")
        assert "cancelled" in user.screen
        gate.set()
        await user.press("escape")
        await user.until(lambda: "χd = 3   ✓ minimum" in user.screen)


async def test_a_dialog_under_another_is_out_of_sight_until_that_closes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "coloring.json").touch()
    async with running() as user:
        await user.press("s enter")
        assert "Overwrite it?" in user.prose
        assert "Save as" not in user.screen
        await user.press("n")
        assert "Save as, or export" in user.screen


@pytest.mark.parametrize("keys", ["e", "e down", "e down down"])
async def test_an_arc_typed_after_a_word_is_added_to_it(keys):
    async with running() as user:
        await user.press(keys)
        await user.type("v5 -> w")
        assert (user.editor.graph.word, user.editor.graph.name(5)) == ("<><>>", "w")


async def test_the_text_dialog_keeps_the_order_the_names_and_the_cursor():
    petersen = mdc.color(nx.petersen_graph(), rule="total")
    async with running(petersen) as user:
        await user.press(": 7 enter e down")
        await user.type("0 -- w")
        graph = user.editor.graph
        assert (list(graph.vertices), graph.name(user.editor.cursor)) == ([*range(10), "w"], 7)
        assert len(graph.word) == 16
