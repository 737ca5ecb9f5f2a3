"""The Textual app, which connects the session, the editor screen and the commands."""

import gc
from collections.abc import Sequence
from functools import partial

from tui.commands.editor import editor_keys, late
from tui.commands.shared_keys import GLOBAL_COMMANDS
from tui.model.session import Session
from tui.screens.editor_screen import EditorScreen
from tui.widgets.host import Host
from tui.widgets.look import Tone


class MdcApp(Host):
    TITLE = "mdc-tui"
    CSS_PATH = "app.tcss"

    def __init__(
        self,
        session: Session,
        *,
        notes: Sequence[str] = (),
        ascii_only: bool = False,
        has_braille: bool = True,
        dark: bool = True,
    ) -> None:
        super().__init__(GLOBAL_COMMANDS, ascii_only=ascii_only, has_braille=has_braille, dark=dark)
        self.session, self._notes = session, notes

    def get_default_screen(self) -> EditorScreen:
        self._editor = EditorScreen(self.session, editor_keys.EDITOR_COMMANDS, editor_keys.ON_PASTE)
        self._editor.message = "; ".join(self._notes)
        return self._editor

    def on_mount(self) -> None:
        if autosaver := self.session.autosaver:
            warn = partial(self._editor.tell, tone=Tone.BAD)
            autosaver.on_failure = partial(self.call_soon, warn)
        self.call_after_refresh(_collect_garbage_from_now)
        self.run_worker(self.handle_keys())

    async def handle_keys(self) -> None:
        if self.session.document.is_listed:
            await late.open_list(self._editor)
        await self._editor.run_input_loop()

    def on_unmount(self) -> None:
        if self.session.listing:
            self.session.listing[1].close()


def _collect_garbage_from_now() -> None:
    """Turn garbage collection back on after startup, exempting all objects that exist so far."""
    if not gc.isenabled():
        gc.freeze()
        gc.enable()
