"""The minimum colorings of an oriented path or cycle, with or without pins, in linear time.

This file lines up the vertices as the *sites* that `row_moves.py` colors. A path is taken from its
first vertex. A cycle is taken from a vertex whose class is local, so that the ends cannot clash.
"""

from collections.abc import Iterator, Set
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.graphs.pins import ALONE, Pins, pinned_groups
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.listing.row_moves import Site
from mdc.solvers.listing.row_table import Route, RowTable
from mdc.solvers.listing.summary import Summary

_MOST_UNPINNED_SHARED = 2
"""The shared classes without a pin lie on a path, so two of them could replace any more."""


class _Case(NamedTuple):
    """Some of the colorings, and the vertex from which to make them."""

    start: int = 0
    alone: Set[int] = frozenset()
    """Vertices that must be alone, beside those that the graph forces."""
    not_alone: int | None = None
    begins_pair: int | None = None


class Place(NamedTuple):
    """One minimum coloring, as the number of its table and its route in that table."""

    table: int
    route: Route


def _cases(row: Shape, is_forced: Bools) -> list[_Case]:
    """Split the colorings into cases, each of which has a vertex whose class is local."""
    if not row.is_closed:
        return [_Case()]
    if is_forced.any():
        return [_Case(int(is_forced.argmax()))]
    # The cycle alternates. The source between these two sinks dominates one of them, or both.
    one = int(row.word[0] == ">")
    other, before = (one + 2) % row.n, (one - 2) % row.n
    return [
        _Case(one, {one}),
        _Case(other, {other}, not_alone=one),
        _Case(one, {before} - {other}, begins_pair=one),
    ]


def _sites(row: Shape, pins: Pins, case: _Case, is_forced: Bools, *, is_quick: bool) -> list[Site]:
    """Return the sites of all vertices, in the order in which `case` takes them."""
    n, start = row.n, case.start
    is_forced = is_forced.copy()
    is_forced[list(case.alone)] = True
    must_be_alone = np.roll(is_forced, -start)
    is_link = np.roll(np.bincount(row.arcs[0], minlength=n) == 2, -start)
    is_link[1:-1] &= ~(must_be_alone[:-2] | must_be_alone[2:])
    is_link[-1] = False  # A source there dominates the class of the first vertex, by every case.
    may_be_alone, may_share = np.ones(n, np.bool_), ~must_be_alone
    precedes_link = np.roll(is_link, -1)
    may_pair = precedes_link.copy()
    if case.not_alone is not None:
        may_be_alone[case.not_alone - start] = False
    if case.begins_pair is not None:
        may_be_alone[0] = may_share[0] = False

    labels = {(vertex - start) % n: label for vertex, label in pins.items()}
    groups = pinned_groups(labels)
    group_at = {position: group for group in groups for position in group}
    pin_fields: dict[int, tuple[int, bool, bool]] = {}
    rooms = np.full(n, _MOST_UNPINNED_SHARED)
    for number, group in enumerate(groups):
        if labels[group[0]] == ALONE:
            may_share[group[0]] = False
        else:
            rooms[: group[0]] += 1  # A class that has no pin yet may get this group's first one.
        for position in group:
            may_be_alone[position] &= len(group) == 1
            pin_fields[position] = number, position == group[0], position == group[-1]
            for pair in ((position - 2, position), (position, position + 2)):
                fits = labels[position] != ALONE and len(group) <= 2 and set(group) <= set(pair)
                fits &= all(group_at.get(each, group) is group for each in pair)
                if pair[0] >= 0 and not fits:
                    may_pair[pair[0]] = False

    known: dict[tuple[object, ...], Site] = {}
    flags = (each.tolist() for each in (may_be_alone, may_share, may_pair, is_link, precedes_link))
    sites = [
        known.get(fields) or known.setdefault(fields, Site(*fields))
        for fields in zip(*flags, [None] * n if is_quick else rooms.tolist(), strict=True)
    ]
    for position, (label, is_first, is_last) in pin_fields.items():
        sites[position] = sites[position]._replace(
            label=label, is_first_pin=is_first, is_last_pin=is_last
        )
    return sites


class RowColorings:
    """The colorings of a path or cycle that have the fewest colors among those that respect `pins`.

    Some coloring must respect them. With `is_quick`, only `color_count` and the first coloring can
    be relied on. Each coloring is an array in which equal numbers mark a class.
    """

    def __init__(self, row: Shape, pins: Pins, *, is_quick: bool = False) -> None:
        is_forced = np.zeros(row.n, np.bool_)
        is_forced[row.forced] = True
        tables = [
            (case.start, RowTable(_sites(row, pins, case, is_forced, is_quick=is_quick)))
            for case in _cases(row, is_forced)
        ]
        self.color_count = min(table.color_count for _, table in tables if table.color_count)
        self._starts, self._tables = zip(
            *(each for each in tables if each[1].color_count == self.color_count), strict=True
        )

    @cached_property
    def summary(self) -> Summary:
        tallies = [table.tally() for table in self._tables]

        def in_any(flags: Iterator[bytearray]) -> list[bool]:
            rolled = map(np.roll, (np.frombuffer(each, np.bool_) for each in flags), self._starts)
            return list(np.any(list(rolled), axis=0).tolist())

        return Summary(
            in_any(each.is_ever_alone for each in tallies),
            in_any(each.has_company for each in tallies),
            sum(each.count_of_routes for each in tallies),
        )

    def __iter__(self) -> Iterator[Ints]:
        place = first = self.first_place()
        while True:
            yield self.classes_at(place)
            if (place := self.next_place(place, 1)) == first:
                return

    def first_place(self) -> Place:
        return Place(0, self._tables[0].outer_route(1))

    def next_place(self, place: Place, step: int) -> Place:
        """Return the coloring after `place`, or before it if `step` is -1. The order is cyclic."""
        if route := self._tables[place.table].next_route(place.route, step):
            return Place(place.table, route)
        table = (place.table + step) % len(self._tables)
        return Place(table, self._tables[table].outer_route(step))

    def classes_at(self, place: Place) -> Ints:
        classes = self._tables[place.table].classes_of(place.route)
        return np.roll(np.array(classes, np.int32), self._starts[place.table])

    def place_of(self, colors: Ints) -> Place:
        """Return the place of a coloring, which must be one of these."""
        for number, (start, table) in enumerate(zip(self._starts, self._tables, strict=True)):
            if route := table.route_of(np.roll(colors, -start).tolist()):
                return Place(number, route)
        raise RuntimeError("a minimum coloring is missing from the table")
