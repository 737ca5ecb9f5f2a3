"""Explain how a theorem was proved, as a paragraph in plain text or in LaTeX."""

from collections.abc import Iterator

from mdc.basics.wording import counted, listed
from mdc.graphs.rules import Neighborhood
from mdc.solvers.sweep.attempts import Attempt
from mdc.theorems.proving import ProvedFamily
from mdc.writers.notation import Notation
from mdc.writers.theorem.statement_wording import other_letter


def explanation(proved: ProvedFamily, n: str, notation: Notation) -> str:
    """Return the paragraph. `n` is the parameter as it is written in `notation`."""
    attempt = proved.method.attempt
    runs = _bounds(proved, attempt) if attempt else _covers(proved, n, notation)
    parts = _slabs(proved), runs, _period(proved, n, notation)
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
    repeats = f"The graph repeats a slab of {slab} {where}"
    if not (method.hubs or method.has_far_edges):
        yield f"{repeats}, and the ends of each edge lie {apart}."
    else:
        yield f"{repeats}."
        if method.hubs:
            each = "a fixed vertex" if method.hubs == 1 else "fixed vertices, each"
            hubs = counted(method.hubs, "hub")
            yield f"It also has {hubs}: {each} with the same neighbors in every repeated slab."
        other = "other " * bool(method.hubs)
        yield (
            f"Unless two {other}vertices lie {apart}, their places in their slabs decide whether "
            "they are adjacent."
            if method.has_far_edges
            else f"The ends of each edge without a hub lie {apart}."
        )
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


def _bounds(proved: ProvedFamily, attempt: Attempt) -> Iterator[str]:
    rule, cliques = (
        proved.rule,
        " and the nearby vertices of growing cliques" * bool(attempt.clique),
    )
    yield (
        "Some color classes can be chosen as a whole within a few slabs, such as single vertices"
        f"{cliques}. Call the others long."
    )
    many = counted(attempt.colors, "long class", "long classes")
    exact = f"at most {many}" if attempt.colors else "no long class"
    yield f"One computation seeks the fewest colors of a {rule.noun} with {exact}."
    kept = ["a class for each vertex that no long class can hold"]
    if attempt.clique:
        kept.append("a proper coloring of one growing clique")
    if rule.demand:
        kept.append(f"a class inside each {rule.demand.value} that meets only a few slabs")
    yield f"A second bounds those with more from below, by asking only for {listed(kept)}."
    classes = counted(attempt.simple_colors, "class", "classes")
    yield f"A third seeks colorings in which all but {classes} are single vertices."
    yield "The least of the three results is the number whenever it belongs to a coloring."


def _period(proved: ProvedFamily, n: str, notation: Notation) -> Iterator[str]:
    method, math = proved.method, notation.math.format
    found, layer = method.unsimplified, "layer" if method.is_ring else "slab"

    program = "One dynamic program for all three" if method.attempt else "A dynamic program"

    def span(first: int, last: int) -> str:
        if first == last:
            return math(f"{n} = {first}")
        return math(f"{first} {notation.at_most} {n} {notation.at_most} {last}")

    yield (
        f"{program} takes the vertices {layer} by {layer}. It keeps the least cost of each "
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
    if method.attempt:
        period = span(found.first, found.first + found.period - 1)
        yield f"For {period} the least result belongs to a coloring, and so it does from then on."
    yield f"The values for {computed} were computed one by one, and the statement follows."
    if method.searched:
        values = math(f"{n} = {', '.join(map(str, method.searched))}")
        yield f"For {values} an exact search was used in place of the three computations."
    if method.compared:
        compared = span(method.compared[0], method.compared[-1])
        yield f"As a check, an exact solver of another kind gave the same values for {compared}."
