"""A graph expression in one parameter whose graphs are strips, such as `line(grid(3, 2*n + 1))`."""

import ast
from fractions import Fraction

from mdc.basics.advice.remedies import Tabulate
from mdc.basics.errors import InputError
from mdc.basics.wording import listed, quoted
from mdc.graphs.families.construction import BuiltGraph
from mdc.graphs.families.expression import Call, Expression, possible_parameters
from mdc.graphs.families.strips import Strip


class StripExpression(Expression):
    """A parsed expression with the one `parameter`, in which the number of slabs is
    `slope` · parameter + `offset`. Any other text raises `InputError`.
    """

    def __init__(self, text: str) -> None:
        super().__init__(text, possible_parameters(text))
        self.text = self._formula.part(self._formula.root)
        if not self.used:
            cause = "write a name for its length, as in cycle(n)"
            raise InputError(f"{quoted(self.text)} is one graph, and no family: {cause}")
        if len(self.used) > 1:
            cause = "a theorem has one, so give the others numbers"
            raise InputError(f"the parameters are {listed(sorted(self.used))}: {cause}")
        (self.parameter,) = self.used
        # Python reads some other letters as ASCII ones, so the text itself is tested too.
        if not (self.text.isascii() and self.parameter[0].isalpha()):
            raise InputError("name the parameter with letters from a to z, such as n")
        call = self._root
        while (at := self._growing_argument(call)) < len(call.operands):
            call = call.operands[at]
        length = call.numbers[at - len(call.operands)]
        form = self._linear_form(length)
        if form is None or form[0] <= 0 or any(each.denominator > 1 for each in form):
            wanted = f"a*{self.parameter} + b, for whole numbers a > 0 and b"
            raise self._no_strip(call, f"its length must be {wanted}")
        self.slope, self.offset = map(int, form)

    def member(self, n: int) -> tuple[BuiltGraph, Strip]:
        """Build the graph for the value `n` of the parameter, and divide it into slabs."""
        self.size({self.parameter: n})
        return self._member(self._root, {self.parameter: n})

    def _member(self, call: Call, given: dict[str, int]) -> tuple[BuiltGraph, Strip]:
        at, numbers = self._growing_argument(call), self._numbers(call, given)
        declare = call.construction.growth[at]
        if not call.operands:
            return self._build(call, given), declare(*numbers)
        growing, strip = self._member(call.operands[at], given)
        operands = [
            growing if index == at else self._build(each, given)
            for index, each in enumerate(call.operands)
        ]
        return self._applied(call, operands, given), declare(strip, *operands, *numbers)

    def _growing_argument(self, call: Call) -> int:
        """Return the index of the one argument that has the parameter.

        Raise `InputError` unless the construction declares a strip for that.
        """
        of, nodes = call.construction, [*(each.node for each in call.operands), *call.numbers]
        growing = [at for at, node in enumerate(nodes) if self._grows(node)]
        if len(growing) == 1 and growing[0] in of.growth:
            return growing[0]
        if not of.growth:
            raise self._no_strip(call, f"{of.usage} is not known to grow by repeating one slab")
        allowed = " or ".join(of.parameters[at] for at in of.growth)
        rest = ", and not both" if len(of.growth) > 1 else ""
        raise self._no_strip(call, f"in {of.usage}, only {allowed} may grow{rest}")

    def _grows(self, node: ast.expr) -> bool:
        return any(isinstance(each, ast.Name) and each.id in self.used for each in ast.walk(node))

    def _no_strip(self, call: Call, reason: str) -> InputError:
        cause = f"{quoted(self._formula.part(call.node))} is no strip: {reason}"
        return self._formula.error(call.node, cause, Tabulate(self.parameter))

    def _linear_form(self, node: ast.expr) -> tuple[Fraction, Fraction] | None:
        """Return (a, b) if `node` is a · parameter + b by its syntax alone, and otherwise None."""
        if not self._grows(node):
            return Fraction(0), Fraction(self._formula.value(node, {}))
        match node:
            case ast.Name():
                return Fraction(1), Fraction(0)
            case ast.UnaryOp(ast.UAdd() | ast.USub() as op, operand):
                return self._linear_form(ast.BinOp(ast.Constant(0), _BINARY[type(op)], operand))
            case ast.BinOp(left, op, right):
                one, other = self._linear_form(left), self._linear_form(right)
                return _combined(op, *one, *other) if one and other else None
        return None


_BINARY: dict[type, ast.operator] = {ast.UAdd: ast.Add(), ast.USub: ast.Sub()}


def _combined(
    op: ast.operator, a: Fraction, b: Fraction, c: Fraction, d: Fraction
) -> tuple[Fraction, Fraction] | None:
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
