"""The input as text: a sample to recognize it by, and then all of it, as it arrives."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, count

from mdc.basics.errors import EmptyInputError, InputError
from mdc.basics.limits import MAX_VERTICES, check_input_size
from mdc.readers.entries import NumberedLine
from mdc.readers.notation.words import bare_word
from mdc.readers.source.comments import COMMENT, TRAILING_COMMENT, has_content, without_comment

Block = tuple[int, str]
"""The number of its first line, and whole lines, each with its line break."""

_SAMPLE = 50
_LINE = re.compile(".*\n")


class Text:
    def __init__(self, pieces: Iterable[str], settles_alone: Callable[[str], bool]) -> None:
        """`settles_alone` tells a first line after which a pipe need not be waited for."""
        self._source = _blocks(pieces)
        self._seen: list[Block] = []
        self.sample: list[NumberedLine] = []
        """The first lines that are neither blank nor comments."""
        self.start = ""
        """The beginning as it stands, at least as far as the sample."""
        for block in self._source:
            self._seen.append(block)
            if self._add_to_sample(block, settles_alone):
                break
        self.start = "".join(text for _, text in self._seen)
        if not self.sample:
            raise (
                InputError("the input holds no graph")
                if self.start.strip()
                else EmptyInputError("the input is empty")
            )

    def _add_to_sample(self, block: Block, settles_alone: Callable[[str], bool]) -> bool:
        """Returns whether enough has been seen."""
        check_input_size(sum(len(text) for _, text in self._seen))
        if block[1].isspace():
            return False
        for number, found in enumerate(_LINE.finditer(block[1]), block[0]):
            if len(self.sample) < _SAMPLE and has_content(text := found[0].strip()):
                self.sample.append((number, without_comment(text, TRAILING_COMMENT)))
                if len(self.sample) == 1 and settles_alone(self.sample[0][1]):
                    return True
            if len(self.sample) == _SAMPLE:
                # The comments of DOT and DIMACS are no sign of anything until they end.
                first, last = self.sample[0][1], block[1][-200:].splitlines()[-1]
                in_comment = first.startswith("/*") or first[0] == "c" == last[:1]
                return not in_comment or sum(len(text) for _, text in self._seen) > 1 << 20
        return False

    @property
    def texts(self) -> list[str]:
        return [text for _, text in self.sample]

    def mostly(self, fits: Callable[[str], object]) -> bool:
        """A stream with a few bad lines is still that stream: they are reported, not skipped."""
        return 2 * sum(bool(fits(line)) for line in self.texts) > len(self.sample)

    def blocks(self) -> Iterator[Block]:
        """Of any length in all, for a format with a graph a line."""
        return chain(self._seen, self._source)

    def lines(
        self, margin: str | None = None, *, of_one_graph: bool = True
    ) -> Iterator[NumberedLine]:
        """Without the characters of `margin` on the left, or else without any white space."""
        for first, block in self._bounded() if of_one_graph else self.blocks():
            for number, line in enumerate(block[:-1].split("\n"), first):
                yield number, line.rstrip().lstrip(margin)

    def content(self) -> Iterator[NumberedLine]:
        return (line for line in self.lines() if has_content(line[1]))

    def whole(self) -> str:
        return "".join(text for _, text in self._bounded()).rstrip()

    def without_comments(self) -> str:
        """One text in which each line keeps its number."""
        return re.sub(rf"(?m)^[ \t]*+{COMMENT}", "", self.whole()).rstrip()

    def kept(self, more: int) -> tuple[list[str], bool]:
        """What has been read, and about `more` characters further; and whether that is all."""
        while more > 0 and (block := next(self._source, None)):
            self._seen.append(block)
            more -= len(block[1])
        return [text for _, text in self._seen], more > 0

    def _bounded(self) -> Iterator[Block]:
        """These are kept, so that the text can be read again in another way."""
        size = 0
        for at in count():
            if at == len(self._seen):
                if (block := next(self._source, None)) is None:
                    return
                self._seen.append(block)
            check_input_size(size := size + len(self._seen[at][1]))
            yield self._seen[at]


def _blocks(pieces: Iterable[str]) -> Iterator[Block]:
    """A line that outgrows the limits is refused before it is all in memory."""
    unfinished: list[str] = []
    number, size, arcs = 1, 0, 0
    for piece in pieces:
        if not piece.isascii():
            piece = piece.replace("\ufeff", "").replace("\xa0", " ")
        finished, line_break, rest = piece.rpartition("\n")
        if line_break:
            yield number, "".join((*unfinished, finished, line_break))
            number += finished.count("\n") + 1
            unfinished, size, arcs = [], 0, 0
        unfinished.append(rest)
        check_input_size(size := size + len(rest))
        if arcs >= 0 and rest:
            word = bare_word(rest)
            arcs = -1 if word is None else arcs + len(word)
        if arcs > MAX_VERTICES:
            raise InputError(f"a word has more than the limit of {MAX_VERTICES:,} vertices")
    if size:
        yield number, "".join((*unfinished, "\n"))
