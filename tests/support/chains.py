"""Random chains, rings and words, with their graphs written out from the definitions alone."""

import re
from itertools import pairwise

from hypothesis import strategies as st

MOVING = ["v[i]", "v[i+1]", "u[i]", "u[i+1]", "a[i]", "v[i-1]", "v[i+2]"]
ENDS = ["v[1]", "v[2]", "v[n]", "v[n+1]", "u[1]", "u[n]", "s", "t"]
FROM_AFAR = {
    "strip": ENDS,
    "hubs": [*MOVING[:5], "h", "h", "g", "v[1]", "u[n]", "t"],
    "dense": [*MOVING[:5], "v[j]", "u[j]", "v[j]", "u[j]", "h", "v[n+1]"],
    "any": [*MOVING, *ENDS, "v[j]", "u[j]"],
}
"""What the further edges of a piece may join, for each form of family."""


@st.composite
def pieces(draw, form, links=(["--"], ["--"], ["->", "<-"])):
    """The text of a chain or ring in n, which is likely to have the `form`, and no wider one."""
    link = st.sampled_from(draw(st.sampled_from(links)))

    def walks(vertices, least, most):
        walk = st.lists(st.sampled_from(vertices), min_size=2, max_size=3, unique=True)
        return draw(st.lists(walk, min_size=least, max_size=most))

    if form in ("hubs", "dense"):
        spoke = ["h" if form == "hubs" else draw(st.sampled_from(["v[j]", "u[j]"])), "v[i]"]
        chosen = [draw(st.permutations(spoke)), *walks(FROM_AFAR[form], 0, 3)]
    else:
        chosen = walks(MOVING, 1, 2) + walks(FROM_AFAR[form], 0, 2)
    texts = [first + "".join(f" {draw(link)} {x}" for x in rest) for first, *rest in chosen]
    return f"{draw(st.sampled_from(['chain', 'ring']))}(n, {', '.join(texts)})"


def chain_by_definition(text, n):
    """Return the names of the vertices, and the arcs. An edge is the set of its ends."""
    kind, piece = re.fullmatch(r"(chain|ring)\(n, (.*)\)", text).groups()

    def name(vertex, i, j):
        letter, _, index = vertex.removesuffix("]").partition("[")
        number = eval(index, {"i": i, "j": j, "n": n}) if index else ""
        return f"{letter}{(number - 1) % n + 1 if index and kind == 'ring' else number}"

    vertices, arcs = set(), set()
    for walk in (each.split() for each in piece.split(", ")):
        for i, j in ((i, j) for i in range(1, n + 1) for j in range(1, n + 1)):
            names = [name(each, i, j) for each in walk[::2]]
            vertices.update(names)
            for link, ends, written in zip(
                walk[1::2], pairwise(names), pairwise(walk[::2]), strict=True
            ):
                if i != j or "[j]" not in "".join(written):
                    arcs.add({"--": frozenset(ends), "->": ends, "<-": ends[::-1]}[link])
    return vertices, arcs


BLOCKS = st.text("LR", min_size=1, max_size=4)


@st.composite
def words(draw, most_growing=1):
    """A word in n, as a list of (letters, a, b) in which the letters come a·n + b times."""
    fixed = st.lists(st.tuples(BLOCKS, st.just(0), st.integers(0, 2)), max_size=1)
    parts = draw(fixed)
    for _ in range(draw(st.integers(1, most_growing))):
        parts += [(draw(BLOCKS), draw(st.integers(1, 2)), draw(st.integers(-2, 3))), *draw(fixed)]
    return parts


def word_text(parts):
    return " ".join(f"({block})^({a}n + {b})" if a else f"({block})^{b}" for block, a, b in parts)


def word_letters(parts, n):
    return "".join(block * (a * n + b) for block, a, b in parts)
