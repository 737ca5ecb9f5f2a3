"""Edits that any digraph takes. The shape is found anew, and every vertex keeps its name."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple
from unicodedata import normalize

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs import edits
from mdc.graphs.digraph import ArcList, unless_default
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import Rule
from mdc.graphs.shapes.shape import Shape


class PlannedEdit(NamedTuple):
    """An edit, if the graph changes, and what stands after it."""

    edit: edits.Edit | None
    cursor: int
    colors: Ints | None = None
    extra_arc: int | None = None


def _rebuilt(
    old: Shape, names: Sequence[Hashable], tails: Ints, heads: Ints, cursor: int
) -> PlannedEdit:
    graph = as_shape(ArcList(tuple(names), tails, heads, keeps_order=True), old.rule)
    return PlannedEdit(edits.Replace(graph), graph.find(names[cursor]) or 0)


def new_name(graph: Shape) -> Hashable:
    """The next number where all vertices are numbered, as nauty's are."""
    texts = set(graph.texts)
    prefix = "" if all(map(str.isdecimal, texts)) else "v"
    return next(
        name for at in count(graph.n + bool(prefix)) if (name := f"{prefix}{at}") not in texts
    )


def typed_name(text: str) -> str:
    if not text.strip():
        raise InputError("give a name")
    return normalize("NFC", text.strip())


def named(graph: Shape, text: str) -> int | None:
    """The vertex that is shown under this name, though its name may be a number."""
    if (vertex := graph.find(text)) is None and graph.names is not None and text in graph.texts:
        return graph.texts.index(text)
    return vertex


def arc_between(graph: Shape, tail: int, head: int) -> int | None:
    tails, heads = graph.arcs
    is_it = (tails == tail) & (heads == head)
    if not graph.is_directed:
        is_it |= (tails == head) & (heads == tail)
    return next(iter(is_it.nonzero()[0].tolist()), None)


def add_arc(graph: Shape, tail: int, head: int) -> PlannedEdit:
    if tail == head:
        raise InputError("that would be a loop, with which no coloring is proper")
    if arc_between(graph, tail, head) is not None:
        verb = "points at" if graph.is_directed else "is joined to"
        raise InputError(f"{graph.label(tail)} {verb} {graph.label(head)} already")
    tails, heads = graph.arcs
    return _rebuilt(graph, graph.vertices, np.append(tails, tail), np.append(heads, head), tail)


def add_vertex(
    graph: Shape, name: Hashable, tail: int | None = None, *, stays: bool = False
) -> PlannedEdit:
    """With an arc from `tail`, if there is one. The cursor goes to it, unless it `stays`."""
    tails, heads = graph.arcs
    if tail is not None:
        tails, heads = np.append(tails, tail), np.append(heads, graph.n)
    return _rebuilt(graph, [*graph.vertices, name], tails, heads, tail or 0 if stays else graph.n)


def split_arc(graph: Shape, arc: int) -> PlannedEdit:
    tails, heads = (np.append(ends, ends[arc]) for ends in graph.arcs)
    heads[arc] = tails[-1] = graph.n
    return _rebuilt(graph, [*graph.vertices, new_name(graph)], tails, heads, graph.n)


def delete_arcs(graph: Shape, arcs: range, cursor: int) -> PlannedEdit:
    tails, heads = (np.delete(ends, slice(arcs.start, arcs.stop)) for ends in graph.arcs)
    return _rebuilt(graph, graph.vertices, tails, heads, cursor)


def delete_vertices(graph: Shape, vertices: range, cursor: int) -> PlannedEdit:
    """`cursor` is a vertex to go to, if it stays."""
    if len(vertices) == graph.n:
        raise InputError("a graph keeps at least 1 vertex")
    (tails, heads), is_kept = graph.arcs, np.ones(graph.n, np.bool_)
    is_kept[vertices.start : vertices.stop] = False
    places, kept = is_kept.cumsum() - 1, is_kept[tails] & is_kept[heads]
    names = [*graph.vertices[: vertices.start], *graph.vertices[vertices.stop :]]
    return _rebuilt(
        graph, names, places[tails[kept]], places[heads[kept]], max(int(places[cursor]), 0)
    )


def rename(graph: Shape, vertex: int, name: str, colors: Ints | None) -> PlannedEdit:
    if named(graph, name) not in (None, vertex):
        raise InputError(f"another vertex is called {quoted(name)}")
    names = [*graph.vertices[:vertex], name, *graph.vertices[vertex + 1 :]]
    return PlannedEdit(edits.Replace(replace(graph, names=unless_default(names))), vertex, colors)


def make_root(graph: Shape, root: int, colors: Ints | None) -> PlannedEdit:
    """The outline starts from the first vertex, so the choice is saved with the graph."""
    order, names = np.append(root, np.delete(np.arange(graph.n), root)), graph.vertices
    tails, heads = (order.argsort()[ends] for ends in graph.arcs)
    arcs = ArcList(tuple(names[each] for each in order), tails, heads, keeps_order=True)
    return replaced_by_name(graph, as_shape(arcs, graph.rule), root, colors)


def change_rule(graph: Shape, colors: Ints | None, cursor: int, rule: Rule) -> PlannedEdit:
    """An edge keeps the order of its ends, so a digraph gets its directions back."""
    arcs = ArcList(tuple(graph.vertices), *graph.arcs, keeps_order=True)
    return replaced_by_name(graph, as_shape(arcs, rule), cursor, colors)


def replaced_by_name(
    old: Shape, new: Shape, cursor: int, colors: Ints | None = None
) -> PlannedEdit:
    """They have the same vertices, perhaps in another order."""
    moved = None if colors is None else colors[np.array(list(map(old.find, new.vertices)))]
    return PlannedEdit(edits.Replace(new), new.find(old.name(cursor)) or 0, moved)
