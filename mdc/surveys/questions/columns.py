"""The columns that a table can have. To add a column, add a row to `COLUMNS`."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from mdc.basics.arrays import Floats
from mdc.graphs.families.construction import nx
from mdc.graphs.rules import PROPER, RULES, TOTAL, UNDIRECTED
from mdc.solvers.independence import clique_bounds, independence_bounds, packing_bounds
from mdc.surveys.questions import deletions
from mdc.surveys.questions.measures import Measurer

if TYPE_CHECKING:
    import networkx


class Column(NamedTuple):
    """An invariant of graphs, which a table can show and a condition can use."""

    name: str
    definition: str
    """The definition, as the help gives it."""
    compute: Callable[..., Floats]
    """Takes a `Measurer`, and returns a row (lower bound, upper bound) for each of its graphs."""
    latex: str = ""
    """The usual symbol, if there is one."""
    is_truth: bool = False
    deletes: bool = False
    """Whether it solves parts of each graph. `compute` then also takes the bounds on `chi_d`."""
    aliases: tuple[str, ...] = ()
    is_count: bool = False
    """Whether it counts colorings under the rule of `chi_d`. Cut short, it has no upper bound."""


def _from_networkx(function: str) -> Callable[[Measurer], Floats]:
    """Return a `Column.compute` that calls the NetworkX function with this name."""
    return lambda measurer: measurer.computed(getattr(nx(), function))


def _truth(name: str, definition: str) -> Column:
    """Return the column for the NetworkX function `is_<name>`."""
    return Column(name, definition, _from_networkx(f"is_{name}"), is_truth=True)


def _eccentricity(function: str, measurer: Measurer) -> Floats:
    """Return the "diameter" or the "radius" of each graph."""

    def value(graph: networkx.Graph[int]) -> Any:
        if not nx().is_connected(graph):
            return math.inf
        return getattr(nx(), function)(graph, usebounds=len(graph) > 1)

    return measurer.computed(value)


def _girth(graph: networkx.Graph[int]) -> Any:
    """Return the girth. NetworkX takes quadratic time on trees, so those are cut off first."""
    return nx().girth(nx().k_core(graph, 2) if len(graph) > 100 else graph)


CHI_D = Column("chi_d", "the number under the chosen rule, or the least χd", Measurer.chi_d)
LEAST = Column(
    "least", "the least χd of any orientation", partial(Measurer.number, rule=PROPER, least=True)
)
COLUMNS = [
    Column("order", "the number of vertices", Measurer.order),
    Column("size", "the number of edges or arcs", Measurer.size),
    CHI_D,
    Column(
        "colorings", "the number of colorings with chi_d colors", Measurer.colorings, is_count=True
    ),
    Column(
        "stability",
        "the fewest vertices whose deletion changes chi_d",
        deletions.stability,
        deletes=True,
    ),
    Column(
        "bondage",
        "the same for edges or arcs; inf if no deletion does",
        deletions.bondage,
        deletes=True,
    ),
    Column(
        "critical",
        "whether chi_d drops, whichever vertex is deleted",
        deletions.critical,
        is_truth=True,
        deletes=True,
    ),
    *(
        Column(
            rule.name,
            f"{rule.symbol}: {rule.gist}",
            partial(Measurer.number, rule=rule),
            rule.latex,
            aliases=() if rule.symbol == UNDIRECTED.symbol else (rule.symbol.replace("χ", "chi_"),),
        )
        for rule in RULES.values()
    ),
    LEAST,
    Column("chi", "χ, the chromatic number", partial(Measurer.number, rule=PROPER), r"\chi"),
    Column(
        "gamma",
        "γ, the fewest vertices that meet each N[v]",
        partial(Measurer.domination, rule=UNDIRECTED),
        r"\gamma",
    ),
    Column(
        "gamma_t",
        "γt, the fewest vertices that meet each nonempty N(v)",
        partial(Measurer.domination, rule=TOTAL),
        r"\gamma_t",
    ),
    Column(
        "alpha",
        "α, the most vertices of which no two are adjacent",
        partial(Measurer.searched, search=independence_bounds),
        r"\alpha",
    ),
    Column(
        "omega",
        "ω, the most vertices of which any two are adjacent",
        partial(Measurer.searched, search=clique_bounds),
        r"\omega",
    ),
    Column(
        "packing",
        "ρ, the most vertices whose N[v] are disjoint",
        partial(Measurer.searched, search=packing_bounds),
        r"\rho",
    ),
    Column("min_degree", "δ, the least degree", partial(Measurer.degree, pick=np.min), r"\delta"),
    Column(
        "max_degree", "Δ, the greatest degree", partial(Measurer.degree, pick=np.max), r"\Delta"
    ),
    Column(
        "diameter",
        "the greatest distance; inf if not connected",
        partial(_eccentricity, "diameter"),
    ),
    Column(
        "radius",
        "the least eccentricity; inf if not connected",
        partial(_eccentricity, "radius"),
    ),
    Column(
        "girth",
        "the length of a shortest cycle; inf if there is none",
        partial(Measurer.computed, function=_girth),
    ),
    _truth("connected", "whether a path joins any two vertices"),
    _truth("bipartite", "whether it has no odd cycle"),
    _truth("planar", "whether it can be drawn without a crossing"),
    _truth("chordal", "whether each cycle of four or more has a chord"),
    _truth("regular", "whether all degrees are equal"),
    _truth("tree", "whether it is connected and has no cycle"),
]
COLUMNS_BY_NAME = {name: each for each in COLUMNS for name in (each.name, *each.aliases)}
ALWAYS_SHOWN = ("order", "size", CHI_D.name)
"""The columns of every table that has a row for each graph."""
