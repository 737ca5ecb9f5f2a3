"""Stepping through the minimum colorings, and pins."""

import json
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mdc
from mdc.basics.errors import InputError
from tests.support import graphs, oracle
from tests.support.pilot import document_of, running
from tui.model.autosave import earlier_work
from tui.model.autosave.autosaver import Autosaver
from tui.model.editing import reshaping
from tui.model.editing.editor import Editor
from tui.model.solving import browsing

WORD = "LRLRLRLRLR"


async def press(user, keys):
    for key in keys.split():
        await user.press(key)
        await user.solved()


async def pin(user, vertex, text):
    await user.type(f":{vertex}")
    await user.press("f")
    await user.type(text) if text else await user.press("backspace enter")
    await user.solved()


def shown(user):
    return user.session.analysis.coloring


def classes(coloring):
    return {members: color for color, members in enumerate(coloring.classes)}


def status(user):
    return user.screen.partition("\n")[0]


def why_text(user):
    lines = user.app.screen.query_one("#why")._lines
    return " ".join(" ".join("".join(each.text for each in line) for line in lines).split())


@pytest.mark.parametrize(
    ("graph", "count"), [("RRLRRLRRL", 8), ("cycle(5)", 5), (WORD, 59), ("petersen", 100)]
)
@pytest.mark.quick("RRLRRLRRL", "cycle(5)")
async def test_the_braces_visit_each_coloring_once_and_a_class_that_stays_keeps_its_label(
    graph, count
):
    async with running(graph) as user:
        await user.solved()
        assert " of " not in status(user)
        seen = [shown(user)]
        for number in [*range(2, count + 1), 1]:
            await press(user, "}")
            assert f" {number} of {count} " in status(user)
            before, now = classes(seen[-1]), classes(shown(user))
            assert all(now[each] == before[each] for each in now.keys() & before.keys())
            seen.append(shown(user))
        partitions = [frozenset(each.classes) for each in seen]
        assert partitions[0] == partitions[-1]
        assert set(partitions) == {frozenset(each.classes) for each in mdc.all_colorings(graph)}
        await press(user, "{ {")
        assert frozenset(shown(user).classes) == partitions[-3]
        assert not user.session.document.is_unsaved


@pytest.mark.long
async def test_a_class_that_stays_keeps_its_hue_where_there_are_too_few():
    """In this tree a step brings another label into view, which would take over a hue."""
    async with running(mdc.preset("random-tree", 80, seed=3)) as user:
        await press(user, "tab tab escape")

        def hues():
            panels = user.app.screen._panels
            visible = set().union(*(each.shown_classes for each in panels))
            return {shown(user).classes[c]: panels[0].scene.hues[c] for c in visible}

        for key in "}}{{}":
            before = hues()
            await press(user, key)
            assert all(hue == before.get(members, hue) for members, hue in hues().items())


async def test_a_copy_takes_the_coloring_on_screen_and_escape_goes_back_to_the_first():
    async with running(WORD) as user:
        first = shown(user).classes
        await press(user, "} }")
        assert re.search(r"v\d+ and v\d+ changed class", user.prose)
        await press(user, "y")
        assert user.copied == mdc.dumps(shown(user))
        assert shown(user).classes != first
        await press(user, "escape")
        assert (shown(user).classes, " of " in status(user)) == (first, False)


async def test_why_says_how_often_a_vertex_is_alone_once_it_is_asked():
    async with running("RRLRRLRRL") as user:
        assert "minimum colorings" not in user.prose
        await press(user, "}")
        for vertex, share in ((1, "none"), (2, "all"), (5, "none"), (6, "all")):
            await user.type(f":{vertex}")
            assert f"v{vertex} is alone in {share} of the 8 minimum colorings" in why_text(user)
    async with running(WORD) as user:
        await press(user, "tab tab")
        assert "v1 is alone in some of the 59 minimum colorings" in why_text(user)


async def test_a_unique_coloring_is_called_that():
    async with running(">>>") as user:
        await press(user, "}")
        assert "This is the only minimum coloring." in user.prose
        assert "v1 is alone in the only minimum coloring" in why_text(user)


@pytest.mark.long
async def test_no_sentence_on_the_solvers_choices_is_shown_for_another_coloring():
    async with running(WORD, size=(150, 38)) as user:
        assert "shared (C*)" in user.prose
        for key in ["}"] * 12 + ["f", "enter"]:
            await press(user, key)
            if not user.in_dialog:
                assert not re.search(r"C\*|shared|sources|is free|in a chain", user.prose)


async def test_a_huge_count_is_rounded_and_said_to_be():
    async with running("RRL" * 100) as user:
        await press(user, "}")
        assert " 2 of about 1.268e30" in status(user)
        await press(user, "{ {")
        assert " last of about 1.268e30" in status(user)


@pytest.mark.long
async def test_an_unfinished_count_is_a_bound_and_the_search_goes_on_when_needed(monkeypatch):
    monkeypatch.setattr(browsing, "_MOST_AHEAD", 0)
    async with running(mdc.color("petersen", rule="total")) as user:
        await press(user, "}")
        assert " 2 of 200 or more " in status(user)
        await press(user, "{ {")
        assert " 1 of 200 or more " in status(user)
        user.burst("} " * 323)
        await press(user, "}")
        assert " 325 of 325 " in status(user)


async def test_pins_stay_live_under_flips_and_undo():
    async with running(WORD) as user:
        await pin(user, 3, "v7")
        assert "5 colors with 2 pins; χd = 5" in status(user)
        assert user.screen.count("◆") == 3  # Two vertices, and the legend.
        await pin(user, 6, "alone")
        await press(user, "G space")
        pins = {"v3": 0, "v7": 0, "v6": "alone"}
        best = mdc.color(user.editor.graph.word, pins=pins)
        assert best.color_count > best.chromatic_number
        assert best.statement in status(user)
        assert "minimum" not in status(user)
        assert shown(user)["v3"] == shown(user)["v7"]
        await pin(user, 6, "")
        assert len(user.editor.pins) == 2
        await press(user, "F")
        assert "pin" not in status(user)
        await press(user, "u u")
        assert best.statement in status(user)


async def test_an_impossible_pin_names_the_vertex_that_can_dominate_nothing():
    async with running(WORD) as user:
        await pin(user, 3, "v7")
        await press(user, "g space")
        assert "impossible pins" in status(user)
        assert "v2 can dominate nothing: v3 is pinned with v7" in user.prose
        await press(user, "}")
        assert "no coloring respects the pins" in user.prose
        await press(user, "space")
        assert "5 colors with 2 pins" in status(user)


async def test_a_typed_class_means_the_class_on_screen():
    async with running(WORD) as user:
        await pin(user, 3, "77")
        await pin(user, 7, f"C{shown(user)['v3']}")
        assert user.editor.pins == {2: 77, 6: 77}
        await user.press("l f")
        await user.type("nonsense")
        assert "'nonsense' is no class number, no vertex, and not 'alone'" in user.prose


@pytest.mark.long
async def test_pins_work_on_a_searched_graph():
    async with running("petersen") as user:
        names = user.editor.graph.labels(range(10))
        await pin(user, names[0], names[2])
        await pin(user, names[1], "alone")
        pins = {names[0]: 0, names[2]: 0, names[1]: "alone"}
        assert mdc.color("petersen", pins=pins).statement in status(user)
        await press(user, "}")
        assert f" of {mdc.count_colorings('petersen', pins=pins)}" in status(user)


@pytest.mark.parametrize("flips", ["", "g space"])
async def test_pins_are_saved_even_if_no_coloring_respects_them(flips, tmp_path):
    async with running(WORD) as user:
        await pin(user, 3, "v7")
        await pin(user, 2, "1")
        await pin(user, 4, "2")
        await press(user, f"{flips} s")
        await user.type(str(tmp_path / "work.csv"))
        assert "without the pins" in user.prose
        await press(user, "s")
        await user.type(str(path := tmp_path / "work.json"))
        pins, line, colors = user.editor.pins, status(user), shown(user).colors.tolist()
    assert ("ignored_pins" if flips else "pins") in json.loads(path.read_text())
    async with running(path) as user:
        await user.solved()
        assert (user.editor.pins, shown(user).colors.tolist()) == (pins, colors)
        assert status(user).split("   ")[:4] == line.split("   ")[:4]


async def test_a_coloring_by_hand_is_not_said_to_respect_the_pins():
    async with running("RRLRRLRRL") as user:
        await pin(user, 1, "alone")
        assert "7 colors with 1 pin" in status(user)
        await press(user, "C 0 C")
        assert ("pin" in status(user), "It breaks the pins." in user.prose) == (False, True)
        coloring = user.session.analyzer.coloring(user.editor.page)
        assert "pin" not in mdc.dumps(coloring) + mdc.dumps(coloring, "tikz")
        assert mdc.dumps(coloring, "number") == "6\n"
        assert json.loads(mdc.dumps(coloring, "json"))["ignored_pins"] == {"v1": "alone"}
        await pin(user, 5, "alone")
        assert "u brings back the previous coloring" in user.prose


@pytest.mark.parametrize("is_pinned", [False, True])
@pytest.mark.quick(True)
async def test_save_keeps_the_coloring_that_was_stepped_to(is_pinned, tmp_path):
    async with running(WORD) as user:
        if is_pinned:
            await pin(user, 2, "alone")
        await press(user, "s")
        await user.type(str(path := tmp_path / "work.json"))
        first = json.loads(path.read_text())["colors"]
        await press(user, "} }")
        chosen = shown(user).colors.tolist()
        await press(user, "ctrl+s")
        saved = json.loads(path.read_text())
        assert first != chosen == saved["colors"] == shown(user).colors.tolist()
        assert ("pins" in saved, user.session.document.is_unsaved) == (is_pinned, False)
        await press(user, "}")
        assert " 2 of " in status(user)


def test_pins_come_back_from_the_autosave(tmp_path):
    saver, document = Autosaver(tmp_path), document_of(WORD)
    for pins in ({0: 1}, {0: 1, 4: "alone", 6: "x"}):
        document.editor.repin(pins)
        saver.update(document)
        saver.flush()
        assert earlier_work.latest_work(tmp_path)[0].editor.pins == pins


EDITS = {
    "flip": Editor.flip,
    "insert": Editor.insert,
    "delete": Editor.delete,
    "leaf": Editor.add_leaf,
    "cycle": lambda editor: editor.graph.kind in ("path", "cycle") and editor.toggle_cycle(),
    "root": lambda editor: editor.apply(reshaping.make_root(editor.graph, editor.cursor, None)),
}


@given(graphs.shapes, st.lists(st.tuples(st.sampled_from(list(EDITS)), st.integers(0, 30))))
def test_a_pin_follows_its_vertex_through_every_edit(graph, steps):
    """A twin whose vertices have names of their own shows where each vertex goes."""
    pins = {vertex: f"x{vertex}" for vertex in range(graph.n)}
    twin = Editor(graphs.replace(graph, names=tuple(pins.values())))
    editor = Editor(graph, pins=pins)
    originals = set(pins.values())
    for name, cursor in steps:
        for each in (editor, twin):
            each.move_to(cursor)
            try:
                EDITS[name](each)
            except InputError:
                continue
        if not np.array_equal(editor.graph.arcs, twin.graph.arcs):
            break  # The names have decided where a path or cycle begins.
        originals &= set(twin.graph.vertices)
        assert editor.pins == {twin.graph.find(label): label for label in originals}
    while editor.undo_depth:
        editor.undo()
    assert editor.pins == pins


def test_a_pin_stays_on_a_renamed_vertex_and_when_a_tree_becomes_a_path():
    editor = Editor(mdc.color(">>>>").graph, pins={1: 0, 4: 1})
    editor.apply(reshaping.rename(editor.graph, 1, "b", None))
    assert editor.pins == {1: 0, 4: 1}
    editor = Editor(mdc.preset("star", 4), pins={0: "hub", 3: "last"})
    editor.move_to(1)
    editor.delete()
    assert editor.graph.kind == "path"
    assert editor.pins[1] == "hub"
    assert oracle.as_partition(editor.pins.values()) == (0, 1)
