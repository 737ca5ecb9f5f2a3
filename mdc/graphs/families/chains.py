"""Chains and rings: the graphs that add one *piece*, a list of edges, for each i = 1, …, n.

`chain_syntax.py` reads them, `chain_slabs.py` divides them into slabs, and `chain_drawing.py` draws
them. Here are their vertices and edges.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import permutations, repeat
from typing import Literal, NamedTuple

from mdc.basics.errors import InputError
from mdc.graphs.families.construction import Size

Kind = Literal["plain", "fixed", "i", "j"]
"""How a vertex is written: as `h`, `v[1]`, `v[i+1]` or `v[j]`."""
Vertex = tuple[str, int | None]
"""A vertex of a built chain: its letter and its index. A vertex such as `h` has no index."""


class Mention(NamedTuple):
    """A vertex as a piece writes it."""

    letter: str
    """The name without its index, such as v, rim or v'."""
    kind: Kind
    number: int = 0
    """The fixed index, or what is added to i."""

    @property
    def has_index(self) -> bool:
        return self.kind != "plain"

    @property
    def moves(self) -> bool:
        """Whether each piece has another vertex here."""
        return self.kind in ("i", "j")


class Step(NamedTuple):
    """A vertex in the text of a piece, and the link that leads to it from the vertex before."""

    link: Literal["", "--", "->", "<-"]
    """The edge or arc. It is empty for the first vertex of the piece, and after a comma."""
    mention: Mention
    slot: int | None
    """Which of the chain's numbers is the mention's, or None if the mention's is a constant."""
    position: int
    """Where the vertex was typed, for errors."""


class Chain(NamedTuple):
    """A parsed chain or ring. Its numbers are its length, and then the indices in `Step.slot`."""

    steps: tuple[Step, ...]
    is_ring: bool

    @property
    def is_directed(self) -> bool:
        return any(step.link in ("->", "<-") for step in self.steps)

    def at(self, *numbers: int) -> "Pieces":
        """Return the pieces for these values of the numbers."""
        mentions = [
            each.mention if each.slot is None else each.mention._replace(number=numbers[each.slot])
            for each in self.steps
        ]
        links = [
            (at, at - 1) if step.link == "<-" else (at - 1, at)
            for at, step in enumerate(self.steps)
            if step.link
        ]
        return Pieces(self, numbers[0], mentions, links)

    def spelled(self, numbers: Sequence[int]) -> str:
        """Return the call as text, with these values of the numbers."""
        text = f"{'ring' if self.is_ring else 'chain'}({numbers[0]}"
        for step, mention in zip(self.steps, self.at(*numbers).mentions, strict=True):
            text += f" {step.link} " if step.link else ", "
            text += spelled_mention(mention)
        return text + ")"


class Pieces(NamedTuple):
    """A chain or ring of `length` pieces, whose numbers all have values."""

    chain: Chain
    length: int
    mentions: list[Mention]
    links: list[tuple[int, int]]
    """The tail and the head of each edge or arc of the piece, as indices into `mentions`."""

    def size(self) -> Size:
        """Return the size without building the graph, or raise `InputError` if it has a loop.

        The number of edges is an estimate if `v[j]` or a fixed index lists some edge a second time.
        """
        runs: dict[object, list[range]] = {}
        for link in self.links:
            one, other = (self.mentions[end] for end in link)
            if (loop := self._loop(one, other)) is not None:
                cause = f"a loop at {vertex_name(loop)}: no coloring is proper"
                raise InputError(cause, position=self.chain.steps[max(link)].position)
            if not self.chain.is_directed:
                one, other = sorted((one, other))
            key, run = self._edge_run(one, other)
            runs.setdefault(key, []).append(run)
        order = sum(run.stop - run.start for each in self._indices().values() for run in each)
        edges = sum(run.stop - run.start for each in runs.values() for run in _merged(each))
        return Size(order + len(self._plain_letters()), edges)

    def vertices(self) -> list[Vertex]:
        """List the vertices without an index, and then the others letter by letter.

        The letters are in the order of their first mention.
        """
        plain: list[Vertex] = [(letter, None) for letter in self._plain_letters()]
        return plain + [
            (letter, index)
            for letter, runs in self._indices().items()
            for run in runs
            for index in run
        ]

    def edges(self, vertices: Sequence[Vertex]) -> set[tuple[int, int]]:
        """Return the arcs, or the edges with the lower end first, as indices into `vertices`."""
        numbers, edges = {vertex: at for at, vertex in enumerate(vertices)}, set[tuple[int, int]]()
        for link in self.links:
            one, other = (self.mentions[end] for end in link)
            tails, heads = ([numbers[x] for x in self.instances(end)] for end in (one, other))
            pairs: Iterable[tuple[int, int]] = zip(tails, heads, strict=True)
            if {one.kind, other.kind} == {"i", "j"}:
                pairs = ((tails[a], heads[b]) for a, b in permutations(range(self.length), 2))
            elif not (one.moves or other.moves):
                pairs = [(numbers[self.vertex(one)], numbers[self.vertex(other)])]
            elif "j" in (one.kind, other.kind) and self.length < 2:
                continue
            is_directed = self.chain.is_directed
            edges.update(pairs if is_directed else ((a, b) if a < b else (b, a) for a, b in pairs))
        return edges

    def vertex(self, mention: Mention, piece: int = 0) -> Vertex:
        """Return the vertex that `mention` stands for where i, or j, has the value `piece`."""
        if mention.kind == "plain":
            return mention.letter, None
        index = mention.number + piece * mention.moves
        return mention.letter, (index - 1) % self.length + 1 if self.chain.is_ring else index

    def instances(self, mention: Mention) -> Iterator[Vertex]:
        """Yield the vertex that `mention` stands for in each piece."""
        if not mention.moves:
            return repeat(self.vertex(mention), self.length)
        return (self.vertex(mention, piece) for piece in range(1, self.length + 1))

    def _plain_letters(self) -> list[str]:
        return list(dict.fromkeys(each.letter for each in self.mentions if each.kind == "plain"))

    def _indices(self) -> dict[str, list[range]]:
        """Return the indices that each letter has, as ranges in increasing order."""
        runs: dict[str, list[range]] = {}
        for each in self.mentions:
            if each.kind != "plain":
                runs.setdefault(each.letter, []).append(self._run(each))
        return {letter: _merged(each) for letter, each in runs.items()}

    def _run(self, mention: Mention) -> range:
        """Return the indices that `mention` takes over all pieces."""
        if not mention.moves:
            index = self.vertex(mention)[1] or 0
            return range(index, index + 1)
        first = 1 if self.chain.is_ring else 1 + mention.number
        return range(first, first + self.length)

    def _loop(self, one: Mention, other: Mention) -> Vertex | None:
        """Return a vertex that the edge joins to itself in some piece, if there is one."""
        if one.letter != other.letter or (one.kind == "plain") != (other.kind == "plain"):
            return None
        one, other = sorted((one, other), key=lambda each: each.kind)
        is_same, piece = self.vertex(one, 1) == self.vertex(other, 1), 1
        if (one.kind, other.kind) == ("i", "j"):
            piece = 1 if self.chain.is_ring else max(1 - one.number, 1)
            is_loop = not is_same and (self.chain.is_ring or abs(one.number) < self.length)
        elif one.moves == other.moves:
            is_loop = is_same
        else:
            is_loop = self._run(one).start in self._run(other)
        return self.vertex(one, piece) if is_loop else None

    def _edge_run(self, one: Mention, other: Mention) -> tuple[object, range]:
        """Describe the copies of an edge by a key and a range, so that they can be counted.

        Two edges with the same key have the copies in common that their ranges share.
        """
        n, is_symmetric = self.length, one.letter == other.letter and not self.chain.is_directed
        if {one.kind, other.kind} == {"i", "j"}:
            return (one.letter, other.letter), range(n * (n - 1) // (2 if is_symmetric else 1))
        if one.moves != other.moves or "plain" in (one.kind, other.kind):
            hub, spoke = (other, one) if one.moves or other.kind == "plain" else (one, other)
            is_tail = self.chain.is_directed and hub is one
            return (self.vertex(hub), spoke.letter, is_tail), self._run(spoke)
        apart, run = other.number - one.number, self._run(one)
        if self.chain.is_ring:
            apart = min(apart % n, -apart % n) if is_symmetric else apart % n
            run = run[: n // 2] if is_symmetric and 2 * apart == n else run
        return (one.letter, other.letter, apart), run


def _merged(runs: Iterable[range]) -> list[range]:
    """Return the union of the ranges, as disjoint ranges in increasing order."""
    merged: list[range] = []
    for run in sorted(filter(None, runs), key=lambda each: each.start):
        if merged and run.start <= merged[-1].stop:
            merged[-1] = range(merged[-1].start, max(merged[-1].stop, run.stop))
        else:
            merged.append(run)
    return merged


def vertex_name(vertex: Vertex) -> str:
    """Return a name such as v7. The letters v' and v2 give v7' and v2.7."""
    letter, index = vertex
    if index is None:
        return letter
    stem = letter.rstrip("'")
    return f"{stem}{'.' * stem[-1].isdigit()}{index}{letter[len(stem) :]}"


def spelled_mention(mention: Mention) -> str:
    if mention.kind == "plain":
        return mention.letter
    added = f"{mention.number:+}" if mention.number else ""
    return f"{mention.letter}[{mention.kind + added if mention.moves else mention.number}]"
