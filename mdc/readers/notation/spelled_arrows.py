"""Arrows that LaTeX and Mathematica spell out, for words, drawn paths and literals."""

import re

from mdc.readers.entries import QUOTED

_ARROWS = {"to": "→", "gets": "←", "rightarrow": "→", "leftarrow": "←", "leftrightarrow": "↔"}
_COMMAND = re.compile(rf"\\(?:long)?({'|'.join(_ARROWS)})(?![A-Za-z])")
_DRESSING = r"[$&~]|\\(?:left|right)\b|\\[\\\[\](){},;:! ]|\\q?quad\b"
_PIECE = re.compile(f"{_COMMAND.pattern}|({QUOTED})|{_DRESSING}")
_MATHEMATICA = {
    r"\[DirectedEdge]": "→",
    r"\[Rule]": "→",
    r"\[UndirectedEdge]": "↔",
    "\uf3d5": "→",
    "\uf522": "→",
    "\uf3d4": "↔",
}
_EDGE = re.compile(f"({QUOTED})|{'|'.join(map(re.escape, _MATHEMATICA))}")


def with_plain_arrows(text: str) -> str:
    """Arrow commands become arrows and the delimiters blanks, so that positions stay true."""
    if text.isascii() and "\\" not in text:
        return text
    if any(edge in text for edge in _MATHEMATICA):
        text = _EDGE.sub(
            lambda found: found[1] or _MATHEMATICA[found[0]].ljust(len(found[0])), text
        )
    if not _COMMAND.search(text):
        return text
    return _PIECE.sub(
        lambda found: found[2] or _ARROWS.get(found[1], "").ljust(len(found[0])), text
    )
