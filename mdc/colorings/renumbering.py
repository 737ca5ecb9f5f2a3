"""Give the classes of a coloring their numbers 0, 1, 2, and so on."""

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.pins import Pins


def numbered(classes: Ints, pins: Pins, like: Ints | None = None) -> Ints:
    """Return the coloring whose classes are marked by equal numbers in `classes`.

    A pinned class gets its label as its number, if there are so many classes. The other classes
    take their numbers from the coloring `like`, the greatest overlap first, so a class that is in
    both colorings keeps its number. The rest are numbered in the order of their first vertices.
    """
    _, firsts, indices = np.unique(classes, return_index=True, return_inverse=True)
    count = len(firsts)
    wishes = [(int(indices[v]), label) for v, label in pins.items() if isinstance(label, int)]
    if like is not None:
        width = int(like.max()) + 1
        pairs, overlaps = np.unique(indices.astype(np.int64) * width + like, return_counts=True)
        ours, theirs = np.divmod(pairs[np.argsort(-overlaps, kind="stable")], width)
        wishes += zip(ours.tolist(), theirs.tolist(), strict=True)
    numbers, is_taken = [-1] * count, [False] * count
    for index, number in wishes:
        if 0 <= number < count and numbers[index] < 0 and not is_taken[number]:
            numbers[index], is_taken[number] = number, True
    unused = (number for number in range(count) if not is_taken[number])
    for index in firsts.argsort().tolist():
        if numbers[index] < 0:
            numbers[index] = next(unused)
    return np.array(numbers, np.int32)[indices]
