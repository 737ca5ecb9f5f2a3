"""Split Graphviz DOT into tokens."""

import re
from collections.abc import Iterator

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted

Token = tuple[str, str, int]
"""A token's kind, text and offset. For punctuation and keywords, the kind is the text."""

ID, STRING, ATTRIBUTES, END = "id", "string", "attributes", "end"
RUN_ON = "run-on"
"""The token kind of a number followed by letters, like `2a`, which Graphviz reads as two IDs."""
NAMES = (ID, STRING, RUN_ON)

_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_WORD = r"[A-Za-z_\x80-\U0010ffff][0-9A-Za-z_\x80-\U0010ffff]*+"
_NUMERAL = r"-?(?:[0-9]++(?:\.[0-9]*+)?|\.[0-9]++)"
_STRING = r'"[^"\\]*+(?:\\.[^"\\]*+)*+"'
# For speed, a whole attribute list `[a=b, ...]` is one token, unless it sets "dir".
_VALUE = rf"(?:{_STRING}|{_WORD}|{_NUMERAL})"
_ATTRIBUTES = rf"\[(?:\s*+(?!dir\b)[A-Za-z_]++\s*+=\s*+{_VALUE}\s*+[,;]?)*+\s*+\]"
PLAIN_STATEMENT = re.compile(
    rf'[ \t\n]*+"([^"\\]*+)" *+(?:(->|--) *+"([^"\\]*+)" *+)?(?:{_ATTRIBUTES})?;', re.DOTALL
)
"""A statement of one quoted vertex or one edge, as programs write it."""
# White space and comments: those of Graphviz and LaTeX, and Markdown's code fences.
GAP = r"(?:[ \t\r\n\f\v]++|/\*.*?\*/|(?://|\#|(?<![^\n])(?:%|```))[^\n]*+)*+"
SIGNATURE = re.compile(
    rf'{GAP}(?:strict\b{GAP})?(?:di)?graph\b{GAP}(?:(?:"(?:[^"\\]|\\.)*+"|[^\s{{/"(\[=:]++){GAP})?\{{',
    re.IGNORECASE | re.DOTALL,
)
_TOKEN = re.compile(
    rf"""{GAP}(?:
      (?P<sign>->|--|[{{}}\];,=:+])
    | (?P<{STRING}>{_STRING})
    | (?P<{ID}>{_WORD})
    | (?P<{ATTRIBUTES}>{_ATTRIBUTES})
    | (?P<bracket>\[)
    | (?P<numeral>{_NUMERAL})(?P<run_on>(?=[A-Za-z_.\x80-\U0010ffff]))?
    | (?P<html><)
    | (?P<stray>.|\Z))""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"\\.", re.DOTALL)
_MEANINGS = {'\\"': '"', "\\\n": ""}
_ANGLE = re.compile("[<>]")


def tokens(text: str, start: int = 0) -> Iterator[Token]:
    while True:
        for found in _TOKEN.finditer(text, start):
            kind = found.lastgroup or ""
            token, offset = found[kind], found.start(kind)
            if kind == ATTRIBUTES or (kind == ID and token.lower() not in _KEYWORDS):
                yield kind, token, offset
            elif kind in ("sign", "bracket"):
                yield token, token, offset
            elif kind == STRING:
                yield STRING, _unquoted(token), offset
            elif kind == ID:
                yield token.lower(), token, offset
            elif kind == "numeral":
                yield ID, token, offset
            elif kind == "run_on":
                yield RUN_ON, found["numeral"], found.start("numeral")
            elif kind == "html":
                start = _html_end(text, offset)
                yield STRING, text[offset + 1 : start - 1], offset
                break
            elif token:
                raise InputError.at_offset(_syntax_error(text, offset), text, offset)
            else:
                yield END, "", offset
                return


def _unquoted(token: str) -> str:
    return _ESCAPE.sub(lambda escape: _MEANINGS.get(escape[0], escape[0]), token[1:-1])


def _html_end(text: str, start: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        if not depth:
            return angle.end()
    raise InputError.at_offset("not valid DOT: this < is never closed", text, start)


def _syntax_error(text: str, offset: int) -> str:
    if text.startswith(('"', "/*"), offset):
        what = "comment" if text[offset] == "/" else "string"
        return f"not valid DOT: this {what} is never closed"
    return f"not valid DOT: unexpected {quoted(text[offset])}"
