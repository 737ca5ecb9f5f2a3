"""Many small digraphs on the same vertices, held so that one array call treats them all."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools
from mdc.graphs.digraph import ArcList, Digraph

MAX_BATCH_ORDER = 62
"""A set of vertices must fit a machine word, and graph6 must give n in one letter."""


class Batch(NamedTuple):
    has_arc: Bools
    """By tail, head and graph."""

    @classmethod
    def of(cls, graphs: Sequence[Digraph]) -> "Batch":
        """They have one order."""
        has_arc = np.zeros((graphs[0].n, graphs[0].n, len(graphs)), np.bool_)
        for at, graph in enumerate(graphs):
            has_arc[(*graph.arcs, at)] = True
        return cls(has_arc)

    @property
    def n(self) -> int:
        return len(self.has_arc)

    @property
    def size(self) -> int:
        return int(self.has_arc.shape[2])

    @property
    def has_loop(self) -> Bools:
        return np.asarray(self.has_arc[range(self.n), range(self.n)].any(0))

    def only(self, is_kept: Bools) -> "Batch":
        return self if is_kept.all() else Batch(self.has_arc.compress(is_kept, 2))

    def without_loops(self) -> "Batch":
        return Batch(self.has_arc & ~np.eye(self.n, dtype=np.bool_)[:, :, None])

    def graph(self, index: int) -> ArcList:
        tails, heads = self.has_arc[:, :, index].nonzero()
        return ArcList(_names(self.n), tails, heads)

    def graphs(self) -> Iterator[ArcList]:
        owners, tails, heads = self.has_arc.transpose(2, 0, 1).nonzero()
        for start, stop in pairwise(owners.searchsorted(np.arange(self.size + 1)).tolist()):
            yield ArcList(_names(self.n), tails[start:stop], heads[start:stop])


@cache
def _names(n: int) -> tuple[str, ...]:
    return tuple(map(str, range(n)))
