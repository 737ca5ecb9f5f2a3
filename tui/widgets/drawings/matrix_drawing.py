"""The adjacency matrix with its vertices sorted by color class.

In that order, a dominated class shows as an unbroken run of cells in its dominator's row.
"""

from itertools import chain, groupby, repeat

import numpy as np
from rich.cells import cell_len
from rich.segment import Segment

from tui.widgets.lines import Line, padded
from tui.widgets.scene import Scene

_SHORT_NAME, _NARROW_CELL = 3, 2


class MatrixDrawing:
    """A `Drawing` with one matrix row per item, and as many columns near the cursor as fit."""

    per_item = item_height = 1

    def __init__(self, scene: Scene, width: int, height: int) -> None:
        self._scene, n = scene, scene.graph.n
        self._order, ranks = scene.matrix_order()
        self.item_count, self.cursor_item = n, int(ranks[scene.cursor])
        is_directed = scene.graph.is_directed
        self.title = "Matrix: rows point at columns" if is_directed else "Matrix"
        self.legend = ["██ a dominated class", "■ an arc" if is_directed else "■ an edge"]
        if scene.analysis and not np.array_equal(self._order, scene.analysis.by_class[0]):
            self.legend.insert(0, "m twice: sort by class")
        if scene.has_faults:
            self.legend.append("✗ a fault")
        if scene.pins:
            self.legend.append("◆ pinned")
        # A long name does not fit above a column, so both rows and columns are numbered.
        self._number_width = 0 if scene.name_width <= _SHORT_NAME else len(str(n))
        self._tag_width = len(f"C{scene.analysis.coloring.used[-1]}") if scene.analysis else 0
        self._cell = max(
            3, (self._number_width or scene.name_width) + 1, min(self._tag_width + 1, 4)
        )
        self._margin = self._number_width + scene.name_width + self._tag_width + 4
        self._title_width = self._number_width or scene.name_width
        self._class_rows, title_rows = 1, 1
        # If the columns do not all fit, narrow them, and if need be write their titles vertically.
        if (
            self._margin + n * self._cell > width
            and max(self._title_width, self._tag_width - 1) <= 2
        ):
            self._cell = 3
        if (
            self._margin + n * self._cell > width
            and height >= 10
            and self._title_width <= _SHORT_NAME
        ):
            self._cell, title_rows = _NARROW_CELL, self._title_width
            self._class_rows = max(self._tag_width - 1, 1)
        self.heading_height = self._class_rows + title_rows
        heads = scene.graph.out_neighbors(scene.cursor)
        middle = (
            scene.column if scene.is_in_matrix else int(heads[0]) if len(heads) else scene.cursor
        )
        count = max(1, min(n, (width - self._margin) // self._cell))
        left = max(0, min(int(ranks[middle]) - count // 2, n - count))
        self._places = range(left, left + count)
        self._columns = [int(self._order[place]) for place in self._places]
        colors = scene.analysis.coloring.colors if scene.analysis else None
        self._colors = [0] * count if colors is None else colors[self._columns].tolist()

    def spot_at(self, item: int, x: int) -> tuple[int, None, int | None]:
        at = min((x - self._margin) // self._cell, len(self._columns) - 1)
        return int(self._order[item]), None, self._columns[at] if at >= 0 else None

    def item_lines(self, item: int) -> list[Line]:
        return [[]]  # This is a placeholder: `finish` draws the visible rows.

    def finish(self, lines: list[Line], top: int) -> tuple[list[Line], int]:
        return [
            *self._heading(),
            *map(self._row, range(top, top + len(lines))),
        ], self.heading_height

    def _heading(self) -> list[Line]:
        """Return the lines above the matrix: the class labels, then the column titles."""
        scene, cell, look = self._scene, self._cell, self._scene.look
        classes = [[Segment(" " * self._margin, look.text)] for _ in range(self._class_rows)]
        for color, run in groupby(self._colors) if scene.analysis else ():
            width, style = cell * len(list(run)), scene.class_style(color, marking=False)
            label = next((each for each in (f"C{color}", str(color)) if len(each) < width), "")
            texts = [label.ljust(width - 1, "─")]
            if not label and cell == _NARROW_CELL:
                texts = list(str(color))
            for line, text in zip(classes[::-1], chain(texts[::-1], repeat("")), strict=False):
                line.append(
                    Segment(text.rjust(width) if cell == _NARROW_CELL else text.ljust(width), style)
                )
        titles = [
            str(place + 1) if self._number_width else scene.name(vertex)
            for place, vertex in zip(self._places, self._columns, strict=True)
        ]
        rows = [[title.center(3) for title in titles]]
        if cell == _NARROW_CELL:  # Write each title vertically, one character per line.
            rows = [
                [title.rjust(self._title_width)[at] for title in titles]
                for at in range(self._title_width)
            ]
        return [*classes, *map(self._titles, rows)]

    def _titles(self, texts: list[str]) -> Line:
        """Return one line of column titles, with "…" on each side where columns are hidden."""
        scene, look = self._scene, self._scene.look
        line = [Segment(("… " if self._places.start else "").rjust(self._margin), look.muted)]
        for text, vertex in zip(texts, self._columns, strict=True):
            is_here = scene.is_in_matrix and vertex == scene.column
            text = text if self._cell > _NARROW_CELL else text.rjust(3 - cell_len(text))
            line.append(Segment(padded(text, self._cell), look.accent if is_here else look.muted))
        return [*line, Segment("…" if self._places.stop < scene.graph.n else "", look.muted)]

    def _row(self, place: int) -> Line:
        """Return matrix row number `place`: the vertex's name, its class and its cells."""
        scene, look, tail = self._scene, self._scene.look, int(self._order[place])
        (name, style), mark = scene.name_and_style(tail), scene.mark(tail)
        is_marked = mark.dot_style is look.bad or tail in scene.pins
        line = [
            Segment(f"{place + 1:>{self._number_width}}" if self._number_width else "", look.muted),
            Segment(name, style),
            Segment(padded(name, scene.name_width + 2)[len(name) :], look.text),
            Segment(mark.tag.ljust(self._tag_width), mark.dot_style),
            Segment(f"{mark.dot:<2}" if is_marked else "  ", mark.dot_style),
        ]
        heads = set(scene.graph.out_neighbors(tail).tolist())
        dominated = scene.analysis.coloring.index.dominated_by(tail) if scene.analysis else []
        overhang = 0
        for head, color in zip(self._columns, self._colors, strict=True):
            text, style = "╲" if head == tail else "·", look.muted
            if head in heads and scene.is_improper(tail, head):
                text, style = scene.displayable("✗"), look.bad
            elif head in heads:
                text = "█" * self._cell if color in dominated else "■"
                style = scene.class_style(color, marking=False) if scene.analysis else look.text
            elif head == tail and color in dominated:
                text, style = "█" * self._cell, scene.class_style(color, marking=False)
            is_here = scene.is_in_matrix and (tail, head) == (scene.cursor, scene.column)
            if is_here:
                # Do not show a full block in the cursor's reverse video, where it would look empty.
                text, style = f"[{text[0]}]", look.accent if text[0] == "█" else look.cursor
            text = (text if len(text) > 1 else " " + text).ljust(self._cell)
            line.append(Segment(text[overhang:], style))
            # In a narrow matrix, the cursor's "]" takes a column of the next cell.
            overhang = len(text) - self._cell
        return line
