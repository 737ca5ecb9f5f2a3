import tracemalloc
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mdc
from mdc.graphs.shapes.rows import OrientedPath
from mdc.graphs.shapes.trees import Rooting
from tests.support import graphs
from tests.support.graphs import named_arcs
from tests.support.tools import IN_CI
from tui.model.editing import reshaping
from tui.model.editing.editor import Editor
from tui.model.shape_support import Can, DrawingKind

PLAIN = [
    "flip",
    "reverse",
    "insert",
    "delete",
    "delete",
    "add_leaf",
    "toggle_cycle",
    "undo",
    "redo",
]
NEEDS = {"toggle_selection": Can.SELECT, "toggle_cycle": Can.CLOSE_OR_OPEN}
commands = st.one_of(
    st.tuples(st.sampled_from([*PLAIN, "toggle_selection"])),
    st.tuples(st.sampled_from(PLAIN)),
    st.tuples(st.just("move_to"), st.integers(0, 12)),
    st.tuples(st.just("step"), st.integers(-3, 3)),
    st.tuples(
        st.sampled_from(["add_arc", "delete_arc", "make_root", "rename"]), st.integers(0, 12)
    ),
    st.tuples(st.just("type_arc"), st.sampled_from("<>")),
    st.tuples(st.just("rewrite"), graphs.shapes),
)


def run_command(editor, name, arguments):
    graph, cursor, before = editor.graph, editor.cursor, named_arcs(editor.graph)
    if hasattr(editor, name):
        getattr(editor, name)(*arguments)
        return
    other = arguments[0] % graph.n
    if name == "add_arc":
        editor.apply(reshaping.add_arc(graph, cursor, other))
        assert named_arcs(editor.graph) == before | {(graph.name(cursor), graph.name(other))}
    elif name == "delete_arc":
        editor.apply(reshaping.delete_arcs(graph, held := editor.require_selected_arcs(), cursor))
        gone = {tuple(map(graph.name, graph.ends_of(arc))) for arc in held}
        assert named_arcs(editor.graph) == before - gone
    elif name == "make_root" and Can.HAVE_A_ROOT in editor.support.can:
        editor.apply(reshaping.make_root(graph, cursor, None))
        assert (named_arcs(editor.graph), editor.cursor) == (before, 0)
    elif name == "rename":
        editor.apply(reshaping.rename(graph, cursor, f"r{other}", None))
        assert editor.graph.name(cursor) == f"r{other}"
        return
    assert editor.graph.name(editor.cursor) == graph.name(cursor)


def repeat(command):
    with suppress(mdc.InputError):
        while True:
            command()


@settings(max_examples=150 if IN_CI else 40)
@given(
    graphs.shapes | graphs.digraphs | graphs.named_shapes(),
    st.lists(commands, min_size=10, max_size=40),
)
def test_random_edits_keep_a_sound_graph_and_are_undone_to_the_start(start, script):
    editor = Editor(start)
    for name, *arguments in script:
        if NEEDS.get(name, Can(0)) in editor.support.can:
            with suppress(mdc.InputError):
                run_command(editor, name, arguments)
        graph = editor.graph
        assert 0 <= editor.cursor < graph.n == len(set(graph.vertices))
        arcs = graphs.arcs_of(graph)
        assert len(set(arcs)) == len(arcs)
        assert mdc.color(graphs.as_dict(graph.n, arcs), time_limit=0).kind == graph.kind
        if graph.kind == "tree":
            assert (graph.rooting.depths == Rooting.of(graph.rooting.parents).depths).all()
            assert mdc.color(mdc.dumps(mdc.color(graph), "json")).graph.rooting == graph.rooting
    repeat(editor.redo)
    end = editor.graph
    repeat(editor.undo)
    assert editor.graph == start
    repeat(editor.redo)
    assert editor.graph == end


@pytest.mark.parametrize(
    ("graph", "command", "message"),
    [
        (OrientedPath(""), "flip", "no arc"),
        (OrientedPath(""), "delete", "at least 1 vertex"),
        (OrientedPath("<"), "toggle_cycle", "at least 3"),
        (mdc.preset("star", 5), "flip", "a root has no arc"),
        (mdc.preset("directed", 10_000_000), "insert", "limit"),
    ],
)
def test_a_refused_command_changes_nothing(graph, command, message):
    editor = Editor(graph)
    with pytest.raises(mdc.InputError, match=message):
        getattr(editor, command)()
    assert (editor.graph is graph, editor.edit_count) == (True, 0)


def test_names_stay_with_their_vertices():
    editor = Editor(mdc.color("a -> b <- v4").graph, cursor=1)
    editor.insert()
    editor.add_leaf()
    assert named_arcs(editor.graph) == {("a", "b"), ("v5", "b"), ("v4", "v5"), ("v5", "v6")}
    editor.delete()
    assert (editor.graph.kind, editor.graph.name(editor.cursor)) == ("path", "v5")


def test_a_name_comes_before_a_place():
    editor = Editor(mdc.color("3 -> 1 -> x").graph)
    visited = []
    for text in ("1", "x", "3", "2"):
        editor.go_to(text)
        visited.append(editor.cursor)
    assert visited == [1, 2, 0, 1]


def test_undo_stores_edits_and_not_copies():
    editor = Editor(mdc.preset("random", 100_000, seed=1))
    tracemalloc.start()
    for _ in range(200):
        editor.flip()
        editor.insert()
        editor.reverse()
    added = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert added < 1_000_000


@given(graphs.digraphs | graphs.trees)
def test_the_cursor_reaches_every_arc_and_vertex_of_an_outline_once(graph):
    editor, arcs, vertices = Editor(graph), [], []
    if editor.support.drawing_kind is DrawingKind.OUTLINE:
        for _ in editor.support.editing.outline(graph).arcs:
            arcs += editor.selected_arcs
            vertices += [editor.cursor] * (editor.extra_arc is None)
            assert all(editor.cursor in graph.ends_of(arc) for arc in editor.selected_arcs)
            editor.step(1)
        assert (sorted(arcs), sorted(vertices)) == ([*range(len(graph.word))], [*range(graph.n)])
