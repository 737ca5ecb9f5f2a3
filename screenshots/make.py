"""Make every screenshot from the running app: `python screenshots/make.py`."""

import asyncio
import os
from pathlib import Path
from typing import NamedTuple

import mdc
from mdc.graphs.rules import RULES
from mdc.readers.shared.entries import Hints
from tui.app import MdcApp
from tui.model.document.document import Document, Snapshot
from tui.model.document.loading import from_text
from tui.model.editing.page import Page
from tui.model.session import Session


class Shot(NamedTuple):
    graph: object
    keys: str = ""
    size: tuple[int, int] = (80, 24)
    dark: bool = True
    ascii_only: bool = False
    is_text: bool = False
    rule: str = "directed"

    def app(self):
        if self.is_text:
            document = Document(from_text(self.graph, Hints(rule=RULES[self.rule])).snapshot)
        else:
            document = Document(Snapshot({0: Page(mdc.color(self.graph, rule=self.rule).graph)}))
        return MdcApp(Session(document), dark=self.dark, ascii_only=self.ascii_only)

    async def play(self, pilot):
        for key in self.keys.split():
            await pilot.press(key)
            while not pilot.app.inputs.is_idle:
                await pilot.pause()
        await pilot.pause(0.2)
        while pilot.app.session.analyzer.is_busy or getattr(pilot.app.screen, "is_filling", False):
            await pilot.pause(0.1)
        await pilot.pause(0.5)


COURSES = """
Calculus1: Calculus2, Probability, Mechanics
Calculus2: Calculus3, ODEs, Analysis, Numerics
Calculus3: PDEs, Geometry, Fields
Logic: Sets, Discrete, Computability
Sets: Analysis, Topology, Groups
Linear: ODEs, Groups, Numerics, Geometry, Optimization
Discrete: Graphs, Algorithms, Probability, Numbers
Coding: Algorithms, Numerics
Probability: Statistics, Processes
Analysis: Measure, Complex, Topology, Optimization
Groups: Rings, Symmetry
Rings: Galois, Codes
Numbers: Galois, Ciphers
Algorithms: Complexity, Ciphers, Optimization
Computability: Complexity
Graphs: Networks, Codes
Measure: Processes, Functional
Topology: Functional, Geometry
ODEs: PDEs, Dynamics
Mechanics: Dynamics, Fields, Symmetry
Statistics: Networks
"""
"""Which courses of a made-up degree lead to which."""
WORDS = "\n".join(mdc.preset("random", 6 + seed % 9, seed=seed).word for seed in range(350))


def keys_for(text):
    return " ".join("space" if character == " " else character for character in text)


SHOTS = {
    "picture": Shot("orient(petersen, 1)", "k", (110, 32), is_text=True),
    "family": Shot("prism(n)", "j j j j", is_text=True, rule="total"),
    "pattern": Shot("ladder(n)", ": 1 6 enter", is_text=True, rule="total"),
    "rules": Shot("wheel(6)", "U", is_text=True, rule="total"),
    "new": Shot("LRLR", "n p r i tab 6 )"),
    "chain": Shot("LRLR", "n " + keys_for("ring(7, h -- v[i] -- v[i+1], v[i] -- u[i] -- v[i+1]")),
    "dag": Shot(COURSES, "d j j j j j", (200, 50)),
    "matrix": Shot("a -> b, a -> c, b -> d, c -> d, e -> b, e -> c, d -> f, e -> f, f -> g", "m l"),
    "by-hand": Shot("LRLRR", "C x 1 0 1 2 2 h h"),
    "list": Shot(WORDS, "L s r j j", is_text=True),
    "roomy": Shot("LRLRRLR", "l l l", (200, 50), dark=False),
    "editor": Shot("LRLRRLR", "l l l"),
    "light": Shot("LRLRRLR", "l l l", dark=False),
    "wide": Shot(mdc.preset("random", 120, seed=4), "j j l l l l", (200, 50)),
    "small": Shot("LRLRRLR", "l", (40, 12)),
    "ascii": Shot("LRLRRLR", "l l l", ascii_only=True),
    "colorings": Shot("LRLRLRLRLR", "l l } }"),
    "pins": Shot("LRLRLRLRLR", "l l f v 7 enter g space l"),
    "preview": Shot("RRLRLLRRLRL", "D"),
    "paper": Shot("LRRLR", "p G"),
    "census": Shot(mdc.preset("random", 20, seed=2), "c"),
    "cycle": Shot("LRLRRLRL", "O G"),
    "tree": Shot(mdc.preset("random-tree", 12, seed=5), "j j j"),
    "copy-as": Shot("LRLR", "Y j j"),
    "help": Shot("LRLR", "?"),
}


async def take(shot):
    app = shot.app()
    async with app.run_test(size=shot.size) as pilot:
        await shot.play(pilot)
        return app.export_screenshot(simplify=True)


if __name__ == "__main__":
    os.environ["COLORTERM"] = "truecolor"
    os.environ.pop("NO_COLOR", None)
    for name, shot in SHOTS.items():
        Path(__file__).with_name(f"{name}.svg").write_text(asyncio.run(take(shot)), "utf-8")
