"""Write a table as LaTeX, in the layout that `TextTable` gives it."""

import math
from collections.abc import Iterator, Sequence

from mdc.basics.formulas.arithmetic import Number
from mdc.surveys.questions.cases import Bounds
from mdc.surveys.questions.columns import CHI_D, COLUMNS_BY_NAME
from mdc.surveys.tabulating.summaries import Series
from mdc.writers.latex import latex_name, latex_text
from mdc.writers.notation import LATEX_NOTATION
from mdc.writers.tabular.for_people import TextTable
from mdc.writers.tabular.for_programs import format_cell

_ROWS_PER_PAGE = 40
_END = "\\end{tabular}\\par\\medskip\n"


class LatexTable(TextTable):
    """A writer of LaTeX `tabular` environments that need no package.

    A long table is split into several, so that pages can break between them.
    """

    _notation, _heading, _lines = LATEX_NOTATION, "", 0

    def fits(self, series: Sequence[Series]) -> Iterator[str]:
        if lines := self._fit_lines(series):
            # With several series, each begins a line of its own. Its further lines are indented.
            between = ";\n" if len(series) == 1 else ".\\par\n\\noindent "
            parts = [
                lines[0],
                *(f";\n{x.strip()}" if x[0] == " " else between + x for x in lines[1:]),
            ]
            yield f"\\noindent {''.join(parts)}.\\par\n"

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
        return f"\\noindent {text}\\par\\nobreak\\smallskip\n"

    def _corner(self, down: str, across: str) -> str:
        return f"{down} $\\backslash$ {across}"

    def _letter(self, name: str) -> str:
        return latex_name(name)

    def _code(self, text: str) -> str:
        return f"\\texttt{{{latex_text(text)}}}"

    def _cell(self, name: str, bounds: Bounds | None) -> str:
        return format_cell(bounds, self._plan.is_truth(name), _number, "--")


def _number(number: Number) -> str:
    text = str(number).replace("inf", "\\infty")
    return text if 0 <= number < math.inf else f"${text}$"
