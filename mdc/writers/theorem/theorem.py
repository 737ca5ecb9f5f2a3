"""The `Theorem` class that `mdc.prove` returns, and its output formats."""

import json
from pathlib import PurePath

from mdc.basics.errors import InputError
from mdc.basics.limits import whole_number
from mdc.basics.versions import FORMAT_VERSION
from mdc.basics.wording import listed, quoted
from mdc.theorems.proving import ProvedFamily
from mdc.theorems.statement import simplest_statement
from mdc.writers.notation import LATEX_NOTATION, PLAIN_NOTATION
from mdc.writers.theorem.family_latex import latex_variable
from mdc.writers.theorem.method_wording import explanation
from mdc.writers.theorem.statement_wording import latex_statement, text_statement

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
    explanation : str
        A paragraph that says how the theorem was proved.

    Methods
    -------
    dumps(format="text", explain=False)
        Return the theorem as "text", "latex" or "json", and with `explain` also how it was proved.

    Examples
    --------
    >>> import mdc
    >>> theorem = mdc.prove("cycle(n)")
    >>> theorem.formula, theorem.first, theorem.values
    ('⌈n/3⌉ + 2', 6, [3, 2, 3, 4, 5, 5])
    >>> theorem(4), theorem(3_000_000)
    (2, 1000002)
    """

    def __init__(self, proved: ProvedFamily) -> None:
        self._proved, self._statement = proved, simplest_statement(proved.sequence)
        self.family, self.parameter = proved.family, proved.parameter
        self.rule, self.least = proved.rule.name, proved.least
        self.smallest, self.first, self.period, self.step, values = proved.sequence
        self.values = list(values)
        case, *others = self._statement.cases
        self.formula = None if others else PLAIN_NOTATION.closed_form(case.formula, self.parameter)
        self.explanation = explanation(proved, self.parameter, PLAIN_NOTATION)

    def __call__(self, n: int) -> int:
        """Return the number of the graph for `n`. Raise `InputError` if n is below `smallest`."""
        if (n := whole_number(n, self.parameter)) < self.smallest:
            raise InputError(f"the theorem is for {self.parameter} ≥ {self.smallest}, not for {n}")
        return self._proved.sequence.at(n)

    def dumps(self, format: str = "text", explain: bool = False) -> str:
        """Return the theorem as `mdc prove` writes it, in "text", "latex" or "json" format."""
        if theorem_format(format) == "json":
            record = {name: getattr(self, name) for name in (*_FIELDS, "formula")}
            more = {"explanation": self.explanation} if explain else {}
            return json.dumps({"format_version": FORMAT_VERSION, **record, **more}) + "\n"
        if format == "latex":
            return self._latex(explain)
        return f"{self}\n\nProof. {self.explanation}\n" if explain else f"{self}\n"

    def _latex(self, explain: bool) -> str:
        body = latex_statement(self._proved, self._statement)
        lines = [_LATEX_OPENING, r"\begin{theorem}", body, r"\end{theorem}"]
        if explain:
            proof = explanation(self._proved, latex_variable(self.parameter), LATEX_NOTATION)
            lines += _LATEX_PROOF_OPENING, r"\begin{proof}"
            lines += proof.replace(". ", ".\n"), r"\end{proof}"
        return "\n".join(lines) + "\n"

    def __str__(self) -> str:
        return text_statement(self._proved, self._statement)

    def __repr__(self) -> str:
        return f"<{' '.join(str(self).split())}>"

    def _repr_latex_(self) -> str:
        body = latex_statement(self._proved, self._statement).replace(r"\allowbreak", "")
        return r"$\textbf{Theorem.}$ " + body.replace(r"\[", "$$").replace(r"\]", "$$")
