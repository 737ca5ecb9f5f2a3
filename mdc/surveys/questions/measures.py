"""Compute invariants for one graph or a batch of graphs.

Every result is an array with a row (lower bound, upper bound) for each graph. The two are equal if
the value is proved.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from mdc.basics.arrays import Floats, Ints
from mdc.basics.errors import InputError
from mdc.basics.progress import pulse
from mdc.graphs.batch import Batch
from mdc.graphs.families.construction import nx
from mdc.graphs.pins import NO_PINS
from mdc.graphs.recognition import as_shape, underlying
from mdc.graphs.rules import PROPER, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.domination import domination_bounds, domination_numbers
from mdc.surveys.batch_solving import Graphs, Search, TimeLimit, bounds_of_each, chromatic_bounds

if TYPE_CHECKING:
    import networkx

_TOO_LARGE = 10**4000
"""Python refuses to write or read a number with over 4,300 digits, so JSON could not hold it."""


@dataclass(frozen=True)
class Measurer:
    """The calculator of invariants for one graph or a batch.

    The graphs are digraphs if `rule` keeps directions. `limit` is for the searches.
    """

    graphs: Batch | Shape
    rule: Rule
    least: bool
    limit: TimeLimit

    @property
    def count(self) -> int:
        return self.graphs.size if isinstance(self.graphs, Batch) else 1

    def chi_d(self) -> Floats:
        """Return each graph's number under `rule`, or with `least`, its least χd."""
        return self.number(self.rule, least=self.least)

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

    def number(self, rule: Rule, *, least: bool = False) -> Floats:
        """Return each graph's number under `rule`, or with `least`, its least χd."""
        return chromatic_bounds(self._each, rule, self.limit, least=least).astype(np.float64)

    def colorings(self) -> Floats:
        """Return the number of minimum colorings of each graph.

        The array holds Python's integers, since a count may be too large for any other number.
        """
        from mdc.colorings.alternatives import count_colorings

        if self.least:
            raise InputError("colorings is for one orientation, so not for the least χd of all")
        bounds = []
        for graph in self.graphs.graphs() if isinstance(self.graphs, Batch) else [self.graphs]:
            deadline = self.limit.effort().deadline(time.monotonic())
            number, is_exact = count_colorings(as_shape(graph, self.rule), NO_PINS, deadline)
            if number >= _TOO_LARGE:
                raise InputError("colorings has too many digits for a table; `mdc color` counts it")
            bounds.append((number, number if is_exact else math.inf))
        return np.array(bounds, object)

    def domination(self, rule: Rule) -> Floats:
        """Return each graph's domination number: γ under `UNDIRECTED`, and γt under `TOTAL`."""
        return self.searched(
            lambda graph, effort: domination_bounds(underlying(graph, rule), effort),
            lambda batch: domination_numbers(batch, rule),
        )

    def computed(self, function: Callable[[networkx.Graph[int]], Any]) -> Floats:
        """Return the exact value that `function` gives for each underlying graph."""
        return as_bounds(list(map(function, self._networkx_graphs())))

    def searched(
        self, search: Search, batch_solver: Callable[[Batch], Ints] | None = None
    ) -> Floats:
        """Return bounds on each graph's value, which `bounds_of_each` finds by these functions."""
        return bounds_of_each(self._each, search, self.limit, batch_solver).astype(np.float64)

    @property
    def _each(self) -> Graphs:
        return self.graphs if isinstance(self.graphs, Batch) else [self.graphs]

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


def as_bounds(numbers: Any) -> Floats:
    """Turn exact values into (lower, upper) rows with equal bounds."""
    return np.column_stack((numbers, numbers)).astype(np.float64)
