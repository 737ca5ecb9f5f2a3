"""The statement in LaTeX: its notation, its tables, and that it fits the columns of a paper."""

import re
import sys
from functools import cache
from itertools import product

import networkx as nx
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import mdc
from mdc.basics.errors import InputError
from mdc.graphs.families.calls import CONSTRUCTIONS
from mdc.graphs.families.construction import BuiltGraph
from mdc.graphs.families.expression import Expression
from mdc.graphs.rules import DIRECTED, RULES
from mdc.theorems.sequence import PeriodicSequence
from mdc.writers.theorem.graph_latex import LatexGraph
from mdc.writers.theorem.graph_symbols import SYMBOLS, Alias
from tests.mdc.theorems.test_proving import KNOWN
from tests.mdc.theorems.test_statement import (
    OVERLAPPING,
    evaluated,
    meets,
    numbers,
    prove,
    sequences,
    theorem_for,
)
from tests.mdc.writers.test_typesetting import compiled
from tests.support.tools import IN_CI, run

BOX = r"\mathbin{{\sqcap}\mkern-12mu{\sqcup}}"


def plain(latex):
    return latex.replace(BOX, "□").replace(r"\allowbreak ", "")


def written(family, parameter="n", smallest=3):
    """The formula of a family, and the sentences that explain it."""
    graph = LatexGraph(family, parameter, smallest)
    return plain(graph.formula), plain(" ".join(graph.definitions()))


def built(family, n):
    return BuiltGraph.of_input(Expression(family, ["n"]).graph({"n": n}))


def test_a_statement_says_what_each_symbol_is():
    assert plain(prove("grid(3, n)", rule="total").dumps("latex")).splitlines()[-7:-1] == [
        "Let $P_n$ be the path on $n$ vertices, and let $□$ denote the Cartesian product.",
        r"For all $n \ge 2$, the total dominator chromatic number of the grid $P_3 □ P_n$ is",
        r"\[",
        r"  \chi_{td}(P_3 □ P_n) = n + 2.",
        r"\]",
        "For $n = 1$ it is $2$.",
    ]


def test_every_construction_has_a_symbol():
    typed = {"chain(n, piece)", "ring(n, piece)", "closed(word)"}
    assert set(SYMBOLS) == {each.usage for each in CONSTRUCTIONS} - typed
    for each in CONSTRUCTIONS:
        formula, sentences = written(each.example)
        assert sentences.startswith("Let $")
        assert not re.search("[#@]", formula + sentences)


@pytest.mark.parametrize(
    ("family", "formula"),
    {
        "corona(cycle(n), complete(1))": r"C_n \circ K_1",
        "middle(cycle(n))": "M(C_n)",
        "C_{1 + 4/2*n}": "C_{2n + 1}",
        "star(n - 1)": "K_{1,n - 1}",
        "circulant(n, 1, 2**2)": "C_n(1,4)",
        "line(ladder(n))": "L(P_n □ P_2)",
        "corona(prism(n), empty(2))": r"(C_n □ P_2) \circ \overline{K_2}",
        "join(K1, union(P_n, petersen))": r"K_1 \vee (P_n \cup \mathit{GP}(5,2))",
        "power(ladder(n), 2)": "(P_n □ P_2)^2",
        "power(power(path(n), 2), 3)": "(P_n^2)^3",
        "lexicographic(fan(n), grid(2, 2))": r"(K_1 \vee P_n)[P_2 □ P_2]",
        "tensor(K2, lexicographic(P_n, K2))": r"K_2 \times (P_n[K_2])",
        "subdivision(mycielski(wheel(n)), 2)": r"S_2(\mu(W_n))",
        "union(gear(n), random(4, 0.5, 1))": r"G_n \cup H",
        "union(R^n, union(L^n, R^n))": r"D_n \cup (G_n \cup D_n)",
    }.items(),
)
def test_the_notation_is_that_of_papers(family, formula):
    assert written(family)[0] == formula


@pytest.mark.parametrize(
    ("family", "words"),
    {
        "sunlet(n)": "$K_1$ be the complete graph on one vertex",
        "wheel(2n)": "$W_{2n}$ be the wheel with a hub and $2n$ rim vertices",
        "complete(2, n)": "bipartite graph with parts of sizes $2$ and $n$",
        "circulant(n, 1, 2, 4)": "differ by $1$, $2$ or $4$",
        "<(→→←)^(2n − 1) R^nL": "path whose arcs, in order, spell the word $L(RRL)^{2n - 1} R^{n} ",
        "closed(RL^n)": "cycle whose arcs, in order, spell the word $RL^{n}$. Here $R$ is",
        "ring(n, v0 -- v[i] -- v[i+1])": r"edge set $\{h v_i,v_i v_{i + 1} : {1 \le i \le n}\}$",
        "chain(n, rim[i] -- v'[i])": r"\{\{\mathit{rim}_i, v'_i\} :",
        "chain(n, v[i])": "and no edges",
    }.items(),
)
def test_the_words_settle_what_papers_leave_open(family, words):
    assert words in written(family)[1]


def test_a_symbol_is_explained_once():
    _, sentences = written("union(grid(3, 4), union(ladder(2n), line(line(path(3)))))")
    counted = "the path", "Cartesian", "disjoint union", "line graph"
    assert [sentences.count(each) for each in counted] == [1, 1, 1, 1]
    assert "$P_n$ be the path on $n$ vertices" in sentences


@pytest.mark.parametrize(
    ("family", "parameter", "words"),
    [
        ("path(P)", "P", r"$\mathrm{path}_P$ be the path on $P$ vertices"),
        ("(RL)^(R)", "R", "the word $(FL)^{R}$. Here $F$ is a forward arc"),
        ("chain(G, v[i])", "G", "Let $H_G$ be"),
        ("chain(i, v[i] -- v[n+1])", "i", r"{1 \le k \le i}"),
        ("chain(v, v[i] -- u[i])", "v", r"\{w_i u_i :"),
        ("chain(n, i -- v[i])", "n", r"\{i v_k :"),
        ("union(path(2), chain(n, P[i]))", "n", r"\{v_i :"),
    ],
)
def test_no_letter_has_two_meanings(family, parameter, words):
    assert words in written(family, parameter)[1]


@pytest.mark.parametrize("usage", [x for x, row in SYMBOLS.items() if isinstance(row, Alias)])
def test_a_family_written_in_terms_of_others_is_the_same_graph(usage):
    family = re.sub(r"\bk\b", "n", usage).replace("(m,", "(3,")
    arguments = family[family.index("(") + 1 : -1].split(", ")
    meant = re.sub(r"#(\d)", lambda at: arguments[int(at[1]) - 1], SYMBOLS[usage].expression)
    for n in (3, 4):
        assert nx.is_isomorphic(built(family, n).graph, built(meant, n).graph)


def as_a_reader_builds_it(sentences, n):
    """The vertices and the edges for n, from the sets in the statement alone."""

    def value(formula, **indices):
        return eval(re.sub(r"(\d)n", r"\1*n", formula), {"n": n, **indices})

    def vertex(letter, index, **indices):
        if not index:
            return letter
        number = value(index.strip("{}"), **indices)
        if modulus := re.search(r"modulo \$(.*?)\$", sentences):
            number = (number - 1) % value(modulus[1]) + 1
        return f"{letter}{number}"

    def members(kind):
        union = re.search(rf"(?:{kind}) set \$(.*?)\$", sentences)
        for part in union[1].split(r" \cup ") if union else ():
            items, _, condition = part[2:-2].partition(" : ")
            bounds = re.match(r"\{(.*?) \\le .* \\le (.*?)\}", condition)
            span = range(value(bounds[1]), value(bounds[2]) + 1) if bounds else [0]
            for item, i, j in product(re.split(",(?! )", items), span, span):
                if i != j or r"\ne" not in condition:
                    ends = re.findall(r"([a-z])(?:_(\w|\{.*?\}))?", item)
                    yield tuple(vertex(*end, i=i, j=j) for end in ends)

    return {each for (each,) in members("vertex")}, set(members("edge|arc"))


def check_sets(family, smallest):
    _, sentences = written(family, smallest=smallest)
    for n in range(smallest, smallest + 4):
        whole, (vertices, edges) = built(family, n), as_a_reader_builds_it(sentences, n)
        kind = tuple if whole.graph.is_directed() else frozenset
        assert vertices == set(whole.names), sentences
        assert set(map(kind, edges)) == {
            kind(whole.names[end] for end in edge) for edge in whole.graph.edges
        }, sentences


@st.composite
def chains(draw):
    kind, link = draw(st.sampled_from(["chain", "ring"])), draw(st.sampled_from([" -- ", " -> "]))
    length = draw(st.sampled_from(["n", "n", "n + 1", "2n"]))
    indices = ["i", "i", "i+1", "i-1", "i+3", "j", "1", "3", "0", length, f"{length} + 2"]
    indexed = st.builds("{}[{}]".format, st.sampled_from("uvw"), st.sampled_from(indices))
    walk = st.lists(indexed | st.sampled_from("ht"), min_size=1, max_size=3, unique=True)
    walks = [link.join(each) for each in draw(st.lists(walk, min_size=1, max_size=3))]
    return f"{kind}({length}, a[i], {', '.join(walks)})", draw(st.integers(1, 3)) + 2 * (
        kind == "ring"
    )


@settings(max_examples=1000 if IN_CI else 60, deadline=None)
@given(chains())
def test_the_sets_of_a_chain_or_ring_are_those_of_the_built_graph(drawn):
    family, smallest = drawn
    try:
        for n in range(smallest, smallest + 4):
            Expression(family, ["n"]).size({"n": n})
    except InputError:  # It has a loop.
        assume(False)
    check_sets(family, smallest)


@pytest.mark.parametrize(
    "family", ["chain(n, v[i] -- v[i+3])", "chain(n, v[i], h -- u[j])", "chain(n, v[i] <- u[j])"]
)
def test_the_sets_are_right_for_a_single_piece(family):
    check_sets(family, 1)


@pytest.mark.parametrize("family", ["random(6, 0.4, 1)", "orient(wheel(4), 2)"])
def test_a_graph_from_a_seed_is_given_by_its_edges(family):
    graph = built(family, 0).graph
    _, edges = as_a_reader_builds_it(written(family)[1].replace(r"\dots,", ""), 0)
    assert edges == {(f"v{one + 1}", f"v{other + 1}") for one, other in graph.edges}


def as_a_reader_takes_it(latex, n):
    """The number for n, from the statement in LaTeX alone."""
    for where, values in re.findall(r"(?m)^    n (&.*)\n(.*)", latex):
        if n in numbers(where):
            return dict(zip(numbers(where), numbers(values), strict=True))[n]
    text = re.sub(r"\\text\{(.*?)\}", r"\1", latex).replace("$", "")
    for name, sign in {"lceil ": "⌈", "rceil": "⌉", "lfloor ": "⌊", "rfloor": "⌋"}.items():
        text = text.replace(f"\\{name}", sign)
    if n < int(re.search(r"all n \\ge (\d+)", text)[1]):
        where, values = re.search("For n = (.*) (?:it is|the values are) (.*)", text).groups()
        return dict(zip(numbers(where), numbers(values), strict=True))[n]
    if exceptions := re.search("except that it is (.*)", text):
        listing = r"(\d+) for n = (\d+(?:(?:, | and )\d+(?=,| and |\.))*)"
        for value, where in re.findall(listing, exceptions[1]):
            if n in numbers(where):
                return int(value)
    for formula, condition in re.findall(r"(?m)^    (.*) & if +(.*), ", text):
        if n in numbers(condition) if "=" in condition else meets(condition, n):
            return evaluated(formula, n)
    last = re.search(r"(?m)^    (.*) & otherwise", text) or re.search(r"(?m)\) = (.*)[.,]$", text)
    return evaluated(last[1], n)


@settings(max_examples=500 if IN_CI else 60)
@given(sequences())
def test_the_formula_and_the_table_give_the_proved_number_for_every_n(sequence):
    latex = theorem_for(sequence).dumps("latex")
    for n in range(sequence.smallest, sequence.first + 2 * sequence.period + 1):
        assert as_a_reader_takes_it(latex, n) == sequence.at(n), latex
    assert not re.search("(less|more) for", latex)


MANY_EXCEPTIONS = PeriodicSequence(
    3, 40, 2, 2, (*(n + 99 - n % 2 * 3 - (n % 4 > 0) for n in range(3, 40)), 139, 138)
)
LONG_PERIOD = PeriodicSequence(1, 1, 31, 31, tuple(n + n * n % 31 % 2 for n in range(1, 32)))


def test_a_table_in_text_is_narrow_and_reads_as_a_sentence_when_its_lines_are_joined():
    text = str(theorem_for(MANY_EXCEPTIONS))
    assert max(map(len, text.splitlines())) <= 60
    assert re.search(
        r"except that for n = 3, 5, [\d, ]+ it is 98, 100, [\d, ]+; for n", " ".join(text.split())
    )


def test_jupyter_gets_nothing_outside_formulas_that_only_latex_knows():
    for family in AWKWARD:
        shown = theorem_for(MANY_EXCEPTIONS, family)._repr_latex_()
        assert not re.search(r"[\\~{}]", re.sub(r"(?s)(\$\$?).*?\1", "", shown))
        assert r"\allowbreak" not in shown


def test_plain_text_loads_none_of_the_notation():
    script = "import sys, mdc.writers.theorem.theorem; print(*sys.modules)"
    loaded = run(sys.executable, "-c", script)
    assert not re.search("graph_latex|graph_symbols|chain_latex|display_latex", loaded)


AWKWARD = [
    "strong(lexicographic(path(n), K3), power(power(cycle(5), 2), 2))",
    "join(union(petersen, Q3), edge_corona(kneser(5, 2), queen(2, n)))",
    "cartesian(orient(K5, 1), reverse(<(RRL)^(2n - 1) R^n LLRLRRLRLLRRRLLLRLRLRRLRLRRLLRLR))",
    "ring(n, v0 -- v[i] -- rim[i+1], t -- v[1])",
    "chain(2n, v[i] -> v[i+3], u'[j] <- v[i], t -> v[2n+1])",
    "complement(union(lollipop(3, n), union(tadpole(n, 1), union(K_{1,2,n}, grid(3, 2n + 1)))))",
]
THEOREM = r"\newtheorem{theorem}{Theorem}"
CLASSES = {
    "article": r"\documentclass{article}" + THEOREM,
    "two columns": r"\documentclass[twocolumn]{article}" + THEOREM,
    "amsart": r"\documentclass{amsart}" + THEOREM,
    "elsarticle": r"\documentclass{elsarticle}" + THEOREM,
    "elsarticle 3p": r"\documentclass[3p,twocolumn]{elsarticle}" + THEOREM,
    "elsarticle 5p": r"\documentclass[5p,twocolumn]{elsarticle}" + THEOREM,
    "llncs": r"\documentclass{llncs}",
}


@cache
def samples():
    """Each construction, awkward expressions, wide cases, long tables and the known theorems."""
    families = [each.example for each in CONSTRUCTIONS]
    theorems = [theorem_for(OVERLAPPING, each) for each in families]
    theorems += (theorem_for(*x) for x in product([MANY_EXCEPTIONS, LONG_PERIOD], AWKWARD))
    for row in KNOWN:
        figures = (int(row[name]) for name in ("from n", "first", "period", "step"))
        sequence = PeriodicSequence(*figures, tuple(numbers(row["values"])))
        proved = theorem_for(sequence, row["family"])._proved
        rule = RULES.get(row["rule"], DIRECTED)
        theorems.append(mdc.Theorem(proved._replace(rule=rule, least=row["rule"] == "least")))
    return "".join(each.dumps("latex") for each in theorems)


@pytest.mark.parametrize("paper", CLASSES)
@pytest.mark.quick("elsarticle 3p")
def test_no_line_is_overfull(paper, tmp_path):
    assert samples().isascii()
    compiled(tmp_path, CLASSES[paper] + r"\usepackage{amsmath}", samples())
