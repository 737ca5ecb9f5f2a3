"""List the words of a path or cycle that have a given χd, in dictionary order with `<` first.

A word is a walk in the automaton of `word_automaton.py` whose costs add up to χd. To go from one
word to the next, it is enough to know which walks can be finished. To find the k-th word, the ways
to finish them must be counted. See "Listing a bar" in docs/algorithm.md.
"""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from mdc.basics.progress import pulse, report
from mdc.surveys.word_automaton import automaton_for

_ENDING = 8
"""`lines` joins each beginning of a word to all its endings of this many letters at once."""
_CHECKPOINT = 128
"""The counts are stored for every so many letters. All of them would take gigabytes."""


class _Node(NamedTuple):
    """The situation after the beginning of a word."""

    left: int
    """The number of letters still to come."""
    state: int
    budget: int
    """What the rest of the word must cost."""


class _Counts(NamedTuple):
    """For one number of letters left, the ways to finish a word: `table[state, budget - low]`."""

    low: int
    table: NDArray[Any]

    def between(self, low: int, high: int) -> NDArray[Any]:
        """Return the columns for the budgets `low` to `high`, with zeros for those not stored."""
        columns = np.zeros((len(self.table), max(high + 1 - low, 0)), object)
        start, stop = max(low, self.low), min(high + 1, self.low + self.table.shape[1])
        if start < stop:
            columns[:, start - low : stop - low] = self.table[:, start - self.low : stop - self.low]
        return columns


class RowWords:
    """The words of the path or cycle on `n` vertices whose χd is `value`."""

    def __init__(self, n: int, value: int, *, cycle: bool) -> None:
        self._moves, self._final_costs = automaton_for(n, cycle=cycle)
        self._root = _Node(n - (not cycle), 0, value)
        self._budgets = [[1 << cost for cost in self._final_costs]]
        """For each number of letters left and each state, a bitmask of what the rest can cost."""
        pairs = [(*move["<"], *move[">"]) for move in self._moves]
        for _ in range(self._root.left):
            masks = self._budgets[-1]
            self._budgets.append([masks[a] << x | masks[b] << y for a, x, b, y in pairs])
        self._checkpoints: list[_Counts] = []

    @property
    def possible_values(self) -> list[int]:
        """Each χd that some word of this length has, in ascending order."""
        mask = self._budgets[-1][0]
        return [value for value in range(mask.bit_length()) if mask >> value & 1]

    def words(self, after: str | None = None, *, backward: bool = False) -> Iterator[str]:
        """Yield the words in order, or in reverse. `after` is one of them to continue from."""
        return (word for word, _ in self._walks(self._root, 0, "><" if backward else "<>", after))

    def lines(self) -> Iterator[str]:
        """Yield all the words in order, as pieces of text with a word on each line."""

        @cache
        def endings(node: _Node) -> list[str]:
            return [f"{ending}\n" for ending, _ in self._walks(node, 0, "<>")]

        for beginning, node in self._walks(self._root, min(_ENDING, self._root.left), "<>"):
            yield beginning + beginning.join(endings(node))

    def _children(self, node: _Node, letters: str) -> list[tuple[str, _Node]]:
        """Return those of `letters` after which the word can be finished, each with its node."""
        left, moves, children = node.left - 1, self._moves[node.state], []
        for letter in letters:
            state, cost = moves[letter]
            if (budget := node.budget - cost) >= 0 and self._budgets[left][state] >> budget & 1:
                children.append((letter, _Node(left, state, budget)))
        return children

    def _walks(
        self, root: _Node, left: int, order: str, after: str | None = None
    ) -> Iterator[tuple[str, _Node]]:
        """Yield each way to go on from `root` until `left` letters remain, with its last node.

        The search is depth first, and tries the letters in `order`. It meets no dead end.
        """
        if root.budget < 0 or not self._budgets[root.left][root.state] >> root.budget & 1:
            return
        letters = ["", *(after or " " * (root.left - left))]
        pending, node = [("", root)] if after is None else [], root
        for letter in after or "":
            if letter == order[0]:
                pending += self._children(node, order[1])
            [(_, node)] = self._children(node, letter)
        last_first = order[::-1]
        while pending:
            letter, node = pending.pop()
            letters[root.left - node.left] = letter
            if node.left == left:
                yield "".join(letters), node
            else:
                pending += self._children(node, last_first)

    def word_at(self, place: int) -> str:
        """Return the word that has `place` words before it. The first call does the counting."""
        self._checkpoints = self._checkpoints or self._count()
        node, letters = self._root, []
        while node.left:
            pulse()
            rows, layers = self._counts_below(node)
            for counts in reversed(layers):
                (letter, node), *others = self._children(node, "<>")
                if place >= (ways := counts.table[rows[node.state], node.budget - counts.low]):
                    [(letter, node)], place = others, place - ways
                letters.append(letter)
        return "".join(letters)

    def _count(self) -> list[_Counts]:
        """Count the ways to finish a word, and return the counts at each checkpoint."""
        length, _, value = self._root
        finals = np.array(self._final_costs)[:, None] == np.arange(max(self._final_costs) + 1)
        checkpoints = [counts := _Counts(0, finals.astype(int).astype(object))]
        step = partial(_one_more_letter, self._moves_among(list(range(len(self._moves)))))
        for left in range(1, (length - 1) // _CHECKPOINT * _CHECKPOINT + 1):
            report("Numbering the orientations", left / length)
            # Each letter costs at most one color, and four letters in a row cost at least one.
            low = max(value - (length - left), left // 4)
            high = min(value - (length - left) // 4, left + finals.shape[1])
            counts = step(counts, low, high)
            if left % _CHECKPOINT == 0:
                checkpoints.append(counts)
        return checkpoints

    def _counts_below(self, node: _Node) -> tuple[dict[int, int], list[_Counts]]:
        """Count again from the checkpoint below `node` up to it, for only what it can reach.

        Return the row of each state in the tables, and the counts for each number of letters left.
        """
        states = [node.state]
        for state in states:  # The list grows as new states are reached.
            states += {after for after, _ in self._moves[state].values()}.difference(states)
        checkpoint, steps = divmod(node.left - 1, _CHECKPOINT)
        stored, moves = self._checkpoints[checkpoint], self._moves_among(states)
        layers = [_Counts(stored.low, stored.table[states])]
        for distance in range(steps, 0, -1):
            low, high = node.budget - distance, node.budget - distance // 4
            layers.append(_one_more_letter(moves, layers[-1], low, high))
        return {state: row for row, state in enumerate(states)}, layers

    def _moves_among(self, states: list[int]) -> list[list[tuple[int, int]]]:
        """Return the two moves of each of `states`, which are renumbered by their indices."""
        return [
            [(states.index(after), cost) for after, cost in self._moves[state].values()]
            for state in states
        ]


def _one_more_letter(
    moves: list[list[tuple[int, int]]], counts: _Counts, low: int, high: int
) -> _Counts:
    """Return the counts for one more letter than `counts`, for the budgets `low` to `high`."""
    before = counts.between(low - 1, high)
    by_cost = before[:, 1:], before[:, :-1]
    table = np.empty(by_cost[0].shape, object)
    for row, ((one, its_cost), (other, other_cost)) in zip(table, moves, strict=True):
        np.add(by_cost[its_cost][one], by_cost[other_cost][other], out=row)
    return _Counts(low, table)
