"""The options of a figure, and the lengths that can be its width."""

import re
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted

_CM_PER_UNIT = {"cm": 1, "mm": 0.1, "in": 2.54, "pt": 2.54 / 72.27, "px": 2.54 / 96}
_TEX_WIDTHS = ("\\linewidth", "\\columnwidth", "\\textwidth")
_NOMINAL_LINE = 12.0
"""The centimeters that are assumed for a width such as \\linewidth, which only TeX knows."""
_NARROWEST, _WIDEST = 0.5, 500
"""The limits of a width in centimeters. TeX cannot handle a length of over 575 cm."""
_EXAMPLES = {"tikz": "8cm, 3in or 0.5\\linewidth", "svg": "8cm, 3in or 400px", "dot": "8cm or 3in"}


class FigureOptions(NamedTuple):
    """What a figure shows, and how wide it is."""

    caption: bool = True
    """Whether to show the text beside the drawing: the number, the verdict and the classes."""
    names: bool = True
    """Whether to show the names of the vertices."""
    width: str | None = None
    """A length such as "8cm", or None for the natural width."""


PLAIN_FIGURE = FigureOptions()


def checked_width(text: str, format_name: str) -> str:
    """Return the length `text` in a standard spelling, which is safe to write into a figure.

    Raise `InputError` unless it is a width that a figure in the named format can have.
    """
    number, unit = split_length(text)
    if unit in _TEX_WIDTHS and format_name != "tikz":
        raise InputError(f"a width in {unit} is for TikZ; try {_EXAMPLES[format_name]}")
    if unit == "px" and format_name != "svg":
        raise InputError(f"a width in px is for SVG; try {_EXAMPLES[format_name]}")
    if not (unit in _TEX_WIDTHS or (number and unit in _CM_PER_UNIT)):
        raise InputError(f"{quoted(text)} is no width; try {_EXAMPLES[format_name]}")
    if not _NARROWEST <= centimeters(text) <= _WIDEST:
        extreme = "narrow" if centimeters(text) < _NARROWEST else "wide"
        raise InputError(f"{quoted(text)} is too {extreme} for a figure")
    return f"{float(number):g}{unit}" if number else unit


def centimeters(width: str) -> float:
    """Return a valid width in centimeters. For one such as \\linewidth, this is an estimate."""
    number, unit = split_length(width)
    return float(number or 1) * _CM_PER_UNIT.get(unit, _NOMINAL_LINE)


def split_length(length: str) -> tuple[str, str]:
    """Split a length into its number, which may be empty, and the rest."""
    number = re.match(r"[0-9]*\.?[0-9]+|", length := length.strip())
    end = number.end() if number else 0
    return length[:end], length[end:].lstrip()
