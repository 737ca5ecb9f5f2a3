"""Solve the current graph, in the background if it is slow, and never return a stale coloring."""

import time
from collections.abc import Callable
from concurrent.futures import wait
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from mdc.basics.errors import InputError
from mdc.colorings.coloring import Coloring
from mdc.graphs.pins import NO_PINS
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import Solution
from tui.model.app_wording import app_message
from tui.model.editing.page import Page
from tui.model.jobs import Job
from tui.model.shape_support import DrawingKind, support_for
from tui.model.solving.analysis import Analysis, best_coloring, coloring_to_show

if TYPE_CHECKING:
    from tui.model.solving.browsing import Browser
    from tui.model.solving.previews import RowPreview, SolvingPreview

_FRAME_WAIT_SECONDS = 0.012
"""Seconds that drawing waits for a new coloring, so that a quick one appears without flicker."""
_PINNED_WAIT_SECONDS, _MAX_AWAITED_WITH_PINS = 0.04, 2_000
"""The same for a graph with pins, and the most vertices for which drawing waits so long."""
_EXPORT_SEARCH_SECONDS = 1.0
"""Seconds of search that a graph gets before an unproved coloring of it is saved or copied."""


def _is_same(one: Shape, other: Shape) -> bool:
    """Return whether the two are one graph, or differ only in the positions of their vertices."""
    is_moved = one.word is other.word and one.places is not other.places
    return one is other or (is_moved and one == other)


def _has_same_question(one: Page, other: Page) -> bool:
    """Return whether the two pages have the same graph, pins and given colors."""
    is_same = _is_same(one.graph, other.graph) and one.pins == other.pins
    return is_same and one.colors is other.colors


def _answers(analysis: Analysis, page: Page) -> bool:
    """Return whether the analysis is for the graph and the pins of `page`."""
    return _is_same(analysis.graph, page.graph) and analysis.pins == page.pins


def _gap(coloring: Coloring) -> int:
    return coloring.solution.gap + (coloring.alternative.gap if coloring.alternative else 0)


class _Search:
    """A background job that solves one graph, and keeps its best unproved result so far."""

    def __init__(self, page: Page, known: Solution | None, on_end: Callable[[], None]) -> None:
        self._page = page
        self.best_so_far: Analysis | None = None
        self.wait_deadline = time.monotonic() + _EXPORT_SEARCH_SECONDS
        self.job = Job(
            "Coloring",
            lambda: Analysis(best_coloring(page, known, watch=self._on_coloring), page.colors),
            on_end,
        )

    def is_for(self, page: Page) -> bool:
        return _is_same(self._page.graph, page.graph) and self._page.pins == page.pins

    def _on_coloring(self, coloring: Coloring) -> None:
        """Keep an unproved coloring if its bounds are tighter than any so far."""
        if not (self.best_so_far and _gap(self.best_so_far.minimum) <= _gap(coloring)):
            self.best_so_far = Analysis(coloring, self._page.colors)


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
        self._pins = NO_PINS
        """The pins of the last request."""
        self._proved: tuple[Shape, Solution] | None = None
        """The last graph whose χd was proved, with its solution, which new pins do not outdate."""
        self.browser: Browser | None = None
        """The other best colorings of the graph of the last request, if they were asked for."""
        self._wish: tuple[Page, int] | None = None
        """The page and the steps that `browse` has asked for, until there is a browser for them."""

    @property
    def progress(self) -> str | None:
        """The progress of the background search as text, or None if there is no search."""
        return self._search.job.progress if self._search else None

    @property
    def is_busy(self) -> bool:
        is_browsing = self.browser and self.browser.is_busy
        return bool(self._search or is_browsing or (self._preview and self._preview[1].is_busy))

    def halt_of(self, graph: Shape) -> Halt | None:
        """Return why solving `graph` has stopped, or None if it has not been stopped."""
        return self._halt if self._halt and _is_same(self._halt.graph, graph) else None

    def cached(self, page: Page) -> Analysis | None:
        """Return the cached analysis of `page` as it is on screen, or None. Never solves."""
        if self._latest is None or not _answers(self._latest, page):
            return None
        if self._latest.colors is not page.colors:
            self._latest = Analysis(self._latest.minimum, page.colors)
        is_browsed = self.browser and self.browser.first is self._latest
        return self.browser.shown if self.browser and is_browsed else self._latest

    def request(self, page: Page) -> Analysis | None:
        """Return the best analysis so far of the graph in `page`, starting to solve if needed.

        Return None until there is a coloring. While the search runs, it may not be proved minimum.
        """
        graph = page.graph
        if self._preview and not _is_same(self._preview[0], graph):
            self.drop_preview()
        if page.pins != self._pins:  # Solving may have stopped because of the earlier pins.
            self._pins, self._halt = page.pins, None
        self._collect(page)
        known = self.cached(page)
        if not (known and known.is_proved) and not self.halt_of(graph):
            self._latest = known and self._latest
            self._solve(page)
        self._update_browser(page)
        return self.cached(page)

    def _solve(self, page: Page) -> None:
        """Solve the graph at once if that is sure to be quick, or else begin a search."""
        graph = page.graph
        if graph.n <= support_for(graph).max_instant_n and not page.pins:
            self._take(Analysis(best_coloring(page), page.colors))
        elif not self._search:
            known = self._proved[1] if self._proved and _is_same(self._proved[0], graph) else None
            self._search = _Search(page, known, self.on_search_end)
            seconds = _FRAME_WAIT_SECONDS if graph.n < 1000 else 0
            if page.pins and graph.n <= _MAX_AWAITED_WITH_PINS:
                seconds = _PINNED_WAIT_SECONDS
            wait([self._search.job.future], seconds)
            self._collect(page)

    def _take(self, analysis: Analysis) -> None:
        self._latest, solution = analysis, analysis.minimum.solution
        self._proved = (analysis.graph, solution) if solution.is_proved else None

    def _collect(self, page: Page) -> None:
        """Take the background search's latest result, or cancel it if it is not for `page`."""
        if not (search := self._search):
            return
        job, best_so_far = search.job, search.best_so_far
        if not search.is_for(page):
            job.cancelled = True
        elif best_so_far and not (self._latest and self._latest.minimum is best_so_far.minimum):
            self._latest = best_so_far
        if not job.future.done():
            return
        self._search = None
        if job.cancelled:
            return
        if isinstance(error := job.future.exception(), InputError):
            self._halt = Halt(page.graph, app_message(error), is_refused=True)
            return
        self._take(found := job.future.result())
        if not found.is_proved:
            setback = found.minimum.solution.setback or "every engine has given up"
            self._halt = Halt(page.graph, f"the search ended: {setback}")
        if found.minimum.traits.is_searched:
            from mdc.solvers.exact.search import warm_up

            warm_up()

    def browse(self, page: Page, steps: int = 0) -> None:
        """Look at the other best colorings of `page` as soon as it is solved, and move by `steps`.

        That lasts until its graph, its pins or its given colors change.
        """
        earlier = self._wish[1] if self._wish and _has_same_question(self._wish[0], page) else 0
        self._wish = page, earlier + steps

    def stop_browsing(self) -> None:
        """Go back to the first coloring, and stop looking for others."""
        if self.browser:
            self.browser.stop()
        self.browser = self._wish = None

    def _update_browser(self, page: Page) -> None:
        """Start, update or stop the browser, as `browse` has asked."""
        first = self._latest if self.cached(page) else None
        if self.browser and self.browser.first is not first:
            self.browser.stop()
            self.browser = None
        if self._wish and not _has_same_question(self._wish[0], page):
            self._wish = None
        if self._wish and first and (self.browser or first.is_given_best):
            from tui.model.solving.browsing import Browser

            self.browser = self.browser or Browser(first, self.on_search_end)
            self.browser.step(self._wish[1])
            self._wish = None
        if self.browser:
            self.browser.update()

    def wait_for(self, seconds: float, page: Page) -> Analysis | None:
        """Do as `request` does, but wait up to `seconds` for the search to finish."""
        for _ in range(2):  # The search for an older graph may have to end first.
            self.request(page)
            if self._search:
                wait([self._search.job.future], seconds / 2)
        return self.request(page)

    def preview(self, analysis: Analysis) -> "RowPreview | SolvingPreview":
        """Return the object that computes how flipping each arc would change χd.

        `analysis` must be proved minimum. The object is reused until the graph changes.
        """
        from tui.model.solving.previews import RowPreview, SolvingPreview

        graph = analysis.graph
        if self._preview is None or self._preview[0] is not graph:
            self.drop_preview()
            if support_for(graph).drawing_kind is DrawingKind.ROWS:
                self._preview = graph, RowPreview(analysis.explanation)
            else:
                self._preview = graph, SolvingPreview(graph, analysis.minimum.solution.color_count)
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
        latest, browser, search = self._latest, self.browser, self._search
        if latest is None or not _answers(latest, page):
            minimum = best_coloring(page, seconds=_EXPORT_SEARCH_SECONDS)
            return coloring_to_show(minimum, page.colors)
        # Wait briefly for the running search, which may be about to prove a minimum.
        if search and search.is_for(page):
            future, seconds = search.job.future, max(search.wait_deadline - time.monotonic(), 0)
            if wait([future], seconds).done and not future.exception():
                latest = future.result()
        if browser and browser.first is latest and latest.colors is page.colors:
            best = browser.shown.coloring
        else:
            best = coloring_to_show(latest.minimum, page.colors)
        # A vertex may have been moved since the graph was solved.
        return best if best.graph is page.graph else replace(best, graph=page.graph)
