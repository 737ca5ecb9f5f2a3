"""What one run leaves to the next."""

import os
from pathlib import Path

from tests.mdc.cli.test_searching import HARD
from tests.support.terminal import Terminal, eventually
from tests.support.tools import BIN

APP = BIN / "mdc-tui"


def autosaves():
    return list(Path(os.environ["XDG_STATE_HOME"], "mdc-tui").glob("work-*"))


def test_unsaved_work_is_mentioned_at_the_end_and_at_one_start_and_can_be_forgotten():
    with Terminal(APP, "LRL") as first:
        first.wait_for("minimum")
        first.send(" tq")
        first.wait_for("this graph is not saved")
    with Terminal(APP, "RR") as second:
        second.wait_for("earlier work is kept")
        assert b"48;5;231m" in second.received  # The light theme.
    with Terminal(APP, "RR") as third:
        third.wait_for("minimum", "Quit")
        assert "earlier work" not in third.text
        third.send("Rx")
        third.wait_for("for good?")
        third.send("y")
        eventually(lambda: not autosaves())


def test_the_work_of_a_run_that_is_open_is_only_copied():
    with Terminal(APP, "LRLRLRL") as first:
        first.wait_for("minimum")
        first.send(" ")
        (own,) = eventually(autosaves)
        with Terminal(APP, "--resume") as second:
            second.wait_for("open in another run", "n = 5")
            second.send("Rx")
            second.wait_for("that work is open")
            second.send("\r")
            second.wait_for("n = 8")
            eventually(lambda: len(autosaves()) == 2)
        assert own.exists()


def test_the_bounds_of_a_dense_graph_are_in_sight_after_quitting():
    with Terminal(APP, HARD, "--total") as app:
        app.wait_for("rule: total", "≤ χtd ≤")
        app.send("q")
        eventually(lambda: app.read(0.1) is not None and app.received.count(b"graph, n = 120") == 2)
        app.wait_for("graph, n = 120")
