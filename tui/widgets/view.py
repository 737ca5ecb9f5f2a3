"""The base class of screens and dialogs ("views"), and the loop that delivers keys to them.

The top view takes one key at a time from the app's queue, and finishes handling it before taking
the next. A command that opens another view waits while that view takes the keys. So a burst of keys
does exactly what the same keys do when typed slowly.
"""

import asyncio
import time
from collections.abc import Callable, Sequence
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

_MAX_FRAME_INTERVAL = 0.1
"""The longest time, in seconds, for which queued keys are handled without a redraw."""


class View(Screen[None], inherit_bindings=False):
    """A screen or dialog with its own commands, a message area (the *notice*) and a footer."""

    AUTO_FOCUS = ""

    def __init__(self, commands: Sequence[Command[Self]]) -> None:
        super().__init__()
        self.commands: Sequence[Command[Any]] = commands
        self.is_open = True
        self._inputs = self.host.inputs
        self.notice, self.key_bar = Notice(), KeyBar()
        self.message, self.tone = "", Tone.PLAIN
        self.key: Key | Paste = Key("")
        """The key or paste that is being handled."""
        self._laid_out_for: object = None
        self._polling: Timer | None = None
        self._due_between_keys: list[Callable[[], None]] = []

    @property
    def host(self) -> Host:
        return cast("Host", self.app)

    @property
    def top_view(self) -> "View":
        """The view that is on top of the screen stack, which may not be this one."""
        return cast("View", self.app.screen)

    def opened(self) -> None:
        """Do any setup that needs the widgets to be mounted. Called before the first key."""

    def update_layout(self) -> None:
        """Update everything that affects widget sizes, such as the height of the message area."""
        self.notice.show(self.message, self.tone, self.app.size.width)

    def draw(self) -> None:
        """Update the contents of the widgets. For subclasses to override."""

    async def handle_unbound(self, typed: Key | Paste) -> None:
        """Handle a paste, or a key that is bound to no command. By default it is ignored."""

    def sync(self) -> None:
        """Update the layout, the widgets and the footer, and paint them as one frame."""
        with self.host.painting(self):
            self.update_layout()
            self.draw()
            labeled = [each for each in self.commands if each.label and not each.refusal(self)]
            self.key_bar.show(labeled)

    def tell(self, message: str, tone: Tone = Tone.PLAIN) -> None:
        """Show `message` in the message area. Except in a dialog, the next key clears it."""
        self.message, self.tone = message, tone
        self._inputs.wake()

    def between_keys(self, callback: Callable[[], None]) -> None:
        """Call `callback` as soon as this view is on top and is running no command."""
        self._due_between_keys.append(callback)
        self._inputs.wake()

    def poll_while(self, is_busy: bool, seconds: float = 0.05) -> None:
        """Redraw every `seconds` to show progress if `is_busy`, and stop doing so if not."""
        if is_busy and self._polling is None:
            self._polling = self.set_interval(seconds, self._inputs.wake)
        elif not is_busy and self._polling is not None:
            self._polling.stop()
            self._polling = None

    def close(self) -> None:
        self.is_open = False
        self._inputs.wake()

    def on_resize(self) -> None:
        self.sync()

    async def open(self, view: "View") -> None:
        """Show `view` over this one, and return once it has closed. This view must be on top."""
        self.sync()
        await self.app.push_screen(view)
        await view.run_input_loop()
        await self.app.pop_screen()

    async def run_input_loop(self) -> None:
        """Handle queued keys until this view closes.

        The view is redrawn whenever the queue is empty, and at intervals during a long burst.
        """
        inputs = self._inputs
        self.opened()
        frame_is_due = time.monotonic() + _MAX_FRAME_INTERVAL
        while self.is_open:
            if self.host.is_stopping:
                raise asyncio.CancelledError  # Keys typed after quitting are meant for the shell.
            while self._due_between_keys:
                self._due_between_keys.pop(0)()
            if inputs.waiting and time.monotonic() < frame_is_due:
                await self.handle_input(self._next_input())
                continue
            self.sync()
            await (asyncio.sleep(0) if inputs.waiting else inputs.wait())
            frame_is_due = time.monotonic() + _MAX_FRAME_INTERVAL

    def _next_input(self) -> Key | Paste:
        """Take the next input from the queue. Alt with a key usually counts as Esc and that key.

        A terminal sends both alike, and tmux or a slow line joins two keys that are typed quickly.
        """
        typed = self._inputs.waiting.popleft()
        if isinstance(typed, Key) and (key := typed.without_alt) and not self.keeps_alt(key):
            self._inputs.waiting.appendleft(key)
            return Key("escape")
        return typed

    def keeps_alt(self, key: Key) -> bool:
        """Return whether Alt with `key` is handled as one key here, and not as Esc and `key`."""
        return False

    def command_for(self, typed: Key | Paste) -> Command[Any] | None:
        """Return the command bound to a key, or None for an unbound key or a paste.

        If several are bound, return the first that is available. If none is, return the last, so
        that the user is told why it is unavailable.
        """
        if isinstance(typed, Paste):
            return None
        commands = (*self.host.global_commands, *self.commands)
        bound = [each for each in commands if typed.name in each.keys.split()]
        live = (each for each in bound[:-1] if not each.refusal(self))
        return next(live, bound[-1] if bound else None)

    async def handle_input(self, typed: Key | Paste) -> None:
        """Handle one key or paste, and show any input error or cancellation as a message."""
        self.clear_message()
        self.key = typed
        try:
            if isinstance(typed, Paste) and not typed.is_whole:
                raise InputError("the paste was cut off, so none of it was used")
            command = self.command_for(typed)
            await (self.run(command) if command else self.handle_unbound(typed))
        except InputError as error:
            self.tell(app_message(error), Tone.BAD)
        except AbandonedError as error:
            self.tell(str(error))

    def clear_message(self) -> None:
        self.message = ""

    async def run(self, command: Command[Self]) -> None:
        """Run `command`, or show why it does not apply now."""
        if refusal := command.refusal(self):
            self.tell(refusal)
        elif isawaitable(outcome := command.run(self)):
            await outcome

    async def wait_for_layout(self) -> None:
        """Wait until the widgets have their final sizes.

        A key such as Page Down depends on them, and must do the same however fast it is typed.
        """
        while self._laid_out_for != (wanted := self._layout_key()):
            # The first refresh passes new sizes to the screen, and the second lays them out.
            for _ in range(2):
                done = asyncio.Event()
                if self.call_after_refresh(done.set):
                    await done.wait()
            if self.size == self.app.size:
                self._laid_out_for = wanted

    def _layout_key(self) -> object:
        """Update the layout, and return a value that changes whenever widget sizes may change."""
        self.update_layout()
        return self.app.size, self.notice.line_count, self.classes
