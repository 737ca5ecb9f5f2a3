"""The runs to try on a graph with hubs or far edges, until its bounds meet (docs/sweep.md,
"The two bounds").
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import count
from typing import NamedTuple

from mdc.solvers.sweep.kinds import Kinds
from mdc.solvers.sweep.needs import Plan
from mdc.solvers.sweep.runs import Goal, Run
from mdc.solvers.sweep.sweep import Solved, Sweep

_PATIENCE = 4
"""Up to this many long classes are tried even if the lower bound does not rise with them."""
_MOST_COLORS = 8
"""The most long classes in a graph with far edges. Without those, the bounds always meet."""
_SIMPLE_LEAD = 3
"""A simple run is about as fast as an exact run that has this many colors fewer."""


class Attempt(NamedTuple):
    """One selection of runs. The least of their totals is a lower bound on the number."""

    colors: int
    """The most long classes of an exact run. The relaxed run stands for all colorings with more."""
    clique: int
    simple_colors: int
    """The colors of the simple run, which may reach the relaxed run's bound."""

    @property
    def runs(self) -> list[Run]:
        exact = (Run(Goal.COVER, colors) for colors in range(self.colors + 1))
        simple = Run(Goal.SIMPLE, self.simple_colors)
        return [Run(Goal.BOUND, self.colors + 1, self.clique), *exact, simple]

    def on(self, sweep: Sweep, plans: Sequence[Plan]) -> Solved:
        return Solved(sweep.passage(sweep.start(self.runs), plans))


def attempts(sweep: Sweep, plans: Sequence[Plan], kinds: Kinds) -> Iterator[Attempt]:
    """Yield the attempts for a graph, the quicker ones first, for as long as there is hope."""

    @cache
    def bound(colors: int, clique: int) -> int:
        start = sweep.start([Run(Goal.BOUND, colors, clique)])
        return Solved(sweep.passage(start, plans)).lower_bound

    cliques, tried = kinds.cliques(), set[tuple[int, int]]()
    for colors in count():
        clique = cliques[0]
        if cliques[1:]:  # Each clique gives a valid bound.
            clique = max((bound(colors + 1, each), each) for each in cliques)[1]
        yield Attempt(colors, clique, colors + 1)
        # If more long classes do not raise the bound, then only a coloring is missing.
        is_stuck = clique and bound(colors + 2, clique) <= bound(colors + 1, clique)
        for simple in range(colors + 2, colors + 1 + _SIMPLE_LEAD) if is_stuck else ():
            if (key := (bound(colors + 1, clique), simple)) not in tried:
                tried.add(key)
                yield Attempt(colors, clique, simple)
        most = 1 if kinds.has_scattered_homes else _PATIENCE if is_stuck else _MOST_COLORS
        if kinds.has_far_edges and colors >= most:
            return
