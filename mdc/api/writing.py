"""The library's function that writes a coloring."""

from __future__ import annotations

from mdc import writers
from mdc.api.arguments import GraphLike, digraph_from
from mdc.colorings.coloring import Coloring
from mdc.colorings.figure.options import FigureOptions


def dumps(
    coloring: GraphLike,
    format: str = "text",
    *,
    caption: bool = True,
    names: bool = True,
    width: str | None = None,
) -> str:
    """Return a coloring as text, in one of the output formats of `mdc color`.

    Parameters
    ----------
    coloring : Coloring or graph
        The coloring to write. A graph, in any form that `color` takes, is colored first.
    format : str, default "text"
        One of "text", "json", "csv", "tikz", "svg", "dot", "number", "digraph6" and "graph6". JSON
        and CSV can be read again with their colors. digraph6 and graph6 hold only the graph.
    caption : bool, default True
        Whether a figure ("tikz", "svg" or "dot") has the text beside its drawing.
    names : bool, default True
        Whether a figure shows the names of the vertices.
    width : str, optional
        The width of a figure, in cm, mm, in or pt, such as "8cm". SVG also takes px, and TikZ a
        multiple of LaTeX's linewidth, columnwidth or textwidth, with its backslash.

    Returns
    -------
    str
        The text, which ends with a line break.

    Raises
    ------
    InputError
        If the format is unknown, or the graph cannot be read or is too large for the format. Also
        if the width is no length, or if a figure's argument is given for another format.

    Examples
    --------
    >>> import mdc
    >>> print(mdc.dumps(mdc.color("<><>")), end="")
    path, n = 5, χd = 3
    orientation: <><>
    C0 = {v2, v4}
    C1 = {v1, v5}
    C2 = {v3}
    >>> mdc.verify(mdc.dumps("<><>", "json")).valid
    True
    >>> 'width="8cm"' in mdc.dumps("petersen", "svg", caption=False, width="8cm")
    True
    """
    figure = FigureOptions(bool(caption), bool(names), None if width is None else str(width))
    figure = writers.checked_figure(figure, writers.check_output_format(format))
    if not isinstance(coloring, Coloring):
        # `format` is the output format here, so no advice about the input may name it.
        coloring = Coloring.of(digraph_from(coloring, ("format", "header", "rule", "drop_loops")))
    return "".join(writers.write(coloring, format, figure=figure))
