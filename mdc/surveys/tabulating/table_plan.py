"""The plan of a table: its parameters, columns and conditions, validated before any solving."""

import keyword
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.batch import Batch
from mdc.graphs.families.expression import Expression
from mdc.graphs.families.family import Family
from mdc.graphs.families.slab_expression import SlabExpression
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import DIRECTED, RULES, Rule, ways_to_keep_directions
from mdc.graphs.shapes.shape import Shape
from mdc.surveys.questions.cases import Bounds
from mdc.surveys.questions.cells import Setting
from mdc.surveys.questions.columns import ALWAYS_SHOWN, CHI_D, COLUMNS_BY_NAME
from mdc.surveys.questions.questions import COUNT, EXAMPLE, OTHER_FIELDS, Questions
from mdc.surveys.questions.terms import ColumnTerm
from mdc.surveys.tabulating.members import Assignment, Members
from mdc.surveys.tabulating.parameters import Given, Parameters

Item = TypeVar("Item")
_RESERVED = (*ALWAYS_SHOWN, *OTHER_FIELDS, *RULES, "least", "chi", "gamma", "gamma_t", "critical")
_RESERVED += ("min_degree", "max_degree")
"""The names that no parameter may have. Scripts already use the names of the other columns, such as
`alpha` and `radius`, for parameters. Such a parameter hides its column.
"""


def check_parameter_name(name: str, *, counts: bool = False) -> None:
    """Raise `InputError` if a table's parameter cannot have this name."""
    if name in (*_RESERVED, *((COUNT, EXAMPLE) * counts)) or keyword.iskeyword(name):
        raise InputError(f"{quoted(name)} cannot be a parameter: choose another name")


class RowSource(NamedTuple):
    """A graph, which gives one table row, or a batch, which gives one row per graph.

    A graph built from an expression also has its parameter values, and a name such as "cycle(5)".
    """

    graphs: Shape | Batch
    parameters: dict[str, int] = {}  # noqa: RUF012
    name: str = ""
    label: str = ""
    """The word or expression that a graph of the input was typed as, if any."""


class TableRow(NamedTuple):
    """One row: the parameter values, the graph's name or encoding, and each column's bounds.

    `cells` lacks a column that has no value in this row. In a table of counts, the row has no
    parameters, and its graph is the example.
    """

    parameters: dict[str, int]
    graph: str
    cells: dict[str, Bounds]
    label: str = ""
    """What people are shown in place of `graph`, if anything: the graph as it was typed."""

    @property
    def is_proved(self) -> bool:
        return all(lower == upper for lower, upper in self.cells.values())


@dataclass
class TablePlan:
    """The specification of a table."""

    parameters: Parameters
    questions: Questions
    setting: Setting
    expression: Expression | None = None

    @classmethod
    def of(
        cls,
        ranges: Mapping[str, Given],
        rule: Rule,
        *,
        least: bool,
        show: Sequence[str],
        where: Sequence[str],
        check: Sequence[str],
        count: bool,
        seconds: float | None,
    ) -> "TablePlan":
        """Validate the user's options and build a plan. `seconds` is the limit for each value."""
        parameters = Parameters(ranges)
        for name in ranges:
            check_parameter_name(name, counts=count)
        questions = Questions(parameters.names, show, where, check, count)
        return cls(parameters, questions, Setting(rule, rule, least, seconds))

    @property
    def columns(self) -> list[str]:
        """The names of the columns that hold cells. The parameters and the graph are not such."""
        return [*self.questions.columns, *[COUNT] * self.questions.counts]

    @property
    def graph_field(self) -> str:
        return EXAMPLE if self.questions.counts else "graph"

    @property
    def fields(self) -> list[str]:
        """The names of all columns, in order."""
        return self.in_order(self.parameters.names, self.graph_field, self.columns)

    def in_order(self, parameters: list[Item], graph: Item, cells: list[Item]) -> list[Item]:
        """Arrange the parts of a row as the table shows them."""
        return [*cells, graph] if self.questions.counts else [*parameters, graph, *cells]

    def is_truth(self, column: str) -> bool:
        return column in self.questions.columns and self.questions.columns[column].is_truth

    def is_count(self, column: str) -> bool:
        return column in COLUMNS_BY_NAME and COLUMNS_BY_NAME[column].is_count

    @property
    def is_complete(self) -> bool:
        """Whether the table has a row for each graph, which a grid and a fit need."""
        return not (self.questions.where or self.questions.check or self.questions.counts)

    @property
    def fitted_columns(self) -> list[str]:
        """The columns for which a recurrence is sought: χd, and the numbers that are computed."""
        if not (self.is_complete and len(self.parameters.names) in (1, 2)):
            return []
        terms = self.questions.columns.items()
        computed = (name for name, x in terms if not (isinstance(x, ColumnTerm) or x.is_truth))
        return [CHI_D.name, *computed]

    @property
    def shown_rule(self) -> Rule:
        """The coloring variant whose symbol, such as χtd, is the title of the column `chi_d`."""
        return DIRECTED if self.setting.least else self.setting.rule

    def settle_rule(self, rule: Rule) -> None:
        """Adopt `rule`, the coloring variant of the first graph, for the whole table.

        Raise `InputError` if a column needs digraphs and gets graphs, or the reverse.
        """
        remedies = ways_to_keep_directions(self.setting.asked)
        self.setting = self.setting._replace(rule=rule)
        self.questions.check_kinds(*remedies, of_digraphs=rule.keeps_directions)

    def provable_family(self) -> Family | None:
        """Return the table's family if `mdc prove` takes it. For a grid, that is its first row."""
        names = self.parameters.names
        if not (self.expression and self.is_complete and len(names) in (1, 2)):
            return None
        try:
            fixed = {name: self.parameters.values(name, {})[0] for name in names[:-1]}
            text = self.expression.text_with(fixed)
            family = Family.of(text, self.setting.asked)
            if self.setting.least:
                family = family._replace(rule=DIRECTED, least=True)
            SlabExpression(family)
        except InputError:
            return None
        return family

    def members(
        self,
        text: str,
        refuse: Callable[[InputError], None],
        note: Callable[[str], None],
        *,
        cycle: bool,
    ) -> Iterator[RowSource]:
        """Parse the expression `text`, and return its graph for each choice of the parameters.

        A graph that cannot be built is skipped, and its error is passed to the callback `refuse`.
        With `cycle`, the words in `text` are cycles, and `note` is told if there is none.
        """
        self.expression = expression = Expression(text, self.parameters.names, cycle=cycle)
        for name in self.parameters.names:
            if name not in expression.used | self.questions.used:
                cause = f"the parameter {name} does not occur in {quoted(text)}"
                if name == "n" and re.search(r"\[[^]]*n", text):
                    cause = "in an index, n is the number of pieces: name the parameter otherwise"
                raise InputError(cause)
        if cycle and not expression.has_word:
            note(f"{quoted(text)} has no word to close into a cycle, and is taken as it is")
        asked = self.setting.asked

        def build(given: Assignment) -> Shape:
            graph = expression.graph(given)
            return graph if asked is DIRECTED else as_shape(graph, asked)

        return (
            RowSource(graph, given, expression.substituted(given))
            for given, graph in Members(self.parameters, build, refuse)
        )
