"""The table of a document's graphs with their n, arc count and χd, computed in the background."""

import re
from collections.abc import Iterator
from concurrent.futures import wait
from contextlib import suppress

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.errors import InputError
from mdc.basics.progress import pulse, report
from mdc.basics.ranges import EVERY_VALUE, value_range
from mdc.basics.wording import quoted
from mdc.graphs.batch import Batch
from mdc.graphs.rules import Rule
from mdc.graphs.shapes.shape import Shape
from mdc.readers.graphs_to_solve import graphs_and_batches
from mdc.surveys.family_solving import NO_NUMBER, SolvedGraphs, chromatic_number_of, solve_all
from tui.model.document.document import Snapshot
from tui.model.jobs import Job

COLUMNS = ("graph", "n", "arcs", "χd")
PLACE, ORDER, SIZE, CHI = range(len(COLUMNS))
PENDING, BAD = -1, -2
"""Table entries for a value that is not computed yet, and for a graph that cannot be read."""
_SECONDS_PER_GRAPH = 2
_NAMES = {"n": ORDER, "arcs": SIZE, "edges": SIZE, "m": SIZE} | dict.fromkeys(
    ("chi", "chid", "χ", "χd", "χtd", "χdom", "χdd", ""), CHI
)
_CONDITION = re.compile(r"\s*([a-zχ]*)\s*(<=|>=|==|[<>=]|)\s*([\d.]+)[\s,]*")


class Listing:
    """The data behind the list screen: a row for each graph, with a sort order and a filter.

    A graph is identified by its *place*, which is its index in the document.
    """

    def __init__(self, snapshot: Snapshot) -> None:
        self._from_source = np.full((len(COLUMNS), snapshot.size), PENDING, np.int32)
        self._from_source[PLACE] = np.arange(snapshot.size) + 1
        self._edited: dict[int, tuple[Shape, int]] = {}
        """The (graph, χd) of each edited graph, by index. These override the input's values."""
        self._is_read = snapshot.source is None
        self.rule = (snapshot.source.first if snapshot.source else snapshot.page(0)).graph.rule
        """The kind of coloring of the first graph as it was read, used for the column titles."""
        self.link_noun = "arcs" if self.rule.keeps_directions else "edges"
        self._other_rules: dict[int, Rule] = {}
        """The kind of coloring of each input graph, by index, where it differs from `rule`."""
        self._job: Job[None] | None = None
        self.sorted_by, self.is_descending, self.filter = PLACE, False, ""
        self._conditions: list[tuple[int, range]] = []

    def start(self, snapshot: Snapshot) -> Job[None]:
        """Start and return a background job that computes the values that are still missing."""
        graphs = {
            place: snapshot.pages[place].graph
            for place in (snapshot.changed if snapshot.source else [0])
        }
        self._edited = {
            place: known
            if (known := self._edited.get(place)) and known[0] is graph
            else (graph, PENDING)
            for place, graph in graphs.items()
        }
        self._job = Job("Solving", lambda: self._fill(snapshot))
        return self._job

    def rule_at(self, place: int) -> Rule:
        """Return the kind of coloring, such as total, of the graph with index `place`."""
        if edited := self._edited.get(place):
            return edited[0].rule
        return self._other_rules.get(place, self.rule)

    def stop(self) -> None:
        if self._job:
            self._job.cancelled = True

    @property
    def is_busy(self) -> bool:
        """Whether the background job is running. If it has failed, this raises its exception."""
        if self._job and self._job.future.done():
            job, self._job = self._job, None
            if not job.cancelled:
                job.future.result()
        return self._job is not None

    def set_filter(self, text: str) -> None:
        """Set the filter from text such as "n=7 chi>3". Raises `InputError` if it is malformed."""
        conditions, rest = [], text.lower().replace("chi_d", "chi").replace("chi_td", "chi").strip()
        while rest:
            if not (found := _CONDITION.match(rest)) or found[1] not in _NAMES:
                raise InputError(f"expected a condition such as n=7 or chi>3, not {quoted(rest)}")
            values, end = value_range(found[3], "a condition"), EVERY_VALUE.stop
            by_sign = {
                "<": range(values.start),
                "<=": range(values.stop),
                ">": range(values.stop, end),
                ">=": range(values.start, end),
            }
            conditions.append((_NAMES[found[1]], by_sign.get(found[2], values)))
            rest = rest[found.end() :]
        self._conditions, self.filter = conditions, text.strip()

    def table(self) -> tuple[Ints, int]:
        """Return the filtered and sorted table, and the number of graphs not yet solved.

        The table is indexed as `table[column, row]`.
        """
        table = self._from_source.copy()
        for place, (graph, number) in list(self._edited.items()):
            table[ORDER:, place] = graph.n, len(graph.word), number
        pending = int(np.count_nonzero(table[CHI] == PENDING))
        for column, values in self._conditions:
            table = table[
                :,
                _is_known(table, column)
                & (table[column] >= values.start)
                & (table[column] <= values.stop - 1),
            ]
        if self.sorted_by or self.is_descending:
            keys = table[self.sorted_by] * (-1 if self.is_descending else 1)
            table = table[:, np.lexsort((keys, ~_is_known(table, self.sorted_by)))]
        return table, pending

    def passing(self, snapshot: Snapshot) -> list[int]:
        """Solve every graph, and return the sorted indices of those that pass the filter."""
        job = self.start(snapshot)
        try:
            while not wait([job.future], 0.05).done:
                report("Solving", 1 - self.table()[1] / snapshot.size)
        finally:
            self.stop()
        job.future.result()
        return sorted((self.table()[0][PLACE] - 1).tolist())

    def _fill(self, snapshot: Snapshot) -> None:
        """Solve the edited graphs and then the input's, storing each result as it arrives."""
        edited = self._edited
        for place, (graph, number) in list(edited.items()):
            if number == PENDING:
                edited[place] = graph, chromatic_number_of(graph, _SECONDS_PER_GRAPH)
        if snapshot.source and not self._is_read:
            records, table = snapshot.source.records, self._from_source
            places = np.full(len(records), -1)
            places[np.asarray(snapshot.source.indices)] = np.arange(snapshot.size)

            def take(solved: SolvedGraphs) -> None:
                table[ORDER:, places[solved.places]] = solved.orders, solved.sizes, solved.numbers

            def unsolved() -> Iterator[tuple[int, Shape | Batch]]:
                with suppress(InputError):
                    for index, member in graphs_and_batches(
                        records.results(), records.hints, lambda *bad: None
                    ):
                        pulse()
                        here = places[
                            index : index + (member.size if isinstance(member, Batch) else 1)
                        ]
                        if len(here) and here.min() >= 0 and (table[CHI, here] == PENDING).any():
                            if isinstance(member, Shape) and member.rule != self.rule:
                                self._other_rules[int(here[0])] = member.rule
                            yield index, member

            solve_all(unsolved(), take, records.hints.rule, _SECONDS_PER_GRAPH)
            table[CHI, table[CHI] == PENDING], self._is_read = BAD, True


def _is_known(table: Ints, column: int) -> Bools:
    """Return a mask of the rows that have a value in `column`, which excludes graphs that are not
    solved yet, are unreadable, or have no proved χd.
    """
    is_known: Bools = table[column] > (NO_NUMBER if column == CHI else PENDING)
    return is_known
