"""Describe a fitted recurrence, or the lack of one, in plain text or LaTeX."""

import shlex
from collections.abc import Sequence
from itertools import pairwise

from mdc.basics.formulas.arithmetic import Number
from mdc.basics.wording import listed
from mdc.graphs.families.family import Family
from mdc.graphs.rules import DIRECTED, UNDIRECTED
from mdc.surveys.questions.cases import Bounds
from mdc.surveys.tabulating.recurrence import Fit, NoFit
from mdc.surveys.tabulating.summaries import Series
from mdc.writers.notation import PLAIN_NOTATION, Notation

_MAX_LISTED = 8
"""The most rows that are named when listing exceptions to a recurrence, or unproved values."""
_MAX_PERIOD_IN_CASES = 12


def fit_lines(series: Series, n: str, symbol: str, notation: Notation) -> list[str]:
    """Return the lines that describe the fit with its exceptions, or that say why nothing fits.

    `n` is the name of the parameter, and `symbol` that of the fitted value, such as χd.
    """
    if isinstance(fit := series.outcome, NoFit):
        if series.fixed and fit.near_miss is None:  # The reason would be repeated for each row.
            return ["nothing fits yet"]
        return [f"nothing fits yet: {_why_not(fit, list(series.cells), n, symbol, notation)}"]
    span = _span(fit, list(series.cells), n, notation)
    remarks = _remarks(fit, n, notation, "not proved, but the bounds agree with the fit:")
    return [f"fits for {span}: {_formula(series, n, symbol, notation)}", *remarks]


def proof_remark(family: Family | None, *, has_fit: bool) -> str:
    """Return the line that ends the remarks, or "". `family` is one that `mdc prove` takes."""
    remarks = ["a fit is no proof"] * has_fit
    if family:
        is_default = family.rule is (DIRECTED if family.expression.is_directed else UNDIRECTED)
        flag = " --least" if family.least else "" if is_default else f" --{family.rule}"
        remarks.append(f"for a theorem, run: mdc prove {shlex.quote(family.text)}{flag}")
    return "; ".join(remarks)


def fit_sentence(series: Series, family: str, n: str, symbol: str) -> str:
    """Describe the fit of a family in a sentence that calls it not proved.

    Without a closed form, it gives the values from which the recurrence starts.
    """
    fit, notation = series.outcome, PLAIN_NOTATION
    assert isinstance(fit, Fit)
    claim = _formula(series, n, symbol, notation)
    starts = {at: x for at, x in _proved(series, fit).items() if at < fit.first + fit.period}
    if not (fit.closed_form or _is_by_cases(fit)) and len(starts) <= _MAX_LISTED:
        claim += f", with {listed([f'{symbol}({at}) = {x}' for at, x in starts.items()])}"
    claim += f", for {_span(fit, list(series.cells), n, notation)} in {family}"
    remarks = _remarks(fit, n, notation, "only bounds are known, and agree, for")
    return f"Fit, not proved: {'; '.join([claim, *remarks])}."


def _proved(series: Series, fit: Fit) -> dict[int, Number]:
    """Return the proved values that the fit covers."""
    cells = series.cells.items()
    return {at: upper for at, (lower, upper) in cells if lower == upper and at >= fit.first}


def _is_by_cases(fit: Fit) -> bool:
    """Return whether the fit only repeats a few values, which can then be listed."""
    return not fit.step and fit.period <= _MAX_PERIOD_IN_CASES


def _cases(series: Series, fit: Fit, n: str, symbol: str, notation: Notation) -> str:
    """Format a fit with the step 0, as in "χd = 3 if n is even, 4 if n is odd"."""
    values = {at % fit.period: value for at, value in _proved(series, fit).items()}
    remainders: dict[Number, list[int]] = {}
    for remainder, value in sorted(values.items()):
        remainders.setdefault(value, []).append(remainder)
    math = notation.math.format
    cases = [
        f"{math(value if at else f'{symbol} = {value}')}"
        + f" if {math(notation.remainders(n, where, fit.period))}" * (len(remainders) > 1)
        for at, (value, where) in enumerate(remainders.items())
    ]
    return ("; " if len(values) > len(remainders) else ", ").join(cases)


def _formula(series: Series, n: str, symbol: str, notation: Notation) -> str:
    """Format the fit: by cases, or as the recurrence with its closed form if it has one."""
    fit = series.outcome
    assert isinstance(fit, Fit)
    if _is_by_cases(fit):
        return _cases(series, fit, n, symbol, notation)
    text = _recurrence(fit, n, symbol, notation)
    if fit.closed_form:
        text += f", that is {notation.math.format(notation.closed_form(fit.closed_form, n))}"
    return text


def _remarks(fit: Fit, n: str, notation: Notation, before_unproved: str) -> list[str]:
    """Return a line for the exceptions, and one for the unproved values, if there are any."""
    lines, math = [], notation.math.format
    if exceptions := list(fit.exceptions.items())[-_MAX_LISTED:]:
        named = [
            f"{math(f'{n} = {at}')} ({_between(fit.unproved[at]) if actual is None else actual}, "
            f"not {predicted})"
            for at, (actual, predicted) in exceptions
        ]
        noun = "exceptions" if len(named) > 1 else "exception"
        lines.append(f"{noun}: {listed(named, len(fit.exceptions))}")
    if unproved := [at for at in fit.unproved if at not in fit.exceptions]:
        named = [math(f"{n} = {at}") for at in unproved[:_MAX_LISTED]]
        lines.append(f"{before_unproved} {listed(named, len(unproved))}")
    return lines


def _why_not(outcome: NoFit, places: Sequence[int], n: str, symbol: str, notation: Notation) -> str:
    if (fit := outcome.near_miss) is None:
        if not outcome.is_whole:
            return "recurrences are sought among whole numbers only"
        return "no recurrence holds over three full periods that end at the last proved number"
    holds = f"{_recurrence(fit, n, symbol, notation)} holds for"
    span = _span(fit, places, n, notation)
    if outcome.contradiction:
        at, bounds, predicted = outcome.contradiction
        row = f"{notation.math.format(f'{n} = {at}')} has {_between(bounds)}, not {predicted}"
        return f"{holds} the proved numbers in {span}, but {row}"
    among = "the proved numbers in " if any(at > fit.first for at in fit.unproved) else ""
    return f"{holds} {among}{span}, but it begins so late that it needs more rows to confirm it"


def _span(fit: Fit, places: Sequence[int], n: str, notation: Notation) -> str:
    """Format the n for which `fit` holds, such as "6 ≤ n ≤ 30" or "n = 3, 5, …, 21"."""
    inside = [each for each in places if fit.first <= each <= fit.last]
    gaps, math = {later - each for each, later in pairwise(inside)}, notation.math.format
    between = math(f"{fit.first} {notation.at_most} {n} {notation.at_most} {fit.last}")
    if len(gaps) > 1:
        return f"the table's {math(n)} with {between}"
    dots = f"{notation.dots}, " if len(inside) > 3 else ""
    return between if gaps == {1} else math(f"{n} = {inside[0]}, {inside[1]}, {dots}{fit.last}")


def _recurrence(fit: Fit, n: str, symbol: str, notation: Notation) -> str:
    step = notation.plus(fit.step)
    return notation.math.format(f"{symbol}({n} + {fit.period}) = {symbol}({n}){step}")


def _between(bounds: Bounds) -> str:
    return f"from {bounds[0]} to {bounds[1]}"
