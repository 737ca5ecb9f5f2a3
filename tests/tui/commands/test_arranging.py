"""Holding a vertex of the picture, and laying the graph out anew."""

import threading

import numpy as np
import pytest

import mdc
from mdc.graphs.layout.flaws import crossing_count, graze_count
from mdc.readers.shared.entries import Hints
from tests.support.pilot import document_of, running
from tests.tui.commands.test_picture import dots_in, here
from tui.commands.editor import arranging
from tui.model.document import loading
from tui.model.document.document import Document
from tui.model.editing.fresh_layout import fresh_positions


def typed(text):
    return Document(loading.from_text(text, Hints()).snapshot)


def flaws(user):
    places, edges = np.array(user.editor.picture.places), np.array(user.editor.picture.edges)
    return crossing_count(places, edges) + graze_count(places, edges, 0.05)


async def test_a_graph_built_by_keys_is_laid_out_like_the_typed_one_in_one_undo_step():
    async with running(typed("v1 -- v2 -- v3 -- v4 -- v5 -- v6")) as user:
        user.burst("A v 6 enter A v 3 enter : 2 enter A v 5 enter : 4 enter A v 6 enter")
        await user.settle()
        graph, tangled, dots = user.editor.graph, user.editor.picture.places, dots_in(user)
        assert flaws(user) > 3
        await user.press("=")
        assert (user.editor.graph, flaws(user)) == (graph, 0)
        fresh = dots_in(user)
        await user.press("=")
        assert "has this layout already" in user.prose
        await user.press("u")
        assert (user.editor.picture.places, dots_in(user)) == (tangled, dots)
        names, edges = graph.vertices, np.column_stack(graph.arcs)
        await user.paste("\n".join([*names, *(f"{names[a]} -- {names[b]}" for a, b in edges)]))
        assert dots_in(user) == fresh != dots


def test_a_named_graph_gets_its_textbook_drawing_only_while_it_has_those_edges():
    cube = mdc.color("hypercube(3)").graph
    assert fresh_positions(cube, "hypercube(3)") is None
    assert fresh_positions(cube, "was copy of nothing") is not None
    assert fresh_positions(cube, "was prism(4)") == fresh_positions(cube, "")


@pytest.mark.long
async def test_a_new_layout_is_saved_to_a_json_file_and_is_no_loss_to_other_formats(tmp_path):
    file = tmp_path / "cube.json"
    file.write_text(mdc.dumps(mdc.color("hypercube(3)"), "json"))
    async with running(file) as user:
        await user.press("= ctrl+s")
        assert flaws(user) == 0
        fresh = dots_in(user)
    async with running(document_of(file)) as user:
        assert dots_in(user) == fresh
    async with running(typed("petersen")) as user:
        await user.press("shift+up = s")
        await user.type(str(tmp_path / "petersen.csv"))
        assert ("saved" in user.prose, "without" in user.prose) == (True, False)


@pytest.mark.parametrize("keys", ["right", "? escape", "escape", "u", "X", "X u"])
@pytest.mark.quick("right", "X")
async def test_no_key_waits_for_a_slow_layout_and_an_edit_stops_it(keys, monkeypatch):
    gate = threading.Event()
    monkeypatch.setattr(arranging, "LAYOUT_WAIT", 0)
    monkeypatch.setattr(
        arranging, "fresh_positions", lambda *given: gate.wait(30) and fresh_positions(*given)
    )
    async with running("hypercube(3)") as user:
        await user.press("=")
        assert "Laying out" in user.prose
        job = user.session.layout_job
        await user.press(keys)
        places = user.editor.picture.places
        gate.set()
        await user.until(lambda: job.future.done() and "Laying out" not in user.prose)
        await user.settle()
        assert (user.editor.picture.places != places) == (keys in ("right", "? escape"))


@pytest.mark.parametrize("ending", ["enter", "escape"])
@pytest.mark.quick("enter")
async def test_a_held_vertex_moves_as_with_shift_until_it_is_let_go(ending):
    async with running("cartesian(dipath(2), dipath(3))") as user:
        graph = user.editor.graph
        user.burst("shift+up shift+left shift+up shift+right shift+down")
        await user.settle()
        places = user.editor.picture.places
        user.burst("u u u u u z up h k right j l u")
        await user.settle()
        assert user.editor.picture.places == places
        assert ["v1.1 held" in user.screen, "Enter or Esc lets go" in user.prose] == [True, True]
        await user.press(f"x {ending} l")
        assert (user.editor.graph, user.editor.picture.places) == (graph, places)
        assert (here(user), "held" in user.screen) == ("v1.2", False)


@pytest.mark.long
async def test_undo_while_a_vertex_is_held_takes_back_only_its_steps():
    async with running("petersen", size=(40, 12)) as user:
        await user.press("P X z")
        assert ["held" in user.screen, "Enter or Esc lets go" in user.prose] == [True, True]
        await user.press("k u u")
        assert (len(user.editor.graph.word), user.session.holds_vertex) == (14, True)
