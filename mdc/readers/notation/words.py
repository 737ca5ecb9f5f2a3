"""Words: `<><>`, `LRLR` or `←→←→`, in any case, with spaces or commas between the letters."""

import re

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath, Row
from mdc.graphs.shapes.shape import LEFT, RIGHT
from mdc.readers.entries import Entry, Hints
from mdc.readers.notation.spelled_arrows import with_plain_arrows

LETTERS = "<>LRlr←→"
_SEPARATORS = " \t,;\"'"
_TO_WORD = bytes(
    ord("<") if byte in b"<Ll" else ord(">") if byte in b">Rr" else ord("?") for byte in range(256)
)
_DRAWN_ARROWS = {"<-": "<", "->": ">", "←": "<", "→": ">"}
_STRAY = re.compile(f"[^{LETTERS}{_SEPARATORS}]")


def bare_word(text: str) -> str | None:
    """The word in `<` and `>`, if `text` holds nothing else."""
    text = with_plain_arrows(text)
    if not text.isascii() or "-" in text:
        # Between other letters, a dash makes a drawn path: "L -> R" names two vertices.
        if any(name in text for name in "LRlr") and ("-" in text or " " in text.strip()):
            return None
        if "<->" in text:
            return None
        for arrow, letter in _DRAWN_ARROWS.items():
            text = text.replace(arrow, letter)
    data = text.encode("ascii", "replace")
    if len(data) > 1000 and ((np.frombuffer(data, np.uint8) | LEFT ^ RIGHT) == RIGHT).all():
        return text  # Nothing but < and > already, which NumPy sees much sooner.
    if b"?" in (word := data.translate(_TO_WORD)):  # Deleting is slower, and seldom needed.
        word = data.translate(_TO_WORD, _SEPARATORS.encode())
    return None if b"?" in word else word.decode()


def row_of(word: str, hints: Hints) -> Row:
    return OrientedCycle(word) if hints.cycle else OrientedPath(word)


def read_word(text: str, hints: Hints) -> Entry:
    word = bare_word(text)
    if word is None:
        stray = _STRAY.search(text) or re.search("[←→]", text)
        assert stray is not None
        cause = f"unexpected {quoted(stray[0])}; a word uses < and >, L and R, or ← and →"
        raise InputError(cause, position=stray.start() + 1)
    return Entry(row_of(word, hints))
