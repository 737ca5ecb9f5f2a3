"""NumPy array types, and lists of lists kept in arrays."""

from typing import Any, Self, TypeAlias

import numpy as np

Ints: TypeAlias = np.ndarray[Any, np.dtype[np.integer[Any]]]
Floats: TypeAlias = np.ndarray[Any, np.dtype[np.floating[Any]]]
Bools: TypeAlias = np.ndarray[Any, np.dtype[np.bool_]]


def frozen(array: Ints) -> Ints:
    array.flags.writeable = False
    return array


def as_bits(members: Bools) -> int:
    """A set as one integer, with bit i for member i."""
    return int.from_bytes(np.packbits(members, bitorder="little").tobytes(), "little")


def from_bits(members: int, size: int) -> Bools:
    packed = np.frombuffer(members.to_bytes(size // 8 + 1, "little"), np.uint8)
    return np.unpackbits(packed, count=size, bitorder="little").view(np.bool_)


class Groups:
    """Lists of numbers, one for each key 0..size-1, stored end to end."""

    def __init__(self, sorted_keys: Ints, values: Ints, size: int) -> None:
        self.values = values
        self.starts = np.zeros(size + 1, np.int64)
        np.bincount(sorted_keys, minlength=size).cumsum(out=self.starts[1:])

    @classmethod
    def of(cls, keys: Ints, values: Ints, size: int) -> Self:
        order = keys.argsort(kind="stable")
        return cls(keys[order], values[order], size)

    def __getitem__(self, key: int) -> Ints:
        return self.values[self.starts[key] : self.starts[key + 1]]

    def block(self, keys: range) -> tuple[Ints, Ints]:
        """The lengths of these lists, and their contents end to end."""
        starts = self.starts[keys.start : keys.stop + 1]
        return np.diff(starts), self.values[starts[0] : starts[-1]]


def keep_freed_memory() -> None:
    """Once it has freed so large a block, glibc keeps freed memory instead of giving it back.

    Work that makes large arrays again and again then reuses their pages, and saves a fifth or more.
    """
    bytes(30 << 20)
