"""Read names joined by arrows: `a <- b -> c`, an arc on each line, or neighbors as `a -> b, c`."""

import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from mdc.basics.advice.remedies import Reading
from mdc.basics.errors import InputError
from mdc.basics.limits import check_arc_count
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList
from mdc.readers.notation.arrow_chains import ARROW, ArrowChain, chains, is_two_way
from mdc.readers.shared.building import named_graph
from mdc.readers.shared.entries import AS_WRITTEN, Entry, Hints, NumberedLine, ambiguous
from mdc.readers.shared.sampled_text import Text
from mdc.readers.shared.spelled_arrows import with_plain_arrows
from mdc.readers.shared.syntax import QUOTED
from mdc.readers.tables import suspect_names
from mdc.readers.tables.adjacency import could_be_lists
from mdc.readers.tables.cells import NUMBER, quoted_in

_Chains = list[tuple[int, ArrowChain]]
_SHORT_NAME = re.compile(r"\w\w?|[A-Za-z]?_?\d+")
_LABELED = re.compile(r"(\w+)[\[({].*")
_HEADER = re.compile(r"(?i)(source|from) *-> *(target|to)")
_AS_NEIGHBORS = Reading("several neighbors", "adjacency")
_AS_ONE_GRAPH = Reading("one graph", "arcs")


def count_arrows(text: str) -> int:
    """Count the arrows outside quotes in the first 4,096 characters of `text`."""
    return len(ARROW.findall(with_plain_arrows(re.sub(QUOTED, "", text[:4096]))))


def read_drawn_path(text: str, hints: Hints) -> Entry:
    return read_arrows([(0, text)], hints)


def read_arrow_list(text: Text, hints: Hints) -> list[Entry]:
    """Read all the lines of a text as one graph, except any titles above the first arrow."""
    for number, line in (lines := text.content()):
        if count_arrows(line) and not _HEADER.fullmatch(line):
            return [read_arrows(itertools.chain([(number, line)], lines), hints)]
        hints.note(f"line {number} above the arcs was taken as a title")
    raise InputError("the graph has no vertices")


def read_arrows(lines: Iterable[NumberedLine], hints: Hints) -> Entry:
    """Read lines of names and arrows as one graph."""
    found: _Chains = []
    quoted_names: set[str] = set()
    for number, text in lines:
        quoted_names |= quoted_in([(number, text)]) if '"' in text else set()
        try:
            found += ((number, each) for each in chains(text, hints.format))
        except InputError as error:
            raise error.within(line=number) from None
    _add_extra_heads(found, hints)
    if hints.format is None:
        _check_names(found, quoted_names, hints)
    ends: list[str] = []
    names: list[str] = []
    numbers: list[int] = []
    kinds = set()
    for number, (stops, arrows, _, _) in found:
        for stop in stops:
            names += stop
        for left, arrow, right in zip(stops, arrows, stops[1:], strict=False):
            check_arc_count(len(numbers) + len(left) * len(right))
            kinds.add(is_two_way(arrow))
            for pair in itertools.product(left, right):
                ends += pair[::-1] if arrow[0] in "<←⟵⇐" else pair
                numbers.append(number)
        if len(kinds) > 1:
            raise InputError("arcs and undirected edges are mixed here", line=number)
    if len(found) == 1 and found[0][1].stops[-1] == []:
        raise InputError("a vertex name is missing after the arrow", line=found[0][0])
    make = ArcList.from_ends if hints.format == "text" else named_graph
    places = numbers if numbers[:1] != numbers[-1:] else ()
    graph = replace(make(ends, names, lines=places), keeps_order=len(found) == 1)
    if hints.format is None:
        suspect_names.check_names(graph, quoted_names, AS_WRITTEN, hints)
    undirected = "an edge such as a -- b" if True in kinds else ""
    return Entry(graph, undirected=undirected, notation="arrows")


def _add_extra_heads(found: _Chains, hints: Hints) -> None:
    """Treat the c of `a -> b, c` as another head, unless it is a weight as in `a -> b, 5`."""
    with_more = [(number, chain) for number, chain in found if chain.more]
    if not with_more:
        return
    names = {name for _, chain in found for stop in chain.stops for name in stop}
    extras = {name for _, chain in with_more for name in chain.more}
    are_numbered = any(map(str.isdigit, names))
    rows = [(at, [*c.stops[0], *c.stops[-1], *c.more]) for at, c in found if c.stops[0]]
    are_lists = could_be_lists(rows) and are_numbered == all(map(str.isdigit, extras))
    could_be_neighbors = are_lists or all(len(chain.more) != 1 for _, chain in with_more)
    if hints.format != "adjacency":
        if all(map(NUMBER.fullmatch, extras)) and not (could_be_neighbors and are_numbered):
            hints.note("the numbers after the arcs were taken as weights, and ignored")
            return
        if not could_be_neighbors and len(with_more) == len(found):
            why = f"{quoted(with_more[0][1].more[0])} may be another neighbor, or a label"
            as_neighbors = Reading("neighbors", "adjacency")
            raise ambiguous(why, as_neighbors, line=with_more[0][0], fix="remove the labels")
    for number, chain in with_more:
        if len(chain.arrows) > 1:
            raise InputError(f"{quoted(chain.more[0])} has no arrow", line=number)
        chain.stops[-1].extend(chain.more)


def _check_names(found: _Chains, quoted_names: set[str], hints: Hints) -> None:
    """Refuse a head such as `2 3`, which may be two names, or `A[Start]`, which has a label."""
    names = {name for _, chain in found for stop in chain.stops for name in stop}
    for name in names - quoted_names:
        if (labeled := _LABELED.fullmatch(name)) and labeled[1] in names:
            why = f"{quoted(name)} may be {quoted(labeled[1])} with a label"
            raise ambiguous(why, AS_WRITTEN, fix="remove the labels")
    if any(" " in name for _, chain in found for stop in chain.stops[:-1] for name in stop):
        return
    spaced = [
        (number, chain.stops[-1][-1], {*chain.stops[-1][-1].split()} - {*chain.stops[0]})
        for number, chain in found
        if chain.is_bare and len(chain.arrows) == 1 and " " in "".join(chain.stops[-1][-1:])
    ]
    for number, name, parts in spaced:
        if parts & names or all(map(_SHORT_NAME.fullmatch, parts)):
            why = f"{quoted(name)} may be one name, or several neighbors"
            raise ambiguous(why, _AS_NEIGHBORS, Reading("one name", "arcs"), line=number)
    if spaced:
        hints.note(f"{quoted(spaced[0][1])} was read as one name", _AS_NEIGHBORS)


def are_one_graph(lines: Sequence[NumberedLine], hints: Hints) -> bool:
    """Return whether these lines with arrows form one graph, rather than a graph each."""
    single_arcs = sum(count_arrows(text) == 1 for _, text in lines)
    if len(lines) == 1 or 2 * single_arcs > len(lines):
        return True
    try:
        graphs = [read_drawn_path(text, Hints()).graph for _, text in lines]
    except InputError:
        return False  # As separate graphs, the good lines can still be solved.
    vertices = [name for graph in graphs for name in graph.vertices]
    edges = [
        frozenset((graph.name(tail), graph.name(head)))
        for graph in graphs
        for tail, head in zip(*graph.arcs, strict=True)
    ]
    if len(set(edges)) < len(edges):
        return False
    if len(set(vertices)) == len(vertices):
        hints.note("the lines share no vertex, so each was read as a graph", _AS_ONE_GRAPH)
        return False
    if single_arcs:
        return True
    why = "these lines can be one graph, or a graph each"
    raise ambiguous(why, _AS_ONE_GRAPH, Reading("a graph each", "word"))
