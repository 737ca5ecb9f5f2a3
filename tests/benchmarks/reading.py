"""The rows for reading, and for streams from nauty."""

import sys
import tempfile

import networkx as nx

import mdc
from tests.benchmarks.timing import at_most, medians, process, under
from tests.support.tools import BIN, nauty_trees, need


def rows():
    yield from sparse_file()
    graph = mdc.preset("random-tree", 2000, seed=1)
    dot, saved = (mdc.dumps(graph, name) for name in ("dot", "json"))
    times = medians(lambda: mdc.color(dot), lambda: mdc.color(saved), rounds=21)
    yield at_most("our DOT of 2,000 vertices, read and solved", *times, "its JSON", 3)
    ours = process(BIN / "mdc", "color", "-", "--format", "number", stdin=nauty_trees(11).encode())
    theirs = process("sh", "-c", f"{need('nauty-gentreeg')} -q 11 | nauty-directg -oq")
    yield at_most(
        "χd of the 108,968 trees on 11 vertices", *medians(ours, theirs), "nauty listing them", 1
    )


def sparse_file():
    """Of 21 bytes. The answer names every vertex twice."""
    text, timer = b"p sp 9999999 1\na 1 2\n", "import resource as r; print(r.getrusage(-1)[2])"
    task = process(BIN / "mdc", "color", "-", stdin=text)
    what = "DIMACS with 9,999,999 vertices and one arc, as text"
    yield under(what, *medians(task, rounds=3), 5, "s")
    run = f"import subprocess as s; s.run(['{BIN}/mdc', 'color', '-'], stdout=s.DEVNULL)"
    peak = int(process(sys.executable, "-c", f"{run}; {timer}", stdin=text)())
    yield under("its peak memory", peak * 1024 / 1e6, 1000, "MB")


def census():
    generate = f"{need('nauty-geng')} -q 7 | nauty-directg -q -o"
    with tempfile.NamedTemporaryFile() as file:
        theirs = process("sh", "-c", f"{generate} > {file.name}")
        times = medians(theirs, process(BIN / "mdc", "census", file.name))[::-1]
    yield at_most(
        "census of the 2,142,288 oriented graphs on 7 vertices", *times, "nauty listing them", 1
    )
    graph6 = nx.to_graph6_bytes(nx.gnm_random_graph(10, 24, seed=1), header=False)
    [seconds] = medians(
        process(BIN / "mdc", "census", "-", "--orientations", stdin=graph6), rounds=1
    )
    yield under("the 2²⁴ orientations of a graph on 10 vertices", seconds, 60, "s")
