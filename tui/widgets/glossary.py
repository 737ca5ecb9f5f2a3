"""The definition of each kind of coloring, and the glossary of the terms on the screen."""

from collections.abc import Mapping

from rich.segment import Segment

from mdc.graphs.rules import Rule
from tui.widgets.host import Host
from tui.widgets.lines import Line, word_segments, wrap

_FOR_DIGRAPHS = (
    "A dominator coloring is a proper coloring in which every vertex that has an out-neighbor "
    "dominates a color class: it points at every vertex of that class. Sinks are exempt. χd is "
    "the fewest colors that such a coloring can have."
)
_DEMAND_IN_DIGRAPHS = "each vertex with an arc out points at all the vertices of some color"
_SETS = {"N(v)": "v's neighbors", "N[v]": "v and its neighbors"}
_TERMS = {
    "class": "All vertices of one color: C0, C1, … No two are adjacent.",
    "source": "A vertex that nothing points at. A sink points at nothing.",
    "N(v), N[v]": "The neighbors of v; the neighbors and v itself.",
    "forced": "Alone in its class: some vertex can dominate nothing else.",
    "free": "On a path or cycle: neither a source nor forced.",
    "chain": "A run of free vertices, each joined to the next by a source.",
    "pair": "Two neighbors in a chain that form one class.",
    "shared": "C*, one color for the free vertices that need no dominator.",
    "τ": "The fewest vertices that meet every out-neighborhood.",
    "left over": "In a tree: in a class that no vertex needs to dominate.",
    "undominated": "A class that no vertex dominates.",
    "depth": "Distance from the root of the outline, ignoring directions.",
    "α, β": "The paper's flags. α = 1: the next free vertex needs a new color. β = 1: C* exists.",
    "a ≤ {symbol} ≤ b": "Not proved yet: fewer than a colors are impossible, and b are enough.",
}


def definition(rule: Rule) -> str:
    """Return the sentences that define the kind of coloring `rule`, and its minimum."""
    if rule.keeps_directions:
        return _FOR_DIGRAPHS
    return (
        f"Under the rule {rule}, a {rule.noun} is a proper coloring in which {rule.gist}. "
        f"{rule.symbol} is the fewest colors that such a coloring can have."
    )


def introduction(rule: Rule) -> str:
    """Return a definition that needs no glossary and fits a small panel, for the first start."""
    demand = _DEMAND_IN_DIGRAPHS if rule.keeps_directions else rule.gist
    notes = (f" {symbol} is {meaning}." for symbol, meaning in _SETS.items() if symbol in demand)
    return f"In a {rule.noun}, neighbors differ in color, and {demand}.{''.join(notes)}"


def entry_lines(host: Host, entries: Mapping[str, str], width: int) -> list[Line]:
    """Lay out terms and their meanings in two columns, wrapped to `width`."""
    look, column = host.look, 14 if width > 50 else 4
    lines = []
    for word, meaning in entries.items():
        pieces = [
            Segment(f"{host.displayable(word)} ".ljust(column), look.accent),
            *word_segments(host.displayable(meaning), look.text),
        ]
        lines += wrap(pieces, width, Segment(" " * column, look.text))
    return lines


def glossary_lines(host: Host, rule: Rule, width: int) -> list[Line]:
    entries = {word.format(symbol=rule.symbol): meaning for word, meaning in _TERMS.items()}
    return entry_lines(host, entries, width)
