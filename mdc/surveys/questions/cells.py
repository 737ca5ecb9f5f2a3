"""Compute the values of terms for one graph or a batch, measuring only what they need.

Rows whose measurements so far are equal are evaluated together. When a formula needs a further
measurement, it is made in one batch for all the rows that need it, and never a second time.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle, islice
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Floats
from mdc.basics.errors import InputError
from mdc.basics.progress import pulse
from mdc.graphs.batch import Batch
from mdc.graphs.families.expression import Values
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import DIRECTED, EXEMPTED, RULES, UNDIRECTED, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.surveys.batch_solving import TimeLimit
from mdc.surveys.questions.cases import (
    Bounds,
    Known,
    Measurement,
    NotMeasuredError,
    over_all_cases,
)
from mdc.surveys.questions.columns import CHI_D, COLUMNS_BY_NAME, LEAST, Column
from mdc.surveys.questions.measures import Measurer
from mdc.surveys.questions.terms import Term

Cell = Bounds | InputError | None
"""The value of a term in a row, the error that it causes there, or None if it was not computed."""


class Setting(NamedTuple):
    """The options that decide how the graphs of a table are colored."""

    asked: Rule
    """The rule that the user asked for, or `DIRECTED` if none. With `least` it is `PROPER`."""
    rule: Rule
    """The rule of the table's own graphs, which may be one that they brought."""
    least: bool
    seconds: float | None

    def rule_for(self, *, is_directed: bool) -> Rule:
        """Return the rule of `chi_d` for a derived graph: the one that `mdc color` would use."""
        if is_directed:
            return self.asked
        return UNDIRECTED if self.rule.keeps_directions else self.rule


class Cells:
    """The values for one graph or a batch. A *row* is the index of a graph."""

    def __init__(self, graphs: Batch | Shape, parameters: Values, setting: Setting) -> None:
        self._graphs, self._parameters, self._setting = graphs, parameters, setting
        self.count = graphs.size if isinstance(graphs, Batch) else 1
        self._measured: dict[tuple[str, str], list[Cell]] = {}
        """For each column and graph expression, the cell of each row."""
        self.notes: dict[str, None] = {}
        """What the user should know about how derived graphs were colored."""

    def of(self, term: Term, rows: list[int], *, may_measure: bool = True) -> list[Cell]:
        """Return a list with a cell for every row, in which `term` is evaluated for `rows`.

        Without `may_measure`, a cell stays None if it would need a new measurement.
        """
        cells: list[Cell] = [None] * self.count
        groups: list[tuple[Known, list[int]]] = [({}, rows)] if rows else []
        while groups:
            waiting: dict[Measurement, list[tuple[Known, list[int]]]] = {}
            for known, alike in groups:
                pulse()
                try:
                    cell: Cell = over_all_cases(term.bounds, self._parameters, known)
                except NotMeasuredError as need:
                    waiting.setdefault(need.measurement, []).append((known, alike))
                    continue
                except InputError as error:
                    cell = error
                for row in alike:
                    cells[row] = cell
            groups = []
            for measurement, needy in waiting.items():
                wanted = [row for _, alike in needy for row in alike] if may_measure else []
                measured = self._measure(measurement, wanted)
                for known, alike in needy:
                    groups += _split(known, alike, measurement, measured)
        return cells

    def _measure(self, measurement: Measurement, rows: list[int]) -> list[Cell]:
        """Return the cells of a measurement for all rows, after filling in those of `rows`."""
        setting, derived = self._setting, measurement.derived
        is_directed = setting.rule.keeps_directions
        if derived:
            is_directed = derived.gives_digraph(of_digraph=is_directed)
        rule = setting.rule_for(is_directed=is_directed) if derived else setting.rule
        column = COLUMNS_BY_NAME[measurement.column]
        if column is CHI_D:  # It is the same number as one of the other columns.
            column = LEAST if setting.least else COLUMNS_BY_NAME[rule.name]
            if derived and is_directed and not (rule.keeps_directions or setting.least):
                note = f"under the rule {rule}, chi_d(…) ignores directions; directed(…) keeps them"
                self.notes[note] = None
        cells = self._measured.setdefault((column.name, measurement.graph), [None] * self.count)
        if not (rows := sorted(row for row in rows if cells[row] is None)):
            return cells
        chi_d: list[Cell] = []
        if column.deletes:
            chi_d = self._measure(replace(measurement, column=CHI_D.name), rows)
        elif is_directed and not column.is_count:
            # A digraph keeps its arcs, for the columns `size` and `directed`.
            rule = DIRECTED
        for alike, graphs in self._built(measurement, rows):
            found: list[Cell]
            if isinstance(graphs, InputError):
                found = [graphs]
            else:
                if isinstance(graphs, Shape) and graphs.rule is not rule:
                    graphs = as_shape(graphs, rule)
                measurer = Measurer(graphs, rule, setting.least, TimeLimit(setting.seconds))
                if derived and _exempts_a_vertex(column, measurer):
                    self.notes[f"in {derived.text}, {EXEMPTED}"] = None
                own = [[chi_d[row] for row in alike[: measurer.count]]] if column.deletes else []
                try:
                    found = _as_cells(column.compute(measurer, *np.array(own, np.float64)))
                except InputError as error:
                    found = [error]
            for row, cell in zip(alike, cycle(found)):
                cells[row] = cell
        return cells

    def _built(
        self, measurement: Measurement, rows: list[int]
    ) -> Iterator[tuple[list[int], Batch | Shape | InputError]]:
        """Yield groups of rows with their graphs: a batch, or one graph or error for the group."""
        graphs, derived = self._graphs, measurement.derived
        if isinstance(graphs, Batch) and len(rows) < self.count:
            graphs = Batch(graphs.has_arc[:, :, rows])
        if derived is None:
            yield rows, graphs
        elif isinstance(graphs, Batch) and derived.uses_input:
            of_digraph = self._setting.rule.keeps_directions
            yield from _by_order(
                rows, derived.of_batch(graphs, measurement.given, of_digraph=of_digraph)
            )
        else:
            graph = graphs.graph(0) if isinstance(graphs, Batch) else graphs
            try:
                built: Shape | InputError = derived.of_graph(graph, measurement.given)
            except InputError as error:
                built = error
            yield rows, built


def _exempts_a_vertex(column: Column, measurer: Measurer) -> bool:
    """Return whether the column's rule asks every vertex for a neighbor, and a vertex has none."""
    needs_neighbors = column.name in RULES and RULES[column.name].exempts_isolated
    return needs_neighbors and not measurer.degree(np.min).all()


def _by_order(
    rows: list[int], results: Iterator[Batch | Shape | InputError]
) -> Iterator[tuple[list[int], Batch | Shape | InputError]]:
    """Pair each of the graphs in `results` with its row, and merge the batches of equal order."""
    batches: dict[int, tuple[list[int], list[Batch]]] = {}
    unused = iter(rows)
    for result in results:
        if isinstance(result, Batch):
            own_rows, parts = batches.setdefault(result.n, ([], []))
            own_rows += islice(unused, result.size)
            parts.append(result)
        else:
            yield [next(unused)], result
    for own_rows, parts in batches.values():
        yield own_rows, Batch.joined(parts)


def _split(
    known: Known, rows: list[int], measurement: Measurement, cells: list[Cell]
) -> Iterator[tuple[Known, list[int]]]:
    """Divide a group of rows by their cells for a new measurement. Drop the rows that have none."""
    by_cell: dict[Cell, list[int]] = {}
    for row in rows:
        by_cell.setdefault(cells[row], []).append(row)
    return (({**known, measurement: cell}, alike) for cell, alike in by_cell.items() if cell)


def _as_cells(bounds: Floats) -> list[Cell]:
    """Convert an array of bounds to pairs of integers, in which only infinity stays a float."""
    if bounds.dtype == object:
        return list(map(tuple, bounds.tolist()))
    if np.isfinite(bounds).all():
        return list(zip(*bounds.astype(np.int64).T.tolist(), strict=True))
    lower, upper = ([x if math.isinf(x) else int(x) for x in each] for each in bounds.T.tolist())
    return list(zip(lower, upper, strict=True))
