"""Read a path or cycle from a *word*, one letter per arc direction: `<><>`, `LRLR` or `←→←→`.

A word may have powers, as `L(RRL)^4` has. It is then a graph expression.
"""

import re

import numpy as np

from mdc.basics.errors import InputError
from mdc.basics.wording import WORD_LETTERS, quoted
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath, Row
from mdc.graphs.shapes.shape import LEFT, RIGHT
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.spelled_arrows import with_plain_arrows

_SEPARATORS = " \t,;\"'"
_TO_WORD = bytes(ord("<" if b in b"<Ll" else ">" if b in b">Rr" else "?") for b in range(256))
_DRAWN_ARROWS = {"<-": "<", "->": ">", "←": "<", "→": ">"}
_STRAY = re.compile(f"[^{WORD_LETTERS}{_SEPARATORS}]")
_NOT_IN_A_WORD = re.compile(r"""[][,;:'"]|->|<-|--|^\([^()^*]*\s[^()^*]*\)$""")
"""What shows that a line with brackets or powers is a list of arcs."""


def bare_word(text: str) -> str | None:
    """Convert arc directions such as `LRLR` or `←→←→` to `<><>`. Return None for other text."""
    text = with_plain_arrows(text)
    if not text.isascii() or "-" in text:
        # With dashes or spaces, L and R are names: "L -> R" is an arc between two vertices.
        if any(name in text for name in "LRlr") and ("-" in text or " " in text.strip()):
            return None
        if "<->" in text:
            return None
        for arrow, letter in _DRAWN_ARROWS.items():
            text = text.replace(arrow, letter)
    data = text.encode("ascii", "replace")
    if len(data) > 1000 and ((np.frombuffer(data, np.uint8) | LEFT ^ RIGHT) == RIGHT).all():
        return text  # It is all < and > already, which NumPy finds faster than `translate`.
    # Deleting separators is slower, and seldom needed.
    if b"?" in (word := data.translate(_TO_WORD)):
        word = data.translate(_TO_WORD, _SEPARATORS.encode())
    return None if b"?" in word else word.decode()


def has_powers(line: str) -> bool:
    """Return whether a line is a word with powers or brackets, even a mistyped one."""
    if not re.search(r"[(^]|\*\*", line := line[:4096]) or _NOT_IN_A_WORD.search(line):
        return False
    from mdc.basics.formulas.translation import looks_like_word

    # A line of graph6 may begin with L^. It has no digit, space or bracket, and is seldom short.
    if not re.search(r"[\d\s(<>←→]", line) and re.search(r"[^\w^{}]|\w{9}", line):
        return False
    return looks_like_word(line)


def may_be_names(line: str) -> bool:
    """Return whether a word with powers may as well be vertices, as `r r^2` in a Cayley digraph."""
    return not re.search("[(<>←→LR]", line[:4096])


def read_expression(line: str, hints: Hints) -> Entry:
    """Read a word with powers, or any other graph expression."""
    from mdc.graphs.families.expression import Expression

    expression = Expression(line, cycle=hints.cycle)
    return Entry(expression.graph({}), label=expression.text, obeys_cycle=expression.has_word)


def row_of(word: str, hints: Hints) -> Row:
    return OrientedCycle(word) if hints.cycle else OrientedPath(word)


def read_word(text: str, hints: Hints) -> Entry:
    word = bare_word(text)
    if word is None and has_powers(text):
        return read_expression(text, hints)
    if word is None:
        stray = _STRAY.search(text) or re.search("[←→]", text)
        assert stray is not None
        cause = f"unexpected {quoted(stray[0])}; a word uses < and >, L and R, or ← and →"
        raise InputError(cause, position=stray.start() + 1)
    return Entry(row_of(word, hints), label=text)
