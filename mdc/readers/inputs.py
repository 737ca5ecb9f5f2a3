"""Read graphs from a string, a file, a stream or a Python object. See docs/formats.md."""

import os
import re
from collections.abc import Iterable, Iterator
from io import BufferedIOBase, BytesIO, RawIOBase
from pathlib import Path
from typing import cast

from mdc.basics.advice.remedies import AS_GRAPH, Reading
from mdc.basics.errors import InputError, UndirectedError
from mdc.basics.files import failure_cause
from mdc.basics.wording import listed, quoted
from mdc.readers.shared.entries import INPUT_NAMES, Entry, EntryBatch, Hints, ReadResult, Results
from mdc.readers.shared.words import bare_word, row_of
from mdc.readers.source.decoding import decoded

FILE_NAME = re.compile(r"[^<>←→\n{}\[\]()]*(?:/[^<>←→\n]*|\.[A-Za-z]\w{0,7})")


def read_literal(text: str, hints: Hints) -> Results:
    """Read the graphs in a string. The empty string is a path with a single vertex."""
    check_input_format(hints)
    if hints.format in (None, "word") and ((word := bare_word(text)) or not text):
        return iter([Entry(row_of(word or "", hints), label=text)])
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return read_pieces([text], hints, None, has_lines="\n" in text.removesuffix("\n"))


def read_stream(stream: BufferedIOBase, hints: Hints, name: str | None) -> Results:
    check_input_format(hints)
    return read_pieces(decoded(stream, hints.note), hints, name)


def binary_stream(value: object) -> BufferedIOBase | None:
    """Return a stream of `value` if it is bytes or a file opened in binary mode, or else None."""
    if isinstance(value, bytes | bytearray):
        are_degrees = value and not value.strip(b"\0\1\2")  # No text consists of these bytes.
        return None if are_degrees else BytesIO(value)
    if isinstance(value, RawIOBase):
        return BytesIO(value.readall())
    # The files of `tempfile` only wrap a stream, so test for the method and not for the class.
    return cast("BufferedIOBase", value) if hasattr(value, "read1") else None


def read_file(path: Path, hints: Hints) -> Results:
    try:
        stream = path.open("rb")
    except OSError as error:
        raise InputError(failure_cause(error)).within(str(path)) from None
    with stream:
        yield from read_stream(stream, hints, str(path))


def read_pieces(
    pieces: Iterable[str], hints: Hints, source: str | None, has_lines: bool = True
) -> Results:
    from mdc.readers.choice.format_table import read_text

    return with_source(read_text(pieces, hints), hints, source, has_lines)


def read_object(graph: object, hints: Hints) -> Entry:
    """Read pairs, a dict, a matrix, a list of out-degrees, or another library's graph."""
    from mdc.readers.choice.trial_readings import with_tried_readings
    from mdc.readers.objects.values import from_object

    check_input_format(hints)
    graph = list(graph) if isinstance(graph, Iterator) else graph  # It may be read twice.
    try:
        entry = from_object(graph, hints)
    except InputError as error:
        raise with_tried_readings(error, lambda other: [from_object(graph, other)], hints) from None
    return only_graph(with_source([entry], hints, None, has_lines=False))


def input_file(argument: str, hints: Hints) -> Path | None:
    """Return the file that a command-line argument names, or None if it spells out a graph."""
    if not os.path.lexists(argument):
        if FILE_NAME.fullmatch(argument[:4096]):
            raise InputError("no such file").within(argument)
        return None
    if bare_word(argument) is None:
        return Path(argument)
    if hints.format == "word" or Path(argument).is_dir():
        return None
    why = f"{quoted(argument)} is a word and also a file; write ./{argument} for the file"
    raise InputError(f"ambiguous: {why}", Reading("the word", "word"))


def check_literal(argument: str, hints: Hints) -> None:
    """Reject an argument that looks like a mistyped file name, graph name or path like `LRLR`."""
    # `my graph` could be an arc, but is far more likely the name of a missing file.
    could_be_name = hints.format is None and re.fullmatch(r"[^\W\d][\w .-]*", argument[:4096])
    are_edges = re.search(r"\w --? \w|^[a-z]\d*(?:-[a-z]\d*){2,}$", argument[:4096])
    if not could_be_name or are_edges or bare_word(argument) is not None:
        return
    from mdc.basics.formulas.spelling import closest_name
    from mdc.graphs.families.calls import GRAPH_NAMES
    from mdc.graphs.families.short_names import meant_short_name
    from mdc.readers.choice.expressions import is_expression
    from mdc.readers.nauty.graph6 import GRAPH6, SAGE_DIGRAPH6

    is_nauty = GRAPH6.fits(argument) or (SAGE_DIGRAPH6.fits(argument) and not argument.isalpha())
    if is_nauty or is_expression(argument):
        return
    if close := meant_short_name(argument) or closest_name(argument, GRAPH_NAMES, cutoff=0.75):
        raise InputError(f"{quoted(argument)} is not a file, nor a graph; did you mean {close}?")
    at = len(argument) - len(argument.lstrip("LRlr "))
    cause = f"{quoted(argument)} is not a file, nor a word: unexpected {quoted(argument[at])}"
    raise InputError(f"{cause} at position {at + 1}; a word uses < and >, or L and R")


def check_input_format(hints: Hints) -> None:
    if hints.format not in (None, *INPUT_NAMES):
        cause = f"unknown input format {quoted(hints.format)}"
        raise InputError(f"{cause}; the formats are {listed(INPUT_NAMES)}")


def each_graph(results: Results) -> Iterator[Entry | InputError]:
    """Yield the results with each batch taken apart into its entries."""
    for result in results:
        yield from result.entries() if isinstance(result, EntryBatch) else [result]


def only_graph(results: Results) -> Entry:
    """Return the graph of an input that must hold exactly one, or raise an error."""
    graphs = each_graph(results)
    first, second = next(graphs, InputError("the input holds no graph")), next(graphs, None)
    if isinstance(first, InputError):
        raise first
    if isinstance(second, InputError):
        raise second
    if second is not None:
        raise InputError("expected one graph, but the input holds several", line=second.line)
    return first


def with_source(
    results: Iterable[ReadResult], hints: Hints, source: str | None, has_lines: bool
) -> Results:
    """Add the source's name to each result. Reject an undirected graph if a digraph is needed.

    Line numbers are dropped unless `has_lines`, since they are no help in a one-line string.
    """

    from mdc.readers.choice.trial_readings import size_of

    def within(error: InputError) -> InputError:
        error.line = error.line if has_lines else None
        return error.within(source)

    try:
        for result in results:
            if isinstance(result, InputError):
                yield within(result)
            elif (what := result.undirected) and hints.rule.keeps_directions:
                how = ", as nauty-directg -o does" if what.endswith("6") else ""
                cause = f"{what} is undirected: for a digraph, give each edge a direction{how}"
                raise UndirectedError(cause, AS_GRAPH, line=result.line)
            elif isinstance(result, EntryBatch) and has_lines:
                yield result._replace(source=source)
            else:
                entry = result.entry(0) if isinstance(result, EntryBatch) else result
                if entry.notation and hints.describe and not hints.format:
                    hints.describe(f"{entry.notation}: {', '.join(size_of(entry, hints))}")
                    hints = hints._replace(describe=None)
                line = entry.line if has_lines else None
                yield entry._replace(line=line, source=source, undirected="", notation="")
    except InputError as error:
        raise within(error) from None
