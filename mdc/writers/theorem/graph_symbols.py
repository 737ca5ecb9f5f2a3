"""The symbol that papers use for each named graph and each operation, and what it means in words.

`SYMBOLS` has a row for each `Construction.usage`, except those of words, chains and rings. In its
templates, #1, #2, … are the arguments, #* is all numbers, and #+ is all numbers but the first.
"""

from typing import NamedTuple


class Symbol(NamedTuple):
    """The notation for a family, or for an operation that is written like a function."""

    letter: str
    """The letters that @ stands for in `template`. The parameter may have taken their name."""
    template: str
    gloss: str


class Infix(NamedTuple):
    """An operation that is written between its two graphs."""

    sign: str
    gloss: str


class Alias(NamedTuple):
    """A family that papers write in terms of others."""

    noun: str
    expression: str


class Listed(NamedTuple):
    """A graph that depends on a seed, so that only its vertices and edges can tell which it is."""


# The usual \square and \boxtimes would need amssymb.
_BOX = r"{\sqcap}\mkern-12mu{\sqcup}"
_WHEEL = "a wheel with $#1$ rim vertices"
_LEAVES = f"obtained from {_WHEEL} by attaching a leaf to each rim vertex"
_TAIL = "by joining one vertex to an end of a path on $#2$ further vertices"

SYMBOLS: dict[str, Symbol | Infix | Alias | Listed] = {
    "path(n)": Symbol("P", "@_{#1}", "the path on $#1$ vertices"),
    "cycle(n)": Symbol("C", "@_{#1}", "the cycle on $#1$ vertices"),
    "complete(n)": Symbol("K", "@_{#1}", "the complete graph on $#1$ vertices"),
    "complete(a, b, …)": Symbol(
        "K", "@_{#*}", "the complete multipartite graph with parts of sizes #*"
    ),
    "empty(n)": Alias("edgeless graph", "complement(complete(#1))"),
    "dipath(n)": Symbol("P", r"\vec{@}_{#1}", "the directed path on $#1$ vertices"),
    "dicycle(n)": Symbol("C", r"\vec{@}_{#1}", "the directed cycle on $#1$ vertices"),
    "transitive(n)": Symbol("TT", "@_{#1}", "the transitive tournament on $#1$ vertices"),
    "star(k)": Alias("star", "complete(1, #1)"),
    "wheel(k)": Symbol("W", "@_{#1}", "the wheel with a hub and $#1$ rim vertices"),
    "fan(k)": Alias("fan", "join(complete(1), path(#1))"),
    "friendship(k)": Symbol(
        "F", "@_{#1}", "the friendship graph of $#1$ triangles with one common vertex"
    ),
    "helm(k)": Symbol("H", "@_{#1}", f"the helm, {_LEAVES}"),
    "closed_helm(n)": Symbol(
        "CH",
        "@_{#1}",
        f"the closed helm, {_LEAVES} and joining the leaves of adjacent rim vertices",
    ),
    "flower(n)": Symbol("Fl", "@_{#1}", f"the flower, {_LEAVES} and joining each leaf to the hub"),
    "sunflower(n)": Symbol(
        "SF",
        "@_{#1}",
        f"the sunflower, obtained from {_WHEEL} by adding, for each rim edge, a vertex adjacent "
        "to both its ends",
    ),
    "gear(k)": Symbol(
        "G", "@_{#1}", f"the gear, obtained from {_WHEEL} by subdividing each rim edge once"
    ),
    "sunlet(n)": Alias("sunlet", "corona(cycle(#1), complete(1))"),
    "triangular_snake(n)": Symbol(
        "TS",
        "@_{#1}",
        "the triangular snake, obtained from a path with $#1$ edges by adding, for each edge, a "
        "vertex adjacent to both its ends",
    ),
    "book(n)": Alias("book", "cartesian(complete(1, #1), path(2))"),
    "crown(n)": Symbol(
        "Cr",
        "@_{#1}",
        "the crown, obtained from the complete bipartite graph with two parts of size $#1$ by "
        "deleting a perfect matching",
    ),
    "lollipop(m, n)": Symbol(
        "L", "@_{#*}", f"the lollipop, obtained from the complete graph on $#1$ vertices {_TAIL}"
    ),
    "tadpole(m, n)": Symbol(
        "T", "@_{#*}", f"the tadpole, obtained from the cycle on $#1$ vertices {_TAIL}"
    ),
    "grid(m, n)": Alias("grid", "cartesian(path(#1), path(#2))"),
    "torus(m, n)": Alias("torus", "cartesian(cycle(#1), cycle(#2))"),
    "ladder(n)": Alias("ladder", "cartesian(path(#1), path(2))"),
    "prism(n)": Alias("prism", "cartesian(cycle(#1), path(2))"),
    "hypercube(d)": Symbol("Q", "@_{#1}", "the hypercube of dimension $#1$"),
    "petersen": Symbol("GP", "@(5,2)", "the Petersen graph"),
    "petersen(n, k)": Symbol(
        "GP",
        "@(#*)",
        "the generalized Petersen graph, in which spokes join an outer cycle on $#1$ vertices to "
        "as many inner vertices, and inner vertices $#2$ steps apart are adjacent",
    ),
    "kneser(n, k)": Symbol(
        "KG",
        "@(#*)",
        "the Kneser graph, whose vertices are the subsets of size $#2$ of a set of size $#1$, "
        "adjacent if they are disjoint",
    ),
    "circulant(n, a, …)": Symbol(
        "C",
        "@_{#1}(#+)",
        "the circulant graph on the integers modulo $#1$, in which two vertices are adjacent if "
        "they differ by #+",
    ),
    "queen(m, n)": Symbol(
        "Q", r"@_{#1 \times #2}", "the queen's graph of a board with $#1$ rows and $#2$ columns"
    ),
    "random(n, p, seed)": Listed(),
    "cartesian(G, H)": Infix(rf"\mathbin{{{_BOX}}}", "the Cartesian product"),
    "tensor(G, H)": Infix(r"\times", "the direct (tensor) product"),
    "strong(G, H)": Infix(
        rf"\mathbin{{{_BOX}\mkern-13mu{{\times}}\mkern-1mu}}", "the strong product"
    ),
    "lexicographic(G, H)": Symbol(
        "",
        "#1[#2]",
        "the lexicographic product, which has a copy of $#2$ in place of each vertex of $#1$",
    ),
    "corona(G, H)": Infix(
        r"\circ",
        "the corona, which joins each vertex of the first graph to all vertices of its own copy "
        "of the second",
    ),
    "edge_corona(G, H)": Infix(
        r"\diamond",
        "the edge corona, which takes a copy of the second graph for each edge of the first, and "
        "joins both ends of the edge to all vertices of the copy",
    ),
    "neighborhood_corona(G, H)": Infix(
        r"\star",
        "the neighborhood corona, which takes a copy of the second graph for each vertex of the "
        "first, and joins the neighbors of the vertex to all vertices of the copy",
    ),
    "join(G, H)": Infix(r"\vee", "the join"),
    "union(G, H)": Infix(r"\cup", "the disjoint union"),
    "complement(G)": Symbol("", r"\overline{#1}", "the complement of $#1$"),
    "line(G)": Symbol("L", "@(#1)", "the line graph of $#1$"),
    "subdivision(G)": Symbol("S", "@(#1)", "obtained from $#1$ by subdividing each edge once"),
    "subdivision(G, k)": Symbol(
        "S", "@_{#2}(#1)", "obtained from $#1$ by subdividing each edge with $#2$ new vertices"
    ),
    "middle(G)": Symbol("M", "@(#1)", "the middle graph of $#1$"),
    "total(G)": Symbol("T", "@(#1)", "the total graph of $#1$"),
    "central(G)": Symbol(
        "C",
        "@(#1)",
        "the central graph of $#1$, obtained by subdividing each edge once and joining every two "
        "vertices that were not adjacent",
    ),
    "mycielski(G)": Symbol("", r"\mu(#1)", "the Mycielskian of $#1$"),
    "power(G, k)": Symbol(
        "",
        "#1^{#2}",
        "the power of $#1$ in which vertices at distance at most $#2$ are adjacent",
    ),
    "orient(G, seed)": Listed(),
    "reverse(D)": Symbol("", r"\mathrm{rev}(#1)", "obtained from $#1$ by reversing every arc"),
}
WIDE_COMPLEMENT = Symbol("", r"\mathrm{co}(#1)", "the complement of $#1$")
"""The complement of a long expression, since a line cannot break under a bar."""
