"""Try out the *readings* (format and header options) that an error suggests for the input."""

from collections.abc import Callable, Iterable

import numpy as np

from mdc.basics.advice.remedies import Reading
from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from mdc.readers.shared.entries import (
    AS_WRITTEN,
    AS_WRITTEN_LISTS,
    Entry,
    EntryBatch,
    Hints,
    ReadResult,
    ignore_note,
)
from mdc.readers.shared.syntax import is_balanced

Reread = Callable[[Hints], Iterable[ReadResult]]


def with_tried_readings(
    error: InputError, reread: Reread, hints: Hints, *, is_whole: bool = True
) -> InputError:
    """Return `error` with only those suggested options under which `reread` succeeds.

    `is_whole` says whether `reread` sees all of the input or only its beginning.
    """
    quiet = hints._replace(note=ignore_note, describe=None)
    tried = filter(None, (_tried(reading, reread, quiet) for reading in error.readings))
    kept = [reading._replace(is_whole=is_whole) for reading in tried]
    error.remedies = (*kept, *error.other_remedies)
    return error


def _tried(reading: Reading, reread: Reread, hints: Hints) -> Reading | None:
    """Reread with the options in `reading`. Return it with the result's size, or None on error."""
    chosen, count, first = hints.choosing(reading), 0, None
    if chosen == hints or (reading.format and hints.format):
        return None
    try:
        for result in reread(chosen):
            if isinstance(result, InputError):
                raise result
            count += result.batch.size if isinstance(result, EntryBatch) else 1
            first = first or (result.entry(0) if isinstance(result, EntryBatch) else result)
    except InputError as error:
        # The input may need both a format and a choice about its header.
        choices = error.readings if hints.header is None else []
        if reading == AS_WRITTEN:  # This option should keep every row, so try "no header" first.
            choices.sort(key=lambda each: each.header is not False)
        for further in choices:
            if second := _tried(further, reread, chosen):
                return reading._replace(gives=second.gives, further=second)
        return None
    if first is None or (np.equal(*first.graph.arcs).any() and not hints.drop_loops):
        return None
    has_odd_names = not all(map(is_balanced, map(str, first.graph.vertices[:1000])))
    if has_odd_names and reading not in (AS_WRITTEN, AS_WRITTEN_LISTS):
        return None
    gives = f"{count:,} graphs" if count > 1 else " and ".join(size_of(first, hints))
    return reading._replace(gives=gives)


def size_of(entry: Entry, hints: Hints) -> tuple[str, str]:
    """Describe the size of a graph in two phrases, such as "3 vertices" and "2 arcs"."""
    n, (tails, heads) = entry.graph.n, entry.graph.arcs
    is_directed = hints.rule.keeps_directions and not entry.undirected
    if not is_directed:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    size = len(np.unique((tails * n + heads)[tails != heads]))
    return counted(n, "vertex", "vertices"), counted(size, "arc" if is_directed else "edge")
