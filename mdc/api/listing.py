"""The library's functions that list and count the minimum colorings of a graph."""

from __future__ import annotations

import time
from collections.abc import Iterator, Mapping
from typing import Any

from mdc.api.arguments import GraphLike, pins_from, shape_from, warning_hints
from mdc.basics.limits import checked_seconds
from mdc.basics.unfinished import UnfinishedError
from mdc.colorings import alternatives
from mdc.colorings.coloring import Coloring
from mdc.graphs.pins import Pins
from mdc.graphs.rules import rule_named
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import Effort


def all_colorings(
    graph: GraphLike,
    *,
    pins: Mapping[Any, int | str] | None = None,
    cycle: bool = False,
    format: str | None = None,
    header: bool | None = None,
    rule: str = "directed",
    drop_loops: bool = False,
    time_limit: float | None = None,
) -> Iterator[Coloring]:
    """Return an iterator over all minimum colorings of a graph.

    Two colorings are the same if they have the same classes. Each comes once, as it is found, and
    the order is the same on every run. The iterator does not keep the colorings that it has given.

    Parameters
    ----------
    graph : str, pathlib.Path, list, dict, array or graph
        The graph, in any form that `color` takes.
    pins : mapping, optional
        As in `color`. The colorings are then those with the fewest colors that respect the pins.
    cycle, format, header, rule, drop_loops : optional
        As in `color`.
    time_limit : float, optional
        The seconds, from the request for the first coloring, within which the list must end.

    Returns
    -------
    iterator of Coloring
        The colorings. There is at least one.

    Raises
    ------
    InputError
        If the graph or the pins cannot be read, or the graph is too large.
    PinError
        If no coloring respects the pins.
    UnfinishedError
        From the iterator, if the time runs out before the list ends.

    Examples
    --------
    >>> import mdc
    >>> sorted(coloring.colors.tolist() for coloring in mdc.all_colorings("<><>"))
    [[0, 1, 0, 1, 2], [0, 1, 2, 0, 1], [0, 1, 2, 1, 0], [0, 1, 2, 1, 2]]
    >>> next(mdc.all_colorings("RRL" * 100)).color_count
    103
    """
    hints = warning_hints(
        format=format, cycle=cycle, header=header, rule=rule_named(rule), drop_loops=drop_loops
    )
    seconds, shape = checked_seconds(time_limit), shape_from(graph, hints)
    return _listed(shape, pins_from(shape, pins), seconds)


def _listed(graph: Shape, pins: Pins, seconds: float | None) -> Iterator[Coloring]:
    deadline, count = Effort(seconds).deadline(time.monotonic()), 0
    minimum = Coloring.of(graph, effort=alternatives.effort_before_pins(pins, seconds))
    try:
        for coloring in alternatives.each_coloring(minimum, pins, deadline):
            yield coloring
            count += 1
    except TimeoutError:
        raise UnfinishedError(max(count, 1)) from None


def count_colorings(
    graph: GraphLike,
    *,
    pins: Mapping[Any, int | str] | None = None,
    cycle: bool = False,
    format: str | None = None,
    header: bool | None = None,
    rule: str = "directed",
    drop_loops: bool = False,
    time_limit: float | None = None,
) -> int:
    """Return the number of minimum colorings of a graph.

    Two colorings are the same if they have the same classes. An oriented path or cycle is counted
    in one pass. For any other graph each coloring is searched for, which may take very long.

    Parameters
    ----------
    graph : str, pathlib.Path, list, dict, array or graph
        The graph, in any form that `color` takes.
    pins : mapping, optional
        As in `color`. The colorings are then those with the fewest colors that respect the pins.
    cycle, format, header, rule, drop_loops : optional
        As in `color`.
    time_limit : float, optional
        The seconds after which a search gives up.

    Returns
    -------
    int
        The number of colorings, which is at least 1.

    Raises
    ------
    InputError
        If the graph or the pins cannot be read, or the graph is too large.
    PinError
        If no coloring respects the pins.
    UnfinishedError
        If the time runs out. It has a lower bound on the number.

    Examples
    --------
    >>> import mdc
    >>> mdc.count_colorings("LRLRLRLRLR")
    59
    >>> mdc.count_colorings("LRLRLRLRLR", pins={"v3": 0, "v7": 0})
    2
    >>> mdc.count_colorings("petersen", rule="total")
    325
    """
    hints = warning_hints(
        format=format, cycle=cycle, header=header, rule=rule_named(rule), drop_loops=drop_loops
    )
    seconds, shape = checked_seconds(time_limit), shape_from(graph, hints)
    deadline = Effort(seconds).deadline(time.monotonic())
    count = alternatives.count_colorings(shape, pins_from(shape, pins), deadline)
    if not count.is_exact:
        raise UnfinishedError(count.number)
    return count.number
