import pytest
from hypothesis import given

import mdc
from mdc.colorings.traits import solve
from mdc.explanations.flips import FlipPreview
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from tests.support import graphs, oracle


def assert_preview_is_recoloring(graph):
    now = solve(graph).color_count
    flipped = (graph.flipped(range(arc, arc + 1)) for arc in range(len(graph.word)))
    assert mdc.flip_changes(graph) == [solve(each).color_count - now for each in flipped], graph


@given(graphs.paths | graphs.cycles)
def test_the_flip_preview_equals_recoloring(graph):
    assert_preview_is_recoloring(graph)


@pytest.mark.parametrize("arcs", range(9))
def test_the_flip_preview_equals_recoloring_on_every_short_word(arcs):
    for word in oracle.words(arcs):
        assert_preview_is_recoloring(OrientedPath(word))
        if arcs >= 3:
            assert_preview_is_recoloring(OrientedCycle(word))


@given(graphs.paths | graphs.cycles)
def test_the_next_lowering_arc_is_found_from_any_start(graph):
    lowering = [arc for arc, change in enumerate(mdc.flip_changes(graph)) if change < 0]
    preview = FlipPreview(mdc.explain(graph))
    for start in range(len(graph.word) + 1):
        in_turn = [arc for arc in lowering if arc >= start] + lowering + [None]
        assert preview.next_lowering(start) == in_turn[0]


def test_a_tree_has_no_flip_preview():
    with pytest.raises(mdc.InputError, match="paths and cycles"):
        mdc.flip_changes(mdc.preset("star", 5))
