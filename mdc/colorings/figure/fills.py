"""A fill for each class. None is repeated while one is unused; neighbors differ if they can."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mdc.basics.arrays import Groups, Ints
from mdc.graphs.digraph import Digraph

# White and gray, for the common classes; Okabe and Ito's hues, made lighter; and four more.
FILLS = (
    *("#ffffff", "#b3b3b3"),
    *("#9bd2f2", "#f5c966", "#8cd9c2", "#ebc4da", "#f0956a", "#f7f28c"),
    *("#6f9fe0", "#c5e384", "#b79ce8", "#c9a27e"),
)
"""Behind black text."""
_COMMON = 2


def fills_of(graph: Digraph, colors: Ints, common: Sequence[int]) -> Ints:
    """By color: an index into `FILLS`."""
    used, common = np.unique(colors), common[:_COMMON]
    turns = [*range(_COMMON, len(FILLS)), *range(len(common), _COMMON)]
    fills, own = np.zeros(used[-1] + 1, np.int64), np.setdiff1d(used, common)
    fills[own], fills[list(common)] = np.resize(turns, len(own)), range(len(common))
    tails, heads = (colors[ends] for ends in graph.arcs)
    if not (fills[tails] == fills[heads])[tails != heads].any():
        return fills
    earlier = Groups.of(np.maximum(tails, heads), np.minimum(tails, heads), len(fills))
    others, chosen = earlier.values.tolist(), fills.tolist()
    for color, (start, stop) in enumerate(pairwise(earlier.starts.tolist())):
        if chosen[color] in (taken := {chosen[o] for o in others[start:stop] if o != color}):
            chosen[color] = next((each for each in turns if each not in taken), chosen[color])
    return np.array(chosen)
