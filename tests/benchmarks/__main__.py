"""Measure each target beside its baseline: `python -m tests.benchmarks [GROUP ...]`."""

import compileall
import os
import sys
import tempfile

from tests.benchmarks import (
    app,
    colorings,
    hard_graphs,
    layouts,
    library,
    many_graphs,
    narrow,
    reading,
    searching,
)
from tests.support.tools import ROOT

GROUPS = {
    "solvers": library.solvers,
    "commands": library.commands,
    "reading": reading.rows,
    "searching": searching.rows,
    "hard": hard_graphs.rows,
    "narrow": narrow.rows,
    "theorems": narrow.theorems,
    "proofs": narrow.proofs,
    "strips": narrow.strips,
    "small": many_graphs.small_graphs,
    "tables": many_graphs.tables,
    "census": reading.census,
    "output": library.output,
    "layouts": layouts.rows,
    "colorings": colorings.rows,
    "app": app.rows,
}

if unknown := set(sys.argv[1:]) - set(GROUPS):
    sys.exit(f"unknown group {unknown.pop()}; there are {', '.join(GROUPS)}")
for package in ("mdc", "tui"):
    compileall.compile_dir(ROOT / package, quiet=1)  # As an install would.
with tempfile.TemporaryDirectory() as state:
    os.environ.update(XDG_STATE_HOME=state, TERM="xterm-256color", COLORTERM="truecolor")
    print("| what | measured | baseline | ratio | target | holds |\n|---|---|---|---|---|---|")
    for group in sys.argv[1:] or GROUPS:
        for row in GROUPS[group]():
            print("|", " | ".join([*row[:-1], "yes" if row.holds else "**no**"]), "|", flush=True)
