"""The least χd over all orientations."""

import json
from itertools import product

import networkx as nx
import pytest

import mdc
from tests.mdc.cli.test_searching import HARD, command
from tests.mdc.writers.test_proof_folder import is_accepted
from tests.support import oracle
from tests.support.graphs import arcs_of, named_arcs
from tests.support.tools import IN_CI, need, run


def least(graph):
    coloring = mdc.color(graph, least=True)
    assert oracle.is_dominator_coloring(arcs_of(coloring.graph), coloring.colors.tolist())
    return coloring


def test_it_equals_exhaustive_search_and_orients_the_graph_that_was_given():
    for graph in nx.graph_atlas_g()[1:45]:
        coloring, n = least(graph), len(graph)
        orientations = product(*((edge, edge[::-1]) for edge in graph.edges))
        assert coloring.chromatic_number == min(oracle.chromatic_number(n, o) for o in orientations)
        assert sorted(map(sorted, named_arcs(coloring.graph))) == sorted(map(sorted, graph.edges))


@pytest.mark.parametrize("n", range(2, 7))
def test_it_agrees_with_the_census_on_every_connected_graph(n):
    for line in run(need("nauty-geng"), "-qc", str(n)).split()[:: 1 if IN_CI or n < 6 else 8]:
        assert least(line).chromatic_number == mdc.census(line, orientations=True).minimum, line


def test_it_agrees_with_theorem_1():
    for n in range(4, 41):
        by_the_paper = 3 if n == 6 else n // 4 + (2 if n % 4 < 2 else 3)
        assert least(nx.path_graph(n)).chromatic_number == by_the_paper


def test_it_needs_no_enumeration():
    assert least(nx.complete_bipartite_graph(6, 6)).chromatic_number == 2
    assert least(nx.grid_2d_graph(8, 8)).chromatic_number == 12


def test_a_census_that_is_too_large_points_to_it():
    with pytest.raises(mdc.InputError, match="least=True"):
        mdc.census(nx.grid_2d_graph(8, 8), orientations=True)


def test_out_of_time_it_gives_bounds_on_the_least_value():
    status, output, _ = command("color", HARD, "--least", "--time-limit", "0.3", "--format", "json")
    record = json.loads(output)
    assert (status, record["chromatic_number"], record["least"]) == (3, None, True)
    assert mdc.verify(output, time_limit=0).valid
    rough = mdc.color(nx.path_graph(30), least=True, time_limit=0)
    assert rough.chromatic_number is None
    assert rough.lower_bound <= 10 <= rough.color_count


@pytest.mark.parametrize("graph", [nx.petersen_graph(), nx.path_graph(9), nx.empty_graph(2)])
def test_it_has_a_certificate(graph, tmp_path):
    mdc.color(graph, least=True, proof=tmp_path)
    assert is_accepted(tmp_path)
    assert "any orientation" in (tmp_path / "README").read_text()


def test_it_takes_no_rule():
    with pytest.raises(mdc.InputError, match='leave out rule="total"'):
        mdc.color("LR", least=True, rule="total")
