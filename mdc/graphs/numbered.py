"""Lazily created vertex names, since a tiny file can declare millions of numbered vertices."""

from collections.abc import Iterator, Sequence
from typing import overload


class NumberedNames(Sequence[str]):
    """The numbers of a range as a sequence of strings, each created only when it is accessed."""

    def __init__(self, numbers: range) -> None:
        self.numbers = numbers

    def __len__(self) -> int:
        return len(self.numbers)

    @overload
    def __getitem__(self, at: int) -> str: ...
    @overload
    def __getitem__(self, at: slice) -> "NumberedNames": ...
    def __getitem__(self, at: int | slice) -> "str | NumberedNames":
        return NumberedNames(self.numbers[at]) if isinstance(at, slice) else str(self.numbers[at])

    def __iter__(self) -> Iterator[str]:
        return map(str, self.numbers)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, NumberedNames):
            return self.numbers == other.numbers
        return isinstance(other, tuple) and len(other) == len(self) and tuple(self) == other

    def __hash__(self) -> int:
        return hash(tuple(self))

    def find(self, name: object) -> int | None:
        """Return the index of `name` in this sequence, or None if it is absent."""
        if not (isinstance(name, str) and name.isdecimal() and len(name) < 12):
            return None
        is_there = int(name) in self.numbers and str(int(name)) == name
        return self.numbers.index(int(name)) if is_there else None
