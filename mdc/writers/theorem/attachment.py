"""Write the folder of `mdc prove --proof`, which a paper can attach as it is."""

from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path

from mdc.basics.versions import __version__
from mdc.theorems.colorings import FamilyColorings
from mdc.writers.folders import check_folder, made_folder, write_together
from mdc.writers.theorem.plain_lists import proof_json
from mdc.writers.theorem.proof_wording import command

_TITLE = "A theorem from mdc-tui, format version 1\n"
_FILES = ("README", "theorem.tex", "theorem.json", "check.py")
# Every class defines \large, so it tells whether the file is read by a paper.
_LATEX_OPENING = r"""% A paper can \input this file, and pdflatex can also set it alone.
\ifdefined\large\else
  \documentclass{article}\usepackage{amsmath}\def\mdcend{\end{document}}\begin{document}\fi
"""
_LATEX_CLOSING = "\\ifdefined\\mdcend\\expandafter\\mdcend\\fi\n"
_README = """
{statement}

Written by mdc-tui {version}, with

    {command} --proof DIR

theorem.tex   The statement, the pattern and the proof. Run pdflatex on it, or \\input it.
theorem.json  The same for programs, with the family as plain lists of vertices and edges.
check.py      A second proof, which shares no code with mdc-tui. Its comments give the argument.

To check the theorem, run

    python3 check.py

It needs only Python's standard library. It prints the family and the statement as it understood
them, and exits with status 0 only if it has proved that statement for every {n}. mdc-tui has not
run it for you. On a wide or dense family it may be slow, or stop without a result.

What is still trusted:

1. That the vertices and edges which check.py prints are those of the family that the paper means.
2. That the statement which it prints is the paper's. It checks the fields "first", "period", "step"
   and "values", and not the formula in theorem.tex that was made of them.
3. check.py itself, and the Python that runs it.
"""


def check_attachment_folder(folder: Path) -> None:
    check_folder(folder, _FILES, _TITLE)


def write_attachment(
    folder: Path,
    colorings: FamilyColorings,
    statement: str,
    latex: str,
    fields: Mapping[str, object],
) -> None:
    """Write the files for a theorem, given its `statement`, its `latex` and its JSON `fields`."""
    check_attachment_folder(folder)
    proved = colorings.proved
    readme = _README.format(
        statement=statement, version=__version__, command=command(proved), n=proved.parameter
    )
    program = files("mdc").joinpath("second_proof", "check.py").read_text(encoding="utf-8")
    latex = _LATEX_OPENING + latex + _LATEX_CLOSING
    texts = _TITLE + readme, latex, proof_json(fields, colorings), program
    with made_folder(folder):
        write_together(folder, {name: [text] for name, text in zip(_FILES, texts, strict=True)})
