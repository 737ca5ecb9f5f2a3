"""What is gathered from the rows of a table: the counts of equal rows, and the series to fit."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from mdc.surveys.questions.cases import Bounds
from mdc.surveys.questions.questions import COUNT
from mdc.surveys.tabulating.recurrence import Fit, NoFit, simplest_fit
from mdc.surveys.tabulating.table_plan import TablePlan, TableRow

_Cells = tuple[tuple[str, Bounds], ...]
_MIN_GRID_SERIES = 5
"""A row of a grid gets a fit only if it has this many values. Shorter rows often fit by chance."""


class Groups:
    """The number of rows with each distinct combination of cells, and the first such row."""

    def __init__(self) -> None:
        self._counts: dict[_Cells, int] = {}
        self._firsts: dict[_Cells, TableRow] = {}

    def add(self, rows: Iterable[TableRow]) -> None:
        for row in rows:
            self._firsts.setdefault(key := tuple(row.cells.items()), row)
            self._counts[key] = self._counts.get(key, 0) + 1

    def rows(self) -> list[TableRow]:
        """Return a row for each group, with its count and an example, sorted by the cells."""
        return [
            first._replace(parameters={}, cells=first.cells | {COUNT: (self._counts[key],) * 2})
            for key, first in sorted(self._firsts.items())
        ]


class Series(NamedTuple):
    """The values of one column along the last parameter, with the recurrence that fits them."""

    column: str
    fixed: dict[str, int]
    """The value of the first parameter if the table has two, and otherwise empty."""
    cells: dict[int, Bounds]
    """The cell for each value of the last parameter, in increasing order."""
    outcome: Fit | NoFit

    @classmethod
    def fitted(cls, column: str, fixed: dict[str, int], cells: Mapping[int, Bounds]) -> "Series":
        return cls(column, fixed, dict(sorted(cells.items())), simplest_fit(cells))


class SeriesCollector:
    """Keeps the cells of the columns that get a fit."""

    def __init__(self, plan: TablePlan) -> None:
        self._names = plan.parameters.names
        self._cells: dict[str, dict[tuple[int, ...], dict[int, Bounds]]] = {
            column: {} for column in plan.fitted_columns
        }
        """For each column and each value of the first parameter of two, the cell at each place."""

    def add(self, rows: Iterable[TableRow]) -> None:
        for row in rows if self._cells else ():
            *fixed, place = row.parameters.values()
            for column, by_fixed in self._cells.items():
                by_fixed.setdefault(tuple(fixed), {})[place] = row.cells[column]

    def series(self) -> list[Series]:
        return [
            Series.fitted(column, dict(zip(self._names, fixed, strict=False)), cells)
            for column, by_fixed in self._cells.items()
            for fixed, cells in by_fixed.items()
            if not fixed or len(cells) >= _MIN_GRID_SERIES
        ]
