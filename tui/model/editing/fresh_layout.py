"""Lay a graph out as if it had just been typed, whatever positions its edits have left it with."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from mdc.basics.errors import InputError
from mdc.graphs.digraph import Digraph, Positions
from mdc.graphs.families.expression import Expression
from mdc.graphs.layout import flaws, textbook
from mdc.graphs.layout.textbook import Places
from mdc.graphs.shapes.shape import Shape
from tui.model.document.title import COPY_OF, FORMERLY
from tui.model.editing.picture_edits import MAX_PICTURED_ARCS, positions_of


def fresh_positions(graph: Shape, title: str) -> Positions | None:
    """Return new positions for `graph`, or None if they would give the picture that it has.

    If `title` names a graph with the same edges, such as `petersen`, they are that graph's.
    """
    fresh = positions_of(replace(graph, places=_named_positions(graph, title)))
    old, new = (_normalized(graph, each) for each in (positions_of(graph), fresh))
    return None if np.allclose(old, new, atol=1e-4) else fresh


def _named_positions(graph: Shape, title: str) -> Positions | None:
    with suppress(InputError):  # Most titles are no expression.
        expression = Expression(title.removeprefix(FORMERLY).removeprefix(COPY_OF))
        order, size, *_ = expression.size({})
        if order == graph.n and size <= 2 * MAX_PICTURED_ARCS:
            named = expression.graph({})
            return named.places if _edges(named) == _edges(graph) else None
    return None


def _edges(graph: Digraph) -> set[frozenset[object]]:
    return {frozenset(map(graph.name, ends)) for ends in np.column_stack(graph.arcs).tolist()}


def _normalized(graph: Shape, positions: Positions) -> Places:
    return flaws.at_unit_distance(textbook.centered([positions[name] for name in graph.vertices]))
