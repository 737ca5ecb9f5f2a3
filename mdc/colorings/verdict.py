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
    """The result of checking a coloring. It is truthy if the coloring is valid under its rule."""

    violations: Violations
    color_count: int
    chromatic_number: int | None
    """The minimum number of colors, χd, or None if it was not proved in the time allowed."""
    bounds: tuple[int, int] | None = None
    """The lower and upper bounds on χd, or None if no search for χd was made."""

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
