"""The positions of the bits in a state (docs/sweep.md, "States").

A *state* is an integer with a `Bit` for each fact about the open needs. The bits are sorted, so the
layout depends only on which needs are open. Each need has a *field* of adjacent bits: its
permissions, and then the bit that it is met. A bit is always good to have.
"""

from collections import defaultdict
from collections.abc import Iterable

from mdc.solvers.sweep.instance import TooWideError
from mdc.solvers.sweep.needs import IS_MET, Bit, Need
from mdc.solvers.sweep.table import Shifts

_MAX_BITS = 1_000
"""The most bits in a state. This also keeps the differences between costs within 16 bits."""


class Layout:
    """The positions of the bits in a state."""

    def __init__(self, bits: Iterable[Bit]) -> None:
        self.bits = tuple(sorted(bits))
        if len(self.bits) > _MAX_BITS:
            raise TooWideError(f"a state of the sweep would need over {_MAX_BITS:,} bits")
        self.positions = {bit: position for position, bit in enumerate(self.bits)}
        self.field: dict[Need, int] = {}
        """The bitmask of each open need."""
        met = self.first_color = 0
        """The permissions for color 0. Those for color c are c positions higher."""
        for position, (need, meaning, _) in enumerate(self.bits):
            self.field[need] = self.field.get(need, 0) | 1 << position
            met |= (meaning == IS_MET) << position
            self.first_color |= (meaning == 0) << position
        self.priceless = sum(mask for need, mask in self.field.items() if not need.has_price)
        """The bits that a state which lacks them cannot make up for."""
        self.met_templates, self.met = met & self.priceless, met & ~self.priceless
        self.permissions = (1 << len(self.bits)) - 1 - self.priceless - self.met

    def mask(self, bits: Iterable[Bit]) -> int:
        """Return the bitmask of those of `bits` that are in the layout."""
        return sum(1 << self.positions[bit] for bit in bits if bit in self.positions)

    def fields(self, needs: Iterable[Need]) -> int:
        """Return the bitmask of all the bits of those of `needs` that are open."""
        return sum(self.field.get(need, 0) for need in needs)

    def start(self, need: Need) -> int:
        """Return the position of the lowest bit of an open need."""
        return (self.field[need] & -self.field[need]).bit_length() - 1

    def onto(self, source: Need, target: Need) -> tuple[int, int]:
        """Return the shift that moves one field onto another."""
        return self.field[source], self.start(target) - self.start(source)


def shifts(moves: Iterable[tuple[int, int]]) -> Shifts:
    """Return the shifts that move each bit from the first of two positions to the second."""
    masks: dict[int, int] = defaultdict(int)
    for source, target in moves:
        masks[target - source] |= 1 << source
    return tuple((mask, distance) for distance, mask in masks.items())
