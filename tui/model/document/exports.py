"""The forms in which one coloring leaves the app."""

from collections.abc import Iterable
from itertools import chain

from mdc import writers
from mdc.basics.wording import in_ascii
from mdc.colorings.coloring import Coloring
from mdc.colorings.plain_text import orientation

_BARE = writers.OutputFormat(
    "Orientation",
    "the bare word, or the arcs",
    (),
    lambda coloring, number: [orientation(coloring.graph)],
)
EXPORTS = {"text": writers.OUTPUT_FORMATS["text"], "orientation": _BARE} | writers.OUTPUT_FORMATS


def pieces_of(coloring: Coloring, format_name: str, *, ascii_only: bool = False) -> Iterable[str]:
    pieces = iter(EXPORTS[format_name].write(coloring.checked(), 1))
    if ascii_only and format_name == "text":
        return chain([in_ascii(next(pieces))], pieces)  # The heading; names stay as they are.
    return pieces


def caveat(coloring: Coloring) -> str:
    """To begin a notice with."""
    return "" if coloring.solution.is_proved else f"not proved minimum ({coloring.statement}); "
