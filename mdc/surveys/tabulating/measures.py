"""The columns of a table, for one graph or for a batch. A cell holds the bounds on its number."""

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
class Measured:
    """Each method gives an array by graph, of the lower and the upper bound."""

    graphs: Batch | Shape
    rule: Rule
    least: bool
    seconds: float | None

    def columns(self, names: Sequence[str]) -> Ints:
        """By graph, column and bound."""
        return np.stack([MEASURES[name](self) for name in names], 1)

    @cached_property
    def chi_d(self) -> Ints:
        return self.least_number() if self.least else self.number(self.rule)

    def order(self) -> Ints:
        return _exactly(np.full(len(self._degrees), self.graphs.n))

    def size(self) -> Ints:
        if isinstance(self.graphs, Shape):
            return _exactly(np.array([len(self.graphs.word)]))
        arcs = self.graphs.has_arc.sum((0, 1))
        return _exactly(arcs if self.rule.keeps_directions else self._degrees.sum(1) // 2)

    def degree(self, pick: Callable[..., Ints]) -> Ints:
        return _exactly(pick(self._degrees, 1))

    def number(self, rule: Rule) -> Ints:
        def alone(graph: Shape, effort: Effort) -> Bounds:
            return Coloring.of(as_shape(graph, rule), effort=effort).solution.bounds

        return self._solved(alone, lambda batch: batch_numbers(batch, rule))

    def least_number(self) -> Ints:
        return self._solved(lambda graph, effort: least_coloring(graph, effort).solution.bounds)

    def domination(self, rule: Rule) -> Ints:
        return self._solved(
            lambda graph, effort: domination_bounds(underlying(graph, rule), effort),
            lambda batch: domination_numbers(batch, rule),
        )

    def critical(self) -> Ints:
        """1 if deleting any one vertex lowers χd. A graph with no vertex needs no color."""
        bounds = np.ones_like(self.chi_d)
        for vertex in range(self.graphs.n) if self.graphs.n > 1 else ():
            if not (is_open := bounds[:, 1] > 0).any():
                break
            rest = self.graphs.only(is_open) if isinstance(self.graphs, Batch) else self.graphs
            smaller = replace(self, graphs=_without(rest, vertex, self.rule)).chi_d
            bounds[is_open] &= smaller[:, ::-1] < self.chi_d[is_open]
        return bounds

    @cached_property
    def _degrees(self) -> Ints:
        """By graph and vertex, without directions."""
        if isinstance(self.graphs, Shape):
            return np.diff(underlying(self.graphs, PROPER).outgoing.starts)[None]
        return np.asarray((self.graphs.has_arc | self.graphs.has_arc.transpose(1, 0, 2)).sum(0).T)

    def _solved(
        self,
        alone: Callable[[Shape, Effort], Bounds],
        together: Callable[[Batch], Ints] = lambda batch: np.zeros(batch.size, np.int64),
    ) -> Ints:
        """`together` gives 0 for the graphs that it leaves."""
        graphs = self.graphs
        bounds = _exactly(together(graphs) if isinstance(graphs, Batch) else np.zeros(1, np.int64))
        for at in (bounds[:, 0] == 0).nonzero()[0].tolist():
            pulse()
            graph = as_shape(graphs.graph(at), self.rule) if isinstance(graphs, Batch) else graphs
            try:
                bounds[at] = alone(graph, Effort(self.seconds, cores=1))
            except InputError as error:
                warn_of_setback(f"a graph was not searched: {error}")
                bounds[at] = 0, graph.n
        return bounds


def _exactly(numbers: Ints) -> Ints:
    return np.column_stack((numbers, numbers)).astype(np.int64)


def _without(graphs: Batch | Shape, vertex: int, rule: Rule) -> Batch | Shape:
    if isinstance(graphs, Batch):
        return Batch(np.delete(np.delete(graphs.has_arc, vertex, 0), vertex, 1))
    ends = np.array(graphs.arcs, np.int64)
    ends = ends[:, (ends != vertex).all(0)]
    ends -= ends > vertex
    return as_shape(ArcList(range(graphs.n - 1), ends[0], ends[1]), rule)


MEASURES: dict[str, Callable[[Measured], Ints]] = {
    "order": Measured.order,
    "size": Measured.size,
    "chi_d": lambda measured: measured.chi_d,
    "chi": partial(Measured.number, rule=PROPER),
    "gamma": partial(Measured.domination, rule=UNDIRECTED),
    "gamma_t": partial(Measured.domination, rule=TOTAL),
    "min_degree": partial(Measured.degree, pick=np.min),
    "max_degree": partial(Measured.degree, pick=np.max),
    "critical": Measured.critical,
    "least": Measured.least_number,
    **{name: partial(Measured.number, rule=rule) for name, rule in RULES.items()},
}
ALWAYS_SHOWN = ("order", "size", "chi_d")
TRUE_OR_FALSE = ("critical",)
