"""Convert one graph to text for the "Edit as text" dialog, and read the edited text back.

The text may start in any notation, and go on with lines of arcs, edges or lone vertex names.
"""

import json
import re
from collections.abc import Hashable

import numpy as np

from mdc.basics.errors import InputError
from mdc.colorings.plain_text import arrow_name, arrow_notation
from mdc.colorings.traits import traits_of
from mdc.graphs.digraph import ArcList, Digraph
from mdc.graphs.rules import DIRECTED, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.readers.choice.expressions import is_expression
from mdc.readers.graphs_to_solve import shape_of
from mdc.readers.nauty.graph6 import GRAPH6
from mdc.readers.notation.arrows import count_arrows, read_arrows
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.syntax import COMMENT_MARK, QUOTE_MARKED_NAMES, QUOTED, has_content
from mdc.readers.shared.words import bare_word
from tui.model.app_wording import note_collector
from tui.model.document.document import Snapshot
from tui.model.document.loading import Loaded, from_text
from tui.model.editing.page import Page

_LONE_NAME = re.compile(rf"{QUOTED}|\w[\w'.+*]*(?:-\w+)?")
_MARKED_NAME = re.compile(rf"\s*{COMMENT_MARK}\w")
_WORD_THEN_MORE = re.compile(r"^([<>]+)\s*[,;]?\s*(?=\w.*(?:->|<-))")


def editable_text(graph: Shape) -> str:
    """Return the graph as text: `<><>` for a path or cycle with default vertex names, and otherwise
    its arcs followed by its isolated vertices.
    """
    if traits_of(graph).is_word and graph.names is None:
        return graph.word
    lone = np.setdiff1d(np.arange(graph.n), graph.arcs).tolist() if graph.word else range(graph.n)
    names = (arrow_name(graph.text(vertex)) for vertex in lone)
    lines = [
        json.dumps(name) if _is_a_graph(name) or not _LONE_NAME.fullmatch(name) else name
        for name in names
    ]
    return "\n".join(["".join(arrow_notation(graph)), *lines] if graph.word else lines)


def _is_a_graph(line: str) -> bool:
    """Return whether the line alone is a whole graph, such as `<><>` or `cycle(5)`."""
    return bare_word(line) is not None or is_expression(line)


def read_edited(text: str, hints: Hints, old: Shape, rule_for_edges: Rule) -> Loaded:
    """Read the text that the user made by editing the graph `old`.

    Lines of arcs, edges and vertex names at the end are added to the graph that is written above
    them. Raises `InputError` unless the text describes exactly one graph.
    """
    rule = old.rule
    lines = _WORD_THEN_MORE.sub(r"\1\n", text.strip("\n")).splitlines()
    for at, line in enumerate(lines, 1):
        if _MARKED_NAME.match(line) and count_arrows(line.strip().lstrip("#%/")):
            advice = f"{QUOTE_MARKED_NAMES}, or a space after the mark of a comment"
            raise InputError(f"this may be an arc or a comment: {advice}", line=at)
    content = [(at, line.strip()) for at, line in enumerate(lines, 1) if has_content(line.strip())]
    start = len(content)
    while start and _is_addition(
        content[start - 1][1], is_first=start == 1, is_alone=len(content) == 1
    ):
        start -= 1
    if start == len(content):
        return _load_one_graph(text, hints, rule_for_edges)
    notes: list[str] = []
    entry = read_arrows(content[start:], hints._replace(note=note_collector(notes)))
    graph = entry.graph
    if len(graph.arcs[0]):
        rule = rule_for_edges if entry.undirected else DIRECTED
    if start:
        above = "\n".join(lines[: content[start][0] - 1])
        snapshot, more = _load_one_graph(
            above, hints._replace(cycle=hints.cycle and start == 1), rule_for_edges
        )
        base, notes = snapshot.pages[0].graph, more + notes
        if len(graph.arcs[0]) and base.word and base.is_directed != rule.keeps_directions:
            raise InputError("arcs and undirected edges are mixed here", line=content[start][0])
        graph, rule = _union(base, graph), base.rule if base.word else rule
    if not traits_of(old).is_word:
        graph = _in_the_order_of(old, graph)
    shape = shape_of(Entry(graph), Hints(rule=rule, note=note_collector(notes)))
    return Loaded(Snapshot({0: Page(shape)}), notes)


def _is_addition(line: str, *, is_first: bool, is_alone: bool) -> bool:
    """Return whether the line just lists arcs, edges or one vertex name, to be added to a graph.

    `is_first` and `is_alone` say whether it is the first, or the only, line with content. Such a
    line may instead be a whole graph, as `petersen` is.
    """
    if _is_a_graph(line) and (is_first or line[0] in "<>"):
        return False
    if _LONE_NAME.fullmatch(line):
        return not (is_alone and len(line) > 3 and GRAPH6.fits(line))
    return bool(count_arrows(line)) and line[0] not in "{[" and "{" not in re.sub(QUOTED, "", line)


def _load_one_graph(text: str, hints: Hints, rule_for_edges: Rule) -> Loaded:
    """Load `text`, and raise `InputError` unless it is one graph with no line left out."""
    loaded = from_text(text, hints, rule_for_edges, strict=True)
    if loaded.snapshot.size > 1:
        cause = f"this reads as {loaded.snapshot.size:,} graphs, and one is being edited"
        raise InputError(f"{cause}; to open them all, paste them into the editor")
    if any("taken as a title" in note for note in loaded.notes):
        raise InputError(
            "this line is not a vertex or an arc: put a name with spaces in quotes", line=1
        )
    return loaded


def _union(one: Digraph, other: Digraph) -> ArcList:
    """Return the union of the two graphs. Vertices whose names print alike are merged."""
    ends: list[Hashable] = []
    for graph in (one, other):
        ends += map(graph.text, np.column_stack(graph.arcs).ravel().tolist())
    return ArcList.from_ends(ends, [*one.texts, *other.texts], keeps_order=True)


def _in_the_order_of(old: Shape, new: Digraph) -> ArcList:
    """Return `new` with the vertices that it shares with `old` first, in their old order.

    Those vertices also get back their original names, which need not be strings.
    """
    before, after = dict(zip(old.texts, old.vertices, strict=True)), set(new.texts)
    names = [before.get(text, text) for text in new.texts]
    ends = [names[end] for end in np.column_stack(new.arcs).ravel().tolist()]
    kept = (name for text, name in before.items() if text in after)
    return ArcList.from_ends(ends, [*kept, *names], keeps_order=True)
