"""State a theorem in plain text or in LaTeX."""

from collections.abc import Iterable

from mdc.basics.wording import in_words, listed
from mdc.theorems.proving import ProvedFamily
from mdc.theorems.statement import Case, Statement
from mdc.writers.notation import LATEX_NOTATION, PLAIN_NOTATION, Notation
from mdc.writers.theorem.family_latex import latex_family, latex_variable

_MOST_IN_A_ROW = 5
"""How many values of n fit into one row of `cases`, in a column of a paper."""
_UNDERLYING = "the underlying graph of "


def text_statement(proved: ProvedFamily, statement: Statement) -> str:
    """Return the theorem in one line if it has a short formula, or with a line for each case."""
    n, notation = proved.parameter, PLAIN_NOTATION
    symbol, graph = proved.rule.symbol, _UNDERLYING * proved.drops_directions + proved.family
    number = f"{symbol} of {graph} is" if proved.drops_directions else f"{symbol}({graph}) ="
    if proved.least:
        number = f"the least {symbol} over all orientations of {graph} is"
    formulas = [notation.closed_form(each.formula, n) for each in statement.cases]
    scope = f"all {n} {notation.at_least} {statement.start}"
    exceptions = _exceptions(statement, n, notation)
    remarks = _remarks(proved, statement, n, notation)
    if len(formulas) == 1:
        claim = f"{number.replace('the', 'The', 1) if proved.least else number} {formulas[0]}"
        but = f", except that it is {exceptions}" if exceptions else ""
        return f"Theorem. {claim} for {scope}{but}. {remarks}".rstrip()
    width, lines = max(map(len, formulas)), [f"Theorem. For {scope}, {number}"]
    for formula, case in zip(formulas, statement.cases[:-1], strict=False):
        lines.append(f"  {formula:{width}}  if {_condition(case, n, notation)},")
    lines.append(f"  {formulas[-1]:{width}}  otherwise{',' if exceptions else '.'}")
    lines.append(f"except that it is {exceptions}. {remarks}" if exceptions else remarks)
    return "\n".join(lines).rstrip()


def latex_statement(proved: ProvedFamily, statement: Statement) -> str:
    """Return the body of a `theorem` environment. It needs amsmath, and Jupyter can typeset it."""
    n, notation = latex_variable(proved.parameter), LATEX_NOTATION
    graph = other_letter("G", "H", proved) + (f"_{n}" if len(n) == 1 else f"_{{{n}}}")
    is_it = f"$ be {_UNDERLYING}$" if proved.drops_directions else " = "
    number, orientations = f"{proved.rule.latex}({graph})", ""
    if proved.least:
        digraph = other_letter("D", "H", proved)
        number = rf"\min_{digraph} {proved.rule.latex}({digraph})"
        orientations = f", and let ${digraph}$ range over its orientations"
    last = notation.closed_form(statement.cases[-1].formula, n)
    # A single formula takes its exceptions as cases. Among remainders, they would overlap a case.
    rows = [
        (notation.closed_form(each.formula, n), _condition(each, n, notation))
        for each in statement.cases[:-1]
    ]
    exceptions = _exceptions(statement, n, notation)
    values = _exceptional_values(statement, n, notation)
    if not rows and all(len(where) <= _MOST_IN_A_ROW for where in values.values()):
        rows = [(value, f"{n} = {_joined(where)}") for value, where in values.items()]
        exceptions = ""
    stop = "," if exceptions else "."
    right_side = [last + stop]
    if rows:
        right_side = [
            r"\begin{cases}",
            *(rf"    {value} & \text{{if }} {condition}, \\" for value, condition in rows),
            rf"    {last} & \text{{otherwise{stop}}}",
            r"  \end{cases}",
        ]
    lines = [
        f"Let ${graph}{is_it}{latex_family(proved.family, proved.parameter)}${orientations}.",
        f"For all ${n} {notation.at_least} {statement.start}$,",
        r"\[",
        f"  {number} = {right_side[0]}",
        *right_side[1:],
        r"\]",
        exceptions and f"except that it is {exceptions}.",
        _remarks(proved, statement, n, notation),
    ]
    return "\n".join(filter(None, lines))


def other_letter(usual: str, spare: str, proved: ProvedFamily) -> str:
    """Return the usual letter for a variable, or the spare one if the parameter has that name."""
    return spare if proved.parameter == usual else usual


def _condition(case: Case, n: str, notation: Notation) -> str:
    return notation.remainders(n, case.remainders, case.modulus)


def _exceptional_values(statement: Statement, n: str, notation: Notation) -> dict[str, list[int]]:
    """Return the exceptional n for each value, which is a number or a formula.

    Corrections to several cases are left out, since they have no one formula.
    """
    if statement.exceptions or len(statement.cases) > 1:
        return {str(value): where for value, where in statement.exceptions.items()}
    formula = statement.cases[0].formula
    return {
        notation.closed_form(formula._replace(constant=formula.constant + amount), n): where
        for amount, where in statement.corrections.items()
    }


def _exceptions(statement: Statement, n: str, notation: Notation) -> str:
    """Return a phrase such as "2 for n = 4" or "one less for n = 5, 9, 11 and 15", or else ""."""
    math, values = notation.math.format, _exceptional_values(statement, n, notation)
    groups = {math(value): where for value, where in values.items()} or {
        f"{in_words(abs(amount))} {'more' if amount > 0 else 'less'}": where
        for amount, where in statement.corrections.items()
    }
    phrases = [
        f"{value} for {listed([math(f'{n} = {first}'), *map(math, others)])}"
        for value, (first, *others) in groups.items()
    ]
    has_lists = any(len(where) > 1 for where in groups.values())
    return ", and ".join(phrases) if has_lists else listed(phrases)


def _joined(items: Iterable[object]) -> str:
    return ", ".join(map(str, items))


def _remarks(proved: ProvedFamily, statement: Statement, n: str, notation: Notation) -> str:
    """Return the sentences that follow the formula, or "" if there are none."""
    exempt = (
        "By convention, an isolated vertex need not dominate a class."
        if proved.exempts_vertices
        else ""
    )
    return f"{_values_before(statement, n, notation)} {exempt}".strip()


def _values_before(statement: Statement, n: str, notation: Notation) -> str:
    """Return the sentence that lists the values below the range, or "" if there are none."""
    if not statement.before:
        return ""
    where = list(map(str, statement.before))
    where = where if len(where) < 5 else [where[0], notation.dots, where[-1]]
    values = _joined(map(notation.math.format, statement.before.values()))
    verb = "it is" if len(where) == 1 else "the values are"
    return f"For {notation.math.format(f'{n} = {_joined(where)}')} {verb} {values}."
