"""Streams of nauty's lines, and how each kind is known."""

from collections.abc import Iterator

from mdc.basics.advice.remedies import AS_LISTS, Reading
from mdc.basics.errors import InputError
from mdc.graphs.digraph import Digraph
from mdc.readers.entries import Entry, Hints, Lot, ReadResult, several_readings
from mdc.readers.notation.degrees import AS_DEGREES, are_degrees
from mdc.readers.notation.words import bare_word
from mdc.readers.source.line_stream import Stream
from mdc.readers.source.sampled_text import Text
from mdc.readers.standard import nauty
from mdc.readers.tables.adjacency import could_be_lists
from mdc.readers.tables.cells import rough_cells


def is_undirected_stream(text: Text, hints: Hints) -> bool:
    is_announced = text.texts[0].startswith((">>graph6<<", ">>sparse6<<"))
    return is_announced or text.mostly(lambda line: _is_undirected(line) and not bare_word(line))


def _is_undirected(line: str) -> bool:
    return nauty.GRAPH6.fits(line) or nauty.is_sparse6(line)


def read_undirected_stream(text: Text, hints: Hints) -> Iterator[ReadResult]:
    """A line of incremental sparse6 lists the edges that differ from the graph before it."""
    before: ReadResult | None = None

    def read_line(line: str, hints: Hints) -> Entry:
        return _read_undirected(line, hints, _last_graph(before) if line[0] == ";" else None)

    for before in UNDIRECTED_LINES._replace(read_line=read_line).read(text, hints):
        yield before


def _last_graph(result: ReadResult | None) -> Digraph | None:
    if isinstance(result, Lot):
        return result.batch.graph(result.batch.size - 1)
    return result.graph if isinstance(result, Entry) else None


def _read_undirected(line: str, hints: Hints, before: Digraph | None = None) -> Entry:
    if nauty.mark_of(line) != ";":
        return (nauty.read_sparse6 if nauty.mark_of(line) == ":" else nauty.GRAPH6.read)(
            line, hints
        )
    if before is None:
        raise InputError("this incremental sparse6 changes the graph before it, and there is none")
    return nauty.read_increment(line, before)


def is_other_digraph6(text: Text, hints: Hints) -> bool:
    """Without its `&`, a run of plain letters may fit by chance."""
    is_from_sage = text.mostly(nauty.SAGE_DIGRAPH6.fits) and not all(map(str.isalpha, text.texts))
    is_announced = text.texts[0].startswith(">>digraph6<<")
    return is_announced or is_from_sage or text.mostly(nauty.GAP_DIGRAPH6.fits)


def _read_any_digraph6(line: str, hints: Hints) -> Entry:
    kinds = {"&": nauty.DIGRAPH6, "+": nauty.GAP_DIGRAPH6}
    kind = kinds.get(nauty.mark_of(line), nauty.SAGE_DIGRAPH6)
    if kind is nauty.SAGE_DIGRAPH6 and not kind.fits(line) and _is_undirected(line):
        return _read_undirected(line, hints)
    return kind.read(line, hints)


def is_counted_stream(text: Text, hints: Hints) -> bool:
    rows = [(number, rough_cells(line)) for number, line in text.sample]
    widths = {len(cells) for _, cells in rows}
    if max(widths) < 4 or not text.mostly(nauty.is_counted):
        return False
    if len(widths) == 1 and not all(map(nauty.is_counted, text.texts)):
        return False
    others = [AS_LISTS] if could_be_lists(rows) else []
    if all(are_degrees(line, hints) for line in text.texts):
        others.append(AS_DEGREES)
    if len({cells[0] for _, cells in rows}) == len(rows) > 1 == len(widths):
        others.append(Reading("arcs with extra columns", "arcs"))
    if others and not hints.format:
        raise several_readings(rows[0][0], Reading("lines of nauty's -T", "nauty"), *others)
    return True


DIGRAPH6_LINES = Stream(_read_any_digraph6, nauty.DIGRAPH6)
UNDIRECTED_LINES = Stream(_read_undirected, nauty.GRAPH6, repeat=";")
COUNTED_LINES = Stream(nauty.read_counted)
