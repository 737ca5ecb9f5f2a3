"""The result of checking a coloring: its violations, and how it compares with the minimum."""

from dataclasses import dataclass, replace

from mdc.basics.wording import counted
from mdc.checking.violations import Violations


def bounds_text(bounds: tuple[int, int], symbol: str) -> str:
    """Return "χd = 3" if the bounds are equal, or else "3 ≤ χd ≤ 5", using `symbol` for χd."""
    lower, upper = bounds
    return f"{symbol} = {upper}" if lower == upper else f"{lower} ≤ {symbol} ≤ {upper}"


@dataclass(frozen=True)
class Verdict:
    """The result of checking a coloring, as `verify` returns it. Its truth value is `valid`.

    Attributes
    ----------
    valid : bool
        Whether the coloring meets the definition of the requested variant of dominator coloring.
    violations : sequence of Violation
        Each way in which the coloring breaks the definition.
    color_count : int
        The number of colors that the coloring uses.
    chromatic_number : int or None
        χd, or None if it was not proved in the time allowed.
    excess : int or None
        `color_count` minus χd, or None if χd is not known.
    bounds : tuple of two ints, or None
        The lower and the upper bound on χd, or None if no search was made.

    Examples
    --------
    >>> import mdc
    >>> verdict = mdc.verify("<><>", [1, 0, 2, 0, 3])
    >>> bool(verdict), verdict.excess
    (True, 1)
    >>> print(verdict)
    valid, with 1 color too many: 4 colors in all
    """

    violations: Violations
    color_count: int
    chromatic_number: int | None
    bounds: tuple[int, int] | None = None

    @property
    def valid(self) -> bool:
        return not self.violations

    def __bool__(self) -> bool:
        return self.valid

    @property
    def excess(self) -> int | None:
        """The number of colors used beyond the minimum, or None if the minimum is unknown."""
        return None if self.chromatic_number is None else self.color_count - self.chromatic_number

    def within(self, bounds: tuple[int, int]) -> "Verdict":
        """Return a copy whose bounds on χd are tightened by `bounds` from another search."""
        known = self.bounds or bounds
        lower, upper = max(known[0], bounds[0]), min(known[1], bounds[1])
        return replace(
            self, chromatic_number=lower if lower == upper else None, bounds=(lower, upper)
        )

    @property
    def headline(self) -> str:
        """A one-line summary of whether the coloring is valid, and whether it is minimum."""
        colors = counted(self.color_count, "color")
        noun = self.violations.rule.noun
        if not self.valid:
            return f"invalid: not a {noun}"
        if self.excess is None and self.bounds and self.color_count > self.bounds[1]:
            return f"valid, but not minimum: {colors}"
        if self.excess is None:
            return f"valid: a {noun} with {colors}"
        if self.excess:
            return f"valid, with {counted(self.excess, 'color')} too many: {colors} in all"
        return f"valid and minimum: {colors}"

    def __str__(self) -> str:
        if self.valid:
            return self.headline
        reasons = [violation.message for violation in self.violations[:3]]
        if hidden := len(self.violations) - len(reasons):
            reasons.append(f"and {hidden:,} more")
        return f"{self.headline} ({'; '.join(reasons)})"
