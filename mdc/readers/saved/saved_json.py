"""Read the JSON that mdc writes, with its colorings."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any, cast

from mdc.basics.errors import InputError
from mdc.basics.versions import FORMAT_VERSION
from mdc.basics.wording import quoted
from mdc.graphs.digraph import ArcList, ArrangedPositions, Digraph, unless_default
from mdc.graphs.recognition import underlying
from mdc.graphs.rules import RULES, rule_named
from mdc.readers.shared.building import normalized, renamed, with_positions
from mdc.readers.shared.entries import Entry, Hints
from mdc.readers.shared.words import read_word


def check_version(version: object) -> None:
    if str(version).removesuffix(".0") != str(FORMAT_VERSION):
        cause = f"format_version is {quoted(version)}, and this release reads {FORMAT_VERSION}"
        raise InputError(f"{cause}; a newer mdc-tui may read it")


def is_our_record(record: dict[str, Any]) -> bool:
    return "orientation" in record or "arcs" in record or "format_version" in record


def from_record(record: dict[str, Any]) -> Entry:
    check_version(record.get("format_version", FORMAT_VERSION))
    if not ("orientation" in record or "arcs" in record or "edges" in record):
        raise InputError('this JSON holds no graph: ours has "orientation", "arcs" or "edges"')
    names = _scalars(record.get("vertices", []), "vertices")
    if len(set(names)) < len(names):
        raise InputError('"vertices" holds a name twice')
    if "orientation" in record:
        graph = _path_or_cycle(record, names)
    elif "arcs" in record:
        graph = _arc_list(record["arcs"], names)
    else:
        graph = under_saved_rule(_arc_list(record["edges"], names), record.get("rule"))
    if names and len(names) != graph.n:
        raise InputError(f'"vertices" has {len(names):,} names for {graph.n:,} vertices')
    if isinstance(points := record.get("positions"), list):
        places = with_positions(ArcList(tuple(graph.vertices), *graph.arcs), points).places
        if places and record.get("kind") in ("path", "cycle", "tree"):
            places = ArrangedPositions(places)
        graph = replace(cast("ArcList", graph), places=places)
    colors, pins = record.get("colors"), record.get("pins", record.get("ignored_pins"))
    return Entry(graph, None if colors is None else _scalars(colors, "colors"), pins=pins)


def under_saved_rule(graph: Digraph, name: object) -> Digraph:
    names = [each for each, rule in RULES.items() if not rule.keeps_directions]
    if name not in names:
        choices = " or ".join(f'"{each}"' for each in names)
        raise InputError(f"the rule of a graph is {choices}, not {quoted(name)}")
    return underlying(graph, rule_named(name))


def _scalars(values: object, field: str) -> list[Hashable]:
    if not isinstance(values, list) or not set(map(type, values)) <= {str, int}:
        raise InputError(f'"{field}" must be a list of strings or whole numbers')
    return values


def _path_or_cycle(record: dict[str, Any], names: Sequence[Hashable]) -> Digraph:
    kind, word = record.get("kind", "path"), record["orientation"]
    if kind not in ("path", "cycle") or not isinstance(word, str):
        raise InputError('"orientation" must be a word, and its "kind" "path" or "cycle"')
    try:
        row: Any = read_word(word, Hints(cycle=kind == "cycle")).graph
    except InputError as error:
        raise InputError(f'in "orientation", {error}') from None
    return cast("Digraph", replace(row, names=unless_default(names)))


def _arc_list(arcs: object, names: Sequence[Hashable]) -> ArcList:
    if not isinstance(arcs, list) or any(type(arc) is not list or len(arc) != 2 for arc in arcs):
        raise InputError('"arcs" must be a list of pairs')
    ends = _scalars(list(chain.from_iterable(arcs)), "arcs")
    return saved_graph(ends, names)


def saved_graph(
    ends: Sequence[Hashable], names: Sequence[Hashable], lines: Sequence[int] = ()
) -> ArcList:
    """Build a graph with exactly these `names`, matching `ends` to them up to Unicode form."""
    graph = ArcList.from_ends(ends, names, lines=lines, keeps_order=bool(names))
    if graph.n == len(names):
        return graph
    known = {normalized(name): name for name in names}
    others = [known.get(normalized(name), normalized(name)) for name in graph.names[len(names) :]]
    return renamed(graph, [*names, *others])
