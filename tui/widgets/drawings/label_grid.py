"""A family's member as a grid of class labels, with the repetitions of its pattern marked."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rich.segment import Segment

from mdc.theorems.patterns.pattern import Parts
from tui.model.solving.member_grid import MemberGrid
from tui.widgets.lines import Line, elided, wrap
from tui.widgets.scene import Scene

_LONGEST_ROW_NAME = 14


class LabelGrid:
    """The slabs stand side by side in *bands* as wide as the panel, one band below the other.

    The line above a band numbers its slabs, and has a bracket over each repetition of the block.
    """

    def __init__(self, scene: Scene, grid: MemberGrid, parts: Parts | None, width: int) -> None:
        assert scene.analysis
        self._scene, self._grid, self._parts, self._width = scene, grid, parts, width
        self._colors = dict(
            zip(scene.graph.texts, scene.analysis.coloring.colors.tolist(), strict=True)
        )
        self._names = [elided(scene.displayable(x), _LONGEST_ROW_NAME) for x in grid.rows]
        self._indent = max(map(len, self._names), default=0) + 2
        self._cell = max(len(f"C{max(self._colors.values())}"), len(str(len(grid.slabs)))) + 1
        self._bands = list(self._split(max((width - self._indent + 1) // self._cell, 1)))

    @property
    def band_height(self) -> int:
        return len(self._names) + 1

    def lines(self, height: int) -> list[Line]:
        """Return the grid. If it is too high, a line says which columns are left out."""
        hubs, bands, look = self._hub_lines(), self._bands, self._scene.look
        room = height - len(hubs)
        if len(bands) * self.band_height <= room:
            return [*(line for band in bands for line in self._band_lines(band)), *hubs]
        count = max((room - 1) // self.band_height, 1)
        first, last = bands[: max(count - 1, 1)], bands[len(bands) - (count > 1) :]
        lines = [line for band in first for line in self._band_lines(band)]
        if hidden := [slab for band in bands[len(first) : len(bands) - len(last)] for slab in band]:
            gap = f" … columns {hidden[0] + 1:,} to {hidden[-1] + 1:,} are left out"
            lines.append([Segment(self._scene.displayable(gap), look.muted)])
        return [*lines, *(line for band in last for line in self._band_lines(band)), *hubs]

    def _part(self, slab: int) -> int:
        return self._parts.at(slab) if self._parts else 0

    def _split(self, most: int) -> Iterator[list[int]]:
        """Yield the slabs of each band. A part that fits into one band is not split."""
        band: list[int] = []
        for _, group in groupby(range(len(self._grid.slabs)), self._part):
            part = list(group)
            if band and len(band) + len(part) > most:
                yield band
                band = []
            band += part
            while len(band) > most:
                yield band[:most]
                band = band[most:]
        yield band

    def _band_lines(self, band: Sequence[int]) -> Iterator[Line]:
        look = self._scene.look
        marks = "".join(map(self._mark, band))
        yield [Segment(" " * self._indent + marks.rstrip(), look.muted)]
        for row, name in enumerate(self._names):
            labels = (self._label(self._grid.slabs[slab][row], self._cell) for slab in band)
            yield [Segment(f" {name}".ljust(self._indent), look.muted), *labels]

    def _mark(self, slab: int) -> str:
        """Return what stands above a slab: its number, or its piece of a repetition's bracket."""
        parts, part, width = self._parts, self._part(slab), self._cell - 1
        if not (parts and 1 <= part <= parts.repetitions):
            return str(slab + 1).ljust(self._cell)
        offset = (slab - parts.head) % parts.block
        text = ("┌" if offset == 0 else "").ljust(width, "─")
        return text[:-1] + "┐ " if offset == parts.block - 1 else text + "─"

    def _label(self, vertex: str | None, width: int) -> Segment:
        if vertex is None:
            return Segment(" " * width, self._scene.look.muted)
        color = self._colors[vertex]
        return Segment(f"C{color}".ljust(width), self._scene.class_style(color))

    def _hub_lines(self) -> list[Line]:
        muted, displayable = self._scene.look.muted, self._scene.displayable
        pieces = [
            piece
            for hub in self._grid.hubs
            for piece in (Segment(f" {displayable(hub)} ", muted), self._label(hub, self._cell))
        ]
        return wrap(pieces, self._width) if pieces else []
