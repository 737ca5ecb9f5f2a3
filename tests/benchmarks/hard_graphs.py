"""The graphs that papers are about, each for ten seconds, beside the latest release."""

import json
import random
import re
import statistics
import subprocess
import time
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import networkx as nx

import mdc
from mdc.solvers.exact.scheduling import engine_groups
from tests.benchmarks import releases
from tests.benchmarks.timing import Row, duration
from tests.support.graphs import arcs_of

LIMIT = 10
UNDIRECTED_ONLY = ("grid16", "grid20", "cube8")
LEAST_BOUNDS = {
    ("cube7", "total"): 25,
    ("cube8", "undirected"): 33,
    ("cubic1000", "undirected"): 252,
    ("torus13", "undirected"): 38,
    ("torus13", "total"): 48,
}
OTHER_CASES = (
    ("total(complete(9))", "total", None, None),
    ("line(complete(9))", "total", None, None),
    ("total(complete(5, 6))", "total", None, None),
    ("middle(complete(5, 6))", "total", None, None),
    ("cartesian(complete(30), path(2))", "total", None, None),
    ("central(cycle(90))", "undirected", 56, 64),
    ("wheel(60001)", "undirected", 3, 4),
    ("grid(5, 100)", "domination", None, None),
)
"""An expression, a rule, and the range in which the bounds must lie, if they need not meet."""


class Answer(NamedTuple):
    lower: int
    upper: int
    seconds: float
    winners: dict[str, str]
    """For "lower" and "upper", the engine that gave the final bound, if one did."""

    @property
    def is_proved(self):
        return self.lower == self.upper

    def __str__(self):
        proved = f"{self.upper} in {duration(self.seconds)}"
        return proved if self.is_proved else f"{self.lower}..{self.upper}"


def answer(command, text, rule):
    flags = ["--time-limit", str(LIMIT), *([] if rule == "directed" else [f"--{rule}"])]
    line, start = [*command, "color", "-", "--format", "number", *flags], time.perf_counter()
    done = subprocess.run(line, input=text, capture_output=True, text=True)
    seconds, bounds = time.perf_counter() - start, done.stdout.split("..")
    winners = dict(re.findall(r"improved: (\w+) by (\w+)", done.stderr))
    return Answer(int(bounds[0]), int(bounds[-1]), seconds, winners)


def both_answers(text, rule):
    ours = answer(releases.command("tests.benchmarks.with_winners"), text, rule)
    theirs = answer(releases.command("mdc", releases.LATEST), text, rule)
    assert max(ours.lower, theirs.lower) <= min(ours.upper, theirs.upper), "the answers differ"
    return ours, theirs


def row(name, rule, ours, theirs, target, holds):
    winners = ", ".join(f"{side} by {engine}" for side, engine in sorted(ours.winners.items()))
    return Row(f"{name}, {rule}", str(ours), f"{theirs}, {releases.LATEST}", winners, target, holds)


def stored_cases():
    folder = Path(__file__).with_name("hard_graph_files")
    for path in sorted(folder.glob("*.s6")):
        yield path, "undirected"
        if path.stem not in UNDIRECTED_ONLY:
            yield path, "total"
    yield from ((path, "directed") for path in sorted(folder.glob("*.arcs")))


def shuffled_edge_list(expression):
    graph = mdc.color(expression, rule="total", time_limit=0).graph
    names = random.Random(1).sample(range(graph.n), graph.n)
    edges = nx.Graph((names[tail], names[head]) for tail, head in arcs_of(graph)).edges
    return json.dumps({"arcs": sorted(map(sorted, edges))})


def rows():
    answers = []
    for path, rule in stored_cases():
        ours, theirs = both_answers(path.read_text(), rule)
        answers.append((ours, theirs))
        target, holds = "", True
        if least := LEAST_BOUNDS.get((path.stem, rule)):
            target, holds = f"lower bound ≥ {least}", ours.lower >= least
        elif theirs.is_proved and theirs.seconds <= 5:
            target, holds = "proved", ours.is_proved
        yield row(path.stem, rule, ours, theirs, target, holds)
    yield from summary(answers)
    for expression, rule, least, most in OTHER_CASES:
        ours, theirs = both_answers(shuffled_edge_list(expression), rule)
        answers.append((ours, theirs))
        target, holds = "proved", ours.is_proved
        if least:
            target, holds = f"{least}..{most}", least <= ours.lower <= ours.upper <= most
        yield row(f"`{expression}`, shuffled", rule, ours, theirs, target, holds)
    wins = Counter(engine for ours, _ in answers for engine in set(ours.winners.values()))
    for name in sorted(each.name for group in engine_groups(1, 2) for each in group):
        yield Row(f"cases won by `{name}`", str(wins[name]), "", "", "≥ 1", wins[name] > 0)


def summary(answers):
    proved, before = (sum(each.is_proved for each in side) for side in zip(*answers, strict=True))
    what = f"proved in {LIMIT} s, of {len(answers)}"
    yield Row(what, str(proved), f"{before}, {releases.LATEST}", "", "≥ 63", proved >= 63)
    mean = statistics.geometric_mean(ours.seconds / theirs.seconds for ours, theirs in answers)
    yield Row("geometric mean of the times", "", releases.LATEST, f"{mean:.2f}×", "≤ 1×", mean <= 1)
