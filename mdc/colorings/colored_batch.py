"""Minimum colorings of many small graphs, stored in arrays instead of one object per graph."""

from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.checking.batch_domination import checked_domination
from mdc.graphs.batch import Batch
from mdc.graphs.rules import Rule


class ColoredBatch(NamedTuple):
    """Many colored graphs of one order, as arrays whose first index is the graph.

    They are general digraphs or undirected graphs, never oriented paths, cycles or forests.
    """

    rule: Rule
    has_arc: Bools
    """The adjacency matrices, as [graph, tail, head]. An undirected edge has only one entry."""
    colors: Ints
    """The color of each vertex, as [graph, vertex]."""
    dominates: Bools
    """Whether a vertex dominates a class, as [graph, vertex, color]."""

    @classmethod
    def checked(cls, batch: Batch, rule: Rule, colors: Ints) -> "ColoredBatch":
        """Combine a batch with a solver's colors. Raise `RuntimeError` if a coloring is invalid."""
        has_arc = batch.has_arc.transpose(2, 0, 1)
        if not rule.keeps_directions:
            has_arc = has_arc & ~np.tril(has_arc.transpose(0, 2, 1))
        return cls(rule, has_arc, colors, checked_domination(batch, rule, colors))

    @property
    def n(self) -> int:
        return int(self.colors.shape[1])

    @property
    def kind(self) -> str:
        return "digraph" if self.rule.keeps_directions else "graph"

    @property
    def numbers(self) -> list[int]:
        """The number of colors that each graph uses."""
        return list((self.colors.max(1) + 1).tolist())


def is_general(batch: Batch, rule: Rule) -> Bools:
    """Return a mask of the graphs that can go in a `ColoredBatch`.

    Such a graph has no loop. If `rule` uses directions, it must also have more than n arcs (so it
    is no path, cycle or forest), and at least one arc without an opposite arc.
    """
    has_arc = batch.has_arc
    is_kept: Bools = ~batch.has_loop
    if rule.keeps_directions:
        is_kept &= has_arc.sum((0, 1)) > batch.n
        is_kept &= (has_arc != has_arc.transpose(1, 0, 2)).any((0, 1))
    return is_kept
