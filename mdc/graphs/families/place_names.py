"""Name the places of a family's slabs after their vertices, as `v[i]`, `v2.[i]` or `v[3n+1]`."""

import re
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from mdc.graphs.families.slab_expression import SlabExpression
from mdc.graphs.families.slabs import HUB, Place

_SPARE_LETTERS = "xyzwefgpqrst"
_SYMBOL = re.compile(r"[A-Za-z]+\d*'*")


class Row(NamedTuple):
    """A place, or a hub, as a row of a pattern."""

    symbol: str
    """A short name such as v or v2, which no other row has."""
    name: str
    """The name of its vertex in slab i, where the slabs count from 1."""
    is_hub: bool


class _Sample(NamedTuple):
    n: int
    i: int
    name: str
    wraps: bool
    """Whether the slab is so near to where a ring closes that the name may count modulo n."""


def index_letter(parameter: str) -> str:
    """Return the letter for the number of a slab."""
    return "j" if parameter == "i" else "i"


def rows_of(expression: SlabExpression) -> dict[tuple[bool, Place], Row]:
    """Return the row of each place of a long graph, by whether it is a hub's and by the place.

    The places of the repeated slab come first, then those of the ends, and then the hubs.
    """
    samples: dict[tuple[bool, Place], list[_Sample]] = {}
    for n in (first := expression.first_long(), first + 1):
        built, slabs = expression.member(n)
        for name, (slab, place) in zip(built.names, slabs.cells, strict=True):
            wraps = slabs.is_ring and slab >= slabs.length - 2 * slabs.reach
            samples.setdefault((slab == HUB, place), []).append(_Sample(n, slab + 1, name, wraps))
    middle = slabs.length // 2
    keys = sorted(samples, key=lambda key: (key[0], all(x.i != middle for x in samples[key])))
    i = index_letter(expression.parameter)
    names = {key: _fitted_name(samples[key], i, expression.parameter) for key in keys}
    symbols: dict[tuple[bool, Place], str] = {}
    for key, name in names.items():
        symbol = name.replace(f".[{i}]", "").replace(f"[{i}].", "").replace(f"[{i}]", "")
        is_plain = _SYMBOL.fullmatch(symbol) and name.count("[") == (not key[0])
        if is_plain and symbol not in (*symbols.values(), i, expression.parameter, "L"):
            symbols[key] = symbol
    taken = {expression.parameter, *re.findall("[A-Za-z]+", " ".join(names.values()))}
    spare = _spare_symbols(taken, len(keys) - len(symbols))
    symbols |= {key: next(spare) for key in keys if key not in symbols}
    return {
        key: Row(symbols[key], names[key] or _first_names(samples[key]), key[0]) for key in keys
    }


def _first_names(samples: Sequence[_Sample]) -> str:
    """Name a place whose vertices follow no rule, as when some got a prime to tell them apart."""
    names = [each.name for each in sorted(samples) if each.n == samples[0].n]
    return ", ".join(names[:2] + ["…"] * (len(names) > 2))


def _spare_symbols(taken: set[str], wanted: int) -> Iterator[str]:
    letters = [each for each in _SPARE_LETTERS if each not in taken]
    if wanted <= len(letters):
        return iter(letters)
    stem = next(x for length in count(1) for y in _SPARE_LETTERS if (x := y * length) not in taken)
    return (f"{stem}{number}" for number in count(1))


def _fitted_name(samples: Sequence[_Sample], i: str, n: str) -> str:
    """Return the name with each number as a linear form in i and n, or "" if there is none."""
    samples = [each for each in samples if not each.wraps] or samples
    pieces = [re.split(r"(\d+)", each.name) for each in samples]
    if any(each[::2] != pieces[0][::2] for each in pieces):
        return ""
    name = pieces[0].copy()
    for at in range(1, len(name), 2):
        numbers = {(x.n, x.i): int(each[at]) for x, each in zip(samples, pieces, strict=True)}
        if not (form := _fitted_number(numbers, i, n)):
            return ""
        name[at] = form
    return "".join(name)


def _fitted_number(numbers: dict[tuple[int, int], int], i: str, n: str) -> str:
    """Return a form such as "[2i-1]" or "3" that gives the number at each (n, i), or else ""."""
    (n0, i0), (n1, i1) = min(numbers), max(numbers)
    first = numbers[n0, i0]
    per_slab = numbers.get((n0, i0 + 1), first) - first
    per_n = numbers[n1, i1] - first - per_slab * (i1 - i0)
    constant = first - per_slab * i0 - per_n * n0
    if any(per_n * x + per_slab * y + constant != number for (x, y), number in numbers.items()):
        return ""
    if not (per_slab or per_n):
        return str(constant)
    terms = ((per_n, n), (per_slab, i), (constant, ""))
    text = "".join(f"{factor:+}{letter}" for factor, letter in terms if factor)
    return "[" + re.sub(r"(?<=[+-])1(?=[A-Za-z])", "", text).removeprefix("+") + "]"
