"""Any digraph in the editor: outline, matrix, the search behind them, and coloring by hand."""

import base64
import re

import numpy as np
import pytest

import mdc
from tests.support import graphs
from tests.support.graphs import named_arcs
from tests.support.pilot import running
from tui.screens import editor_screen

DIAMOND = "a -> b, a -> c, b -> d, c -> d, d -> e"


def arcs(user):
    return {f"{tail}{head}" for tail, head in named_arcs(user.editor.graph)}


def drawing(user):
    return [line[1:44].rstrip() for line in user.screen.split("\n")[2:14] if line[1:44].strip()]


async def test_every_arc_has_a_line_and_can_be_flipped_there():
    async with running(DIAMOND) as user:
        assert [re.sub(r"[●◉] ?| +C\d$", "", line) for line in drawing(user)] == [
            " [a]",
            " ├─▶ b",
            " │   └─▶ d",
            " │       └─▶ e",
            " └─▶ c",
            "     └╌▶ (d)",
        ]
        await user.press("G space")
        assert (arcs(user), "d → c" in user.screen) == ({"ab", "ac", "bd", "dc", "de"}, True)
        await user.press("> k <")
        assert arcs(user) == {"ab", "ca", "bd", "cd", "de"}


async def test_the_shape_follows_the_edits_and_all_of_them_undo():
    steps = [
        ("A v 5 enter", "cycle", "v1"),
        ("A v 3 enter", "digraph", "v1"),
        ("f2 z enter", "digraph", "z"),
        ("x", "path", "v2"),
        ("l X", "forest", "v3"),
        ("A v 5 enter", "path", "v3"),
        ("A u enter", "tree", "v3"),
        ("T N", "forest", "v6"),
    ]
    async with running() as user:
        for keys, kind, name in steps:
            await user.press(keys)
            graph = user.editor.graph
            assert (graph.kind, graph.name(user.editor.cursor)) == (kind, name), keys
            assert f"χd = {mdc.color(graph).chromatic_number}" in user.screen
        assert user.editor.graph.name(0) == "v3"
        await user.press("u " * 9)
        assert user.editor.graph == mdc.color("<><>").graph


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("A a enter", "would be a loop"),
        ("A b enter", "points at b already"),
        ("f2 b enter", "another vertex is called 'b'"),
        ("j A a enter space", "the opposite arc is there"),
        ("X", "a root has no arc"),
        ("v", "that key is for paths, cycles and trees"),
        ("3", "C starts it"),
        ("C A", "off while coloring by hand"),
    ],
)
async def test_a_key_that_cannot_apply_says_why(keys, message):
    async with running(DIAMOND) as user:
        await user.press(keys)
        assert message in user.prose


async def test_in_the_matrix_a_dominated_class_is_a_full_run_and_space_sets_an_arc():
    async with running("a -> b, a -> c, d -> b, d -> c, e -> b, e -> c") as user:
        await user.press("m")
        rows = drawing(user)
        assert rows[1].split() == list("adebc")
        assert [row.endswith(("[█]███", "██████")) for row in rows[2:]] == [
            True,
            True,
            True,
            False,
            False,
        ]
        await user.press("h space")
        assert arcs(user) == {"ab", "ac", "db", "dc", "eb", "ec", "ae"}
        await user.press("space m")
        assert (arcs(user), "Outline" in user.screen) == (
            {"ab", "ac", "db", "dc", "eb", "ec"},
            True,
        )


@pytest.mark.parametrize("graph", [DIAMOND, mdc.preset("caterpillar", 9)], ids=["digraph", "tree"])
async def test_the_preview_fills_in_and_a_key_walks_downhill(graph):
    async with running(graph) as user:
        await user.press("r d")
        await user.solved()
        graph = user.editor.graph
        number, lines = (
            mdc.color(graph).chromatic_number,
            user.editor.support.editing.outline(graph).arcs,
        )
        flipped = (graph.flipped(range(arc, arc + 1)) for arc in lines[1:].tolist())
        changes = [mdc.color(each).chromatic_number - number for each in flipped]
        assert [int(line[:3]) for line in drawing(user)[1:]] == changes
        await user.press("D")
        assert ("no single flip" in user.screen) == (min(changes) >= 0)
        if min(changes) < 0:
            await user.press("space")
            assert mdc.color(user.editor.graph).chromatic_number < number


async def test_a_hard_graph_shows_its_bounds_takes_keys_and_is_copied_as_unproved():
    async with running("L", "L") as user:
        user.editor.rewrite(graphs.random_digraph(70, 0.25, 1))
        await user.press("j X")
        await user.until(lambda: "searching" in user.screen)
        assert re.search(r"\d+ ≤ χd ≤ \d+", user.screen)
        assert not re.search("χd =|✓", user.screen)
        await user.press("y")
        assert "not proved minimum" in user.prose
        assert "≤ χd ≤" in base64.b64decode(user.sent[-1][7:-1]).decode()
        await user.press("escape")
        await user.solved()
        assert "not proved; Esc resumes" in user.screen
        await user.press("escape ]")
        await user.solved()
        assert "χd = 2   ✓ minimum" in user.screen


async def test_coloring_by_hand_is_judged_after_every_key(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    steps = {
        "C x": ["✗ invalid", "4 arcs are inside a class", "2 fewer than χd"],
        "1": ["3 arcs are inside", "v2 is in C0, with its neighbor v3", "dominates C1 = {v1}"],
        "0 1 0 1 h": ["2 vertices dominate nothing", "it does not point at v1 of C1"],
        "h # 1 2 enter": ["✓ minimum", "Valid. 3 colors, the minimum", "C12 {v3}"],
        "4": ["valid, 1 too many", "1 more than χd"],
    }
    async with running() as user:
        for keys, shown in steps.items():
            await user.press(keys)
            why = " ".join(" ".join(line[47:79] for line in user.screen.split("\n")).split())
            assert [text for text in shown if text not in user.prose + why] == [], keys
        await user.press("space u ctrl+s enter y")
        assert str(mdc.verify(tmp_path / "coloring.json")).startswith(
            "valid, with 1 color too many"
        )
        assert "C12 = {v3}" in base64.b64decode(user.sent[-1][7:-1]).decode()
        await user.press("escape")
        assert ("✓ minimum" in user.screen, "by hand" in user.screen) == (True, False)
        await user.press("u")
        assert user.editor.colors.tolist() == [1, 0, 12, 4, 1]


@pytest.mark.parametrize(
    "graph", [mdc.preset("random", 300, seed=2), mdc.preset("random-tree", 200, seed=1)]
)
@pytest.mark.parametrize("size", [(80, 24), (60, 14)])
async def test_no_hue_is_repeated_on_screen_while_another_is_unused(graph, size):
    async with running(graph, size=size) as user:
        for keys in ("l", "pagedown", "pagedown space", "G", "pageup"):
            await user.press(keys)
            palette, hues = {style.color for style in user.app.look.hues}, {}
            for segment in (each for strip in user.strips[1:-2] for each in strip):
                if (
                    found := re.match(r" ?C(\d+)", segment.text)
                ) and segment.style.color in palette:
                    assert hues.setdefault(found[1], segment.style.color) == segment.style.color
            assert len(set(hues.values())) == min(len(hues), len(palette)), keys


async def test_the_census_of_a_digraph_opens_an_example():
    async with running(DIAMOND) as user:
        await user.press("c")
        assert "5 edges: 32 orientations" in user.screen
        await user.press("g enter")
        assert set(map(frozenset, arcs(user))) == set(
            map(frozenset, ["ab", "ac", "bd", "cd", "de"])
        )
        assert "χd = 3" in user.screen


async def test_the_list_sorts_filters_and_jumps():
    async with running("LRLR", "RRRR", DIAMOND, "LR") as user:

        def rows():
            return [
                tuple(map(int, row))
                for row in re.findall(r"(\d+) +(\d+) +(\d+) +(\d+) ", user.screen)
            ]

        await user.press("space L")
        assert rows() == [(1, 5, 4, 4), (2, 5, 4, 5), (3, 5, 5, 4), (4, 3, 2, 2)]
        await user.press("s r")
        assert [row[0] for row in rows()] == [2, 1, 3, 4]
        await user.press("/")
        await user.type("n>3 4")
        assert ([row[0] for row in rows()], "2 of 4 graphs" in user.screen) == ([1, 3], True)
        await user.press("/ x enter")
        assert "unknown column 'x'" in user.prose
        await user.press("escape : 3 enter enter")
        assert "graph 3 of 4" in user.screen


async def test_with_16_colors_the_theme_with_fewer_hues_can_follow_the_other(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("COLORTERM")
    async with running("LRLRRLRLL") as user:
        user.editor.recolor(np.arange(10) * 12)  # They all want one hue, and borrow the others.
        await user.press("l t t")
        assert "C108" in user.screen


@pytest.fixture(autouse=True)
def _in_the_outline(monkeypatch):
    monkeypatch.setattr(editor_screen.EditorScreen, "has_room_for_picture", lambda view: False)


async def test_the_matrix_keeps_its_order_while_it_is_edited():
    async with running("s -> a, s -> b, a -> t, b -> t, t -> u, s -> u") as user:
        await user.press("m")
        order = list(user.editor.frozen_order)
        await user.press("G" + " left" * 4 + " space right space")
        assert user.editor.frozen_order == order
        assert {(order[-1], order[0]), (order[-1], order[1])} <= named_arcs(user.editor.graph)
        await user.press("m m")
        assert user.editor.frozen_order != order


async def test_the_matrix_of_41_long_names_shows_most_of_its_columns():
    arcs = [(f"edition no. {at // 2}", f"edition no. {at}") for at in range(1, 41)]
    async with running([*arcs, ("edition no. 0", "edition no. 9")]) as user:
        await user.press("m")
        assert max(line.count("·") for line in user.screen.splitlines()) >= 24
