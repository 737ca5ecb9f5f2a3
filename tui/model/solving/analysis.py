"""Keep the coloring in step with the graph, and never pass off an old one as current."""

import time
from collections.abc import Callable
from concurrent.futures import wait
from functools import cached_property

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.colorings.coloring import Coloring
from mdc.explanations.explanation import Explanation
from mdc.explanations.judgement import Judgement
from mdc.graphs.shape import Shape
from mdc.solvers.solution import UNLIMITED, Effort, Solution
from tui.model.editing.editor import Page
from tui.model.handling import Picture, handling_of
from tui.model.jobs import Job
from tui.model.solving.previews import RowPreview, SolvingPreview

_BLINK = 0.012
"""Seconds for which a frame waits for its coloring, so that a quick one does not flicker."""
_SECONDS_UNSEEN = 1.0
"""The search that a graph gets at least, before it is written."""


class Analysis:
    """Everything that the panels show about one graph, with the solver's colors or the user's."""

    def __init__(self, minimum: Coloring, colors: Ints | None = None) -> None:
        self.graph, self.minimum, self.colors = minimum.graph, minimum, colors
        self.coloring = minimum.recolored(colors)
        self.verdict = self.coloring.verdict
        self.explanation = Explanation(minimum)
        self.judgement = None if self.coloring.is_ours else Judgement(self.coloring)
        self.commentary = self.judgement or self.explanation
        # A tree indexes its neighbors when first asked: let that be here, not at a key.
        self.graph.out_neighbors(0)
        self.graph.in_neighbors(0)

    @property
    def is_proved(self) -> bool:
        return self.minimum.solution.is_proved

    @cached_property
    def by_class(self) -> tuple[Ints, Ints]:
        """The vertices ordered by class, and the place of each in that order."""
        order, ranks = self.coloring.members.values, np.empty(self.graph.n, np.int64)
        ranks[order] = np.arange(self.graph.n)
        return order, ranks


def by_class(analysis: Analysis | None, n: int) -> tuple[Ints | range, Ints | range]:
    """Until there is a coloring, the vertices stand in their own order."""
    return analysis.by_class if analysis else (range(n), range(n))


def analyze(page: Page, effort: Effort = UNLIMITED) -> Analysis:
    return Analysis(Coloring.of(page.graph, effort=effort), page.colors)


class Analyst:
    """Solves one graph at a time, always the latest."""

    def __init__(self) -> None:
        self.on_news: Callable[[], None] = lambda: None
        """Called from another thread."""
        self.refusal = ""
        """Why the abandoned graph cannot be solved, if it cannot."""
        self._latest: Analysis | None = None
        self._so_far: Analysis | None = None
        self._running: tuple[Shape, Job[Analysis]] | None = None
        self._abandoned: Shape | None = None
        self._preview: tuple[Shape, RowPreview | SolvingPreview] | None = None
        self._is_warm, self._patient_until = False, 0.0

    @property
    def progress(self) -> str | None:
        return self._running[1].progress if self._running else None

    @property
    def is_busy(self) -> bool:
        return bool(self._running or (self._preview and self._preview[1].is_busy))

    def known(self, page: Page) -> Analysis | None:
        if self._latest is None or self._latest.graph is not page.graph:
            return None
        if self._latest.colors is not page.colors:
            self._latest = Analysis(self._latest.minimum, page.colors)
        return self._latest

    def request(self, page: Page) -> Analysis | None:
        """None until there is a coloring. It may be unproved while there is `progress`."""
        graph = page.graph
        if self._preview and self._preview[0] is not graph:
            self.drop_preview()
        self._collect(graph)
        known = self.known(page)
        if not (known and known.is_proved) and graph is not self._abandoned:
            self._latest = known
            if graph.n <= handling_of(graph).instant:
                self._latest = analyze(page)
            elif not self._running:
                wait([self._start(page).future], _BLINK if graph.n < 1000 else 0)
                self._collect(graph)
        return self.known(page)

    def _start(self, page: Page) -> Job[Analysis]:
        def watch(solution: Solution) -> None:
            best = self._so_far if self._so_far and self._so_far.graph is page.graph else None
            if not solution.is_proved and not (best and best.minimum.solution.gap <= solution.gap):
                self._so_far = Analysis(Coloring(page.graph, solution).checked(), page.colors)

        job = Job("Coloring", lambda: analyze(page, Effort(watch=watch)), self.on_news)
        self._running, self._patient_until = (page.graph, job), time.monotonic() + _SECONDS_UNSEEN
        return job

    def _collect(self, graph: Shape) -> None:
        if not self._running:
            return
        solving, job = self._running
        job.cancelled |= solving is not graph
        so_far = self._so_far
        if (
            so_far
            and so_far.graph is graph
            and not (self._latest and self._latest.minimum is so_far.minimum)
        ):
            self._latest = so_far
        if not job.future.done():
            return
        self._running = None
        if job.cancelled:
            return
        if isinstance(error := job.future.exception(), InputError):
            self._abandoned, self.refusal = graph, str(error)
            return
        self._latest = job.future.result()
        if not self._latest.is_proved:  # The search gave up by itself.
            self._abandoned, self.refusal = graph, ""
        if self._latest.minimum.traits.is_searched and not self._is_warm:
            from mdc.solvers.exact.search import warm_up  # Most runs need no worker processes.

            self._is_warm = True
            warm_up()

    def within(self, seconds: float, page: Page) -> Analysis | None:
        """As `request`, but with some patience."""
        for _ in range(2):  # The search for an older graph may have to end first.
            self.request(page)
            if self._running:
                wait([self._running[1].future], seconds / 2)
        return self.request(page)

    def preview(self, analysis: Analysis) -> RowPreview | SolvingPreview:
        """For a proved analysis."""
        graph = analysis.graph
        if self._preview is None or self._preview[0] is not graph:
            self.drop_preview()
            if handling_of(graph).picture is Picture.ROWS:
                self._preview = graph, RowPreview(analysis.explanation)
            else:
                self._preview = graph, SolvingPreview(graph, analysis.minimum.color_count)
        return self._preview[1]

    def drop_preview(self) -> None:
        if self._preview:
            self._preview[1].stop()
        self._preview = None

    def cancel_or_resume(self, graph: Shape) -> None:
        if self._running:
            self._running[1].cancelled = True
        self._abandoned, self.refusal = None if self._abandoned is graph else graph, ""

    def has_abandoned(self, graph: Shape) -> bool:
        return self._abandoned is graph

    def coloring(self, page: Page) -> Coloring:
        """For a job of its own: this solves the graph if it has no coloring yet."""
        latest = self._latest
        if latest is None or latest.graph is not page.graph:
            return Coloring.of(page.graph, effort=Effort(_SECONDS_UNSEEN)).recolored(page.colors)
        best, running = latest.minimum, self._running
        if running and running[0] is page.graph:  # Its proof may be a moment away.
            future = running[1].future
            if (
                wait([future], max(self._patient_until - time.monotonic(), 0)).done
                and not future.exception()
            ):
                best = future.result().minimum
        return best.recolored(page.colors)
