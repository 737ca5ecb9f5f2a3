"""A hue for each class, for figures. Neighbors differ where they can."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mdc.basics.arrays import Groups, Ints
from mdc.checking.classes import Classes
from mdc.graphs.digraph import Digraph
from mdc.graphs.shapes.rows import Row
from mdc.graphs.shapes.trees import OrientedTree

# Hues 0 and 1 are for the common classes. The others take four in turn, with one to spare.
FIRST_OWN, OWN_COUNT, SPARE = 2, 4, 6

# Okabe and Ito's hues for color-blind readers, made lighter.
FILLS = ("#ffffff", "#b3b3b3", "#9bd2f2", "#f5c966", "#8cd9c2", "#ebc4da", "#f0ad80")
"""Behind black text in figures."""


def dealt_in_turn(count: int, common: Sequence[int]) -> Ints:
    """An index into the palettes for each class."""
    own = bytes(range(FIRST_OWN, FIRST_OWN + OWN_COUNT))
    hues = bytearray(own) * (count // OWN_COUNT + 1)
    for hue, color in enumerate(common[:FIRST_OWN]):
        hues.insert(color, hue)
    return np.frombuffer(hues, np.uint8, count)


def as_dealt(hues: Ints, path: Row, classes: Classes) -> Ints:
    """Along a path, adjacent classes that are not common ones are consecutive."""
    return hues


def apart_at_the_seam(hues: Ints, cycle: Row, classes: Classes) -> Ints:
    for color in classes.colors[[-1, 0]]:
        if hues[color] >= FIRST_OWN:
            hues[color] = SPARE
            break
    return hues


def apart_from_parents(hues: Ints, tree: OrientedTree, classes: Classes) -> Ints:
    """A class touches one earlier dominated class at most: that of its first member's parent."""
    firsts = np.full(len(hues), tree.n)
    np.minimum.at(firsts, classes.colors, np.arange(tree.n))
    above = classes.colors[tree.rooting.parents[firsts]].tolist()
    chosen = hues.tolist()
    for color, neighbor in enumerate(above):
        if neighbor < color and chosen[color] == chosen[neighbor]:
            chosen[color] = SPARE
    return np.array(chosen, np.uint8)


def apart_from_neighbors(hues: Ints, graph: Digraph, classes: Classes) -> Ints:
    """As far as the hues go: a class that has all of them around it keeps its own."""
    tails, heads = (classes.colors[ends] for ends in graph.arcs)
    earlier = Groups.of(np.maximum(tails, heads), np.minimum(tails, heads), len(hues))
    starts, others, chosen = earlier.starts.tolist(), earlier.values.tolist(), hues.tolist()
    for color, (start, stop) in enumerate(pairwise(starts)):
        taken = {chosen[other] for other in others[start:stop]}
        if chosen[color] in taken:
            free = (hue for hue in range(SPARE, FIRST_OWN - 1, -1) if hue not in taken)
            chosen[color] = next(free, chosen[color])
    return np.array(chosen, np.uint8)
