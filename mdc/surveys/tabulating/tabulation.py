"""Compute a table's rows on all cores, and deliver them in input order as they finish."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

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
from mdc.surveys.questions.answers import Answers, answer
from mdc.surveys.questions.cases import UNKNOWN, Bounds
from mdc.surveys.questions.columns import LEAST
from mdc.surveys.tabulating.parameters import format_parameters
from mdc.surveys.tabulating.summaries import Groups, Series, SeriesCollector
from mdc.surveys.tabulating.table_plan import RowSource, TablePlan, TableRow

_MAX_PENDING_TASKS = 64
"""The most tasks that may be submitted but not yet delivered. Rows are delivered in order, so one
slow task holds up all later ones.
"""
_LIGHT_BATCH_ORDER, _LIGHT_GRAPH_ORDER = 7, 14
"""The most vertices for which a batch, or a single graph, is solved without a worker process."""
_LONGEST_LABEL = 60
_DERIVED_PER_TASK, _LEAST_PER_TASK = 1024, 16
"""The most graphs in a task that builds further graphs, and in one that seeks orientations."""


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
    on_note: Callable[[str], None]
    """Called with each note on how derived graphs were colored. A note may come repeatedly."""


def _numbered(number: int, task: Callable[[], Answers]) -> tuple[int, Answers]:
    """Run a task, and return its result with the `number` that identifies it."""
    return number, task()


class Tabulation:
    """One run of computing a table, with counts of its rows.

    `total` counts all computed rows, `refused` those left out for an error, and `unproved` the
    shown rows that have an unproved cell. With conditions, `checked` counts the rows that meet
    `where` and for which `check` is decided, `failed` those that fail `check`, and `undecided`
    those left out because only bounds are known.
    """

    def __init__(self, plan: TablePlan, listener: RowListener, encoding: str = "") -> None:
        """Prepare a run. `encoding`, if "graph6" or "digraph6", is used for the column `graph`."""
        self._plan, self._listener, self._encoding = plan, listener, encoding
        self.total = self.refused = self.checked = self.failed = self.undecided = self.unproved = 0
        self._series, self._groups = SeriesCollector(plan), Groups()
        terms = list(plan.questions.column_terms())
        self.builds_graphs = any(each.derived for each in terms)
        self._solves_others = self.builds_graphs or any(each.column.deletes for each in terms)
        self._orients = plan.setting.least or any(each.column is LEAST for each in terms)
        self._sent: dict[int, list[RowSource]] = {}
        """The graphs of each submitted task whose rows are not yet delivered, by task number."""
        self._done: dict[int, Answers] = {}
        """The results of finished tasks that are waiting for an earlier task, by task number."""
        self._gathered: list[RowSource] = []
        """Consecutive single graphs of one order, collected to be submitted as one batch."""
        self._task_count, self._is_reading = 0, False

    def series(self) -> list[Series]:
        """Fit a recurrence to each column that gets one, over the rows so far."""
        return self._series.series()

    @property
    def empty_check_warning(self) -> str:
        """A warning if a `check` condition was given but decided for no row, and otherwise "".

        Without the warning, the lack of failures would look like success.
        """
        if not self._plan.questions.check or self.checked:
            return ""
        why = "the table is empty"
        if self.undecided:
            why = f"{counted(self.undecided, 'row is', 'rows are')} undecided"
        elif self.total:
            why = f"{counted(self.total, 'row was', 'rows were')} left out"
        return f"no rows were checked, so the check shows nothing: {why}"

    def run(self, members: Iterable[RowSource], jobs: int | None) -> None:
        """Compute the rows of `members` on up to `jobs` workers, and pass them to the listener.

        On Ctrl+C, the finished rows are delivered before the exception propagates. A table of
        counts has its rows only at the end.
        """
        self._pool: Pool[tuple[int, Answers]] = Pool(jobs, self._on_result, pulse)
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
        finally:
            if rows := self._groups.rows():
                self._listener.on_rows(rows)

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
        rule = graphs.rule if isinstance(graphs, Shape) else plan.setting.rule
        if not (self._task_count or self._gathered):
            plan.settle_rule(rule)
        if rule != (settled := plan.setting.rule):
            cause = f"a graph under the rule {rule} is left out of a table under {settled}"
            self._listener.on_error(InputError(f"{cause}: give one rule for all"))
            return
        per_task = 2048 if graphs.n <= MAX_PARTITION_ORDER else graphs_per_task(graphs.n)
        if self._orients or self._solves_others:
            per_task = min(per_task, _LEAST_PER_TASK if self._orients else _DERIVED_PER_TASK)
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
        is_batch = isinstance(graphs, Batch)
        is_light = graphs.n <= (_LIGHT_BATCH_ORDER if is_batch else _LIGHT_GRAPH_ORDER)
        is_light &= not (self._solves_others or (self._orients and is_batch))
        task = partial(answer, plan.questions, graphs, members[0].parameters, plan.setting)
        self._pool.submit(partial(_numbered, self._task_count, task), is_light=is_light)
        while len(self._sent) > _MAX_PENDING_TASKS:
            self._pool.advance()

    def _on_result(self, result: tuple[int, Answers]) -> None:
        """Store a task's result, and deliver all rows that no longer wait for an earlier task."""
        self._done[result[0]] = result[1]
        while (first := next(iter(self._sent), 0)) in self._done:
            self._deliver(self._sent.pop(first), self._done.pop(first))

    def _deliver(self, members: list[RowSource], answers: Answers) -> None:
        """Build the rows of a finished task, update the counts, and tell the listener."""
        names, parameters = self._names(members), members[0].parameters
        columns, questions = list(self._plan.questions.columns), self._plan.questions

        def label(at: int) -> str:
            return _shortened(members[at].label) if at < len(members) else ""

        def row(at: int, cells: tuple[Bounds | None, ...]) -> TableRow:
            pairs = zip(columns, cells, strict=True)
            known = {name: cell for name, cell in pairs if cell}
            return TableRow(parameters, names(at), known, label(at))

        for note in answers.notes:
            self._listener.on_note(note)
        for at, error in sorted(answers.errors.items()):
            self._listener.on_error(
                error.within(format_parameters(parameters) or label(at) or names(at))
            )
        for at, cells in answers.undecided.items():
            doubts = ", ".join(_doubt(*each) for each in answers.doubts[at].items())
            self._listener.on_undecided(
                row(at, cells), f"{label(at) or names(at)} is undecided: {doubts}"
            )
        rows = [row(*each) for each in answers.shown.items()]
        self.total += answers.size
        self.refused += len(answers.errors)
        self.undecided += len(answers.undecided)
        self.checked += answers.passed + len(rows)
        self.failed += len(rows) if questions.check else 0
        self.unproved += sum(not each.is_proved for each in rows)
        self._series.add(rows)
        self._groups.add(rows if questions.counts else ())
        self._listener.on_rows([] if questions.counts else rows)

    def _names(self, members: list[RowSource]) -> Callable[[int], str]:
        """Return a function that gives the text of the column `graph` for each graph of a task."""
        encoding, keeps_directions = self._encoding, self._plan.setting.rule.keeps_directions
        is_directed = encoding == "digraph6" if encoding else keeps_directions
        if isinstance(batch := members[0].graphs, Batch):
            batch = batch if keeps_directions else batch.undirected()
            return write_batch(batch, is_directed=is_directed).split().__getitem__

        def name(at: int) -> str:
            graph = members[at].graphs
            assert isinstance(graph, Shape)
            if encoding:
                return "".join((write_digraph6 if is_directed else write_graph6)(graph)).rstrip()
            if members[at].name or graph.n > MAX_EXAMPLE_ORDER:
                return members[at].name or f"graph {self.total + at + 1}"
            return nauty_text(graph)

        return name


def _shortened(label: str) -> str:
    label = label.strip()
    return label if len(label) <= _LONGEST_LABEL else f"{label[:_LONGEST_LABEL]}..."


def _doubt(name: str, bounds: Bounds) -> str:
    return f"{name} is unknown" if bounds == UNKNOWN else f"{bounds[0]} ≤ {name} ≤ {bounds[1]}"
