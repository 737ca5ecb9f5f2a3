"""Arrows pasted from LaTeX, for words and for drawn paths."""

import re

from mdc.readers.base import QUOTED

_ARROWS = {"to": "→", "gets": "←", "rightarrow": "→", "leftarrow": "←", "leftrightarrow": "↔"}
_COMMAND = re.compile(rf"\\(?:long)?({'|'.join(_ARROWS)})(?![A-Za-z])")
_DRESSING = r"[$&~]|\\[\\\[\](){},;:! ]|\\q?quad\b"
_PIECE = re.compile(f"{_COMMAND.pattern}|({QUOTED})|{_DRESSING}")


def with_plain_arrows(text: str) -> str:
    """Arrow commands become arrows and the delimiters blanks, so that positions stay true."""
    if "\\" not in text or not _COMMAND.search(text):
        return text
    return _PIECE.sub(
        lambda found: found[2] or _ARROWS.get(found[1], "").ljust(len(found[0])), text
    )
