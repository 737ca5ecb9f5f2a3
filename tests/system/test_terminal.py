"""The installed app on a real pseudo-terminal."""

import re
import signal
import subprocess
import sys

import pytest

import mdc
from tests.support.monkey import traceback_in
from tests.support.terminal import Terminal, eventually
from tests.support.tools import BIN, need
from tui.model.autosave import earlier_work

APP = BIN / "mdc-tui"
UNSAVED = "mdc-tui: this graph is not saved; `mdc-tui --resume` brings back your edits\n"
FLIPPED = mdc.dumps(mdc.color("<<<>"))


def started(*arguments, **options):
    terminal = Terminal(*arguments, **options)
    terminal.wait_for("minimum", "Quit")
    return terminal


def flip_v2(terminal):
    terminal.send("l ")
    terminal.wait_for("[v2]", "d = 4")


def saved_states():
    found = earlier_work.saved_work(earlier_work.state_folder(), "work")
    editors = (earlier_work.load(each.path).editor for each in found)
    return {(editor.graph.word, editor.cursor) for editor in editors}


def test_without_a_terminal_it_exits_at_once_with_advice():
    done = subprocess.run(
        [APP], stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=30
    )
    assert done.returncode == 2
    assert "ssh -t" in done.stderr
    assert "mdc color" in done.stderr


@pytest.mark.parametrize("size", [(60, 20), (79, 23), (40, 12), (120, 40)])
@pytest.mark.quick((40, 12))
def test_a_resized_window_shows_what_a_fresh_one_would(size):
    with started(APP, size=size) as fresh, started(APP) as resized:
        resized.until_quiet()
        assert resized.text
        resized.resize(*size)
        eventually(lambda: resized.text == fresh.text, lambda: f"a clean screen:\n{resized.text}")


def test_bad_input_is_refused_before_the_screen_is_taken():
    with Terminal(APP, "LRXR") as terminal:
        assert terminal.exit_status() == 2
        assert (b"position 3" in terminal.received, b"\x1b" in terminal.received) == (True, False)


def test_a_pipe_is_not_ignored_without_the_dash():
    with started("sh", "-c", f"echo RRRRRR | '{APP}'") as terminal:
        assert "n = 7" in terminal.text


def test_it_reads_a_pipe_takes_keys_from_the_terminal_and_prints_to_a_file(tmp_path):
    line = f"echo LRLR | '{APP}' - > result.txt"
    with started("sh", "-c", line, cwd=tmp_path, size=(100, 30)) as terminal:
        assert terminal.screen.display[1].endswith("╮")
        flip_v2(terminal)
        terminal.send("q")
        assert terminal.exit_status() == 0
    assert (tmp_path / "result.txt").read_text() == FLIPPED


@pytest.mark.parametrize(
    ("ending", "status"),
    [("q", 0), ("qxxx", 0), ("\x03", 0), (signal.SIGTERM, 143), (signal.SIGHUP, 129)],
)
@pytest.mark.quick("q", signal.SIGHUP)
def test_every_ending_restores_the_terminal_and_keeps_the_work(ending, status):
    with started(APP) as terminal:
        flip_v2(terminal)
        terminal.send(ending) if status == 0 else terminal.process.send_signal(ending)
        assert (terminal.exit_status(), terminal.is_restored) == (status, True)
        printed = terminal.received.rpartition(b"\x1b[?1049l")[2].decode()
        assert re.sub(r"\r|\x1b\[\?\d+[hl]", "", printed) == (
            FLIPPED + UNSAVED if status == 0 else ""
        )
    assert saved_states() == {("<<<>", 1)}


@pytest.mark.parametrize(
    "shell", ["exec {}", "trap '' HUP; {}; exit $?"], ids=["signal", "no signal"]
)
def test_a_hang_up_ends_the_process_and_keeps_the_work(shell):
    with started("sh", "-c", shell.format(f"'{APP}'")) as terminal:
        flip_v2(terminal)
        terminal.hang_up()
        assert terminal.process.wait(30) == 129
    assert saved_states() == {("<<<>", 1)}


def test_work_outlives_sigkill_a_fresh_start_and_a_second_copy():
    with started(APP) as first, started(APP, "RRR") as second:
        second.send("G")
        eventually(lambda: saved_states() == {(">>>", 3)})
        flip_v2(first)
        eventually(lambda: saved_states() == {(">>>", 3), ("<<<>", 1)})
        first.process.kill()
    with started(APP) as fresh:
        fresh.wait_for("earlier work is kept")
        fresh.send("lq")
        assert fresh.exit_status() == 0
    with started(APP, "--resume") as resumed:
        resumed.wait_for("[v2]", "n = 5", "χd = 4")


def broken_app(flip):
    script = "import time, tui.model.editing.editor as e, tui.__main__ as m"
    script += f"; e.Editor.reverse = {flip}"
    return started(sys.executable, "-c", f"{script}; m.main()")


def test_an_internal_error_restores_the_terminal_and_keeps_the_work():
    with broken_app("lambda self: 1 / 0") as terminal:
        terminal.send("l r")
        assert (terminal.exit_status(), terminal.is_restored) == (70, True)
        assert b"--resume" in terminal.received
    assert saved_states() == {("<<<>", 1)}


@pytest.mark.long
def test_a_signal_does_not_hide_an_internal_error():
    with broken_app("lambda self: __import__('signal').raise_signal(2) or 1 / 0") as terminal:
        terminal.send("r")
        assert terminal.exit_status() == 70
        assert "ZeroDivisionError" in traceback_in(terminal)


@pytest.mark.long
def test_ctrl_c_is_a_key_for_as_long_as_the_screen_is_the_apps():
    slow = "d = __import__('tui.terminal.driver').terminal.driver.DiffingDriver; w = d.write"
    pausing = "d.write = lambda s, t: ('?1049l' in t and time.sleep(1), w(s, t))"
    script = f"import time, tui.__main__ as m; {slow}; {pausing}; m.main()"
    with started(sys.executable, "-c", script) as terminal:
        terminal.send("\x03")
        eventually(lambda: terminal.until_quiet(0.2) == b"" and b"?2004l" in terminal.received)
        terminal.send("\x03")
        assert terminal.exit_status() == 0


@pytest.mark.long
def test_sigterm_ends_even_a_stuck_app():
    with broken_app("lambda self: time.sleep(600)") as terminal:
        terminal.send("r")
        terminal.until_quiet()
        terminal.process.terminate()
        assert (terminal.exit_status(), terminal.is_restored) == (143, True)


def test_ctrl_z_and_fg():
    with Terminal(need("bash"), "--norc", "-i", env={"PS1": "ready> ", "HISTFILE": ""}) as terminal:
        terminal.send(f"'{APP}'\r")
        terminal.wait_for("Quit")
        terminal.send("\x1a")
        terminal.wait_for("Stopped", "ready> ")
        assert terminal.received.rfind(b"?1049l") > terminal.received.rfind(b"?1049h")
        terminal.send("clear; fg\r")
        terminal.wait_for("Dominated classes", "Quit")
        terminal.until_quiet()
        flip_v2(terminal)


def test_ctrl_z_without_a_shell_does_not_strand_the_user():
    with started(APP) as terminal:
        terminal.send("\x1a")
        terminal.wait_for("no shell here")


def test_the_bare_view_has_no_borders_and_no_mouse_capture():
    with started(APP) as terminal:
        terminal.until_quiet()
        terminal.send("l b")
        terminal.wait_for("Enter goes back")
        bare = terminal.received.rpartition(b"\x1b[?1049l")
        assert FLIPPED in bare[2].decode().replace("\r", "")
        assert bare[0].rfind(b"?1000l") > terminal.received.rfind(b"?1000h")
        terminal.screen.reset()
        terminal.send("\x13\x1b[a\rl")  # In rxvt that sequence is shift+up, and adds no leaf.
        terminal.wait_for("Dominated classes", "[v3]", "n = 5")


@pytest.mark.parametrize(
    "environment",
    [{"LANG": "C"}, {"LANG": None}, {"LC_ALL": "POSIX"}, {"LANG": "de_DE.ISO-8859-1"}],
    ids=str,
)
@pytest.mark.quick("{'LANG': 'C'}")
def test_ascii_is_chosen_when_the_terminal_is_not_utf8(environment):
    with started(APP, "é <- b -> c", env=environment) as terminal:
        terminal.send(b"\xe9")  # A key that is not UTF-8 must do no harm.
        terminal.until_quiet()
        terminal.send("?")
        terminal.wait_for("Sinks are exempt")
        terminal.send("\x03")
        assert (terminal.exit_status(), terminal.received.isascii()) == (0, True)


def test_a_utf8_locale_that_the_server_lacks_still_counts():
    with started(APP, "--no-mouse", env={"LANG": "xx_YY.UTF-8"}) as terminal:
        assert "χd = 3" in terminal.text
        modes = set(re.findall(rb"\x1b\[([?>]\d+)[hu]", terminal.received))
        assert modes == {b"?1049", b"?2004"}


@pytest.mark.parametrize(
    ("environment", "allowed"),
    [({"TERM": "xterm"}, r"[34]\d|9\d"), ({"NO_COLOR": "1"}, "39|49"), ({}, r"[34]8;5;\d+|39|49")],
    ids=["16 colors", "NO_COLOR", "256 colors"],
)
@pytest.mark.quick("NO_COLOR")
def test_fewer_colors_keep_the_cursor_and_the_classes_distinct(environment, allowed):
    with started(APP, env={"COLORTERM": None, **environment}) as terminal:
        terminal.wait_for("[v1]", "C0", "C1", "C2")
        for codes in re.findall(r"\x1b\[([\d;]+)m", terminal.received.decode()):
            assert re.fullmatch(rf"((\d|{allowed})(;|$))+", codes)
        rows = terminal.screen.display
        y = next(y for y, row in enumerate(rows) if "[v1]" in row)
        assert terminal.screen.buffer[y][rows[y].index("[v1]")].reverse
        hues = {terminal.screen.buffer[y + 2][rows[y + 2].index(f"C{c}")].fg for c in range(3)}
        assert len(hues) == (1 if "NO_COLOR" in environment else 3)


def bytes_for(terminal, key):
    terminal.send(key)
    return len(terminal.read(30) + terminal.until_quiet(0.12))


@pytest.mark.parametrize("graph", [("random", 100_000), ("random-tree", 500)], ids=str)
@pytest.mark.quick(("random", 100_000))
def test_keys_send_few_bytes_and_idling_sends_none(graph):
    with started(APP, "--preset", graph[0], "-n", graph[1], "--seed", 1) as terminal:
        terminal.until_quiet()
        moves = [bytes_for(terminal, key) for key in [*"ljjjjjlGkg", "\x1b[6~", "\x1b[6~"]]
        flips = [bytes_for(terminal, key) for key in " l l "]
        assert max(moves) <= 3000
        assert max(flips) <= 8000
        for view in ("", "e", "\x1b", "\x10"):
            terminal.send(view)
            terminal.until_quiet(1) if view else None
            assert view == "\x1b" or terminal.read(0.7) == b""


def test_a_burst_of_200_keys_is_applied_in_order():
    word = mdc.preset("random", 200, seed=5).word
    with started(APP, "") as terminal:
        terminal.send(word + "y")
        assert terminal.clipboard() == mdc.dumps(mdc.color(word))
        terminal.wait_for("n = 200", "[v200]")


@pytest.mark.long
def test_ten_million_vertices_open_jump_scroll_and_edit():
    graph = mdc.preset("optimal", 10_000_000)
    flipped = mdc.color(graph.flipped(range(4_999_999, 5_000_000))).chromatic_number
    with started(APP, "--preset", "optimal", "-n", graph.n) as terminal:
        terminal.wait_for("χd = 2500002", "5,000,000 in all")
        terminal.send(":5000000\r ")
        terminal.wait_for("[v5000000]", f"χd = {flipped}")
        terminal.send("\tG")
        terminal.wait_for(" v10000000 ")
        terminal.send("q")
        assert terminal.exit_status() == 0
        assert len(terminal.received.rpartition(b"\x1b[?1049l")[2]) < 2000


@pytest.mark.long
def test_the_command_shows_progress_on_a_terminal_and_ctrl_c_cancels(tmp_path):
    line = f"yes LRLR | '{BIN}/mdc' color - --format number -o out.txt"
    with Terminal("sh", "-c", line, cwd=tmp_path) as terminal:
        terminal.wait_for("graphs answered")
        terminal.send("\x03")
        eventually(lambda: not any(tmp_path.iterdir()))
        assert b"Traceback" not in terminal.received + terminal.until_quiet()


def test_keys_typed_before_the_first_frame_move_by_whole_rows():
    with Terminal(APP, "R" * 40) as terminal:
        terminal.send("jjl")
        terminal.wait_for("[v12]")


@pytest.mark.parametrize("environment", [{}, {"LANG": "C"}, {"NO_COLOR": "1"}], ids=str)
@pytest.mark.quick("{}")
def test_lines_painted_directly_are_those_that_textual_would_draw(environment):
    def cells(terminal):
        terminal.until_quiet()
        assert terminal.text
        rows = terminal.screen.buffer
        every = (rows[y][x] for y in range(24) for x in range(80))
        return [(each.bg, each.reverse) if each.data == " " else each for each in every]

    with started(APP, "--preset", "random", "-n", 60, "--seed", 1, env=environment) as terminal:
        for key in [*" jd l\tj?\x1bt a", "\x1b[6~"]:
            terminal.send(key)
            terminal.until_quiet(0.15)
        painted = cells(terminal)
        terminal.screen.reset()
        terminal.send("\x0c")
        terminal.wait_for("Quit")
        assert cells(terminal) == painted


@pytest.mark.long
def test_a_paste_that_never_ends_does_not_freeze_the_keys():
    with started(APP) as terminal:
        terminal.send("\x1b[200~RRR")
        terminal.wait_for("cut off", "n = 5")
        terminal.send("?\x1bl ")
        terminal.wait_for("[v2]", "χd = 4")


def test_after_sigstop_and_sigcont_it_redraws_and_quits():
    with started(APP) as terminal:
        terminal.process.send_signal(signal.SIGSTOP)
        terminal.until_quiet()
        assert terminal.text
        terminal.screen.reset()
        terminal.process.send_signal(signal.SIGCONT)
        terminal.wait_for("Dominated classes", "Quit")
        terminal.send("q")
        assert (terminal.exit_status(), terminal.is_restored) == (0, True)


def started_with_another_thread_taking(number):
    """The kernel may choose any thread, and often does when a stopped job goes on."""
    script = (
        "import signal, threading, time, tui.__main__ as m; "
        "threading.Thread(target=time.sleep, args=[600], daemon=True).start(); "
        f"signal.pthread_sigmask(signal.SIG_BLOCK, [{number:d}]); m.main()"
    )
    terminal = started(sys.executable, "-c", script)
    terminal.until_quiet(1)
    assert terminal.text
    return terminal


@pytest.mark.parametrize("number", [signal.SIGCONT, signal.SIGWINCH], ids=lambda each: each.name)
@pytest.mark.long
def test_a_signal_taken_by_another_thread_redraws_an_idle_app(number):
    with started_with_another_thread_taking(number) as terminal:
        terminal.screen.reset()
        if number == signal.SIGWINCH:
            terminal.resize(100, 30)
        else:
            terminal.process.send_signal(number)
        terminal.wait_for("Dominated classes", "Quit")


@pytest.mark.long
def test_a_signal_taken_by_another_thread_ends_an_idle_app():
    with started_with_another_thread_taking(signal.SIGTERM) as terminal:
        terminal.process.terminate()
        assert (terminal.exit_status(), terminal.is_restored) == (128 + signal.SIGTERM, True)


@pytest.mark.parametrize("name", ["UTF-8", "xx_YY.UTF-8", "C.UTF-8"])
@pytest.mark.quick("UTF-8")
def test_a_locale_set_by_lc_ctype_alone_counts(name):
    with started(APP, env={"LANG": None, "LC_CTYPE": name}) as terminal:
        assert "χd = 3" in terminal.text


def test_keys_typed_ahead_of_the_bare_text_are_for_it():
    with started(APP) as terminal:
        terminal.send("bx\rl ")
        terminal.wait_for("[v2]", "n = 5", "χd = 4")


@pytest.mark.long
def test_quitting_does_not_wait_for_a_long_coloring():
    script = (
        "import time, tui.model.solving.analyzer as a, tui.__main__ as m; "
        "a.best_coloring = lambda *given, **more: time.sleep(600); m.main()"
    )
    with Terminal(sys.executable, "-c", script, "--preset", "binary", "-n", 50_000) as terminal:
        terminal.wait_for("χd = ?")
        terminal.send("q")
        assert (terminal.exit_status(), b"not finished" in terminal.received) == (0, True)


def test_the_opening_screen_says_what_it_shows():
    with started(APP) as terminal:
        terminal.wait_for("the paper's Figure 1")


def test_undirected_input_and_the_rule_flags_open():
    with started(APP, "IheA@GUAo") as terminal:
        terminal.wait_for("rule: undirected", "χd = 5")
    with started(APP, "LR", "--total") as terminal:
        terminal.wait_for("rule: total", "= 2")


def test_the_extreme_cases_of_a_family_open_from_a_pipe():
    family = f"{need('nauty-geng')} -q 5 | nauty-directg -qo"
    line = f"{family} | '{BIN}/mdc' color - --only 2 --format digraph6 | '{APP}' -"
    with started("sh", "-c", line) as terminal:
        terminal.wait_for("graph 1 of 10")
        terminal.send("LG\r")
        terminal.wait_for("graph 10 of 10", "χd = 2")
