"""Write the proof of a theorem, in plain text or in LaTeX: what is counted, the patterns as the
upper bound, and then the lower bound.
"""

import re
from collections.abc import Iterator

from mdc.basics.versions import __version__
from mdc.basics.wording import counted
from mdc.graphs.rules import UNDIRECTED, Neighborhood
from mdc.theorems.colorings import FamilyColorings
from mdc.theorems.patterns.validity import enough_repetitions
from mdc.theorems.proving import ProvedFamily
from mdc.writers.notation import LATEX_NOTATION, PLAIN_NOTATION, Notation
from mdc.writers.theorem.family_latex import latex_variable
from mdc.writers.theorem.lower_bound_wording import lower_bound_paragraphs, values_of
from mdc.writers.theorem.pattern_latex import latex_patterns
from mdc.writers.theorem.pattern_wording import repetition_letter, text_patterns

_NEIGHBORHOODS = {
    Neighborhood.OUT: "the set of the vertices that it points at",
    Neighborhood.OPEN: "the set of its neighbors",
    Neighborhood.CLOSED: "the set of the vertex and its neighbors",
}
_TYPED = {"→": r"$\to$", "←": r"$\gets$", "−": "-{}", "-": "-{}"}


def command(proved: ProvedFamily, quote: str = "'") -> str:
    """Return the command that proves the theorem again."""
    quote = '"' if "'" in proved.family else quote
    is_implied = proved.rule.keeps_directions or (
        proved.rule is UNDIRECTED and not proved.drops_directions
    )
    flag = " --least" if proved.least else "" if is_implied else f" --{proved.rule.name}"
    return f"mdc prove {quote}{' '.join(proved.family.split())}{quote}{flag}"


def text_proof(colorings: FamilyColorings) -> str:
    typed, patterns = f"    {command(colorings.proved)}", text_patterns(colorings)
    paragraphs = _paragraphs(colorings, colorings.proved.parameter, PLAIN_NOTATION, typed, patterns)
    return "\n\n".join(" ".join(sentences) for sentences in paragraphs)


def latex_proof(colorings: FamilyColorings) -> str:
    """Return the body of a `proof` environment, with a line for each sentence."""
    typed = _typewritten(command(colorings.proved, quote='"'))
    typed = rf"\begin{{flushleft}}\ttfamily\small {typed}\end{{flushleft}}"
    n, patterns = latex_variable(colorings.proved.parameter), latex_patterns(colorings)
    paragraphs = _paragraphs(colorings, n, LATEX_NOTATION, typed, patterns)
    return "\n\n".join("\n".join(sentences) for sentences in paragraphs)


def _typewritten(text: str) -> str:
    """Escape a command, whatever the font encoding and the language. It may break at a bracket."""

    def escaped(found: re.Match[str]) -> str:
        return _TYPED.get(found[0]) or rf"\symbol{{{ord(found[0])}}}{{}}"

    text = re.sub(r"[^\w (),+*=/\[\]]|_", escaped, text)
    return re.sub(r"\(|,(?! )|[LRlr]{4}(?=[LRlr]{2})", r"\g<0>\\allowbreak{}", text)


def _paragraphs(
    colorings: FamilyColorings, n: str, notation: Notation, typed: str, patterns: str
) -> Iterator[list[str]]:
    proved = colorings.proved
    program = f"This is a proof by computer. It was made by mdc-tui {__version__}, with the command"
    yield [*_number(proved, notation), program]
    yield [typed]
    yield [*_slabs(proved)]
    title = notation.emphasis.format("Upper bound.")
    yield [f"{title} These colorings have as many colors as stated.", patterns]
    yield [*_validity(colorings, n, notation)]
    yield from lower_bound_paragraphs(proved, n, notation)


def _number(proved: ProvedFamily, notation: Notation) -> Iterator[str]:
    rule = proved.rule
    symbol = notation.math.format(rule.symbol if notation is PLAIN_NOTATION else rule.latex)
    area = rule.neighborhood
    yield f"The {area.value} of a vertex is {_NEIGHBORHOODS[area]}."
    nonempty = "" if area is Neighborhood.CLOSED else "nonempty "
    conditions = ["adjacent vertices get different colors"]
    if rule.demand:
        conditions.append(f"each {nonempty}{area.value} contains a whole color class")
    if rule.has_homes:
        conditions.append(f"each color class lies inside some {area.value}")
    yield f"In a {rule.noun}, {', and '.join(conditions)}."
    yield f"{symbol} is the fewest colors of such a coloring."
    if proved.least:
        yield "The number in the statement is its minimum over all ways to orient the edges."


def _slabs(proved: ProvedFamily) -> Iterator[str]:
    method = proved.method
    slab = counted(method.slab_order, "vertex", "vertices")
    ring = "round a ring with one fixed part" if method.has_margin else "round a ring"
    where = ring if method.is_ring else "between two fixed ends"
    apart = "in the same or in adjacent slabs"
    if method.reach > 1:
        apart = f"at most {method.reach} slabs apart"
    yield f"The graph repeats a piece of {slab}, called a slab, {where}."
    yield "The position of a vertex within its slab is its place."
    if method.hubs:
        each = "a fixed vertex" if method.hubs == 1 else "fixed vertices, each"
        hubs = counted(method.hubs, "hub")
        yield f"The graph also has {hubs}: {each} with the same neighbors in every repeated slab."
    if method.has_far_edges:
        two = "two other vertices" if method.hubs else "two vertices"
        yield f"Unless {two} lie {apart}, their places decide whether they are adjacent."
    else:
        yield f"The ends of each edge{' without a hub' * bool(method.hubs)} lie {apart}."


def _validity(colorings: FamilyColorings, n: str, notation: Notation) -> Iterator[str]:
    blocks = (len(each.block) for each in colorings.patterns)
    enough = enough_repetitions(colorings.definition, max(blocks))
    k = repetition_letter(colorings)
    yield (
        "Whether a coloring breaks the definition at a vertex, an edge or a class depends only on "
        "the slabs nearby, and on which labels occur at which places elsewhere."
    )
    yield (
        "So a fault in a graph with many repetitions remains when a repetition far from it is "
        "deleted."
    )
    yield (
        f"The program checked each coloring for every {notation.math.format(k)} up to {enough} or "
        "further, and beyond that point such a repetition always exists."
    )
    if small := colorings.unpatterned:
        yield f"For {values_of(n, small, notation)} it found and checked a coloring directly."
