"""Parse ranges of whole numbers as users write them: `3`, `3..5`, `3..` or `..5`."""

import re
from collections.abc import Iterable, Sequence

from mdc.basics.errors import InputError
from mdc.basics.limits import whole_number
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


def parameter_range(text: str, name: str) -> range:
    """Parse the range of `name`, as in n=3..20. Unlike `value_range`, require both ends."""
    if (values := value_range(text, name)).stop == EVERY_VALUE.stop or text.startswith(".."):
        raise InputError(f"{name} needs both ends, as in {name}=3..20")
    return values


def parameter_values(given: Iterable[int] | int | str, name: str) -> Sequence[int]:
    """Return the values of the table parameter `name`, without duplicates.

    `given` is what the library accepts: an integer, an iterable of integers, or text like "3..20".
    Raise `InputError` if there are no values, or if one is negative.
    """
    if isinstance(given, str):
        return parameter_range(given, name)
    values = given if isinstance(given, Iterable) else [given]
    if not isinstance(values, range):
        values = list(dict.fromkeys(whole_number(each, name) for each in values))
    if not values or min((values[0], values[-1]) if isinstance(values, range) else values) < 0:
        raise InputError(f"{name} needs values, and none may be negative")
    return values
