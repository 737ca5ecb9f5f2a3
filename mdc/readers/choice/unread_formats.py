"""Detect unsupported formats and reject them by name, so that they are not misread."""

import re
from collections.abc import Sequence

from mdc.basics.errors import InputError
from mdc.readers.shared.entries import Hints, unread_format
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import PREAMBLE
from mdc.readers.standard.graphml import XML_PROLOG

_MMWRITE = "write the matrix with scipy.io.mmwrite"
_ARCS = "export a list of arcs, such as CSV with source and target"
_SIGNATURES = [
    ("GEXF", "export GraphML instead", rf"{XML_PROLOG}<gexf\b"),
    ("an SVG picture", _ARCS, rf"{XML_PROLOG}<svg\b"),
    ("XML other than GraphML", "export GraphML instead", r"\s*+<(?:\?xml|!DOCTYPE|html\b)"),
    ("Pajek", "export GraphML or GML instead", rf"(?i:{PREAMBLE}\*(?:network|vertices)\b)"),
    ("PlantUML", "give the arrows alone, as a -> b", rf"{PREAMBLE}@start\w+"),
    ("LEDA", _ARCS, rf"{PREAMBLE}LEDA\.GRAPH"),
    ("UCINET's DL", _ARCS, rf"(?i:{PREAMBLE}dl[\s,]++n\s*+=)"),
    ("Tulip", "export GML instead", r"\s*+\(tlp\b"),
    ("GUESS's GDF", "export GraphML instead", r"\s*+nodedef>"),
    ("LGL", _ARCS, r"# (?:\S++\n(?:[^\s#]++(?: [\d.]++)?\n)++# \S++\n|[01]\n\d|(?:\w++\n){3,}+\Z)"),
    ("an HTML table", _ARCS, r"\s*+<table\b"),
    ("igraph's summary", "use write_graphml", r"\s*+IGRAPH (?:\w+ )?[DU][-N][-W]"),
    ("Harwell-Boeing", _MMWRITE, r"(?:.*+\n){2}[RCPI][SUHZR][AE] {5}"),
    ("SciPy's printout", _MMWRITE, r"\s*+(?:<.*sparse (?:array|matrix)|\(\d+, \d+\)\t\d)"),
    ("a printout with rows or columns left out", "write it all, with numpy.savetxt or to_csv",
     r"(?:array\()?\[\[[\s\S]*?[ \n]\.\.\.[ ,\n]|.*  \.\.\.  |[\s\S]*?\n\.\.+ +\.\."),
    ("what nauty's showg and listg print", "give their input instead, digraph6 or graph6",
     r"\s*+(?:Graph \d+(?:, order| has) \d|NAME : .*\nTYPE : HCP|graphs := \[\nrec\("
     r"|[fg]\d+ := (?:Matrix\(|(?:Dig|G)raph<)|(?![01]{3})\d++\n[01]{2,}+\n[01]++\n)"),
    ("dreadnaut's format", "convert it with nauty-dretog",
     r"\s*+(?:!.*+\s*+)?(?:\$=?\d\s*+)?(?:n=|;n)\d++\s*+(?:\$=?\d\s*+)?d?\s*+g"),
    ("nauty-gentourng's triangle, or a matrix without spaces",
     "give gentourng -z, or put spaces between the entries", r"(?:[01]{3,}+\n)++\s*+\Z"),
    ("DIMACS without its counts", "begin it with a line such as 'p edge 5 6'",
     r"(?:c\b.*+\n)*+([ae]) \d++ \d++.*+\n(?:\1 \d++ \d++.*+\n)++\s*+\Z"),
    ("a tree drawn in text", _ARCS, r"(?:.*+\n)?\s*+(?:[╙╟├└]─|\+-- |\|-- |`-- )"),
    ("YAML", "export JSON instead", rf"{PREAMBLE}(?:---\s*+)?[^\s:][^:\n]*+:[ \t]*+\n\s*+- \S"),
    ("Newick", _ARCS, r"\s*+\((?=[^\n]*\)[\w'][^(\n]*;\s*+\Z|[^\n]*\):\d)[^\s;]*;\s*+\Z"),
    ("GAP's plain text, with a graph on each line",
     "write digraph6 with WriteDigraphs, to a file that ends in .d6",
     r"(?=(?:.*+\n){2})(?=[\s\S]{0,2000}?\d  \d)(?:\d++ \d++(?:  \d++ \d++)*+\n)++\s*+\Z"),
    ("a list of arcs on each line", "write each graph as [(1, 2), (2, 3)], or each arc on a line",
     r"(?:\d++, *+\d++(?:; *+\d++, *+\d++){2,}+;?\n){2}"),
    ("GAP's DiSparse6", "write digraph6 with Digraph6String", r"\.[?-~]{2,}\n"),
]  # fmt: skip
"""The name of each format, what to do instead, and a pattern for the beginning of its text."""


def refusal_of(text: Text, hints: Hints) -> InputError | None:
    """Return an error that names the text's format if it is a known unsupported one, or None."""
    start = text.start[: text.start.find("\n", 1 << 14) + 1 or None][: 1 << 15]
    if "\\begin{tikzpicture}" in start:
        return InputError("TikZ can be written, but not read; save as JSON to open a graph again")
    if program := _nauty_program(text.texts):
        return unread_format(f"what nauty-{program} writes", "give graph6, sparse6 or digraph6")
    found = ((name, advice) for name, advice, sign in _SIGNATURES if re.match(sign, start))
    return next((unread_format(*each) for each in found), None)


def _nauty_program(lines: Sequence[str]) -> str | None:
    """Return the nauty program, such as `multig -T`, that wrote these lines, or else None."""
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
