"""Measure, shorten and break the text of a figure. Lengths are centimeters, for 9-point type."""

import re
import unicodedata

LINE_HEIGHT = 0.36
_LONGEST_NAME = 60


def figure_name(label: str) -> str:
    """Return the label, with its middle replaced by "..." if it is too long for a figure."""
    return label if len(label) <= _LONGEST_NAME else f"{label[:28]}...{label[-28:]}"


def text_width(text: str) -> float:
    """Estimate the width of `text` in centimeters, erring high, for TeX and common serif fonts."""
    return sum(map(_letter_width, unicodedata.normalize("NFC", text))) or 0.1


def _letter_width(letter: str) -> float:
    base = unicodedata.normalize("NFD", letter)[0]
    # A character that TeX cannot set is written like [U+6771], which is wide.
    if not base.isascii():
        return 0.25 if "α" <= base.lower() <= "ω" or base in "ßøØæÆłŁ" else 1.5
    if base in "mwMW@%&#<>+=":
        return 0.34
    return 0.26 if base.isupper() else 0.11 if base in " .,:;'!|il()[]" else 0.18


def wrapped(text: str, width: float) -> list[str]:
    """Cut `text` into pieces at most `width` wide, after a space where that is possible."""
    lines = [""]
    for word in re.findall(r"[^ ]+ *| +", unicodedata.normalize("NFC", text)):
        for piece in [word] if text_width(word.rstrip()) <= width else word:
            if lines[-1] and text_width((lines[-1] + piece).rstrip()) > width:
                lines.append("")
            lines[-1] += piece
    return lines
