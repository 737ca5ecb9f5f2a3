"""A hue for each class on screen. None is repeated there while another is unused."""

from collections.abc import Iterable, Sequence


class Hues:
    """A class has its hue by its number, so that hues stay put as the view scrolls."""

    def __init__(self, count: int, common: Sequence[int] = ()) -> None:
        self._count, self._common = count, common[:2]
        self.borrowed: dict[int, int] = {}
        """Classes that would repeat a hue, with the unused one that they take instead."""

    def __getitem__(self, color: int) -> int:
        return self.borrowed[color] if color in self.borrowed else self._own(color)

    def _own(self, color: int) -> int:
        """A common class borders on most others, so no other shares its hue."""
        common = self._common
        if color in common:
            return common.index(color)
        return len(common) + (color - sum(each < color for each in common)) % (
            self._count - len(common)
        )

    def borrow_as(self, earlier: "Hues") -> None:
        """The last frame is the best guess for this one, unless its theme had other hues."""
        self.borrowed = earlier.borrowed if earlier._count == self._count else {}

    def settle(self, shown: Iterable[int]) -> bool:
        """Returns whether any hue has changed."""
        own = {color: self._own(color) for color in sorted(shown)}
        firsts = {hue: color for color, hue in reversed(own.items())}
        repeating = [color for color, hue in own.items() if firsts[hue] != color]
        unused = (hue for hue in range(self._count) if hue not in firsts)
        before, self.borrowed = self.borrowed, dict(zip(repeating, unused, strict=False))
        return self.borrowed != before
