"""Draw a product of two graphs from the drawings of its factors."""

from typing import Literal, NamedTuple

import numpy as np

from mdc.graphs.layout import textbook
from mdc.graphs.layout.textbook import Places

_MAX_RINGS = 4
"""The most concentric cycles. More would take up much more room than a lattice."""
_Form = Literal["row", "cycle", "ring", "star", "other"]


class Factor(NamedTuple):
    places: Places
    edge_count: int

    @property
    def form(self) -> _Form:
        """How the factor is drawn. A "ring" is a circle with more edges than a cycle has."""
        places, n = self.places, len(self.places)
        if textbook.is_row(places):
            return "row"
        if textbook.is_ring(places):
            return "cycle" if self.edge_count <= n else "ring"
        is_star = self.edge_count == n - 1 and not places[0] and textbook.is_ring(places[1:])
        return "star" if is_star else "other"

    @property
    def in_a_row(self) -> Places:
        """The factor redrawn on a line, with a star's hub in the middle."""
        if self.form == "row":
            return self.places
        row, middle = textbook.row(len(self.places)), len(self.places) // 2
        return np.append(row[middle], np.delete(row, middle)) if self.form == "star" else row


def product_of(name: str, one: Factor, other: Factor) -> Places | None:
    """Draw the named product, in which the vertex (i, j) has the index i * len(other) + j.

    Return None where the factors' drawings would make a tangle, and a general layout does better.
    """
    forms = {one.form, other.form}
    if forms == {"row", "cycle"}:
        row, cycle = (one, other) if one.form == "row" else (other, one)
        if len(row.places) <= _MAX_RINGS:
            rings = _concentric(row.places, cycle.places)
            return np.ravel(rings if row is one else rings.T)
    is_sparse = forms <= {"row", "cycle"} and ("row" in forms or name == "strong")
    if is_sparse or (name == "cartesian" and "other" not in forms):
        return textbook.centered(other.in_a_row - 1j * one.in_a_row[:, None])
    if name in ("strong", "lexicographic") and forms <= {"cycle", "ring"}:
        return textbook.parts((len(other.places),) * len(one.places))
    return None


def _concentric(row: Places, ring: Places) -> Places:
    """Return a matrix with a copy of `ring` for each point of `row`, from the outside inward."""
    radii = max(abs(ring[0]), 0.9) + row.real.max() - row[:, None]
    return np.asarray(radii * ring / abs(ring[0]))
