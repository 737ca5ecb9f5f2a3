"""The slabs of an operation's result, from those of its growing operands (docs/sweep.md,
"Operations"). Each function lists the vertices in the order in which `operators.py` builds them.
"""

from collections.abc import Iterable, Sequence

from mdc.graphs.families.slabs import HUB, Cell, Slabs

_TO_A_HUB = -2
"""Stands for the distance in the place of an edge that has a hub at one end."""


def times_fixed(slabs: Slabs, order: int) -> Slabs:
    """Declare a product of a growing graph and a fixed one on `order` vertices."""
    return slabs._replace(
        cells=[(slab, (place, other)) for slab, place in slabs.cells for other in range(order)]
    )


def fixed_times(order: int, slabs: Slabs) -> Slabs:
    """Declare a product of a fixed graph on `order` vertices and a growing one."""
    return slabs._replace(
        cells=[(slab, (place, other)) for other in range(order) for slab, place in slabs.cells]
    )


def with_copies(slabs: Slabs, order: int) -> Slabs:
    """Declare a corona: each vertex gets a copy of a graph on `order` vertices, in its own slab."""
    old: list[Cell] = [(slab, (place, -1)) for slab, place in slabs.cells]
    return slabs._replace(cells=old + times_fixed(slabs, order).cells)


def with_fixed(slabs: Slabs, before: int = 0, after: int = 0, *, are_hubs: bool = True) -> Slabs:
    """Declare a growing graph with some fixed vertices `before` its own, and some `after` them.

    They are hubs, or else lie in the first slab.
    """
    slab = HUB if are_hubs else 0
    fixed: list[Cell] = [(slab, (0, vertex)) for vertex in range(before + after)]
    cells: list[Cell] = [(slab, (1, place)) for slab, place in slabs.cells]
    margin = slabs.margin if are_hubs else max(slabs.margin, 1)
    return slabs._replace(margin=margin, cells=fixed[:before] + cells + fixed[before:])


def with_shadows(slabs: Slabs) -> Slabs:
    """Declare a Mycielskian: two copies of a graph, and then a hub."""
    return with_fixed(fixed_times(2, slabs), after=1)


def with_edges_by_place(slabs: Slabs) -> Slabs:
    """Declare the same vertices with further edges, which follow their places.

    The slabs near a margin then have edges to places that only the margin has.
    """
    return slabs._replace(margin=slabs.wider_margin(slabs.reach))


def on_edges(slabs: Slabs, edges: Iterable[tuple[int, int]], *, keeps_vertices: bool) -> Slabs:
    """Declare a graph with a vertex for each edge, after the old vertices if it keeps them.

    No edge may join vertices that are far apart. The new vertex lies in the slab of the edge's
    earlier end, and a hub counts as later than any slab. Two edges that meet then lie at most
    `reach` slabs apart, unless they meet at a hub, which their places tell.
    """
    cells: list[Cell] = [
        (slab, (place, -1)) for slab, place in (slabs.cells if keeps_vertices else ())
    ]
    for one, other in edges:
        if _is_backward(slabs, one, other):
            one, other = other, one
        (slab, place), (other_slab, other_place) = slabs.cells[one], slabs.cells[other]
        distance = _TO_A_HUB if other_slab == HUB else abs(slabs.ahead(slab, other_slab))
        cells.append((slab, (place, distance, other_place)))
    return slabs._replace(margin=slabs.wider_margin(slabs.reach), cells=cells)


def copies_on_edges(slabs: Slabs, edges: Iterable[tuple[int, int]], order: int) -> Slabs:
    """Declare a graph with the old vertices, and then `order` new ones for each edge.

    The new vertices lie in the slab of the edge's earlier end.
    """
    with_one = on_edges(slabs, edges, keeps_vertices=True)
    old = [(slab, (place, -1)) for slab, place in with_one.cells[: len(slabs.cells)]]
    new = times_fixed(with_one._replace(cells=with_one.cells[len(old) :]), order).cells
    return with_one._replace(cells=[*old, *new])


def paths_on_edges(slabs: Slabs, edges: Sequence[tuple[int, int]], order: int) -> Slabs:
    """Declare `copies_on_edges` for a path on each edge, numbered from the edge's first end.

    The places along a path start at the earlier end, so that the edges that close a ring look like
    all others.
    """
    result = copies_on_edges(slabs, edges, order)
    for at, edge in enumerate(edges):
        if _is_backward(slabs, *edge):
            path = slice(start := len(slabs.cells) + at * order, start + order)
            result.cells[path] = result.cells[path][::-1]
    return result


def _is_backward(slabs: Slabs, one: int, other: int) -> bool:
    """Return whether `other` is the earlier end of an edge, by its slab and then by its place."""
    (slab, place), (other_slab, other_place) = slabs.cells[one], slabs.cells[other]
    if slab == other_slab:
        return other_place < place
    return slab == HUB or (other_slab != HUB and slabs.ahead(slab, other_slab) < 0)


def within_distance(slabs: Slabs, k: int) -> Slabs:
    """Declare a graph whose edges are the walks of up to `k` edges in a strip."""
    return slabs._replace(reach=k * slabs.reach, margin=slabs.wider_margin((k - 1) * slabs.reach))
