"""Describe a fitted recurrence, or the lack of one, in plain text or LaTeX."""

from mdc.basics.wording import listed
from mdc.surveys.tabulating.measures import Bounds
from mdc.surveys.tabulating.recurrence import Fit, NoFit
from mdc.writers.notation import Notation

_MAX_LISTED = 8
"""The most rows that are named when listing exceptions to a recurrence, or unproved values."""


def fit_lines(fit: Fit | NoFit, n: str, symbol: str, notation: Notation) -> list[str]:
    """Return the lines that describe `fit`, with its exceptions, or that say why nothing fits.

    `n` is the name of the parameter, and `symbol` that of the fitted value, such as χd.
    """
    if isinstance(fit, NoFit):
        return [f"nothing fits yet: {_why_not(fit, n, symbol, notation)}"]
    math = notation.math.format
    lines = [f"fits for {_span(fit, n, notation)}: {_recurrence(fit, n, symbol, notation)}"]
    if fit.closed_form:
        lines[0] += f", that is {math(notation.closed_form(fit.closed_form, n))}"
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
    step = notation.plus(fit.step)
    return notation.math.format(f"{symbol}({n} + {fit.period}) = {symbol}({n}){step}")


def _between(bounds: Bounds) -> str:
    return f"from {bounds[0]} to {bounds[1]}"
