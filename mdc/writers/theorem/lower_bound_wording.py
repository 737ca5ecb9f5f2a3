"""Explain the lower bound of a theorem, in plain text or in LaTeX."""

from collections.abc import Iterator, Sequence

from mdc.basics.wording import counted, listed
from mdc.graphs.rules import Neighborhood
from mdc.solvers.sweep.attempts import Attempt
from mdc.theorems.proving import ProvedFamily
from mdc.writers.notation import Notation
from mdc.writers.theorem.statement_wording import other_letter


def lower_bound_paragraphs(proved: ProvedFamily, n: str, notation: Notation) -> Iterator[list[str]]:
    """Yield the sentences of each paragraph. `n` is the parameter as `notation` writes it."""
    attempt, title = proved.method.attempt, notation.emphasis.format("Lower bound.")
    yield [title, *(_bounds(proved, attempt) if attempt else _covers(proved, n, notation))]
    yield [*_states(proved)]
    yield [*_period(proved, n, notation)]


def values_of(n: str, values: Sequence[int], notation: Notation) -> str:
    """Return increasing values as a phrase such as "n = 3", "1 ≤ n ≤ 6" or "n = 1, 2 and 5"."""
    math, first, last = notation.math.format, values[0], values[-1]
    if last - first == len(values) - 1 > 1:
        return math(f"{first} {notation.at_most} {n} {notation.at_most} {last}")
    return listed([math(f"{n} = {first}"), *map(math, values[1:])])


def _covers(proved: ProvedFamily, n: str, notation: Notation) -> Iterator[str]:
    method, rule, math = proved.method, proved.rule, notation.math.format
    s, f = other_letter("s", "t", proved), other_letter("f", "g", proved)
    nonempty = "" if rule.demand is Neighborhood.CLOSED else "nonempty "
    demands = rule.demand and f"each {nonempty}{rule.demand.value} contains one of them"
    if method.colors is None:
        yield (
            "The color classes are nonempty independent sets, each in a closed neighborhood, that "
            f"cover all vertices{f' so that {demands}' if demands else ''}."
        )
        yield "So it is enough to find the fewest such sets, which may even overlap."
        return
    over = ", over all orientations," if proved.least else ""
    yield (
        f"Let {math(f'{f}({s})')} be{over} the least number of nonempty independent sets, which "
        f"may overlap, such that {demands}, and the vertices outside them have a proper coloring "
        f"with {math(s)} colors."
    )
    yield (
        f"If {math(s)} classes of a {rule.noun} lie in no {rule.neighborhood.value}, the other "
        f"classes are such sets, and there are at least {math(f'{s} + {f}({s})')} colors."
    )
    yield (
        f"For {math(f'{n} {notation.at_least} {method.long_from}')} the graph has a proper "
        f"coloring with {counted(method.colors, 'color')}, so the minimum of this sum is reached "
        f"for some {math(f'{s} {notation.at_most} {method.colors}')}."
    )


def _bounds(proved: ProvedFamily, attempt: Attempt) -> Iterator[str]:
    rule, method = proved.rule, proved.method
    area = rule.neighborhood.value
    yield f"Call the {area} of a vertex small if its size stays bounded as the graph grows."
    sorts = ["is a single vertex", *["has only hubs"] * bool(method.hubs)]
    sorts.append(f"lies in a small {area}")
    if method.has_far_edges:
        sorts.append(
            "lies in a few consecutive slabs and has no room to grow beyond them, as when it meets "
            "a growing clique"
        )
    yield f"Call a color class short if it {', or '.join(sorts)}, and long otherwise."
    yield "Only boundedly many short classes can begin at any one vertex."
    many = counted(attempt.colors, "long class", "long classes")
    exact = f"at most {many}" if attempt.colors else "no long class"
    yield f"One computation finds the fewest colors of a {rule.noun} with {exact}."
    kept = ["a class for each vertex that no long class can hold"]
    if attempt.clique:
        kept.append("a proper coloring of one growing clique")
    if rule.demand:
        kept.append(f"a class inside each small {area}")
    yield (
        f"A second bounds the other colorings from below: it counts {attempt.colors + 1} for long "
        f"classes, and asks only for {listed(kept)}."
    )
    yield "The lesser of the two results is a lower bound."


def _states(proved: ProvedFamily) -> Iterator[str]:
    method, layer = proved.method, "layer" if proved.method.is_ring else "slab"
    if method.is_ring:
        yield "The ring is folded into layers of two slabs: the first with the last, and so on."
    program = "One dynamic program for both" if method.attempt else "A dynamic program"
    choices, allowed = ["which sets begin there"], "colors"
    if method.attempt:
        choices.append("which long class it joins")
        allowed = "long classes"
    elif method.colors:
        choices.append("which color it gets")
    if proved.least:
        choices.append("how its edges point")
        allowed += " and directions"
    hubs = ", with the hubs last" * bool(method.hubs)
    yield f"{program} takes the vertices {layer} by {layer}{hubs}."
    yield f"At each vertex it tries all choices of {listed(choices)}."
    yield (
        "The choices so far bear on the later ones only through which of the conditions still "
        "pending they have met"
        + (f", and which {allowed} they still allow." if len(choices) > 1 else ".")
    )
    yield "Call that information a state, and the fewest sets with which it is reached its cost."
    yield (
        f"After each {layer} the program has a table of states with their costs. It drops a state "
        "if another does at least as well whatever follows."
    )
    yield f"Its largest table has {counted(method.most_states, 'state')}."


def _period(proved: ProvedFamily, n: str, notation: Notation) -> Iterator[str]:
    method, math = proved.method, notation.math.format
    found, layer = method.unsimplified, "layer" if method.is_ring else "slab"
    costs = f"and every cost is greater by {found.step}" if found.step else "with the same costs"
    yield (
        f"After {layer} {method.repeats_from + method.layers} the table has exactly the states "
        f"that it had after {layer} {method.repeats_from}, {costs}."
    )
    plus = f" plus {found.step}" if found.step else ""
    yield (
        f"All {layer}s but the first {method.end_layers} and those at the far end are treated "
        "alike, and adding a constant to all costs changes no choice."
    )
    yield (
        f"Adding {found.period} to {math(n)} inserts {counted(method.layers, f'such {layer}')}. So "
        f"for all {math(f'{n} {notation.at_least} {found.first}')}, the bound for "
        f"{math(f'{n} + {found.period}')} is the bound for {math(n)}{plus}."
    )
    computed = values_of(n, range(found.smallest, found.first + found.period), notation)
    yield f"The bounds for {computed} were computed one by one, and are the stated values."
    if method.searched:
        values = values_of(n, method.searched, notation)
        yield f"For {values} an exact search was used in place of the dynamic program."
    if method.compared:
        compared = values_of(n, method.compared, notation)
        yield f"As a check, an exact solver of another kind gave the same values for {compared}."
