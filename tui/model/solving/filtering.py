"""The filter of the list: a condition of `mdc table`, or short forms such as `n=7 arcs>6`."""

import re
from enum import IntEnum
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.ranges import EVERY_VALUE, value_range
from mdc.graphs.batch import Batch
from mdc.graphs.families.expression import Values
from mdc.graphs.rules import RULES
from mdc.graphs.shapes.shape import Shape
from mdc.surveys.questions.cells import Cells, Setting
from mdc.surveys.questions.columns import COLUMNS_BY_NAME
from mdc.surveys.questions.questions import Questions
from tui.model.app_wording import app_message

NUMBER, ORDER, SIZE, CHI = range(4)
"""The list's columns. `NUMBER` is a graph's position in its file, or the value of a parameter."""
_ALIASES = {"n": "order", "arcs": "size", "edges": "size", "m": "size"}
_SHOWN_NUMBER = ("", "chi_d", "chid", *(rule.symbol for rule in RULES.values()))
_LISTED = {"order": ORDER, "size": SIZE} | dict.fromkeys(_SHOWN_NUMBER, CHI)
_SHORT_FORM = re.compile(r"\s*([^\W\d]*)\s*(<=|>=|==|[<>=]|)\s*(\d*\.\.\d*|\d+)(?![\d.])[\s,]*")


class Filter(NamedTuple):
    """A parsed filter. A graph passes if it meets all the `ranges` and the `questions`."""

    text: str = ""
    ranges: tuple[tuple[int, range], ...] = ()
    """The values allowed in some of the list's own columns. They need no further solving."""
    questions: Questions | None = None
    """The condition that must be evaluated on each graph, as its `where`."""


class Outcome(IntEnum):
    """Whether a graph meets the `questions` of a filter."""

    WAITING = 0
    PASSES = 1
    FAILS = 2
    UNDECIDED = 3


def parse_filter(text: str, parameter: str | None) -> Filter:
    """Parse a filter, or raise `InputError`. `parameter` is the family's, and None for a file."""
    if short_forms := _short_forms(text, parameter):
        ranges, conditions = short_forms
    else:
        ranges, conditions = [], [text]
    if not conditions:
        return Filter(text.strip(), tuple(ranges))
    aliases = [f"{alias} = {name}" for alias, name in _ALIASES.items() if alias != parameter]
    try:
        questions = Questions([parameter] if parameter else [], aliases, conditions, (), True)
    except InputError as error:
        error.option, error.position = None, None if short_forms else error.position
        raise
    return Filter(text.strip(), tuple(ranges), questions)


def _short_forms(
    text: str, parameter: str | None
) -> tuple[list[tuple[int, range]], list[str]] | None:
    """Read a series of comparisons with numbers or ranges, or return None for any other text.

    Return the ranges for the list's own columns, and the other comparisons as conditions.
    """
    ranges, conditions, rest = [], [], text.strip()
    while rest:
        if not (found := _SHORT_FORM.match(rest)):
            return None
        name, sign, numbers = found.groups()
        column = "chi" if name == "χ" else _ALIASES.get(name.lower(), name.lower())
        if not (name == parameter or column in _LISTED or column in COLUMNS_BY_NAME):
            return None
        given, end = value_range(numbers, "a condition"), EVERY_VALUE.stop
        values = {
            "<": range(given.start),
            "<=": range(given.stop),
            ">": range(given.stop, end),
            ">=": range(given.start, end),
        }.get(sign, given)
        if name == parameter or column in _LISTED:
            ranges.append((NUMBER if name == parameter else _LISTED[column], values))
        else:
            below = f" < {values.stop}" if values.stop < end else ""  # A column may be infinite.
            conditions.append(f"{values.start} <= {column}{below}")
        rest = rest[found.end() :]
    return ranges, conditions


def outcomes_of(
    questions: Questions, graphs: Batch | Shape, parameters: Values, setting: Setting
) -> tuple[list[Outcome], str]:
    """Evaluate the condition on each graph. Also return why one is undecided, or "" if none is."""
    assert questions.where
    cells, why = Cells(graphs, parameters, setting), ""
    try:
        questions.check_kinds(of_digraphs=setting.rule.keeps_directions)
    except InputError as error:
        return [Outcome.UNDECIDED] * cells.count, app_message(error)
    outcomes = []
    for cell in cells.of(questions.where, list(range(cells.count))):
        if cell in ((0, 0), (1, 1)):
            outcomes.append(Outcome.PASSES if cell == (1, 1) else Outcome.FAILS)
        else:
            outcomes.append(Outcome.UNDECIDED)
            why = cell.cause if isinstance(cell, InputError) else "a value was not proved in time"
    return outcomes, why
