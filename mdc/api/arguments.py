"""Read the graphs that the library's functions are given, and warn of what the readers assume."""

import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from mdc.basics.advice.remedies import Remedy
from mdc.basics.errors import InputError, warn_of_input
from mdc.basics.wording import quoted
from mdc.colorings.alternatives import check_pins
from mdc.colorings.coloring import Coloring
from mdc.graphs.digraph import Digraph
from mdc.graphs.pins import NO_PINS, Pins, pins_on
from mdc.graphs.rules import DIRECTED, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.readers.graphs_to_solve import shape_of
from mdc.readers.inputs import (
    FILE_NAME,
    binary_stream,
    check_input_format,
    only_graph,
    read_file,
    read_literal,
    read_object,
    read_stream,
)
from mdc.readers.shared.entries import Entry, Hints, Results

if TYPE_CHECKING:
    import networkx as nx

GraphLike: TypeAlias = (
    "str | os.PathLike[str] | Iterable[Sequence[Any] | int] | nx.Graph[Any] | Digraph | Coloring"
)
"""Whatever `mdc.color` takes as a graph."""


def warning_hints(
    *,
    format: str | None = None,
    cycle: bool = False,
    header: bool | None = None,
    rule: Rule = DIRECTED,
    drop_loops: bool = False,
    not_taken: Collection[str] = (),
) -> Hints:
    """Return the readers' options, set to issue one `InputWarning` per distinct assumption."""
    noted: set[str] = set()

    def note(text: str, *remedies: Remedy) -> None:
        if text not in noted:
            noted.add(text)
            warn_of_input(text, remedies, not_taken)

    hints = Hints(format, cycle, header, note, rule, drop_loops)
    check_input_format(hints)
    return hints


def warn_of_refusal(outcome: str, error: InputError) -> None:
    """Warn of one bad graph among many. `outcome` says what was done, such as leaving it out."""
    warn_of_input(f"{outcome}: {error.message(lambda remedy: '')}", error.remedies)


def digraph_from(graph: Any, not_taken: Collection[str], **options: Any) -> Shape:
    """Read one graph. Advice in errors will not suggest the arguments named in `not_taken`."""
    hints = warning_hints(not_taken=not_taken, **options)
    try:
        return shape_from(graph, hints)
    except InputError as error:
        error.arguments_not_taken = not_taken
        raise


def shape_from(graph: Any, hints: Hints) -> Shape:
    return shape_of(entry_from(graph, hints), hints)


def pins_from(graph: Shape, pins: Any) -> Pins:
    """Read the argument `pins`. Raise `PinError` if no coloring respects them."""
    if pins is None:
        return NO_PINS
    if not isinstance(pins, Mapping):
        raise InputError('pins must map vertices to labels, as in {"v3": 0, "v5": "alone"}')
    check_pins(graph, found := pins_on(graph, pins))
    return found


def entry_from(graph: Any, hints: Hints) -> Entry:
    if isinstance(graph, str):
        _refuse_file_name(graph)
        return only_graph(read_literal(graph, hints))
    if isinstance(graph, os.PathLike):
        return only_graph(read_file(Path(graph), hints))
    if isinstance(graph, Coloring):
        return Entry(graph.graph, graph.colors.tolist())
    if isinstance(graph, Digraph):
        return Entry(graph)
    if stream := binary_stream(graph):
        return only_graph(read_stream(stream, hints, None))
    return read_object(graph, hints)


def read_graphs(graphs: Any, hints: Hints) -> Results:
    """Yield the graphs of a text, a file or an iterable, and an error for each bad one."""
    if isinstance(graphs, str):
        _refuse_file_name(graphs)
        yield from read_literal(graphs or "\n", hints)
    elif isinstance(graphs, os.PathLike):
        yield from read_file(Path(graphs), hints)
    elif stream := binary_stream(graphs):
        yield from read_stream(stream, hints, None)
    else:
        from mdc.readers.objects import libraries, values

        is_one = isinstance(graphs, Digraph | Coloring) or libraries.reader_for(graphs)
        if not (is_one or values.is_collection(graphs)):
            raise InputError(
                f"expected graphs in a list or an iterator, not this {type(graphs).__name__}"
            )
        for graph in [graphs] if is_one else graphs:
            try:
                yield entry_from(graph, hints)
            except InputError as error:
                yield error


def _refuse_file_name(text: str) -> None:
    # Limit the length: on a long path like "<><>…", the regex would be slower than solving.
    if len(text) <= 4096 and "," not in text and FILE_NAME.fullmatch(text):
        raise InputError(f"{quoted(text)} looks like a file name: pass it as a pathlib.Path")
