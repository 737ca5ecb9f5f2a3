"""Evaluate graph expressions such as `cartesian(path(4), cycle(n))`.

An expression is validated, and its size is checked against the limits, before anything is built.
"""

import ast
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.formulas.arithmetic import Number
from mdc.basics.formulas.formula import Formula
from mdc.basics.limits import (
    MAX_ARCS,
    MAX_FIGURE_ORDER,
    MAX_SEARCHED_ARCS,
    MAX_SEARCHED_VERTICES,
    MAX_VERTICES,
)
from mdc.basics.progress import pulse
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.graphs.families.calls import INPUT, Call, CallParser
from mdc.graphs.families.construction import BuiltGraph, Size
from mdc.graphs.families.short_names import hint_for_notation
from mdc.graphs.families.words import CLOSED, Word
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import DIRECTED, UNDIRECTED, Rule
from mdc.graphs.shapes.shape import Shape

Values = Mapping[str, Number]


class Expression:
    """A parsed graph expression, whose numbers may use the variables named in `parameters`.

    The methods take the values of those variables as `given`. If `parameters` is None, any name is
    one. With `cycle`, every word in the text is a cycle. Invalid text raises `InputError`.
    """

    def __init__(
        self, text: str, parameters: Collection[str] | None = (), *, cycle: bool = False
    ) -> None:
        if hint := hint_for_notation(text.strip()):
            raise InputError(f"{quoted(text.strip())} cannot be read: {hint}")
        self.formula = formula = Formula(text)
        parser = CallParser(formula, parameters, closes_words=cycle)
        self.root = parser.call(formula.root)
        self.used = parser.used
        """The parameters that occur in the expression."""
        self.text = _with_words_closed(formula, parser.bare_words if cycle else [])
        """The text, which means the same without `cycle`."""
        self.is_directed = self._gives_digraph(self.root)

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle the text, to be parsed again, since constructions hold unpicklable functions."""
        return Expression, (self.text, sorted(self.used))

    @property
    def has_word(self) -> bool:
        return any(isinstance(each.construction.typed, Word) for each in self.root.calls())

    def size(self, given: Values) -> Size:
        """Return the size of the graph without building it.

        Raise `InputError` if a numeric argument is invalid or the graph would exceed the limits.
        """
        if isinstance(self.root.construction.typed, Word):  # It is a path like any other.
            return self._checked_size(self.root, [], given, (MAX_VERTICES, MAX_ARCS))
        return self._size(self.root, given)

    def substituted(self, given: Values) -> str:
        """Return the expression with its numbers evaluated: `path(n + 1)` may give `path(5)`."""
        return self._substituted(self.root, given)

    def text_with(self, given: Mapping[str, int]) -> str:
        """Return the text with numbers in place of the parameters in `given`. The others stay."""
        formula = Formula(self.text)
        calls = CallParser(formula, None).call(formula.root).calls()
        nodes = (node for call in calls for number in call.numbers for node in ast.walk(number))
        names = {x.col_offset: x.id for x in nodes if isinstance(x, ast.Name) and x.id in given}
        text = self.text
        for at, name in sorted(names.items(), reverse=True):
            number = f"({given[name]})" if text[at - 1].isdigit() else given[name]
            text = f"{text[:at]}{number}{text[at + len(name) :]}"
        return text

    def graph(self, given: Values) -> Shape:
        """Build the graph for the parameter values `given`.

        Its coloring rule is `DIRECTED` if it is a digraph, and `UNDIRECTED` otherwise.
        """
        self.size(given)
        if isinstance(word := self.root.construction.typed, Word):
            return word.row(*self._numbers(self.root, given))
        shape = shape_of_built(self._build(self.root, given))
        return replace(shape, origin=self.substituted(given))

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
                part = quoted(self.formula.part(operand.node))
                kind = "directed" if is_directed else "undirected"
                raise self.formula.error(
                    operand.node, f"{part} is {kind}, and {of.name} takes {wanted}"
                )
        return wants_digraphs or of.gives_digraph

    def _numbers(self, call: Call, given: Values) -> list[Any]:
        """Evaluate the numeric arguments of `call`, and raise `InputError` if any is invalid."""
        of, numbers = call.construction, list[Any]()
        names = of.parameters[len(call.operands) :]
        for at, node in enumerate(call.numbers):
            number = self.formula.value(node, given)
            least = of.minimums[min(at, len(of.minimums) - 1)]
            name = names[at] if at < len(names) else "an exponent" if not names else "each number"
            is_whole = name == "p" or number % 1 == 0
            if isinstance(number, bool) or number < least or not is_whole:
                wanted = f"at least {least}" if number < least else "a whole number"
                raise self.formula.error(
                    node, f"in {of.usage}, {name} must be {wanted}, not {number!s:.40}"
                )
            numbers.append(number if name == "p" else int(number))
        if cause := of.find_error(*numbers):
            raise self.formula.error((call.numbers or [call.node])[-1], f"in {of.usage}, {cause}")
        return numbers

    def _size(self, call: Call, given: Values, of: Size | None = None) -> Size:
        """Return the size of the graph of `call`, in which G has the size `of`."""
        if of and call.construction is INPUT:
            return of
        return self._checked_size(call, [self._size(x, given, of) for x in call.operands], given)

    def _checked_size(
        self,
        call: Call,
        operands: list[Size],
        given: Values,
        limits: tuple[int, int] = (MAX_SEARCHED_VERTICES, MAX_SEARCHED_ARCS),
    ) -> Size:
        """Return the size of the call's result, or raise `InputError` if it exceeds the limits."""
        size = call.construction.size(*operands, *self._numbers(call, given))
        for count, limit, noun in zip(size[:2], limits, ("vertices", "edges"), strict=True):
            if count > limit:
                many = f"{count:,}" if count < 10**19 else "far too many"
                part = quoted(self.formula.part(call.node))
                cause = f"{part} would have {many} {noun}, and the limit is {limit:,}"
                raise self.formula.error(call.node, cause)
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
            part = quoted(self.formula.part(call.node))
            raise self.formula.error(call.node, f"{part}: {error.cause}") from None

    def _substituted(self, call: Call, given: Values) -> str:
        numbers = self._numbers(call, given)
        if typed := call.construction.typed:
            return typed.spelled(numbers)
        parts = [self._substituted(each, given) for each in call.operands]
        for node, number in zip(call.numbers, numbers, strict=True):
            parts.append(self.formula.part(node) if isinstance(node, ast.Constant) else str(number))
        return f"{call.construction.name}({', '.join(parts)})" if parts else call.construction.name


def _with_words_closed(formula: Formula, words: list[ast.expr]) -> str:
    """Return the text of the formula, with a call of `closed` round each of `words`."""
    text = formula.text[: formula.root.end_col_offset]
    for word in reversed(words):
        before, after = text[: word.col_offset], text[word.end_col_offset :]
        text = f"{before}{CLOSED}({formula.part(word)}){after}"
    return text[formula.root.col_offset :]


def shape_of_built(built: BuiltGraph, rule: Rule = UNDIRECTED) -> Shape:
    """Return a built graph ready to be solved. It gets the rule `rule` unless it is a digraph."""
    ends = np.array(built.graph.edges, np.int64).reshape(-1, 2)
    arcs = ArcList(tuple(built.names), ends[:, 0], ends[:, 1], keeps_order=True)
    if built.places is not None and built.n <= MAX_FIGURE_ORDER:
        arcs = replace(arcs, places=dict(zip(built.names, built.places.tolist(), strict=True)))
    return as_shape(arcs, DIRECTED if built.graph.is_directed() else rule)
