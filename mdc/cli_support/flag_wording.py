"""Word errors and their suggested fixes for the command line, naming flags such as `--from`."""

from mdc.basics.advice.remedies import (
    Action,
    ChooseRule,
    GiveRange,
    OmitRule,
    Reading,
    Remedy,
    Tabulate,
)
from mdc.basics.errors import InputError

_HEADER_FLAGS = {True: "--header", False: "--no-header", None: ""}


def flag_message(error: InputError) -> str:
    return error.message(flag_advice, option_prefix="--")


def flag_advice(remedy: Remedy) -> str:
    match remedy:
        case Reading(meaning=meaning, gives=gives, options=(format, header)):
            flags = f"{f'--from {format}' if format else ''} {_HEADER_FLAGS[header]}".strip()
            return f"{flags} {remedy.outcome}" if gives else f"for {meaning}, add {flags}"
        case ChooseRule(purpose, rules):
            return f"{purpose}, add {' or '.join(f'--{rule}' for rule in rules)}"
        case Action.DROP_LOOPS:
            return "--drop-loops leaves loops out"
        case Action.USE_DIRECTED_CYCLE:
            return "`mdc color --preset directed --cycle` makes one"
        case Action.DERIVE:
            return "G is the input in `mdc color --apply`, and in a column such as chi_d(line(G))"
        case Action.FIND_LEAST:
            return "for the least χd alone, use `mdc color --least`"
        case Action.LIST_GRAPHS:
            return "`mdc color --help` lists the named graphs"
        case Action.OMIT_LEAST:
            return "leave out --least"
        case OmitRule(rule):
            return f"leave out --{rule}"
        case Action.USE_FEWER_JOBS:
            return "try fewer --jobs"
        case GiveRange(parameter):
            return f"for a family, give `mdc table` a range such as {parameter}=3..20"
        case Tabulate(parameter):
            return f"`mdc table` with a range such as {parameter}=3..20 gives its first values"
