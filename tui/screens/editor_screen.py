"""The main screen: the drawing of the graph, and three side panels about its coloring."""

from collections.abc import Awaitable, Callable, Sequence
from functools import partial

from rich.segment import Segment
from textual.containers import Container
from textual.widget import Widget

from mdc.basics.errors import InputError
from mdc.explanations.judgement import Judgement
from tui.model.command import Command
from tui.model.session import Session
from tui.model.shape_support import DrawingKind
from tui.model.solving.analysis import freeze_matrix_order
from tui.screens.full_screen import FullScreen
from tui.terminal.inputs import Key, Paste
from tui.widgets import status
from tui.widgets.bars import NARROW
from tui.widgets.drawings import Drawing
from tui.widgets.glossary import definition, glossary_lines, introduction
from tui.widgets.lines import Line, paragraph
from tui.widgets.look import Tone
from tui.widgets.panels.prose import Prose
from tui.widgets.panels.scene_panels import (
    ClassesPanel,
    DominatedPanel,
    GraphPanel,
    ScenePanel,
    show_scene,
)
from tui.widgets.panels.why_panel import WhyPanel
from tui.widgets.scene import Scene

_WIDE, _ROOMY = 130, 160
"""The least window widths, in columns, for two layouts. At `_WIDE` the drawing gets more of the
width, and at `_ROOMY` a second drawing and the glossary can be shown.
"""
_MAX_BROWSED_UNASKED = 20_000
"""The most vertices for which the focus on "Why" is enough to look at all minimum colorings."""


class EditorScreen(FullScreen):
    def __init__(
        self,
        session: Session,
        commands: Sequence[Command["EditorScreen"]],
        paste: Callable[["EditorScreen", str], Awaitable[None]],
    ) -> None:
        super().__init__(session, commands)
        self._paste, self._glossary_rule = paste, session.editor.graph.rule
        self._layout_classes: dict[str, bool] = {}

    def body(self) -> Widget:
        scene = self._scene()
        self.graph_panel = GraphPanel(scene, "Orientation", id="graph")
        self._panels: list[ScenePanel] = [
            self.graph_panel,
            DominatedPanel(scene, "Dominated classes", id="dominated").add_class("-current"),
            WhyPanel(scene, "Why", id="why"),
            ClassesPanel(scene, "Color classes", id="classes"),
        ]
        # A large window also shows the glossary, and whichever of the matrix and the drawing is not
        # in the main panel.
        self._other_drawing = GraphPanel(scene, "", id="other")
        self._other_drawing.can_focus = False
        self._glossary = Prose(self._glossary_lines, id="words")
        self._glossary.border_title = "Glossary"
        return Container(*self._panels, self._other_drawing, self._glossary, id="panels")

    def _glossary_lines(self, width: int) -> list[Line]:
        look = self.host.look
        entries = (
            [Segment(" ", look.text), *line]
            for line in glossary_lines(self.host, self.editor.graph.rule, width - 1)
        )
        return [
            *paragraph(self.host.displayable(definition(self.editor.graph.rule)), look.text, width),
            *entries,
        ]

    def opened(self) -> None:
        self.set_focus(self.graph_panel)
        self.session.autosave()
        self.reopen_dialog()
        self.session.analyzer.on_search_end = partial(self.host.call_soon, self.host.inputs.wake)

    async def handle_input(self, typed: Key | Paste) -> None:
        """Handle a key, and tell the user if the edit that it made discarded their coloring."""
        self.decide_picture()
        self._update_matrix_order()
        editor, known = self.editor, self.session.analyzer.cached(self.editor.page)
        had_own, graph, edits = known and known.judgement, editor.graph, editor.edit_count
        await super().handle_input(typed)
        is_edited = editor.edit_count > edits and editor.graph is not graph
        if had_own and is_edited and editor.colors is None and not self.message:
            self.tell("the edited graph was recolored; u brings back the previous coloring")

    def after_change(self) -> None:
        self.session.is_introducing = False
        super().after_change()

    def keeps_alt(self, key: Key) -> bool:
        """Keep Alt with a key that edits, so that it does nothing, unless there is a selection or a
        mode that the user would have pressed Esc to leave.
        """
        editor, command = self.editor, self.command_for(key)
        is_in_mode = editor.is_by_hand or self.session.shows_matrix or self.focused_side_panel
        return bool(command and command.edits and editor.anchor is None and not is_in_mode)

    async def handle_unbound(self, typed: Key | Paste) -> None:
        if self.session.holds_vertex:
            raise InputError("that does nothing while a vertex is held; Enter or Esc lets go")
        if isinstance(typed, Paste):
            await self._paste(self, typed.text)
        await super().handle_unbound(typed)

    def _scene(self) -> Scene:
        """Return the state to draw in this frame. Start or stop computing how arc flips would
        change χd, according to whether that preview is shown.
        """
        session, host = self.session, self.host
        self.decide_picture()
        self._update_matrix_order()
        is_asked = isinstance(self.focused, WhyPanel) and not self.editor.is_by_hand
        if is_asked and self.editor.graph.n <= _MAX_BROWSED_UNASKED:
            session.analyzer.browse(self.editor.page)
        analysis = session.analysis
        preview = None
        is_wanted = session.shows_preview and not session.shows_matrix
        if is_wanted and analysis and analysis.is_proved and analysis.graph.is_directed:
            preview = session.analyzer.preview(analysis)
        else:
            session.analyzer.drop_preview()
        scene = Scene(self.editor, analysis, host.look, host.displayable, preview=preview)
        scene.is_in_matrix, scene.is_held = session.shows_matrix, session.holds_vertex
        scene.spare_lines, scene.is_introducing = self._spare_lines, session.is_introducing
        scene.browser = session.analyzer.browser
        return scene

    @property
    def _spare_lines(self) -> int:
        return max(2 - self.notice.line_count, 0) if self.app.size.height >= 24 else 0

    def _update_matrix_order(self) -> None:
        """Keep the matrix's row order fixed while it is shown, and forget the order otherwise."""
        if self.session.shows_matrix:
            freeze_matrix_order(self.editor, self.session.analysis)
        else:
            self.editor.frozen_order = None

    def decide_picture(self) -> None:
        """Decide whether the graph is shown as a picture: by the user's choice, or else by whether
        it would be legible.

        Legibility is judged only once per graph, so that an edit or a resize never switches views.
        """
        editor, choice = self.editor, self.session.picture_choice
        if choice is not None and choice != editor.wants_picture:
            editor.show_picture(is_wanted=choice)
        elif editor.wants_picture is None:
            is_fit = editor.support.opens_as_picture and self.host.has_braille
            editor.wants_picture = is_fit and self.has_room_for_picture()

    def has_room_for_picture(self) -> bool:
        """Return whether the 2D picture would be legible at the current window size."""
        from tui.widgets.drawings.picture_drawing import is_legible

        width, height = self.app.size
        share = 1 if width < NARROW else 2 / 3 if width >= _WIDE else 4 / 7
        room = int(width * share) - 3, (height - 6) // (2 if width < NARROW else 1)
        return is_legible(self.editor.graph, *room)

    def update_layout(self) -> None:
        """Choose the layout for this window and graph by CSS classes, and fill the message area."""
        self.decide_picture()
        width, height = self.app.size
        narrow = width < NARROW
        compact = height < (30 if narrow else 18)
        is_roomy = width >= _ROOMY and height >= 40
        is_picture = self.editor.picture is not None and not self.session.shows_matrix
        is_roomy &= not is_picture
        is_row = (
            self.editor.support.drawing_kind is DrawingKind.ROWS and not self.session.shows_matrix
        )
        classes = {
            "-narrow": narrow,
            "-compact": compact,
            "-wide": width >= _WIDE,
            "-high": height >= 40,
            "-short-row": is_roomy and is_row and self.editor.graph.n <= (width - 3) // 8 * 2,
            "-outline": is_roomy and not is_row and not self.session.shows_matrix,
            "-broad-matrix": self.session.shows_matrix
            and not (narrow or compact)
            and self.editor.graph.n > width // 5,
            "-picture": is_picture,
            "-long-notice": narrow
            and compact
            and (len(self.message) >= width or self.session.shows_matrix),
        }
        if classes != self._layout_classes:
            self._layout_classes = classes
            self.update_classes(classes)
        if self.session.is_introducing and compact:  # The Why panel is hidden.
            notes = self.message if self.session.has_input else ""  # The welcome would not fit.
            self.notice.show(f"{introduction(self.rule)} {notes}", self.tone, width)
        elif not self.message and (activity := status.activity(self.session)):
            self.notice.show(activity, Tone.PLAIN, width)
        elif self.message or (narrow and compact and not self._needs_notice):
            super().update_layout()
        else:
            self.notice.show(*self._default_notice(), width)

    @property
    def _needs_notice(self) -> bool:
        """Whether even the smallest window must give a line to the default notice."""
        analysis = self.session.analysis if self.editor.pins else None
        return self.editor.is_by_hand or bool(analysis and analysis.conflict)

    def _default_notice(self) -> tuple[str, Tone]:
        """Return the text and tone for the message area when there is no other message: a summary
        of the coloring, or the reason why the search stopped.
        """
        analysis = self.session.analysis
        halt = self.session.analyzer.halt_of(self.editor.graph)
        if analysis is None or (halt and halt.reason and not self.editor.is_by_hand):
            return halt.reason if halt else "", Tone.BAD
        tone = Tone.MUTED if analysis.verdict else Tone.BAD
        pins = " It breaks the pins." if analysis.breaks_pins else ""
        if self.editor.is_by_hand:
            return (analysis.judgement or Judgement(analysis.coloring)).account + pins, tone
        if analysis.conflict:
            return status.conflict_notice(analysis), Tone.BAD
        if (browser := self.session.analyzer.browser) and browser.has_stepped:
            from tui.widgets.browsing_text import step_notice

            return step_notice(browser), Tone.BAD if browser.failure else Tone.PLAIN
        if self.session.is_introducing and not analysis.judgement:
            return "", tone
        account = analysis.commentary.account
        if analysis.judgement:
            best = "minimum" if analysis.is_proved else "best found"
            best = "solver's" if analysis.is_given_best or analysis.pins else best
            account += f"{pins} M shows the {best}."
        return account, tone

    def draw(self) -> None:
        scene, ascii_only = self._scene(), self.host.ascii_only
        self.graph_panel.shows_matrix = self.session.shows_matrix
        self._other_drawing.shows_matrix = not self.session.shows_matrix
        show_scene(scene, [*self._panels, self._other_drawing])
        if scene.graph.rule is not self._glossary_rule:
            self._glossary_rule = scene.graph.rule
            self._glossary.repaint()
        for panel in (self.graph_panel, self._other_drawing):
            if panel.size.area:
                panel.label_border()
        self.status_line.show(status.status_fields(scene, self.session, ascii_only=ascii_only))
        self.poll_while(self.session.analyzer.is_busy)

    @property
    def focused_side_panel(self) -> ScenePanel | None:
        """The side panel that has the focus, or None if no side panel has it."""
        return next((panel for panel in self._panels[1:] if panel is self.focused), None)

    def focus_next_panel(self, step: int) -> None:
        is_one_hidden = self._layout_classes.get("-broad-matrix")
        panels = [each for each in self._panels if not (is_one_hidden and each.id == "dominated")]
        at = panels.index(self.focused_side_panel) if self.focused_side_panel in panels else 0
        self.focus_panel(panels[(at + step) % len(panels)])

    def focus_panel(self, chosen: ScenePanel) -> None:
        """Focus `chosen`. A window with room for only one side panel then shows that one."""
        sides = self._panels[1:]
        for panel in sides:
            panel.set_class(panel is (chosen if chosen in sides else sides[0]), "-current")
        self.set_focus(chosen)

    async def current_drawing(self) -> Drawing:
        """Return the main panel's drawing of the graph as it is now, without its colors."""
        await self.wait_for_layout()
        self.graph_panel.shows_matrix = self.session.shows_matrix
        scene = Scene(self.editor, None, self.host.look, self.host.displayable)
        scene.spare_lines = self._spare_lines
        return self.graph_panel.drawing(scene)

    async def measure(self) -> tuple[int, int]:
        """Return the number of vertices per row of the drawing, and how many rows fit on screen."""
        drawing = await self.current_drawing()
        return drawing.per_item, max(
            1, (self.graph_panel.size.height - drawing.heading_height) // drawing.item_height
        )
