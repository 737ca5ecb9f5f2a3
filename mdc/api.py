"""The functions of the Python library. docs/python.md shows them at work."""

from __future__ import annotations

import os
import time
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypedDict, Unpack, overload

from mdc import writers
from mdc.arguments import (
    digraph_from,
    entry_from,
    results_of,
    shape_from,
    warn_of_refusal,
    warning_hints,
)
from mdc.basics.errors import InputError, warn_of_setback
from mdc.basics.limits import checked_seconds
from mdc.basics.wording import quoted
from mdc.colorings.coloring import Coloring
from mdc.colorings.given_colors import DEFAULT_SECONDS, shape_or_none, verify_colors
from mdc.colorings.indexed import Algorithm
from mdc.colorings.verdict import Verdict
from mdc.explanations.explanation import Explanation
from mdc.explanations.flips import FlipPreview
from mdc.graphs.digraph import Digraph
from mdc.graphs.rules import DIRECTED, UNDIRECTED, rule_for_input, rule_named
from mdc.readers.graphs_to_solve import graph_under_rule, graphs_and_batches
from mdc.readers.saved.shards import read_shards
from mdc.solvers.linear.paper import Step
from mdc.solvers.solution import Effort
from mdc.surveys import path_cycle_census
from mdc.surveys.family_census import FamilyCensus, count_family, merged
from mdc.surveys.orientations import OrientationCounter, Orientations
from mdc.surveys.path_cycle_census import Census

if TYPE_CHECKING:
    import networkx as nx

GraphLike: TypeAlias = (
    "str | os.PathLike[str] | Iterable[Sequence[Any] | int] | nx.Graph[Any] | Digraph | Coloring"
)


class _Options(TypedDict, total=False):
    cycle: bool
    rule: str
    format: str | None
    header: bool | None
    drop_loops: bool
    time_limit: float | None
    jobs: int | None


def color(
    graph: GraphLike,
    *,
    cycle: bool = False,
    algorithm: Algorithm = "minimum",
    format: str | None = None,
    header: bool | None = None,
    rule: str = "directed",
    drop_loops: bool = False,
    time_limit: float | None = None,
    least: bool = False,
    proof: str | os.PathLike[str] | None = None,
) -> Coloring:
    """Return a minimum dominator coloring of any loop-free digraph.

    A dominator coloring is a proper coloring in which every vertex that has an out-neighbor has
    a whole color class among its out-neighbors.

    `graph` is a word such as "<><>" or other text that `mdc color` reads, a `pathlib.Path`, a list
    of arcs, a preset, a pandas frame, or a graph of NetworkX, Sage or igraph.
    A string is never taken for a file name. `cycle` reads
    a word as a cycle; `format` and `header` are the command's `--from` and `--header`.
    `algorithm="paper"` runs Algorithm 1 as printed, which is often wrong: look at the `verdict`.

    The rules "undirected", "total", "dominated" and "domination" are for the underlying graph, and
    `least=True` gives it an orientation whose χd is the least of all.
    After `time_limit` seconds the best coloring so far is returned: its
    `chromatic_number` is then None, and χd lies between `lower_bound` and `color_count`.

    `proof` names a folder for a certificate that other programs can check.

    Raises `InputError` for input that cannot be read or solved. Each assumption about the input,
    such as a row that is left out, is an `InputWarning`.

    M. Cary, "A Linear Algorithm for Minimum Dominator Colorings of Orientations of Paths",
    Engineering and Applied Science Letters 3(3), 2020, 10-14.
    """
    if algorithm not in ("minimum", "paper"):
        raise InputError(f"unknown algorithm {quoted(algorithm)}; there are minimum and paper")
    if algorithm == "paper" and (least or proof is not None):
        raise InputError("`least` and `proof` are for the minimum coloring, not the paper's")
    asked = rule_for_input(rule_named(rule), least=least)
    hints = warning_hints(
        format=format, cycle=cycle, header=header, rule=asked, drop_loops=drop_loops
    )
    seconds, shape = checked_seconds(time_limit), shape_from(graph, hints)
    solve = partial(Coloring.of, shape, algorithm)
    if least:
        from mdc.colorings.best_orientation import least_coloring  # It loads the search.

        solve = partial(least_coloring, shape)
    return solve(Effort(seconds)) if proof is None else _certified(solve, Path(proof), seconds)


def _certified(
    solve: Callable[[Effort], Coloring], folder: Path, seconds: float | None
) -> Coloring:
    from mdc.writers import proof_folder  # PySAT is slow to load.

    proof_folder.check_proof_folder(folder)
    start = time.monotonic()
    coloring = solve(Effort(seconds and seconds * proof_folder.SEARCH_SHARE))
    left = seconds and seconds - (time.monotonic() - start)
    coloring, setback = proof_folder.write_proof(coloring, folder, left)
    if setback:
        warn_of_setback(setback)
    return coloring


def verify(
    graph: GraphLike,
    colors: Mapping[Any, Hashable] | Iterable[Hashable] | None = None,
    *,
    cycle: bool = False,
    format: str | None = None,
    header: bool | None = None,
    rule: str = "directed",
    drop_loops: bool = False,
    time_limit: float | None = DEFAULT_SECONDS,
) -> Verdict:
    """Check a coloring of any digraph against the definition.

    `colors` maps vertices to colors, or lists the colors: in the order of `color(graph).vertices`
    for a path, cycle or tree, and of first mention otherwise. Saved JSON and CSV bring their own.
    χd is sought for `time_limit` seconds, to say whether the coloring is minimum.
    """
    hints = warning_hints(
        format=format, cycle=cycle, header=header, rule=rule_named(rule), drop_loops=drop_loops
    )
    entry, effort = entry_from(graph, hints), Effort(checked_seconds(time_limit))
    shape = shape_or_none(asked := graph_under_rule(entry, hints))
    if colors is not None:
        return verify_colors(shape or asked, colors, shape, effort)
    if entry.colors is None:
        raise InputError("there is no coloring to check: give the colors")
    return verify_colors(asked, entry.colors, shape, effort)


def explain(
    graph: GraphLike,
    *,
    cycle: bool = False,
    format: str | None = None,
    header: bool | None = None,
    rule: str = "directed",
    drop_loops: bool = False,
    time_limit: float | None = None,
) -> Explanation:
    """Return the reasons why the coloring of `graph` is minimum."""
    if isinstance(graph, Coloring) and rule_named(rule) in (DIRECTED, graph.graph.rule):
        return Explanation(graph)
    return Explanation(
        color(
            graph,
            cycle=cycle,
            format=format,
            header=header,
            rule=rule,
            drop_loops=drop_loops,
            time_limit=time_limit,
        )
    )


def flip_changes(
    graph: GraphLike,
    *,
    cycle: bool = False,
    format: str | None = None,
    header: bool | None = None,
    drop_loops: bool = False,
) -> list[int]:
    """Return, for each arc of a path or cycle, how χd would change if it alone were flipped."""
    if not isinstance(graph, Coloring):
        graph = digraph_from(
            graph, ("rule",), cycle=cycle, format=format, header=header, drop_loops=drop_loops
        )
    explanation = explain(graph)
    arcs = range(len(explanation.coloring.graph.word))
    changes: list[int] = FlipPreview(explanation).changes(arcs).tolist()
    return changes


def trace(
    graph: GraphLike,
    *,
    format: str | None = None,
    header: bool | None = None,
    drop_loops: bool = False,
) -> list[Step]:
    """Return the steps of the paper's Algorithm 1 on a path, one for each vertex."""
    path = digraph_from(graph, ("rule",), format=format, header=header, drop_loops=drop_loops)
    return list(Coloring.of(path, "paper").trace or ())


@overload
def census(n: int, *, cycle: bool = ...) -> Census: ...
@overload
def census(
    n: GraphLike, *, orientations: Literal[True], **options: Unpack[_Options]
) -> Orientations: ...
@overload
def census(n: GraphLike | Iterable[GraphLike], **options: Unpack[_Options]) -> FamilyCensus: ...
def census(
    n: Any,
    *,
    cycle: bool = False,
    orientations: bool = False,
    rule: str = "directed",
    format: str | None = None,
    header: bool | None = None,
    drop_loops: bool = False,
    time_limit: float | None = None,
    jobs: int | None = None,
) -> Census | FamilyCensus | Orientations:
    """Count graphs by χd.

    A number counts the orientations of the path, or the cycle, on that many vertices. Text, a
    `pathlib.Path` or an iterable of graphs counts that family; a bad graph in it is counted, with
    a warning. `orientations=True` counts all orientations of one graph.

    Ctrl+C raises `CensusInterrupt`, which holds the census so far.
    """
    is_number = not isinstance(n, Iterable | os.PathLike | Digraph) and not hasattr(n, "vcount")
    is_number |= isinstance(n, str) and n.isdecimal()  # Meant as a size, and refused as one.
    if not rule_named(rule).keeps_directions and (is_number or orientations):
        raise InputError(f"orientations are counted under the directed rule, not {quoted(rule)}")
    if is_number:
        return path_cycle_census.count_path_or_cycle(n, cycle=cycle)
    hints = warning_hints(
        format=format, cycle=cycle, header=header, rule=rule_named(rule), drop_loops=drop_loops
    )
    seconds = checked_seconds(time_limit)
    if orientations:
        hints = hints._replace(rule=UNDIRECTED)
        return OrientationCounter(shape_from(n, hints)).count(seconds, jobs)
    counted = FamilyCensus(rule)

    def refuse(place: int, error: InputError) -> None:
        counted.bad_lines += 1
        warn_of_refusal(f"graph {place + 1:,} was not counted", error)

    count_family(counted, graphs_and_batches(results_of(n, hints), hints, refuse), seconds, jobs)
    return counted


def merge_censuses(paths: Iterable[str | os.PathLike[str]]) -> FamilyCensus:
    """Add up the censuses that `mdc census --format json` wrote to these files."""
    return merged(read_shards(map(Path, paths)))


def dumps(coloring: GraphLike, format: str = "text") -> str:
    """Return a coloring, or that of a graph, in any format of `mdc color --format`."""
    if not isinstance(coloring, Coloring):
        # `format` is the output format here, so no advice about the input may name it.
        coloring = Coloring.of(digraph_from(coloring, ("format", "header", "rule", "drop_loops")))
    return "".join(writers.write(coloring, format))
