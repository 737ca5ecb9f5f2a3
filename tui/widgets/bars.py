"""The lines above and below the panels."""

from collections.abc import Sequence

from rich.segment import Segment
from textual import events
from textual.binding import Binding
from textual.keys import format_key

from tui.widgets.lines import Line, Lines, paragraph, width_of

_MAX_NOTICE_LINES = 5
_KEY_NAMES = {"escape": "Esc", "enter": "Enter", "tab": "Tab", "pageup": "PgUp", "pagedown": "PgDn"}
_KEY_NAMES |= {"home": "Home", "end": "End", "backspace": "Backspace", "shift+tab": "shift+Tab"}
_ARROW_KEYS = {"left": "←", "right": "→", "up": "↑", "down": "↓"}


def key_name(key: str, *, ascii_only: bool) -> str:
    if key in _ARROW_KEYS:
        return key.title() if ascii_only else _ARROW_KEYS[key]
    return _KEY_NAMES.get(key) or format_key(key)


class StatusLine(Lines):
    """Fields side by side. When space is short, the least important go first."""

    _fields: Sequence[tuple[int, Segment]] = ()

    def show(self, fields: Sequence[tuple[int, Segment]]) -> None:
        """Each field comes with its importance."""
        self._fields = fields
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        fields = [(rank, Segment(self.spell(each.text), each.style)) for rank, each in self._fields]
        while (
            len(fields) > 1 and width_of([each for _, each in fields]) + 2 * len(fields) - 1 > width
        ):
            fields.remove(min(fields, key=lambda field: field[0]))
        spare = width - width_of([each for _, each in fields])
        gap = Segment(" " * (3 if spare >= 3 * len(fields) else 2), self.look.text)
        return [[Segment(" ", gap.style), *(part for _, each in fields for part in (each, gap))]]


class Notice(Lines):
    """A message that grows to the lines it needs, and covers nothing."""

    text = ""
    _tone = "muted"

    def show(self, text: str, tone: str = "muted") -> None:
        """`tone` names a style of the look."""
        if (text, tone) != (self.text, self._tone):
            self.text, self._tone = text, tone
            self._fit()

    def on_resize(self) -> None:
        self._fit()

    def _fit(self) -> None:
        width = self.size.width or self.container_size.width or self.app.size.width
        height = len(self.draw(width, _MAX_NOTICE_LINES))
        if self.styles.height is None or self.styles.height.value != height:
            self.styles.height = height
        self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        if not self.text:
            return []
        style = getattr(self.look, self._tone)
        return paragraph(self.spell(self.text), style, max(width, 9))[:height]


class KeyBar(Lines):
    """The footer: the screen's live bindings, as many as fit whole. The last two always stay."""

    def draw(self, width: int, height: int) -> list[Line]:
        shown: dict[str, Binding] = {}
        for active in self.screen.active_bindings.values():
            if active.binding.show and active.node is self.screen:
                shown.setdefault(active.binding.action, active.binding)
        self._keys = [(binding.key, self._entry(binding)) for binding in shown.values()]
        if self.screen.is_modal:
            self._keys.sort(key=lambda entry: entry[0] in ("enter", "escape"))
        while len(self._keys) > 1 and sum(width_of(line) for _, line in self._keys) > width + 1:
            del self._keys[max(len(self._keys) - 3, 0)]
        return [[segment for _, line in self._keys for segment in line]]

    def _entry(self, binding: Binding) -> Line:
        key = key_name(binding.key, ascii_only=self.base_app.ascii_only)
        if binding.key == "down":  # Its partner, "up", needs no entry of its own.
            key = "Up/Down" if self.base_app.ascii_only else "↑↓"
        meaning = self.spell(binding.description)
        return [Segment(f" {key}", self.look.accent), Segment(f" {meaning} ", self.look.text)]

    def on_click(self, event: events.Click) -> None:
        right = 0
        for key, line in self._keys:
            right += width_of(line)
            if event.x < right:
                self.app.simulate_key(key)
                return
