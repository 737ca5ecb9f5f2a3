"""The table of how the app edits, draws and autosaves each shape (path, cycle, tree and so on).

The rest of the app looks up what it needs here, and never branches on a graph's `kind`.
"""

from collections.abc import Callable, Mapping
from enum import Enum, Flag, auto
from typing import Any, NamedTuple

from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from mdc.graphs.shapes.shape import Shape
from tui.model.autosave import stored_shapes
from tui.model.editing.shape_edits import (
    CycleEditing,
    Editing,
    GeneralEditing,
    PathEditing,
    TreeEditing,
)


class Can(Flag):
    """Flags for the commands that only some kinds of graph support, such as closing a path."""

    SELECT = auto()
    CLOSE_OR_OPEN = auto()
    HAVE_A_ROOT = auto()
    RUN_PAPER = auto()


class DrawingKind(Enum):
    """The ways in which the app can draw a graph."""

    ROWS = auto()
    OUTLINE = auto()
    MATRIX = auto()
    PICTURE = auto()


class ShapeSupport(NamedTuple):
    """How the app edits, draws and autosaves one kind of graph, such as a path or a tree."""

    editing: Editing[Any]
    drawing_kind: DrawingKind
    """The drawing that is used when neither the picture nor the matrix is shown."""
    can: Can
    max_instant_n: int
    """The most vertices for which the graph is solved at once, before the next frame is drawn. A
    larger graph is solved in the background.
    """
    unpack: Callable[[str, Mapping[str, Any]], Shape]
    """A function that rebuilds an autosaved graph from its string of arc directions, such as
    `<><>`, and the fields from `pack`.
    """
    pack: Callable[[Any], Mapping[str, str]] = lambda graph: {}
    """A function that returns the fields to autosave besides the string of arc directions."""
    is_cycle: bool = False
    """Whether input such as `<><>`, or a preset, gives a cycle while such a graph is open."""
    opens_as_picture: bool = False
    """Whether the graph is first shown as a picture, provided that the picture is legible."""


_ON_ROWS = Can.SELECT | Can.CLOSE_OR_OPEN
_GENERAL = ShapeSupport(
    GeneralEditing(),
    DrawingKind.OUTLINE,
    Can.HAVE_A_ROOT,
    max_instant_n=8,
    unpack=stored_shapes.unpack_general,
    pack=stored_shapes.pack_general,
    opens_as_picture=True,
)

SHAPE_SUPPORT = {
    "path": ShapeSupport(
        PathEditing(),
        DrawingKind.ROWS,
        _ON_ROWS | Can.RUN_PAPER,
        max_instant_n=1_500_000,
        unpack=lambda word, fields: OrientedPath(word),
    ),
    "cycle": ShapeSupport(
        CycleEditing(),
        DrawingKind.ROWS,
        _ON_ROWS,
        max_instant_n=1_500_000,
        unpack=lambda word, fields: OrientedCycle(word),
        is_cycle=True,
    ),
    "tree": ShapeSupport(
        TreeEditing(),
        DrawingKind.OUTLINE,
        Can.SELECT | Can.HAVE_A_ROOT,
        max_instant_n=20_000,
        unpack=stored_shapes.unpack_tree,
        pack=stored_shapes.pack_tree,
    ),
    "forest": _GENERAL._replace(max_instant_n=20_000, opens_as_picture=False),
    "digraph": _GENERAL,
    "graph": _GENERAL._replace(
        unpack=stored_shapes.unpack_undirected,
        pack=stored_shapes.pack_undirected,
    ),
}


def support_for(graph: Shape) -> ShapeSupport:
    return SHAPE_SUPPORT[graph.kind]


def kinds_supporting(can: Can) -> list[str]:
    """Return the kinds of graph, such as "path", that support the commands in `can`."""
    return [kind for kind, support in SHAPE_SUPPORT.items() if can in support.can]
