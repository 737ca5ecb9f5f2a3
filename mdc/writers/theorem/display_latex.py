"""Lay out a theorem's formula and its table of small values, so that both fit a narrow column."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from mdc.writers.theorem.family_latex import estimated_width

_COLUMN = 22.0
"""The width of a column, in em. The narrowest usual one is that of elsarticle's 3p, with 22.2."""
_AROUND_CASES = 2.2
"""The em that `cases` adds: its brace, and the space between its two columns."""
_AROUND_CELL, _DIGIT = 1.0, 0.5


class Row(NamedTuple):
    """A value, and the numbers for which it holds: some n, or some remainders."""

    value: str
    numbers: Sequence[int]
    condition: Callable[[Sequence[int]], str]
    """Writes the condition for some of the `numbers`."""


class Cases(NamedTuple):
    """The right side of a theorem. `otherwise` is all of it if there are no `rows`."""

    rows: Sequence[Row]
    otherwise: str
    stop: str
    """The punctuation at its end."""

    def fits_after(self, left_side: str) -> bool:
        return estimated_width(f"{left_side} =") + self._width(self._cells()) <= _COLUMN

    def display(self, left_side: str | None) -> list[str]:
        """Return the lines of the display. A row that is too wide is split into several."""
        start = f"  {left_side} = " if left_side else "  "
        if not self.rows:
            return [r"\[", f"{start}{self.otherwise}{self.stop}", r"\]"]
        most = max(len(row.numbers) for row in self.rows)
        while most > 1 and self._width(self._cells(most)) > _COLUMN:
            most -= 1
        *rows, last = (f"    {value} & {condition}" for value, condition in self._cells(most))
        rows = [rf"{row} \\" for row in rows]
        return [r"\[", rf"{start}\begin{{cases}}", *rows, last, r"  \end{cases}", r"\]"]

    def _cells(self, most: int | None = None) -> list[tuple[str, str]]:
        """Return each row's value and condition, with at most `most` numbers in a condition."""
        cells = [
            (row.value, rf"\text{{if }} {row.condition(part)},")
            for row in self.rows
            for part in _even_parts(row.numbers, most or len(row.numbers))
        ]
        return [*cells, (self.otherwise, rf"\text{{otherwise{self.stop}}}")]

    def _width(self, cells: list[tuple[str, str]]) -> float:
        if not self.rows:
            return estimated_width(self.otherwise + self.stop)
        columns = zip(*cells, strict=True)
        return _AROUND_CASES + sum(max(map(estimated_width, column)) for column in columns)


def table(n: str, symbol: str, values: Mapping[int, int]) -> list[str]:
    """Return the lines of a table with a row for n and one for `symbol`, repeated as needed."""
    cell = _AROUND_CELL + _DIGIT * len(str(max(*values, *values.values())))
    heading = _AROUND_CELL + max(estimated_width(n), estimated_width(symbol))
    blocks = list(_even_parts(sorted(values), max(int((_COLUMN - heading) // cell), 1)))
    lines = [r"\[", rf"  \begin{{array}}{{c|{'r' * len(blocks[0])}}}", r"    \hline"]
    for block in blocks:
        lines.append(rf"    {n} & {' & '.join(map(str, block))} \\")
        lines.append(rf"    {symbol} & {' & '.join(str(values[x]) for x in block)} \\ \hline")
    return [*lines, r"  \end{array}", r"\]"]


def _even_parts(numbers: Sequence[int], most: int) -> Iterator[Sequence[int]]:
    """Split `numbers` into the fewest parts of at most `most`, of about the same length."""
    parts = -(-len(numbers) // most)
    size = -(-len(numbers) // parts)
    return (numbers[at : at + size] for at in range(0, len(numbers), size))
