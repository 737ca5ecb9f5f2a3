"""Textual's app, joined to our driver. Keys go to one queue, and not to Textual's widgets."""

import asyncio
import os
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, cast

from textual import events
from textual.app import App
from textual.driver import Driver
from textual.screen import Screen

from mdc.basics.errors import InputError
from tui.terminal.attach import has_job_control
from tui.terminal.driver import FrugalDriver
from tui.terminal.inputs import Inputs
from tui.terminal.keyboard import as_input
from tui.terminal.painting import Painter
from tui.terminal.wakeup import waking_at_signals


class TerminalApp(App[None], inherit_bindings=False):
    ALLOW_SELECT = False
    ENABLE_COMMAND_PALETTE = False

    def __init__(self, *, ansi_color: bool) -> None:
        self.inputs = Inputs()
        self.is_stopping = False
        self.terminal: FrugalDriver | None = None
        """None under Textual's pilot, which has no terminal."""
        self.painter: Painter | None = None
        """There while a view brings its widgets up to date."""
        self._painter: Painter | None = None
        self._event_loop: asyncio.AbstractEventLoop | None = None
        super().__init__(ansi_color=ansi_color)
        self.animation_level = "none"
        # We show neither, and each screen would mount a widget for both.
        self._disable_tooltips = self._disable_notifications = True

    def get_driver_class(self) -> type[Driver]:
        return cast("type[Driver]", self._make_driver)  # Textual only calls it.

    def _make_driver(self, *arguments: Any, **options: Any) -> Driver:
        deliver = partial(self.call_soon, self.inputs.extend)
        self.terminal = FrugalDriver(deliver, *arguments, **options)
        self._painter = Painter(self.terminal)
        return self.terminal

    async def run_async(self, **options: Any) -> None:
        with waking_at_signals():
            return await super().run_async(**options)

    def on_load(self) -> None:
        self._event_loop = asyncio.get_running_loop()

    def on_mount(self) -> None:
        self.app_resume_signal.subscribe(self, lambda _: self.redraw())

    async def on_event(self, event: events.Event) -> None:
        """Textual would pass a key from queue to queue while later ones follow, and overtake it."""
        if isinstance(event, events.Key | events.Paste):
            self.inputs.extend([as_input(event)])
        else:
            await super().on_event(event)

    def on_resize(self) -> None:
        if self.screen_stack:
            self.redraw()  # The terminal may have moved or dropped what it showed.

    def call_soon(self, function: Callable[..., object], *arguments: object) -> None:
        """From any thread, or a signal handler. Once the app has ended, nothing happens."""
        if self._event_loop is not None:
            with suppress(RuntimeError):
                self._event_loop.call_soon_threadsafe(function, *arguments)

    @property
    def has_crashed(self) -> bool:
        """`return_code` cannot tell: quitting just after an error sets it back to 0."""
        return self._exception is not None

    def stop(self) -> None:
        self.is_stopping = True
        self.call_soon(self.exit)

    @contextmanager
    def painting(self, screen: Screen[Any]) -> Iterator[None]:
        """Within this, widgets of `screen` may use the painter, and what they draw is one frame."""
        if not (self._painter and screen is self.screen and screen.size == self.size):
            yield
            return
        self.painter = self._painter
        try:
            yield
        finally:
            self.painter = None
            self._painter.flush(self.size)

    def redraw(self) -> None:
        if self.terminal:
            self.terminal.shadow.forget()
        self.screen.refresh()

    def suspend_to_shell(self) -> None:
        if not (self.terminal and has_job_control()):
            raise InputError("there is no shell here to suspend to")
        os.killpg(os.getpgrp(), signal.SIGTSTP)  # The rest of a pipeline must stop too.

    def send_to_terminal(self, sequence: str) -> None:
        if self.terminal:
            self.terminal.write(sequence)
