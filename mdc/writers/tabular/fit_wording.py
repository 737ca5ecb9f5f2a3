"""A recurrence in words, for text or for LaTeX."""

from typing import NamedTuple

from mdc.basics.wording import listed
from mdc.surveys.tabulating.recurrence import ClosedForm, Fit

_NAMED = 8


class Notation(NamedTuple):
    math: str = "{}"
    at_most: str = "≤"
    minus: str = "−"
    up: str = "⌈{}⌉"
    down: str = "⌊{}⌋"


PLAIN_NOTATION = Notation()
LATEX_NOTATION = Notation("${}$", r"\le", "-", r"\lceil {}\rceil", r"\lfloor {}\rfloor")


def fit_lines(fit: Fit | None, n: str, symbol: str, notation: Notation) -> list[str]:
    if fit is None:
        return ["nothing fits yet: a recurrence must hold for two periods after its first"]
    math, at_most = notation.math.format, notation.at_most
    span = math(f"{fit.first} {at_most} {n} {at_most} {fit.last}")
    rule = math(f"{symbol}({n} + {fit.period}) = {symbol}({n}){_plus(fit.step, notation)}")
    lines = [f"fits for {span}: {rule}"]
    if fit.closed_form:
        lines[0] += f", that is {math(_closed(fit.closed_form, n, notation))}"
    if exceptions := list(fit.exceptions.items())[-_NAMED:]:
        named = [f"{math(f'{n} = {at}')} ({own}, not {due})" for at, (own, due) in exceptions]
        noun = "exceptions" if len(named) > 1 else "exception"
        lines.append(f"{noun}: {listed(named, len(fit.exceptions))}")
    return [*lines, "a fit is no proof"]


def _plus(number: int, notation: Notation) -> str:
    return f" {'+' if number > 0 else notation.minus} {abs(number)}" if number else ""


def _times(factor: int, term: str, notation: Notation) -> str:
    return f"{notation.minus if factor < 0 else ''}{abs(factor) if abs(factor) > 1 else ''}{term}"


def _closed(form: ClosedForm, n: str, notation: Notation) -> str:
    if not form.slope:
        return str(form.at(0))
    term = _times(form.slope, n, notation)
    if form.divisor > 1:
        above = f"({term}{_plus(form.shift, notation)})" if form.shift else term
        term = (notation.up if form.rounds_up else notation.down).format(f"{above}/{form.divisor}")
    return _times(form.factor, term, notation) + _plus(form.constant, notation)
