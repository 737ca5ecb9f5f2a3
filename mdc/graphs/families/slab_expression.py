"""Expressions whose graphs are divided into slabs: a family such as `line(wheel(2n + 1))`, or one
long graph such as `central(cycle(100))`.
"""

import ast
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from mdc.basics.advice.remedies import Tabulate
from mdc.basics.errors import InputError
from mdc.basics.formulas.linear import Linear, linear_form
from mdc.basics.formulas.translation import PIECE_CALLS
from mdc.basics.wording import quoted
from mdc.graphs.families.calls import Call
from mdc.graphs.families.construction import BuiltGraph, Construction
from mdc.graphs.families.expression import Expression, Values
from mdc.graphs.families.family import Family
from mdc.graphs.families.slabs import (
    Form,
    NoSlabsError,
    Slabs,
    common_length,
    side_by_side,
)
from mdc.graphs.families.words import CLOSED

_HAS = {
    Form.HUBS: "has a hub, a vertex with a neighbor in every piece",
    Form.DENSE: "has edges between its pieces however far apart they are",
}
_ALLOWS = {
    Form.STRIP: "every edge must join pieces that are close together",
    Form.HUBS: "every edge must join pieces that are close together, or end at a hub",
}
_LACKING = {
    Form.STRIP: " (with no hub and no far edge)",
    Form.HUBS: " (with no far edge)",
    Form.DENSE: "",
}
_TRIAL_LENGTHS = [4 << doublings for doublings in range(9)]


class _Part(NamedTuple):
    """A call that grows with the parameter, with its division."""

    call: Call
    length: Linear
    form: Form
    operands: dict[int, "_Part"]
    """The operands that grow, by their indices."""
    slabs: Callable[[int], Slabs] | None = None
    """Returns the slabs for one value of n, if the call has no operand."""


class _DividedExpression(Expression):
    """An expression in which some numbers grow with a whole number n. A subclass says which."""

    parameter = "n"

    def _given(self, n: int) -> Values:
        """Return the values of the expression's variables."""
        raise NotImplementedError

    def _grows(self, node: ast.expr) -> bool:
        raise NotImplementedError

    def _linear_form(self, node: ast.expr) -> Linear | None:
        raise NotImplementedError

    def _part(self, call: Call) -> _Part:
        """Divide the graphs of `call`, or raise `InputError` with the reason why that fails."""
        of = call.construction
        try:
            if of.divide and not of.growth:
                division = of.divide(*(self._checked_form(each, call) for each in call.numbers))
                return _Part(call, division.length, division.form, {}, division.slabs)
            declaration = of.growth[growing := self._growing_arguments(call)]
            if not call.operands:
                length = self._checked_form(call.numbers[growing[0]], call)
                return _Part(
                    call,
                    length,
                    declaration.forms[Form.STRIP],
                    {},
                    lambda n: declaration.slabs(*self._numbers(call, self._given(n))),
                )
        except NoSlabsError as reason:
            raise self._refusal(call, str(reason)) from None
        operands = {at: self._part(call.operands[at]) for at in growing}
        widest = max(operands.values(), key=lambda each: each.form)
        if widest.form not in declaration.forms:
            rule = f"in the G of {of.usage}, {_ALLOWS[max(declaration.forms)]}"
            fault = f"{quoted(self.formula.part(widest.call.node))} {_HAS[widest.form]}"
            raise self._refusal(call, f"{rule}, but {fault}")
        length = common_length([each.length for each in operands.values()])
        return _Part(call, length, declaration.forms[widest.form], operands)

    def _refusal(self, call: Call, reason: str) -> InputError:
        cause = f"the prover does not take {quoted(self.formula.part(call.node))}: {reason}"
        return self.formula.error(call.node, cause, Tabulate(self.parameter))

    def _divided(self, part: _Part, n: int) -> tuple[list[BuiltGraph], Slabs]:
        """Return the built operands of a part for `n`, and the slabs of its own graph."""
        if part.slabs:
            return [], part.slabs(n)
        call, given, operands, growing = part.call, self._given(n), [], []
        for at, operand in enumerate(call.operands):
            if inner := part.operands.get(at):
                inner_operands, slabs = self._divided(inner, n)
                operands.append(self._applied(operand, inner_operands, given))
                growing.append((inner.length, slabs))
            else:
                operands.append(self._build(operand, given))
        self._checked_size(call, [each.size for each in operands], given)
        declare = call.construction.growth[tuple(part.operands)].slabs
        return operands, declare(side_by_side(growing, n), *operands, *self._numbers(call, given))

    def _growing_arguments(self, call: Call) -> tuple[int, ...]:
        """Return the indices of the arguments that grow.

        Raise `NoSlabsError` unless the construction has a declaration for those.
        """
        of = call.construction
        grows = [
            any(self._grows(node) for each in operand.calls() for node in each.numbers)
            for operand in call.operands
        ]
        grows += map(self._grows, call.numbers)
        if (growing := tuple(at for at, each in enumerate(grows) if each)) in of.growth:
            return growing
        if not of.growth:
            raise NoSlabsError(f"{of.usage} is not known to grow by repeating one piece")
        rest = ", and not both" if len(of.growth) > 1 else ""
        raise NoSlabsError(f"in {of.usage}, only {_declared_parts(of)} may grow{rest}")

    def _checked_form(self, node: ast.expr, call: Call) -> Linear:
        form = self._linear_form(node)
        if form is None or (form.slope <= 0 and self._grows(node)):
            wanted = f"a*{self.parameter} + b, for whole numbers a > 0 and b"
            what = "a number that grows" if call.construction.typed else "its length"
            raise NoSlabsError(f"{what} must be {wanted}")
        return form


class SlabExpression(_DividedExpression):
    """The parsed expression of a family, whose graph for the value n of the `parameter` has
    `length.at(n)` slabs. A family that the prover does not take raises `InputError`.
    """

    def __init__(self, family: Family) -> None:
        super().__init__(family.text, [family.parameter])
        self.parameter = family.parameter
        # Python reads some other letters as ASCII ones, so the text itself is tested too.
        is_ascii = all(each.isascii() for each in self.text if each.isalnum())
        if not (is_ascii and self.parameter[0].isalpha()):
            raise InputError("name the parameter with letters from a to z, such as n")
        self._whole = self._part(self.root)
        self.length, self.form = self._whole.length, self._whole.form
        if family.least and self.form is not Form.STRIP:
            rule = f"for the best orientation, {_ALLOWS[Form.STRIP]}"
            raise self._refusal(self.root, f"{rule}, but this family {_HAS[self.form]}")

    def member(self, n: int) -> tuple[BuiltGraph, Slabs]:
        """Build the graph for the value `n` of the parameter, and divide it into slabs."""
        self.size(given := self._given(n))
        operands, slabs = self._divided(self._whole, n)
        return self._applied(self.root, operands, given), slabs

    def first_with(self, length: int) -> int:
        """Return the least n ≥ 0 whose graph has at least `length` slabs."""
        slope, offset = self.length
        return max(-((offset - length) // slope), 0)

    @cached_property
    def some_slabs(self) -> Slabs:
        """The slabs of any graph of the family. Raise `InputError` if none is found."""
        errors = []
        for length in _TRIAL_LENGTHS:
            try:
                return self.member(self.first_with(length))[1]
            except InputError as error:
                errors.append(error)
        raise errors[0]

    def first_long(self) -> int:
        """Return the least n whose graph is surely long enough for the promise of its slabs."""
        slabs = self.some_slabs
        return self.first_with(max(4 * slabs.margin + 12 * slabs.reach, slabs.length))

    def _given(self, n: int) -> Values:
        return {self.parameter: n}

    def _grows(self, node: ast.expr) -> bool:
        return any(isinstance(each, ast.Name) and each.id in self.used for each in ast.walk(node))

    def _linear_form(self, node: ast.expr) -> Linear | None:
        return linear_form(self.formula, node, {self.parameter: Linear(1, 0)})


class _OneGraph(_DividedExpression):
    """An expression without variables, taken as the graph for n = 0 of the family in which its
    largest numbers grow.
    """

    def __init__(self, text: str) -> None:
        super().__init__(text)
        nodes = (node for call in self.root.calls() if not call.operands for node in call.numbers)
        self._values = {node: int(self.formula.value(node, {})) for node in nodes}
        self._largest = max(self._values.values(), default=0)

    def slabs(self) -> Slabs | None:
        whole = self._part(self.root)
        return None if whole.form is Form.STRIP else self._divided(whole, 0)[1]

    def _given(self, n: int) -> Values:
        return {}

    def _grows(self, node: ast.expr) -> bool:
        return 2 * self._values.get(node, 0) > self._largest

    def _linear_form(self, node: ast.expr) -> Linear | None:
        return Linear(int(self._grows(node)), self._values[node])


def slabs_of(text: str) -> Slabs | None:
    """Return the slabs of the graph that an expression names, if it has hubs or far edges."""
    with suppress(InputError):
        return _OneGraph(text).slabs()
    return None


def growing_parts(of: Construction) -> str:
    """Say for the help what may grow in a theorem, as "m or n" does. It is "" if nothing may."""
    if of.name == CLOSED:
        return "the exponents, as in a word that is not closed"
    if of.growth:
        return _declared_parts(of, explains=True) + ", or both" * ((0, 1) in of.growth)
    if of.divide and "…" in of.usage:
        return "any of the parts"
    return of.parameters[0] if of.parameters and (of.divide or of.name in PIECE_CALLS) else ""


def _declared_parts(of: Construction, *, explains: bool = False) -> str:
    """List the arguments that may grow alone. With `explains`, add what each of them must lack."""
    return " or ".join(
        of.parameters[at] + (_LACKING[max(declaration.forms)] if explains else "")
        for (at, *others), declaration in of.growth.items()
        if not others
    )
