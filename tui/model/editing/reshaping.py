"""Plan the edits that work on any graph, such as adding an arc or deleting vertices.

When arcs or vertices change, the shape (path, tree and so on) is recognized again. That may reorder
the vertices, but each keeps its name.
"""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import count
from string import digits
from typing import NamedTuple
from unicodedata import normalize

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs import edits
from mdc.graphs.digraph import ArcList, unless_default
from mdc.graphs.pins import Pins
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import Rule
from mdc.graphs.shapes.shape import Shape

_MAX_DIGITS = 18
"""The most digits at the end of a name that are read as the vertex's number."""


class PlannedEdit(NamedTuple):
    """An edit that has not been applied yet, with the cursor position and coloring to set after it.

    If `colors` is None, the solver's coloring is shown.
    """

    edit: edits.Edit | None
    """The change to the graph, or None if only the coloring or the cursor changes."""
    cursor: int
    colors: Ints | None = None
    extra_arc: int | None = None
    pins: Pins | None = None
    """The pins to set, or None if each pin stays on its vertex."""
    old_indices: Sequence[int] = ()
    """For each vertex its index before the edit, where neither `edit` nor the names tell it."""


def _plan_rebuild(
    old: Shape, names: Sequence[Hashable], tails: Ints, heads: Ints, cursor: int
) -> PlannedEdit:
    """Plan to replace `old` by the graph with these names and arcs, keeping its kind of coloring.

    `tails`, `heads` and `cursor` are indices into `names`.
    """
    graph = as_shape(ArcList(tuple(names), tails, heads, keeps_order=True), old.rule)
    return PlannedEdit(edits.Replace(graph), graph.find(names[cursor]) or 0)


def new_name(graph: Shape) -> Hashable:
    """Return an unused vertex name that continues the graph's numbering, as `v6` does after `v5`.

    Of several numberings, the longest is continued. If there is none, the new name is `v` with the
    new number of vertices.
    """
    if graph.names is None:
        return f"v{graph.n + 1}"
    texts = graph.texts
    prefixes = [text.rstrip(digits) for text in texts]
    counts = Counter(prefixes)
    prefix = max(counts, key=lambda each: (counts[each], each == "v", each))
    start = len(prefix)
    numbers = [text[start:] for text, its in zip(texts, prefixes, strict=True) if its == prefix]
    numbers = [each for each in numbers if 0 < len(each) <= _MAX_DIGITS]
    # Names such as `v2.3` in a grid and `v011` in a cube are coordinates, and no numbering.
    is_numbering = prefix.removesuffix("_").isalpha() or not prefix
    is_numbering &= not any(each[0] == "0" != each for each in numbers)
    if is_numbering and len(numbers) >= min(2, graph.n):
        first = max(map(int, numbers)) + 1
    else:
        prefix, first = "v", graph.n + 1
    taken = set(texts)
    return next(name for at in count(first) if (name := f"{prefix}{at}") not in taken)


def typed_name(text: str) -> str:
    """Return a typed vertex name, stripped and normalized. Raises `InputError` if it is blank."""
    if not text.strip():
        raise InputError("give a name")
    return normalize("NFC", text.strip())


def find_vertex(graph: Shape, text: str) -> int | None:
    """Return the index of the vertex whose name prints as `text`, or None.

    For example, "3" also finds a vertex that is named by the integer 3.
    """
    if (vertex := graph.find(text)) is None and graph.names is not None and text in graph.texts:
        return graph.texts.index(text)
    return vertex


def arc_between(graph: Shape, tail: int, head: int) -> int | None:
    """Return the index of the arc from `tail` to `head`, or of the edge between them, or None."""
    tails, heads = graph.arcs
    matches = (tails == tail) & (heads == head)
    if not graph.is_directed:
        matches |= (tails == head) & (heads == tail)
    return next(iter(matches.nonzero()[0].tolist()), None)


def add_arc(graph: Shape, tail: int, head: int) -> PlannedEdit:
    if tail == head:
        raise InputError("that would be a loop, with which no coloring is proper")
    if arc_between(graph, tail, head) is not None:
        verb = "points at" if graph.is_directed else "is joined to"
        raise InputError(f"{graph.label(tail)} {verb} {graph.label(head)} already")
    tails, heads = graph.arcs
    return _plan_rebuild(
        graph, graph.vertices, np.append(tails, tail), np.append(heads, head), tail
    )


def add_vertex(
    graph: Shape, name: Hashable, tail: int | None = None, *, stays: bool = False
) -> PlannedEdit:
    """Plan to add a vertex called `name`, with an arc to it from `tail` if that is given.

    The cursor moves to the new vertex, or remains on `tail` if `stays` is true.
    """
    tails, heads = graph.arcs
    if tail is not None:
        tails, heads = np.append(tails, tail), np.append(heads, graph.n)
    return _plan_rebuild(
        graph, [*graph.vertices, name], tails, heads, tail or 0 if stays else graph.n
    )


def split_arc(graph: Shape, arc: int) -> PlannedEdit:
    """Plan to subdivide `arc` with a new vertex, and to move the cursor there."""
    tails, heads = (np.append(ends, ends[arc]) for ends in graph.arcs)
    heads[arc] = tails[-1] = graph.n
    return _plan_rebuild(graph, [*graph.vertices, new_name(graph)], tails, heads, graph.n)


def delete_arcs(graph: Shape, arcs: range, cursor: int) -> PlannedEdit:
    tails, heads = (np.delete(ends, slice(arcs.start, arcs.stop)) for ends in graph.arcs)
    return _plan_rebuild(graph, graph.vertices, tails, heads, cursor)


def delete_vertices(graph: Shape, vertices: range, cursor: int) -> PlannedEdit:
    """Plan to delete `vertices` and their arcs.

    The cursor moves to the vertex `cursor` or, if that is deleted, to the nearest one before it.
    """
    if len(vertices) == graph.n:
        raise InputError("a graph keeps at least 1 vertex")
    (tails, heads), is_kept = graph.arcs, np.ones(graph.n, np.bool_)
    is_kept[vertices.start : vertices.stop] = False
    new_indices, kept = is_kept.cumsum() - 1, is_kept[tails] & is_kept[heads]
    names = [*graph.vertices[: vertices.start], *graph.vertices[vertices.stop :]]
    return _plan_rebuild(
        graph,
        names,
        new_indices[tails[kept]],
        new_indices[heads[kept]],
        max(int(new_indices[cursor]), 0),
    )


def rename(graph: Shape, vertex: int, name: str, colors: Ints | None) -> PlannedEdit:
    if find_vertex(graph, name) not in (None, vertex):
        raise InputError(f"another vertex is called {quoted(name)}")
    names = [*graph.vertices[:vertex], name, *graph.vertices[vertex + 1 :]]
    renamed = replace(graph, names=unless_default(names))
    return PlannedEdit(edits.Replace(renamed), vertex, colors, old_indices=range(graph.n))


def make_root(graph: Shape, root: int, colors: Ints | None) -> PlannedEdit:
    """Plan to make `root` the root of the outline, by moving it to the front of the vertex order.

    The order is part of the graph, so the choice is saved with it.
    """
    order, names = np.append(root, np.delete(np.arange(graph.n), root)), graph.vertices
    tails, heads = (order.argsort()[ends] for ends in graph.arcs)
    arcs = ArcList(tuple(names[each] for each in order), tails, heads, keeps_order=True)
    return replaced_by_name(graph, as_shape(arcs, graph.rule), root, colors)


def change_rule(graph: Shape, colors: Ints | None, cursor: int, rule: Rule) -> PlannedEdit:
    """Plan to change the kind of coloring that is sought, such as directed or total, to `rule`.

    An edge keeps the order of its ends, so returning to the directed rule restores the directions.
    """
    arcs = ArcList(tuple(graph.vertices), *graph.arcs, keeps_order=True)
    return replaced_by_name(graph, as_shape(arcs, rule), cursor, colors)


def replaced_by_name(
    old: Shape, new: Shape, cursor: int, colors: Ints | None = None
) -> PlannedEdit:
    """Plan to replace `old` by `new`, which has the same vertices, perhaps in another order.

    Vertices are matched by name, so each keeps its color and the cursor stays on the same one.
    """
    moved = None if colors is None else colors[np.array(list(map(old.find, new.vertices)))]
    return PlannedEdit(edits.Replace(new), new.find(old.name(cursor)) or 0, moved)
