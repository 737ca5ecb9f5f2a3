"""What differs by shape. The rest of the app looks it up here, and asks no graph its kind."""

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
    """The commands that have a meaning for some shapes only."""

    SELECT = auto()
    CLOSE_OR_OPEN = auto()
    HAVE_A_ROOT = auto()
    RUN_PAPER = auto()


class Depiction(Enum):
    ROWS = auto()
    OUTLINE = auto()
    MATRIX = auto()
    PICTURE = auto()


class Handling(NamedTuple):
    editing: Editing[Any]
    depiction: Depiction
    can: Can
    instant: int
    """Up to this size, solving is quick enough to be done between a key and its frame."""
    unpack: Callable[[str, Mapping[str, Any]], Shape]
    """From the word, and the fields that `pack` gave."""
    pack: Callable[[Any], Mapping[str, str]] = lambda graph: {}
    is_cycle: bool = False
    """Whether a word or a preset means a cycle while this shape is being edited."""
    opens_as_picture: bool = False
    """If that will be legible."""


_ON_ROWS = Can.SELECT | Can.CLOSE_OR_OPEN
_GENERAL = Handling(
    GeneralEditing(),
    Depiction.OUTLINE,
    Can.HAVE_A_ROOT,
    instant=8,
    unpack=stored_shapes.unpack_general,
    pack=stored_shapes.pack_general,
    opens_as_picture=True,
)

HANDLING = {
    "path": Handling(
        PathEditing(),
        Depiction.ROWS,
        _ON_ROWS | Can.RUN_PAPER,
        instant=1_500_000,
        unpack=lambda word, fields: OrientedPath(word),
    ),
    "cycle": Handling(
        CycleEditing(),
        Depiction.ROWS,
        _ON_ROWS,
        instant=1_500_000,
        unpack=lambda word, fields: OrientedCycle(word),
        is_cycle=True,
    ),
    "tree": Handling(
        TreeEditing(),
        Depiction.OUTLINE,
        Can.SELECT | Can.HAVE_A_ROOT,
        instant=20_000,
        unpack=stored_shapes.unpack_tree,
        pack=stored_shapes.pack_tree,
    ),
    "forest": _GENERAL._replace(instant=20_000, opens_as_picture=False),
    "digraph": _GENERAL,
    "graph": _GENERAL._replace(
        unpack=stored_shapes.unpack_undirected,
        pack=stored_shapes.pack_undirected,
    ),
}


def handling_of(graph: Shape) -> Handling:
    return HANDLING[graph.kind]


def kinds_that(can: Can) -> list[str]:
    return [kind for kind, handling in HANDLING.items() if can in handling.can]
