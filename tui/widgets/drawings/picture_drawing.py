"""The graph as a picture: edges in Braille dots, with vertices, names and arrowheads on top."""

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from mdc.graphs.shapes.shape import Shape
from tui.model.editing.picture_edits import PictureEditing
from tui.terminal.widths import with_fillers
from tui.widgets.drawings.labels import ScreenCell
from tui.widgets.drawings.sketch import Sketch, SketchInput, braille, sketch_of
from tui.widgets.lines import Line, elided
from tui.widgets.scene import Scene

_LONGEST_NAME = 14
_NEARBY = ((0, 0), (0, -1), (0, 1), (0, -2), (1, 0), (-1, 0), (1, -1), (-1, -1), (0, 2))
"""The (row, column) offsets at which to try writing an arc's change in χd, best first."""
_MAX_LEGIBLE_VERTICES, _MIN_CELLS_PER_VERTEX = 64, 20


def _sketch(
    picture: PictureEditing, width: int, height: int, tag_width: int = 0, prefers_tags: bool = False
) -> Sketch:
    """Return the geometry of `picture` for a panel of this size, with long names shortened."""
    graph = picture.graph
    labels = graph.labels(range(graph.n))
    subject = SketchInput(
        tuple(picture.places),
        picture.frames,
        tuple((near, far) for near, far in picture.edges),
        tuple(elided(with_fillers(label), _LONGEST_NAME) or '""' for label in labels),
        graph.is_directed,
        tag_width,
        prefers_tags,
    )
    return sketch_of(subject, width, max(height, 1))


def is_legible(graph: Shape, width: int, height: int) -> bool:
    """Return whether a picture of `graph` would be readable in a panel of this size."""
    is_small = graph.n <= min(_MAX_LEGIBLE_VERTICES, width * height // _MIN_CELLS_PER_VERTEX)
    if not is_small or len(graph.word) > 3 * graph.n:
        return False
    return _sketch(PictureEditing(graph), width, height).is_legible


class PictureDrawing:
    """The 2D picture of a graph: a cached `Sketch` of its geometry, with the colors, the cursor and
    any changes in χd from arc flips drawn on top.

    The picture always fits the panel, so each item of this `Drawing` is simply a screen row.
    """

    title = "Picture"
    per_item = item_height = 1
    heading_height = cursor_item = 0

    def __init__(self, scene: Scene, width: int, height: int) -> None:
        assert scene.picture
        self._scene, self.item_count, self.legend = scene, height, scene.legend
        offers_keys = scene.has_cursor and not scene.is_held
        if offers_keys and len(scene.picture.arcs_at(scene.cursor)) > 1:
            self.legend.insert(1, f", . next {'arc' if scene.graph.is_directed else 'edge'}")
        if offers_keys and not scene.preview:
            self.legend += "z move", "= lay out"
        height -= scene.spare_lines
        if scene.analysis:
            scene.picture.highest_class = scene.analysis.coloring.used[-1]
        tag_width = len(f" C{scene.picture.highest_class}")
        prefers_tags = scene.is_by_hand or not scene.has_cursor
        self.sketch = _sketch(scene.picture, width, height, tag_width, prefers_tags)
        self._overlay: dict[int, dict[int, Segment]] = {}
        """The text to draw over the sketch's dots, by row and then by column."""

    def spot_at(self, item: int, x: int) -> tuple[int, int | None, None]:
        """Return the vertex nearest to a click, and the arc that was clicked, if any.

        When an arc was clicked, the vertex is the nearer of its two ends.
        """
        sketch, graph = self.sketch, self._scene.graph
        arc = next((at for at, each in enumerate(sketch.strokes) if (item, x) in each.dots), None)
        if (item, x) in sketch.taken:
            arc = None
        distances = [abs(complex(2 * (row - item), column - x)) for row, column in sketch.vertices]
        among = range(graph.n) if arc is None else graph.edge(arc)
        return min(among, key=distances.__getitem__), arc, None

    def item_lines(self, item: int) -> list[Line]:
        return [[]]

    def finish(self, lines: list[Line], top: int) -> tuple[list[Line], int]:
        self._overlay = {}
        self._mark_arcs()
        self._mark_flip_changes()
        self._mark_vertices()
        return list(map(self._line, range(len(self.sketch.rows)))), 0

    def _put(self, cell: ScreenCell, text: str, style: Style) -> None:
        self._overlay.setdefault(cell[0], {})[cell[1]] = Segment(text, style)

    def _mark_arcs(self) -> None:
        """Draw the arrowheads, and highlight the cursor's arc and arcs whose ends share a color."""
        scene, look, sketch = self._scene, self._scene.look, self.sketch
        tails, heads = (ends.tolist() for ends in scene.graph.arcs)
        styles = [
            look.bad
            if scene.is_improper(*ends)
            else look.accent
            if arc in scene.arcs
            else look.text
            for arc, ends in enumerate(zip(tails, heads, strict=True))
        ]
        improper = [arc for arc, style in enumerate(styles) if style is look.bad]
        for arc in (*improper, *scene.arcs):
            stroke = sketch.strokes[arc]
            for cell, bits in (stroke.bold_dots if arc in scene.arcs else stroke.dots).items():
                if cell not in sketch.taken:
                    self._put(cell, braille(bits), styles[arc])
        for arc, stroke in enumerate(sketch.strokes):
            ahead, behind = stroke.heads[:: 1 if stroke.start == tails[arc] else -1]
            if behind and arc in improper and behind[0] not in sketch.taken:
                self._put(behind[0], "✗", look.bad)
            if ahead and scene.graph.is_directed:
                self._put(*ahead, styles[arc])

    def _mark_flip_changes(self) -> None:
        """Write how flipping each arc would change χd, about a third of the way along the arc."""
        scene, sketch = self._scene, self.sketch
        if not scene.preview:
            return
        tails, arcs = scene.graph.arcs[0].tolist(), range(len(sketch.strokes))
        heads = [
            each.heads[:: 1 if each.start == tail else -1]
            for each, tail in zip(sketch.strokes, tails, strict=True)
        ]
        beside_names = ((y, x + step) for y, x in sketch.taken for step in (-1, 0, 1))
        busy = {*beside_names, *(ahead[0] for ahead, _ in heads if ahead)}
        for (_, behind), (text, style) in zip(heads, scene.flip_changes(arcs), strict=True):
            if not (behind and (text := text.strip())):
                continue
            (row, column), width = behind[0], len(sketch.rows[0])
            for y, x in ((row + down, column + right) for down, right in _NEARBY):
                cells = [(y, x + at) for at in range(len(text))]
                if 0 <= x <= width - len(text) and busy.isdisjoint(cells):
                    # Keep a gap on each side, or "+1" next to "0" would read as "+10".
                    busy.update(cells, [(y, x - 1), (y, x + len(text))])
                    for cell, letter in zip(cells, text, strict=True):
                        self._put(cell, letter, style)
                    break

    def _mark_vertices(self) -> None:
        """Draw each vertex with its name and, if there is room, its class label."""
        scene, sketch = self._scene, self.sketch
        for vertex, (cell, label) in enumerate(zip(sketch.vertices, sketch.labels, strict=True)):
            mark, is_here = scene.mark(vertex), vertex == scene.cursor and scene.has_cursor
            self._put(
                cell, mark.dot, scene.look.cursor if is_here and not label else mark.dot_style
            )
            if not label:
                continue
            (row, column), name, tag_width = label
            tag = (f" {mark.tag}" if name else mark.tag)[:tag_width].rstrip()
            reserved = range(column, column + cell_len(name) + tag_width)
            # The label is left of its vertex, so align it to the right.
            if reserved.stop <= cell[1]:
                column += tag_width - len(tag)
            if not name:
                name, tag = tag, ""
            if is_here:
                column, name = self._in_brackets(row, column, name, len(tag), reserved)
            self._put((row, column), name, scene.look.cursor if is_here else mark.tag_style)
            if tag:
                self._put((row, column + cell_len(name)), tag, mark.dot_style)

    def _in_brackets(
        self, row: int, column: int, name: str, tag_width: int, reserved: range
    ) -> tuple[int, str]:
        """Return the start column and text of `[name]`, which marks the vertex at the cursor.

        The name is returned as it is if brackets would cover a vertex, a name or an arrowhead.
        `reserved` holds the columns set aside for the name and the class label after it.
        """
        length, marks = cell_len(name) + 2 + tag_width, self._overlay.get(row, {})
        for start in (column - 1, column, column - 2):
            added = set(range(start, start + length)).difference(reserved)
            is_free = all(
                (row, x) not in self.sketch.taken
                and (x not in marks or "⠁" <= marks[x].text <= "⣿")
                for x in added
            )
            if is_free and 0 <= start <= len(self.sketch.rows[0]) - length:
                return start, f"[{name}]"
        return column, name

    def _line(self, row: int) -> Line:
        """Return one row of the picture: the sketch's dots with the overlay drawn over them."""
        dots, muted = self.sketch.rows[row], self._scene.look.muted
        line, column = [], 0
        for start, segment in sorted(self._overlay.get(row, {}).items()):
            if start > column:
                line.append(Segment(dots[column:start], muted))
            if start >= column:
                line.append(segment)
                column = start + cell_len(segment.text)
        return [*line, Segment(dots[column:], muted)]
