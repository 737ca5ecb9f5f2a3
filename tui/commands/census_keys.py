"""The commands of the census screen, which counts a graph's orientations by their χd."""

from dataclasses import replace

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.wording import roughly
from mdc.graphs.shapes.rows import Row
from mdc.surveys.census_bars import Bar, RowBar, SolvedBar
from mdc.surveys.orientations import OrientationCounter, Orientations
from mdc.surveys.path_cycle_census import Census, count_path_or_cycle
from tui.commands.help_keys import HELP
from tui.commands.progress import run_with_progress
from tui.commands.shared_keys import FAR, QUIT, back_command
from tui.model.command import Command
from tui.model.shape_support import DrawingKind
from tui.screens.census_screen import CensusScreen
from tui.screens.full_screen import FullScreen

_MAX_SECONDS = 600
"""The app does not start to count a graph's orientations if that is estimated to take more seconds
than this. `mdc census` can run longer counts.
"""
_MAX_LISTED_EDGES = 26
"""A census that solves every orientation keeps a byte for each, if it has at most so many edges."""


async def open_census(view: FullScreen) -> None:
    """Count the orientations of the current graph by χd, and show the census screen."""
    page, support = view.editor.page, view.editor.support
    runs: list[Ints] = []

    def count() -> tuple[Census | Orientations, int | None]:
        """Return the counts of orientations by χd, and this graph's χd (None if undirected)."""
        if support.drawing_kind is DrawingKind.ROWS:
            counted: Census | Orientations = count_path_or_cycle(
                page.graph.n, cycle=support.is_cycle
            )
        elif (plan := OrientationCounter(page.graph)).seconds > _MAX_SECONDS:
            size = f"2^{len(plan.graph.word)} orientations would take {roughly(plan.seconds)}"
            raise InputError(f"{size}; B finds the best one without counting")
        else:
            is_kept = len(plan.graph.word) <= _MAX_LISTED_EDGES
            counted = plan.count(on_numbers=(lambda _, run: runs.append(run)) if is_kept else None)
        yours = view.session.analyzer.coloring(page) if page.graph.is_directed else None
        return counted, None if yours is None else yours.chromatic_number

    census, current = await run_with_progress(view, "Counting", count)
    graph = page.graph if isinstance(census, Census) else census.graph

    def bar_for(value: int) -> Bar:
        if isinstance(graph, Row):
            return RowBar(graph, value, census.counts[value])
        if not runs:
            raise InputError(
                f"the app lists the orientations of up to {_MAX_LISTED_EDGES} edges; "
                f"mdc census --orientations --list {value} writes these"
            )
        return SolvedBar(graph, value, runs)

    screen = CensusScreen(view.session, CENSUS_COMMANDS, census, current, bar_for)
    await view.open(screen)
    view.tell(screen.outcome)


async def _list(view: CensusScreen) -> None:
    """List the orientations of the selected bar. If the user opens one, close the census too."""
    from tui.commands.bar_keys import open_bar
    from tui.model.bar_listing import BarListing

    bar = await run_with_progress(view, "Listing", lambda: view.bar_for(view.chart.value))
    view.outcome = await open_bar(view, BarListing(bar), "the census")
    if view.outcome:
        view.close()


async def _by_pages(view: CensusScreen, pages: int) -> None:
    await view.wait_for_layout()
    view.chart.move(pages * max(view.chart.size.height, 1))


async def _load(view: CensusScreen) -> None:
    """Replace the editor's graph by an orientation with the selected χd, and close the census."""
    value = view.chart.value
    example = await run_with_progress(
        view, "Finding an example", lambda: view.census.example(value)
    )
    graph = view.editor.graph
    view.editor.rewrite(replace(example, names=example.names or graph.names), cursor=0)
    view.outcome = f"loaded an orientation with χd = {value}; u goes back"
    view.close()


CENSUS_COMMANDS: list[Command[CensusScreen]] = [
    Command("up k", "The bar above", lambda view: view.chart.move(-1)),
    Command("down j", "The bar below", lambda view: view.chart.move(1), label="Choose"),
    Command("pageup", "Page up", lambda view: _by_pages(view, -1)),
    Command("pagedown", "Page down", lambda view: _by_pages(view, 1)),
    Command("home g", "The first bar", lambda view: view.chart.move(-FAR)),
    Command("end G", "The last bar", lambda view: view.chart.move(FAR)),
    Command("enter space", "Load an orientation from this bar", _load, label="Load"),
    Command("L", "List the orientations of this bar", _list, label="List"),
    HELP,
    back_command("escape c"),
    QUIT,
]
