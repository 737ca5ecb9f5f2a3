"""From what was read to what is to be solved: the rule, the loops and the shape."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from mdc.basics.advice.remedies import AS_GRAPH
from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from mdc.graphs.batch import Batch
from mdc.graphs.digraph import Digraph
from mdc.graphs.recognition import as_shape, underlying, without_loops
from mdc.graphs.rules import Neighborhood
from mdc.graphs.shapes.general import GeneralDigraph
from mdc.graphs.shapes.shape import Shape
from mdc.readers.entries import Entry, Hints, Lot, ReadResult

_EXEMPTED = "an isolated vertex has no neighbors to dominate, and was exempted"


def as_asked(entry: Entry, hints: Hints) -> Digraph:
    """Its graph under the rule that was asked for, and without loops if they are to be dropped."""
    graph = without_loops(entry.graph) if hints.drop_loops else entry.graph
    if not hints.rule.keeps_directions:
        try:
            graph = underlying(graph, hints.rule)
        except InputError as error:
            raise error.within(entry.source, entry.line) from None
    if graph.rule.demand is Neighborhood.OPEN and len(np.unique(graph.arcs)) < graph.n:
        hints.note(_EXEMPTED)
    return graph


def shape_of(entry: Entry, hints: Hints) -> Shape:
    graph = as_asked(entry, hints)
    try:
        if not isinstance(graph, Shape):
            arc_count, graph = len(graph.arcs[0]), as_shape(graph, hints.rule)
            if repeats := arc_count - len(graph.word):
                hints.note(f"{counted(repeats, 'repeated arc')} counted once")
            if _is_symmetric(graph):
                hints.note("every arc has its opposite", AS_GRAPH)
        if hints.cycle and graph.is_directed and not graph.is_closed:
            raise InputError(f"a cycle was asked for, but these arcs form a {graph.kind}")
    except InputError as error:
        raise error.within(entry.source, entry.line) from None
    return graph


def batch_of(lot: Lot, hints: Hints) -> Batch:
    batch = lot.batch.without_loops() if hints.drop_loops else lot.batch
    if (
        hints.rule.demand is Neighborhood.OPEN
        and not (batch.has_arc.any(0) | batch.has_arc.any(1)).all()
    ):
        hints.note(_EXEMPTED)
    return batch


def members_of(
    results: Iterable[ReadResult], hints: Hints, refuse: Callable[[int, InputError], None]
) -> Iterator[tuple[int, Shape | Batch]]:
    """The graphs and batches, each with the place of its first in the input, counted from 0."""
    place = 0
    for result in results:
        parts: list[ReadResult] = [result]
        if isinstance(result, Lot):
            parts = list(result.parted(batch_of(result, hints).has_loop | hints.cycle))
        for part in parts:
            try:
                if isinstance(part, InputError):
                    raise part
                yield (
                    place,
                    batch_of(part, hints) if isinstance(part, Lot) else shape_of(part, hints),
                )
            except InputError as error:
                refuse(place, error)
            place += part.batch.size if isinstance(part, Lot) else 1


def _is_symmetric(graph: Shape) -> bool:
    if not isinstance(graph, GeneralDigraph) or len(graph.word) % 2 or not graph.word:
        return False
    tails, heads = graph.arcs
    return np.array_equal(np.sort(tails * graph.n + heads), np.sort(heads * graph.n + tails))
