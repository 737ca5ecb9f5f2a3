"""Parse what people type with Python's parser, by first translating what Python lacks.

`2n`, `^`, `−` and braces such as those of `K_{3,3}` are respelled. A word such as `R^m L^n` and the
edges of a chain have no Python spelling, so each becomes the placeholder `...`, and whoever expects
one there reads its text. The offsets of every node count the characters of the typed text.
"""

import ast
import keyword
import re
import warnings
from collections.abc import Iterator
from itertools import accumulate

from mdc.basics.wording import WORD_LETTERS

PIECE_CALLS = ("chain", "ring")
"""The calls whose arguments after the first are edges."""

_LETTERS = rf"[{WORD_LETTERS}\s]*+"
_WORD = re.compile(
    rf"[{WORD_LETTERS}\s()]++(?:$|\^|\*\*)"  # Letters and brackets, up to any first power.
    rf"|{_LETTERS}\([\w\s()<>←→]++\^"  # The same with a wrong letter in brackets.
    rf"|{_LETTERS}\({_LETTERS}\)\s*\*?\s*[\dn²³⁴-⁹ⁿ]"  # A power whose sign is missing or wrong.
)
_INDEXED_NAME = re.compile(r"[^(]*\b(?!in\b)\w+'*\[")
_CALLEE = re.compile(r"(\w+)\s*$")
_NUMBER_THEN_FACTOR = re.compile(
    r"(?<![\w.])(?!0[xX][\da-fA-F]|0[bB][01]|0[oO][0-7])\d[\d_]*+(?:\.\d++)?+"
    r"(?![eE][-+]?\d)(?=([A-Za-z]\w*|\())"
)
_BRACES = re.compile(r"(?:\^\s*|\*\*\s*|\b[A-Z]_?)(\{)[^{}]*(\})")
_RESPELLED = {"^": "**", "−": "-"}
_Span = tuple[int, int]


def looks_like_word(text: str) -> bool:
    """Return whether `text` begins like a word with powers, even a mistyped one, or is a word."""
    return bool(_WORD.match(text) and re.search(f"[{WORD_LETTERS}]", text))


def parsed(text: str, shift: int = 0) -> ast.expr:
    """Return the syntax tree of `text`, with `shift` added to the offsets of its nodes.

    A `SyntaxError` has the offset of the mistake in `text`, counted from 1.
    """
    return _parsed(text, list(_foreign_spans(text)), shift)


def _parsed(text: str, placeholders: list[_Span], shift: int) -> ast.expr:
    spelled = _respelled(text, placeholders)
    try:
        with warnings.catch_warnings(action="ignore"):
            root = ast.parse("".join(spelled), mode="eval").body
    except SyntaxError as error:
        ends = accumulate(map(len, spelled))
        found = (at for at, end in enumerate(ends, 1) if error.offset and end >= error.offset)
        error.offset = next(found, len(text))
        raise
    # Python's offsets count bytes. A placeholder is spelled by its first and last characters.
    origins = [at for at, each in enumerate(spelled, shift) for _ in each.encode()]
    for node in ast.walk(root):
        if isinstance(node, ast.expr) and node.end_col_offset:
            node.col_offset = origins[node.col_offset]
            node.end_col_offset = origins[node.end_col_offset - 1] + 1
    return root


def _respelled(text: str, placeholders: list[_Span]) -> list[str]:
    """Return the Python source that stands for each character of `text`."""
    spelled = [_RESPELLED.get(each, each) for each in text]
    for braces in _BRACES.finditer(text):
        is_subscript = text[braces.start(1) - 1].isalpha()
        spelled[braces.start(1)], spelled[braces.start(2)] = "_(" if is_subscript else "(", ")"
    for number in _NUMBER_THEN_FACTOR.finditer(text):
        is_hidden = any(start <= number.start() < stop for start, stop in placeholders)
        if is_hidden or keyword.iskeyword(number[1]):
            continue
        if re.search(r"([/%^]|\*\*)\s*$", text[: number.start()]):
            error = SyntaxError("put the product in brackets, or write * to multiply")
            error.offset = number.start() + 1
            raise error
        spelled[number.end() - 1] += "*"
    for start, stop in placeholders:
        spelled[start:stop] = (
            ["..", *[""] * (stop - start - 2), "."] if stop > start + 1 else ["..."]
        )
    return spelled


def _foreign_spans(text: str) -> Iterator[_Span]:
    """Yield the spans of the words and edges in `text` that Python cannot parse, in order."""
    done = 0
    for start, stop, holds_edges in sorted(_arguments(text), key=lambda x: (x[0], -x[1])):
        part = text[start:stop].rstrip()
        start, part = start + len(part) - len(part.lstrip()), part.lstrip()
        if start < done or not part:
            continue
        # Text such as `r^2` is left to Python, since it may be a number as well as a word.
        is_foreign_word = looks_like_word(part) and not _is_python(part)
        if holds_edges or is_foreign_word or (start and _INDEXED_NAME.match(part)):
            yield start, (done := start + len(part))


def _is_python(text: str) -> bool:
    try:
        _parsed(text, [], 0)
    except SyntaxError:
        return False
    return True


def _arguments(text: str) -> Iterator[tuple[int, int, bool]]:
    """Yield the span of the whole text and of each argument of a call, even of an unclosed call.

    The third item says whether the argument must be edges.
    """
    yield 0, len(text), False
    opened: list[tuple[str, str, list[int]]] = []  # A bracket, its callee, and its separators.
    for at, character in enumerate(text + ")" * text.count("(")):
        if character in "([{":
            callee = _CALLEE.search(text[max(at - 40, 0) : at])
            opened.append((character, callee[1] if callee and character == "(" else "", [at]))
        elif character == "," and opened:
            opened[-1][2].append(at)
        elif character in "]}" and opened and opened[-1][0] != "(":
            opened.pop()
        while character == ")" and opened:
            bracket, name, separators = opened.pop()
            stops = [*separators[1:], min(at, len(text))]
            for index, (start, stop) in enumerate(zip(separators, stops, strict=True)):
                if name:
                    yield start + 1, stop, bool(index) and name in PIECE_CALLS
            if bracket == "(":
                break
