"""Arrange the vertices of a family's member in a grid, with a row for each place."""

from functools import lru_cache
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.graphs.families.family import Family
from mdc.graphs.families.place_names import Row, rows_of
from mdc.graphs.families.slab_expression import SlabExpression
from mdc.graphs.families.slabs import HUB, Place


class MemberGrid(NamedTuple):
    rows: list[str]
    """The name of each place."""
    slabs: list[list[str | None]]
    """For each slab, the name of its vertex in each row, or None where it has none."""
    hubs: list[str]


@lru_cache(maxsize=4)
def _places(family: Family) -> tuple[SlabExpression, dict[tuple[bool, Place], Row]]:
    expression = SlabExpression(family._replace(least=False))
    return expression, rows_of(expression)


def why_no_grid(family: Family) -> str:
    try:
        SlabExpression(family._replace(least=False))
    except InputError:
        return "there is no grid, because this family is not known to repeat one piece"
    return ""


def grid_of(family: Family, value: int) -> MemberGrid | None:
    """Return the grid of the member for `value`, or None if the family repeats no slab."""
    try:
        expression, named = _places(family)
        built, slabs = expression.member(value)
    except InputError:
        return None
    cells = dict(zip(slabs.cells, built.names, strict=True))
    present = {place: name for (slab, place), name in cells.items() if slab != HUB}
    rows = {place: row.name for (is_hub, place), row in named.items() if not is_hub}
    # A short graph may lack some places of the long ones, or have others.
    rows = {
        place: rows.get(place, present[place]) for place in (*rows, *present) if place in present
    }
    return MemberGrid(
        list(rows.values()),
        [[cells.get((slab, place)) for place in rows] for slab in range(slabs.length)],
        [name for (slab, _), name in cells.items() if slab == HUB],
    )
