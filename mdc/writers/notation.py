"""Write formulas in plain text or in LaTeX."""

from collections.abc import Sequence
from typing import NamedTuple

from mdc.basics.closed_forms import ClosedForm


class Notation(NamedTuple):
    """The symbols and templates for mathematics in one output format.

    `math` wraps a formula, and `words` wraps text inside one. `up` and `down` wrap a quotient in
    ceiling and floor brackets.
    """

    math: str = "{}"
    at_most: str = "≤"
    at_least: str = "≥"
    minus: str = "−"
    up: str = "⌈{}⌉"
    down: str = "⌊{}⌋"
    congruent: str = "{} ≡ {} (mod {})"
    dots: str = "…"
    words: str = "{}"
    emphasis: str = "{}"

    def plus(self, number: int) -> str:
        """Format an added constant, such as " + 2" or " − 1". Zero gives ""."""
        return f" {'+' if number > 0 else self.minus} {abs(number)}" if number else ""

    def times(self, factor: int, term: str) -> str:
        """Format a multiple of `term`, such as "3n", leaving out a factor of 1."""
        return f"{self.minus if factor < 0 else ''}{abs(factor) if abs(factor) > 1 else ''}{term}"

    def remainders(self, n: str, remainders: Sequence[int], modulus: int) -> str:
        """Format a condition on `n`, such as "n is even" or "n ≡ 1, 2 (mod 3)"."""
        if modulus == 2:
            return n + self.words.format(" is odd" if 1 in remainders else " is even")
        return self.congruent.format(n, ", ".join(map(str, remainders)), modulus)

    def closed_form(self, form: ClosedForm, n: str) -> str:
        """Format a closed form in the variable `n`, such as "⌈n/3⌉ + 2"."""
        if not form.slope:
            return str(form.at(0))
        term = self.times(form.slope, n)
        if form.divisor == 1:
            return self.times(form.factor * form.slope, n) + self.plus(form.at(0))
        above = f"({term}{self.plus(form.shift)})" if form.shift else term
        term = (self.up if form.rounds_up else self.down).format(f"{above}/{form.divisor}")
        return self.times(form.factor, term) + self.plus(form.constant)


PLAIN_NOTATION = Notation()
LATEX_NOTATION = Notation(
    math="${}$",
    at_most=r"\le",
    at_least=r"\ge",
    minus="-",
    up=r"\lceil {}\rceil",
    down=r"\lfloor {}\rfloor",
    congruent=r"{} \equiv {} \pmod{{{}}}",
    dots=r"\dots",
    words=r"\text{{{}}}",
    emphasis=r"\emph{{{}}}",
)
