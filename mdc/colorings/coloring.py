"""The result of solving: a graph with a color for each vertex."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from mdc.colorings.indexed import IndexedColoring
from mdc.colorings.plain_text import summary

if TYPE_CHECKING:
    from rich.console import RenderableType


class Coloring(IndexedColoring, Mapping[Hashable, int]):
    """A read-only mapping from vertex to color, like the result of `networkx.greedy_color`.

    Colors are 0, 1, … and class Ci is the set of vertices with color i.
    """

    @property
    def vertices(self) -> list[Hashable]:
        """The names of the vertices, in the order of `colors`."""
        return list(self.graph.vertices)

    @cached_property
    def classes(self) -> tuple[tuple[Hashable, ...], ...]:
        """The vertex names in each color class: C0, C1, and so on."""
        names, members = self.graph.vertices, self.members
        return tuple(
            tuple(names[vertex] for vertex in members[color].tolist())
            for color in range(self.color_count)
        )

    @cached_property
    def dominates(self) -> Mapping[Hashable, tuple[int, ...]]:
        """A mapping from each vertex to the colors of the classes that it dominates."""
        names = enumerate(self.graph.vertices)
        return {name: tuple(self.dominated[vertex].tolist()) for vertex, name in names}

    def __getitem__(self, name: Hashable) -> int:
        vertex = self.graph.find(name)
        if vertex is None:
            raise KeyError(name)
        return int(self.colors[vertex])

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self.graph.vertices)

    def __len__(self) -> int:
        return self.graph.n

    def __repr__(self) -> str:
        verdict = "" if self.trace is None else f", by Algorithm 1, {self.verdict}"
        if self.chromatic_number is None:
            verdict = f", lower_bound={self.lower_bound}, color_count={self.color_count}"
        numbers = f"n={self.graph.n}, chromatic_number={self.chromatic_number}"
        return f"<Coloring of a {self.kind}, {numbers}{verdict}>"

    def __str__(self) -> str:
        return summary(self).rstrip("\n")

    def _repr_svg_(self) -> str | None:
        """Return an SVG figure for Jupyter, or None (Jupyter shows the repr) for a large graph."""
        from mdc.colorings.figure.svg import write_svg  # The layouts are slow to import.

        is_small = self.graph.n <= 200 and len(self.graph.word) <= 1_000
        return "".join(write_svg(self)) if is_small else None

    def __rich__(self) -> RenderableType:
        from mdc.colorings.rich_table import class_table  # Rich is slow to import.

        return class_table(self)
