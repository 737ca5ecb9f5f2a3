"""Solve and print many small graphs at once, as when `mdc color` reads a stream from nauty."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.ranges import EVERY_VALUE
from mdc.cli_support.console import Console
from mdc.colorings.colored_batch import ColoredBatch, is_general
from mdc.graphs.digraph6 import write_batch
from mdc.graphs.rules import Rule
from mdc.readers.shared.entries import Entry, EntryBatch
from mdc.solvers.batch.batch_numbers import batch_colorings, batch_numbers, vectorized_numbers
from mdc.writers.batch_output import BATCH_WRITERS


class BatchAnswerer(NamedTuple):
    """Solves and prints batches of small graphs, with the options of `mdc color`."""

    console: Console
    rule: Rule
    format: str
    only: range
    """The values of χd whose graphs are printed."""
    explain: bool

    def answer(self, graphs: EntryBatch, *, needs_colors: bool) -> Iterator[Entry]:
        """Print a batch's results in order. Yield each graph that must be handled by itself."""
        if not needs_colors:
            yield from self._answer_without_colors(graphs)
            return
        # Small pieces keep the arrays small, and the first answers come soon.
        size = max(200_000 // graphs.batch.n**2, 1)
        for start in range(0, graphs.batch.size, size):
            yield from self._answer_with_colors(graphs.part(start, start + size))

    def _is_wanted(self, numbers: Ints) -> Bools:
        return (numbers >= self.only.start) & (numbers < self.only.stop)

    def _answer_without_colors(self, graphs: EntryBatch) -> Iterator[Entry]:
        """Print χd, or a graph6 or digraph6 line, for each graph of a batch.

        Yield the graphs that need a full search instead.
        """
        numbers, format_name = batch_numbers(graphs.batch, self.rule), self.format
        for part in graphs.split_at(numbers == 0):
            if isinstance(part, Entry):
                yield part
                continue
            own = numbers[part.line - graphs.line :][: part.batch.size]
            is_kept = self._is_wanted(own)
            self.console.on_pause()  # Earlier graphs may still be queued, and come first.
            if format_name == "number":
                self.console.write_numbers(own[is_kept].tolist())
                continue
            kept = part.batch.only(is_kept)
            kept = kept if self.rule.keeps_directions else kept.undirected()
            text = write_batch(kept, is_directed=format_name == "digraph6")
            self.console.write([text])
            self.console.graphs += int(np.count_nonzero(is_kept))

    def _answer_with_colors(self, graphs: EntryBatch) -> Iterator[Entry]:
        """Print a batch's colorings. Yield the graphs that must be handled one at a time."""
        rule, batch, console = self.rule, graphs.batch, self.console
        write = None if self.explain else BATCH_WRITERS.get(self.format)
        numbers = (vectorized_numbers if self.only == EVERY_VALUE else batch_numbers)(batch, rule)
        is_quick = is_general(batch, rule) & ((numbers == 0) | self._is_wanted(numbers))
        colors = np.zeros((batch.size, batch.n), np.int64)
        is_quick &= write is not None
        numbers[is_quick], colors[is_quick] = batch_colorings(
            batch.only(is_quick), rule, numbers[is_quick]
        )
        is_wanted = self._is_wanted(numbers)
        for part in graphs.split_at((numbers == 0) | (is_wanted & ~is_quick)):
            if isinstance(part, Entry):
                yield part
                continue
            own = slice(start := part.line - graphs.line, start + part.batch.size)
            if write and (is_kept := is_wanted[own]).any():
                colored = ColoredBatch.checked(part.batch.only(is_kept), rule, colors[own][is_kept])
                console.write(write(colored, console.graphs + 1), prose=self.format == "text")
                console.graphs += len(colored.colors)
