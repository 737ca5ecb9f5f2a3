"""Format arrays of numbers as text quickly, with one `%` operation for a whole block of them."""

from collections.abc import Callable, Sequence

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.progress import BLOCK
from mdc.graphs.digraph import Digraph
from mdc.graphs.numbered import NumberedNames


class ArrayFormatter:
    """A formatter that turns an integer array into text.

    `values` converts the array to the items to show, such as vertex names. Each item is then
    formatted with the %-style `template`.
    """

    def __init__(self, template: str, values: Callable[[Ints], Sequence[object]]) -> None:
        self.template, self.values = template, values

    def joined(self, numbers: Ints, separator: str) -> str:
        """Return the formatted numbers, joined by `separator`."""
        # Work in blocks, since Python ints take much more memory than their text.
        if len(numbers) > BLOCK:
            parts = np.split(numbers, range(BLOCK, len(numbers), BLOCK))
            return separator.join(self.joined(part, separator) for part in parts)
        pattern = (self.template + separator) * len(numbers)
        return pattern[: len(pattern) - len(separator)] % tuple(self.values(numbers))

    def each(self, numbers: Ints) -> list[str]:
        """Return a list with the formatted text of each number."""
        return self.joined(numbers, "\0").split("\0")

    def lists(self, lengths: Ints, numbers: Ints, inner: str, between: str) -> str:
        """Split `numbers` into consecutive lists of the given `lengths`, and format them all.

        `inner` separates the items of a list, and `between` separates the lists.
        """
        if len(numbers) > 8 * BLOCK:
            parts = np.split(numbers, lengths.cumsum()[:-1])
            return between.join(self.joined(part, inner) for part in parts)
        shapes = {
            length: inner.join([self.template] * length)
            for length in np.flatnonzero(np.bincount(lengths)).tolist()
        }
        return between.join(map(shapes.__getitem__, lengths.tolist())) % tuple(self.values(numbers))


class IntegerFormatter(ArrayFormatter):
    """A formatter that writes each number plus `offset`. It uses NumPy on long arrays for speed."""

    def __init__(self, template: str, offset: int = 0) -> None:
        super().__init__(template, lambda numbers: (numbers + offset).tolist())
        self._offset = offset

    def joined(self, numbers: Ints, separator: str) -> str:
        if not 1000 < len(numbers) <= BLOCK:
            return super().joined(numbers, separator)
        rest = (numbers + self._offset).astype(np.uint32)
        before, after = (each.encode() for each in (self.template + separator).split("%d"))
        width = len(str(rest.max()))
        letters = np.tile(np.frombuffer(before + b"0" * width + after, np.uint8), (len(rest), 1))
        is_kept = np.ones(letters.shape, np.bool_)
        for column in range(len(before) + width - 1, len(before) - 1, -1):
            higher = rest // np.uint32(10)
            letters[:, column] += (rest - higher * np.uint32(10)).astype(np.uint8)
            if column > len(before):
                is_kept[:, column - 1] = higher > 0
            rest = higher
        return letters[is_kept].tobytes().decode().removesuffix(separator)


NUMBERS = IntegerFormatter("%d")


def vertex_formatter(graph: Digraph, escape: Callable[[str], str]) -> ArrayFormatter:
    """Return a formatter that writes vertex indices as their names, passed through `escape`."""
    if graph.names is None:
        return IntegerFormatter(escape("v1").replace("1", "%d"), offset=1)
    if isinstance(graph.names, NumberedNames):
        return IntegerFormatter(escape("1").replace("1", "%d"), offset=graph.names.numbers.start)
    texts = graph.texts
    return ArrayFormatter(
        "%s", lambda vertices: [escape(texts[each]) for each in vertices.tolist()]
    )


def indices(block: range) -> Ints:
    return np.arange(block.start, block.stop)
