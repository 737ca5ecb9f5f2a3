"""Explain why a coloring is minimum: χd as a sum, the lower bound, and the role of each vertex."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from mdc.basics.errors import InputError
from mdc.basics.progress import blocks
from mdc.basics.wording import listed, quoted
from mdc.colorings.coloring import Coloring
from mdc.explanations.chains import Chain, Chains
from mdc.explanations.why_minimum import PROOF_SUMMARIES
from mdc.graphs.naming import names_listed, subject_for
from mdc.solvers.solution import Proof, Role

_SHOWN = 3
"""The most classes or vertices that a sentence lists before it cuts the list short."""
_SET_WIDTH = 36

_TAGS = {
    Role.SOURCE: "sources",
    Role.FORCED: "forced",
    Role.SHARED: "shared (C*)",
    Role.ALONE: "in a chain",
    Role.PAIRED: "pair",
    Role.CHOSEN: "dominated",
    Role.GROUPED: "dominated",
    Role.LEFT_OVER: "left over",
    Role.DOMINATED: "dominated",
    Role.COMMON: "undominated",
}
_FREE_OUTCOMES = {
    Role.SHARED: "takes the shared color C{}",
    Role.ALONE: "is alone in C{}",
    Role.PAIRED: "is one of the pair C{}",
}


class Explanation:
    """The reasons why a coloring is minimum, as `explain` returns them.

    Attributes
    ----------
    account : str
        A line that states χd, or its bounds, and writes the number of colors as a sum.
    terms : dict of str to int
        The terms of that sum. They are "sources", "forced", "chains" and "shared" for a path or a
        cycle, "tau" and "left_over" for a forest, and "forced", "dominated" and "common" for any
        other graph. "common" counts the classes that `account` calls undominated.
        docs/algorithm.md and docs/cycles-and-trees.md define the others.
    lower_bound : str
        A few sentences on why no coloring has fewer colors.
    coloring : Coloring
        The coloring that is explained.

    Methods
    -------
    why(name)
        Return a few sentences on why the vertex with this name has its color.

    Examples
    --------
    >>> import mdc
    >>> explanation = mdc.explain("<><>")
    >>> explanation.terms
    {'sources': 1, 'forced': 0, 'chains': 1, 'shared': 1}
    >>> explanation.why("v2").split(". ")[0]
    'v2 is a source: nothing points at it, so it joins C0'
    """

    def __init__(self, coloring: Coloring) -> None:
        coloring = coloring.recolored(None)
        self.coloring = coloring = (
            replace(coloring, alternative=None) if coloring.alternative else coloring
        )
        self._graph, self._index = coloring.graph, coloring.index
        self._roles = coloring.solution.roles
        self.chains = Chains(self._roles)
        self._summary = PROOF_SUMMARIES[coloring.solution.proof](coloring, self.chains)

    @property
    def terms(self) -> dict[str, int]:
        """The terms that add up to the number of colors, by their names."""
        return {term.name: term.number for term in self._summary.terms}

    @property
    def account(self) -> str:
        """A line that states χd, or its bounds, and writes the number of colors as a sum."""
        is_by_search = self.coloring.solution.proof is Proof.SEARCH
        terms = (term for term in self._summary.terms if term.number or not is_by_search)
        summands = (f"{term.number:,} {term.meaning}" for term in terms)
        lower, upper = self.coloring.solution.bounds
        best = "" if lower == upper else "; the best coloring found has"
        return f"{self.coloring.statement}{best or ':'} {' + '.join(summands)}"

    @property
    def lower_bound(self) -> str:
        """A few sentences on why no coloring has fewer colors than the lower bound."""
        return self._summary.lower_bound

    @property
    def overview(self) -> str:
        """`account` and `lower_bound` as one paragraph."""
        return f"{self.account}. {self.lower_bound}"

    def why(self, name: Hashable) -> str:
        """Return a few sentences on the named vertex: its role, the classes that it dominates, and
        the vertices that dominate its class. Raise `InputError` if there is no such vertex.
        """
        vertex = self._graph.find(name)
        if vertex is None:
            raise InputError(f"{quoted(name)} is not a vertex")
        return self.about(vertex)

    def about(self, vertex: int) -> str:
        """Return the same text as `why`, for the vertex with this index."""
        color = int(self.coloring.colors[vertex])
        parts = [self._describe_role(vertex, color), self._describe_dominated(vertex)]
        # Skip this if the vertex alone dominates its own class: the last sentence said so.
        if self._index.dominators(color)[:2].tolist() != [vertex]:
            parts.append(self._describe_dominators(color))
        return " ".join([subject_for(self._graph, vertex), *parts])

    def tag(self, color: int) -> str:
        """Return a word or two for the kind of class that has this color, such as "forced"."""
        role = Role(int(self._roles[self._index.first(color)]))
        # A class that the search did not require to be dominated may be dominated by chance.
        return _TAGS[
            Role.DOMINATED if role is Role.COMMON and len(self._index.dominators(color)) else role
        ]

    def lines(self) -> Iterator[str]:
        """Yield the whole explanation: `account`, `lower_bound`, and a line for each vertex."""
        yield self.account
        yield self.lower_bound
        for block in blocks(range(self._graph.n), "Explaining"):
            yield from map(self.about, block)

    def __str__(self) -> str:
        return f"{self.account}\n{self.lower_bound}"

    def _describe_role(self, vertex: int, color: int) -> str:
        """Return the text that follows the vertex's name, and says why the vertex has its color."""
        graph, role = self._graph, Role(int(self._roles[vertex]))
        chain = self.chains.spanning(vertex)
        if role is Role.SOURCE:
            link = "" if chain is None else f" It is a link of {self._chain_name(chain)}."
            return f"is a source: nothing points at it, so it joins C{color}.{link}"
        if role is Role.LEFT_OVER:
            return f"is left over: the τ dominated classes do without it, so it joins C{color}."
        if role in (Role.DOMINATED, Role.COMMON):
            return f"is in C{color} = {self._index.as_set(color, _SET_WIDTH)}."
        if role is Role.GROUPED:
            owner = graph.label(self._index.dominators(color)[0])
            return f"is in C{color}, the whole out-neighborhood of {owner}: one of the τ classes."
        if chain is not None:
            place = f"{self.chains.offset(chain, vertex) // 2 + 1} of {chain.size}"
            where = f"As {place} in {self._chain_name(chain)},"
            if chain.size == 1:
                where = "A chain by itself,"
            outcome = _FREE_OUTCOMES[role].format(color)
            return f"is free: it is no vertex's only out-neighbor. {where} it {outcome}."
        for tail in graph.dominators(vertex):
            if len(graph.neighborhood(tail)) == 1:
                noun = "out-neighbor" if graph.is_directed else "neighbor"
                reason = f"the only {noun} of {graph.label(tail)}"
                reason = "isolated" if tail == vertex else reason
                return f"is forced: it is {reason}, so alone in C{color}."
        return f"is chosen to be alone in C{color}: one of the τ classes."

    def _chain_name(self, chain: Chain) -> str:
        if self.chains.closed:
            return "the closed chain"
        return f"the chain {self._graph.label(chain.first)}…{self._graph.label(chain.last)}"

    def _describe_dominated(self, vertex: int) -> str:
        """Return a sentence on which classes the vertex dominates, or why it needs none."""
        colors = self._index.dominated_by(vertex)
        if not colors and not self._graph.rule.demand:
            return "It dominates no class, and does not need to."
        if not colors:
            return f"It is {'a sink' if self._graph.is_directed else 'isolated'}, so exempt."
        sets = [f"C{each} = {self._index.as_set(each, _SET_WIDTH)}" for each in colors[:_SHOWN]]
        return f"It dominates {listed(sets, len(colors))}."

    def _describe_dominators(self, color: int) -> str:
        """Return a sentence that lists the vertices that dominate this class."""
        vertices = self._index.dominators(color)
        if not len(vertices):
            return f"No vertex dominates C{color}."
        names = names_listed(self._graph, vertices[: _SHOWN + 2].tolist(), _SHOWN)
        if names[0].isdigit():
            names = f"{'Vertex' if len(vertices) == 1 else 'Vertices'} {names}"
        return f"{names} {'dominates' if len(vertices) == 1 else 'dominate'} C{color}."
