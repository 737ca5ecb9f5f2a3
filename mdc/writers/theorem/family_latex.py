"""Typeset the expression of a family for LaTeX's math mode."""

import re

from mdc.graphs.families.calls import Call
from mdc.graphs.families.chains import Chain
from mdc.graphs.families.expression import Expression
from mdc.graphs.families.words import CLOSED, Word

_COMMA = r",\allowbreak "
_SIGNS = {
    "*": r" \cdot ",
    "**": r"\mathbin{**}",
    "^": r"\mathbin{**}",
    "−": "-",
    "%": r" \bmod ",
    "_": r"\_",
    ",": _COMMA,
    ".": "{.}",  # Spanish babel would print a comma, which here separates the arguments.
}
_LINKS = {"": f"{_COMMA} ", "--": r" \mathrel{\mbox{--}} ", "->": r" \to ", "<-": r" \gets "}


def latex_family(text: str, parameter: str) -> str:
    """Return the expression with upright names, and with real subscripts and exponents."""
    expression = Expression(text, [parameter])
    source = expression.formula

    def typeset(call: Call) -> str:
        numbers = [_formula(source.part(each), parameter) for each in call.numbers]
        match call.construction.typed:
            case Word() as word:
                return _word(word, numbers)
            case Chain() as chain:
                return _chain(chain, numbers[0], parameter)
        parts = f"{_COMMA} ".join([*map(typeset, call.operands), *numbers])
        return _upright(call.construction.name) + (parts and f"({parts})")

    return typeset(expression.root)


def latex_variable(name: str) -> str:
    return name if len(name) == 1 else rf"\mathit{{{_escaped(name)}}}"


def _word(word: Word, exponents: list[str]) -> str:
    def letter(character: str) -> str:
        return rf"{'L' if character in '<Ll←' else 'R'}\allowbreak "

    text = word.written(exponents, "^{{{}}}", letter)
    text = re.sub(r"\\allowbreak (?=[)^]|$)", "", text)
    return f"{_upright(CLOSED)}({text})" if word.is_closed else text


def _chain(chain: Chain, length: str, parameter: str) -> str:
    text = f"{_upright('ring' if chain.is_ring else 'chain')}({length}"
    for step in chain.steps:
        stem = step.mention.letter.rstrip("'")
        text += _LINKS[step.link] + latex_variable(stem) + step.mention.letter[len(stem) :]
        text += step.typed_index and f"_{{{_formula(step.typed_index, parameter)}}}"
    return text + ")"


def _formula(text: str, parameter: str) -> str:
    """Typeset a number as it was typed, but `2*n` as 2n."""

    def typeset(token: re.Match[str]) -> str:
        if token[0] == parameter or token[0] in ("i", "j", "n"):
            return latex_variable(token[0])
        return _SIGNS.get(token[0]) or _upright(token[0])

    text = re.sub(rf"((?:^|[(,+-]) *\d+) *\* *(?={parameter}\b)", r"\1 ", text)
    return re.sub(r"[A-Za-z]\w*|\*\*|[*^−%,_.]", typeset, text.replace("{", "(").replace("}", ")"))


def _upright(name: str) -> str:
    return rf"\mathrm{{{_escaped(name)}}}"


def _escaped(name: str) -> str:
    return name.replace("_", r"\_")
