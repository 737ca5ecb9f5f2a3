"""Failures of Algorithm 1 and their causes, against exhaustive search from the definitions."""

from functools import cache

import pytest

import mdc
from mdc.explanations.paper_faults import cause_of_failure, next_failure
from tests.support import oracle


def can_be_completed(arcs, n, given, most):
    """Whether some dominator coloring with at most `most` colors begins with the colors `given`."""
    outs = [{head for tail, head in arcs if tail == v} for v in range(n)]
    classes = [{v for v, own in enumerate(given) if own == color} for color in set(given)]
    if len(classes) > most or any({*arc} <= each for arc in arcs for each in classes):
        return False
    # Classes only grow, so a fully colored out-neighborhood must hold one already.
    if any(out and max(out) < len(given) and not any(c <= out for c in classes) for out in outs):
        return False
    if len(given) == n:
        return oracle.is_dominator_coloring(arcs, given)
    colors = range(max(given) + 2)
    return any(can_be_completed(arcs, n, [*given, color], most) for color in colors)


@cache
def searched_cause(word):
    """The first step that no minimum coloring can follow, or None if the run is right."""
    n, colors = len(word) + 1, [step.color for step in mdc.trace(word)]
    arcs = oracle.row_arcs(word, n)
    least = oracle.chromatic_number(n, arcs)
    if can_be_completed(arcs, n, colors, least):
        return None
    return next(v for v in range(n) if not can_be_completed(arcs, n, colors[: v + 1], least))


def failing(n):
    return [word for word in oracle.words(n - 1) if searched_cause(word) is not None]


@pytest.mark.long("9", "10", "11")
@pytest.mark.parametrize("n", range(6, 12))
def test_the_cause_is_the_first_step_that_no_minimum_coloring_follows(n):
    assert failing(n)
    for word in failing(n):
        trace = mdc.color(word, algorithm="paper").trace
        assert cause_of_failure(trace).vertex == searched_cause(word), word


@pytest.mark.long("9", "10")
@pytest.mark.parametrize("n", range(2, 11))
def test_the_next_failure_is_the_one_that_exhaustive_search_finds(n):
    own, longer = failing(n), failing(max(n + 1, 6))
    for word in oracle.words(n - 1):
        later = [each for each in own if each > word]
        assert next_failure(word) == (later or (word not in own and own) or longer)[0], word


def test_a_single_vertex_leads_to_the_shortest_failure():
    assert next_failure("") == "<>><>"


@pytest.mark.parametrize("word", [">" * 999, "<" * 999, "<><>" + "<" * 995, "<>" + ">" * 997])
def test_a_failure_is_found_on_a_long_path_past_any_number_of_correct_words(word):
    found = next_failure(word)
    verdict = mdc.color(found, algorithm="paper").verdict
    assert (len(found), found != word) == (999, True)
    assert not verdict.valid or verdict.excess
