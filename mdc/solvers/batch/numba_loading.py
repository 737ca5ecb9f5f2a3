"""Load the compiled kernel. Numba is optional, so its failure must never end a job.

Numba raises many different classes of exception, so all exceptions are caught.
"""

from functools import cache
from typing import Any

from mdc.basics.errors import warn_of_lasting_setback
from mdc.basics.files import failure_cause


@cache
def compiled_solver() -> Any:
    """Return `kernel.solve_many` compiled, or None if Numba fails. A failure gives one warning."""
    try:
        from mdc.solvers.batch import compiled_kernel

        solver, cache_failure = compiled_kernel.compile_solver()
    except Exception as error:
        warn_of_lasting_setback(f"Numba failed ({_cause(error)}), so slower plain Python is used")
        return None
    if cache_failure is not None:
        warn_of_lasting_setback(
            f"Numba's cache could not be used ({_cause(cache_failure)}), so the kernel was "
            "compiled anew; NUMBA_CACHE_DIR chooses another folder"
        )
    return solver


def _cause(error: Exception) -> str:
    """Describe the error in one short line, without the name of any temporary file, so that all
    workers give the same warning.
    """
    if isinstance(error, OSError):
        return failure_cause(error)
    first_line = next(iter(str(error).strip().splitlines()), "")
    return f"{type(error).__name__}: {first_line[:160]}"
