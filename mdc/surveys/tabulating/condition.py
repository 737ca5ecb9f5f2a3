"""A condition on the columns of a row, which may hold bounds in place of numbers."""

import math
from collections.abc import Collection, Mapping
from functools import lru_cache
from itertools import product

from mdc.basics.errors import InputError
from mdc.basics.formulas import Formula, unknown
from mdc.surveys.tabulating.measures import TRUE_OR_FALSE, Bounds

_MOST_CASES = 10_000


class Condition:
    def __init__(self, text: str, option: str, columns: Collection[str]) -> None:
        self._option = option
        try:
            self._formula = formula = Formula(text)
            variables = list(formula.variables(formula.root))
            for each in variables:
                if each.id not in columns:
                    raise formula.error(each, unknown("column", each.id, columns))
            formula.check_is_condition(formula.root, TRUE_OR_FALSE)
        except InputError as error:
            raise error.within(option=option) from None
        self.columns = list(dict.fromkeys(each.id for each in variables))
        self._decide = lru_cache(maxsize=4096)(self._by_every_case)

    def holds(self, cells: Mapping[str, Bounds]) -> bool | None:
        """None unless all values within the bounds give the same answer."""
        return self._decide(*map(cells.__getitem__, self.columns))

    def _by_every_case(self, *bounds: Bounds) -> bool | None:
        ranges = [range(lower, upper + 1) for lower, upper in bounds]
        if (count := math.prod(map(len, ranges))) > _MOST_CASES:
            return None
        cases = (dict(zip(self.columns, values, strict=True)) for values in product(*ranges))
        try:
            answers = {bool(self._formula.value(self._formula.root, case)) for case in cases}
        except InputError as error:
            if count == 1:
                raise error.within(option=self._option) from None
            return None
        return answers.pop() if len(answers) == 1 else None
