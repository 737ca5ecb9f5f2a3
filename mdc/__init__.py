"""Minimum dominator colorings of digraphs and graphs.

A dominator coloring is a proper coloring in which every vertex that has an out-neighbor points at
all of some color class. The fewest colors that one can have is the dominator chromatic number, χd.

Start with `color`. `verify` checks a coloring of your own, and `explain` says why one is minimum.
`all_colorings` and `count_colorings` give every minimum coloring. `table` and `census` work on
whole families of graphs. `prove` gives a formula for all n.

Examples
--------
The word "<><>" is the path v1 ← v2 → v3 ← v4 → v5, with a letter for each arc.

>>> import mdc
>>> coloring = mdc.color("<><>")
>>> coloring.chromatic_number
3
>>> dict(coloring)
{'v1': 1, 'v2': 0, 'v3': 2, 'v4': 0, 'v5': 1}
"""

from mdc.basics.versions import FORMAT_VERSION as FORMAT_VERSION
from mdc.basics.versions import __version__

__all__ = [
    "Census",
    "CensusInterrupt",
    "Coloring",
    "Explanation",
    "FamilyCensus",
    "InputError",
    "InputWarning",
    "Orientations",
    "PinError",
    "Step",
    "Table",
    "TableInterrupt",
    "Theorem",
    "UnfinishedError",
    "Verdict",
    "Violation",
    "__version__",
    "all_colorings",
    "census",
    "color",
    "count_colorings",
    "dumps",
    "explain",
    "flip_changes",
    "merge_censuses",
    "preset",
    "prove",
    "table",
    "trace",
    "verify",
]

# To import this from `typing` would lengthen the time in which Ctrl+C prints a traceback.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from mdc.api import (
        Census,
        CensusInterrupt,
        Coloring,
        Explanation,
        FamilyCensus,
        InputError,
        InputWarning,
        Orientations,
        PinError,
        Step,
        Table,
        TableInterrupt,
        Theorem,
        UnfinishedError,
        Verdict,
        Violation,
        all_colorings,
        census,
        color,
        count_colorings,
        dumps,
        explain,
        flip_changes,
        merge_censuses,
        preset,
        prove,
        table,
        trace,
        verify,
    )
else:

    def __getattr__(name):
        """Import the library when one of its names is first used, since no command needs it all."""
        if name not in __all__:
            raise AttributeError(f"module 'mdc' has no attribute {name!r}")
        from mdc import api

        return getattr(api, name)

    def __dir__():
        return list(__all__)
