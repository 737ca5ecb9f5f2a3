"""The panels beside and below a family's table: the picture of a member, and the theorem."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from mdc.basics.wording import with_formulas_glued
from tui.model.jobs import Job
from tui.widgets.host import Host
from tui.widgets.lines import Line, Lines, abridged, paragraph, shortened, whole_line
from tui.widgets.look import Look
from tui.widgets.panels.member_drawing import MemberDrawing, Subject


class _Drawn(NamedTuple):
    """The lines of a member's drawing, and the width, height and theme that they are for."""

    subject: Subject
    frame: tuple[int, int, Look]
    lines: list[Line]
    is_grid: bool


def _drawn(subject: Subject, host: Host, frame: tuple[int, int, Look]) -> _Drawn:
    (width, _, look), drawing = frame, MemberDrawing(subject, host, *frame)
    merged = (list(Segment.simplify(whole_line(x, width, look.text))) for x in drawing.lines)
    return _Drawn(subject, frame, list(merged), drawing.is_grid)


def _is_same_member(one: Subject, other: Subject | None) -> bool:
    return other is not None and (one.listing, one.value) == (other.listing, other.value)


class MemberPanel(Lines):
    """The drawing of `subject`, or else the `remark`.

    Laying out a picture takes longer than a key may, so `prepare` draws the members next to the
    cursor on another thread.
    """

    subject: Subject | None = None
    remark = ""

    def __init__(self) -> None:
        super().__init__()
        self._wanted: Sequence[Subject] = ()
        self._ready: list[_Drawn] = []
        self._job: Job[None] | None = None

    def draw(self, width: int, height: int) -> list[Line]:
        if drawn := self._on_screen(width):
            return drawn.lines
        return paragraph(self.displayable(self.remark), self.look.muted, width - 1)

    def _on_screen(self, width: int) -> _Drawn | None:
        """When the height or the view changes, the old drawing stays until the new one is ready."""
        own = (x for x in self._ready if _is_same_member(x.subject, self.subject))
        return next((x for x in own if x.frame[::2] == (width, self.look)), None)

    def on_resize(self) -> None:
        self.host.inputs.wake()

    @property
    def is_ready(self) -> bool:
        """Whether `subject` has been drawn for the panel's present size and theme."""
        return self._find(self.subject, (*self.size, self.look)) is not None

    @property
    def shows_grid(self) -> bool:
        drawn = self._on_screen(self.size.width)
        return bool(drawn and drawn.is_grid)

    def _find(self, subject: Subject | None, frame: tuple[int, int, Look]) -> _Drawn | None:
        return next((x for x in self._ready if (x.subject, x.frame) == (subject, frame)), None)

    def prepare(self, subjects: Sequence[Subject], on_ready: Callable[[], None]) -> None:
        """Draw `subjects` in order, and forget all others.

        `on_ready` is called, on another thread, when the panel can show more than before.
        """
        self._wanted, host, frame = subjects, self.host, (*self.size, self.look)

        def missing() -> Subject | None:
            return next((x for x in self._wanted if not self._find(x, frame)), None)

        def draw_all() -> None:
            while subject := missing():
                drawn = _drawn(subject, host, frame)
                others = [each for each in self._wanted if not _is_same_member(each, subject)]
                kept = (
                    x for x in self._ready if any(_is_same_member(x.subject, y) for y in others)
                )
                self._ready = [drawn, *kept]
                if subject == self.subject:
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
