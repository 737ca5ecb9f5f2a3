"""Failures of Numba's cache. Each case compiles the kernel anew, so these run in CI only."""

import re
import resource

import pytest

from tests.mdc.solvers.test_numba_failures import notes_of_a_census

pytestmark = pytest.mark.long


@pytest.mark.parametrize(("pattern", "size"), [("*.nbi", 0), ("*.nbc", 0), ("*.nbc", 1000)])
def test_a_damaged_cache_is_noted_once_and_made_anew(pattern, size, tmp_path):
    assert notes_of_a_census(NUMBA_CACHE_DIR=tmp_path) == []
    [path] = tmp_path.rglob(pattern)
    path.write_bytes(path.read_bytes()[:size])
    [note] = notes_of_a_census(NUMBA_CACHE_DIR=tmp_path)
    assert re.match(r"Numba's cache could not be used \((EOF|Unpickling)Error", note)
    assert notes_of_a_census(NUMBA_CACHE_DIR=tmp_path) == []


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))

    [note] = notes_of_a_census(
        NUMBA_CACHE_DIR=tmp_path, PYTHONDONTWRITEBYTECODE=1, preexec_fn=limit_files
    )
    assert note.startswith("Numba's cache could not be used (file too large)")
