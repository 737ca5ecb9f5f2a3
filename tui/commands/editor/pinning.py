"""The commands that pin vertices to classes, and that step through the minimum colorings."""

from mdc.basics.errors import InputError
from mdc.basics.wording import counted, quoted
from mdc.graphs.pins import ALONE, Label, Pins
from tui.model.editing.reshaping import find_vertex
from tui.screens.editor_screen import EditorScreen

_HINT = "A class such as 2, a vertex to join such as {}, or alone. Leave it empty to unpin."


def step(view: EditorScreen, steps: int) -> None:
    """Show the next minimum coloring, or the previous one. Start from the one on screen."""
    editor, analyzer = view.editor, view.session.analyzer
    if (analysis := view.session.analysis) and analysis.conflict:
        raise InputError("no coloring respects the pins; F removes them")
    if analysis and analysis.judgement and not analysis.is_given_best:
        raise InputError("this is not a minimum coloring; M shows one")
    if analyzer.halt_of(editor.graph):
        raise InputError("the minimum is not proved, so its colorings are not known")
    analyzer.browse(editor.page, steps)
    if not (analysis and analysis.is_proved):
        view.tell("the next coloring follows when the minimum is proved")


async def ask_for_pin(view: EditorScreen) -> None:
    """Pin the selected vertices to a class or as alone, or unpin them."""
    from tui.dialogs.fields import Prompt

    editor, analysis = view.editor, view.session.analysis
    graph, selection, cursor = editor.graph, editor.selection, editor.cursor
    colors = analysis.coloring.colors if analysis and not analysis.conflict else None
    others = {vertex: label for vertex, label in editor.pins.items() if vertex not in selection}

    def label_of_class(color: int) -> Label:
        """Return the label of the pinned class that is shown as `color`, or else `color`."""
        for vertex, label in others.items():
            if colors is not None and colors[vertex] == color and label != ALONE:
                return label
        return color

    def label_beside(vertex: int) -> Label:
        """Return the label with which to join `vertex`: its own, or one that no vertex has."""
        if (label := others.get(vertex, ALONE)) != ALONE:
            return label
        taken = set(others.values())
        shown = [] if colors is None else [int(colors[vertex])]
        return next(each for each in (*shown, *range(len(taken) + 1)) if each not in taken)

    async def accept(text: str) -> Pins:
        text = text.strip()
        if not text:
            return others
        if text.lower() == ALONE:
            return others | dict.fromkeys(selection, ALONE)
        vertex, digits = find_vertex(graph, text), text.removeprefix("C").removeprefix("c")
        if digits.isdecimal() and len(digits) < 10 and (vertex is None or text == digits):
            return others | dict.fromkeys(selection, label_of_class(int(digits)))
        if vertex is None:
            raise InputError(f"{quoted(text)} is no class number, no vertex, and not '{ALONE}'")
        return others | dict.fromkeys([vertex, *selection], label_beside(vertex))

    title = graph.label(cursor) if len(selection) == 1 else f"{len(selection):,} vertices"
    suggestion = "" if colors is None or cursor in editor.pins else str(colors[cursor])
    example = graph.label((cursor + 2) % graph.n)
    hint = _HINT.format(example)
    if example.isdecimal():  # A number stands for a class, so such a vertex cannot be named.
        hint = "A class such as 2, or alone. Leave it empty to unpin."
    pins = await Prompt(f"Pin {title}", hint, accept, suggestion).ask(view)
    if pins == editor.pins:
        return
    had_own = analysis and analysis.judgement
    joined = [vertex for vertex, label in others.items() if pins[vertex] != label]
    editor.repin(pins)
    if had_own:
        view.tell("the graph was recolored for the pins; u brings back the previous coloring")
    elif joined:
        view.tell(f"{graph.label(joined[0])} is no longer pinned as alone")


def remove_pins(view: EditorScreen) -> None:
    count = len(view.editor.pins)
    view.editor.repin({})
    view.tell(f"removed {counted(count, 'pin')}; u brings {'them' if count > 1 else 'it'} back")
