"""Recognize the formulas of the form a · n + b, by their syntax alone."""

import ast
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from mdc.basics.formulas.formula import Formula


class Linear(NamedTuple):
    """The number `slope` · n + `offset`, where n is the parameter of a family."""

    slope: int
    offset: int

    def at(self, n: int) -> int:
        return self.slope * n + self.offset


_Rational = tuple[Fraction, Fraction]


def linear_form(formula: Formula, node: ast.expr, given: Mapping[str, Linear]) -> Linear | None:
    """Return the formula at `node` as a · n + b, with the forms of its variables in `given`.

    Return None unless it has that form with whole numbers a and b.
    """
    form = _rational_form(formula, node, given)
    is_whole = form and all(each.denominator == 1 for each in form)
    return Linear(*map(int, form)) if form and is_whole else None


def _rational_form(
    formula: Formula, node: ast.expr, given: Mapping[str, Linear]
) -> _Rational | None:
    names = (each.id for each in ast.walk(node) if isinstance(each, ast.Name))
    if not any(name in given and given[name].slope for name in names):
        constants = {name: form.offset for name, form in given.items()}
        return Fraction(0), Fraction(formula.value(node, constants))
    match node:
        case ast.Name(name):
            return Fraction(given[name].slope), Fraction(given[name].offset)
        case ast.UnaryOp(ast.UAdd() | ast.USub() as op, operand):
            sign = ast.Add() if isinstance(op, ast.UAdd) else ast.Sub()
            return _rational_form(formula, ast.BinOp(ast.Constant(0), sign, operand), given)
        case ast.BinOp(left, op, right):
            one, other = (_rational_form(formula, each, given) for each in (left, right))
            return _combined(op, *one, *other) if one and other else None
    return None


def _combined(
    op: ast.operator, a: Fraction, b: Fraction, c: Fraction, d: Fraction
) -> _Rational | None:
    """Apply an operator to a · n + b and c · n + d. Return None unless the result is linear too."""
    match op:
        case ast.Add():
            return a + c, b + d
        case ast.Sub():
            return a - c, b - d
        case ast.Mult() if not (a and c):
            return a * d + b * c, b * d
        case ast.Div() if d and not c:
            return a / d, b / d
    return None
