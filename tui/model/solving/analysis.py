"""Solve the current graph, in the background if it is slow, and never return a stale coloring."""

import time
from collections.abc import Callable, Hashable, Sequence
from concurrent.futures import wait
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.colorings.coloring import Coloring
from mdc.explanations.explanation import Explanation
from mdc.explanations.judgement import Judgement
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import UNLIMITED, Effort, Solution
from tui.model.app_wording import app_message
from tui.model.editing.editor import Editor, Page
from tui.model.jobs import Job
from tui.model.shape_support import DrawingKind, support_for
from tui.model.solving.previews import RowPreview, SolvingPreview

_MAX_FROZEN_VERTICES = 20_000
"""The most vertices for which the matrix keeps its row order during edits."""
_FRAME_WAIT_SECONDS = 0.012
"""Seconds that drawing waits for a new coloring, so that a quick one appears without flicker."""
_EXPORT_SEARCH_SECONDS = 1.0
"""Seconds of search that a graph gets before an unproved coloring of it is saved or copied."""


class Analysis:
    """The coloring of one graph, with its validity check and the explanations that panels show.

    `minimum` is the solver's best coloring, which may be unproved. `coloring` is the one to show:
    `colors`, from the user or a file, if there are any, and otherwise the solver's.
    """

    def __init__(self, minimum: Coloring, colors: Ints | None = None) -> None:
        self.graph, self.minimum, self.colors = minimum.graph, minimum, colors
        self.coloring = minimum.recolored(colors)
        self.verdict = self.coloring.verdict
        self.explanation = Explanation(minimum)
        self.judgement = None if self.coloring.is_ours else Judgement(self.coloring)
        """An assessment of the user's or the file's coloring, or None if the solver's is shown."""
        self.commentary = self.judgement or self.explanation
        # A tree builds its neighbor index on first use. Build it now, so that no key has to wait.
        self.graph.out_neighbors(0)
        self.graph.in_neighbors(0)

    @property
    def is_proved(self) -> bool:
        return self.minimum.solution.is_proved

    @cached_property
    def by_class(self) -> tuple[Ints, Ints]:
        """The vertices sorted by color class, and each vertex's position in that order."""
        order, ranks = self.coloring.members.values, np.empty(self.graph.n, np.int64)
        ranks[order] = np.arange(self.graph.n)
        return order, ranks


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


def _is_same(one: Shape, other: Shape) -> bool:
    """Return whether the two are one graph, or differ only in the positions of their vertices."""
    is_moved = one.word is other.word and one.places is not other.places
    return one is other or (is_moved and one == other)


def analyze(page: Page, effort: Effort = UNLIMITED) -> Analysis:
    return Analysis(Coloring.of(page.graph, effort=effort), page.colors)


class _Search:
    """A background job that solves one graph, and keeps its best unproved result so far."""

    def __init__(self, page: Page, on_end: Callable[[], None]) -> None:
        self.graph, self._colors = page.graph, page.colors
        self.best_so_far: Analysis | None = None
        self.wait_deadline = time.monotonic() + _EXPORT_SEARCH_SECONDS
        self.job = Job("Coloring", lambda: analyze(page, Effort(watch=self._on_solution)), on_end)

    def _on_solution(self, solution: Solution) -> None:
        """Keep an unproved solution if its bounds on χd are tighter than any so far."""
        if solution.gap and not (
            self.best_so_far and self.best_so_far.minimum.solution.gap <= solution.gap
        ):
            self.best_so_far = Analysis(Coloring(self.graph, solution).checked(), self._colors)


class Halt(NamedTuple):
    """A record that solving a graph has stopped without a proof that its coloring is minimum."""

    graph: Shape
    reason: str = ""
    """The message that says why solving stopped, or "" if the user stopped it."""
    is_refused: bool = False
    """Whether the solver rejected the graph, for example as too large."""


class Analyzer:
    """Solves the most recently requested graph and caches the result. Cancels older searches."""

    def __init__(self) -> None:
        self.on_search_end: Callable[[], None] = lambda: None
        """Called when a background search ends, usually on that search's thread."""
        self._latest: Analysis | None = None
        self._search: _Search | None = None
        self._halt: Halt | None = None
        self._preview: tuple[Shape, RowPreview | SolvingPreview] | None = None

    @property
    def progress(self) -> str | None:
        """The progress of the background search as text, or None if there is no search."""
        return self._search.job.progress if self._search else None

    @property
    def is_busy(self) -> bool:
        return bool(self._search or (self._preview and self._preview[1].is_busy))

    def halt_of(self, graph: Shape) -> Halt | None:
        """Return why solving `graph` has stopped, or None if it has not been stopped."""
        return self._halt if self._halt and _is_same(self._halt.graph, graph) else None

    def cached(self, page: Page) -> Analysis | None:
        """Return the cached analysis of the graph and colors in `page`, or None. Never solves."""
        if self._latest is None or not _is_same(self._latest.graph, page.graph):
            return None
        if self._latest.colors is not page.colors:
            self._latest = Analysis(self._latest.minimum, page.colors)
        return self._latest

    def request(self, page: Page) -> Analysis | None:
        """Return the best analysis so far of the graph in `page`, starting to solve if needed.

        Return None until there is a coloring. While the search runs, it may not be proved minimum.
        """
        graph = page.graph
        if self._preview and not _is_same(self._preview[0], graph):
            self.drop_preview()
        self._collect(graph)
        known = self.cached(page)
        if not (known and known.is_proved) and not self.halt_of(graph):
            self._latest = known
            if graph.n <= support_for(graph).max_instant_n:
                self._latest = analyze(page)
            elif not self._search:
                self._search = _Search(page, self.on_search_end)
                wait([self._search.job.future], _FRAME_WAIT_SECONDS if graph.n < 1000 else 0)
                self._collect(graph)
        return self.cached(page)

    def _collect(self, graph: Shape) -> None:
        """Take the background search's latest result, or cancel it if it is not for `graph`."""
        if not (search := self._search):
            return
        job, best_so_far = search.job, search.best_so_far
        if not _is_same(search.graph, graph):
            job.cancelled = True
        elif best_so_far and not (self._latest and self._latest.minimum is best_so_far.minimum):
            self._latest = best_so_far
        if not job.future.done():
            return
        self._search = None
        if job.cancelled:
            return
        if isinstance(error := job.future.exception(), InputError):
            self._halt = Halt(graph, app_message(error), is_refused=True)
            return
        self._latest = job.future.result()
        if not self._latest.is_proved:
            self._halt = Halt(graph, f"the search ended: {self._latest.minimum.solution.setback}")
        if self._latest.minimum.traits.is_searched:
            from mdc.solvers.exact.search import warm_up

            warm_up()

    def wait_for(self, seconds: float, page: Page) -> Analysis | None:
        """Do as `request` does, but wait up to `seconds` for the search to finish."""
        for _ in range(2):  # The search for an older graph may have to end first.
            self.request(page)
            if self._search:
                wait([self._search.job.future], seconds / 2)
        return self.request(page)

    def preview(self, analysis: Analysis) -> RowPreview | SolvingPreview:
        """Return the object that computes how flipping each arc would change χd.

        `analysis` must be proved minimum. The object is reused until the graph changes.
        """
        graph = analysis.graph
        if self._preview is None or self._preview[0] is not graph:
            self.drop_preview()
            if support_for(graph).drawing_kind is DrawingKind.ROWS:
                self._preview = graph, RowPreview(analysis.explanation)
            else:
                self._preview = graph, SolvingPreview(graph, analysis.minimum.color_count)
        return self._preview[1]

    def drop_preview(self) -> None:
        if self._preview:
            self._preview[1].stop()
        self._preview = None

    def stop(self) -> None:
        """Cancel the background search. The next `request` may start another."""
        if self._search:
            self._search.job.cancelled = True

    def cancel_or_resume(self, graph: Shape) -> None:
        """Stop solving `graph` or, if it is stopped, let the next `request` start again."""
        self.stop()
        self._halt = None if self.halt_of(graph) else Halt(graph)

    def coloring(self, page: Page) -> Coloring:
        """Return the coloring of `page` to save or copy, solving its graph if that is not cached.

        This may block while it searches, so call it from a background job.
        """
        latest = self._latest
        if latest is None or not _is_same(latest.graph, page.graph):
            return Coloring.of(page.graph, effort=Effort(_EXPORT_SEARCH_SECONDS)).recolored(
                page.colors
            )
        best, search = latest.minimum, self._search
        # Wait briefly for the running search, which may be about to prove a minimum.
        if search and _is_same(search.graph, page.graph):
            future, seconds = search.job.future, max(search.wait_deadline - time.monotonic(), 0)
            if wait([future], seconds).done and not future.exception():
                best = future.result().minimum
        if best.graph is not page.graph:  # A vertex has been moved since the graph was solved.
            best = Coloring(page.graph, best.solution)
        return best.recolored(page.colors)
