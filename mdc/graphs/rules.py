"""The colorings that can be asked for. Everything that differs by rule is stated here, once.

A coloring is proper. Each vertex finds a whole class inside its demand, unless that is empty, and
each class lies in some home.
"""

from collections.abc import Collection
from enum import Enum
from typing import NamedTuple

from mdc.basics.advice.remedies import OmitRule
from mdc.basics.errors import InputError
from mdc.basics.wording import listed, quoted


class Neighborhood(Enum):
    """The value is its name in a sentence."""

    OUT = "out-neighborhood"
    OPEN = "open neighborhood"
    CLOSED = "closed neighborhood"


class Rule(NamedTuple):
    name: str
    """In the library, in saved files, and after `--` as its flag."""
    demand: Neighborhood | None
    keeps_directions: bool = False
    home: Neighborhood | None = None
    """Each class lies in this neighborhood of some vertex. With None, it may lie anywhere."""
    symbol: str = "χd"
    latex: str = r"\chi_d"
    gist: str = ""
    """What it asks of a proper coloring, in a line."""
    noun: str = "dominator coloring"

    @property
    def sight(self) -> Neighborhood:
        """A vertex dominates the classes that lie in here."""
        return self.demand or self.home or Neighborhood.CLOSED

    @property
    def text_symbol(self) -> str:
        """The symbol in the heading of the `text` format, whose next line names the rule.

        Scripts parse that heading, so the total number keeps χd there.
        """
        return UNDIRECTED.symbol if self == TOTAL else self.symbol

    def __str__(self) -> str:
        return self.name

    def __reduce__(self) -> tuple[object, ...]:
        """Unpickling gives the one rule of this name, since rules are compared with `is`."""
        return _any_rule_named, (self.name,)

    def check_among(self, served: Collection["Rule"], solver: str) -> None:
        if self not in served:
            raise InputError(f"{solver} does not serve the rule {quoted(self)}")


DIRECTED = Rule(
    "directed",
    Neighborhood.OUT,
    keeps_directions=True,
    gist="each vertex but a sink points at a whole class",
)
UNDIRECTED = Rule("undirected", Neighborhood.CLOSED, gist="each N[v] holds a whole class")
TOTAL = Rule(
    "total",
    Neighborhood.OPEN,
    symbol="χtd",
    latex=r"\chi_{td}",
    gist="each N(v) holds a whole class",
    noun="total dominator coloring",
)
DOMINATED = Rule(
    "dominated",
    demand=None,
    home=Neighborhood.CLOSED,
    symbol="χdom",
    latex=r"\chi_{\mathrm{dom}}",
    gist="each class lies in some N[v]",
    noun="dominated coloring",
)
DOMINATION = Rule(
    "domination",
    Neighborhood.CLOSED,
    home=Neighborhood.CLOSED,
    symbol="χdd",
    latex=r"\chi_{dd}",
    gist="each N[v] holds a class, and each class lies in one",
    noun="domination coloring",
)
RULES = {rule.name: rule for rule in (DIRECTED, UNDIRECTED, TOTAL, DOMINATED, DOMINATION)}
PROPER = Rule("proper", demand=None, symbol="χ", latex=r"\chi", noun="proper coloring")
"""For the column `chi` of a table, and for a graph that is yet to be oriented."""


def _any_rule_named(name: str) -> Rule:
    return PROPER if name == PROPER.name else RULES[name]


def rule_named(name: object) -> Rule:
    if not isinstance(name, str) or name not in RULES:
        raise InputError(f"unknown rule {quoted(name)}; there are {listed(list(RULES))}")
    return RULES[name]


def asked_rule(rule: Rule, *, least: bool) -> Rule:
    """That under which to read the input. The search for a best orientation needs only edges."""
    if least and not rule.keeps_directions:
        cause = f"the rule {rule} ignores directions, so no orientation is the best"
        raise InputError(cause, OmitRule(rule.name))
    return PROPER if least else rule
