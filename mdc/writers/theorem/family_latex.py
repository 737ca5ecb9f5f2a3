"""Typeset the parameter of a family and the numbers in it, and estimate the width of a formula."""

import re

from mdc.basics.formulas.linear import Linear
from mdc.writers.notation import LATEX_NOTATION

_WIDTHS = {
    r"\\text\{if \}": 0.9,
    r"\\text\{ is \w+\}": 3.3,
    r"\\text\{otherwise.\}": 4.4,
    r"\\pmod": 4.1,
    r"\\mathbin\{\S+\}(?= )|\\(?:times|circ|diamond|star|vee|cup)\b|[-+]": 1.23,
    r"\\equiv|=": 1.34,
    r"\\min": 1.85,
    r"\\chi|\\mu": 0.63,
    r"\\[lr](?:ceil|floor)|,": 0.45,
    r"\\[A-Za-z]+|[ _^{}]": 0.0,
    r"[MWm]": 1.0,
    r"[A-Z]": 0.8,
    r"[a-z]": 0.6,
    r"[][().]": 0.39,
    r".": 0.5,
}
"""The width of each kind of token in Computer Modern, in em and with the space around it."""
_SCRIPT = r"[_^](\{(?:[^{}]|\{[^{}]*\})*\}|\w)"
_SCRIPT_SCALE = 0.8


def latex_variable(name: str) -> str:
    escaped = name.replace("_", r"\_")
    return name if len(name) == 1 else rf"\mathit{{{escaped}}}"


def latex_number(number: Linear, variable: str) -> str:
    """Return a number such as 3 or 2n + 1. `variable` is already typeset."""
    if not number.slope:
        return str(number.offset)
    return LATEX_NOTATION.times(number.slope, variable) + LATEX_NOTATION.plus(number.offset)


def subscripted(symbol: str, index: str) -> str:
    return f"{symbol}_{index}" if len(index) == 1 else f"{symbol}_{{{index}}}"


def estimated_width(formula: str) -> float:
    """Return about how many em a formula takes in a display. The estimate errs on the wide side."""
    scripts = sum(map(estimated_width, re.findall(_SCRIPT, formula)))
    tokens = re.finditer("|".join(f"({each})" for each in _WIDTHS), re.sub(_SCRIPT, "", formula))
    widths = list(_WIDTHS.values())
    return _SCRIPT_SCALE * scripts + sum(widths[(each.lastindex or 0) - 1] for each in tokens)
