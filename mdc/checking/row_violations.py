"""The definition again, for a path or cycle: quick enough to run at every key.

There a vertex has two neighbors at most, so whole arrays can be compared with themselves, shifted.
"""

import numpy as np

from mdc.basics.arrays import Bools
from mdc.checking.classes import Classes
from mdc.checking.violations import Violations
from mdc.graphs.shapes.rows import Row


def find_row_violations(row: Row, classes: Classes) -> Violations:
    n, colors, forward, alone = row.n, classes.colors, row.forward, classes.is_alone
    # Arc i lies between vertices i and i + 1. On a cycle, vertex n is vertex 0 once more.
    if row.is_closed:
        alone = np.append(alone, alone[0])
    backward = ~forward
    lacking, served = _tails(forward, backward), _tails(forward & alone[1:], backward & alone[:-1])
    if row.is_closed:
        lacking[0] |= lacking[n]
        served[0] |= served[n]
    np.greater(lacking, served, out=lacking)
    lower, higher = classes.pairs
    for before, after in ((lower, higher), (higher, lower)) if row.is_closed else [(lower, higher)]:
        before = before[(after - before) % n == 2]
        between = (before + 1) % n
        lacking[between[backward[before] & forward[between]]] = False

    improper = (colors[:-1] == colors[1:]).nonzero()[0]
    if row.is_closed and colors[-1] == colors[0]:
        improper = np.append(improper, n - 1)
    ends = np.column_stack((improper, (improper + 1) % n))
    equal_ends = np.where(forward[improper, None], ends, ends[:, ::-1])
    return Violations(row, equal_ends, lacking[:n].nonzero()[0])


def _tails(forward: Bools, backward: Bools) -> Bools:
    """For each vertex, whether one of these arcs leaves it."""
    tails = np.append(forward, False)
    tails[1:] |= backward
    return tails
