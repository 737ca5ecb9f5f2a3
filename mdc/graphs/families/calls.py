"""Parse a graph expression, such as `cartesian(path(4), C_n)`, into a tree of calls."""

import ast
from collections.abc import Collection, Iterator
from typing import NamedTuple

from mdc.basics.advice.remedies import Action, GiveRange
from mdc.basics.errors import InputError
from mdc.basics.formulas.formula import Formula
from mdc.basics.formulas.spelling import closest_name
from mdc.basics.formulas.translation import PIECE_CALLS, looks_like_word
from mdc.basics.wording import counted, quoted
from mdc.graphs.families.chain_syntax import read_chain
from mdc.graphs.families.construction import Construction
from mdc.graphs.families.definitions import typed_chain
from mdc.graphs.families.named_graphs import FAMILIES
from mdc.graphs.families.operations import OPERATIONS
from mdc.graphs.families.short_names import meant_short_name, spelled_out, with_parts_joined
from mdc.graphs.families.words import CLOSED, read_word

CONSTRUCTIONS = [*FAMILIES, *OPERATIONS]
GRAPH_NAMES = list(dict.fromkeys(each.name for each in CONSTRUCTIONS))
INPUT = Construction("G", "the given graph", lambda g: g, lambda g: g)
"""The construction of the name `G`. It stands for a graph of the user's, in a `DerivedGraph`."""
_GRAPH_PARAMETERS = ("G", "H", "D")


class Call(NamedTuple):
    """One call in a parsed expression: a graph family or operation, with its arguments."""

    node: ast.expr
    construction: Construction
    operands: list["Call"]
    numbers: list[ast.expr]

    def calls(self) -> Iterator["Call"]:
        """Yield this call and all those inside it."""
        yield self
        for operand in self.operands:
            yield from operand.calls()


class CallParser:
    """Parses and validates the calls in `formula`, whose numbers may use the `parameters`.

    If `parameters` is None, any name may be one. With `closes_words`, every word is a cycle.
    """

    def __init__(
        self, formula: Formula, parameters: Collection[str] | None, *, closes_words: bool = False
    ) -> None:
        self.formula, self._parameters, self._closes_words = formula, parameters, closes_words
        self.used: set[str] = set()
        """The parameters that occur in the calls."""
        self.bare_words: list[ast.expr] = []
        """The words that are not inside a call of `closed`, from left to right."""

    def call(self, node: ast.expr) -> Call:
        """Parse `node` as a graph, or raise `InputError`."""
        if looks_like_word(self.formula.part(node)):
            self.bare_words.append(node)
            return self._word(node, node, is_closed=self._closes_words)
        name, arguments = spelled_out(self.formula, node) or self._name_and_arguments(node)
        if not (named := [each for each in CONSTRUCTIONS if each.name == name]):
            raise self.unknown_graph(node, name)
        if named[0].parameters[:1] in (["G"], ["D"]):
            arguments = self._joined(arguments, named)
        count = min(len(arguments), 2) if name in PIECE_CALLS else len(arguments)
        if (chosen := next((each for each in named if each.takes(count)), None)) is None:
            usages = " or ".join(each.usage for each in named)
            example = f", such as {named[0].example}" if name in (*PIECE_CALLS, CLOSED) else ""
            raise self.formula.error(
                node, f"{counted(count, 'argument')} given for {usages}{example}"
            )
        if name == CLOSED:
            return self._word(node, arguments[0], is_closed=True)
        if name in PIECE_CALLS:
            if "[" in self.formula.part(arguments[0]):
                cause = f"the number of pieces comes first, as in {chosen.example}"
                raise self.formula.error(arguments[0], cause)
            chain, numbers = read_chain(self.formula, arguments, is_ring=name == "ring")
            return self._checked(Call(node, typed_chain(chain, chosen.usage), [], numbers))
        count = sum(each in _GRAPH_PARAMETERS for each in chosen.parameters)
        operands = list(map(self.call, arguments[:count]))
        return self._checked(Call(node, chosen, operands, arguments[count:]))

    def unknown_graph(self, node: ast.expr, name: str) -> InputError:
        cause = f"unknown graph {quoted(name)}"
        if close := meant_short_name(name) or closest_name(name, GRAPH_NAMES):
            return self.formula.error(node, f"{cause}; did you mean {close}?")
        return self.formula.error(node, cause, Action.LIST_GRAPHS)

    def check_number(self, node: ast.expr, of: Construction) -> None:
        """Raise `InputError` unless `node` is a numeric formula in the known parameters.

        The parameters that it mentions are added to `used`.
        """
        head, known = node.func if isinstance(node, ast.Call) else node, self._parameters
        name = head.id if isinstance(head, ast.Name) else ""
        # Where any name may be a parameter, that of a family may be too, but not that of one graph.
        is_free = head is node and not any(x.usage == name for x in CONSTRUCTIONS)
        if name in GRAPH_NAMES and not (is_free if known is None else name in known):
            part = quoted(self.formula.part(node))
            raise self.formula.error(node, f"{part} is a graph, where {of.usage} takes a number")
        for variable in self.formula.variables(node):
            name = self.formula.variable_name(variable)
            if known is not None and name not in known:
                raise self.no_value(variable, name)
            self.used.add(name)
        self.formula.check_logic(node)

    def no_value(self, node: ast.expr, name: str) -> InputError:
        cause = f"{quoted(name)} has no value: give a number"
        return self.formula.error(node, cause, GiveRange(name))

    def _name_and_arguments(self, node: ast.expr) -> tuple[str, list[ast.expr]]:
        match node:
            case ast.Name(INPUT.name):
                raise self.formula.error(node, "G has no value here: name a graph", Action.DERIVE)
            case ast.Name(name) | ast.Call(ast.Name(name)):
                return name, self.formula.arguments(node)
        if meant_short_name(part := self.formula.part(node)):
            raise self.unknown_graph(node, part)
        raise self.formula.error(node, f"expected a graph such as path(4), not {quoted(part)}")

    def _joined(self, arguments: list[ast.expr], named: list[Construction]) -> list[ast.expr]:
        """Take `K3,3` as one argument of an operation, unless its last part may be a number."""
        joined = with_parts_joined(self.formula, arguments)
        with_numbers = [x for x in named if x.parameters[-1] not in _GRAPH_PARAMETERS]
        if joined[-1:] != arguments[-1:] and any(x.takes(len(joined) + 1) for x in with_numbers):
            text = self.formula.part(joined[-1])
            graph, _, number = text.rpartition(",")
            both = f"K_{{{text.lstrip('K_')}}} for one graph, or {graph}, {number} with a space"
            raise self.formula.error(joined[-1], f"{quoted(text)} is ambiguous here: write {both}")
        return joined

    def _word(self, node: ast.expr, text: ast.expr, *, is_closed: bool) -> Call:
        word, exponents = read_word(self.formula, text, is_closed=is_closed)
        return self._checked(Call(node, word.construction, [], exponents))

    def _checked(self, call: Call) -> Call:
        for number in call.numbers:
            self.check_number(number, call.construction)
        return call
