"""The rows for streams of small graphs and for tables, beside the second release."""

import re
import subprocess
import tempfile
from pathlib import Path

import networkx as nx

from tests.benchmarks import releases
from tests.benchmarks.searching import answer
from tests.benchmarks.timing import Row, at_most, faster, medians, process, under
from tests.support.tools import need, run

OURS, THEIRS = releases.command("mdc"), releases.SECOND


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
        ("10 × 10 grid", nx.grid_2d_graph(10, 10)),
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
