"""List vertices in a sentence. A long list ends in "and others" rather than in a count, which could
be mistaken for a vertex whose name is a number.
"""

from collections.abc import Sequence

from mdc.basics.wording import listed, quoted_if_ambiguous
from mdc.graphs.digraph import Digraph


def names_listed(graph: Digraph, vertices: Sequence[int], most: int) -> str:
    """Return the names as in "a, b and c". With over `most` + 1, list `most` and "and others"."""
    if len(vertices) <= most + 1:  # The word "others" must stand for at least two.
        return listed(list(map(quoted_if_ambiguous, graph.labels(vertices))))
    return listed([*map(quoted_if_ambiguous, graph.labels(vertices[:most])), "others"])


def vertices_named(graph: Digraph, vertices: Sequence[int], most: int = 10) -> str:
    """Return the names after the right noun, as in "vertex a" or "vertices a and b"."""
    return f"{'vertex' if len(vertices) == 1 else 'vertices'} {names_listed(graph, vertices, most)}"


def subject_for(graph: Digraph, vertex: int) -> str:
    """Return the vertex's name as the start of a sentence, such as "v3" or "Vertex 3"."""
    label = quoted_if_ambiguous(graph.label(vertex))
    return f"Vertex {label}" if label[0].isdigit() else label
