"""Give a graph by its vertex set and its edge set, in LaTeX: a chain, a ring or a fixed graph."""

import re
from collections.abc import Callable, Iterable, Sequence

from mdc.basics.formulas.linear import Linear
from mdc.graphs.families.chains import Chain, Mention
from mdc.graphs.families.construction import BuiltGraph
from mdc.writers.theorem.family_latex import latex_number, latex_variable, subscripted
from mdc.writers.theorem.graph_symbols import SYMBOLS, Symbol

_COMMA = r",\allowbreak "
"""A comma after which a line may break inside a formula."""
_SYMBOL_LETTERS = {row.letter for row in SYMBOLS.values() if isinstance(row, Symbol)}
_Run = tuple[Linear, Linear]
"""The first and the last of some consecutive indices."""


def listed_graph(built: BuiltGraph, letter: str) -> str:
    """Return "the graph with vertex set … and edge set …". `letter` names the vertices."""
    names = [subscripted(letter, str(at + 1)) for at in range(built.n)]
    is_directed = built.graph.is_directed()
    edge = "({}, {})" if is_directed else "{} {}"
    edges = [edge.format(names[one], names[other]) for one, other in sorted(built.graph.edges)]
    vertices = names if len(names) < 4 else [names[0], r"\dots", names[-1]]
    return _described({"": vertices}, {"": edges}, is_directed=is_directed)


class ChainSets:
    """The vertex set and the edge set of a chain or ring whose numbers have the given forms.

    The sets are exact for each value of the `parameter` from `smallest` on. `fresh` returns an
    unused letter, and prefers those in its argument.
    """

    def __init__(
        self,
        chain: Chain,
        numbers: Sequence[Linear],
        parameter: str,
        smallest: int,
        fresh: Callable[[str], str],
    ) -> None:
        self._chain, self._length, self._smallest = chain, numbers[0], smallest
        self._parameter, self._n = parameter, latex_variable(parameter)
        self._fresh, self._renamed = fresh, dict[tuple[str, bool], str]()
        pieces = chain.at(*(each.offset for each in numbers))
        self._mentions, self._links = pieces.mentions, pieces.links
        self._numbers = [
            Linear(0, step.mention.number) if step.slot is None else numbers[step.slot]
            for step in chain.steps
        ]

    def described(self, i: str, j: str) -> str:
        """Return "the graph with vertex set … and edge set …", with `i` and `j` as indices."""
        text = _described(self._vertices(i), self._edges(i, j), is_directed=self._chain.is_directed)
        modulo = f", where indices are taken modulo ${self._number(self._length)}$"
        return text + modulo * self._chain.is_ring

    def _vertices(self, i: str) -> dict[str, list[str]]:
        """Return the vertices for each condition on the index. Single vertices have none."""
        vertices: dict[str, list[str]] = {"": []}
        runs: dict[str, list[_Run]] = {}
        moving = {each.letter for each in self._mentions if each.moves}
        for mention, number in zip(self._mentions, self._numbers, strict=True):
            if not mention.has_index:
                vertices[""].append(self._letter(mention))
                continue
            run = number, number
            if self._chain.is_ring and mention.letter in moving:
                run = Linear(0, 1), self._length
            elif mention.moves:
                run = _sum(number, Linear(0, 1)), _sum(number, self._length)
            runs.setdefault(self._letter(mention), []).append(run)
        for letter, each in runs.items():
            for first, last in self._merged(each):
                is_one = first == last
                condition = "" if is_one else self._between(first, i, last)
                index = self._number(first) if is_one else i
                vertices.setdefault(condition, []).append(subscripted(letter, index))
        return vertices

    def _merged(self, runs: Iterable[_Run]) -> list[_Run]:
        """Merge the runs whose union has no gap for any value of the parameter."""
        merged: list[_Run] = []
        for first, last in sorted(runs):
            if merged:
                start, stop = merged[-1]
                joins = self._at_most(start, first) and self._at_most(first, _sum(stop, (0, 1)))
                if joins and (self._at_most(stop, last) or self._at_most(last, stop)):
                    merged[-1] = start, max(stop, last)
                    continue
            merged.append((first, last))
        return merged

    def _at_most(self, one: Linear, other: Linear) -> bool:
        """Return whether one ≤ other for every value of the parameter."""
        return one.slope <= other.slope and one.at(self._smallest) <= other.at(self._smallest)

    def _edges(self, i: str, j: str) -> dict[str, list[str]]:
        """Return the edges for each condition on the indices. Single edges have none."""
        each_piece = self._between(Linear(0, 1), i, self._length)
        two_pieces = self._between(Linear(0, 1), f"{i}, {j}", self._length)
        two_pieces += rf"{_COMMA}{{{i} \ne {j}}}"
        edges: dict[str, list[str]] = {each_piece: [], two_pieces: [], "": []}
        template, seen = self._edge_template(), set[object]()
        for link in self._links:
            kinds = {self._mentions[end].kind for end in link}
            # An edge with j and no i is in every piece, but a lone piece has no other j.
            is_far = "j" in kinds and ("i" in kinds or self._length.at(self._smallest) < 2)
            ends = [self._vertex(end, i, j if is_far else i) for end in link]
            condition = two_pieces if is_far else each_piece if kinds & {"i", "j"} else ""
            if (key := (condition, *(ends if self._chain.is_directed else sorted(ends)))) in seen:
                continue
            seen.add(key)
            edges[condition].append(template.format(*ends))
        return edges

    def _edge_template(self) -> str:
        if self._chain.is_directed:
            return "({}, {})"
        would_run_together = any(r"\mathit" in self._letter(each) for each in self._mentions)
        return r"\{{{}, {}\}}" if would_run_together else "{} {}"

    def _vertex(self, at: int, i: str, j: str) -> str:
        mention, number = self._mentions[at], self._numbers[at]
        if not mention.has_index:
            return self._letter(mention)
        index = self._number(number)
        if mention.moves:
            index = latex_number(Linear(1, number.offset), {"i": i, "j": j}[mention.kind])
        return subscripted(self._letter(mention), index)

    def _letter(self, mention: Mention) -> str:
        """Typeset a vertex's name without its index. A name that would mislead is replaced."""
        stem, is_plain = mention.letter.rstrip("'"), not mention.has_index
        primes = mention.letter[len(stem) :]
        numbered = re.fullmatch(r"([A-Za-z])(0|[1-9]\d*)", stem) if is_plain else None
        letter = numbered[1] if numbered else stem
        # In a ring, a hub v0 would be read as the vertex of the letter v whose index is 0 modulo n.
        indexed = {each.letter for each in self._mentions if each.has_index}
        is_index = numbered and self._chain.is_ring and letter + primes in indexed
        if letter == self._parameter or letter in _SYMBOL_LETTERS or is_index:
            if (key := (mention.letter, is_plain)) not in self._renamed:
                self._renamed[key] = self._fresh("hwxyz" if is_plain else "vuwxyz")
            return self._renamed[key]
        symbol = latex_variable(letter) + primes
        return subscripted(symbol, numbered[2]) if numbered else symbol

    def _between(self, first: Linear, index: str, last: Linear) -> str:
        """Return the condition first ≤ index ≤ last, in braces so that no line breaks it."""
        return rf"{{{self._number(first)} \le {index} \le {self._number(last)}}}"

    def _number(self, number: Linear) -> str:
        return latex_number(number, self._n)


def _sum(one: Linear, other: tuple[int, int]) -> Linear:
    return Linear(one.slope + other[0], one.offset + other[1])


def _described(
    vertices: dict[str, list[str]], edges: dict[str, list[str]], *, is_directed: bool
) -> str:
    graph, edge = ("digraph", "arc") if is_directed else ("graph", "edge")
    edge_set = f"{edge} set ${_union(edges)}$" if any(edges.values()) else f"no {edge}s"
    return f"the {graph} with vertex set ${_union(vertices)}$ and {edge_set}"


def _union(members: dict[str, list[str]]) -> str:
    """Return the union of a set for each condition, where "" stands for no condition."""
    return r" \cup ".join(
        rf"\{{{_COMMA.join(dict.fromkeys(each))}{condition and f' : {condition}'}\}}"
        for condition, each in members.items()
        if each
    )
