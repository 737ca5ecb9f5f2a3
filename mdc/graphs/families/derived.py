"""Graph expressions in a given graph G, such as `mycielski(G)`, for one graph or a batch."""

import ast
from collections.abc import Callable, Iterator

import numpy as np

from mdc.basics.advice.remedies import AS_GRAPH, Remedy
from mdc.basics.arrays import Bools
from mdc.basics.errors import InputError
from mdc.basics.formulas.formula import Formula
from mdc.basics.wording import quoted
from mdc.graphs.batch import MAX_BATCH_ORDER, Batch
from mdc.graphs.digraph import Digraph
from mdc.graphs.families.calls import INPUT, Call, CallParser
from mdc.graphs.families.construction import BuiltGraph, Construction, Size
from mdc.graphs.families.expression import Expression, Values, shape_of_built
from mdc.graphs.recognition import underlying
from mdc.graphs.rules import UNDIRECTED
from mdc.graphs.shapes.shape import Shape


class _ParserWithInput(CallParser):
    """A parser that knows the graph G. If given, `check_number` validates the numeric arguments."""

    def __init__(self, formula: Formula, check_number: Callable[[ast.expr], None] | None) -> None:
        super().__init__(formula, ())
        self._check_with_variables = check_number

    def call(self, node: ast.expr) -> Call:
        is_input = isinstance(node, ast.Name) and node.id == INPUT.name
        return Call(node, INPUT, [], []) if is_input else super().call(node)

    def unknown_graph(self, node: ast.expr, name: str) -> InputError:
        if len(name) > 1:
            return super().unknown_graph(node, name)
        cause = f"unknown graph {quoted(name)}; the given graph is called G"
        return self.formula.error(node, cause)

    def check_number(self, node: ast.expr, of: Construction) -> None:
        if self._check_with_variables:
            self._check_with_variables(node)
        else:
            super().check_number(node, of)

    def no_value(self, node: ast.expr, name: str) -> InputError:
        return self.formula.error(node, f"{quoted(name)} has no value: give a number")


class DerivedGraph(Expression):
    """The graph expression at `node` of a formula. It may use the given graph, G.

    `check_number` validates each numeric argument, and by default allows no variable. `option` is
    the option whose text holds the formula, for errors.
    """

    def __init__(
        self,
        formula: Formula,
        node: ast.expr,
        option: str,
        check_number: Callable[[ast.expr], None] | None = None,
    ) -> None:
        self.formula, self.text, self._option = formula, formula.part(node), option
        self.root = _ParserWithInput(formula, check_number).call(node)
        self.uses_input = any(each.construction is INPUT for each in self.root.calls())
        self._check_fixed_parts(self.root)
        if not (self.takes(of_digraph=False) or self.takes(of_digraph=True)):
            self._gives_digraph(self.root)

    @property
    def is_input(self) -> bool:
        """Whether the whole expression is just G."""
        return self.root.construction is INPUT

    def takes(self, *, of_digraph: bool) -> bool:
        """Return whether G may be a digraph, or whether it may be an undirected graph."""
        try:
            self._gives_digraph(self.root, of_digraph)
        except InputError:
            return False
        return True

    def gives_digraph(self, *remedies: Remedy, of_digraph: bool) -> bool:
        """Return whether the result is a digraph, if `of_digraph` says whether G is one.

        Raise `InputError` if G is of the wrong kind. `remedies` are the ways to get a digraph.
        """
        try:
            return self._gives_digraph(self.root, of_digraph)
        except InputError as error:
            error.remedies = (AS_GRAPH,) if of_digraph else remedies
            raise error.within(option=self._option) from None

    def of_graph(self, graph: Digraph, given: Values) -> Shape:
        """Build the result for one graph. An undirected result keeps an undirected G's rule."""
        rule = UNDIRECTED if graph.is_directed else graph.rule
        return shape_of_built(self._built_from(graph, given), rule)

    def of_batch(
        self, batch: Batch, given: Values, *, of_digraph: bool
    ) -> Iterator[Batch | Shape | InputError]:
        """Yield the results for the graphs of a batch, in order.

        Small results come in batches, where an undirected edge is two opposite arcs. A large result
        comes by itself, and one that cannot be built comes as its error.
        """
        source = batch if of_digraph else batch.undirected()
        if (has_arc := _by_shortcuts(self.root, source.has_arc)) is not None:
            yield Batch(has_arc)
            return
        for graph in batch.graphs():
            try:
                built = self._built_from(
                    graph if of_digraph else underlying(graph, UNDIRECTED), given
                )
            except InputError as error:
                yield error
            else:
                yield _as_batch(built) if built.n <= MAX_BATCH_ORDER else shape_of_built(built)

    def _built_from(self, graph: Digraph, given: Values) -> BuiltGraph:
        try:
            size = Size(graph.n, len(graph.arcs[0]), is_directed=graph.is_directed)
            self._size(self.root, given, size)
            operand = BuiltGraph.of_input(graph) if self.uses_input else None
            return self._build(self.root, given, operand)
        except InputError as error:
            raise error.within(option=self._option) from None

    def _check_fixed_parts(self, call: Call) -> bool:
        """Check the size of each part that is the same for every G, so that a mistake there is
        reported once. Return whether all of `call` is such a part.
        """
        are_fixed = [self._check_fixed_parts(each) for each in call.operands]
        nodes = (node for number in call.numbers for node in ast.walk(number))
        has_variable = any(isinstance(node, ast.Name) for node in nodes)
        if is_fixed := all(are_fixed) and not has_variable and call.construction is not INPUT:
            self._size(call, {})
        return is_fixed


def _by_shortcuts(call: Call, has_arc: Bools) -> Bools | None:
    """Apply `call` to a whole batch, or return None if a part of it has no `on_batch` shortcut."""
    if call.construction is INPUT:
        return has_arc
    shortcut = call.construction.on_batch
    if shortcut is None or (inner := _by_shortcuts(call.operands[0], has_arc)) is None:
        return None
    return result if len(result := shortcut(inner)) <= MAX_BATCH_ORDER else None


def _as_batch(built: BuiltGraph) -> Batch:
    has_arc = np.zeros((built.n, built.n, 1), np.bool_)
    has_arc[tuple(np.array(built.graph.edges, np.int64).reshape(-1, 2).T)] = True
    return Batch(has_arc) if built.graph.is_directed() else Batch(has_arc).undirected()
