"""Write a table as JSON, CSV, or lines of graph6 or digraph6. Rows are written as they arrive."""

import csv
import io
import json
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction

from mdc.basics.csv_names import escape_name
from mdc.basics.formulas.arithmetic import Number
from mdc.surveys.questions.cases import UNKNOWN, Bounds
from mdc.surveys.questions.columns import CHI_D
from mdc.surveys.tabulating.summaries import Series
from mdc.surveys.tabulating.table_plan import TablePlan, TableRow


def format_cell(
    bounds: Bounds | None,
    plan: TablePlan,
    column: str,
    number: Callable[[Number], str] = str,
    dots: str = "..",
) -> str:
    """Return a cell as text, such as "5", "2/3", "inf", "5..7", "59..", "true" or "unknown".

    `number` formats each number. A cell that was not computed is empty.
    """
    if bounds is None:
        return ""
    (lower, upper), is_truth = bounds, plan.is_truth(column)
    if lower < upper and plan.is_count(column):
        return number(lower) + dots
    if lower == upper:
        return ("true" if upper else "false") if is_truth else number(upper)
    return "unknown" if is_truth or bounds == UNKNOWN else number(lower) + dots + number(upper)


def in_decimals(number: Number) -> int | float:
    """Return a fraction as the nearest float, for programs that do not read fractions."""
    if not isinstance(number, Fraction):
        return number
    return float(number) if abs(number) < 10**300 else round(number)


def row_as_dict(
    row: TableRow, plan: TablePlan, number: Callable[[Number], object] = lambda exact: exact
) -> dict[str, object]:
    """Return `row` as the dict that JSON output and `Table` use. `number` converts each number.

    An unproved value is None. In a numeric column, two extra fields then give its bounds.
    """
    record: dict[str, object] = {}
    if not plan.questions.counts:
        record = {**row.parameters, plan.graph_field: row.graph}
    for name, (lower, upper) in row.cells.items():
        if plan.is_truth(name):
            record[name] = None if lower < upper else bool(upper)
        elif lower == upper:
            record[name] = number(upper)
        else:
            prefix, record[name] = "" if name == CHI_D.name else f"{name}_", None
            record |= {f"{prefix}lower_bound": number(lower), f"{prefix}upper_bound": number(upper)}
    record[plan.graph_field] = row.graph
    return record


def _json_number(number: Number) -> int | float | None:
    if isinstance(number, int):
        return number
    return None if abs(number) == math.inf else in_decimals(number)


class TableWriter:
    """The base class of table writers. On its own it writes only the graphs, one per line."""

    def __init__(self, plan: TablePlan) -> None:
        self._plan = plan

    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        """Return the text for the next group of rows."""
        return (f"{row.graph}\n" for row in rows)

    def ending(self) -> Iterator[str]:
        """Return the text that follows the last row."""
        return iter(())

    def fits(self, series: Sequence[Series]) -> Iterator[str]:
        """Return the description of the fitted recurrences, in formats that show one."""
        return iter(())


class JsonTable(TableWriter):
    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        return (json.dumps(row_as_dict(row, self._plan, _json_number)) + "\n" for row in rows)


class CsvTable(TableWriter):
    """A writer of CSV, in which an unproved cell is written as its bounds, such as `5..7`.

    With a time limit, χd instead gets two columns for its bounds, and is empty if unproved. A
    fraction is written in decimals.
    """

    _has_header = False

    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        lines = list(map(self._cells, rows))
        if rows and not self._has_header:
            lines.insert(0, self._header())
        yield _as_csv(lines)

    def ending(self) -> Iterator[str]:
        if not (self._has_header or self._plan.questions.check):
            yield _as_csv([self._header()])

    @property
    def _has_bounds(self) -> bool:
        return self._plan.setting.seconds is not None and not self._plan.questions.counts

    def _header(self) -> list[str]:
        self._has_header = True
        return [
            *map(escape_name, self._plan.fields),
            *["lower_bound", "upper_bound"] * self._has_bounds,
        ]

    def _cells(self, row: TableRow) -> list[str]:
        plan = self._plan
        cells = {
            name: format_cell(row.cells.get(name), plan, name, _csv_number) for name in plan.columns
        }
        if self._has_bounds:
            lower, upper = row.cells[CHI_D.name]
            cells |= {"lower_bound": str(lower), "upper_bound": str(upper)}
            cells[CHI_D.name] = "" if lower < upper else str(upper)
        parameters = list(map(str, row.parameters.values()))
        return plan.in_order(parameters, escape_name(row.graph), list(cells.values()))


def _csv_number(number: Number) -> str:
    return str(number if isinstance(number, int) else in_decimals(number))


def _as_csv(lines: Iterable[list[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(lines)
    return text.getvalue()
