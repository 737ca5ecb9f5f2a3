"""Write each document to its own file in the user's state folder, shortly after each change."""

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
from tui.model.autosave.earlier_work import describe, forget, saved_work, source_path_for
from tui.model.document.document import Document, Snapshot
from tui.model.editing.page import Page

DELAY = 0.3
"""Seconds from a change until it is written. Later changes within that time are written with it."""
KEPT = {"work": 50, "viewed": 5}
"""How many of the newest autosaves to keep, of documents that were worked on and of those only
viewed. An older one is deleted unless it has unsaved changes or is open in another process.
"""
_DRAFT_LIFETIME = 3600
"""The age in seconds at which a temporary file is assumed abandoned, and is deleted."""


@dataclass
class _Slot:
    """The state of one document's autosave."""

    wanted: tuple[Snapshot, Path] | None
    """The latest snapshot and the file that it should be written to, or None for no autosave."""
    replaces: Path | None
    """The autosave that the document was resumed from, to be deleted after the first write."""
    written: tuple[Snapshot, Path] | None = None
    """The value of `wanted` at the last successful write."""
    field_cache: dict[int, tuple[Page, list[str]]] = field(default_factory=dict)

    def fields(self, place: int, page: Page) -> list[str]:
        """Return the JSON text for the graph and coloring in `page`, cached until they change."""
        cached = self.field_cache.get(place)
        is_same = cached and cached[0].graph is page.graph and cached[0].colors is page.colors
        if not (cached and is_same and cached[0].pins is page.pins):
            self.field_cache[place] = page, autosave_format.graph_fields(page)
        return self.field_cache[place][1]


class Autosaver:
    """A writer of autosave files, which works on a background thread."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.on_failure: Callable[[str], object] = lambda message: None
        """Called with a message when autosaving starts to fail, on the thread that was writing."""
        self.failure: str | None = None
        """The error message while autosaving is failing, or None."""
        self._slots: dict[str, _Slot] = {}
        self._write_lock = threading.Lock()
        self._timer: threading.Timer | None = None

    @property
    def has_saved(self) -> bool:
        """Whether an autosave has been written, and the last attempt did not fail."""
        return any(slot.written for slot in self._slots.values()) and self.failure is None

    def update(self, document: Document) -> None:
        """Take a snapshot of `document`, and schedule it to be written within `DELAY` seconds."""
        category = "work" if document.is_worked_on or document.typed else "viewed"
        wanted = document.snapshot, self.folder / f"{category}-{document.key}.jsonl"
        # Move this document's slot to the end. Its file is then the newest, which --resume picks.
        slot = self._slots.get(document.key) or _Slot(wanted, document.resumed_from)
        others = {key: each for key, each in self._slots.items() if each is not slot}
        slot.wanted, self._slots = wanted, {**others, document.key: slot}
        self._schedule_flush()

    def discard(self, document: Document) -> None:
        """Schedule the deletion of any autosave that this run has made of `document`."""
        if (slot := self._slots.get(document.key)) and slot.wanted:
            slot.wanted = None
            self._schedule_flush()

    def _schedule_flush(self) -> None:
        if self._timer is None:
            self._timer = threading.Timer(DELAY, self.flush)
            self._timer.daemon = True
            self._timer.start()

    def flush(self) -> None:
        """Write all pending snapshots now. This may be called from any thread."""
        with self._write_lock:
            if timer := self._timer:
                timer.cancel()
            self._timer = None
            slots = list(self._slots.values())
            try:
                for slot in slots:
                    if wanted := slot.wanted:
                        # Write the current document again if its file is gone. An older version of
                        # the app may have resumed the document and deleted the file.
                        is_gone = slot is slots[-1] and not wanted[1].exists()
                        if is_gone or wanted is not slot.written:
                            self._write(slot, wanted)
                    elif slot.written:
                        forget(slot.written[1])
                        slot.written = None
            except OSError as error:
                if self.failure is None:
                    self.failure = f"autosave failed in {self.folder}: {failure_cause(error)}"
                    self.on_failure(f"{self.failure}; s saves elsewhere")
            else:
                self.failure = None

    def _write(self, slot: _Slot, wanted: tuple[Snapshot, Path]) -> None:
        """Write a document's latest snapshot, and delete the autosaves that it replaces."""
        snapshot, path = wanted
        self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        claim(self.folder, path.stem.partition("-")[2])
        if snapshot.source and not source_path_for(path).exists():
            with atomic_writer(source_path_for(path), private=True) as stream:
                stream.write(json.dumps(snapshot.source.records.text))
        fields = {place: slot.fields(place, page) for place, page in snapshot.pages.items()}
        slot.field_cache = {place: slot.field_cache[place] for place in fields}
        with atomic_writer(path, private=True) as stream:
            stream.writelines(autosave_format.lines_of(snapshot, fields))
        before, slot.written = slot.written, wanted
        if before and before[1] != path:
            before[1].unlink(missing_ok=True)
        if slot.replaces:
            forget(slot.replaces)
            slot.replaces = None
        if not before or before[1] != path:
            self._delete_old_files()

    def _delete_old_files(self) -> None:
        """Delete the autosaves beyond the limits in `KEPT`, and abandoned temporary files."""
        for category, count in KEPT.items():
            for saved in saved_work(self.folder, category)[count:]:
                if not (describe(saved.path).is_unsaved or is_open_elsewhere(saved.path)):
                    forget(saved.path)
        for draft in self.folder.glob(DRAFTS):
            with suppress(OSError):
                if draft.stat().st_mtime < time.time() - _DRAFT_LIFETIME:
                    draft.unlink()
