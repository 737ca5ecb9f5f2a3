"""The table of input formats, and how one is chosen.

A format with a signature is settled by it. The others have a grammar, and stand in order from the
strictest; where two can fit the same text and give different graphs, the first one's test refuses
it and names the flags. Text that fits none is refused.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.readers import mixed_lines, one_or_many
from mdc.readers.entries import Hints, ReadResult
from mdc.readers.notation import arrows, dashes, expressions
from mdc.readers.notation.degrees import is_wrapped_sequence, read_degrees
from mdc.readers.notation.literals import read_literal_line
from mdc.readers.saved import saved_csv, saved_text
from mdc.readers.source.line_stream import Stream
from mdc.readers.source.sampled_text import Text
from mdc.readers.standard import (
    counted_pairs,
    dimacs,
    dot_parser,
    gml,
    graphml,
    json_graphs,
    matrix_market,
    mermaid,
    metis,
    nauty_streams,
    unread_formats,
)
from mdc.readers.standard.nauty import NAUTY_HEADER
from mdc.readers.tables import adjacency
from mdc.readers.tables.cell_formats import are_rows, are_several_matrices, read_rows
from mdc.readers.trial_readings import with_tried_readings

_TRIED_CHARACTERS = 1 << 22
"""How much further a text is read to try a flag on it. A pipe may never end."""


class InputFormat(NamedTuple):
    names: str
    """The values of `--from` that can mean it. The last row with a name is that name's default."""
    fits: Callable[[Text, Hints], object]
    read: Callable[[Text, Hints], Iterable[ReadResult]]
    stream: Stream | None = None
    """For a format with a graph a line."""


def _by_lines(names: str, fits: Callable[[Text, Hints], object], stream: Stream) -> InputFormat:
    return InputFormat(names, fits, stream.read, stream)


def _signed(signature: re.Pattern[str]) -> Callable[[Text, Hints], object]:
    return lambda text, hints: signature.match(text.start)


def _is_whole_json(text: Text, hints: Hints) -> bool:
    is_json = hints.format or json_graphs.looks_like_json(" ".join(text.texts[:3]))
    first = text.texts[0]
    return bool(is_json) and not (first[0] + first[-1] == "{}" and mixed_lines.is_whole(first))


def _only_by_name(text: Text, hints: Hints) -> bool:
    return False


_MIXED = _by_lines("", one_or_many.is_mixed_stream, mixed_lines.MIXED)
INPUT_FORMATS = [
    InputFormat(
        "mtx",
        _signed(matrix_market.SIGNATURE),
        lambda text, hints: matrix_market.read_matrix_market(text.lines(), hints),
    ),
    InputFormat(
        "graphml",
        _signed(graphml.SIGNATURE),
        lambda text, hints: graphml.read_graphml(text.whole(), hints),
    ),
    InputFormat(
        "",
        _signed(mermaid.SIGNATURE),
        lambda text, hints: mermaid.read_mermaid(text.content(), hints),
    ),
    InputFormat(
        "dot",
        _signed(dot_parser.SIGNATURE),
        lambda text, hints: dot_parser.read_dot(text.whole(), hints),
    ),
    InputFormat(
        "gml", _signed(gml.SIGNATURE), lambda text, hints: gml.read_gml(text.whole(), hints)
    ),
    InputFormat(
        "dimacs",
        _signed(dimacs.SIGNATURE),
        lambda text, hints: dimacs.read_dimacs(text.lines(), hints),
    ),
    InputFormat(
        "csv",
        lambda text, hints: any(map(saved_csv.is_csv_header, text.texts)),
        lambda text, hints: saved_csv.read_csv(text.lines(" ", of_one_graph=False), hints),
    ),
    InputFormat(
        "text",
        lambda text, hints: saved_text.HEADING.fullmatch(text.texts[0]),
        lambda text, hints: saved_text.read_saved_text(text.lines(of_one_graph=False), hints),
    ),
    _by_lines("named", expressions.are_expressions, expressions.EXPRESSIONS),
    InputFormat(
        "json",
        _is_whole_json,
        lambda text, hints: json_graphs.read_json(text.without_comments(), hints),
    ),
    _by_lines("json", _only_by_name, mixed_lines.JSON_LINES),
    InputFormat(
        "graph6",
        nauty_streams.is_undirected_stream,
        nauty_streams.read_undirected_stream,
        nauty_streams.UNDIRECTED_LINES,
    ),
    _by_lines("digraph6", nauty_streams.is_other_digraph6, nauty_streams.DIGRAPH6_LINES),
    InputFormat("", dashes.are_typed_edges, dashes.read_typed_edges),
    InputFormat("matrix", are_several_matrices, read_rows),
    InputFormat("metis", metis.is_metis, metis.read_metis),
    InputFormat("nauty", counted_pairs.are_counted_pairs, counted_pairs.read_counted_pairs),
    InputFormat("", unread_formats.refusal_of, unread_formats.refuse),
    _by_lines("nauty", nauty_streams.is_counted_stream, nauty_streams.COUNTED_LINES),
    InputFormat(
        "degrees",
        lambda text, hints: is_wrapped_sequence(text.texts),
        lambda text, hints: [read_degrees(text.without_comments().replace("\n", " "), hints)],
    ),
    _by_lines("degrees", _only_by_name, mixed_lines.DEGREES),
    _by_lines("word", _only_by_name, mixed_lines.WORDS),
    InputFormat(
        "arcs adjacency matrix",
        one_or_many.is_whole_literal,
        lambda text, hints: [read_literal_line(text.without_comments(), hints)],
    ),
    InputFormat(
        "arcs adjacency",
        one_or_many.is_arrow_list,
        lambda text, hints: [arrows.read_arrows(arrows.below_title(text.content(), hints), hints)],
    ),
    InputFormat(
        "adjacency",
        one_or_many.is_colon_list,
        lambda text, hints: adjacency.read_colon_lists(text.content(), hints),
    ),
    _MIXED,
    InputFormat("arcs csv adjacency matrix", are_rows, read_rows),
]


def format_of(text: Text, hints: Hints) -> InputFormat:
    if hints.format is None and len(text.sample) == 1 and mixed_lines.settles_alone(text.texts[0]):
        return _MIXED
    candidates = [each for each in INPUT_FORMATS if hints.format in (None, *each.names.split())]
    tried = candidates[:-1] if hints.format else candidates
    chosen = next((each for each in tried if each.fits(text, hints)), None)
    if chosen is None and hints.format is None:
        raise one_or_many.unrecognized(text)
    return chosen or candidates[-1]


def read_text(pieces: Iterable[str], hints: Hints) -> Iterator[ReadResult]:
    text, is_empty = Text(pieces, mixed_lines.settles_alone), True
    try:
        for result in format_of(text, hints).read(text, hints):
            if is_empty and isinstance(result, InputError):
                result = advised(result, text, hints)
            elif isinstance(result, InputError):  # The graphs above it have settled the format.
                result.remedies = result.other_remedies
            is_empty = False
            yield result
    except InputError as error:
        raise advised(error, text, hints) from None
    if is_empty and not all(map(NAUTY_HEADER.fullmatch, text.texts)):
        raise InputError("the input holds no graph")


def advised(error: InputError, text: Text, hints: Hints) -> InputError:
    if not error.readings:
        return error
    pieces, is_whole = text.kept(more=_TRIED_CHARACTERS)

    def reread(hints: Hints) -> Iterable[ReadResult]:
        again = Text(pieces, mixed_lines.settles_alone)
        return format_of(again, hints).read(again, hints)

    return with_tried_readings(error, reread, hints, is_whole=is_whole)
