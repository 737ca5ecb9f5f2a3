"""What a family or an operation gives, and what is known of it beforehand."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from mdc.graphs.layout.textbook import Places

if TYPE_CHECKING:
    import networkx as nx

_EXAMPLES = {"G": "cycle(5)", "H": "path(2)", "D": "dipath(4)", "n": "7", "m": "3", "k": "3"}
_EXAMPLES |= {"a": "2", "b": "3", "…": "1", "d": "3", "p": "0.4", "seed": "1"}


class Size(NamedTuple):
    """Before a graph is built, none of these is too high."""

    n: int
    m: int
    known_meetings: int = 0
    is_directed: bool = False

    @property
    def meetings(self) -> int:
        """The pairs of edges that share a vertex. They are fewest when the degrees are equal."""
        return max(self.known_meetings, 2 * self.m**2 // max(self.n, 1) - self.m)


class Built(NamedTuple):
    graph: nx.Graph[int]
    """On 0, 1, 2, …"""
    names: list[str]
    places: Places | None
    """The textbook drawing, if there is one."""

    @classmethod
    def of(
        cls,
        graph: nx.Graph[Any],
        places: Places | None,
        names: Iterable[str] | None = None,
        order: Iterable[Hashable] | None = None,
    ) -> Built:
        """`order` lists the nodes as `names` and `places` do. By default they are sorted."""
        index = {node: at for at, node in enumerate(sorted(graph) if order is None else order)}
        numbered = graph.__class__()
        numbered.add_nodes_from(range(len(index)))
        numbered.add_edges_from(sorted((index[one], index[other]) for one, other in graph.edges))
        return cls(numbered, _with_primes(names or lettered("v", len(index))), places)

    @property
    def n(self) -> int:
        return len(self.names)

    @property
    def size(self) -> Size:
        degrees = np.bincount(np.array(self.graph.edges, np.int64).ravel())
        return Size(
            self.n,
            len(self.graph.edges),
            int((degrees * (degrees - 1)).sum()) // 2,
            self.graph.is_directed(),
        )


class Construction(NamedTuple):
    """A family or an operation."""

    usage: str
    """G and H are graphs, D is a digraph, and the rest are numbers."""
    meaning: str
    size: Callable[..., Size]
    """Takes a `Size` for each graph."""
    build: Callable[..., Built]
    least: tuple[int, ...] = (1,)
    """Of each number. The last holds for all further ones."""
    fault: Callable[..., str | bool] = lambda *numbers: ""
    """What else is wrong with these numbers."""
    takes_digraphs: bool = False
    """Whether G and H may also both be digraphs."""
    gives_digraph: bool = False

    @property
    def name(self) -> str:
        return self.usage.partition("(")[0]

    @property
    def parameters(self) -> list[str]:
        return re.findall(r"\w+", self.usage)[1:]

    @property
    def example(self) -> str:
        return re.sub(r"(?<=[( ])(\w+|…)", lambda name: _EXAMPLES[name[0]], self.usage)

    def takes(self, count: int) -> bool:
        return count == len(self.parameters) or ("…" in self.usage and count > len(self.parameters))


def lettered(letter: str, count: int, first: int = 1) -> list[str]:
    return [f"{letter}{number}" for number in range(first, first + count)]


def paired_name(one: str, other: str) -> str:
    """v2 and v3 give v2.3, which TikZ sets with both subscripts."""
    is_alike = one[0] == other[0] and other[1:2].isdigit() and one[0].isalpha()
    return f"{one}.{other[1:] if is_alike else other}"


def _with_primes(names: Iterable[str]) -> list[str]:
    """A name that is taken gets a prime."""
    taken: dict[str, None] = {}
    for name in names:
        while name in taken:
            name += "'"
        taken[name] = None
    return list(taken)
