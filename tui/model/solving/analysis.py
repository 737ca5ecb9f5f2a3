"""Solve one graph with its pins, and prepare all that the panels show of its coloring."""

import time
from collections.abc import Callable, Hashable, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from mdc.basics.arrays import Ints
from mdc.colorings.coloring import Coloring
from mdc.explanations.explanation import Explanation
from mdc.explanations.judgement import Judgement
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import Effort, Solution
from tui.model.editing.editor import Editor
from tui.model.editing.page import Page

if TYPE_CHECKING:
    from mdc.checking.pin_checks import PinConflict

_SECONDS_BEFORE_PINS = 0.3
"""Seconds that the search for χd gets before the pins have their turn. It goes on after them."""
_MAX_FROZEN_VERTICES = 20_000
"""The most vertices for which the matrix keeps its row order during edits."""


class Analysis:
    """The coloring of one graph, with its validity check and the explanations that panels show.

    `minimum` is the solver's best coloring with the pins, which may be unproved. `coloring` is the
    one to show: `colors`, from the user or a file, if there are any, and otherwise the solver's.
    """

    def __init__(self, minimum: Coloring, colors: Ints | None = None) -> None:
        self.graph, self.minimum, self.colors = minimum.graph, minimum, colors
        self.pins = minimum.pinned or minimum.ignored_pins
        self.conflict: PinConflict | None = None
        """Why no coloring respects the pins, or None. The coloring that is shown ignores them."""
        if minimum.ignored_pins:
            from mdc.checking.pin_checks import find_conflict

            self.conflict = find_conflict(self.graph, self.pins)
        self.explanation = Explanation(minimum)
        """The reasons for the solver's coloring without pins."""
        self._show(coloring_to_show(minimum, colors))
        # A tree builds its neighbor index on first use. Build it now, so that no key has to wait.
        self.graph.out_neighbors(0)
        self.graph.in_neighbors(0)

    def _show(self, coloring: Coloring) -> None:
        self.coloring, self.verdict = coloring, coloring.verdict
        self.judgement = None if coloring.is_ours else Judgement(coloring)
        """An assessment of the user's or the file's coloring, or None if the solver's is shown."""
        self.commentary = self.judgement or self.explanation
        is_first = not coloring.alternative or (
            not coloring.pinned and np.array_equal(coloring.colors, coloring.solution.colors)
        )
        if not (self.judgement or is_first):
            from mdc.explanations.alternative_explanation import AlternativeExplanation

            self.commentary = AlternativeExplanation(coloring)

    def showing(self, coloring: Coloring) -> "Analysis":
        """Return this analysis with another best coloring of the graph in place of its own."""
        other = copy(self)
        vars(other).pop("by_class", None)
        other._show(coloring)
        return other

    @property
    def is_proved(self) -> bool:
        return self.minimum.is_proved

    @property
    def is_given_best(self) -> bool:
        """Whether the coloring shown is valid, respects the pins, and has the fewest colors."""
        is_fewest = self.is_proved and self.coloring.color_count == self.minimum.color_count
        return is_fewest and self.verdict.valid and not self.breaks_pins

    @property
    def breaks_pins(self) -> bool:
        if not self.pins:
            return False
        from mdc.checking.pin_checks import respects

        return not respects(self.coloring.colors, self.pins)

    @cached_property
    def by_class(self) -> tuple[Ints, Ints]:
        """The vertices sorted by color class, and each vertex's position in that order."""
        order, ranks = self.coloring.members.values, np.empty(self.graph.n, np.int64)
        ranks[order] = np.arange(self.graph.n)
        return order, ranks


def coloring_to_show(minimum: Coloring, colors: Ints | None) -> Coloring:
    """Return the coloring with the given `colors`, or `minimum` if there are none.

    Colors that are among the best with the pins, as those saved with pins are, count as the
    solver's, so that they are not said to be too many.
    """
    given, pins = minimum.recolored(colors), minimum.pinned
    if given.is_ours or not (pins and minimum.is_proved and given.valid):
        return given
    from mdc.checking.pin_checks import respects
    from mdc.colorings.alternatives import as_alternative

    if given.color_count != minimum.color_count or not respects(given.colors, pins):
        return given
    best = as_alternative(minimum, given.colors, pins, like=given.colors)
    return best if np.array_equal(best.colors, given.colors) else given


def best_coloring(
    page: Page,
    known: Solution | None = None,
    seconds: float | None = None,
    watch: Callable[[Coloring], None] = lambda coloring: None,
) -> Coloring:
    """Return the coloring of the page's graph with the fewest colors that respects its pins.

    `known` is the graph's proved solution, if there is one. Each search stops after `seconds`, and
    calls `watch` with its best coloring whenever that is not yet proved.
    """
    graph, pins = page.graph, page.pins

    def solved(**fields: Any) -> Coloring:
        """Find χd, and return a coloring that has these fields too."""

        def on_solution(solution: Solution) -> None:
            if solution.gap:
                watch(Coloring(graph, solution, **fields).checked())

        if known:
            return Coloring(graph, known, **fields)
        minimum = Coloring.of(graph, effort=Effort(seconds, on_solution))
        return replace(minimum, **fields) if fields else minimum

    if not pins:
        return solved()
    from mdc.checking.pin_checks import find_conflict
    from mdc.colorings.alternatives import with_pins

    if find_conflict(graph, pins):
        return solved(ignored_pins=pins)
    first = (
        Coloring(graph, known) if known else Coloring.of(graph, effort=Effort(_SECONDS_BEFORE_PINS))
    )
    best = with_pins(first, pins, Effort(seconds).deadline(time.monotonic()), watch)
    if first.solution.is_proved:
        return best
    watch(best)
    return solved(alternative=best.alternative)


def matrix_order(
    graph: Shape, frozen: Sequence[Hashable] | None, analysis: Analysis | None
) -> tuple[Ints | range, Ints | range]:
    """Return the vertices in the order of the matrix's rows, and the row of each vertex.

    If `frozen` lists vertex names, use that order and put any other vertices last. Otherwise sort
    by color class, or by index if there is no coloring yet.
    """
    if frozen is None:
        return analysis.by_class if analysis else (range(graph.n), range(graph.n))
    known = np.array([at for at in map(graph.find, frozen) if at is not None], np.int64)
    order = np.append(known, np.setdiff1d(np.arange(graph.n), known))
    return order, order.argsort()


def freeze_matrix_order(editor: Editor, analysis: Analysis | None) -> None:
    """Store the current order of the matrix's rows in `editor`, so that edits do not move them.

    Do nothing if an order is stored already, or if the graph is uncolored or very large.
    """
    if editor.frozen_order is None and analysis and editor.graph.n <= _MAX_FROZEN_VERTICES:
        editor.frozen_order = list(map(editor.graph.name, analysis.by_class[0].tolist()))
