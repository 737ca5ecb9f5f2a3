"""The editor's panels: their base class, the drawing, "Dominated classes" and "Color classes"."""

from bisect import bisect_left
from collections.abc import Sequence

from rich.segment import Segment
from textual.content import Content
from textual.message import Message

from mdc.graphs.shapes.shape import Shape
from tui.model.shape_support import DrawingKind
from tui.widgets.drawings import DRAWINGS, Drawing
from tui.widgets.lines import Line, padded, wrap
from tui.widgets.panels.panel import Panel
from tui.widgets.scene import Scene

_MAX_CLASSES_PER_VERTEX = 4
_LINES_PER_CLASS = 2


class VertexClicked(Message):
    """A click on a vertex of `graph`, with the arc or the matrix column that it hit, if any."""

    def __init__(
        self, graph: Shape, vertex: int, extra_arc: int | None = None, column: int | None = None
    ) -> None:
        super().__init__()
        self.graph, self.vertex, self.extra_arc, self.column = graph, vertex, extra_arc, column


class ScenePanel(Panel):
    """A panel that shows the graph or its coloring, and records which color classes are visible.

    Subclasses implement `scene_lines` in place of `item_lines`.
    """

    def __init__(self, scene: Scene, title: str, *, id: str | None = None) -> None:
        super().__init__(id=id)
        self.scene = scene
        self.border_title = title
        self.followed = self.focal_item()
        self._classes_by_item: dict[int, set[int]] = {}
        self.shown_classes: set[int] = set()

    def scene_lines(self, item: int, width: int) -> list[Line]:
        raise NotImplementedError

    def item_lines(self, item: int, width: int) -> list[Line]:
        self.scene.drawn_classes = self._classes_by_item[item] = set()
        lines = self.scene_lines(item, width)
        self.scene.drawn_classes = (
            self.shown_classes
        )  # Classes drawn after this, by `decorate`, count as visible.
        return lines

    def draw(self, width: int, height: int) -> list[Line]:
        self._classes_by_item, self.shown_classes = {}, set()
        lines = super().draw(width, height)
        self.shown_classes.update(*(self._classes_by_item[item] for item in self.items_in_view))
        return lines

    def on_resize(self) -> None:
        # Redraw, since other classes are now visible and may need different screen colors.
        self.host.inputs.wake()

    def scroll_items(self, step: int) -> None:
        super().scroll_items(step)
        self.host.inputs.wake()

    def focal_item(self) -> int | None:
        """Return the item to scroll to when the cursor, graph or coloring changes, or None."""
        return self.scene.cursor

    def on_focus(self) -> None:
        self.repaint()  # Some panels show more detail while they have the focus.

    def on_blur(self) -> None:
        self.repaint()

    @property
    def is_focused(self) -> bool:
        """Whether this panel has the focus. Unlike `has_focus`, it is updated without delay."""
        return self.screen.focused is self

    def show(self, scene: Scene) -> None:
        before, self.scene = self.scene, scene
        spots = [(each.cursor, each.extra_arc, each.is_in_matrix) for each in (before, scene)]
        moved = spots[0] != spots[1] or before.graph is not scene.graph
        if moved or before.analysis is not scene.analysis:
            self.followed = self.focal_item()
        self.repaint()


class GraphPanel(ScenePanel, can_focus=True):
    """The panel that draws the graph, as rows, an outline, a picture or a matrix."""

    _lines_above = 0
    shows_matrix = False
    _labels = "", ""

    def drawing(self, scene: Scene) -> Drawing:
        width, height = self.size
        drawing_kind = DrawingKind.MATRIX if self.shows_matrix else scene.drawing_kind
        return DRAWINGS[drawing_kind](scene, max(width - 1, 1), height)

    def label_border(self) -> None:
        """Put the drawing's title on the top border, and as much of its legend as fits below."""
        drawing = self.drawing(self.scene)
        legend = [
            self.displayable(each) if "✗" in each or "χ" in each else each
            for each in drawing.legend
        ]
        while len(legend) > 1 and len("  ".join(legend)) > self.size.width - 4:
            legend.pop()
        if (labels := (drawing.title, "  ".join(legend))) != self._labels:
            self._labels = labels
            self.border_title, self.border_subtitle = map(Content, labels)

    def item_count(self, width: int) -> int:
        self._drawing = self.drawing(self.scene)
        self.heading_height = self._drawing.heading_height
        return self._drawing.item_count

    def item_to_follow(self) -> int | None:
        return None if self.followed is None else self._drawing.cursor_item

    def scene_lines(self, item: int, width: int) -> list[Line]:
        return self._drawing.item_lines(item)

    def decorate(self, lines: list[Line], width: int, height: int) -> list[Line]:
        lines, self._lines_above = self._drawing.finish(lines, self.top)
        return lines

    def item_at(self, y: int) -> int | None:
        return super().item_at(y - self._lines_above)

    def clicked(self, item: int, x: int) -> None:
        self.post_message(VertexClicked(self.scene.graph, *self._drawing.spot_at(item, x)))


class _ColoringPanel(ScenePanel, can_focus=True):
    def decorate(self, lines: list[Line], width: int, height: int) -> list[Line]:
        return lines or [[Segment(" Not colored yet", self.look.muted)]]

    def member_segments(self, color: int, width: int) -> list[Segment]:
        """Return a class's members as "{a, b, …}", abridged to `width` and split for wrapping."""
        assert self.scene.analysis is not None
        text = self.displayable(self.scene.analysis.coloring.index.as_set(color, width))
        style = self.scene.class_style(color, marking=False)
        return [Segment(piece, style) for piece in text.replace(", ", ", \0").split("\0")]


class DominatedPanel(_ColoringPanel):
    """The panel that lists each vertex with its own class and the classes that it dominates."""

    def item_count(self, width: int) -> int:
        return self.scene.graph.n if self.scene.analysis else 0

    def scene_lines(self, item: int, width: int) -> list[Line]:
        scene, look = self.scene, self.look
        assert scene.analysis is not None
        coloring, here = scene.analysis.coloring, item == scene.cursor
        own = int(coloring.colors[item])
        tag_width = len(f"C{coloring.used[-1]}")
        pieces = [
            Segment("▸" if here else " ", look.accent),
            Segment(padded(scene.name(item), scene.name_width), look.cursor if here else look.text),
            Segment(f" {f'C{own}':<{tag_width}}  ", scene.class_style(own, marking=False)),
        ]
        indent = scene.name_width + tag_width + 4
        indent = indent if width - indent >= scene.name_width + tag_width + 5 else 3
        colors = coloring.index.dominated_by(item)
        if not colors and not scene.graph.rule.demand:
            pieces.append(Segment("none", look.muted))
        elif not colors and len(scene.graph.neighborhood(item)):
            pieces.append(Segment(self.displayable("✗ none"), look.bad))
        elif not colors:
            pieces.append(
                Segment(f"none ({'sink' if scene.graph.is_directed else 'isolated'})", look.muted)
            )
        for color in colors[:_MAX_CLASSES_PER_VERTEX]:
            first, *rest = self.member_segments(color, 2 * (width - indent) - tag_width - 8)
            pieces += Segment(f"C{color} = {first.text}", first.style), *rest
            pieces[-1] = Segment(pieces[-1].text + " ", first.style)
        if (hidden := len(colors) - _MAX_CLASSES_PER_VERTEX) > 0:
            pieces.append(Segment(f"and {hidden:,} more", look.muted))
        return wrap(pieces, width, Segment(" " * indent, look.text))

    def clicked(self, item: int, x: int) -> None:
        self.post_message(VertexClicked(self.scene.graph, item))


class ClassesPanel(_ColoringPanel):
    """The panel that lists each color class with its members. It shows more while focused."""

    def focal_item(self) -> int | None:
        scene = self.scene
        if scene.analysis is None:
            return None
        coloring = scene.analysis.coloring
        color = scene.dominated[-1] if scene.dominated else int(coloring.colors[scene.cursor])
        # Do not scroll to a class that no vertex is meant to dominate, such as that of the sources.
        # Many vertices are in it, so the list would jump back to its top at every other step.
        is_skipped = color in coloring.common and scene.cursor and not scene.dominated
        return None if is_skipped else bisect_left(coloring.used, color)

    def item_count(self, width: int) -> int:
        return self.scene.analysis.coloring.color_count if self.scene.analysis else 0

    def scene_lines(self, item: int, width: int) -> list[Line]:
        scene, look = self.scene, self.look
        assert scene.analysis is not None
        used = scene.analysis.coloring.used
        item = used[item]
        label, indent = f"C{item}", len(f"C{used[-1]}") + 2
        tag = "" if scene.is_introducing else self.displayable(scene.analysis.commentary.tag(item))
        room = (width - indent) * (self.size.height if self.is_focused else _LINES_PER_CLASS)
        room -= len(tag) + 2 + room // 5  # Allow for the space that wrapping wastes.
        pieces = [
            Segment(
                "◉" if item in scene.dominated else " ", scene.class_style(item, marking=False)
            ),
            Segment(label, scene.class_style(item)),
            Segment(" " * (indent - 1 - len(label)), look.text),
            *self.member_segments(item, room),
            Segment("  ", look.text),
            Segment(tag, look.muted),
        ]
        return wrap(pieces, width, Segment(" " * indent, look.text))

    def clicked(self, item: int, x: int) -> None:
        assert self.scene.analysis is not None
        coloring = self.scene.analysis.coloring
        self.post_message(
            VertexClicked(self.scene.graph, coloring.index.first(coloring.used[item]))
        )


def show_scene(scene: Scene, panels: Sequence[ScenePanel]) -> None:
    """Show `scene` in all `panels`, giving the visible classes distinct screen colors if possible.

    The visible classes are known only after drawing, so the panels are redrawn if a color changes.
    """
    scene.hues.start_from(panels[0].scene.hues)
    for panel in panels:
        panel.show(scene)
    shown = set[int]().union(*(panel.shown_classes for panel in panels if panel.size.area))
    if scene.hues.resolve_clashes(shown, is_steady=scene.browser is not None):
        for panel in panels:
            panel.repaint()
