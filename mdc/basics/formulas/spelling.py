"""Suggest the right name for a mistyped one."""

import difflib
from collections.abc import Collection

from mdc.basics.wording import listed, quoted


def closest_name(name: str, known: Collection[str], cutoff: float = 0.6) -> str | None:
    """Return the name in `known` most similar to `name`, or None if none reaches `cutoff`."""
    return next(iter(difflib.get_close_matches(name.lower(), known, 1, cutoff)), None)


def unknown_name_message(
    noun: str, name: str, known: Collection[str], shown: Collection[str] = ()
) -> str:
    """Return a message such as "unknown column 'gama'; did you mean gamma?".

    If no name in `known` is similar, the message lists them all, or `shown` in their place.
    """
    close = closest_name(name, known)
    advice = f"did you mean {close}?" if close else f"there are {listed(list(shown or known))}"
    return f"unknown {noun} {quoted(name)}; {advice}"
