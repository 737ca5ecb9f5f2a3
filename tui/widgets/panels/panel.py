"""The base class of the scrolling panels."""

from rich.segment import Segment
from textual import events

from tui.widgets.lines import Line, Lines, width_of


class Panel(Lines):
    """A scrolling list that draws only its visible items, so that a long list is not slower.

    Subclasses provide `item_count` and `item_lines`. The panel scrolls by whole items, so items can
    differ in height without all being measured.
    """

    heading_height = 0
    """The number of lines that `decorate` adds above the items."""

    def __init__(self, *, id: str | None = None) -> None:
        super().__init__(id=id)
        self.top = 0
        """The index of the first visible item."""
        self.visible_count = 1
        """The number of items that were fully visible at the last draw, and at least 1."""
        self.followed: int | None = None
        """The index of an item to keep in view, or None. Scrolling by hand resets it to None."""
        self._line_items: list[tuple[int, int]] = []
        """For each line drawn, its item and its line number within that item."""

    def item_count(self, width: int) -> int:
        raise NotImplementedError

    def item_lines(self, item: int, width: int) -> list[Line]:
        raise NotImplementedError

    def item_to_follow(self) -> int | None:
        return self.followed

    def decorate(self, lines: list[Line], width: int, height: int) -> list[Line]:
        """Return the visible lines. Subclasses override this to add to them, such as a heading."""
        return lines

    def draw(self, width: int, height: int) -> list[Line]:
        width -= 1  # The last column is reserved for the scroll bar.
        if width < 1 or height < 1:
            self._line_items = []
            return []
        count = self.item_count(width)
        whole_height, height = height, max(height - self.heading_height, 1)
        made: dict[int, list[Line]] = {}

        def lines_of(item: int) -> list[Line]:
            if item not in made:
                made[item] = self.item_lines(item, width)
            return made[item]

        def top_that_ends_with(item: int) -> int:
            """Return the first visible item when `item` is at the bottom of the panel."""
            room = height - len(lines_of(item))
            while item > 0 and (room := room - len(lines_of(item - 1))) >= 0:
                item -= 1
            return item

        if (followed := self.item_to_follow()) is not None and followed < count:
            margin = self.visible_count // 4
            lowest = min(top_that_ends_with(min(followed + margin, count - 1)), followed)
            self.top = max(min(self.top, followed - margin), lowest)
        if count and self.top + height >= count:
            self.top = min(self.top, top_that_ends_with(count - 1))
        self.top = min(self.top, max(count - 1, 0))
        self._line_items, self.visible_count = [], 0
        for item in range(self.top, count):
            if len(self._line_items) >= height:
                break
            self._line_items += ((item, row) for row in range(len(lines_of(item))))
            self.visible_count += len(self._line_items) <= height
        self.visible_count = max(self.visible_count, 1)
        lines = [made[item][row] for item, row in self._line_items[:height]]
        lines = self.decorate(lines, width, height)
        return self._with_scroll_bar(lines[:whole_height], width, whole_height, count)

    def _with_scroll_bar(
        self, lines: list[Line], width: int, height: int, count: int
    ) -> list[Line]:
        hidden = count - self.visible_count
        if hidden <= 0:
            return lines
        size = max(1, height * self.visible_count // count)
        start = round((height - size) * min(self.top / hidden, 1))
        lines = lines + [[] for _ in range(height - len(lines))]
        for y in range(start, start + size):
            line = lines[y]
            if width_of(line) != width:
                line = Segment.adjust_line_length(line, width, self.look.text)
            lines[y] = [*line, Segment("┃", self.look.muted)]
        return lines

    @property
    def items_in_view(self) -> set[int]:
        return {item for item, _ in self._line_items}

    def scroll_items(self, step: int) -> None:
        """Scroll down by `step` items (up if negative), and stop keeping `followed` in view."""
        self.followed = None
        self.top = max(0, self.top + step)
        self.repaint()

    def scroll_pages(self, pages: int) -> None:
        self.scroll_items(pages * self.visible_count)

    def clicked(self, item: int, x: int) -> None:
        """Handle a click on `item`, `x` cells from the left edge. By default it does nothing."""

    def item_at(self, y: int) -> int | None:
        """Return the index of the item on line `y` of the panel, or None if there is none."""
        return self._line_items[y][0] if 0 <= y < len(self._line_items) else None

    def on_click(self, event: events.Click) -> None:
        if (offset := event.get_content_offset(self)) is None:
            return
        width, height = self.size
        if offset.x == width - 1:
            target = (self.item_count(width - 1) - 1) * offset.y // max(height - 1, 1)
            self.scroll_items(target - self.top)
        elif (item := self.item_at(offset.y)) is not None:
            self.clicked(item, offset.x)

    def on_mouse_scroll_down(self) -> None:
        self.scroll_items(max(1, self.visible_count // 4))

    def on_mouse_scroll_up(self) -> None:
        self.scroll_items(-max(1, self.visible_count // 4))
