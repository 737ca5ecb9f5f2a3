"""The SAT model for the least χd over all orientations of a graph.

It is the model of `model.py`, plus a variable for the direction of each edge. In any orientation,
an out-neighborhood lies in a neighborhood. So the classes are built as if each neighborhood had to
contain one. The model then has a class for every set that could be dominated, named after one of
its members, the *leader*, which lies in every out-neighborhood that contains the class.

Only the condition on each vertex changes: it is a sink, or it picks a class whose leader is its
neighbor and points at every member. A solution thus gives an orientation with a dominator coloring,
and each such pair gives a solution, as in docs/any-graph.md.
"""

from collections.abc import Callable, Sequence

from mdc.solvers.exact.model import Model, ModelClass
from mdc.solvers.exact.problem import Finding, Pairs, Problem, sets_containing


class OrientationProblem(Problem):
    """A graph whose edges are still to be oriented. `demands` lists the sets in which a dominated
    class may lie: all the distinct non-empty neighborhoods, and not only the minimal ones.
    """

    def __init__(self, n: int, edges: Pairs) -> None:
        super().__init__(n, edges, ((), ()))
        self.edges = list(zip(*edges, strict=True))
        self.demands = list(dict.fromkeys(frozenset(near) for near in self.neighbors if near))
        self.demands_containing = sets_containing(self.demands, n)

    def oriented_finding(
        self, is_arc: Callable[[tuple[int, int]], bool], labels: Sequence[int]
    ) -> Finding:
        """Return a `Finding` in which vertices with equal labels share a class.

        Its orientation keeps each pair in `edges` that `is_arc` accepts, and reverses the rest.
        """
        word = "".join(">" if is_arc(edge) else "<" for edge in self.edges)
        arcs = [edge if is_arc(edge) else edge[::-1] for edge in self.edges]
        pairs = [tail for tail, _ in arcs], [head for _, head in arcs]
        return Problem(self.n, pairs, pairs).finding(labels)._replace(word=word)


class _OrientationModel(Model):
    """The SAT model with a direction variable for each edge. Unlike `Model`, it gives large
    neighborhoods no special treatment.
    """

    _problem: OrientationProblem

    def finding(self, assignment: Sequence[int]) -> Finding:
        """Return the coloring and the orientation that a satisfying assignment describes."""
        true = set(assignment)
        return self._problem.oriented_finding(
            lambda edge: self._points[edge] in true, self._labels(true)
        )

    def _is_large(self, vertices: frozenset[int]) -> bool:
        return False

    def _serve_demands(self, own: list[ModelClass]) -> None:
        """Add clauses: each vertex is a sink, or dominates the class `_led[w]` of a neighbor w."""
        neighbors, led = self._problem.neighbors, self._led
        self._points: dict[tuple[int, int], int] = {}
        """For each pair (u, v) of neighbors, the literal that means that u points at v."""
        for one, other in self._problem.edges:
            self._points[one, other] = forward = next(self._variables)
            self._points[other, one] = -forward
            # One end of the edge is not a sink, so `led[w]` is used for some neighbor w of an end.
            # The other clauses imply this, but stating it helps the solver find lower bounds.
            self._add([led[vertex].is_used for vertex in neighbors[one] | neighbors[other]])
        for vertex, near in enumerate(neighbors):
            is_sink = next(self._variables)
            for other in near:
                self._add([-is_sink, self._points[other, vertex]])
            self._add([is_sink, *(self._dominates(vertex, led[other]) for other in near)])

    def _dominates(self, vertex: int, one: ModelClass) -> int:
        """Return a variable that is true only if the class is used and `vertex` dominates it."""
        self._add([-(choice := next(self._variables)), one.is_used])
        for member, variable in one.members.items():
            arc = self._points.get((vertex, member))
            self._add([-choice, -variable, arc] if arc else [-choice, -variable])
        return choice


def model_for(problem: Problem, add_clause: Callable[[list[int]], object]) -> Model:
    """Build the model that suits the problem, passing each clause to `add_clause`."""
    return (_OrientationModel if isinstance(problem, OrientationProblem) else Model)(
        problem, add_clause
    )
