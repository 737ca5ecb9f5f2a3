"""Read the piece of a chain or ring, such as `h -- v[i] -- v[i+1], v[i] -- u[i]`."""

import ast
import copy
import re
from collections.abc import Iterator, Sequence
from typing import Literal

from mdc.basics.errors import InputError
from mdc.basics.formulas.formula import Formula
from mdc.basics.wording import quoted
from mdc.graphs.families.chains import Chain, Kind, Mention, Step, vertex_name

_VERTEX = re.compile(r"\s*([A-Za-z][A-Za-z\d]*)('*)(?:\s*\[([^][]*)\]('*))?\s*")
_Link = Literal["", "--", "->", "<-"]
_LINKS: dict[str, _Link] = {"--": "--", "->": "->", "<-": "<-", "→": "->", "←": "<-"}
_LINK = re.compile(rf"(?:{'|'.join(_LINKS)})(?![-<>])")
_INDEX_HINT = "write an index in square brackets, as in v[i+1]"
_LINK_HINT = "write -- for an edge, -> or <- for an arc, and a comma before further edges"


def read_chain(
    formula: Formula, arguments: Sequence[ast.expr], *, is_ring: bool
) -> tuple[Chain, list[ast.expr]]:
    """Parse the arguments of `chain` or `ring`. Return it with the formulas of its numbers."""
    length, *walks = arguments
    numbers, steps = [length], list[Step]()
    for link, vertex in (each for walk in walks for each in _vertices(formula, walk)):
        kind: Kind = "plain"
        number, slot = 0, None
        if vertex[3] is not None:
            kind, index = _index(formula, vertex, length)
            if any(isinstance(each, ast.Name) for each in ast.walk(index)):
                slot = len(numbers)
                numbers.append(index)
            else:
                number = _constant_index(formula, index)
        mention = Mention(vertex[1] + vertex[2] + (vertex[4] or ""), kind, number)
        steps.append(Step(link, mention, slot, formula.position(vertex.start(1))))
    chain = Chain(tuple(steps), is_ring)
    if not any(step.mention.kind == "i" for step in steps):
        cause = "no vertex has the index i, so all pieces are the same; write one such as v[i]"
        raise formula.error(walks[0], cause)
    for step, cause in _faults(chain):
        raise InputError(cause, position=step.position)
    return chain, numbers


def _vertices(formula: Formula, walk: ast.expr) -> Iterator[tuple[_Link, re.Match[str]]]:
    """Yield each vertex between two commas, with the link before it."""
    text, at = formula.text[: walk.end_col_offset], walk.col_offset
    link: _Link = ""
    while vertex := _VERTEX.match(text, at):
        yield link, vertex
        if (at := vertex.end()) == len(text):
            return
        if not (found := _LINK.match(text, at)):
            if text[at] == "[" and vertex[3] is None:
                raise formula.error(at, "this '[' is never closed")
            hint = _INDEX_HINT if text[at] in "_({[+" else _LINK_HINT
            raise formula.error(at, f"unexpected {quoted(text[at:].split()[0])}; {hint}")
        link, at = _LINKS[found[0]], found.end()
    if not (rest := text[at:].lstrip()):
        raise formula.error(at - 1, f"a vertex must follow {link}")
    cause = f"expected a vertex such as h or v[i], not {quoted(rest.split()[0])}"
    raise formula.error(len(text) - len(rest), cause)


def _index(formula: Formula, vertex: re.Match[str], length: ast.expr) -> tuple[Kind, ast.expr]:
    """Return the kind of a vertex's index, and the formula of the index for i = 0 or j = 0.

    The name n stands for the length, unless the length is itself a formula in n.
    """
    if not vertex[3].strip():
        raise formula.error(vertex.start(3), "an index is missing here, such as i or i+1")
    index = formula.parsed_part(*vertex.span(3))
    moving = [name for name in _names(index) if name in ("i", "j")]
    is_j = isinstance(index, ast.Name) and index.id == "j"
    if moving and not (is_j or (moving == ["i"] and _adds_i(index))):
        cause = "an index is i plus or minus a number, or j, or a number such as 1 or n+1"
        cause = "a ring counts modulo n by itself" if "%" in vertex[3] else cause
        raise formula.error(index, f"{quoted(vertex[3].strip())} cannot be used: {cause}")
    zero = ast.copy_location(ast.Constant(0), index)
    values = {"i": zero, "j": zero} | ({} if "n" in _names(length) else {"n": length})

    class Substitution(ast.NodeTransformer):
        def visit_Name(self, node: ast.Name) -> ast.expr:
            return copy.deepcopy(values.get(node.id, node))

    return "j" if is_j else "i" if moving else "fixed", Substitution().visit(index)


def _constant_index(formula: Formula, index: ast.expr) -> int:
    list(formula.variables(index))  # This refuses what is not arithmetic.
    number = formula.value(index, {})
    if isinstance(number, bool) or number % 1:
        raise formula.error(index, f"an index must be a whole number, not {number}")
    return int(number)


def _names(node: ast.expr) -> list[str]:
    return [each.id for each in ast.walk(node) if isinstance(each, ast.Name)]


def _adds_i(node: ast.expr) -> bool:
    """Return whether `node` is a sum in which i is a term with a plus sign."""
    match node:
        case ast.BinOp(left, ast.Add(), right):
            return _adds_i(left) or _adds_i(right)
        case ast.BinOp(left, ast.Sub()):
            return _adds_i(left)
    return isinstance(node, ast.Name) and node.id == "i"


def _faults(chain: Chain) -> Iterator[tuple[Step, str]]:
    """Yield each step that does not go with the rest of the piece, and why."""
    linked = [step for step in chain.steps if step.link]
    for step in linked:
        if (step.link == "--") != (linked[0].link == "--"):
            yield step, "a piece has edges or arcs, not both"
    indexed = [step for step in chain.steps if step.mention.kind != "plain"]
    for step in chain.steps:
        name = step.mention.letter
        for other in indexed if step.mention.kind == "plain" else ():
            if (index := _index_in(name, other.mention.letter)) is None:
                continue
            # The hub of a wheel is called v0. That name is free if no index can be 0.
            lowest = other.mention.number + other.mention.moves
            if index or not (chain.is_ring or (other.slot is None and lowest > 0)):
                meant = f"{other.mention.letter}[{index}]"
                yield step, f"{name} may be the name of {meant}: write that, or another name"


def _index_in(name: str, letter: str) -> int | None:
    """Return the index with which `letter` is named `name`, as v is v7 with 7, if there is one."""
    digits = re.search(r"(\d+)'*$", name)
    return int(digits[1]) if digits and vertex_name((letter, int(digits[1]))) == name else None
