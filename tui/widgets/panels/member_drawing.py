"""Draw a family's member: as a picture, or as a grid of class labels, and with its pattern."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from rich.segment import Segment

from mdc.colorings.coloring import Coloring
from mdc.theorems.colorings import FamilyColorings
from mdc.writers.notation import PLAIN_NOTATION
from mdc.writers.theorem.pattern_table import PatternTable
from mdc.writers.theorem.pattern_wording import legend, repetition_letter, table_lines
from tui.model.editing.editor import Editor
from tui.model.solving.analysis import Analysis
from tui.model.solving.family_listing import FamilyListing
from tui.model.solving.member_grid import grid_of
from tui.widgets.drawings import DRAWINGS
from tui.widgets.drawings.label_grid import LabelGrid
from tui.widgets.drawings.picture_drawing import PictureDrawing
from tui.widgets.host import Host
from tui.widgets.lines import Line, paragraph
from tui.widgets.look import Look
from tui.widgets.scene import Scene


class View(Enum):
    BEST = auto()
    """The picture if it has room for its labels, and otherwise the grid."""
    PICTURE = auto()
    GRID = auto()


class Subject(NamedTuple):
    """All that decides the drawing of a member, but for the panel's size and theme."""

    listing: FamilyListing
    value: int
    is_solved: bool
    colorings: FamilyColorings | None
    view: View


class MemberDrawing:
    """The `lines` of a member in a panel, and whether they are its grid."""

    def __init__(self, subject: Subject, host: Host, width: int, height: int, look: Look) -> None:
        self._subject, self._host, self._width, self._look = subject, host, width, look
        colorings, value = subject.colorings, subject.value
        pattern = colorings.pattern_for(value) if colorings else None
        self._table = PatternTable(colorings.definition, pattern) if colorings and pattern else None
        self._coloring = subject.listing.coloring_at(value)
        self._pattern = self._pattern_lines()
        self.lines, self.is_grid = self._chosen(height)

    def _chosen(self, height: int) -> tuple[list[Line], bool]:
        """Return the lines of the subject's view, and whether they are the grid."""
        coloring, view = self._coloring, self._subject.view
        if not coloring:
            lines = self._grid(height)
            return lines, bool(lines)
        if view is View.GRID:
            grid = self._grid(height)
            return grid or self._picture(coloring, height)[0], bool(grid)
        picture, is_whole = self._picture_above_pattern(coloring, height)
        grid = [] if is_whole or view is View.PICTURE else self._grid(height)
        return grid or picture, bool(grid)

    def _scene(self, coloring: Coloring) -> Scene:
        editor = Editor(coloring.graph)
        editor.wants_picture = editor.support.opens_as_picture and self._host.has_braille
        return Scene(
            editor, Analysis(coloring), self._look, self._host.displayable, has_cursor=False
        )

    def _picture_above_pattern(self, coloring: Coloring, height: int) -> tuple[list[Line], bool]:
        """Return what `_picture` does, with the pattern below if that costs it no label."""
        if 0 < 3 * len(self._pattern) <= height:
            lines, is_whole = self._picture(coloring, room := height - len(self._pattern))
            if is_whole:
                return [*lines, *[[]] * (room - len(lines)), *self._pattern], True
        return self._picture(coloring, height)

    def _picture(self, coloring: Coloring, height: int) -> tuple[list[Line], bool]:
        """Draw a picture if it can be one, or else the top of an outline or of rows.

        Also return whether that shows the class of every vertex.
        """
        scene = self._scene(coloring)
        drawing = DRAWINGS[scene.drawing_kind](scene, max(self._width - 1, 1), height)
        items = range(min(drawing.item_count, max(height // drawing.item_height, 1)))
        shown = _in_distinct_hues(
            scene, lambda: drawing.finish([x for at in items for x in drawing.item_lines(at)], 0)[0]
        )[:height]
        if len(items) < drawing.item_count:
            shown[height - 1 :] = [self._remark(" … Enter shows all")]
            return shown, False
        return shown, not isinstance(drawing, PictureDrawing) or all(drawing.sketch.labels)

    def _grid(self, height: int) -> list[Line]:
        """Return the pattern above the class labels, or no lines if there are neither.

        If both do not fit, the pattern gives way.
        """
        lines, table, subject = list(self._pattern), self._table, self._subject
        room = height - len(lines) - bool(lines)
        grid = self._coloring and grid_of(subject.listing.family, subject.value)
        if self._coloring and grid:
            scene = self._scene(self._coloring)
            parts = table.pattern.parts(len(grid.slabs), is_ring=False) if table else None
            labels = LabelGrid(scene, grid, parts, self._width - 1)
            below = _in_distinct_hues(scene, lambda: labels.lines(room))
            if lines and len(below) > room:
                lines = [self._remark(" Y shows the whole pattern.")]
                below = _in_distinct_hues(scene, lambda: labels.lines(height - 1))
                return (lines + below)[:height]
            lines += [[]] * bool(lines) + below
        if table:
            words = paragraph(legend([table], PLAIN_NOTATION), self._look.muted, self._width - 1)
            lines += [[], *words] if len(lines) + len(words) < height else []
        if len(lines) > height:
            lines[height - 1 :] = [self._remark(f" … {'Y' if table else 'Enter'} shows all")]
        return lines

    def _pattern_lines(self) -> list[Line]:
        table, (_, value, _, colorings, _) = self._table, self._subject
        if not (table and colorings):
            return []
        k, length = repetition_letter(colorings), table.definition.length.at(value)
        equation, _ = table.scope(colorings.proved.parameter, k, PLAIN_NOTATION)
        count = table.pattern.parts(length, is_ring=False).repetitions
        rows = table_lines(table, k, self._width - 2)
        return [
            self._remark(f" The pattern for {equation}, {k} = {count:,}:"),
            *([Segment(self._host.displayable(f" {row}"), self._look.text)] for row in rows),
        ]

    def _remark(self, text: str) -> Line:
        return [Segment(self._host.displayable(text), self._look.muted)]


def _in_distinct_hues(scene: Scene, draw: Callable[[], list[Line]]) -> list[Line]:
    draw()  # This finds the classes that are in view, which must get different hues.
    scene.hues.resolve_clashes(scene.drawn_classes)
    return draw()
