"""Read graphs from a literal, a file or a stream. docs/formats.md describes each format."""

import os
import re
from collections.abc import Iterable, Iterator
from io import BufferedIOBase
from pathlib import Path

from mdc.basics.advice.remedies import AS_GRAPH, Reading
from mdc.basics.errors import InputError, UndirectedError
from mdc.basics.files import failure_cause
from mdc.basics.wording import listed, quoted
from mdc.readers.entries import Entry, Hints, Lot, ReadResult
from mdc.readers.graphs_to_solve import as_asked, batch_of, members_of, shape_of
from mdc.readers.notation.words import bare_word, row_of
from mdc.readers.source.decoding import decoded
from mdc.readers.trial_readings import size_of, with_tried_readings

__all__ = [
    "FILE_NAME",
    "INPUT_NAMES",
    "Entry",
    "Hints",
    "Lot",
    "Results",
    "as_asked",
    "batch_of",
    "each_graph",
    "input_file",
    "members_of",
    "only",
    "read_argument",
    "read_file",
    "read_literal",
    "read_object",
    "read_stream",
    "shape_of",
]

INPUT_NAMES = (
    *("word", "degrees", "arcs", "csv", "adjacency", "matrix", "digraph6", "graph6", "nauty"),
    *("dimacs", "metis", "mtx", "dot", "graphml", "gml", "json", "text", "named"),
)
"""The values of `--from`. They stand here so that `--help` need not load the readers."""

Results = Iterator[ReadResult]

FILE_NAME = re.compile(r"[^<>←→\n{}\[\]()]*(?:/[^<>←→\n]*|\.[A-Za-z]\w{0,7})")


def read_literal(text: str, hints: Hints) -> Results:
    """The empty literal is the empty word: one vertex."""
    check_input_format(hints)
    if hints.format in (None, "word") and ((word := bare_word(text)) or not text):
        return iter([Entry(row_of(word or "", hints))])
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return read_pieces([text], hints, None, numbered="\n" in text.removesuffix("\n"))


def read_stream(stream: BufferedIOBase, hints: Hints, name: str) -> Results:
    check_input_format(hints)
    return read_pieces(decoded(stream, hints.note), hints, name)


def read_object(graph: object, hints: Hints) -> Entry:
    """From pairs, a dict, a matrix, a NetworkX graph or a list of out-degrees."""
    check_input_format(hints)
    from mdc.readers import objects  # Its patterns are slow to load.

    graph = list(graph) if isinstance(graph, Iterator) else graph  # It may be read twice.
    try:
        entry = objects.from_object(graph, hints)
    except InputError as error:
        raise with_tried_readings(
            error, lambda hints: [objects.from_object(graph, hints)], hints
        ) from None
    return only(placed([entry], hints, None, numbered=False))


def each_graph(results: Results) -> Iterator[Entry | InputError]:
    for result in results:
        yield from result.entries() if isinstance(result, Lot) else [result]


def read_file(path: Path, hints: Hints) -> Results:
    try:
        stream = path.open("rb")
    except OSError as error:
        raise InputError(failure_cause(error)).within(str(path)) from None
    with stream:
        yield from read_stream(stream, hints, str(path))


def input_file(argument: str, hints: Hints) -> Path | None:
    """The file that a command-line argument names, or None when it is a literal."""
    is_word = bare_word(argument) is not None
    if not os.path.lexists(argument):
        if FILE_NAME.fullmatch(argument[:4096]):
            raise InputError("no such file").within(argument)
        return None
    if not is_word:
        return Path(argument)
    if hints.format == "word" or Path(argument).is_dir():
        return None
    raise InputError(
        f"ambiguous: {quoted(argument)} is a word and also a file; write ./{argument} for the file",
        Reading("the word", "word"),
    )


def read_argument(argument: str, hints: Hints) -> Results:
    if path := input_file(argument, hints):
        yield from read_file(path, hints)
        return
    check_literal(argument, hints)
    yield from read_literal(argument, hints)


def check_literal(argument: str, hints: Hints) -> None:
    could_be_name = hints.format is None and re.fullmatch(r"[^\W\d][\w .-]*", argument[:4096])
    # Two words could be an arc, but are far more likely the name of a file that is not there.
    are_edges = re.search(r"\w --? \w|^[a-z]\d*(?:-[a-z]\d*){2,}$", argument[:4096])
    if could_be_name and not (are_edges or bare_word(argument) is not None or _is_nauty(argument)):
        from mdc.basics.formulas import closest_name  # These are slow to load.
        from mdc.graphs.families.expression import GRAPH_NAMES

        if argument.strip() in GRAPH_NAMES:
            return
        if close := closest_name(argument, GRAPH_NAMES, cutoff=0.75):
            raise InputError(
                f"{quoted(argument)} is not a file, nor a graph; did you mean {close}?"
            )
        stray = re.search("[^LRlr ]", argument)
        assert stray is not None
        raise InputError(
            f"{quoted(argument)} is not a file, nor a word: unexpected {quoted(stray[0])} at "
            f"position {stray.start() + 1}; a word uses < and >, or L and R"
        )


def _is_nauty(argument: str) -> bool:
    from mdc.readers.standard.nauty import GRAPH6, SAGE_DIGRAPH6  # Likewise.

    return GRAPH6.fits(argument) or (SAGE_DIGRAPH6.fits(argument) and not argument.isalpha())


def only(results: Results) -> Entry:
    """The one graph of an input that must hold just one."""
    graphs = each_graph(results)
    first, second = next(graphs, InputError("the input holds no graph")), next(graphs, None)
    if isinstance(first, InputError):
        raise first
    if isinstance(second, InputError):
        raise second
    if second is not None:
        raise InputError("this holds more than one graph, and one is wanted", line=second.line)
    return first


def undirected_error(what: str, line: int | None = None) -> InputError:
    how = ", as nauty-directg -o does" if what.endswith("6") else ""
    cause = f"{what} is undirected: for a digraph, give each edge a direction{how}"
    return UndirectedError(cause, AS_GRAPH, line=line)


def check_input_format(hints: Hints) -> None:
    if hints.format not in (None, *INPUT_NAMES):
        cause = (
            f"unknown input format {quoted(hints.format)}; the formats are {listed(INPUT_NAMES)}"
        )
        raise InputError(cause)


def read_pieces(
    pieces: Iterable[str], hints: Hints, source: str | None, numbered: bool = True
) -> Results:
    from mdc.readers.formats import (
        read_text,  # Its patterns take longer to load than a word to solve.
    )

    return placed(read_text(pieces, hints), hints, source, numbered)


def placed(
    results: Iterable[ReadResult], hints: Hints, source: str | None, numbered: bool
) -> Results:
    """Name the source in every result. A literal of one line has no use for line numbers."""

    def within(error: InputError) -> InputError:
        error.line = error.line if numbered else None
        return error.within(source)

    try:
        for result in results:
            if isinstance(result, InputError):
                yield within(result)
            elif result.undirected and hints.rule.keeps_directions:
                raise undirected_error(result.undirected, result.line)
            elif isinstance(result, Lot) and numbered:
                yield result._replace(source=source)
            else:
                entry = result.entry(0) if isinstance(result, Lot) else result
                if entry.notation and hints.describe and not hints.format:
                    hints.describe(f"{entry.notation}: {', '.join(size_of(entry, hints))}")
                    hints = hints._replace(describe=None)
                yield Entry(entry.graph, entry.colors, entry.line if numbered else None, source)
    except InputError as error:
        raise within(error) from None
