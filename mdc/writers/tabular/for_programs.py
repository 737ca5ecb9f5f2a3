"""Write a table as JSON, CSV, or lines of graph6 or digraph6. Rows are written as they arrive."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Sequence

from mdc.basics.csv_names import escape_name
from mdc.surveys.tabulating.measures import TRUE_OR_FALSE, Bounds
from mdc.surveys.tabulating.recurrence import Fit, NoFit
from mdc.surveys.tabulating.table_plan import TablePlan
from mdc.surveys.tabulating.tabulation import TableRow


def format_cell(name: str, bounds: Bounds) -> str:
    """Return a cell of the column `name` as text: "5", "5..7", "true", "false" or "unknown"."""
    lower, upper = bounds
    if name in TRUE_OR_FALSE:
        return "true" if lower else "unknown" if upper else "false"
    return str(upper) if lower == upper else f"{lower}..{upper}"


def row_as_dict(row: TableRow) -> dict[str, object]:
    """Return `row` as the dict that JSON output and `Table` use.

    An unproved value is None. In a numeric column, two extra fields then give its bounds.
    """
    record: dict[str, object] = {**row.parameters, "graph": row.graph}
    for name, (lower, upper) in row.cells.items():
        record[name] = None if lower < upper else bool(upper) if name in TRUE_OR_FALSE else upper
        if lower < upper and name not in TRUE_OR_FALSE:
            prefix = "" if name == "chi_d" else f"{name}_"
            record |= {f"{prefix}lower_bound": lower, f"{prefix}upper_bound": upper}
    return record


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

    def fit(self, fit: Fit | NoFit) -> Iterator[str]:
        """Return the description of the fitted recurrence, in formats that show one."""
        return iter(())


class JsonTable(TableWriter):
    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        return (json.dumps(row_as_dict(row)) + "\n" for row in rows)


class CsvTable(TableWriter):
    """A writer of CSV, in which an unproved cell is written as its bounds, such as `5..7`.

    With a time limit, χd instead gets two columns for its bounds, and is empty if unproved.
    """

    _has_header = False

    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        lines = list(map(self._cells, rows))
        if rows and not self._has_header:
            lines.insert(0, self._header())
        yield _as_csv(lines)

    def ending(self) -> Iterator[str]:
        if not (self._has_header or self._plan.check):
            yield _as_csv([self._header()])

    def _header(self) -> list[str]:
        self._has_header, plan = True, self._plan
        bounds = [] if plan.seconds is None else ["lower_bound", "upper_bound"]
        return [*plan.ranges, "graph", *plan.columns, *bounds]

    def _cells(self, row: TableRow) -> list[str]:
        cells = {name: format_cell(name, bounds) for name, bounds in row.cells.items()}
        if self._plan.seconds is not None:
            lower, upper = row.cells["chi_d"]
            cells |= {"lower_bound": str(lower), "upper_bound": str(upper)}
            cells["chi_d"] = "" if lower < upper else str(upper)
        return [*map(str, row.parameters.values()), escape_name(row.graph), *cells.values()]


def _as_csv(lines: Iterable[list[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(lines)
    return text.getvalue()
