"""The census: how many orientations of a path or cycle have each χd.

A word is a sequence of stretches, each beginning with the letter that ended the last, and χd is
a sum over them. So the counts follow from a recurrence on polynomials in x, where x^c stands for
c colors. A polynomial is held as one integer, with `width` bits for each coefficient.
"""

from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product

from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_CENSUS, whole_number
from mdc.basics.progress import report
from mdc.colorings.traits import solve
from mdc.graphs.presets import alternating_word
from mdc.graphs.shapes.rows import ROWS, OrientedCycle, Row
from mdc.solvers.linear.path_formula import needs_shared, own_colors

_LETTERS = (False, True)  # Whether the letter is ">".
_LONGEST_WITHOUT_SHARED = 8


@dataclass(frozen=True)
class Census:
    kind: str
    n: int
    counts: Mapping[int, int]
    """The number of orientations with each χd, in ascending order of χd."""

    @property
    def arc_count(self) -> int:
        return self.n - (not self._row.is_closed)

    @property
    def _row(self) -> type[Row]:
        return ROWS[self.kind]

    @property
    def total(self) -> int:
        return sum(self.counts.values())

    @property
    def minimum(self) -> int:
        return min(self.counts)

    @property
    def theorem_1(self) -> int | None:
        """The minimum as the paper's Theorem 1 states it, for paths with n ≥ 4."""
        if self._row.is_closed or self.n < 4:
            return None
        return 3 if self.n == 6 else self.n // 4 + (2 if self.n % 4 < 2 else 3)

    def example(self, chromatic_number: int) -> Row:
        """An orientation with that χd: an alternating part, perhaps a turn, then one direction."""
        if chromatic_number not in self.counts:
            raise InputError(f"no orientation of this {self.kind} has χd = {chromatic_number}")
        shape, arcs = self._row, self.arc_count
        guess = (self.n - chromatic_number) * 4 // 3  # Four alternating arcs save three colors.
        lengths = sorted(range(arcs + 1), key=lambda length: abs(length - guess))
        candidates = (
            shape((alternating_word(length) + turn).ljust(arcs, rest)[:arcs])
            for length, turn, rest in product(lengths, ("", "<<", ">>"), "><")
        )
        return next(each for each in candidates if solve(each).color_count == chromatic_number)


def count_rows(n: int, *, cycle: bool = False) -> Census:
    """Count the 2^(n-1) orientations of the path, or the 2^n of the cycle, by χd."""
    n = whole_number(n, "n")
    kind, least = ("cycle", 3) if cycle else ("path", 1)
    if not least <= n <= MAX_CENSUS:
        raise InputError(
            f"the census of a {kind} takes n from {least} to {MAX_CENSUS:,}, not {n:,}"
        )
    width = n // 8 * 8 + 8
    count = _cycle_words if cycle else _path_words
    every, unshared = count(n, width, with_shared=True), count(n, width, with_shared=False)
    # One more color for the sources, and one more again where C* is needed.
    total = (unshared << width) + (every - unshared << 2 * width)
    if cycle:
        total += (2 << n * width) - (2 << (n + 1) * width)  # A directed cycle has no source.
        if n % 2 == 0:  # An alternating cycle cannot be cut into stretches.
            total += 2 << solve(OrientedCycle(alternating_word(n))).color_count * width
    digits, size = total.to_bytes((n + 1) * width // 8, "little"), width // 8
    counts = {
        colors: int.from_bytes(digits[colors * size : (colors + 1) * size], "little")
        for colors in range(n + 1)
    }
    return Census(kind, n, {colors: count for colors, count in counts.items() if count})


def _path_words(n: int, width: int, *, with_shared: bool) -> int:
    if n == 1:
        return 1
    return sum(deque(_words(n - 1, (1, 1), width, with_shared), maxlen=1)[0])


def _cycle_words(n: int, width: int, *, with_shared: bool) -> int:
    """The first arc lies in one stretch, at any of its places; a word closes the ring."""
    total = 0
    for last in _LETTERS:
        for rest, endings in enumerate(_words(n - 1, (not last, last), width, with_shared)):
            length = n - rest
            first = _other_end(length, last)
            if with_shared or not needs_shared(length, first):
                total += length * endings[first] << own_colors(length, first) * width
    return total


def _words(
    arcs: int, beginnings: tuple[int, int], width: int, with_shared: bool
) -> Iterator[tuple[int, ...]]:
    """For 0..`arcs` letters: the polynomials of the words that end with "<" and with ">"."""
    lengths = range(1, 1 + (4 if with_shared else _LONGEST_WITHOUT_SHARED))
    recent: deque[tuple[int, ...]] = deque([beginnings], maxlen=len(lengths))
    yield beginnings
    for size in range(1, arcs + 1):
        endings = [0, 0]
        for last, length in product(_LETTERS, lengths[:size]):
            first = _other_end(length, last)
            if with_shared or not needs_shared(length, first):
                endings[last] += recent[-length][first] << own_colors(length, first) * width
            if with_shared and length == 4 < size:
                # A last stretch of over four arcs is a shorter one, made longer for one color.
                endings[last] += recent[-4][last] << width
        recent.append(tuple(endings))
        yield recent[-1]
        if with_shared:
            report("Counting orientations", (size / arcs) ** 3)


def _other_end(length: int, letter: bool) -> bool:
    return letter == (length % 2 == 1)
