"""What counts as a comment or a blank, in every format that does not define its own."""

import re

FENCE = r"`{3,5} ?[\w+-]{0,12}+[ \t]*+(?![^\n])"
"""Markdown's. A longer line that begins so is graph6 on 33 vertices."""
COMMENT = rf"(?:[#%]|//|{FENCE}).*+"
PREAMBLE = rf"(?:\s++|{COMMENT})*+"
"""What may stand above a format's signature."""
TRAILING_COMMENT = r"\s[#%]"
_FENCE = re.compile(FENCE)


def is_comment(text: str) -> bool:
    return text.startswith(("#", "%", "//")) or (text[:1] == "`" and bool(_FENCE.match(text)))


def without_comment(text: str, marks: str = r"\s#\s") -> str:
    """`text` up to a comment that follows its last quotation mark."""
    comment = re.compile(marks).search(text, text.rfind('"') + 1)
    return text[: comment.start()].rstrip() if comment else text


def is_blank(text: str) -> bool:
    """Spreadsheets save an empty row as its separators."""
    return not text.lstrip(' \t,;"')


def has_content(text: str) -> bool:
    return not (is_blank(text) or is_comment(text))
