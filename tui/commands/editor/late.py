"""The editor's commands whose modules are too slow to import before the first frame.

Each function here imports the command of the same name, and runs it.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from tui.model.command import Command
from tui.screens.editor_screen import EditorScreen
from tui.screens.full_screen import FullScreen


async def new(view: FullScreen) -> None:
    from tui.commands.editor import importing

    await importing.new(view)


async def edit_as_text(view: FullScreen) -> None:
    from tui.commands.editor import importing

    await importing.edit_as_text(view)


async def open_file(view: FullScreen) -> None:
    from tui.commands.editor import importing

    await importing.open_file(view)


async def paste(view: FullScreen, text: str) -> None:
    from tui.commands.editor import importing

    await importing.paste(view, text)


async def resume(view: FullScreen) -> None:
    from tui.commands.editor import resuming

    await resuming.resume(view)


async def save(view: FullScreen) -> None:
    from tui.commands.editor import saving_keys

    await saving_keys.save(view)


async def save_as(view: FullScreen) -> None:
    from tui.commands.editor import saving_keys

    await saving_keys.save_as(view)


async def copy(view: FullScreen, format_name: str = "text") -> None:
    from tui.commands.editor import exporting

    await exporting.copy(view, format_name)


async def copy_as(view: FullScreen) -> None:
    from tui.commands.editor import exporting

    await exporting.copy_as(view)


async def show_bare(view: FullScreen) -> None:
    from tui.commands.editor import exporting

    await exporting.show_bare(view)


async def move_vertex(view: EditorScreen) -> None:
    from tui.commands.editor import arranging

    await arranging.move_vertex(view)


def hold_vertex(view: EditorScreen) -> None:
    from tui.commands.editor import arranging

    arranging.hold_vertex(view)


async def lay_out(view: EditorScreen) -> None:
    from tui.commands.editor import arranging

    await arranging.lay_out(view)


async def open_list(view: FullScreen) -> None:
    if (document := view.session.document).family or document.origin:
        from tui.commands import family_keys

        await family_keys.open_family(view)
    elif document.count > 1:
        from tui.commands import list_keys

        await list_keys.open_list(view)
    else:
        from tui.commands import bar_keys

        await bar_keys.reopen_bar(view)


async def step_in_bar(view: FullScreen, step: int) -> None:
    from tui.commands import bar_keys

    await bar_keys.step_in_bar(view, step)


async def step_to_member(view: FullScreen, step: int) -> None:
    from tui.commands import family_keys

    await family_keys.step_to_member(view, step)


async def open_paper(view: FullScreen) -> None:
    from tui.commands import paper_keys

    await paper_keys.open_paper(view)


async def open_census(view: FullScreen) -> None:
    from tui.commands import census_keys

    await census_keys.open_census(view)


async def show_help(view: FullScreen, sections: Mapping[str, Sequence[Command[Any]]]) -> None:
    from tui.commands import help_keys

    await help_keys.show_help(view, sections)
