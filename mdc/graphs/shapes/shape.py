"""A digraph as a skeleton of edges, and a word that orients them."""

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
    return np.frombuffer(word.encode("ascii"), np.uint8)


def word_of(forward: Bools) -> str:
    return (forward.view(np.uint8) * np.uint8(RIGHT - LEFT) + np.uint8(LEFT)).tobytes().decode()


@dataclass(frozen=True, repr=False)
class Shape(Digraph):
    """A digraph that we can solve: a skeleton of edges, and a word that orients them.

    Edge i joins `edges[0][i]` to `edges[1][i]`; the letter `>` points it that way.
    """

    is_closed: ClassVar[bool] = False
    """Whether it is one cycle."""

    word: str
    names: Names = None
    places: Positions | None = field(default=None, compare=False, kw_only=True)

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
        raise NotImplementedError

    @property
    def forward(self) -> Bools:
        forward: Bools = letter_codes(self.word) == RIGHT
        return forward

    @property
    def arcs(self) -> tuple[Ints, Ints]:
        near, far = self.edges
        swap = far - near
        swap *= self.forward
        return far - swap, np.add(near, swap, out=swap)

    def ends_of(self, arc: int) -> tuple[int, int]:
        """Its tail and its head."""
        near, far = self.edge(arc)
        return (near, far) if self.word[arc] == ">" else (far, near)

    def edge(self, arc: int) -> tuple[int, int]:
        near, far = self.edges
        return int(near[arc]), int(far[arc])

    def respelled(self, start: int, letters: str) -> Self:
        """With the arcs from `start` on set to `letters`."""
        word = "".join((self.word[:start], letters, self.word[start + len(letters) :]))
        return replace(self, word=word)

    def without_names(self) -> Self:
        """For a worker. A name may be any object, which another process could not rebuild."""
        return replace(self, names=None, places=None)

    def flipped(self, arcs: range) -> Self:
        return self.respelled(arcs.start, self.word[arcs.start : arcs.stop].translate(_FLIPPED))
