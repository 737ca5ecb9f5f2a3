"""The table of the orientations in one bar of a census."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from rich.segment import Segment

from mdc.graphs.shapes.shape import Shape, letter_codes
from tui.model.bar_listing import BarListing
from tui.widgets.lines import Line
from tui.widgets.panels.graph_tables import GraphTable

_NUMBER_WIDTH = 12
_OPEN = " open"


class BarTable(GraphTable):
    """A row with the number and the word of each orientation. `here` is the editor's graph."""

    listing: BarListing

    def __init__(self, listing: BarListing, number: int, here: Shape) -> None:
        super().__init__(listing, number)
        self._here = here
        self.border_title = "Orientations"

    def on_mount(self) -> None:
        self.listing.on_found = partial(self.host.call_soon, self.host.inputs.wake)

    def fetch_rows(self) -> None:
        scan, size = self.listing.scan, self.listing.bar.size
        self._places = self.listing.places(scan)
        self.count = len(scan.found) if scan else size
        self.pending, self.undecided = (size - scan.tested, scan.undecided) if scan else (0, 0)

    def number_at(self, item: int) -> int:
        return self._places[item] + 1

    def item_of(self, number: int) -> int | None:
        return self._places.index(number - 1) if number - 1 in self._places else None

    def titles(self) -> list[str]:
        return ["number", "arcs"]

    def cells(self, texts: Sequence[str], width: int) -> str:
        number, word = map(self.displayable, texts)
        return f" {number:>{self._widths[0]}}  {word:<{self._widths[1]}} "

    def item_lines(self, item: int, width: int) -> list[Line]:
        return [[]]  # What is cut from a word depends on all visible rows, so `decorate` draws it.

    def decorate(self, lines: list[Line], width: int, height: int) -> list[Line]:
        bar, dots = self.listing.bar, self.displayable("…")
        shown = range(self.top, self.top + len(lines))
        words = [self.listing.word_if_ready(self._places[item]) for item in shown]
        numbers = [f"{self.number_at(item):,}" for item in shown]
        numbers = [_window(each, len(each), _NUMBER_WIDTH, dots) for each in numbers]
        number_width = max(map(len, [self.displayable("↑ number"), *numbers]))
        room, arcs = max(width - number_width - 5, 2 * len(dots) + 1), len(bar.graph.word)
        self._widths = number_width, min(room, max(arcs, len("arcs")))
        start = _telling_start([word for word in words if word], room - 2 * len(dots)) - len(dots)
        lines = []
        for item, number, word in zip(shown, numbers, words, strict=True):
            text = dots if word is None else _window(word, start, room, dots)
            lines.append(self.row_line(item, [number, text], width))
            is_here = word == self._here.word and bar.oriented(word) == self._here
            if is_here and arcs + len(_OPEN) <= room:
                lines[-1].append(Segment(_OPEN, self.look.muted))
        return super().decorate(lines, width, height)


def _telling_start(words: Sequence[str], width: int) -> int:
    """Return where to show `width` letters, so that the most words differ from the one above."""
    changes = [
        int((letter_codes(above) != letter_codes(word)).argmax()) for above, word in pairwise(words)
    ]
    return max(changes, key=lambda start: sum(0 <= x - start < width for x in changes), default=0)


def _window(text: str, start: int, width: int, dots: str) -> str:
    """Return `width` characters of `text` from about `start`, with `dots` where it is cut."""
    start = max(min(start, len(text) - width), 0)
    part = text[start : start + width]
    if start:
        part = dots + part[len(dots) :]
    return part[: -len(dots)] + dots if start + width < len(text) else part
