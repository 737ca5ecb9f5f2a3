"""The screen that steps through Algorithm 1 of Cary's paper, coloring one path vertex at a time.

The algorithm runs as published, without our corrections. The editor's cursor is the current step.
"""

from collections.abc import Sequence

from rich.style import Style
from textual.containers import Vertical
from textual.widget import Widget

from mdc.colorings.coloring import Coloring
from mdc.explanations.paper_faults import cause_of_failure
from mdc.graphs.edits import Edit
from mdc.graphs.shapes.shape import Shape
from tui.model.command import Command
from tui.model.editing.editor import Editor
from tui.model.session import Session
from tui.screens.full_screen import FullScreen
from tui.widgets.bars import NARROW, Field
from tui.widgets.host import Host
from tui.widgets.lines import Line, paragraph
from tui.widgets.panels.prose import Prose
from tui.widgets.panels.scene_panels import GraphPanel, show_scene
from tui.widgets.scene import Mark, Scene


class PaperRun:
    """The result of the paper's Algorithm 1 on one path: its steps, a check of whether its coloring
    is valid and minimum, the cause if it is not, and a minimum coloring to compare with.
    """

    def __init__(self, graph: Shape) -> None:
        self.coloring = Coloring.of(graph, "paper")
        assert self.coloring.trace is not None
        self.trace, self.verdict = self.coloring.trace, self.coloring.verdict
        self.minimum = Coloring(graph, self.coloring.solution)
        has_failed = not self.verdict.valid or self.verdict.excess
        self.cause = cause_of_failure(self.trace) if has_failed else None


class PaperScene(Scene):
    """A scene that shows the colors assigned up to the current step, and marks a failure's cause.

    At the last step, it also marks the vertices that dominate no class, and shows a minimum
    coloring under the path.
    """

    def __init__(self, editor: Editor, host: Host, run: PaperRun) -> None:
        super().__init__(editor, None, host.look, host.displayable)
        self.run = run
        self.is_over = self.cursor == self.graph.n - 1

    def mark(self, vertex: int) -> Mark:
        if vertex > self.cursor:
            return super().mark(vertex)
        color = int(self.run.coloring.colors[vertex])
        style = self.class_style(color)
        if self.is_over and self.run.verdict.violations.is_undominating(vertex):
            return Mark(self.displayable("✗"), self.look.bad, f"C{color}", style)
        if self.run.cause and vertex == self.run.cause.vertex:
            return Mark("!", self.look.bad, f"C{color}", style)
        return Mark("●", style, f"C{color}", style)

    def underline(self, vertex: int, width: int) -> tuple[str, Style]:
        if not self.is_over:
            return "", self.look.text
        color = int(self.run.minimum.colors[vertex])
        return f"(C{color})", self.class_style(color)


class PaperScreen(FullScreen):
    def __init__(
        self, session: Session, commands: Sequence[Command["PaperScreen"]], run: PaperRun
    ) -> None:
        super().__init__(session, commands)
        self.shown_run = run
        self.inverses: list[Edit] = []
        """The inverse of each edit made on this screen. Undo here takes back only these edits."""

    def opened(self) -> None:
        self.set_focus(self._graph_panel)

    def body(self) -> Widget:
        self._scene = PaperScene(self.editor, self.host, self.shown_run)
        self._graph_panel = GraphPanel(self._scene, "Algorithm 1, as printed")
        self._prose = Prose(self._step_lines, id="step")
        return Vertical(self._graph_panel, self._prose)

    def scroll_both(self, step: int) -> None:
        self._graph_panel.scroll_items(step)
        self._prose.scroll_items(step)

    def draw(self) -> None:
        before, scene = self._scene, PaperScene(self.editor, self.host, self.shown_run)
        self._scene, look, n = scene, scene.look, scene.graph.n
        show_scene(scene, [self._graph_panel])
        cause = scene.run.cause
        legend = ["! the cause"] if cause and cause.vertex <= scene.cursor else []
        legend += ["in parentheses: a minimum coloring"] * scene.is_over
        is_roomy = self.app.size.width >= NARROW
        self._graph_panel.border_subtitle = "   ".join(legend if is_roomy else legend[-1:])
        self._prose.border_title = "Verdict" if scene.is_over else "Step"
        if before.cursor != scene.cursor or before.run is not scene.run:
            self._prose.top = 0
        self._prose.repaint()
        self.status_line.show(
            [
                Field("The paper, step by step", look.accent, importance=0),
                Field(f"n = {n}", look.strong, importance=9),
                Field(f"χd = {self.shown_run.minimum.chromatic_number}", look.strong, importance=9),
                Field(f"step {scene.cursor + 1:,} of {n:,}", look.text, importance=5),
            ]
        )

    def _step_lines(self, width: int) -> list[Line]:
        scene, run = self._scene, self._scene.run
        step, look = run.trace[scene.cursor], scene.look
        takes = "gets a new color" if step.alpha else "takes the shared color C*"
        shared = "is not defined yet" if step.shared_color is None else f"is C{step.shared_color}"
        paragraphs = [
            (step.reason, look.text),
            (f"Now α = {step.alpha}, so the next free vertex {takes}.", look.strong),
            (f"Now β = {step.beta}, since C* {shared}.", look.strong),
        ]
        if run.cause and scene.cursor == run.cause.vertex:
            paragraphs.insert(0, (f"This step causes the failure: {run.cause.reason}", look.strong))
        elif run.cause and scene.is_over:
            text = f"The cause is step {run.cause.vertex + 1:,} (c goes there): {run.cause.reason}"
            paragraphs.insert(0, (text, look.strong))
        if scene.is_over:
            style = look.bad if run.cause else look.good
            paragraphs.insert(0, (f"Algorithm 1 is {run.verdict}.", style))
        return [
            line
            for text, style in paragraphs
            for line in paragraph(scene.displayable(text), style, width)
        ]
