"""Parse the *terms* of a table: its columns and conditions, such as `chi_d(mycielski(G)) - chi_d`.

`Formula` has the arithmetic and the logic, and `DerivedGraph` the graphs. This file gives the
variables their meaning: a parameter, a column of a graph, or a column that the user has named.
"""

import ast
import math
from collections.abc import Collection, Iterator, Mapping, Sequence

from mdc.basics.errors import InputError
from mdc.basics.formulas.arithmetic import Number
from mdc.basics.formulas.formula import Formula
from mdc.basics.formulas.spelling import unknown_name_message
from mdc.basics.wording import quoted
from mdc.graphs.families.calls import GRAPH_NAMES, INPUT
from mdc.graphs.families.derived import DerivedGraph
from mdc.graphs.families.short_names import with_parts_joined
from mdc.surveys.questions.cases import Bounds, Case, Measurement
from mdc.surveys.questions.columns import COLUMNS_BY_NAME, Column

CONSTANTS: Mapping[str, Number] = {"inf": math.inf, "true": True, "false": False}
_SYMBOLS = {"n": "order", "m": "size", "Delta": "max_degree", "delta": "min_degree"}
"""The columns that papers write with these symbols, to be suggested in an error."""
_CALLEES = list(dict.fromkeys((*COLUMNS_BY_NAME, *GRAPH_NAMES)))


class Term:
    """Something that has a value in each row. `name` is its title as a column."""

    name: str
    is_truth: bool
    divides = False
    """Whether the value is a quotient, and so is likely to be a fraction."""
    variables: Mapping[str, "Term"]
    """The terms that its own variables stand for. Parameters are not among them."""

    def value(self, case: Case) -> Number:
        raise NotImplementedError

    def bounds(self, case: Case) -> Bounds:
        """Return what is known of the value in this case."""
        value = self.value(case)
        value = int(value) if isinstance(value, bool) else value
        return value, value

    def column_terms(self) -> Iterator["ColumnTerm"]:
        """Yield each use of a column that the value may depend on."""
        for each in self.variables.values():
            yield from each.column_terms()


class ColumnTerm(Term):
    """A column of the row's graph, or of the graph that the expression `derived` gives."""

    def __init__(
        self,
        name: str,
        column: Column,
        derived: DerivedGraph | None = None,
        variables: Mapping[str, Term] | None = None,
    ) -> None:
        self.name, self.column, self.derived = name, column, derived
        self.is_truth, self.variables = column.is_truth, variables or {}

    def value(self, case: Case) -> Number:
        return case.value(self._measurement(case))

    def bounds(self, case: Case) -> Bounds:
        return case.bounds(self._measurement(case))

    def column_terms(self) -> Iterator["ColumnTerm"]:
        yield self
        yield from super().column_terms()

    def _measurement(self, case: Case) -> Measurement:
        if self.derived is None:
            return Measurement(self.column.name)
        # A graph is built from proved numbers only, and not once for each value in a range.
        given = _Values(self.variables, case.proved_only())
        graph = self.derived.substituted(given)
        return Measurement(self.column.name, graph, self.derived, dict(given))


class FormulaTerm(Term):
    """A formula from the text of `option`, in the `parameters`, the columns and `definitions`."""

    def __init__(
        self,
        formula: Formula,
        option: str,
        parameters: Collection[str],
        definitions: Mapping[str, Term],
    ) -> None:
        self.name, self._formula, self._option = formula.text, formula, option
        self._parameters, self._definitions = parameters, definitions
        self._truths = {"true", "false"}.difference(parameters)
        self.used: set[str] = set()
        """The parameters that occur in the formula."""
        self.variables = self._parse(formula.root)
        formula.check_logic(formula.root, self._truths)
        self.is_truth = formula.is_condition(formula.root, self._truths)
        self.divides = isinstance(formula.root, ast.BinOp) and isinstance(formula.root.op, ast.Div)
        self._whole = self.variables.get(formula.variable_name(formula.root))
        """The term that the formula is, if the formula is a single variable."""

    def check_is_condition(self) -> None:
        self._formula.check_is_condition(self._formula.root, self._truths)

    def value(self, case: Case) -> Number:
        try:
            value: Number = self._formula.value(self._formula.root, _Values(self.variables, case))
        except InputError as error:
            raise error.within(option=self._option) from None
        return value

    def bounds(self, case: Case) -> Bounds:
        try:
            return self._whole.bounds(case) if self._whole else super().bounds(case)
        except InputError as error:
            raise error.within(option=self._option) from None

    def _parse(self, node: ast.expr) -> dict[str, Term]:
        """Check the number or condition at `node`, and return the terms of its variables."""
        terms: dict[str, Term] = {}
        for variable in self._formula.variables(node, _CALLEES):
            name = self._formula.variable_name(variable)
            if isinstance(variable, ast.Call):
                terms[name] = self._applied_column(variable)
            elif name in self._parameters:
                self.used.add(name)
            elif name not in CONSTANTS:
                terms[name] = self._named(variable)
        self._truths.update(name for name, term in terms.items() if term.is_truth)
        return terms

    def _named(self, node: ast.Name) -> Term:
        if node.id in self._definitions:
            return self._definitions[node.id]
        if node.id in COLUMNS_BY_NAME:
            return ColumnTerm(node.id, COLUMNS_BY_NAME[node.id])
        if node.id in (INPUT.name, *GRAPH_NAMES):
            raise self._graph_as_number(node)
        if node.id in _SYMBOLS:
            cause = f"unknown column {quoted(node.id)}; did you mean {_SYMBOLS[node.id]}?"
            raise self._formula.error(node, cause)
        known = [*self._parameters, *self._definitions, *COLUMNS_BY_NAME]
        raise self._formula.error(node, unknown_name_message("column", node.id, known))

    def _applied_column(self, node: ast.Call) -> Term:
        """Parse a call such as `gamma(complement(G))`."""
        assert isinstance(node.func, ast.Name)
        if (name := node.func.id) in GRAPH_NAMES:
            raise self._graph_as_number(node)
        if len(graphs := with_parts_joined(self._formula, node.args)) != 1 or node.keywords:
            raise self._formula.error(node, f"{name} takes one graph, as in {name}(complement(G))")
        variables: dict[str, Term] = {}
        derived = DerivedGraph(
            self._formula, graphs[0], self._option, lambda x: variables.update(self._parse(x))
        )
        if derived.is_input:
            return ColumnTerm(name, COLUMNS_BY_NAME[name])
        return ColumnTerm(self._formula.part(node), COLUMNS_BY_NAME[name], derived, variables)

    def _graph_as_number(self, node: ast.expr) -> InputError:
        text = self._formula.part(node)
        name, bracket, rest = text.partition("(")
        advice = f"apply a column to it, as in chi_d({text})" if len(text) <= 40 else ""
        # `total` is the name of both a column and an operation.
        if column := COLUMNS_BY_NAME.get(name.strip()):
            advice = f"for {column.definition.partition(':')[0]}, write "
            advice += f"{column.aliases[0]}{bracket}{rest if len(rest) <= 40 else '…)'}"
        cause = f"{quoted(text)} is a graph, where a number is needed"
        return self._formula.error(node, f"{cause}: {advice}" if advice else cause)


class AllOf(Term):
    """The conditions of one option, which must all hold. A later one is not evaluated where an
    earlier one fails, so the earlier one can guard it.
    """

    name, is_truth = "", True

    def __init__(self, conditions: Sequence[Term]) -> None:
        self._conditions = conditions
        self.variables = {
            name: term for each in conditions for name, term in each.variables.items()
        }

    def value(self, case: Case) -> Number:
        return all(each.value(case) for each in self._conditions)


class _Values(dict[str, Number]):
    """The values of a formula's variables in one case. Each is computed when it is first used."""

    def __init__(self, variables: Mapping[str, Term], case: Case) -> None:
        super().__init__({**CONSTANTS, **case.parameters})
        self._variables, self._case = variables, case

    def __missing__(self, name: str) -> Number:
        self[name] = self._variables[name].value(self._case)
        return self[name]
