"""Evaluate `where` and `check` conditions on table rows, where a value may be only a range."""

import math
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from itertools import product

from mdc.basics.errors import InputError
from mdc.basics.formulas import Formula, unknown_name_message
from mdc.surveys.tabulating.measures import TRUE_OR_FALSE, Bounds

_MAX_CASES = 10_000
"""A condition is left undecided if the bounds allow more combinations of values than this."""


class Condition:
    """A condition on a table row, which holds if all the formulas in `texts` are true.

    `option` ("where" or "check") is named in errors. `columns` are the names a formula may use.
    """

    def __init__(self, texts: Sequence[str], option: str, columns: Collection[str]) -> None:
        self._option = option
        self._formulas: list[Formula] = []
        self.columns: list[str] = []
        """The columns that the formulas actually use."""
        for text in texts:
            try:
                self._add(Formula(text), columns)
            except InputError as error:
                raise error.within(option=option) from None
        self._decide = lru_cache(maxsize=4096)(self._by_every_case)

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle the formulas as text, to be parsed again, since the cache cannot be pickled."""
        return Condition, ([each.text for each in self._formulas], self._option, self.columns)

    def _add(self, formula: Formula, columns: Collection[str]) -> None:
        """Check that `formula` is a condition on known columns, and add it."""
        for each in formula.variables(formula.root):
            if each.id not in columns:
                raise formula.error(each, unknown_name_message("column", each.id, columns))
            if each.id not in self.columns:
                self.columns.append(each.id)
        formula.check_is_condition(formula.root, TRUE_OR_FALSE)
        formula.check_logic(formula.root, TRUE_OR_FALSE)
        self._formulas.append(formula)

    def holds(self, cells: Mapping[str, Bounds]) -> bool | None:
        """Return whether the condition holds for a row, or None if the bounds leave it open."""
        return self._decide(*map(cells.__getitem__, self.columns))

    def _by_every_case(self, *bounds: Bounds) -> bool | None:
        """Evaluate the condition for every combination of values within `bounds`.

        Return None if the answers differ, there are too many combinations, or one causes an error
        such as division by zero. If all the values are exact, that error is raised.
        """
        ranges = [range(lower, upper + 1) for lower, upper in bounds]
        if (count := math.prod(map(len, ranges))) > _MAX_CASES:
            return None
        cases = (dict(zip(self.columns, values, strict=True)) for values in product(*ranges))
        try:
            answers = {all(f.value(f.root, case) for f in self._formulas) for case in cases}
        except InputError as error:
            if count == 1:
                raise error.within(option=self._option) from None
            return None
        return answers.pop() if len(answers) == 1 else None
