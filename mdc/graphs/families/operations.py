"""The operations on graphs. To add an operation, add a row to `OPERATIONS`."""

import random
from collections.abc import Callable
from functools import partial
from itertools import combinations, product
from typing import Any

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_SEARCHED_ARCS
from mdc.graphs.families import strips
from mdc.graphs.families.construction import BuiltGraph, Construction, Size, nx, paired_name
from mdc.graphs.layout import textbook
from mdc.graphs.layout.textbook import Places


def _combined_places(combine: Callable[..., Places | None], *operands: BuiltGraph) -> Places | None:
    """Return `combine` applied to the operands' drawings, or None if an operand has no drawing."""
    if any(each.places is None for each in operands):
        return None
    return combine(*(each.places for each in operands))


_GROWS_IN_G: strips.Growth = {0: lambda strip, g, h: strips.times_fixed(strip, h.n)}
_GROWS_IN_EITHER = {**_GROWS_IN_G, 1: lambda strip, g, h: strips.fixed_times(g.n, strip)}
_GROWS_WITH_EDGES: strips.Growth = {
    0: lambda strip, g: strips.on_edges(strip, g.graph.edges, keeps_vertices=True)
}


def _product(
    name: str,
    meaning: str,
    edges: Callable[[Size, Size], int],
    growth: strips.Growth = _GROWS_IN_EITHER,
) -> Construction:
    """Return the graph operation that wraps NetworkX's `<name>_product`.

    `meaning` is its help text, and `edges` computes its edge count from the operands' sizes.
    """

    def build(g: BuiltGraph, h: BuiltGraph) -> BuiltGraph:
        graph = getattr(nx(), f"{name}_product")(g.graph, h.graph)
        names = (paired_name(*pair) for pair in product(g.names, h.names))
        return BuiltGraph.of(graph, _combined_places(textbook.product_of, g, h), names)

    def size(g: Size, h: Size) -> Size:
        return Size(g.n * h.n, edges(g, h))

    return Construction(f"{name}(G, H)", meaning, size, build, takes_digraphs=True, growth=growth)


def _corona(g: BuiltGraph, h: BuiltGraph) -> BuiltGraph:
    order = [*range(g.n), *product(range(g.n), range(h.n))]
    names = [*g.names, *(paired_name(*pair) for pair in product(g.names, h.names))]
    graph = nx().corona_product(g.graph, h.graph)
    return BuiltGraph.of(graph, _combined_places(textbook.corona_of, g, h), names, order)


def _union(g: BuiltGraph, h: BuiltGraph) -> BuiltGraph:
    graph = nx().disjoint_union(g.graph, h.graph)
    return BuiltGraph.of(graph, _combined_places(textbook.union_of, g, h), g.names + h.names)


def _join(g: BuiltGraph, h: BuiltGraph) -> BuiltGraph:
    both = _union(g, h)
    both.graph.add_edges_from(product(range(g.n), range(g.n, both.n)))
    return both._replace(places=_combined_places(textbook.join_of, g, h))


def _line(g: BuiltGraph) -> BuiltGraph:
    if not (edges := list(g.graph.edges)):
        raise InputError("a graph with no edge has no line graph")
    places = _combined_places(lambda places: textbook.midpoints(places, edges), g)
    if places is not None:
        places = textbook.centered(places / 2) if textbook.is_row(places) else places
    return BuiltGraph.of(nx().line_graph(g.graph), places, _edge_names(g), edges)


def _edge_names(g: BuiltGraph) -> list[str]:
    return [g.names[one] + g.names[other] for one, other in g.graph.edges]


def _subdivided(g: BuiltGraph, *, joins_new: bool = False, among_old: Any = ()) -> BuiltGraph:
    """Build the subdivision of `g`, which has a new vertex on each edge.

    With `joins_new`, two new vertices are adjacent if their edges share a vertex. The edges of the
    graph `among_old` are added between the original vertices.
    """
    edges, graph = list(g.graph.edges), nx().Graph(among_old) if among_old else nx().Graph()
    graph.add_nodes_from(range(g.n))
    graph.add_edges_from((end, edge) for edge in edges for end in edge)
    for vertex in range(g.n) if joins_new else ():
        at_vertex = (tuple(sorted(edge)) for edge in g.graph.edges(vertex))
        graph.add_edges_from(combinations(at_vertex, 2))

    def place(old: Places) -> Places:
        is_aside = joins_new and (among_old is g.graph or textbook.is_row(old))
        return np.append(2 * old, textbook.midpoints(old, edges, is_aside=is_aside))

    return BuiltGraph.of(
        graph, _combined_places(place, g), g.names + _edge_names(g), [*range(g.n), *edges]
    )


def _row_as_ring(g: BuiltGraph) -> BuiltGraph:
    """Return `g` with its vertices on a circle if they are on a horizontal line, else unchanged.

    On a line, the edges that the caller will add would run through vertices.
    """
    is_row = g.places is not None and textbook.is_row(g.places)
    return g._replace(places=textbook.ring(g.n)) if is_row else g


def _mycielski(g: BuiltGraph) -> BuiltGraph:
    names = [*g.names, *g.names, "w"]
    return BuiltGraph.of(
        nx().mycielskian(g.graph), _combined_places(textbook.with_shadows, g), names
    )


def _power(g: BuiltGraph, k: int) -> BuiltGraph:
    ends = 0
    # The size of G does not determine the size of its power, so the edges are counted first.
    for vertex in g.graph:
        ends += len(nx().single_source_shortest_path_length(g.graph, vertex, k)) - 1
        if ends > 2 * MAX_SEARCHED_ARCS:
            raise InputError(f"it has more edges than the limit of {MAX_SEARCHED_ARCS:,}")
    return BuiltGraph.of(nx().power(g.graph, k), g.places, g.names)


def _orient(g: BuiltGraph, seed: int) -> BuiltGraph:
    coin, graph = random.Random(seed), nx().empty_graph(g.n, nx().DiGraph())
    graph.add_edges_from(edge if coin.random() < 0.5 else edge[::-1] for edge in g.graph.edges)
    return g._replace(graph=graph)


def _non_edges(g: Size) -> int:
    return g.n * (g.n - 1) // 2 - g.m


OPERATIONS = [
    _product("cartesian", "G □ H", lambda g, h: g.n * h.m + g.m * h.n),
    _product("tensor", "G × H", lambda g, h: g.m * h.m * (1 if g.is_directed else 2)),
    _product(
        "strong",
        "the edges of G □ H and of G × H",
        lambda g, h: g.n * h.m + g.m * h.n + g.m * h.m * (1 if g.is_directed else 2),
    ),
    # Two copies of H are joined completely, so a long H gives edges that reach from end to end.
    _product(
        "lexicographic",
        "H in place of each vertex of G",
        lambda g, h: g.m * h.n**2 + g.n * h.m,
        _GROWS_IN_G,
    ),
    Construction(
        "corona(G, H)",
        "each vertex of G joined to a copy of H",
        lambda g, h: Size(g.n * (h.n + 1), g.m + g.n * (h.m + h.n)),
        _corona,
        growth={0: lambda strip, g, h: strips.with_copies(strip, h.n)},
    ),
    Construction(
        "join(G, H)",
        "G and H, with all edges between them",
        lambda g, h: Size(g.n + h.n, g.m + h.m + g.n * h.n),
        _join,
    ),
    Construction(
        "union(G, H)",
        "the disjoint union of G and H",
        lambda g, h: Size(g.n + h.n, g.m + h.m),
        _union,
        takes_digraphs=True,
    ),
    Construction(
        "complement(G)",
        "the edges that G lacks",
        lambda g: Size(g.n, _non_edges(g)),
        lambda g: BuiltGraph.of(nx().complement(g.graph), _row_as_ring(g).places, g.names),
    ),
    Construction(
        "line(G)",
        "the edges of G, adjacent if they share an end",
        lambda g: Size(g.m, g.adjacent_edge_pairs),
        _line,
        growth={0: lambda strip, g: strips.on_edges(strip, g.graph.edges, keeps_vertices=False)},
    ),
    Construction(
        "subdivision(G)",
        "a new vertex on each edge",
        lambda g: Size(g.n + g.m, 2 * g.m),
        _subdivided,
        growth=_GROWS_WITH_EDGES,
    ),
    Construction(
        "middle(G)",
        "the subdivision, with the line graph's edges",
        lambda g: Size(g.n + g.m, 2 * g.m + g.adjacent_edge_pairs),
        partial(_subdivided, joins_new=True),
        growth=_GROWS_WITH_EDGES,
    ),
    Construction(
        "total(G)",
        "the middle graph, with the edges of G",
        lambda g: Size(g.n + g.m, 3 * g.m + g.adjacent_edge_pairs),
        lambda g: _subdivided(g, joins_new=True, among_old=g.graph),
        growth=_GROWS_WITH_EDGES,
    ),
    Construction(
        "central(G)",
        "the subdivision, with the complement's edges",
        lambda g: Size(g.n + g.m, 2 * g.m + _non_edges(g)),
        lambda g: _subdivided(_row_as_ring(g), among_old=nx().complement(g.graph)),
    ),
    Construction(
        "mycielski(G)",
        "G, a v' joined to each N(v), w joined to all v'",
        lambda g: Size(2 * g.n + 1, 3 * g.m + g.n),
        _mycielski,
    ),
    Construction(
        "power(G, k)",
        "adjacent within distance k",
        lambda g, k: Size(g.n, g.m),
        _power,
        growth={0: lambda strip, g, k: strips.within_distance(strip, k)},
    ),
    Construction(
        "orient(G, seed)",
        "a random direction for each edge",
        lambda g, seed: g,
        _orient,
        minimums=(0,),
        gives_digraph=True,
    ),
    Construction(
        "reverse(D)",
        "each arc reversed",
        lambda d: d,
        lambda d: d._replace(graph=d.graph.reverse()),
        growth={0: lambda strip, d: strip},
    ),
]
