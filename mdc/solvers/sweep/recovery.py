"""Build a coloring from the choices that led to the best state (docs/sweep.md, "Covers")."""

from collections.abc import Iterator, Sequence, Set
from functools import cache
from typing import NamedTuple

from mdc.basics.progress import pulse
from mdc.solvers.sweep.instance import Instance
from mdc.solvers.sweep.needs import NO_COLOR, TO_BE_SINK, TO_POINT, Choice, Sort
from mdc.solvers.sweep.runs import Run
from mdc.solvers.sweep.states import exchanges
from mdc.solvers.sweep.steps import Step
from mdc.solvers.sweep.sweep import Passage, Solved


class SweptColoring(NamedTuple):
    labels: list[int]
    """A number for each vertex. Vertices with equal numbers form a class."""
    arcs: set[tuple[int, int]]
    """The best orientation, if the sweep was to choose one. Otherwise this is empty."""


def recovered(
    instance: Instance, order: Sequence[int], solved: Solved, hubs: Sequence[int] = ()
) -> SweptColoring:
    """Return the minimum coloring of `solved.best_run`. `order` is the one that was swept."""
    run = solved.best_run
    assert run
    cover = _Cover(order, hubs)
    if solved.proper:
        cover.add(solved.proper, *solved.proper.totals())
    cover.add(solved.passage, run)
    arcs = cover.orientation(instance.neighbors) if instance.is_least else set()
    heads: dict[int, set[int]] = {}
    for tail, head in arcs:
        heads.setdefault(tail, set()).add(head)
    labels = cover.labels([*instance.demands, *heads.values()])
    return SweptColoring(labels, arcs)


class _Cover:
    """The classes, common colors and directions that the sweep chose. The classes may overlap."""

    def __init__(self, order: Sequence[int], hubs: Sequence[int]) -> None:
        self._order, self._hubs = order, hubs
        self._classes: list[list[int]] = []
        self._colors: dict[int, list[int]] = {}
        self._arcs: set[tuple[int, int]] = set()
        self._sinks: set[int] = set()

    def add(self, passage: Passage, run: Run) -> None:
        """Record the choices of a run. If it chose colors, they replace all earlier ones."""
        order, names, colors = self._order, list(range(run.colors)), dict[int, list[int]]()
        for position, (choices, exchanged) in enumerate(_decisions(passage, run)):
            for choice in choices:
                if choice.members:
                    members = [order[position + each] for each in choice.members]
                    hubs = (hub for kind, hub in enumerate(self._hubs) if choice.kinds >> kind & 1)
                    self._classes.append([*members, *hubs])
                elif choice.color != NO_COLOR and choice.meets[0].sort is Sort.COLOR:
                    colors.setdefault(names[choice.color], []).append(order[position])
                for need, meaning, head in choice.requires:
                    if meaning == TO_POINT:
                        self._arcs.add((order[position + need.vertices[0]], order[position + head]))
                    elif meaning == TO_BE_SINK:
                        self._sinks.add(order[position])
            for color in exchanged:
                names[color], names[color + 1] = names[color + 1], names[color]
        if run.goal.uses_colors:
            self._colors = colors

    def orientation(self, neighbors: Sequence[Set[int]]) -> set[tuple[int, int]]:
        """Return an arc for each edge: the one that was chosen or that enters a sink, if any."""
        return {
            (other, one) if one in self._sinks or (other, one) in self._arcs else (one, other)
            for one, near in enumerate(neighbors)
            for other in near
            if one < other
        }

    def labels(self, demands: Sequence[Set[int]]) -> list[int]:
        """Return a coloring in which each demand contains a class."""
        n, classes = len(self._order), [*self._colors.values(), *self._classes]
        labels = [-1 - vertex for vertex in range(n)]
        by_first: dict[int, list[list[int]]] = {}
        for label, members in enumerate(classes):
            by_first.setdefault(members[0], []).append(members)
            for vertex in members:
                labels[vertex] = label
        kept = set(labels)
        alone = [each[0] for label, each in enumerate(classes) if label not in kept]
        positions = dict(zip(self._order, range(n), strict=True))
        for demand in demands:
            inside = (each for vertex in demand for each in by_first.get(vertex, ()))
            # All demands of an unpaid debt have the same last vertex, and so cost 1 together.
            if not any(all(map(demand.__contains__, each)) for each in inside):
                alone.append(max(demand, key=positions.__getitem__))
        for vertex in alone:
            labels[vertex] = -1 - vertex
        return labels


def _decisions(passage: Passage, run: Run) -> Iterator[tuple[list[Choice], list[int]]]:
    """Yield, for each vertex, the choices on the way to the run's last state, and the colors that
    were then exchanged with the next higher one.
    """

    @cache
    def decoded(step: Step, marks: int) -> tuple[list[Choice], list[int]]:
        pulse()
        made = [choice for number, choice in enumerate(step.choices) if marks >> number & 1]
        return made, [color for mark, color in exchanges(step) if marks >> mark & 1]

    index, backwards = 0, []
    for transition in reversed(passage.transitions):
        step, (parents, marks) = transition.origins[run]
        backwards.append(decoded(step, marks.item(index)))
        index = parents.item(index)
    return reversed(backwards)
