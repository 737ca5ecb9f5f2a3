"""Count the orientations of a path or cycle by χd, without enumerating them.

An orientation is a string of "<" and ">", called a *word*. Cutting it between equal letters gives
alternating pieces, called *stretches*. Each stretch costs a known number of colors. χd is the sum
of these costs, plus one color for the sources, plus one if any stretch needs C*, a color that all
stretches share for the non-sources that lie in no dominated class.

So the counts follow from a recurrence on polynomials in x, where the coefficient of x^c counts the
words that cost c colors. A polynomial is packed into one integer, `width` bits per coefficient. See
"Stretches" in docs/algorithm.md.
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
from mdc.solvers.linear.path_formula import needs_shared, stretch_cost

_LETTERS = (False, True)  # False stands for "<", and True for ">".
_LONGEST_WITHOUT_SHARED = 8
"""An alternating run of more arcs than this always needs the extra color that runs share (C*)."""


@dataclass(frozen=True)
class Census:
    """How many orientations of a path or cycle have each χd, as `census(n)` returns it.

    Attributes
    ----------
    kind : {"path", "cycle"}
        The graph whose orientations were counted.
    n : int
        Its number of vertices.
    counts : mapping of int to int
        The number of orientations with each χd, in ascending order of χd.
    total : int
        The number of orientations.
    minimum : int
        The least χd of any orientation.
    theorem_1 : int or None
        The least χd according to the paper's Theorem 1, or None for a cycle or if n < 4.

    Methods
    -------
    example(chromatic_number)
        Return an orientation with this χd, as a graph.

    Examples
    --------
    >>> import mdc
    >>> census = mdc.census(8)
    >>> census.total, census.minimum, census.theorem_1
    (128, 4, 4)
    >>> mdc.color(census.example(6)).chromatic_number
    6
    """

    kind: str
    n: int
    counts: Mapping[int, int]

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
        """The least χd by Theorem 1 of Cary's paper, or None for a cycle or if n < 4."""
        if self._row.is_closed or self.n < 4:
            return None
        return 3 if self.n == 6 else self.n // 4 + (2 if self.n % 4 < 2 else 3)

    def example(self, chromatic_number: int) -> Row:
        """Return an orientation with this χd, or raise `InputError` if there is none.

        Its directions alternate at first, then perhaps have "<<" or ">>", and then are all equal.
        """
        if chromatic_number not in self.counts:
            raise InputError(f"no orientation of this {self.kind} has χd = {chromatic_number}")
        shape, arcs = self._row, self.arc_count
        # Every four alternating arcs save three colors compared with a directed path.
        guess = (self.n - chromatic_number) * 4 // 3
        lengths = sorted(range(arcs + 1), key=lambda length: abs(length - guess))
        candidates = (
            shape((alternating_word(length) + turn).ljust(arcs, rest)[:arcs])
            for length, turn, rest in product(lengths, ("", "<<", ">>"), "><")
        )
        return next(each for each in candidates if solve(each).color_count == chromatic_number)


def check_order(n: int, *, cycle: bool) -> None:
    """Raise `InputError` unless the path or cycle on `n` vertices can have a census."""
    kind, least = ("cycle", 3) if cycle else ("path", 1)
    if not least <= n <= MAX_CENSUS:
        raise InputError(
            f"the census of a {kind} takes n from {least} to {MAX_CENSUS:,}, not {n:,}"
        )


def count_path_or_cycle(n: int, *, cycle: bool = False) -> Census:
    """Count the 2^(n-1) orientations of the path, or the 2^n of the cycle, by χd."""
    check_order(n := whole_number(n, "n"), cycle=cycle)
    width = n // 8 * 8 + 8
    count = _cycle_words if cycle else _path_words
    every, unshared = count(n, width, with_shared=True), count(n, width, with_shared=False)
    # Add one color for the sources, and another for the orientations that need the shared color.
    total = (unshared << width) + (every - unshared << 2 * width)
    if cycle:
        # The two directed cycles have no source, so move them from n + 1 colors to n.
        total += (2 << n * width) - (2 << (n + 1) * width)
        if n % 2 == 0:  # The counts so far leave out the two alternating cycles, so add them here.
            total += 2 << solve(OrientedCycle(alternating_word(n))).color_count * width
    digits, size = total.to_bytes((n + 1) * width // 8, "little"), width // 8
    counts = {
        colors: int.from_bytes(digits[colors * size : (colors + 1) * size], "little")
        for colors in range(n + 1)
    }
    kind = "cycle" if cycle else "path"
    return Census(kind, n, {colors: count for colors, count in counts.items() if count})


def _path_words(n: int, width: int, *, with_shared: bool) -> int:
    """Count the orientations of a path on `n` vertices by the colors that they cost.

    The result is a polynomial packed into an integer, as the module docstring describes. Unless
    `with_shared` is set, orientations that need the extra shared color C* are left out.
    """
    if n == 1:
        return 1
    return sum(deque(_words(n - 1, (1, 1), width, with_shared), maxlen=1)[0])


def _cycle_words(n: int, width: int, *, with_shared: bool) -> int:
    """Like `_path_words`, but for a cycle, and leaving out the two alternating orientations.

    Choose the maximal alternating run that contains the first arc, which can be at any of the run's
    `length` positions. The remaining arcs are then counted like those of a path.
    """
    total = 0
    for last in _LETTERS:
        for rest, endings in enumerate(_words(n - 1, (not last, last), width, with_shared)):
            length = n - rest
            first = _other_end(length, last)
            if with_shared or not needs_shared(length, first):
                total += length * endings[first] << stretch_cost(length, first) * width
    return total


def _words(
    arcs: int, beginnings: tuple[int, int], width: int, with_shared: bool
) -> Iterator[tuple[int, ...]]:
    """For each length 0..`arcs`, count the strings of "<" and ">" by the colors that they cost.

    Yield two packed polynomials per length: for the strings ending in "<", and in ">". `beginnings`
    has a 1 or 0 for whether a string may begin with "<", and with ">". Unless `with_shared` is set,
    strings that need the extra shared color C* are left out.
    """
    lengths = range(1, 1 + (4 if with_shared else _LONGEST_WITHOUT_SHARED))
    recent: deque[tuple[int, ...]] = deque([beginnings], maxlen=len(lengths))
    yield beginnings
    for size in range(1, arcs + 1):
        endings = [0, 0]
        for last, length in product(_LETTERS, lengths[:size]):
            first = _other_end(length, last)
            if with_shared or not needs_shared(length, first):
                endings[last] += recent[-length][first] << stretch_cost(length, first) * width
            if with_shared and length == 4 < size:
                # A final alternating run of over four arcs costs one color more than a run that is
                # four arcs shorter.
                endings[last] += recent[-4][last] << width
        recent.append(tuple(endings))
        yield recent[-1]
        if with_shared:
            report("Counting orientations", (size / arcs) ** 3)


def _other_end(length: int, letter: bool) -> bool:
    """Return the direction at one end of `length` alternating arcs, given that at the other end."""
    return letter == (length % 2 == 1)
