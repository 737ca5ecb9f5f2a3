"""The options of `mdc prove`, and its output."""

import shutil
import textwrap
import time
from pathlib import Path
from typing import Annotated

import typer

from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.basics.progress import ending_at
from mdc.basics.wording import in_ascii, quoted, with_formulas_glued
from mdc.cli.redirection import redirected
from mdc.cli_support import options
from mdc.cli_support.console import INTERNAL_ERROR, UNPROVED, running
from mdc.cli_support.flag_wording import flag_message
from mdc.cli_support.help_pages import INPUT, OUTPUT, RULE, SEARCH

EXAMPLES = """\b
Examples:
  mdc prove 'cycle(n)'
  mdc prove 'path(n)' --least
  mdc prove 'central(path(n))' --total
  mdc prove '(RRL)^n'
  mdc prove 'L(RRLL)^n' --cycle
  mdc prove 'chain(n, v[i] -- a[i] -- v[i+1] -- b[i] -- v[i])' --total
  mdc prove 'prism(n)' --total --format latex
  mdc prove 'ladder(n)' --total --pattern
  mdc prove 'grid(5, n)' --domination --explain
  mdc prove 'path(n)' --least --proof theorem-1
"""


@options.expand_options
def prove_command(
    context: typer.Context,
    expression: Annotated[
        str,
        typer.Argument(
            metavar="EXPRESSION",
            help="A family with one parameter, such as 'wheel(n)' or '(RRL)^n'. Its graphs must "
            "grow by repeating one piece, in a row or round a ring. They may have hubs and "
            "growing cliques.",
            show_default=False,
        ),
    ],
    cycle: Annotated[
        bool, typer.Option("--cycle", help="Close a word into a cycle.", rich_help_panel=INPUT)
    ] = False,
    rules: options.RuleFlags = options.NO_RULE,
    least: Annotated[
        bool,
        typer.Option(
            "--least", help="Prove the least χd of any orientation.", rich_help_panel=RULE
        ),
    ] = False,
    pattern: Annotated[
        bool,
        typer.Option(
            "--pattern", help="Add a minimum coloring for all large n.", rich_help_panel=OUTPUT
        ),
    ] = False,
    explain: Annotated[
        bool,
        typer.Option("--explain", help="Add the proof, with the pattern.", rich_help_panel=OUTPUT),
    ] = False,
    proof: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help="Write the proof in LaTeX, and a second proof for a referee to run, into DIR.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    output_format: Annotated[
        str | None,
        typer.Option(
            "--format",
            metavar="F",
            help="One of text, latex, json. Default: by the extension of -o, or else text.",
            autocompletion=options.completer(("text", "latex", "json")),
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    output: options.Output = None,
    time_limit: Annotated[
        float | None,
        typer.Option(
            metavar="SECONDS",
            help="Stop after this long, and state no theorem.",
            rich_help_panel=SEARCH,
        ),
    ] = None,
    ascii_only: options.Ascii = False,
) -> None:
    """Prove a formula for χd that holds for every graph of a family."""
    with running(ascii_only=ascii_only) as console:
        from mdc.graphs.families.family import Family
        from mdc.solvers.solution import Effort
        from mdc.theorems.checks import FailedCheckError
        from mdc.theorems.proving import BoundsApartError, prove_family
        from mdc.writers.theorem.theorem import Theorem, theorem_format

        if (extra := context.args) and "=" in extra[0]:
            cause = f"a theorem is for all values, so leave out {quoted(extra[0])}"
            raise InputError(f"{cause}; a number that stays fixed goes into the expression")
        if extra:
            raise InputError("give one expression, in quotes, such as 'grid(3, n)'")
        name, seconds = theorem_format(output_format, output), checked_seconds(time_limit)
        family = Family.of(expression, rules.chosen(), least=least, cycle=cycle)
        if proof:
            from mdc.writers.theorem.attachment import check_attachment_folder

            check_attachment_folder(proof)
        with redirected(console, output):
            deadline = Effort(seconds).deadline(time.monotonic())
            try:
                proved = prove_family(family, seconds)
            except (TimeoutError, MemoryError, FailedCheckError) as error:
                console.worsen(INTERNAL_ERROR if isinstance(error, FailedCheckError) else UNPROVED)
                console.say(f"not proved: {error}")
            except BoundsApartError as error:
                console.worsen(UNPROVED)
                console.say(f"not proved: {flag_message(error)}")
            else:
                theorem = Theorem(proved)
                text = theorem.dumps(name)
                try:
                    with ending_at(deadline):
                        text = theorem.dumps(name, explain, pattern) if explain or pattern else text
                        if proof:
                            theorem.write_proof(proof)
                except (TimeoutError, MemoryError) as error:
                    console.worsen(UNPROVED)
                    what = "time" if isinstance(error, TimeoutError) else "memory"
                    console.say(f"the theorem is proved, but the {what} ran out on its colorings")
                except InputError as error:
                    console.refuse(error)
                if name == "text" and console.output.isatty():
                    text = _wrapped(in_ascii(text) if console.ascii_only else text)
                console.write([text], prose=name == "text")


def _wrapped(text: str) -> str:
    """Break the sentences to the terminal's width, between words and not inside a formula."""
    width = shutil.get_terminal_size().columns
    glued = with_formulas_glued(text)
    lines = (
        line if "  " in line else textwrap.fill(line, width, break_on_hyphens=False)
        for line in glued.split("\n")  # A line with a wider gap belongs to a table.
    )
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")
