"""A screen or dialog, and the one way in which keys reach it.

The view on top takes one key at a time from the app's queue, and finishes with it before taking
the next. A command that opens another view waits while that view takes the keys. So a burst of
keys does just what the same keys do when typed slowly.
"""

import asyncio
import time
from collections.abc import Sequence
from inspect import isawaitable
from typing import Any, Self, cast

from textual.screen import Screen
from textual.timer import Timer

from mdc.basics.errors import InputError
from tui.model.app_wording import app_message
from tui.model.command import AbandonedError, Command
from tui.terminal.inputs import Key, Paste
from tui.widgets.bars import KeyBar, Notice
from tui.widgets.host import Host
from tui.widgets.look import Tone

_LONGEST_WITHOUT_A_FRAME = 0.1


class View(Screen[None], inherit_bindings=False):
    AUTO_FOCUS = ""

    def __init__(self, commands: Sequence[Command[Self]]) -> None:
        super().__init__()
        self.commands: Sequence[Command[Any]] = commands
        self.is_open = True
        self._inputs = self.host.inputs
        self.notice, self.key_bar = Notice(), KeyBar()
        self.message, self.tone = "", Tone.PLAIN
        self.key: Key | Paste = Key("")
        """The one that is being dealt with."""
        self._laid_out_for: object = None
        self._polling: Timer | None = None

    @property
    def host(self) -> Host:
        return cast("Host", self.app)

    @property
    def top(self) -> "View":
        return cast("View", self.app.screen)

    def opened(self) -> None:
        """Called once the widgets are mounted, before the first key."""

    def fit(self) -> None:
        """Settle all that decides the size of a widget."""
        self.notice.show(self.message, self.tone, self.app.size.width)

    def draw(self) -> None:
        """Bring the widgets up to date."""

    async def typed(self, typed: Key | Paste) -> None:
        """Input that no command takes."""

    def sync(self) -> None:
        with self.host.painting(self):
            self.fit()
            self.draw()
            labeled = [each for each in self.commands if each.label and not each.refusal(self)]
            self.key_bar.show(labeled)

    def tell(self, message: str, tone: Tone = Tone.PLAIN) -> None:
        """Show a notice until the next key."""
        self.message, self.tone = message, tone
        self._inputs.stir()

    def poll_while(self, is_busy: bool, seconds: float = 0.05) -> None:
        """Be drawn again and again while work goes on behind, and not at all when it does not."""
        if is_busy and self._polling is None:
            self._polling = self.set_interval(seconds, self._inputs.stir)
        elif not is_busy and self._polling is not None:
            self._polling.stop()
            self._polling = None

    def close(self) -> None:
        self.is_open = False
        self._inputs.stir()

    def on_resize(self) -> None:
        self.sync()

    async def open(self, view: "View") -> None:
        """Put `view` over this one, which is on top, and return once it has closed."""
        self.sync()
        await self.app.push_screen(view)
        await view.serve()
        await self.app.pop_screen()

    async def serve(self) -> None:
        """Take keys until this view closes. It is drawn whenever they pause."""
        inputs = self._inputs
        self.opened()
        frame_is_due = time.monotonic() + _LONGEST_WITHOUT_A_FRAME
        while self.is_open:
            if self.host.is_stopping:
                raise asyncio.CancelledError  # What is typed after quitting is for the shell.
            if inputs.waiting and time.monotonic() < frame_is_due:
                await self.take(inputs.waiting.popleft())
                continue
            self.sync()
            await (asyncio.sleep(0) if inputs.waiting else inputs.wait())
            frame_is_due = time.monotonic() + _LONGEST_WITHOUT_A_FRAME

    def command_for(self, typed: Key | Paste) -> Command[Any] | None:
        if isinstance(typed, Paste):
            return None
        commands = (*self.host.anywhere, *self.commands)
        bound = [each for each in commands if typed.name in each.keys.split()]
        live = (each for each in bound[:-1] if not each.refusal(self))
        return next(live, bound[-1] if bound else None)

    async def take(self, typed: Key | Paste) -> None:
        self.forget_message()
        self.key = typed
        try:
            if isinstance(typed, Paste) and not typed.is_whole:
                raise InputError("the end of the paste never came, so none of it was used")
            command = self.command_for(typed)
            await (self.run(command) if command else self.typed(typed))
        except InputError as error:
            self.tell(app_message(error), Tone.BAD)
        except AbandonedError as error:
            self.tell(str(error))

    def forget_message(self) -> None:
        self.message = ""

    async def run(self, command: Command[Self]) -> None:
        if refusal := command.refusal(self):
            self.tell(refusal)
        elif isawaitable(outcome := command.run(self)):
            await outcome

    async def laid_out(self) -> None:
        """Wait until the widgets have the sizes that they would have after a pause in typing."""
        while self._laid_out_for != (wanted := self._arrangement()):
            # The first round passes new sizes to the screen, and the second lays them out.
            for _ in range(2):
                done = asyncio.Event()
                if self.call_after_refresh(done.set):
                    await done.wait()
            if self.size == self.app.size:
                self._laid_out_for = wanted

    def _arrangement(self) -> object:
        self.fit()
        return self.app.size, self.notice.line_count, self.classes
