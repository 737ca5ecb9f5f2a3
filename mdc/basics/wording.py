"""Names and lists as they appear in messages, on screen and in text output."""

import re
from collections.abc import Iterable, Sequence

# Controls, line separators, direction overrides and lone surrogates: all can disturb a terminal.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")

_SPELLED_OUT = str.maketrans(
    {
        "χ": "chi_",
        "α": "alpha",
        "β": "beta",
        "τ": "tau",
        "→": "->",
        "←": "<-",
        "↑": "^",
        "↓": "v",
        "…": "...",
        "≤": "<=",
        "≠": "!=",
        "−": "-",
        "⌈": "ceil(",
        "⌊": "floor(",
        "⌉": ")",
        "⌋": ")",
        "·": "|",
        "✓": "OK",
        "✗": "X",
    }
)


def printable(text: str) -> str:
    """`text` with every character that a terminal would obey replaced by its escape."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def distinct(texts: Sequence[str], order: Iterable[int]) -> list[str]:
    """`texts`, with a number after each one that came earlier in `order`."""
    result, taken = list(texts), set(texts)
    counts: dict[str, int] = {}
    for at in order:
        text = texts[at]
        counts[text] = counts.get(text, 0) + 1
        if counts[text] > 1:
            while f"{text} ({counts[text]})" in taken:
                counts[text] += 1
            result[at] = f"{text} ({counts[text]})"
            taken.add(result[at])
    return result


def in_ascii(text: str) -> str:
    """`text` with our symbols spelled out and any other non-ASCII character escaped."""
    if text.isascii():
        return text
    return text.translate(_SPELLED_OUT).encode("ascii", "backslashreplace").decode()


def quoted(value: object) -> str:
    """A piece of the user's input, short enough for a message."""
    text = str(value)
    return f"'{text if len(text) <= 40 else text[:37] + '...'}'"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def listed(items: Sequence[str], total: int | None = None) -> str:
    """'a, b and c', or 'a, b and five more' when `items` are the first of `total`."""
    if total is not None and total > len(items):
        items = [*items, f"{in_words(total - len(items))} more"]
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def with_advice(text: str, advice: Iterable[str]) -> str:
    """A message, followed by each piece of advice that is not empty."""
    return "; ".join([text, *filter(None, advice)])


def roughly(seconds: float) -> str:
    size, unit = (
        (3600, "hour") if seconds > 7200 else (60, "minute") if seconds > 120 else (1, "second")
    )
    return f"roughly {counted(round(seconds / size), unit)}"


def as_member(label: str) -> str:
    """A name in a set or a list: in quotes, if it could be taken for more or less than one."""
    is_plain = label == label.strip() != "" and not re.search(r'[,{}"]| and ', label)
    return label if is_plain else '"' + label.replace('"', '\\"') + '"'


def in_words(count: int) -> str:
    words = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
    return words[count] if count < len(words) else f"{count:,}"
