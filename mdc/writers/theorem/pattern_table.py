"""Arrange a pattern as a table, with a row for each place and a column for each slab."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import accumulate, groupby
from typing import NamedTuple

from mdc.graphs.families.place_names import Row, index_letter
from mdc.theorems.definition import Definition, Link
from mdc.theorems.patterns.pattern import BACKWARD, FORWARD, Pattern
from mdc.writers.notation import Notation

HEAD, BLOCK, TAIL = range(3)
ABSENT = "."
"""The cell of a place that a slab does not have."""
ARROWS = {FORWARD: "→", BACKWARD: "←"}


class Column(NamedTuple):
    part: int
    cells: list[str]

    def width(self, arrow_width: int = 1) -> int:
        return max(arrow_width if x in ARROWS.values() else len(x) for x in self.cells)


class Run(NamedTuple):
    """The columns of one part that fit into one band of a table."""

    columns: list[Column]
    opens_block: bool
    closes_block: bool


class PatternTable:
    """The rows are the places, and then the edges if the pattern orients them.

    The arrows of a path or cycle stand between its labels instead, in the only row.
    """

    def __init__(self, definition: Definition, pattern: Pattern) -> None:
        self.definition, self.pattern = definition, pattern
        slabs = pattern.columns
        links = dict.fromkeys(x for x, _ in definition.edges if any(x.key in s for s in slabs))
        self.rows: list[Row | Link] = [*definition.rows, *links]
        keys = [*(row.symbol for row in definition.rows), *(link.key for link in links)]
        is_inline = len(definition.rows) == 1 and [link.shift for link in links] == [1]
        self.columns: list[Column] = []
        for part, own in enumerate((pattern.head, pattern.block, pattern.tail)):
            for slab in own if keys else ():  # A graph that does not grow has only hubs.
                cells = [ARROWS.get(label := slab.get(key, ABSENT), label) for key in keys]
                if is_inline:
                    self.columns += (Column(part, [x]) for x in cells if x != ABSENT)
                else:
                    self.columns.append(Column(part, cells))
        if is_inline:
            del self.rows[1:]

    def scope(self, n: str, k: str, notation: Notation) -> tuple[str, str]:
        """Return formulas such as "n = 3k + 1" and "k ≥ 2", where k counts the repetitions."""
        return (
            f"{n} = {notation.times(self.pattern.modulus, k)}{notation.plus(self.offset)}",
            f"{k} {notation.at_least} {self.fewest_repetitions}",
        )

    @property
    def offset(self) -> int:
        """The n that the pattern would be for if it had no repetition."""
        return self.pattern.start - self.fewest_repetitions * self.pattern.modulus

    @property
    def fewest_repetitions(self) -> int:
        length = self.definition.length.at(self.pattern.start)
        return self.pattern.parts(length, is_ring=False).repetitions

    def row_names(self, vertex: Callable[[str, int], str], joint: str) -> list[str]:
        """Name the rows. `vertex` takes a place's symbol, and how far it lies beyond slab i."""
        return [
            vertex(row.symbol, 0)
            if isinstance(row, Row)
            else vertex(row.tail, 0) + joint + vertex(row.head, row.shift)
            for row in self.rows
        ]

    def bands(self, room: int, arrow_width: int = 1) -> Iterator[list[Run]]:
        """Split the columns into bands of at most `room` characters, counting spaces and brackets.

        A part that fits into a band of its own is not split.
        """
        band, used = list[Run](), 0
        for part, columns in groupby(self.columns, lambda column: column.part):
            rest, brackets, is_first = list(columns), 4 * (part == BLOCK), True
            while rest:
                ends = list(accumulate(each.width(arrow_width) + 1 for each in rest))
                count = bisect_right(ends, room - used - brackets)
                if band and count < len(rest):
                    yield band
                    band, used = [], 0
                    continue
                run, rest = rest[: max(count, 1)], rest[max(count, 1) :]
                band.append(Run(run, part == BLOCK and is_first, part == BLOCK and not rest))
                used, is_first = used + brackets + ends[len(run) - 1], False
        yield band


def vertex_name(definition: Definition, symbol: str, shift: int = 0) -> str:
    """Return the name of the vertex at a place, `shift` slabs beyond slab i, such as v[i+1]."""
    name = next(row.name for row in (*definition.rows, *definition.hubs) if row.symbol == symbol)
    if not shift:
        return name
    i = index_letter(definition.expression.parameter)
    name = re.sub(rf"(?<=[\d+-]){i}(?=[]+-])|(?<=\[){i}(?=[+-])", f"({i}{shift:+})", name)
    return name.replace(f"[{i}]", f"[{i}{shift:+}]")
