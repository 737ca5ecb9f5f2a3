"""γ and γt by the engines for χd: the fewest vertices that meet every demand.

Drop the edges, and add a vertex that lies in no demand. Its class serves none, and can take all
that is left over. Each other class may as well be one vertex. So χd is then γ + 1.
"""

from dataclasses import dataclass

import numpy as np

from mdc.basics.arrays import Ints
from mdc.graphs.batch import Batch
from mdc.graphs.digraph import Digraph
from mdc.graphs.rules import TOTAL, Rule
from mdc.solvers.batch.kernel import MAX_KERNEL_ORDER
from mdc.solvers.batch.kernel_runs import Worded, run_kernel, words_of
from mdc.solvers.exact.search import search
from mdc.solvers.solution import Effort


@dataclass(frozen=True)
class _DemandsAlone(Digraph):
    graph: Digraph
    rule = TOTAL  # Any rule with demands and no homes.

    @property
    def n(self) -> int:
        return self.graph.n + 1

    @property
    def arcs(self) -> tuple[Ints, Ints]:
        return np.zeros(0, np.int64), np.zeros(0, np.int64)

    @property
    def reach(self) -> tuple[Ints, Ints]:
        return self.graph.demands


def domination_bounds(graph: Digraph, effort: Effort) -> tuple[int, int]:
    solution = search(_DemandsAlone(graph), effort)
    owners, members = graph.demands
    _, firsts = np.unique(solution.colors, return_index=True)
    chosen = np.delete(firsts, solution.colors[-1])
    if not np.isin(owners, owners[np.isin(members, chosen)]).all():
        raise RuntimeError("the solver's own set does not dominate")
    return solution.bounds[0] - 1, len(chosen)


def domination_numbers(batch: Batch, rule: Rule) -> Ints:
    """0 for a graph that is left to `domination_bounds`."""
    least = np.zeros(batch.size, np.int64)
    if batch.n >= MAX_KERNEL_ORDER:
        return least
    demands = np.pad(words_of(batch, rule).demands, ((0, 0), (0, 1)))
    numbers, _ = run_kernel(Worded(np.zeros_like(demands), demands), least)
    return np.maximum(numbers - 1, 0)
