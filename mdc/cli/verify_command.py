"""The options of `mdc verify`, and the printing of its verdicts."""

from collections.abc import Hashable
from typing import Annotated

import typer

from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.cli.typed_colors import by_vertex, parse_colors
from mdc.cli_support import options
from mdc.cli_support.console import INVALID, UNPROVED, Console, running
from mdc.cli_support.help_pages import INPUT
from mdc.colorings.given_colors import DEFAULT_SECONDS, shape_or_none, verify_colors
from mdc.colorings.verdict import Verdict, bounds_text
from mdc.graphs.rules import Rule
from mdc.readers.graphs_to_solve import graph_under_rule
from mdc.readers.shared.entries import Entry
from mdc.solvers.solution import Effort, Solution

EXAMPLES = """\b
Examples:
  mdc verify LRLR --colors 1,0,1,0,2
  mdc verify 'a -> b, a -> c, b -> c' --colors a=0,b=1,c=2
  mdc verify LRLR --colors '{v2,v4},{v1,v5},{v3}'
  mdc verify saved.json
"""


@options.expand_options
def verify_command(
    source: options.Input,
    colors: Annotated[
        list[str] | None,
        typer.Option(
            metavar="LIST",
            help="The colors, in the order in which `mdc color` lists the vertices, or as "
            "name=color, or as classes: {v2,v4},{v1,v5},{v3}. Not needed for JSON or CSV that "
            "mdc wrote.",
            rich_help_panel=INPUT,
        ),
    ] = None,
    rules: options.RuleFlags = options.NO_RULE,
    time_limit: options.TimeLimit = None,
    ascii_only: options.Ascii = False,
) -> None:
    """Check a coloring of any digraph against the definition, and name each violation.

    To tell whether the coloring is minimum, χd is searched for one second, or for --time-limit.
    """
    with running(ascii_only=ascii_only) as console:
        if colors and colors[1:]:
            raise InputError("--colors is given twice, and one coloring is checked at a time")
        given = parse_colors(colors[0]) if colors else None
        hints = source.hints(console, rules.chosen())
        seconds = DEFAULT_SECONDS if time_limit is None else checked_seconds(time_limit)

        def answer(entry: Entry) -> None:
            entry, found = entry._replace(graph=graph_under_rule(entry, hints)), list[Solution]()

            def watch(solution: Solution) -> None:
                found[:] = [solution]

            try:
                verdict = _verify(entry, given, Effort(seconds, watch), console)
            except KeyboardInterrupt:
                if found:
                    verdict = _verify(entry, given, Effort(0), console).within(found[0].bounds)
                    _report(verdict, entry.graph.rule, console)
                raise
            _report(verdict, entry.graph.rule, console)
            if verdict and verdict.chromatic_number is None:
                console.note("whether it is minimum was not settled; --time-limit gives more time")
                if time_limit is not None:
                    console.worsen(UNPROVED)

        console.answer_each(source.read(hints), answer)


def _report(verdict: Verdict, rule: Rule, console: Console) -> None:
    known = f"; {bounds_text(verdict.bounds, rule.symbol)}" if verdict.bounds else ""
    console.write([verdict.headline, known, "\n"])
    console.write(f"  {violation}\n" for violation in verdict.violations)
    console.graphs += 1
    if not verdict:
        console.worsen(INVALID)


def _verify(
    entry: Entry,
    given: list[str] | dict[Hashable, str] | None,
    effort: Effort,
    console: Console,
) -> Verdict:
    """Check the colors from `--colors`, or else those that were saved with the graph."""
    shape = shape_or_none(entry.graph)
    if given is None:
        if entry.colors is None:
            raise InputError("there is no coloring to check: add --colors, as in --colors 1,0,2")
        return verify_colors(entry.graph, entry.colors, shape, effort)
    graph = shape or entry.graph
    if isinstance(given, dict):
        given = by_vertex(graph, given)
    if (
        isinstance(given, list)
        and graph is not entry.graph
        and graph.vertices != entry.graph.vertices
    ):
        order = ", ".join(graph.labels(range(min(graph.n, 12)))) + (", …" if graph.n > 12 else "")
        console.note(f"the colors go to {order}, in that order; to choose, write name=color")
    return verify_colors(graph, given, shape, effort)
