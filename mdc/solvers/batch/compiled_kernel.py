"""The kernel as machine code. Numba keeps it on disk, so it is compiled once for each install."""

import inspect
from typing import Any

import numba
import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numba.extending import intrinsic, overload, register_jitable

from mdc.solvers.batch import kernel


def _count_bits_in_llvm(context: Any, members: Any) -> Any:
    return members(members), lambda context, builder, signature, values: builder.ctpop(values[0])


_count_bits: Any = intrinsic(_count_bits_in_llvm)
_lowest_bit: Any = trailing_zeros
overload(kernel.lowest)(lambda members: lambda members: _lowest_bit(members))
overload(kernel.zeros)(lambda length: lambda length: np.zeros(length, np.int64))
overload(kernel.size)(lambda members: lambda members: _count_bits(members))
for _name, _function in inspect.getmembers(kernel, inspect.isfunction):
    if _name not in ("lowest", "size", "zeros"):
        register_jitable(_function)


def _compiled(function: Any) -> Any:
    try:
        return numba.njit(cache=True, nogil=True)(function)
    except RuntimeError:  # There is no folder to keep it in.
        return numba.njit(nogil=True)(function)


solve_compiled = _compiled(kernel.solve_many)
