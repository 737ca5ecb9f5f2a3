"""Read input with one graph per line, detecting each line's notation separately."""

import re

from mdc.basics.errors import InputError
from mdc.basics.wording import WORD_LETTERS, quoted
from mdc.readers.nauty import graph6
from mdc.readers.notation.arrows import count_arrows, read_drawn_path
from mdc.readers.notation.degrees import looks_like_degrees, read_degrees
from mdc.readers.objects.literals import looks_like_literal, read_literal_line
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.line_stream import LineFormat, LineReader
from mdc.readers.shared.words import bare_word, has_powers, may_be_names, read_word
from mdc.readers.standard.json_graphs import looks_like_json, read_json_line


def proves_stream(line: str) -> bool:
    """Return whether this first line alone shows that the input has one graph per line."""
    if bare_word(line) is not None:
        return not re.search(r"[\s,;]", line[:200])
    is_json = looks_like_json(line) and line.endswith("}")
    return is_json or (graph6.mark_of(line) == "&" and graph6.DIGRAPH6.fits(line))


def notation_of(line: str) -> LineReader | None:
    """Return the reader for a line that looks like a whole graph by itself, or else None."""
    start = line[:4096]
    if bare_word(start) is not None or (has_powers(start) and not may_be_names(start)):
        return read_word
    if graph6.mark_of(line) == "&" and not re.search(r"[\s,;]", start):
        return graph6.DIGRAPH6.read
    if looks_like_json(line):
        return read_json_line
    if looks_like_degrees(start):
        return read_degrees
    if looks_like_literal(start):
        return read_literal_line
    if count_arrows(start) and start.strip(f"{WORD_LETTERS}-"):
        return read_drawn_path
    return None


def _read_any(line: str, hints: Hints) -> Entry:
    if read := notation_of(line):
        return read(line, hints)
    if graph6.GRAPH6.fits(line) or graph6.is_sparse6(line):
        raise InputError("this line is graph6 or sparse6, which is undirected, among digraphs")
    if re.match(r"[$\\\[{(]*\s*\d\s*,", line):
        return read_degrees(line, hints)
    if resembles_word(line):
        return read_word(line, hints)
    raise InputError(f"{quoted(line)} is not a word, arrows, out-degrees or digraph6")


def resembles_word(line: str) -> bool:
    letters = re.sub(r"[\s,;]", "", line[:200])
    return 2 * sum(map(letters.count, WORD_LETTERS)) >= len(letters)


def _read_word_or_drawn(line: str, hints: Hints) -> Entry:
    return (read_drawn_path if notation_of(line) is read_drawn_path else read_word)(line, hints)


MIXED = LineFormat(_read_any, graph6.DIGRAPH6.read_batch, graph6.DIGRAPH6.mark, has_words=True)
WORDS = LineFormat(_read_word_or_drawn, has_words=True)
