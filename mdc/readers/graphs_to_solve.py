"""Prepare parsed graphs for solving: set the kind of coloring, drop loops, classify them."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from mdc.basics.advice.remedies import AS_GRAPH
from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from mdc.graphs.batch import Batch
from mdc.graphs.digraph import Digraph
from mdc.graphs.recognition import as_shape, underlying, without_loops
from mdc.graphs.rules import EXEMPTED
from mdc.graphs.shapes.general import GeneralDigraph
from mdc.graphs.shapes.shape import Shape
from mdc.readers.shared.entries import Entry, EntryBatch, Hints, ReadResult


def graph_under_rule(entry: Entry, hints: Hints) -> Digraph:
    """Return the graph, made undirected and stripped of loops if `hints` asks for that."""
    graph = without_loops(entry.graph) if hints.drop_loops else entry.graph
    if not hints.rule.keeps_directions:
        try:
            graph = underlying(graph, hints.rule)
        except InputError as error:
            raise error.within(entry.source, entry.line) from None
    if graph.rule.exempts_isolated and len(np.unique(graph.arcs)) < graph.n:
        hints.note(EXEMPTED)
    return graph


def shape_of(entry: Entry, hints: Hints) -> Shape:
    """Return the entry's graph as a path, cycle, forest or general graph, ready to be solved."""
    graph = graph_under_rule(entry, hints)
    try:
        if not isinstance(graph, Shape):
            arc_count, graph = len(graph.arcs[0]), as_shape(graph, hints.rule)
            if repeats := arc_count - len(graph.word):
                hints.note(f"{counted(repeats, 'repeated arc')} counted once")
            if _is_symmetric(graph):
                hints.note("every arc has its opposite", AS_GRAPH)
        if hints.cycle and graph.is_directed and not (graph.is_closed or entry.obeys_cycle):
            raise InputError(f"a cycle was asked for, but these arcs form a {graph.kind}")
    except InputError as error:
        raise error.within(entry.source, entry.line) from None
    return graph


def batch_of(graphs: EntryBatch, hints: Hints) -> Batch:
    """Return the batch, without loops if asked. Warn if an isolated vertex must be exempted."""
    batch = graphs.batch.without_loops() if hints.drop_loops else graphs.batch
    if hints.rule.exempts_isolated and not (batch.has_arc.any(0) | batch.has_arc.any(1)).all():
        hints.note(EXEMPTED)
    return batch


def graphs_and_batches(
    results: Iterable[ReadResult], hints: Hints, refuse: Callable[[int, InputError], None]
) -> Iterator[tuple[int, Shape | Batch]]:
    """Yield each graph or batch with its index in the input. Pass each bad graph to `refuse`."""
    return ((place, graphs) for place, graphs, _ in labelled_graphs(results, hints, refuse))


def labelled_graphs(
    results: Iterable[ReadResult], hints: Hints, refuse: Callable[[int, InputError], None]
) -> Iterator[tuple[int, Shape | Batch, str]]:
    """Do as `graphs_and_batches`, and add the `Entry.label` of each graph, or else ""."""
    place = 0
    for result in results:
        parts: list[ReadResult] = [result]
        if isinstance(result, EntryBatch):
            parts = list(result.split_at(batch_of(result, hints).has_loop | hints.cycle))
        for part in parts:
            if isinstance(part, EntryBatch):
                yield place, batch_of(part, hints), ""
            elif isinstance(part, InputError):
                refuse(place, part)
            else:
                try:
                    yield place, shape_of(part, hints), part.label
                except InputError as error:
                    refuse(place, error)
            place += part.batch.size if isinstance(part, EntryBatch) else 1


def _is_symmetric(graph: Shape) -> bool:
    if not isinstance(graph, GeneralDigraph) or len(graph.word) % 2 or not graph.word:
        return False
    tails, heads = graph.arcs
    return np.array_equal(np.sort(tails * graph.n + heads), np.sort(heads * graph.n + tails))
