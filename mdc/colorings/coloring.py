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
    """A read-only mapping from each vertex to its color, as `color` returns it.

    The colors are 0, 1, 2, and so on, and the class Ci is the set of vertices with color i. Rich
    prints a coloring as a table, and Jupyter shows its figure.

    Attributes
    ----------
    chromatic_number : int or None
        χd, or None if the time ran out before it was proved.
    lower_bound : int
        A proved lower bound on χd.
    color_count : int
        The number of colors that this coloring uses.
    pins : dict
        The label of each pinned vertex. It is empty unless `pins` were given.
    is_proved : bool
        Whether χd is proved, and with pins, that no fewer colors respect them.
    classes : tuple of tuples
        The vertices of each color, in the order C0, C1, and so on.
    dominates : mapping
        For each vertex, the colors of the classes that it dominates.
    vertices : list
        The names of the vertices.
    colors : numpy.ndarray
        The color of each vertex, in the order of `vertices`.
    kind : {"path", "cycle", "tree", "forest", "digraph", "graph"}
        The kind of graph, which decides the solver.
    rule : str
        The variant of dominator coloring that was used, such as "directed" or "total".
    algorithm : {"minimum", "paper"}
        The algorithm that chose the colors.
    valid : bool
        Whether the colors obey the rule. Only the paper's algorithm can make this false.
    verdict : Verdict
        The result of checking the colors against the definition.

    Examples
    --------
    >>> import mdc
    >>> coloring = mdc.color("<><>")
    >>> coloring["v3"], coloring.classes
    (2, (('v2', 'v4'), ('v1', 'v5'), ('v3',)))
    >>> coloring.dominates["v2"]
    (2,)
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

    @property
    def pins(self) -> dict[Hashable, int | str]:
        """The label of each pinned vertex, by its name."""
        return {self.graph.name(vertex): label for vertex, label in self.pinned.items()}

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
        elif self.pinned:
            verdict = f", color_count={self.color_count} with pins"
        numbers = f"n={self.graph.n}, chromatic_number={self.chromatic_number}"
        return f"<Coloring of a {self.kind}, {numbers}{verdict}>"

    def __str__(self) -> str:
        return summary(self).rstrip("\n")

    def _repr_svg_(self) -> str | None:
        """Return an SVG figure for Jupyter, or None (Jupyter shows the repr) for a large graph."""
        from mdc.colorings.figure.svg import write_svg

        is_small = self.graph.n <= 200 and len(self.graph.word) <= 1_000
        return "".join(write_svg(self)) if is_small else None

    def __rich__(self) -> RenderableType:
        from mdc.colorings.rich_table import class_table

        return class_table(self)
