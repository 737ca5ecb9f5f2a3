"""What a table is to hold, checked before any work is done."""

import keyword
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mdc.basics.advice.remedies import Action, OmitRule, Remedy
from mdc.basics.errors import InputError
from mdc.basics.formulas import unknown
from mdc.basics.wording import quoted
from mdc.graphs.batch import Batch
from mdc.graphs.families.expression import Expression
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import DIRECTED, RULES, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.surveys.tabulating.condition import Condition
from mdc.surveys.tabulating.measures import ALWAYS_SHOWN, MEASURES

Ranges = Mapping[str, Sequence[int]]
_OTHER_COLUMNS = ("graph", "lower_bound", "upper_bound")


class Member(NamedTuple):
    """One row or many."""

    graphs: Shape | Batch
    parameters: dict[str, int] = {}  # noqa: RUF012
    name: str = ""


@dataclass
class TablePlan:
    ranges: Ranges
    rule: Rule
    """That of the first graph, where none was asked for."""
    least: bool
    columns: list[str]
    """Those that are measured."""
    where: Condition | None
    check: Condition | None
    seconds: float | None
    expression: Expression | None = None

    @classmethod
    def of(
        cls,
        ranges: Ranges,
        rule: Rule,
        *,
        least: bool,
        show: Sequence[str],
        where: Sequence[str],
        check: Sequence[str],
        seconds: float | None,
    ) -> "TablePlan":
        for name in ranges:
            if name in (*MEASURES, *_OTHER_COLUMNS) or keyword.iskeyword(name):
                raise InputError(f"{quoted(name)} cannot be a parameter: choose another name")
        shown = [name for each in show for name in each.replace(",", " ").split()]
        for name in shown:
            if name not in MEASURES:
                raise InputError(unknown("column", name, MEASURES)).within(option="show")
        conditions = [
            Condition(texts, option, [*ranges, *MEASURES]) if texts else None
            for texts, option in ((where, "where"), (check, "check"))
        ]
        shown += (name for each in conditions if each for name in each.columns if name in MEASURES)
        columns = list(dict.fromkeys((*ALWAYS_SHOWN, *shown)))
        return cls(ranges, rule, least, columns, conditions[0], conditions[1], seconds)

    @property
    def is_filtered(self) -> bool:
        return bool(self.where or self.check)

    @property
    def seeks_fit(self) -> bool:
        return len(self.ranges) == 1 and not self.is_filtered

    @property
    def shown_rule(self) -> Rule:
        """That of the column `chi_d`."""
        return DIRECTED if self.least else self.rule

    def settle_rule(self, rule: Rule) -> None:
        remedies: list[Remedy] = []
        if self.rule is not DIRECTED:  # It was asked for, and does not come from the graphs.
            remedies = [Action.OMIT_LEAST if self.least else OmitRule(self.rule.name)]
        self.rule = rule
        for name in self.columns if not rule.keeps_directions else ():
            if name in RULES and RULES[name].keeps_directions:
                raise InputError(f"the column {name} needs digraphs", *remedies)

    def members(self, text: str, refuse: Callable[[InputError], None]) -> Iterator[Member]:
        """Those of an expression. A value that it cannot take is refused, and the rest go on."""
        self.expression = expression = Expression(text, self.ranges)
        for name in self.ranges.keys() - expression.used:
            raise InputError(f"the parameter {name} does not occur in {quoted(text)}")
        return self._built(expression, refuse)

    def _built(
        self, expression: Expression, refuse: Callable[[InputError], None]
    ) -> Iterator[Member]:
        for given in _assignments(list(self.ranges.items())):
            try:
                graph = expression.graph(given)
                graph = graph if self.rule is DIRECTED else as_shape(graph, self.rule)
            except InputError as error:
                refuse(error.within(spelled_values(given)))
            else:
                yield Member(graph, given, expression.spelled(given))


def spelled_values(given: Mapping[str, int]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in given.items())


def _assignments(ranges: list[tuple[str, Sequence[int]]]) -> Iterator[dict[str, int]]:
    """Unlike `itertools.product`, it does not list a long range first."""
    if not ranges:
        yield {}
        return
    (name, values), *rest = ranges
    for value in values:
        yield from ({name: value, **others} for others in _assignments(rest))
