"""Choose the screen color (*hue*) of each color class. None repeats while another is unused."""

from collections.abc import Iterable, Sequence


class Hues:
    """A mapping from each color class to its *hue*, an index into the theme's screen colors.

    A class's default hue does not depend on what is visible, so it survives scrolling. `common`
    lists the classes that no vertex is meant to dominate, such as that of the sources.
    """

    def __init__(self, count: int, common: Sequence[int] = ()) -> None:
        self._count, self._common = count, common[:2]
        self.substitutes: dict[int, int] = {}
        """The replacement screen color of each visible class whose default one is taken."""

    def __getitem__(self, color: int) -> int:
        return self.substitutes[color] if color in self.substitutes else self._default_hue(color)

    def _default_hue(self, color: int) -> int:
        """Return the index of the screen color that a class has by default.

        The first two classes in `common`, such as that of the sources, are adjacent to most others,
        so each gets a screen color of its own.
        """
        common = self._common
        if color in common:
            return common.index(color)
        return len(common) + (color - sum(each < color for each in common)) % (
            self._count - len(common)
        )

    def start_from(self, earlier: "Hues") -> None:
        """Start with the replacement screen colors of the previous frame, `earlier`, unless the
        theme now has a different number of colors.
        """
        self.substitutes = earlier.substitutes if earlier._count == self._count else {}

    def resolve_clashes(self, shown: Iterable[int]) -> bool:
        """Give an unused screen color to each `shown` class whose default another one has too.

        Return whether any class changed its screen color.
        """
        defaults = {color: self._default_hue(color) for color in sorted(shown)}
        firsts = {hue: color for color, hue in reversed(defaults.items())}
        repeating = [color for color, hue in defaults.items() if firsts[hue] != color]
        unused = (hue for hue in range(self._count) if hue not in firsts)
        before, self.substitutes = self.substitutes, dict(zip(repeating, unused, strict=False))
        return self.substitutes != before
