"""The command palette: a searchable menu of the commands that apply now."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.fuzzy import Matcher

from tui.dialogs.fields import field, focus_field, type_in_field
from tui.dialogs.menu_dialog import ChoiceDialog, Entries
from tui.model.command import Command, Target
from tui.terminal.inputs import Key, Paste
from tui.widgets.bars import key_name


class Palette(ChoiceDialog[Command[Target]]):
    def __init__(self, commands: Sequence[Command[Target]]) -> None:
        self._commands = self._matching = commands
        closing = Command[Palette[Target]]("ctrl+p", "Close", Palette.close)
        super().__init__("Commands", self._entries(), [closing], typing=True)
        self._search = field(placeholder="Type to search")

    def body(self) -> ComposeResult:
        yield self._search
        yield self.menu

    def opened(self) -> None:
        focus_field(self, self._search)

    @property
    def is_typing(self) -> bool:
        return bool(self._search.value)

    def _entries(self) -> Entries:
        ascii_only = self.host.ascii_only
        return [
            (key_name(command.first_key, ascii_only=ascii_only), command.help)
            for command in self._matching
        ]

    async def handle_unbound(self, typed: Key | Paste) -> None:
        await type_in_field(self, typed)
        query = self._search.value.strip().lower()
        score = Matcher(query).match if query else lambda text: 1.0

        def rank(command: Command[Target]) -> tuple[bool, bool, bool, float]:
            """Return a sort key that is higher for a better match, and all false for no match."""
            words = [*command.words.split(), command.help.split()[0].strip(",").lower()]
            matches_keywords = all(
                any(word.startswith(part) for word in words) for part in query.split()
            )
            return (
                words[:1] == [query],
                matches_keywords,
                query in command.help.lower(),
                score(command.help),
            )

        found = sorted((each for each in self._commands if any(rank(each))), key=rank, reverse=True)
        found = found if query else list(self._commands)
        if found != self._matching:
            self._matching = found
            self.menu.replace(self._entries())

    async def submit(self) -> None:
        if self._matching:
            self.answer(self._matching[self.menu.choice])
