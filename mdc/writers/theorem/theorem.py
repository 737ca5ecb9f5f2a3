"""The `Theorem` class that `mdc.prove` returns, and its output formats."""

from __future__ import annotations

import json
from functools import cached_property
from os import PathLike
from pathlib import Path, PurePath
from typing import TYPE_CHECKING

from mdc.basics.errors import InputError
from mdc.basics.limits import whole_number
from mdc.basics.versions import FORMAT_VERSION
from mdc.basics.wording import listed, quoted
from mdc.theorems.proving import ProvedFamily
from mdc.theorems.statement import simplest_statement
from mdc.writers.notation import PLAIN_NOTATION
from mdc.writers.theorem.statement_wording import latex_statement, text_statement

# The code of the patterns is loaded only when one is asked for.
if TYPE_CHECKING:
    from mdc.colorings.coloring import Coloring
    from mdc.theorems.colorings import FamilyColorings

_FORMAT_BY_EXTENSION = {".txt": "text", ".tex": "latex", ".json": "json"}
_FIELDS = ("family", "parameter", "rule", "least", "smallest", "first", "period", "step", "values")
# Nothing here may need amsthm, which clashes with Springer's classes. Nor may it make a counter of
# its own, since the paper's theorems may be numbered under any name.
_LATEX_OPENING = r"""% This needs \usepackage{amsmath}.
% It is numbered with your theorems if their environment is named theorem or thm.
\ifdefined\endtheorem\else\ifdefined\endthm\newenvironment{theorem}{\begin{thm}}{\end{thm}}\else
  \newenvironment{theorem}{\par\medskip\noindent\textbf{Theorem.}\itshape}{\par\medskip}\fi\fi"""
_LATEX_PROOF_OPENING = r"""\ifdefined\endproof\else
  \newenvironment{proof}{\par\noindent\textit{Proof.}}{\hfill\rule{1ex}{1ex}\par\medskip}\fi"""


def theorem_format(name: str | None, path: PurePath | None = None) -> str:
    """Return the format `name`, or if that is None, the one for the extension of `path`.

    The default is "text". Raise `InputError` if a theorem has no such format.
    """
    if name is None:
        extension = path.suffix.lower() if path else ""
        if extension and extension not in _FORMAT_BY_EXTENSION:
            known = listed(list(_FORMAT_BY_EXTENSION))
            raise InputError(f"a theorem is not written as {quoted(extension)}; there are {known}")
        return _FORMAT_BY_EXTENSION.get(extension, "text")
    if name not in (known_names := list(_FORMAT_BY_EXTENSION.values())):
        raise InputError(f"a theorem has no format {quoted(name)}; there are {listed(known_names)}")
    return name


class Theorem:
    """The number of every graph in a family, as `prove` returns it.

    Call it with any n for that graph's number. `str` gives the statement, and Jupyter typesets it.

    Attributes
    ----------
    family, parameter : str
        The expression, and the name of its parameter, which is called n below.
    rule : str
        The variant of dominator coloring, such as "undirected" or "total".
    least : bool
        Whether the number is the least χd over all orientations.
    smallest : int
        The least n ≥ 0 such that the graph exists for n and for all larger values.
    first, period, step : int
        For all n from `first` on, adding `period` to n adds `step` to the number. `period` is the
        least possible, and `first` is the least for that period.
    values : list of int
        The number for each n from `smallest` to `first + period - 1`.
    formula : str or None
        A short formula for all n from `first` on, or None if the statement needs cases.
    patterns : list of dict
        The colorings for all large n, as in the JSON field of that name. They are sought when first
        needed, which takes from a moment to some seconds.
    explanation : str
        The proof, with the patterns as its upper bound.

    Methods
    -------
    coloring(n)
        Return a minimum `Coloring` of the graph for n, which is the pattern's if n is large enough.
    dumps(format="text", explain=False, pattern=False)
        Return the theorem as "text", "latex" or "json", with its proof or with only its patterns.
    write_proof(folder)
        Write the four files of `mdc prove --proof`, which a paper can attach.

    Examples
    --------
    >>> import mdc
    >>> theorem = mdc.prove("cycle(n)")
    >>> theorem.formula, theorem.first, theorem.values
    ('⌈n/3⌉ + 2', 6, [3, 2, 3, 4, 5, 5])
    >>> theorem(4), theorem(3_000_000)
    (2, 1000002)
    >>> theorem.coloring(6).classes
    (('v1', 'v4'), ('v2', 'v5'), ('v3',), ('v6',))
    """

    def __init__(self, proved: ProvedFamily, colorings: FamilyColorings | None = None) -> None:
        self._given_colorings = colorings
        self._proved, self._statement = proved, simplest_statement(proved.sequence)
        self.family, self.parameter = proved.family, proved.parameter
        self.rule, self.least = proved.rule.name, proved.least
        self.smallest, self.first, self.period, self.step, values = proved.sequence
        self.values = list(values)
        case, *others = self._statement.cases
        self.formula = None if others else PLAIN_NOTATION.closed_form(case.formula, self.parameter)

    def __reduce__(self) -> tuple[object, ...]:
        return Theorem, (self._proved,)

    def __call__(self, n: int) -> int:
        """Return the number of the graph for `n`. Raise `InputError` if n is below `smallest`."""
        return self._proved.sequence.at(self._checked(n))

    def _checked(self, n: int) -> int:
        if (n := whole_number(n, self.parameter)) < self.smallest:
            raise InputError(f"the theorem is for {self.parameter} ≥ {self.smallest}, not for {n}")
        return n

    @cached_property
    def _colorings(self) -> FamilyColorings:
        from mdc.theorems.colorings import FamilyColorings

        return self._given_colorings or FamilyColorings(self._proved)

    @property
    def patterns(self) -> list[dict[str, object]]:
        from mdc.writers.theorem.plain_lists import pattern_record

        return list(map(pattern_record, self._colorings.patterns))

    @cached_property
    def explanation(self) -> str:
        from mdc.writers.theorem.proof_wording import text_proof

        return text_proof(self._colorings)

    def coloring(self, n: int) -> Coloring:
        """Return a minimum coloring of the graph for `n`, or with `least`, of its best orientation.

        Raise `InputError` if n is below `smallest`, or the graph is too large to be built.
        """
        return self._colorings.coloring(self._colorings.member(self._checked(n)))

    def dumps(self, format: str = "text", explain: bool = False, pattern: bool = False) -> str:
        """Return the theorem as `mdc prove` writes it, in "text", "latex" or "json" format."""
        if theorem_format(format) == "json":
            more = {"explanation": self.explanation} if explain else {}
            return json.dumps({**self._fields(explain or pattern), **more}) + "\n"
        if format == "latex":
            return self._latex(explain, pattern)
        if explain:
            return f"{self}\n\nProof. {self.explanation}\n"
        if pattern:
            from mdc.writers.theorem.pattern_wording import text_patterns

            return f"{self}\n\n{text_patterns(self._colorings)}\n"
        return f"{self}\n"

    def write_proof(self, folder: str | PathLike[str]) -> None:
        """Write theorem.tex, theorem.json, check.py and README into `folder`.

        Raise `InputError` if that fails, or would overwrite files that are no earlier proof.
        """
        from mdc.writers.theorem.attachment import write_attachment

        latex = self.dumps("latex", explain=True)
        write_attachment(Path(folder), self._colorings, str(self), latex, self._fields(True))

    def _fields(self, with_patterns: bool) -> dict[str, object]:
        names = (*_FIELDS, "formula", *["patterns"] * with_patterns)
        return {"format_version": FORMAT_VERSION, **{name: getattr(self, name) for name in names}}

    def _latex(self, explain: bool, pattern: bool) -> str:
        body = latex_statement(self._proved, self._statement)
        # With \sloppy, a line of formulas in a narrow column is stretched instead of overfull.
        lines = [_LATEX_OPENING, r"\begin{theorem}", r"\sloppy", body, r"\end{theorem}"]
        if explain:
            from mdc.writers.theorem.proof_wording import latex_proof

            proof = latex_proof(self._colorings)
            lines += _LATEX_PROOF_OPENING, r"\begin{proof}", r"\sloppy", proof, r"\end{proof}"
        elif pattern:
            from mdc.writers.theorem.pattern_latex import latex_patterns

            lines += (
                r"{\sloppy These colorings are minimum.",
                latex_patterns(self._colorings),
                r"\par}",
            )
        return "\n".join(lines) + "\n"

    def __str__(self) -> str:
        return text_statement(self._proved, self._statement)

    def __repr__(self) -> str:
        return f"<{' '.join(str(self).split())}>"

    def _repr_latex_(self) -> str:
        body = latex_statement(self._proved, self._statement).replace(r"\allowbreak", "")
        return r"$\textbf{Theorem.}$ " + body.replace(r"\[", "$$").replace(r"\]", "$$")
