"""A faster checker for a path or cycle (a `Row`), quick enough to run after every keystroke.

Each vertex has at most two neighbors, so it is enough to compare arrays with shifted copies.
"""

import numpy as np

from mdc.basics.arrays import Bools
from mdc.checking.classes import Classes
from mdc.checking.violations import Violations
from mdc.graphs.shapes.rows import Row


def find_row_violations(row: Row, classes: Classes) -> Violations:
    """Return the same violations as `find_violations`, for a coloring of a path or cycle."""
    n, colors, forward, alone = row.n, classes.colors, row.forward, classes.is_alone
    # Arc i lies between vertices i and i + 1. On a cycle, vertex n stands for vertex 0.
    if row.is_closed:
        alone = np.append(alone, alone[0])
    backward = ~forward
    # A vertex with an out-arc must dominate a class. It does if it points at a class of one vertex.
    lacking, served = _tails(forward, backward), _tails(forward & alone[1:], backward & alone[:-1])
    if row.is_closed:
        lacking[0] |= lacking[n]
        served[0] |= served[n]
    np.greater(lacking, served, out=lacking)
    # A vertex also dominates a class of two, if it lies between them and points at both.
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
    """Return, for each vertex, whether it is the tail of an arc marked in either mask."""
    tails = np.append(forward, False)
    tails[1:] |= backward
    return tails
