"""The commands that choose the kind of coloring (the *rule*), and find the best orientation."""

from functools import partial

from mdc.graphs.rules import RULES
from mdc.graphs.shapes.shape import Shape
from mdc.solvers.solution import Effort
from tui.commands.progress import run_with_progress
from tui.model.editing import reshaping
from tui.screens.editor_screen import EditorScreen

ORIENTING_SECONDS = 20
"""The time limit, in seconds, of the search for the orientation with the least χd."""


async def choose_rule(view: EditorScreen) -> None:
    from tui.dialogs.menu_dialog import choose

    editor, rules = view.editor, list(RULES.values())
    old, entries = editor.graph, [(rule.name, rule.gist) for rule in rules]
    rule = rules[await choose(view, "The rule", entries, first=rules.index(old.rule))]
    if rule == old.rule:
        return
    colors = editor.colors if editor.is_by_hand else None
    plan = partial(reshaping.change_rule, old, colors, editor.cursor, rule)
    editor.apply(await run_with_progress(view, "Finding the shape", plan))
    outcome = ""
    if rule.keeps_directions and old.word:
        outcome = f": {_orientation_of(old)}; B finds the best orientation"
    elif len(editor.graph.word) < len(old.word):
        outcome = ": opposite arcs became one edge"
    whose = "of this graph alone " if view.session.document.count > 1 else ""
    view.tell(f"the rule {whose}is {rule}{outcome}; u goes back")


def _orientation_of(graph: Shape) -> str:
    """Describe which way the edges of an undirected graph point once they become arcs."""
    tails, heads = graph.arcs
    way = "from the earlier vertex to the later" if (tails < heads).all() else "as it was given"
    return f"each edge points {way}, such as {graph.label(tails[0])} → {graph.label(heads[0])}"


async def orient_best(view: EditorScreen) -> None:
    """Search for the orientation with the least χd, and apply it unless the current one is known to
    be as good.
    """
    from mdc.colorings.solving import find_coloring

    editor, old = view.editor, view.editor.graph
    known = view.session.analysis if old.is_directed else None
    best = await run_with_progress(
        view, "Orienting", partial(find_coloring, old, Effort(ORIENTING_SECONDS), least=True)
    )
    is_as_good = known and known.minimum.solution.color_count <= best.color_count
    if is_as_good and len(best.graph.word) == len(old.word):
        outcome = (
            "this orientation is one of the best"
            if best.solution.is_proved
            else "no better one was found"
        )
    else:
        editor.apply(reshaping.replaced_by_name(old, best.graph, editor.cursor))
        outcome = f"the best orientation{'' if best.solution.is_proved else ' found'}; u goes back"
    if best.solution.is_proved:
        view.tell(f"{outcome}. The least possible is {best.statement}")
    else:
        view.tell(f"{outcome}. Not proved best after {ORIENTING_SECONDS} s: {best.statement}")
