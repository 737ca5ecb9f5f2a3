"""Write the counts by χd of a path's or cycle's orientations as a bar chart, JSON or CSV."""

import json
from collections.abc import Iterator

from mdc.basics.versions import FORMAT_VERSION
from mdc.surveys.path_cycle_census import Census

_EIGHTHS = " ▏▎▍▌▋▊▉"


def bar(count: int, largest: int, width: int, *, ascii_only: bool = False) -> str:
    """Return a text bar for `count`, scaled so that `largest` fills `width` columns.

    The bar is never empty, so that a rare value is still visible.
    """
    eighths = max(1, 8 * width * count // largest)
    if ascii_only:
        return "#" * (eighths // 8) or "."
    return ("█" * (eighths // 8) + _EIGHTHS[eighths % 8]).rstrip()


def headline(census: Census) -> str:
    arcs = census.arc_count
    total = f"{census.total:,}" if arcs < 40 else f"2^{arcs}"
    return f"{census.kind}, n = {census.n}: {total} {'orientations' if arcs else 'orientation'}"


def minimum_line(census: Census) -> str:
    """Return a line with the least χd and, if it applies, the value of the paper's Theorem 1."""
    theorem = "" if census.theorem_1 is None else f"; Theorem 1 gives {census.theorem_1}"
    return f"least χd: {census.minimum}{theorem}"


def path_cycle_chart(census: Census, *, ascii_only: bool = False) -> Iterator[str]:
    largest = max(census.counts.values())
    yield f"{headline(census)}\n{minimum_line(census)}\n\n"
    for value, count in census.counts.items():
        drawn = bar(count, largest, 40, ascii_only=ascii_only)
        yield f"χd = {value:<{len(str(census.n))}}  {drawn:<40}  {count}\n"


def path_cycle_json(census: Census) -> Iterator[str]:
    record = {
        "format_version": FORMAT_VERSION,
        "kind": census.kind,
        "n": census.n,
        "total": census.total,
        "minimum": census.minimum,
        "theorem_1": census.theorem_1,
        "counts": dict(census.counts),
    }
    yield json.dumps(record) + "\n"


def path_cycle_csv(census: Census) -> Iterator[str]:
    yield "chromatic_number,count\n"
    yield from (f"{value},{count}\n" for value, count in census.counts.items())
