"""Read a format with a graph on each line. A bad line yields an error, and reading goes on."""

from collections.abc import Callable
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.readers.shared.entries import Entry, EntryBatch, Hints, Results
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import NAUTY_HEADER, TRAILING_COMMENT, has_content, without_comment
from mdc.readers.shared.words import bare_word, row_of

LineReader = Callable[[str, Hints], Entry]
_MIN_LOOKAHEAD = 64


class LineFormat(NamedTuple):
    """A format with a graph on each line, given by the functions that read such lines."""

    read_line: LineReader
    read_batch: Callable[[str, int, int, int], EntryBatch | None] | None = None
    """Decodes many lines at once, given the text, an offset, a line number and a line limit."""
    batch_mark: str = ""
    """The character that a line must begin with for `read_batch` to decode it."""
    has_words: bool = False
    repeat: str | None = None
    """A line that looks blank, but stands for the previous graph again."""

    def read(self, text: Text, hints: Hints) -> Results:
        lookahead = _MIN_LOOKAHEAD
        for line, block in text.blocks():
            if not (self.read_batch and self.batch_mark in block):
                yield from self.read_lines(block[:-1].split("\n"), line, hints)
                continue
            offset = 0
            while offset < len(block):
                end = block.index("\n", offset) + 1
                found = self.read_batch(block, offset, line, lookahead)
                yield from [found] if found else self.read_lines([block[offset:end]], line, hints)
                count = found.batch.size if found else 1
                offset, line = offset + count * (end - offset), line + count
                # A batch ends where n changes, so look ahead in proportion to the last batch.
                lookahead = max(count * 32, _MIN_LOOKAHEAD if offset < len(block) else lookahead)

    def read_lines(self, lines: list[str], first: int, hints: Hints) -> Results:
        """Read the lines one at a time. `first` is the number of the first line."""
        for number, line in enumerate(lines, first):
            try:
                if self.has_words and (word := bare_word(line)):
                    yield Entry(row_of(word, hints), None, number, label=line)
                elif holds_a_graph(line := line.strip()) or line == self.repeat:
                    entry = self.read_line(without_comment(line, TRAILING_COMMENT), hints)
                    yield entry._replace(line=number)
            except InputError as error:
                error.line = number
                yield error


def holds_a_graph(line: str) -> bool:
    return has_content(line) and not NAUTY_HEADER.fullmatch(line)
