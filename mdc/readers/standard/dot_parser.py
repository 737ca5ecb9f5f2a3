"""Parse Graphviz DOT in linear time, by the grammar at graphviz.org/doc/info/lang.html."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_FIGURE_ORDER, check_arc_count, check_vertex_count
from mdc.basics.progress import BLOCK, report
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.shared.building import normalized, renamed, with_positions
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.syntax import check_nesting
from mdc.readers.standard.dot_tokens import (
    ATTRIBUTES,
    END,
    NAMES,
    PLAIN_STATEMENT,
    RUN_ON,
    STRING,
    tokens,
)

_POSITION = re.compile(r'\bpos\s*=\s*"([^",]*),([^",!]*)[^"]*"')


def read_dot(text: Text, hints: Hints) -> Iterator[Entry | InputError]:
    parser = _Parser(text.whole(), hints)
    while parser.token_type != END:
        yield parser.graph()


@dataclass
class _Subgraph:
    members: dict[int, None] = field(default_factory=dict)
    children: dict[str, "_Subgraph"] = field(default_factory=dict)
    """The named subgraphs inside this one. Using a name again reopens the same subgraph."""


class _Parser:
    """A recursive-descent parser. It looks one token ahead, whose kind is `token_type`."""

    def __init__(self, text: str, hints: Hints) -> None:
        self._text, self._hints, self._tokens = text, hints, tokens(text)
        self._sign = "->"
        self.token_type, self._token, self._offset = next(self._tokens)

    def graph(self) -> Entry | InputError:
        """Parse one graph: [strict] (graph | digraph) [ID] '{' statements '}'."""
        self._vertices: dict[str, int] = {}
        self._positions: dict[int, tuple[str, ...]] = {}
        self._ends: list[int] = []
        self._products: list[tuple[Ints, Ints]] = []
        self._arc_count, self._has_noted = 0, False
        self._open = [_Subgraph()]
        self._accept("strict")
        self._sign = "--" if self.token_type == "graph" else "->"
        self._expect("graph" if self.token_type == "graph" else "digraph")
        if self.token_type in NAMES:
            self._identifier()
        self._statements()
        self._accept(";")
        if not self._vertices:
            return InputError("the graph has no vertices")
        points = list(map(self._positions.get, range(len(self._positions))))
        undirected = "this DOT graph" if self._sign == "--" else ""
        return Entry(with_positions(self._built_graph(), points), undirected=undirected)

    def _statements(self) -> None:
        self._expect("{")
        while self.token_type != "}":
            if self.token_type == STRING and self._plain_statements():
                continue
            if self.token_type in ("graph", "node", "edge"):
                of_edges = self.token_type == "edge"
                self._advance()
                if self.token_type not in ("[", ATTRIBUTES):
                    raise self._unexpected("attributes in [ ]")
                self._attributes(of_edges=of_edges)
            else:
                self._vertices_or_edges()
            self._accept(";")
        self._advance()

    def _plain_statements(self) -> bool:
        """Parse consecutive simple statements by regex, for speed. Return whether any matched."""
        offset, signs = self._offset, (None, self._sign)
        while (found := PLAIN_STATEMENT.match(self._text, offset)) and found[2] in signs:
            tail, offset = self._vertex(found[1]), found.end()
            if found[2]:
                self._join([tail], [self._vertex(found[3])])
            else:
                self._look_for_position(tail, found.end(1), offset)
        if offset == self._offset:
            return False
        self._tokens = tokens(self._text, offset)
        self._advance()
        return True

    def _vertices_or_edges(self) -> None:
        first = self._identifier(is_vertex=True) if self.token_type in NAMES else None
        if first is not None and self._accept("="):
            self._identifier()
            return
        sides = [self._side(first)]
        while self._accept(self._sign):
            sides.append(self._side(None))
        for tails, heads in pairwise(sides):
            self._join(tails, heads)
        start = self._offset
        self._attributes(of_edges=len(sides) > 1)
        if len(sides) == len(sides[0]) == 1:
            self._look_for_position(next(iter(sides[0])), start, self._offset)

    def _look_for_position(self, vertex: int, start: int, stop: int) -> None:
        if vertex < MAX_FIGURE_ORDER and (found := _POSITION.search(self._text, start, stop)):
            self._positions[vertex] = found.groups()

    def _side(self, first: str | None) -> list[int] | dict[int, None]:
        """Parse one operand of `->` or `--` (a subgraph or vertex list). Return its vertices."""
        if first is None and self.token_type in ("{", "subgraph"):
            return self._subgraph()
        vertices = [self._vertex(self._identifier(is_vertex=True) if first is None else first)]
        while self._accept(","):
            vertices.append(self._vertex(self._identifier(is_vertex=True)))
        return vertices

    def _subgraph(self) -> dict[int, None]:
        subgraph = _Subgraph()
        if self._accept("subgraph") and self.token_type in NAMES:
            subgraph = self._open[-1].children.setdefault(self._identifier(), subgraph)
        self._open.append(subgraph)
        try:
            check_nesting(len(self._open))
        except InputError as error:
            raise InputError.at_offset(error.cause, self._text, self._offset) from None
        self._statements()
        return self._open.pop().members

    def _vertex(self, name: str) -> int:
        if self._accept(":"):  # Skip a port, and perhaps a compass point.
            self._identifier()
            if self._accept(":"):
                self._identifier()
        vertex = self._vertices.setdefault(name, len(self._vertices))
        for subgraph in self._open[:0:-1]:
            if vertex in subgraph.members:
                break
            subgraph.members[vertex] = None
        return vertex

    def _join(self, tails: list[int] | dict[int, None], heads: list[int] | dict[int, None]) -> None:
        """Record an arc from each tail to each head. Large products are expanded later."""
        count = len(tails) * len(heads)
        self._arc_count += count
        check_arc_count(self._arc_count)
        if count > 64:
            self._products.append((np.fromiter(tails, np.int64), np.fromiter(heads, np.int64)))
        elif count:
            for pair in product(tails, heads):
                self._ends += pair
        if not self._arc_count % BLOCK:
            report("Reading DOT", self._offset / len(self._text))

    def _attributes(self, *, of_edges: bool) -> None:
        while (opening := self.token_type) in (ATTRIBUTES, "["):
            self._advance()
            while opening == "[" and not self._accept("]"):
                self._attribute(of_edges=of_edges)

    def _attribute(self, *, of_edges: bool) -> None:
        name = self._identifier()
        self._expect("=")
        value = self._identifier()
        if self.token_type in (",", ";"):
            self._advance()
        is_redrawn = of_edges and name == "dir" and value in ("back", "both", "none")
        if is_redrawn and self._sign == "->" and not self._has_noted:
            self._has_noted = True
            self._hints.note(f"dir={value} changes only the drawing: arcs were read as written")

    def _identifier(self, *, is_vertex: bool = False) -> str:
        if self.token_type not in NAMES:
            raise self._unexpected("a name")
        if self.token_type == RUN_ON and is_vertex:
            cause = "in DOT, a name of digits and then letters needs double quotes"
            raise InputError.at_offset(cause, self._text, self._offset)
        is_string, name = self.token_type == STRING, self._token
        self._advance()
        if not (is_string and self.token_type == "+"):
            return name
        parts = [name]
        while self._accept("+"):
            parts.append(self._token)
            self._expect(STRING)
        return "".join(parts)

    def _built_graph(self) -> ArcList:
        check_vertex_count(len(self._vertices))
        ends = np.array(self._ends, np.int64)
        tails = np.concatenate([ends[0::2], *(t.repeat(len(h)) for t, h in self._products)])
        heads = np.concatenate([ends[1::2], *(np.tile(h, len(t)) for t, h in self._products)])
        graph = ArcList(tuple(self._vertices), tails, heads)
        if (joined := "".join(self._vertices)).isascii() and "\\" not in joined:
            return graph
        # Graphviz keeps a doubled backslash in an ID, and draws it as one.
        drawn = [name.replace("\\\\", "\\") for name in self._vertices]
        names = drawn if len(set(drawn)) == len(drawn) else self._vertices
        return renamed(graph, [normalized(name) for name in names])

    def _advance(self) -> None:
        self.token_type, self._token, self._offset = next(self._tokens)

    def _accept(self, kind: str) -> bool:
        if self.token_type != kind:
            return False
        self.token_type, self._token, self._offset = next(self._tokens)
        return True

    def _expect(self, kind: str) -> None:
        if not self._accept(kind):
            raise self._unexpected("a string" if kind == STRING else f"'{kind}'")

    def _unexpected(self, wanted: str) -> InputError:
        cause = f"not valid DOT: expected {wanted}, not {quoted(self._token)}"
        if self.token_type == END:
            cause = "not valid DOT: the graph ends too soon"
        elif self.token_type in ("--", "->") and self.token_type != self._sign:
            cause = "not valid DOT: a digraph has -> and an undirected graph --, never both"
        return InputError.at_offset(cause, self._text, self._offset)
