"""The text that goes with a figure: its caption, or a warning where the caption is left out."""

from mdc.basics.wording import in_ascii, printable
from mdc.colorings.indexed import IndexedColoring
from mdc.colorings.plain_text import heading, rule_line, verdict_line


def caption_lines(coloring: IndexedColoring) -> tuple[list[str], list[str]]:
    """Return the heading with any rule, and the verdict on a coloring that is not the solver's."""
    title = list(filter(None, (heading(coloring), rule_line(coloring))))
    return title, [] if coloring.is_ours else [verdict_line(coloring)]


def warnings_about(coloring: IndexedColoring) -> list[str]:
    """Return lines of ASCII for comments, unless the coloring is proved to have χd colors."""
    lines = [] if coloring.is_proved else [f"Not proved minimum: {coloring.statement}"]
    if coloring.is_proved and coloring.pinned:
        lines.append(coloring.statement)
    return [f"{in_ascii(printable(line))}." for line in lines + caption_lines(coloring)[1]]
