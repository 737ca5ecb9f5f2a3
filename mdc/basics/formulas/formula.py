"""Parse and evaluate formulas: numbers and conditions, and the syntax of graph expressions.

Python's parser builds the tree, but Python never executes it: `Formula.value` walks the tree.
"""

import ast
import math
import re
from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

from mdc.basics.advice.remedies import Remedy
from mdc.basics.errors import InputError
from mdc.basics.formulas.arithmetic import FUNCTIONS, OPERATORS, UNARY_FUNCTIONS, Number, operate
from mdc.basics.formulas.spelling import unknown_name_message
from mdc.basics.formulas.translation import parsed
from mdc.basics.limits import MAX_NESTING
from mdc.basics.wording import quoted

MAX_FORMULA = 2_000
"""The maximum length of a formula, in characters."""
_IN_PLACE_OF = {"&&": "and", "||": "or", "!": "not", "mod": "%", "≤": "<=", "≥": ">=", "≠": "!="}


class Formula:
    """A parsed expression, with its source `text` and the `root` of its syntax tree.

    `offset` is the number of characters before `text` in what the user typed, for the positions in
    errors. Text that is too long, too deeply nested or not valid syntax raises `InputError`.
    """

    def __init__(self, text: str, offset: int = 0) -> None:
        self._offset = offset + len(text) - len(text.lstrip())
        self.text = text = " ".join(text.strip().splitlines())
        if len(text) > MAX_FORMULA:
            raise InputError(f"this is longer than the limit of {MAX_FORMULA:,} characters")
        self.root = self.parsed_part(0, len(text))

    def parsed_part(self, start: int, stop: int) -> ast.expr:
        """Parse `text[start:stop]` by itself, such as an exponent inside a word."""
        text = self.text[start:stop].rstrip()
        start, text = start + len(text) - len(text.lstrip()), text.lstrip()
        try:
            root = parsed(text, start)
            is_deep = _is_deeper(root, MAX_NESTING)
        except SyntaxError as error:
            raise _syntax_error(text, error, self._offset + start) from None
        except (RecursionError, MemoryError):
            is_deep = True
        except ValueError:
            raise InputError(f"{quoted(text)} holds a character that cannot be read") from None
        if is_deep:
            raise InputError(f"this is nested deeper than the limit of {MAX_NESTING}")
        return root

    def part(self, node: ast.expr) -> str:
        """Return the source text of `node`."""
        return self.text[node.col_offset : node.end_col_offset]

    def position(self, place: ast.expr | int) -> int:
        """Return where the user typed a node, or the character at an index, counted from 1."""
        return self._offset + (place if isinstance(place, int) else place.col_offset) + 1

    def error(self, place: ast.expr | int, cause: str, *remedies: Remedy) -> InputError:
        """Return an `InputError` located at the start of a node, or at an index into `text`."""
        return InputError(cause, *remedies, position=self.position(place))

    def arguments(self, node: ast.expr) -> list[ast.expr]:
        """Return the arguments of a call, or none for a bare name. Refuse named arguments."""
        if isinstance(node, ast.Call) and node.keywords:
            raise self.error(node.keywords[0].value, "give the arguments in order, unnamed")
        return node.args if isinstance(node, ast.Call) else []

    def variable_name(self, node: ast.expr) -> str:
        """Return the name under which `value` looks up a variable. For a call, that is its text."""
        return node.id if isinstance(node, ast.Name) else self.part(node)

    def variables(
        self, node: ast.expr, callees: Collection[str] = ()
    ) -> Iterator[ast.Name | ast.Call]:
        """Yield the variables in `node`, and raise `InputError` at any unsupported syntax.

        A call of a name in `callees` counts as one variable, and the caller checks its arguments.
        """
        parts: list[ast.expr] = []
        match node:
            case ast.Name():
                yield node
            case ast.Call(ast.Name(name)) if name in callees:
                yield node
            case ast.Constant(int() | float() as number) if abs(number) < math.inf:
                pass
            case ast.BinOp(op=ast.BitAnd() | ast.BitOr()) | ast.Tuple([_, _, *_]):
                cause = "is not arithmetic: join conditions with 'and' or 'or'"
                raise self.error(node, f"{quoted(self.part(node))} {cause}")
            case ast.BinOp(left, op, right) if type(op) in OPERATORS:
                parts = [left, right]
            case ast.UnaryOp(op, operand) if type(op) in OPERATORS:
                parts = [operand]
            case ast.BoolOp(values=parts):
                pass
            case ast.IfExp(test, body, orelse):
                parts = [body, test, orelse]
            case ast.Compare(left, [ast.In() | ast.NotIn()], [choices]):
                if not isinstance(choices, ast.Tuple | ast.List | ast.Set) or not choices.elts:
                    raise self.error(choices, "'in' takes a list of values, such as (1, 2)")
                parts = [left, *choices.elts]
            case ast.Compare(left, ops, rest) if all(type(op) in OPERATORS for op in ops):
                parts = [left, *rest]
            case ast.Call(ast.Name(name), parts, []):
                if name not in FUNCTIONS:
                    known = [*FUNCTIONS, *callees]
                    shown = [*FUNCTIONS, "the columns, as in chi(G)"] if callees else known
                    raise self.error(node, unknown_name_message("function", name, known, shown))
                if not (len(parts) == 1 if name in UNARY_FUNCTIONS else len(parts) > 1):
                    count = "one number" if name in UNARY_FUNCTIONS else "two numbers or more"
                    raise self.error(node, f"{name} takes {count}")
            case _:
                raise self.error(node, f"{quoted(self.part(node))} is not arithmetic")
        for part in parts:
            yield from self.variables(part, callees)

    def is_condition(self, node: ast.expr, booleans: Collection[str]) -> bool:
        """Return whether `node` is true or false. `booleans` names the Boolean variables."""
        match node:
            case ast.BoolOp() | ast.UnaryOp(ast.Not()) | ast.Compare() | ast.Constant(bool()):
                return True
            case ast.IfExp(_, body, orelse):
                return self.is_condition(body, booleans) and self.is_condition(orelse, booleans)
        return self.variable_name(node) in booleans

    def check_is_condition(self, node: ast.expr, booleans: Collection[str], hint: str = "") -> None:
        """Raise `InputError` if `node` is a number rather than a condition.

        Otherwise any nonzero number would silently count as true. `booleans` names the Boolean
        variables, and `hint` is appended to the message.
        """
        if isinstance(node, ast.IfExp):
            for branch in (node.body, node.orelse):
                self.check_is_condition(branch, booleans, hint)
        elif not self.is_condition(node, booleans):
            cause = f"{quoted(self.part(node))} is a number, not a condition: compare it{hint}"
            raise self.error(node, cause)

    def check_logic(self, node: ast.expr, booleans: Collection[str] = ()) -> None:
        """Raise `InputError` if any `and`, `or`, `not` or `if` is applied to a number.

        This catches mistakes such as `n == (1 or 2)`. `booleans` names the Boolean variables.
        """
        for each in ast.walk(node):
            match each:
                case ast.BoolOp(op, parts):
                    word = "and" if isinstance(op, ast.And) else "or"
                    for part in parts:
                        self.check_is_condition(part, booleans, f" on each side of '{word}'")
                case ast.UnaryOp(ast.Not(), operand) | ast.IfExp(operand):
                    self.check_is_condition(operand, booleans)

    def value(self, node: ast.expr, given: Mapping[str, Number]) -> Any:
        """Evaluate `node` in exact arithmetic, with the values of its variables in `given`.

        The result is a `Number` or a bool. `and`, `or`, `if` and `in` look up only the variables
        that they need. `variables` must already have validated the node.
        """
        match node:
            case ast.Name(name):
                return given[name]
            case ast.Constant(number):
                exact: Any = Fraction(str(number)) if isinstance(number, float) else number
                return int(exact) if isinstance(number, float) and number.is_integer() else exact
            case ast.UnaryOp(op, operand):
                return OPERATORS[type(op)](self.value(operand, given))
            case ast.BoolOp(op, parts):
                return (all if isinstance(op, ast.And) else any)(
                    self.value(p, given) for p in parts
                )
            case ast.IfExp(test, body, orelse):
                return self.value(body if self.value(test, given) else orelse, given)
            case ast.Compare(left, [test], [ast.Tuple(parts) | ast.List(parts) | ast.Set(parts)]):
                is_in = self.value(left, given) in (self.value(each, given) for each in parts)
                return is_in == isinstance(test, ast.In)
            case ast.Compare(left, ops, rest):
                pairs = pairwise(self.value(each, given) for each in (left, *rest))
                return all(OPERATORS[type(op)](*next(pairs)) for op in ops)
            case ast.Call(ast.Name(name), parts) if name in FUNCTIONS:
                return FUNCTIONS[name](*(self.value(each, given) for each in parts))
            case ast.Call():
                return given[self.variable_name(node)]
        assert isinstance(node, ast.BinOp)
        left, right = self.value(node.left, given), self.value(node.right, given)
        try:
            return operate(type(node.op), left, right)
        except ArithmeticError as error:
            raise self.error(node, f"{quoted(self.part(node))} {error}") from None


def comma_separated(text: str) -> Iterator[tuple[str, int]]:
    """Split `text` at each comma outside brackets. Yield each piece with its index in `text`."""
    depth = start = 0
    for at, character in enumerate(text):
        depth += (character in "([{") - (character in ")]}")
        if character == "," and not depth:
            yield text[start:at], start
            start = at + 1
    yield text[start:], start


def _is_deeper(node: ast.AST, limit: int) -> bool:
    """Return whether the syntax tree under `node` has more than `limit` levels."""
    return not limit or any(_is_deeper(each, limit - 1) for each in ast.iter_child_nodes(node))


def _syntax_error(text: str, error: SyntaxError, offset: int) -> InputError:
    """Convert a `SyntaxError` to an `InputError`, with a hint for mistakes like `n = 3`."""
    at = min(error.offset or len(text), len(text))
    cause = error.msg.partition(". ")[0]
    if text[at - 1 : at] == "=":
        cause = "write == to compare"
    elif found := re.search(r"&&|\|\||!(?!=)|\bmod\b|[≤≥≠]", text):
        at, cause = found.start() + 1, f"write {_IN_PLACE_OF[found[0]]} for {found[0]}"
    return InputError(f"{quoted(text)} cannot be read: {cause}", position=offset + at)
