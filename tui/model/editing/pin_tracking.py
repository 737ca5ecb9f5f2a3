"""Keep each pin on its vertex while edits add, remove, rename and renumber vertices."""

from collections.abc import Callable

from mdc.graphs import edits
from mdc.graphs.pins import Pins
from mdc.graphs.shapes.shape import Shape
from tui.model.editing.reshaping import PlannedEdit


def pins_after(plan: PlannedEdit, old: Shape, new: Shape, pins: Pins) -> Pins:
    """Return the pins of `old` as those of `new`, which `plan` made of it.

    The pin of a deleted vertex is dropped.
    """
    if not pins or not (moved := _new_index(plan, old, new)):
        return pins
    found = ((moved(vertex), label) for vertex, label in pins.items())
    return dict(sorted((vertex, label) for vertex, label in found if vertex is not None))


def _new_index(plan: PlannedEdit, old: Shape, new: Shape) -> Callable[[int], int | None] | None:
    """Return the function from a vertex's old index to its new one, or None if all stay."""
    if plan.old_indices:
        return {was: now for now, was in enumerate(plan.old_indices)}.get
    match edit := plan.edit:
        case edits.Splice():
            return _shift(edit.vertex, edit.removed, len(edit.letters))
        case edits.AddLeaf():
            return _shift(edit.vertex, 0, 1)
        case edits.RemoveLeaf():
            return _shift(edit.vertex, 1, 0)
        case edits.Replace():
            return lambda vertex: new.find(old.name(vertex))
    return None


def _shift(start: int, removed: int, added: int) -> Callable[[int], int | None]:
    def moved(vertex: int) -> int | None:
        if start <= vertex < start + removed:
            return None
        return vertex if vertex < start else vertex - removed + added

    return moved
