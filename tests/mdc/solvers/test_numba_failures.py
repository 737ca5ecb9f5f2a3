"""Numba is optional. When it fails, the job goes on, and one note names the cause."""

import os
import subprocess
import sys

import pytest

from tests.support.tools import ROOT

CENSUS = """
import warnings, mdc
from mdc.solvers.batch import kernel_runs
kernel_runs.COMPILED_AFTER = kernel_runs.ADVISED_AFTER = 0
with warnings.catch_warnings(record=True, action="always") as heard:
    print([mdc.census("petersen", rule=rule, jobs=1).counts for rule in ("undirected", "total")])
print(*(each.message for each in heard), sep="\\n")
"""
IN_WORKERS = """
import warnings
from mdc.basics.workers.pool import Pool
from mdc.solvers.batch.kernel_runs import has_machine_code
answers = []
with warnings.catch_warnings(record=True, action="always") as heard:
    with Pool(2, answers.append, lambda: None) as pool:
        for is_light in (False, False, False, True):
            pool.submit(has_machine_code, is_light=is_light)
print(answers, len(heard))
"""


def output_of(script, preexec_fn=None, **variables):
    done = subprocess.run(
        [sys.executable, "-c", script],
        env=os.environ | {name: str(value) for name, value in variables.items()},
        cwd=ROOT,
        preexec_fn=preexec_fn,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip().splitlines()


def notes_of_a_census(**options):
    counts, *notes = output_of(CENSUS, **options)
    assert counts == "[{5: 1}, {6: 1}]"
    return notes


@pytest.fixture
def broken_numba(tmp_path):
    (tmp_path / "numba.py").write_text("raise ImportError('Numba needs NumPy 2.2 or less.')")
    return tmp_path


def test_a_numba_that_cannot_be_imported_leaves_plain_python(broken_numba):
    assert notes_of_a_census(PYTHONPATH=broken_numba) == [
        "Numba failed (ImportError: Numba needs NumPy 2.2 or less.), so slower plain Python is used"
    ]


def test_all_workers_together_give_one_note(broken_numba):
    assert output_of(IN_WORKERS, PYTHONPATH=broken_numba) == ["[False, False, False, False] 1"]


def test_the_search_goes_on_without_numba(broken_numba):
    script = (
        "import warnings, mdc; warnings.simplefilter('ignore')\n"
        "from mdc.basics.workers.channel import Channel\n"
        "from mdc.solvers.exact.search_state import SearchState\n"
        "from mdc.solvers.exact.engines.bitmask_search import _try_longer\n"
        "from mdc.solvers.exact.search import as_problem\n"
        "state = SearchState(as_problem(mdc.color('petersen').graph), (1, 10), Channel(id))\n"
        "_try_longer(state); print(state.lower, state.is_closed)"
    )
    assert output_of(script, PYTHONPATH=broken_numba) == ["5 True"]
