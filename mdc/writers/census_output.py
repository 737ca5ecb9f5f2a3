"""Write counts by χd, of a family's graphs or a graph's orientations, as a chart, JSON or CSV."""

import json
from collections.abc import Iterator, Mapping

from mdc.basics.versions import FORMAT_VERSION
from mdc.basics.wording import counted
from mdc.graphs.digraph6 import write_graph6
from mdc.graphs.rules import DIRECTED, Rule, rule_named
from mdc.surveys.family_census import FamilyCensus
from mdc.surveys.orientations import Orientations
from mdc.writers.path_cycle_output import bar

_BAR_WIDTH, _LONGEST_EXAMPLE = 30, 200


def _chart(
    counts: Mapping[int, int], examples: Mapping[int, str | None], rule: Rule, *, ascii_only: bool
) -> Iterator[str]:
    """Yield a line for each χd, with its bar, its count and an example graph."""
    largest, width = max(counts.values(), default=1), len(str(max(counts, default=0)))
    for value, count in counts.items():
        drawn, example = (
            bar(count, largest, _BAR_WIDTH, ascii_only=ascii_only),
            examples.get(value) or "",
        )
        if len(example) > _LONGEST_EXAMPLE:
            example = "(an example is in the JSON)"
        label = f"{rule.symbol} = {value:<{width}}"
        line = f"{label}  {drawn:<{_BAR_WIDTH}}  {count:>{len(str(largest))}}  {example}"
        yield line.rstrip() + "\n"


def caveats(census: FamilyCensus | Orientations) -> str:
    """Return a suffix such as "; 2 unproved; 1 bad line" if the counts are incomplete, else ""."""
    bad_lines = census.bad_lines if isinstance(census, FamilyCensus) else 0
    parts = (
        f"{census.unproved:,} unproved" if census.unproved else "",
        counted(bad_lines, "bad line") if bad_lines else "",
        "PARTIAL: stopped early" if census.partial else "",
    )
    return "".join(f"; {part}" for part in parts if part)


def family_chart(census: FamilyCensus, *, ascii_only: bool) -> Iterator[str]:
    rule, parts = rule_named(census.rule), census.by_n
    noun = "digraph" if rule.keeps_directions else "graph"
    order = f", n = {next(iter(parts))}" if len(parts) == 1 else ""
    under = "" if rule.keeps_directions else f", rule: {rule}"
    yield f"{counted(census.total, noun)}{order}{under}{caveats(census)}\n"
    for n, part in parts.items():
        yield f"\nn = {n}: {counted(part.total, noun)}\n" if len(parts) > 1 else "\n"
        yield from _chart(part.counts, part.examples, rule, ascii_only=ascii_only)
    if len(parts) > 1:
        yield "\nall sizes\n"
        yield from _chart(census.counts, {}, rule, ascii_only=ascii_only)


def family_json(census: FamilyCensus) -> Iterator[str]:
    def figures(part: FamilyCensus) -> dict[str, object]:
        return {
            "total": part.total,
            "minimum": part.minimum,
            "counts": part.counts,
            "examples": part.examples,
        }

    record = {
        "format_version": FORMAT_VERSION,
        "kind": "family",
        "rule": census.rule,
        **figures(census),
        "unproved": census.unproved,
        "bad_lines": census.bad_lines,
        "partial": census.partial,
        "by_n": {n: figures(part) for n, part in census.by_n.items()},
    }
    yield json.dumps(record | ({"shards": census.shards} if census.shards else {})) + "\n"


def family_csv(census: FamilyCensus) -> Iterator[str]:
    yield "chromatic_number,count,n,example\n"
    for (n, value), cell in sorted(census.cells.items()):
        yield f"{value},{cell.size},{n},{_as_cell(cell.example)}\n"


def _as_cell(example: str | None) -> str:
    """Return an example graph as a CSV cell.

    The graph6 of a single vertex is `@`, which is escaped so that spreadsheets do not take it for a
    formula.
    """
    return "'@" if example == "@" else example or ""


def orientations_headline(census: Orientations) -> str:
    size = len(census.graph.word)
    total = counted(census.total, "orientation") if size < 40 else f"2^{size} orientations"
    return f"n = {census.graph.n}, {counted(size, 'edge')}: {total}{caveats(census)}"


def orientations_chart(census: Orientations, number: int, *, ascii_only: bool) -> Iterator[str]:
    """Yield a headline and a bar chart. `number` is the graph's position in the input, from 1."""
    yield ("\n" if number > 1 else "") + orientations_headline(census) + "\n"
    if census.counts:
        among = "" if census.is_complete else " so far"
        yield f"least χd{among}: {min(census.counts)}; most: {max(census.counts)}\n\n"
    yield from _chart(census.counts, census.examples, DIRECTED, ascii_only=ascii_only)


def orientations_json(census: Orientations) -> Iterator[str]:
    record = {
        "format_version": FORMAT_VERSION,
        "kind": "orientations",
        "graph": "".join(write_graph6(census.graph)).rstrip(),
        "n": census.graph.n,
        "edge_count": len(census.graph.word),
        "total": census.total,
        "minimum": census.minimum,
        "maximum": census.maximum,
        "counts": dict(census.counts),
        "examples": census.examples,
        "unproved": census.unproved,
        "partial": census.partial,
    }
    yield json.dumps(record) + "\n"


def orientations_csv(census: Orientations, number: int) -> Iterator[str]:
    """Yield a CSV row for each χd, after a header if this is the first graph (`number` is 1)."""
    if number == 1:
        yield "chromatic_number,count,graph,example\n"
    examples = census.examples
    for value, count in census.counts.items():
        yield f"{value},{count},{number},{examples.get(value, '')}\n"
