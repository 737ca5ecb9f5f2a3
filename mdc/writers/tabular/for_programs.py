"""A table as JSON, CSV or nauty's lines. Each writer takes the rows as they come."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Sequence

from mdc.basics.csv_names import guarded
from mdc.surveys.tabulating.measures import TRUE_OR_FALSE, Bounds
from mdc.surveys.tabulating.recurrence import Fit, NoFit
from mdc.surveys.tabulating.table_plan import TablePlan
from mdc.surveys.tabulating.tabulation import TableRow


def spelled_cell(name: str, bounds: Bounds) -> str:
    lower, upper = bounds
    if name in TRUE_OR_FALSE:
        return "true" if lower else "unknown" if upper else "false"
    return str(upper) if lower == upper else f"{lower}..{upper}"


def record_of(row: TableRow) -> dict[str, object]:
    """An unproved number is None, beside its bounds."""
    record: dict[str, object] = {**row.parameters, "graph": row.graph}
    for name, (lower, upper) in row.cells.items():
        record[name] = None if lower < upper else bool(upper) if name in TRUE_OR_FALSE else upper
        if lower < upper and name not in TRUE_OR_FALSE:
            prefix = "" if name == "chi_d" else f"{name}_"
            record |= {f"{prefix}lower_bound": lower, f"{prefix}upper_bound": upper}
    return record


class TableWriter:
    """By itself, it writes the graphs alone."""

    def __init__(self, plan: TablePlan) -> None:
        self._plan = plan

    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        return (f"{row.graph}\n" for row in rows)

    def ending(self) -> Iterator[str]:
        return iter(())

    def fit(self, fit: Fit | NoFit) -> Iterator[str]:
        return iter(())


class JsonTable(TableWriter):
    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        return (json.dumps(record_of(row)) + "\n" for row in rows)


class CsvTable(TableWriter):
    """With a time limit, χd has columns for its bounds. Other cells hold them as `5..7`."""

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
        cells = {name: spelled_cell(name, bounds) for name, bounds in row.cells.items()}
        if self._plan.seconds is not None:
            lower, upper = row.cells["chi_d"]
            cells |= {"lower_bound": str(lower), "upper_bound": str(upper)}
            cells["chi_d"] = "" if lower < upper else str(upper)
        return [*map(str, row.parameters.values()), guarded(row.graph), *cells.values()]


def _as_csv(lines: Iterable[list[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(lines)
    return text.getvalue()
