"""The public functions and classes of the library. Users take them from `mdc` itself."""

from mdc.api.censuses import census, merge_censuses
from mdc.api.listing import all_colorings, count_colorings
from mdc.api.solving import color, verify
from mdc.api.tables import table
from mdc.api.theorems import prove
from mdc.api.understanding import explain, flip_changes, trace
from mdc.api.writing import dumps
from mdc.basics.errors import InputError, InputWarning, PinError
from mdc.basics.unfinished import CensusInterrupt, TableInterrupt, UnfinishedError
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
    "PinError",
    "Step",
    "Table",
    "TableInterrupt",
    "Theorem",
    "UnfinishedError",
    "Verdict",
    "Violation",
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
