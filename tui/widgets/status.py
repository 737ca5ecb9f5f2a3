"""The contents of the editor's status line, and the message about what the user has begun."""

import re

from tui.model.session import Session
from tui.model.shape_support import DrawingKind
from tui.model.solving.analysis import Analysis
from tui.widgets.bars import Field
from tui.widgets.lines import elided
from tui.widgets.scene import Scene

_NAME_WIDTH = 30


def status_fields(scene: Scene, session: Session, *, ascii_only: bool) -> list[Field]:
    """Return the fields of the editor's status line, from left to right."""
    look, graph, document = scene.look, scene.graph, session.document
    title = Field("mdc-tui", look.accent, importance=-1)
    if document.file is not None or document.title or document.is_unsaved:
        name = elided(scene.displayable(document.name), _NAME_WIDTH)
        title = Field(f"{name}*" if document.is_unsaved else name, look.accent, importance=6)
    value = scene.analysis.coloring.statement if scene.analysis else f"{graph.rule.symbol} = ?"
    short = re.sub(r" colors? with \S+", " with", value) if scene.pins else ""
    # In a family, n is usually the parameter, and so cannot be the order too.
    order = f"order {graph.n}" if document.family or document.origin else f"n = {graph.n}"
    fields = [
        title,
        Field(
            graph.kind if graph.is_directed else f"rule: {graph.rule}",
            look.text,
            importance=2 if graph.is_directed else 8,
            short="" if graph.is_directed else graph.rule.name,
        ),
        Field(order, look.strong, importance=9),
        Field(value, look.strong, importance=9, short=short),
        *_verdict_fields(scene, ascii_only=ascii_only),
    ]
    if scene.browser:
        from tui.widgets.browsing_text import position_text

        fields.append(Field(position_text(scene.browser), look.accent, importance=8))
    if not (scene.analysis and scene.analysis.is_proved):
        fields.append(_search_field(scene, session))
    if session.editor.is_by_hand:
        fields.append(Field("by hand", look.selected, importance=5))
    if document.count > 1:
        place, count = f"{document.place + 1:,}", f"{document.count:,}"
        fields.append(
            Field(f"graph {place} of {count}", look.text, importance=4, short=f"{place}/{count}")
        )
    return [*fields, *_cursor_fields(scene)]


def activity(session: Session) -> str:
    """Return what the user has begun in the picture and how to end it, or ""."""
    if session.holds_vertex:
        return "The arrow keys or h j k l move the vertex. Enter or Esc lets go."
    return "Laying out… Esc or an edit stops that." if session.layout_job else ""


def _verdict_fields(scene: Scene, *, ascii_only: bool) -> list[Field]:
    """Return a field saying that the coloring is invalid, has too many colors or is minimum, or no
    field if none of these is known.
    """
    look, analysis = scene.look, scene.analysis
    if analysis and not analysis.verdict:
        return [Field("✗ invalid", look.bad, importance=8)]
    if analysis and analysis.conflict:
        return [Field("✗ impossible pins", look.bad, importance=8, short="✗ pins")]
    if analysis and analysis.pins and not analysis.judgement:
        return []
    if analysis and (excess := analysis.verdict.excess):
        return [Field(f"valid, {excess:,} too many", look.accent, importance=8)]
    if analysis and analysis.is_proved:
        return [Field("minimum" if ascii_only else "✓ minimum", look.good, importance=3)]
    return []


def _search_field(scene: Scene, session: Session) -> Field:
    """Return the field that says whether the search is running or stopped, and what Esc does."""
    look, analyzer = scene.look, session.analyzer
    if not (halt := analyzer.halt_of(scene.graph)):
        state, escape = (
            ("searching…", "stops") if scene.analysis else (analyzer.progress, "cancels")
        )
        return Field(f"{state} Esc {escape}", look.accent, importance=7, short=state or "")
    if halt.is_refused:
        return Field("too large", look.bad, importance=7)
    state, escape = ("not proved", "resumes") if scene.analysis else ("cancelled", "restarts")
    escape = "goes back" if session.document.family else escape
    return Field(f"{state}; Esc {escape}", look.bad, importance=7, short=state)


def _cursor_fields(scene: Scene) -> list[Field]:
    """Return the status fields for the cursor: its selection, matrix cell or arc, and its depth."""
    look, fields = scene.look, []
    if scene.is_held:
        fields.append(Field(f"{scene.name(scene.cursor)} held", look.selected, importance=10))
    elif scene.selection:
        fields.append(Field(f"{len(scene.selection):,} selected", look.selected, importance=5))
    elif scene.is_in_matrix:
        cell = f"row {scene.name(scene.cursor)}, column {scene.name(scene.column)}"
        fields.append(Field(cell, look.accent, importance=1))
    elif scene.arcs:
        tail, head = map(scene.name, scene.graph.ends_of(scene.arcs[0]))
        fields.append(
            Field(
                f"{tail} {'→' if scene.graph.is_directed else '--'} {head}",
                look.accent,
                importance=1,
            )
        )
    if scene.drawing_kind is DrawingKind.OUTLINE and not scene.is_in_matrix:
        outline = scene.support.editing.outline(scene.graph)
        depth = outline.depths[outline.lines[scene.cursor]]
        fields.append(Field(f"depth {depth:,}", look.muted, importance=0))
    return fields


def conflict_notice(analysis: Analysis) -> str:
    """Return why no coloring respects the pins, and what is shown instead."""
    assert analysis.conflict
    return f"With these pins, {analysis.conflict.reason}. The coloring shown ignores them."
