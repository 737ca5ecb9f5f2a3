"""The four ways to draw a graph (rows, outline, matrix, picture), and their common interface."""

from collections.abc import Callable
from typing import Protocol

from tui.model.shape_support import DrawingKind
from tui.widgets.drawings.matrix_drawing import MatrixDrawing
from tui.widgets.drawings.outline_drawing import OutlineDrawing
from tui.widgets.drawings.row_drawing import RowDrawing
from tui.widgets.lines import Line
from tui.widgets.scene import Scene


class Drawing(Protocol):
    """A graph laid out as a list of items, which a `GraphPanel` scrolls through.

    An item is `item_height` lines high and shows `per_item` vertices. Above the items there may be
    a heading of `heading_height` lines, which does not scroll.
    """

    title: str
    legend: list[str]
    """Short explanations of the symbols, most important first, for the panel's bottom border."""
    per_item: int
    item_count: int
    item_height: int
    heading_height: int
    cursor_item: int
    """The index of the item that contains the cursor."""

    def spot_at(self, item: int, x: int) -> tuple[int, int | None, int | None]:
        """Return the (vertex, arc, matrix column) that a click at column `x` of `item` selects.

        The arc is None unless the click picks a particular arc, as on an outline's dashed line or
        in the picture. The matrix column is given as its vertex, or None if no cell was clicked.
        """

    def item_lines(self, item: int) -> list[Line]:
        """Return the lines of one item, or placeholders if `finish` draws them."""

    def finish(self, lines: list[Line], top: int) -> tuple[list[Line], int]:
        """Complete the drawing, for example with a heading, from the `lines` of the visible items.

        `top` is the first visible item. Return the lines to show, and how many were added above it.
        """


def _picture(scene: Scene, width: int, height: int) -> Drawing:
    from tui.widgets.drawings.picture_drawing import PictureDrawing

    return PictureDrawing(scene, width, height)


DRAWINGS: dict[DrawingKind, Callable[[Scene, int, int], Drawing]] = {
    DrawingKind.ROWS: RowDrawing,
    DrawingKind.OUTLINE: OutlineDrawing,
    DrawingKind.MATRIX: MatrixDrawing,
    DrawingKind.PICTURE: _picture,
}
"""The constructor of each kind of drawing. It takes the scene, the width and the height."""
