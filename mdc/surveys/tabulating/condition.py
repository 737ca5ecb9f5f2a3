"""Conditions on the columns of a row, which may hold bounds in place of numbers."""

import math
from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from itertools import product

from mdc.basics.errors import InputError
from mdc.basics.formulas import Formula, unknown
from mdc.surveys.tabulating.measures import TRUE_OR_FALSE, Bounds

_MOST_CASES = 10_000


class Condition:
    """It holds if all of `texts` do. They were given for `option`, and may name `columns`."""

    def __init__(self, texts: Sequence[str], option: str, columns: Collection[str]) -> None:
        self._option = option
        self._formulas: list[Formula] = []
        self.columns: list[str] = []
        for text in texts:
            try:
                self._add(Formula(text), columns)
            except InputError as error:
                raise error.within(option=option) from None
        self._decide = lru_cache(maxsize=4096)(self._by_every_case)

    def __reduce__(self) -> tuple[object, ...]:
        """The cache cannot be pickled, so the texts are parsed again."""
        return Condition, ([each.text for each in self._formulas], self._option, self.columns)

    def _add(self, formula: Formula, columns: Collection[str]) -> None:
        for each in formula.variables(formula.root):
            if each.id not in columns:
                raise formula.error(each, unknown("column", each.id, columns))
            if each.id not in self.columns:
                self.columns.append(each.id)
        formula.check_is_condition(formula.root, TRUE_OR_FALSE)
        formula.check_logic(formula.root, TRUE_OR_FALSE)
        self._formulas.append(formula)

    def holds(self, cells: Mapping[str, Bounds]) -> bool | None:
        """None unless all values within the bounds give the same answer."""
        return self._decide(*map(cells.__getitem__, self.columns))

    def _by_every_case(self, *bounds: Bounds) -> bool | None:
        ranges = [range(lower, upper + 1) for lower, upper in bounds]
        if (count := math.prod(map(len, ranges))) > _MOST_CASES:
            return None
        cases = (dict(zip(self.columns, values, strict=True)) for values in product(*ranges))
        try:
            answers = {all(f.value(f.root, case) for f in self._formulas) for case in cases}
        except InputError as error:
            if count == 1:
                raise error.within(option=self._option) from None
            return None
        return answers.pop() if len(answers) == 1 else None
