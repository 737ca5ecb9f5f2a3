"""Format names, counts and lists for messages, the screen and text output."""

import re
from collections.abc import Iterable, Sequence

ROUNDED_FROM = 10**15
"""The least count that a chart or the app shows rounded, since it has too many digits."""
WORD_LETTERS = "<>LRlr←→"
"""The letters of a *word*, which gives the direction of each arc of a path."""

# Control characters, line separators, direction overrides and lone surrogates can all disturb a
# terminal.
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
        "≥": ">=",
        "≡": "=",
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
    """Return `text` with each character that could disturb a terminal replaced by its escape."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def made_unique(texts: Sequence[str], order: Iterable[int]) -> list[str]:
    """Return `texts` with duplicates made unique by a suffix: "a", "a (2)", "a (3)".

    `order` lists the indices by priority: of equal texts, the first in `order` gets no suffix.
    """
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
    """Return `text` in ASCII: known symbols are spelled out (→ as ->), and others are escaped."""
    if text.isascii():
        return text
    return text.translate(_SPELLED_OUT).encode("ascii", "backslashreplace").decode()


def quoted(value: object) -> str:
    """Return `value` in single quotes for a message, shortened to at most 40 characters."""
    text = str(value)
    return f"'{text if len(text) <= 40 else text[:37] + '...'}'"


def in_digits(number: int) -> str:
    """Return the decimal digits of a number of any size. `str` refuses one with over 4,300."""
    from decimal import Decimal

    return f"{Decimal(number):f}"


def format_count(count: int) -> str:
    """Return `count` with thousands separators, or in the form 1.235e25 from `ROUNDED_FROM` on."""
    if count < ROUNDED_FROM:
        return f"{count:,}"
    from decimal import MAX_EMAX, Context

    # Converting all the bits of a huge number would take quadratic time.
    context, dropped = Context(Emax=MAX_EMAX), max(count.bit_length() - 128, 0)
    rounded = context.multiply(count >> dropped, context.power(2, dropped))
    return f"{rounded:.3e}".replace("+", "")


def counted(count: int, noun: str, plural: str = "") -> str:
    """Return a count with its noun in the right number, such as "1 arc" or "1,200 arcs"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def listed(items: Sequence[str], total: int | None = None) -> str:
    """Join `items` as "a, b and c", or as "a, b and five more" if they are the first of `total`."""
    if total is not None and total > len(items):
        items = [*items, f"{in_words(total - len(items))} more"]
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def with_advice(text: str, advice: Iterable[str]) -> str:
    """Return `text` followed by each nonempty piece of advice, separated by semicolons."""
    return "; ".join([text, *filter(None, advice)])


def roughly(seconds: float) -> str:
    """Return a duration as a phrase such as "roughly 5 minutes"."""
    size, unit = (
        (3600, "hour") if seconds > 7200 else (60, "minute") if seconds > 120 else (1, "second")
    )
    return f"roughly {counted(round(seconds / size), unit)}"


def quoted_if_ambiguous(label: str) -> str:
    """Format a vertex name for a set or list, in double quotes if it would be ambiguous there.

    That is so if it is empty, has surrounding spaces, or holds a comma, brace, quote or " and ".
    """
    is_plain = label == label.strip() != "" and not re.search(r'[,{}"]| and ', label)
    return label if is_plain else '"' + label.replace('"', '\\"') + '"'


def in_words(count: int) -> str:
    """Return `count` as a word ("no", "one", …, "ten"), or in digits if it is over ten."""
    words = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
    return words[count] if count < len(words) else f"{count:,}"


def with_formulas_glued(text: str) -> str:
    """Return `text` with no-break spaces around its signs, so that formulas wrap as a whole."""
    return re.sub(r" ([≤≥=+−-]|[<>]=) ", "\N{NO-BREAK SPACE}\\1\N{NO-BREAK SPACE}", text)


def percent_done(fraction: float) -> str:
    """Return the progress of some work in whole percent, rounded down so that 100% means done."""
    return f"{int(100 * fraction)}%"


def share_in_percent(part: int, whole: int) -> str:
    """Return a share to one decimal place, but never as 0% or 100% unless it is exactly that."""
    if 0 < 1000 * part < whole:
        return "under 0.1%"
    if 0 < 1000 * (whole - part) < whole:
        return "over 99.9%"
    return f"{part / whole:.1%}"
