"""Parse the options `show`, `where` and `check` of a table into its columns and conditions."""

import keyword
import re
from collections.abc import Collection, Iterator, Sequence

from mdc.basics.advice.remedies import Remedy
from mdc.basics.errors import InputError
from mdc.basics.formulas.formula import Formula, comma_separated
from mdc.basics.wording import quoted
from mdc.graphs.families.calls import INPUT
from mdc.graphs.rules import RULES
from mdc.surveys.questions.columns import ALWAYS_SHOWN, COLUMNS_BY_NAME
from mdc.surveys.questions.terms import CONSTANTS, AllOf, ColumnTerm, FormulaTerm, Term

COUNT, EXAMPLE = "count", "example"
OTHER_FIELDS = ("graph", "lower_bound", "upper_bound")
_DEFINITION = re.compile(r"\s*(\w+)\s*=(?!=)")


class Questions:
    """The columns and conditions of a table. Invalid text raises `InputError`.

    With `counts`, the table has a row for each distinct combination of the columns in `show`.
    """

    def __init__(
        self,
        parameters: Collection[str],
        show: Sequence[str],
        where: Sequence[str],
        check: Sequence[str],
        counts: bool,
    ) -> None:
        self._arguments = list(parameters), show, where, check, counts
        self._parameters, self.counts = parameters, counts
        self.used: set[str] = set()
        """The parameters that occur in the columns and conditions."""
        self._definitions: dict[str, Term] = {}
        self.columns: dict[str, Term] = {}
        """The columns by name, without the parameters and `graph`."""
        for name in () if counts else ALWAYS_SHOWN:
            self.columns[name] = ColumnTerm(name, COLUMNS_BY_NAME[name])
        for text in show:
            try:
                self._add_columns(text)
            except InputError as error:
                error.position = None if text.isidentifier() else error.position
                raise error.within(option="show") from None
        self.where, self.check = self._condition(where, "where"), self._condition(check, "check")
        self.named_in_conditions = {
            term.name: term
            for condition in filter(None, (self.where, self.check))
            for term in condition.variables.values()
        }
        self.optional: set[str] = set()
        """The columns of derived graphs that only a condition names. They are not computed for the
        table's sake, so a row lacks them if the condition was decided without them.
        """
        for name, term in () if counts else self.named_in_conditions.items():
            if name not in self.columns and name not in parameters:
                self.columns[name] = term
                if isinstance(term, ColumnTerm) and term.derived:
                    self.optional.add(name)

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle the texts, to be parsed again, since columns hold unpicklable functions."""
        return Questions, self._arguments

    def column_terms(self) -> Iterator[ColumnTerm]:
        """Yield each use of a column, in the table's columns and in its conditions."""
        for term in (*self.columns.values(), *self.named_in_conditions.values()):
            yield from term.column_terms()

    def check_kinds(self, *remedies: Remedy, of_digraphs: bool) -> None:
        """Raise `InputError` if a graph is given where a digraph is needed, or the reverse.

        `of_digraphs` says what the table's graphs are. `remedies` are the ways to get digraphs.
        """
        for term in self.column_terms():
            derived, name = term.derived, term.column.name
            is_directed = (
                derived.gives_digraph(*remedies, of_digraph=of_digraphs) if derived else of_digraphs
            )
            if name in RULES and RULES[name].keeps_directions and not is_directed:
                raise InputError(
                    f"the column {term.name} needs digraphs", *(() if derived else remedies)
                )

    def _add_columns(self, text: str) -> None:
        """Add the columns of one `show`: names, formulas and definitions, between commas."""
        for piece, offset in comma_separated(text):
            if found := _DEFINITION.match(piece):
                name, start = found[1], offset + found.end()
                self._check_new_name(name, offset + found.start(1) + 1)
                if not piece[found.end() :].strip():
                    raise InputError(f"{name} needs a formula after the =", position=start)
                term = self._term(Formula(piece[found.end() :], start), "show")
                term.name = name
                self.columns[name] = self._definitions[name] = term
                continue
            words = list(re.finditer(r"\S+", piece))
            # Plain names may also have only spaces between them.
            if all(each[0].isidentifier() and not keyword.iskeyword(each[0]) for each in words):
                formulas = [Formula(each[0], offset + each.start()) for each in words]
            else:
                formulas = [Formula(piece, offset)]
            for formula in formulas:
                term = self._term(formula, "show")
                if self.counts or term.name not in self._parameters:
                    is_name = term.name.isidentifier()
                    self.columns.setdefault(
                        term.name, term.variables.get(term.name, term) if is_name else term
                    )

    def _check_new_name(self, name: str, position: int) -> None:
        cause = ""
        if name in (*self._parameters, *self._definitions, *COLUMNS_BY_NAME):
            cause = "is the name of a column already"
        elif keyword.iskeyword(name) or not (name.isascii() and name[0].isalpha()):
            cause = "cannot be a name"
        elif name in (*OTHER_FIELDS, *CONSTANTS, INPUT.name, *((COUNT, EXAMPLE) * self.counts)):
            cause = "has a meaning already"
        if cause:
            raise InputError(f"{quoted(name)} {cause}: choose another", position=position)

    def _term(self, formula: Formula, option: str) -> FormulaTerm:
        term = FormulaTerm(formula, option, self._parameters, self._definitions)
        self.used |= term.used
        return term

    def _condition(self, texts: Sequence[str], option: str) -> Term | None:
        try:
            terms = [self._term(Formula(text), option) for text in texts]
            for term in terms:
                term.check_is_condition()
        except InputError as error:
            raise error.within(option=option) from None
        return AllOf(terms) if terms else None
