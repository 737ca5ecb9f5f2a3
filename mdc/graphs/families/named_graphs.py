"""The named graph families. To add a family, add a row to `FAMILIES`.

A family that is a chain or ring needs only that definition: its size, its vertex names, its drawing
and its slabs all follow.
"""

from functools import partial

from mdc.graphs.families import builders, slabs
from mdc.graphs.families.construction import BuiltGraph, Construction, Size, nx
from mdc.graphs.families.definitions import defined
from mdc.graphs.families.slabs import Declaration, Form, at_least
from mdc.graphs.families.words import CLOSED
from mdc.graphs.layout import textbook

_RING = (3,)
"""The `minimums` of a family that needs a cycle."""
_LONG_TAIL = Declaration(slabs.long_tail)


def _syntax(usage: str, meaning: str) -> Construction:
    """Return the row for a call whose argument is no number. `calls.py` replaces it at each use."""
    return Construction(usage, meaning, NotImplemented, NotImplemented)


FAMILIES = [
    defined("path(n)", "n vertices", "chain(n - 1, v[i] -- v[i+1], v[1])"),
    defined("cycle(n)", "n vertices", "ring(n, v[i] -- v[i+1])", _RING),
    defined("complete(n)", "n vertices", "chain(n, v[i] -- v[j])"),
    Construction(
        "complete(a, b, …)",
        "parts of a, b, … vertices",
        lambda *sizes: Size(
            sum(sizes), builders.pairs(sum(sizes)) - sum(map(builders.pairs, sizes))
        ),
        builders.multipartite,
        divide=slabs.in_parts,
    ),
    defined("empty(n)", "n vertices and no edge", "chain(n, v[i])"),
    defined("dipath(n)", "v1 → v2 → … → vn", "chain(n - 1, v[i] -> v[i+1], v[1])"),
    defined("dicycle(n)", "v1 → … → vn → v1", "ring(n, v[i] -> v[i+1])", (2,)),
    Construction(
        "transitive(n)",
        "vi → vj for all i < j",
        lambda n: Size(n, builders.pairs(n)),
        builders.transitive,
        gives_digraph=True,
    ),
    _syntax("chain(n, piece)", "the piece's edges for i = 1, …, n"),
    _syntax("ring(n, piece)", "the same, with indices modulo n"),
    _syntax(f"{CLOSED}(word)", "the word as a cycle"),
    defined("star(k)", "the hub v0 and k leaves", "chain(k, v0 -- v[i])"),
    defined("wheel(k)", "the hub v0 and a cycle of k", "ring(k, v0 -- v[i] -- v[i+1])", _RING),
    defined(
        "fan(k)",
        "the hub v0 and a path of k",
        "chain(k - 1, v0 -- v[i+1] -- v[i], v0 -- v[1])",
        drawing=textbook.hub_and_arc,
    ),
    Construction(
        "friendship(k)",
        "k triangles at the hub v0",
        lambda k: Size(2 * k + 1, 3 * k),
        builders.friendship,
        growth={(0,): Declaration(slabs.pairs_at_a_hub, at_least(Form.HUBS))},
    ),
    defined(
        "helm(k)",
        "a wheel with a leaf on each rim vertex",
        "ring(k, v0 -- v[i] -- v[i+1], v[i] -- u[i])",
        _RING,
    ),
    defined(
        "closed_helm(n)",
        "a helm with a cycle through its leaves",
        "ring(n, h -- v[i] -- v[i+1], v[i] -- u[i] -- u[i+1])",
        _RING,
    ),
    defined(
        "flower(n)",
        "a helm with its leaves joined to the hub",
        "ring(n, h -- v[i] -- v[i+1], v[i] -- u[i] -- h)",
        _RING,
    ),
    defined(
        "sunflower(n)",
        "a wheel with a triangle on each rim edge",
        "ring(n, h -- v[i] -- v[i+1], v[i] -- u[i] -- v[i+1])",
        _RING,
    ),
    defined(
        "gear(k)", "a wheel with its rim subdivided", "ring(k, v0 -- v[i] -- u[i] -- v[i+1])", _RING
    ),
    defined(
        "sunlet(n)", "a cycle with a leaf on each vertex", "ring(n, u[i] -- v[i] -- v[i+1])", _RING
    ),
    defined(
        "triangular_snake(n)", "n triangles in a row", "chain(n, v[i] -- u[i] -- v[i+1] -- v[i])"
    ),
    defined("book(n)", "n squares on the edge ab", "chain(n, a -- b -- v[i] -- u[i] -- a)"),
    defined("crown(n)", "complete(n, n) without a perfect matching", "chain(n, u[i] -- v[j])"),
    Construction(
        "lollipop(m, n)",
        "complete(m) with a tail of n more vertices",
        lambda m, n: Size(m + n, builders.pairs(m) + n),
        lambda m, n: builders.with_tail(nx().complete_graph(m), n),
        minimums=(1, 0),
        growth={(0,): Declaration(slabs.long_head, at_least(Form.DENSE)), (1,): _LONG_TAIL},
    ),
    Construction(
        "tadpole(m, n)",
        "cycle(m) with a tail of n more vertices",
        lambda m, n: Size(m + n, m + n),
        lambda m, n: builders.with_tail(nx().cycle_graph(m), n),
        minimums=(3, 0),
        growth={(0,): Declaration(partial(slabs.long_head, is_ring=True)), (1,): _LONG_TAIL},
    ),
    Construction(
        "grid(m, n)",
        "m rows of n vertices",
        lambda m, n: Size(m * n, 2 * m * n - m - n),
        lambda m, n: builders.on_a_board(nx().grid_2d_graph(m, n), m, n),
        growth={(0,): Declaration(slabs.in_columns), (1,): Declaration(slabs.in_rows)},
    ),
    Construction(
        "torus(m, n)",
        "a grid whose rows and columns wrap around",
        lambda m, n: Size(m * n, 2 * m * n),
        lambda m, n: builders.on_a_board(nx().grid_2d_graph(m, n, periodic=True), m, n),
        minimums=(3,),
        growth={
            (0,): Declaration(partial(slabs.in_columns, is_ring=True)),
            (1,): Declaration(partial(slabs.in_rows, is_ring=True)),
        },
    ),
    defined("ladder(n)", "n rungs", "chain(n - 1, u[i] -- u[i+1] -- v[i+1] -- v[i], u[1] -- v[1])"),
    defined(
        "prism(n)",
        "two cycles of n, with n rungs",
        "ring(n, u[i+1] -- u[i] -- v[i] -- v[i+1])",
        _RING,
        drawing=textbook.two_rings,
    ),
    Construction(
        "hypercube(d)",
        "2**d vertices",
        lambda d: Size(1 << min(d, 99), d << min(d, 99) >> 1),
        builders.hypercube,
        minimums=(0,),
    ),
    defined(
        "petersen",
        "Petersen's graph",
        "ring(5, u[i+1] -- u[i] -- v[i] -- v[i+2])",
        drawing=lambda: textbook.two_rings(5),
    ),
    defined(
        "petersen(n, k)",
        "a cycle of n, with spokes to a star of step k",
        "ring(n, u[i+1] -- u[i] -- v[i] -- v[i+k])",
        (3, 1),
        lambda n, k: 2 * k >= n and "k must be less than n/2",
        drawing=lambda n, k: textbook.two_rings(n),
    ),
    Construction(
        "kneser(n, k)",
        "the k-sets of 1..n, adjacent if disjoint",
        builders.kneser_size,
        builders.kneser,
        find_error=lambda n, k: k > n and "k must be at most n",
    ),
    Construction(
        "circulant(n, a, …)",
        "n vertices, vi joined to v(i+a), … mod n",
        lambda n, *steps: Size(
            n, n * len({sign * step % n for step in steps for sign in (1, -1)}) // 2
        ),
        lambda n, *steps: BuiltGraph.of(nx().circulant_graph(n, list(steps)), textbook.ring(n)),
        find_error=lambda n, *steps: (
            any(step % n == 0 for step in steps) and "a multiple of n as a step would make loops"
        ),
        growth={
            (0,): Declaration(lambda n, *steps: slabs.in_rows(1, n, is_ring=True, reach=max(steps)))
        },
    ),
    Construction(
        "queen(m, n)",
        "a queen's moves on m rows of n squares",
        builders.queen_size,
        builders.queen,
        growth={
            (0,): Declaration(
                lambda m, n: slabs.in_columns(m, n, reach=max(n - 1, 1)), at_least(Form.DENSE)
            ),
            (1,): Declaration(
                lambda m, n: slabs.in_rows(m, n, reach=max(m - 1, 1)), at_least(Form.DENSE)
            ),
        },
    ),
    Construction(
        "random(n, p, seed)",
        "each edge with probability p",
        lambda n, p, seed: Size(n, int(p * builders.pairs(n))),
        builders.random_graph,
        minimums=(1, 0),
        find_error=lambda n, p, seed: p > 1 and "p must be at most 1",
    ),
]
