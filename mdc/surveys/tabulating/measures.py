"""Compute the columns of a table, for one graph or a batch of graphs.

Every cell is a pair (lower bound, upper bound). The two are equal if the value is proved.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError, warn_of_setback
from mdc.basics.progress import pulse
from mdc.colorings.best_orientation import least_coloring
from mdc.colorings.coloring import Coloring
from mdc.graphs.batch import Batch
from mdc.graphs.digraph import ArcList
from mdc.graphs.recognition import as_shape, underlying
from mdc.graphs.rules import PROPER, RULES, TOTAL, UNDIRECTED, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.batch.batch_numbers import batch_numbers
from mdc.solvers.domination import domination_bounds, domination_numbers
from mdc.solvers.solution import Effort

Bounds = tuple[int, int]


@dataclass(frozen=True)
class Measurer:
    """The calculator of table columns for one graph or a batch.

    Each column's method returns an array with one (lower, upper) row per graph. `seconds` is the
    time limit for each value.
    """

    graphs: Batch | Shape
    rule: Rule
    least: bool
    seconds: float | None

    def columns(self, names: Sequence[str]) -> Ints:
        """Compute the named columns, as an array indexed by [graph, column, lower or upper]."""
        return np.stack([MEASURES[name](self) for name in names], 1)

    @cached_property
    def chi_d(self) -> Ints:
        """Bounds on each graph's χd, or with `least`, on the least χd of its orientations."""
        return self.least_number() if self.least else self.number(self.rule)

    def order(self) -> Ints:
        return _as_bounds(np.full(len(self._degrees), self.graphs.n))

    def size(self) -> Ints:
        """Return the number of arcs of each graph, or of edges if `rule` ignores directions."""
        if isinstance(self.graphs, Shape):
            return _as_bounds(np.array([len(self.graphs.word)]))
        arcs = self.graphs.has_arc.sum((0, 1))
        return _as_bounds(arcs if self.rule.keeps_directions else self._degrees.sum(1) // 2)

    def degree(self, pick: Callable[..., Ints]) -> Ints:
        """Return each graph's minimum or maximum degree; `pick` is `np.min` or `np.max`."""
        return _as_bounds(pick(self._degrees, 1))

    def number(self, rule: Rule) -> Ints:
        """Return bounds on each graph's chromatic number in the coloring variant `rule`."""

        def alone(graph: Shape, effort: Effort) -> Bounds:
            return Coloring.of(as_shape(graph, rule), effort=effort).solution.bounds

        return self._solved(alone, lambda batch: batch_numbers(batch, rule))

    def least_number(self) -> Ints:
        """Return the bounds on the least χd over all orientations of each graph."""
        return self._solved(lambda graph, effort: least_coloring(graph, effort).solution.bounds)

    def domination(self, rule: Rule) -> Ints:
        """Return a row (lower, upper) for each graph, with the bounds on its domination number.

        That is γ under `UNDIRECTED`, and the total domination number γt under `TOTAL`.
        """
        return self._solved(
            lambda graph, effort: domination_bounds(underlying(graph, rule), effort),
            lambda batch: domination_numbers(batch, rule),
        )

    def critical(self) -> Ints:
        """Return whether each graph is critical, that is, χd drops whichever vertex is deleted.

        The answers are bounds: (1, 1) yes, (0, 0) no, (0, 1) unknown. A graph with one vertex is
        critical, since a graph with no vertices needs no colors.
        """
        bounds = np.ones_like(self.chi_d)
        for vertex in range(self.graphs.n) if self.graphs.n > 1 else ():
            if not (is_open := bounds[:, 1] > 0).any():
                break
            rest = self.graphs.only(is_open) if isinstance(self.graphs, Batch) else self.graphs
            smaller = replace(self, graphs=_without_vertex(rest, vertex, self.rule)).chi_d
            # χd surely drops if the smaller graph's upper bound is below this graph's lower bound,
            # and may drop if its lower bound is below this graph's upper bound.
            bounds[is_open] &= smaller[:, ::-1] < self.chi_d[is_open]
        return bounds

    @cached_property
    def _degrees(self) -> Ints:
        """The degrees in the underlying undirected graphs, indexed by [graph, vertex]."""
        if isinstance(self.graphs, Shape):
            return np.diff(underlying(self.graphs, PROPER).outgoing.starts)[None]
        return np.asarray((self.graphs.has_arc | self.graphs.has_arc.transpose(1, 0, 2)).sum(0).T)

    def _solved(
        self,
        alone: Callable[[Shape, Effort], Bounds],
        together: Callable[[Batch], Ints] = lambda batch: np.zeros(batch.size, np.int64),
    ) -> Ints:
        """Return bounds on a value for each graph, solving the graphs as a batch where possible.

        The batch solver `together` returns 0 for a graph that it cannot solve, which then goes to
        `alone`. A graph that is too large even for `alone` gets the bounds (0, n), with a warning.
        """
        graphs = self.graphs
        bounds = _as_bounds(
            together(graphs) if isinstance(graphs, Batch) else np.zeros(1, np.int64)
        )
        for at in (bounds[:, 0] == 0).nonzero()[0].tolist():
            pulse()
            graph = as_shape(graphs.graph(at), self.rule) if isinstance(graphs, Batch) else graphs
            try:
                bounds[at] = alone(graph, Effort(self.seconds, cores=1))
            except InputError as error:
                warn_of_setback(f"a graph was not searched: {error}")
                bounds[at] = 0, graph.n
        return bounds


def _as_bounds(numbers: Ints) -> Ints:
    """Turn exact values into (lower, upper) rows with equal bounds."""
    return np.column_stack((numbers, numbers)).astype(np.int64)


def _without_vertex(graphs: Batch | Shape, vertex: int, rule: Rule) -> Batch | Shape:
    if isinstance(graphs, Batch):
        return Batch(np.delete(np.delete(graphs.has_arc, vertex, 0), vertex, 1))
    ends = np.array(graphs.arcs, np.int64)
    ends = ends[:, (ends != vertex).all(0)]
    ends -= ends > vertex
    return as_shape(ArcList(range(graphs.n - 1), ends[0], ends[1]), rule)


MEASURES: dict[str, Callable[[Measurer], Ints]] = {
    "order": Measurer.order,
    "size": Measurer.size,
    "chi_d": lambda measurer: measurer.chi_d,
    "chi": partial(Measurer.number, rule=PROPER),
    "gamma": partial(Measurer.domination, rule=UNDIRECTED),
    "gamma_t": partial(Measurer.domination, rule=TOTAL),
    "min_degree": partial(Measurer.degree, pick=np.min),
    "max_degree": partial(Measurer.degree, pick=np.max),
    "critical": Measurer.critical,
    "least": Measurer.least_number,
    **{name: partial(Measurer.number, rule=rule) for name, rule in RULES.items()},
}
ALWAYS_SHOWN = ("order", "size", "chi_d")
"""The columns that every table has."""
TRUE_OR_FALSE = ("critical",)
"""The columns whose values are Boolean."""
