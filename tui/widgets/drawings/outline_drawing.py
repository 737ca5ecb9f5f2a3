"""A graph drawn as an indented tree, with one line per root and one per arc.

"Guides" are the vertical lines that connect a vertex to its later siblings.
"""

from rich.segment import Segment
from rich.style import Style

from tui.widgets.lines import Line, shortened, width_of
from tui.widgets.scene import Scene

_MAX_ANCESTOR_STEPS = 100
"""The most ancestors to visit to find which vertical tree lines pass a line of the outline. Without
a limit, the time to draw would grow with the depth of the tree.
"""


class OutlineDrawing:
    """A `Drawing` with one outline line per item.

    A deep outline scrolls sideways to show as many levels around the cursor as fit. A vertex
    outside those levels is drawn after the name of its parent instead of being indented.
    """

    title = "Outline"
    per_item = item_height = 1
    heading_height = 0

    def __init__(self, scene: Scene, width: int, height: int) -> None:
        self._scene, self._outline = scene, scene.support.editing.outline(scene.graph)
        self._width = width = width - (3 if scene.preview else 0)
        self._indent = 5 if width >= 56 else 4
        self._levels = max(1, (width - scene.name_width - scene.tag_width - 5) // self._indent)
        self.item_count = len(self._outline.arcs)
        self.cursor_item = self._outline.line_at(scene.cursor, scene.extra_arc)
        self.legend = scene.legend
        if self.item_count > scene.graph.n:
            self.legend.append("(x) a repeated vertex")

    def spot_at(self, item: int, x: int) -> tuple[int, int | None, None]:
        return *self._outline.spot_at(item), None

    def item_lines(self, item: int) -> list[Line]:
        return [[]]  # The indentation depends on all the visible lines, so `finish` draws them.

    def finish(self, lines: list[Line], top: int) -> tuple[list[Line], int]:
        scene, shown = self._scene, range(top, top + len(lines))
        depths = self._outline.depths[shown.start : shown.stop].tolist()
        base = max(0, min(min(depths) - 1, max(depths) - self._levels))
        if self.cursor_item in shown:
            base = max(base, depths[self.cursor_item - top] - self._levels)
        lines = [self._line(line, depth - base) for line, depth in zip(shown, depths, strict=True)]
        if scene.preview:
            arcs = self._outline.arcs[shown.start : shown.stop].tolist()
            notes = iter(scene.flip_changes([arc for arc in arcs if arc >= 0]))
            for line, arc in zip(lines, arcs, strict=True):
                text, style = next(notes) if arc >= 0 else ("", scene.look.text)
                line.insert(0, Segment(text.rjust(3), style))
        return lines, 0

    def _line(self, line: int, level: int) -> Line:
        """Return outline line number `line`, indented by `level` levels if that many fit."""
        scene, look, outline = self._scene, self._scene.look, self._outline
        vertex, arc = int(outline.vertices[line]), int(outline.arcs[line])
        mark = scene.mark(vertex)
        ending = [
            Segment(" " + mark.dot, mark.dot_style),
            Segment(*self._name(line, vertex)),
            Segment(" ", look.text),
            Segment(mark.tag, mark.tag_style),
        ]
        if arc < 0:
            return ending
        parent = int(outline.vertices[outline.parents[line]])
        arrow = scene.arrow(
            self._indent - 2,
            "╌" if outline.is_extra[line] else "─",
            is_forward=scene.graph.ends_of(arc)[1] == vertex,
            held=arc in scene.arcs,
            is_improper=scene.is_improper(vertex, parent),
        )
        if 0 < level <= self._levels:
            guides = " " + self._guides(line, level - 1) + "├└"[bool(outline.is_last[line])]
        else:
            room = self._width - width_of([arrow, *ending]) - 1
            guides = shortened(f"┄ {scene.name(parent)} ", max(room, 1))
            if level > 0:
                shown = self._guides_far_above(line, level - self._levels)
                guides = (" " + shown).ljust(room)[: max(room - len(guides), 0)] + guides
        return [Segment(guides, look.muted), arrow, *ending]

    def _name(self, line: int, vertex: int) -> tuple[str, Style]:
        """Return the text and style of the name on `line`. If the vertex has its own line
        elsewhere, the name is in parentheses.
        """
        scene = self._scene
        if self._outline.is_extra[line]:
            return (
                f"({scene.name(vertex)})",
                scene.look.cursor if line == self.cursor_item else scene.look.muted,
            )
        text, style = scene.name_and_style(vertex)
        return (
            text,
            scene.look.accent if style is scene.look.cursor and line != self.cursor_item else style,
        )

    def _guides_far_above(self, line: int, steps: int) -> str:
        """Return the vertical tree lines to draw at the left of a line that is too deep to indent.

        It is `steps` levels below the deepest visible level. Return "" if `steps` is too large.
        """
        if steps > _MAX_ANCESTOR_STEPS:
            return ""
        for _ in range(steps):
            line = int(self._outline.parents[line])
        return self._guides(line, self._levels - 1)

    def _guides(self, line: int, count: int) -> str:
        """Return the indentation of `line` for its nearest `count` ancestors, with a `│` for each
        ancestor that has a later sibling.
        """
        guides = ""
        for _ in range(count):
            line = int(self._outline.parents[line])
            guides = "│ "[bool(self._outline.is_last[line])].ljust(self._indent) + guides
        return guides
