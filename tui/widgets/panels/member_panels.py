"""The panels beside and below a family's table: the picture of a member, and the theorem."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from mdc.basics.wording import with_formulas_glued
from mdc.colorings.coloring import Coloring
from tui.model.editing.editor import Editor
from tui.model.jobs import Job
from tui.model.solving.analysis import Analysis
from tui.model.solving.members import SolvedMember
from tui.widgets.drawings import DRAWINGS
from tui.widgets.host import Host
from tui.widgets.lines import Line, Lines, abridged, paragraph, shortened, whole_line
from tui.widgets.look import Look
from tui.widgets.scene import Scene


class _Drawn(NamedTuple):
    """The lines of a member's drawing, and the width, height and theme that they are for."""

    member: SolvedMember
    frame: tuple[int, int, Look]
    lines: list[Line]


def _drawn(member: SolvedMember, host: Host, frame: tuple[int, int, Look]) -> _Drawn:
    """Draw a member as a picture if it can be one, or else as the top of its outline or rows."""
    assert member.colored
    (width, height, look), editor = frame, Editor(member.colored[0])
    editor.wants_picture = editor.support.opens_as_picture and host.has_braille
    analysis = Analysis(Coloring(*member.colored))
    scene = Scene(editor, analysis, look, host.displayable, has_cursor=False)
    drawing = DRAWINGS[scene.drawing_kind](scene, max(width - 1, 1), height)
    items = range(min(drawing.item_count, max(height // drawing.item_height, 1)))

    def lines() -> list[Line]:
        return drawing.finish([line for item in items for line in drawing.item_lines(item)], 0)[0]

    lines()  # This finds the classes that are in view, which must get different hues.
    scene.hues.resolve_clashes(scene.drawn_classes)
    more = Segment(host.displayable(" … Enter shows all"), look.muted)
    shown = lines()[:height]
    if len(items) < drawing.item_count:
        shown[height - 1 :] = [[more]]
    merged = (list(Segment.simplify(whole_line(line, width, look.text))) for line in shown)
    return _Drawn(member, frame, list(merged))


class MemberPanel(Lines):
    """The drawing of `member`, or else the `remark`.

    Laying out a picture takes longer than a key may, so `prepare` draws the members next to the
    cursor on another thread.
    """

    member: SolvedMember | None = None
    remark = ""

    def __init__(self) -> None:
        super().__init__()
        self._wanted: Sequence[SolvedMember] = ()
        self._ready: list[_Drawn] = []
        self._job: Job[None] | None = None

    def draw(self, width: int, height: int) -> list[Line]:
        # After a message has changed the height, the old drawing stays until the new one is ready.
        for member, frame, lines in self._ready:
            if member is self.member and frame[::2] == (width, self.look):
                return lines
        return paragraph(self.displayable(self.remark), self.look.muted, width - 1)

    def on_resize(self) -> None:
        self.host.inputs.wake()

    @property
    def is_ready(self) -> bool:
        """Whether `member` has been drawn for the panel's present size and theme."""
        return self._find(self.member, (*self.size, self.look)) is not None

    def _find(self, member: SolvedMember | None, frame: tuple[int, int, Look]) -> _Drawn | None:
        return next((x for x in self._ready if x.member is member and x.frame == frame), None)

    def prepare(self, members: Sequence[SolvedMember], on_ready: Callable[[], None]) -> None:
        """Draw `members` in order, and forget all others.

        `on_ready` is called, on another thread, when the panel can show more than before.
        """
        self._wanted, host, frame = members, self.host, (*self.size, self.look)

        def missing() -> SolvedMember | None:
            return next((x for x in self._wanted if not self._find(x, frame)), None)

        def draw_all() -> None:
            while member := missing():
                drawn = _drawn(member, host, frame)
                kept = (x for x in self._ready if any(x.member is each for each in self._wanted))
                self._ready = [drawn, *(x for x in kept if x.member is not member)]
                if member is self.member:
                    on_ready()

        if not self.is_preparing and self.size.area and missing():
            self._job = Job("Drawing", draw_all, on_ready)

    @property
    def is_preparing(self) -> bool:
        """Whether members are being drawn. If that job has failed, raise its exception."""
        if self._job and self._job.future.done():
            job, self._job = self._job, None
            job.future.result()
        return self._job is not None


class TitleEdge(Lines):
    """The top border of a panel whose title changes with the cursor.

    If it were the panel's own border, Textual would draw the whole panel again for each new title.
    """

    title = ""

    def draw(self, width: int, height: int) -> list[Line]:
        title, look = shortened(self.displayable(self.title), width - 6), self.look
        title = title and f" {title} "
        rest = "─" * (width - 3 - cell_len(title))
        return [
            [Segment("╭─", look.frame), Segment(title, look.text), Segment(f"{rest}╮", look.frame)]
        ]


class StatementLines(Lines):
    """The theorem or the fit below the panels. The widget is as high as its text."""

    line_count = 0
    _shown: object = None

    def show(self, statement: str, style: Style, remark: str, width: int, room: int) -> None:
        """Show `statement` and then the muted `remark`, in `room` lines of `width` cells."""
        if (wanted := (statement, style, remark, width, room)) == self._shown:
            return
        self._shown, muted = wanted, self.look.muted
        lines = [
            line for text in statement.split("\n") for line in self._wrapped(text, style, width)
        ]
        if len(lines) > room:  # The cases take less room as running text.
            lines = self._wrapped(" ".join(statement.split()), style, width)
        lines = abridged(lines, width, room, Segment("… (Y shows all)", muted))
        if remark:
            below = self._wrapped(remark, muted, width)
            lines += abridged(below, width, max(room - len(lines), 1), Segment("…", muted))
        self._lines = lines
        if len(lines) != self.line_count:
            self.styles.height = self.line_count = len(lines)
        self.repaint()

    def _wrapped(self, text: str, style: Style, width: int) -> list[Line]:
        glued = with_formulas_glued(self.displayable(text))
        return [
            [Segment(piece.replace("\N{NO-BREAK SPACE}", " "), own) for piece, own, _ in line]
            for line in paragraph(glued, style, max(width, 9))
        ]

    def draw(self, width: int, height: int) -> list[Line]:
        return self._lines if self.line_count else []
