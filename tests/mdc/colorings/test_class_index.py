from hypothesis import given
from hypothesis import strategies as st

import mdc
from tests.support import graphs, oracle


@given(graphs.shapes | st.just(mdc.preset("star", 12)))
def test_the_class_index_equals_the_definition(graph):
    coloring = mdc.color(graph)
    colors = coloring.colors.tolist()
    served = oracle.dominated(graphs.arcs_of(graph), colors)
    vertices = range(graph.n)
    assert [coloring.index.dominated_by(vertex) for vertex in vertices] == served
    for color in set(colors):
        assert coloring.index.members(color, 99) == [v for v in vertices if colors[v] == color]
        assert list(coloring.index.dominators(color)) == [v for v in vertices if color in served[v]]


def test_a_large_class_is_abridged():
    index = mdc.color(mdc.preset("optimal", 100_001)).index
    assert index.as_set(0, 30) == "{v2, v4, …} (50,000 in all)"
