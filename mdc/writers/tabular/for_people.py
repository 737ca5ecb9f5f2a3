"""Write a table as text or LaTeX.

A table is normally a list of rows. With two parameters and no `where` or `check`, it is written as
*grids* instead: one per column, with one parameter running down and the other across.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from mdc.basics.errors import InputError
from mdc.basics.wording import printable
from mdc.graphs.rules import RULES
from mdc.surveys.tabulating.measures import Bounds
from mdc.surveys.tabulating.recurrence import Fit, NoFit
from mdc.surveys.tabulating.table_plan import TablePlan
from mdc.surveys.tabulating.tabulation import TableRow
from mdc.writers.latex import latex_name, latex_text
from mdc.writers.notation import LATEX_NOTATION, PLAIN_NOTATION
from mdc.writers.tabular.fit_wording import fit_lines
from mdc.writers.tabular.for_programs import TableWriter, format_cell

_LONGEST_CODE, _WIDEST_GRID, _ROWS_PER_PAGE = 60, 100, 40
_SYMBOLS = {"chi": r"\chi", "gamma": r"\gamma", "gamma_t": r"\gamma_t"}
_SYMBOLS |= {"min_degree": r"\delta", "max_degree": r"\Delta"}


class TextTable(TableWriter):
    """A writer of aligned plain text. `LatexTable` overrides its formatting methods."""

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
        ranges = list(plan.ranges.values())
        self._is_grid = len(ranges) == 2 and not plan.is_filtered and len(ranges[1]) <= _WIDEST_GRID

    def rows(self, rows: Sequence[TableRow]) -> Iterator[str]:
        for row in rows:
            yield from self._in_grid(row) if self._is_grid else self._in_list(row)

    def ending(self) -> Iterator[str]:
        """Finish the table. In the grid layout, finish the χd grid and add one per extra column."""
        for name in self._plan.columns[2:] if self._grid else ():
            if name != "chi_d":
                yield self._close() + "\n"
                self._written = 0
            yield from self._grid_lines(name, len(self._grid))
        yield self._close()

    def fit(self, fit: Fit | NoFit) -> Iterator[str]:
        lines = fit_lines(
            fit, next(iter(self._plan.ranges)), self._plan.shown_rule.symbol, PLAIN_NOTATION
        )
        yield "\n" + "".join(f"{line}\n" for line in lines)

    def _in_list(self, row: TableRow) -> Iterator[str]:
        """Yield `row` as a line of the list, after the heading if it is the first row."""
        plan = self._plan
        is_long = len(row.graph) > _LONGEST_CODE and not row.parameters
        graph = self._code(row.graph[:_LONGEST_CODE] + "..." if is_long else row.graph)
        cells = [*map(str, row.parameters.values()), graph]
        cells += (self._cell(*each) for each in row.cells.items())
        if not self._is_open:
            titles = [*map(self._variable, plan.ranges), "graph", *map(self._title, plan.columns)]
            last = {name: values[-1] for name, values in plan.ranges.items()}
            with suppress(InputError):
                graph = plan.expression.substituted(last) if plan.expression else graph
            samples = [*map(str, last.values()), graph, *("000" for _ in plan.columns)]
            yield self._open(titles, samples, left=len(plan.ranges))
        yield self._line(cells)

    def _in_grid(self, row: TableRow) -> Iterator[str]:
        """Add `row` to the grid, and return the lines of the χd grid that are now complete."""
        (down, across), grid = self._plan.ranges, self._grid
        if not grid or grid[-1][0].parameters[down] != row.parameters[down]:
            grid.append([])
        grid[-1].append(row)
        is_whole = row.parameters[across] == self._plan.ranges[across][-1]
        return self._grid_lines("chi_d", len(grid) if is_whole else len(grid) - 1)

    def _grid_lines(self, name: str, stop: int) -> Iterator[str]:
        """Yield the lines of the two-parameter grid for the column `name`, from the first line not
        yet written up to index `stop`, exclusive.
        """
        (down, lefts), (across, tops) = self._plan.ranges.items()
        for rows in self._grid[self._written : stop]:
            if not self._is_open:
                assert self._plan.expression
                yield self._caption(
                    f"{self._title(name)} of {self._code(self._plan.expression.text)}"
                )
                corner = self._corner(self._variable(down), self._variable(across))
                sample = "000" if self._plan.seconds is None else "00..00"
                yield self._open([corner, *map(str, tops)], [str(lefts[-1])] + [sample] * len(tops))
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
        if name != "chi_d":
            return name
        return (
            f"least {self._plan.shown_rule.symbol}"
            if self._plan.least
            else self._plan.shown_rule.symbol
        )

    def _caption(self, text: str) -> str:
        return f"{text}\n"

    def _corner(self, down: str, across: str) -> str:
        return f"{down} \\ {across}"

    def _variable(self, name: str) -> str:
        return name

    def _code(self, text: str) -> str:
        """Format the text that names a graph: an expression such as `cycle(5)`, or its graph6."""
        return printable(text)

    def _cell(self, name: str, bounds: Bounds) -> str:
        return format_cell(name, bounds)


class LatexTable(TextTable):
    """A writer of LaTeX `tabular` environments that need no package.

    A long table is split into several, so that pages can break between them.
    """

    _heading, _lines = "", 0

    def fit(self, fit: Fit | NoFit) -> Iterator[str]:
        n, symbol = latex_name(*self._plan.ranges), self._plan.shown_rule.latex
        lines = fit_lines(fit, n, symbol, LATEX_NOTATION)
        yield "\\noindent " + ";\n".join(lines) + ".\\par\n"

    def _open(self, titles: list[str], samples: list[str], left: int | None = None) -> str:
        columns = ["l" if at == left else "r" for at in range(len(titles))]
        specification = "r|" + "".join(columns[1:]) if left is None else "".join(columns)
        self._heading = (
            f"\\noindent\\begin{{tabular}}{{{specification}}}\n{' & '.join(titles)} \\\\\n\\hline\n"
        )
        self._is_open, self._lines = True, 0
        return self._heading

    def _line(self, cells: list[str]) -> str:
        page_break = (
            _END + self._heading if self._lines and not self._lines % _ROWS_PER_PAGE else ""
        )
        self._lines += 1
        return f"{page_break}{' & '.join(cells)} \\\\\n"

    def _close(self) -> str:
        was_open, self._is_open = self._is_open, False
        return _END if was_open else ""

    def _title(self, name: str) -> str:
        if name == "chi_d":
            return f"{'least ' if self._plan.least else ''}${self._plan.shown_rule.latex}$"
        symbol = RULES[name].latex if name in RULES else _SYMBOLS.get(name)
        return f"${symbol}$" if symbol else name

    def _caption(self, text: str) -> str:
        return f"\\noindent {text}\\par\\nobreak\\smallskip\n"

    def _corner(self, down: str, across: str) -> str:
        return f"{down} $\\backslash$ {across}"

    def _variable(self, name: str) -> str:
        return f"${latex_name(name)}$"

    def _code(self, text: str) -> str:
        return f"\\texttt{{{latex_text(text)}}}"

    def _cell(self, name: str, bounds: Bounds) -> str:
        return format_cell(name, bounds).replace("..", "--")


_END = "\\end{tabular}\\par\\medskip\n"
