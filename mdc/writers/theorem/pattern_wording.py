"""Write the patterns of a theorem as plain text."""

from collections.abc import Iterator, Sequence
from functools import partial

from mdc.basics.wording import listed
from mdc.theorems.colorings import FamilyColorings
from mdc.theorems.patterns.pattern import PRIME
from mdc.writers.notation import PLAIN_NOTATION, Notation
from mdc.writers.theorem.pattern_table import ABSENT, ARROWS, PatternTable, vertex_name
from mdc.writers.theorem.statement_wording import other_letter

_WIDTH = 79


def tables_of(colorings: FamilyColorings) -> list[PatternTable]:
    tables = (PatternTable(colorings.definition, each) for each in colorings.patterns)
    return sorted(tables, key=lambda table: (table.pattern.modulus, table.offset))


def repetition_letter(colorings: FamilyColorings) -> str:
    return other_letter("k", "j", colorings.proved)


def legend(tables: Sequence[PatternTable], notation: Notation) -> str:
    """Return the sentences that explain the labels which these tables use."""
    cells = {cell for table in tables for column in table.columns for cell in column.cells}
    cells.update(label for table in tables for label in table.pattern.hubs.values())
    sentences = []
    if any(map(str.isalpha, cells)):
        sentences.append("Letters are shared colors.")
    if any(cell[0].isdigit() for cell in cells):
        sentences.append("A number is a new color, and again a new one in each repetition.")
    if primed := sorted((x for x in cells if x.endswith(PRIME)), key=lambda x: (len(x), x)):
        mark, number = (notation.math.format(x) for x in (primed[0], primed[0].rstrip(PRIME)))
        first = "what stands before the brackets"
        if tables[0].definition.slabs.is_ring:
            first = "the part that comes before it round the ring"
        sentences += (
            f"{mark} is the color {number} of the repetition before.",
            f"In the first repetition it is that of {first}, and after the brackets that of the "
            "last repetition.",
        )
    if cells & {*ARROWS.values()}:
        sentences.append(
            "An arrow orients the edge of its row: it points right if the arc leaves the first end."
            if len(tables[0].rows) > 1
            else "The arrows orient the edges."
        )
    if ABSENT in cells:
        sentences.append("A dot stands where the graph has nothing to label.")
    return " ".join(sentences)


def text_patterns(colorings: FamilyColorings) -> str:
    """Return the legend, and then a line for each pattern, or a table if it has several rows."""
    tables, k = tables_of(colorings), repetition_letter(colorings)
    scopes = [each.scope(colorings.proved.parameter, k, PLAIN_NOTATION) for each in tables]
    width = max(len(equation) for equation, _ in scopes) + 1
    headings = [f"{equation + ',':{width}} {bound}:" for equation, bound in scopes]
    bodies = [list(table_lines(each, k, _WIDTH - 2)) for each in tables]
    lines = [legend(tables, PLAIN_NOTATION)]
    if all(
        len(x) == 1 and len(y + x[0]) + 3 <= _WIDTH for x, y in zip(bodies, headings, strict=True)
    ):
        lines += (f"{heading}   {body}" for heading, (body,) in zip(headings, bodies, strict=True))
    else:
        for (equation, bound), body in zip(scopes, bodies, strict=True):
            lines += "", f"{equation}, {bound}:", *(f"  {line}".rstrip() for line in body)
    return "\n".join(lines)


def table_lines(table: PatternTable, exponent: str, width: int) -> Iterator[str]:
    """Yield the table in bands of at most `width` characters, and then the colors of its hubs."""
    definition, hubs = table.definition, table.pattern.hubs
    names = table.row_names(partial(vertex_name, definition), " -- ")
    indent = max(map(len, names), default=0) + 2 if len(names) > 1 or hubs else 0
    # In ASCII an arrow would take two cells, and push its row out of line with the others.
    narrow = {arrow: sign for sign, arrow in ARROWS.items() if len(names) > 1}
    for number, band in enumerate(table.bands(width - indent - len(exponent) + 1)):
        if number and len(names) > 1:
            yield ""
        for row, name in enumerate(names):
            runs = (
                "(" * run.opens_block
                + " ".join(
                    narrow.get(x.cells[row], x.cells[row]).ljust(x.width()) for x in run.columns
                )
                + f")^{exponent}" * run.closes_block
                for run in band
            )
            yield (name.ljust(indent)[:indent] + " ".join(runs)).rstrip()
    if hubs:
        colors = [f"{row.name} has {hubs[row.symbol]}" for row in definition.hubs]
        yield f"{'hubs' if len(hubs) > 1 else 'hub'}: {listed(colors)}"
