"""`mdc.table`. It has a file of its own, since it loads every engine."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress

from mdc.api import GraphLike
from mdc.arguments import results_of, warn_of_refusal, warning_hints
from mdc.basics.errors import EmptyInputError, InputError, TableInterrupt, warn_of_input
from mdc.basics.limits import checked_seconds
from mdc.basics.ranges import parameter_values
from mdc.graphs.rules import rule_for_input, rule_named
from mdc.readers.choice.expressions import is_expression
from mdc.readers.graphs_to_solve import graphs_and_batches
from mdc.surveys.tabulating.table_plan import RowSource, TablePlan
from mdc.surveys.tabulating.tabulation import RowListener, TableRow, Tabulation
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
    format: str | None = None,
    header: bool | None = None,
    drop_loops: bool = False,
    time_limit: float | None = None,
    jobs: int | None = None,
    **parameters: Iterable[int] | int | str,
) -> Table:
    """Tabulate χd for a named family, as in `table("cycle(n)", n=range(3, 31))`, or for any graphs.

    `show` adds columns. `where` keeps the rows that meet a condition, and `check` those that break
    it; a list of conditions means all of them. A bad graph is left out, with an `InputWarning`.
    Ctrl+C raises `TableInterrupt`, which holds the table so far.
    """
    plan = TablePlan.of(
        {name: parameter_values(values, name) for name, values in parameters.items()},
        rule_for_input(rule_named(rule), least=least),
        least=least,
        show=_texts(show),
        where=_texts(where),
        check=_texts(check),
        seconds=checked_seconds(time_limit),
    )
    hints = warning_hints(format=format, header=header, rule=plan.rule, drop_loops=drop_loops)
    result = Table(plan)
    errors: list[InputError] = []

    def doubt(row: TableRow, message: str) -> None:
        result.undecided.append(row_as_dict(row))
        warn_of_input(message)

    if isinstance(graphs, str) and (parameters or (is_expression(graphs) and "\n" not in graphs)):
        members = plan.members(graphs, errors.append)
    elif parameters:
        raise InputError("parameters are for a named graph such as 'path(n)'")
    else:
        read = graphs_and_batches(results_of(graphs, hints), hints, lambda _, e: errors.append(e))
        members = (RowSource(each) for _, each in read)
    tabulation = Tabulation(plan, RowListener(result.add_rows, doubt, errors.append))
    try:
        with suppress(EmptyInputError):
            tabulation.run(members, jobs)
    except KeyboardInterrupt:
        result.partial = True
        raise TableInterrupt(result) from None
    finally:
        result.fit_or_reason = tabulation.fit
    if errors and not tabulation.total:
        raise errors[0]
    for error in errors:
        warn_of_refusal("a row was left out", error)
    if tabulation.empty_check_warning:
        warn_of_input(tabulation.empty_check_warning)
    return result


def _texts(given: str | Iterable[str] | None) -> list[str]:
    return [given] if isinstance(given, str) else list(map(str, given or ()))
