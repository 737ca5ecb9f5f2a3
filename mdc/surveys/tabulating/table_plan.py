"""The plan of a table: its parameters, columns and conditions, validated before any solving."""

import keyword
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mdc.basics.advice.remedies import Action, OmitRule, Remedy
from mdc.basics.errors import InputError
from mdc.basics.formulas import unknown_name_message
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


class RowSource(NamedTuple):
    """A graph, which gives one table row, or a batch, which gives one row per graph.

    A graph built from an expression also has its parameter values, and a name such as "cycle(5)".
    """

    graphs: Shape | Batch
    parameters: dict[str, int] = {}  # noqa: RUF012
    name: str = ""


@dataclass
class TablePlan:
    """The specification of a table. `seconds` is the time limit for each value."""

    ranges: Ranges
    rule: Rule
    """The coloring variant that the user asked for, or else that of the first graph."""
    least: bool
    columns: list[str]
    """The names of the computed columns. The parameters and `graph` are not among them."""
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
        """Validate the user's options and build a plan.

        The columns are the standard ones, those in `show`, and any that a condition uses.
        """
        for name in ranges:
            if name in (*MEASURES, *_OTHER_COLUMNS) or keyword.iskeyword(name):
                raise InputError(f"{quoted(name)} cannot be a parameter: choose another name")
        shown = [name for each in show for name in each.replace(",", " ").split()]
        for name in shown:
            if name not in MEASURES:
                raise InputError(unknown_name_message("column", name, MEASURES)).within(
                    option="show"
                )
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
        """Whether to seek a recurrence for χd. That needs one parameter and no row filter."""
        return len(self.ranges) == 1 and not self.is_filtered

    @property
    def shown_rule(self) -> Rule:
        """The coloring variant whose symbol, such as χtd, is the title of the column `chi_d`."""
        return DIRECTED if self.least else self.rule

    def settle_rule(self, rule: Rule) -> None:
        """Adopt `rule`, the coloring variant of the first graph, for the whole table.

        Raise `InputError` if it ignores directions and a column needs digraphs.
        """
        remedies: list[Remedy] = []
        if self.rule is not DIRECTED:  # The user chose the rule, so suggest dropping that option.
            remedies = [Action.OMIT_LEAST if self.least else OmitRule(self.rule.name)]
        self.rule = rule
        for name in self.columns if not rule.keeps_directions else ():
            if name in RULES and RULES[name].keeps_directions:
                raise InputError(f"the column {name} needs digraphs", *remedies)

    def members(self, text: str, refuse: Callable[[InputError], None]) -> Iterator[RowSource]:
        """Parse the expression `text`, and return its graph for each choice of the parameters.

        A graph that cannot be built is skipped, and its error is passed to the callback `refuse`.
        """
        self.expression = expression = Expression(text, self.ranges)
        for name in self.ranges.keys() - expression.used:
            raise InputError(f"the parameter {name} does not occur in {quoted(text)}")
        return self._built(expression, refuse)

    def _built(
        self, expression: Expression, refuse: Callable[[InputError], None]
    ) -> Iterator[RowSource]:
        for given in _assignments(list(self.ranges.items())):
            try:
                graph = expression.graph(given)
                graph = graph if self.rule is DIRECTED else as_shape(graph, self.rule)
            except InputError as error:
                refuse(error.within(format_parameters(given)))
            else:
                yield RowSource(graph, given, expression.substituted(given))


def format_parameters(given: Mapping[str, int]) -> str:
    """Return the parameter values as text, such as "m = 2, n = 5"."""
    return ", ".join(f"{name} = {value}" for name, value in given.items())


def _assignments(ranges: list[tuple[str, Sequence[int]]]) -> Iterator[dict[str, int]]:
    """Yield each combination of parameter values as a dict, the last parameter varying fastest.

    Unlike `itertools.product`, this does not first copy a long range into memory.
    """
    if not ranges:
        yield {}
        return
    (name, values), *rest = ranges
    for value in values:
        yield from ({name: value, **others} for others in _assignments(rest))
