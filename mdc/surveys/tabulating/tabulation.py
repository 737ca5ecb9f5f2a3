"""Fill a table on all cores, and hand over its rows in order, as they come."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.progress import pulse
from mdc.basics.wording import counted
from mdc.basics.workers.pool import Pool
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.digraph6 import encoded, write_batch, write_digraph6, write_graph6
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.batch.batch_numbers import MAX_WALKED
from mdc.surveys.family_census import MAX_EXAMPLE
from mdc.surveys.family_solving import share_of
from mdc.surveys.tabulating.measures import Bounds, Measured
from mdc.surveys.tabulating.recurrence import Fit, NoFit, simplest_fit
from mdc.surveys.tabulating.table_plan import Member, TablePlan, spelled_values

_AHEAD = 64
"""So many tasks may be done or under way behind a slow one."""
_LIGHT_BATCH, _LIGHT_GRAPH = 7, 14
"""Vertices."""


class TableRow(NamedTuple):
    parameters: dict[str, int]
    graph: str
    cells: dict[str, Bounds]

    @property
    def is_proved(self) -> bool:
        return all(lower == upper for lower, upper in self.cells.values())


class RowListener(NamedTuple):
    take: Callable[[list[TableRow]], None]
    """The rows that are shown."""
    doubt: Callable[[TableRow, str], None]
    """A row that is left out since its bounds leave a condition open, and a message."""
    refuse: Callable[[InputError], None]


def _measure(number: int, measured: Measured, columns: list[str]) -> tuple[int, Ints]:
    return number, measured.columns(columns)


class Tabulation:
    def __init__(self, plan: TablePlan, listener: RowListener, encoding: str = "") -> None:
        """`encoding` may be "graph6" or "digraph6", for the column `graph`."""
        self._plan, self._listener, self._encoding = plan, listener, encoding
        self.total = self.checked = self.broken = self.undecided = self.unproved = 0
        self._bounds: dict[int, Bounds] = {}
        self._sent: dict[int, list[Member]] = {}
        self._done: dict[int, Ints] = {}
        self._gathered: list[Member] = []
        self._count, self._is_reading = 0, False

    @property
    def fit(self) -> Fit | NoFit:
        return simplest_fit(self._bounds)

    @property
    def empty_check(self) -> str:
        """A message if a check met no rows, since silence would pass for success. Else empty."""
        if not self._plan.check or self.checked:
            return ""
        why = "the table is empty"
        if self.undecided:
            why = f"{counted(self.undecided, 'row is', 'rows are')} undecided"
        elif self.total:
            why = f"{counted(self.total, 'row was', 'rows were')} left out"
        return f"the check met no rows, so it shows nothing: {why}"

    def run(self, members: Iterable[Member], jobs: int | None) -> None:
        """At Ctrl+C, the rows that are done are still handed over."""
        self._pool: Pool[tuple[int, Ints]] = Pool(jobs, self._arrived, pulse)
        try:
            with self._pool:
                try:
                    for member in self._reading(members):
                        self._add(member)
                except InputError:  # The rows before a fault of the whole input still count.
                    self._is_reading = True
                    self.catch_up()
                    raise
                self._send_gathered()
        except KeyboardInterrupt:
            for number in sorted(self._done):
                self._hand_over(self._sent.pop(number), self._done.pop(number))
            raise

    def catch_up(self) -> None:
        """For when the input pauses."""
        if self._is_reading:
            self._is_reading = False
            self._send_gathered()
            self._pool.finish()
            self._is_reading = True

    def _reading(self, members: Iterable[Member]) -> Iterator[Member]:
        self._is_reading = True
        for member in members:
            self._is_reading = False
            yield member
            self._is_reading = True
        self._is_reading = False

    def _add(self, member: Member) -> None:
        graphs, plan = member.graphs, self._plan
        rule = graphs.rule if isinstance(graphs, Shape) else plan.rule
        if not (self._count or self._gathered):
            plan.settle_rule(rule)
        if rule != plan.rule:
            cause = f"a graph under the rule {rule} is left out of a table under {plan.rule}"
            self._listener.refuse(InputError(f"{cause}: give one rule for all"))
            return
        share = 2048 if graphs.n <= MAX_WALKED else share_of(graphs.n)
        if plan.least or "least" in plan.columns:
            share = min(share, 16)
        if self._gathered and (isinstance(graphs, Batch) or graphs.n != self._gathered[0].graphs.n):
            self._send_gathered()
        if isinstance(graphs, Batch):
            for start in range(0, graphs.size, share):
                piece = Batch(graphs.has_arc[:, :, start : start + share])
                self._send([Member(piece)], piece)
            return
        self._gathered.append(member)
        if member.name or len(self._gathered) == share or graphs.n > MAX_BATCH_ORDER:
            self._send_gathered()

    def _send_gathered(self) -> None:
        members, self._gathered = self._gathered, []
        if shapes := [each.graphs for each in members if isinstance(each.graphs, Shape)]:
            self._send(members, Batch.of(shapes) if shapes[1:] else shapes[0].without_names())

    def _send(self, members: list[Member], graphs: Batch | Shape) -> None:
        plan, self._count = self._plan, self._count + 1
        self._sent[self._count] = members
        measured = Measured(graphs, plan.rule, plan.least, plan.seconds)
        is_light = graphs.n <= (_LIGHT_BATCH if isinstance(graphs, Batch) else _LIGHT_GRAPH)
        is_light &= not (plan.least and isinstance(graphs, Batch))
        self._pool.submit(partial(_measure, self._count, measured, plan.columns), is_light=is_light)
        while len(self._sent) > _AHEAD:
            self._pool.advance()

    def _arrived(self, result: tuple[int, Ints]) -> None:
        self._done[result[0]] = result[1]
        while (first := next(iter(self._sent), 0)) in self._done:
            self._hand_over(self._sent.pop(first), self._done.pop(first))

    def _hand_over(self, members: list[Member], bounds: Ints) -> None:
        heads = ((each.parameters, name) for each in members for name in self._names(each))
        rows = (
            TableRow(*head, dict(zip(self._plan.columns, map(tuple, cells), strict=True)))
            for head, cells in zip(heads, bounds.tolist(), strict=True)
        )
        self.total += len(bounds)
        self._listener.take(list(filter(self._is_shown, rows)))

    def _names(self, member: Member) -> list[str]:
        graphs, encoding = member.graphs, self._encoding
        is_directed = encoding == "digraph6" if encoding else self._plan.rule.keeps_directions
        if isinstance(graphs, Batch):
            has_arc = graphs.has_arc
            if not self._plan.rule.keeps_directions:
                has_arc = has_arc | has_arc.transpose(1, 0, 2)
            return write_batch(Batch(has_arc), is_directed=is_directed).split()
        if encoding:
            return ["".join((write_digraph6 if is_directed else write_graph6)(graphs)).rstrip()]
        is_small = graphs.n <= MAX_EXAMPLE
        return [member.name or (encoded(graphs) if is_small else f"graph {self.total + 1}")]

    def _is_shown(self, row: TableRow) -> bool:
        plan, is_shown = self._plan, True
        if plan.is_filtered:
            cells = row.cells | {name: (value, value) for name, value in row.parameters.items()}
            try:
                is_shown = self._passes(row, cells)
            except InputError as error:
                self._listener.refuse(error.within(spelled_values(row.parameters) or row.graph))
                return False
        if plan.seeks_fit:
            self._bounds[next(iter(row.parameters.values()))] = row.cells["chi_d"]
        self.unproved += is_shown and not row.is_proved
        return is_shown

    def _passes(self, row: TableRow, cells: dict[str, Bounds]) -> bool:
        where, check = self._plan.where, self._plan.check
        is_kept = where.holds(cells) if where else True
        holds = check.holds(cells) if check and is_kept is not False else False
        if is_kept is False or holds:
            self.checked += bool(is_kept)
            return False
        if is_kept is None or holds is None:
            self.undecided += 1
            unproved = (f"{a} ≤ {name} ≤ {b}" for name, (a, b) in row.cells.items() if a < b)
            self._listener.doubt(row, f"{row.graph} is undecided: {', '.join(unproved)}")
            return False
        self.checked += 1
        self.broken += check is not None
        return True
