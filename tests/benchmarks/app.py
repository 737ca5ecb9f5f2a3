"""The rows for the app, driven through a pseudo-terminal at 80×24."""

import json
import statistics
import sys
import time

from tests.benchmarks import bare_app, releases
from tests.benchmarks.searching import sparse_dag
from tests.benchmarks.timing import at_most, under
from tests.support.terminal import Terminal
from tests.support.tools import BIN

BARE = (sys.executable, bare_app.__file__)
QUIET = 0.12


def ours(preset, n, *flags):
    return (BIN / "mdc-tui", "--preset", preset, "-n", n, "--seed", 1, *flags)


def first_frame(command, last_words):
    start = time.perf_counter()
    with Terminal(*command) as terminal:
        while not all(word.encode() in terminal.received for word in last_words):
            assert terminal.read(30)
        return time.perf_counter() - start


def latency(terminal, key):
    """From the key to the last byte of the repaint."""
    start = time.perf_counter()
    terminal.send(key)
    assert terminal.read(30)
    last = time.perf_counter()
    while terminal.read(QUIET):
        last = time.perf_counter()
    return last - start


def keys(preset, n, presses):
    """The slowest of v1, the middle and the end. Each key alternates with one of the bare app."""
    with Terminal(*BARE) as bare, Terminal(*ours(preset, n)) as app:
        bare.wait_for("Quit")
        app.wait_for("minimum")
        results = []
        for vertex in (1 + ("tree" in preset), n // 2, n - len(presses)):
            app.send(f":{vertex}\r")
            app.until_quiet(1)
            bare.until_quiet()
            pairs = [(latency(app, key), latency(bare, "l")) for key in presses]
            results.append(tuple(map(statistics.median, zip(*pairs, strict=True))))
        return max(results, key=lambda times: times[0] / times[1])


def flips_beside(commit):
    """A flip on a path of 1,000, in turns with the same flip in an earlier release."""
    arguments = "--preset", "random", "-n", 1000, "--seed", 1
    with (
        Terminal(*releases.command("tui"), *arguments) as now,
        Terminal(*releases.command("tui", commit), *arguments) as then,
    ):
        for app in (now, then):
            app.wait_for("minimum")
            app.send(":500\r")
            app.until_quiet(1)
        pairs = [(latency(now, " "), latency(then, " ")) for _ in range(101)]
        return tuple(map(statistics.median, zip(*pairs, strict=True)))


def picture_keys(graph, size, presses):
    """Each key alternates with one of the bare app, in a window of the same size."""
    with Terminal(*BARE, size=size) as bare, Terminal(BIN / "mdc-tui", graph, size=size) as app:
        bare.wait_for("Quit")
        app.wait_for("minimum")
        if "─ Picture" not in app.text:
            app.send("P")
        app.wait_for("─ Picture")
        app.until_quiet(1)
        bare.until_quiet()
        pairs = [(latency(app, key), latency(bare, "l")) for key in presses]
        return tuple(map(statistics.median, zip(*pairs, strict=True)))


def family_keys(arguments, size, ready, presses):
    """The same in a family's list, from the moment that it shows the text `ready`."""
    with (
        Terminal(*BARE, size=size) as bare,
        Terminal(BIN / "mdc-tui", *arguments, size=size) as app,
    ):
        bare.wait_for("Quit")
        app.wait_for(ready)
        time.sleep(3)  # The first rows are solved by then, or else are still being solved.
        app.until_quiet(0.05)
        bare.until_quiet()
        pairs = [(latency(app, key), latency(bare, "l")) for key in presses]
        assert ready in app.text
        return tuple(map(statistics.median, zip(*pairs, strict=True)))


def proved_flips(*arguments):
    """The slowest flip among the first lines of an outline, until its answer is proved."""
    with Terminal(BIN / "mdc-tui", *arguments) as app:
        app.wait_for("minimum")
        if "─ Picture" in app.text:
            app.send("P")
        times = []
        for _ in range(30):
            app.send("j")
            app.until_quiet(0.5)
            times.append(latency(app, " "))
            assert "✓ minimum" in app.text
        return max(times)


def rows():
    words = "minimum", "sink", "Quit"
    starts = [
        (releases.command("tui"), words),
        (releases.command("tui", releases.FIRST), words),
        (releases.command("tui", releases.LATEST), words),
        (BARE, ("count = 0",)),
    ]
    rounds = [[first_frame(*start) for start in starts] for _ in range(31)]
    now, first, last, bare = map(statistics.median, zip(*rounds, strict=True))
    yield at_most("first frame", now, first, f"release {releases.FIRST}", 1)
    yield at_most("first frame", now, last, f"release {releases.LATEST}", 1)
    yield at_most("first frame", now, bare, "bare app", 1.7)
    flips, bare = " " * 21, "bare app's key"
    yield at_most("flip, path of 1,000", *keys("random", 1000, flips), bare, 3)
    latest = f"release {releases.LATEST}"
    yield at_most("flip, path of 1,000", *flips_beside(releases.LATEST), latest, 1)
    yield at_most("flip, path of 10⁶", *keys("random", 10**6, flips), bare, 6)
    yield at_most("flip, tree of 10⁴", *keys("random-tree", 10**4, flips), bare, 15)
    yield at_most("cursor move, path of 10⁷", *keys("random", 10**7, "l" * 21), bare, 3)
    for graph, size in (("orient(petersen, 1)", (80, 24)), ("orient(grid(6, 10), 1)", (200, 50))):
        for what, presses in (("cursor move", "lh" * 10), ("flip", " " * 21)):
            times = picture_keys(graph, size, presses)
            yield at_most(f"picture: {what}, `{graph}`, {size[0]}×{size[1]}", *times, bare, 5)
    yield from family_rows()
    dag = json.dumps({"arcs": list(sparse_dag(45, 60).edges)})
    yield under("slowest flip to its proof, DAG of 60 arcs", 1000 * proved_flips(dag), 100, "ms")


def family_rows():
    for arguments, size, ready, what in (
        (("prism(n)", "--total"), (80, 24), "Theorem.", ""),
        (("prism(n)", "--total"), (200, 50), "Theorem.", ""),
        (("petersen(n, 3)",), (80, 24), "Seeking a proof", " during the proof"),
    ):
        times = family_keys(arguments, size, ready, "j" * 21)
        task = f"family: cursor move{what}, `{arguments[0]}`, {size[0]}×{size[1]}"
        yield at_most(task, *times, "bare app's key", 3)
