"""Minimum colorings of many small graphs, with no object for each."""

from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.checking.batch_domination import checked_domination
from mdc.graphs.batch import Batch
from mdc.graphs.rules import Rule


class ColoredBatch(NamedTuple):
    """The graphs are of the kind "digraph" or "graph", and all arrays are by graph first."""

    rule: Rule
    has_arc: Bools
    """An edge is there once."""
    colors: Ints
    dominates: Bools

    @classmethod
    def checked(cls, batch: Batch, rule: Rule, colors: Ints) -> "ColoredBatch":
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
        return list((self.colors.max(1) + 1).tolist())


def is_general(batch: Batch, rule: Rule) -> Bools:
    """Which are surely no path, cycle or forest, and have no loop, nor all arcs both ways."""
    has_arc = batch.has_arc
    is_kept: Bools = ~batch.has_loop
    if rule.keeps_directions:
        is_kept &= has_arc.sum((0, 1)) > batch.n
        is_kept &= (has_arc != has_arc.transpose(1, 0, 2)).any((0, 1))
    return is_kept
