"""One graph a line. Each line is then a graph, a reported error or a comment."""

from collections.abc import Callable, Generator, Iterator
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.readers.entries import Entry, Hints, ReadResult
from mdc.readers.notation.words import bare_word, row_of
from mdc.readers.source.comments import TRAILING_COMMENT, has_content, without_comment
from mdc.readers.source.sampled_text import Text
from mdc.readers.standard import nauty

LineReader = Callable[[str, Hints], Entry]
_FIRST_LOT = 64


class Stream(NamedTuple):
    read_line: LineReader
    in_lots: nauty.Matrix6 | None = None
    """The kind of line that is decoded many at a time."""
    has_words: bool = False
    repeat: str | None = None
    """A line that looks blank, and means the same graph again."""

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
                elif holds_a_graph(line := line.strip()) or line == self.repeat:
                    entry = self.read_line(without_comment(line, TRAILING_COMMENT), hints)
                    yield entry._replace(line=number)
            except InputError as error:
                error.line = number
                yield error


def holds_a_graph(line: str) -> bool:
    return has_content(line) and not nauty.NAUTY_HEADER.fullmatch(line)
