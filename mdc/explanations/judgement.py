"""What is right and wrong with someone's own coloring, in words."""

import numpy as np

from mdc.basics.wording import counted, listed
from mdc.colorings.coloring import Coloring
from mdc.explanations.naming import names_listed

_SHOWN = 3
_SET_WIDTH = 36


class Judgement:
    def __init__(self, coloring: Coloring) -> None:
        self.coloring, self._graph = coloring, coloring.graph
        self._violations = coloring.verdict.violations
        self._improper = set(coloring.colors[self._violations.equal_ends[:, 0]].tolist())
        self._homeless = {int(coloring.colors[each[0]]) for each in self._violations.undominated}
        self._link = "arc" if self._graph.is_directed else "edge"

    def fails_at(self, vertex: int) -> bool:
        is_homeless = int(self.coloring.colors[vertex]) in self._homeless
        return is_homeless or self._violations.is_undominating(vertex)

    @property
    def account(self) -> str:
        """How many faults it has, and how far its count is from χd."""
        arcs, vertices = len(self._violations.equal_ends), len(self._violations.undominating)
        faults = []
        if arcs:
            faults.append(
                f"{counted(arcs, f'{self._link} is', f'{self._link}s are')} inside a class"
            )
        if vertices:
            faults.append(f"{counted(vertices, 'vertex dominates', 'vertices dominate')} nothing")
        if self._homeless:
            faults.append(
                f"{counted(len(self._homeless), 'class is', 'classes are')} not dominated"
            )
        state = f"Invalid: {listed(faults)}" if faults else "Valid"
        return f"{state}. {counted(self.coloring.color_count, 'color')}{self._distance()}."

    def _distance(self) -> str:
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
        faults = [violation.message for violation in self._violations[:_SHOWN]]
        return f"To mend: {listed(faults, len(self._violations))}." if faults else self.account

    def tag(self, color: int) -> str:
        if color in self._improper:
            return f"✗ holds an {self._link}"
        return "✗ not dominated" if color in self._homeless else ""

    def about(self, vertex: int) -> str:
        graph, colors = self._graph, self.coloring.colors
        neighbors = np.union1d(graph.out_neighbors(vertex), graph.in_neighbors(vertex))
        text = f"{graph.label(vertex)} is in C{colors[vertex]}"
        if len(alike := neighbors[colors[neighbors] == colors[vertex]]):
            names = names_listed(graph, alike.tolist(), _SHOWN)
            noun = "neighbors" if len(alike) > 1 else "neighbor"
            text += f", with its {noun} {names}: neighbors must differ"
        if int(colors[vertex]) in self._homeless:
            text += f". No vertex is adjacent to all of C{colors[vertex]}, and one must be"
        return f"{text}. {self._domination(vertex)}"

    def _domination(self, vertex: int) -> str:
        graph, index = self._graph, self.coloring.index
        heads = graph.reached(vertex)
        if not len(heads):
            return f"It is {'a sink' if graph.is_directed else 'isolated'}, so exempt."
        if whole := index.dominated_by(vertex):
            sets = [f"C{each} = {index.as_set(each, _SET_WIDTH)}" for each in whole[:_SHOWN]]
            return f"It dominates {listed(sets, len(whole))}."
        if not graph.rule.demand:
            return "It dominates no class, and need not."
        reached, known = np.unique(self.coloring.colors[heads]).tolist(), set(heads.tolist())
        misses = []
        for color in reached[:_SHOWN]:
            missed = next(
                each for each in index.members(color, len(known) + 1) if each not in known
            )
            misses.append(f"{graph.label(missed)} of C{color}")
        verb = "does not point at" if graph.is_directed else "is not adjacent to"
        return f"It dominates no class: it {verb} {listed(misses, len(reached))}."
