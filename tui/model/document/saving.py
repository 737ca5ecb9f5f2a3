"""Save a whole document, and work out beforehand what saving would lose.

A *record* is the part of the input text that holds one graph.
"""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from mdc import writers
from mdc.basics.csv_names import CSV_HEADER
from mdc.basics.errors import InputError
from mdc.basics.files import atomic_writer, failure_cause
from mdc.basics.progress import report
from mdc.colorings.coloring import Coloring
from mdc.graphs.digraph6 import write_digraph6, write_graph6
from mdc.graphs.rules import UNDIRECTED
from mdc.readers.nauty import graph6
from mdc.writers.json_lines import FIELDS
from tui.model.document.document import File, Snapshot
from tui.model.document.source import Source
from tui.model.editing.page import Page

if TYPE_CHECKING:
    from mdc.readers.record_index import Records

DOCUMENT_FORMATS = ("json", "csv", "digraph6", "graph6")
_GRAPH_ONLY_WRITERS = {"digraph6": write_digraph6, "graph6": write_graph6}
"""The writers of the formats that store only the graph, and so need no coloring."""
Colorer = Callable[[Page], Coloring]
"""A function that returns the coloring to save for one graph of the document."""


def lossless_format(records: Records, index: int) -> str | None:
    """Return the format in which graph `index` of the input can be rewritten without loss.

    Return None if its text is not in one of `DOCUMENT_FORMATS`, or has comments or extra fields.
    """
    record = records.record(index) or ""
    if records.heading and record:
        return "csv"
    if re.fullmatch(r"&[?-~]+\n", record):
        return "digraph6"
    if re.fullmatch(r"[?-~]+\n", record) and graph6.GRAPH6.fits(record[:-1]):
        return "graph6"
    try:
        fields = json.loads(record) if record.startswith("{") else {}
    except ValueError:
        return None
    return "json" if "format_version" in fields and FIELDS.issuperset(fields) else None


def native_format(source: Source | None) -> str | None:
    """Return the format that all graphs of `source` share, if in `DOCUMENT_FORMATS`, or None."""
    marks = source.records.first_marks(source.indices) if source else set()
    if source and source.records.heading and marks:
        return "csv"
    if source and "{" not in marks and all("?" <= mark <= "~" for mark in marks):
        return "graph6" if lossless_format(source.records, source.indices[0]) == "graph6" else None
    return {"&": "digraph6", "{": "json"}.get("".join(marks))


def objections(snapshot: Snapshot, file: File) -> list[str]:
    """Return the reasons to ask the user before overwriting the document's own file.

    Each is a phrase to follow the file's name, such as "is no longer there". An empty list means
    that saving is safe.
    """
    found = []
    try:
        with file.path.open("rb") as stream:
            if hashlib.file_digest(stream, "sha256").hexdigest() != file.digest:
                found.append("has changed on disk, and saving would undo that")
    except FileNotFoundError:
        found.append("is no longer there")
    except OSError as error:
        found.append(f"cannot be read: {failure_cause(error)}")
    formats = {place: _format_at(snapshot, file, place) for place in snapshot.changed}
    is_spliced = native_format(snapshot.source) is not None
    if is_spliced and not all(formats.values()):
        found.append(
            "has a comment or more fields on an edited graph's line, which would be dropped"
        )
    elif not all(formats.values()) or (found and not (file.format or is_spliced)):
        found.append(
            "cannot be rewritten as is: weights, comments, layout and lines that could not be read "
            "would be dropped"
        )
    for name in DOCUMENT_FORMATS:
        if losses := losses_in(
            name, snapshot, [at for at, each in formats.items() if each == name]
        ):
            found.append(f"is {name}, which would drop {losses}")
    return found


def losses_in(format_name: str, snapshot: Snapshot, places: Iterable[int]) -> str:
    """Return what the format would drop from the graphs with the indices `places`.

    The result is a phrase such as "the names", or "" if nothing would be lost.
    """
    losses = set()
    # graph6 does not store the kind of coloring (the rule). That counts as a loss only if a graph's
    # rule differs from the one that the file was opened with.
    implied = snapshot.source.records.hints.rule if snapshot.source else UNDIRECTED
    for graph, colors, _, pins in map(snapshot.page, places) if format_name != "json" else ():
        if graph.is_arranged:
            losses.add("the positions")
        if pins:
            losses.add("the pins")
        if format_name not in _GRAPH_ONLY_WRITERS:
            continue
        if format_name == "graph6" and graph.is_directed:
            losses.add("the directions")
        elif not graph.is_directed and (format_name == "digraph6" or graph.rule != implied):
            losses.add("the rule")
        if graph.names is not None and not all(map(str.isdecimal, graph.texts)):
            losses.add("the names")
        if colors is not None:
            losses.add("your own coloring")
    return " and ".join(sorted(losses))


def _format_at(snapshot: Snapshot, file: File, place: int) -> str | None:
    """Return the format in which graph number `place` can be rewritten without loss, or None."""
    if file.format or not snapshot.source:
        return file.format
    return lossless_format(snapshot.source.records, snapshot.source.indices[place])


def save_in_place(snapshot: Snapshot, file: File, color: Colorer) -> File:
    """Save to the document's own file, and return that `File` with its new checksum.

    Call this only if `objections` returned an empty list, which means that nothing will be lost.
    """
    if file.format or not snapshot.source:
        return save_whole(snapshot, file.path, file.format or "json", color)[0]
    return _splice(snapshot, snapshot.source, file, color)


def _splice(snapshot: Snapshot, source: Source, file: File, color: Colorer) -> File:
    """Write the original input text to `file`, replacing only the text of the edited graphs.

    Everything else stays as it is, including comments and bad lines.
    """
    replacements = {}
    for place in snapshot.changed:
        index, format_name = source.indices[place], _format_at(snapshot, file, place) or "json"
        pieces = _page_chunks(snapshot.pages[place], format_name, index + 1, color)
        replacements[index] = (piece for piece in pieces if not piece.startswith(CSV_HEADER[:-1]))
    return file._replace(digest=write_file(file.path, source.records.spliced(replacements)))


def save_whole(
    snapshot: Snapshot, path: Path, format_name: str, color: Colorer
) -> tuple[File, int]:
    """Save every graph to `path`. Return the new file, and the number of bad lines left out."""
    if snapshot.source and native_format(snapshot.source) == format_name:
        return _splice(snapshot, snapshot.source, File(path.absolute(), "", format_name), color), 0
    source, count = snapshot.source, 0

    def pieces() -> Iterator[str]:
        nonlocal count
        for place in range(snapshot.size):
            report("Saving", place / snapshot.size)
            try:
                page = snapshot.page(place)
            except InputError:
                continue
            count += 1
            yield from _page_chunks(page, format_name, count, color)

    file = File(path.absolute(), write_file(path, pieces()), format_name)
    return file, len(source.records) - count if source else 0


def _page_chunks(page: Page, format_name: str, number: int, color: Colorer) -> Iterable[str]:
    """Return the text to save for one graph, in chunks. `number` is its position, from 1."""
    if format_name in _GRAPH_ONLY_WRITERS:
        return _GRAPH_ONLY_WRITERS[format_name](page.graph)
    return writers.write(color(page), format_name, number)


def write_file(path: Path, pieces: Iterable[str]) -> str:
    """Write the chunks to `path` atomically, and return the SHA-256 of what was written."""
    digest = hashlib.sha256()
    try:
        with atomic_writer(path) as stream:
            for piece in pieces:
                stream.write(piece)
                digest.update(piece.encode())
            report("Saving")  # This is the last chance to cancel before the file is replaced.
    except OSError as error:
        raise InputError(f"not saved: {failure_cause(error)}").within(str(path)) from None
    return digest.hexdigest()
