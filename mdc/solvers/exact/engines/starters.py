"""A function for each engine that imports it and runs it.

A worker then loads PySAT, HiGHS or Numba only when an engine that needs it gets its first turn.
"""

from mdc.solvers.exact.search_state import SearchState


def start_from_below(state: SearchState) -> None:
    from mdc.solvers.exact.engines.from_below import from_below

    from_below(state)


def start_from_above(state: SearchState) -> None:
    from mdc.solvers.exact.engines.from_above import from_above

    from_above(state)


def start_set_cover(state: SearchState) -> None:
    from mdc.solvers.exact.engines.set_cover import set_cover

    set_cover(state)


def start_local_search(state: SearchState) -> None:
    from mdc.solvers.exact.engines.local_search import local_search

    local_search(state)


def start_bitmask_search(state: SearchState) -> None:
    from mdc.solvers.exact.engines.bitmask_search import bitmask_search

    bitmask_search(state)


def start_sweep(state: SearchState) -> None:
    from mdc.solvers.exact.engines.sweeping import sweep

    sweep(state)
