"""Describe what is right and wrong with a coloring that the user supplied."""

import numpy as np

from mdc.basics.wording import counted, listed
from mdc.colorings.coloring import Coloring
from mdc.graphs.naming import names_listed

_SHOWN = 3
_SET_WIDTH = 36


class Judgement:
    """The texts that the app shows for a user's own coloring, in place of an `Explanation`."""

    def __init__(self, coloring: Coloring) -> None:
        self.coloring, self._graph = coloring, coloring.graph
        self._violations = coloring.verdict.violations
        self._improper = set(coloring.colors[self._violations.equal_ends[:, 0]].tolist())
        self._undominated = {int(coloring.colors[each[0]]) for each in self._violations.undominated}
        self._arc_noun = "arc" if self._graph.is_directed else "edge"

    def fails_at(self, vertex: int) -> bool:
        """Return whether the vertex must dominate a class and does not, or its class must be
        dominated and is not.
        """
        is_undominated = int(self.coloring.colors[vertex]) in self._undominated
        return is_undominated or self._violations.is_undominating(vertex)

    @property
    def account(self) -> str:
        """A summary of the coloring's faults, and of how its number of colors compares with χd."""
        arcs, vertices = len(self._violations.equal_ends), len(self._violations.undominating)
        faults = []
        if arcs:
            faults.append(
                f"{counted(arcs, f'{self._arc_noun} is', f'{self._arc_noun}s are')} inside a class"
            )
        if vertices:
            faults.append(f"{counted(vertices, 'vertex dominates', 'vertices dominate')} nothing")
        if self._undominated:
            faults.append(
                f"{counted(len(self._undominated), 'class is', 'classes are')} not dominated"
            )
        state = f"Invalid: {listed(faults)}" if faults else "Valid"
        return f"{state}. {counted(self.coloring.color_count, 'color')}{self._versus_minimum()}."

    def _versus_minimum(self) -> str:
        """Return the end of a sentence that compares the number of colors with χd."""
        excess, symbol = self.coloring.verdict.excess, self._graph.rule.symbol
        if excess is None:
            over = self.coloring.color_count - self.coloring.solution.color_count
            return (
                f", at least {over:,} more than {symbol}"
                if over > 0
                else f"; {symbol} is not proved"
            )
        if excess:
            return f", {abs(excess):,} {'more' if excess > 0 else 'fewer'} than {symbol}"
        return ", the minimum" if self.coloring.valid else f", as many as {symbol}"

    @property
    def overview(self) -> str:
        """A sentence that lists the first few violations, or `account` if there are none."""
        faults = [violation.message for violation in self._violations[:_SHOWN]]
        return f"To fix: {listed(faults, len(self._violations))}." if faults else self.account

    def tag(self, color: int) -> str:
        """Return a short label for what is wrong with this class, or "" if nothing is."""
        if color in self._improper:
            return f"✗ holds an {self._arc_noun}"
        return "✗ not dominated" if color in self._undominated else ""

    def about(self, vertex: int) -> str:
        """Return a few sentences on the vertex: its class, any faults, and what it dominates."""
        graph, colors = self._graph, self.coloring.colors
        neighbors = np.union1d(graph.out_neighbors(vertex), graph.in_neighbors(vertex))
        text = f"{graph.label(vertex)} is in C{colors[vertex]}"
        if len(alike := neighbors[colors[neighbors] == colors[vertex]]):
            names = names_listed(graph, alike.tolist(), _SHOWN)
            noun = "neighbors" if len(alike) > 1 else "neighbor"
            text += f", with its {noun} {names}: neighbors must differ"
        if int(colors[vertex]) in self._undominated:
            text += f". No vertex is adjacent to all of C{colors[vertex]}, and one must be"
        return f"{text}. {self._describe_domination(vertex)}"

    def _describe_domination(self, vertex: int) -> str:
        """Return a sentence on the classes that the vertex dominates, or why there are none."""
        graph, index = self._graph, self.coloring.index
        heads = graph.neighborhood(vertex)
        if not len(heads):
            return f"It is {'a sink' if graph.is_directed else 'isolated'}, so exempt."
        if whole := index.dominated_by(vertex):
            sets = [f"C{each} = {index.as_set(each, _SET_WIDTH)}" for each in whole[:_SHOWN]]
            return f"It dominates {listed(sets, len(whole))}."
        if not graph.rule.demand:
            return "It dominates no class, and does not need to."
        reached, known = np.unique(self.coloring.colors[heads]).tolist(), set(heads.tolist())
        misses = []
        for color in reached[:_SHOWN]:
            missed = next(
                each for each in index.members(color, len(known) + 1) if each not in known
            )
            misses.append(f"{graph.label(missed)} of C{color}")
        verb = "does not point at" if graph.is_directed else "is not adjacent to"
        return f"It dominates no class: it {verb} {listed(misses, len(reached))}."
