"""Replace each graph of the input by an expression in it, for `mdc color --apply`."""

from collections.abc import Iterator
from itertools import groupby

from mdc.basics.errors import InputError
from mdc.graphs.batch import Batch
from mdc.graphs.families.application import Application
from mdc.graphs.shapes.shape import Shape
from mdc.readers.graphs_to_solve import batch_of, shape_of
from mdc.readers.inputs import each_graph
from mdc.readers.shared.entries import Entry, EntryBatch, Hints, ReadResult, Results


def applied(
    expression: Application, results: Results, hints: Hints, *, needs_names: bool
) -> Results:
    """Yield the expression of each graph, or the error that it causes.

    `hints` are those by which the graphs were read. Small graphs stay in batches, which have no
    vertex names, unless `needs_names`. A graph of the wrong kind raises `InputError`.
    """
    for result in each_graph(results) if needs_names or hints.cycle else results:
        parts: Iterator[ReadResult] = iter([result])
        if isinstance(result, EntryBatch):
            result = result._replace(batch=batch_of(result, hints))
            parts = result.split_at(result.batch.has_loop)
        for part in parts:
            if isinstance(part, EntryBatch):
                yield from _of_batch(expression, part, hints)
            else:
                yield _of_entry(expression, part, hints) if isinstance(part, Entry) else part


def _of_entry(expression: Application, entry: Entry, hints: Hints) -> Entry | InputError:
    try:
        graph = shape_of(entry, hints)
    except InputError as error:
        return error
    expression.check_kind(of_digraph=graph.is_directed)
    try:
        return Entry(expression.of_graph(graph, {}), None, entry.line, entry.source)
    except InputError as error:
        return error.within(entry.source, entry.line)


def _of_batch(expression: Application, graphs: EntryBatch, hints: Hints) -> Results:
    """Yield the results for a batch, in which consecutive small graphs of one order are merged."""
    line, of_digraph = graphs.line, hints.rule.keeps_directions
    expression.check_kind(of_digraph=of_digraph)
    results = expression.of_batch(graphs.batch, {}, of_digraph=of_digraph)
    for result in _merged_runs(results):
        if isinstance(result, Batch):
            yield EntryBatch(result, line, graphs.source)
        elif isinstance(result, InputError):
            yield result.within(graphs.source, line)
        else:
            yield Entry(result, None, line, graphs.source)
        line += result.size if isinstance(result, Batch) else 1


def _merged_runs(
    results: Iterator[Batch | Shape | InputError],
) -> Iterator[Batch | Shape | InputError]:
    for order, run in groupby(results, lambda each: isinstance(each, Batch) and each.n):
        if order:
            yield Batch.joined(each for each in run if isinstance(each, Batch))
        else:
            yield from run
