"""Word a suggested fix (a `Remedy`) in terms of the Python library's arguments and functions."""

from collections.abc import Collection

from mdc.basics.advice.remedies import (
    Action,
    ChooseRule,
    GiveRange,
    OmitRule,
    Reading,
    Remedy,
    Tabulate,
)


def python_advice(remedy: Remedy, not_taken: Collection[str] = ()) -> str:
    """Return `remedy` as advice for a user of the library, such as "leave out least=True".

    `not_taken` names the arguments that the function the user called does not accept. Advice that
    needs one of them shows a call of `mdc.color` instead, which accepts them all.
    """

    def arguments(**values: str | bool | None) -> str:
        given = {name: value for name, value in values.items() if value is not None}
        text = ", ".join(
            f'{name}="{value}"' if isinstance(value, str) else f"{name}={value}"
            for name, value in given.items()
        )
        return text if given.keys().isdisjoint(not_taken) else f"mdc.color(graph, {text})"

    match remedy:
        case Reading(meaning=meaning, gives=gives, options=(format, header)):
            chosen = arguments(format=format, header=header)
            return f"{chosen} {remedy.outcome}" if gives else f"for {meaning}, use {chosen}"
        case ChooseRule(purpose, rules):
            return f"{purpose}, use {' or '.join(arguments(rule=rule) for rule in rules)}"
        case Action.DROP_LOOPS:
            return f"{arguments(drop_loops=True)} leaves loops out"
        case Action.USE_DIRECTED_CYCLE:
            return 'mdc.preset("directed", n, cycle=True) makes one'
        case Action.DERIVE:
            return 'G is the input in apply="line(G)" of mdc.color, and in the columns of mdc.table'
        case Action.FIND_LEAST:
            return "for the least χd alone, use mdc.color(graph, least=True)"
        case Action.LIST_GRAPHS:
            return "the page docs/named-graphs.md lists the named graphs"
        case Action.OMIT_LEAST:
            return f"leave out {arguments(least=True)}"
        case OmitRule(rule):
            return f"leave out {arguments(rule=rule)}"
        case Action.USE_FEWER_JOBS:
            return "try fewer workers, as with jobs=1"
        case GiveRange(parameter):
            return f"for a family, use mdc.table(expression, {parameter}=range(3, 21))"
        case Tabulate(parameter):
            return f"mdc.table(expression, {parameter}=range(3, 21)) gives its first values"
