"""Read Mermaid flowcharts that have only plain arrows, such as `A --> B & C`."""

import re
from itertools import islice

from mdc.basics.errors import InputError
from mdc.readers.notation.arrows import read_arrows
from mdc.readers.shared.entries import Entry, Hints, NumberedLine
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import PREAMBLE

SIGNATURE = re.compile(rf"{PREAMBLE}(?:flowchart(?: \w\w)?|graph (?:T[DB]|BT|LR|RL));?[ \t]*+\n")
_GROUP = r"\w[\w.]*+(?:\s*+&\s*+\w[\w.]*+)*+"
_PLAIN = re.compile(rf"{_GROUP}(?:\s*+(?:-++|=++)>\s*+{_GROUP})*+;?")


def read_mermaid(text: Text, hints: Hints) -> list[Entry]:
    return [read_arrows(map(_with_braces, islice(text.content(), 1, None)), hints)]


def _with_braces(line: NumberedLine) -> NumberedLine:
    """Rewrite each group `B & C` of a line as `{B C}`, the form that `read_arrows` accepts."""
    number, text = line
    if not _PLAIN.fullmatch(text) or text == "end":
        cause = "only Mermaid's plain arrows, A --> B, are read: remove labels and shapes"
        raise InputError(cause, line=number)
    return number, re.sub(_GROUP, lambda group: f" {{{group[0].replace('&', ' ')}}} ", text)
