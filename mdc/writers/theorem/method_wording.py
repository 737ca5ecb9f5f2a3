"""Explain how a theorem was proved, as a paragraph in plain text or in LaTeX."""

from collections.abc import Iterator

from mdc.basics.wording import counted
from mdc.graphs.rules import Neighborhood
from mdc.theorems.proving import ProvedFamily
from mdc.writers.notation import Notation
from mdc.writers.theorem.statement_wording import other_letter


def explanation(proved: ProvedFamily, n: str, notation: Notation) -> str:
    """Return the paragraph. `n` is the parameter as it is written in `notation`."""
    parts = _slabs(proved), _covers(proved, n, notation), _period(proved, n, notation)
    return " ".join(sentence for part in parts for sentence in part)


def _slabs(proved: ProvedFamily) -> Iterator[str]:
    method = proved.method
    slab = counted(method.slab_order, "vertex", "vertices")
    ring = "round a ring with one fixed part" if method.has_margin else "round a ring"
    where = ring if method.is_ring else "between two fixed ends"
    apart = "in the same or in adjacent slabs"
    if method.reach > 1:
        apart = f"at most {method.reach} slabs apart"
    yield "This is a proof by computer."
    yield f"The graph repeats a slab of {slab} {where}, and the ends of each edge lie {apart}."
    if method.is_ring:
        yield "The ring is folded into layers of two slabs: the first with the last, and so on."


def _covers(proved: ProvedFamily, n: str, notation: Notation) -> Iterator[str]:
    method, rule, math = proved.method, proved.rule, notation.math.format
    k, f = other_letter("k", "j", proved), other_letter("f", "g", proved)
    nonempty = "" if rule.demand is Neighborhood.CLOSED else "nonempty "
    demands = rule.demand and f"each {nonempty}{rule.demand.value} contains one of them"
    if method.colors is None:
        sets = "nonempty independent sets, each in a closed neighborhood, that cover all vertices"
        yield f"The number is that of the fewest {sets}{f' so that {demands}' if demands else ''}."
        return
    served = "each vertex is a sink or points at all of one" if proved.least else demands
    over = ", over all orientations," if proved.least else ""
    yield (
        f"The number is the minimum over {math(k)} of {math(f'{k} + {f}({k})')}, where "
        f"{math(f'{f}({k})')} is{over} the least number of nonempty independent sets such that "
        f"{served}, and the vertices outside them have a proper coloring with {math(k)} colors."
    )
    yield "The sets stand for the classes that are dominated, and it does no harm if they overlap."
    yield (
        f"For {math(f'{n} {notation.at_least} {method.long_from}')} the graph has a proper "
        f"coloring with {counted(method.colors, 'color')}, so only "
        f"{math(f'{k} {notation.at_most} {method.colors}')} matters."
    )


def _period(proved: ProvedFamily, n: str, notation: Notation) -> Iterator[str]:
    method, math = proved.method, notation.math.format
    found, layer = method.unsimplified, "layer" if method.is_ring else "slab"

    def span(first: int, last: int) -> str:
        return math(f"{first} {notation.at_most} {n} {notation.at_most} {last}")

    yield (
        f"A dynamic program takes the vertices {layer} by {layer}. It keeps the least cost of each "
        "state of the frontier, and drops states that cannot do better than another. Its largest "
        f"table has {counted(method.most_states, 'state')}."
    )
    yield (
        f"After {layer} {method.repeats_from + method.layers} it has exactly the states that it "
        f"had after {layer} {method.repeats_from}, and every cost is greater by {found.step}."
    )
    yield (
        f"All {layer}s but the first {method.end_layers} and those at the far end are swept alike, "
        "and adding a constant to all costs changes no choice."
    )
    yield (
        f"Adding {found.period} to {math(n)} inserts {counted(method.layers, f'such {layer}')}. So "
        f"for all {math(f'{n} {notation.at_least} {found.first}')}, the number for "
        f"{math(f'{n} + {found.period}')} is the number for {math(n)} plus {found.step}."
    )
    computed = span(found.smallest, found.first + found.period - 1)
    yield f"The values for {computed} were computed one by one, and the statement follows."
    if method.compared:
        compared = span(method.compared[0], method.compared[-1])
        yield f"As a check, an exact solver of another kind gave the same values for {compared}."
