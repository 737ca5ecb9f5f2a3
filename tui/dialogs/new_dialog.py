"""New from a preset."""

from collections.abc import Awaitable, Callable
from typing import NamedTuple

from textual.app import ComposeResult
from textual.containers import Horizontal

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.presets import PRESETS, SEEDED
from tui.dialogs.dialog import Answer
from tui.dialogs.fields import enter_field, field, type_in_field
from tui.dialogs.menu_dialog import Choosing
from tui.model.command import Command
from tui.terminal.inputs import Key, Paste

_REMARKS = {
    "directed": "every arc points right",
    "alternating": "><><…",
    "optimal": "the least χd for this n",
    "random": "a coin flip for each arc",
    "star": "one vertex points at all others",
    "caterpillar": "a spine with two legs a vertex",
    "binary": "a complete binary tree",
    "random-tree": "uniform over labeled trees",
}


class PresetRequest(NamedTuple):
    preset: str
    n: int
    seed: int | None


def typed_number(text: str, what: str) -> int:
    for position, character in enumerate(text, 1):
        if character not in "0123456789,_ ":
            raise InputError(
                f"{what} must be a whole number, not {quoted(character)}", position=position
            )
    digits = "".join(filter(str.isdigit, text))
    if not 0 < len(digits) <= 30:
        raise InputError(f"{what} must be a whole number, of 1 to 30 digits")
    return int(digits)


class NewDialog(Choosing[Answer]):
    def __init__(
        self, n: int, *, cycle: bool, accept: Callable[[PresetRequest], Awaitable[Answer]]
    ) -> None:
        entries = [(name, _REMARKS[name]) for name in PRESETS]
        more: list[Command[NewDialog[Answer]]] = [
            Command("k", "The preset above", lambda dialog: dialog.move(-1)),
            Command("j", "The preset below", lambda dialog: dialog.move(1)),
            Command("tab shift+tab", "The other field", NewDialog.change_field, label="Seed"),
        ]
        title = "New cycle or tree" if cycle else "New path or tree"
        super().__init__(title, entries, more, typing=True)
        self._accept = accept
        self._size_field, self._seed_field = field(str(n)), field(placeholder="any")

    def body(self) -> ComposeResult:
        yield self.menu
        with Horizontal(classes="fields"):
            yield self.label("n")
            yield self._size_field
            yield self.label("seed")
            yield self._seed_field

    def opened(self) -> None:
        enter_field(self, self._size_field)

    def change_field(self) -> None:
        enter_field(
            self, self._seed_field if self.focused is self._size_field else self._size_field
        )

    async def typed(self, typed: Key | Paste) -> None:
        await type_in_field(self, typed)

    async def submit(self) -> None:
        self.answer(await self._accept(self._request(self.menu.choice)))

    def _request(self, choice: int) -> PresetRequest:
        name, seed = PRESETS[choice], self._seed_field.value
        n = typed_number(self._size_field.value, "n")
        return PresetRequest(
            name, n, typed_number(seed, "the seed") if seed.strip() and name in SEEDED else None
        )
