"""The output formats for a coloring. To add one, list its writer in `OUTPUT_FORMATS`."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from pathlib import PurePath
from typing import NamedTuple

from mdc.basics.errors import InputError
from mdc.basics.wording import listed, quoted
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure.options import PLAIN_FIGURE, FigureOptions, checked_width
from mdc.colorings.plain_text import full_text, number_text
from mdc.graphs.digraph6 import write_digraph6, write_graph6
from mdc.writers.csv_rows import write_csv
from mdc.writers.json_lines import write_json

_Draw = Callable[[Coloring, int, FigureOptions], Iterable[str]]


class OutputFormat(NamedTuple):
    """An output format: its title and description for menus, its file extensions and its writer."""

    title: str
    remark: str
    extensions: tuple[str, ...]
    write: Callable[[Coloring, int], Iterable[str]]
    """A function from a coloring and its position in the file (from 1) to pieces of text."""
    shows_verdict: bool = True
    """Whether the format can state that a coloring is invalid or not known to be minimum."""
    draw: _Draw | None = None
    """For a figure, the same function as `write` with the figure's options as a third argument."""

    @property
    def is_figure(self) -> bool:
        return self.draw is not None


def _figure_format(
    title: str, remark: str, extensions: tuple[str, ...], draw: _Draw
) -> OutputFormat:
    """Build a format whose `write`, like that of any other format, takes no options."""

    def write_plain(coloring: Coloring, number: int) -> Iterable[str]:
        return draw(coloring, number, PLAIN_FIGURE)

    return OutputFormat(title, remark, extensions, write_plain, draw=draw)


def _after_gap(pieces: Iterable[str], number: int, gap: str) -> Iterable[str]:
    """Put `gap` before the pieces of a graph, unless it is the first graph of the file."""
    return chain([gap] if gap and number > 1 else [], pieces)


def _joined(
    write_one: Callable[[Coloring], Iterable[str]], gap: str = ""
) -> Callable[[Coloring, int], Iterable[str]]:
    """Adapt a writer of one coloring to `OutputFormat.write`, putting `gap` between graphs."""
    return lambda coloring, number: _after_gap(write_one(coloring), number, gap)


def _write_tikz(coloring: Coloring, number: int, options: FigureOptions) -> Iterable[str]:
    from mdc.writers.tikz import write_tikz

    return _after_gap(write_tikz(coloring, options), number, "\n")


def _write_dot(coloring: Coloring, number: int, options: FigureOptions) -> Iterable[str]:
    from mdc.writers.dot import write_dot

    return _after_gap(write_dot(coloring, options), number, "\n")


def _one_svg(coloring: Coloring, number: int, options: FigureOptions) -> Iterable[str]:
    """Write a coloring as SVG, or raise `InputError` if it is not the first graph of the file."""
    from mdc.colorings.figure.svg import write_svg

    if number > 1:
        raise InputError("an SVG holds one graph, so this one is left out")
    return write_svg(coloring, options)


OUTPUT_FORMATS = {
    "text": OutputFormat(
        "Text", "the graph, its number and the classes", (".txt", ".text"), _joined(full_text, "\n")
    ),
    "tikz": _figure_format(
        "TikZ", "a figure, and the classes as LaTeX sets", (".tex", ".tikz"), _write_tikz
    ),
    "dot": _figure_format("DOT", "for Graphviz", (".dot", ".gv"), _write_dot),
    "json": OutputFormat(
        "JSON", "for scripts; opens here again", (".json", ".jsonl"), _joined(write_json)
    ),
    "csv": OutputFormat(
        "CSV", "for spreadsheets; opens here again", (".csv",), write_csv, shows_verdict=False
    ),
    "number": OutputFormat(
        "Number", "the least number of colors alone", (), _joined(number_text), shows_verdict=False
    ),
    "digraph6": OutputFormat(
        "digraph6",
        "the graph alone, for nauty",
        (".d6",),
        _joined(lambda coloring: write_digraph6(coloring.graph)),
        shows_verdict=False,
    ),
    "graph6": OutputFormat(
        "graph6",
        "the same, without directions",
        (".g6",),
        _joined(lambda coloring: write_graph6(coloring.graph)),
        shows_verdict=False,
    ),
    "svg": _figure_format("SVG", "the figure, for slides and the web", (".svg",), _one_svg),
}
EXTENSIONS = {ending: name for name, each in OUTPUT_FORMATS.items() for ending in each.extensions}


def check_output_format(name: str) -> str:
    if name not in OUTPUT_FORMATS:
        raise InputError(
            f"unknown format {quoted(name)}; the formats are {listed(list(OUTPUT_FORMATS))}"
        )
    return name


def format_for(path: PurePath) -> str:
    """Return the output format that the extension of `path` implies, or "text" if there is no
    extension. Raise `InputError` for an unknown extension.
    """
    if path.suffix and path.suffix.lower() not in EXTENSIONS:
        known = listed([each.extensions[0] for each in OUTPUT_FORMATS.values() if each.extensions])
        raise InputError(f"no format has the extension {quoted(path.suffix)}; there are {known}")
    return EXTENSIONS.get(path.suffix.lower(), "text")


def checked_figure(figure: FigureOptions, format_name: str) -> FigureOptions:
    """Return `figure` with its width in the standard spelling.

    Raise `InputError` for a bad width, or if an option is set and the format is no figure.
    """
    if figure != PLAIN_FIGURE and not OUTPUT_FORMATS[format_name].is_figure:
        figures = listed([name for name, each in OUTPUT_FORMATS.items() if each.is_figure])
        left_out = "names" if figure.caption else "a caption"
        wish = "be given a width" if figure.width is not None else f"go without {left_out}"
        raise InputError(f"only a figure can {wish}, and {format_name} is none; {figures} are")
    if figure.width is None:
        return figure
    return figure._replace(width=checked_width(figure.width, format_name))


def write(
    coloring: Coloring, format_name: str, number: int = 1, figure: FigureOptions = PLAIN_FIGURE
) -> Iterator[str]:
    """Verify `coloring`, and return it in the named format as pieces of text.

    `number` is the graph's position in the output file, counted from 1.
    """
    chosen = OUTPUT_FORMATS[check_output_format(format_name)]
    figure = checked_figure(figure, format_name)
    if chosen.draw:
        return iter(chosen.draw(coloring.checked(), number, figure))
    return iter(chosen.write(coloring.checked(), number))
