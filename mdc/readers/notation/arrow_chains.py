"""Split one line of names and arrows into chains, such as `a <- b -> c`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.readers.shared.entries import ambiguous
from mdc.readers.shared.spelled_arrows import with_plain_arrows
from mdc.readers.shared.syntax import (
    QUOTED,
    bracket_depths,
    listed_names,
    unquoted,
    without_comment,
)

_TWO_WAY = r"<[-=]++>|[↔⟷⇔]|(?<=\s)--(?=\s)"
_LEFTWARD = r"<[-–—]++|<=++|←─*+|[⟵⇐]"  # Word processors turn -- into a dash.
_RIGHTWARD = r"(?<![-–—])[-–—]++>|(?<!=)=++>|(?<!─)─*+→|[⟶⇒]"
ARROW = re.compile(rf"{_TWO_WAY}|{_LEFTWARD}|{_RIGHTWARD}")
_GROUP = r"(?<![^\s>→,;])(?:\{[^{}<>→←]*+\}|\[[^\[\]<>→←]*+\])(?=\s*+(?:[-=<←→,;]|$))"
_TOKEN = re.compile(f"({QUOTED}|{_GROUP}|{ARROW.pattern}|[,;])")
_ENCLOSED = re.compile(r"\{[^{}]*\};?|\[[^\[\]]*\];?")
_BROKEN_ARROW = re.compile(r"(?:^|\s)(?:[-=]?[<>][-=]?|[-–—=]++)(?:\s|$)")
_LABEL_OR_BULLET = re.compile(r"^(?:\d+[.)]|[*•])\s|^\||:\s|\s(?:&|and)\s|^\S+\s\([-\d.]+\)$")
_DOTS = re.compile(r"\.\.+|\. \. \.|[…⋯]|\$?\\[cl]?dots[bc]?\$?")
_TRAILING_ATTRIBUTES = re.compile(r"\s[\[{][^\[\]{}=:]*+[=:][^\[\]{}]*+[\]}];?$")


class ArrowChain(NamedTuple):
    stops: list[list[str]]
    """The vertices before, between and after the arrows: one each, or a group in braces."""
    arrows: list[str]
    more: list[str]
    """The items that follow a single arrow after commas: more neighbors, or a weight."""
    is_bare: bool
    """Whether the last name had no quotes, so that it may really be several names."""


def is_two_way(arrow: str) -> bool:
    return arrow in ("--", "↔", "⟷", "⇔") or arrow[0] + arrow[-1] == "<>"


def chains(text: str, format: str | None) -> Iterator[ArrowChain]:
    """Split a line at commas and semicolons into chains of arrows, such as `a <- b -> c`."""
    splits_names = format == "adjacency"  # Spaces then separate neighbors too.
    text = with_plain_arrows(without_comment(text))
    if _ENCLOSED.fullmatch(text) and ARROW.search(text):
        text = " " + text.rstrip(";")[1:-1]
    if '"' not in text:
        text = _TRAILING_ATTRIBUTES.sub("", text)
    stops: list[list[str]] = []
    arrows: list[str] = []
    last: ArrowChain | None = None
    position, is_bare, separator = 1, True, ""
    for index, piece in enumerate(_TOKEN.split(text + ";")):
        token, is_special = piece.strip(), index % 2 == 1
        place = position + len(piece) - len(piece.lstrip())
        position += len(piece)
        if not token:
            continue
        if not is_special or token[0] in '"{[':
            if len(stops) > len(arrows):
                raise InputError(f"an arrow is missing before {quoted(token)}", position=place)
            is_bare = not is_special
            if is_bare and not (splits_names and arrows):
                _check_name(token, text, place, is_declared=format in ("arcs", "adjacency"))
            is_group = (is_special and token[0] != '"') or (is_bare and splits_names and arrows)
            name = unquoted(token) if is_special and not is_group else token
            stops.append(listed_names(token) if is_group else [name])
        elif token not in ",;":
            if len(stops) == len(arrows):
                raise InputError("a vertex name is missing before the arrow", position=place)
            if last and last.more and separator == ",":
                why = f"{quoted(last.more[-1])} may belong to the arrow before it or the one after"
                raise ambiguous(why, position=place, fix="separate the arcs with ;")
            arrows.append(token)
        else:
            if arrows and len(stops) == len(arrows):
                if len(arrows) > 1 or last or place <= len(text):
                    raise InputError("a vertex name is missing after the arrow", position=place)
                stops.append([])  # The line `a ->` declares a vertex with no out-neighbors.
            if arrows or (stops and not separator and place > len(text)):
                if last:
                    yield last
                last = ArrowChain(stops, arrows, [], is_bare)
            elif stops and last and separator == "," and _may_extend(last, stops[0]):
                last.more.extend(stops[0] if not splits_names else " ".join(stops[0]).split())
            elif stops:
                advice = "put a name with a comma in double quotes"
                cause = f"{quoted(' '.join(stops[0]))} has no arrow; {advice}"
                raise InputError(cause, position=place)
            stops, arrows, separator = [], [], token
    if last:
        yield last


def _may_extend(chain: ArrowChain, names: list[str]) -> bool:
    """Return whether `names` may continue `chain`: as heads (`a -> b, c`), or as a weight."""
    return len(chain.arrows) == 1 or bool(re.fullmatch(r"[-+.\deE]+", " ".join(names)))


def _check_name(name: str, text: str, place: int, *, is_declared: bool) -> None:
    if _DOTS.fullmatch(name):
        raise InputError("write out the vertices that the dots stand for", position=place)
    if not is_declared and _is_doubtful(name, text):
        why = f"{quoted(name)} may be one name, or hold a label, or a mistyped or missing separator"
        advice = "write arcs as a -> b, b -> c, and put such a name in double quotes"
        raise ambiguous(why, position=place, fix=advice)


def _is_doubtful(name: str, text: str) -> bool:
    """Return whether a name without quotes looks like a typo in the line `text`."""
    if name.isalnum():
        return False
    if _BROKEN_ARROW.search(name) or _LABEL_OR_BULLET.search(name) or bracket_depths(name)[1]:
        return True
    # In "a -> b b -> c" or "a -> b -> c -> a.", a part of the name is also a vertex.
    parts = name.removesuffix(".").split()
    if parts == [name] or len(text) > 4096:
        return False
    others = {each.strip() for each in _TOKEN.split(text)}
    is_inner = not (text.lstrip().startswith(name) or text.rstrip().endswith(name))
    run_together = is_inner and len(parts) == 2 and max(map(len, parts)) <= 2
    holds_a_vertex = (is_inner or len(parts) == 1) and bool(others & set(parts))
    return run_together or len(set(parts)) < len(parts) or holds_a_vertex
