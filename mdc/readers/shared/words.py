"""Read a path or cycle from a *word*, one letter per arc direction: `<><>`, `LRLR` or `←→←→`."""

import re

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath, Row
from mdc.graphs.shapes.shape import LEFT, RIGHT
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.spelled_arrows import with_plain_arrows

LETTERS = "<>LRlr←→"
_SEPARATORS = " \t,;\"'"
_TO_WORD = bytes(ord("<" if b in b"<Ll" else ">" if b in b">Rr" else "?") for b in range(256))
_DRAWN_ARROWS = {"<-": "<", "->": ">", "←": "<", "→": ">"}
_STRAY = re.compile(f"[^{LETTERS}{_SEPARATORS}]")


def bare_word(text: str) -> str | None:
    """Convert arc directions such as `LRLR` or `←→←→` to `<><>`. Return None for other text."""
    text = with_plain_arrows(text)
    if not text.isascii() or "-" in text:
        # With dashes or spaces, L and R are names: "L -> R" is an arc between two vertices.
        if any(name in text for name in "LRlr") and ("-" in text or " " in text.strip()):
            return None
        if "<->" in text:
            return None
        for arrow, letter in _DRAWN_ARROWS.items():
            text = text.replace(arrow, letter)
    data = text.encode("ascii", "replace")
    if len(data) > 1000 and ((np.frombuffer(data, np.uint8) | LEFT ^ RIGHT) == RIGHT).all():
        return text  # It is all < and > already, which NumPy finds faster than `translate`.
    # Deleting separators is slower, and seldom needed.
    if b"?" in (word := data.translate(_TO_WORD)):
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
