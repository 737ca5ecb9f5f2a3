"""Write a table as LaTeX, in the layout that `TextTable` gives it."""

import math
from collections.abc import Iterator, Sequence

from mdc.basics.formulas.arithmetic import Number
from mdc.surveys.questions.cases import Bounds
from mdc.surveys.questions.columns import CHI_D, COLUMNS_BY_NAME
from mdc.surveys.tabulating.summaries import Series
from mdc.surveys.tabulating.table_plan import TableRow
from mdc.writers.latex import breakable, latex_name, latex_text
from mdc.writers.notation import LATEX_NOTATION
from mdc.writers.tabular.for_people import TextTable
from mdc.writers.tabular.for_programs import format_cell
from mdc.writers.tabular.latex_tabulars import Tabulars, fits_a_column


class LatexTable(TextTable):
    """A writer of LaTeX `tabular` environments that need no package.

    Remarks on fits are written as comments.
    """

    _notation = LATEX_NOTATION
    _tabulars: Tabulars

    def fits(self, series: Sequence[Series]) -> Iterator[str]:
        return (f"% {line}\n" for line in "\n".join(self._fit_lines(series)).splitlines())

    def _open_list(self, rows: Sequence[TableRow]) -> str:
        heading = super()._open_list(rows)
        for row in rows:
            self._tabulars.expect(self._list_cells(row))
        return heading

    def _open(self, titles: list[str], samples: list[str], left: int | None = None) -> str:
        alignments = ["l" if at == left else "r" for at in range(len(titles))]
        if left is None:
            alignments[0], keys = "r|", [0]
        elif self._plan.questions.counts or not self._plan.parameters.names:
            keys = [left]
        else:
            keys = list(range(len(self._plan.parameters.names)))
        self._is_open, self._tabulars = True, Tabulars(titles, alignments, keys, samples)
        return ""

    def _line(self, cells: list[str]) -> str:
        return self._tabulars.add(cells)

    def _close(self) -> str:
        was_open, self._is_open = self._is_open, False
        return self._tabulars.finish() if was_open else ""

    def _title(self, name: str) -> str:
        if name == CHI_D.name:
            return f"{'least ' * self._plan.setting.least}${self._symbol(name)}$"
        if name in COLUMNS_BY_NAME and (symbol := COLUMNS_BY_NAME[name].latex):
            return f"${symbol}$"
        return latex_text(name) if name.isidentifier() else self._code(name)

    def _symbol(self, name: str) -> str:
        if name == CHI_D.name:
            return self._plan.shown_rule.latex
        return latex_name(super()._symbol(name))

    def _caption(self, text: str) -> str:
        paragraph = f"\\noindent {text}\\par"
        if not fits_a_column(text):
            paragraph = f"{{\\raggedright {breakable(text)}\\par}}"
        return f"{paragraph}\\nobreak\\smallskip\n"

    def _corner(self, down: str, across: str) -> str:
        return f"{down} $\\backslash$ {across}"

    def _letter(self, name: str) -> str:
        return latex_name(name)

    def _code(self, text: str) -> str:
        return f"\\texttt{{{latex_text(text)}}}"

    def _cell(self, name: str, bounds: Bounds | None) -> str:
        return format_cell(bounds, self._plan, name, _number, "--")


def _number(number: Number) -> str:
    text = str(number).replace("inf", "\\infty")
    return text if 0 <= number < math.inf else f"${text}$"
