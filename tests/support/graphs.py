"""Hypothesis strategies, and helpers on the product's graphs."""

import random
from dataclasses import replace
from itertools import permutations

from hypothesis import strategies as st

import mdc
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from mdc.solvers.exact.problem import Problem
from tests.support import oracle

_pieces = st.sampled_from(["<", ">", "<>", "<><>", "><><><>"])
words = st.lists(_pieces, max_size=10).map("".join)
paths = words.map(OrientedPath)
cycles = words.filter(lambda word: len(word) >= 3).map(OrientedCycle)
trees = st.builds(
    lambda n, seed: mdc.preset("random-tree", n, seed=seed),
    st.integers(4, 30),
    st.integers(0, 9999),
)
RULES = ["directed", "undirected", "total", "dominated", "domination"]


def as_dict(n, arcs):
    return {vertex: [head for tail, head in arcs if tail == vertex] for vertex in range(n)}


def random_arcs(n, density, seed):
    rng = random.Random(seed)
    return [arc for arc in permutations(range(n), 2) if rng.random() < density]


def random_digraph(n, density, seed, rule="directed"):
    graph = mdc.color(as_dict(n, random_arcs(n, density, seed)), rule=rule, time_limit=0).graph
    return replace(graph, names=None)


sizes_densities_and_seeds = (
    st.integers(1, 9),
    st.sampled_from([0.05, 0.2, 0.5]),
    st.integers(0, 9999),
)
digraphs = st.builds(random_digraph, *sizes_densities_and_seeds)
undirected = st.builds(random_digraph, *sizes_densities_and_seeds, st.sampled_from(RULES[1:]))
shapes = paths | cycles | trees

AWKWARD_NAMES = [
    "[bold]x[/]",
    "[/]",
    "\x1b[31mred",
    "=1+1",
    "@SUM(A1)",
    "-2",
    'say "hi"',
    "a,b;=c",
    "back\\",
    "\\N",
    "$x_1^2$ & 5% #{~}",
    "a -> b",
    "two\nlines",
    " padded ",
    "#hash",
    "'quote",
    "Zoë α 東京",
    "e\u0301\U0001f600",
    "&lt;",
    "node",
    "a:b",
]


@st.composite
def named_shapes(draw, among=shapes):
    graph = draw(among)
    name = st.sampled_from(AWKWARD_NAMES) | st.text(max_size=5)
    names = draw(st.lists(name, min_size=graph.n, max_size=graph.n, unique=True))
    return replace(graph, names=tuple(names))


def arcs_of(graph):
    tails, heads = graph.arcs
    return list(zip(tails.tolist(), heads.tolist(), strict=True))


def named_arcs(graph):
    return {(graph.name(tail), graph.name(head)) for tail, head in arcs_of(graph)}


def awkward_path():
    return OrientedPath(("<>>" * 10)[: len(AWKWARD_NAMES) - 1], tuple(AWKWARD_NAMES))


def problem_of(n, arcs, rule):
    def pairs(arcs):
        return [tail for tail, _ in arcs], [head for _, head in arcs]

    demands = sorted(set(oracle.under_rule(n, arcs, rule)))
    return Problem(n, pairs(arcs), pairs(demands), rule in ("dominated", "domination"))
