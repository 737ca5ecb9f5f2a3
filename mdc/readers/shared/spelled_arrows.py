"""Convert the arrow commands of LaTeX and Mathematica to plain arrows."""

import re

from mdc.readers.shared.syntax import QUOTED

_ARROWS = {"to": "→", "gets": "←", "rightarrow": "→", "leftarrow": "←", "leftrightarrow": "↔"}
_COMMAND = re.compile(rf"\\(?:long)?({'|'.join(_ARROWS)})(?![A-Za-z])")
_DELIMITERS = r"[$&~]|\\(?:left|right)\b|\\[\\\[\](){},;:! ]|\\q?quad\b"
_PIECE = re.compile(f"{_COMMAND.pattern}|({QUOTED})|{_DELIMITERS}")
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
    """Replace arrow commands by arrows, and LaTeX's delimiters by spaces, keeping the length."""
    if text.isascii() and "\\" not in text:
        return text
    if any(edge in text for edge in _MATHEMATICA):
        text = _EDGE.sub(lambda edge: edge[1] or _MATHEMATICA[edge[0]].ljust(len(edge[0])), text)
    if not _COMMAND.search(text):
        return text
    return _PIECE.sub(lambda part: part[2] or _ARROWS.get(part[1], "").ljust(len(part[0])), text)
