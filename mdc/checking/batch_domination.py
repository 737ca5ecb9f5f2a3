"""Check the colorings of many small graphs at once."""

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.graphs.batch import Batch
from mdc.graphs.rules import (
    DIRECTED,
    DOMINATED,
    DOMINATION,
    PROPER,
    TOTAL,
    UNDIRECTED,
    Neighborhood,
    Rule,
)

SERVES = (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION, PROPER)


def checked_domination(batch: Batch, rule: Rule, colors: Ints) -> Bools:
    """Check the colorings, and return whether each vertex dominates each class.

    `colors` is indexed by graph and vertex, and the result by graph, vertex and color. The
    colorings come from a solver, so an invalid one is a bug and raises RuntimeError.
    """
    rule.check_among(SERVES, "the checker")
    reach = has_arc = batch.has_arc.transpose(2, 0, 1)
    if not rule.keeps_directions:
        reach = has_arc | has_arc.transpose(0, 2, 1)
    if rule.reach is Neighborhood.CLOSED:
        reach = reach | np.eye(batch.n, dtype=np.bool_)
    is_member = (colors[:, :, None] == np.arange(colors.max(initial=0) + 1)).astype(np.float32)
    sizes = is_member.sum(1, keepdims=True)
    dominates: Bools = (reach.astype(np.float32) @ is_member == sizes) & (sizes > 0)
    is_improper = has_arc & (colors[:, :, None] == colors[:, None, :])
    lacks_class = rule.demand and (reach.any(2) & ~dominates.any(2)).any()
    lacks_home = rule.home and ((sizes[:, 0] > 0) & ~dominates.any(1)).any()
    if is_improper.any() or lacks_class or lacks_home:
        raise RuntimeError("the solver's own coloring is invalid")
    return dominates
