"""The graphs of our own text output."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from typing import Any
from unicodedata import is_normalized, normalize

from mdc.basics.errors import InputError
from mdc.basics.wording import in_ascii
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.rules import RULES
from mdc.readers.entries import QUOTED, Entry, Hints, NumberedLine
from mdc.readers.notation.arrows import read_drawn_path
from mdc.readers.notation.words import read_word
from mdc.readers.saved.saved_json import under_saved_rule

_SYMBOL = "|".join(
    re.escape(each) for rule in RULES.values() for each in (rule.symbol, in_ascii(rule.symbol))
)
HEADING = re.compile(
    r"(path|cycle|tree|forest|digraph|graph), n = (\d{1,18}), "
    rf"(?:(?:{_SYMBOL}) =|\d+ (?:≤|<=) (?:{_SYMBOL}) (?:≤|<=)) \d+"
)
_NAME = re.compile(rf'{QUOTED}|[^\s,"]++')


def read_saved_text(lines: Iterable[NumberedLine], hints: Hints) -> Iterator[Entry]:
    """The graphs of our text output. Each is the few lines below a heading."""
    source = iter(lines)
    for number, text in source:
        if heading := HEADING.fullmatch(text):
            below = islice(source, 3 if heading[1] == "graph" else 2)
            fields = dict(line.partition(":")[::2] for _, line in below)
            try:
                graph = _from_fields(fields, heading[1], int(heading[2]))
                if graph.n != int(heading[2]):
                    raise InputError(f"n = {heading[2]}, but {graph.n:,} vertices follow")
            except InputError as error:
                raise InputError(f"this result is not whole: {error.cause}", line=number) from None
            yield Entry(graph, line=number)
        elif text.startswith(("orientation:", "vertices:", "arcs:")):
            raise InputError("this graph has lost its heading, or that is damaged", line=number)


def _from_fields(fields: dict[str, str], kind: str, n: int) -> Digraph:
    if kind == "graph":
        return under_saved_rule(_listed(fields, "edges", "--"), fields.get("rule", "").strip())
    if kind in ("forest", "digraph"):
        return _listed(fields, "arcs", "->")
    if "arcs" in fields:
        arcs, exactly = fields["arcs"].strip(), Hints(format="text")
        drawn: Any = read_drawn_path(arcs, exactly).graph
        if not is_normalized("NFC", arcs):
            merged = read_drawn_path(normalize("NFC", arcs), exactly).graph
            drawn = merged if merged.n == n else drawn
        in_order: Digraph = replace(drawn, keeps_order=True)
        return in_order
    return read_word(fields.get("orientation", "").strip(), Hints(cycle=kind == "cycle")).graph


def _listed(fields: dict[str, str], field: str, sign: str) -> ArcList:
    if not {"vertices", field} <= fields.keys():
        raise InputError(f"the vertices or the {field} are missing")
    words = _NAME.findall(fields[field])
    if len(words) % 3 or set(words[1::3]) - {sign}:
        raise InputError(f"the {field} are not all of the form a {sign} b")
    del words[1::3]
    return ArcList.from_ends(
        _names(words), _names(_NAME.findall(fields["vertices"])), keeps_order=True
    )


def _names(words: list[str]) -> list[str]:
    try:
        return [json.loads(each) if each[0] == '"' else normalize("NFC", each) for each in words]
    except ValueError:
        raise InputError("a name in quotes has a faulty escape") from None
