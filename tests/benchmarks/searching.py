"""The rows for the exact search."""

import json
import random
import subprocess
import sys
import tempfile
import time
from itertools import permutations

import networkx as nx

import mdc
from tests.benchmarks import releases, textbook
from tests.benchmarks.timing import Row, duration, medians, process, under
from tests.support import oracle
from tests.support.tools import BIN

CUT_OFF = 30


def sparse_dag(n, size):
    rng = random.Random(1)
    return nx.DiGraph(sorted({tuple(sorted(rng.sample(range(n), 2))) for _ in range(size)}))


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


def command(graph, *flags):
    text = json.dumps({"arcs": list(nx.convert_node_labels_to_integers(graph).edges)})
    return process(BIN / "mdc", "color", "-", "--format", "number", *flags, stdin=text.encode())


def beside_the_textbook(what, graph, rule, limit):
    [ours] = medians(command(graph, *[f"--{rule}"] * (rule != "directed")), rounds=3)
    n, arcs = len(graph), list(nx.convert_node_labels_to_integers(graph).edges)
    task = [n, arcs, oracle.under_rule(n, arcs, rule), mdc.color(graph, rule=rule).chromatic_number]
    start = time.perf_counter()
    try:
        line = [sys.executable, textbook.__file__]
        subprocess.run(line, input=json.dumps(task).encode(), timeout=CUT_OFF, check=True)
        theirs, over = time.perf_counter() - start, ""
    except subprocess.TimeoutExpired:
        theirs, over = CUT_OFF, "over "
    against, ratio = (
        f"{over}{duration(theirs)}, textbook model",
        f"{over}{theirs / ours:.1f}× faster",
    )
    return Row(what, duration(ours), against, ratio, f"< {limit} s", ours < limit)


def rows():
    yield beside_the_textbook("DAG, 1,000 arcs", sparse_dag(800, 1000), "directed", 1)
    yield beside_the_textbook(
        "8 × 8 grid, `--undirected`", nx.grid_2d_graph(8, 8), "undirected", 10
    )
    coloring = mdc.color(sparse_dag(100_000, 300_000), time_limit=10)
    bounds = f"{coloring.lower_bound:,} ≤ χd ≤ {coloring.color_count:,}"
    what = "DAG, 100,000 vertices, 300,000 arcs, 10 s"
    yield Row(what, bounds, "", "", "valid", coloring.valid)
    bounds, _ = answer(ours := releases.command("mdc"), dense_digraph(1200), "directed", 1)
    holds = int(bounds.split("..")[0]) >= 3 and int(bounds.split("..")[-1]) <= 200
    yield Row("random digraph, 1,200, p = 0.1, 1 s", bounds, "", "", "3..200", holds)
    with tempfile.TemporaryDirectory() as folder:
        _, seconds = answer(ours, nx.kneser_graph(7, 3), "total", 60, "--proof", folder)
        yield under("`--proof`, Kneser graph K(7, 3), total", seconds, 15, "s")
