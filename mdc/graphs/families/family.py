"""A family of graphs with one parameter, such as `prism(n)`, as the app lists it and as
`mdc prove` takes it.

A *member* is the family's graph for one *value* of its parameter.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from typing import TYPE_CHECKING, NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.wording import listed, quoted
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import DIRECTED, UNDIRECTED, Rule, rule_for_input
from mdc.graphs.shapes.shape import Shape

if TYPE_CHECKING:
    from mdc.graphs.families.expression import Expression

_LAST_FIRST_VALUE, _LONGEST_GAP = 2_000, 100
"""How far to look for the first member, and how many values without a member end a family."""
_MAX_FAILED_BUILDS = 10


@lru_cache(maxsize=4)
def _parsed(text: str, parameter: str) -> Expression:
    from mdc.graphs.families.expression import Expression

    return Expression(text, [parameter])


class Family(NamedTuple):
    """An expression in one parameter, with the number that is wanted for its members."""

    text: str
    parameter: str
    rule: Rule
    least: bool = False
    """Whether the number is the least χd of any orientation. The rule is `DIRECTED` then."""

    @classmethod
    def of(
        cls,
        text: str,
        asked: Rule,
        rule_for_edges: Rule = UNDIRECTED,
        *,
        least: bool = False,
        cycle: bool = False,
    ) -> Family:
        """Parse an expression with one free name, or raise `InputError`.

        The family gets the rule `asked`, but `rule_for_edges` if that would need directions which
        its graphs lack. With `cycle`, its words are cycles.
        """
        from mdc.graphs.families.expression import Expression

        rule_for_input(asked, least=least)  # This refuses a rule together with `least`.
        expression = Expression(text, None, cycle=cycle)
        if not expression.used:
            cause = "write a name for its length, as in cycle(n) or (RRL)^n"
            raise InputError(f"{quoted(expression.text)} is one graph, and no family: {cause}")
        if len(expression.used) > 1:
            cause = "a family has one, so give the others numbers"
            raise InputError(f"the parameters are {listed(sorted(expression.used))}: {cause}")
        if cycle and not expression.has_word:
            cause = f"{quoted(expression.text)} has no word such as (RRL)^n"
            raise InputError(f"a cycle was asked for, but {cause}")
        (parameter,) = expression.used
        is_served = least or expression.is_directed or not asked.keeps_directions
        return cls(expression.text, parameter, asked if is_served else rule_for_edges, least)

    @property
    def expression(self) -> Expression:
        return _parsed(self.text, self.parameter)

    @property
    def graph_rule(self) -> Rule:
        """The rule of the graphs that `member` returns."""
        return rule_for_input(self.rule, least=self.least)

    @property
    def rule_name(self) -> str:
        return "best orientation" if self.least else self.rule.name

    def member_name(self, value: int) -> str:
        return self.expression.substituted({self.parameter: value})

    def member(self, value: int) -> Shape:
        """Build the graph for `value`. With `least` it is undirected, and still to be oriented."""
        graph = self.expression.graph({self.parameter: value})
        return graph if self.graph_rule is DIRECTED else as_shape(graph, self.graph_rule)

    def values(self) -> Iterator[int]:
        """Yield the values from 0 on whose arguments and size are valid, without building a graph.

        Raise `InputError` if there is none.
        """
        last, cause = None, ""
        for value in count():
            if value > (_LAST_FIRST_VALUE if last is None else last + _LONGEST_GAP):
                break
            try:
                self.expression.size({self.parameter: value})
            except InputError as error:
                cause = error.cause
            else:
                last = value
                yield value
        if last is None:
            raise InputError(f"no value of {self.parameter} gives a graph: {cause}")

    def first_member(self) -> tuple[int, Shape]:
        """Return the least value whose graph can be built, and that graph.

        The first values may give none, as 1 does in `line(path(n))`.
        """
        errors: list[InputError] = []
        for value in self.values():
            try:
                return value, self.member(value)
            except InputError as error:
                errors.append(error)
            if len(errors) == _MAX_FAILED_BUILDS:
                break
        raise errors[-1]
