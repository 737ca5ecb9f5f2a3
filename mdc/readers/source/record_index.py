"""The graphs of a text, found without reading them, so that each is read only when it is wanted."""

import re
from array import array
from collections.abc import Iterable, Iterator, Mapping

from mdc import readers
from mdc.basics.csv_names import CSV_HEADER
from mdc.basics.errors import InputError
from mdc.basics.progress import BLOCK, report
from mdc.readers import mixed_lines
from mdc.readers.entries import Entry, Hints
from mdc.readers.formats import advised, format_of
from mdc.readers.saved import saved_text
from mdc.readers.source.line_stream import holds_a_graph
from mdc.readers.source.sampled_text import Text

_LINE = re.compile(r"(?:>>digraph6<<(?=&))?(.*)\n")
_CSV_GRAPH = re.compile(r"(.*,(\d+),1\n(?:.*,\2,1\n)*+)")
_TEXT_GRAPH = re.compile(rf"({saved_text.HEADING.pattern}\n(?:.+\n)*+)\n*")


class Records:
    """Where the graphs cannot be told apart without reading, all are read at once."""

    def __init__(self, text: str, hints: Hints, source: str | None = None) -> None:
        readers.check_input_format(hints)
        self.text = text if text.endswith("\n") or not text else text + "\n"
        self.hints, self.source = hints, source
        self.lines, self._starts, self._stops = array("q"), array("q"), array("q")
        self._read: list[Entry | InputError] = []
        self.heading = CSV_HEADER if self.text.startswith(CSV_HEADER) else ""
        """What must stand before a record for it to be read by itself."""
        sampled = Text([self.text], mixed_lines.settles_alone)
        try:
            self._stream = format_of(sampled, hints).stream
        except InputError as error:
            raise advised(error, sampled, hints).within(source) from None
        if "\n;" in self.text:  # Incremental sparse6 needs the lines above it.
            self._stream = None
        if self._stream:
            self._find_lines()
        elif not self._find_blocks(_CSV_GRAPH if self.heading else _TEXT_GRAPH):
            self._read = list(readers.each_graph(self.results()))

    def __len__(self) -> int:
        return len(self._read or self.lines)

    def results(self) -> readers.Results:
        """All of them in turn, which is quicker than asking for each."""
        return readers.read_pieces([self.text], self.hints, self.source)

    def entry(self, index: int) -> Entry:
        if self._read:
            return readers.only(iter(self._read[index : index + 1]))
        record, line = self.record(index) or "", self.lines[index]
        if self._stream:
            results = self._stream.each([record[:-1]], line, self.hints)
            return readers.only(readers.placed(results, self.hints, self.source, numbered=True))
        try:
            return readers.only(readers.read_pieces([self.heading + record], self.hints, None))
        except InputError as error:
            error.line = line + max((error.line or 1) - 1 - bool(self.heading), 0)
            raise error.within(self.source) from None

    def record(self, index: int) -> str | None:
        """The text of one graph, if it has a text of its own."""
        return None if self._read else self.text[self._starts[index] : self._stops[index]]

    def first_marks(self, indices: Iterable[int]) -> set[str]:
        """The characters that these records begin with."""
        return set() if self._read else {self.text[self._starts[index]] for index in indices}

    def spliced(self, replacements: Mapping[int, Iterable[str]]) -> Iterator[str]:
        """The whole text, with other text in the place of some records."""
        offset = 0
        for index in sorted(replacements):
            yield self.text[offset : self._starts[index]]
            yield from replacements[index]
            offset = self._stops[index]
        yield self.text[offset:]

    def _find_lines(self) -> None:
        for number, found in enumerate(_LINE.finditer(self.text), 1):
            if found[1][:1] == "&" or holds_a_graph(found[1].strip()):
                self._add(number, found.start(1), found.end())

    def _find_blocks(self, pattern: re.Pattern[str]) -> bool:
        """Whether the text is nothing but such blocks, as we write them."""
        offset, line = len(self.heading), 1 + bool(self.heading)
        while found := pattern.match(self.text, offset):
            if self.heading and found[2] != str(len(self.lines) + 1):
                return False
            self._add(line, *found.span(1))
            offset, line = found.end(), line + found[0].count("\n")
        return offset == len(self.text) and bool(self.lines)

    def _add(self, line: int, start: int, stop: int) -> None:
        self.lines.append(line)
        self._starts.append(start)
        self._stops.append(stop)
        if not len(self.lines) % BLOCK:
            report("Finding the graphs", stop / len(self.text))
