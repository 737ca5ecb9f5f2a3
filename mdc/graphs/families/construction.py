"""The types shared by graph families, such as `cycle(n)`, and operations, such as `join(G, H)`."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

import numpy as np

from mdc.basics.arrays import Bools
from mdc.graphs.digraph import Digraph
from mdc.graphs.families.slabs import Division, Growth
from mdc.graphs.layout.textbook import Places

if TYPE_CHECKING:
    import networkx

_EXAMPLES = {"G": "cycle(5)", "H": "path(2)", "D": "dipath(4)", "n": "7", "m": "3", "k": "3"}
_EXAMPLES |= {"a": "2", "b": "3", "…": "1", "d": "3", "p": "0.4", "seed": "1"}
_EXAMPLES |= {"piece": "v[i] -- a[i] -- v[i+1] -- b[i] -- v[i]", "word": "L(RRL)^3"}


def nx() -> Any:
    """Import NetworkX on first use and return it, so that showing the help need not load it."""
    import networkx

    return networkx


class Size(NamedTuple):
    """The numbers of vertices (`n`) and edges (`m`) of a graph, for checking the size limits.

    Before the graph is built, a count that cannot be computed is estimated, usually from below.
    """

    n: int
    m: int
    counted_edge_pairs: int = 0
    """The number of pairs of edges that share a vertex, or 0 if they have not been counted."""
    is_directed: bool = False

    @property
    def adjacent_edge_pairs(self) -> int:
        """A lower bound on the number of pairs of edges that share a vertex.

        Unless the pairs were counted, this assumes equal degrees, which give the fewest pairs.
        """
        return max(self.counted_edge_pairs, 2 * self.m**2 // max(self.n, 1) - self.m)


class BuiltGraph(NamedTuple):
    """A graph built by a family or an operation, with its vertex names and positions."""

    graph: networkx.Graph[int]
    """The graph, with the nodes 0..n-1."""
    names: list[str]
    places: Places | None
    """The position of each vertex in the graph's standard drawing, or None if it has none."""

    @classmethod
    def of(
        cls,
        graph: networkx.Graph[Any],
        places: Places | None,
        names: Iterable[str] | None = None,
        order: Iterable[Hashable] | None = None,
    ) -> BuiltGraph:
        """Renumber the nodes of `graph` as 0..n-1, and attach their names and positions.

        `order` lists the nodes in the order of `names` and `places`; by default they are sorted.
        The default names are v1..vn, and a repeated name gets a prime.
        """
        index = {node: at for at, node in enumerate(sorted(graph) if order is None else order)}
        numbered = graph.__class__()
        numbered.add_nodes_from(range(len(index)))
        numbered.add_edges_from(sorted((index[one], index[other]) for one, other in graph.edges))
        return cls(numbered, _with_primes(names or indexed_names("v", len(index))), places)

    @classmethod
    def of_edges(
        cls,
        edges: Iterable[tuple[int, int]],
        names: list[str],
        places: Places | None,
        *,
        is_directed: bool,
    ) -> BuiltGraph:
        """Build the graph on the vertices with these `names`, which `edges` gives by index."""
        graph = nx().empty_graph(len(names), nx().DiGraph if is_directed else None)
        graph.add_edges_from(sorted(edges))
        return cls(graph, names, places)

    @classmethod
    def of_input(cls, graph: Digraph) -> BuiltGraph:
        """Convert a graph that the user gave, keeping its names and any positions."""
        ends = np.array(graph.arcs, np.int64)
        edges = (ends if graph.is_directed else np.sort(ends, 0)).T.tolist()
        names, places = list(graph.texts), _in_unit_steps(graph)
        return cls.of_edges(edges, names, places, is_directed=graph.is_directed)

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


class Typed(Protocol):
    """A parsed word, chain or ring."""

    def spelled(self, numbers: Sequence[int], /) -> str:
        """Return it as text that reads back, with these values of its numbers."""


class Construction(NamedTuple):
    """A graph family, such as `cycle(n)`, or an operation on graphs, such as `join(G, H)`."""

    usage: str
    """The call as the help shows it. G and H are graphs, D is a digraph, the rest are numbers."""
    meaning: str
    """A short description for the help."""
    size: Callable[..., Size]
    """Computes the result's `Size` from the operands' sizes and the numeric arguments."""
    build: Callable[..., BuiltGraph]
    """Builds the result from the operand graphs and the numeric arguments."""
    minimums: tuple[float, ...] = (1,)
    """The minimum of each numeric argument. The last entry also applies to all later arguments."""
    find_error: Callable[..., str | bool] = lambda *numbers: ""
    """Checks the numeric arguments further. Returns an error message, or a false value if valid."""
    takes_digraphs: bool = False
    """Whether G and H may be two digraphs instead of two undirected graphs."""
    gives_digraph: bool = False
    """Whether the result is a digraph even though no operand is one."""
    growth: Growth = MappingProxyType({})
    """The arguments that may grow in a theorem, with the slabs of the result."""
    divide: Callable[..., Division] | None = None
    """In place of `growth`, for a family whose slabs follow from its definition.

    It takes the `Linear` form of each numeric argument, and may raise `NoSlabsError`.
    """
    definition: str = ""
    """The chain or ring that a named family stands for, if it is defined as one."""
    typed: Typed | None = None
    """The word, or the chain or ring, if this construction was made for one that a user typed.

    The numeric arguments are then its exponents, or else its length and its indices.
    """
    on_batch: Callable[[Bools], Bools] | None = None
    """An optional shortcut for an operation on one graph, which does `build` for a whole batch.

    It maps one `Batch.has_arc` to another. An undirected edge is two opposite arcs in both.
    """

    @property
    def name(self) -> str:
        return self.usage.partition("(")[0]

    @property
    def parameters(self) -> list[str]:
        return re.findall(r"\w+", self.usage.partition("(")[2])

    @property
    def example(self) -> str:
        """The usage with a sample value for each parameter, such as `cycle(7)`."""
        return re.sub(r"(?<=[( ])(\w+|…)", lambda name: _EXAMPLES[name[0]], self.usage)

    def takes(self, count: int) -> bool:
        """Return whether the construction accepts `count` arguments."""
        return count == len(self.parameters) or ("…" in self.usage and count > len(self.parameters))


def _in_unit_steps(graph: Digraph) -> Places | None:
    """Return the graph's own positions as a drawing whose shortest edge has the length 1."""
    if not graph.places or any(name not in graph.places for name in graph.vertices):
        return None
    places = np.array([graph.places[name] for name in graph.vertices], np.complex128)
    lengths = np.abs(places[graph.arcs[0]] - places[graph.arcs[1]])
    return np.asarray((places - places.mean()) / min(lengths[lengths > 0], default=1.0))


def indexed_names(letter: str, count: int, first: int = 1) -> list[str]:
    """Return `count` names such as v1, v2, …, numbered from `first`."""
    return [f"{letter}{number}" for number in range(first, first + count)]


def paired_name(one: str, other: str) -> str:
    """Return the name of the vertex (one, other) of a graph product: v2 and v3 give v2.3.

    The TikZ writer typesets the "2.3" as a double subscript.
    """
    is_alike = one[:1] == other[:1] and other[1:2].isdigit() and one[0].isalpha()
    return f"{one}.{other[1:] if is_alike else other}"


def edge_name(one: str, other: str) -> str:
    """Return the name of a vertex that stands for an edge: v2 and v3 give v2v3.

    Names that would run together, such as 1 and 2 or Ann and Bob, are joined by a hyphen.
    """
    runs_together = not other[:1].isalpha() or (len(one) > 1 and one.isalpha())
    return f"{one}-{other}" if runs_together else one + other


def _with_primes(names: Iterable[str]) -> list[str]:
    """Return the names made distinct by appending primes to each repeated name."""
    taken: dict[str, None] = {}
    for name in names:
        while name in taken:
            name += "'"
        taken[name] = None
    return list(taken)
