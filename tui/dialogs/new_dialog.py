"""The "New graph" dialog, which offers presets such as `random` and graphs such as `cycle(5)`."""

import re
from collections.abc import Awaitable, Callable
from functools import partial
from itertools import takewhile
from typing import NamedTuple

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets.input import Selection

from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from mdc.graphs.families.construction import Construction
from mdc.graphs.families.expression import CONSTRUCTIONS, GRAPH_NAMES, Expression
from mdc.graphs.presets import PRESETS, ROW_PRESETS, SEEDED, preset
from mdc.graphs.shapes.shape import Shape
from tui.dialogs.dialog import Answer
from tui.dialogs.fields import field, focus_field, parse_number, type_in_field
from tui.dialogs.menu_dialog import ChoiceDialog
from tui.model.command import Command
from tui.terminal.inputs import Key, Paste
from tui.widgets.panels.thumbnail import MAX_THUMBNAIL_ARCS, MAX_THUMBNAIL_VERTICES, Thumbnail

_REMARKS = {
    "directed": "every arc points right",
    "alternating": "><><…",
    "optimal": "the least χd for this n",
    "random": "a coin flip for each arc",
    "star": "one vertex points at all others",
    "caterpillar": "a spine with two legs per vertex",
    "binary": "a complete binary tree",
    "random-tree": "uniform over labeled trees",
}
_BLANK = "blank"
_WIDE_ENOUGH = 70
"""The least window width, in columns, at which a preview of the graph is shown."""


class PresetRequest(NamedTuple):
    """A request for a built-in digraph such as `random` or `star`, with its number of vertices.

    `seed` is None if none was typed or the preset is not random.
    """

    preset: str
    n: int
    seed: int | None


_CHOICES: list[str | Construction] = [*PRESETS, _BLANK, *CONSTRUCTIONS]
_WORD_AT_THE_END = re.compile(r"[A-Za-z]+$")


class NewDialog(ChoiceDialog[Answer]):
    """A menu of presets and named graphs, with fields for n, a seed and an expression.

    A preset uses n and the seed. A named graph is an expression such as `cycle(5)`, which can also
    be typed directly. The callback `accept` receives the `PresetRequest` or the expression.
    """

    TALL = True

    def __init__(
        self,
        n: int,
        *,
        cycle: bool,
        is_directed: bool,
        accept: Callable[[PresetRequest | str], Awaitable[Answer]],
    ) -> None:
        entries = [(name, _REMARKS[name]) for name in PRESETS]
        entries += [("empty", "one vertex, to build on"), *(each[:2] for each in CONSTRUCTIONS)]
        more: list[Command[NewDialog[Answer]]] = [
            Command("k", "The choice above", lambda dialog: dialog.move_or_type(-1)),
            Command("j", "The choice below", lambda dialog: dialog.move_or_type(1)),
            Command(
                "tab",
                "Complete the name, or the next field",
                NewDialog.tab,
                label="Complete, or next field",
            ),
            Command("shift+tab", "The field before", lambda dialog: dialog.change_field(-1)),
        ]
        super().__init__("New graph", entries, more, typing=True)
        self._accept, self._is_cycle = accept, cycle
        self._blank = "dipath(1)" if is_directed else "empty(1)"
        self._size_field, self._seed_field = field(str(n)), field(placeholder="any")
        self._expression = field(placeholder="type one, such as cartesian(path(3), cycle(5))")
        self._is_typed, self._remark, self._last_move_key = False, "", ""
        self._previewed: object = None
        self._thumbnail = Thumbnail()
        self.menu.styles.max_height, self.menu.max_aligned = None, 20
        self.menu.on_change = self._show_example

    def body(self) -> ComposeResult:
        with Horizontal(id="choices"):
            yield self.menu
            yield self._thumbnail
        with Horizontal(classes="fields"):
            yield self.label("n")
            yield self._size_field
            yield self.label("seed")
            yield self._seed_field
        with Horizontal(classes="fields"):
            yield self.label("graph")
            yield self._expression

    def opened(self) -> None:
        focus_field(self, self._size_field)

    def move(self, step: int) -> None:
        """Move the selection. Up from the first entry wraps to the last preset, not to the end of
        the long list of named graphs.
        """
        super().move(len(PRESETS) - 1 if step < 0 and not self.menu.choice else step)

    def move_or_type(self, step: int) -> None:
        """Handle j or k: type the letter if an expression is being typed, or else move `step`."""
        if self._is_typed or (self.focused is self._expression and not self._expression.value):
            self._type(self.key.text)
        else:
            self.move(step)
            self._last_move_key = self.key.text

    async def handle_input(self, typed: Key | Paste) -> None:
        """Handle a key, first checking whether it continues a name that began with j or k.

        Those two keys move the selection, but they also begin `join` and `kneser`.
        """
        start, self._last_move_key = self._last_move_key + typed.text, ""
        if start != typed.text and typed.text and any(n.startswith(start) for n in GRAPH_NAMES):
            self._type(start)
        else:
            await super().handle_input(typed)

    def change_field(self, step: int) -> None:
        fields = [self._size_field, self._seed_field, self._expression]
        at = next((at for at, each in enumerate(fields) if each is self.focused), 0)
        focus_field(self, fields[(at + step) % len(fields)])

    def tab(self) -> None:
        """Complete the graph name at the cursor, or go to the next field if no name matches."""
        word = self._word_at_cursor()
        if not (names := [name for name in GRAPH_NAMES if word and name.startswith(word)]):
            self.change_field(1)
            return
        shared = takewhile(lambda letters: len(set(letters)) == 1, zip(*names, strict=False))
        ending = "".join(letters[0] for letters in shared).removeprefix(word)
        is_whole = len(names) == 1 and all(
            each.parameters for each in CONSTRUCTIONS if each.name in names
        )
        self._type(ending + ("(" if is_whole else ""))

    async def handle_unbound(self, typed: Key | Paste) -> None:
        """Send input to the focused field. As an exception, a letter typed while the text of the n
        field is selected starts a graph expression, such as `cycle(5)`.
        """
        self.message = ""
        is_untouched = self.focused is self._size_field and bool(self._size_field.selected_text)
        if typed.text and (
            self.focused is self._expression or (is_untouched and typed.text[0].isalpha())
        ):
            self._type(typed.text.splitlines()[0])
            return
        before = self._expression.value
        await type_in_field(self, typed)
        self._is_typed = bool(self._expression.value) and (
            self._is_typed or self._expression.value != before
        )

    def _type(self, text: str) -> None:
        """Insert `text` in the expression field, and select the named graph that matches it.

        If the field still shows an example, a letter replaces all of it, and a number replaces its
        arguments.
        """
        box = self._expression
        if not self._is_typed and (text[:1].isalpha() or self.focused is not box):
            box.value, box.cursor_position = "", 0
        self.set_focus(box)
        self._is_typed = True
        box.replace(text, *box.selection)
        word = self._word_at_cursor()
        for at, each in reversed(list(enumerate(_CHOICES))):
            if word and isinstance(each, Construction) and each.name.startswith(word):
                self.menu.followed = self.menu.choice = at
        self.menu.repaint()

    def _word_at_cursor(self) -> str:
        """Return the letters before the cursor in the expression field, or "" if unfocused."""
        box = self._expression
        found = _WORD_AT_THE_END.search(box.value[: box.cursor_position])
        return found[0] if found and self.focused is box else ""

    def _show_example(self) -> None:
        """Put the selected named graph's example in the expression field, with its arguments
        selected. For any other entry, clear the field.
        """
        choice, box = _CHOICES[self.menu.choice], self._expression
        self._is_typed, self.message = False, ""
        box.value = choice.example if isinstance(choice, Construction) else ""
        if box.value:
            self.set_focus(box)
            start = box.value.find("(") + 1
            box.selection = (
                Selection(start, len(box.value) - 1) if start else Selection.cursor(len(box.value))
            )
        elif self.focused is box:
            focus_field(self, self._size_field)

    async def submit(self) -> None:
        self.answer(await self._accept(self._request()))

    def _request(self) -> PresetRequest | str:
        """Return the expression or the preset that the menu and the fields now describe."""
        choice, seed = _CHOICES[self.menu.choice], self._seed_field.value
        if text := self._expression.value.strip():
            return text
        if isinstance(choice, Construction):
            return choice.example
        if choice == _BLANK:
            return self._blank
        n = parse_number(self._size_field.value, "n")
        return PresetRequest(
            choice, n, parse_number(seed, "the seed") if seed.strip() and choice in SEEDED else None
        )

    def update_layout(self) -> None:
        wanted = (
            self.menu.choice,
            self._expression.value,
            self._size_field.value,
            self._seed_field.value,
        )
        if wanted != self._previewed:
            self._previewed = wanted
            try:
                self._thumbnail.graph, self._remark = self._preview()
            except InputError as error:
                self._thumbnail.graph, self._remark = (
                    None,
                    self._completions() or error.cause,
                )
            self._thumbnail.repaint()
        self.set_class(self.app.size.width < _WIDE_ENOUGH, "-no-thumbnail")
        super().update_layout()

    def default_notice(self) -> str:
        return self._remark

    def _completions(self) -> str:
        """Return the call syntax of each named graph whose name starts with the typed letters."""
        word = self._word_at_cursor()
        return "  ".join(
            each.usage for each in CONSTRUCTIONS if word and each.name.startswith(word)
        )

    def _preview(self) -> tuple[Shape | None, str]:
        """Return the chosen graph (None if too large to preview), and a line that describes it."""
        if isinstance(request := self._request(), str):
            n, size, *_ = (expression := Expression(request)).size({})
            make = partial(expression.graph, {})
        else:
            n, size = request.n, 0
            is_cycle = self._is_cycle and request.preset in ROW_PRESETS
            make = partial(preset, request.preset, n, seed=request.seed or 0, cycle=is_cycle)
        if (
            n > MAX_THUMBNAIL_VERTICES
            or size > MAX_THUMBNAIL_ARCS
            or len((graph := make()).word) > MAX_THUMBNAIL_ARCS
        ):
            return None, f"{counted(n, 'vertex', 'vertices')}: too large for a preview"
        links = counted(len(graph.word), "arc" if graph.is_directed else "edge")
        return graph, f"{graph.kind}: {counted(graph.n, 'vertex', 'vertices')}, {links}"
