"""The part of a document that says which family is open, such as `prism(n)`, and where."""

from typing import NamedTuple

from mdc.graphs.families.family import Family
from mdc.graphs.rules import Rule


def listed_family(text: str, asked: Rule, rule_for_edges: Rule, *, cycle: bool = False) -> Family:
    """Parse a family as `Family.of` does. Its parameter may not have the name of a column."""
    from mdc.surveys.tabulating.table_plan import check_parameter_name

    family = Family.of(text, asked, rule_for_edges, cycle=cycle)
    check_parameter_name(family.parameter)
    return family


class OpenFamily(NamedTuple):
    """The state of a document that is a family."""

    family: Family
    value: int
    """The value of the member that the editor holds."""
    cursor: int | None
    """The value at the cursor of the family's list, or None while the editor is in view."""
    filter: str = ""
