"""Parse `--colors` (a list of colors, pairs such as `a=0`, or color classes) and `--pin`."""

import json
import re
from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar
from unicodedata import normalize

from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.graphs.digraph import Digraph
from mdc.graphs.pins import ALONE, Label

Color = TypeVar("Color")

_QUOTED = r'"(?:[^"\\]|\\.)*+"'
_SUBSCRIPT = r"(?<=_)\{\w++\}"
_CLASS = re.compile(rf"(?:C_?\{{?\d+\}}?\s*=\s*)?\{{((?:{_QUOTED}|{_SUBSCRIPT}|[^{{}}])*+)\}}")
_PIN = re.compile(rf"\s*(?P<name>{_QUOTED}|[^=]+?)\s*=\s*(?P<label>\w+)(?:\s*[,;]\s*|\s+|$)")
_BETWEEN = re.compile(r"[\s,;.]*")


def parse_colors(text: str) -> list[str] | dict[Hashable, str]:
    """Return the colors as a list in the order of the vertices, or as a dict by name."""
    if classes := _parse_classes(text):
        return classes
    text = text.strip().strip("[](){}").strip()
    items = [item.strip() for item in re.split("[,;]" if re.search("[,;]", text) else r"\s+", text)]
    for place, item in enumerate(items, 1):
        if not re.fullmatch(r"(.+=\s*)?-?\w+" if "=" in text else r"-?\w+", item) or (
            "=" in text and "=" not in item
        ):
            expected = "name=color" if "=" in text else "a color"
            raise InputError(f"--colors, item {place}: expected {expected}, not {quoted(item)}")
    colors = [re.sub(r"^0+(?=\d+$)", "", item.rpartition("=")[2].strip()) for item in items]
    if "=" not in text:
        return colors
    names = [item.rpartition("=")[0].strip() for item in items]
    if len(set(names)) < len(names):
        raise InputError("--colors names a vertex twice")
    return dict(zip(names, colors, strict=True))


def _parse_classes(text: str) -> dict[Hashable, str] | None:
    """Parse classes such as `{a,b},{c}` or `C0 = {a,b}`, also in LaTeX. Return None otherwise."""
    text = re.sub(r"\\([{}])|\$|\\allowbreak", r"\1", text).strip()
    if re.fullmatch(r"[{\[(]\s*\{.*\}\s*[}\])]", text, re.DOTALL):
        text = text[1:-1].strip()
    classes = _CLASS.findall(text)
    # A single pair of braces holds a list of colors, not a class.
    if len(classes) < 2 - text.startswith("C") or re.match(r"\w+\s*=\s*[^{\s]", text):
        return None
    if not _BETWEEN.fullmatch(stray := _CLASS.sub("", text)):
        raise InputError(f"--colors: {quoted(stray.strip(' ,;'))} is outside the classes")
    colors: dict[Hashable, str] = {}
    for color, members in enumerate(classes):
        gaps = "," if "," in re.sub(_QUOTED, "", "".join(classes)) else r"\s"
        for member in filter(
            None, map(str.strip, re.findall(rf"\s*{_QUOTED}|[^{gaps}]+", members))
        ):
            if (name := _unquoted(member)) in colors:
                raise InputError(f"--colors names {quoted(name)} twice")
            colors[name] = str(color)
    return colors


def _unquoted(member: str, option: str = "--colors") -> str:
    try:
        return str(json.loads(member)) if member.startswith('"') else member
    except ValueError:
        raise InputError(f"{option}: {quoted(member)} is not a whole name in quotes") from None


def parse_pins(texts: Iterable[str]) -> dict[Hashable, Label]:
    """Return the label of each vertex that the values of `--pin` name, as in `v3=0,v5=alone`."""
    pins: dict[Hashable, Label] = {}
    for text in texts:
        rest = text
        while True:
            if not (pin := _PIN.match(rest)):
                expected = f"a pin such as v3=0 or v5={ALONE}"
                raise InputError(f"--pin: expected {expected}, not {quoted(rest.strip())}")
            if (name := _unquoted(pin["name"].strip(), "--pin")) in pins:
                raise InputError(f"--pin names {quoted(name)} twice")
            label = ALONE if pin["label"].lower() == ALONE else pin["label"]
            number = re.fullmatch("C?([0-9]{1,18})", label)
            pins[name] = int(number[1]) if number else label
            if not (rest := rest[pin.end() :]):
                break
    return pins


def by_vertex(
    graph: Digraph, colors: Mapping[Hashable, Color], option: str = "--colors"
) -> dict[Hashable, Color]:
    """Replace the keys of `colors`, as the user typed them, by the graph's own vertex names.

    For example, "2" may stand for the number 2 and `v_{2}` for v2, and Unicode forms may differ.
    """
    names = dict(zip(graph.texts, graph.vertices, strict=True))

    def meant(typed: str) -> Hashable:
        spellings = typed, normalize("NFC", typed), re.sub(r"_\{?(\d+)\}?$", r"\1", typed)
        return next((names[each] for each in spellings if each in names), typed)

    found = {meant(str(typed)): color for typed, color in colors.items()}
    if len(found) < len(colors):
        raise InputError(f"{option} names a vertex twice")
    return found
