"""Write the graph of a family in the notation of papers, and say what each symbol is."""

import ast
import re
from collections.abc import Callable, Sequence
from itertools import chain, count
from string import ascii_lowercase

from mdc.basics.formulas.formula import Formula
from mdc.basics.formulas.linear import Linear, linear_form
from mdc.basics.wording import listed
from mdc.graphs.families.calls import Call
from mdc.graphs.families.chains import Chain
from mdc.graphs.families.construction import BuiltGraph
from mdc.graphs.families.expression import Expression
from mdc.graphs.families.words import Word
from mdc.writers.theorem.chain_latex import ChainSets, listed_graph
from mdc.writers.theorem.family_latex import (
    estimated_width,
    latex_number,
    latex_variable,
    subscripted,
)
from mdc.writers.theorem.graph_symbols import SYMBOLS, WIDE_COMPLEMENT, Alias, Infix, Listed, Symbol

_GRAPH_LETTERS = "GHXYZABU"
_SPELLS = "spell the word"
_WIDEST_BAR = 10
"""The most em that may stand under the bar of a complement."""
_SINGULARS = {"vertices": "vertex"} | {
    f"{each}s": each for each in ("edge", "triangle", "row", "column", "step")
}


class LatexGraph:
    """The graph that `text` gives for each value of the `parameter` from `smallest` on."""

    def __init__(self, text: str, parameter: str, smallest: int) -> None:
        self._parameter, self._n, self._smallest = parameter, latex_variable(parameter), smallest
        expression = Expression(text, [parameter])
        self._taken = {parameter, *chain.from_iterable(map(_letters, expression.root.calls()))}
        self._glosses: dict[object, str] = {}
        """A clause such as "$P_n$ be the path on $n$ vertices" for each symbol, in order of use."""
        self._family_symbols: dict[str, str] = {}
        """The symbol of the first use of each family, such as P_3."""
        self._names: dict[str, str] = {}
        """The letter given to each graph that has no symbol, by its description."""
        self._indices: list[str] = []
        self._arc_letters: list[str] = []
        self._compounds: set[str] = set()
        """The formulas that need brackets as the operand of a product."""
        self.formula = self._typeset(expression.root, expression.formula)
        row = SYMBOLS.get(expression.root.construction.usage)
        self.noun = f"the {row.noun} " if isinstance(row, Alias) else ""
        """Words such as "the grid " that go before `formula`, if its symbols do not say that."""

    def definitions(self) -> list[str]:
        """Return the sentences that say what each symbol is. Short ones are joined in pairs."""
        sentences, is_open = list[str](), False
        for gloss in self._glosses.values():
            is_short = not re.search(",| and ", re.sub(r"\$.*?\$", "", gloss))
            if is_open and is_short:
                sentences[-1] = f"{sentences[-1][:-1]}, and let {gloss}."
            else:
                sentences.append(f"Let {gloss}.")
            is_open = is_short and not is_open
            if _SPELLS in gloss and self._word_key() not in sentences:
                sentences.append(self._word_key())
        return sentences

    def fresh(self, preferred: str = "") -> str:
        """Return a letter that means nothing else here, if possible one of `preferred`."""
        others = ascii_lowercase if preferred.islower() else _GRAPH_LETTERS
        numbered = (f"{others[0]}{number}" for number in count(1))
        letter = next(x for x in chain(preferred, others, numbered) if x not in self._taken)
        self._taken.add(letter)
        return latex_variable(letter)

    def _typeset(self, call: Call, source: Formula) -> str:
        of, text = call.construction, source.part(call.node)
        row = SYMBOLS.get(of.usage)
        if isinstance(row, Listed):
            built = BuiltGraph.of_input(Expression(text).graph({}))
            letter = "u" if self._parameter == "v" else "v"
            return self._named(listed_graph(built, letter), grows=False)
        forms = [self._form(source, each) for each in call.numbers]
        numbers = [latex_number(each, self._n) for each in forms]
        match of.typed, row:
            case Word() as word, _:
                return self._named(self._word(word, numbers), grows=_grows(forms))
            case Chain() as pieces, _:
                self._indices = self._indices or [self.fresh("ikl"), self.fresh("jkl")]
                sets = ChainSets(pieces, forms, self._parameter, self._smallest, self.fresh)
                return self._named(sets.described(*self._indices), grows=_grows(forms))
            case _, Alias(_, template):
                typed = [source.part(each) for each in call.numbers]
                meant = Expression(_filled(template, typed), [self._parameter])
                return self._typeset(meant.root, meant.formula)
        operands = [self._typeset(each, source) for each in call.operands]
        if isinstance(row, Infix):
            self._glosses[of.usage] = f"${row.sign}$ denote {row.gloss}"
            return self._compound(f" {row.sign} ".join(map(self._bracketed, operands)))
        assert isinstance(row, Symbol)
        return self._applied(call, row, operands, numbers)

    def _applied(self, call: Call, row: Symbol, operands: list[str], numbers: list[str]) -> str:
        """Return the formula of a call that has a `Symbol`, and explain that if it is new."""
        name = call.construction.name
        if name == "complement" and estimated_width(operands[0]) > _WIDEST_BAR:
            row = WIDE_COMPLEMENT
        letter = latex_variable(row.letter)
        if row.letter == self._parameter:
            letter = rf"\mathrm{{{name.replace('_', '')}}}"
        template, shown = row.template.replace("@", letter), list(operands)
        if name in ("power", "lexicographic"):
            is_raised = name == "power" and re.search(r"^\\overline|\^\{?\d+\}?$", operands[0])
            shown[0] = f"({operands[0]})" if is_raised else self._bracketed(operands[0])
        formula = _filled(template, [*shown, *numbers])
        if len(numbers) == 1 and not operands:
            # Several uses, such as P_3 and P_n, are explained together by the one with n.
            is_alone = self._family_symbols.setdefault(template, formula) == formula
            if not is_alone:
                self._family_symbols[template] = ""
            general = numbers if is_alone else [self._n]
            self._glosses[template] = _gloss(_filled(template, general), row, general)
        else:
            gloss = _gloss(formula, row, [*operands, *numbers])
            self._glosses.setdefault((template, *numbers), gloss)
        return self._compound(formula) if name == "lexicographic" else formula

    def _named(self, description: str, *, grows: bool) -> str:
        """Give a letter to a graph that has no symbol."""
        if description not in self._names:
            letter = self.fresh("" if description.startswith("the graph") else "D")
            self._names[description] = name = subscripted(letter, self._n) if grows else letter
            self._glosses[name] = f"${name}$ be {description}"
        return self._names[description]

    def _word(self, word: Word, exponents: list[str]) -> str:
        self._arc_letters = self._arc_letters or [self.fresh("RF"), self.fresh("LB")]

        def letter(character: str) -> str:
            return rf"{self._arc_letters[character in '<Ll←']}\allowbreak "

        text = re.sub(r"\\allowbreak (?=[)^]|$)", "", word.written(exponents, "^{{{}}}", letter))
        shape = "cycle" if word.is_closed else "path"
        return f"the oriented {shape} whose arcs, in order, {_SPELLS} ${text}$"

    def _word_key(self) -> str:
        forward, backward = self._arc_letters
        return (
            f"Here ${forward}$ is a forward arc, ${backward}$ is a backward arc, and an exponent "
            "in a word denotes repetition."
        )

    def _form(self, source: Formula, node: ast.expr) -> Linear:
        form = linear_form(source, node, {self._parameter: Linear(1, 0)})
        assert form, "the prover takes only numbers of the form a * n + b"
        return form

    def _compound(self, formula: str) -> str:
        self._compounds.add(formula)
        return formula

    def _bracketed(self, formula: str) -> str:
        return f"({formula})" if formula in self._compounds else formula


def _grows(forms: Sequence[Linear]) -> bool:
    return any(each.slope for each in forms)


def _letters(call: Call) -> set[str]:
    """Return the letters that a call has its own use for: its symbol, or its vertices' names."""
    if isinstance(typed := call.construction.typed, Chain):
        names = {step.mention.letter.rstrip("'") for step in typed.steps}
        return names | {name.rstrip("0123456789") for name in names}
    row = SYMBOLS.get(call.construction.usage)
    return {row.letter} if isinstance(row, Symbol) else set()


def _filled(
    template: str, arguments: Sequence[str], several: Callable[[Sequence[str]], str] = ",".join
) -> str:
    """Put the arguments into a template of `SYMBOLS`. `several` writes those for #* and #+."""

    def argument(found: re.Match[str]) -> str:
        if found[1].isdigit():
            return arguments[int(found[1]) - 1]
        return several(arguments[found[1] == "+" :])

    return re.sub(r"([_^])\{(\w)\}", r"\1\2", re.sub(r"#([\d*+])", argument, template))


def _gloss(formula: str, row: Symbol, arguments: Sequence[str]) -> str:
    def several(numbers: Sequence[str]) -> str:
        text = listed([f"${each}$" for each in numbers])
        return text.replace(" and ", " or ") if "#+" in row.gloss else text

    text = _filled(row.gloss, arguments, several)
    text = text.replace("multipartite", "bipartite") if len(arguments) == 2 else text
    counted = rf"\$1\$ ((?:\w+ )?)({'|'.join(_SINGULARS)})\b"
    text = re.sub(counted, lambda found: f"one {found[1]}{_SINGULARS[found[2]]}", text)
    return f"${formula}$ be {text}"
