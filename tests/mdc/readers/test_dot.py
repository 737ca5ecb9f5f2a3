"""Our parser beside Graphviz's own."""

import gzip
import io
import random
import subprocess
from pathlib import Path

import pytest

import mdc
from mdc.readers.shared.entries import Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.source.decoding import decoded
from mdc.readers.standard import dot_parser
from mdc.readers.standard.dot_tokens import SIGNATURE
from tests.support.graphs import named_arcs
from tests.support.tools import missing, need

EXAMPLES = Path("/usr/share/doc/graphviz")
LISTING = r"""
BEG_G { printf("G\001%d\002", isDirect($G)) }
N { printf("N\001%s\002", name) }
E { printf("E\001%s\001%s\002", tail.name, head.name) }
"""


def read_dot(text, hints):
    return dot_parser.read_dot(Text([text], lambda line: False), hints)


def by_graphviz(text):
    """For each graph its direction, vertices and arcs; or None if the text is refused."""
    done = subprocess.run([need("gvpr"), LISTING], input=text.encode(), capture_output=True)
    if b"syntax error" in done.stderr:
        return None
    graphs = []
    for record in done.stdout.decode().replace("\\\\", "\\").split("\2")[:-1]:
        kind, *fields = record.split("\1")
        if kind == "G":
            graphs.append((fields == ["1"], set(), set()))
        elif kind == "N":
            graphs[-1][1].add(fields[0])
        else:
            graphs[-1][2].add((tuple if graphs[-1][0] else frozenset)(fields))
    return [graph for graph in graphs if graph[1]]


def by_us(text):
    try:
        entries = [each for each in read_dot(text, Hints()) if not isinstance(each, Exception)]
    except mdc.InputError:
        return None
    return [
        (
            not entry.undirected,
            set(entry.graph.names),
            set(map(frozenset if entry.undirected else tuple, named_arcs(entry.graph))),
        )
        for entry in entries
    ]


def test_every_example_of_graphviz_is_read_as_graphviz_reads_it():
    paths = [path for pattern in ("*.gv", "*.gv.gz", "*.dot") for path in EXAMPLES.rglob(pattern)]
    if len(paths) < 50:
        missing("graphviz-doc")
    for path in paths:
        data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        text = "".join(decoded(io.BytesIO(data), lambda note: None))
        assert SIGNATURE.match(text), path
        assert by_us(text) == by_graphviz(text) is not None, path


NAMES = ["a", "b", "c", '"a"', "-1", ".5", "é", '"x y"', '"q\\"r"', '"a" + "b"', "<<b>--</b>>"]
NAMES += ['"li\\\nne"', '"node"', "name", "dir", '"//"', '"#"', '"a\\\\"']
ATTRIBUTES = ["", "", "[]", "[name=a]", "[src=1; dst=2][k=<a--b>]", '[l="]" /* ] */ dir=back,]']
GAPS = [" ", " ", "\n", " /* a -> z */ ", " // {\n", '\n# "\n']


def some_dot(rng, sign, depth=0):
    def vertex():
        return rng.choice(NAMES) + rng.choice(["", "", "", ":p", ':"p":ne'])

    def side():
        if depth < 3 and rng.random() < 0.25:
            opening = rng.choice(["", "subgraph", "subgraph s", "SubGraph t"])
            return f"{opening} {some_dot(rng, sign, depth + 1)}"
        return ", ".join(vertex() for _ in range(rng.choice([1, 1, 2])))

    def statement():
        if rng.random() < 0.2:
            return rng.choice(["k = v", "node [a=b]", "EDGE []", 'graph [label="a -> b"]'])
        sides = [side() for _ in range(rng.randint(1, 3))]
        return f"{rng.choice(GAPS)}{sign} ".join(sides) + rng.choice(ATTRIBUTES)

    parts = [statement() + rng.choice(["", ";"]) for _ in range(rng.randint(0, 4))]
    return "{" + rng.choice(GAPS).join(parts) + "}"


@pytest.mark.parametrize("seed", range(4))
def test_random_texts_of_the_grammar_are_read_as_graphviz_reads_them(seed):
    rng = random.Random(seed)
    openings = [("digraph", "->"), ("strict DiGraph G", "->"), ('graph "g"', "--")]
    text = "\n".join(
        f"{opening} {some_dot(rng, sign)}" for opening, sign in rng.choices(openings, k=150)
    )
    assert by_us(text) == by_graphviz(text) is not None


def test_damaged_texts_are_refused_when_graphviz_refuses_them():
    rng, outcomes = random.Random(1), set()
    for _ in range(150):
        pieces = f"digraph {some_dot(rng, '->', depth=2)}".split(" ")
        pieces.insert(
            rng.randrange(2, len(pieces) + 1), rng.choice([*"{[];,=:+@", "->", "--", "x"])
        )
        text = " ".join(pieces).removesuffix(" ;")
        if text.endswith("}"):
            ours = by_us(text)
            assert ours == by_graphviz(text), text
            outcomes.add(ours is None)
    assert outcomes == {True, False}


@pytest.mark.parametrize("text", ["a -> b [dir=back]", 'edge ["dir"="back"] a -> b'])
def test_an_arc_that_is_drawn_backwards_stays_as_written_with_a_note(text):
    notes = []
    [entry] = read_dot(f"digraph {{ {text} }}", Hints(note=notes.append))
    assert named_arcs(entry.graph) == {("a", "b")}
    assert notes == ["dir=back changes only the drawing: arcs were read as written"]


def test_a_large_product_of_sets_is_multiplied_out():
    tails, heads = [f"t{each}" for each in range(9)], [f"h{each}" for each in range(8)]
    [entry] = read_dot(f"digraph {{ {{{' '.join(tails)}}} -> {{{' '.join(heads)}}} }}", Hints())
    assert named_arcs(entry.graph) == {(tail, head) for tail in tails for head in heads}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("digraph { a -> 1a }", "position 16: .* needs double quotes"),
        ("digraph { a -- b }", "never both"),
        ('digraph {\n "a -> b }', "line 2, position 2: .* string is never closed"),
        ("digraph { a -> b", "ends too soon"),
    ],
)
def test_a_fault_is_named_with_its_place(text, message):
    with pytest.raises(mdc.InputError, match=message):
        mdc.color(text)
