"""The choice of a hue for each color class on screen. No hue repeats while another is unused."""

from collections.abc import Iterable, Sequence


class Hues:
    """A mapping from a color class to an index into the theme's hues.

    A class's default hue depends only on its number, so hues stay the same as the view scrolls.
    `common` lists the classes that no vertex is meant to dominate, such as that of the sources.
    """

    def __init__(self, count: int, common: Sequence[int] = ()) -> None:
        self._count, self._common = count, common[:2]
        self.substitutes: dict[int, int] = {}
        """For each visible class whose default hue is taken, the unused hue that it gets
        instead.
        """

    def __getitem__(self, color: int) -> int:
        return self.substitutes[color] if color in self.substitutes else self._default_hue(color)

    def _default_hue(self, color: int) -> int:
        """Return the default hue of a class.

        A common class is adjacent to most others, so it gets a hue that no other class shares.
        """
        common = self._common
        if color in common:
            return common.index(color)
        return len(common) + (color - sum(each < color for each in common)) % (
            self._count - len(common)
        )

    def start_from(self, earlier: "Hues") -> None:
        """Copy the previous frame's substitute hues as a first guess, unless the number of hues has
        changed with the theme.
        """
        self.substitutes = earlier.substitutes if earlier._count == self._count else {}

    def resolve_clashes(self, shown: Iterable[int]) -> bool:
        """Give unused hues to those of the `shown` classes that would repeat a hue, and return
        whether any hue changed.
        """
        defaults = {color: self._default_hue(color) for color in sorted(shown)}
        firsts = {hue: color for color, hue in reversed(defaults.items())}
        repeating = [color for color, hue in defaults.items() if firsts[hue] != color]
        unused = (hue for hue in range(self._count) if hue not in firsts)
        before, self.substitutes = self.substitutes, dict(zip(repeating, unused, strict=False))
        return self.substitutes != before
