"""Parse and build graph expressions such as `cartesian(path(4), cycle(n))`.

An expression is validated, and its size is checked against the limits, before anything is built.
"""

import ast
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from mdc.basics.advice.remedies import Action, GiveRange, Remedy
from mdc.basics.errors import InputError
from mdc.basics.formulas.arithmetic import Number
from mdc.basics.formulas.formula import Formula
from mdc.basics.formulas.spelling import unknown_name_message
from mdc.basics.limits import MAX_FIGURE_ORDER, MAX_SEARCHED_ARCS, MAX_SEARCHED_VERTICES
from mdc.basics.progress import pulse
from mdc.basics.wording import counted, quoted
from mdc.graphs.digraph import ArcList
from mdc.graphs.families.construction import BuiltGraph, Construction, Size
from mdc.graphs.families.named_graphs import FAMILIES
from mdc.graphs.families.operations import OPERATIONS
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import DIRECTED, UNDIRECTED, Rule
from mdc.graphs.shapes.shape import Shape

CONSTRUCTIONS = [*FAMILIES, *OPERATIONS]
GRAPH_NAMES = list(dict.fromkeys(each.name for each in CONSTRUCTIONS))
INPUT = Construction("G", "the given graph", lambda g: g, lambda g: g)
"""The construction of the name `G`. It stands for a graph of the user's, in a `DerivedGraph`."""
_GRAPH_PARAMETERS = ("G", "H", "D")
Values = Mapping[str, Number]


class Call(NamedTuple):
    """One call in a parsed expression: a graph family or operation, with its arguments."""

    node: ast.expr
    construction: Construction
    operands: list["Call"]
    numbers: list[ast.expr]


class Expression:
    """A parsed graph expression, whose numbers may use the variables named in `parameters`.

    The methods take the values of those variables as `given`. Invalid text raises `InputError`.
    """

    def __init__(self, text: str, parameters: Collection[str] = ()) -> None:
        formula = Formula(text)
        self._parse(formula, formula.root, parameters)
        self.is_directed = self._gives_digraph(self._root)

    def _parse(self, formula: Formula, node: ast.expr, parameters: Collection[str]) -> None:
        self._formula, self._parameters, self.text = formula, parameters, formula.text
        self.used: set[str] = set()
        """The parameters that occur in the expression."""
        self._root = self._parse_call(node)

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle the text, to be parsed again, since constructions hold unpicklable functions."""
        return Expression, (self.text, list(self._parameters))

    def size(self, given: Values) -> Size:
        """Return the size of the graph without building it.

        Raise `InputError` if a numeric argument is invalid or the graph would exceed the limits.
        """
        return self._size(self._root, given)

    def substituted(self, given: Values) -> str:
        """Return the expression with its numbers evaluated: `path(n + 1)` may give `path(5)`."""
        return self._substituted(self._root, given)

    def graph(self, given: Values) -> Shape:
        """Build the graph for the parameter values `given`.

        Its coloring rule is `DIRECTED` if it is a digraph, and `UNDIRECTED` otherwise.
        """
        self.size(given)
        return shape_of_built(self._build(self._root, given))

    def _error(self, node: ast.expr, cause: str, *remedies: Remedy) -> InputError:
        return self._formula.error(node, cause, *remedies)

    def _parse_call(self, node: ast.expr) -> Call:
        """Parse `node` as a call of a graph family or operation, and validate its arguments."""
        match node:
            case ast.Name(INPUT.name):
                raise self._error(node, "G has no value here: name a graph", Action.DERIVE)
            case ast.Name(name):
                arguments: list[ast.expr] = []
            case ast.Call(ast.Name(name), arguments, keywords):
                if keywords:
                    raise self._error(keywords[0].value, "give the arguments in order, unnamed")
            case _:
                part = quoted(self._formula.part(node))
                raise self._error(node, f"expected a graph such as path(4), not {part}")
        if not (named := [each for each in CONSTRUCTIONS if each.name == name]):
            raise self._error(node, self._unknown_graph(name))
        usages = " or ".join(each.usage for each in named)
        if (chosen := next((each for each in named if each.takes(len(arguments))), None)) is None:
            raise self._error(node, f"{counted(len(arguments), 'argument')} given for {usages}")
        count = sum(each in _GRAPH_PARAMETERS for each in chosen.parameters)
        operands, numbers = list(map(self._parse_call, arguments[:count])), arguments[count:]
        for number in numbers:
            self._check_number(number, chosen)
        return Call(node, chosen, operands, numbers)

    def _unknown_graph(self, name: str) -> str:
        return unknown_name_message("graph", name, GRAPH_NAMES)

    def _gives_digraph(self, call: Call, of_digraph: bool = False) -> bool:
        """Return whether `call` gives a digraph, if `of_digraph` says whether G is one.

        Raise `InputError` if a digraph is given in place of a graph, or the reverse.
        """
        of, kinds = call.construction, [self._gives_digraph(x, of_digraph) for x in call.operands]
        if of is INPUT:
            return of_digraph
        wants_digraphs = "D" in of.parameters or (of.takes_digraphs and kinds[0])
        for operand, is_directed in zip(call.operands, kinds, strict=True):
            if is_directed != wants_digraphs:
                wanted = "an undirected graph" if is_directed else "a digraph"
                if of.takes_digraphs:
                    wanted = "two graphs or two digraphs"
                part = quoted(self._formula.part(operand.node))
                kind = "directed" if is_directed else "undirected"
                raise self._error(operand.node, f"{part} is {kind}, and {of.name} takes {wanted}")
        return wants_digraphs or of.gives_digraph

    def _check_number(self, node: ast.expr, of: Construction) -> None:
        """Raise `InputError` unless `node` is a numeric formula in the known parameters.

        The parameters that it mentions are added to `used`.
        """
        head = node.func if isinstance(node, ast.Call) else node
        if isinstance(head, ast.Name) and head.id in set(GRAPH_NAMES).difference(self._parameters):
            part = quoted(self._formula.part(node))
            raise self._error(node, f"{part} is a graph, where {of.usage} takes a number")
        for variable in self._formula.variables(node):
            if (name := self._formula.variable_name(variable)) not in self._parameters:
                raise self._no_value(variable, name)
            self.used.add(name)
        self._formula.check_logic(node)

    def _no_value(self, node: ast.expr, name: str) -> InputError:
        return self._error(node, f"{quoted(name)} has no value: give a number", GiveRange(name))

    def _numbers(self, call: Call, given: Values) -> list[Number]:
        """Evaluate the numeric arguments of `call`, and raise `InputError` if any is invalid."""
        of, numbers = call.construction, list[Any]()
        names = of.parameters[len(call.operands) :]
        for at, node in enumerate(call.numbers):
            number = self._formula.value(node, given)
            least = of.minimums[min(at, len(of.minimums) - 1)]
            name = names[at] if at < len(names) else "each number"
            is_whole = name == "p" or number % 1 == 0
            if isinstance(number, bool) or number < least or not is_whole:
                wanted = f"at least {least}" if number < least else "a whole number"
                raise self._error(
                    node, f"in {of.usage}, {name} must be {wanted}, not {number!s:.40}"
                )
            numbers.append(number if name == "p" else int(number))
        if cause := of.find_error(*numbers):
            raise self._error(call.numbers[-1], f"in {of.usage}, {cause}")
        return numbers

    def _size(self, call: Call, given: Values, of: Size | None = None) -> Size:
        """Return the size of the graph of `call`, in which G has the size `of`."""
        if of and call.construction is INPUT:
            return of
        return self._checked_size(call, [self._size(x, given, of) for x in call.operands], given)

    def _checked_size(self, call: Call, operands: list[Size], given: Values) -> Size:
        """Return the size of the call's result, or raise `InputError` if it exceeds the limits."""
        size = call.construction.size(*operands, *self._numbers(call, given))
        for count, limit, noun in (
            (size.n, MAX_SEARCHED_VERTICES, "vertices"),
            (size.m, MAX_SEARCHED_ARCS, "edges"),
        ):
            if count > limit:
                many = f"{count:,}" if count < 10**19 else "far too many"
                part = quoted(self._formula.part(call.node))
                cause = f"{part} would have {many} {noun}, and the limit is {limit:,}"
                raise self._error(call.node, cause)
        is_directed = call.construction.gives_digraph or any(x.is_directed for x in operands)
        return size._replace(is_directed=is_directed)

    def _build(self, call: Call, given: Values, of: BuiltGraph | None = None) -> BuiltGraph:
        """Build the graph of `call`, in which G is the graph `of`."""
        if of and call.construction is INPUT:
            return of
        return self._applied(call, [self._build(each, given, of) for each in call.operands], given)

    def _applied(self, call: Call, operands: list[BuiltGraph], given: Values) -> BuiltGraph:
        """Build the graph of `call` from its operands, whose exact sizes may exceed the limits."""
        self._checked_size(call, [each.size for each in operands], given)
        pulse()
        try:
            return call.construction.build(*operands, *self._numbers(call, given))
        except InputError as error:
            part = quoted(self._formula.part(call.node))
            raise self._error(call.node, f"{part}: {error.cause}") from None

    def _substituted(self, call: Call, given: Values) -> str:
        parts = [self._substituted(each, given) for each in call.operands]
        for node, number in zip(call.numbers, self._numbers(call, given), strict=True):
            parts.append(
                self._formula.part(node) if isinstance(node, ast.Constant) else str(number)
            )
        return f"{call.construction.name}({', '.join(parts)})" if parts else call.construction.name


def possible_parameters(text: str) -> set[str]:
    """Return the names in `text` that are not those of graphs.

    They include functions such as `floor`. `Expression.used` tells which are really parameters.
    """
    names = {node.id for node in ast.walk(Formula(text).root) if isinstance(node, ast.Name)}
    return names.difference(GRAPH_NAMES)


def shape_of_built(built: BuiltGraph, rule: Rule = UNDIRECTED) -> Shape:
    """Return a built graph ready to be solved. It gets the rule `rule` unless it is a digraph."""
    ends = np.array(built.graph.edges, np.int64).reshape(-1, 2)
    arcs = ArcList(tuple(built.names), ends[:, 0], ends[:, 1], keeps_order=True)
    if built.places is not None and built.n <= MAX_FIGURE_ORDER:
        arcs = replace(arcs, places=dict(zip(built.names, built.places.tolist(), strict=True)))
    return as_shape(arcs, DIRECTED if built.graph.is_directed() else rule)
