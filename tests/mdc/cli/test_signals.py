"""A signal ends a command wherever it waits, and whichever of its threads receives the signal."""

import os
import signal
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from tests.support.terminal import PATIENCE, eventually
from tests.support.tools import BIN, missing


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_fifo(tmp_path, monkeypatch):
    if not Path("/proc/self/task").exists():
        missing("Linux's /proc")
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    os.mkfifo("fifo")


@pytest.fixture
def full_pipe():
    """The two ends of a pipe that is full of zero bytes, as if its reader had stalled."""
    reading, writing = os.pipe()
    os.set_blocking(writing, False)
    with suppress(BlockingIOError):
        while True:
            os.write(writing, bytes(4096))
    os.set_blocking(writing, True)
    with os.fdopen(reading, "rb", buffering=0) as reader, os.fdopen(writing, "wb") as writer:
        yield reader, writer


def other_threads(process):
    numbers = (int(each.name) for each in Path(f"/proc/{process.pid}/task").iterdir())
    return sorted(number for number in numbers if number != process.pid)


@contextmanager
def waiting(line, stdout=subprocess.PIPE):
    """Start a command whose pipes nobody serves, and yield it once all its threads stay asleep."""
    streams = {"stdin": subprocess.PIPE, "stdout": stdout, "stderr": subprocess.PIPE}
    with subprocess.Popen([BIN / "mdc", *line.split()], **streams) as process:
        were_asleep = []

        def has_stalled():
            assert process.poll() is None, process.stderr.read()
            threads = Path(f"/proc/{process.pid}/task").iterdir()
            were_asleep.append(all(") S " in (each / "stat").read_text() for each in threads))
            return were_asleep[-5:] == [True] * 5 and other_threads(process)

        try:
            eventually(has_stalled, "the command to wait")
            yield process
        finally:
            process.kill()


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGINT"])
@pytest.mark.parametrize("line", ["color -", "table -", "color fifo", "color LR -o fifo"])
@pytest.mark.quick("color --SIGTERM", "color fifo-SIGINT")
def test_a_signal_to_another_thread_ends_a_wait_for_a_pipe(line, name):
    with waiting(line) as process:
        # Given the number of a thread, Linux delivers the signal to that thread.
        os.kill(other_threads(process)[0], number := getattr(signal, name))
        assert process.wait(PATIENCE) == 128 + number
        assert b"Traceback" not in process.stderr.read()


@pytest.mark.parametrize("target", ["main", "other"])
@pytest.mark.parametrize("output", ["", "-o /dev/stdout"], ids=["plain", "named"])
@pytest.mark.quick("plain-main")
def test_a_terminated_command_does_not_wait_for_a_stalled_reader(output, target, full_pipe):
    with waiting(f"color LRLR {output}", full_pipe[1]) as process:
        os.kill(process.pid if target == "main" else other_threads(process)[0], signal.SIGTERM)
        assert (process.wait(PATIENCE), process.stderr.read()) == (143, b"")


@pytest.mark.parametrize("reader_goes_on", [True, False])
@pytest.mark.parametrize("output", ["", "-o /dev/stdout"], ids=["plain", "named"])
def test_a_stopped_job_that_is_killed_loses_no_answer(output, reader_goes_on, full_pipe):
    reader, writer = full_pipe
    with waiting(f"color LRLR --format number {output}", writer) as process:
        writer.close()
        process.send_signal(signal.SIGSTOP)
        os.waitpid(process.pid, os.WUNTRACED)
        process.terminate()
        if reader_goes_on:
            reader.read(1 << 20)
        else:
            reader.close()
        process.send_signal(signal.SIGCONT)
        assert (process.wait(PATIENCE), process.stderr.read()) == (143, b"")
        assert not reader_goes_on or reader.read() == b"3\n"


@pytest.mark.parametrize("number", [3, 4])
def test_a_descriptor_that_the_shell_did_not_open_is_refused(number):
    for line in (f"color /dev/fd/{number}", f"color LR -o /dev/fd/{number}"):
        done = subprocess.run([BIN / "mdc", *line.split()], capture_output=True, timeout=PATIENCE)
        assert (done.returncode, f"/dev/fd/{number}".encode() in done.stderr) == (2, True)
