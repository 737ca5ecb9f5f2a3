"""`mdc.prove`, which proves the number of every graph in a family."""

from mdc.basics.errors import InputError
from mdc.basics.limits import checked_seconds
from mdc.graphs.families.family import Family
from mdc.graphs.rules import rule_named
from mdc.theorems.proving import prove_family
from mdc.writers.theorem.theorem import Theorem


def prove(
    expression: str,
    *,
    rule: str = "directed",
    least: bool = False,
    cycle: bool = False,
    time_limit: float | None = None,
) -> Theorem:
    """Prove the value of χd for all graphs of a family, such as "cycle(n)".

    The graphs must grow by repeating one piece, in a row or round a ring. They may have hubs, as
    wheels do, and growing cliques. `mdc prove --help` lists the families and operations.

    Parameters
    ----------
    expression : str
        An expression with one parameter: a named graph such as "line(prism(2k + 1))", a word such
        as "(RRL)^n", or a chain or ring such as "chain(n, v[i] -- u[i] -- v[i+1] -- v[i])".
    rule, least : optional
        Which number to prove, as in `color`.
    cycle : bool, default False
        Close a word into a cycle.
    time_limit : float, optional
        The seconds for the whole proof. By default there is no limit.

    Returns
    -------
    Theorem
        The statement, which also gives the number for any n.

    Raises
    ------
    InputError
        If the prover does not take the family, or its lower and upper bounds do not meet, or an
        argument is wrong.
    TimeoutError
        If the time runs out.
    MemoryError
        If the family is too wide to be swept in 2 GB.

    Examples
    --------
    >>> import mdc
    >>> print(mdc.prove("ladder(n)", rule="dominated"))
    Theorem. χdom(ladder(n)) = 2⌈n/3⌉ for all n ≥ 1.
    >>> mdc.prove("(RRL)^n")(100)
    103
    """
    if not isinstance(expression, str):
        raise InputError(f'expected text such as "cycle(n)", not this {type(expression).__name__}')
    seconds = checked_seconds(time_limit)
    family = Family.of(expression, rule_named(rule), least=least, cycle=cycle)
    return Theorem(prove_family(family, seconds))
