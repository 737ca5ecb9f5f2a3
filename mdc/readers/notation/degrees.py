"""Read an oriented path or cycle from the out-degrees of its vertices, such as `0,2,0,2,0`."""

import re
from itertools import islice

import numpy as np

from mdc.basics.advice.remedies import Action, Reading
from mdc.basics.arrays import Ints
from mdc.basics.errors import AmbiguousError, InputError
from mdc.basics.limits import check_vertex_count
from mdc.basics.wording import quoted
from mdc.graphs.shapes.shape import letter_codes, word_of
from mdc.readers.shared.entries import Entry, Hints, ambiguous
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import bracket_depths
from mdc.readers.shared.words import row_of

AS_DEGREES = Reading("out-degrees", "degrees")
_LATEX = re.compile(r"\\(?:left|right|[bB]igg?[lr]?|[lr](?:brace|angle)|q?quad|[,;:! ])")
_PUNCTUATION = " \t,;{}[]()\\$~\"'"
_BLANKED = str.maketrans(_PUNCTUATION, " " * len(_PUNCTUATION))
_STRAY = re.compile("[^0-9 ]")


def _without_punctuation(text: str) -> str:
    """Replace brackets, commas and LaTeX by spaces, keeping every other character's position."""
    return _LATEX.sub(lambda command: " " * len(command[0]), text).translate(_BLANKED)


def looks_like_degrees(text: str) -> bool:
    """Return whether `text` is one flat list of whole numbers."""
    is_flat = len(re.findall(r"[\[({]", text.replace("\\[", "").replace("\\(", ""))) <= 1
    bare = _without_punctuation(text)
    return is_flat and not _STRAY.search(bare) and not bare.isspace()


def is_wrapped_sequence(text: Text, hints: Hints) -> bool:
    """Return whether the text is one bracketed list of numbers that runs over several lines."""
    return bracket_depths(text.texts[0])[1] != 0 and looks_like_degrees(" ".join(text.texts)[:4096])


def read_wrapped_sequence(text: Text, hints: Hints) -> list[Entry]:
    return [read_degrees(text.without_comments().replace("\n", " "), hints)]


def are_degrees(text: str, hints: Hints) -> bool:
    try:
        read_degrees(text, hints)
    except InputError as error:
        return isinstance(error, AmbiguousError)
    return True


def read_degrees(text: str, hints: Hints) -> Entry:
    bare = _without_punctuation(text)
    if stray := _STRAY.search(bare):
        cause = f"unexpected {quoted(stray[0])} in an out-degree sequence"
        if "dots" in text or "..." in text or "…" in text:
            cause += "; write out the terms that the dots stand for"
        raise InputError(cause, position=stray.start() + 1)
    if large := re.search("[0-9]{2,}|[3-9]", bare):
        cause = f"impossible degree sequence: an out-degree is 0, 1 or 2, not {quoted(large[0])}"
        raise InputError(cause, position=large.start() + 1)
    digits = bare.replace(" ", "")
    if not digits:
        raise InputError("the out-degree sequence is empty")
    check_vertex_count(len(digits))
    degrees = letter_codes(digits).astype(np.int8) - ord("0")

    # A vertex points left exactly when the vertex before it does not point right.
    rightward: Ints = (degrees - 1).cumsum(dtype=np.int32)
    if hints.cycle and not rightward.any():
        raise ambiguous("both directed cycles have these out-degrees", Action.USE_DIRECTED_CYCLE)
    closing_arc = int(not hints.cycle or rightward[np.flatnonzero(rightward)[0]] < 0)
    rightward += closing_arc
    impossible = (rightward < 0) | (rightward > 1)
    impossible[-1] = rightward[-1] != (closing_arc if hints.cycle else 0)
    if impossible.any():
        vertex = int(impossible.argmax())
        place = next(islice(re.finditer("[0-9]", bare), vertex, None)).start() + 1
        after = " after those before it" if vertex else ""
        cause = f"v{vertex + 1} cannot have out-degree {digits[vertex]}{after}"
        raise InputError(f"impossible degree sequence: {cause}", position=place)
    word = word_of(rightward[: None if hints.cycle else -1] == 1)
    return Entry(row_of(word, hints), notation="out-degrees")
