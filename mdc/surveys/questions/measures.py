"""Compute invariants for one graph or a batch of graphs.

Every result is an array with a row (lower bound, upper bound) for each graph. The two are equal if
the value is proved.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from mdc.basics.arrays import Floats, Ints
from mdc.basics.errors import InputError, warn_of_setback
from mdc.basics.progress import pulse
from mdc.colorings.best_orientation import least_coloring
from mdc.colorings.coloring import Coloring
from mdc.graphs.batch import Batch
from mdc.graphs.families.construction import nx
from mdc.graphs.recognition import as_shape, underlying
from mdc.graphs.rules import PROPER, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.batch.batch_numbers import batch_numbers
from mdc.solvers.domination import domination_bounds, domination_numbers
from mdc.solvers.solution import Effort

if TYPE_CHECKING:
    import networkx


@dataclass(frozen=True)
class Measurer:
    """The calculator of invariants for one graph or a batch.

    The graphs are digraphs if `rule` keeps directions. `seconds` is the time limit for each search.
    """

    graphs: Batch | Shape
    rule: Rule
    least: bool
    seconds: float | None

    @property
    def count(self) -> int:
        return self.graphs.size if isinstance(self.graphs, Batch) else 1

    def chi_d(self) -> Floats:
        """Return each graph's number under `rule`, or with `least`, its least χd."""
        return self.least_number() if self.least else self.number(self.rule)

    def order(self) -> Floats:
        return as_bounds(np.full(self.count, self.graphs.n))

    def size(self) -> Floats:
        """Return the number of arcs of each graph, or of edges if `rule` ignores directions."""
        if isinstance(self.graphs, Shape):
            return as_bounds([len(self.graphs.word)])
        if self.rule.keeps_directions:
            return as_bounds(self.graphs.has_arc.sum((0, 1)))
        return as_bounds(self._degrees().sum(1) // 2)

    def degree(self, pick: Callable[..., Ints]) -> Floats:
        """Return each graph's minimum or maximum degree; `pick` is `np.min` or `np.max`."""
        return as_bounds(pick(self._degrees(), 1))

    def number(self, rule: Rule) -> Floats:
        """Return each graph's chromatic number in the coloring variant `rule`."""

        def alone(graph: Shape) -> tuple[int, int]:
            return Coloring.of(as_shape(graph, rule), effort=self._effort).solution.bounds

        return self._solved(alone, lambda batch: batch_numbers(batch, rule))

    def least_number(self) -> Floats:
        """Return the least χd over all orientations of each graph."""
        return self._solved(lambda graph: least_coloring(graph, self._effort).solution.bounds)

    def domination(self, rule: Rule) -> Floats:
        """Return each graph's domination number: γ under `UNDIRECTED`, and γt under `TOTAL`."""
        return self._solved(
            lambda graph: domination_bounds(underlying(graph, rule), self._effort),
            lambda batch: domination_numbers(batch, rule),
        )

    def computed(self, function: Callable[[networkx.Graph[int]], Any]) -> Floats:
        """Return the exact value that `function` gives for each underlying graph."""
        return as_bounds(list(map(function, self._networkx_graphs())))

    def searched(self, search: Callable[[networkx.Graph[int], Effort], tuple[int, int]]) -> Floats:
        """Return the bounds that `search` finds for each underlying graph in the time limit."""
        bounds = (self._guarded(search, each, self._effort) for each in self._networkx_graphs())
        return np.array(list(bounds), np.float64)

    @property
    def _effort(self) -> Effort:
        return Effort(self.seconds, cores=1)

    def _degrees(self) -> Ints:
        """Return the degrees in the underlying undirected graphs, indexed by [graph, vertex]."""
        if isinstance(self.graphs, Shape):
            return np.diff(underlying(self.graphs, PROPER).outgoing.starts)[None]
        return np.asarray(self.graphs.undirected().has_arc.sum(0).T)

    def _networkx_graphs(self) -> Iterator[networkx.Graph[int]]:
        for graph in self.graphs.graphs() if isinstance(self.graphs, Batch) else [self.graphs]:
            pulse()
            result = nx().empty_graph(graph.n)
            result.add_edges_from(zip(*(each.tolist() for each in graph.arcs), strict=True))
            yield result

    def _solved(
        self,
        alone: Callable[[Shape], tuple[int, int]],
        together: Callable[[Batch], Ints] = lambda batch: np.zeros(batch.size, np.int64),
    ) -> Floats:
        """Return bounds on a value for each graph, solving the graphs as a batch where possible.

        The batch solver `together` returns 0 for a graph that it cannot solve, which then goes to
        `alone`.
        """
        graphs = self.graphs
        bounds = as_bounds(together(graphs) if isinstance(graphs, Batch) else [0])
        for at in (bounds[:, 0] == 0).nonzero()[0].tolist():
            pulse()
            graph = as_shape(graphs.graph(at), self.rule) if isinstance(graphs, Batch) else graphs
            bounds[at] = self._guarded(alone, graph)
        return bounds

    def _guarded(self, search: Callable[..., tuple[int, int]], *arguments: Any) -> tuple[int, int]:
        """Run a search. If the graph is too large for it, warn and return the bounds (0, n)."""
        try:
            return search(*arguments)
        except InputError as error:
            warn_of_setback(f"a graph was not searched: {error}")
            return 0, self.graphs.n


def as_bounds(numbers: Any) -> Floats:
    """Turn exact values into (lower, upper) rows with equal bounds."""
    return np.column_stack((numbers, numbers)).astype(np.float64)
