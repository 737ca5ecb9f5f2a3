"""One line of names and arrows, taken apart."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.readers.entries import QUOTED, ambiguous, bracket_depths
from mdc.readers.notation.spelled_arrows import with_plain_arrows
from mdc.readers.source.comments import without_comment

_TWO_WAY = r"<[-=]++>|[↔⟷⇔]|(?<=\s)--(?=\s)"
_LEFTWARD = r"<[-–—]++|<=++|←─*+|[⟵⇐]"  # Word processors turn -- into a dash.
_RIGHTWARD = r"(?<![-–—])[-–—]++>|(?<!=)=++>|(?<!─)─*+→|[⟶⇒]"
ARROW = re.compile(rf"{_TWO_WAY}|{_LEFTWARD}|{_RIGHTWARD}")
_GROUP = r"(?<![^\s>→,;])(?:\{[^{}<>→←]*+\}|\[[^\[\]<>→←]*+\])(?=\s*+(?:[-=<←→,;]|$))"
_TOKEN = re.compile(f"({QUOTED}|{_GROUP}|{ARROW.pattern}|[,;])")
_MEMBER = re.compile(rf"{QUOTED}|'[^']*+'|[^\s,;]++")
_ENCLOSED = re.compile(r"\{[^{}]*\};?|\[[^\[\]]*\];?")
_BROKEN_ARROW = re.compile(r"(?:^|\s)(?:[-=]?[<>][-=]?|[-–—=]++)(?:\s|$)")
_DRESSED = re.compile(r"^(?:\d+[.)]|[*•])\s|^\||:\s|\s(?:&|and)\s|^\S+\s\([-\d.]+\)$")
_DOTS = re.compile(r"\.\.+|\. \. \.|[…⋯]|\$?\\[cl]?dots[bc]?\$?")
_TRAILING_ATTRIBUTES = re.compile(r"\s[\[{][^\[\]{}=:]*+[=:][^\[\]{}]*+[\]}];?$")


class ArrowChain(NamedTuple):
    stops: list[list[str]]
    """The vertices before, between and after the arrows: one each, or a group in braces."""
    arrows: list[str]
    more: list[str]
    """What follows a single arrow after commas: more neighbors, or a weight."""
    is_bare: bool
    """Whether the last name stood without quotes, so that it may be several."""


def is_two_way(arrow: str) -> bool:
    return arrow in ("--", "↔", "⟷", "⇔") or arrow[0] + arrow[-1] == "<>"


def chains(text: str, format: str | None) -> Iterator[ArrowChain]:
    """Each part between commas or semicolons. `format` is the one that the user gave, if any."""
    splits_names = format == "adjacency"  # Spaces then part neighbors too.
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
                _check_name(token, text, place, is_vouched_for=format in ("arcs", "adjacency"))
            is_group = (is_special and token[0] != '"') or (is_bare and splits_names and arrows)
            stops.append(members(token) if is_group else [token if is_bare else _unquoted(token)])
        elif token not in ",;":
            if len(stops) == len(arrows):
                raise InputError("a vertex name is missing before the arrow", position=place)
            if last and last.more and separator == ",":
                why = f"{quoted(last.more[-1])} may belong to the arrow before it or the one after"
                raise ambiguous(why, position=place, fix="part arcs with ;")
            arrows.append(token)
        else:
            if arrows and len(stops) == len(arrows):
                if len(arrows) > 1 or last or place <= len(text):
                    raise InputError("a vertex name is missing after the arrow", position=place)
                stops.append([])  # A sink in adjacency lists.
            if arrows or (stops and not separator and place > len(text)):
                if last:
                    yield last
                last = ArrowChain(stops, arrows, [], is_bare)
            elif (
                stops and last and separator == "," and (len(last.arrows) == 1 or _is_weight(stops))
            ):
                last.more.extend(stops[0] if not splits_names else " ".join(stops[0]).split())
            elif stops:
                cause = f"{quoted(' '.join(stops[0]))} has no arrow"
                raise InputError(
                    f"{cause}; put a name with a comma in double quotes", position=place
                )
            stops, arrows, separator = [], [], token
    if last:
        yield last


def _is_weight(stops: list[list[str]]) -> bool:
    return bool(re.fullmatch(r"[-+.\deE]+", " ".join(stops[0])))


def members(text: str) -> list[str]:
    """The names in a list, perhaps in brackets, parted by commas or else by spaces."""
    if text[:1] + text[-1:] in ("{}", "[]"):
        text = text[1:-1]
    if "," in text and '"' not in text and "'" not in text:
        return [name.strip() for name in text.split(",") if name.strip()]
    return [
        _unquoted(name) if name[0] == name[-1] in "\"'" and len(name) > 1 else name
        for name in _MEMBER.findall(text)
    ]


def _check_name(name: str, text: str, place: int, *, is_vouched_for: bool) -> None:
    if _DOTS.fullmatch(name):
        raise InputError("write out the vertices that the dots stand for", position=place)
    if not is_vouched_for and _is_doubtful(name, text):
        why = f"{quoted(name)} may be one name, or hold a label, or a mistyped or missing separator"
        advice = "write arcs as a -> b, b -> c, and put such a name in double quotes"
        raise ambiguous(why, position=place, fix=advice)


def _is_doubtful(name: str, text: str) -> bool:
    """Whether a name without quotes looks more like a slip of the pen."""
    if name.isalnum():
        return False
    if _BROKEN_ARROW.search(name) or _DRESSED.search(name) or bracket_depths(name)[1]:
        return True
    # As in "a -> b b -> c" or "a -> b -> c -> a.", where a part of it is a vertex too.
    parts = name.removesuffix(".").split()
    if parts == [name] or len(text) > 4096:
        return False
    others = {each.strip() for each in _TOKEN.split(text)}
    is_inner = not (text.lstrip().startswith(name) or text.rstrip().endswith(name))
    run_together = is_inner and len(parts) == 2 and max(map(len, parts)) <= 2
    return (
        run_together
        or len(set(parts)) < len(parts)
        or ((is_inner or len(parts) == 1) and bool(others & set(parts)))
    )


def _unquoted(token: str) -> str:
    try:
        return str(json.loads(token, strict=False))
    except ValueError:
        return token[1:-1]
