"""The operations on graphs. To add an operation, add a row to `OPERATIONS`."""

from collections.abc import Callable
from functools import partial

from mdc.graphs.families import operators, strips
from mdc.graphs.families.construction import BuiltGraph, Construction, Size, nx

_GROWS_IN_G: strips.Growth = {0: lambda strip, g, h: strips.times_fixed(strip, h.n)}
_GROWS_IN_EITHER = {**_GROWS_IN_G, 1: lambda strip, g, h: strips.fixed_times(g.n, strip)}
_GROWS_WITH_COPIES: strips.Growth = {0: lambda strip, g, h: strips.with_copies(strip, h.n)}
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

    def size(g: Size, h: Size) -> Size:
        return Size(g.n * h.n, edges(g, h))

    build = partial(operators.product_graph, name)
    return Construction(f"{name}(G, H)", meaning, size, build, takes_digraphs=True, growth=growth)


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
        operators.corona,
        growth=_GROWS_WITH_COPIES,
    ),
    Construction(
        "edge_corona(G, H)",
        "both ends of each edge of G joined to a copy of H",
        lambda g, h: Size(g.n + g.m * h.n, g.m * (1 + h.m + 2 * h.n)),
        operators.edge_corona,
        growth={0: lambda strip, g, h: strips.copies_on_edges(strip, g.graph.edges, h.n)},
    ),
    Construction(
        "neighborhood_corona(G, H)",
        "each N(v) of G joined to a copy of H",
        lambda g, h: Size(g.n * (h.n + 1), g.m + g.n * h.m + 2 * g.m * h.n),
        operators.neighborhood_corona,
        growth=_GROWS_WITH_COPIES,
    ),
    Construction(
        "join(G, H)",
        "G and H, with all edges between them",
        lambda g, h: Size(g.n + h.n, g.m + h.m + g.n * h.n),
        operators.join,
    ),
    Construction(
        "union(G, H)",
        "the disjoint union of G and H",
        lambda g, h: Size(g.n + h.n, g.m + h.m),
        operators.union,
        takes_digraphs=True,
    ),
    Construction(
        "complement(G)",
        "the edges that G lacks",
        lambda g: Size(g.n, _non_edges(g)),
        lambda g: BuiltGraph.of(nx().complement(g.graph), operators.row_as_ring(g).places, g.names),
        on_batch=operators.complements,
    ),
    Construction(
        "line(G)",
        "the edges of G, adjacent if they share an end",
        lambda g: Size(g.m, g.adjacent_edge_pairs),
        operators.line,
        growth={0: lambda strip, g: strips.on_edges(strip, g.graph.edges, keeps_vertices=False)},
    ),
    Construction(
        "subdivision(G)",
        "a new vertex on each edge",
        lambda g: Size(g.n + g.m, 2 * g.m),
        operators.subdivided,
        growth=_GROWS_WITH_EDGES,
    ),
    Construction(
        "subdivision(G, k)",
        "k new vertices on each edge",
        lambda g, k: Size(g.n + k * g.m, (k + 1) * g.m),
        operators.subdivided_often,
        minimums=(0,),
        growth={0: lambda strip, g, k: strips.paths_on_edges(strip, list(g.graph.edges), k)},
    ),
    Construction(
        "middle(G)",
        "the subdivision, with the line graph's edges",
        lambda g: Size(g.n + g.m, 2 * g.m + g.adjacent_edge_pairs),
        partial(operators.subdivided, joins_new=True),
        growth=_GROWS_WITH_EDGES,
    ),
    Construction(
        "total(G)",
        "the middle graph, with the edges of G",
        lambda g: Size(g.n + g.m, 3 * g.m + g.adjacent_edge_pairs),
        lambda g: operators.subdivided(g, joins_new=True, among_old=g.graph),
        growth=_GROWS_WITH_EDGES,
    ),
    Construction(
        "central(G)",
        "the subdivision, with the complement's edges",
        lambda g: Size(g.n + g.m, 2 * g.m + _non_edges(g)),
        lambda g: operators.subdivided(
            operators.row_as_ring(g), among_old=nx().complement(g.graph)
        ),
    ),
    Construction(
        "mycielski(G)",
        "G, a v' joined to each N(v), w joined to all v'",
        lambda g: Size(2 * g.n + 1, 3 * g.m + g.n),
        operators.mycielski,
        on_batch=operators.mycielskians,
    ),
    Construction(
        "power(G, k)",
        "adjacent within distance k",
        lambda g, k: Size(g.n, g.m),
        operators.power,
        growth={0: lambda strip, g, k: strips.within_distance(strip, k)},
    ),
    Construction(
        "orient(G, seed)",
        "a random direction for each edge",
        lambda g, seed: g,
        operators.orient,
        minimums=(0,),
        gives_digraph=True,
    ),
    Construction(
        "reverse(D)",
        "each arc reversed",
        lambda d: d,
        lambda d: d._replace(graph=d.graph.reverse()),
        growth={0: lambda strip, d: strip},
        on_batch=lambda has_arc: has_arc.transpose(1, 0, 2),
    ),
]
