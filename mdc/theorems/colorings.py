"""Minimum colorings of all graphs of a proved family: by a pattern, or for small n by the sweep."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_SEARCHED_VERTICES
from mdc.basics.progress import report
from mdc.colorings.coloring import Coloring
from mdc.colorings.indexed import Alternative
from mdc.colorings.traits import solve, traits_of
from mdc.graphs.families.construction import BuiltGraph
from mdc.graphs.families.expression import shape_of_built
from mdc.graphs.families.family import Family
from mdc.graphs.families.slabs import Slabs
from mdc.graphs.pins import NO_PINS
from mdc.graphs.recognition import as_shape
from mdc.solvers.exact.search import as_problem, with_finding
from mdc.solvers.solution import Effort
from mdc.solvers.sweep.recovery import recovered
from mdc.solvers.sweep.sweep import Sweep
from mdc.theorems import checks
from mdc.theorems.definition import Definition
from mdc.theorems.members import SweptFamily
from mdc.theorems.patterns.pattern import BACKWARD, FORWARD, Colored, Pattern
from mdc.theorems.patterns.validity import Claim
from mdc.theorems.proving import MAX_STATES, ProvedFamily, solved_member


class ColoredMember(NamedTuple):
    """A minimum coloring of one graph, whose vertices are numbered as it was built."""

    built: BuiltGraph
    slabs: Slabs
    classes: Sequence[Hashable]
    """For each vertex, something that only the vertices of its class have."""
    arcs: set[tuple[int, int]]
    """The best orientation, if that was sought. Otherwise this is empty."""


class FamilyColorings:
    """The colorings of a theorem. Its patterns are sought when first needed, unless given."""

    def __init__(self, proved: ProvedFamily, patterns: list[Pattern] | None = None) -> None:
        self.proved, self._patterns = proved, patterns
        self._family = SweptFamily(Family(*proved[:4]))
        self._sweep = Sweep(MAX_STATES, self._family.memory)
        self.definition = Definition(self._family.expression, proved.sequence.smallest)

    @property
    def patterns(self) -> list[Pattern]:
        if self._patterns is None:
            from mdc.theorems.patterns.search import Search

            proved, method = self.proved, self.proved.method
            claim = Claim(self.definition, proved.rule, proved.sequence, least=proved.least)
            letters = (
                method.attempt.simple_colors + method.hubs if method.attempt else method.colors
            )
            self._patterns = Search(claim, letters or 0, self._swept_grid).patterns()
        return self._patterns

    @property
    def unpatterned(self) -> list[int]:
        """The values of n that no pattern covers."""
        values = range(self.proved.sequence.smallest, max(each.start for each in self.patterns))
        return [n for n in values if not self.pattern_for(n)]

    def pattern_for(self, n: int) -> Pattern | None:
        return next((each for each in self.patterns if each.covers(n)), None)

    def member(self, n: int) -> ColoredMember:
        if not (pattern := self.pattern_for(n)):
            return self._swept(n)
        expression = self._family.expression
        if (order := expression.size({expression.parameter: n}).n) > MAX_SEARCHED_VERTICES:
            cause = f"{order:,} vertices, and the limit is {MAX_SEARCHED_VERTICES:,}"
            raise InputError(f"for {expression.parameter} = {n} the graph would have {cause}")
        built, slabs = expression.member(n)
        grid, spots = self.definition.grid(slabs.length), self.definition.spots(slabs)
        colored = pattern.colored(grid, slabs.is_ring, orients=self.proved.least)
        classes = dict(zip(grid.spots, colored.classes, strict=True))
        numbers = {spot: vertex for vertex, spot in enumerate(spots)}
        arcs = {
            (numbers[grid.spots[tail]], numbers[grid.spots[head]])
            for tail, head in (colored.arcs(grid) if self.proved.least else ())
        }
        return ColoredMember(built, slabs, [classes[spot] for spot in spots], arcs)

    def coloring(self, member: ColoredMember) -> Coloring:
        """Return the member as a `Coloring`, which the checker has accepted."""
        built, proved = member.built, self.proved
        if proved.least:
            built = BuiltGraph.of_edges(member.arcs, built.names, built.places, is_directed=True)
        graph = shape_of_built(built, proved.rule)
        if graph.rule is not proved.rule:
            graph = as_shape(graph, proved.rule)
        classes = dict(zip(built.names, member.classes, strict=True))
        found = as_problem(graph).finding(map(classes.__getitem__, graph.texts))
        alternative = None
        if traits_of(graph).is_searched:
            solution = with_finding(graph, None, found._replace(lower_bound=found.color_count))
        else:  # The solution of a path, cycle or tree explains its own coloring.
            solution = solve(graph)
            alternative = Alternative(np.array(found.colors), found.color_count, NO_PINS, 0)
        solution = solution._replace(best_word=graph.word if proved.least else None)
        return replace(Coloring(graph, solution), alternative=alternative).checked()

    def _swept(self, n: int) -> ColoredMember:
        family, method = self._family, self.proved.method
        report(f"Coloring the graph for {family.expression.parameter} = {n}")
        built, slabs = family.expression.member(n)
        if n in method.searched:
            coloring = checks.searched(family, n, Effort(cores=1))
            return ColoredMember(built, slabs, [coloring[name] for name in built.names], set())
        member = family.member(n)
        with self._sweep.forgetting_if_crowded():
            solved = solved_member(self._sweep, member, method.colors, method.attempt)
        hubs = member.kinds.hubs if member.kinds else ()
        return ColoredMember(built, slabs, *recovered(member.instance, member.order, solved, hubs))

    def _swept_grid(self, n: int) -> Colored:
        member = self._swept(n)
        grid, spots = self.definition.grid(member.slabs.length), self.definition.spots(member.slabs)
        numbers = {spot: vertex for vertex, spot in enumerate(spots)}
        vertices = [numbers[spot] for spot in grid.spots]
        directions = {
            spot: FORWARD if (vertices[tail], vertices[head]) in member.arcs else BACKWARD
            for spot, (tail, head) in (grid.near_arcs.items() if self.proved.least else ())
        }
        return Colored([member.classes[vertex] for vertex in vertices], directions)
