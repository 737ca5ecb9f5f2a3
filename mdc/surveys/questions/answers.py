"""Answer a table's questions for one graph or a batch: which rows to show, and their cells."""

import copy
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.graphs.batch import Batch
from mdc.graphs.families.expression import Values
from mdc.graphs.shapes.shape import Shape
from mdc.surveys.questions.cases import UNKNOWN, Bounds
from mdc.surveys.questions.cells import Cell, Cells, Setting
from mdc.surveys.questions.questions import Questions
from mdc.surveys.questions.terms import Term

_FALSE, _TRUE, _OPEN = (0, 0), (1, 1), (0, 1)


class Answers(NamedTuple):
    """The results for some graphs. Each dict has the index of a graph as its key."""

    size: int
    """The number of graphs."""
    passed: int
    """The number of graphs that meet `where` and `check` both. It is 0 without a `check`."""
    shown: dict[int, tuple[Bounds | None, ...]]
    """The cell in each column, for the graphs to show. A cell with no value is None."""
    undecided: dict[int, tuple[Bounds | None, ...]]
    """The same for the graphs whose bounds do not decide a condition."""
    doubts: dict[int, dict[str, Bounds]]
    """For each undecided graph, the unproved values that the conditions used."""
    errors: dict[int, InputError]
    """Why a graph is left out. A counterexample never is: a column that fails there holds None."""
    notes: list[str]


def answer(
    questions: Questions, graphs: Batch | Shape, parameters: Values, setting: Setting
) -> Answers:
    """Decide the conditions first, and then compute the columns of the rows that are left."""
    cells, errors = Cells(graphs, parameters, setting), dict[int, InputError]()
    notes = cells.notes

    def evaluate(term: Term, rows: list[int], *, is_optional: bool = False) -> list[Cell]:
        found = cells.of(term, rows, may_measure=not is_optional)
        for row in rows:
            if isinstance(cell := found[row], InputError):
                found[row] = None
                if is_optional:
                    continue
                if questions.check and term not in (questions.where, questions.check):
                    notes[f"a row has no value for {term.name}: {cell.cause}"] = None
                else:
                    errors.setdefault(row, copy.copy(cell))
            elif term.is_truth and cell == UNKNOWN:
                found[row] = _OPEN
        return found

    rows, open_rows, passed = list(range(cells.count)), set[int](), 0
    if questions.where:
        meets = evaluate(questions.where, rows)
        rows = [row for row in rows if meets[row] in (_TRUE, _OPEN)]
        open_rows.update(row for row in rows if meets[row] == _OPEN)
    if questions.check:
        holds = evaluate(questions.check, rows)
        passed = sum(holds[row] == _TRUE and row not in open_rows for row in rows)
        rows = [row for row in rows if holds[row] in (_FALSE, _OPEN)]
        open_rows = {row for row in rows if holds[row] == _OPEN or row in open_rows}

    doubts: dict[int, dict[str, Bounds]] = {row: {} for row in sorted(open_rows)}
    for name, term in questions.named_in_conditions.items():
        found = evaluate(term, list(doubts), is_optional=True)
        for row, own in doubts.items():
            if isinstance(cell := found[row], tuple) and cell[0] < cell[1]:
                own[name] = cell

    columns = []
    for name, term in questions.columns.items():
        columns.append(evaluate(term, rows, is_optional=name in questions.optional))
        rows = [row for row in rows if row not in errors] if errors else rows
    by_row = list(zip(*columns, strict=True)) if columns else [()] * cells.count
    shown = {row: by_row[row] for row in rows}
    undecided = {row: shown.pop(row) for row in doubts if row in shown}
    return Answers(cells.count, passed, shown, undecided, doubts, errors, list(notes))
