"""The library's functions that count graphs by χd."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal, TypedDict, Unpack, overload

from mdc.api.arguments import (
    GraphLike,
    read_graphs,
    shape_from,
    warn_of_refusal,
    warning_hints,
)
from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.basics.wording import quoted
from mdc.graphs.digraph import Digraph
from mdc.graphs.rules import UNDIRECTED, rule_named
from mdc.readers.graphs_to_solve import graphs_and_batches
from mdc.readers.saved.shards import read_shards
from mdc.surveys import path_cycle_census
from mdc.surveys.family_census import FamilyCensus, count_family, merged
from mdc.surveys.orientations import OrientationCounter, Orientations
from mdc.surveys.path_cycle_census import Census


class _Options(TypedDict, total=False):
    cycle: bool
    rule: str
    format: str | None
    header: bool | None
    drop_loops: bool
    time_limit: float | None
    jobs: int | None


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
    """Count how many orientations, or how many graphs of a family, have each χd.

    Parameters
    ----------
    n : int, graph or graphs
        What to count. A number stands for all orientations of the path on that many vertices. Text,
        a `pathlib.Path` or an iterable of graphs is a family, whose graphs may be in any form that
        `color` takes. With `orientations`, it is one graph.
    cycle : bool, default False
        With a number, count the orientations of the cycle. Otherwise as in `color`.
    orientations : bool, default False
        Count all orientations of the one graph `n`.
    rule : str, default "directed"
        The kind of coloring for a family, as in `color`.
    format, header, drop_loops : optional
        As in `color`.
    time_limit : float, optional
        The seconds to search each graph of a family, or to count all the orientations of one graph.
    jobs : int, optional
        The number of cores to use. By default, all that are allowed.

    Returns
    -------
    Census, FamilyCensus or Orientations
        A `Census` for a number, a `FamilyCensus` for a family, and `Orientations` for one graph.
        Each has `counts`, a mapping from χd to a count.

    Raises
    ------
    InputError
        If the input cannot be read, or has too many orientations to count.
    CensusInterrupt
        On Ctrl+C while a family or a graph's orientations are counted. It holds the census so far.

    Warns
    -----
    InputWarning
        For each bad graph of a family. Such graphs are counted in `bad_lines`.

    Examples
    --------
    >>> import mdc
    >>> mdc.census(5).counts
    {3: 4, 4: 10, 5: 2}
    >>> mdc.census(["cycle(4)", "cycle(5)", "star(3)"], rule="undirected").counts
    {2: 2, 3: 1}
    >>> mdc.census("star(3)", orientations=True).counts
    {2: 2, 3: 6}
    """
    is_number = not isinstance(n, Iterable | os.PathLike | Digraph) and not hasattr(n, "vcount")
    is_number |= isinstance(n, str) and n.isdecimal()  # So "8" is rejected as a bad vertex count.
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

    count_family(counted, graphs_and_batches(read_graphs(n, hints), hints, refuse), seconds, jobs)
    return counted


def merge_censuses(paths: Iterable[str | os.PathLike[str]]) -> FamilyCensus:
    r"""Add up censuses that were made in parts, or shards, as on a cluster.

    Parameters
    ----------
    paths : iterable of str or pathlib.Path
        Files that `mdc census INPUT --format json` wrote, each for a family of graphs.

    Returns
    -------
    FamilyCensus
        The census of all the graphs together.

    Raises
    ------
    InputError
        If a file cannot be read, is partial, is included twice, or has another rule than the first.

    Examples
    --------
    >>> import mdc, subprocess, sys
    >>> for name, words in [("a.json", "<<\n<>"), ("b.json", "><\n>>")]:
    ...     with open(name, "w") as shard:
    ...         command = [sys.executable, "-m", "mdc", "census", words, "--format", "json"]
    ...         done = subprocess.run(command, stdout=shard, check=True)
    >>> mdc.merge_censuses(["a.json", "b.json"]).counts
    {2: 2, 3: 2}
    """
    paths = [paths] if isinstance(paths, str | os.PathLike) else paths
    return merged(read_shards(map(Path, paths)))
