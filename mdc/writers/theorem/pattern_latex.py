"""Write the patterns of a theorem in LaTeX, after the vertices and edges that they speak of."""

import re
from collections.abc import Iterable, Iterator

from mdc.basics.formulas.linear import Linear
from mdc.basics.wording import listed
from mdc.graphs.families.place_names import index_letter
from mdc.theorems.colorings import FamilyColorings
from mdc.theorems.definition import Definition, Span
from mdc.writers.notation import LATEX_NOTATION
from mdc.writers.theorem.family_latex import latex_number, latex_variable
from mdc.writers.theorem.pattern_table import ABSENT, PatternTable, Run
from mdc.writers.theorem.pattern_wording import legend, repetition_letter, tables_of

_WIDTH = 46
"""How many digits and spaces fit side by side into one column of a paper that has two."""
_CELLS = {"→": r"\to", "←": r"\gets", ABSENT: r"\cdot"}
_ARROW_WIDTH = 2
"""An arrow is as wide as this many digits."""


def latex_patterns(colorings: FamilyColorings) -> str:
    """Return paragraphs that name the vertices, explain the labels, and show each pattern."""
    graph, tables = _Graph(colorings.definition), tables_of(colorings)
    k, sequence = repetition_letter(colorings), colorings.proved.sequence
    lines = [
        *graph.sentences(),
        f"Each column of an array colors the vertices of one index ${graph.i}$, from left to "
        f"right, and the columns in brackets are repeated ${k}$ times.",
        legend(tables, LATEX_NOTATION),
    ]
    for table in tables:
        pattern, (equation, bound) = table.pattern, table.scope(graph.n, k, LATEX_NOTATION)
        new = sequence.at(pattern.start + pattern.modulus) - sequence.at(pattern.start)
        colors = latex_number(
            Linear(new, sequence.at(pattern.start) - new * table.fewest_repetitions), k
        )
        hubs = [
            f"${graph.vertex(hub)}$ has the color ${_cell(x)}$" for hub, x in pattern.hubs.items()
        ]
        lines += (
            "",
            rf"\noindent For ${equation}$ and ${bound}$, with ${colors}$ "
            + ("color" if colors == "1" else "colors")
            + (f", where {listed(hubs)}:" if hubs else ":"),
            *(_displays(table, graph, k) if table.rows else ()),
        )
    return "\n".join(lines)


class _Graph:
    """The vertices and edges of a definition, in LaTeX."""

    def __init__(self, definition: Definition) -> None:
        self._definition, parameter = definition, definition.expression.parameter
        self.n, self.i = latex_variable(parameter), index_letter(parameter)
        self._hubs = {row.symbol for row in definition.hubs}

    def vertex(self, symbol: str, shift: int = 0, index: str = "") -> str:
        """Typeset the vertex at a place, `shift` slabs beyond `index`, which is i by default."""
        stem, number, primes = re.split(r"(\d+|(?='|$))", symbol, maxsplit=1)
        index = (index or self.i) + (f"{shift:+}" if shift else "")
        subscript = ",".join(filter(None, (number, index * (symbol not in self._hubs))))
        return latex_variable(stem) + primes + (subscript and f"_{{{subscript}}}")

    def sentences(self) -> Iterator[str]:
        definition, slabs = self._definition, self._definition.slabs
        edge = "({}, {})" if definition.is_directed else "{}{}"
        noun = "arcs" if definition.is_directed else "edges"
        hubs = [f"${self.vertex(row.symbol)}$" for row in definition.hubs]
        vertices = self._ranged((self.vertex(x), span) for x, span in definition.vertices)
        yield (
            rf"For ${self.n} \ge {definition.start}$ the vertices can be named "
            f"{_joined([*vertices, listed(hubs)])}."
        )
        edges = [
            (
                edge.format(self.vertex(link.tail), self.vertex(link.head, link.shift)),
                None if {link.tail, link.head} <= self._hubs else span,
            )
            for link, span in definition.edges
        ]
        groups = self._ranged(edges)
        if definition.far_edges:
            j = next(each for each in "jl" if each not in (self.i, self.n))
            far = (
                edge.format(self.vertex(x), self.vertex(y, 0, j)) for x, y in definition.far_edges
            )
            apart = f"whenever ${self.i}$ and ${j}$ are more than {slabs.reach} apart"
            groups.append(f"{listed([f'${each}$' for each in far])} {apart}")
        yield f"The {noun} are {_joined(groups)}." if groups else f"There are no {noun}."
        if slabs.is_ring:
            yield f"Indices count modulo ${latex_number(definition.length, self.n)}$."

    def _ranged(self, items: Iterable[tuple[str, Span | None]]) -> list[str]:
        """Return a phrase such as "u_i and v_i for 1 ≤ i ≤ n" for each span."""
        groups: dict[Span | None, list[str]] = {}
        for item, span in items:
            groups.setdefault(span, []).append(f"${item}$")
        return [
            listed(own) + (f" for ${self._range(span)}$" if span else "")
            for span, own in groups.items()
        ]

    def _range(self, span: Span) -> str:
        slope, offset = self._definition.length
        first, last = (
            latex_number(Linear(0, x + 1) if x >= 0 else Linear(slope, offset + x + 1), self.n)
            for x in span
        )
        return f"{self.i} = {first}" if first == last else rf"{first} \le {self.i} \le {last}"


def _displays(table: PatternTable, graph: _Graph, k: str) -> Iterator[str]:
    names = table.row_names(graph.vertex, "")
    room = _WIDTH - max(len(re.sub(r"\\\w+|[{}_]", "", name)) for name in names) - 3
    for band in table.bands(room, _ARROW_WIDTH):
        yield r"\[\setlength{\arraycolsep}{0.2em}"
        yield "  " + _array("r", [[name + r"\colon"] for name in names])
        yield from (f"  {_run(run, len(names), k)}" for run in band)
        yield r"\]"


def _run(run: Run, rows: int, k: str) -> str:
    cells = [[_cell(column.cells[row]) for column in run.columns] for row in range(rows)]
    array = _array("c" * len(run.columns), cells)
    if not (run.opens_block or run.closes_block):
        return array
    closing = rf"\right)^{{\!{k}}}" if run.closes_block else r"\right."
    return rf"\left{'(' if run.opens_block else '.'}{array}{closing}"


def _array(alignment: str, rows: list[list[str]]) -> str:
    body = r" \\ ".join(" & ".join(row) for row in rows)
    return rf"\begin{{array}}{{{alignment}}} {body} \end{{array}}"


def _cell(label: str) -> str:
    return rf"\mathsf{{{label}}}" if label.isalpha() else _CELLS.get(label, label)


def _joined(groups: Iterable[str]) -> str:
    *others, last = filter(None, groups)
    return f"{'; '.join(others)}; and {last}" if others else last
