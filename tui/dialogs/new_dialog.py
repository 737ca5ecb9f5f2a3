"""The "New graph" dialog, which offers presets such as `random`, named graphs and families."""

import re
from collections.abc import Awaitable, Callable
from itertools import takewhile

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Input
from textual.widgets.input import Selection

from mdc.basics.errors import InputError
from mdc.graphs.families.calls import CONSTRUCTIONS, GRAPH_NAMES
from mdc.graphs.families.construction import Construction
from mdc.graphs.presets import PRESETS, SEEDED
from tui.dialogs.dialog import Answer
from tui.dialogs.fields import FieldLabel, field, focus_field, parse_number, type_in_field
from tui.dialogs.menu_dialog import ChoiceDialog
from tui.model.command import Command
from tui.model.document.new_requests import (
    BLANK,
    CHOICES,
    ENTRIES,
    Choice,
    Maker,
    PresetRequest,
    Request,
    choices_starting,
    name_of,
    typed_choice,
)
from tui.terminal.inputs import Key, Paste
from tui.widgets.panels.thumbnail import MAX_THUMBNAIL_ARCS, MAX_THUMBNAIL_VERTICES, Thumbnail

_WIDE_ENOUGH = 70
"""The least window width, in columns, at which a preview of the graph is shown."""
_WORD_AT_THE_END = re.compile(r"[A-Za-z_]+$")


class NewDialog(ChoiceDialog[Answer]):
    """A menu of presets and named graphs, with fields for n, a seed and an expression.

    A preset uses n and the seed. A named graph is an expression such as `cycle(5)`. Its field also
    takes the name of any entry, and any text that could be pasted. The callback `accept` receives
    the request.
    """

    TALL = True

    def __init__(
        self,
        n: int,
        maker: Maker,
        accept: Callable[[Request], Awaitable[Answer]],
    ) -> None:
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
        super().__init__("New graph", ENTRIES, more, typing=True)
        self._accept, self._maker, self._first_size = accept, maker, str(n)
        self._size_field, self._seed_field = field(str(n)), field(placeholder="any")
        self._expression = field(
            placeholder="type one: K5, LRLR, a -> b, or a family: prism(n), (RRL)^n"
        )
        fields = {"n": self._size_field, "seed": self._seed_field, "graph": self._expression}
        self._labels = [FieldLabel(*each) for each in fields.items()]
        self._has_just_chosen = False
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
            yield from (self._labels[0], self._size_field, self._labels[1], self._seed_field)
        with Horizontal(classes="fields"):
            yield from (self._labels[2], self._expression)

    def opened(self) -> None:
        focus_field(self, self._size_field)
        if self.resumed_text:
            self._type(self.resumed_text)

    @property
    def typed_text(self) -> str | None:
        return self._expression.value if self._is_typed else None

    def move(self, step: int) -> None:
        """Move the selection. Up from the first entry wraps to the last preset, not to the end of
        the long list of named graphs.
        """
        super().move(len(PRESETS) - 1 if step < 0 and not self.menu.choice else step)

    def move_or_type(self, step: int) -> None:
        """Handle j or k: type the letter if an expression is being typed, or else move `step`."""
        is_in_empty_field = self.focused is self._expression and not self._expression.value
        if self._is_typed or (is_in_empty_field and CHOICES[self.menu.choice] != BLANK):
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
            self.after_input()
        else:
            await super().handle_input(typed)

    @property
    def is_typing(self) -> bool:
        return self._is_typed and self.focused is self._expression

    def _offer_fields(self) -> list[Input]:
        """Show only the fields that the selected entry uses, and return them."""
        choice = CHOICES[self.menu.choice]
        for label, is_used in zip(
            self._labels, (choice in PRESETS, choice in SEEDED, True), strict=True
        ):
            label.offer(is_used)
        return [label.field for label in self._labels if label.visible]

    def change_field(self, step: int) -> None:
        fields, self._has_just_chosen = self._offer_fields(), False
        at = next((at for at, each in enumerate(fields) if each is self.focused), 0)
        focus_field(self, fields[(at + step) % len(fields)])

    def tab(self) -> None:
        """Complete the graph name at the cursor, or go to the next field if no name matches.

        Right after a choice in the list, Tab is meant to leave the list. So where no seed follows
        the n field, the focus stays there.
        """
        word = self._word_at_cursor()
        names = [name for name in GRAPH_NAMES if word and name.startswith(word)]
        if not (names := names or list(map(name_of, self._matching_choices()))):
            stays = self._has_just_chosen and not self._seed_field.visible
            self.change_field(0 if stays else 1)
            return
        shared = takewhile(lambda letters: len(set(letters)) == 1, zip(*names, strict=False))
        ending = "".join(letters[0] for letters in shared).removeprefix(word)
        is_whole = (
            len(names) == 1
            and names[0] in GRAPH_NAMES
            and all(each.parameters for each in CONSTRUCTIONS if each.name in names)
        )
        self._type(ending + ("(" if is_whole else ""))

    async def handle_unbound(self, typed: Key | Paste) -> None:
        """Send input to the focused field. Text that begins no number goes from the n field to the
        graph's field, and a paste of several lines is taken as the graph at once.
        """
        self.message, self._has_just_chosen = "", False
        size, text = self._size_field, typed.text
        if "\n" in text.strip():
            self.answer(await self._accept(text))
            return
        if text and self.focused is size and text.strip("0123456789,_ \n"):
            if size.selected_text or not size.value:
                self._type(text.strip("\n"))
                size.value = size.value or self._first_size
                return
            if text[0] in "-<>:→←":  # The digits so far were the name of a vertex, as in 1 -> 2.
                self._type(size.value + text.strip("\n"))
                size.value = self._first_size
                return
        if text and self.focused is self._expression:
            self._type(text.strip("\n"))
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
        if found := self._matching_choices():
            self.menu.followed = self.menu.choice = CHOICES.index(found[0])
        self.menu.repaint()

    def _matching_choices(self) -> list[Choice]:
        """Return the entries whose names start with the letters at the cursor.

        A preset is among them only if the letters are the whole text, since it is no operand.
        """
        if whole := choices_starting(self._expression.value if self.is_typing else ""):
            return whole
        word = self._word_at_cursor()
        if "(" not in self._expression.value or len(word) < 2:  # One letter may be a parameter.
            return []
        return [each for each in choices_starting(word) if isinstance(each, Construction)]

    def _word_at_cursor(self) -> str:
        """Return the letters before the cursor in the expression field, or "" if unfocused."""
        box = self._expression
        found = _WORD_AT_THE_END.search(box.value[: box.cursor_position])
        return found[0] if found and self.focused is box else ""

    def _show_example(self) -> None:
        """Put the selected named graph's example in the expression field, with its arguments
        selected. For any other entry, clear the field.
        """
        choice, box = CHOICES[self.menu.choice], self._expression
        self._is_typed, self._has_just_chosen, self.message = False, True, ""
        box.value = choice.example if isinstance(choice, Construction) else ""
        focused, fields = self.focused, self._offer_fields()
        if box.value:
            self.set_focus(box)
            start = box.value.find("(") + 1
            box.selection = (
                Selection(start, len(box.value) - 1) if start else Selection.cursor(len(box.value))
            )
        elif focused is not fields[0]:
            focus_field(self, fields[0])

    async def submit(self) -> None:
        self.answer(await self._accept(self._request()))

    def _request(self) -> Request:
        """Return the text or the preset that the menu and the fields now describe."""
        choice, n, seed = CHOICES[self.menu.choice], None, self._seed_field.value
        if text := self._expression.value.strip():
            if not (named := typed_choice(text)):
                return text
            choice, n = named
        if isinstance(choice, Construction):
            return choice.example
        if choice == BLANK:
            return PresetRequest(BLANK, 1, None)
        n = parse_number(self._size_field.value, "n") if n is None else n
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
                self._thumbnail.graph, self._remark = self._maker.preview(
                    self._request(), MAX_THUMBNAIL_VERTICES, MAX_THUMBNAIL_ARCS
                )
            except InputError as error:
                self._thumbnail.graph, self._remark = (
                    None,
                    self._completions() or error.cause,
                )
            self._thumbnail.repaint()
        self.set_class(self.app.size.width < _WIDE_ENOUGH, "-no-thumbnail")
        super().update_layout()

    def draw(self) -> None:
        self._offer_fields()

    def on_descendant_focus(self) -> None:
        self.host.inputs.wake()  # A click has moved the focus, so the labels must follow.

    def default_notice(self) -> str:
        return self._remark

    def _completions(self) -> str:
        """Return the call syntax of each named graph whose name starts with the typed letters."""
        found = self._matching_choices()
        return "  ".join(each if isinstance(each, str) else each.usage for each in found)
