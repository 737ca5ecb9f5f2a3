"""The table that the library returns."""

import html
from typing import Any

from mdc.basics.errors import InputError
from mdc.surveys.tabulating.recurrence import Fit, NoFit
from mdc.surveys.tabulating.table_plan import TablePlan
from mdc.surveys.tabulating.tabulation import TableRow
from mdc.writers.tabular.for_people import TextTable
from mdc.writers.tabular.for_programs import record_of, spelled_cell
from mdc.writers.tabular.table_formats import ENCODINGS, TABLE_FORMATS, table_format

_SHOWN = 200


class Table(list[dict[str, Any]]):
    """A list with a dict for each row, as in the command's JSON. `pandas.DataFrame` takes it."""

    def __init__(self, plan: TablePlan) -> None:
        super().__init__()
        self._plan, self._rows = plan, list[TableRow]()
        self.fit_or_reason: Fit | NoFit = NoFit()
        self.undecided: list[dict[str, Any]] = []
        """The rows that were left out since their bounds leave a condition open."""
        self.partial = False
        """Whether it was interrupted."""

    @property
    def fit(self) -> Fit | None:
        """With one parameter: the simplest recurrence that the proved numbers bear out."""
        return self.fit_or_reason if isinstance(self.fit_or_reason, Fit) else None

    @property
    def columns(self) -> list[str]:
        return [*self._plan.ranges, "graph", *self._plan.columns]

    def add_rows(self, rows: list[TableRow]) -> None:
        self._rows += rows
        self.extend(map(record_of, rows))

    def dumps(self, format: str = "text") -> str:
        """As `mdc table --format` writes it: "text", "csv", "json" or "latex"."""
        if table_format(format) in ENCODINGS:
            raise InputError("the graphs are in the column `graph`")
        writer = TABLE_FORMATS[format](self._plan)
        fit = writer.fit(self.fit_or_reason) if self._plan.seeks_fit else ()
        return "".join([*writer.rows(self._rows), *writer.ending(), *fit])

    def to_pandas(self) -> Any:
        """Whole numbers stay whole, though some are unproved."""
        import pandas  # The user's own: it is no dependency.

        return pandas.DataFrame(self, columns=None if self else self.columns).convert_dtypes()

    def __str__(self) -> str:
        return self.dumps().rstrip("\n")

    def _repr_html_(self) -> str:
        def line(tag: str, cells: list[str]) -> str:
            return f"<tr>{''.join(f'<{tag}>{html.escape(cell)}</{tag}>' for cell in cells)}</tr>"

        lines = [line("th", self.columns)]
        for parameters, graph, cells in self._rows[:_SHOWN]:
            numbers = (spelled_cell(*each) for each in cells.items())
            lines.append(line("td", [*map(str, parameters.values()), graph, *numbers]))
        notes = [f"and {len(self) - _SHOWN:,} more rows"] if len(self) > _SHOWN else []
        if self._plan.seeks_fit:
            notes += "".join(TextTable(self._plan).fit(self.fit_or_reason)).strip().splitlines()
        return f"<table>{''.join(lines)}</table><p>{'<br>'.join(map(html.escape, notes))}</p>"
