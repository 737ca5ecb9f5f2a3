"""The rows for the graphs that papers are about, beside the second release."""

import json
import random
import re
import subprocess
import tempfile
import time
from itertools import permutations
from pathlib import Path

import networkx as nx

from tests.benchmarks import releases
from tests.benchmarks.searching import queens
from tests.benchmarks.timing import Row, at_most, duration, faster, medians, process, under
from tests.support.tools import need, run

OURS, THEIRS = releases.command("mdc"), releases.SECOND


def grid(k, *, periodic=False):
    return nx.grid_2d_graph(k, k, periodic=periodic)


def cubic(n):
    return nx.random_regular_graph(3, n, seed=1)


def dense_digraph(n):
    rng = random.Random(1)
    return nx.DiGraph(arc for arc in permutations(range(n), 2) if rng.random() < 0.1)


def answer(command, graph, rule, limit, *flags):
    """The bounds, and the seconds."""
    text = json.dumps({"arcs": list(nx.convert_node_labels_to_integers(graph).edges)})
    flags = [*flags, "--time-limit", str(limit), *([] if rule == "directed" else [f"--{rule}"])]
    line, start = [*command, "color", "-", "--format", "number", *flags], time.perf_counter()
    output = subprocess.run(line, input=text, capture_output=True, text=True).stdout.strip()
    return output, time.perf_counter() - start


def beside_the_release(name, graph, rule, limit, *, least=None, most=None):
    """With neither `least` nor `most`, it must be proved."""
    ours, theirs = (
        answer(each, graph, rule, limit) for each in (OURS, releases.command("mdc", THEIRS))
    )
    bounds = list(map(int, ours[0].split("..")))
    target, holds = "proved", len(bounds) == 1
    if least or most:
        target = f"{least or ''}..{most or ''}"
        holds = (least or 0) <= bounds[0] and bounds[-1] <= (most or len(graph))
    ours, theirs = (
        text if ".." in text else f"{text} in {duration(s)}" for text, s in (ours, theirs)
    )
    return Row(f"{name}, {rule}, {limit} s", ours, f"{theirs}, {THEIRS}", "", target, holds)


def rows():
    row, line_k9 = beside_the_release, nx.line_graph(nx.complete_graph(9))
    rooks = nx.cartesian_product(nx.complete_graph(6), nx.complete_graph(6))
    yield row("random cubic, 1,000", cubic(1000), "undirected", 5, least=250, most=278)
    yield row("random cubic, 1,000", cubic(1000), "total", 5, most=362)
    yield row("random cubic, 200", cubic(200), "undirected", 5, most=57)
    yield row("random cubic, 200", cubic(200), "total", 5, most=74)
    yield row("20 × 20 grid", grid(20), "undirected", 5, most=95)
    yield row("16 × 16 grid", grid(16), "undirected", 5, most=62)
    yield row("7-cube", nx.hypercube_graph(7), "total", 5, most=26)
    yield row("8-cube", nx.hypercube_graph(8), "undirected", 10, least=31)
    yield row(
        "random digraph, 1,200, p = 0.1", dense_digraph(1200), "directed", 1, least=3, most=200
    )
    yield row("7 × 7 torus", grid(7, periodic=True), "total", 1)
    yield row("12 × 12 grid", grid(12), "undirected", 30)
    for rule in ("undirected", "total"):
        yield row("line graph of K9", line_k9, rule, 30)
        yield row("6 × 6 queens", queens(6), rule, 30)
    yield row("Kneser graph K(9, 2)", nx.kneser_graph(9, 2), "total", 30)
    yield row("6 × 6 rooks", rooks, "total", 30)
    with tempfile.TemporaryDirectory() as folder:
        _, seconds = answer(OURS, nx.kneser_graph(7, 3), "total", 60, "--proof", folder)
        yield under("`--proof`, Kneser graph K(7, 3), total", seconds, 15, "s")


def small_graphs():
    geng, release = need("nauty-geng"), releases.command("mdc", THEIRS)
    plain = ("env", "NUMBA_DISABLE_JIT=1", *OURS)
    with tempfile.NamedTemporaryFile() as file:
        listing = process("sh", "-c", f"{geng} -qc -d3 -D3 18 > {file.name}")
        times = medians(listing, process(*OURS, "census", file.name, "--total"), rounds=3)[::-1]
    yield at_most(
        "census of the 41,301 cubic graphs on 18, total", *times, "nauty listing them", 0.5
    )
    stream = run(geng, "-qc", "-d3", "-D3", "16").encode()
    tasks = (process(*each, "census", "-", "--total", stdin=stream) for each in (plain, release))
    yield faster("the 4,060 on 16, without Numba", *medians(*tasks, rounds=1), THEIRS, 10)
    stream = run(need("nauty-directg"), "-qo", stdin=run(geng, "-q", "6")).encode()
    tasks = (
        process(*each, "color", "-", "--format", "json", stdin=stream) for each in (OURS, release)
    )
    yield faster("JSON for the 21,480 oriented graphs on 6", *medians(*tasks, rounds=1), THEIRS, 5)


def tables():
    for name, graph in (
        ("10 × 10 grid", grid(10)),
        ("tree of 1,000", nx.random_labeled_tree(1000, seed=1)),
    ):
        output, seconds = answer(OURS, graph, "directed", 60, "--least")
        yield under(f"`--least`, {name}: {output}", seconds, 5, "s")
    stream, where = run(need("nauty-geng"), "-qc", "8").encode(), "chi_d == chi + gamma"
    task = process(*OURS, "table", "-", "--undirected", "--where", where, stdin=stream)
    yield under(f"`{where}` on the 11,117 connected graphs on 8", *medians(task, rounds=3), 5, "s")
    check = "chi_d(mycielski(G)) - chi_d in (1, 2)"
    for n, limit in ((7, 3), (8, 20)):
        stream = run(need("nauty-geng"), "-qc", str(n)).encode()
        what = f"`{check}` on the {len(stream.split()):,} connected graphs on {n}"
        line = [*OURS, "table", "-", "--undirected", "--check", check]
        tasks = (
            process(*line, stdin=stream),
            process("env", "NUMBA_DISABLE_JIT=1", *line, stdin=stream),
        )
        compiled, plain = medians(*tasks, rounds=3)
        yield under(what, compiled, limit, "s")
        yield under("the same without Numba", plain, limit, "s")
    ranges = "n=5..15", "k=1..(n-1)//2"
    task = process(*OURS, "table", "petersen(n, k)", *ranges, "--show", "stability,bondage")
    yield under(
        "stability and bondage of `petersen(n, k)`, n ≤ 15", *medians(task, rounds=3), 20, "s"
    )
    short, long = map(counting_memory, (1, 10))
    what = "peak memory of `--count` with a complement, ten times the 274,668 graphs on 9"
    ratio = long / short
    yield Row(
        what, f"{long:.0f} MB", f"{short:.0f} MB, once", f"{ratio:.2f}×", "≤ 1.2×", ratio <= 1.2
    )


def counting_memory(copies):
    """The peak megabytes of one process that counts a stream by a derived column."""
    stream, show = run(need("nauty-geng"), "-q", "9").encode(), "chi_d + chi_d(complement(G))"
    line = [*OURS, "table", "-", "--undirected", "--show", show, "--count", "--jobs", "1"]
    with subprocess.Popen(line, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as counting:
        for _ in range(copies):
            counting.stdin.write(stream)
        counting.stdin.flush()
        status = Path(f"/proc/{counting.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1000
