"""Named graphs, such as `mycielski(cycle(7))`."""

import ast
import re

from mdc.basics.errors import InputError
from mdc.basics.formulas import MAX_FORMULA, Formula, closest_name
from mdc.graphs.families.expression import GRAPH_NAMES, Expression
from mdc.readers.entries import Entry, Hints
from mdc.readers.mixed_lines import notation_of
from mdc.readers.source.line_stream import Stream
from mdc.readers.source.sampled_text import Text

_CALL = re.compile(r"([A-Za-z_]\w*)\s*\(")
_MISTYPED = re.compile(r"[A-Za-z_][\w)]*")


def is_expression(line: str) -> bool:
    """Or what was meant as one. A row of names such as `f(a) g(b)` is not."""
    line = line.strip()
    if not (call := _CALL.match(line)):
        return line in GRAPH_NAMES
    if re.search(r"""[][{}'"<>←→]|--""", line[:MAX_FORMULA]):
        return False
    try:
        root = Formula(line).root
    except InputError:
        return call[1] in GRAPH_NAMES and not re.match(r"[^()]*\([^()]*\)[\s,;:]+\S", line)
    if any(isinstance(each, ast.Tuple) for each in ast.walk(root)):
        return False
    is_nothing_else = notation_of(line) is None or closest_name(call[1], GRAPH_NAMES) is not None
    return call[1] in GRAPH_NAMES or (isinstance(root, ast.Call) and is_nothing_else)


def are_expressions(text: Text, hints: Hints) -> bool:
    """The first line may be a bad one, like any other. So may one line of two, if it is a word."""
    others = [line for line in text.texts if not is_expression(line)]
    if 2 * len(others) == len(text.sample):
        return all(_MISTYPED.fullmatch(line) and not notation_of(line) for line in others)
    return 2 * len(others) < len(text.sample)


def read_expression(line: str, hints: Hints) -> Entry:
    return Entry(Expression(line).graph({}))


EXPRESSIONS = Stream(read_expression)
