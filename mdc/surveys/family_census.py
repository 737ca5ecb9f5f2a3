"""The census of any family of graphs."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from mdc.basics.advice.remedies import ChooseRule
from mdc.basics.errors import CensusInterrupt, EmptyInputError, InputError
from mdc.graphs.batch import Batch
from mdc.graphs.digraph6 import encoded
from mdc.graphs.rules import DIRECTED, UNDIRECTED, rule_named
from mdc.graphs.shapes.shape import Shape
from mdc.surveys.family_solving import NO_NUMBER, Solved, solve_all

MAX_EXAMPLE = 1_000
"""Vertices. nauty's formats grow with the square of n."""


class Cell(NamedTuple):
    """The graphs of one order and one χd."""

    size: int
    example: str | None
    place: int = 0
    """That of the example, which is the first such graph of the input."""


@dataclass
class FamilyCensus:
    """How many graphs of a family have each χd."""

    rule: str = DIRECTED.name
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict, repr=False)
    """By n and χd."""
    unproved: int = 0
    bad_lines: int = 0
    partial: bool = False
    """Whether the count was interrupted."""
    shards: list[str] = field(default_factory=list, repr=False)
    """A digest of each census that was merged into this one."""

    @property
    def counts(self) -> dict[int, int]:
        counts = Counter[int]()
        for (_, number), cell in self.cells.items():
            counts[number] += cell.size
        return dict(sorted(counts.items()))

    @property
    def total(self) -> int:
        """The unproved graphs count too, and the bad lines do not."""
        return sum(cell.size for cell in self.cells.values()) + self.unproved

    @property
    def is_complete(self) -> bool:
        return not (self.partial or self.unproved)

    @property
    def minimum(self) -> int | None:
        """None unless every graph has its number: `min(counts)` is the least so far."""
        return min(self.counts, default=None) if self.is_complete else None

    @property
    def examples(self) -> dict[int, str | None]:
        """For each χd, the first of the smallest graphs, in digraph6 or graph6."""
        found = {number: cell.example for (_, number), cell in sorted(self.cells.items())[::-1]}
        return dict(sorted(found.items()))

    @property
    def by_n(self) -> dict[int, "FamilyCensus"]:
        parts: dict[int, FamilyCensus] = {}
        for key, cell in sorted(self.cells.items()):
            parts.setdefault(key[0], FamilyCensus(self.rule, partial=not self.is_complete)).cells[
                key
            ] = cell
        return parts

    def example(self, chromatic_number: int) -> str:
        if (text := self.examples.get(chromatic_number)) is None:
            symbol = rule_named(self.rule).symbol
            raise InputError(f"this census has no example with {symbol} = {chromatic_number}")
        return text

    def count(self, solved: Solved) -> None:
        keys = solved.orders.astype(np.int64) << 32 | solved.numbers
        if len(keys) and keys.max() - keys.min() < 64:  # One small order: no need to sort.
            found = np.bincount(keys - keys.min()).nonzero()[0] + keys.min()
        else:
            found = np.unique(keys)
        for key in found.tolist():
            (n, number), is_here = divmod(key, 1 << 32), keys == key
            size, first = int(np.count_nonzero(is_here)), int(is_here.argmax())
            if number == NO_NUMBER:
                self.unproved += size
                continue
            old, place = self.cells.get((n, number)), int(solved.places[first])
            if old is None or place < old.place:
                example = encoded(solved.graph(first)) if n <= MAX_EXAMPLE else None
                old = Cell(old.size if old else 0, example, place)
            self.cells[n, number] = old._replace(size=old.size + size)


def count_family(
    census: FamilyCensus,
    members: Iterable[tuple[int, Shape | Batch]],
    seconds: float | None,
    jobs: int | None,
    on_count: Callable[[], None] = lambda: None,
) -> None:
    """Add them to `census`. Ctrl+C raises `CensusInterrupt`."""

    rule = rule_named(census.rule)

    def take(solved: Solved) -> None:
        census.count(solved)
        on_count()

    def under_one_rule() -> Iterator[tuple[int, Shape | Batch]]:
        with suppress(EmptyInputError):
            for count, (place, member) in enumerate(members):
                own = member.rule if isinstance(member, Shape) else rule
                # The first graph that could be read sets the rule, as a named graph by itself does.
                if not count and rule is DIRECTED and own is UNDIRECTED:
                    census.rule = UNDIRECTED.name
                if own.name != census.rule:
                    common = census.rule if own is DIRECTED else own.name
                    raise InputError(
                        f"graph {place + 1:,} is under the rule {own}, and the census under "
                        f"{census.rule}",
                        ChooseRule("for one rule throughout", (common,)),
                    )
                yield place, member

    try:
        solve_all(under_one_rule(), take, rule, seconds, jobs)
    except KeyboardInterrupt:
        census.partial = True
        raise CensusInterrupt(census) from None


def merged(shards: Iterable[tuple[str, FamilyCensus]]) -> FamilyCensus:
    """Each shard comes with its name."""
    whole, first = FamilyCensus(), ""
    owners: dict[str, str] = {}
    for name, shard in shards:
        if shard.partial:
            raise InputError("this census is partial: run its shard again").within(name)
        if first and shard.rule != whole.rule:
            raise InputError(
                f"its rule is {shard.rule}, and that of {first} is {whole.rule}"
            ).within(name)
        for digest in shard.shards:
            if digest in owners:
                raise InputError(f"the same shard is in {owners[digest]} already").within(name)
            owners[digest] = name
        whole.rule, first = shard.rule, first or name
        whole.unproved += shard.unproved
        whole.bad_lines += shard.bad_lines
        for key, cell in shard.cells.items():
            old = whole.cells.get(key, cell._replace(size=0))
            whole.cells[key] = old._replace(size=old.size + cell.size)
    whole.shards = list(owners)
    return whole
