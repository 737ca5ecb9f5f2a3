"""The formats in which the app copies or exports one coloring."""

from collections.abc import Iterable
from itertools import chain

from mdc import writers
from mdc.basics.wording import in_ascii
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure.options import FigureOptions
from mdc.colorings.plain_text import orientation

_BARE = writers.OutputFormat(
    "Orientation",
    "just the word, or the arcs",
    (),
    lambda coloring, number: [orientation(coloring.graph)],
)
EXPORTS = {"text": writers.OUTPUT_FORMATS["text"], "orientation": _BARE} | writers.OUTPUT_FORMATS


def export_chunks(
    coloring: Coloring, format_name: str, figure: FigureOptions, *, ascii_only: bool = False
) -> Iterable[str]:
    """Check the coloring, and return its text in the named format as a series of chunks.

    `figure` is ignored unless the format is a figure.
    """
    if EXPORTS[format_name].is_figure:
        return writers.write(coloring, format_name, figure=figure)
    pieces = iter(EXPORTS[format_name].write(coloring.checked(), 1))
    if ascii_only and format_name == "text":
        # Only the first chunk, the heading, is converted. Vertex names stay as they are.
        return chain([in_ascii(next(pieces))], pieces)
    return pieces


def caveat(coloring: Coloring) -> str:
    """Return a warning to put before a message if `coloring` is not proved minimum, or else ""."""
    return "" if coloring.is_proved else f"not proved minimum ({coloring.statement}); "
