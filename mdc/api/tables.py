"""`mdc.table`, which tabulates a family of graphs."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress

import numpy as np

from mdc.api.arguments import GraphLike, read_graphs, warn_of_refusal, warning_hints
from mdc.basics.errors import EmptyInputError, InputError, warn_of_input
from mdc.basics.limits import checked_seconds
from mdc.basics.unfinished import TableInterrupt
from mdc.graphs.rules import rule_for_input, rule_named
from mdc.readers.choice.expressions import is_expression
from mdc.readers.graphs_to_solve import labelled_graphs
from mdc.surveys.tabulating.table_plan import RowSource, TablePlan, TableRow
from mdc.surveys.tabulating.tabulation import RowListener, Tabulation
from mdc.writers.tabular.for_programs import row_as_dict
from mdc.writers.tabular.table import Table


def table(
    graphs: GraphLike | Iterable[GraphLike],
    /,
    *,
    rule: str = "directed",
    least: bool = False,
    show: str | Iterable[str] = (),
    where: str | Iterable[str] | None = None,
    check: str | Iterable[str] | None = None,
    count: bool = False,
    cycle: bool = False,
    format: str | None = None,
    header: bool | None = None,
    drop_loops: bool = False,
    time_limit: float | None = None,
    jobs: int | None = None,
    **parameters: Iterable[int] | int | str,
) -> Table:
    """Tabulate χd for a family of graphs, and look for a formula that fits.

    Parameters
    ----------
    graphs : str, pathlib.Path, graph or iterable of graphs
        An expression with parameters, such as "grid(m, n)" or "(RRL)^n". Or any graphs, as text, a
        file or an iterable, in the forms that `color` takes.
    rule, least : optional
        Which number goes in the column `chi_d`, as in `color`.
    show : str or iterable of str, optional
        More columns, such as "gamma", "diameter" or "planar"; `mdc table --help` defines them all.
        A column may be applied to an expression in the row's graph `G`, as in
        "gamma(complement(G))". A formula gives a computed column, and may be named, as in
        "gap = chi_d - gamma".
    where : str or iterable of str, optional
        Keep only the rows that meet all these conditions, such as "chi_d == chi + gamma".
    check : str or iterable of str, optional
        Keep only the rows that break one of these conditions: the counterexamples.
    count : bool, default False
        Give one row for each distinct combination of the columns in `show`, with its `count` and
        an `example`.
    cycle, format, header, drop_loops : optional
        As in `color`.
    time_limit : float, optional
        The seconds to search for each cell. A number that is not proved in time is None.
    jobs : int, optional
        The number of cores to use. By default, all that are allowed.
    **parameters : int, range or str
        The values of each parameter of a named graph, as in `n=range(3, 31)` or `n="3..30"`.
        Text may also be "3..21..2", "3,5,8", or use an earlier parameter, as in `k="1..(n-1)//2"`.

    Returns
    -------
    Table
        A list with a dict for each row.

    Raises
    ------
    InputError
        If a column, a condition or a range is wrong, or if no graph can be read.
    TableInterrupt
        On Ctrl+C. It holds the rows so far.

    Warns
    -----
    InputWarning
        For a bad graph, which is left out; for a row whose bounds do not decide a condition; and
        for a `check` that had no rows to test.

    Examples
    --------
    >>> import mdc
    >>> [row["chi_d"] for row in mdc.table("cycle(n)", n=range(3, 10))]
    [3, 2, 3, 4, 5, 5, 5]
    >>> exceptions = mdc.table("cycle(n)", n=range(3, 10), check="chi_d == ceil(n/3) + 2")
    >>> [row["n"] for row in exceptions]
    [4, 5]
    >>> gain = "gain = chi_d(mycielski(G)) - chi_d"
    >>> mdc.table("cycle(n)", n="3..9", show=gain, count=True, jobs=1)[0]
    {'gain': 1, 'count': 5, 'example': 'cycle(3)'}
    """
    # Scripts may have parameters with these two names.
    if not isinstance(count, bool | np.bool_):
        parameters, count = {**parameters, "count": count}, False
    if not isinstance(cycle, bool | np.bool_):
        parameters, cycle = {**parameters, "cycle": cycle}, False
    plan = TablePlan.of(
        parameters,
        rule_for_input(rule_named(rule), least=least),
        least=least,
        show=_texts(show),
        where=_texts(where),
        check=_texts(check),
        count=bool(count),
        seconds=checked_seconds(time_limit),
    )
    hints = warning_hints(
        cycle=bool(cycle),
        format=format,
        header=header,
        rule=plan.setting.asked,
        drop_loops=drop_loops,
    )
    result = Table(plan)
    errors: list[InputError] = []

    def on_undecided(row: TableRow, message: str) -> None:
        result.undecided.append(row_as_dict(row, plan))
        warn_of_input(message)

    if isinstance(graphs, str) and (parameters or (is_expression(graphs) and "\n" not in graphs)):
        members = plan.members(graphs, errors.append, hints.note, cycle=hints.cycle)
    elif parameters:
        raise InputError("parameters are for a named graph such as 'path(n)'")
    else:
        read = labelled_graphs(read_graphs(graphs, hints), hints, lambda _, e: errors.append(e))
        members = (RowSource(each, label=label) for _, each, label in read)
    tabulation = Tabulation(
        plan, RowListener(result.add_rows, on_undecided, errors.append, hints.note)
    )
    try:
        with suppress(EmptyInputError):
            tabulation.run(members, jobs)
    except KeyboardInterrupt:
        result.partial = True
        raise TableInterrupt(result) from None
    finally:
        result.series = tabulation.series()
    is_all_refused = tabulation.builds_graphs and tabulation.refused == tabulation.total
    if errors and (is_all_refused or not tabulation.total):
        raise errors[0]
    for error in errors:
        warn_of_refusal("a row was left out", error)
    if tabulation.empty_check_warning:
        warn_of_input(tabulation.empty_check_warning)
    return result


def _texts(given: str | Iterable[str] | None) -> list[str]:
    if callable(given):
        raise InputError('a column or a condition is text, such as "chi_d > gamma", not a function')
    return [given] if isinstance(given, str) else list(map(str, given or ()))
