"""State a theorem in plain text or in LaTeX."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from mdc.basics.wording import in_words, listed
from mdc.theorems.proving import ProvedFamily
from mdc.theorems.statement import MANY_EXCEPTIONS, Statement
from mdc.writers.notation import LATEX_NOTATION, PLAIN_NOTATION, Notation
from mdc.writers.theorem.family_latex import latex_variable

_MOST_IN_A_ROW = 5
"""How many exceptions with one formula are a row of `cases`. More go into a table."""
_TABLE_WIDTH = 60
"""The most characters in a line of a table in plain text."""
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
        condition = notation.remainders(n, case.remainders, case.modulus)
        lines.append(f"  {formula:{width}}  if {condition},")
    lines.append(f"  {formulas[-1]:{width}}  otherwise{',' if exceptions else '.'}")
    if len(statement.exceptional) >= MANY_EXCEPTIONS:
        lines += "except that", *_text_table(proved, statement.exceptional), remarks
    else:
        lines.append(f"except that it is {exceptions}. {remarks}" if exceptions else remarks)
    return "\n".join(lines).rstrip()


def _text_table(proved: ProvedFamily, where: Sequence[int]) -> Iterator[str]:
    """Yield a table of n and the number. It still reads as a sentence if its lines are joined."""
    values = list(map(proved.sequence.at, where))
    heading, digits = f"  for {proved.parameter} =", len(str(max(*where, *values)))
    most = max((_TABLE_WIDTH - len(heading)) // (digits + 2), 1)
    for at in range(0, len(where), most):
        above, below = (
            _joined(f"{each:{digits}}" for each in row[at : at + most]) for row in (where, values)
        )
        yield f"{heading} {above}"
        yield f"{'  it is':{len(heading)}} {below}{';' if at + most < len(where) else '.'}"


def latex_statement(proved: ProvedFamily, statement: Statement) -> str:
    """Return the body of a `theorem` environment. It needs amsmath, and Jupyter can typeset it."""
    from mdc.writers.theorem.display_latex import Cases, Row, table
    from mdc.writers.theorem.graph_latex import LatexGraph

    n, notation, symbol = latex_variable(proved.parameter), LATEX_NOTATION, proved.rule.latex
    rows = [
        Row(
            notation.closed_form(each.formula, n),
            each.remainders,
            partial(notation.remainders, n, modulus=each.modulus),
        )
        for each in statement.cases[:-1]
    ]
    start, values = statement.start, _exceptional_values(statement, n, notation)
    if _needs_table(statement, values):
        start, introduction = _table_scope(proved, statement, n)
        small = {each: proved.sequence.at(each) for each in statement.departures}
        after = [introduction, *table(n, rf"\min {symbol}" if proved.least else symbol, small)]
        after.append(_convention(proved))
    else:
        # A single formula takes its exceptions as cases. Among remainders they would overlap one.
        exceptions = _exceptions(statement, n, notation) if rows else ""
        rows = rows or [
            Row(value, where, lambda part: f"{n} = {_joined(part)}")
            for value, where in values.items()
        ]
        after = [exceptions and f"except that it is {exceptions}."]
        after.append(_remarks(proved, statement, n, notation))
    stop = "," if after[0].startswith("except") else "."
    cases = Cases(rows, notation.closed_form(statement.cases[-1].formula, n), stop)

    graph = LatexGraph(proved.family, proved.parameter, proved.sequence.smallest)
    letter = graph.fresh("D" if proved.least else "")
    wordings = list(_subjects(proved, graph.noun, graph.formula, letter))
    subject, left_side = next(x for x in wordings if not x[1] or cases.fits_after(x[1]))
    claim = f"For all ${n} {notation.at_least} {start}$, {subject} is"
    return "\n".join(filter(None, [*graph.definitions(), claim, *cases.display(left_side), *after]))


def _subjects(
    proved: ProvedFamily, noun: str, graph: str, letter: str
) -> Iterator[tuple[str, str | None]]:
    """Yield ways to say which number is meant, each with the left side of its equation.

    The left sides get shorter, and the last is None. `letter` is free to name a graph.
    """
    name, symbol = proved.rule.noun.replace("coloring", "chromatic number"), proved.rule.latex
    whole, number = f"{noun}${graph}$", f"{symbol}({letter})"
    if proved.least:
        whole = f"an orientation ${letter}$ of {_UNDERLYING * proved.drops_directions}{whole}"
        yield f"the least {name} of {whole}", rf"\min_{{{letter}}} {number}"
        yield f"the least {name} ${number}$ of {whole}", None
    elif proved.drops_directions:
        whole = f"the underlying graph ${letter}$ of {whole}"
        yield f"the {name} of {whole}", number
        yield f"the {name} ${number}$ of {whole}", None
    else:
        yield f"the {name} of {whole}", f"{symbol}({graph})"
        yield f"the {name} of {noun}${letter} = {graph}$", number
        yield f"the {name} ${symbol}({graph})${noun and f' of {noun.strip()}'}", None


def _needs_table(statement: Statement, values: dict[str, list[int]]) -> bool:
    """Return whether the small values are too many for a sentence, or for rows of `cases`."""
    count = len(statement.exceptional)
    is_one_row = len(statement.cases) == len(values) == 1 and count <= _MOST_IN_A_ROW
    return len(statement.before) >= MANY_EXCEPTIONS or (count >= MANY_EXCEPTIONS and not is_one_row)


def _table_scope(proved: ProvedFamily, statement: Statement, n: str) -> tuple[int, str]:
    """Return the n from which the formula is claimed, and the words that lead to the table."""
    smallest, last = proved.sequence.smallest, max(statement.departures)
    if len(statement.departures) == last + 1 - smallest:
        return last + 1, f"For smaller ${n}$ it is as follows:"
    return smallest, f"except for the following values of ${n}$:"


def other_letter(usual: str, spare: str, proved: ProvedFamily) -> str:
    """Return the usual letter for a variable, or the spare one if the parameter has that name."""
    return spare if proved.parameter == usual else usual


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
    return f"{_values_before(statement, n, notation)} {_convention(proved)}".strip()


def _convention(proved: ProvedFamily) -> str:
    return "By convention, an isolated vertex need not dominate a class." * proved.exempts_vertices


def _values_before(statement: Statement, n: str, notation: Notation) -> str:
    """Return the sentence that lists the values below the range, or "" if there are none."""
    if not statement.before:
        return ""
    where = list(map(str, statement.before))
    where = where if len(where) < 5 else [where[0], notation.dots, where[-1]]
    values = _joined(map(notation.math.format, statement.before.values()))
    verb = "it is" if len(where) == 1 else "the values are"
    return f"For {notation.math.format(f'{n} = {_joined(where)}')} {verb} {values}."
