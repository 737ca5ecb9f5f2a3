"""Check whether a coloring respects some pins, and whether any coloring can."""

from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.wording import listed
from mdc.graphs.digraph import Digraph
from mdc.graphs.naming import names_listed
from mdc.graphs.pins import ALONE, Pins, pinned_groups

_SHOWN = 3


class PinConflict(NamedTuple):
    """The reason why no coloring respects some pins."""

    reason: str
    vertices: list[int]
    """The indices of the vertices to blame."""


def respects(colors: Ints, pins: Pins) -> bool:
    """Return whether the coloring puts each pinned vertex in a class as its label demands."""
    groups, sizes = pinned_groups(pins), np.bincount(colors)
    return (
        all(colors[vertex] == colors[group[0]] for group in groups for vertex in group)
        and len({colors[group[0]] for group in groups}) == len(groups)
        and all(sizes[colors[vertex]] == 1 for vertex, label in pins.items() if label == ALONE)
    )


def find_conflict(graph: Digraph, pins: Pins) -> PinConflict | None:
    """Return why no valid coloring respects the pins, or None if one does.

    Splitting a class never spoils a coloring. So it is enough to check the coloring with the most
    classes, in which every free vertex is a class by itself.
    """
    groups = [group for group in pinned_groups(pins) if len(group) > 1]
    group_of = {vertex: frozenset(group) for group in groups for vertex in group}
    for vertex, group in group_of.items():
        if heads := sorted(group.intersection(graph.out_neighbors(vertex).tolist())):
            ends = sorted((vertex, heads[0]))
            return PinConflict(f"{_names(graph, ends)} are adjacent, so cannot share a class", ends)
    for members in groups if graph.rule.has_homes else ():
        if not set.intersection(*(set(graph.dominators(each).tolist()) for each in members)):
            reason = f"no vertex can dominate a class that holds {_names(graph, members)}"
            return PinConflict(reason, members)
    near = {owner for vertex in group_of for owner in graph.dominators(vertex).tolist()}
    for owner in sorted(near) if graph.rule.demand else ():
        demand = set(graph.neighborhood(owner).tolist())
        if all(each in group_of and not group_of[each] <= demand for each in demand):
            return PinConflict(_why_undominating(graph, owner, demand, group_of), [owner])
    return None


def _why_undominating(
    graph: Digraph, owner: int, demand: set[int], group_of: dict[int, frozenset[int]]
) -> str:
    """Say that each vertex which `owner` reaches is pinned to one that it does not reach."""
    pairs = [
        f"{_names(graph, [each])} is pinned with {_names(graph, [min(group_of[each] - demand)])}"
        for each in sorted(demand)[:_SHOWN]
    ]
    name, more = _names(graph, [owner]), ["so on"] * (len(demand) > _SHOWN)
    outside = f"outside the {graph.rule.neighborhood.value} of {name}"
    return f"{name} can dominate nothing: {listed(pairs + more)}, {outside}"


def _names(graph: Digraph, vertices: list[int]) -> str:
    return names_listed(graph, vertices, _SHOWN)
