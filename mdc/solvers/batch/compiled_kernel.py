"""Compile `kernel.py` with Numba. The result is cached on disk, so this is slow only once."""

import inspect
from contextlib import suppress
from typing import Any

import numba
import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numba.extending import intrinsic, overload, register_jitable

from mdc.solvers.batch import kernel

_ARGUMENTS = "(int64[:, ::1], int64[:, ::1], int64[:, ::1], int64[::1], int64, boolean)"
"""The argument types of `kernel.solve_many`. A call with other types would compile it again."""


def _count_bits_in_llvm(context: Any, members: Any) -> Any:
    """Return the signature and the code generator of a Numba intrinsic that counts set bits."""
    return members(members), lambda context, builder, signature, values: builder.ctpop(values[0])


# Three helpers of the kernel get their own implementations; the rest compile as written.
_count_bits: Any = intrinsic(_count_bits_in_llvm)
_lowest_bit: Any = trailing_zeros
overload(kernel.lowest)(lambda members: lambda members: _lowest_bit(members))
overload(kernel.zeros)(lambda length: lambda length: np.zeros(length, np.int64))
overload(kernel.size)(lambda members: lambda members: _count_bits(members))
for _name, _function in inspect.getmembers(kernel, inspect.isfunction):
    if _name not in ("lowest", "size", "zeros"):
        register_jitable(_function)


def compile_solver() -> tuple[Any, Exception | None]:
    """Return `kernel.solve_many` compiled, and the error raised by the disk cache, or None."""
    solver: Any = None
    try:
        solver = numba.njit(cache=True, nogil=True)(kernel.solve_many)
        solver.compile(_ARGUMENTS)
        return solver, None
    except Exception as error:
        failure = error
    if solver is not None and not solver.signatures:
        with suppress(Exception):
            solver.recompile()  # This empties a damaged cache, so that the next run is quick again.
            solver.compile(_ARGUMENTS)
    # If only saving failed, the solver is compiled already. Otherwise compile it with no cache.
    if solver is None or not solver.signatures:
        solver = numba.njit(nogil=True)(kernel.solve_many)
        solver.compile(_ARGUMENTS)
    return solver, failure
