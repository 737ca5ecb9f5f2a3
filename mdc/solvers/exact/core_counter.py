"""Clauses that count the classes in use: a totalizer, whose tree follows the cores.

Every clause says that so many on the left and so many on the right make their sum. So the true
counts satisfy all of them, and leaving some out can never make a formula unsatisfiable. Left out
are those for counts below `least`, which never occur.
"""

from collections.abc import Callable, Iterator, Sequence


class Tally:
    """Some of the variables."""

    def __init__(self, size: int, parts: tuple["Tally", "Tally"] | None = None) -> None:
        self.size, self.parts = size, parts
        self.least: int = sum(part.least for part in parts or ())
        """So many of them are true in every solution."""
        self.outputs: dict[int, int] = {}
        """By count: a variable that is true when that is reached."""

    @classmethod
    def of(cls, variable: int) -> "Tally":
        tally = cls(1)
        tally.outputs[1] = variable
        return tally

    @classmethod
    def joining(cls, tallies: Sequence["Tally"]) -> "Tally":
        """Small ones are paired first, which keeps the clauses few."""
        queue = sorted(tallies, key=lambda each: each.size)
        while len(queue) > 1:
            pairs = zip(queue[0::2], queue[1::2], strict=False)
            odd = queue[-1:] if len(queue) % 2 else []
            queue = [*(cls(a.size + b.size, (a, b)) for a, b in pairs), *odd]
        return queue[0]

    def splits(self, count: int) -> Iterator[list[tuple["Tally", int]]]:
        """The ways in which its parts can reach this count."""
        assert self.parts
        left, right = self.parts
        for share in range(
            max(left.least, count - right.size), min(left.size, count - right.least) + 1
        ):
            yield [(part, n) for part, n in ((left, share), (right, count - share)) if n]


class CoreCounter:
    def __init__(self, top: int, add_clause: Callable[[list[int]], None]) -> None:
        self.top, self._add_clause = top, add_clause

    def new_variable(self) -> int:
        self.top += 1
        return self.top

    def reaches(self, tally: Tally, count: int) -> int:
        """Its output for this count, with the clauses that make it true."""
        waiting: list[tuple[Tally, int]] = []

        def output(tally: Tally, count: int) -> int:
            if count not in tally.outputs:
                tally.outputs[count] = self.new_variable()
                waiting.append((tally, count))
            return tally.outputs[count]

        wanted = output(tally, count)
        while waiting:
            whole, total = waiting.pop()
            for split in whole.splits(total) if whole.parts else ():
                self._add_clause([*(-output(*each) for each in split), whole.outputs[total]])
        return wanted
