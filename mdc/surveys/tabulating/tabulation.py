"""Compute a table's rows on all cores, and deliver them in input order as they finish."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.progress import pulse
from mdc.basics.wording import counted
from mdc.basics.workers.pool import Pool
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.digraph6 import nauty_text, write_batch, write_digraph6, write_graph6
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.batch.batch_numbers import MAX_PARTITION_ORDER
from mdc.surveys.family_census import MAX_EXAMPLE_ORDER
from mdc.surveys.family_solving import graphs_per_task
from mdc.surveys.tabulating.measures import Bounds, Measurer
from mdc.surveys.tabulating.recurrence import Fit, NoFit, simplest_fit
from mdc.surveys.tabulating.table_plan import RowSource, TablePlan, format_parameters

_MAX_PENDING_TASKS = 64
"""The most tasks that may be submitted but not yet delivered. Rows are delivered in order, so one
slow task holds up all later ones.
"""
_LIGHT_BATCH_ORDER, _LIGHT_GRAPH_ORDER = 7, 14
"""The most vertices for which a batch, or a single graph, is solved without a worker process."""


class TableRow(NamedTuple):
    """One row: the parameter values, the graph's name or encoding, and each column's bounds."""

    parameters: dict[str, int]
    graph: str
    cells: dict[str, Bounds]

    @property
    def is_proved(self) -> bool:
        return all(lower == upper for lower, upper in self.cells.values())


class RowListener(NamedTuple):
    """The callbacks through which a `Tabulation` delivers its results."""

    on_rows: Callable[[list[TableRow]], None]
    """Called with each group of rows to show, in order."""
    on_undecided: Callable[[TableRow, str], None]
    """Called with a row and a message if the row is left out because its bounds are too wide to
    decide a `where` or `check` condition.
    """
    on_error: Callable[[InputError], None]
    """Called with the error for a graph or row that is left out as invalid."""


def _measure(number: int, measurer: Measurer, columns: list[str]) -> tuple[int, Ints]:
    """Return (`number`, the computed `columns`). `number` only identifies the task."""
    return number, measurer.columns(columns)


class Tabulation:
    """One run of computing a table, with counts of its rows.

    `total` counts all computed rows, and `unproved` the shown rows that have an unproved cell. With
    conditions, `checked` counts the rows that meet `where` and for which `check` is decided,
    `failed` those that fail `check`, and `undecided` those left out because only bounds are known.
    """

    def __init__(self, plan: TablePlan, listener: RowListener, encoding: str = "") -> None:
        """Prepare a run. `encoding`, if "graph6" or "digraph6", is used for the column `graph`."""
        self._plan, self._listener, self._encoding = plan, listener, encoding
        self.total = self.checked = self.failed = self.undecided = self.unproved = 0
        self._bounds: dict[int, Bounds] = {}
        """The bounds on χd for each value of the parameter, kept for fitting a recurrence."""
        self._sent: dict[int, list[RowSource]] = {}
        """The graphs of each submitted task whose rows are not yet delivered, by task number."""
        self._done: dict[int, Ints] = {}
        """The results of finished tasks that are waiting for an earlier task, by task number."""
        self._gathered: list[RowSource] = []
        """Consecutive single graphs of one order, collected to be submitted as one batch."""
        self._task_count, self._is_reading = 0, False

    @property
    def fit(self) -> Fit | NoFit:
        return simplest_fit(self._bounds)

    @property
    def empty_check_warning(self) -> str:
        """A warning if a `check` condition was given but decided for no row, and otherwise "".

        Without the warning, the lack of failures would look like success.
        """
        if not self._plan.check or self.checked:
            return ""
        why = "the table is empty"
        if self.undecided:
            why = f"{counted(self.undecided, 'row is', 'rows are')} undecided"
        elif self.total:
            why = f"{counted(self.total, 'row was', 'rows were')} left out"
        return f"no rows were checked, so the check shows nothing: {why}"

    def run(self, members: Iterable[RowSource], jobs: int | None) -> None:
        """Compute the rows of `members` on up to `jobs` workers, and pass them to the listener.

        On Ctrl+C, the finished rows are delivered before the exception propagates.
        """
        self._pool: Pool[tuple[int, Ints]] = Pool(jobs, self._on_result, pulse)
        try:
            with self._pool:
                try:
                    for member in self._reading(members):
                        self._add(member)
                except InputError:  # Deliver the rows read before the input failed.
                    self._is_reading = True
                    self.catch_up()
                    raise
                self._send_gathered()
        except KeyboardInterrupt:
            for number in sorted(self._done):
                self._deliver(self._sent.pop(number), self._done.pop(number))
            raise

    def catch_up(self) -> None:
        """Finish and deliver the rows of all graphs read so far. Call this when the input stalls.

        It does nothing unless `run` is waiting for its next graph.
        """
        if self._is_reading:
            self._is_reading = False
            self._send_gathered()
            self._pool.finish()
            self._is_reading = True

    def _reading(self, members: Iterable[RowSource]) -> Iterator[RowSource]:
        """Yield `members`, with `_is_reading` true only while the next one is being fetched."""
        self._is_reading = True
        for member in members:
            self._is_reading = False
            yield member
            self._is_reading = True
        self._is_reading = False

    def _add(self, member: RowSource) -> None:
        """Submit the graphs of `member`, though a small single graph may wait to join a batch."""
        graphs, plan = member.graphs, self._plan
        rule = graphs.rule if isinstance(graphs, Shape) else plan.rule
        if not (self._task_count or self._gathered):
            plan.settle_rule(rule)
        if rule != plan.rule:
            cause = f"a graph under the rule {rule} is left out of a table under {plan.rule}"
            self._listener.on_error(InputError(f"{cause}: give one rule for all"))
            return
        per_task = 2048 if graphs.n <= MAX_PARTITION_ORDER else graphs_per_task(graphs.n)
        if plan.least or "least" in plan.columns:
            per_task = min(per_task, 16)
        if self._gathered and (isinstance(graphs, Batch) or graphs.n != self._gathered[0].graphs.n):
            self._send_gathered()
        if isinstance(graphs, Batch):
            for start in range(0, graphs.size, per_task):
                piece = Batch(graphs.has_arc[:, :, start : start + per_task])
                self._send([RowSource(piece)], piece)
            return
        self._gathered.append(member)
        if member.name or len(self._gathered) == per_task or graphs.n > MAX_BATCH_ORDER:
            self._send_gathered()

    def _send_gathered(self) -> None:
        members, self._gathered = self._gathered, []
        if shapes := [each.graphs for each in members if isinstance(each.graphs, Shape)]:
            self._send(members, Batch.of(shapes) if shapes[1:] else shapes[0].without_names())

    def _send(self, members: list[RowSource], graphs: Batch | Shape) -> None:
        """Submit a task for `graphs`, then wait while too many tasks are pending."""
        plan, self._task_count = self._plan, self._task_count + 1
        self._sent[self._task_count] = members
        measurer = Measurer(graphs, plan.rule, plan.least, plan.seconds)
        is_light = graphs.n <= (
            _LIGHT_BATCH_ORDER if isinstance(graphs, Batch) else _LIGHT_GRAPH_ORDER
        )
        is_light &= not (plan.least and isinstance(graphs, Batch))
        self._pool.submit(
            partial(_measure, self._task_count, measurer, plan.columns), is_light=is_light
        )
        while len(self._sent) > _MAX_PENDING_TASKS:
            self._pool.advance()

    def _on_result(self, result: tuple[int, Ints]) -> None:
        """Store a task's result, and deliver all rows that no longer wait for an earlier task."""
        self._done[result[0]] = result[1]
        while (first := next(iter(self._sent), 0)) in self._done:
            self._deliver(self._sent.pop(first), self._done.pop(first))

    def _deliver(self, members: list[RowSource], bounds: Ints) -> None:
        """Build the rows of a finished task, and pass those to be shown to the listener."""
        heads = ((each.parameters, name) for each in members for name in self._names(each))
        rows = (
            TableRow(*head, dict(zip(self._plan.columns, map(tuple, cells), strict=True)))
            for head, cells in zip(heads, bounds.tolist(), strict=True)
        )
        self.total += len(bounds)
        self._listener.on_rows(list(filter(self._is_shown, rows)))

    def _names(self, member: RowSource) -> list[str]:
        """Return the text of the column `graph` for each graph of `member`."""
        graphs, encoding = member.graphs, self._encoding
        is_directed = encoding == "digraph6" if encoding else self._plan.rule.keeps_directions
        if isinstance(graphs, Batch):
            has_arc = graphs.has_arc
            if not self._plan.rule.keeps_directions:
                has_arc = has_arc | has_arc.transpose(1, 0, 2)
            return write_batch(Batch(has_arc), is_directed=is_directed).split()
        if encoding:
            return ["".join((write_digraph6 if is_directed else write_graph6)(graphs)).rstrip()]
        is_small = graphs.n <= MAX_EXAMPLE_ORDER
        return [member.name or (nauty_text(graphs) if is_small else f"graph {self.total + 1}")]

    def _is_shown(self, row: TableRow) -> bool:
        """Return whether to show `row`. Also update the counts, and keep χd for the recurrence."""
        plan, is_shown = self._plan, True
        if plan.is_filtered:
            cells = row.cells | {name: (value, value) for name, value in row.parameters.items()}
            try:
                is_shown = self._passes(row, cells)
            except InputError as error:
                self._listener.on_error(
                    error.within(format_parameters(row.parameters) or row.graph)
                )
                return False
        if plan.seeks_fit:
            self._bounds[next(iter(row.parameters.values()))] = row.cells["chi_d"]
        self.unproved += is_shown and not row.is_proved
        return is_shown

    def _passes(self, row: TableRow, cells: dict[str, Bounds]) -> bool:
        """Return whether to show `row`: it must meet `where` and violate `check`, if given.

        Update the counts. If the row's bounds are too wide to tell, report it and return False.
        """
        where, check = self._plan.where, self._plan.check
        is_kept = where.holds(cells) if where else True
        holds = check.holds(cells) if check and is_kept is not False else False
        if is_kept is False or holds:
            self.checked += bool(is_kept)
            return False
        if is_kept is None or holds is None:
            self.undecided += 1
            unproved = (f"{a} ≤ {name} ≤ {b}" for name, (a, b) in row.cells.items() if a < b)
            self._listener.on_undecided(row, f"{row.graph} is undecided: {', '.join(unproved)}")
            return False
        self.checked += 1
        self.failed += check is not None
        return True
