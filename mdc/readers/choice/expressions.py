"""Recognize graph expressions, such as `mycielski(cycle(7))`, `(RRL)^4` and `K3,3`."""

import ast
import re

from mdc.basics.advice.remedies import AS_ARCS, Reading
from mdc.basics.errors import InputError
from mdc.basics.formulas.formula import MAX_FORMULA, Formula
from mdc.basics.formulas.spelling import closest_name
from mdc.basics.wording import quoted
from mdc.graphs.families.calls import GRAPH_NAMES
from mdc.graphs.families.short_names import SHORT_NAME, hint_for_notation, meant_short_name
from mdc.readers.choice.mixed_lines import notation_of
from mdc.readers.nauty.graph6 import GRAPH6, SAGE_DIGRAPH6
from mdc.readers.shared.entries import Hints, ambiguous
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.words import has_powers, may_be_names

_CALL = re.compile(r"([A-Za-z_]\w*)\s*\(")
_MISTYPED = re.compile(r"[A-Za-z_][\w)]*")
_FOREIGN_MARKS = re.compile(r"""[][{}'"<>←→]|--|\bTrail\(""")
_OWN_MARKS = re.compile(
    r"\b(?:chain|ring)\s*\(\s*[\w(]|\w'*\[\s*[ij]\b|\b[PCKQW]_?\{|\^|[(,]\s*[<>←→]+\s*[(),]"
)
"""What shows that brackets and arrows are those of a chain, a short name or a word."""
_AS_NAMED = Reading("a graph on each line", "named")
_TWO_CELLS = re.compile(r"(K_?\d+),(\d+)|([LR][\w^]*)\s+([LR][\w^]*)")


def is_expression(line: str) -> bool:
    """Return whether a line is one expression such as `cycle(7)`, even a mistyped one."""
    line = line.strip()
    if has_powers(line) or SHORT_NAME.fullmatch(line) or hint_for_notation(line):
        return not (GRAPH6.fits(line) or SAGE_DIGRAPH6.fits(line))
    if not (call := _CALL.match(line)):
        return line in GRAPH_NAMES
    if _OWN_MARKS.search(line[:MAX_FORMULA]) and closest_name(call[1], GRAPH_NAMES):
        return not _has_more_after_its_call(line[:MAX_FORMULA])
    if _FOREIGN_MARKS.search(line[:MAX_FORMULA]):
        return False
    try:
        root = Formula(line).root
    except InputError:
        return call[1] in GRAPH_NAMES and not re.match(r"[^()]*\([^()]*\)[\s,;:]+\S", line)
    if any(isinstance(each, ast.Tuple) for each in ast.walk(root)):
        return False
    is_nothing_else = notation_of(line) is None or closest_name(call[1], GRAPH_NAMES) is not None
    return call[1] in GRAPH_NAMES or (isinstance(root, ast.Call) and is_nothing_else)


def _has_more_after_its_call(line: str) -> bool:
    """Return whether the first bracket is closed, and then more follows, as in a list of arcs."""
    depth = 0
    for at, character in enumerate(line):
        depth += (character == "(") - (character == ")")
        if character == ")" and not depth:
            return bool(re.match(r"[\s,;:]*(?:-*>|<-*|--|[←→])?\s*\w+\(", line[at + 1 :]))
    return False


def are_expressions(text: Text, hints: Hints) -> bool:
    """Return whether most lines are expressions like `cycle(7)`, or half, and the rest typos.

    Lines such as `P1` may well be vertices, so without other expressions they count only if the
    text has nothing else.
    """
    if len(lines := text.texts) == 1:
        _refuse_respelled_name(text)
        return is_expression(lines[0])
    found = [line for line in lines if is_expression(line) and not _is_likelier_an_arc(line)]
    others = [line for line in lines if line not in found]
    if not others:
        _refuse_if_also_arcs(text)
    if all(map(SHORT_NAME.fullmatch, found)):
        return not others
    if 2 * len(others) == len(lines):
        return all(_MISTYPED.fullmatch(line) and not notation_of(line) for line in others)
    return 2 * len(others) < len(lines)


def _is_likelier_an_arc(line: str) -> bool:
    """Return whether an expression among other lines is more likely a row of one graph."""
    is_word_of_names = has_powers(line) and may_be_names(line)
    return bool(is_word_of_names or re.fullmatch(r"K\w+,[a-z]", line) or hint_for_notation(line))


def _refuse_respelled_name(text: Text) -> None:
    """Raise `InputError` for one line such as `K3, 3`, which would be read as an arc."""
    number, line = text.sample[0]
    if "," in line and (meant := meant_short_name(line)) and not is_expression(line):
        why = f"{quoted(line)} can be an arc, or a named graph"
        raise ambiguous(why, AS_ARCS, line=number, fix=f"the named graph is written {meant}")


def _refuse_if_also_arcs(text: Text) -> None:
    """Raise `InputError` for lines such as `K1,2` or `L^1 L^2` that also make sense as arcs."""
    if not all(found := list(map(_TWO_CELLS.fullmatch, text.texts))):
        return
    tails, heads = ({each[at] or each[at + 2] for each in filter(None, found)} for at in (1, 2))
    if tails & heads or all(map(str.isdigit, heads)):
        why = "these lines can be graphs of their own, or the arcs of one graph"
        raise ambiguous(why, _AS_NAMED, AS_ARCS, line=text.sample[0][0])
