"""Every minimum coloring, and pins, against exhaustive search from the definition."""

import pickle
import random
from itertools import islice

import networkx as nx
import numpy as np
import pytest

import mdc
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from mdc.solvers.exact import model
from mdc.solvers.exact.search import pinned_problem_builder
from mdc.solvers.listing.row_colorings import RowColorings
from mdc.solvers.listing.searched_colorings import SearchedColorings
from tests.support import oracle
from tests.support.graphs import RULES, as_dict, random_arcs
from tests.support.tools import IN_CI


def random_pins(n, rng, most=4):
    vertices = rng.sample(range(n), rng.randint(1, min(n, most)))
    return {vertex: rng.choice([0, 0, 0, 1, 1, 2, "x", "alone"]) for vertex in vertices}


def check_all_three(graph, names, valid, pins, **options):
    """Compare the list, the count and the one coloring with the best of the `valid` colorings."""
    options["pins"] = {names[vertex]: label for vertex, label in pins.items()}
    if not (expected := oracle.fewest_colors(valid, pins)):
        for function in (mdc.color, mdc.all_colorings, mdc.count_colorings):
            with pytest.raises(mdc.PinError):
                function(graph, **options)
        return

    def partition(coloring):
        assert coloring.valid
        assert coloring.chromatic_number == min(map(max, valid)) + 1
        assert sorted(set(coloring.values())) == list(range(coloring.color_count))
        return oracle.as_partition(coloring[name] for name in names)

    assert sorted(map(partition, mdc.all_colorings(graph, **options))) == sorted(expected), options
    assert mdc.count_colorings(graph, **options) == len(expected)
    assert partition(mdc.color(graph, **options)) in expected, options


def check_summary(summary, expected):
    for vertex in range(len(summary.has_company)):
        sizes = {each.count(each[vertex]) for each in expected}
        assert summary.is_ever_alone[vertex] == (1 in sizes)
        assert summary.has_company[vertex] == (max(sizes) > 1)


@pytest.mark.parametrize("is_cycle", [False, True])
@pytest.mark.parametrize("n", range(1, 9))
@pytest.mark.long(6, 7, 8)
def test_every_short_path_and_cycle_with_and_without_pins(n, is_cycle):
    rng, names = random.Random(n), [f"v{number}" for number in range(1, n + 1)]
    for word in oracle.words(n - 1 + is_cycle) if n >= 3 or not is_cycle else ():
        row = (OrientedCycle if is_cycle else OrientedPath)(word)
        valid = oracle.valid_colorings(n, oracle.row_arcs(word, n))
        for pins in [{}, *(random_pins(n, rng) for _ in range(3))]:
            check_all_three(row, names, valid, pins)
            if expected := oracle.fewest_colors(valid, pins):
                check_summary(RowColorings(row, pins).summary, expected)


@pytest.mark.parametrize("n", [4, 6, 8])
@pytest.mark.long(8)
def test_alternating_cycles_with_many_pins(n):
    rng, names = random.Random(n), [f"v{number}" for number in range(1, n + 1)]
    for word in ("<>" * (n // 2), "><" * (n // 2)):
        valid = oracle.valid_colorings(n, oracle.row_arcs(word, n))
        for _ in range(200 if IN_CI else 15):
            check_all_three(OrientedCycle(word), names, valid, random_pins(n, rng, 6))


def test_the_pass_and_the_search_agree_on_longer_paths_and_cycles():
    for seed in range(300 if IN_CI else 10):
        rng = random.Random(seed)
        word = "".join(rng.choices(["<>", "<>", "<>", "<", ">"], k=rng.randint(5, 9)))
        row = (OrientedCycle if seed % 2 else OrientedPath)(word)
        pins = random_pins(row.n, rng, 5) if seed % 3 else {}
        try:
            best = mdc.color(row, pins={row.name(v): label for v, label in pins.items()})
        except mdc.PinError:
            continue
        if (table := RowColorings(row, pins)).summary.coloring_count > 3000:
            continue
        with SearchedColorings(pinned_problem_builder(row, pins)()) as searched:
            expected = sorted(map(oracle.as_partition, searched))
        assert sorted(oracle.as_partition(each.tolist()) for each in table) == expected
        assert table.summary.coloring_count == len(expected)
        assert oracle.as_partition(best.colors.tolist()) in expected


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("largest_small", [64, 1])
def test_small_graphs_under_every_rule(rule, largest_small, monkeypatch):
    """With the lower limit, the model takes most neighborhoods for large ones."""
    if largest_small == 1:
        monkeypatch.setattr(model.Model, "_is_large", lambda self, vertices: len(vertices) > 2)
    for seed in range(250 if IN_CI else 8):
        rng, n = random.Random(seed), 1 + seed % 7
        arcs = random_arcs(n, (0.1, 0.2, 0.35)[seed % 3], seed)
        valid = oracle.valid_colorings(n, arcs, rule)
        graph = mdc.color(as_dict(n, arcs), rule=rule).graph
        for pins in ({}, random_pins(n, rng), random_pins(n, rng)):
            check_all_three(as_dict(n, arcs), range(n), valid, pins, rule=rule)
            if expected := oracle.fewest_colors(valid, pins):
                moved = {graph.find(vertex): label for vertex, label in pins.items()}
                with SearchedColorings(pinned_problem_builder(graph, moved)()) as searched:
                    in_order = [[each[name] for name in graph.vertices] for each in expected]
                    check_summary(searched.summary(), in_order)


@pytest.mark.parametrize(
    ("word", "colors", "count", "always_alone", "together"),
    [
        ("LRLRLRLRLR", 5, 59, [], 2),
        ("RRLRRLRRL", 6, 8, [2, 3, 6, 9], 0),
        ("RLRLRLRLRLRL", 6, 113, [2, 12], 57),
    ],
)
def test_known_paths(word, colors, count, always_alone, together):
    colorings = list(mdc.all_colorings(word))
    assert [each.color_count for each in colorings] == [colors] * count
    assert sum(each["v3"] == each["v7"] for each in colorings) == together
    summary = RowColorings(colorings[0].graph, {}).summary
    assert [at + 1 for at, has in enumerate(summary.has_company) if not has] == always_alone


def test_long_paths_are_counted_exactly():
    assert mdc.count_colorings("LR" * 50) == 2**25
    assert mdc.count_colorings("RRL" * 100) == 2**100


@pytest.mark.parametrize(
    ("graph", "rule", "count"),
    [
        ("petersen", "undirected", 100),
        ("petersen", "total", 325),
        ("petersen", "dominated", 30),
        ("petersen", "domination", 60),
        pytest.param(nx.heawood_graph(), "total", 2751, id="heawood"),
    ],
)
@pytest.mark.long("heawood")
def test_known_graphs(graph, rule, count):
    assert mdc.count_colorings(graph, rule=rule) == count


@pytest.mark.parametrize("row", [OrientedPath("<><>><><<>"), OrientedCycle("<>" * 4)])
def test_stepping_either_way_from_any_coloring_visits_all(row):
    table = RowColorings(row, {})
    listed = [oracle.as_partition(each.tolist()) for each in table]
    for at, colors in enumerate(listed):
        place = table.place_of(np.array(colors))
        for step in (1, -1):
            classes = table.classes_at(table.next_place(place, step)).tolist()
            assert oracle.as_partition(classes) == listed[(at + step) % len(listed)]


def test_a_list_begins_at_once_however_long_it_is():
    for graph, rule in (("RRL" * 100, "directed"), ("corona(path(30), complete(2))", "undirected")):
        first = list(islice(mdc.all_colorings(graph, rule=rule), 5))
        assert len({oracle.as_partition(each.colors.tolist()) for each in first}) == 5


@pytest.mark.parametrize("rule", RULES[1:])
@pytest.mark.long
def test_the_engines_agree_with_the_list_on_pinned_graphs(rule):
    for seed, name in enumerate(["grid(4, 5)", "cycle(25)", "prism(8)", "helm(7)", "path(40)"] * 4):
        graph, rng = mdc.color(name, rule=rule).graph, random.Random(seed)
        pins = {graph.name(v): label for v, label in random_pins(graph.n, rng, 6).items()}
        try:
            best = mdc.color(graph, pins=pins)
        except mdc.PinError:
            continue
        assert best.is_proved
        assert best.color_count == next(mdc.all_colorings(graph, pins=pins)).color_count


def test_listed_and_pinned_colorings_and_their_errors_can_be_pickled():
    for coloring in (next(mdc.all_colorings("<><>")), mdc.color("<><>", pins={"v2": "alone"})):
        copy = pickle.loads(pickle.dumps(coloring))
        assert (str(copy), copy.pins) == (str(coloring), coloring.pins)
    assert pickle.loads(pickle.dumps(mdc.PinError("cause", ("v1",)))).vertices == ("v1",)
    assert pickle.loads(pickle.dumps(mdc.UnfinishedError(59))).lower_bound == 59
