"""The help, and its keys."""

from collections.abc import Mapping, Sequence
from typing import Any

from tui.commands.anywhere import ANYWHERE, FAR, back_command
from tui.model.command import HELPING, Command
from tui.screens.help_screen import Help
from tui.widgets.view import View


async def show_help(view: View, sections: Mapping[str, Sequence[Command[Any]]]) -> None:
    live = {
        title: [each for each in commands if each.keys and not each.refusal(view)]
        for title, commands in sections.items()
    }
    await view.open(Help({**live, "Anywhere": ANYWHERE}, HELP_COMMANDS))


async def _to_the_words(view: Help) -> None:
    await view.laid_out()
    view.prose.scroll_items(view.words_line - view.prose.top)


HELP = Command[View](
    "? f1",
    "Help",
    lambda view: show_help(view, {"Keys": view.commands}),
    label="Help",
    rank=HELPING,
)
HELP_COMMANDS: list[Command[Help]] = [
    Command("up k", "Line up", lambda view: view.prose.scroll_items(-1)),
    Command("down j", "Line down", lambda view: view.prose.scroll_items(1)),
    Command("pageup", "Page up", lambda view: view.prose.scroll_pages(-1)),
    Command("space pagedown", "Page down", lambda view: view.prose.scroll_pages(1), label="More"),
    Command("home g", "To the top", lambda view: view.prose.scroll_items(-FAR)),
    Command("end G", "To the bottom", lambda view: view.prose.scroll_items(FAR)),
    Command("w", "To the glossary", _to_the_words, label="Words", rank=1),
    back_command("escape q ?", "Close"),
]
