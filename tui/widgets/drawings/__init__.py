"""The ways to draw a graph."""

from collections.abc import Callable
from typing import Protocol

from tui.model.handling import Depiction
from tui.widgets.drawings.matrix_drawing import MatrixDrawing
from tui.widgets.drawings.outline_drawing import OutlineDrawing
from tui.widgets.drawings.row_drawing import RowDrawing
from tui.widgets.lines import Line
from tui.widgets.scene import Scene


class Drawing(Protocol):
    """A list of items, each some lines that show `per_item` vertices, perhaps below a heading."""

    title: str
    legend: list[str]
    """The most needed first."""
    per_item: int
    item_count: int
    item_height: int
    heading_height: int
    cursor_item: int

    def spot_at(self, item: int, x: int) -> tuple[int, int | None, int | None]:
        """The vertex, the extra arc and the column."""

    def item_lines(self, item: int) -> list[Line]: ...
    def finish(self, lines: list[Line], top: int) -> tuple[list[Line], int]:
        """The lines to show, and how many were put above the items."""


def _picture(scene: Scene, width: int, height: int) -> Drawing:
    from tui.widgets.drawings.picture_drawing import PictureDrawing  # A path needs no layouts.

    return PictureDrawing(scene, width, height)


DRAWINGS: dict[Depiction, Callable[[Scene, int, int], Drawing]] = {
    Depiction.ROWS: RowDrawing,
    Depiction.OUTLINE: OutlineDrawing,
    Depiction.MATRIX: MatrixDrawing,
    Depiction.PICTURE: _picture,
}
