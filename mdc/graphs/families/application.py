"""The expression of the option `apply`, which is colored in place of each graph of the input."""

from mdc.basics.errors import InputError
from mdc.basics.formulas.formula import Formula
from mdc.basics.wording import quoted
from mdc.graphs.families.derived import DerivedGraph
from mdc.graphs.rules import DIRECTED, UNDIRECTED, Rule, ways_to_keep_directions


class Application(DerivedGraph):
    """An expression in G, whose results are to be colored under `rule`.

    Invalid text raises `InputError`.
    """

    def __init__(self, text: str, rule: Rule) -> None:
        try:
            formula = Formula(text)
            super().__init__(formula, formula.root, "apply")
            if not self.uses_input:
                cause = "does not use the input, which is called G, as in mycielski(G)"
                raise InputError(f"{quoted(text)} {cause}")
        except InputError as error:
            raise error.within(option="apply") from None
        self._rule = rule

    @property
    def input_rule(self) -> Rule:
        """The rule under which to read G, which only says whether its directions are kept.

        An expression such as `orient(G, 1)` makes digraphs of graphs. Its input is undirected
        although the result is colored as a digraph.
        """
        orients = not self.takes(of_digraph=True) and self.gives_digraph(of_digraph=False)
        return DIRECTED if self._rule.keeps_directions and not orients else UNDIRECTED

    def check_kind(self, *, of_digraph: bool) -> None:
        """Raise `InputError` if G is a digraph where a graph is needed, or the reverse."""
        self.gives_digraph(*ways_to_keep_directions(self._rule), of_digraph=of_digraph)
