"""The editor's panel "Why"."""

from rich.segment import Segment

from tui.model.solving.analysis import Analysis
from tui.widgets.glossary import introduction
from tui.widgets.lines import Line, paragraph
from tui.widgets.panels.scene_panels import ScenePanel

_MINIMUM_HINT = " Tab here: why this is minimum"
_OTHER_HINT = " Tab here: more on this coloring"


class WhyPanel(ScenePanel, can_focus=True):
    """The panel that explains the color of the vertex at the cursor.

    When it has the focus or enough room, it also explains the coloring as a whole.
    """

    def focal_item(self) -> int | None:
        return 0

    def item_count(self, width: int) -> int:
        analysis, look = self.scene.analysis, self.look
        if self.scene.is_introducing:
            text = self.displayable(introduction(self.scene.graph.rule))
            self._lines = paragraph(text, look.strong, width)
            return len(self._lines)
        if analysis is None:
            self._lines = [[Segment(" Not colored yet", look.muted)]]
            return 1
        explanation = analysis.commentary
        self._lines = self._about_the_vertex(analysis, width)
        room = self.size.height - len(self._lines) - 1
        text = explanation.overview
        is_reasoned = analysis.is_proved and explanation is analysis.explanation
        hint = _MINIMUM_HINT if is_reasoned else _OTHER_HINT
        if self.is_focused or len(text) <= room * (width - 8):
            self._lines += [], *paragraph(self.displayable(text), look.muted, width)
        elif room > 0 and width >= len(hint):
            self._lines += [], [Segment(hint, look.muted)]
        return len(self._lines)

    def _about_the_vertex(self, analysis: Analysis, width: int) -> list[Line]:
        """Return why the vertex has its color, after any word on the other colorings."""
        scene, look, lines = self.scene, self.look, []
        if scene.browser:
            from tui.widgets.browsing_text import alone_sentence

            if sentence := alone_sentence(scene.browser, scene.cursor):
                lines = paragraph(self.displayable(sentence), look.accent, width)
        about = self.displayable(analysis.commentary.about(scene.cursor))
        return [*lines, *paragraph(about, look.text, width)]

    def on_focus(self) -> None:
        self.host.inputs.wake()  # The screen then looks at the other minimum colorings.

    def scene_lines(self, item: int, width: int) -> list[Line]:
        return [self._lines[item]]
