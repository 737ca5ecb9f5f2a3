"""The `mdc-tui` command: read the input, run the app, print the result."""

import os
import shutil
import sys
import warnings
from dataclasses import replace
from typing import Annotated, Literal

import typer

from mdc.basics.arrays import keep_freed_memory
from mdc.basics.errors import InputError, SetbackWarning
from mdc.cli_support import options
from mdc.cli_support.console import INTERNAL_ERROR, UNPROVED, Console, running
from mdc.cli_support.help_pages import DEFINITIONS, INPUT, OUTPUT, GroupedHelp
from mdc.colorings.plain_text import full_text, heading, summary
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import Rule
from mdc.graphs.shapes.rows import OrientedCycle, OrientedPath
from tui.model.autosave import earlier_work
from tui.model.autosave.autosaver import Autosaver
from tui.model.autosave.settings import read_settings, write_settings
from tui.model.document import loading
from tui.model.document.document import Document, Snapshot
from tui.model.editing.page import Page
from tui.model.session import Session
from tui.terminal.attach import (
    configure_textual,
    input_is_redirected,
    open_terminal,
    standard_streams_on,
    supported_symbols,
)
from tui.terminal.guard import ExitGuard

FIGURE_1 = "<><>"
WELCOME = (
    "This is the paper's Figure 1. Space flips the marked arc, the arrow keys move, "
    "C lets you color it yourself, and ? explains the words"
)
_QUIT_WAIT_SECONDS = 1.0
"""Seconds that quitting waits for an unfinished coloring."""

_EXAMPLES = """\b
Examples:
  mdc-tui LRLRRLR
  mdc-tui --preset random -n 40 --seed 1 --cycle
  mdc-tui petersen --total
  mdc-tui 'prism(n)'
  mdc-tui '(RRL)^n'
  mdc-tui arcs.csv > result.txt
  ssh -t HOST mdc-tui --resume --no-mouse
"""

command = typer.Typer(
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)


@command.command(
    help="Edit a digraph or a graph, and watch its minimum dominator coloring. In the editor, "
    f"? lists the keys and q quits.\n\n{DEFINITIONS}",
    epilog=_EXAMPLES,
    cls=GroupedHelp,
)
@options.expand_options
def edit(
    source: options.InputOrPreset,
    ascii_only: options.Ascii = False,
    no_mouse: Annotated[
        bool, typer.Option("--no-mouse", help="Do not use the mouse.", rich_help_panel=OUTPUT)
    ] = False,
    resume: Annotated[
        bool,
        typer.Option(
            "--resume", help="Reopen the last work, from the autosave.", rich_help_panel=INPUT
        ),
    ] = False,
    theme: Annotated[
        Literal["dark", "light"] | None,
        typer.Option(
            metavar="NAME",
            help="dark or light. Default: the last one chosen.",
            rich_help_panel=OUTPUT,
        ),
    ] = None,
    rules: options.RuleFlags = options.NO_RULE,
    version: options.Version = False,
) -> None:
    """Read the input, run the app, and print the last coloring."""
    if not source.is_given and not resume and input_is_redirected():
        source = replace(source, argument="-")
    folder = earlier_work.state_folder()
    with running("mdc-tui", ascii_only=ascii_only):
        terminal = open_terminal()
        source.check()
        if resume and (source.is_given or rules):
            raise InputError("--resume brings back earlier work, and takes no other input or rule")
        resumed, notes = earlier_work.latest_work(folder) if resume else (None, [])
        snapshot, remarks = _load_input(source, rules.chosen())
        notes += remarks
        if not (source.is_given or resumed or source.cycle or rules):
            notes.append(WELCOME)
        settings, is_first_start = read_settings(folder), not os.path.exists(folder)  # noqa: PTH110
        if not resume and (left_at := earlier_work.unannounced_work(folder, settings.announced)):
            notes.append("earlier work is kept: R brings it back")
            write_settings(folder, settings._replace(announced=left_at))

    configure_textual()
    from tui.app import MdcApp  # Textual reads its settings when it is imported.

    saver, symbols = Autosaver(folder), supported_symbols()
    session = Session(
        resumed or Document(snapshot), saver, has_input=source.is_given or bool(resumed)
    )
    session.is_introducing = is_first_start
    app = MdcApp(
        session,
        notes=notes,
        ascii_only=ascii_only or not symbols.has_unicode,
        has_braille=symbols.has_braille,
        dark=settings.is_dark if theme is None else theme == "dark",
    )
    # Drawing often releases the GIL, and must get it back quickly from a busy solver thread.
    sys.setswitchinterval(0.0002)
    # Hide warnings that solving was cut short or slowed, which would be printed over the app. The
    # editor reports why a search ended below its panels.
    warnings.simplefilter("ignore", SetbackWarning)
    keep_freed_memory()
    with standard_streams_on(terminal), ExitGuard(terminal, saver.flush, app.stop) as guard:
        app.run(mouse=not no_mouse)
    if (
        is_first_start
    ):  # This makes the folder, which tells the next start that it is not the first.
        write_settings(folder, read_settings(folder))
    if guard.signal_number and not app.has_crashed:
        raise typer.Exit(128 + guard.signal_number)
    with running("mdc-tui", ascii_only=ascii_only) as console:
        if app.has_crashed:
            kept = "; `mdc-tui --resume` brings back your work" if saver.has_saved else ""
            console.say(f"internal error{kept}")
            raise typer.Exit(INTERNAL_ERROR)
        (_print_theorem if session.document.is_listed else _print_result)(session, console)
        if saver.failure:
            console.say(saver.failure)
        elif session.document.typed:
            console.say("the text that you typed is not applied; `mdc-tui --resume` brings it back")
        elif session.document.is_unsaved:
            name = session.document.name if session.document.file else "this graph"
            console.say(f"{name} is not saved; `mdc-tui --resume` brings back your edits")


def _load_input(source: options.InputOrPreset, rule: Rule) -> loading.Loaded:
    """Load the first document from stdin, a file, a graph typed as the argument, or a preset.

    With no input, use the path `<><>` from Figure 1 of Cary's paper.
    """
    hints = source.hints(None, rule)
    if source.argument == "-":
        return loading.from_stream(source.standard_input(), hints, "standard input")
    if source.preset is not None and (graph := source.preset_graph()):
        return loading.from_preset(source.preset, as_shape(graph, rule), source.seed)
    if source.argument is None:
        row = OrientedCycle if source.cycle else OrientedPath
        return loading.Loaded(Snapshot({0: Page(as_shape(row(FIGURE_1), rule))}), [])
    from mdc.readers.inputs import check_literal, input_file

    if path := input_file(source.argument, hints):
        return loading.from_file(path, hints)
    check_literal(source.argument, hints)
    return loading.from_text(source.argument, hints)


def _print_theorem(session: Session, console: Console) -> None:
    """Print what is known of the family in view: its theorem, or else the fit.

    For a pipe or a file, the exit status also says whether it is proved.
    """
    from tui.model.solving.family_listing import listing_of

    listing = listing_of(session)
    console.write([listing.statement + "\n"], prose=True)
    console.status = 0 if listing.theorem or console.output.isatty() else UNPROVED


def _print_result(session: Session, console: Console) -> None:
    """Print the final coloring: in full to a pipe or a file, and as a summary to a terminal.

    For a pipe or a file, the exit status also says whether the coloring is proved minimum.
    """
    is_for_a_script = not console.output.isatty()
    analysis = session.analyzer.wait_for(_QUIT_WAIT_SECONDS, session.editor.page)
    if analysis is None:
        console.say("the coloring was not finished, so none is printed; `mdc color` finds it")
        console.status = UNPROVED if is_for_a_script else 0
    elif is_for_a_script:
        console.status = 0 if analysis.is_proved else UNPROVED
        console.write(full_text(analysis.coloring.checked()))
    else:
        text, (columns, rows) = summary(analysis.coloring), shutil.get_terminal_size()
        console.write([text])
        if sum(len(line) // columns + 1 for line in text.splitlines()) > rows - 3:
            # Repeat the heading, because the summary has scrolled it off the screen.
            console.write([heading(analysis.coloring), "\n"])
