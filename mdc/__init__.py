"""Minimum dominator colorings of digraphs and graphs.

>>> import mdc
>>> coloring = mdc.color("<><>")
>>> coloring.chromatic_number
3
>>> dict(coloring)
{'v1': 1, 'v2': 0, 'v3': 2, 'v4': 0, 'v5': 1}
"""

from importlib import import_module
from typing import TYPE_CHECKING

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
    "Step",
    "Table",
    "TableInterrupt",
    "Verdict",
    "Violation",
    "__version__",
    "census",
    "color",
    "dumps",
    "explain",
    "flip_changes",
    "merge_censuses",
    "preset",
    "table",
    "trace",
    "verify",
]

if TYPE_CHECKING:
    from mdc.api import census, color, dumps, explain, flip_changes, merge_censuses, trace, verify
    from mdc.basics.errors import CensusInterrupt, InputError, InputWarning, TableInterrupt
    from mdc.checking.violations import Violation
    from mdc.colorings.coloring import Coloring
    from mdc.colorings.verdict import Verdict
    from mdc.explanations.explanation import Explanation
    from mdc.graphs.presets import preset
    from mdc.solvers.linear.paper import Step
    from mdc.surveys.family_census import FamilyCensus
    from mdc.surveys.orientations import Orientations
    from mdc.surveys.path_cycle_census import Census
    from mdc.table_api import table
    from mdc.writers.tabular.table import Table
else:
    # Names load on first use, so that a command pays only for what it runs.
    _HOMES = {
        "Census": "surveys.path_cycle_census",
        "CensusInterrupt": "basics.errors",
        "FamilyCensus": "surveys.family_census",
        "Orientations": "surveys.orientations",
        "Coloring": "colorings.coloring",
        "Explanation": "explanations.explanation",
        "InputError": "basics.errors",
        "InputWarning": "basics.errors",
        "Step": "solvers.linear.paper",
        "Table": "writers.tabular.table",
        "TableInterrupt": "basics.errors",
        "table": "table_api",
        "Verdict": "colorings.verdict",
        "Violation": "checking.violations",
        "preset": "graphs.presets",
    }

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'mdc' has no attribute {name!r}")
        return getattr(import_module(f"mdc.{_HOMES.get(name, 'api')}"), name)

    def __dir__():
        return list(__all__)
