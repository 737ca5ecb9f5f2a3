"""The library's functions that find and check a coloring."""

from __future__ import annotations

import os
import time
from collections.abc import Hashable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from mdc.api.arguments import (
    GraphLike,
    entry_from,
    pins_from,
    shape_from,
    warning_hints,
)
from mdc.basics.errors import InputError, warn_of_setback
from mdc.basics.limits import checked_seconds
from mdc.basics.wording import quoted
from mdc.colorings.alternatives import effort_before_pins, with_pins
from mdc.colorings.coloring import Coloring
from mdc.colorings.given_colors import DEFAULT_SECONDS, shape_or_none, verify_colors
from mdc.colorings.indexed import Algorithm
from mdc.colorings.solving import find_coloring
from mdc.colorings.verdict import Verdict
from mdc.graphs.rules import rule_for_input, rule_named
from mdc.graphs.shapes.shape import Shape
from mdc.readers.graphs_to_solve import graph_under_rule
from mdc.readers.shared.entries import Hints
from mdc.solvers.solution import Effort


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
    apply: str | None = None,
    pins: Mapping[Any, int | str] | None = None,
) -> Coloring:
    """Return a minimum dominator coloring of a digraph or a graph.

    A dominator coloring is a proper coloring in which every vertex that has an out-neighbor has a
    whole color class among its out-neighbors. The fewest colors that one can have is χd. Oriented
    paths, cycles and forests take linear time. Other graphs are searched, which may take very long.

    Parameters
    ----------
    graph : str, pathlib.Path, list, dict, array or graph
        Text that `mdc color` reads, such as the word "<><>", the arcs "a -> b, b -> c" or the named
        graph "cycle(7)". A file, as a `pathlib.Path`: a string is never taken for a file name. A
        list of (tail, head) pairs or of out-degrees, a dict of out-neighbors, or an adjacency
        matrix (nested lists, NumPy or SciPy). A graph of NetworkX, Sage or igraph, or a pandas
        frame of arcs or adjacency. A `preset`, or a `Coloring`, which stands for its graph.
        `bytes`, or a file opened in binary mode, are read like the contents of a file.
    cycle : bool, default False
        Read a word (arc directions, such as "<><>") or a list of out-degrees as a cycle instead of
        a path.
    algorithm : {"minimum", "paper"}, default "minimum"
        "paper" runs Algorithm 1 of [1]_ on a path, exactly as printed. Its coloring is often
        invalid or not minimum, so look at the result's `verdict`.
    format : str, optional
        The input format, such as "arcs" or "matrix", if the content does not settle it. The values
        are those of the command's `--from`.
    header : bool, optional
        Whether a table of arcs begins with a header. By default the content decides.
    rule : {"directed", "undirected", "total", "dominated", "domination"}, default "directed"
        The kind of coloring. All but the first ignore the directions of arcs. Under "undirected",
        each closed neighborhood holds a whole class, and under "total", each open one. Under
        "dominated", each class lies in a closed neighborhood. "domination" is "undirected" and
        "dominated" together. A graph that brings a rule, as "petersen" brings "undirected",
        keeps that rule if this is "directed".
    drop_loops : bool, default False
        Leave out loops instead of refusing them.
    time_limit : float, optional
        After this many seconds, stop searching and return the best coloring so far.
    least : bool, default False
        Find the orientation of the graph whose χd is least, and color that orientation.
    proof : str or pathlib.Path, optional
        A folder to write a certificate to, which other programs can check.
    apply : str, optional
        An expression in `G`, such as "mycielski(G)", to color in place of the graph `G` itself.
    pins : mapping, optional
        A label, such as 0, for some vertices. Those with one label share a class, those with
        different labels do not, and "alone" makes a vertex a class by itself. Other vertices may
        join a pinned class. The result has the fewest colors that respect the pins: that number is
        its `color_count`, and its `chromatic_number` is still χd.

    Returns
    -------
    Coloring
        A mapping from each vertex to its color. If the time ran out, its `chromatic_number` is
        None, and χd lies between its `lower_bound` and its `color_count`.

    Raises
    ------
    InputError
        If the graph cannot be read, has a loop or is too large, or if the arguments conflict.
    PinError
        If no coloring respects the pins.

    Warns
    -----
    InputWarning
        For each assumption about the input, such as a row that was left out.

    References
    ----------
    .. [1] M. Cary, "A Linear Algorithm for Minimum Dominator Colorings of Orientations of Paths",
       Engineering and Applied Science Letters 3(3), 2020, 10-14.

    Examples
    --------
    >>> import mdc
    >>> coloring = mdc.color([("a", "b"), ("a", "c"), ("d", "c")])
    >>> coloring.chromatic_number
    3
    >>> coloring["a"] == coloring["d"]
    True
    >>> mdc.color("petersen", rule="total", time_limit=60).chromatic_number
    6
    >>> mdc.color("path(9)", least=True).chromatic_number
    4
    >>> mdc.color("RRLRRLRRL", pins={"v1": 0, "v4": 1}).color_count
    6
    >>> mdc.color("cycle(5)", apply="mycielski(G)").chromatic_number
    5
    """
    if algorithm not in ("minimum", "paper"):
        raise InputError(f"unknown algorithm {quoted(algorithm)}; there are minimum and paper")
    if algorithm == "paper" and (least or proof is not None):
        raise InputError("`least` and `proof` are for the minimum coloring, not the paper's")
    if pins and (least or proof is not None or algorithm == "paper"):
        raise InputError("`pins` does not go with `least`, `proof` or the paper's algorithm")
    asked = rule_for_input(rule_named(rule), least=least)
    hints = warning_hints(
        format=format, cycle=cycle, header=header, rule=asked, drop_loops=drop_loops
    )
    seconds = checked_seconds(time_limit)
    shape = shape_from(graph, hints) if apply is None else _applied(apply, graph, hints)
    solve = partial(find_coloring, shape, least=least, algorithm=algorithm)
    if pinned := pins_from(shape, pins):
        deadline = Effort(seconds).deadline(time.monotonic())
        return with_pins(solve(effort_before_pins(pinned, seconds)), pinned, deadline)
    if proof is None:
        return solve(Effort(seconds))
    from mdc.writers.proof_folder import certify

    coloring, setback, error = certify(lambda share: solve(Effort(share)), Path(proof), seconds)
    if error:
        raise error
    if setback:
        warn_of_setback(setback)
    return coloring


def _applied(text: str, graph: GraphLike, hints: Hints) -> Shape:
    """Read the graph G, and return the graph that the expression `text` makes of it."""
    from mdc.graphs.families.application import Application

    expression = Application(str(text), hints.rule)
    given = shape_from(graph, hints._replace(rule=expression.input_rule))
    expression.check_kind(of_digraph=given.is_directed)
    return shape_from(expression.of_graph(given, {}), hints._replace(cycle=False))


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
    """Check a coloring against the definition, and find out whether it is minimum.

    Parameters
    ----------
    graph : str, pathlib.Path, list, dict, array or graph
        The graph, in any form that `color` takes.
    colors : mapping or iterable, optional
        A mapping from each vertex to its color, which may be any hashable value. Or the colors in
        a list: for a path, cycle or tree in the order of `color(graph).vertices`, and otherwise in
        the order in which the input first names the vertices. By default, the colors come from
        `graph`, which must then be a `Coloring`, or JSON or CSV that mdc wrote.
    cycle, format, header, rule, drop_loops : optional
        As in `color`.
    time_limit : float or None, default 1.0
        The seconds to spend on finding χd, or None for no limit. Whether the coloring is valid is
        always decided.

    Returns
    -------
    Verdict
        It is true if the coloring is valid, and lists the violations if it is not.

    Raises
    ------
    InputError
        If the graph cannot be read, or the colors are missing or do not match its vertices.

    Examples
    --------
    >>> import mdc
    >>> print(mdc.verify("<><>", [1, 0, 2, 0, 1]))
    valid and minimum: 3 colors
    >>> verdict = mdc.verify("a -> b -> c", {"a": "red", "b": "blue", "c": "red"})
    >>> verdict.valid, verdict.violations[0].vertices
    (False, ('b',))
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
