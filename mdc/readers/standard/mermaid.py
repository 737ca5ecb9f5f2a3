"""Mermaid's flowcharts, as far as they are plain: `A --> B & C`."""

import re
from collections.abc import Iterator

from mdc.basics.errors import InputError
from mdc.readers.entries import Entry, Hints, NumberedLine
from mdc.readers.notation.arrows import read_arrows
from mdc.readers.source.comments import PREAMBLE

SIGNATURE = re.compile(rf"{PREAMBLE}(?:flowchart(?: \w\w)?|graph (?:T[DB]|BT|LR|RL));?[ \t]*+\n")
_GROUP = r"\w[\w.]*+(?:\s*+&\s*+\w[\w.]*+)*+"
_PLAIN = re.compile(rf"{_GROUP}(?:\s*+(?:-++|=++)>\s*+{_GROUP})*+;?")


def read_mermaid(lines: Iterator[NumberedLine], hints: Hints) -> list[Entry]:
    next(lines)
    return [read_arrows(map(_with_braces, lines), hints)]


def _with_braces(line: NumberedLine) -> NumberedLine:
    number, text = line
    if not _PLAIN.fullmatch(text) or text == "end":
        cause = "Mermaid is read only as far as plain arrows, A --> B: remove labels and shapes"
        raise InputError(cause, line=number)
    return number, re.sub(_GROUP, lambda group: f" {{{group[0].replace('&', ' ')}}} ", text)
