"""The table of input formats. A text is read in the first format whose test accepts it.

Formats with a distinctive opening come first, then the others from strictest to loosest. If two
formats would give different graphs, the test of the first one raises an error.
"""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.readers.choice import (
    expressions,
    mixed_lines,
    one_or_many,
    row_syntax,
    unread_formats,
    vertex_lists,
)
from mdc.readers.choice.commented_rows import checking_comments
from mdc.readers.choice.trial_readings import with_tried_readings
from mdc.readers.nauty import graph6, number_lists
from mdc.readers.notation import arrows, dashes, degrees
from mdc.readers.objects.literals import read_literal_text
from mdc.readers.saved.saved_csv import is_csv_header, read_csv
from mdc.readers.saved.saved_text import HEADING, read_saved_text
from mdc.readers.shared.entries import Hints, ReadResult, Results
from mdc.readers.shared.line_stream import LineFormat
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import NAUTY_HEADER
from mdc.readers.shared.words import read_expression
from mdc.readers.standard import (
    dimacs,
    dot_parser,
    dot_tokens,
    gml,
    graphml,
    matrix_market,
    mermaid,
    metis,
)
from mdc.readers.standard.json_graphs import is_json_document, read_json_document, read_json_line
from mdc.readers.tables import adjacency, house_of_graphs
from mdc.readers.tables.cell_formats import are_rows, are_several_matrices, read_rows

_TRIED_CHARACTERS = 1 << 22
"""How much further to read when trying out another format. A pipe may never end."""
_Test = Callable[[Text, Hints], object]


class InputFormat(NamedTuple):
    names: str
    """The `--from` values that allow this format. If no test passes, a value's last format wins."""
    fits: _Test
    read: Callable[[Text, Hints], Iterable[ReadResult]]
    line_format: LineFormat | None = None
    """How to read a single line, if the format has a graph on each line."""


def _by_lines(names: str, fits: _Test, line_format: LineFormat) -> InputFormat:
    return InputFormat(names, fits, line_format.read, line_format)


def _begins_with(signature: re.Pattern[str]) -> _Test:
    return lambda text, hints: signature.match(text.start)


def _only_by_name(text: Text, hints: Hints) -> bool:
    return False


_READ_DASHES = checking_comments(dashes.read_typed_edges, row_syntax.DASHES)
_READ_ARROWS = checking_comments(arrows.read_arrow_list, row_syntax.ARROWS)
_READ_LISTS = checking_comments(adjacency.read_colon_lists, row_syntax.COLONS)
_READ_LISTED = checking_comments(vertex_lists.read_vertices_and_arcs, row_syntax.ANY)
_READ_ROWS = checking_comments(read_rows)
_MIXED = _by_lines("", one_or_many.is_mixed_stream, mixed_lines.MIXED)
INPUT_FORMATS = [
    InputFormat("mtx", _begins_with(matrix_market.SIGNATURE), matrix_market.read_matrix_market),
    InputFormat("graphml", _begins_with(graphml.SIGNATURE), graphml.read_graphml),
    InputFormat("", _begins_with(mermaid.SIGNATURE), mermaid.read_mermaid),
    InputFormat("dot", _begins_with(dot_tokens.SIGNATURE), dot_parser.read_dot),
    InputFormat("gml", _begins_with(gml.SIGNATURE), gml.read_gml),
    InputFormat("dimacs", _begins_with(dimacs.SIGNATURE), dimacs.read_dimacs),
    InputFormat("csv", lambda text, _: any(map(is_csv_header, text.texts)), read_csv),
    InputFormat("text", lambda text, _: HEADING.fullmatch(text.texts[0]), read_saved_text),
    _by_lines("named", expressions.are_expressions, LineFormat(read_expression, has_words=True)),
    InputFormat("json", is_json_document, read_json_document),
    _by_lines("json", _only_by_name, LineFormat(read_json_line)),
    InputFormat("graph6", graph6.is_graph6, graph6.read_graph6, graph6.UNDIRECTED_LINES),
    _by_lines("digraph6", graph6.is_other_digraph6, graph6.DIGRAPH6_LINES),
    InputFormat("", dashes.are_typed_edges, _READ_DASHES),
    InputFormat("adjacency", house_of_graphs.are_lists, house_of_graphs.read_lists),
    InputFormat("matrix", house_of_graphs.are_matrices, house_of_graphs.read_matrices),
    InputFormat("arcs", vertex_lists.has_vertex_list, _READ_LISTED),
    InputFormat("matrix", are_several_matrices, _READ_ROWS),
    InputFormat("metis", metis.is_metis, metis.read_metis),
    InputFormat("nauty", number_lists.are_pair_blocks, number_lists.read_pair_blocks),
    InputFormat("", unread_formats.refusal_of, unread_formats.refuse),
    _by_lines("nauty", number_lists.are_arc_lines, LineFormat(number_lists.read_arc_line)),
    InputFormat("degrees", degrees.is_wrapped_sequence, degrees.read_wrapped_sequence),
    _by_lines("degrees", _only_by_name, LineFormat(degrees.read_degrees)),
    _by_lines("word", _only_by_name, mixed_lines.WORDS),
    InputFormat("arcs adjacency matrix", one_or_many.is_whole_literal, read_literal_text),
    InputFormat("arcs adjacency", one_or_many.is_arrow_list, _READ_ARROWS),
    InputFormat("adjacency", one_or_many.is_colon_list, _READ_LISTS),
    _MIXED,
    InputFormat("arcs csv adjacency matrix", are_rows, _READ_ROWS),
]


def format_of(text: Text, hints: Hints) -> InputFormat:
    """Return the first format that fits the text, among those that `hints.format` allows."""
    if hints.format is None and len(text.sample) == 1 and mixed_lines.proves_stream(text.texts[0]):
        return _MIXED
    candidates = [each for each in INPUT_FORMATS if hints.format in (None, *each.names.split())]
    tried = candidates[:-1] if hints.format else candidates
    chosen = next((each for each in tried if each.fits(text, hints)), None)
    if chosen is None and hints.format is None:
        raise one_or_many.no_format_error(text)
    return chosen or candidates[-1]


def read_text(pieces: Iterable[str], hints: Hints) -> Results:
    """Choose the format of the text that `pieces` make up, and yield its graphs."""
    text, is_empty = Text(pieces, mixed_lines.proves_stream), True
    try:
        for result in format_of(text, hints).read(text, hints):
            if is_empty and isinstance(result, InputError):
                result = with_working_readings(result, text, hints)
            elif isinstance(result, InputError):  # The format is known by now, so suggest no other.
                result.remedies = result.other_remedies
            is_empty = False
            yield result
    except InputError as error:
        raise with_working_readings(error, text, hints) from None
    if is_empty and not all(map(NAUTY_HEADER.fullmatch, text.texts)):
        raise InputError("the input holds no graph")


def with_working_readings(error: InputError, text: Text, hints: Hints) -> InputError:
    """Return `error` with only those suggested format and header options that work on `text`."""
    if not error.readings:
        return error
    pieces, is_whole = text.read_ahead(more=_TRIED_CHARACTERS)

    def reread(hints: Hints) -> Iterable[ReadResult]:
        again = Text(pieces, mixed_lines.proves_stream)
        return format_of(again, hints).read(again, hints)

    return with_tried_readings(error, reread, hints, is_whole=is_whole)
