"""Suggest the right name for a mistyped one."""

import difflib
from collections.abc import Collection

from mdc.basics.wording import listed, quoted

_MOST_LISTED = 10


def closest_name(name: str, known: Collection[str], cutoff: float = 0.6) -> str | None:
    """Return the name in `known` most similar to `name`, or None if none reaches `cutoff`."""
    return next(iter(difflib.get_close_matches(name.lower(), known, 1, cutoff)), None)


def unknown_name_message(
    noun: str, name: str, known: Collection[str], shown: Collection[str] = ()
) -> str:
    """Return a message such as "unknown column 'gama'; did you mean gamma?".

    If no name in `known` is similar, the message lists them, or `shown` in their place. Of a long
    list it gives only the first few.
    """
    names = list(shown or known)
    advice = f"there are {listed(names[:4] if len(names) > _MOST_LISTED else names, len(names))}"
    if close := closest_name(name, known):
        advice = f"did you mean {close}?"
    return f"unknown {noun} {quoted(name)}; {advice}"
