"""Each proof that a coloring is minimum, in a few words: χd as a sum, and why not less."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from mdc.basics.wording import counted, listed
from mdc.colorings.coloring import Coloring
from mdc.explanations.chains import Chains
from mdc.solvers.exact.problem import Certificate
from mdc.solvers.solution import Proof, Role

_NAMED = 12


class Term(NamedTuple):
    name: str
    number: int
    meaning: str


class Account(NamedTuple):
    terms: list[Term]
    lower_bound: str


def _by_chains(coloring: Coloring, chains: Chains) -> Account:
    solution = coloring.solution
    common = len(solution.common)
    forced = int(np.count_nonzero(solution.roles == Role.FORCED.value))
    which = "the closed chain" if chains.closed else counted(len(chains), "chain")
    terms = [
        Term("sources", min(common, 1), "for sources"),
        Term("forced", forced, "forced"),
        Term(
            "chains", solution.color_count - common - forced, f"for {which if chains else 'chains'}"
        ),
        Term("shared", max(common - 1, 0), "shared"),
    ]
    if not common:
        reason = "Each vertex is the only out-neighbor of another, so each is alone in its class."
        return Account(terms, reason)
    chain = "A closed chain of k free vertices holds at least ceil(k/2) dominated classes"
    if not chains.closed:
        chain = "A chain of k free vertices holds at least floor(k/2) dominated classes"
    elif len(solution.roles) == 4:
        chain = "Both sources dominate the two sinks"
    shared = "these take in every free vertex, so no shared color is needed"
    if common > 1:
        shared = "so few cannot take in every free vertex, which costs one shared color"
    return Account(
        terms,
        "No dominated class holds a source, and a forced vertex is alone in its class. "
        f"{chain}; {shared}.",
    )


def _by_cover(coloring: Coloring, chains: Chains) -> Account:
    solution = coloring.solution
    common = len(solution.common)
    rest = "Some τ of them cover every arc, so one more color does for the rest."
    if common == 2:
        rest = "No τ of them cover every arc, so two more colors are needed."
    return Account(
        [
            Term("tau", solution.color_count - common, "dominated (τ)"),
            Term("left_over", common, "for the vertices left over"),
        ],
        "It takes τ vertices to meet every non-empty out-neighborhood, so at least τ "
        f"classes are dominated, and none of them holds a source. {rest}",
    )


def _by_search(coloring: Coloring, chains: Chains) -> Account:
    solution, graph = coloring.solution, coloring.graph
    forced, common = (solution.roles == Role.FORCED.value).nonzero()[0], len(solution.common)
    terms = [
        Term("forced", len(forced), "forced"),
        Term("dominated", solution.color_count - len(forced) - common, "more dominated"),
        Term("common", common, "undominated"),
    ]
    if graph.rule.home:  # Every class is dominated, and only a demand can force a vertex.
        terms = terms[:2] if graph.rule.demand else [terms[1]._replace(meaning="dominated")]
    (lower, upper), certificate = solution.bounds, solution.certificate or Certificate()
    noun = graph.rule.sight.value

    def named(vertices: Sequence[int]) -> str:
        return listed(graph.labels(vertices[:_NAMED]), len(vertices))

    reasons = []
    if len(forced):
        subject = f"{named(forced.tolist())} {'are' if len(forced) > 1 else 'is'} forced"
        reasons.append(f"{subject}: a vertex that is a whole {noun} is alone in its class.")
    if len(owners := certificate.owners) > 1:
        reasons.append(
            f"The {noun}s of {named(owners)} are disjoint, and each holds a class: {len(owners):,}."
        )
    elif owners:
        reasons.append(f"The {noun} of {named(owners)} holds a class.")
    if len(clique := certificate.clique) > 1:
        where, more = (" outside", " more") if owners else ("", "")
        reasons.append(f"The clique {named(clique)}{where} needs {len(clique):,} colors{more}.")
    elif clique:
        reasons.append(f"{named(clique)} lies outside, and needs one more.")
    if lower > certificate.bound:
        shown = f"That shows {certificate.bound:,}; the" if certificate.bound else "The"
        reasons.append(f"{shown} solver ruled out {counted(lower - 1, 'color')}.")
    if lower < upper:
        reasons.append(f"The search did not finish, so {upper:,} may not be the minimum.")
    return Account(terms, " ".join(reasons))


ACCOUNTS: dict[Proof, Callable[[Coloring, Chains], Account]] = {
    Proof.CHAINS: _by_chains,
    Proof.COVER: _by_cover,
    Proof.SEARCH: _by_search,
}
