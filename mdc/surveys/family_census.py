"""Count the graphs of a family by χd (a *census*), and merge the counts of separate runs."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from mdc.basics.advice.remedies import ChooseRule
from mdc.basics.errors import EmptyInputError, InputError
from mdc.basics.unfinished import CensusInterrupt
from mdc.graphs.batch import Batch
from mdc.graphs.digraph6 import nauty_text
from mdc.graphs.rules import DIRECTED, UNDIRECTED, rule_named
from mdc.graphs.shapes.shape import Shape
from mdc.surveys.batch_solving import NO_NUMBER
from mdc.surveys.family_solving import SolvedGraphs, solve_all

MAX_EXAMPLE_ORDER = 1_000
"""The most vertices for which an example graph is stored, since graph6 and digraph6 grow as n²."""


class Cell(NamedTuple):
    """The graphs that share one order and one χd: their number (`size`), and the first of them."""

    size: int
    example: str | None
    """The example in digraph6 or graph6, or None if it is too large."""
    place: int = 0
    """The index of the example in the input."""


@dataclass
class FamilyCensus:
    """How many graphs of a family have each χd, as `census` returns it for many graphs.

    Attributes
    ----------
    counts : dict of int to int
        The number of graphs with each χd, in ascending order of χd.
    total : int
        The number of graphs, including those in `unproved` but not those in `bad_lines`.
    minimum : int or None
        The least χd, or None if the census is empty or incomplete.
    examples : dict of int to str
        For each χd, a smallest graph in digraph6 or graph6, or None if it has over 1,000 vertices.
    by_n : dict of int to FamilyCensus
        A separate census for each number of vertices.
    rule : str
        The variant of dominator coloring that was used, such as "directed" or "total".
    unproved : int
        The number of graphs whose χd was not proved in time. They are not in `counts`.
    bad_lines : int
        The number of graphs that could not be read or solved.
    partial : bool
        Whether the census was interrupted before all graphs were counted.

    Methods
    -------
    example(chromatic_number)
        Return the entry of `examples` for this χd, or raise `InputError` if there is none.

    Examples
    --------
    >>> import mdc
    >>> census = mdc.census(["<>", ">>", "<><>"])
    >>> census.counts, census.by_n[3].counts
    ({2: 1, 3: 2}, {2: 1, 3: 1})
    >>> mdc.color(census.example(2)).chromatic_number
    2
    """

    rule: str = DIRECTED.name
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict, repr=False)
    """The count and the example for each pair (n, χd)."""
    unproved: int = 0
    bad_lines: int = 0
    partial: bool = False
    shards: list[str] = field(default_factory=list, repr=False)
    """A hash of each saved census (*shard*) merged into this one, to detect one merged twice."""

    @property
    def counts(self) -> dict[int, int]:
        """The number of graphs with each χd, in ascending order of χd."""
        counts = Counter[int]()
        for (_, number), cell in self.cells.items():
            counts[number] += cell.size
        return dict(sorted(counts.items()))

    @property
    def total(self) -> int:
        """The number of graphs, including those with unproved χd but not invalid input lines."""
        return sum(cell.size for cell in self.cells.values()) + self.unproved

    @property
    def is_complete(self) -> bool:
        """Whether the census ran to the end and χd was proved for every graph."""
        return not (self.partial or self.unproved)

    @property
    def minimum(self) -> int | None:
        """The least χd, or None if the census is incomplete or empty.

        For an incomplete census, `min(counts)` is the least value so far.
        """
        return min(self.counts, default=None) if self.is_complete else None

    @property
    def examples(self) -> dict[int, str | None]:
        """For each χd, the first graph of the smallest order, in digraph6 or graph6.

        The value is None if that graph has over 1,000 vertices.
        """
        found = {number: cell.example for (_, number), cell in sorted(self.cells.items())[::-1]}
        return dict(sorted(found.items()))

    @property
    def by_n(self) -> dict[int, "FamilyCensus"]:
        """A separate census for each number of vertices."""
        parts: dict[int, FamilyCensus] = {}
        for key, cell in sorted(self.cells.items()):
            parts.setdefault(key[0], FamilyCensus(self.rule, partial=not self.is_complete)).cells[
                key
            ] = cell
        return parts

    def example(self, chromatic_number: int) -> str:
        """Return the entry of `examples` for this χd, or raise `InputError` if there is none."""
        if (text := self.examples.get(chromatic_number)) is None:
            symbol = rule_named(self.rule).symbol
            raise InputError(f"this census has no example with {symbol} = {chromatic_number}")
        return text

    def count(self, solved: SolvedGraphs) -> None:
        """Add a group of solved graphs to the counts and examples."""
        keys = solved.orders.astype(np.int64) << 32 | solved.numbers
        # Keys this close together share one n, and `bincount` lists them without sorting.
        if len(keys) and keys.max() - keys.min() < 64:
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
                example = nauty_text(solved.graph(first)) if n <= MAX_EXAMPLE_ORDER else None
                old = Cell(old.size if old else 0, example, place)
            self.cells[n, number] = old._replace(size=old.size + size)


def count_family(
    census: FamilyCensus,
    members: Iterable[tuple[int, Shape | Batch]],
    seconds: float | None,
    jobs: int | None,
    on_count: Callable[[], None] = lambda: None,
) -> None:
    """Solve the graphs in `members`, and add them to `census`.

    Each member comes with its index in the input. `seconds` is the time limit per graph, and
    `on_count` is called after each update. Ctrl+C raises `CensusInterrupt`.
    """

    rule = rule_named(census.rule)

    def on_solved(solved: SolvedGraphs) -> None:
        census.count(solved)
        on_count()

    def under_one_rule() -> Iterator[tuple[int, Shape | Batch]]:
        """Yield the members; raise `InputError` at one whose coloring rule is not the census's."""
        with suppress(EmptyInputError):
            for count, (place, member) in enumerate(members):
                own = member.rule if isinstance(member, Shape) else rule
                # If no rule was chosen and the first graph is undirected, the whole census becomes
                # undirected, as the coloring of a single named graph would.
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
        solve_all(under_one_rule(), on_solved, rule, seconds, jobs)
    except KeyboardInterrupt:
        census.partial = True
        raise CensusInterrupt(census) from None


def merged(shards: Iterable[tuple[str, FamilyCensus]]) -> FamilyCensus:
    """Return the sum of several censuses, each given as (name for error messages, census).

    Raise `InputError` if one was interrupted, is included twice, or has a different coloring rule.
    """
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
