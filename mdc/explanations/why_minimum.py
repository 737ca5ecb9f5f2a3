"""Summarize each kind of `Proof` in words: χd as a sum, and why fewer colors are not enough."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from mdc.basics.wording import counted, in_words
from mdc.colorings.coloring import Coloring
from mdc.explanations.chains import Chains
from mdc.graphs.digraph import Digraph
from mdc.graphs.naming import vertices_named
from mdc.solvers.exact.problem import Witness
from mdc.solvers.solution import Proof, Role


class Term(NamedTuple):
    """One term of the sum that gives the number of colors: its key, value and displayed label."""

    name: str
    number: int
    meaning: str


class ProofSummary(NamedTuple):
    """The terms that add up to the number of colors, and the argument for the lower bound."""

    terms: list[Term]
    lower_bound: str


def _by_chains(coloring: Coloring, chains: Chains) -> ProofSummary:
    """Summarize the proof for a path or cycle, which docs/algorithm.md gives in full."""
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
        return ProofSummary(terms, reason)
    chain = "A closed chain of k free vertices holds at least ceil(k/2) dominated classes"
    if not chains.closed:
        chain = "A chain of k free vertices holds at least floor(k/2) dominated classes"
    elif len(solution.roles) == 4:
        chain = "Both sources dominate the two sinks"
    shared = "these take in every free vertex, so no shared color is needed"
    if common > 1:
        shared = "so few cannot take in every free vertex, which costs one shared color"
    return ProofSummary(
        terms,
        "No dominated class holds a source, and a forced vertex is alone in its class. "
        f"{chain}; {shared}.",
    )


def _by_cover(coloring: Coloring, chains: Chains) -> ProofSummary:
    """Summarize the proof for a tree or forest, which docs/cycles-and-trees.md gives in full."""
    solution = coloring.solution
    common = len(solution.common)
    rest = "Some τ of them cover every arc, so one more color does for the rest."
    if common == 2:
        rest = "No τ of them cover every arc, so two more colors are needed."
    return ProofSummary(
        [
            Term("tau", solution.color_count - common, "dominated (τ)"),
            Term("left_over", common, "for the vertices left over"),
        ],
        "It takes τ vertices to meet every non-empty out-neighborhood, so at least τ "
        f"classes are dominated, and none of them holds a source. {rest}",
    )


def _by_search(coloring: Coloring, chains: Chains) -> ProofSummary:
    """Summarize the proof for a searched graph: the vertices that must be alone in their classes,
    the lower bound that can be checked by hand, and any better bound from the search.
    """
    solution, graph = coloring.solution, coloring.graph
    forced = (solution.roles == Role.FORCED.value).nonzero()[0].tolist()
    dominated = len(np.unique(coloring.dominated.values))
    terms = [
        Term("forced", len(forced), "forced"),
        Term("dominated", dominated - len(forced), "more dominated" if forced else "dominated"),
        Term("common", solution.color_count - dominated, "undominated"),
    ]
    witness = solution.witness or Witness()
    reasons = [_why_forced(graph, forced), *_witness_sentences(graph, witness)]
    return ProofSummary(
        terms, " ".join(filter(None, [*reasons, _conclusion(coloring, witness.bound)]))
    )


def _why_forced(graph: Digraph, forced: Sequence[int]) -> str:
    """Return a sentence on why each of `forced` must be a class by itself, or "" if none."""
    if not forced:
        return ""
    names, noun = vertices_named(graph, forced), graph.rule.neighborhood.value
    if len(forced) == 1:
        return f"The {names} is forced to be a class by itself, since it is a whole {noun}."
    return f"The {names} are forced to be classes by themselves, since each is a whole {noun}."


def _witness_sentences(graph: Digraph, witness: Witness) -> Iterator[str]:
    """Yield sentences on the lower bound from disjoint neighborhoods and a clique outside them."""
    owners, clique, noun = witness.owners, witness.clique, graph.rule.neighborhood.value
    if len(owners) > 1:
        yield (
            f"The {vertices_named(graph, owners)} must each dominate a class. Their {noun}s do not "
            f"overlap, so these are {in_words(len(owners))} different classes."
        )
    elif owners:
        yield f"The {vertices_named(graph, owners)} must dominate a class in its {noun}."
    there = f"those {noun}s" if len(owners) > 1 else f"that {noun}"
    if len(clique) > 1:
        joined = "are adjacent" if len(clique) == 2 else "are all adjacent to one another"
        outside, more = (f" and lie outside {there}", " more") if owners else ("", "")
        need = f"{in_words(len(clique))}{more} colors"
        yield f"The {vertices_named(graph, clique)} {joined}{outside}, so they need {need}."
    elif clique and owners:
        yield f"The {vertices_named(graph, clique)} is outside {there}, so it needs one more."


def _conclusion(coloring: Coloring, certified: int) -> str:
    """Return sentences that state the bound `certified`, which can be checked by hand, any better
    bound from the search, and whether the search was left unfinished.
    """
    (lower, upper), sentences = coloring.solution.bounds, []
    if certified:
        sentences.append(f"So it takes at least {counted(certified, 'color')}.")
    if lower > certified:
        which = "any orientation" if coloring.is_least else "it"
        shown = "A search then showed" if certified else "A search showed"
        sentences.append(f"{shown} that {which} needs more than {counted(lower - 1, 'color')}.")
    if lower < upper:
        sentences.append(f"The search did not finish, so fewer than {upper:,} may be enough.")
    return " ".join(sentences)


PROOF_SUMMARIES: dict[Proof, Callable[[Coloring, Chains], ProofSummary]] = {
    Proof.CHAINS: _by_chains,
    Proof.COVER: _by_cover,
    Proof.SEARCH: _by_search,
}
