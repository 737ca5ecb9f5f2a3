"""The `Table` class that `mdc.table` returns."""

import html
from fractions import Fraction
from typing import Any

from mdc.basics.errors import InputError
from mdc.surveys.questions.columns import CHI_D
from mdc.surveys.tabulating.recurrence import Fit
from mdc.surveys.tabulating.summaries import Series
from mdc.surveys.tabulating.table_plan import TablePlan, TableRow
from mdc.writers.tabular.for_people import TextTable
from mdc.writers.tabular.for_programs import format_cell, in_decimals, row_as_dict
from mdc.writers.tabular.table_formats import ENCODINGS, TABLE_FORMATS, table_format

_MAX_HTML_ROWS = 200
"""The most rows that are displayed in Jupyter."""


class Table(list[dict[str, Any]]):
    """A list with a dict for each graph, as `table` returns it. Jupyter shows it as a table.

    A row has the parameters, `graph`, `order`, `size`, `chi_d` and any columns that were asked for.
    A number that was not proved is None, and its bounds are in further fields of the row.
    Infinity is `math.inf`, and a quotient that is not whole is a `fractions.Fraction`. With
    `count`, a row has the columns of `show`, then `count` and `example`.

    Attributes
    ----------
    columns : list of str
        The names of the columns.
    fit : named tuple or None
        The simplest recurrence f(n + `period`) = f(n) + `step` that χd follows for n from `first`
        to `last`. Its `exceptions` map each earlier n that differs to (value, prediction), with
        None for an unproved value. Its `unproved` maps n to bounds. The recurrence is observed, not
        proved. It is None if nothing fits, and always unless the table has exactly one parameter
        and no `where`, `check` or `count`.
    fits : dict
        The same for "chi_d" and for each computed column, by name. With two parameters, each entry
        is a dict from the value of the first to the fit along the second, for the rows of the grid
        that have five values or more.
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
    >>> mdc.table("grid(m, n)", m=[1, 2], n="2..20", show="gap = chi_d - gamma").fits["gap"][2].step
    0
    """

    def __init__(self, plan: TablePlan) -> None:
        super().__init__()
        self._plan, self._rows = plan, list[TableRow]()
        self.series: list[Series] = []
        self.undecided: list[dict[str, Any]] = []
        """The rows left out because their bounds are too wide to decide `where` or `check`."""
        self.partial = False
        """Whether the computation was interrupted before all rows were done."""

    @property
    def fit(self) -> Fit | None:
        """The simplest recurrence that fits the proved values of χd, or None if none does."""
        found = self.fits.get(CHI_D.name)
        return found if isinstance(found, Fit) else None

    @property
    def fits(self) -> dict[str, Any]:
        """The fit of each column that gets one, or with two parameters, a dict of them by row."""
        is_grid = len(self._plan.parameters.names) == 2
        fits: dict[str, Any] = {name: {} if is_grid else None for name in self._plan.fitted_columns}
        for column, fixed, _, outcome in self.series:
            fit = outcome if isinstance(outcome, Fit) else None
            fits[column] = fits[column] | dict.fromkeys(fixed.values(), fit) if is_grid else fit
        return fits

    @property
    def columns(self) -> list[str]:
        return self._plan.fields

    def add_rows(self, rows: list[TableRow]) -> None:
        self._rows += rows
        self.extend(row_as_dict(row, self._plan) for row in rows)

    def dumps(self, format: str = "text") -> str:
        """Return the table as `mdc table` writes it, in "text", "csv", "json" or "latex" format."""
        if table_format(format) in ENCODINGS:
            raise InputError(
                "a table is text, csv, json or latex; the graphs are in the column `graph`"
            )
        writer = TABLE_FORMATS[format](self._plan)
        return "".join([*writer.rows(self._rows), *writer.ending(), *writer.fits(self.series)])

    def to_pandas(self) -> Any:
        """Return the table as a pandas DataFrame.

        Unproved values are missing (`pandas.NA`), and integer columns keep an integer type. A
        fraction becomes a float.
        """
        import pandas  # pandas is not a dependency, so the user must have installed it.

        rows = [
            {name: in_decimals(x) if isinstance(x, Fraction) else x for name, x in row.items()}
            for row in self
        ]
        return pandas.DataFrame(rows, columns=None if self else self.columns).convert_dtypes()

    def __str__(self) -> str:
        return self.dumps().rstrip("\n")

    def _repr_html_(self) -> str:
        def line(tag: str, cells: list[str]) -> str:
            return f"<tr>{''.join(f'<{tag}>{html.escape(cell)}</{tag}>' for cell in cells)}</tr>"

        plan, lines = self._plan, [line("th", self.columns)]
        for parameters, graph, cells, label in self._rows[:_MAX_HTML_ROWS]:
            numbers = [format_cell(cells.get(name), plan, name) for name in plan.columns]
            lines.append(
                line("td", plan.in_order([*map(str, parameters.values())], label or graph, numbers))
            )
        notes = (
            [f"and {len(self) - _MAX_HTML_ROWS:,} more rows"] if len(self) > _MAX_HTML_ROWS else []
        )
        notes += "".join(TextTable(plan).fits(self.series)).strip().splitlines()
        return f"<table>{''.join(lines)}</table><p>{'<br>'.join(map(html.escape, notes))}</p>"
