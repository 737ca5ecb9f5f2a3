"""The tokens of Graphviz DOT."""

import re
from collections.abc import Iterator

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted

Token = tuple[str, str, int]
"""Its kind, its text and its offset. The kind of a sign or a keyword is the sign or keyword."""

ID, STRING, ATTRIBUTES, END = "id", "string", "attributes", "end"
RUN_ON = "run-on"
"""A numeral with letters right after it, which Graphviz takes for two IDs."""

_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_WORD = r"[A-Za-z_\x80-\U0010ffff][0-9A-Za-z_\x80-\U0010ffff]*+"
_NUMERAL = r"-?(?:[0-9]++(?:\.[0-9]*+)?|\.[0-9]++)"
_STRING = r'"[^"\\]*+(?:\\.[^"\\]*+)*+"'
# Most of a file is plain attributes, which are passed over whole unless one is "dir".
_VALUE = rf"(?:{_STRING}|{_WORD}|{_NUMERAL})"
_ATTRIBUTES = rf"\[(?:\s*+(?!dir\b)[A-Za-z_]++\s*+=\s*+{_VALUE}\s*+[,;]?)*+\s*+\]"
PLAIN_STATEMENT = re.compile(
    rf'[ \t\n]*+"([^"\\]*+)" *+(?:(->|--) *+"([^"\\]*+)" *+)?(?:{_ATTRIBUTES})?;', re.DOTALL
)
"""One vertex or one edge, as programs write it."""
# Beside Graphviz's own comments: LaTeX's, and the fences of Markdown.
GAP = r"(?:[ \t\r\n\f\v]++|/\*.*?\*/|(?://|\#|(?<![^\n])(?:%|```))[^\n]*+)*+"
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
            if kind == ATTRIBUTES:
                yield kind, token, offset
            elif kind in ("sign", "bracket"):
                yield token, token, offset
            elif kind == STRING:
                yield STRING, _unquoted(token), offset
            elif kind == ID and token.lower() in _KEYWORDS:
                yield token.lower(), token, offset
            elif kind == "numeral":
                yield ID, token, offset
            elif kind == "run_on":
                yield RUN_ON, found["numeral"], found.start("numeral")
            elif kind == "html":
                start = _html_end(text, offset)
                yield STRING, text[offset + 1 : start - 1], offset
                break
            elif kind == ID:
                yield kind, token, offset
            elif token:
                raise InputError.at_offset(f"not valid DOT: {_fault(text, offset)}", text, offset)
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


def _fault(text: str, offset: int) -> str:
    if text.startswith(('"', "/*"), offset):
        return f"this {'string' if text[offset] == chr(34) else 'comment'} is never closed"
    return f"unexpected {quoted(text[offset])}"
