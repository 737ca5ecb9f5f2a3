"""Pins, each of which fixes the color class of one vertex.

Vertices that are pinned to one label share a class, and vertices that are pinned to different
labels do not. The label `ALONE` makes a vertex a class by itself. Any other vertex is free, and may
join a pinned class.
"""

from collections.abc import Hashable, Mapping
from numbers import Integral
from typing import TypeAlias

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import Digraph

Label: TypeAlias = int | str
Pins: TypeAlias = Mapping[int, Label]
"""The label of each pinned vertex, by the index of the vertex. It is never changed in place."""

ALONE = "alone"
NO_PINS: Pins = {}


def pins_on(graph: Digraph, by_name: Mapping[Hashable, object]) -> Pins:
    """Convert labels by vertex name to `Pins`. Raise `InputError` for a bad name or label."""
    pins: dict[int, Label] = {}
    for name, label in by_name.items():
        if (vertex := graph.find(name)) is None:
            raise InputError(f"{quoted(name)} is pinned, but is not a vertex")
        if not isinstance(label, Integral | str):
            expected = f"a whole number, a string or '{ALONE}'"
            raise InputError(f"{quoted(name)} is pinned to {quoted(label)}; a label is {expected}")
        pins[vertex] = label if isinstance(label, str) else int(label)
    return dict(sorted(pins.items()))


def pinned_groups(pins: Pins) -> list[list[int]]:
    """Return the pinned vertices of each class that has any, in increasing order.

    A vertex that is pinned as `ALONE` is a group by itself.
    """
    groups: dict[Hashable, list[int]] = {}
    for vertex, label in sorted(pins.items()):
        groups.setdefault((vertex,) if label == ALONE else label, []).append(vertex)
    return list(groups.values())
