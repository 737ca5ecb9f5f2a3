"""The checks that say why one of the editor's commands is unavailable."""

from collections.abc import Callable

from mdc.basics.wording import listed
from tui.model.shape_support import Can, DrawingKind, kinds_supporting
from tui.screens.editor_screen import EditorScreen

Refusal = Callable[[EditorScreen], str | None]
"""A check that returns why a command is unavailable now, or None if it is available.

A check named `_if_x` blocks the command when x holds, and `_unless_x` when it does not.
"""


def unless_can(can: Can) -> Refusal:
    """Return a check that allows a command only for the kinds of graph that support `can`."""
    refusal = f"that key is for {listed([f'{kind}s' for kind in kinds_supporting(can)])}"
    return lambda view: None if can in view.editor.support.can else refusal


def first_of(*refusals: Refusal) -> Refusal:
    """Combine checks into one that returns the first reason why a command is unavailable."""
    return lambda view: next(filter(None, (refusal(view) for refusal in refusals)), None)


def unless_many(view: EditorScreen) -> str | None:
    document = view.session.document
    # A single graph has a list if it was opened from a bar of the census.
    is_many = document.count > 1 or document.family or view.session.own_listing
    return None if is_many else "that key is for a file of many graphs, or a family"


def unless_listable(view: EditorScreen) -> str | None:
    return None if view.session.document.origin else unless_many(view)


def unless_given(view: EditorScreen) -> str | None:
    """Allow a command only if the coloring shown is the user's or a file's, not the solver's."""
    analysis = view.session.analyzer.cached(view.editor.page)
    is_given = analysis.judgement if analysis else view.editor.colors is not None
    return None if is_given else "this is the solver's coloring already"


def unless_stepped(view: EditorScreen) -> str | None:
    browser = view.session.analyzer.browser
    return None if browser and browser.has_stepped else "this is the solver's coloring already"


def unless_pinned(view: EditorScreen) -> str | None:
    return None if view.editor.pins else "no vertex is pinned; f pins one"


def unless_by_hand(view: EditorScreen) -> str | None:
    return None if view.editor.is_by_hand else "that key is for coloring by hand; C starts it"


def if_by_hand(view: EditorScreen) -> str | None:
    return "that key is off while coloring by hand; Esc ends it" if view.editor.is_by_hand else None


def unless_matrix(view: EditorScreen) -> str | None:
    return None if view.session.shows_matrix else "that key is for the matrix; m shows it"


def if_matrix(view: EditorScreen) -> str | None:
    return "that key is off in the matrix; m closes it" if view.session.shows_matrix else None


def unless_picture(view: EditorScreen) -> str | None:
    return if_matrix(view) if view.editor.picture else "that key is for the picture; P shows it"


def unless_laying_out(view: EditorScreen) -> str | None:
    return None if view.session.layout_job else "no layout is running"


def if_picture(view: EditorScreen) -> str | None:
    return "that key is off in the picture; P closes it" if view.editor.picture else None


def unless_directed(view: EditorScreen) -> str | None:
    if view.editor.graph.is_directed:
        return None
    return "an edge has no direction: U changes the rule, and B finds the best orientation"


def flip_refusal(view: EditorScreen) -> str | None:
    return (if_matrix(view) and (if_by_hand(view) or if_matrix(view))) or unless_directed(view)


def if_directed(view: EditorScreen) -> str | None:
    return "this is a digraph" if view.editor.graph.is_directed else None


def if_drawn_in_rows(view: EditorScreen) -> str | None:
    is_row = view.editor.support.drawing_kind is DrawingKind.ROWS and not view.editor.picture
    return "this is a path or a cycle" if is_row else None


def opposite_of(refusal: Refusal) -> Refusal:
    return lambda view: None if refusal(view) else "the other applies"


ON_AN_ARC = first_of(if_matrix, unless_directed)
ON_THE_DRAWING = first_of(if_matrix, if_by_hand)
TO_THE_OUTLINE = first_of(unless_picture, if_matrix, if_drawn_in_rows)
