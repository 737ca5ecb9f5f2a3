"""Explain a coloring beside the solver's first: another minimum one, or the best with pins.

The solver's reasons speak of its own choices, such as the shared color of a path's chains, which
another coloring need not make. So these sentences say only what the coloring itself shows.
"""

import numpy as np

from mdc.basics.wording import counted
from mdc.colorings.coloring import Coloring
from mdc.explanations.chains import Chains
from mdc.explanations.explanation import Explanation
from mdc.graphs.digraph import Digraph
from mdc.graphs.naming import names_listed, subject_for
from mdc.graphs.pins import ALONE
from mdc.solvers.listing.summary import Summary
from mdc.solvers.solution import Role

_SHOWN = 3


class AlternativeExplanation(Explanation):
    """The texts that the app shows for such a coloring. `terms` and `lower_bound` do not apply."""

    def __init__(self, coloring: Coloring) -> None:
        self.coloring, self._graph, self._index = coloring, coloring.graph, coloring.index
        self._roles = np.full(self._graph.n, Role.COMMON, np.uint8)
        self._roles[self._graph.forced] = Role.FORCED
        self.chains = Chains(self._roles)
        self._pins = coloring.pinned
        self._pinned_colors = {int(coloring.colors[vertex]) for vertex in self._pins}

    @property
    def account(self) -> str:
        """A line that states the number of colors, and what the pins cost."""
        coloring = self.coloring
        if not (self._pins and coloring.is_proved):
            return f"{coloring.statement}."
        price = coloring.color_count - coloring.solution.color_count
        subject = "The pins cost" if len(self._pins) > 1 else "The pin costs"
        return f"{coloring.statement}. {subject} {counted(price, 'color') if price else 'nothing'}."

    @property
    def overview(self) -> str:
        if not self._pins:
            return f"{self.account} This is another of the minimum colorings."
        if (bounds := self.coloring.best_bounds)[0] < bounds[1]:
            return f"{self.account} The search has not finished, so fewer colors may be enough."
        return f"{self.account} No coloring with fewer colors respects the pins."

    def about(self, vertex: int) -> str:
        if vertex not in self._pins:
            return super().about(vertex)
        label = self._pins[vertex]
        mates = [each for each, its in self._pins.items() if its == label and each != vertex]
        how = f"with {names_listed(self._graph, mates, _SHOWN)}" if mates else "to its class"
        how = "as alone" if label == ALONE else how
        return f"{super().about(vertex)} {subject_for(self._graph, vertex)} is pinned {how}."

    def tag(self, color: int) -> str:
        return "pinned" if color in self._pinned_colors else super().tag(color)


def how_often_alone(
    graph: Digraph, summary: Summary, vertex: int, count: str, *, has_pins: bool
) -> str:
    """Return a sentence on whether the vertex is alone in all, some or none of the best colorings.

    `count` is their number as text, or "" if it is unknown.
    """
    is_ever_alone, has_company = summary.is_ever_alone[vertex], summary.has_company[vertex]
    noun = "best coloring{} with these pins" if has_pins else "minimum coloring{}"
    subject = f"{subject_for(graph, vertex)} is"
    if count == "1":
        return (
            f"{subject} {'alone' if is_ever_alone else 'not alone'} in the only {noun.format('')}."
        )
    share = "none" if not is_ever_alone else "some" if has_company else "all"
    return f"{subject} alone in {share} of the {count + ' ' if count else ''}{noun.format('s')}."
