"""The census screen: a bar chart of a graph's orientations by χd, from which one can be loaded."""

from collections.abc import Callable, Sequence

from rich.segment import Segment
from textual.containers import Container
from textual.widget import Widget

from mdc.basics.wording import format_count, share_in_percent
from mdc.surveys.census_bars import Bar
from mdc.surveys.orientations import Orientations
from mdc.surveys.path_cycle_census import Census
from mdc.writers.census_output import orientations_headline
from mdc.writers.path_cycle_output import bar, headline, minimum_line
from tui.model.command import Command
from tui.model.session import Session
from tui.screens.full_screen import FullScreen
from tui.widgets.bars import Field
from tui.widgets.lines import Line
from tui.widgets.look import Tone
from tui.widgets.panels.menu import Chooser

_HERE = " ← yours"


class Chart(Chooser):
    """A bar chart with one selectable bar per value of χd. The bar for `current` is marked."""

    def __init__(self, counts: Census | Orientations, current: int | None) -> None:
        super().__init__(len(counts.counts))
        self.values = list(counts.counts)
        self._counts, self._current = counts.counts, current
        self._largest = max(self._counts.values())
        self._figures = [format_count(count) for count in self._counts.values()]
        self.followed = self.choice = self.values.index(current) if current in self.values else 0
        self.border_title = "Orientations by number of colors"

    @property
    def value(self) -> int:
        """The χd of the selected bar."""
        return self.values[self.choice]

    def item_lines(self, item: int, width: int) -> list[Line]:
        value, look, chosen = self.values[item], self.look, item == self.choice
        label = self.displayable(f"χd = {value:<{len(str(self.values[-1]))}}")
        figure = f" {self._figures[item]:>{max(map(len, self._figures))}} "
        here = self.displayable(_HERE)
        room = max(width - len(label) - len(figure) - len(here) - 1, 1)
        drawn = bar(self._counts[value], self._largest, room, ascii_only=self.host.ascii_only)
        is_current = value == self._current
        return [
            [
                Segment("▸" if chosen else " ", look.accent),
                Segment(label, look.cursor if chosen else look.text),
                Segment(figure, look.text),
                Segment(drawn, look.hues[3 if is_current else 2]),
                Segment(here if is_current else "", look.strong),
            ]
        ]

    def draw(self, width: int, height: int) -> list[Line]:
        if self.followed is not None and not self._drawn:
            # On the first draw, center the selected bar.
            self.top = max(0, self.followed - height // 2)
        return super().draw(width, height)


class CensusScreen(FullScreen):
    """The screen that shows how many orientations of a graph have each χd.

    `current` is the χd of the graph in the editor, or None if that graph is undirected. `bar_for`
    returns the orientations that have a given χd, or raises `InputError`.
    """

    def __init__(
        self,
        session: Session,
        commands: Sequence[Command["CensusScreen"]],
        census: Census | Orientations,
        current: int | None,
        bar_for: Callable[[int], Bar],
    ) -> None:
        super().__init__(session, commands)
        self.census, self._current, self.bar_for = census, current, bar_for
        self.chart = Chart(census, current)
        self.outcome = ""
        """What to tell the user in the editor if an orientation was loaded, or else ""."""

    def body(self) -> Widget:
        return Container(self.chart)

    def update_layout(self) -> None:
        if self.message:
            super().update_layout()
            return
        census, yours = self.census, self._current
        text = minimum_line(census) if isinstance(census, Census) else f"least χd: {census.minimum}"
        if yours is not None:
            fewer = sum(count for value, count in census.counts.items() if value < yours)
            share = f"{share_in_percent(fewer, census.total)} of all" if fewer else "none"
            text += f". Yours needs {yours} colors; {share} need fewer."
        self.notice.show(text, Tone.MUTED, self.app.size.width)

    def draw(self) -> None:
        look = self.host.look
        census = self.census
        title = headline(census) if isinstance(census, Census) else orientations_headline(census)
        self.status_line.show(
            [Field("Census", look.accent, importance=0), Field(title, look.strong, importance=9)]
        )
