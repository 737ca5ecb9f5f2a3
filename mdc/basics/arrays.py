"""NumPy array types, conversion to and from bitmasks, and a compact list of lists."""

from typing import Any, Self, TypeAlias

import numpy as np

Ints: TypeAlias = np.ndarray[Any, np.dtype[np.integer[Any]]]
Floats: TypeAlias = np.ndarray[Any, np.dtype[np.floating[Any]]]
Bools: TypeAlias = np.ndarray[Any, np.dtype[np.bool_]]


def frozen(array: Ints) -> Ints:
    """Make `array` read-only, in place, and return it."""
    array.flags.writeable = False
    return array


def as_bits(members: Bools) -> int:
    """Return a Boolean array as a bitmask: bit i is set if `members[i]` is true."""
    return int.from_bytes(np.packbits(members, bitorder="little").tobytes(), "little")


def from_bits(members: int, size: int) -> Bools:
    """Return the bitmask `members` as a Boolean array of length `size`."""
    packed = np.frombuffer(members.to_bytes(size // 8 + 1, "little"), np.uint8)
    return np.unpackbits(packed, count=size, bitorder="little").view(np.bool_)


class Groups:
    """One list of integers for each key in 0..size-1, all stored in one flat array.

    The list of key k is `values[starts[k] : starts[k + 1]]`, as in a CSR sparse matrix.
    """

    def __init__(self, sorted_keys: Ints, values: Ints, size: int) -> None:
        self.values = values
        self.starts = np.zeros(size + 1, np.int64)
        np.bincount(sorted_keys, minlength=size).cumsum(out=self.starts[1:])

    @classmethod
    def of(cls, keys: Ints, values: Ints, size: int) -> Self:
        """Group each `values[i]` under `keys[i]`, keeping their order. The keys may be unsorted."""
        order = keys.argsort(kind="stable")
        return cls(keys[order], values[order], size)

    def __getitem__(self, key: int) -> Ints:
        return self.values[self.starts[key] : self.starts[key + 1]]

    def block(self, keys: range) -> tuple[Ints, Ints]:
        """Return the lengths of the lists for `keys`, and those lists concatenated."""
        starts = self.starts[keys.start : keys.stop + 1]
        return np.diff(starts), self.values[starts[0] : starts[-1]]


def keep_freed_memory() -> None:
    """Make glibc's allocator keep freed memory for reuse instead of returning it to the system.

    Allocating and freeing one 30 MiB block raises glibc's thresholds. Work that repeatedly creates
    large arrays then reuses their pages, which saves a fifth of the time or more.
    """
    bytes(30 << 20)
