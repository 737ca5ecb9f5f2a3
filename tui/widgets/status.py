"""The editor's status line."""

import re

from rich.segment import Segment

from mdc.colorings.verdict import stated
from tui.model.handling import Picture
from tui.model.session import Session
from tui.widgets.lines import elided
from tui.widgets.scene import Scene

_NAME_WIDTH = 24
Field = tuple[int, Segment]
"""With its importance."""


def status_fields(
    scene: Scene, session: Session, *, ascii_only: bool, is_narrow: bool
) -> list[Field]:
    look, graph, document = scene.look, scene.graph, session.document
    is_named = document.file is not None or document.is_unsaved
    title = elided(scene.spell(document.name), _NAME_WIDTH) + ("*" if document.is_unsaved else "")
    value = stated(*scene.analysis.minimum.solution.bounds) if scene.analysis else "χd = ?"
    fields = [
        (6 if is_named else -1, Segment(title if is_named else "mdc-tui", look.accent)),
        (2, Segment(graph.kind, look.text)),
        (9, Segment(f"n = {graph.n}", look.strong)),
        (9, Segment(value, look.strong)),
        *_state(scene, session, ascii_only=ascii_only),
    ]
    if session.editor.is_by_hand:
        fields.append((5, Segment("by hand", look.selected)))
    if document.count > 1:
        fields.append(
            (4, Segment(f"graph {document.place + 1:,} of {document.count:,}", look.text))
        )
    if scene.selection:
        fields.append((5, Segment(f"{len(scene.selection):,} selected", look.selected)))
    elif scene.is_in_matrix:
        fields.append(
            (
                1,
                Segment(
                    f"row {scene.name(scene.cursor)}, column {scene.name(scene.column)}",
                    look.accent,
                ),
            )
        )
    elif scene.arcs:
        tail, head = map(scene.name, graph.ends_of(scene.arcs[0]))
        fields.append((1, Segment(f"{tail} → {head}", look.accent)))
    if scene.handling.picture is Picture.OUTLINE and not scene.is_in_matrix:
        outline = scene.handling.editing.outline(graph)
        fields.append(
            (0, Segment(f"depth {outline.depths[outline.lines[scene.cursor]]:,}", look.muted))
        )
    return [(rank, _abridged(each)) for rank, each in fields] if is_narrow else fields


def _abridged(field: Segment) -> Segment:
    text = re.sub(r"^graph ([\d,]+) of ", r"\1/", re.sub(r";? Esc \w+$", "", field.text))
    return Segment(text, field.style)


def _state(scene: Scene, session: Session, *, ascii_only: bool) -> list[Field]:
    look, analysis, analyst = scene.look, scene.analysis, session.analyst
    fields = []
    if analysis and not analysis.verdict:
        fields.append((8, Segment("✗ invalid", look.bad)))
    elif analysis and (excess := analysis.verdict.excess):
        fields.append((8, Segment(f"valid, {excess:,} too many", look.accent)))
    elif analysis and analysis.is_proved:
        fields.append((3, Segment("minimum" if ascii_only else "✓ minimum", look.good)))
    if analysis and analysis.is_proved:
        return fields
    if analyst.has_abandoned(scene.graph):
        state = (
            "too large"
            if analyst.refusal
            else "not proved; Esc resumes"
            if analysis
            else "cancelled; Esc restarts"
        )
        return [*fields, (7, Segment(state, look.bad))]
    state = "searching… Esc stops" if analysis else f"{analyst.progress} Esc cancels"
    return [*fields, (7, Segment(state, look.accent))]
