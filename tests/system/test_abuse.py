"""Random input, kills and hang-ups, on a real pseudo-terminal."""

import random
import time

import pytest

from tests.support.monkey import one_round
from tests.support.terminal import Terminal
from tests.support.tools import BIN, IN_CI
from tui.model.autosave import earlier_work

pytestmark = pytest.mark.long


@pytest.mark.parametrize("seed", range(16 if IN_CI else 2))
def test_a_monkey_cannot_crash_it(seed):
    assert one_round(seed, 120) == (0, "")


@pytest.mark.parametrize("seed", range(100 if IN_CI else 2))
def test_no_edit_older_than_a_second_is_lost(seed, tmp_path):
    rng, times = random.Random(seed), []
    (tmp_path / "many.txt").write_text("L\n" * 200)
    with Terminal(BIN / "mdc-tui", tmp_path / "many.txt") as terminal:
        terminal.wait_for("Quit")
        end = time.monotonic() + rng.uniform(1.3, 2)
        while time.monotonic() < end:
            terminal.send(" ]")
            terminal.wait_for(f"graph {len(times) + 2} of")
            times.append(time.monotonic())
            terminal.until_quiet(rng.uniform(0.01, 0.2))
        old = sum(each < time.monotonic() - 1 for each in times)
        terminal.process.kill() if seed % 2 else terminal.hang_up()
        terminal.process.wait(30)
    document = earlier_work.latest_work(earlier_work.state_folder())[0]
    assert [document.snapshot.page(place).graph.word for place in range(old)] == [">"] * old
    assert (document.name, document.count, document.is_unsaved) == ("many.txt", 200, True)
