"""Seeded keys, pastes and resizes on a real pseudo-terminal: `python -m tests.support.monkey N`."""

import random
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.support.terminal import Terminal
from tests.support.tools import BIN

# With no `.`, `~` or open `/`, a file name that gets typed stays inside the round's folder.
KEYS = [
    *"  <>iaxvrOuhjklgG:[]neoRyYbsdDpct?MLLAXNTmmCC#0123$wPPPUUB,,z=}}}{ffF",
    *(
        "petersen\r",
        "f\r",
        "falone\r",
        "fv3\r",
        "grid(3, 4)\r",
        "cycle(n)\r",
        "\x06",
        "\x14",
        "\x1b[1;2A",
        "\x1b[1;2C",
        "\x1b[C",
        "\x1b[D",
    ),
    *("\r", "\r", "\t", "\x7f", "\x10", "\x12", "\x13", "\x0c", "\x0f", "\x19", "/\x1b"),
    *("\x1b", "\x1b", "\x1b", "\x1b[A", "\x1b[B", "\x1b[5~", "\x1b[6~", "\x1b[Z", "\x1bOQ"),
    *("\x1b[a", "\x1bOa", "\x1bOx", "\x1b\x1b[3~", "\x1bx", "\x1b\x7f"),
    *("v2\r", "é東", "\x1b[<0;9;5M\x1b[<0;9;5m", "\x1b[<0;60;4M\x1b[<0;60;4m", "\x1b[<65;9;5M"),
]
GRAPHS = ["", "LRLRRL", "a -> b, a -> c, a -> 東京, 東京 -> e", "LR\nLXR\nRRRL", "0,1", "&DI?AO?"]
GRAPHS += ["IheA@GUAo\nD?{\nDQw", "a-b-c-a, c-d"]
GRAPHS += ['{"orientation": "<><>", "colors": [1, 1, 2, 0, 7]}', "a: b c\nb: a c\nc:\nd:"]
GRAPHS += ["".join(f"{a} {a * 7 % 40} {a * a % 41}\n".replace(" ", ": ", 1) for a in range(2, 20))]
STARTS = [
    *(["input"], ["input"], ["input", "--ascii"], ["LRLRR", "--cycle"]),
    *(["petersen"], ["wheel(7)", "--dominated"], ["orient(grid(4, 5), 1)"], ["input", "--total"]),
    *(["prism(n)", "--total"], ["wheel(k)"], ["dipath(n)", "--ascii"]),
    *(["--preset", name, "-n", 300, "--seed", 1] for name in ("random", "random-tree", "star")),
]
SIZES = [(80, 24), (80, 24), (200, 50), (40, 12), (80, 6), (20, 5), (3, 30), (2, 2), (1, 1)]


def is_on_screen(terminal):
    return terminal.received.rfind(b"?1049h") > terminal.received.rfind(b"?1049l")


def traceback_in(terminal):
    """Python's or Textual's, wherever it was written."""
    text = re.sub(r"\x1b\[[\d;?]*\w", "", terminal.received.decode(errors="replace"))
    start = re.search("Traceback|internal error", text)
    return text[start.start() :] if start else ""


def one_round(seed, steps):
    """The exit status, and the traceback if there is one."""
    rng = random.Random(seed)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "input").write_text(rng.choice([each for each in GRAPHS if len(each) > 3]))
        settings = {"XDG_STATE_HOME": folder, "HOME": folder, "TMUX": None, "DISPLAY": None}
        settings |= {"TERM": "xterm" if seed % 3 else "xterm-256color", "COLORTERM": None}
        with Terminal(BIN / "mdc-tui", *rng.choice(STARTS), env=settings, cwd=folder) as terminal:
            terminal.wait_for("Quit")
            for _ in range(steps):
                if terminal.process.poll() is not None:
                    break
                if (dice := rng.random()) < 0.15:
                    terminal.resize(*rng.choice([*SIZES, (rng.randint(1, 99), rng.randint(1, 30))]))
                elif dice < 0.22:
                    terminal.send(f"\x1b[200~{rng.choice(GRAPHS)}\x1b[201~")
                else:
                    terminal.send("".join(rng.choices(KEYS, k=rng.randint(1, 8))))
                terminal.until_quiet(rng.choice((0, 0.01, 0.05)))
            for _ in range(30):  # The bare text takes a Ctrl+C for itself.
                terminal.until_quiet(0.3)
                if is_on_screen(terminal) or terminal.received.endswith(b"goes back."):
                    terminal.send("\x03")
                terminal.until_quiet(1)
                if terminal.process.poll() is not None:
                    break
            terminal.until_quiet(0.05)
            return terminal.process.poll(), traceback_in(terminal)


if __name__ == "__main__":
    seeds = range(*map(int, sys.argv[1:3]))
    with ThreadPoolExecutor(3) as pool:
        crashes = 0
        for seed, (status, output) in zip(
            seeds, pool.map(lambda seed: one_round(seed, 200), seeds), strict=True
        ):
            if status or output:
                crashes += 1
                print(f"seed {seed}: status {status}\n{output}", flush=True)
    print(f"{crashes} crashes in {len(seeds)} rounds")
