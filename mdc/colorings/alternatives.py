"""The colorings beside the solver's: the best one that respects pins, and every minimum one."""

import math
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import PinError
from mdc.basics.progress import SEARCHING, ending_at, pulse, report
from mdc.basics.wording import counted, in_digits
from mdc.checking.pin_checks import find_conflict, respects
from mdc.colorings.coloring import Coloring
from mdc.colorings.indexed import Alternative
from mdc.colorings.renumbering import numbered
from mdc.colorings.traits import traits_of
from mdc.graphs.pins import Pins
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.listing.row_colorings import RowColorings
from mdc.solvers.solution import Effort, Solution


class Count(NamedTuple):
    """The number of minimum colorings, or a lower bound on it if the count was not finished."""

    number: int
    is_exact: bool

    def __str__(self) -> str:
        return in_digits(self.number) + ("" if self.is_exact else "..")


def check_pins(graph: Shape, pins: Pins) -> None:
    """Raise `PinError` if no valid coloring respects the pins."""
    if pins and (conflict := find_conflict(graph, pins)):
        names = tuple(map(graph.name, conflict.vertices))
        raise PinError(f"no coloring respects the pins: {conflict.reason}", vertices=names)


def effort_before_pins(pins: Pins, seconds: float | None) -> Effort:
    """Return the effort for finding χd, which leaves half of the time to the pins, if any."""
    return Effort(seconds / 2 if pins and seconds else seconds)


def as_alternative(
    minimum: Coloring, classes: Ints, pins: Pins, like: Ints | None = None, gap: int = 0
) -> Coloring:
    """Return `minimum` with other classes, numbered as `numbered` does, after checking them.

    `gap` is the number of colors that a better coloring with these pins might save.
    """
    colors = numbered(classes, pins, like)
    alternative = Alternative(colors, int(colors.max()) + 1, pins, gap)
    lower, upper = minimum.solution.bounds
    if not (respects(colors, pins) and lower <= alternative.color_count):
        raise RuntimeError("the solver's own coloring breaks a pin, or has too few colors")
    if not pins and alternative.color_count > upper:
        raise RuntimeError("a listed coloring is not minimum")
    return replace(minimum, alternative=alternative).checked()


def with_pins(
    minimum: Coloring,
    pins: Pins,
    deadline: float = math.inf,
    watch: Callable[[Coloring], None] = lambda coloring: None,
) -> Coloring:
    """Return a coloring with the fewest colors that respects the pins, which some coloring must.

    `minimum` is the solver's coloring, whose class numbers are kept where they can be. A search
    stops at `deadline`, a time of `time.monotonic`. Until it has a proof, it calls `watch` with the
    best coloring so far.
    """
    if not pins:
        return minimum
    graph, solution = minimum.graph, minimum.solution
    if solution.is_proved and respects(solution.colors, pins):
        return as_alternative(minimum, solution.colors, pins, solution.colors)
    if minimum.traits.is_word:
        classes = next(iter(RowColorings(graph, pins, is_quick=True)))
        return as_alternative(minimum, classes, pins, solution.colors)
    from mdc.solvers.exact.search import search_with_pins

    def as_coloring(found: Solution) -> Coloring:
        return as_alternative(minimum, found.colors, pins, solution.colors, found.gap)

    seconds = None if deadline == math.inf else max(deadline - time.monotonic(), 0)
    effort = Effort(seconds, lambda found: watch(as_coloring(found)) if found.gap else None)
    return as_coloring(search_with_pins(graph, pins, solution.bounds[0], effort))


def each_coloring(minimum: Coloring, pins: Pins, deadline: float) -> Iterator[Coloring]:
    """Yield each coloring that has the fewest colors among those that respect the pins.

    Raise `TimeoutError` if the list is not whole at `deadline`.
    """
    for classes in _until(deadline, _each_classes(minimum.graph, pins)):
        yield as_alternative(minimum, np.asarray(classes), pins)


def count_colorings(
    graph: Shape, pins: Pins, deadline: float, watch: Callable[[Count], None] = lambda count: None
) -> Count:
    """Count the colorings of `each_coloring`. `watch` is called with each new lower bound.

    A path or cycle without pins takes linear time, and ignores the deadline.
    """
    count = Count(1, is_exact=False)
    try:
        if traits_of(graph).is_word:
            with ending_at(deadline if pins else math.inf):
                return Count(RowColorings(graph, pins).summary.coloring_count or 0, is_exact=True)
        for number, _ in enumerate(_until(deadline, _each_classes(graph, pins)), 1):
            watch(count := Count(number, is_exact=False))
            report(f"{SEARCHING}: {counted(number, 'coloring')} so far")
    except TimeoutError:
        return count
    return count._replace(is_exact=True)


def _each_classes(graph: Shape, pins: Pins) -> Generator[Ints | Sequence[int], None, None]:
    if traits_of(graph).is_word:
        yield from RowColorings(graph, pins)
        return
    from mdc.solvers.exact.search import pinned_problem_builder
    from mdc.solvers.listing.searched_colorings import SearchedColorings

    with SearchedColorings(pinned_problem_builder(graph, pins)()) as colorings:
        yield from colorings


def _until(
    deadline: float, found: Generator[Ints | Sequence[int], None, None]
) -> Iterator[Ints | Sequence[int]]:
    """Yield the items of `found`, and raise `TimeoutError` if it is at work after `deadline`."""
    try:
        while True:
            # The check must not stay in force while the caller has control.
            with ending_at(deadline):
                if (classes := next(found, None)) is None:
                    return
                pulse()
            yield classes
    finally:
        found.close()
