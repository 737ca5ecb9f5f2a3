"""Lines in the notations that can be told from each other by one line."""

import re

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.readers.entries import Entry, Hints, bracket_depths
from mdc.readers.notation.arrows import count_arrows, read_drawn_path
from mdc.readers.notation.degrees import looks_like_degrees, read_degrees
from mdc.readers.notation.literals import looks_like_literal, read_literal_line
from mdc.readers.notation.words import LETTERS, bare_word, read_word
from mdc.readers.source.line_stream import LineReader, Stream
from mdc.readers.standard import nauty
from mdc.readers.standard.json_graphs import looks_like_json, read_json_line


def settles_alone(line: str) -> bool:
    """Whether this first line shows a stream, so that a pipe is answered at once."""
    if bare_word(line) is not None:
        return not re.search(r"[\s,;]", line[:200])
    is_json = looks_like_json(line) and line.endswith("}")
    return is_json or (nauty.mark_of(line) == "&" and nauty.DIGRAPH6.fits(line))


def notation_of(line: str) -> LineReader | None:
    """The reader for a line that is a graph by itself, or that can only be meant as one."""
    start = line[:4096]
    if bare_word(start) is not None:
        return read_word
    if nauty.mark_of(line) == "&" and not re.search(r"[\s,;]", start):
        return nauty.DIGRAPH6.read
    if looks_like_json(line):
        return read_json_line
    if looks_like_degrees(start):
        return read_degrees
    if looks_like_literal(start):
        return read_literal_line
    if count_arrows(start) and start.strip(f"{LETTERS}-"):
        return read_drawn_path
    return None


def is_whole(line: str) -> bool:
    return not bracket_depths(line)[1]


def _read_any(line: str, hints: Hints) -> Entry:
    if read := notation_of(line):
        return read(line, hints)
    if nauty.GRAPH6.fits(line) or nauty.is_sparse6(line):
        raise InputError("this line is graph6 or sparse6, which is undirected, among digraphs")
    if re.match(r"[$\\\[{(]*\s*\d\s*,", line):
        return read_degrees(line, hints)
    if resembles_word(line):
        return read_word(line, hints)
    raise InputError(f"{quoted(line)} is no word, drawn path, list of out-degrees or digraph6")


def resembles_word(line: str) -> bool:
    letters = re.sub(r"[\s,;]", "", line[:200])
    return 2 * sum(map(letters.count, LETTERS)) >= len(letters)


def _read_word_or_drawn(line: str, hints: Hints) -> Entry:
    return (read_drawn_path if notation_of(line) is read_drawn_path else read_word)(line, hints)


MIXED = Stream(_read_any, nauty.DIGRAPH6, has_words=True)
WORDS = Stream(_read_word_or_drawn, has_words=True)
DEGREES = Stream(read_degrees)
JSON_LINES = Stream(read_json_line)
