"""What the New dialog can be asked for: a preset such as `random`, or a graph as text."""

import os
import re
from itertools import islice
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.formulas.spelling import closest_name
from mdc.basics.wording import counted, listed, quoted
from mdc.graphs.families.calls import CONSTRUCTIONS, GRAPH_NAMES
from mdc.graphs.families.chains import Chain
from mdc.graphs.families.construction import Construction
from mdc.graphs.families.expression import Expression
from mdc.graphs.presets import PRESETS, ROW_PRESETS, SEEDED, preset
from mdc.graphs.recognition import as_shape
from mdc.graphs.rules import DIRECTED, UNDIRECTED, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.readers.choice.expressions import is_expression
from mdc.readers.shared.entries import Hints
from mdc.readers.shared.words import bare_word, has_powers
from tui.model.document import loading
from tui.model.document.family import listed_family
from tui.model.document.loading import Loaded
from tui.model.editing.page import Page

BLANK = "empty"
Choice = str | Construction
CHOICES: list[Choice] = [*PRESETS, BLANK, *CONSTRUCTIONS]
"""The entries of the dialog's menu: the presets, the graph of one vertex, and the named graphs."""
_REMARKS = {
    "directed": "every arc points right",
    "alternating": "><><…",
    "optimal": "the least χd for this n",
    "random": "a coin flip for each arc",
    "star": "one vertex points at all others",
    "caterpillar": "a spine with two legs per vertex",
    "binary": "a complete binary tree",
    "random-tree": "uniform over labeled trees",
    BLANK: "one vertex, to build on",
}
ENTRIES = [(each, _REMARKS[each]) if isinstance(each, str) else each[:2] for each in CHOICES]
"""The title and the remark of each of `CHOICES`."""
_NAME = re.compile(r"[a-z_]+(?:-[a-z]*)?")
_SIZED_PRESET = re.compile(r"([a-z-]+)(?:\s*\(\s*(\d{1,9})\s*\)|\s+(\d{1,9}))")
_PIECE = re.compile(r"\b(?:chain|ring)\s*\(.*,.*\[\s*i")
_UNFINISHED_EDGE = re.compile(r"\s*[-<>←→,]+\s*(?:\w+'*(?:\[[^]]*)?)?$")
"""The end of a piece that is being typed. A last name there may still get its index."""
_PREVIEWED_MEMBER = 4
"""The position of the member that stands for a family in the preview."""


class PresetRequest(NamedTuple):
    """A request for a built-in digraph such as `random` or `star`, with its number of vertices.

    `seed` is None if none was typed or the preset is not random.
    """

    preset: str
    n: int
    seed: int | None


Request = PresetRequest | str


def name_of(choice: Choice) -> str:
    return choice if isinstance(choice, str) else choice.name


def choices_starting(letters: str) -> list[Choice]:
    """Return the choices whose names start with `letters`. Those with just that name come first."""
    found = [each for each in CHOICES if letters and name_of(each).startswith(letters)]
    return sorted(found, key=lambda each: name_of(each) != letters)


def typed_choice(text: str) -> tuple[Choice, int | None] | None:
    """Return the menu's entry that `text` names, with any size typed after a preset.

    The name may be cut short if only one begins so. Return None if `text` is a graph of its own,
    and raise `InputError` for a lone name that is neither.
    """
    text = text.lower() if text.lower() in map(name_of, CHOICES) else text
    sized = _SIZED_PRESET.fullmatch(text)
    if sized and sized[1] in PRESETS and not (sized[2] and sized[1] in GRAPH_NAMES):
        return sized[1], int(sized[2] or sized[3])
    if not _NAME.fullmatch(text) or bare_word(text) is not None:
        return None
    found = choices_starting(text)
    names = list(dict.fromkeys(map(name_of, found)))
    if len(names) == 1 or text in names:
        return found[0], None
    if names:
        raise InputError(f"{quoted(text)} begins {listed(names)}")
    if "-" in text and not closest_name(text, PRESETS):
        return None  # It may be an edge, such as a-b.
    close = closest_name(text, list(map(name_of, CHOICES)))
    advice = f"did you mean {close}?" if close else "choose one from the list, or type its arcs"
    raise InputError(f"unknown graph {quoted(text)}; {advice}")


def _with_piece_closed(text: str) -> str | None:
    """Return an unfinished chain or ring up to its last whole vertex, with its brackets closed.

    Return None if `text` is finished, or has no piece with a vertex such as v[i] yet.
    """
    whole = _UNFINISHED_EDGE.sub("", text)
    missing = whole.count("(") - whole.count(")")
    return whole + ")" * missing if missing > 0 and _PIECE.search(whole) else None


class Maker(NamedTuple):
    """Makes the requested graphs, in the manner of the graph that the editor holds."""

    cycle: bool
    """Whether a word or a preset gives a cycle instead of a path."""
    is_directed: bool
    """Whether the graph of one vertex is a digraph."""
    rule_for_edges: Rule

    def hints(self, text: str) -> Hints:
        """Return the options for parsing `text`."""
        text = text.strip()
        return Hints(cycle=self.cycle and (bare_word(text) is not None or has_powers(text)))

    def load(self, request: Request, hints: Hints) -> Loaded:
        """Return the document for a request. A random preset that has no seed gets one."""
        if isinstance(request, PresetRequest):
            name, _, seed = request
            if seed is None and name in SEEDED:
                seed = int.from_bytes(os.urandom(2))
            graph = self._preset(request._replace(seed=seed))
            return loading.from_preset("" if name == BLANK else name, graph, seed)
        snapshot, notes = loading.from_text(request, hints, self.rule_for_edges)
        if snapshot.title and not snapshot.family:
            snapshot = snapshot._replace(pages={0: Page(self._ruled(snapshot.pages[0].graph))})
        return Loaded(snapshot, notes)

    def preview(self, request: Request, max_order: int, max_size: int) -> tuple[Shape | None, str]:
        """Return the requested graph, or None if it is too large, and a line that describes it.

        Of a chain or ring that is still being typed, it shows the edges so far.
        """
        if isinstance(request, str) and (whole := _with_piece_closed(request)):
            graph, line = self.preview(whole, max_order, max_size)
            return graph, f"{line} (as typed so far)"
        if isinstance(request, PresetRequest):
            n, size = request.n, 0
        elif is_expression(request):
            try:
                n, size, *_ = Expression(request, cycle=self.hints(request).cycle).size({})
            except InputError as error:
                if not loading.has_free_name(error):
                    raise
                return self._preview_family(request, max_order, max_size)
        else:
            n, size = 0, 0
        if n <= max_order and size <= max_size:
            if isinstance(request, PresetRequest):
                graph = self._preset(request._replace(seed=request.seed or 0))
            else:
                graph = self.load(request, self.hints(request)).snapshot.pages[0].graph
            if (n := graph.n) <= max_order and len(graph.word) <= max_size:
                links = counted(len(graph.word), "arc" if graph.is_directed else "edge")
                text = f"{graph.kind}: {counted(n, 'vertex', 'vertices')}, {links}"
                return graph, text + self.rule_remark(graph.rule)
        return None, f"{counted(n, 'vertex', 'vertices')}: too large for a preview"

    def rule_remark(self, rule: Rule) -> str:
        """Return a clause which says that `rule` was taken over from the last graph, or else ""."""
        is_kept = rule == self.rule_for_edges != UNDIRECTED
        return f"; the rule stays {rule}, and U changes it" if is_kept else ""

    def _preview_family(self, text: str, max_order: int, max_size: int) -> tuple[Shape | None, str]:
        family = listed_family(text, DIRECTED, self.rule_for_edges, cycle=self.hints(text).cycle)
        *_, value = islice(family.values(), _PREVIEWED_MEMBER)
        graph, _ = self.preview(name := family.member_name(value), max_order, max_size)
        if any(isinstance(x.construction.typed, Chain) for x in family.expression.root.calls()):
            name = f"{family.parameter} = {value}"  # The piece is in the field already.
        line = f"a family, with a row for each {family.parameter}, such as {name}"
        return graph, line + self.rule_remark(family.rule)

    def _preset(self, request: PresetRequest) -> Shape:
        name, n, seed = request
        if name == BLANK:
            return as_shape(
                preset("directed", 1), DIRECTED if self.is_directed else self.rule_for_edges
            )
        return preset(name, n, seed=seed, cycle=self.cycle and name in ROW_PRESETS)

    def _ruled(self, graph: Shape) -> Shape:
        return graph if graph.is_directed else as_shape(graph, self.rule_for_edges)
