"""The checker's findings on a coloring, set against the true minimum."""

from dataclasses import dataclass, replace

from mdc.basics.wording import counted
from mdc.checking.violations import Violations


def stated(bounds: tuple[int, int], symbol: str) -> str:
    """What is known of χd. A bound is never shown as the number itself."""
    lower, upper = bounds
    return f"{symbol} = {upper}" if lower == upper else f"{lower} ≤ {symbol} ≤ {upper}"


@dataclass(frozen=True)
class Verdict:
    """True when the coloring is a dominator coloring."""

    violations: Violations
    color_count: int
    chromatic_number: int | None
    """χd, if it was proved in the time given."""
    bounds: tuple[int, int] | None = None
    """The least and the most that χd can be, if it was sought."""

    @property
    def valid(self) -> bool:
        return not self.violations

    def __bool__(self) -> bool:
        return self.valid

    @property
    def excess(self) -> int | None:
        """How many colors too many were used."""
        return None if self.chromatic_number is None else self.color_count - self.chromatic_number

    def within(self, bounds: tuple[int, int]) -> "Verdict":
        """With what another search has found out about χd."""
        known = self.bounds or bounds
        lower, upper = max(known[0], bounds[0]), min(known[1], bounds[1])
        return replace(
            self, chromatic_number=lower if lower == upper else None, bounds=(lower, upper)
        )

    @property
    def headline(self) -> str:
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
