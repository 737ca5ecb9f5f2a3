"""The automaton that colors an oriented path or cycle one vertex at a time.

A *link* is a source whose two out-neighbors are not forced to be alone. A class is *local* if it
is one vertex, or the two out-neighbors of a link (a *pair*). Every other class is *shared*, and no
vertex dominates it. Each coloring is made by exactly one sequence of moves, as
docs/every-coloring.md proves.
"""

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

UNPINNED, PAST = -1, -2
"""The labels of a class that has no pin so far, and of one whose last pin has been passed."""
_ENOUGH_SHARED = 3
"""A vertex has two neighbors at most, so one of any three shared classes can take it."""


class Site(NamedTuple):
    """All that the moves at one vertex depend on, beside the state."""

    may_be_alone: bool
    may_share: bool
    may_pair: bool
    """Whether the vertex may begin a pair, which the next vertex but one then completes."""
    is_link: bool
    precedes_link: bool
    room: int | None
    """The most shared classes without a pin that there can be after this vertex.

    None selects the quick moves. They make some minimum coloring, but not each one, and not once.
    """
    label: int = UNPINNED
    """The number of the vertex's group of pins, from 0."""
    is_first_pin: bool = False
    is_last_pin: bool = False


class Debt(IntEnum):
    """What a link still needs from its second out-neighbor."""

    NOTHING = 0
    BE_ALONE = 1
    END_PAIR = 2


class Shared(NamedTuple):
    """What a state remembers of one shared class."""

    label: int
    has_two: bool
    """Whether the class has at least two vertices, as it must in the end."""
    holds_previous: bool


class State(NamedTuple):
    """What the rest of a coloring depends on.

    The shared classes are sorted, so that renaming them gives no new state.
    """

    shared: tuple[Shared, ...] = ()
    debt: Debt = Debt.NOTHING

    @property
    def is_final(self) -> bool:
        return all(each.has_two for each in self.shared)


class Choice(IntEnum):
    """The kind of class in which a move puts its vertex."""

    ALONE = 0
    BEGIN_PAIR = 1
    END_PAIR = 2
    SHARE = 3
    PINS_ONLY = 4
    """A class of pinned vertices that no free vertex joins. Only the quick moves make one."""


class Move(NamedTuple):
    choice: Choice
    cost: int
    """1 if the move opens a class, and 0 otherwise."""
    state: State
    order: tuple[int, ...]
    """For each shared class of `state`, its index before the move. A new class has the next one."""
    joined: int
    """The index, as in `order`, of the shared class that takes the vertex, or -1."""


def moves(state: State, site: Site) -> Iterator[Move]:
    """Yield each way to color the vertex at `site`."""
    is_paying = state.debt is not Debt.NOTHING and not site.is_link
    debt = state.debt if site.is_link else Debt.NOTHING
    # Unless this vertex is alone or begins a pair, it leaves the link after it unserved.
    unserved = Debt.BE_ALONE if site.precedes_link else debt
    if is_paying and state.debt is Debt.END_PAIR:
        yield _move(state, Choice.END_PAIR, 0, unserved)
        return
    if site.may_be_alone:
        yield _move(state, Choice.ALONE, 1, debt)
    if is_paying:
        return
    if site.may_pair:
        yield _move(state, Choice.BEGIN_PAIR, 1, Debt.END_PAIR)
    if site.may_share:
        yield from _sharing_moves(state, site, unserved)


def _sharing_moves(state: State, site: Site, debt: Debt) -> Iterator[Move]:
    """Yield the moves that put the vertex in a class which is not local."""
    is_free, is_quick = site.label == UNPINNED, site.room is None
    may_open = is_free or site.is_first_pin
    wanted, label = UNPINNED if may_open else site.label, PAST if site.is_last_pin else site.label
    taken = [
        (index, Shared(each.label if is_free else label, has_two=True, holds_previous=True))
        for index, each in enumerate(state.shared)
        if not each.holds_previous and (is_free or each.label == wanted)
    ]
    if may_open and not (is_quick and len(state.shared) == _ENOUGH_SHARED):
        taken.append((len(state.shared), Shared(label, has_two=is_quick, holds_previous=True)))
    for index, shared in taken:
        yield _move(state, Choice.SHARE, int(index == len(state.shared)), debt, index, shared)
    if is_quick and not is_free and all(each.label != site.label for each in state.shared):
        yield _move(state, Choice.PINS_ONLY, int(site.is_first_pin), debt)


def has_room(state: State, site: Site) -> bool:
    """Return whether the state has few enough shared classes to be part of a minimum coloring."""
    return site.room is None or sum(each.label == UNPINNED for each in state.shared) <= site.room


def _move(
    state: State, choice: Choice, cost: int, debt: Debt, index: int = -1, new: Shared | None = None
) -> Move:
    """Return the move after which the shared class at `index`, if any, has become `new`."""
    shared = [Shared(each.label, each.has_two, holds_previous=False) for each in state.shared]
    if new:
        shared[index : index + 1] = [new]
    order = tuple(sorted(range(len(shared)), key=shared.__getitem__))
    return Move(choice, cost, State(tuple(shared[at] for at in order), debt), order, index)
