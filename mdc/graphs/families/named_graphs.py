"""The named graph families. To add a family, add a row to `FAMILIES`."""

import math
from collections.abc import Callable
from functools import partial
from itertools import combinations, product
from string import ascii_lowercase
from typing import Any

from mdc.graphs.families.construction import BuiltGraph, Construction, Size, indexed_names, nx
from mdc.graphs.families.strips import in_columns, in_rows
from mdc.graphs.layout import textbook


def _pairs(n: int) -> int:
    return n * (n - 1) // 2


def _directed(build: Callable[..., Any], n: int) -> Any:
    """Call the NetworkX generator `build` so that it returns a digraph on `n` vertices."""
    return build(n, create_using=nx().DiGraph())


def _with_hub(graph: Any, places: textbook.Places) -> BuiltGraph:
    """Name the vertices v0, v1, …, so that the hub (node 0) is v0."""
    return BuiltGraph.of(graph, places, indexed_names("v", len(graph), first=0))


def _on_a_board(graph: Any, m: int, n: int) -> BuiltGraph:
    """Name the nodes (i, j) by row and column, as in v2.3, and draw them as an m × n grid."""
    names = (f"v{i}.{j}" for i in range(1, m + 1) for j in range(1, n + 1))
    return BuiltGraph.of(graph, textbook.lattice(m, n), names)


def _multipartite(*sizes: int) -> BuiltGraph:
    letters = [*ascii_lowercase, *(f"p{at}." for at in range(27, len(sizes) + 1))]
    names = (name for pair in zip(letters, sizes, strict=False) for name in indexed_names(*pair))
    return BuiltGraph.of(nx().complete_multipartite_graph(*sizes), textbook.parts(sizes), names)


def _generalized_petersen(n: int, k: int) -> BuiltGraph:
    """Build the generalized Petersen graph: an n-cycle with spokes to an inner ring of step k."""
    graph = nx().disjoint_union(nx().cycle_graph(n), nx().circulant_graph(n, [k]))
    graph.add_edges_from((vertex, vertex + n) for vertex in range(n))
    return BuiltGraph.of(
        graph, textbook.two_rings(n), indexed_names("u", n) + indexed_names("v", n)
    )


def _hypercube(d: int) -> BuiltGraph:
    graph = nx().hypercube_graph(d) if d else nx().empty_graph(1)
    names = (f"v{number:0{d}b}" for number in range(1 << d))
    return BuiltGraph.of(graph, textbook.cube(d) if d <= 6 else None, names)


def _kneser_size(n: int, k: int) -> Size:
    """Return the size of the Kneser graph, or a lower bound if exact counting could be slow.

    At least n vertices are reported, so that a huge n is rejected even if the graph is small.
    """
    count = math.comb(n, min(k, n - k, 30))
    return Size(max(count, n), count * math.comb(n - k, min(k, 30)) // 2 if 2 * k <= n else 0)


def _kneser(n: int, k: int) -> BuiltGraph:
    graph, separator = nx().kneser_graph(n, k), "." if n > 9 else ""
    names = ("v" + separator.join(str(each + 1) for each in members) for members in sorted(graph))
    return BuiltGraph.of(graph, None, names)


def _queen(m: int, n: int) -> BuiltGraph:
    graph = nx().empty_graph(product(range(m), range(n)))
    for (i, j), (down, right) in product(list(graph), ((0, 1), (1, 0), (1, 1), (1, -1))):
        square = i + down, j + right
        while square in graph:
            graph.add_edge((i, j), square)
            square = square[0] + down, square[1] + right
    return _on_a_board(graph, m, n)


def _queen_size(m: int, n: int) -> Size:
    short, long = sorted((m, n))
    diagonals = 2 * math.comb(short, 3) + (long - short + 1) * _pairs(short)
    return Size(m * n, m * _pairs(n) + n * _pairs(m) + 2 * diagonals)


def _random(n: int, p: float, seed: int) -> BuiltGraph:
    generate = nx().gnp_random_graph if n <= 2_000 else nx().fast_gnp_random_graph
    return BuiltGraph.of(generate(n, float(p), seed), None)


def _transitive(n: int) -> BuiltGraph:
    graph = _directed(nx().empty_graph, n)
    graph.add_edges_from(combinations(range(n), 2))
    return BuiltGraph.of(graph, textbook.ring(n))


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
        lambda n: Size(n, _pairs(n)),
        lambda n: BuiltGraph.of(nx().complete_graph(n), textbook.ring(n)),
    ),
    Construction(
        "complete(a, b, …)",
        "parts of a, b, … vertices",
        lambda *sizes: Size(sum(sizes), _pairs(sum(sizes)) - sum(map(_pairs, sizes))),
        _multipartite,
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
        lambda n: BuiltGraph.of(_directed(nx().path_graph, n), textbook.row(n)),
        gives_digraph=True,
        growth={0: partial(in_rows, 1)},
    ),
    Construction(
        "dicycle(n)",
        "v1 → … → vn → v1",
        lambda n: Size(n, n),
        lambda n: BuiltGraph.of(_directed(nx().cycle_graph, n), textbook.ring(n)),
        minimums=(2,),
        gives_digraph=True,
        growth={0: partial(in_rows, 1, is_ring=True)},
    ),
    Construction(
        "transitive(n)",
        "vi → vj for all i < j",
        lambda n: Size(n, _pairs(n)),
        _transitive,
        gives_digraph=True,
    ),
    Construction(
        "star(k)",
        "the hub v0 and k leaves",
        lambda k: Size(k + 1, k),
        lambda k: _with_hub(nx().star_graph(k), textbook.hub_and_ring(k)),
    ),
    Construction(
        "wheel(k)",
        "the hub v0 and a cycle of k",
        lambda k: Size(k + 1, 2 * k),
        lambda k: _with_hub(nx().wheel_graph(k + 1), textbook.hub_and_ring(k)),
        minimums=(3,),
    ),
    Construction(
        "fan(k)",
        "the hub v0 and a path of k",
        lambda k: Size(k + 1, 2 * k - 1),
        lambda k: _with_hub(
            nx().compose(nx().star_graph(k), nx().path_graph(k + 1)), textbook.hub_and_arc(k)
        ),
    ),
    Construction(
        "friendship(k)",
        "k triangles at the hub v0",
        lambda k: Size(2 * k + 1, 3 * k),
        lambda k: _with_hub(
            nx().compose(
                nx().star_graph(2 * k), nx().Graph((v, v + 1) for v in range(1, 2 * k, 2))
            ),
            textbook.hub_and_ring(2 * k) if k > 1 else textbook.ring(3),
        ),
    ),
    Construction(
        "grid(m, n)",
        "m rows of n vertices",
        lambda m, n: Size(m * n, 2 * m * n - m - n),
        lambda m, n: _on_a_board(nx().grid_2d_graph(m, n), m, n),
        growth={0: in_columns, 1: in_rows},
    ),
    Construction(
        "torus(m, n)",
        "a grid whose rows and columns wrap around",
        lambda m, n: Size(m * n, 2 * m * n),
        lambda m, n: _on_a_board(nx().grid_2d_graph(m, n, periodic=True), m, n),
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
        lambda n: _generalized_petersen(n, 1),
        minimums=(3,),
        growth={0: partial(in_rows, 2, is_ring=True)},
    ),
    Construction(
        "hypercube(d)",
        "2**d vertices",
        lambda d: Size(1 << min(d, 99), d << min(d, 99) >> 1),
        _hypercube,
        minimums=(0,),
    ),
    Construction(
        "petersen", "Petersen's graph", lambda: Size(10, 15), lambda: _generalized_petersen(5, 2)
    ),
    Construction(
        "petersen(n, k)",
        "a cycle of n, with spokes to a star of step k",
        lambda n, k: Size(2 * n, 3 * n),
        _generalized_petersen,
        minimums=(3, 1),
        find_error=lambda n, k: 2 * k >= n and "k must be less than n/2",
        growth={0: lambda n, k: in_rows(2, n, is_ring=True, reach=k)},
    ),
    Construction(
        "kneser(n, k)",
        "the k-sets of 1..n, adjacent if disjoint",
        _kneser_size,
        _kneser,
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
    Construction("queen(m, n)", "a queen's moves on m rows of n squares", _queen_size, _queen),
    Construction(
        "random(n, p, seed)",
        "each edge with probability p",
        lambda n, p, seed: Size(n, int(p * _pairs(n))),
        _random,
        minimums=(1, 0),
        find_error=lambda n, p, seed: p > 1 and "p must be at most 1",
    ),
]
