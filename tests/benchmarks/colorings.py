"""The rows for counting and listing every minimum coloring, and for pins."""

import statistics

import networkx as nx

import mdc
from tests.benchmarks.app import latency, ours
from tests.benchmarks.timing import at_most, medians, process, under
from tests.support.terminal import Terminal
from tests.support.tools import BIN

PINS = {
    "five labels": dict(zip((3, 250, 500, 750, 990), "01234", strict=True)),
    "two pairs and one alone": dict(zip((3, 250, 500, 750, 990), [*"0101", "alone"], strict=True)),
}


def command(*arguments, stdin, is_right):
    """The seconds for the whole command, whose output is checked."""
    task = process(BIN / "mdc", "color", "-", *arguments, stdin=stdin)
    assert is_right(task())
    return medians(task, rounds=5)[0]


def steps_and_flips():
    """Each `}` in one app alternates with a flip in another. The first `}` also counts them all."""
    with Terminal(*ours("random", 1000)) as stepping, Terminal(*ours("random", 1000)) as flipping:
        for app in (stepping, flipping):
            app.wait_for("minimum")
            app.send("l")
            app.until_quiet(1)
        pairs = [(latency(stepping, "}"), latency(flipping, " ")) for _ in range(41)]
        assert "42 of about" in stepping.text
        return pairs[0][0], *map(statistics.median, zip(*pairs, strict=True))


def slowest_pinned_flip(pins):
    """The pins are on sources of the path, and the flips far from them, so they stay possible."""
    graph = mdc.preset("random", 1000, seed=1)
    with Terminal(*ours("random", 1000)) as app:
        app.wait_for("minimum")
        for near, label in pins.items():
            source = next(v for v in range(near, graph.n) if not len(graph.in_neighbors(v)))
            app.send(f":{source + 1}\rf{label}\r")
        app.send(":100\r")
        app.wait_for("with 5 pins")
        times = []
        for _ in range(30):
            app.send("l")
            app.until_quiet(0.3)
            times.append(latency(app, " "))
            assert "with 5 pins" in app.text
        return max(times)


def rows():
    word = mdc.preset("random", 10_000, seed=1).word.encode()
    seconds = command("--count", stdin=word, is_right=lambda text: text.strip().isdigit())
    yield under("`--count`, path of 10,000", seconds, 1, "s")
    heawood = nx.to_graph6_bytes(nx.heawood_graph(), header=False)
    seconds = command("--total", "--count", stdin=heawood, is_right=b"2751\n".__eq__)
    yield under("`--count`, Heawood, total", seconds, 5, "s")
    listing = "--total", "--all", "--format", "json"
    seconds = command(*listing, stdin=heawood, is_right=lambda text: text.count(b"\n") == 2751)
    yield under("`--all` as JSON, Heawood, total", seconds, 5, "s")
    first, step, flip = steps_and_flips()
    yield at_most("`}`, path of 1,000", step, flip, "a flip", 2)
    yield under("the first `}` there, with the count", 1000 * first, 200, "ms")
    for name, pins in PINS.items():
        what = f"slowest flip, path of 1,000, five pins: {name}"
        yield under(what, 1000 * slowest_pinned_flip(pins), 200, "ms")
