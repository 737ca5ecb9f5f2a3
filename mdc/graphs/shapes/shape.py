"""`Shape`, the base class of the graphs that the solvers accept.

A shape stores its arc directions as a string of `<` and `>`, called its orientation *word*.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.limits import check_vertex_count
from mdc.graphs.digraph import Digraph, Names, Positions

RIGHT, LEFT = ord(">"), ord("<")
_FLIPPED = str.maketrans("<>", "><")


def letter_codes(word: str) -> Ints:
    """Return the ASCII codes of the letters of `word`, as a read-only array."""
    return np.frombuffer(word.encode("ascii"), np.uint8)


def word_of(forward: Bools) -> str:
    """Return a string of arc directions, with `>` where `forward` is True and `<` elsewhere."""
    return (forward.view(np.uint8) * np.uint8(RIGHT - LEFT) + np.uint8(LEFT)).tobytes().decode()


@dataclass(frozen=True, repr=False)
class Shape(Digraph):
    """A graph that the solvers accept: a list of edges, and a string `word` of their directions.

    `word[i]` is `>` if edge i points from `edges[0][i]` to `edges[1][i]`, and `<` otherwise.
    """

    is_closed: ClassVar[bool] = False
    """Whether the graph is a cycle."""

    word: str
    names: Names = None
    places: Positions | None = field(default=None, compare=False, kw_only=True)
    origin: str = field(default="", compare=False, kw_only=True)

    def __post_init__(self) -> None:
        check_vertex_count(self.n)

    def __repr__(self) -> str:
        word = self.word if len(self.word) <= 60 else self.word[:57] + "..."
        return f"<{self.kind} n={self.n} {word!r}>"

    @property
    def n(self) -> int:
        return len(self.word) + 1

    @property
    def edges(self) -> tuple[Ints, Ints]:
        """Two parallel arrays with the ends of each edge, unaffected by the arcs' directions."""
        raise NotImplementedError

    @property
    def forward(self) -> Bools:
        """For each edge i, whether it points from `edges[0][i]` to `edges[1][i]`."""
        forward: Bools = letter_codes(self.word) == RIGHT
        return forward

    @property
    def arcs(self) -> tuple[Ints, Ints]:
        near, far = self.edges
        swap = far - near
        swap *= self.forward
        return far - swap, np.add(near, swap, out=swap)

    def ends_of(self, arc: int) -> tuple[int, int]:
        """Return the tail and the head of the arc with index `arc`."""
        near, far = self.edge(arc)
        return (near, far) if self.word[arc] == ">" else (far, near)

    def edge(self, arc: int) -> tuple[int, int]:
        """Return the two ends of arc number `arc`, ordered as in `edges`, not by direction."""
        near, far = self.edges
        return int(near[arc]), int(far[arc])

    def with_letters(self, start: int, letters: str) -> Self:
        """Return a copy with the directions `letters`, such as `<<>`, from arc `start` on."""
        word = "".join((self.word[:start], letters, self.word[start + len(letters) :]))
        return replace(self, word=word)

    def without_names(self) -> Self:
        """Return a copy without names or positions, to send to a worker process.

        A name may be any object, which another process might be unable to unpickle.
        """
        return replace(self, names=None, places=None)

    def flipped(self, arcs: range) -> Self:
        """Return a copy in which the arcs with these indices are reversed."""
        return self.with_letters(arcs.start, self.word[arcs.start : arcs.stop].translate(_FLIPPED))
