"""Split the rows of a table into `tabular` environments that each fit a column of a paper.

Widths are estimated in points, for 10-point type.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mdc.writers.latex import NINE_POINTS, breakable, printed_units

_LINES_PER_PAGE = 35
_COLUMN = 221.0
"""The width of a column in LaTeX's two-column article on A4, which is narrower than on letter."""
_WIDEST_CELL, _WIDEST_TITLE, _NARROWEST_WRAPPED = 155, 80, 90
"""The widths beyond which a cell and a title are broken into lines; and how narrow a column may be
made so that the table need not be split.
"""


class _Style(NamedTuple):
    """The size of a table's type, and the space between its columns."""

    scale: float
    """The width of the type, relative to 10-point type."""
    gap: int
    is_plain: bool = False
    """Whether the document's own settings apply."""

    def room(self, column_count: int) -> float:
        """Return how wide the text of that many columns can be in all."""
        return (_COLUMN - self.gap * (column_count - (not self.is_plain))) / self.scale

    def fits(self, widths: Sequence[float]) -> bool:
        return sum(widths) <= self.room(len(widths)) + 1e-6

    def opening(self, titles: list[str], alignments: list[str]) -> str:
        settings, columns = "", "".join(alignments)
        if not self.is_plain:
            settings = f"\\par{{{NINE_POINTS}\\tabcolsep={self.gap // 2}pt\n"
            columns = f"@{{}}{columns}@{{}}"
        return f"{settings}\\noindent\\begin{{tabular}}{{{columns}}}\n{_row(titles)}\\hline\n"

    @property
    def closing(self) -> str:
        return "\\end{tabular}\\par" + "}" * (not self.is_plain) + "\\medskip\n"


_STYLES = _Style(1.2, 12, is_plain=True), *(_Style(0.925, gap) for gap in (12, 8, 6))
"""The styles, best first. The plain one allows for a document in 12-point type."""
_TIGHTEST = _STYLES[-1]


class Tabulars:
    """Turns rows of LaTeX cells into `tabular` environments, between which pages can break.

    Rows that fit a column are returned at once. Wider ones are held back until a page is full, and
    then set in blocks of columns that each repeat the columns in `keys`. `samples` is a row as wide
    as the widest is likely to be.
    """

    def __init__(
        self, titles: list[str], alignments: list[str], keys: list[int], samples: list[str]
    ) -> None:
        self._titles, self._alignments, self._keys = titles, alignments, keys
        self._samples, self._widths = samples, list(map(_width, titles))
        self._rows: list[list[str]] = []
        """The rows of the current page."""
        self._style: _Style | None = None
        """The style in which those rows were written, or None if they are held back."""

    def expect(self, cells: list[str]) -> None:
        """Allow for a row that will be added later, so that the style need not change for it."""
        self._widths = _widened(self._widths, cells)

    def add(self, cells: list[str]) -> str:
        """Take one more row, and return the text that is now ready."""
        self.expect(cells)
        has_outgrown = self._style and not self._style.fits(self._widths)
        text = self.finish() if has_outgrown or len(self._rows) == _LINES_PER_PAGE else ""
        if not self._rows:
            self._style = _best_style(_widened(self._widths, self._samples))
            text += self._style.opening(self._titles, self._alignments) if self._style else ""
        self._rows.append(cells)
        return text + _row(cells) if self._style else text

    def finish(self) -> str:
        """Return the text that completes the rows so far."""
        rows, self._rows = self._rows, []
        if not rows:
            return ""
        if self._style:
            return self._style.closing
        widths = self._wrapped_widths(rows)
        blocks = [_squeezed({at: widths[at] for at in each}) for each in self._blocks(widths)]
        is_whole = len(blocks) == 1 and widths == self._widths
        styles = _STYLES if is_whole else _STYLES[1:]
        style = next(each for each in styles if all(each.fits([*b.values()]) for b in blocks))
        return "".join(piece for each in blocks for piece in self._block(each, rows, style))

    def _wrapped_widths(self, rows: list[list[str]]) -> list[float]:
        """Return the width of each column, once its long cells are broken into lines."""
        if _TIGHTEST.fits(self._widths):
            return self._widths
        widths = [
            max(min(max(map(_width, cells)), _WIDEST_CELL), min(_width(title), _WIDEST_TITLE))
            for title, *cells in zip(self._titles, *rows, strict=True)
        ]
        spare = max(widths) - _NARROWEST_WRAPPED
        if sum(widths) - spare <= _TIGHTEST.room(len(widths)):
            return list(_squeezed(dict(enumerate(widths))).values())
        return widths

    def _blocks(self, widths: list[float]) -> list[list[int]]:
        """Return the columns of each block: as few blocks as will fit, and about equally wide."""
        others = [at for at in range(len(widths)) if at not in self._keys]

        def packed(slack: float) -> list[list[int]]:
            blocks: list[list[int]] = []
            for at in others:
                if blocks and _TIGHTEST.fits(
                    [*(widths[k] for k in blocks[-1]), widths[at] + slack]
                ):
                    blocks[-1].append(at)
                else:
                    blocks.append([*self._keys, at])
            return blocks

        fewest = len(packed(0))
        slack = max(each for each in range(0, 150, 5) if len(packed(each)) == fewest)
        return list(map(sorted, packed(slack)))

    def _block(
        self, widths: dict[int, float], rows: list[list[str]], style: _Style
    ) -> Iterator[str]:
        """Yield the columns in `widths`, in several environments if they would overfill a page."""

        def cells(row: list[str]) -> list[str]:
            return [_wrapped(row[at], width, self._alignments[at]) for at, width in widths.items()]

        opening = style.opening(cells(self._titles), [self._alignments[at] for at in widths])
        yield opening
        lines = 0
        for row in rows:
            height = max(_line_count(row[at], width) for at, width in widths.items())
            if lines and lines + height > _LINES_PER_PAGE:
                yield style.closing + opening
                lines = 0
            lines += height
            yield _row(cells(row))
        yield style.closing


def fits_a_column(latex: str) -> bool:
    return _STYLES[0].fits([_width(latex)])


def _best_style(widths: Sequence[float]) -> _Style | None:
    return next((each for each in _STYLES if each.fits(widths)), None)


def _squeezed(widths: dict[int, float]) -> dict[int, float]:
    """Return the widths of some columns, with the widest ones cut down until they all fit."""
    room, ordered = _TIGHTEST.room(len(widths)), sorted(widths.values())
    limit = max((room - sum(ordered[:k])) / (len(ordered) - k) for k in range(len(ordered)))
    return {at: min(width, limit) for at, width in widths.items()}


def _widened(widths: list[float], cells: list[str]) -> list[float]:
    return list(map(max, widths, map(_width, cells)))


def _width(latex: str) -> float:
    if latex.isdigit():
        return 5.0 * len(latex)
    is_code = "\\texttt" in latex
    return sum(_unit_width(unit, is_code) for unit in printed_units(latex))


def _unit_width(unit: str, is_code: bool) -> float:
    if len(unit) > 2 and not unit.startswith(("\\string", "\\symbol")):
        return {"\\infty": 10, "\\chi": 6.3}.get(unit, 8)
    if is_code:
        return 5.15
    if unit in "mwMW-+" or unit.isupper():
        return 10.3 if unit in "MW" else 8.8
    return 3.4 if unit in " .,fijl" else 4.4 if unit in "cerstz" else 5.6 if unit.isalpha() else 5


def _line_count(cell: str, width: float) -> int:
    return 1 if _width(cell) <= width else math.ceil(1.2 * _width(cell) / width)


def _wrapped(cell: str, width: float, alignment: str) -> str:
    """Return the cell, broken into lines if it is wider than `width`."""
    if _width(cell) <= width:
        return cell
    ragged, points = (
        "\\raggedright" if alignment == "l" else "\\raggedleft",
        _TIGHTEST.scale * width,
    )
    return f"\\parbox[t]{{{int(points)}pt}}{{{ragged} {breakable(cell)}\\strut}}"


def _row(cells: list[str]) -> str:
    return f"{' & '.join(cells)} \\\\\n"
