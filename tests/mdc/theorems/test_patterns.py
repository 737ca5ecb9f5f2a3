"""The patterns of theorems, read as a person reads them and checked from the definition."""

import os
import re
import sys
from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import mdc
from mdc.graphs.families.construction import BuiltGraph
from mdc.graphs.families.expression import Expression
from mdc.graphs.rules import RULES
from mdc.theorems import proving
from mdc.theorems.patterns import search
from mdc.theorems.patterns.validity import Claim, enough_repetitions
from tests.mdc.theorems import test_hubs_and_cliques as hubs
from tests.mdc.theorems import test_proving as strips
from tests.mdc.theorems.test_latex_statement import CLASSES
from tests.mdc.writers.test_typesetting import compiled, text_of
from tests.support import oracle
from tests.support.graphs import named_arcs
from tests.support.tools import IN_CI, need, run

prove = cache(strips.prove)
SAMPLES = [
    ("cycle(n)", "undirected"),
    ("path(n)", "least"),
    ("ladder(n)", "total"),
    ("ladder(n)", "least"),
    ("prism(n)", "domination"),
    ("triangular_snake(n)", "total"),
    ("path(2n + 1)", "dominated"),
    ("tadpole(n, 2)", "undirected"),
    ("(RRL)^n", "directed"),
    ("helm(n)", "domination"),
    ("crown(n)", "undirected"),
    ("central(path(n))", "total"),
    ("edge_corona(path(1), path(n))", "undirected"),
    ("chain(k, rim[i] -> rim[i+1], h' -> rim[i])", "directed"),
]


def check_coloring(theorem, n):
    """The theorem's coloring for n must be one of that graph, valid and of the stated size."""
    coloring = theorem.coloring(n)
    graph = Expression(theorem.family, [theorem.parameter]).graph({theorem.parameter: n})
    built = BuiltGraph.of_input(graph)
    arcs = list(built.graph.edges)
    if theorem.least:
        oriented = named_arcs(coloring.graph)
        edges, arcs = arcs, [tuple(map(built.names.index, arc)) for arc in oriented]
        assert sorted(map(sorted, arcs)) == sorted(map(sorted, {*map(frozenset, edges)}))
    colors = [coloring[name] for name in built.names]
    assert len(set(colors)) == coloring.chromatic_number == theorem(n)
    assert oracle.obeys(arcs, colors, theorem.rule)


@pytest.mark.parametrize(("family", "rule"), SAMPLES)
@pytest.mark.quick("cycle(n)", "path(n)", "helm(n)")
def test_a_theorem_has_a_minimum_coloring_for_every_n(family, rule):
    theorem = prove(family, rule)
    for n in (*range(theorem.smallest, 14), 41, 42):
        check_coloring(theorem, n)


def random_theorem(family, text, rule):
    """Prove the theorem of a drawn family if that is narrow, and otherwise drop the example."""
    slab_order = family.expression.size({"n": family.long_from}).n / family.long_from
    assume(slab_order * family.reach * (1 + family.is_ring) <= (3 if rule == "least" else 5))
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(proving, "MAX_STATES", 5_000)
            return strips.prove(text, rule)
    except (MemoryError, proving.BoundsApartError):
        assume(False)


@st.composite
def random_theorems(draw):
    if draw(st.booleans()):
        text, rule = draw(hubs.families(most_operations=1))
        return random_theorem(hubs.family_of(text, rule), text, rule)
    text = draw(strips.strips(st.sampled_from(["path({})", "cycle({})", "tadpole({}, 1)"])))
    return random_theorem(strips.family_of(text), text, draw(st.sampled_from([*RULES, "least"])))


@settings(max_examples=60 if IN_CI else 2)
@given(random_theorems())
def test_a_random_pattern_is_valid_beyond_the_repetitions_that_were_checked(theorem):
    colorings = theorem._colorings
    for n in colorings.unpatterned[:3]:
        check_coloring(theorem, n)
    for pattern in colorings.patterns[:3]:
        more = enough_repetitions(colorings.definition, len(pattern.block)) + 3
        check_coloring(theorem, pattern.start)
        check_coloring(theorem, pattern.start + more * pattern.modulus)


@pytest.mark.parametrize(("family", "rule"), SAMPLES[:3] + SAMPLES[4:5] + SAMPLES[9:10])
@pytest.mark.quick("cycle(n)")
def test_if_the_solver_gives_up_the_pattern_is_cut_from_a_coloring(family, rule, monkeypatch):
    monkeypatch.setattr(search, "_solved", lambda *arguments: None)
    theorem = strips.prove(family, rule)
    for n in range(50, 50 + max(each["modulus"] for each in theorem.patterns)):
        assert theorem._colorings.pattern_for(n)
        check_coloring(theorem, n)


def test_the_pattern_of_the_cycles_is_the_one_that_a_person_writes():
    assert prove("cycle(n)", "undirected").dumps(pattern=True).splitlines()[2:] == [
        "Letters are shared colors. A number is a new color, and again a new one in each "
        "repetition.",
        "n = 3k,     k ≥ 1:   (a b 1)^k",
        "n = 3k + 1, k ≥ 2:   (a b 1)^k 2",
        "n = 3k + 2, k ≥ 2:   (a b 1)^k a 2",
    ]


@pytest.mark.parametrize(
    ("family", "rule", "shapes"),
    [
        ("ladder(n)", "total", [(3, 0), (3, 1), (3, 2)]),
        ("path(n)", "least", [(4, 4), (4, 1), (4, 2), (4, 3)]),
        ("prism(n)", "domination", [(1, 0)]),  # Its classes reach into the next repetition.
        ("crown(n)", "undirected", [(1, 1)]),
        ("prism(n)", "total", [(3, 0), (3, 2), (6, 7), (6, 4)]),  # The period is 6.
    ],
)
@pytest.mark.long("prism(n)")
def test_the_block_is_the_shortest_and_then_the_ends(family, rule, shapes):
    patterns = prove(family, rule).patterns
    assert [(len(x["block"]), len(x["head"] + x["tail"])) for x in patterns] == shapes


def as_a_reader_unrolls_it(text, k):
    """The colors, and the arrows, of a pattern with one row and no prime."""
    head, block, tail = re.fullmatch(r"(.*)\((.*)\)\^k(.*)", text).groups()
    parts = enumerate([head, *[block] * k, tail])
    cells = [(at, cell) for at, part in parts for cell in part.split()]
    colors = [x if x.isalpha() else (at, x) for at, x in cells if x not in "←→"]
    return colors, [x for _, x in cells if x in "←→"]


def test_the_printed_pattern_orients_and_colors_the_paths_of_theorem_1():
    theorem = prove("path(n)", "least")
    rows = re.findall(r"(?m)^n = 4k \+ (\d), k ≥ (\d): +(.*)", theorem.dumps(pattern=True))
    assert [int(row[0]) for row in rows] == [1, 2, 3, 4]
    for offset, fewest, text in rows:
        for k in range(int(fewest), 8):
            colors, arrows = as_a_reader_unrolls_it(text, k)
            arcs = [(at, at + 1)[:: 1 if x == "→" else -1] for at, x in enumerate(arrows)]
            assert len(colors) == len(arcs) + 1 == 4 * k + int(offset)
            assert len(set(colors)) == theorem(len(colors))
            assert oracle.obeys(arcs, list(map(str, colors)), "directed")


def test_a_wide_family_has_a_row_for_each_place_and_a_line_for_its_hubs():
    assert prove("helm(n)", "domination").dumps(pattern=True).splitlines()[4:8] == [
        "n = 2k, k ≥ 3:",
        "  v[i]  (a b)^k",
        "  u[i]  (1 2)^k",
        "  hub: v0 has c",
    ]


def test_the_legend_explains_a_prime_only_if_there_is_one():
    text = prove("prism(n)", "domination").dumps(pattern=True)
    assert ("1' is the color 1 of" in text, "(1')^k" in text) == (True, True)
    assert "'" not in prove("ladder(n)", "total").dumps(pattern=True)


@pytest.mark.parametrize(
    "damage",
    [
        {"block": [{"v": "a"}, {"v": "a"}, {"v": "1"}]},  # An edge has one color.
        {"block": [{"v": "a"}, {"v": "b"}, {"v": "c"}]},  # It is minimum only for k = 1.
        {"block": [{"v": "a"}, {"v": "2"}, {"v": "1"}]},  # It has too many colors from k = 2 on.
        {"block": [{"v": "a"}, {"v": "b"}, {}]},
    ],
)
def test_a_damaged_pattern_is_not_proved(damage):
    colorings = prove("cycle(n)", "undirected")._colorings
    proved, pattern = colorings.proved, colorings.patterns[0]
    claim = Claim(colorings.definition, proved.rule, proved.sequence, least=False)
    assert claim.proved(pattern) == pattern
    assert claim.proved(pattern._replace(**damage)) is None


def test_the_coloring_of_a_long_member_is_the_pattern_and_a_huge_one_is_refused():
    theorem = prove("cycle(n)", "undirected")
    classes = theorem.coloring(3_000).classes
    assert (sorted(map(len, classes))[-3:], len(classes)) == ([1, 1_000, 1_000], 1_002)
    with pytest.raises(mdc.InputError, match="the limit is"):
        theorem.coloring(10**12)
    with pytest.raises(mdc.InputError, match="n ≥ 3, not for 2"):
        theorem.coloring(2)


@pytest.mark.long
def test_each_run_writes_the_same_proof():
    script = (
        "import mdc\n"
        "for family in 'grid(3, n)', 'sunflower(n)', 'central(path(n))':\n"
        "    print(mdc.prove(family, rule='total').dumps('latex', explain=True))"
    )
    runs = (
        run(sys.executable, "-c", script, env=os.environ | {"PYTHONHASHSEED": x}) for x in "123"
    )
    assert len(set(runs)) == 1


def test_a_plain_theorem_loads_nothing_of_the_patterns():
    script = "import sys, mdc; str(mdc.prove('path(n)')); print(*sys.modules)"
    assert not re.search("pattern|second_proof|proof_wording", run(sys.executable, "-c", script))


def test_the_attached_latex_can_be_set_alone(tmp_path):
    prove("cycle(n)", "undirected").write_proof(tmp_path)
    log = run(need("pdflatex"), "-halt-on-error", "theorem.tex", cwd=tmp_path)
    assert ("Output written" in log, re.findall("Overfull|incomplete", log)) == (True, [])


@pytest.mark.parametrize("paper", CLASSES)
@pytest.mark.long
def test_no_line_of_a_pattern_or_a_proof_is_overfull(paper, tmp_path):
    wide = [("grid(5, n)", "dominated"), ("<(→→←)^(2n − 1) RLLRLRRLRLLRRRLLLRLRLRRL", "directed")]
    wide += [("cartesian(random(1_0 % 7, 0.5, 2**2), path(2*n_1 + 7//2))", "total")]
    theorems = [prove(*each) for each in SAMPLES + wide]
    body = "".join(
        x.dumps("latex", explain=True) + x.dumps("latex", pattern=True) for x in theorems
    )
    assert body.isascii()
    compiled(tmp_path, CLASSES[paper] + r"\usepackage{amsmath}", body)
    assert re.search(r'mdc\s+prove\s+"path\(\s*n\)"\s+--least', text_of(tmp_path))
