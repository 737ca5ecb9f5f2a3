"""Read undirected edges as people type them: `a-b-c-a, c-d`, `a - b`, or `{1,2},{2,3}`."""

import re
from itertools import chain, pairwise

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.readers.shared.building import named_graph
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import TRAILING_COMMENT, without_comment

_NAME = r"\w[\w']*+"
_ITEM = re.compile(
    rf"{_NAME}(?:\s*+(?:--?|[–—])\s*+{_NAME})++|\\?\{{\s*+{_NAME}\s*+,\s*+{_NAME}\s*+\\?\}}"
)
_LINE = re.compile(
    rf"\$?(?:\w++(?:\(\w\))?\s*+[=:](?!\s*+\S++$))?\s*+(?:\[|\\?\{{(?!\s*+{_NAME}\s*+,))?"
    rf"(?P<items>(?:[\s,;]*+(?:{_ITEM.pattern}))*+)(?P<weight>[\s,:=]++[\d.]++)?[\s,;.$\]}}\\]*+"
)


def _walks(line: str) -> list[list[str]] | None:
    """Return the names in each walk of a line, as in `a-b-c, d-e`, or None for any other line."""
    if not (found := _LINE.fullmatch(line)):
        return None
    walks = [re.findall(_NAME, item) for item in _ITEM.findall(found["items"])]
    return None if found["weight"] and list(map(len, walks)) != [2] else walks


def are_typed_edges(text: Text, hints: Hints) -> bool:
    """Return whether the text is edges like `a-b` or `{1,2}`, not a table with dashed names."""
    lines = list(map(_walks, text.texts))
    walks = [tuple(walk) for line in lines for walk in line or ()]
    are_drawn = len(lines) > 1 and any(line.count(" -- ") > 1 for line in text.texts)
    if None in lines or not walks or are_drawn:
        return False
    if not re.search("[-–—]", "".join(text.texts)):  # A lone {0,1} may be a list of out-degrees.
        return len(walks) > 1 and not set(walks) <= {("0", "1"), ("1", "0")}
    if all(_ITEM.fullmatch(line.strip("{}[],;")) for line in text.texts):
        return True
    ends = list(chain.from_iterable(walks))
    is_meant = len(set(ends)) < len(ends) or not hints.rule.keeps_directions
    return (len(lines) == 1 and len(walks) > 2) or (len(set(walks)) == len(walks) and is_meant)


def read_typed_edges(text: Text, hints: Hints) -> list[Entry]:
    ends: list[str] = []
    numbers: list[int] = []
    for number, line in text.content():
        if (walks := _walks(without_comment(line, TRAILING_COMMENT))) is None:
            raise InputError(f"expected edges such as a - b, not {quoted(line)}", line=number)
        for edge in chain.from_iterable(map(pairwise, walks)):
            ends += edge
            numbers.append(number)
    what = "an edge such as a - b" if re.search("[-–—]", text.start) else "a list of sets {a, b}"
    return [Entry(named_graph(ends, lines=numbers), undirected=what, notation="typed edges")]
