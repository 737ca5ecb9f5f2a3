"""A *bar* of a census: the orientations of one graph that have one χd, in a fixed order.

An orientation's *place* is the number of orientations before it in the bar. Places and sizes may
have hundreds of digits, so a bar has no `len`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import islice

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.shapes.shape import Shape, word_of
from mdc.surveys.orientations import directions_of
from mdc.surveys.row_words import RowWords

_NEAR = 256
"""A word is found by stepping from a known one if that takes at most this many steps."""


class Bar:
    """The `size` orientations of `graph` whose χd is `value`. Any thread may use a bar."""

    def __init__(self, graph: Shape, value: int, size: int) -> None:
        self.graph, self.value, self.size = graph, value, size

    def oriented(self, word: str) -> Shape:
        return replace(self.graph, word=word)

    def word_at(self, place: int) -> str:
        raise NotImplementedError

    def is_at_hand(self, place: int) -> bool:
        """Return whether `word_at` needs no long computation for this place."""
        return True

    def words_from(self, place: int, step: int) -> Iterator[str]:
        """Yield the words from `place` to the end if `step` is 1, or to the start if it is -1."""
        return map(self.word_at, range(place, self.size if step > 0 else -1, step))


class RowBar(Bar):
    """A bar of a path or cycle, in dictionary order. It keeps only the words last asked for."""

    def __init__(self, graph: Shape, value: int, size: int) -> None:
        super().__init__(graph, value, size)
        self._words = RowWords(graph.n, value, cycle=graph.is_closed)
        self._recent: dict[int, str] = {}

    def word_at(self, place: int) -> str:
        known, word = self._nearest(place)
        if (distance := abs(place - known)) > _NEAR:
            word = self._words.word_at(place)
        elif distance:
            words = self._words.words(word, backward=place < known)
            word = next(islice(words, distance - 1, None))
        assert word is not None
        # The dictionary is replaced and never changed, because another thread may be reading it.
        self._recent = dict([*self._recent.items(), (place, word)][-_NEAR:])
        return word

    def is_at_hand(self, place: int) -> bool:
        return abs(place - self._nearest(place)[0]) <= _NEAR

    def words_from(self, place: int, step: int) -> Iterator[str]:
        yield (word := self.word_at(place))
        yield from self._words.words(word, backward=step < 0)

    def _nearest(self, place: int) -> tuple[int, str | None]:
        """Return the nearest known place with its word, or with None if it is just past an end."""
        known = [*self._recent.items(), (-1, None), (self.size, None)]
        return min(known, key=lambda each: abs(each[0] - place))


class SolvedBar(Bar):
    """A bar of any graph. `runs` holds each orientation's χd, as `OrientationCounter` gives it."""

    def __init__(self, graph: Shape, value: int, runs: Sequence[Ints]) -> None:
        self._runs = runs
        self._before = np.cumsum([0, *(np.count_nonzero(run == value) for run in runs)])
        """For each run, how many of the bar's orientations lie in earlier runs."""
        super().__init__(graph, value, int(self._before[-1]))
        self._indices_in = lru_cache(4)(self._find_indices)

    def _find_indices(self, run: int) -> Ints:
        """Return the indices of the bar's orientations in one run."""
        return run * len(self._runs[0]) + np.flatnonzero(self._runs[run] == self.value)

    def word_at(self, place: int) -> str:
        run = int(self._before.searchsorted(place, "right")) - 1
        index = self._indices_in(run)[place - self._before[run]]
        return word_of(directions_of(len(self.graph.word), [index])[:, 0])
