"""`mdc census --list K`, which writes the orientations with χd = K as they are found."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.wording import listed
from mdc.cli_support.console import Console
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.digraph6 import numbers_from_names, write_batch, write_digraph6
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath, Row
from mdc.graphs.shapes.shape import RIGHT, Shape, letter_codes, word_of
from mdc.surveys.orientations import OrientationCounter, Orientations, as_batch, directions_of
from mdc.surveys.path_cycle_census import check_order
from mdc.surveys.row_words import RowWords


class BarLister(NamedTuple):
    """Writes the orientations whose χd is `value`, or says that there are none."""

    console: Console
    value: int

    def row_of_order(self, n: int, *, cycle: bool, as_digraph6: bool) -> None:
        """Write the orientations of the path or cycle on `n` vertices."""
        check_order(n, cycle=cycle)
        graph = OrientedCycle(">" * n) if cycle else OrientedPath(">" * (n - 1))
        self.row(graph, as_digraph6=as_digraph6)

    def row(self, graph: Row, *, as_digraph6: bool) -> None:
        """Write the orientations of a path or cycle, as words or in digraph6."""
        check_order(graph.n, cycle=graph.is_closed)
        words = RowWords(graph.n, self.value, cycle=graph.is_closed)
        if self.value not in words.possible_values:
            self._say_none(f"the {graph.kind} with n = {graph.n:,}", words.possible_values)
        for count, lines in enumerate(words.lines()):
            pieces = _digraph6_lines(graph, _directions(graph, lines)) if as_digraph6 else [lines]
            self.console.write(pieces, prose=False)
            if not count:
                self.console.pause()

    def solved(
        self, plan: OrientationCounter, seconds: float | None, jobs: int | None
    ) -> Orientations:
        """Solve all orientations, write the wanted ones in digraph6, and return the census."""

        def write(start: int, numbers: Ints) -> None:
            if len(indices := start + np.flatnonzero(numbers == self.value)):
                directions = directions_of(len(plan.graph.word), indices)
                self.console.write(_digraph6_lines(plan.graph, directions), prose=False)
                self.console.pause()

        census = plan.count(seconds, jobs, write)
        if census.is_complete and self.value not in census.counts:
            self._say_none("this graph", list(census.counts))
        return census

    def _say_none(self, graph: str, values: Sequence[int]) -> None:
        if len(values) > 2 and values[-1] - values[0] + 1 == len(values):
            others = f"the values are {values[0]} to {values[-1]}"
        else:
            others = "the values are" if len(values) > 1 else "the only value is"
            others += f" {listed(list(map(str, values)))}"
        self.console.say(f"no orientation of {graph} has χd = {self.value}; {others}")


def _directions(graph: Row, lines: str) -> Bools:
    """Convert lines of words to an array [edge, orientation] that is true for each `>`."""
    forward: Bools = letter_codes(lines).reshape(-1, len(graph.word) + 1)[:, :-1].T == RIGHT
    return forward


def _digraph6_lines(graph: Shape, directions: Bools) -> Iterator[str]:
    """Yield the orientations in digraph6, with the vertex numbers of the census's examples."""
    if graph.n > MAX_BATCH_ORDER:
        for forward in directions.T:
            yield "".join(write_digraph6(replace(graph, word=word_of(forward))))
        return
    has_arc = as_batch(graph, directions).has_arc
    if (numbers := numbers_from_names(graph)) is not None:
        has_arc = has_arc[numbers.argsort()][:, numbers.argsort()]
    yield write_batch(Batch(has_arc), is_directed=True)
