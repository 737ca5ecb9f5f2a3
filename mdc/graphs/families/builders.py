"""The functions that build the named graph families, where a row of `FAMILIES` is too short."""

import math
from itertools import combinations, product
from string import ascii_lowercase
from typing import Any

from mdc.graphs.families.construction import BuiltGraph, Size, indexed_names, nx
from mdc.graphs.layout import textbook


def pairs(n: int) -> int:
    return n * (n - 1) // 2


def on_a_board(graph: Any, m: int, n: int) -> BuiltGraph:
    """Name the nodes (i, j) by row and column, as in v2.3, and draw them as an m × n grid."""
    names = (f"v{i}.{j}" for i in range(1, m + 1) for j in range(1, n + 1))
    return BuiltGraph.of(graph, textbook.lattice(m, n), names)


def multipartite(*sizes: int) -> BuiltGraph:
    letters = [*ascii_lowercase, *(f"p{at}." for at in range(27, len(sizes) + 1))]
    names = (name for pair in zip(letters, sizes, strict=False) for name in indexed_names(*pair))
    return BuiltGraph.of(nx().complete_multipartite_graph(*sizes), textbook.parts(sizes), names)


def hypercube(d: int) -> BuiltGraph:
    graph = nx().hypercube_graph(d) if d else nx().empty_graph(1)
    names = (f"v{number:0{d}b}" for number in range(1 << d))
    return BuiltGraph.of(graph, textbook.cube(d) if d <= 6 else None, names)


def kneser_size(n: int, k: int) -> Size:
    """Return the size of the Kneser graph, or a lower bound if exact counting could be slow.

    At least n vertices are reported, so that a huge n is rejected even if the graph is small.
    """
    count = math.comb(n, min(k, n - k, 30))
    return Size(max(count, n), count * math.comb(n - k, min(k, 30)) // 2 if 2 * k <= n else 0)


def kneser(n: int, k: int) -> BuiltGraph:
    graph, separator = nx().kneser_graph(n, k), "." if n > 9 else ""
    names = ("v" + separator.join(str(each + 1) for each in members) for members in sorted(graph))
    return BuiltGraph.of(graph, None, names)


def queen(m: int, n: int) -> BuiltGraph:
    graph = nx().empty_graph(product(range(m), range(n)))
    for (i, j), (down, right) in product(list(graph), ((0, 1), (1, 0), (1, 1), (1, -1))):
        square = i + down, j + right
        while square in graph:
            graph.add_edge((i, j), square)
            square = square[0] + down, square[1] + right
    return on_a_board(graph, m, n)


def queen_size(m: int, n: int) -> Size:
    short, long = sorted((m, n))
    diagonals = 2 * math.comb(short, 3) + (long - short + 1) * pairs(short)
    return Size(m * n, m * pairs(n) + n * pairs(m) + 2 * diagonals)


def random_graph(n: int, p: float, seed: int) -> BuiltGraph:
    generate = nx().gnp_random_graph if n <= 2_000 else nx().fast_gnp_random_graph
    return BuiltGraph.of(generate(n, float(p), seed), None)


def transitive(n: int) -> BuiltGraph:
    arcs, names = combinations(range(n), 2), indexed_names("v", n)
    return BuiltGraph.of_edges(arcs, names, textbook.ring(n), is_directed=True)


def friendship(k: int) -> BuiltGraph:
    """Build k triangles at the hub v0. The other vertices are numbered round it, v1 to v(2k)."""
    graph = nx().star_graph(2 * k)
    graph.add_edges_from((vertex, vertex + 1) for vertex in range(1, 2 * k, 2))
    places = textbook.hub_and_ring(2 * k) if k > 1 else textbook.ring(3)
    return BuiltGraph.of(graph, places, indexed_names("v", 2 * k + 1, first=0))


def with_tail(head: Any, n: int) -> BuiltGraph:
    """Attach a path u1, …, un to the last vertex of the graph `head`, which is drawn as a ring."""
    m = len(head)
    nx().add_path(head, range(m - 1, m + n))
    names = indexed_names("v", m) + indexed_names("u", n)
    return BuiltGraph.of(head, textbook.ring_with_tail(m, n), names)
