"""Parse and evaluate the arithmetic and conditions that users type.

Python's `ast` module parses the text, but Python never executes it: `Formula.value` walks the tree.
"""

import ast
import difflib
import math
import operator
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

from mdc.basics.advice.remedies import Remedy
from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_NESTING
from mdc.basics.wording import listed, quoted

Number = int | Fraction
MAX_FORMULA = 2_000
"""The maximum length of a formula, in characters."""
_MAX_BITS = 4_096
"""`a ** b` raises an error if its result is sure to have more bits than this."""
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: Fraction,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: lambda base, exponent: Fraction(base) ** exponent,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}
_UNARY_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "ceil": math.ceil,
    "floor": math.floor,
    "abs": abs,
}
_FUNCTIONS = _UNARY_FUNCTIONS | {"min": min, "max": max}


def closest_name(name: str, known: Collection[str], cutoff: float = 0.6) -> str | None:
    """Return the name in `known` most similar to `name`, or None if none reaches `cutoff`."""
    return next(iter(difflib.get_close_matches(name.lower(), known, 1, cutoff)), None)


def unknown_name_message(noun: str, name: str, known: Collection[str]) -> str:
    """Return a message such as "unknown column 'gama'; did you mean gamma?".

    If no name in `known` is similar, the message lists them all.
    """
    close = closest_name(name, known)
    advice = f"did you mean {close}?" if close else f"there are {listed(list(known))}"
    return f"unknown {noun} {quoted(name)}; {advice}"


class Formula:
    """A parsed expression, with its source `text` and the `root` of its syntax tree.

    Text that is too long, too deeply nested or not valid syntax raises `InputError`.
    """

    def __init__(self, text: str) -> None:
        self.text = text = " ".join(text.strip().splitlines())
        if len(text) > MAX_FORMULA:
            raise InputError(f"this is longer than the limit of {MAX_FORMULA:,} characters")
        try:
            with warnings.catch_warnings(action="ignore"):
                self.root = ast.parse(text, mode="eval").body
            is_deep = _is_deeper(self.root, MAX_NESTING)
        except SyntaxError as error:
            raise _syntax_error(text, error) from None
        except (RecursionError, MemoryError):
            is_deep = True
        except ValueError:
            raise InputError(f"{quoted(text)} holds a character that cannot be read") from None
        if is_deep:
            raise InputError(f"this is nested deeper than the limit of {MAX_NESTING}")

    def part(self, node: ast.expr) -> str:
        """Return the source text of `node`."""
        return self.text.encode()[node.col_offset : node.end_col_offset].decode()

    def error(self, node: ast.expr, cause: str, *remedies: Remedy) -> InputError:
        """Return an `InputError` located at the start of `node`."""
        position = len(self.text.encode()[: node.col_offset].decode()) + 1
        return InputError(cause, *remedies, position=position)

    def variables(self, node: ast.expr) -> Iterator[ast.Name]:
        """Yield the variables in `node`, and raise `InputError` at any unsupported syntax."""
        parts: list[ast.expr] = []
        match node:
            case ast.Name():
                yield node
            case ast.Constant(int() | float() as number) if abs(number) < math.inf:
                pass
            case ast.BinOp(op=ast.BitXor()):
                raise self.error(node, f"in {quoted(self.part(node))}, write ** for a power")
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                parts = [left, right]
            case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
                parts = [operand]
            case ast.BoolOp(values=parts):
                pass
            case ast.Compare(left, ops, rest) if all(type(op) in _OPERATORS for op in ops):
                parts = [left, *rest]
            case ast.Call(ast.Name(name), parts, []):
                if name not in _FUNCTIONS:
                    raise self.error(node, unknown_name_message("function", name, _FUNCTIONS))
                if not (len(parts) == 1 if name in _UNARY_FUNCTIONS else len(parts) > 1):
                    count = "one number" if name in _UNARY_FUNCTIONS else "two numbers or more"
                    raise self.error(node, f"{name} takes {count}")
            case _:
                raise self.error(node, f"{quoted(self.part(node))} is not arithmetic")
        for part in parts:
            yield from self.variables(part)

    def check_is_condition(self, node: ast.expr, booleans: Collection[str], hint: str = "") -> None:
        """Raise `InputError` if `node` is a number rather than a condition.

        Otherwise any nonzero number would silently count as true. `booleans` names the Boolean
        variables, and `hint` is appended to the message.
        """
        match node:
            case ast.BoolOp() | ast.UnaryOp(ast.Not()) | ast.Compare() | ast.Constant(bool()):
                pass
            case _ if self.part(node) not in booleans:
                cause = f"{quoted(self.part(node))} is a number, not a condition: compare it{hint}"
                raise self.error(node, cause)

    def check_logic(self, node: ast.expr, booleans: Collection[str] = ()) -> None:
        """Raise `InputError` if any `and`, `or` or `not` is applied to a number.

        This catches mistakes such as `n == (1 or 2)`. `booleans` names the Boolean variables.
        """
        for each in ast.walk(node):
            match each:
                case ast.BoolOp(op, parts):
                    word = "and" if isinstance(op, ast.And) else "or"
                    for part in parts:
                        self.check_is_condition(part, booleans, f" on each side of '{word}'")
                case ast.UnaryOp(ast.Not(), operand):
                    self.check_is_condition(operand, booleans)

    def value(self, node: ast.expr, given: Mapping[str, int]) -> Any:
        """Evaluate `node` in exact arithmetic, with the values of its variables in `given`.

        The result is an int, Fraction or bool. `variables` must already have validated the node.
        """
        match node:
            case ast.Name(name):
                return given[name]
            case ast.Constant(number):
                return Fraction(str(number)) if isinstance(number, float) else number
            case ast.UnaryOp(op, operand):
                return _OPERATORS[type(op)](self.value(operand, given))
            case ast.BoolOp(op, parts):
                return (all if isinstance(op, ast.And) else any)(
                    self.value(p, given) for p in parts
                )
            case ast.Compare(left, ops, rest):
                pairs = pairwise(self.value(each, given) for each in (left, *rest))
                return all(_OPERATORS[type(op)](*next(pairs)) for op in ops)
            case ast.Call(ast.Name(name), parts):
                return _FUNCTIONS[name](*(self.value(each, given) for each in parts))
        assert isinstance(node, ast.BinOp)
        return self._operate(node, self.value(node.left, given), self.value(node.right, given))

    def _operate(self, node: ast.BinOp, left: Number, right: Number) -> Number:
        """Apply the operator of `node` to two numbers.

        Raise `InputError` for division by zero, a fractional exponent or a huge power.
        """
        fault = ""
        if isinstance(node.op, ast.Pow):
            bits = max(abs(left.numerator), left.denominator).bit_length() - 1
            if right.denominator != 1:
                fault = "has an exponent that is not whole"
            elif bits * abs(right.numerator) > _MAX_BITS:
                fault = "is far too large"
        try:
            result = 0 if fault else _OPERATORS[type(node.op)](left, right)
        except ZeroDivisionError:
            fault = "divides by zero"
        if fault:
            raise self.error(node, f"{quoted(self.part(node))} {fault}")
        return int(result) if result.denominator == 1 else result


def _is_deeper(node: ast.AST, limit: int) -> bool:
    """Return whether the syntax tree under `node` has more than `limit` levels."""
    return not limit or any(_is_deeper(each, limit - 1) for each in ast.iter_child_nodes(node))


def _syntax_error(text: str, error: SyntaxError) -> InputError:
    """Convert a `SyntaxError` to an `InputError`, with a hint for mistakes like `n = 3` or `2n`."""
    at = min(error.offset or len(text), len(text))
    cause = error.msg.partition(". ")[0]
    if text[at - 1 : at] == "=":
        cause = "write == to compare"
    elif "invalid decimal" in cause:
        cause = "write * to multiply"
    return InputError(f"{quoted(text)} cannot be read: {cause}", position=at)
