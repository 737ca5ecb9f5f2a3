"""A refusal advises a flag only after trying it, and says what that reading gives."""

from collections.abc import Callable, Iterable

import numpy as np

from mdc.basics.errors import InputError, Reading
from mdc.basics.wording import counted
from mdc.readers.entries import Entry, Hints, Lot, ReadResult, is_balanced

Reread = Callable[[Hints], Iterable[ReadResult]]


def with_advice(error: InputError, reread: Reread, hints: Hints, what: str = "it") -> InputError:
    """`what` is the part of the input that `reread` takes."""
    if error.doubt is None:
        return error
    quiet = hints._replace(note=lambda note: None, describe=None)
    readings, advice = [], []
    for reading in error.doubt.readings:
        if outcome := _tried(reading, reread, quiet):
            readings.append(reading._replace(gives=outcome[1]))
            advice.append(f"{outcome[0]} reads {what} as {outcome[1]}")
    error.cause = "; ".join([error.cause, *advice])
    error.doubt = error.doubt._replace(readings=readings) if readings else None
    return error


def _tried(reading: Reading, reread: Reread, hints: Hints) -> tuple[str, str] | None:
    """The flags and what they give. None if the text contradicts the reading."""
    chosen, count, first = hints.choosing(reading), 0, None
    if chosen == hints or (reading.format and hints.format):
        return None
    try:
        for result in reread(chosen):
            if isinstance(result, InputError):
                raise result
            count += result.batch.size if isinstance(result, Lot) else 1
            first = first or (result.entry(0) if isinstance(result, Lot) else result)
    except InputError as error:
        for further in error.doubt.readings if error.doubt and hints.header is None else ():
            if outcome := _tried(further, reread, chosen):
                return f"{reading.flag} {outcome[0]}", outcome[1]
        return None
    if first is None or (np.equal(*first.graph.arcs).any() and not hints.drop_loops):
        return None
    if not all(is_balanced(str(name)) for name in first.graph.vertices[:1000]):
        return None
    return reading.flag, f"{count:,} graphs" if count > 1 else " and ".join(size_of(first, hints))


def size_of(entry: Entry, hints: Hints) -> tuple[str, str]:
    """Its vertices, and its arcs or edges, in words."""
    n, (tails, heads) = entry.graph.n, entry.graph.arcs
    is_directed = hints.rule.keeps_directions and not entry.undirected
    if not is_directed:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    size = len(np.unique((tails * n + heads)[tails != heads]))
    return counted(n, "vertex", "vertices"), counted(size, "arc" if is_directed else "edge")
