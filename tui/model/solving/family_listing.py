"""The list of a family's members and its theorem, both computed in worker processes.

A member's *index* is its position among the members, from 0. The list starts with a few members,
and *loads* more as the user goes down. A loaded member has a row, which is solved when it is near
the cursor.
"""

from bisect import bisect_left
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.colorings.coloring import Coloring
from mdc.graphs.families.family import Family
from mdc.graphs.families.slab_expression import SlabExpression
from mdc.surveys.batch_solving import NO_NUMBER
from mdc.surveys.questions.cells import Setting
from mdc.surveys.questions.columns import CHI_D
from mdc.surveys.tabulating.recurrence import Fit
from mdc.surveys.tabulating.summaries import Series
from mdc.theorems.colorings import FamilyColorings
from mdc.theorems.proving import ProvedFamily
from mdc.theorems.statement import simplest_statement
from mdc.writers.tabular.fit_wording import fit_sentence
from mdc.writers.theorem.theorem import Theorem
from tui.model.jobs import Job, in_worker
from tui.model.session import Session
from tui.model.solving import members
from tui.model.solving.filtering import CHI, NUMBER, ORDER, Outcome
from tui.model.solving.listing import BAD, SECONDS_PER_GRAPH, Listing
from tui.model.solving.members import SolvedMember

MAX_MEMBERS = 10_000
BATCH = 30
"""How many members are loaded at first. They are always solved, so that there can be a fit."""


def listing_of(session: Session) -> "FamilyListing":
    """Return the list of the session's document, which must be a family. It is kept for reuse."""
    document, state = session.document, session.document.family
    assert state
    listing = session.own_listing
    if isinstance(listing, FamilyListing) and listing.family == state.family:
        return listing
    if session.listing:
        session.listing[1].close()
    listing = FamilyListing(state.family)
    listing.load_through(max(state.value, state.cursor or 0))
    with suppress(InputError):  # A filter may need arcs, which a new rule has taken away.
        listing.set_filter(state.filter)
    document.family = state._replace(filter=listing.filter.text)
    session.listing = document, listing
    return listing


class FamilyListing(Listing):
    """A row for each loaded member. The column `NUMBER` has the value of the parameter."""

    sort_columns = (NUMBER, CHI, ORDER)

    def __init__(self, family: Family) -> None:
        super().__init__(MAX_MEMBERS, family.rule, family.parameter)
        self.family = family
        self.values: list[int] = []
        """The parameter's value for each loaded member, in increasing order."""
        self.has_more = True
        self.solved: dict[int, SolvedMember] = {}
        """The members that have been solved or have failed, by value."""
        self.theorem: Theorem | None = None
        self._why_no_theorem = ""
        self.colorings: FamilyColorings | None = None
        """The theorem's patterns, which come a little after it."""
        self.why_no_pattern = "the pattern is still being sought"
        self._theorem_exceptions: frozenset[int] = frozenset()
        self.fit: Fit | None = None
        self._fit_sentence = ""
        self._unloaded = family.values()
        self._focus = 0, BATCH
        """The index of the member at the cursor, and the number of rows on the screen."""
        self._proof: Job[None] | None = None
        self.load(BATCH)
        try:
            SlabExpression(family)
        except InputError as error:
            self._why_no_theorem = error.cause

    @property
    def setting(self) -> Setting:
        rule = self.family.graph_rule
        return Setting(rule, rule, self.family.least, SECONDS_PER_GRAPH)

    @property
    def symbol(self) -> str:
        return "least " * self.family.least + self.rule.symbol

    @property
    def is_in_order(self) -> bool:
        """Whether the rows are simply all loaded members, from the first to the last."""
        return not (self.filter.text or self.sorted_by or self.is_descending)

    def load(self, count: int) -> None:
        """Load members until there are `count`, or the family has no more."""
        for value in islice(self._unloaded, max(min(count, MAX_MEMBERS) - len(self.values), 0)):
            self._entries[NUMBER, len(self.values)] = value
            self.values.append(value)
        self.has_more &= count <= len(self.values) < MAX_MEMBERS

    def load_through(self, value: int) -> None:
        """Load the members up to `value`, and a few beyond it."""
        while self.has_more and bisect_left(self.values, value) + BATCH // 2 > len(self.values):
            self.load(len(self.values) + BATCH)

    def set_filter(self, text: str) -> None:
        super().set_filter(text)
        for column, values in self.filter.ranges:
            if column == NUMBER:
                self.load_through(values.start)

    def focus_on(self, value: int | None, page: int) -> None:
        """Note that the cursor is at `value` in a list of `page` visible rows, and solve those."""
        self._focus = bisect_left(self.values, value or 0), page
        if not self.is_busy and next(self._missing(self._outcomes), None) is not None:
            self.start()

    def start(self) -> Job[None]:
        if not (self._proof or self.theorem or self._why_no_theorem):
            self._proof = Job("Proving", self._prove)
        return super().start()

    def close(self) -> None:
        super().close()
        if self._proof:
            self._proof.cancelled, self._proof = True, None

    @property
    def is_proving(self) -> bool:
        """Whether the theorem or its patterns are sought. If that failed, raise the exception."""
        if self._proof and self._proof.future.done():
            job, self._proof = self._proof, None
            job.future.result()
        return self._proof is not None

    def bounds_at(self, value: int) -> tuple[int, int] | None:
        """Return the bounds on a member's number, which the theorem closes, or None if unknown."""
        bounds = self.solved[value].bounds if value in self.solved else None
        is_proved = bounds is not None and bounds[0] == bounds[1]
        if self.theorem and value >= self.theorem.smallest and not is_proved:
            return self.theorem(value), self.theorem(value)
        return bounds

    def has_pattern(self, value: int) -> bool:
        return bool(self.colorings and self.colorings.pattern_for(value))

    def coloring_at(self, value: int) -> Coloring | None:
        """Return the coloring to show for a member that is solved and not large, or else None.

        It is the pattern's if there is one. That builds the graph, so call this from a `Job`.
        """
        if not ((member := self.solved.get(value)) and member.colored):
            return None
        if self.colorings and self.has_pattern(value):
            return self.colorings.coloring(self.colorings.member(value))
        return Coloring(*member.colored)

    @property
    def exceptions(self) -> frozenset[int]:
        """The values whose numbers differ from the theorem's formula, or else from the fit."""
        if self.theorem:
            return self._theorem_exceptions
        return frozenset(self.fit.exceptions if self.fit else ())

    @property
    def statement(self) -> str:
        """The theorem or, called unproved, the fit. It may have several lines."""
        if self.theorem:
            return str(self.theorem)
        if self._fit_sentence:
            return self._fit_sentence
        return "No formula fits the rows so far." if self.solved else "No row is solved yet."

    @property
    def proof_state(self) -> str:
        """A sentence on why there is no theorem, or "" if there is one."""
        if self.theorem:
            return ""
        return f"No proof: {self._why_no_theorem}." if self._why_no_theorem else "Seeking a proof…"

    def _all_entries(self) -> Ints:
        table = self._entries[:, : len(self.values)].copy()
        if theorem := self.theorem:
            is_open = (table[CHI] <= NO_NUMBER) & (table[NUMBER] >= theorem.smallest)
            table[CHI, is_open] = list(map(theorem, table[NUMBER, is_open].tolist()))
        return table

    def _missing(self, outcomes: Ints) -> Iterator[int]:
        """Yield the indices of the members that need work, the most urgent first."""
        (cursor, page), count = self._focus, len(self.values)
        near = range(max(cursor - page, 0), cursor), range(cursor, min(cursor + 2 * page, count))
        others = range(min(BATCH, count) if self.is_in_order else count)
        allowed = [values for column, values in self.filter.ranges if column == NUMBER]
        for index in chain(near[1][:page], reversed(near[0]), near[1][page:], others):
            value = self.values[index]
            is_missing = value not in self.solved or outcomes[index] == Outcome.WAITING
            if is_missing and (index < BATCH or all(value in each for each in allowed)):
                yield index

    def _fill(self) -> None:
        family, questions, outcomes = self.family, self.filter.questions, self._outcomes
        while (index := next(self._missing(outcomes), None)) is not None:
            if (value := self.values[index]) not in self.solved:
                self._solve(index, value)
            if questions and outcomes[index] == Outcome.WAITING:
                task = partial(members.filter_member, family, value, questions, self.setting)
                try:
                    outcomes[index], why = in_worker(task)
                except InputError as error:
                    outcomes[index], why = Outcome.UNDECIDED, error.cause
                self.why_undecided = why or self.why_undecided

    def _solve(self, index: int, value: int) -> None:
        """Solve one member, fill in its row, and fit the rows anew."""
        try:
            member = in_worker(partial(members.solve_member, self.family, value, SECONDS_PER_GRAPH))
        except InputError as error:
            member = SolvedMember(failure=error.cause)
        self.solved[value] = member
        if member.bounds is None:
            self._entries[ORDER:, index] = BAD
            return
        lower, upper = member.bounds
        self._entries[ORDER:, index] = (
            member.order,
            member.size,
            upper if lower == upper else NO_NUMBER,
        )
        if not self.theorem:
            self._fit_rows()

    def _fit_rows(self) -> None:
        family = self.family
        known = {at: each.bounds for at, each in dict(self.solved).items() if each.bounds}
        series = Series.fitted(CHI_D.name, {}, known)
        if isinstance(fit := series.outcome, Fit):
            sentence = fit_sentence(series, family.text, family.parameter, self.symbol)
            self.fit, self._fit_sentence = fit, sentence
        else:
            self.fit, self._fit_sentence = None, ""

    def _prove(self) -> None:
        try:
            proved = in_worker(partial(members.prove, self.family), keeps_worker=False)
        except InputError as error:
            proved = error.cause
        if isinstance(proved, ProvedFamily):
            self._theorem_exceptions = simplest_statement(proved.sequence).departures
            self.theorem = Theorem(proved)
            self._find_patterns(proved)
        else:
            self._why_no_theorem = proved

    def _find_patterns(self, proved: ProvedFamily) -> None:
        try:
            patterns = in_worker(partial(members.find_patterns, proved), keeps_worker=False)
        except InputError as error:
            self.why_no_pattern = error.cause
        else:
            colorings = FamilyColorings(proved, patterns)
            self.theorem, self.colorings = Theorem(proved, colorings), colorings
