"""Vertices in a sentence. Their names may be numbers, so no count stands beside them."""

from collections.abc import Sequence

from mdc.basics.wording import as_member, listed
from mdc.graphs.digraph import Digraph


def names_listed(graph: Digraph, vertices: Sequence[int], most: int) -> str:
    if len(vertices) <= most + 1:  # One more is no "others".
        return listed(list(map(as_member, graph.labels(vertices))))
    return listed([*map(as_member, graph.labels(vertices[:most])), "others"])


def vertices_named(graph: Digraph, vertices: Sequence[int], most: int = 10) -> str:
    return f"{'vertex' if len(vertices) == 1 else 'vertices'} {names_listed(graph, vertices, most)}"
