"""The scene: a snapshot of the editor and its coloring, from which the panels draw one frame.

A "tag" is the label of a color class, such as C2.
"""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from mdc.graphs.shapes.shape import Shape
from tui.model.editing.editor import Editor
from tui.model.shape_support import DrawingKind
from tui.model.solving.analysis import Analysis, matrix_order
from tui.widgets.lines import elided
from tui.widgets.look import Look
from tui.widgets.screen_hues import Hues

if TYPE_CHECKING:
    from tui.model.solving.browsing import Browser
    from tui.model.solving.previews import RowPreview, SolvingPreview


class Mark(NamedTuple):
    """How a vertex is drawn: its symbol, such as ●, and its class label, each with a style."""

    dot: str
    dot_style: Style
    tag: str
    tag_style: Style


class Scene:
    """The graph, cursor and coloring for one frame, with helpers to style vertices and arcs."""

    longest_name = 14
    browser: "Browser | None" = None
    """The other best colorings of the graph, once the user has asked for them."""
    is_in_matrix = False
    is_introducing = False
    """Whether to define the coloring, and leave out the terms that explain it, such as "chain"."""
    is_held = False
    """Whether the user holds the vertex at the cursor, to move it in the picture."""
    spare_lines = 0
    """The number of lines that the 2D picture leaves unused, so that it does not move when the
    message area below it grows.
    """

    def __init__(
        self,
        editor: Editor,
        analysis: Analysis | None,
        look: Look,
        displayable: Callable[[str], str],
        *,
        preview: "RowPreview | SolvingPreview | None" = None,
        has_cursor: bool = True,
    ) -> None:
        self.graph: Shape = editor.graph
        self.support, self.picture = editor.support, editor.picture
        self.drawing_kind = DrawingKind.PICTURE if self.picture else self.support.drawing_kind
        self.is_by_hand = editor.is_by_hand
        self.cursor, self.arcs = editor.cursor, editor.selected_arcs if has_cursor else range(0)
        self.has_cursor = has_cursor
        self.extra_arc, self.column = editor.extra_arc, editor.column_vertex
        self.selection = editor.selection if editor.anchor is not None else range(0)
        self.analysis = analysis
        """The coloring and its explanation, or None while the current graph has no coloring yet."""
        self.matrix_order = partial(matrix_order, self.graph, editor.frozen_order, analysis)
        self.look, self.displayable = look, displayable
        self.preview = preview
        self.pins = editor.pins
        # The solver's first coloring decides the hues, so that a step or a pin does not shift them.
        is_ours = analysis and not analysis.judgement
        self.hues = Hues(
            len(look.hues), analysis.minimum.solution.common if analysis and is_ours else ()
        )
        self.drawn_classes: set[int] = set()
        """The color classes drawn so far, as recorded by `class_style`. A panel puts its own set
        here to learn which classes it draws.
        """
        self.dominated = (
            analysis.coloring.index.dominated_by(self.cursor) if analysis and has_cursor else []
        )
        """The classes that the vertex at the cursor dominates."""
        self._dominated = set(self.dominated)

    @cached_property
    def name_width(self) -> int:
        """The width of a vertex name, in cells.

        For speed, only the first 200 and last 50 names are measured. A longer one is shortened.
        """
        n = self.graph.n
        ends = [n - 1] if self.graph.names is None else {*range(n)[:200], *range(n)[-50:]}
        return min(
            self.longest_name,
            max(cell_len(self.displayable(self.graph.label(each))) for each in ends),
        )

    @cached_property
    def tag_width(self) -> int:
        return 1 + len(str(self.graph.n - 1))

    def name(self, vertex: int) -> str:
        """Return the vertex's name as it is displayed, shortened to `name_width`."""
        return elided(self.displayable(self.graph.label(vertex)), self.name_width)

    def name_and_style(self, vertex: int) -> tuple[str, Style]:
        """Return the vertex's name and style: "[name]" at the cursor, and " name " elsewhere."""
        if vertex == self.cursor and self.has_cursor:
            return f"[{self.name(vertex)}]", self.look.cursor
        style = self.look.selected if vertex in self.selection else self.look.text
        return f" {self.name(vertex)} ", style

    def class_style(self, color: int, *, marking: bool = True) -> Style:
        """Return the style of a color class, and record that the class was drawn.

        With `marking`, a class that the vertex at the cursor dominates is in reverse video.
        """
        self.drawn_classes.add(color)
        styles = self.look.marked_hues if marking and color in self._dominated else self.look.hues
        return styles[self.hues[color]]

    def mark(self, vertex: int) -> Mark:
        """Return the symbol and class label of a vertex.

        The symbol is ✗ if the coloring or the pins fail at this vertex, ◆ if it is pinned, ○ if
        there is no coloring yet, ◉ if the cursor's vertex dominates its class, and ● otherwise.
        """
        pin = "◆" if vertex in self.pins else ""
        if self.analysis is None:
            return Mark(pin or "○", self.look.muted, "", self.look.muted)
        color = int(self.analysis.coloring.colors[vertex])
        judgement, conflict = self.analysis.judgement, self.analysis.conflict
        if (judgement and judgement.fails_at(vertex)) or (conflict and vertex in conflict.vertices):
            return Mark(self.displayable("✗"), self.look.bad, f"C{color}", self.class_style(color))
        dot = pin or ("◉" if color in self._dominated else "●")
        return Mark(
            dot, self.class_style(color, marking=False), f"C{color}", self.class_style(color)
        )

    def is_improper(self, one: int, other: int) -> bool:
        """Return whether both vertices have the same color in the user's or file's coloring."""
        colors = self.analysis.colors if self.analysis and self.analysis.judgement else None
        return colors is not None and bool(colors[one] == colors[other])

    def arrow(
        self, width: int, shaft: str, *, is_forward: bool, held: bool, is_improper: bool
    ) -> Segment:
        """Return an arc or edge as a horizontal line of `width` cells.

        `is_improper` means that its ends share a color, and adds a ✗. `held` means that it is at
        the cursor or selected: an arc is then drawn as a row of arrowheads, and an edge as `═`.
        """
        head, look = "▶" if is_forward else "◀", self.look
        if not self.graph.is_directed:
            head = "═" if held else shaft
        cells = [head if held else shaft] * (width - 1) + [head]
        if is_improper:
            cells[(width - 1) // 2] = self.displayable("✗")
        style = look.bad if is_improper else look.accent if held else look.text
        return Segment("".join(cells if is_forward else cells[::-1]), style)

    @property
    def has_faults(self) -> bool:
        return bool(self.analysis and (self.analysis.conflict or not self.analysis.verdict))

    @property
    def shows_chains(self) -> bool:
        analysis = None if self.is_introducing else self.analysis
        return bool(analysis and not analysis.judgement and analysis.explanation.chains)

    @property
    def legend(self) -> list[str]:
        """Short explanations of the symbols now shown at the vertices and arcs."""
        if self.preview:
            return ["+1: χd's change on a flip", "D: next arc with -1"]
        faults = ["✗ a fault"] if self.has_faults else []
        marks = faults + ["◆ pinned"] * bool(self.pins)
        return [*marks, "◉ dominated by the cursor"] if self.has_cursor else marks

    def flip_changes(self, arcs: Sequence[int]) -> list[tuple[str, Style]]:
        """Return the text and style that show how flipping each arc would change χd, such as "+1".
        The texts are empty while this preview is off.
        """
        if not self.preview:
            return [("", self.look.text)] * len(arcs)
        styles = {-1: self.look.good, 0: self.look.muted, 1: self.look.text}
        return [
            (f" {change}", self.look.muted)
            if isinstance(change, str)
            else (f"{change:+}" if change else " 0", styles[(change > 0) - (change < 0)])
            for change in self.preview.changes(arcs)
        ]

    def underline(self, vertex: int, width: int) -> tuple[str, Style]:
        """Return the text and style to draw under a vertex of a path or cycle and its arc.

        This is a piece of the bracket that marks a *chain*, or empty outside one. A chain is a run
        of vertices in which one source points at each consecutive pair. Its vertices are neither
        sources nor forced to be alone in their class.
        """
        chains = self.shows_chains and self.analysis and self.analysis.explanation.chains
        if not chains or (chain := chains.spanning(vertex)) is None:
            return "", self.look.muted
        offset, (first, last) = chains.offset(chain, vertex), chain[:2]
        starts, ends = (vertex == end and not chains.closed for end in (first, last))
        if ends:
            text = " └┘" if starts else "┄┘"
        else:
            text = (" └" if starts else "┄┄" if offset % 2 else "┄┴").ljust(width, "┄")
        return text, self.look.muted
