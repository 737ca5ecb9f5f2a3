"""How χd would change if one arc were flipped."""

from collections.abc import Sequence
from contextlib import suppress

from mdc.basics.errors import InputError
from mdc.basics.progress import pulse, report
from mdc.explanations.explanation import Explanation
from mdc.explanations.flips import FlipPreview
from mdc.graphs.shapes.shape import Shape
from tui.model.handling import handling_of
from tui.model.jobs import Job

NOT_YET, UNKNOWN = "…", "?"
Change = int | str
_SECONDS_AN_ARC = 5


class RowPreview:
    """A path or cycle has a formula."""

    is_busy = has_gaps = False

    def __init__(self, explanation: Explanation) -> None:
        self._flips = FlipPreview(explanation)

    def changes(self, arcs: Sequence[int]) -> Sequence[Change]:
        """The arcs are consecutive."""
        return list(self._flips.changes(range(arcs[0], arcs[-1] + 1)).tolist()) if arcs else []

    def first_lowering(self, runs: Sequence[Sequence[int]]) -> int | None:
        return self._flips.next_lowering(runs[0][0] if runs[0] else 0)

    def stop(self) -> None:
        pass


class SolvingPreview:
    """Any other graph is solved again for each arc in view, in the background."""

    def __init__(self, graph: Shape, chromatic_number: int) -> None:
        self._graph, self._number = graph, chromatic_number
        self._known: dict[int, Change] = {}
        self._wanted: Sequence[int] = ()
        self._job: Job[None] | None = None

    @property
    def is_busy(self) -> bool:
        return self._job is not None

    @property
    def has_gaps(self) -> bool:
        return UNKNOWN in self._known.values()

    def changes(self, arcs: Sequence[int]) -> Sequence[Change]:
        self._wanted = arcs
        if self._job and self._job.future.done():
            job, self._job = self._job, None
            job.future.result()
        changes = [self._known.get(arc, NOT_YET) for arc in arcs]
        if NOT_YET in changes and self._job is None:
            self._job = Job("Previewing", self._fill)
        return changes

    def first_lowering(self, runs: Sequence[Sequence[int]]) -> int | None:
        for done, arc in enumerate(arc for run in runs for arc in run):
            report("Looking for an arc", done / len(self._graph.word))
            if isinstance(change := self._solved(arc), int) and change < 0:
                return arc
        return None

    def stop(self) -> None:
        if self._job:
            self._job.cancelled, self._job = True, None

    def _fill(self) -> None:
        while (
            arc := next((each for each in self._wanted if each not in self._known), None)
        ) is not None:
            pulse()
            self._solved(arc)

    def _solved(self, arc: int) -> Change:
        from mdc.surveys.family_solving import number_of  # The workers are slow to import.

        if arc not in self._known:
            graph = self._graph
            with suppress(InputError):  # An arc that has its opposite cannot be flipped.
                handling_of(graph).editing.check_flip(graph, range(arc, arc + 1))
                number = number_of(graph.flipped(range(arc, arc + 1)), _SECONDS_AN_ARC)
                self._known[arc] = number - self._number if number else UNKNOWN
            self._known.setdefault(arc, "")
        return self._known[arc]
