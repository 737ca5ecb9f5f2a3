"""The expression of a family whose graphs are strips, such as `line(grid(3, 2*n + 1))`."""

import ast
from contextlib import suppress

from mdc.basics.advice.remedies import Tabulate
from mdc.basics.errors import InputError
from mdc.basics.formulas.linear import Linear, linear_form
from mdc.basics.formulas.translation import PIECE_CALLS
from mdc.basics.wording import quoted
from mdc.graphs.families.calls import Call
from mdc.graphs.families.construction import BuiltGraph, Construction
from mdc.graphs.families.expression import Expression
from mdc.graphs.families.family import Family
from mdc.graphs.families.strips import Division, NoStripError, Strip
from mdc.graphs.families.words import CLOSED


class StripExpression(Expression):
    """The parsed expression of a family, whose graph for the value n of the `parameter` has
    `length.at(n)` slabs. A family whose graphs are no strips raises `InputError`.
    """

    def __init__(self, family: Family) -> None:
        super().__init__(family.text, [family.parameter])
        self.parameter = family.parameter
        # Python reads some other letters as ASCII ones, so the text itself is tested too.
        is_ascii = all(each.isascii() for each in self.text if each.isalnum())
        if not (is_ascii and self.parameter[0].isalpha()):
            raise InputError("name the parameter with letters from a to z, such as n")
        call = self.root
        try:
            while call.operands:
                call = call.operands[self._growing_argument(call)]
            self.length, self._innermost_strip = self._division(call)
        except NoStripError as reason:
            cause = f"{quoted(self.formula.part(call.node))} is no strip: {reason}"
            raise self.formula.error(call.node, cause, Tabulate(self.parameter)) from None

    def member(self, n: int) -> tuple[BuiltGraph, Strip]:
        """Build the graph for the value `n` of the parameter, and divide it into slabs."""
        self.size({self.parameter: n})
        return self._member(self.root, n)

    def _member(self, call: Call, n: int) -> tuple[BuiltGraph, Strip]:
        given = {self.parameter: n}
        if not call.operands:
            return self._build(call, given), self._innermost_strip(n)
        at, numbers = self._growing_argument(call), self._numbers(call, given)
        growing, strip = self._member(call.operands[at], n)
        operands = [
            growing if index == at else self._build(each, given)
            for index, each in enumerate(call.operands)
        ]
        built = self._applied(call, operands, given)
        return built, call.construction.growth[at](strip, *operands, *numbers)

    def _division(self, call: Call) -> Division:
        """Return the slabs of a family that has no operand, or raise `NoStripError`."""
        of = call.construction
        if of.divide and not of.growth:
            return of.divide(*(self._linear_form(each, call) for each in call.numbers))
        at = self._growing_argument(call)
        length, declare = self._linear_form(call.numbers[at], call), of.growth[at]
        return Division(length, lambda n: declare(*self._numbers(call, {self.parameter: n})))

    def _growing_argument(self, call: Call) -> int:
        """Return the index of the one argument that has the parameter.

        Raise `NoStripError` unless the construction declares a strip for that.
        """
        of = call.construction
        grows = [
            any(self._grows(node) for each in operand.calls() for node in each.numbers)
            for operand in call.operands
        ]
        grows += map(self._grows, call.numbers)
        if sum(grows) == 1 and grows.index(True) in of.growth:
            return grows.index(True)
        if not of.growth:
            raise NoStripError(f"{of.usage} is not known to grow by repeating one slab")
        allowed = " or ".join(of.parameters[at] for at in of.growth)
        rest = ", and not both" if len(of.growth) > 1 else ""
        raise NoStripError(f"in {of.usage}, only {allowed} may grow{rest}")

    def _grows(self, node: ast.expr) -> bool:
        return any(isinstance(each, ast.Name) and each.id in self.used for each in ast.walk(node))

    def _linear_form(self, node: ast.expr, call: Call) -> Linear:
        form = linear_form(self.formula, node, {self.parameter: Linear(1, 0)})
        if form is None or (form.slope <= 0 and self._grows(node)):
            wanted = f"a*{self.parameter} + b, for whole numbers a > 0 and b"
            what = "a number that grows" if call.construction.typed else "its length"
            raise NoStripError(f"{what} must be {wanted}")
        return form


def growing_parts(of: Construction) -> str:
    """Say for the help what may grow in a theorem, as "m or n" does. It is "" if nothing may."""
    if of.name in PIECE_CALLS:
        return "n, if the piece has no hub and no v[j]"
    if of.name == CLOSED:
        return "the exponents, as in a word that is not closed"
    if of.divide and of.parameters:
        with suppress(NoStripError):
            of.divide(Linear(1, 0), *[Linear(0, 1)] * len(of.parameters[1:]))
            return of.parameters[0]
    return " or ".join(of.parameters[at] for at in of.growth)
