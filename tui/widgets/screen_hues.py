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
        self._shown: dict[int, int] = {}
        """The screen color of each class that was visible in the last frame."""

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
        if earlier._count == self._count:
            self.substitutes, self._shown = earlier.substitutes, earlier._shown

    def resolve_clashes(self, shown: Iterable[int], *, is_steady: bool = False) -> bool:
        """Give an unused screen color to each `shown` class whose default another one has too.

        With `is_steady`, a class that was visible in the last frame keeps its screen color in any
        case. Return whether any class changed its screen color.
        """
        defaults = {color: self._default_hue(color) for color in sorted(shown)}
        kept = {color: hue for color, hue in self._shown.items() if is_steady and color in defaults}
        firsts = {
            hue: color
            for color, hue in [*reversed(defaults.items()), *kept.items()]
            if kept.get(color, hue) == hue
        }
        repeating = [
            color for color, hue in defaults.items() if color not in kept and firsts[hue] != color
        ]
        unused = (hue for hue in range(self._count) if hue not in firsts)
        before, self.substitutes = self.substitutes, dict(zip(repeating, unused, strict=False))
        self.substitutes |= {color: hue for color, hue in kept.items() if hue != defaults[color]}
        self._shown = {color: self[color] for color in defaults}
        return self.substitutes != before
