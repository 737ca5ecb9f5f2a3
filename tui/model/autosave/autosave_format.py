"""Convert a document to and from an autosave file of JSON lines.

A header line is followed by one line for each *page* in memory: a graph with its cursor, its
pins and any coloring that the user or a file gave it. A graph is stored in its in-memory
representation, which is quick to write and to read. Text that is being typed into a dialog
comes last.
"""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from mdc.basics.wording import counted
from mdc.colorings.given_colors import highest_color
from mdc.colorings.traits import traits_of
from mdc.graphs.digraph import ArrangedPositions, rounded_positions
from mdc.graphs.families.family import Family
from mdc.graphs.rules import DIRECTED, RULES, UNDIRECTED
from mdc.readers.shared.entries import Hints
from tui.model.autosave.stored_shapes import as_base64, from_base64
from tui.model.document.document import File, Snapshot, TypedText
from tui.model.document.family import OpenFamily
from tui.model.document.source import Source
from tui.model.editing.page import Page
from tui.model.shape_support import SHAPE_SUPPORT, support_for

VERSION = 5
READABLE_VERSIONS = (1, 2, 3, 4, VERSION)
_SUMMARIZED_NAMES = 3


def _summary(snapshot: Snapshot) -> str:
    """Return the line by which Resume describes the document, after its name."""
    if snapshot.family:
        family, value, cursor, _ = snapshot.family
        at = value if cursor is None else cursor
        return f"family, {family.rule_name}, at {family.parameter} = {at}"
    graph, source = snapshot.pages[snapshot.place].graph, snapshot.source
    summary = f"{graph.kind if graph.is_directed else f'rule {graph.rule}'}, n = {graph.n}"
    if source:
        return f"graph {snapshot.place + 1:,} of {len(source):,}, {summary}"
    if traits_of(graph).is_word:
        summary += f", {graph.word[:24]}{'...' if len(graph.word) > 24 else ''}"
    else:
        summary += ", " + counted(len(graph.word), "arc" if graph.is_directed else "edge")
    if graph.names and not (snapshot.file or snapshot.title):
        names = [each[:12] for each in graph.labels(range(graph.n)[:_SUMMARIZED_NAMES])]
        summary += f" ({', '.join(names)}{', ...' if graph.n > len(names) else ''})"
    return summary


def _family_fields(state: OpenFamily) -> dict[str, object]:
    family, value, cursor, condition = state
    fields = {"text": family.text, "rule": family.rule.name, "least": family.least}
    return fields | {"value": value, "cursor": cursor, "filter": condition}


def _family(fields: dict[str, Any]) -> OpenFamily:
    """Rebuild the state of a family. Raises ValueError or TypeError if the fields give none."""
    rule, value, cursor = RULES[fields["rule"]], int(fields["value"]), fields["cursor"]
    family = Family.of(str(fields["text"]), rule, UNDIRECTED)
    if fields["least"]:
        family = family._replace(rule=DIRECTED, least=True)
    family.member_name(value)
    return OpenFamily(family, value, None if cursor is None else int(cursor), str(fields["filter"]))


def header_of(snapshot: Snapshot) -> dict[str, object]:
    """Return the fields of the first line, which describes the document as a whole."""
    source, file, typed = snapshot.source, snapshot.file, snapshot.typed
    summary = _summary(snapshot)
    return {
        "autosave_version": VERSION,
        "summary": f"typed text; {summary}" if typed else summary,
        "title": snapshot.title,
        "is_title_fixed": snapshot.is_title_fixed,
        "family": snapshot.family and _family_fields(snapshot.family),
        "file": file and [str(file.path), file.digest, file.format],
        "source": source
        and [source.records.source, *source.records.hints[:3], source.records.hints.drop_loops],
        "source_rule": source and source.records.hints.rule.name,
        "place": snapshot.place,
        "is_unsaved": bool(snapshot.unsaved or typed),
        "typed_in": typed and typed.key,
    }


def graph_fields(page: Page) -> list[str]:
    """Return the JSON fields for the graph and coloring in `page`, as chunks of text to be joined.

    They change less often than the other fields, such as the cursor, so the caller can cache them.
    """
    graph = page.graph
    pieces = [f'"kind": "{graph.kind}", "word": "', graph.word, '"']
    for field, text in support_for(graph).pack(graph).items():
        pieces += f', "{field}": "', text, '"'
    if page.colors is not None:
        pieces += (
            ', "colors": "',
            as_base64(page.colors),
            '"',
        )
    if page.pins:
        pieces += ', "pins": ', json.dumps(list(page.pins.items()))
    if points := rounded_positions(graph):
        pieces += ', "positions": ', json.dumps(points)
        if graph.is_arranged:
            pieces.append(', "is_arranged": true')
    return [*pieces, ', "names": ', json.dumps(graph.names and list(graph.names))]


def lines_of(snapshot: Snapshot, fields: Mapping[int, list[str]]) -> Iterator[str]:
    """Yield the text of the autosave file in chunks.

    `fields` maps the index of each graph in memory to the result of `graph_fields` for it.
    """
    yield json.dumps(header_of(snapshot)) + "\n"
    for place, page in snapshot.pages.items():
        marks = {"changed": place in snapshot.changed, "unsaved": place in snapshot.unsaved}
        yield json.dumps({"place": place, "cursor": page.cursor, **marks})[:-1] + ", "
        yield from fields[place]
        yield "}\n"
    if snapshot.typed:  # The text is not in the header, of which Resume reads a limited length.
        yield json.dumps({"typed": snapshot.typed.text}) + "\n"


def unpack(header: dict[str, Any], lines: list[str], source_text: Path) -> Snapshot:
    """Rebuild a snapshot from an autosave's header and its remaining lines.

    `source_text` is the file that holds the input text of a document with many graphs. Raises
    ValueError, LookupError or TypeError if the data is damaged.
    """
    records = list(map(json.loads, lines))
    if header["autosave_version"] == 1:
        [record] = records
        return Snapshot({0: _page(record, header["cursor"])})
    source = file = typed = None
    if key := header.get("typed_in"):
        typed = TypedText(key, records.pop()["typed"])
        if key not in ("e", "n") or not isinstance(typed.text, str):
            raise ValueError("not a dialog's text")
    if header["source"]:
        from mdc.readers.record_index import Records

        name, format, cycle, has_header, drop_loops = header["source"]
        rule = RULES[header.get("source_rule", DIRECTED.name)]
        hints = Hints(format, cycle, has_header, rule=rule, drop_loops=drop_loops)
        source = Source(Records(json.loads(source_text.read_bytes()), hints, name))
    if header["file"]:
        file = File(Path(header["file"][0]), *header["file"][1:])
    pages = {each["place"]: _page(each, each["cursor"]) for each in records}
    changed, unsaved = (
        frozenset(each["place"] for each in records if each[mark])
        for mark in ("changed", "unsaved")
    )
    title, family = str(header.get("title", "")), header.get("family") and _family(header["family"])
    snapshot = Snapshot(pages, header["place"], source, file, changed, unsaved, title, family)
    is_title_fixed = bool(header.get("is_title_fixed", source))
    snapshot = snapshot._replace(is_title_fixed=is_title_fixed, typed=typed)
    if snapshot.place not in pages or not all(place in range(snapshot.size) for place in pages):
        raise ValueError("no such place")
    return snapshot


def _page(record: dict[str, Any], cursor: int) -> Page:
    """Rebuild a graph with its coloring and cursor from one parsed line of an autosave.

    Raises ValueError if the fields are inconsistent.
    """
    word, names, colors = record["word"], record["names"], None
    if not isinstance(word, str) or word.count("<") + word.count(">") < len(word):
        raise ValueError("not a word")
    graph = SHAPE_SUPPORT[record["kind"]].unpack(word, record)
    if names is not None and not len(names) == len(set(names)) == graph.n:
        raise ValueError("the names do not fit")
    if "colors" in record:
        colors = from_base64(record["colors"])
        if len(colors) != graph.n or colors.max() > highest_color(graph):
            raise ValueError("the colors do not fit")
        colors = colors.astype(np.int32)
    graph = replace(graph, names=names and tuple(names))
    if "positions" in record:
        places = (complex(x, y) for x, y in record["positions"])
        mapping = ArrangedPositions if record.get("is_arranged") else dict
        graph = replace(graph, places=mapping(zip(graph.vertices, places, strict=True)))
    pins = {range(graph.n)[vertex]: label for vertex, label in record.get("pins", ())}
    if not all(isinstance(label, int | str) for label in pins.values()):
        raise ValueError("not a pin's label")
    return Page(graph, colors, range(graph.n)[cursor], pins)
