"""The examples in the README and the docs are run, and their links followed."""

import doctest
import inspect
import os
import re
import subprocess

import pytest

import mdc
from tests.mdc.writers.test_typesetting import compiled
from tests.support.tools import BIN, ROOT, need

PAGES = {page.name: page for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
TEXTS = {name: page.read_text(encoding="utf-8") for name, page in PAGES.items()}


@pytest.mark.quick("README.md")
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
    for paper in re.findall(r"```latex\n(\\documentclass.*?)```", TEXTS[name], re.DOTALL):
        preamble, body, _ = re.split(r"\\(?:begin|end)\{document\}", paper)
        compiled(tmp_path, preamble, body)


@pytest.mark.parametrize("name", [name for name, text in TEXTS.items() if "```pycon" in text])
def test_each_python_example_gives_what_is_shown(name):
    outcome = doctest.testfile(str(PAGES[name]), module_relative=False, encoding="utf-8")
    assert outcome.failed == 0 < outcome.attempted


PUBLIC = {name: getattr(mdc, name) for name in mdc.__all__ if name != "__version__"}


def sections_of(documented):
    """The sections of a docstring in NumPy's style, by their titles."""
    _, *parts = re.split(r"(?m)^(\w+)\n-{3,}\n", inspect.getdoc(documented))
    return dict(zip(parts[::2], parts[1::2], strict=True))


def names_in(section):
    return [
        name for line in re.findall(r"(?m)^[*]*([\w, ]+?) : ", section) for name in line.split(", ")
    ]


@pytest.mark.parametrize("name", ["mdc", *PUBLIC])
def test_the_example_in_each_public_docstring_gives_what_is_shown(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = sections_of(PUBLIC.get(name, mdc))["Examples"]
    outcome = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(text, {}, name, None, 0)
    )
    assert outcome.failed == 0 < outcome.attempted


@pytest.mark.parametrize("name", [name for name in PUBLIC if inspect.isfunction(PUBLIC[name])])
def test_a_public_function_documents_each_parameter_its_result_and_its_errors(name):
    sections = sections_of(PUBLIC[name])
    assert {"Returns", "Raises"} <= sections.keys()
    assert sorted(names_in(sections["Parameters"])) == sorted(
        inspect.signature(PUBLIC[name]).parameters
    )


def test_every_attribute_that_a_public_class_documents_exists():
    with pytest.warns(mdc.InputWarning) as caught:
        mdc.color([(1, 2), (1, 2)])
    verdict = mdc.verify("a -> b", [0, 0])
    results = [
        *(mdc.color("<>"), verdict, verdict.violations[0], mdc.explain("<>"), mdc.trace("<>")[0]),
        *(mdc.census(3), mdc.census(["<>"]), mdc.census("<>", orientations=True), mdc.table("<>")),
        *(mdc.InputError(""), caught[0].message, mdc.CensusInterrupt(0), mdc.TableInterrupt(0)),
        *(mdc.prove("dipath(n)"), mdc.PinError(""), mdc.UnfinishedError(1)),
    ]
    assert set(map(type, results)) == set(filter(inspect.isclass, PUBLIC.values()))
    for result in results:
        documented = names_in(sections_of(type(result))["Attributes"])
        assert [name for name in documented if hasattr(result, name)] == documented != []


def test_the_tour_of_the_library_mentions_every_public_name():
    assert [name for name in PUBLIC if not re.search(rf"[`.]{name}\b", TEXTS["python.md"])] == []


def test_every_link_leads_to_a_file():
    links = [
        PAGES[name].parent / target
        for name, text in TEXTS.items()
        for target in re.findall(r"\]\(([\w./-]+)[#)]", text)
    ]
    assert [link for link in links if not link.exists()] == []
    assert {link.resolve() for link in links} >= set((ROOT / "screenshots").glob("*.svg"))
