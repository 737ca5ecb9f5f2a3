"""check.py: what it proves, what it rejects, and that its bounds are bounds."""

import ast
import copy
import json
import subprocess
import sys
import tempfile
from functools import cache
from itertools import islice, product
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from mdc.graphs.families.construction import BuiltGraph
from mdc.graphs.families.expression import Expression
from mdc.graphs.rules import RULES
from mdc.second_proof import check
from tests.mdc.theorems import test_patterns as patterns
from tests.mdc.theorems.test_own_families import GROWING
from tests.mdc.theorems.test_proving import KNOWN
from tests.support import oracle
from tests.support.tools import IN_CI


def attached(theorem):
    with tempfile.TemporaryDirectory() as folder:
        theorem.write_proof(folder)
        return json.loads(Path(folder, "theorem.json").read_text())


@cache
def _record(family, rule):
    return attached(patterns.prove(family, rule))


def record(family="cycle(n)", rule="undirected"):
    return copy.deepcopy(_record(family, rule))


def ran(folder):
    """Run the attached program where no package can be imported."""
    command = sys.executable, "-I", "-S", folder / "check.py"
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return done.returncode, done.stdout, done.stderr


def test_it_proves_theorem_1_and_prints_what_it_has_understood(tmp_path):
    patterns.prove("path(n)", "least").write_proof(tmp_path)
    status, output, said = ran(tmp_path)
    assert (status, said, output.splitlines()[-1]) == (0, "", "Proved.")
    for part in (
        "the edges v[i] -- v[i+1] for 1 <= i <= L-1",
        "of any orientation of the graph",
        "f(6) = 3, f(7) = 4",
        "f(n + 4) = f(n) + 1 for all n >= 7",
    ):
        assert part in output


@pytest.mark.parametrize("text", [None, "{", "[]", '{"rule": "total", "least": false}'])
def test_a_missing_or_broken_file_gets_one_line_and_status_1(text, tmp_path):
    patterns.prove("cycle(n)", "undirected").write_proof(tmp_path)
    (tmp_path / "theorem.json").unlink()
    if text:
        (tmp_path / "theorem.json").write_text(text)
    status, output, said = ran(tmp_path)
    assert (status, output, said[:12], said.count("\n")) == (1, "", "Not proved: ", 1)


def test_it_imports_only_the_standard_library_and_has_the_rules_of_the_product():
    nodes = list(ast.walk(ast.parse(Path(check.__file__).read_text(), feature_version=(3, 9))))
    names = [each.module for each in nodes if isinstance(each, ast.ImportFrom)]
    names += [x.name for each in nodes if isinstance(each, ast.Import) for x in each.names]
    assert {name.partition(".")[0] for name in names} <= sys.stdlib_module_names
    assert set(check.RULES) == set(RULES)


KNOWN_ROWS = [(row["family"], row["rule"]) for row in (*KNOWN, *GROWING)]
# The first is beyond check.py. The others take some seconds each, and are left to the benchmark.
SLOW = (
    "total(wheel",
    "mycielski(cycle",
    "cartesian(path(3), cycle",
    "petersen",
    "grid(4",
    "grid(5",
)
PROVED = [x for x in dict.fromkeys([*patterns.SAMPLES, *KNOWN_ROWS]) if not x[0].startswith(SLOW)]


@pytest.mark.parametrize(("family", "rule"), [*PROVED, ("cycle(n)", "least")])
@pytest.mark.quick("helm(n)-domination", "crown(n)-undirected", "cycle(n)-undirected")
def test_it_proves_the_known_theorems(family, rule, capsys):
    check.prove(json.dumps(record(family, rule)))
    assert capsys.readouterr().out.endswith("Proved.\n")


def rejects(theorem, complaint):
    with pytest.raises(ValueError, match=complaint):
        check.prove(json.dumps(theorem))


@pytest.mark.parametrize(("family", "rule"), [patterns.SAMPLES[at] for at in (0, 1, 2, 9, 11)])
@pytest.mark.quick("cycle(n)")
def test_it_rejects_each_value_that_is_too_high_or_too_low_and_a_wrong_step(family, rule):
    for change in (1, -1):
        for at in range(len(record(family, rule)["values"])):
            (theorem := record(family, rule))["values"][at] += change
            rejects(theorem, "classes, not")
        (theorem := record(family, rule))["step"] += change
        rejects(theorem, "classes, not")


def test_only_the_lower_bound_can_reject_a_high_value_with_a_coloring_to_match():
    theorem = record()
    theorem["values"][1] = 3
    theorem["colorings"][0] = {"n": 4, "classes": [["v[1]", "v[3]"], ["v[2]"], ["v[4]"]]}
    rejects(theorem, "the lower bound for n = 4 is only 2")

    theorem = record()
    theorem["values"][-1] += 1
    theorem["patterns"][2]["tail"][0]["v"] = "3"
    rejects(theorem, r"the lower bounds? for .* (is only|below the claim)")


def test_only_the_lower_bound_can_reject_a_high_step_with_a_pattern_to_match():
    theorem = record() | {"first": 3, "period": 1, "step": 1, "values": [3]}
    singles = {"hubs": {}, "head": [], "block": [{"v": "1"}], "tail": []}
    theorem["patterns"] = [singles | {"modulus": 1, "remainder": 0, "from": 3}]
    rejects(theorem, "the lower bounds for large n stay below the claim")


def test_it_rejects_a_wrong_orientation_for_a_small_graph_where_sinks_alone_allow_less():
    theorem = record("path(n)", "least")
    theorem["values"][3] = 2
    arcs = [["v[2]", "v[1]"], ["v[2]", "v[3]"], ["v[3]", "v[2]"], ["v[3]", "v[4]"]]
    theorem["colorings"][3] = {
        "n": 4,
        "classes": [["v[1]", "v[3]"], ["v[2]", "v[4]"]],
        "arcs": arcs,
    }
    rejects(theorem, "for n = 4, the arcs do not fit")


@pytest.mark.parametrize(
    ("family", "rule", "key", "label", "complaint"),
    [
        ("cycle(n)", "undirected", "v", "b", "has the color of a neighbor"),
        ("cycle(n)", "undirected", "v", "", "the classes are no partition"),
        ("cycle(n)", "undirected", "v", "7", r"there are \d+ classes"),
        ("path(n)", "least", "v v 1", ">", "contains no class"),
        ("path(n)", "dominated", "v", "a", "lies in no closed neighborhood|classes, not"),
    ],
)
def test_it_rejects_a_damaged_pattern(family, rule, key, label, complaint):
    theorem = record(family, rule)
    theorem["patterns"][0]["block"][0][key] = label
    rejects(theorem, complaint)


def test_it_rejects_a_pattern_that_fails_only_with_several_repetitions():
    theorem = record()
    theorem["patterns"][0]["block"][2]["v"] = "c"
    rejects(theorem, "for n = 6, the closed neighborhood of .* contains no class")


def test_it_rejects_a_gap_between_the_patterns_or_the_colorings():
    for key, n in ("patterns", 8), ("colorings", 5):
        (theorem := record())[key].pop()
        rejects(theorem, f"there is no coloring for n = {n}")


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        (lambda edges: edges.pop(), "contains no class"),
        (lambda edges: edges[0].update(ends=["u", "u"], shift=1, to="L-1"), "contains no class"),
        (lambda edges: edges[0].update(shift=1, to="L-1"), "color of a neighbor|contains no class"),
        (lambda edges: edges[0].update(shift=2, to="L-2"), "a shift exceeds the reach"),
        (lambda edges: edges[0].update(to="L-40"), "contains no class"),
    ],
)
def test_it_rejects_a_changed_edge(change, complaint):
    theorem = record("ladder(n)", "total")
    change(theorem["definition"]["edges"])
    rejects(theorem, complaint)


def test_it_rejects_a_lost_edge_that_leaves_every_coloring_valid():
    theorem = record("complete(n)", "undirected")
    theorem["definition"]["far_edges"].clear()
    rejects(theorem, "lower bound")


def test_it_rejects_lists_that_it_would_print_in_one_way_and_build_in_another():
    rejects(record() | {"step": 1.0000001}, "1.0000001")
    (theorem := record("complete(n)", "undirected"))["definition"]["far_edges"] = [["v", "w"]]
    rejects(theorem, "a far edge has no place")
    (theorem := record("(RRL)^n", "directed"))["definition"]["small"][0]["vertices"] = ["a, b"]
    rejects(theorem, "a name has a space")


def test_a_state_that_has_met_a_priceless_need_is_kept_whatever_it_costs():
    table = {(0b11, 0, ()): 0, (0b01, 0, ()): 5}
    assert check.prune(table, priceless=0b01) == {(0b11, 0, ()): 0}
    assert check.prune(table, priceless=0b10) == table


def numbered_arcs(graph):
    numbers = {name: at for at, name in enumerate(graph.numbers)}
    return [(numbers[tail], numbers[head]) for tail, head in graph.arcs]


@settings(max_examples=40 if IN_CI else 1)
@given(patterns.random_theorems())
def test_the_lists_give_the_graphs_of_a_random_family_and_its_colorings_are_accepted(theorem):
    written = attached(theorem)
    family = check.Family(written)
    for n in {*range(theorem.smallest, family.start + 2), family.start + 9}:
        built = BuiltGraph.of_input(Expression(theorem.family, "n").graph({"n": n})).graph
        graph, listed = family.member(n), type(built)()
        listed.add_nodes_from(graph.numbers)
        listed.add_edges_from(graph.arcs)
        assert nx.vf2pp_is_isomorphic(listed, built)
    claim = check.Periodic(*(written[key] for key in check.Periodic._fields))
    check.prove_upper_bound(family, claim, written)


@st.composite
def definitions(draw, most_places=2):
    """Any lists that check.py accepts, whether or not mdc would write them."""
    rule, ring = draw(st.sampled_from([*check.RULES, "least"])), draw(st.booleans())
    places, hubs = "uv"[: draw(st.integers(1, most_places))], ["h"] * draw(st.integers(0, 1))
    reach = draw(st.integers(1, 3 - len(places)))
    edges = []
    for p, q in draw(st.lists(st.tuples(*[st.sampled_from([*places, *hubs])] * 2), max_size=4)):
        shift = 0 if "h" in (p, q) else draw(st.integers(p == q, reach))
        last = "L" if ring and draw(st.integers(0, 4)) else f"L-{shift}"
        bounds = draw(st.sampled_from([*[("1", last)] * 4, ("2", last), ("1", "1")]))
        if (p, q) != ("h", "h"):
            edges.append({"ends": [p, q], "shift": shift, "from": bounds[0], "to": bounds[1]})
    far_edges = draw(st.lists(st.tuples(*[st.sampled_from(places)] * 2), max_size=1))
    lists = {"from": 3, "slabs": [1, 0], "ring": ring, "reach": reach, "hubs": hubs, "small": []}
    lists["vertices"] = [{"place": place, "from": "1", "to": "L"} for place in places]
    return check.Family(
        {
            "rule": "directed" if rule == "least" else rule,
            "least": rule == "least",
            "definition": lists | {"edges": edges, "far_edges": far_edges},
        }
    )


def exhaustive_number(family, graph):
    (rule,) = (x for x, y in check.RULES.items() if y == (family.demand, family.has_homes))
    orientations = [arcs := numbered_arcs(graph)]
    if family.least:
        edges = {tuple(sorted(arc)) for arc in arcs}
        assume(len(edges) <= 7)
        orientations = product(*([edge, edge[::-1]] for edge in edges))
    return min(oracle.chromatic_number(len(graph.numbers), x, rule) for x in orientations)


@settings(max_examples=2000 if IN_CI else 50)
@given(definitions(), st.integers(3, 9))
def test_no_full_table_exceeds_what_exhaustive_search_finds(family, length):
    assume(length * len(family.places) <= 10)
    graph = family.graph(length)
    number = exhaustive_number(family, graph)
    for many, cover in islice(check.attempts(family, graph), 3):
        assert check.value(cover, cover.full_table(many)) <= number
    if len(graph.arcs) <= 7 or not family.least:
        assert check.bound_for_one_graph(family, graph, number) == number


@settings(max_examples=500 if IN_CI else 15)
@given(definitions(), st.integers(0, 1))
def test_the_values_from_the_model_are_those_of_the_longer_graphs_themselves(family, attempt):
    def start(length):
        many, cover = next(islice(check.attempts(family, family.graph(length)), attempt, None))
        return cover, cover.full_table(many)

    model = 2 * (family.margin + 4 * family.reach) + 2
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(check, "MOST_SETS", 600)
        patch.setattr(check, "MOST_SLABS", 30)
        try:
            values = check.values_by_length(family, *start(model))
            lengths = model, model + 1, values.first + values.period + 1
            direct = [check.value(*start(length)) for length in lengths]
        except ValueError as error:
            assume("too many" not in str(error) and "do not recur" not in str(error))
            raise
    assert list(map(values.at, lengths)) == direct
