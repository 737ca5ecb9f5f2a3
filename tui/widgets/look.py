"""The themes, their text styles, and the filter that replaces symbols in ASCII mode."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual.color import Color
from textual.filter import LineFilter
from textual.theme import BUILTIN_THEMES, Theme

# The colors for classes. Each set is twelve of the terminal's 256 colors that contrast with the
# background and lie furthest apart in CIELAB, as seen with normal vision, protanopia and
# deuteranopia. None is red, because red marks a fault.
_ON_DARK = (
    "#dadada #ffff00 #0087ff #ffaf00 #00af87 #ff00ff "
    "#87ff5f #ffafff #0087af #878700 #d7ffaf #00afaf"
)
_ON_LIGHT = (
    "#303030 #00875f #005fff #af5f00 #af00af #00005f "
    "#875f87 #005faf #5f005f #0000ff #af00ff #0000af"
)


class Tone(Enum):
    """How a message is styled: as normal text, dimmed, or as an error."""

    PLAIN = auto()
    MUTED = auto()
    BAD = auto()


@dataclass(frozen=True, eq=False)
class Look:
    """A theme and the text styles that widgets draw with.

    Every style sets its own background, so none has to be blended with what is behind it.
    """

    theme: Theme
    text: Style
    strong: Style
    muted: Style
    accent: Style
    cursor: Style
    selected: Style
    good: Style
    bad: Style
    frame: Style
    """The style of the border of a panel that does not have the focus."""
    hues: tuple[Style, ...]
    """The text styles, each in a different screen color, that tell color classes apart."""
    marked_hues: tuple[Style, ...]
    """`hues` in reverse video, for the classes that the vertex at the cursor dominates."""

    def in_tone(self, tone: Tone) -> Style:
        return {Tone.PLAIN: self.text, Tone.MUTED: self.muted, Tone.BAD: self.bad}[tone]


def _look(theme: Theme, background: str, colors: tuple[str, ...], hues: tuple[str, ...]) -> Look:
    text, muted, accent, good, bad, frame = (
        Style(color=color, bgcolor=background) for color in colors
    )
    plain = tuple(Style(color=hue, bgcolor=background) for hue in hues)
    bold, reverse = Style(bold=True), Style(reverse=True)
    return Look(
        theme,
        text,
        strong=text + bold,
        muted=muted,
        accent=accent + bold,
        cursor=accent + bold + reverse,
        selected=text + reverse,
        good=good + bold,
        bad=bad + bold,
        frame=frame,
        hues=plain,
        marked_hues=tuple(style + reverse for style in plain),
    )


@cache
def look_for(*, dark: bool, few_colors: bool) -> Look:
    """Return the dark or light theme with its styles. With `few_colors`, it uses only the
    terminal's own 16 colors and default background.
    """
    if few_colors:
        theme = BUILTIN_THEMES["ansi-dark" if dark else "ansi-light"]
        hues: tuple[str, ...] = ("default", "yellow", "cyan", "green", "magenta", "bright_blue")
        bright = tuple(f"bright_{hue}" for hue in hues[1:-1])
        hues += bright if dark else ("blue",)  # Bright colors fade on a light background.
        return _look(
            theme, "default", ("default", "default", "default", "green", "red", "default"), hues
        )
    if dark:
        background, border = "#121212", "#626262"
        colors = ("#e4e4e4", "#9e9e9e", "#afafff", "#5fd7af", "#ff875f")
    else:
        background, border = "#ffffff", "#949494"
        colors = ("#1c1c1c", "#626262", "#5f00d7", "#005f00", "#af0000")
    text, muted, accent, good, bad = colors
    theme = Theme(
        "mdc-dark" if dark else "mdc-light",
        primary=accent,
        accent=accent,
        success=good,
        error=bad,
        foreground=text,
        background=background,
        surface=background,
        panel="#303030" if dark else "#e4e4e4",
        dark=dark,
        variables={
            "border": accent,
            "border-blurred": border,
            "text-muted": muted,
            "block-cursor-background": accent,
            "block-cursor-foreground": background,
        },
    )
    return _look(
        theme, background, (*colors, border), tuple((_ON_DARK if dark else _ON_LIGHT).split())
    )


_STAND_INS = {
    character: stand_in
    for characters, stand_in in (
        ("─━▁▔−", "-"),
        ("═", "="),
        ("│┃▏▕▎▊", "|"),
        ("╭╮╰╯┌┐└┘├┤┬┴╞╘", "+"),
        ("→▶▸›", ">"),  # noqa: RUF001
        ("←◀", "<"),
        ("●○", "o"),
        ("◉", "@"),
        ("◆", "&"),
        ("┄╌·…", "."),
        ("█■", "#"),
        ("╲", "\\"),
    )
    for character in characters
}


class AsciiFilter(LineFilter):
    """A filter on all output that replaces each non-ASCII character with ASCII of equal width."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return in_ascii_cells(segments)


def in_ascii_cells(segments: list[Segment]) -> list[Segment]:
    """Replace each non-ASCII character with a similar ASCII one, or "?", keeping the width."""
    return [
        each if each.text.isascii() else Segment("".join(map(_stand_in, each.text)), each.style)
        for each in segments
    ]


def _stand_in(character: str) -> str:
    if character.isascii():
        return character
    return _STAND_INS.get(character) or "?" * cell_len(character)
