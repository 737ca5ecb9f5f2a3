"""Place the labels of a picture's vertices. A label has a name, a class such as C2, or both."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len

from tui.widgets.lines import elided

ScreenCell = tuple[int, int]
"""A position on the screen, as (row, column)."""
_HIDDEN_BY_BOTH, _HIDDEN_BY_CLASSES = 0.12, 0.2
"""The largest share of the edges' cells that labels may cover: those with a name and a class, and
those with only a class.
"""


class Label(NamedTuple):
    """The text beside one vertex."""

    start: ScreenCell
    name: str
    """The vertex's name, which may be shortened, or "" if the label is only the class."""
    tag_width: int
    """The number of cells after the name that are kept for the class, or 0 if it is not shown."""

    @property
    def cells(self) -> list[ScreenCell]:
        row, column = self.start
        return [(row, column + at) for at in range(cell_len(self.name) + self.tag_width)]


class Labeler(NamedTuple):
    """The picture in which labels are placed."""

    vertices: list[ScreenCell]
    edges_per_cell: Counter[ScreenCell]
    taken: set[ScreenCell]
    """The cells of the vertices and the arrowheads, which no label may cover."""
    size: ScreenCell
    """The (height, width) of the panel."""

    def best_labels(
        self, names: Sequence[str], tag_width: int, *, prefers_tags: bool
    ) -> list[Label | None]:
        """Return a label for each vertex, or None for one that has no room.

        The labels have both name and class if that costs no name a letter and hides few edges.
        Otherwise they are the names alone or, with `prefers_tags`, the classes alone. If even those
        would crowd the picture, there are no labels.
        """
        plain = self._labels(names, 0)
        if not tag_width:
            return plain
        both = self._labels(names, tag_width)
        if self._is_clear(both, _HIDDEN_BY_BOTH) and _length(both) >= _length(plain):
            return both
        if not prefers_tags:
            return plain
        tags = self._labels([""] * len(names), tag_width - 1)
        return tags if self._is_clear(tags, _HIDDEN_BY_CLASSES) else [None] * len(names)

    def _is_clear(self, labels: list[Label | None], share: float) -> bool:
        """Return whether every vertex has a label, and they hide at most `share` of the edges."""
        covered = (cell for label in labels if label for cell in label.cells)
        hidden = sum(cell in self.edges_per_cell for cell in covered)
        return None not in labels and hidden <= share * len(self.edges_per_cell)

    def _labels(self, names: Sequence[str], tag_width: int) -> list[Label | None]:
        """Place each label next to its vertex, where it covers the fewest edges.

        A name that does not fit is shortened, and the label is None if it still does not fit.
        """
        labels: list[Label | None] = []
        busy = set(self.taken)
        owners = {cell: vertex for vertex, cell in enumerate(self.vertices)}
        for vertex, ((row, column), name) in enumerate(zip(self.vertices, names, strict=True)):
            label = None
            for text in dict.fromkeys(elided(name, most) for most in (99, 8, 5, 3)):
                if not (wide := cell_len(text) + tag_width):
                    break
                starts = [(row, column + 1), (row, column - wide)]
                for shift in (-(wide // 2), 1, -wide, 0, 1 - wide):
                    starts += (row - 1, column + shift), (row + 1, column + shift)
                options = [Label(start, text, tag_width) for start in starts]
                costs = [self._cost(vertex, each.cells, busy, owners) for each in options]
                if min(costs) < math.inf:
                    label = options[costs.index(min(costs))]
                    busy.update(label.cells)
                    owners |= {cell: vertex for cell in label.cells if cell not in owners}
                    break
            labels.append(label)
        return labels

    def _cost(
        self,
        vertex: int,
        cells: list[ScreenCell],
        busy: set[ScreenCell],
        owners: dict[ScreenCell, int],
    ) -> float:
        """Return the penalty for writing the vertex's label in `cells`, infinite if impossible.

        `owners` has the vertex of each cell that holds a vertex or an earlier label.
        """
        (row, first), last, (height, width) = cells[0], cells[-1][1], self.size
        if not (0 <= row < height and first >= 0 and last < width and busy.isdisjoint(cells)):
            return math.inf
        if any(owners.get((row, column), vertex) != vertex for column in (first - 1, last + 1)):
            return math.inf
        around = ((y, x) for y in (row - 1, row + 1) for x in range(first, last + 1))
        is_ambiguous = any(
            owners.get(cell, vertex) != vertex and self.vertices[owners[cell]] == cell
            for cell in around
        )
        return sum(map(self.edges_per_cell.__getitem__, cells)) + 2 * is_ambiguous


def _length(labels: list[Label | None]) -> int:
    return sum(len(label.name) for label in labels if label)
