"""Read the graphs back from the text that `mdc color` prints."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any, cast
from unicodedata import is_normalized, normalize

from mdc.basics.errors import InputError
from mdc.basics.wording import in_ascii
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.rules import RULES
from mdc.readers.notation.arrows import read_drawn_path
from mdc.readers.saved.saved_json import under_saved_rule
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import QUOTED
from mdc.readers.shared.words import read_word

_SYMBOLS = [rule.symbol for rule in RULES.values()]
_SYMBOL = "|".join(map(re.escape, [*_SYMBOLS, *map(in_ascii, _SYMBOLS)]))
HEADING = re.compile(
    r"(path|cycle|tree|forest|digraph|graph), n = (\d{1,18}), "
    r"(?:(?:\d+ to )?\d+ colors? with [\d,]+ pins?; )?"
    rf"(?:(?:{_SYMBOL}) =|\d+ (?:≤|<=) (?:{_SYMBOL}) (?:≤|<=)) \d+"
)
_NAME = re.compile(rf'{QUOTED}|[^\s,"]++')


def read_saved_text(file: Text, hints: Hints) -> Iterator[Entry]:
    """Yield a graph for each heading, from the two or three lines below that heading."""
    source = file.lines(of_one_graph=False)
    for number, text in source:
        if heading := HEADING.fullmatch(text):
            below = islice(source, 3 if heading[1] == "graph" else 2)
            fields = dict(line.partition(":")[::2] for _, line in below)
            try:
                graph = _from_fields(fields, heading[1], int(heading[2]))
                if graph.n != int(heading[2]):
                    raise InputError(f"n = {heading[2]}, but {graph.n:,} vertices follow")
            except InputError as error:
                raise InputError(f"this result is incomplete: {error.cause}", line=number) from None
            yield Entry(graph, line=number)
        elif text.startswith(("orientation:", "vertices:", "arcs:")):
            raise InputError("this graph's heading is missing or damaged", line=number)


def _from_fields(fields: dict[str, str], kind: str, n: int) -> Digraph:
    if kind == "graph":
        return under_saved_rule(_from_list(fields, "edges", "--"), fields.get("rule", "").strip())
    if kind in ("forest", "digraph"):
        return _from_list(fields, "arcs", "->")
    if "arcs" in fields:
        arcs, exactly = fields["arcs"].strip(), Hints(format="text")
        drawn: Any = read_drawn_path(arcs, exactly).graph
        if not is_normalized("NFC", arcs):
            merged = read_drawn_path(normalize("NFC", arcs), exactly).graph
            drawn = merged if merged.n == n else drawn
        return cast("Digraph", replace(drawn, keeps_order=True))
    return read_word(fields.get("orientation", "").strip(), Hints(cycle=kind == "cycle")).graph


def _from_list(fields: dict[str, str], field: str, sign: str) -> ArcList:
    if not {"vertices", field} <= fields.keys():
        raise InputError(f"the vertices or the {field} are missing")
    words = _NAME.findall(fields[field])
    if len(words) % 3 or set(words[1::3]) - {sign}:
        raise InputError(f"the {field} are not all of the form a {sign} b")
    del words[1::3]
    vertices = _NAME.findall(fields["vertices"])
    return ArcList.from_ends(_names(words), _names(vertices), keeps_order=True)


def _names(words: list[str]) -> list[str]:
    try:
        return [json.loads(each) if each[0] == '"' else normalize("NFC", each) for each in words]
    except ValueError:
        raise InputError("a name in quotes has a faulty escape") from None
