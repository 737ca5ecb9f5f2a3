"""`Page`, which holds all that is saved of one graph in the editor."""

from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.digraph import rounded_positions
from mdc.graphs.pins import NO_PINS, Pins
from mdc.graphs.shapes.shape import Shape


class Page(NamedTuple):
    """One graph of a document, with its cursor, its pins and any coloring by the user or a file."""

    graph: Shape
    colors: Ints | None = None
    """The coloring given by the file or the user, or None to show the solver's coloring."""
    cursor: int = 0
    pins: Pins = NO_PINS

    def has_same_content(self, other: "Page") -> bool:
        """Return whether `other` has the same graph, coloring, pins and arranged positions."""
        one, two = self.graph, other.graph
        is_arranged = one.is_arranged or two.is_arranged
        if one != two or (is_arranged and rounded_positions(one) != rounded_positions(two)):
            return False
        if self.pins != other.pins:
            return False
        if self.colors is None or other.colors is None:
            return self.colors is other.colors
        return np.array_equal(self.colors, other.colors)
