"""The public functions and classes of the library. Users take them from `mdc` itself."""

from mdc.api.censuses import census, merge_censuses
from mdc.api.solving import color, dumps, verify
from mdc.api.tables import table
from mdc.api.theorems import prove
from mdc.api.understanding import explain, flip_changes, trace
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
from mdc.writers.tabular.table import Table
from mdc.writers.theorem.theorem import Theorem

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
    "Theorem",
    "Verdict",
    "Violation",
    "census",
    "color",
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
