"""A coloring addressed by vertex index, for the writers and the app. `Coloring` adds names."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple, Self

import numpy as np

from mdc.basics.arrays import Groups, Ints, frozen
from mdc.basics.errors import InputError
from mdc.basics.wording import counted
from mdc.checking.violations import dominated_classes, find_violations
from mdc.colorings.class_index import ClassIndex
from mdc.colorings.traits import Traits, solve, traits_of
from mdc.colorings.verdict import Verdict, bounds_text
from mdc.graphs.pins import NO_PINS, Pins
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import UNLIMITED, Effort, Solution

if TYPE_CHECKING:
    from mdc.colorings.figure.fills import Fills
    from mdc.solvers.linear.paper import Trace

Algorithm = Literal["minimum", "paper"]


class Alternative(NamedTuple):
    """A valid coloring beside the solver's first: another minimum one, or the best with pins."""

    colors: Ints
    color_count: int
    pins: Pins
    gap: int
    """`color_count` minus the proved lower bound with these pins. It is 0 after a whole search."""


@dataclass(frozen=True, eq=False, repr=False)
class IndexedColoring:
    """A graph with the solver's solution, and the colors to show for it.

    The colors are those of `solution`, unless they come from the paper's Algorithm 1 (`trace`),
    from the user (`given`), or from a list or a search with pins (`alternative`).
    """

    graph: Shape
    solution: Solution
    """The solver's result. It is present even if `colors` come from elsewhere."""
    trace: "Trace | None" = None
    """The steps of the paper's Algorithm 1 if it produced `colors`, and None otherwise."""
    given: Ints | None = None
    """Colors that the user supplied, or None. They may be invalid, and may skip color numbers."""
    alternative: Alternative | None = None
    """The colors to show in place of those in `solution`, and the pins that they respect."""
    ignored_pins: Pins = field(default_factory=dict)
    """Pins of the app's user that the colors ignore, because they are given or the pins impossible.
    They are here only to be saved.
    """

    @classmethod
    def of(cls, graph: Shape, algorithm: Algorithm = "minimum", effort: Effort = UNLIMITED) -> Self:
        """Color `graph` with the exact solver ("minimum"), or with Algorithm 1 of Cary's paper
        ("paper"), which is for paths only.
        """
        if algorithm == "minimum":
            coloring = cls(graph, solve(graph, effort))
            return coloring.checked() if coloring.traits.is_searched else coloring
        if (run_paper := traits_of(graph).run_paper) is None:
            raise InputError(f"the paper's algorithm is for paths only, and this is a {graph.kind}")
        return cls(graph, solve(graph), run_paper(graph))

    def checked(self) -> Self:
        """Return this coloring, after verifying it if the solver produced it.

        Raise `RuntimeError` if the solver's coloring is invalid.
        """
        if self.is_ours and not self.valid:
            raise RuntimeError(f"the solver's own coloring is {self.verdict}")
        return self

    @property
    def traits(self) -> Traits:
        return traits_of(self.graph)

    @property
    def algorithm(self) -> Algorithm | Literal["given"]:
        """The source of the colors: "minimum" (the solver), "paper" or "given" (the user)."""
        return "paper" if self.trace is not None else "minimum" if self.given is None else "given"

    @property
    def is_ours(self) -> bool:
        """Whether the solver produced the colors. If not, the output must state their validity."""
        return self.trace is None and self.given is None

    @property
    def is_least(self) -> bool:
        """Whether the orientation was chosen to minimize χd.

        If so, the bounds apply to the least χd of any orientation.
        """
        return self.solution.best_word is not None

    def recolored(self, colors: Ints | None) -> Self:
        """Return a coloring of this graph with `colors`, or with the solver's colors if None."""
        is_same = colors is None or np.array_equal(
            colors, (self.alternative or self.solution).colors
        )
        if is_same and self.is_ours:
            return self
        if is_same:
            return replace(self, trace=None, given=None)
        pins = self.pinned or self.ignored_pins
        return replace(self, trace=None, given=colors, alternative=None, ignored_pins=pins)

    @property
    def kind(self) -> str:
        """One of "path", "cycle", "tree", "forest", "digraph" and "graph"."""
        return self.graph.kind

    @property
    def rule(self) -> str:
        return self.graph.rule.name

    @property
    def statement(self) -> str:
        """The chromatic number or its bounds as text, such as "χd = 3" or "11 ≤ χd ≤ 12".

        With pins, their number of colors comes first, as in "7 colors with 2 pins; χd = 6".
        """
        return self.pin_clause + bounds_text(self.solution.bounds, self.graph.rule.symbol)

    @property
    def pinned(self) -> Pins:
        """The pins with which the solver sought the fewest colors, by vertex index."""
        return self.alternative.pins if self.alternative else NO_PINS

    @property
    def best_bounds(self) -> tuple[int, int]:
        """The bounds on the fewest colors that respect the pins, or on χd if there are no pins."""
        if not (self.alternative and self.pinned):
            return self.solution.bounds
        return self.alternative.color_count - self.alternative.gap, self.alternative.color_count

    @property
    def pin_clause(self) -> str:
        """The start of `statement`, such as "7 colors with 2 pins; ", or "" without pins."""
        if not self.pinned:
            return ""
        lower, upper = self.best_bounds
        colors = f"{f'{lower} to ' * (lower < upper)}{upper} color{'s' * (upper > 1)}"
        return f"{colors} with {counted(len(self.pinned), 'pin')}; "

    @property
    def is_proved(self) -> bool:
        """Whether χd is proved, and the fewest colors with the pins too."""
        return self.solution.is_proved and not (self.alternative and self.alternative.gap)

    @property
    def chromatic_number(self) -> int | None:
        """The true χd, whatever the source of the colors, or None if it was not proved in time."""
        return self.solution.color_count if self.solution.is_proved else None

    @property
    def lower_bound(self) -> int:
        """A proved lower bound: no valid coloring has fewer colors."""
        return self.solution.bounds[0]

    @property
    def color_count(self) -> int:
        return len(self.used)

    @cached_property
    def used(self) -> Sequence[int]:
        """The colors that at least one vertex has, in increasing order."""
        if self.given is None:
            return range(self._found.color_count)
        return list(np.unique(self.given).tolist())

    @property
    def _found(self) -> "Trace | Alternative | Solution":
        return self.trace or self.alternative or self.solution

    @property
    def colors(self) -> Ints:
        """The color of each vertex, as a read-only array in the order of `vertices`."""
        return frozen(self._found.colors if self.given is None else self.given)

    @cached_property
    def verdict(self) -> Verdict:
        """The result of checking the colors against the definition, independently of the solver."""
        if quick_check := self.traits.quick_check:
            violations = quick_check(self.graph, self.index)
        else:
            violations = find_violations(self.graph, self.colors)
        return Verdict(violations, self.color_count, self.chromatic_number, self.solution.bounds)

    @property
    def valid(self) -> bool:
        return self.verdict.valid

    @cached_property
    def members(self) -> Groups:
        """The vertex indices in each color class."""
        return Groups.of(self.colors, np.arange(self.graph.n), self.used[-1] + 1)

    @cached_property
    def dominated(self) -> Groups:
        """For each vertex index, the colors of the classes that the vertex dominates."""
        return dominated_classes(self.graph, self.colors)

    @cached_property
    def index(self) -> ClassIndex:
        """An index for queries about a single class or vertex."""
        return ClassIndex(self.graph, self.colors, self.common)

    @cached_property
    def common(self) -> tuple[int, ...]:
        """The colors of the classes that the solver did not rely on as anyone's dominated class.

        It is empty if the user supplied the colors, since no solver chose those classes.
        """
        if self.given is not None:
            return ()
        if self.alternative:
            return tuple(np.setdiff1d(self.used, self.dominated.values).tolist())
        return (self.trace or self.solution).common

    @cached_property
    def fills(self) -> "Fills":
        """The fill color of each class in a figure."""
        from mdc.colorings.figure.fills import fills_of

        return fills_of(self.colors, self.common)
