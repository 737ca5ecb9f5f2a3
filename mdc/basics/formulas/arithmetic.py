"""Exact arithmetic on integers, fractions and infinity."""

import ast
import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

Number = int | Fraction | float
"""An exact value. The only floats are infinity and minus infinity."""
_MAX_BITS = 4_096
"""`a ** b` raises an error if its result is sure to have more bits than this."""
_MAX_RESULT_BITS = 14_000
"""No result may have more bits than this, since Python refuses to print a longer integer."""
OPERATORS: dict[type, Callable[..., Any]] = {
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
UNARY_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "ceil": lambda number: number if isinstance(number, float) else math.ceil(number),
    "floor": lambda number: number if isinstance(number, float) else math.floor(number),
    "abs": abs,
}
FUNCTIONS = UNARY_FUNCTIONS | {"min": min, "max": max}


def operate(kind: type, left: Number, right: Number) -> Number:
    """Apply the binary operator of this `ast` class to two numbers.

    If there is no result, raise `ArithmeticError` with a phrase such as "divides by zero".
    """
    if right == 0 and kind in (ast.Div, ast.FloorDiv, ast.Mod):
        raise ArithmeticError("divides by zero")
    if isinstance(left, float) or isinstance(right, float):
        return _with_infinity(kind, left, right)
    if kind is ast.Pow:
        if right.denominator != 1:
            raise ArithmeticError("has an exponent that is not whole")
        if (_bits(left) - 1) * abs(right.numerator) > _MAX_BITS:
            raise ArithmeticError("is far too large")
        if left == 0 and right < 0:
            raise ArithmeticError("divides by zero")
    result: int | Fraction = OPERATORS[kind](left, right)
    if _bits(result) > _MAX_RESULT_BITS:
        raise ArithmeticError("is far too large")
    return int(result) if result.denominator == 1 else result


def _bits(number: int | Fraction) -> int:
    return max(abs(number.numerator), number.denominator).bit_length()


def _with_infinity(kind: type, left: Number, right: Number) -> Number:
    """Do `operate` where a number is infinite. The result is the limit, if there is one."""
    # Only the sign of a finite number matters, and a huge one would not fit a float.
    one, other = (x if isinstance(x, float) else (x > 0) - (x < 0) for x in (left, right))
    result = math.nan
    if kind in (ast.Add, ast.Sub, ast.Mult):
        result = OPERATORS[kind](one, other)
    elif kind is ast.Div or (kind is ast.FloorDiv and math.isfinite(other)):
        result = one / other
    elif kind is ast.Pow and left > 1 and right > 0:
        result = math.inf
    if math.isnan(result):
        raise ArithmeticError("has no value, since a number in it is infinite")
    return result or 0
