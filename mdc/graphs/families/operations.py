"""The operations on graphs. To add an operation, add a row to `OPERATIONS`."""

from collections.abc import Callable, Mapping
from functools import partial

from mdc.graphs.families import operation_slabs as declare
from mdc.graphs.families import operators
from mdc.graphs.families.construction import BuiltGraph, Construction, Size, nx
from mdc.graphs.families.slabs import Declaration, Form, Growth, at_least

_WITH_HUBS, _DENSE = at_least(Form.HUBS), at_least(Form.DENSE)
_OF_NO_FAR_EDGE = at_least(Form.STRIP, up_to=Form.HUBS)
"""The `forms` of an operation that makes a vertex of each edge. Far edges would give too many."""
_JOINS_SPOKES = {Form.STRIP: Form.STRIP, Form.HUBS: Form.DENSE}
"""The same if it also joins the edges that meet, so that those at a hub become a clique."""

_TIMES_FIXED = Declaration(lambda slabs, g, h: declare.times_fixed(slabs, h.n))
_FIXED_TIMES = Declaration(lambda slabs, g, h: declare.fixed_times(g.n, slabs))
_GROWS_IN_EITHER: Growth = {(0,): _TIMES_FIXED, (1,): _FIXED_TIMES}
_GROWS_AS_CORONA: Growth = {
    (0,): Declaration(lambda slabs, g, h: declare.with_copies(slabs, h.n)),
    (1,): Declaration(
        lambda slabs, g, h: declare.with_fixed(declare.fixed_times(g.n, slabs), g.n), _WITH_HUBS
    ),
}


def _grows_on_edges(forms: Mapping[Form, Form], *, keeps_vertices: bool = True) -> Growth:
    """Return the growth of an operation that makes one vertex of each edge."""
    return {
        (0,): Declaration(
            lambda slabs, g: declare.on_edges(slabs, g.graph.edges, keeps_vertices=keeps_vertices),
            forms,
        )
    }


def _grows_as_union(*, is_joined: bool) -> Growth:
    """Return the growth of an operation that puts G and H side by side, and perhaps joins them."""
    with_fixed = partial(declare.with_fixed, are_hubs=is_joined)
    forms = _WITH_HUBS if is_joined else at_least(Form.STRIP)
    return {
        (0,): Declaration(lambda slabs, g, h: with_fixed(slabs, after=h.n), forms),
        (1,): Declaration(lambda slabs, g, h: with_fixed(slabs, before=g.n), forms),
        (0, 1): Declaration(lambda slabs, g, h: slabs, _DENSE if is_joined else forms),
    }


def _product(
    name: str,
    meaning: str,
    edges: Callable[[Size, Size], int],
    growth: Growth = _GROWS_IN_EITHER,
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
    _product(
        "lexicographic",
        "H in place of each vertex of G",
        lambda g, h: g.m * h.n**2 + g.n * h.m,
        {
            (0,): _TIMES_FIXED,
            (1,): Declaration(
                lambda slabs, g, h: declare.with_edges_by_place(declare.fixed_times(g.n, slabs)),
                _DENSE,
            ),
        },
    ),
    Construction(
        "corona(G, H)",
        "each vertex of G joined to a copy of H",
        lambda g, h: Size(g.n * (h.n + 1), g.m + g.n * (h.m + h.n)),
        operators.corona,
        growth=_GROWS_AS_CORONA,
    ),
    Construction(
        "edge_corona(G, H)",
        "both ends of each edge of G joined to a copy of H",
        lambda g, h: Size(g.n + g.m * h.n, g.m * (1 + h.m + 2 * h.n)),
        operators.edge_corona,
        growth={
            (0,): Declaration(
                lambda slabs, g, h: declare.copies_on_edges(slabs, g.graph.edges, h.n),
                _OF_NO_FAR_EDGE,
            ),
            (1,): Declaration(
                lambda slabs, g, h: declare.with_fixed(
                    declare.fixed_times(len(g.graph.edges), slabs), g.n
                ),
                _WITH_HUBS,
            ),
        },
    ),
    Construction(
        "neighborhood_corona(G, H)",
        "each N(v) of G joined to a copy of H",
        lambda g, h: Size(g.n * (h.n + 1), g.m + g.n * h.m + 2 * g.m * h.n),
        operators.neighborhood_corona,
        growth=_GROWS_AS_CORONA,
    ),
    Construction(
        "join(G, H)",
        "G and H, with all edges between them",
        lambda g, h: Size(g.n + h.n, g.m + h.m + g.n * h.n),
        operators.join,
        growth=_grows_as_union(is_joined=True),
    ),
    Construction(
        "union(G, H)",
        "the disjoint union of G and H",
        lambda g, h: Size(g.n + h.n, g.m + h.m),
        operators.union,
        takes_digraphs=True,
        growth=_grows_as_union(is_joined=False),
    ),
    Construction(
        "complement(G)",
        "the edges that G lacks",
        lambda g: Size(g.n, _non_edges(g)),
        lambda g: BuiltGraph.of(nx().complement(g.graph), operators.row_as_ring(g).places, g.names),
        growth={(0,): Declaration(lambda slabs, g: declare.with_edges_by_place(slabs), _DENSE)},
        on_batch=operators.complements,
    ),
    Construction(
        "line(G)",
        "the edges of G, adjacent if they share an end",
        lambda g: Size(g.m, g.adjacent_edge_pairs),
        operators.line,
        growth=_grows_on_edges(_JOINS_SPOKES, keeps_vertices=False),
    ),
    Construction(
        "subdivision(G)",
        "a new vertex on each edge",
        lambda g: Size(g.n + g.m, 2 * g.m),
        operators.subdivided,
        growth=_grows_on_edges(_OF_NO_FAR_EDGE),
    ),
    Construction(
        "subdivision(G, k)",
        "k new vertices on each edge",
        lambda g, k: Size(g.n + k * g.m, (k + 1) * g.m),
        operators.subdivided_often,
        minimums=(0,),
        growth={
            (0,): Declaration(
                lambda slabs, g, k: declare.paths_on_edges(slabs, list(g.graph.edges), k),
                _OF_NO_FAR_EDGE,
            )
        },
    ),
    Construction(
        "middle(G)",
        "the subdivision, with the line graph's edges",
        lambda g: Size(g.n + g.m, 2 * g.m + g.adjacent_edge_pairs),
        partial(operators.subdivided, joins_new=True),
        growth=_grows_on_edges(_JOINS_SPOKES),
    ),
    Construction(
        "total(G)",
        "the middle graph, with the edges of G",
        lambda g: Size(g.n + g.m, 3 * g.m + g.adjacent_edge_pairs),
        lambda g: operators.subdivided(g, joins_new=True, among_old=g.graph),
        growth=_grows_on_edges(_JOINS_SPOKES),
    ),
    Construction(
        "central(G)",
        "the subdivision, with the complement's edges",
        lambda g: Size(g.n + g.m, 2 * g.m + _non_edges(g)),
        lambda g: operators.subdivided(
            operators.row_as_ring(g), among_old=nx().complement(g.graph)
        ),
        growth=_grows_on_edges(at_least(Form.DENSE, up_to=Form.HUBS)),
    ),
    Construction(
        "mycielski(G)",
        "G, a v' joined to each N(v), w joined to all v'",
        lambda g: Size(2 * g.n + 1, 3 * g.m + g.n),
        operators.mycielski,
        growth={(0,): Declaration(lambda slabs, g: declare.with_shadows(slabs), _WITH_HUBS)},
        on_batch=operators.mycielskians,
    ),
    Construction(
        "power(G, k)",
        "adjacent within distance k",
        lambda g, k: Size(g.n, g.m),
        operators.power,
        growth={
            (0,): Declaration(
                lambda slabs, g, k: declare.within_distance(slabs, k),
                at_least(Form.STRIP, up_to=Form.STRIP),
            )
        },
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
        growth={(0,): Declaration(lambda slabs, d: slabs)},
        on_batch=lambda has_arc: has_arc.transpose(1, 0, 2),
    ),
]
