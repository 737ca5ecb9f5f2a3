"""Describe a fitted recurrence, or the lack of one, in plain text or LaTeX."""

from typing import NamedTuple

from mdc.basics.wording import listed
from mdc.surveys.tabulating.measures import Bounds
from mdc.surveys.tabulating.recurrence import ClosedForm, Fit, NoFit

_MAX_LISTED = 8
"""The most rows that are named when listing exceptions to a recurrence, or unproved values."""


class Notation(NamedTuple):
    """The symbols and templates for mathematics in one output format.

    `math` wraps a formula, and `up` and `down` wrap a quotient in ceiling and floor brackets.
    """

    math: str = "{}"
    at_most: str = "≤"
    minus: str = "−"
    up: str = "⌈{}⌉"
    down: str = "⌊{}⌋"


PLAIN_NOTATION = Notation()
LATEX_NOTATION = Notation("${}$", r"\le", "-", r"\lceil {}\rceil", r"\lfloor {}\rfloor")


def fit_lines(fit: Fit | NoFit, n: str, symbol: str, notation: Notation) -> list[str]:
    """Return the lines that describe `fit`, with its exceptions, or that say why nothing fits.

    `n` is the name of the parameter, and `symbol` that of the fitted value, such as χd.
    """
    if isinstance(fit, NoFit):
        return [f"nothing fits yet: {_why_not(fit, n, symbol, notation)}"]
    math = notation.math.format
    lines = [f"fits for {_span(fit, n, notation)}: {_recurrence(fit, n, symbol, notation)}"]
    if fit.closed_form:
        lines[0] += f", that is {math(_closed(fit.closed_form, n, notation))}"
    if exceptions := list(fit.exceptions.items())[-_MAX_LISTED:]:
        ranges = {at: _between(bounds) for at, bounds in fit.unproved.items()}
        named = [
            f"{math(f'{n} = {at}')} ({ranges.get(at, actual)}, not {predicted})"
            for at, (actual, predicted) in exceptions
        ]
        noun = "exceptions" if len(named) > 1 else "exception"
        lines.append(f"{noun}: {listed(named, len(fit.exceptions))}")
    if unproved := [at for at in fit.unproved if at not in fit.exceptions]:
        named = [math(f"{n} = {at}") for at in unproved[:_MAX_LISTED]]
        lines.append(
            f"not proved, but the bounds agree with the fit: {listed(named, len(unproved))}"
        )
    return [*lines, "a fit is no proof"]


def _why_not(outcome: NoFit, n: str, symbol: str, notation: Notation) -> str:
    if (fit := outcome.near_miss) is None:
        return "no recurrence holds over three full periods that end at the last proved number"
    holds = f"{_recurrence(fit, n, symbol, notation)} holds for"
    span = _span(fit, n, notation)
    if outcome.contradiction:
        at, bounds, predicted = outcome.contradiction
        row = f"{notation.math.format(f'{n} = {at}')} has {_between(bounds)}, not {predicted}"
        return f"{holds} the proved numbers in {span}, but {row}"
    among = "the proved numbers in " if any(at > fit.first for at in fit.unproved) else ""
    return f"{holds} {among}{span}, but it begins so late that it needs more rows to confirm it"


def _span(fit: Fit, n: str, notation: Notation) -> str:
    """Format the range in which `fit` holds, such as "6 ≤ n ≤ 30"."""
    return notation.math.format(f"{fit.first} {notation.at_most} {n} {notation.at_most} {fit.last}")


def _recurrence(fit: Fit, n: str, symbol: str, notation: Notation) -> str:
    step = _plus(fit.step, notation)
    return notation.math.format(f"{symbol}({n} + {fit.period}) = {symbol}({n}){step}")


def _between(bounds: Bounds) -> str:
    return f"from {bounds[0]} to {bounds[1]}"


def _plus(number: int, notation: Notation) -> str:
    """Format an added constant, such as " + 2" or " − 1". Zero gives ""."""
    return f" {'+' if number > 0 else notation.minus} {abs(number)}" if number else ""


def _times(factor: int, term: str, notation: Notation) -> str:
    """Format a multiple of `term`, such as "3n", leaving out a factor of 1."""
    return f"{notation.minus if factor < 0 else ''}{abs(factor) if abs(factor) > 1 else ''}{term}"


def _closed(form: ClosedForm, n: str, notation: Notation) -> str:
    """Format a closed form, such as "⌈n/3⌉ + 2"."""
    if not form.slope:
        return str(form.at(0))
    term = _times(form.slope, n, notation)
    if form.divisor > 1:
        above = f"({term}{_plus(form.shift, notation)})" if form.shift else term
        term = (notation.up if form.rounds_up else notation.down).format(f"{above}/{form.divisor}")
    return _times(form.factor, term, notation) + _plus(form.constant, notation)
