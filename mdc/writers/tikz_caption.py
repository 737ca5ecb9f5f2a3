"""Write the caption of a TikZ figure: χd or its bounds, and each color class as a set."""

import math
from collections.abc import Iterator, Sequence

from mdc.basics.wording import quoted_if_ambiguous
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure.lettering import text_width, wrapped
from mdc.colorings.plain_text import verdict_line
from mdc.writers.latex import NINE_POINTS, breakable, latex_name, latex_text

_WIDEST_PIECE = 2.5
"""The centimeters after which a name in a set may be broken, so that it fits a narrow column."""


def write_caption(coloring: Coloring, names: Sequence[str]) -> Iterator[str]:
    """Yield the caption's paragraphs. Without `names`, the sets are left out."""
    (lower, upper), symbol = coloring.solution.bounds, coloring.graph.rule.latex
    known = f"{symbol} = {upper}" if lower == upper else f"{lower} \\le {symbol} \\le {upper}"
    # Unlike \raggedright, a finite stretch leaves the caption centered under a centered figure.
    yield f"{{{NINE_POINTS}\\parindent=0pt \\parskip=0pt \\advance\\rightskip 0pt plus\\hsize\n"
    yield f"{coloring.pin_clause}${known}$"
    if not coloring.is_ours:
        yield f". {breakable(latex_text(verdict_line(coloring)))}"
    for color in coloring.used if names else ():
        members = [_member(names[vertex]) for vertex in coloring.members[color]]
        rows = (",\\allowbreak ".join(members[at : at + 6]) for at in range(0, len(members), 6))
        separator = ";\\par" if color % 100 == 0 or color == coloring.used[0] else ","
        yield f"{separator}\n$C_{{{color}}} = \\{{" + ",\\allowbreak\n  ".join(rows) + "\\}$"
    yield ".\\par}"


def line_count(coloring: Coloring, names: Sequence[str], width: float) -> int:
    """Estimate how many lines the caption takes at a width in centimeters."""
    verdict = 0 if coloring.is_ours else text_width(verdict_line(coloring))
    verdict += text_width(coloring.pin_clause)
    sets = sum(text_width(name) + 0.2 for name in names) + 1.5 * len(coloring.used) * bool(names)
    return math.ceil((2 + verdict) / width) + math.ceil(0.9 * sets / width)


def _member(name: str) -> str:
    """Return a vertex name as LaTeX for use in a set, quoted if it holds a comma or the like."""
    if not (typeset := latex_name(name)).startswith("\\mbox"):
        return breakable(typeset) if name.isdigit() else typeset
    pieces = wrapped(quoted_if_ambiguous(name), _WIDEST_PIECE)
    return "\\allowbreak".join(f"\\mbox{{{latex_text(piece)}}}" for piece in pieces)
