"""A path or cycle drawn from left to right, and wrapped into rows."""

from rich.segment import Segment

from tui.widgets.lines import Line, padded
from tui.widgets.scene import Scene

_TIGHT_CELL, _CELL, _ROOMY_CELL = 6, 8, 20


class RowDrawing:
    """A path or cycle drawn from left to right, with one row of vertices per item.

    A row has lines for the names, the arrows, the class labels, and the brackets that mark chains
    (see `mdc.explanations.chains`). A cycle ends with its closing arc and a hollow copy of its
    first vertex.
    """

    title, heading_height = "Orientation", 0

    def __init__(self, scene: Scene, width: int, height: int) -> None:
        self._scene, self._height = scene, height
        self._cells = len(scene.graph.word) + 1
        stub = max(scene.name_width + 2, scene.tag_width + 1)
        self._cell = min(max(_CELL, scene.name_width + 3, scene.tag_width + 5), max(width, 4))
        # The last vertex has no arc to its right, so a short graph may fit one row after all.
        spread = (width - stub - 1) // max(self._cells - 1, 1)
        tightest = max(_TIGHT_CELL, scene.name_width + 3, scene.tag_width + 4)
        if spread >= min(self._cell, tightest):
            self._cell = min(spread, max(self._cell, _ROOMY_CELL))
            self.per_item, used = self._cells, (self._cells - 1) * self._cell + stub
        else:
            self.per_item = max(1, width // self._cell)
            used = self.per_item * self._cell
        self._margin = max(0, (width - used) // 2)
        self.item_count = -(-self._cells // self.per_item)
        self.cursor_item = scene.cursor // self.per_item
        self.legend = scene.legend
        if scene.shows_chains:
            self.legend.append("└┄┘ a chain")
        # Put a blank line between rows if there is height to spare.
        self.item_height = 5 if height >= 5 * self.item_count or height > 20 else 4

    def spot_at(self, item: int, x: int) -> tuple[int, None, None]:
        column = max(0, min((x - self._margin) // self._cell, self.per_item - 1))
        cell = item * self.per_item + column
        return min(cell, self._cells - 1) % self._scene.graph.n, None, None

    def item_lines(self, item: int) -> list[Line]:
        scene, cell, graph = self._scene, self._cell, self._scene.graph
        look = scene.look
        cells = range(item * self.per_item, min((item + 1) * self.per_item, self._cells))
        notes = scene.flip_changes(range(cells.start, min(cells.stop, len(graph.word))))
        names, arrows, tags, under = lines = [[self._blank(self._margin)] for _ in range(4)]
        for vertex in cells:
            if vertex == graph.n:
                names.append(Segment(f"({scene.name(0)})", look.muted))
                arrows.append(Segment(" ○", scene.mark(0).dot_style))
                tags.append(Segment(" " + scene.mark(0).tag, scene.mark(0).dot_style))
                break
            name, name_style = scene.name_and_style(vertex)
            mark = scene.mark(vertex)
            names += Segment(name, name_style), Segment(padded(name, cell)[len(name) :], look.text)
            arrows.append(Segment(f" {mark.dot} ", mark.dot_style))
            tags += self._blank(1), Segment(mark.tag, mark.tag_style)
            if vertex < len(graph.word):
                arrows.append(self._arrow(vertex))
                note, note_style = notes[vertex - cells.start]
                gap = max(min((cell + 3) // 2 - 1, cell - 3) - len(mark.tag), 1)
                tags.append(Segment((" " * gap + note).ljust(cell - 1 - len(mark.tag)), note_style))
            text, style = scene.underline(vertex, cell)
            under.append(Segment(text.ljust(cell), style))
        return [*lines, []][: self.item_height]

    def _blank(self, width: int) -> Segment:
        return Segment(" " * width, self._scene.look.text)

    def _arrow(self, arc: int) -> Segment:
        scene = self._scene
        held, closing = arc in scene.arcs, arc == scene.graph.n - 1
        is_improper = scene.is_improper(arc, (arc + 1) % scene.graph.n)
        shaft = "╌" if closing else "─"
        return scene.arrow(
            self._cell - 3,
            shaft,
            is_forward=scene.graph.word[arc] == ">",
            held=held,
            is_improper=is_improper,
        )

    def finish(self, lines: list[Line], top: int) -> tuple[list[Line], int]:
        """Center the rows vertically. Return the lines, and how many blank ones were put above."""
        above = max(0, (self._height - len(lines) + 1) // 2) if top == 0 else 0
        return [*([] for _ in range(above)), *lines][: self._height], above
