"""Render a coloring as a Rich table."""

from itertools import cycle

from rich.console import Group
from rich.table import Table
from rich.text import Text

from mdc.basics.wording import listed, quoted_if_ambiguous
from mdc.colorings.indexed import IndexedColoring
from mdc.colorings.plain_text import heading, verdict_line

_SHOWN = 20
# These colors come from the terminal's own palette, since its background color is unknown.
_STYLES = ("default", "yellow", "cyan", "red", "green", "magenta", "blue")


def class_table(coloring: IndexedColoring) -> Group:
    """Return a heading and a table of the first color classes with their dominators.

    Lines below it count any omitted classes, and say whether colors not from the solver are valid.
    """
    table = Table("class", "members", "dominated by", box=None, pad_edge=False)
    index = coloring.index
    for color, style in zip(coloring.used[:_SHOWN], cycle(_STYLES)):
        dominators = index.dominators(color)
        table.add_row(
            Text(f"C{color}", f"bold {style}"),
            Text(index.as_set(color, 48)),
            Text(
                listed(
                    list(map(quoted_if_ambiguous, coloring.graph.labels(dominators[:3]))),
                    len(dominators),
                )
            ),
        )
    notes = []
    if coloring.color_count > _SHOWN:
        notes.append(Text(f"… and {coloring.color_count - _SHOWN:,} more classes"))
    if not coloring.is_ours:
        notes.append(Text(verdict_line(coloring)))
    return Group(Text(heading(coloring), "bold"), table, *notes)
