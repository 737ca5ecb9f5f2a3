"""The parts of `--help` that the commands share: the definitions, and the groups of options."""

from typing import Any

from typer.core import TyperArgument, TyperCommand

DEFINITIONS = """\
A dominator coloring gives adjacent vertices different colors, so that every vertex with an
out-neighbor points at all the vertices of some color. χd is the fewest colors that one can have.

A word such as LRLR, or <><>, is a path with a letter for each arc: L points left and R points
right. So LRLR is v1 <- v2 -> v3 <- v4 -> v5.
"""

INPUT, RULE, SEARCH, OUTPUT, OTHER = _GROUPS = ("Input", "Rule", "Search", "Output", "Other")
"""The titles of the groups. An option names its group in `rich_help_panel`."""
_INTRODUCTIONS = {
    RULE: "In a digraph, each vertex that has an out-neighbor must point at a whole color class. "
    "The other rules ignore directions. N(v) is the set of v's neighbors, "
    "and N[v] adds v itself.",
}


class GroupedHelp(TyperCommand):
    """A command whose help lists its options in groups.

    Typer groups options only when Rich draws the help, and Rich is slow to import.
    """

    def format_options(self, ctx: Any, formatter: Any) -> None:
        groups: dict[str, list[tuple[str, str]]] = {title: [] for title in _GROUPS}
        for parameter in self.get_params(ctx):
            default = INPUT if isinstance(parameter, TyperArgument) else OTHER
            title = getattr(parameter, "rich_help_panel", None) or default
            if record := parameter.get_help_record(ctx):
                groups[title].append(record)
        for title, records in groups.items():
            if records:
                with formatter.section(title):
                    if title in _INTRODUCTIONS:
                        formatter.write_text(_INTRODUCTIONS[title])
                        formatter.write_paragraph()
                    formatter.write_dl(records, col_max=22)
