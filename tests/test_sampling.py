"""The default test run says how many cases it leaves out."""

import subprocess
import sys

import pytest

from tests.support.tools import ROOT

CASES = """
import pytest

@pytest.mark.sampled(4)
@pytest.mark.parametrize("number", range(8))
def test_many(number): pass

@pytest.mark.long
def test_long(): pass
"""


@pytest.mark.parametrize(
    ("flags", "ending"),
    [
        (["-n", "2", "-p", "xdist.plugin"], "2 passed, 7 deselected"),
        pytest.param([], "2 passed, 7 deselected", marks=pytest.mark.long),
        pytest.param(["--all-cases"], "9 passed", marks=pytest.mark.long),
    ],
)
def test_cases_that_are_left_out_are_reported(flags, ending, tmp_path, monkeypatch):
    (tmp_path / "test_cases.py").write_text(CASES)
    (tmp_path / "pytest.ini").write_text("[pytest]\nmarkers =\n  sampled\n  long\n")
    monkeypatch.delenv("CI", raising=False)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.setenv("PYTEST_DISABLE_PLUGIN_AUTOLOAD", "1")
    plugins = ["-p", "tests.support.sampling", "-p", "_hypothesis_pytestplugin"]
    command = [sys.executable, "-m", "pytest", "-q", *plugins, *flags]
    output = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    assert output.splitlines()[-1].startswith(f"{ending} in ")
    assert ("`pytest --all-cases` runs all" in output) == ("deselected" in ending)
