"""Read tables with titled columns, as pandas holds them and writes them to dicts and JSON."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.shared.entries import Hints, ambiguous
from mdc.readers.tables import matrices
from mdc.readers.tables.headers import ArcColumns, named_columns

UNTITLED = (
    "this is a pandas table, or a row of one, whose arc columns are unknown: "
    "title two columns source and target, and export it with to_csv"
)


class Frame(NamedTuple):
    """A table: the titles of its columns, the labels of its rows, and its rows of cells."""

    columns: Sequence[Hashable]
    labels: Sequence[Hashable]
    rows: Sequence[Sequence[Any]]

    @property
    def is_square(self) -> bool:
        return len(self.columns) == len(self.labels) and set(self.columns) == set(self.labels)

    @property
    def entries(self) -> matrices.Numbers | None:
        """The cells as an adjacency matrix, with the columns in the order of the rows, or None."""
        places = {title: at for at, title in enumerate(self.columns)}
        if self.is_square and (numbers := matrices.as_numbers(self.rows)) is not None:
            return numbers[:, [places[label] for label in self.labels]]
        return None

    def transposed(self) -> "Frame":
        return Frame(self.labels, self.columns, list(zip(*self.rows, strict=True)))


def _arc_columns(frame: Frame) -> ArcColumns | None:
    titles = list(map(str, frame.columns))
    are_numbers = not any(isinstance(cell, str) for row in frame.rows[:50] for cell in row)
    is_generic = are_numbers and titles[:2] in (["u", "v"], ["i", "j"])
    return named_columns(titles) or (ArcColumns() if is_generic else None)


def _is_default_index(titles: Sequence[Hashable]) -> bool:
    return all(str(title) == str(at) for at, title in enumerate(titles))


def from_frame(frame: Frame, hints: Hints) -> ArcList:
    """Read a table as an adjacency matrix if its row and column labels match, or else as arcs."""
    numbers, n = None if hints.format == "arcs" else frame.entries, len(frame.labels)
    is_labeled = not _is_default_index(frame.columns)
    is_meant = n > 3 or is_labeled or hints.format
    if numbers is not None and (is_meant or matrices.is_adjacency(numbers)):
        matrices.check_signs(numbers, hints)
        return matrices.arcs_of_matrix(numbers, frame.labels)
    layout, width = _arc_columns(frame), len(frame.columns)
    has_weights = width > 2 and (hints.format or (width == 3 and not is_labeled))
    if not (layout or width == 2 or has_weights):
        raise InputError(UNTITLED)
    tail, head = (layout or ArcColumns())[:2]
    ends = [row[at] for row in frame.rows for at in (tail, head)]
    for at, end in enumerate(ends):
        if end is None or str(end) in ("<NA>", "NaT") or (isinstance(end, float) and np.isnan(end)):
            raise InputError(f"the row {quoted(frame.labels[at // 2])} lacks an end of its arc")
    return ArcList.from_ends(ends)


def from_nested(table: Mapping[Any, Any], hints: Hints) -> ArcList | None:
    """Read a dict of lists or of dicts as a table. Return None if it is a dict of neighbors."""
    if (frame := _by_outer_keys(table)) is None:
        return None
    titles = set(map(str, frame.labels))
    are_columns = len(titles) <= 20 and not frame.is_square and _arc_columns(frame.transposed())
    if are_columns and not any(str(cell) in titles for row in frame.rows for cell in row):
        return from_frame(frame.transposed(), hints)
    if not isinstance(next(iter(table.values())), Mapping):
        return None
    if (numbers := frame.entries) is not None and (len(titles) > 2 or not numbers.trace()):
        is_symmetric = np.array_equal(numbers != 0, numbers.T != 0)
        if hints.rule.keeps_directions and not (is_symmetric or hints.format):
            why = "the outer keys of this matrix may be tails, or heads as pandas writes them"
            raise ambiguous(why, fix="list each vertex's out-neighbors, or use pandas' to_csv")
        return matrices.arcs_of_matrix(numbers, frame.labels)
    if _is_default_index(frame.labels) and named_columns(list(map(str, frame.columns))):
        return from_frame(frame, hints)
    # Numbers without a 0, 1, 2, … index may be the weights of a complete bipartite digraph.
    keys = set(map(str, frame.columns))
    has_index = _is_default_index(frame.labels) or _is_default_index(frame.columns)
    are_sides = titles.isdisjoint(keys) and (not has_index or "".join(titles | keys).isdecimal())
    if len(keys) > 1 and not (are_sides and matrices.as_numbers(frame.rows) is not None):
        raise InputError(UNTITLED)
    return None


def _by_outer_keys(table: Mapping[Any, Any]) -> Frame | None:
    """Return a table with a row for each outer key, or None if the values differ in shape."""
    first = next(iter(table.values()), None)
    if len(table) < 2 or not isinstance(first, Mapping | list | tuple | np.ndarray):
        return None
    rows = []
    for inner in table.values():
        are_dicts = isinstance(first, Mapping) and isinstance(inner, Mapping)
        if are_dicts and inner.keys() == set(first):
            rows.append([inner[key] for key in first])
        elif isinstance(inner, list | tuple | np.ndarray) and len(inner) == len(first):
            rows.append(list(inner))
        else:
            return None
    if not rows[0] or any(isinstance(cell, Mapping | list) for row in rows for cell in row):
        return None
    columns = list(first) if isinstance(first, Mapping) else range(len(first))
    return Frame(columns, list(table), rows)
