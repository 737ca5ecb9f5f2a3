"""Choose the fill color of each color class in a figure."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mdc.basics.arrays import Groups, Ints
from mdc.graphs.digraph import Digraph

# White and gray are for the classes that no vertex needs to dominate. Then come six lightened
# colors of the Okabe-Ito palette, and four more.
FILLS = (
    *("#ffffff", "#b3b3b3"),
    *("#9bd2f2", "#f5c966", "#8cd9c2", "#ebc4da", "#f0956a", "#f7f28c"),
    *("#6f9fe0", "#c5e384", "#b79ce8", "#c9a27e"),
)
"""The fill colors, all light enough to go behind black text."""
_COMMON = 2


def fills_of(graph: Digraph, colors: Ints, common: Sequence[int]) -> Ints:
    """Return an index into `FILLS` for each color.

    `common` lists the classes that no vertex needs to dominate; its first two get white and gray.
    No fill is repeated while another is unused, and classes that are joined by an arc get different
    fills where possible.
    """
    used, common = np.unique(colors), common[:_COMMON]
    rotation = [*range(_COMMON, len(FILLS)), *range(len(common), _COMMON)]
    fills, own = np.zeros(used[-1] + 1, np.int64), np.setdiff1d(used, common)
    fills[own], fills[list(common)] = np.resize(rotation, len(own)), range(len(common))
    tails, heads = (colors[ends] for ends in graph.arcs)
    if not (fills[tails] == fills[heads])[tails != heads].any():
        return fills
    earlier = Groups.of(np.maximum(tails, heads), np.minimum(tails, heads), len(fills))
    others, chosen = earlier.values.tolist(), fills.tolist()
    for color, (start, stop) in enumerate(pairwise(earlier.starts.tolist())):
        if chosen[color] in (taken := {chosen[o] for o in others[start:stop] if o != color}):
            chosen[color] = next((each for each in rotation if each not in taken), chosen[color])
    return np.array(chosen)
