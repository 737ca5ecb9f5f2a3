"""Parse ranges of whole numbers as users write them: `3`, `3..5`, `3..` or `..5`."""

import re
from collections.abc import Iterable

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted

EVERY_VALUE = range(1 << 31)
_RANGE = re.compile(r"(\d{1,9})|(\d{0,9})\.\.(\d{0,9})", re.ASCII)


def value_range(text: str, what: str) -> range:
    """Parse a number or an inclusive range such as `3..5`, where either end may be left out.

    `what` names the option in the error that an invalid or empty range raises.
    """
    if found := _RANGE.fullmatch(text.strip()):
        first, last = found[1] or found[2], found[1] or found[3]
        if values := range(int(first or 0), int(last) + 1 if last else EVERY_VALUE.stop):
            return values
    raise InputError(f"{what} takes a number or a range such as 3..5, not {quoted(text)}")


def common_range(texts: Iterable[str], what: str) -> range:
    """Parse several ranges and return their intersection. Raise `InputError` if it is empty."""
    ranges = [EVERY_VALUE, *(value_range(text, what) for text in texts)]
    if values := range(max(each.start for each in ranges), min(each.stop for each in ranges)):
        return values
    raise InputError(f"no number is in every {what} range: give one range, such as 3..5")
