"""Recognize graph expressions, such as `mycielski(cycle(7))`, `(RRL)^4` and `K3,3`."""

import ast
import re

from mdc.basics.advice.remedies import AS_ARCS, Reading
from mdc.basics.errors import InputError
from mdc.basics.formulas.formula import MAX_FORMULA, Formula
from mdc.basics.formulas.spelling import closest_name
from mdc.basics.wording import quoted
from mdc.graphs.families.calls import GRAPH_NAMES
from mdc.graphs.families.short_names import SHORT_NAME, meant_short_name
from mdc.readers.choice.mixed_lines import notation_of
from mdc.readers.nauty.graph6 import GRAPH6, SAGE_DIGRAPH6
from mdc.readers.shared.entries import Hints, ambiguous
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.words import has_powers

_CALL = re.compile(r"([A-Za-z_]\w*)\s*\(")
_MISTYPED = re.compile(r"[A-Za-z_][\w)]*")
_FOREIGN_MARKS = re.compile(r"""[][{}'"<>←→]|--|\bTrail\(""")
_OWN_MARKS = re.compile(
    r"\b(?:chain|ring)\s*\(\s*[\w(]|\w'*\[\s*[ij]\b|\b[PCKQW]_?\{|\^|[(,]\s*[<>←→]+\s*[(),]"
)
"""What shows that brackets and arrows are those of a chain, a short name or a word."""
_AS_NAMED = Reading("named graphs", "named")


def is_expression(line: str) -> bool:
    """Return whether a line is one expression such as `cycle(7)`, even a mistyped one."""
    line = line.strip()
    if has_powers(line) or SHORT_NAME.fullmatch(line):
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
    if len(text.sample) == 1 and not hints.format and "," in (line := text.texts[0]):
        meant = meant_short_name(line)
        if meant and meant != line and not is_expression(line):
            why = f"{quoted(line)} can be an arc, or a named graph"
            raise ambiguous(why, AS_ARCS, line=text.sample[0][0], fix=f"for that, write {meant}")
    found = [line for line in text.texts if is_expression(line)]
    others = [line for line in text.texts if line not in found]
    if all(map(SHORT_NAME.fullmatch, found)):
        if len(found) > 1 and not others and all(re.fullmatch(r"\w+,\w+", x) for x in found):
            why = "these lines can be complete bipartite graphs, or arcs"
            raise ambiguous(why, _AS_NAMED, AS_ARCS, line=text.sample[0][0])
        return not others
    if 2 * len(others) == len(text.sample):
        return all(_MISTYPED.fullmatch(line) and not notation_of(line) for line in others)
    return 2 * len(others) < len(text.sample)
