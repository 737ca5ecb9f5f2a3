"""One graph a line. What the lines are is settled once, by the first ones."""

import re
from collections.abc import Callable, Generator, Iterator
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.readers.entries import Entry, Hints, ReadResult, bracket_depths
from mdc.readers.notation.arrows import count_arrows, read_drawn_path
from mdc.readers.notation.degrees import looks_like_degrees, read_degrees
from mdc.readers.notation.literals import looks_like_literal, read_literal_line
from mdc.readers.notation.words import LETTERS, bare_word, read_word, row_of
from mdc.readers.source.comments import TRAILING_COMMENT, has_content, without_comment
from mdc.readers.source.sampled_text import Text
from mdc.readers.standard import nauty
from mdc.readers.standard.json_graphs import looks_like_json, read_json_line

LineReader = Callable[[str, Hints], Entry]
_FIRST_LOT = 64


class Stream(NamedTuple):
    read_line: LineReader
    in_lots: nauty.Matrix6 | None = None
    """The kind of line that is decoded many at a time."""
    has_words: bool = False

    def read(self, text: Text, hints: Hints) -> Iterator[ReadResult]:
        most = _FIRST_LOT
        for first, block in text.blocks():
            if self.in_lots and self.in_lots.mark in block:
                most = yield from self._in_lots(self.in_lots, block, first, most, hints)
            else:
                yield from self.each(block[:-1].split("\n"), first, hints)

    def _in_lots(
        self, kind: nauty.Matrix6, block: str, line: int, most: int, hints: Hints
    ) -> Generator[ReadResult, None, int]:
        # Looking ahead is wasted when the size changes, so it goes far only while that pays.
        offset = 0
        while offset < len(block):
            end = block.index("\n", offset) + 1
            if lot := kind.lot_at(block, offset, line, most):
                yield lot
                count = lot.batch.size
            else:
                yield from self.each([block[offset:end]], line, hints)
                count = 1
            offset, line = offset + count * (end - offset), line + count
            most = max(count * 32, _FIRST_LOT) if offset < len(block) else max(most, count * 32)
        return most

    def each(self, lines: list[str], first: int, hints: Hints) -> Iterator[ReadResult]:
        for number, line in enumerate(lines, first):
            try:
                if self.has_words and (word := bare_word(line)):
                    yield Entry(row_of(word, hints), None, number)
                elif holds_a_graph(line := line.strip()):
                    entry = self.read_line(without_comment(line, TRAILING_COMMENT), hints)
                    yield entry._replace(line=number)
            except InputError as error:
                error.line = number
                yield error


def holds_a_graph(line: str) -> bool:
    return has_content(line) and not nauty.NAUTY_HEADER.fullmatch(line)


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


def _read_any_digraph6(line: str, hints: Hints) -> Entry:
    kinds = {"&": nauty.DIGRAPH6, "+": nauty.GAP_DIGRAPH6}
    kind = kinds.get(nauty.mark_of(line), nauty.SAGE_DIGRAPH6)
    if kind is nauty.SAGE_DIGRAPH6 and not kind.fits(line) and is_undirected(line):
        return _read_undirected(line, hints)
    return kind.read(line, hints)


def is_undirected(line: str) -> bool:
    return nauty.GRAPH6.fits(line) or nauty.is_sparse6(line)


def _read_undirected(line: str, hints: Hints) -> Entry:
    return (nauty.read_sparse6 if nauty.mark_of(line) == ":" else nauty.GRAPH6.read)(line, hints)


MIXED = Stream(_read_any, nauty.DIGRAPH6, has_words=True)
"""The notations that can be told from each other by one line."""
WORDS = Stream(_read_word_or_drawn, has_words=True)
DEGREES = Stream(read_degrees)
JSON_LINES = Stream(read_json_line)
DIGRAPH6_LINES = Stream(_read_any_digraph6, nauty.DIGRAPH6)
UNDIRECTED_LINES = Stream(_read_undirected, nauty.GRAPH6)
COUNTED = Stream(nauty.read_counted)
