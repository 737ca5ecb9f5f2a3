"""What one run leaves to the next."""

import os
import signal
from pathlib import Path

import pytest

from tests.mdc.cli.test_searching import HARD
from tests.support.terminal import Terminal, eventually
from tests.support.tools import BIN

APP = BIN / "mdc-tui"


def autosaves():
    return list(Path(os.environ["XDG_STATE_HOME"], "mdc-tui").glob("work-*"))


@pytest.mark.long
def test_only_the_very_first_start_defines_the_coloring():
    with Terminal(APP) as first:
        first.wait_for("In a dominator coloring", "Figure 1")
        first.send("q")
        first.process.wait(30)
    with Terminal(APP) as second:
        second.wait_for("v1 is free")


@pytest.mark.long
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


@pytest.mark.long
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


@pytest.mark.long
def test_the_bounds_of_a_dense_graph_are_in_sight_after_quitting():
    with Terminal(APP, HARD, "--total") as app:
        app.wait_for("rule: total", "≤ χtd ≤")
        app.send("q")
        eventually(lambda: app.read(0.1) is not None and app.received.count(b"graph, n = 120") == 2)
        app.wait_for("graph, n = 120")


@pytest.mark.long
@pytest.mark.parametrize("ending", ["hang-up", "ctrl+c", signal.SIGTERM, signal.SIGKILL], ids=str)
def test_text_that_was_being_typed_outlives_every_ending(ending):
    with Terminal(APP) as first:
        first.wait_for("minimum")
        first.send("e\x0ev5 -> last")
        first.wait_for("v5 -> last")
        if ending == "hang-up":
            first.hang_up()
        elif ending == "ctrl+c":
            first.send("\x03")
            first.wait_for("the text that you typed is not applied")
        else:
            if ending == signal.SIGKILL:
                eventually(lambda: any("v5 -> last" in each.read_text() for each in autosaves()))
            first.process.send_signal(ending)
        first.process.wait(30)
    with Terminal(APP, "--resume") as second:
        second.wait_for("Edit as text", "v5 -> last")
        second.send("\r")
        second.wait_for("n = 6")
