"""The names that textbooks give to graphs: `P5`, `C_n`, `K_{m,n}`, `K3,3` and `Q_4`."""

import ast
import re
import unicodedata

from mdc.basics.formulas.formula import Formula
from mdc.basics.wording import quoted

SHORT_NAME = re.compile(
    r"(K|[PCQW](?!\w+,))(?:_?\{([^{}]+)\}|_\((.+)\)|(?:_|(?=[0-9]))([0-9]*[a-z]|[0-9]+)"
    r"((?:,(?:[0-9]+|[a-z]))*))"
)
"""A letter and its subscript: in braces, in brackets, or bare. After K, more parts may follow."""
_NAME = r"(?:K_?\d+,\d+|[PCKQW](?:_?\{[^{}]+\}|_?\d+[a-z]?|_[a-z]))"
_HINTS = {
    rf"{_NAME}\s*[-−\\]\s*[ev]": "to leave out an edge or a vertex, list the edges that remain",
    rf"{_NAME}(?:\s*[+×□∘\u222a\u2228*]\s*|\s+[xo]\s+){_NAME}": (
        "write an operation by its name, as in cartesian(C5, K2), join, union or corona"
    ),
    rf"{_NAME}\s*\^\s*\w+": "write a power as in power(C_n, 2)",
    r"[PCKQW]_\d*[a-z]\s*[-−+]\s*\d+": "put the whole subscript in braces, as in P_{2n+1}",
}
"""What papers write with short names but expressions do not, and what to write in its place."""
_FULL_NAMES = {"P": "path", "C": "cycle", "K": "complete", "Q": "hypercube"}


def meant_short_name(text: str) -> str | None:
    """Return the short name that `text` probably means, as `k3, 3`, `$C_5$` and `Pn` do."""
    if not 1 < len(text) < 40:
        return None
    name = unicodedata.normalize("NFKC", text).strip("$ ").replace(", ", ",")
    name = name[:1].upper() + name[1:]
    return next(filter(SHORT_NAME.fullmatch, (name, f"{name[:1]}_{name[1:]}")), None)


def hint_for_notation(text: str) -> str | None:
    """Return what to write in place of `text`, if it is notation such as `C5 x K2` or `K4 - e`."""
    found = (hint for form, hint in _HINTS.items() if re.fullmatch(form, text))
    return next(found, None) if text[:1] in "PCKQW" else None


def spelled_out(formula: Formula, node: ast.expr) -> tuple[str, list[ast.expr]] | None:
    """Return the family and the arguments that the short name at `node` means, if it is one."""
    if not (found := SHORT_NAME.fullmatch(formula.text, node.col_offset, node.end_col_offset or 0)):
        return None
    group = next(group for group in (2, 3, 4) if found[group])
    start, stop = found.start(group), found.end(5 if group == 4 else group)
    if found[1] == "W":
        size = formula.text[start:stop].strip()
        fewer = int(size) - 1 if size.isdecimal() else re.sub(r" ?\+ ?1 - 1$", "", f"{size} - 1")
        meanings = f"wheel({size}) for a hub and a cycle of {size}, or wheel({fewer}) for {size}"
        cause = f"{quoted(found[0])} has two usual meanings: write {meanings} vertices in all"
        raise formula.error(node, cause)
    subscript = formula.parsed_part(start, stop)
    return _FULL_NAMES[found[1]], subscript.elts if isinstance(subscript, ast.Tuple) else [
        subscript
    ]


def with_parts_joined(formula: Formula, arguments: list[ast.expr]) -> list[ast.expr]:
    """Return the arguments of a call, where a name such as `K3,3` counts as one."""
    joined: list[ast.expr] = []
    for argument in arguments:
        start, stop = joined[-1].col_offset if joined else 0, argument.end_col_offset or 0
        if (
            joined
            and formula.text[start] == "K"
            and SHORT_NAME.fullmatch(formula.text, start, stop)
        ):
            argument = ast.Tuple([joined.pop(), argument], col_offset=start, end_col_offset=stop)
        joined.append(argument)
    return joined
