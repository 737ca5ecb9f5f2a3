"""Keep each document in its own file in the user's state folder, a moment after each change."""

import json
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from mdc.basics.files import DRAFTS, atomic_writer, failure_cause
from tui.model.autosave import autosave_format
from tui.model.autosave.claims import claim, is_open_elsewhere
from tui.model.autosave.earlier_work import describe, forget, saved_work, source_beside
from tui.model.document.document import Document, Work
from tui.model.editing.editor import Page

DELAY = 0.3
KEPT = {"work": 50, "viewed": 5}
"""Beyond these, only what has unsaved changes is kept."""
_DRAFT_LIFETIME = 3600
"""Seconds after which a draft belongs to a run that was killed while writing."""


@dataclass
class _Slot:
    """One document's autosave."""

    wanted: tuple[Work, Path]
    replaces: Path | None
    written: tuple[Work, Path] | None = None
    encoded: dict[int, tuple[Page, list[str]]] = field(default_factory=dict)

    def fields(self, place: int, page: Page) -> list[str]:
        known = self.encoded.get(place)
        if not (known and known[0].graph is page.graph and known[0].colors is page.colors):
            self.encoded[place] = page, autosave_format.graph_fields(page)
        return self.encoded[place][1]


class Autosaver:
    """Writes on a thread of its own."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.on_failure: Callable[[str], object] = lambda message: None
        self.failure: str | None = None
        self._slots: dict[str, _Slot] = {}
        self._writing = threading.Lock()
        self._timer: threading.Timer | None = None

    @property
    def has_saved(self) -> bool:
        return any(slot.written for slot in self._slots.values()) and self.failure is None

    def update(self, document: Document) -> None:
        rank = "work" if document.is_work else "viewed"
        wanted = document.work, self.folder / f"{rank}-{document.key}.jsonl"
        # The latest is written last, so that it is the one to be resumed.
        slot = self._slots.get(document.key) or _Slot(wanted, document.resumed_from)
        others = {key: each for key, each in self._slots.items() if each is not slot}
        slot.wanted, self._slots = wanted, {**others, document.key: slot}
        if self._timer is None:
            self._timer = threading.Timer(DELAY, self.flush)
            self._timer.daemon = True
            self._timer.start()

    def flush(self) -> None:
        """Write now, from any thread."""
        with self._writing:
            self._timer = None
            slots = list(self._slots.values())
            try:
                for slot in slots:
                    # An earlier release may have taken over the file of the document in use.
                    is_gone = slot is slots[-1] and not slot.wanted[1].exists()
                    if is_gone or slot.wanted is not slot.written:
                        self._write(slot)
            except OSError as error:
                if self.failure is None:
                    self.failure = f"autosave failed in {self.folder}: {failure_cause(error)}"
                    self.on_failure(f"{self.failure}; s saves elsewhere")
            else:
                self.failure = None

    def _write(self, slot: _Slot) -> None:
        work, path = wanted = slot.wanted
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        claim(self.folder, path.stem.partition("-")[2])
        if work.source and not source_beside(path).exists():
            with atomic_writer(source_beside(path), private=True) as stream:
                stream.write(json.dumps(work.source.records.text))
        fields = {place: slot.fields(place, page) for place, page in work.pages.items()}
        slot.encoded = {place: slot.encoded[place] for place in fields}
        with atomic_writer(path, private=True) as stream:
            stream.writelines(autosave_format.lines_of(work, fields))
        before, slot.written = slot.written, wanted
        if before and before[1] != path:
            before[1].unlink(missing_ok=True)
        if slot.replaces:
            forget(slot.replaces)
            slot.replaces = None
        if not before or before[1] != path:
            self._tidy()

    def _tidy(self) -> None:
        for rank, count in KEPT.items():
            for saved in saved_work(self.folder, rank)[count:]:
                if not (describe(saved.path).is_unsaved or is_open_elsewhere(saved.path)):
                    forget(saved.path)
        for draft in self.folder.glob(DRAFTS):
            with suppress(OSError):
                if draft.stat().st_mtime < time.time() - _DRAFT_LIFETIME:
                    draft.unlink()
