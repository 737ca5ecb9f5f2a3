"""Formats that are not read. Each is refused by its name, before it can pass for another."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.readers.entries import Hints, NumberedLine
from mdc.readers.source.comments import PREAMBLE
from mdc.readers.source.sampled_text import Text
from mdc.readers.standard.graphml import XML_PROLOG
from mdc.readers.tables.cells import Cells

_MMWRITE = "write the matrix with scipy.io.mmwrite"
_ARCS = "export a list of arcs, such as CSV with source and target"


class _Foreign(NamedTuple):
    name: str
    signature: str
    advice: str = _ARCS


_FOREIGN = [
    _Foreign("GEXF", rf"{XML_PROLOG}<gexf\b", "export GraphML instead"),
    _Foreign("an SVG picture", rf"{XML_PROLOG}<svg\b"),
    _Foreign("XML other than GraphML", r"\s*+<(?:\?xml|!DOCTYPE|html\b)", "export GraphML instead"),
    _Foreign("Pajek", rf"(?i:{PREAMBLE}\*(?:network|vertices)\b)", "export GraphML or GML instead"),
    _Foreign("PlantUML", rf"{PREAMBLE}@start\w+", "give the arrows alone, as a -> b"),
    _Foreign("LEDA", rf"{PREAMBLE}LEDA\.GRAPH"),
    _Foreign("UCINET's DL", rf"(?i:{PREAMBLE}dl[\s,]++n\s*+=)"),
    _Foreign("Tulip", r"\s*+\(tlp\b", "export GML instead"),
    _Foreign("GUESS's GDF", r"\s*+nodedef>", "export GraphML instead"),
    _Foreign(
        "LGL", r"# (?:\S++\n(?:[^\s#]++(?: [\d.]++)?\n)++# \S++\n|[01]\n\d|(?:\w++\n){3,}+\Z)"
    ),
    _Foreign("an HTML table", r"\s*+<table\b"),
    _Foreign("igraph's summary", r"\s*+IGRAPH (?:\w+ )?[DU][-N][-W]", "use write_graphml"),
    _Foreign("Harwell-Boeing", r"(?:.*+\n){2}[RCPI][SUHZR][AE] {5}", _MMWRITE),
    _Foreign("SciPy's printout", r"\s*+(?:<.*sparse (?:array|matrix)|\(\d+, \d+\)\t\d)", _MMWRITE),
    _Foreign(
        "a printout with rows or columns left out",
        r"(?:array\()?\[\[[\s\S]*?[ \n]\.\.\.[ ,\n]|.*  \.\.\.  |[\s\S]*?\n\.\.+ +\.\.",
        "write it all, with numpy.savetxt or to_csv",
    ),
    _Foreign(
        "what nauty's showg and listg print",
        r"\s*+(?:Graph \d+(?:, order| has) \d|NAME : .*\nTYPE : HCP|graphs := \[\nrec\("
        r"|[fg]\d+ := (?:Matrix\(|(?:Dig|G)raph<)|(?![01]{3})\d++\n[01]{2,}+\n[01]++\n)",
        "give their input instead, digraph6 or graph6",
    ),
    _Foreign(
        "dreadnaut's format",
        r"\s*+(?:!.*+\s*+)?(?:\$=?\d\s*+)?(?:n=|;n)\d++\s*+(?:\$=?\d\s*+)?d?\s*+g",
        "convert it with nauty-dretog",
    ),
    _Foreign(
        "nauty-gentourng's triangle, or a matrix without spaces",
        r"(?:[01]{3,}+\n)++\s*+\Z",
        "give gentourng -z, or put spaces between the entries",
    ),
    _Foreign(
        "DIMACS without its counts",
        r"(?:c\b.*+\n)*+([ae]) \d++ \d++.*+\n(?:\1 \d++ \d++.*+\n)++\s*+\Z",
        "begin it with a line such as 'p edge 5 6'",
    ),
    _Foreign("a tree drawn in text", r"(?:.*+\n)?\s*+(?:[╙╟├└]─|\+-- |\|-- |`-- )"),
    _Foreign(
        "YAML", rf"{PREAMBLE}(?:---\s*+)?[^\s:][^:\n]*+:[ \t]*+\n\s*+- \S", "export JSON instead"
    ),
    _Foreign("Newick", r"\s*+\((?=[^\n]*\)[\w'][^(\n]*;\s*+\Z|[^\n]*\):\d)[^\s;]*;\s*+\Z"),
    _Foreign(
        "a graph a line in GAP's plain text",
        r"(?=(?:.*+\n){2})(?=[\s\S]{0,2000}?\d  \d)(?:\d++ \d++(?:  \d++ \d++)*+\n)++\s*+\Z",
        "write digraph6 with WriteDigraphs, to a file that ends in .d6",
    ),
    _Foreign(
        "a list of arcs a line",
        r"(?:\d++, *+\d++(?:; *+\d++, *+\d++){2,}+;?\n){2}",
        "write each graph as [(1, 2), (2, 3)], or each arc on a line",
    ),
    _Foreign("GAP's DiSparse6", r"\.[?-~]{2,}\n", "write digraph6 with Digraph6String"),
]


def _refusal(name: str, advice: str, line: int | None = None) -> InputError:
    return InputError(f"this is {name}, which is not read: {advice}", line=line)


def refusal_of(text: Text, hints: Hints) -> InputError | None:
    start = text.start[: text.start.find("\n", 1 << 14) + 1 or None][: 1 << 15]
    if "\\begin{tikzpicture}" in start:
        return InputError("TikZ is written here, but not read; save as JSON to open a graph again")
    if program := _nautys_extras(text.texts):
        return _refusal(f"what nauty-{program} writes", "give graph6, sparse6 or digraph6")
    found = (each for each in _FOREIGN if re.match(each.signature, start))
    return next((_refusal(each.name, each.advice) for each in found), None)


def _nautys_extras(lines: Sequence[str]) -> str | None:
    """A tree's parents or levels; or after n and m, multiple edges or a color for each vertex."""
    if not all(re.fullmatch(r"\d{1,4} \d{1,5}(?: +\d{1,9})*+", line) for line in lines):
        return None
    rows = [list(map(int, line.split())) for line in lines]
    are_trees = all(min(at, 1) <= cell <= at for row in rows for at, cell in enumerate(row))
    if are_trees and len(rows[-1]) > 3 and max(map(max, rows)) > 1:
        return "gentreeg -p or -l"
    if len(rows[-1]) < 7 or not any("  " in line for line in lines):
        return None
    if all(len(rest) == 3 * size for _, size, *rest in rows):
        return "multig -T"
    return "vcolg -T" if all(len(rest) == n + 2 * size for n, size, *rest in rows) else None


def refuse(text: Text, hints: Hints) -> list[InputError]:
    return list(filter(None, [refusal_of(text, hints)]))


def check_rows(rows: Sequence[Cells], comments: Sequence[NumberedLine]) -> None:
    """For formats that have no signature, and are rows of cells as a table is."""
    for divide in [number for number, text in comments if text == "#" and number > rows[0][0]][:1]:
        nodes = [cells[0] for number, cells in rows if number < divide]
        ends = {cell for number, cells in rows if number > divide for cell in cells[:2]}
        if ends and len(set(nodes)) == len(nodes) and ends <= set(nodes):
            raise _refusal("the Trivial Graph Format (TGF)", "export GraphML instead", divide)
    if _is_multiline(rows):
        raise _refusal("NetworkX's multiline adjacency list", "use write_adjlist", rows[0][0])


def _is_multiline(rows: Sequence[Cells]) -> bool:
    """A vertex and its out-degree, then that many rows with a neighbor and its data."""
    at = 0
    while at < len(rows):
        cells = rows[at][1]
        if len(cells) < 2 or not cells[-1].isdecimal() or len(cells[-1]) > 9:
            return False
        neighbors = rows[at + 1 : (at := at + 1 + int(cells[-1]))]
        if any(len(row) > 1 and row[-1] != "{}" for _, row in neighbors):
            return False
    return at == len(rows) > 1 and any(row[-1] == "{}" for _, row in rows)
