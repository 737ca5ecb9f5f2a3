"""Run the kernel: as plain Python, or compiled once there has been enough work to pay for that."""

import os
import time
from functools import cache
from importlib.util import find_spec
from typing import NamedTuple

import numpy as np

from mdc.basics.arrays import Bools, Ints
from mdc.basics.errors import warn_of_setback
from mdc.basics.progress import pulse
from mdc.graphs.batch import Batch
from mdc.graphs.rules import Neighborhood, Rule
from mdc.solvers.batch import kernel
from mdc.solvers.batch.numba_loading import compiled_solver

COMPILED_AFTER, ADVISED_AFTER = 1.2, 3.0
"""Seconds in plain Python. Loading Numba takes about as long as the first."""
SPEED_UP = 50
STEPS = 40_000
"""For each graph: about 0.1 s. The compiled kernel gets as many more as it is faster."""
_ADVICE = "Numba would make this many times faster: install the extra, with pip install '.[fast]'"
_seconds_spent = 0.0


class Worded(NamedTuple):
    """The arrays are by graph and vertex."""

    adjacent: Ints
    demands: Ints
    has_homes: bool = False

    def part(self, graphs: slice) -> "Worded":
        return Worded(self.adjacent[graphs], self.demands[graphs], self.has_homes)


@cache
def can_compile() -> bool:
    return os.environ.get("NUMBA_DISABLE_JIT", "0") == "0" and find_spec("numba") is not None


def has_machine_code() -> bool:
    """Whether Numba is installed and works. The first call loads it, which takes a second."""
    return can_compile() and compiled_solver() is not None


def run_kernel(graphs: Worded, least: Ints) -> tuple[Ints, Ints]:
    """By graph: what `solve_words` gives, and the colors."""
    global _seconds_spent
    numbers, colors, start = np.zeros_like(least), np.zeros_like(graphs.adjacent), 0
    while start < len(least):
        pulse()
        is_compiled = _seconds_spent >= COMPILED_AFTER and has_machine_code()
        part = slice(start, start := start + (64 if is_compiled or colors.shape[1] < 10 else 4))
        began, run = time.monotonic(), run_compiled if is_compiled else run_plain
        steps = STEPS * SPEED_UP if is_compiled else STEPS
        numbers[part], colors[part] = run(graphs.part(part), least[part], steps)
        _seconds_spent += time.monotonic() - began
    return numbers, colors


def run_plain(graphs: Worded, least: Ints, steps: int) -> tuple[Ints, Ints]:
    colors = np.zeros_like(graphs.adjacent).tolist()
    words = graphs.adjacent.tolist(), graphs.demands.tolist()
    numbers = kernel.solve_many(*words, colors, least.tolist(), steps, graphs.has_homes)
    return np.array(numbers), np.array(colors)


def run_compiled(graphs: Worded, least: Ints, steps: int) -> tuple[Ints, Ints]:
    """Only for when `has_machine_code()` is true."""
    adjacent, demands, least = (
        np.require(each, np.int64, ["C", "W"]) for each in (graphs.adjacent, graphs.demands, least)
    )
    colors = np.zeros_like(adjacent)
    return compiled_solver()(adjacent, demands, colors, least, steps, graphs.has_homes), colors


def advise_compiling() -> None:
    """The command shows a note once, and so do Python's warnings."""
    if _seconds_spent > ADVISED_AFTER and not can_compile():
        warn_of_setback(_ADVICE)


def words_of(batch: Batch, rule: Rule) -> Worded:
    rule.check_among(kernel.SERVES, "the kernel")

    def packed(has_arc: Bools) -> Ints:
        words = np.zeros((batch.n, batch.size), np.int64)
        for head in range(batch.n):
            words |= has_arc[:, head].astype(np.int64) << head
        return np.ascontiguousarray(words.T)

    adjacent = packed(batch.has_arc | batch.has_arc.transpose(1, 0, 2))
    reach = packed(batch.has_arc) if rule.keeps_directions else adjacent
    if rule.demand is Neighborhood.CLOSED:
        reach = reach | 1 << np.arange(batch.n, dtype=np.int64)
    return Worded(adjacent, reach if rule.demand else np.zeros_like(reach), rule.home is not None)
