"""The examples in the README and the docs are run, and their links followed."""

import doctest
import os
import re
import subprocess

import pytest

import mdc
from tests.support.tools import BIN, ROOT, need

PAGES = {page.name: page for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
TEXTS = {name: page.read_text(encoding="utf-8") for name, page in PAGES.items()}


@pytest.mark.sweep(6)
@pytest.mark.parametrize("name", [name for name, text in TEXTS.items() if "```console" in text])
def test_each_command_prints_what_is_shown(name, tmp_path, monkeypatch):
    for program in set(re.findall(r"(?m)^\$ (nauty-\w+|parallel)", TEXTS[name])):
        need(program)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("PATH", f"{BIN}:{os.environ['PATH']}")
    for block in re.findall(r"```console\n(.*?)```", TEXTS[name], re.DOTALL):
        for example in re.split(r"(?m)^\$ ", block)[1:]:
            command, _, shown = example.partition("\n")
            done = subprocess.run(
                ["sh", "-c", f"exec 2>&1; {command}"], cwd=tmp_path, capture_output=True, text=True
            )
            assert done.stdout == shown, command


@pytest.mark.parametrize("name", [name for name, text in TEXTS.items() if "```pycon" in text])
def test_each_python_example_gives_what_is_shown(name):
    outcome = doctest.testfile(str(PAGES[name]), module_relative=False, encoding="utf-8")
    assert outcome.failed == 0 < outcome.attempted


def test_the_example_in_the_packages_docstring_holds():
    outcome = doctest.testmod(mdc)
    assert outcome.failed == 0 < outcome.attempted


def test_every_link_leads_to_a_file():
    links = [
        PAGES[name].parent / target
        for name, text in TEXTS.items()
        for target in re.findall(r"\]\(([\w./-]+)[#)]", text)
    ]
    assert [link for link in links if not link.exists()] == []
    assert {link.resolve() for link in links} >= set((ROOT / "screenshots").glob("*.svg"))
