"""Index the graphs of a text without parsing them, so that each is read only when needed."""

import re
from array import array
from collections.abc import Iterable, Iterator, Mapping

from mdc.basics.csv_names import CSV_HEADER
from mdc.basics.errors import InputError
from mdc.basics.progress import BLOCK, report
from mdc.readers.choice import mixed_lines
from mdc.readers.choice.format_table import format_of, with_working_readings
from mdc.readers.inputs import check_input_format, each_graph, only_graph, read_pieces, with_source
from mdc.readers.saved.saved_text import HEADING
from mdc.readers.shared.entries import Entry, Hints, Results
from mdc.readers.shared.line_stream import holds_a_graph
from mdc.readers.shared.sampled_text import Text

_LINE = re.compile(r"(?:>>digraph6<<(?=&))?(.*)\n")
_CSV_GRAPH = re.compile(r"(.*,(\d+),1\n(?:.*,\2,1\n)*+)")
_TEXT_GRAPH = re.compile(rf"({HEADING.pattern}\n(?:.+\n)*+)\n*")


class Records:
    """The graphs of a text, each parsed on demand, or all at once if the format requires it."""

    def __init__(self, text: str, hints: Hints, source: str | None = None) -> None:
        check_input_format(hints)
        self.text = text if text.endswith("\n") or not text else text + "\n"
        self.hints, self.source = hints, source
        self.lines, self._starts, self._stops = array("q"), array("q"), array("q")
        self._read: list[Entry | InputError] = []
        self.heading = CSV_HEADER if self.text.startswith(CSV_HEADER) else ""
        """The CSV header to put above one graph's rows so that they can be parsed alone."""
        sampled = Text([self.text], mixed_lines.proves_stream)
        try:
            self._line_format = format_of(sampled, hints).line_format
        except InputError as error:
            raise with_working_readings(error, sampled, hints).within(source) from None
        if "\n;" in self.text:  # Incremental sparse6 needs the lines above it.
            self._line_format = None
        if self._line_format:
            self._find_lines()
        elif not self._find_blocks(_CSV_GRAPH if self.heading else _TEXT_GRAPH):
            self._read = list(each_graph(self.results()))

    def __len__(self) -> int:
        return len(self._read or self.lines)

    def results(self) -> Results:
        """Read all the graphs in order, which is faster than asking for each by its index."""
        return read_pieces([self.text], self.hints, self.source)

    def entry(self, index: int) -> Entry:
        if self._read:
            return only_graph(iter(self._read[index : index + 1]))
        record, line = self.record(index) or "", self.lines[index]
        if self._line_format:
            results = self._line_format.read_lines([record[:-1]], line, self.hints)
            return only_graph(with_source(results, self.hints, self.source, has_lines=True))
        try:
            return only_graph(read_pieces([self.heading + record], self.hints, None))
        except InputError as error:
            error.line = line + max((error.line or 1) - 1 - bool(self.heading), 0)
            raise error.within(self.source) from None

    def record(self, index: int) -> str | None:
        """Return the text of one graph, or None if the format cannot be indexed."""
        return None if self._read else self.text[self._starts[index] : self._stops[index]]

    def first_marks(self, indices: Iterable[int]) -> set[str]:
        """Return the first characters of these graphs' texts, which tell nauty's formats apart."""
        return set() if self._read else {self.text[self._starts[index]] for index in indices}

    def spliced(self, replacements: Mapping[int, Iterable[str]]) -> Iterator[str]:
        """Yield the whole text in pieces, with new text for the graphs at the given indices."""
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
        """Index the matches of `pattern`, and return whether the text consists of them alone."""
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
