"""The command that opens the help, and the keys that work inside it."""

from collections.abc import Mapping, Sequence
from typing import Any

from tui.commands.shared_keys import FAR, GLOBAL_COMMANDS, back_command
from tui.model.command import HELP_RANK, Command
from tui.screens.full_screen import FullScreen
from tui.screens.help_screen import Help


async def show_help(view: FullScreen, sections: Mapping[str, Sequence[Command[Any]]]) -> None:
    """Open the help, listing the global commands and those in `sections` that are available now."""
    live = {
        title: [each for each in commands if each.keys and not each.refusal(view)]
        for title, commands in sections.items()
    }
    live[list(live)[-1]] += GLOBAL_COMMANDS
    await view.open(Help(live, HELP_COMMANDS, view.rule))


async def _page_or_next_topic(view: Help) -> None:
    """Scroll down a page, or go to the next topic if this one is at its end."""
    await view.wait_for_layout()
    if view.prose.top + view.prose.visible_count < view.prose.item_count(view.prose.size.width - 1):
        view.prose.scroll_pages(1)
    else:
        view.show_topic(view.topic + 1)


HELP = Command[FullScreen](
    "? f1",
    "Help",
    lambda view: show_help(view, {"Keys": view.commands}),
    label="Help",
    rank=HELP_RANK,
)
HELP_COMMANDS: list[Command[Help]] = [
    Command("up k", "Line up", lambda view: view.prose.scroll_items(-1)),
    Command("down j", "Line down", lambda view: view.prose.scroll_items(1)),
    Command("pageup", "Page up", lambda view: view.prose.scroll_pages(-1)),
    Command("space pagedown", "Page down, or the next topic", _page_or_next_topic, label="More"),
    Command("left h shift+tab", "The topic before", lambda view: view.show_topic(view.topic - 1)),
    Command(
        "right l tab",
        "The next topic",
        lambda view: view.show_topic(view.topic + 1),
        label="Next topic",
    ),
    Command("home g", "To the top", lambda view: view.prose.scroll_items(-FAR)),
    Command("end G", "To the bottom", lambda view: view.prose.scroll_items(FAR)),
    Command("w", "To the glossary", lambda view: view.show_topic(-1), label="Glossary", rank=1),
    back_command("escape q ?", "Close"),
]
