"""Compute how flipping each arc of a path or cycle would change χd, without solving again.

χd is a sum over *stretches*, the maximal runs of arcs that alternate in direction (see
docs/algorithm.md). A flip only joins or splits the stretches that touch the arc.
"""

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.errors import InputError
from mdc.basics.progress import blocks
from mdc.colorings.traits import solve
from mdc.explanations.explanation import Explanation
from mdc.graphs.shapes.rows import Row
from mdc.solvers.linear.path_formula import needs_shared, stretch_cost


class FlipPreview:
    """The effect on χd of flipping any one arc of a solved path or cycle."""

    def __init__(self, explanation: Explanation) -> None:
        graph = explanation.coloring.graph
        if not isinstance(graph, Row):
            raise InputError(
                f"the flip preview is for paths and cycles, and this is a {graph.kind}"
            )
        self._graph = graph
        self._chromatic_number = explanation.coloring.color_count
        self._unpaired_chains = len(explanation.chains) - explanation.chains.pair_count
        self._forward = forward = graph.forward
        self._arc_count = count = len(forward)
        self._is_cycle = graph.is_closed
        self._begins = np.roll(forward, 1) == forward
        """For each arc, whether a stretch (a maximal run of alternating arcs) begins at it."""
        if not self._is_cycle:
            self._begins[:1] = True
        starts = np.flatnonzero(self._begins)
        self._stretch_count = len(starts)
        before, after = (starts[-2:] - count, starts[:2] + count)
        if not self._is_cycle:
            before, after = np.array([0]), np.array([count, count + 1])
        self._starts = np.concatenate((before, starts, after))
        """The first arc of each alternating run, padded at both ends so that no lookup fails."""
        self._solved: dict[tuple[bool, bool], int] = {}

    def changes(self, arcs: range) -> Ints:
        """Return, for each arc in `arcs`, χd after flipping that arc minus χd now."""
        at = np.arange(arcs.start, arcs.stop)
        if not self._is_cycle:
            return self._by_stretches(at)
        cut_before, cut_after = self._begins[at], self._begins[(at + 1) % self._arc_count]
        cuts_elsewhere = self._stretch_count - cut_before.astype(int) - cut_after
        changes = np.zeros(len(at), np.int64)
        usual = cuts_elsewhere > 0
        changes[usual] = self._by_stretches(at[usual])
        # The directed cycle has no source, so it needs one color fewer than its stretches suggest.
        # Adjust for a cycle that is directed before the flip, or after it.
        changes += self._stretch_count == self._arc_count
        changes -= (cuts_elsewhere == self._arc_count - 2) & ~cut_before & ~cut_after
        for cuts in ((False, False), (False, True), (True, False), (True, True)):
            alike = ~usual & (cut_before == cuts[0]) & (cut_after == cuts[1])
            if alike.any():
                changes[alike] = self._by_solving(int(at[alike.argmax()]), cuts)
        return changes

    def next_lowering(self, start: int) -> int | None:
        """Return the first arc from `start` on, wrapping around, whose flip lowers χd, or None."""
        for arcs in (range(start, self._arc_count), range(min(start, self._arc_count))):
            for block in blocks(arcs, "Looking for an arc"):
                lowers = self.changes(block) < 0
                if lowers.any():
                    return block[int(lowers.argmax())]
        return None

    def _by_solving(self, arc: int, cuts: tuple[bool, bool]) -> int:
        """Return the change in χd by solving the flipped cycle, when all its other arcs alternate.

        `cuts` says whether the arc points the same way as the previous arc, and as the next one.
        Arcs with the same `cuts` are symmetric, so the result is cached by `cuts`.
        """
        if cuts not in self._solved:
            flipped = self._graph.flipped(range(arc, arc + 1))
            self._solved[cuts] = solve(flipped).color_count - self._chromatic_number
        return self._solved[cuts]

    def _by_stretches(self, at: Ints) -> Ints:
        """Return the change in χd for each arc in `at`, from the alternating runs around it."""
        forward, starts, count = self._forward, self._starts, self._arc_count
        # These are the lengths of the alternating runs just before and just after the arc.
        left = at - starts[np.maximum(starts.searchsorted(at) - 1, 0)]
        right = starts[starts.searchsorted(at + 1, "right")] - at - 1
        if not self._is_cycle:
            right[at == count - 1] = 0
        before, after, left_first = forward[at - 1], forward[(at + 1) % count], forward[at - left]

        def totals(letter: Bools) -> tuple[Ints, Ints]:
            """Return the colors that the alternating runs around the arc cost, and how many runs
            need the one shared color, if the arc points forward where `letter` is true.
            """
            joined_left, joined_right = left * (before != letter), right * (after != letter)
            lengths = np.stack(
                (left - joined_left, joined_left + 1 + joined_right, right - joined_right)
            )
            firsts = np.stack((left_first, np.where(joined_left, left_first, letter), after))
            return stretch_cost(lengths, firsts).sum(0), needs_shared(lengths, firsts).sum(0)

        own, unpaired = totals(forward[at])
        new_own, new_unpaired = totals(~forward[at])
        shared = self._unpaired_chains - unpaired + new_unpaired > 0
        changes: Ints = new_own - own + shared - (self._unpaired_chains > 0)
        return changes
