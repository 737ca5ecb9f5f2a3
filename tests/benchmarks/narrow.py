"""The rows for the sweep and for theorems."""

import csv
import random
import subprocess
import sys
import tempfile
import time
import tracemalloc

import networkx as nx

from mdc.basics.workers.channel import Channel
from mdc.graphs.families.expression import Expression
from mdc.solvers.exact.engines.sweeping import sweep
from mdc.solvers.exact.search_state import SearchState
from tests.benchmarks import releases
from tests.benchmarks.searching import answer
from tests.benchmarks.timing import Row, at_most, duration, faster, medians, process, under
from tests.support.graphs import arcs_of, problem_of
from tests.support.tools import ROOT

OURS, THEIRS = releases.command("mdc"), releases.THIRD


def flags(rule):
    return [] if rule == "directed" else [f"--{rule}"]


def coloring(command, expression, rule):
    """A task that fails unless the number is proved."""
    return process(
        *command, "color", expression, *flags(rule), "--format", "number", "--time-limit", "120"
    )


def shuffled(expression):
    graph, rng = Expression(expression).graph({}), random.Random(1)
    result = nx.empty_graph(rng.sample(range(graph.n), graph.n))
    result.add_edges_from(arcs_of(graph))
    return result


def sweeping(expression, rule):
    """A task that runs the sweep alone, from the order to the coloring."""
    graph = Expression(expression).graph({})
    problem = problem_of(graph.n, arcs_of(graph), rule)

    def task():
        sweep(state := SearchState(problem, (0, graph.n), Channel(print)))
        assert state.is_closed

    return task


def peak_megabytes(task):
    tracemalloc.start()
    task()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def rows():
    for expression, rule, limit in (
        ("cycle(10000)", "undirected", 3),
        ("ladder(200)", "domination", 3),
        ("grid(5, 100)", "domination", 10),
        ("path(100000)", "total", 10),
        ("grid(6, 200)", "undirected", 60),
    ):
        [seconds] = medians(coloring(OURS, expression, rule), rounds=3)
        yield under(f"`{expression}`, {rule}", seconds, limit, "s")
        number, seconds = answer(OURS, shuffled(expression), rule, 120)
        yield under(f"the same as a shuffled edge list: {number}", seconds, limit, "s")
    for expression, limit in (
        ("central(cycle(100))", 3),
        ("central(ladder(30))", 3),
        ("wheel(20000)", 5),
        ("wheel(20001)", 5),
    ):
        [seconds] = medians(coloring(OURS, expression, "undirected"), rounds=3)
        yield under(f"`{expression}`, undirected", seconds, limit, "s")
    for family, length, rule in (
        ("path({})", 10_000, "total"),
        ("grid(5, {})", 1_000, "domination"),
    ):
        long, short = family.format(10 * length), family.format(length)
        times = medians(coloring(OURS, long, rule), coloring(OURS, short, rule), rounds=3)
        yield at_most(f"`{long}`, {rule}", *times, f"`{short}`", 12)
        tasks = sweeping(long, rule), sweeping(short, rule)
        yield at_most("the same, the sweep alone", *medians(*tasks, rounds=5), f"`{short}`", 12)
        ours, base = map(peak_megabytes, tasks)
        against = f"{base:.1f} MB, `{short}`"
        yield Row(
            "its peak memory",
            f"{ours:.1f} MB",
            against,
            f"{ours / base:.2f}×",
            "≤ 12×",
            ours <= 12 * base,
        )
    for expression, rule in (
        ("cycle(1000)", "undirected"),
        ("cycle(3000)", "undirected"),
        ("cycle(7000)", "undirected"),
        ("path(3000)", "total"),
        ("path(10000)", "total"),
        ("ladder(30)", "domination"),
        ("grid(5, 12)", "domination"),
        ("grid(6, 40)", "undirected"),
    ):
        commands = OURS, releases.command("mdc", THEIRS)
        times = medians(*(coloring(each, expression, rule) for each in commands), rounds=3)
        yield faster(f"`{expression}`, {rule}", *times, THEIRS, 1)


def proving(family, rule, limit):
    """The seconds that `mdc prove` takes, and whether it states a theorem."""
    line, start = (
        [*OURS, "prove", family, *flags(rule), "--time-limit", str(limit)],
        time.monotonic(),
    )
    status = subprocess.run(line, stdout=subprocess.DEVNULL, stderr=sys.stderr).returncode
    return time.monotonic() - start, status == 0


def rows_of(name, comments):
    lines = (ROOT / "tests/mdc/theorems" / name).read_text().splitlines()[comments:]
    return list(csv.DictReader(lines, delimiter="\t"))


def theorems():
    slow = "petersen", "cartesian(path", "closed_helm", "mycielski(cycle"
    slow += "middle(wheel", "total(wheel"
    known = [*rows_of("known.tsv", 2), *rows_of("growing.tsv", 1)]
    cases = [(x["family"], x["rule"], 60 if x["family"].startswith(slow) else 10) for x in known]
    cases.append(("(RRL)^n", "directed", 10))
    further = ["grid(6, n)", "grid(7, n)", "torus(3, n)", "petersen(n, 3)"]
    cases += [(family, rule, 600) for family in further for rule in ("undirected", "total")]
    cases.remove(("petersen(n, 3)", "total", 600))  # It runs out of memory, after ten minutes.
    for family, rule, limit in cases:
        seconds, is_proved = proving(family, rule, limit)
        measured = duration(seconds) if is_proved else "not proved"
        yield Row(
            f"`mdc prove '{family}'`, {rule}",
            measured,
            "",
            "",
            f"< {limit} s",
            is_proved and seconds < limit,
        )


def second_proof(folder, limit):
    """The seconds that check.py takes, or None and the last thing that it has said."""
    line, start = ["timeout", str(limit), sys.executable, "-I", "check.py"], time.monotonic()
    done = subprocess.run(line, cwd=folder, capture_output=True, text=True)
    seconds = None if done.returncode else time.monotonic() - start
    return seconds, (done.stdout + done.stderr).splitlines()[-1]


def proofs():
    """What the patterns add to `mdc prove`, and the time of the second proof."""
    for row in (*rows_of("known.tsv", 2), *rows_of("growing.tsv", 1)):
        line = *OURS, "prove", row["family"], *flags(row["rule"])
        what = f"`{row['family']}`, {row['rule']}"
        with tempfile.TemporaryDirectory() as folder:
            tasks = process(*line), process(*line, "--pattern"), process(*line, "--proof", folder)
            plain, patterned, attached = medians(*tasks, rounds=1)
            seconds, said = second_proof(folder, 60)
        more, against = patterned - plain, f"{duration(plain)}, `mdc prove`"
        measured = f"{more:+.1f} s; with `--proof`, {attached - plain:+.1f} s"
        yield Row(f"{what}: `--pattern`", measured, against, "", "< +10 s", more < 10)
        measured = duration(seconds) if seconds else f"not proved: {said}"
        target = "< 60 s" if plain < 2 else ""
        yield Row(f"{what}: check.py", measured, against, "", target, bool(seconds) or not target)


def strips():
    """The theorems that the latest release had, beside it."""
    commands = OURS, releases.command("mdc", releases.LATEST)
    for row in rows_of("known.tsv", 2):
        family, rule = row["family"], row["rule"]
        times = medians(*(process(*x, "prove", family, *flags(rule)) for x in commands))
        yield at_most(f"`mdc prove '{family}'`, {rule}", *times, releases.LATEST, 1.2)
