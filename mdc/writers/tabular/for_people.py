"""Write a table as aligned text.

A table is normally a list of rows. With two parameters and a row for each graph, it is written as
*grids* instead: one per column, with one parameter running down and the other across.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from mdc.basics.errors import InputError
from mdc.basics.wording import printable
from mdc.surveys.questions.cases import Bounds
from mdc.surveys.questions.columns import CHI_D
from mdc.surveys.tabulating.recurrence import Fit
from mdc.surveys.tabulating.summaries import Series
from mdc.surveys.tabulating.table_plan import TablePlan, TableRow
from mdc.writers.notation import PLAIN_NOTATION
from mdc.writers.tabular.fit_wording import fit_lines, proof_remark
from mdc.writers.tabular.for_programs import TableWriter, format_cell

_LONGEST_CODE, _WIDEST_GRID = 60, 100
_LABEL_WIDTH = 16
"""The least width of a column of typed words. Rows are written before longer ones are known."""
_LONGEST_WITH_PIECE = 50
"""The longest expression whose chains and rings are written out in each row."""
_PIECE = re.compile(r"\b((?:chain|ring)\(\d+), [^()]*\)")


class TextTable(TableWriter):
    """A writer of aligned plain text. `LatexTable` overrides its formatting methods."""

    _notation = PLAIN_NOTATION

    def __init__(self, plan: TablePlan) -> None:
        super().__init__(plan)
        self._is_open = False
        """Whether a heading has been written for a list or grid that is not yet finished."""
        self._widths: list[int] = []
        self._left: int | None = None
        """The index of the left-aligned column, or None if all are right-aligned."""
        self._grid: list[list[TableRow]] = []
        """The rows received so far, grouped by the value of the first parameter."""
        self._written = 0
        """The number of lines of the current grid that have been written."""
        is_grid = len(plan.parameters.names) == 2 and plan.is_complete
        self._tops = (plan.parameters.second_values(_WIDEST_GRID) if is_grid else None) or ()
        """The values of the parameter that runs across a grid. It is empty for a list."""

    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        for row in rows:
            if self._tops:
                yield from self._in_grid(row)
                continue
            if not self._is_open:
                yield self._open_list(rows)
            yield self._line(self._list_cells(row))

    def ending(self) -> Iterator[str]:
        """Finish the table. In the grid layout, finish the χd grid and add one per extra column."""
        for name in self._plan.columns[2:] if self._grid else ():
            if name != CHI_D.name:
                yield self._close() + "\n"
                self._written = 0
            yield from self._grid_lines(name, len(self._grid))
        yield self._close()

    def fits(self, series: Sequence[Series]) -> Iterator[str]:
        if lines := self._fit_lines(series):
            yield "\n" + "".join(f"{line}\n" for line in lines)

    def _fit_lines(self, all_series: Sequence[Series]) -> list[str]:
        """Describe each series. If there are several, a label says which column and row it is."""
        lines, math = list[str](), self._notation.math.format
        for series in all_series:
            n, symbol = self._letter(self._plan.parameters.names[-1]), self._symbol(series.column)
            first, *rest = fit_lines(series, n, symbol, self._notation)
            labels = [math(f"{self._letter(x)} = {value}") for x, value in series.fixed.items()]
            if not series.column.isidentifier():
                labels.insert(0, f"{math(symbol)} = {self._title(series.column)}")
            elif len(self._plan.fitted_columns) > 1:
                labels.insert(0, self._title(series.column))
            lines.append(f"{', '.join(labels)}: {first}" if labels else first)
            lines += (f"  {line}" if labels else line for line in rest)
        has_fit = any(isinstance(each.outcome, Fit) for each in all_series)
        last = proof_remark(self._plan.provable_family() if all_series else None, has_fit=has_fit)
        return [*lines, last] if last else lines

    def _list_cells(self, row: TableRow) -> list[str]:
        plan = self._plan
        graph = self._code(row.label or self._shortened(row.graph))
        cells = [self._cell(name, row.cells.get(name)) for name in plan.columns]
        return plan.in_order(list(map(str, row.parameters.values())), graph, cells)

    def _shortened(self, graph: str) -> str:
        """Cut a long line of graph6 short, and leave out a long piece, which every row repeats."""
        if not (self._plan.expression and self._plan.parameters.names):
            return graph[:_LONGEST_CODE] + "..." * (len(graph) > _LONGEST_CODE)
        is_long = len(self._plan.expression.text) > _LONGEST_WITH_PIECE
        return _PIECE.sub(r"\1, ...)", graph) if is_long else graph

    def _open_list(self, rows: Sequence[TableRow]) -> str:
        """Start a list whose first rows are `rows`, and return its heading."""
        plan, greatest = self._plan, self._plan.parameters.greatest()
        variables = list(map(self._variable, greatest))
        titles = plan.in_order(variables, plan.graph_field, list(map(self._title, plan.columns)))
        left = plan.fields.index(plan.graph_field)
        if plan.questions.counts:  # All its rows come at once, so the widths are known.
            columns = zip(*map(self._list_cells, rows), strict=True)
            return self._open(titles, [max(each, key=len) for each in columns], left)
        graph = self._list_cells(rows[0])[left].ljust(_LABEL_WIDTH if rows[0].label else 0)
        with suppress(InputError):
            if plan.expression:
                graph = self._shortened(plan.expression.substituted(greatest))
        cells = [self._sample(name) for name in plan.columns]
        return self._open(
            titles, plan.in_order(list(map(str, greatest.values())), graph, cells), left
        )

    def _sample(self, name: str) -> str:
        """Return a cell as wide as those of the column `name` are likely to be."""
        if self._plan.is_truth(name):
            return "false"
        return "000/00" if self._plan.questions.columns[name].divides else "000"

    def _in_grid(self, row: TableRow) -> Iterator[str]:
        """Add `row` to the grid, and return the lines of the χd grid that are now complete."""
        (down, across), grid = self._plan.parameters.names, self._grid
        if not grid or grid[-1][0].parameters[down] != row.parameters[down]:
            grid.append([])
        grid[-1].append(row)
        last = self._plan.parameters.values(across, row.parameters)[-1]
        return self._grid_lines(CHI_D.name, len(grid) - (row.parameters[across] != last))

    def _grid_lines(self, name: str, stop: int) -> Iterator[str]:
        """Yield the lines of the two-parameter grid for the column `name`, from the first line not
        yet written up to index `stop`, exclusive.
        """
        plan, tops = self._plan, self._tops
        down, across = plan.parameters.names
        for rows in self._grid[self._written : stop]:
            if not self._is_open:
                assert plan.expression
                yield self._caption(f"{self._title(name)} of {self._code(plan.expression.text)}")
                corner = self._corner(self._variable(down), self._variable(across))
                sample = "00..00" if plan.setting.seconds is not None else self._sample(name)
                left = str(plan.parameters.greatest()[down])
                yield self._open([corner, *map(str, tops)], [left] + [sample] * len(tops))
            cells = {row.parameters[across]: self._cell(name, row.cells[name]) for row in rows}
            yield self._line([str(rows[0].parameters[down]), *(cells.get(n, "") for n in tops)])
            self._written += 1

    def _open(self, titles: list[str], samples: list[str], left: int | None = None) -> str:
        """Start a list or grid, and return its heading.

        Each column is as wide as its title or its sample cell. Column `left` is left-aligned.
        """
        self._widths = [max(map(len, pair)) for pair in zip(titles, samples, strict=True)]
        self._is_open, self._left = True, left
        return self._line(titles)

    def _line(self, cells: list[str]) -> str:
        """Return one aligned line, widening any column that is too narrow for its cell."""
        self._widths = list(map(max, self._widths, map(len, cells)))
        padded = (
            cell.ljust(width) if at == self._left else cell.rjust(width)
            for at, (cell, width) in enumerate(zip(cells, self._widths, strict=True))
        )
        return "  ".join(padded).rstrip() + "\n"

    def _close(self) -> str:
        """End the current list or grid, and return the text that closes it."""
        self._is_open = False
        return ""

    def _title(self, name: str) -> str:
        if name != CHI_D.name:
            return printable(name)
        return f"{'least ' * self._plan.setting.least}{self._plan.shown_rule.symbol}"

    def _symbol(self, name: str) -> str:
        """Return the symbol of a fitted column in a formula. One that has no name is called f."""
        if name == CHI_D.name:
            return self._plan.shown_rule.symbol
        return name if name.isidentifier() else self._unused_letter()

    def _unused_letter(self) -> str:
        taken = {*self._plan.parameters.names, *self._plan.columns}
        return next((each for each in "fghpqrs" if each not in taken), "F")

    def _caption(self, text: str) -> str:
        return f"{text}\n"

    def _corner(self, down: str, across: str) -> str:
        return f"{down} \\ {across}"

    def _letter(self, name: str) -> str:
        """Return the name of a parameter as it is written inside a formula."""
        return name

    def _variable(self, name: str) -> str:
        return self._notation.math.format(self._letter(name))

    def _code(self, text: str) -> str:
        """Format the text that names a graph: an expression such as `cycle(5)`, or its graph6."""
        return printable(text)

    def _cell(self, name: str, bounds: Bounds | None) -> str:
        return format_cell(bounds, self._plan, name)
