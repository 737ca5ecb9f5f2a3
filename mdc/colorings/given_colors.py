"""Check a coloring that the user supplies, and compare it with the minimum where that is known."""

from collections.abc import Hashable, Iterable, Mapping, Sequence

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.wording import counted, quoted
from mdc.checking.violations import find_violations
from mdc.colorings.traits import solve
from mdc.colorings.verdict import Verdict
from mdc.graphs.digraph import Digraph
from mdc.graphs.recognition import recognize
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import Effort, Solution

Colors = Mapping[Hashable, Hashable] | Iterable[Hashable]
DEFAULT_SECONDS = 1.0
"""The default time limit for deciding whether a coloring is minimum. Checking that it is valid has
no time limit.
"""


def shape_or_none(graph: Digraph) -> Shape | None:
    """Return the graph in a form that the solvers accept, or None if it has a loop or the like."""
    try:
        return recognize(graph)
    except InputError:
        return None


def verify_colors(graph: Digraph, colors: Colors, shape: Shape | None, effort: Effort) -> Verdict:
    """Check whether `colors` is a valid coloring of `graph`, and compare it with the minimum.

    `colors` maps names to colors or lists them in vertex order; a color is any hashable label.
    `shape` is the same graph in solvable form, or None to skip the search for the minimum.
    """
    if isinstance(colors, str):
        raise InputError("colors must be a list or a mapping, not one string")
    if isinstance(colors, Mapping):
        colors = _in_order(graph, colors)
    if isinstance(colors, np.ndarray) and colors.ndim == 1 and colors.dtype.kind in "iu":
        used, numbers = np.unique(colors, return_inverse=True)
        color_count = len(used)
    else:
        seen: dict[Hashable, int] = {}
        try:
            numbers = np.array([seen.setdefault(color, len(seen)) for color in colors], np.int64)
        except TypeError:
            raise InputError("colors must be a list or a mapping of numbers or strings") from None
        color_count = len(seen)
    _check_count(len(numbers), graph)
    violations = find_violations(graph, numbers)
    try:
        bounds = (
            None if shape is None else _bounds(shape, effort, None if violations else color_count)
        )
    except InputError:  # The graph is too large to search.
        bounds = None
    is_proved = bounds is not None and bounds[0] == bounds[1]
    return Verdict(violations, color_count, bounds[0] if bounds and is_proved else None, bounds)


class _ProvedMinimumError(Exception):
    """Raised to stop a search once its lower bound proves that the given coloring is minimum."""


def _bounds(shape: Shape, effort: Effort, known: int | None) -> tuple[int, int]:
    """Solve the graph `shape` within the limits in `effort`; return (lower, upper) bounds on χd.

    `known` is the color count of a valid coloring, or None. It caps the upper bound, and the search
    stops early if the lower bound reaches it.
    """

    def watch(solution: Solution) -> None:
        effort.watch(solution)
        if solution.bounds[0] == known:
            raise _ProvedMinimumError

    try:
        lower, upper = solve(shape, effort._replace(watch=watch)).bounds
    except _ProvedMinimumError:
        lower = upper = known or 0
    return lower, min(upper, known or upper)


def _in_order(graph: Digraph, colors: Mapping[Hashable, Hashable]) -> list[Hashable]:
    """Return the colors in vertex order. Raise `InputError` for an unknown or uncolored vertex."""
    for name in colors:
        if graph.find(name) is None:
            raise InputError(f"{quoted(name)} has a color, but is not a vertex")
    for name in graph.vertices:
        if name not in colors:
            raise InputError(f"{quoted(name)} has no color")
    return [colors[name] for name in graph.vertices]


def as_numbers(colors: Sequence[Hashable], graph: Digraph, shape: Shape) -> Ints:
    """Convert a user's color labels, one per vertex of `graph`, to an integer array for `shape`.

    `shape` is the same graph, possibly with its vertices reordered. If the labels denote distinct
    numbers from 0 to `highest_color`, those are used. Otherwise the labels are numbered in order of
    first appearance.
    """
    _check_count(len(colors), graph)
    if shape is not graph and shape.vertices != graph.vertices:
        colors = _in_order(shape, dict(zip(graph.vertices, colors, strict=True)))
    labels = list(dict.fromkeys(colors))
    numbers = [int(text) for text in map(str, labels) if text.isdecimal() and len(text) < 9]
    is_kept = len(set(numbers)) == len(labels) and max(numbers) <= highest_color(graph)
    number_of = dict(zip(labels, numbers if is_kept else range(len(labels)), strict=True))
    return np.array([number_of[color] for color in colors], np.int32)


def _check_count(count: int, graph: Digraph) -> None:
    if count != graph.n:
        vertices = counted(graph.n, "vertex", "vertices")
        raise InputError(f"{counted(count, 'color')} given for {vertices}")


def highest_color(graph: Digraph) -> int:
    """Return the largest color number that a user can give without the colors being renumbered."""
    return max(graph.n, 999)
