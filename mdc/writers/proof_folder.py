"""Write a certificate for χd: a folder with a coloring and a proof that fewer colors fail.

The proof is a CNF formula for "one color fewer is enough", and a DRAT refutation of that formula.
"""

import math
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.files import failure_cause
from mdc.basics.versions import __version__
from mdc.basics.wording import counted
from mdc.colorings.coloring import Coloring
from mdc.colorings.solving import coloring_from, unoriented
from mdc.solvers.exact.model import MAX_CLAUSES, TooLargeError
from mdc.solvers.exact.refutation import Refutation
from mdc.solvers.exact.search import as_orientation_problem, as_problem, with_finding
from mdc.writers.folders import check_folder, made_folder, write_together
from mdc.writers.json_lines import write_json

_SEARCH_SHARE = 0.75
"""The fraction of a time limit spent on finding a coloring; the rest goes to proving it minimum.

Even an unfinished proof helps: the unsatisfiable cores found on the way make the written formula
much easier for another SAT solver.
"""
_TITLE = "A certificate from mdc-tui, format version 1\n"
_FILES = ("README", "coloring.json", "fewer.cnf", "fewer.drat")
_README = """
Written by mdc-tui {version}.

{claim}

1. coloring.json holds the graph, and a coloring with {colors}. Check it with

       mdc verify coloring.json

2. fewer.cnf has a solution if {fewer} would do.
   {refutation}

       drat-trim fewer.cnf fewer.drat

   which must say VERIFIED. Any other checker of DRAT proofs will do, such as dratify on PyPI.

What is still trusted: the checker, and that fewer.cnf says what is claimed here. The model is
proved in docs/any-graph.md of mdc-tui. To try it, change the last line from "-{limit} 0" to
"-{next_limit} 0", which allows {colors}. A solution then gives a coloring:

   A comment "c class U V:X V:X ..." names a class, in use if the variable U is true. Vertex V,
   counted from 0 in the order of coloring.json, is in it if X is true. A vertex that is in several
   classes stays in the one where its X is U, or else in the first.
"""
_REFUTED = "fewer.drat shows that it has none. Check that with"
_OPEN = """It has not been refuted: {obstacle}.
   A solution would be a better coloring. To seek a refutation, and then check it, run

       cadical --no-binary fewer.cnf fewer.drat"""


class Certified(NamedTuple):
    """The outcome of `certify`."""

    coloring: Coloring
    """The best coloring found. Seeking the proof may have improved it."""
    setback: str = ""
    """A message on why the certificate lacks the proof that fewer colors fail.

    It is "" if the proof is there, or if `error` is set.
    """
    error: InputError | KeyboardInterrupt | None = None
    """What stopped the work after the coloring was found, if anything did."""


def certify(
    solve: Callable[[float | None], Coloring],
    folder: Path,
    seconds: float | None,
    was_interrupted: Callable[[], bool] = lambda: False,
) -> Certified:
    """Find a coloring with `solve`, try to prove it minimum, and write the certificate to `folder`.

    `solve` takes a time limit, and gets part of `seconds`. If `was_interrupted` says that Ctrl+C
    ended it, the coloring and the CNF formula are written without attempting the proof.
    """
    check_folder(folder, _FILES, _TITLE)
    deadline = time.monotonic() + (math.inf if seconds is None else seconds)
    coloring = solve(seconds and seconds * _SEARCH_SHARE)
    try:
        return _prove_and_write(coloring, folder, None if was_interrupted() else deadline)
    except (InputError, KeyboardInterrupt) as error:
        return Certified(coloring, error=error)


def _prove_and_write(coloring: Coloring, folder: Path, deadline: float | None) -> Certified:
    """Try until `deadline` to prove that fewer colors fail, and write the certificate's files.

    If `deadline` is None, no proof is attempted. On Ctrl+C, all files but the proof are written.
    """
    graph = unoriented(coloring.graph) if coloring.is_least else coloring.graph
    try:
        build_problem = as_orientation_problem if coloring.is_least else as_problem
        refutation = Refutation(build_problem(graph), coloring.color_count)
        try:
            if deadline is not None:
                refutation.seek(deadline)
        except KeyboardInterrupt:
            _write_all(coloring, refutation, folder)
            raise
        solution = with_finding(graph, coloring.solution, refutation.finding)
        if refutation.finding.word is None:
            coloring = Coloring(coloring.graph, solution).checked()
        else:
            coloring = coloring_from(graph, solution)
        _write_all(coloring, refutation, folder)
    except TooLargeError:
        raise InputError(f"no proof: its formula would have over {MAX_CLAUSES:,} clauses") from None
    if refutation.steps is not None:
        return Certified(coloring)
    setback = f"{refutation.obstacle}, so {folder} has the formula, but no refutation"
    return Certified(coloring, setback)


def _write_all(coloring: Coloring, refutation: Refutation, folder: Path) -> None:
    """Complete the CNF formula, create `folder`, and write the certificate's files.

    If writing fails, as on a full disk, try again without the DRAT proof.
    """
    refutation.close()
    with made_folder(folder):
        try:
            _write_files(coloring, refutation, folder)
        except OSError as error:
            if refutation.steps is None:
                raise
            refutation.steps = None
            refutation.obstacle = f"fewer.drat could not be written ({failure_cause(error)})"
            _write_files(coloring, refutation, folder)


def _write_files(coloring: Coloring, refutation: Refutation, folder: Path) -> None:
    contents: list[Iterable[str]] = [
        [_readme(coloring, refutation)],
        write_json(coloring),
        _formula(refutation),
    ]
    if refutation.steps is not None:
        contents.append(f"{line}\n" for line in refutation.steps)
    write_together(folder, dict(zip(_FILES, contents, strict=False)))
    if refutation.steps is None:
        (folder / "fewer.drat").unlink(missing_ok=True)


def _readme(coloring: Coloring, refutation: Refutation) -> str:
    count, is_refuted = coloring.color_count, refutation.steps is not None
    claim = f"{coloring.graph.rule.symbol} {'=' if is_refuted else '≤'} {count}"
    scope = "for the best orientation" if coloring.is_least else f"under the {coloring.rule} rule"
    return _TITLE + _README.format(
        version=__version__,
        claim=f"It shows that {claim} {scope}.",
        colors=counted(count, "color"),
        fewer=counted(count - 1, "color") + (" for any orientation" if coloring.is_least else ""),
        refutation=_REFUTED if is_refuted else _OPEN.format(obstacle=refutation.obstacle),
        limit=refutation.variable_count - 1,
        next_limit=refutation.variable_count,
    )


def _formula(refutation: Refutation) -> Iterator[str]:
    """Yield the formula in DIMACS CNF, after comments that give each color class's variables."""
    for is_used, members in refutation.model.classes:
        pairs = "".join(f" {vertex}:{variable}" for vertex, variable in sorted(members.items()))
        yield f"c class {is_used}{pairs}\n"
    yield f"p cnf {refutation.variable_count} {len(refutation.clauses)}\n"
    for clause in refutation.clauses:
        yield " ".join(map(str, clause)) + " 0\n"
