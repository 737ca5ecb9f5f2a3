"""The rows for the library and the command."""

import json
import random
import sys
from functools import partial

import networkx as nx

import mdc
from tests.benchmarks import plain_loop, releases
from tests.benchmarks.timing import at_most, faster, medians, process, under
from tests.support.tools import BIN

MILLION = 10**6
# ru_maxrss is inherited from the parent on Linux, so read the process's own high-water mark.
PEAK = "int(open('/proc/self/status').read().split('VmHWM:')[1].split()[0]) * 1024 / 1e6"


def megabytes(script):
    return float(process(sys.executable, "-c", f"import mdc\n{script}\nprint({PEAK})")())


def solvers():
    word = mdc.preset("random", MILLION, seed=1).word
    ours, loop = medians(partial(mdc.color, word), partial(plain_loop.algorithm_1, word), rounds=11)
    yield faster("`mdc.color`, path of 10⁶", ours, loop, "tight loop", 15)
    peak = megabytes("mdc.color(mdc.preset('random', 10**7, seed=1).word)")
    yield under("peak memory, path of 10⁷", peak, 500, "MB")
    rng = random.Random(1)
    arcs = [(rng.randrange(child), child)[:: rng.choice((1, -1))] for child in range(1, MILLION)]
    times = medians(partial(mdc.color, arcs), lambda: nx.DiGraph().add_edges_from(arcs), rounds=3)
    yield at_most("tree of 10⁶, from its arcs", *times, "NetworkX building it", 2)


def commands():
    ours = process(BIN / "mdc", "color", "LRLR")
    imports = process(sys.executable, "-c", "import numpy, typer")
    yield at_most(
        "`mdc color LRLR`", *medians(ours, imports, rounds=21), "importing NumPy and Typer", 1.3
    )
    both = (
        process(*releases.command("mdc", at), "color", "LRLR") for at in (None, releases.LATEST)
    )
    yield at_most("`mdc color LRLR`", *medians(*both, rounds=41), f"release {releases.LATEST}", 1)
    rng = random.Random(1)
    lines = "".join("".join(rng.choices("<>", k=17)) + "\n" for _ in range(100_000)).encode()
    ours = process(BIN / "mdc", "color", "-", "--format", "number", stdin=lines)
    loop = process(sys.executable, plain_loop.__file__, stdin=lines)
    yield at_most("100,000 words of 18 vertices", *medians(ours, loop, rounds=5), "plain loop", 10)
    [seconds] = medians(process(BIN / "mdc", "census", "1000"), rounds=3)
    yield under("`mdc census 1000`", seconds, 5, "s")


def output():
    graph = mdc.preset("random", MILLION, seed=1)
    record = json.loads(mdc.dumps(graph, "json"))
    times = medians(lambda: mdc.dumps(graph, "json"), lambda: json.dumps(record))
    yield at_most("solving, checking and JSON, 10⁶", *times, "`json.dumps` of ready lists", 1.5)
