"""Drive the app through Textual's pilot, and read its screen."""

import asyncio
import base64
import re
import time
from contextlib import asynccontextmanager, suppress
from pathlib import Path

import mdc
from mdc.readers.shared.entries import Hints
from tests.support.terminal import PATIENCE
from tui.app import MdcApp
from tui.dialogs.dialog import Dialog
from tui.model.document import loading
from tui.model.document.document import Document, Snapshot
from tui.model.editing.page import Page
from tui.model.session import Session
from tui.terminal.inputs import Key, Paste


class User:
    def __init__(self, pilot):
        self.pilot, self.app, self.session = pilot, pilot.app, pilot.app.session
        self.sent = []
        self.app.send_to_terminal = self.sent.append

    @property
    def editor(self):
        return self.session.editor

    @property
    def in_dialog(self):
        return isinstance(self.app.screen, Dialog)

    async def press(self, keys):
        for key in keys.split():
            self.burst(key)
            await self.settle()

    def burst(self, keys):
        self.app.inputs.extend(map(Key, keys.split()))

    async def type(self, text, then="enter"):
        """All at once, as a fast typist over a slow line does."""
        self.burst(" ".join("space" if each == " " else each for each in text))
        await self.press(then)

    async def paste(self, text):
        self.app.inputs.extend([Paste(text)])
        await self.settle()

    async def settle(self):
        await self.until(lambda: self.app.inputs.is_idle or self.app.is_stopping)

    async def solved(self):
        await self.until(lambda: not self.session.analyzer.is_busy and self.app.inputs.is_idle)

    async def until(self, condition):
        """And until the screen shows it. Laying out may itself wake the view once more."""
        deadline = time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            if condition():
                await self._drawn()
                if condition():
                    return
            await asyncio.sleep(0.001)
        raise AssertionError(f"gave up waiting at\n{self.screen}")

    async def _drawn(self):
        await self.pilot.pause(0)
        done = asyncio.Event()
        if not self.app.is_stopping and self.app.screen.call_after_refresh(done.set):
            with suppress(TimeoutError):  # A dialog may close before it is drawn.
                await asyncio.wait_for(done.wait(), 1)

    @property
    def strips(self):
        return self.app.screen._compositor.render_strips()

    @property
    def screen(self):
        return "\n".join(strip.text for strip in self.strips)

    @property
    def prose(self):
        """The screen without its borders and line breaks, for finding a wrapped message."""
        return " ".join(self.screen.replace("│", " ").split())

    @property
    def copied(self):
        """The last text that was sent to the terminal's clipboard."""
        return base64.b64decode(re.search(r"52;\w*;([\w+/=]+)", self.sent[-1])[1]).decode()

    @property
    def state(self):
        return self.editor.graph.word, self.editor.cursor


def document_of(*graphs):
    """A path opens that file, and a document stays as it is."""
    if isinstance(graphs[0], Document):
        return graphs[0]
    if isinstance(graphs[0], Path):
        return Document(loading.from_file(graphs[0], Hints()).snapshot)
    if len(graphs) > 1:
        text = "".join(mdc.dumps(graph, "json") for graph in graphs)
        return Document(loading.from_text(text, Hints()).snapshot)
    return Document(Snapshot({0: Page(mdc.color(graphs[0]).graph)}))


@asynccontextmanager
async def running(*graphs, size=(80, 24), autosaver=None, has_input=True, **options):
    app = MdcApp(
        Session(document_of(*graphs or ["<><>"]), autosaver, has_input=has_input), **options
    )
    async with app.run_test(size=size) as pilot:
        user = User(pilot)
        await user.settle()
        yield user
