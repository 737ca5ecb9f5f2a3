"""The model for the least χd over all orientations: that of `model.py`, with a direction an edge.

Whatever the orientation, an out-neighborhood lies in a neighborhood. So with the neighborhoods as
demands, the model has a class for each one that could be dominated, and its leader lies in every
out-neighborhood that holds it. What changes is how a vertex is served: it is a sink, or picks a
class that a neighbor leads, and points at each member. A solution thus gives an orientation and a
dominator coloring of it, and each such pair gives a solution, as in docs/any-graph.md.
"""

from collections.abc import Callable, Sequence

from mdc.solvers.exact.model import Model, ModelClass
from mdc.solvers.exact.problem import Finding, Pairs, Problem, holding_each


class Unoriented(Problem):
    def __init__(self, n: int, edges: Pairs) -> None:
        super().__init__(n, edges, ((), ()))
        self.edges = list(zip(*edges, strict=True))
        self.demands = list(dict.fromkeys(frozenset(near) for near in self.neighbors if near))
        self.within = holding_each(self.demands, n)


class _OrientingModel(Model):
    _problem: Unoriented

    def finding(self, assignment: Sequence[int]) -> Finding:
        true, edges = set(assignment), self._problem.edges
        word = "".join(">" if self._points[edge] in true else "<" for edge in edges)
        arcs = [
            edge if letter == ">" else edge[::-1] for edge, letter in zip(edges, word, strict=True)
        ]
        pairs = [tail for tail, _ in arcs], [head for _, head in arcs]
        return (
            Problem(self._problem.n, pairs, pairs).finding(self._labels(true))._replace(word=word)
        )

    def _is_large(self, vertices: frozenset[int]) -> bool:
        return False

    def _meet_demands(self, own: list[ModelClass]) -> None:
        neighbors, led = self._problem.neighbors, self._led
        self._points: dict[tuple[int, int], int] = {}
        for one, other in self._problem.edges:
            self._points[one, other] = forward = next(self._variables)
            self._points[other, one] = -forward
            # One end is no sink. This is implied, but it gives the bounds.
            self._add([led[vertex].is_used for vertex in neighbors[one] | neighbors[other]])
        for vertex, near in enumerate(neighbors):
            is_sink = next(self._variables)
            for other in near:
                self._add([-is_sink, self._points[other, vertex]])
            self._add([is_sink, *(self._dominates(vertex, led[other]) for other in near)])

    def _dominates(self, vertex: int, one: ModelClass) -> int:
        self._add([-(choice := next(self._variables)), one.is_used])
        for member, variable in one.members.items():
            arc = self._points.get((vertex, member))
            self._add([-choice, -variable, arc] if arc else [-choice, -variable])
        return choice


def model_for(problem: Problem, add_clause: Callable[[list[int]], object]) -> Model:
    return (_OrientingModel if isinstance(problem, Unoriented) else Model)(problem, add_clause)
