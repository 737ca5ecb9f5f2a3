"""Handle text whose width Rich and the terminal may measure differently.

Terminals disagree on emoji, and on the vowel signs of Devanagari and related scripts. Rich gives
such a sign no width, while tmux and most terminals give it a cell. So the app lays text out with a
*filler* after each sign, and leaves the fillers out when it writes to the terminal.
"""

import re
import unicodedata
from collections.abc import Iterator

from rich.cells import cell_len

_FILLER, _JOINER = "\N{NO-BREAK SPACE}", "\N{ZERO WIDTH JOINER}"
_USUAL = re.compile("[ -~←-↙─-▟◆◉●⠀-⣿]*")
"""Matches text of only the narrow characters that pictures are made of, which is quick to test."""


def _needs_filler(character: str) -> bool:
    return unicodedata.category(character) == "Mc" and not cell_len(character)


def with_fillers(text: str) -> str:
    """Return `text` with a filler after each sign that Rich measures too narrow and that has none
    yet.
    """
    if text.isascii() or not any(map(_needs_filler, set(text))):
        return text
    bare = without_fillers(text)
    return "".join(each + _FILLER if _needs_filler(each) else each for each in bare)


def without_fillers(text: str) -> str:
    return "".join(each for at, each in enumerate(text) if not _is_filler(text, at))


def _is_filler(text: str, at: int) -> bool:
    return text[at] == _FILLER and at > 0 and _needs_filler(text[at - 1])


def has_certain_width(text: str) -> bool:
    """Return whether every character of `text` is one cell wide."""
    return bool(_USUAL.fullmatch(text)) or all(cell_len(each) == 1 for each in set(text))


def stretches(text: str) -> Iterator[tuple[str, bool]]:
    """Split `text` into stretches, and yield each with whether its width is certain.

    A character is certain if it is one cell wide, and no mark or joiner attaches it to another.
    """

    def is_attached(at: int) -> bool:
        if not 0 < at < len(text):
            return False
        return not cell_len(text[at]) or text[at - 1] == _JOINER or _is_filler(text, at)

    certain = [
        cell_len(each) == 1 and not (is_attached(at) or is_attached(at + 1))
        for at, each in enumerate(text)
    ]
    start = 0
    for stop in range(1, len(text) + 1):
        if stop == len(text) or certain[stop] != certain[start]:
            yield text[start:stop], certain[start]
            start = stop
