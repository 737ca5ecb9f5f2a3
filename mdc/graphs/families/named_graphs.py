"""The named graph families. To add a family, add a row to `FAMILIES`."""

from functools import partial

from mdc.graphs.families import builders
from mdc.graphs.families.construction import BuiltGraph, Construction, Size, indexed_names, nx
from mdc.graphs.families.strips import in_columns, in_rows, long_cycle, long_tail
from mdc.graphs.layout import textbook

FAMILIES = [
    Construction(
        "path(n)",
        "n vertices",
        lambda n: Size(n, n - 1),
        lambda n: BuiltGraph.of(nx().path_graph(n), textbook.row(n)),
        growth={0: partial(in_rows, 1)},
    ),
    Construction(
        "cycle(n)",
        "n vertices",
        lambda n: Size(n, n),
        lambda n: BuiltGraph.of(nx().cycle_graph(n), textbook.ring(n)),
        minimums=(3,),
        growth={0: partial(in_rows, 1, is_ring=True)},
    ),
    Construction(
        "complete(n)",
        "n vertices",
        lambda n: Size(n, builders.pairs(n)),
        lambda n: BuiltGraph.of(nx().complete_graph(n), textbook.ring(n)),
    ),
    Construction(
        "complete(a, b, …)",
        "parts of a, b, … vertices",
        lambda *sizes: Size(
            sum(sizes), builders.pairs(sum(sizes)) - sum(map(builders.pairs, sizes))
        ),
        builders.multipartite,
    ),
    Construction(
        "empty(n)",
        "n vertices and no edge",
        lambda n: Size(n, 0),
        lambda n: BuiltGraph.of(nx().empty_graph(n), textbook.row(n)),
    ),
    Construction(
        "dipath(n)",
        "v1 → v2 → … → vn",
        lambda n: Size(n, n - 1),
        lambda n: BuiltGraph.of(builders.directed(nx().path_graph, n), textbook.row(n)),
        gives_digraph=True,
        growth={0: partial(in_rows, 1)},
    ),
    Construction(
        "dicycle(n)",
        "v1 → … → vn → v1",
        lambda n: Size(n, n),
        lambda n: BuiltGraph.of(builders.directed(nx().cycle_graph, n), textbook.ring(n)),
        minimums=(2,),
        gives_digraph=True,
        growth={0: partial(in_rows, 1, is_ring=True)},
    ),
    Construction(
        "transitive(n)",
        "vi → vj for all i < j",
        lambda n: Size(n, builders.pairs(n)),
        builders.transitive,
        gives_digraph=True,
    ),
    Construction(
        "star(k)",
        "the hub v0 and k leaves",
        lambda k: Size(k + 1, k),
        lambda k: builders.with_hub(nx().star_graph(k), textbook.hub_and_ring(k)),
    ),
    Construction(
        "wheel(k)",
        "the hub v0 and a cycle of k",
        lambda k: Size(k + 1, 2 * k),
        lambda k: builders.with_hub(nx().wheel_graph(k + 1), textbook.hub_and_ring(k)),
        minimums=(3,),
    ),
    Construction(
        "fan(k)",
        "the hub v0 and a path of k",
        lambda k: Size(k + 1, 2 * k - 1),
        lambda k: builders.with_hub(
            nx().compose(nx().star_graph(k), nx().path_graph(k + 1)), textbook.hub_and_arc(k)
        ),
    ),
    Construction(
        "friendship(k)",
        "k triangles at the hub v0",
        lambda k: Size(2 * k + 1, 3 * k),
        lambda k: builders.with_hub(
            nx().compose(
                nx().star_graph(2 * k), nx().Graph((v, v + 1) for v in range(1, 2 * k, 2))
            ),
            textbook.hub_and_ring(2 * k) if k > 1 else textbook.ring(3),
        ),
    ),
    Construction(
        "helm(k)",
        "a wheel with a leaf on each rim vertex",
        lambda k: Size(2 * k + 1, 3 * k),
        builders.helm,
        minimums=(3,),
    ),
    Construction(
        "gear(k)",
        "a wheel with its rim subdivided",
        lambda k: Size(2 * k + 1, 3 * k),
        builders.gear,
        minimums=(3,),
    ),
    Construction(
        "lollipop(m, n)",
        "complete(m) with a tail of n more vertices",
        lambda m, n: Size(m + n, builders.pairs(m) + n),
        lambda m, n: builders.with_tail(nx().complete_graph(m), n),
        minimums=(1, 0),
        growth={1: long_tail},
    ),
    Construction(
        "tadpole(m, n)",
        "cycle(m) with a tail of n more vertices",
        lambda m, n: Size(m + n, m + n),
        lambda m, n: builders.with_tail(nx().cycle_graph(m), n),
        minimums=(3, 0),
        growth={0: long_cycle, 1: long_tail},
    ),
    Construction(
        "grid(m, n)",
        "m rows of n vertices",
        lambda m, n: Size(m * n, 2 * m * n - m - n),
        lambda m, n: builders.on_a_board(nx().grid_2d_graph(m, n), m, n),
        growth={0: in_columns, 1: in_rows},
    ),
    Construction(
        "torus(m, n)",
        "a grid whose rows and columns wrap around",
        lambda m, n: Size(m * n, 2 * m * n),
        lambda m, n: builders.on_a_board(nx().grid_2d_graph(m, n, periodic=True), m, n),
        minimums=(3,),
        growth={0: partial(in_columns, is_ring=True), 1: partial(in_rows, is_ring=True)},
    ),
    Construction(
        "ladder(n)",
        "n rungs",
        lambda n: Size(2 * n, 3 * n - 2),
        lambda n: BuiltGraph.of(
            nx().ladder_graph(n),
            textbook.lattice(2, n),
            indexed_names("u", n) + indexed_names("v", n),
        ),
        growth={0: partial(in_rows, 2)},
    ),
    Construction(
        "prism(n)",
        "two cycles of n, with n rungs",
        lambda n: Size(2 * n, 3 * n),
        lambda n: builders.generalized_petersen(n, 1),
        minimums=(3,),
        growth={0: partial(in_rows, 2, is_ring=True)},
    ),
    Construction(
        "hypercube(d)",
        "2**d vertices",
        lambda d: Size(1 << min(d, 99), d << min(d, 99) >> 1),
        builders.hypercube,
        minimums=(0,),
    ),
    Construction(
        "petersen",
        "Petersen's graph",
        lambda: Size(10, 15),
        lambda: builders.generalized_petersen(5, 2),
    ),
    Construction(
        "petersen(n, k)",
        "a cycle of n, with spokes to a star of step k",
        lambda n, k: Size(2 * n, 3 * n),
        builders.generalized_petersen,
        minimums=(3, 1),
        find_error=lambda n, k: 2 * k >= n and "k must be less than n/2",
        growth={0: lambda n, k: in_rows(2, n, is_ring=True, reach=k)},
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
        growth={0: lambda n, *steps: in_rows(1, n, is_ring=True, reach=max(steps))},
    ),
    Construction(
        "queen(m, n)", "a queen's moves on m rows of n squares", builders.queen_size, builders.queen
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
