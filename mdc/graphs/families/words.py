"""Words with powers, such as `L(RRL)^n`: their syntax, their letters and their slabs."""

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from mdc.basics.formulas.formula import Formula
from mdc.basics.formulas.linear import Linear
from mdc.basics.limits import MAX_FIGURE_ORDER, MAX_NESTING
from mdc.basics.wording import WORD_LETTERS, quoted
from mdc.graphs.families.construction import BuiltGraph, Construction, Size, indexed_names
from mdc.graphs.families.slabs import Cell, Division, NoSlabsError, Slabs, common_length
from mdc.graphs.layout import textbook
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath, Row

CLOSED = "closed"
"""The name of the call that makes a word a cycle."""
_AS_ARROWHEADS = str.maketrans("Ll←Rr→", "<<<>>>")
_POWER = re.compile(r"\s*(?:\^|\*\*)\s*")
_EXPONENT = re.compile(r"\d+(?:(?![LR])[A-Za-z][a-z\d_]*)?|[A-Za-z][a-z\d_]*")
"""An exponent without brackets. It ends before the next letter of a word, as in `R^2L^nR`."""
_EXPONENT_AMONG_LOWERCASE = re.compile(r"\d+[a-km-qs-z]?|[A-Za-z]")
_MAX_GROWING = 16
"""The most growing powers in a strip. Each makes it wider."""


class Group(NamedTuple):
    """Some letters and further groups, which are repeated together."""

    items: tuple["str | Group", ...]
    exponent: int | None
    """The index of the group's exponent among those of the word, or None if it has none."""


class Word(NamedTuple):
    """A parsed word. Its methods take the values of its exponents."""

    root: Group
    is_closed: bool
    """Whether the word is a cycle, whose last letter is the arc between vn and v1."""

    @property
    def construction(self) -> Construction:
        return Construction(
            "a word",
            "",
            self.size,
            self.build,
            minimums=(0,),
            find_error=self._find_error,
            gives_digraph=True,
            divide=self.divide,
            typed=self,
        )

    def size(self, *exponents: int) -> Size:
        arcs = _length(self.root, exponents)
        return Size(arcs + (not self.is_closed), arcs)

    def _find_error(self, *exponents: int) -> str | bool:
        arcs = _length(self.root, exponents)
        return self.is_closed and arcs < 3 and f"a cycle needs at least 3 letters, not {arcs}"

    def row(self, *exponents: int) -> Row:
        """Return the path or cycle, in a form that takes a byte for each arc."""
        return (OrientedCycle if self.is_closed else OrientedPath)(_letters(self.root, exponents))

    def build(self, *exponents: int) -> BuiltGraph:
        row, draw = self.row(*exponents), textbook.ring if self.is_closed else textbook.row
        arcs = zip(*(ends.tolist() for ends in row.arcs), strict=True)
        places = draw(row.n) if row.n <= MAX_FIGURE_ORDER else None
        return BuiltGraph.of_edges(arcs, indexed_names("v", row.n), places, is_directed=True)

    def spelled(self, exponents: Sequence[int]) -> str:
        """Return the word as text that reads back, with these values of the exponents."""
        text = self.written(exponents, "^{}", str)
        return f"{CLOSED}({text})" if self.is_closed else text

    def written(self, exponents: Sequence[object], power: str, letter: Callable[[str], str]) -> str:
        """Write each letter with `letter`, and each exponent into the template `power`."""

        def write(item: str | Group) -> str:
            if isinstance(item, str):
                return letter(item)
            # A space follows each power, except at the end.
            spaces = [" " * isinstance(each, Group) for each in item.items[:-1]] + [""]
            text = "".join(
                write(each) + space for each, space in zip(item.items, spaces, strict=True)
            )
            if item.exponent is None:
                return text
            is_letter = len(item.items) == 1 and isinstance(item.items[0], str)
            return (text if is_letter else f"({text})") + power.format(exponents[item.exponent])

        return write(self.root)

    def divide(self, *exponents: Linear) -> Division:
        """Divide the words into slabs, each with the same few repetitions of every growing power.

        The growing powers run through the slabs forward and backward in turn, so that each begins
        in the slab where the one before it ends. All other letters lie in those end slabs.
        """
        segments = list(_segments(self.root, exponents))
        growing = [times for _, times in segments if times.slope]
        if not growing or any(times.slope < 0 for times in growing):
            raise NoSlabsError("an exponent must grow, and none may shrink")
        length = common_length(growing)
        is_ring = self.is_closed and len(growing) % 2 == 1
        are_all_alike = is_ring and len(segments) == 1

        def divided(n: int) -> Slabs:
            cells: list[Cell] = []
            slabs = range(length.at(n))
            end, other_end = 0, max(len(slabs) - 1, 0)
            for at, (size, times) in enumerate(segments):
                if per_slab := size * times.slope // length.slope:
                    cells += (
                        (slab, (2 * at, slabs.step * each))
                        for slab in slabs
                        for each in range(per_slab)
                    )
                    slabs, end, other_end = slabs[::-1], other_end, end
                rest = size * times.at(n) - per_slab * len(slabs)
                cells += ((end, (2 * at + 1, each)) for each in range(rest))
            cells += [] if self.is_closed else [(end, (2 * len(segments), 0))]
            return Slabs(max(len(slabs), 1), is_ring, 1, 0 if are_all_alike else 1, cells)

        return Division(length, divided)


def _length(item: str | Group, exponents: Sequence[int]) -> int:
    if isinstance(item, str):
        return len(item)
    times = 1 if item.exponent is None else exponents[item.exponent]
    return times * sum(_length(each, exponents) for each in item.items)


def _letters(item: str | Group, exponents: Sequence[int]) -> str:
    if isinstance(item, str):
        return item.translate(_AS_ARROWHEADS)
    if not _length(item, exponents):  # What is repeated no times may be too long to write out.
        return ""
    times = 1 if item.exponent is None else exponents[item.exponent]
    return times * "".join(_letters(each, exponents) for each in item.items)


def _segments(item: str | Group, exponents: Sequence[Linear]) -> Iterator[tuple[int, Linear]]:
    """Yield the word as fixed blocks, each as its length and how often it is repeated."""
    if isinstance(item, str):
        yield len(item), Linear(0, 1)
        return
    times = Linear(0, 1) if item.exponent is None else exponents[item.exponent]
    inner = [segment for each in item.items for segment in _segments(each, exponents)]
    if not (growing := sum(bool(each.slope) for _, each in inner)):
        if size := sum(size * each.offset for size, each in inner):
            yield size, times
    elif times.slope:
        raise NoSlabsError("a growing power lies inside another")
    elif len(inner) == 1:
        yield inner[0][0], Linear(*(times.offset * each for each in inner[0][1]))
    elif growing * times.offset > _MAX_GROWING:
        raise NoSlabsError(f"it has over {_MAX_GROWING} growing powers")
    else:
        yield from inner * times.offset


def read_word(formula: Formula, node: ast.expr, *, is_closed: bool) -> tuple[Word, list[ast.expr]]:
    """Parse the text of `node` as a word. Return it with the formulas of its exponents."""
    text, at = formula.text[: node.end_col_offset], node.col_offset
    is_lowercase = text[at:].lstrip("( ")[:1] in "lr"
    bare_exponent = _EXPONENT_AMONG_LOWERCASE if is_lowercase else _EXPONENT
    exponents: list[ast.expr] = []
    opened: list[tuple[int, list[str | Group]]] = [(at, [])]
    while at < len(text):
        character, at = text[at], at + 1
        if character == "(":
            if len(opened) > MAX_NESTING:
                raise formula.error(
                    at - 1, f"this is nested deeper than the limit of {MAX_NESTING}"
                )
            opened.append((at - 1, []))
        elif character in WORD_LETTERS or (character == ")" and opened[1:] and opened[-1][1]):
            items, exponent = opened.pop()[1] if character == ")" else [character], None
            if power := _POWER.match(text, at):
                start, stop, at = _exponent_span(formula, text, power.end(), bare_exponent)
                exponent = len(exponents)
                exponents.append(formula.parsed_part(start, stop))
            opened[-1][1].extend(items if exponent is None else [Group(tuple(items), exponent)])
        elif not character.isspace():
            raise formula.error(at - 1, _unexpected(character, has_power=bool(exponents)))
    if opened[1:]:
        raise formula.error(opened[-1][0], "this '(' is never closed")
    return Word(Group(tuple(opened[0][1]), None), is_closed), exponents


def _exponent_span(
    formula: Formula, text: str, at: int, bare: re.Pattern[str]
) -> tuple[int, int, int]:
    """Return where the formula of the exponent at `at` starts and stops, and what follows it."""
    if plain := bare.match(text, at):
        return at, plain.end(), plain.end()
    if text[at : at + 1] not in ("(", "{"):
        raise formula.error(min(at, len(text) - 1), "a power needs its exponent, as in (RL)^4")
    depth = 0
    for stop in range(at, len(text)):
        if not (depth := depth + (text[stop] in "({") - (text[stop] in ")}")):
            return at + 1, stop, stop + 1
    raise formula.error(at, f"this {quoted(text[at])} is never closed")


def _unexpected(character: str, *, has_power: bool) -> str:
    hint = "a word uses < and >, L and R, or ← and →"
    if has_power and character in "+-−*/^":
        hint = "put the whole exponent in brackets, as in (RL)^(n + 1)"
    elif character.isdigit() or character in "*nⁿ":
        hint = "write ^ for a power, as in (RL)^4"
    elif character == ")":
        hint = "brackets go round some letters, as in (RL)^4"
    return f"unexpected {quoted(character)}; {hint}"
