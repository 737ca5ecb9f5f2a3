"""What only a real terminal shows: a family with its worker processes, and foreign scripts."""

import re

import pytest

import mdc
from tests.support.terminal import Terminal, eventually
from tests.support.tools import BIN, need, run

APP = BIN / "mdc-tui"


@pytest.mark.long
def test_a_family_gets_its_theorem_and_resumes_after_a_hang_up():
    with Terminal(APP, "prism(n)", "--total") as terminal:
        terminal.wait_for("prism(n), total", "Theorem.")
        terminal.send("jjjj")
        terminal.wait_for("─ prism(7) ─", "u7 C")
        assert re.search(r"▸ +7 +14 +7 +█", terminal.text)
        terminal.hang_up()
        assert terminal.process.wait(30) == 129
    with Terminal(APP, "--resume") as terminal:
        terminal.wait_for("prism(n), total", "─ prism(7) ─", "Theorem.", "resumed")
        terminal.send("q")
        assert terminal.exit_status() == 0
        printed = terminal.received.decode().replace("\r", "")
        assert printed.endswith(mdc.prove("prism(n)", rule="total").dumps())


@pytest.mark.long
def test_the_linux_console_gets_the_outline():
    with Terminal(APP, "petersen", env={"TERM": "linux", "COLORTERM": None}) as terminal:
        terminal.wait_for("petersen", "minimum", "Outline")
        assert not re.search("[⠁-⣿]", terminal.received.decode())


@pytest.mark.long
def test_devanagari_names_leave_nothing_behind_in_tmux(tmp_path_factory):
    tmux = need("tmux"), "-u", "-f", "/dev/null", "-S", tmp_path_factory.mktemp("t") / "s"

    def screen_with(text):
        eventually(lambda: text in run(*tmux, "capture-pane", "-p"), text)
        return run(*tmux, "capture-pane", "-p")

    run(*tmux, "new-session", "-d", "-x80", "-y24", APP, "किताब -> b, b -> c, c -> किताब, c -> d")
    try:
        screen_with("minimum")
        run(*tmux, "send-keys", "Space")
        eventually(lambda: "▸किताब C0  C1 = {b} C2 = {c}" in screen_with("किताब → c"))
        eventually(lambda: "C0 {किताब}  undominated" in screen_with("Flip"))
        # tmux gives each of these five characters a cell, so every row ends at the window's edge.
        assert {len(line) for line in screen_with("Flip").splitlines()[1:22]} == {80}
    finally:
        run(*tmux, "kill-server")
