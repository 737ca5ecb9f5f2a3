"""The `Table` class that `mdc.table` returns."""

import html
from typing import Any

from mdc.basics.errors import InputError
from mdc.surveys.tabulating.recurrence import Fit, NoFit
from mdc.surveys.tabulating.table_plan import TablePlan
from mdc.surveys.tabulating.tabulation import TableRow
from mdc.writers.tabular.for_people import TextTable
from mdc.writers.tabular.for_programs import format_cell, row_as_dict
from mdc.writers.tabular.table_formats import ENCODINGS, TABLE_FORMATS, table_format

_MAX_HTML_ROWS = 200
"""The most rows that are displayed in Jupyter."""


class Table(list[dict[str, Any]]):
    """A list with a dict for each graph, as `table` returns it. Jupyter shows it as a table.

    A row has the parameters, `graph`, `order`, `size`, `chi_d` and any columns that were asked for.
    A number that was not proved is None, and its bounds are in further fields of the row.

    Attributes
    ----------
    columns : list of str
        The names of the columns.
    fit : named tuple or None
        The simplest recurrence f(n + `period`) = f(n) + `step` that χd follows for n from `first`
        to `last`. Its `exceptions` map each earlier n that differs to (value, prediction), with
        None for an unproved value. Its `unproved` maps n to bounds. The recurrence is observed, not
        proved. It is None if nothing fits, and always unless the table has exactly one parameter
        and no `where` or `check`.
    undecided : list of dict
        The rows left out because their bounds are too wide to decide `where` or `check`.
    partial : bool
        Whether Ctrl+C ended the table early.

    Methods
    -------
    dumps(format="text")
        Return the table as "text", "csv", "json" or "latex".
    to_pandas()
        Return the table as a `pandas.DataFrame`.

    Examples
    --------
    >>> import mdc
    >>> table = mdc.table("cycle(n)", n=range(3, 20), show="gamma")
    >>> table[0]
    {'n': 3, 'graph': 'cycle(3)', 'order': 3, 'size': 3, 'chi_d': 3, 'gamma': 1}
    >>> table.fit.period, table.fit.step, table.fit.exceptions
    (3, 1, {4: (2, 4), 5: (3, 4)})
    """

    def __init__(self, plan: TablePlan) -> None:
        super().__init__()
        self._plan, self._rows = plan, list[TableRow]()
        self.fit_or_reason: Fit | NoFit = NoFit()
        self.undecided: list[dict[str, Any]] = []
        """The rows left out because their bounds are too wide to decide `where` or `check`."""
        self.partial = False
        """Whether the computation was interrupted before all rows were done."""

    @property
    def fit(self) -> Fit | None:
        """The simplest recurrence that fits the proved values of χd, or None if none does.

        It is always None unless the table has exactly one parameter and no `where` or `check`.
        """
        return self.fit_or_reason if isinstance(self.fit_or_reason, Fit) else None

    @property
    def columns(self) -> list[str]:
        return [*self._plan.ranges, "graph", *self._plan.columns]

    def add_rows(self, rows: list[TableRow]) -> None:
        self._rows += rows
        self.extend(map(row_as_dict, rows))

    def dumps(self, format: str = "text") -> str:
        """Return the table as `mdc table` writes it, in "text", "csv", "json" or "latex" format."""
        if table_format(format) in ENCODINGS:
            raise InputError(
                "a table is text, csv, json or latex; the graphs are in the column `graph`"
            )
        writer = TABLE_FORMATS[format](self._plan)
        fit = writer.fit(self.fit_or_reason) if self._plan.seeks_fit else ()
        return "".join([*writer.rows(self._rows), *writer.ending(), *fit])

    def to_pandas(self) -> Any:
        """Return the table as a pandas DataFrame.

        Unproved values are missing (`pandas.NA`), and integer columns keep an integer type.
        """
        import pandas  # pandas is not a dependency, so the user must have installed it.

        return pandas.DataFrame(self, columns=None if self else self.columns).convert_dtypes()

    def __str__(self) -> str:
        return self.dumps().rstrip("\n")

    def _repr_html_(self) -> str:
        def line(tag: str, cells: list[str]) -> str:
            return f"<tr>{''.join(f'<{tag}>{html.escape(cell)}</{tag}>' for cell in cells)}</tr>"

        lines = [line("th", self.columns)]
        for parameters, graph, cells in self._rows[:_MAX_HTML_ROWS]:
            numbers = (format_cell(*each) for each in cells.items())
            lines.append(line("td", [*map(str, parameters.values()), graph, *numbers]))
        notes = (
            [f"and {len(self) - _MAX_HTML_ROWS:,} more rows"] if len(self) > _MAX_HTML_ROWS else []
        )
        if self._plan.seeks_fit:
            notes += "".join(TextTable(self._plan).fit(self.fit_or_reason)).strip().splitlines()
        return f"<table>{''.join(lines)}</table><p>{'<br>'.join(map(html.escape, notes))}</p>"
