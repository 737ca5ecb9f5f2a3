"""Find the paths on which the paper's Algorithm 1 fails, and the step that causes a failure.

It *fails* if its coloring is invalid or not minimum. That depends only on the path's chains, and
"Where Algorithm 1 goes wrong" in docs/algorithm.md proves how. A *pair* is a chain of two vertices.
"""

from enum import Enum, auto
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

from mdc.basics.progress import blocks
from mdc.solvers.linear.paper import Branch, Trace
from mdc.solvers.linear.path_formula import Stretch

_EXCEPTION = "<><><"
"""The paper's special case for n = 6 makes it right on this word, against the general rule."""
_ENOUGH_LETTERS = 16
"""If a word can still fail with more letters than this, it can with exactly this many."""
_TASK = "Looking for a failure"


class Cause(NamedTuple):
    """The first step after which the colors so far extend to no minimum dominator coloring."""

    vertex: int
    """The index of the vertex that the step colors."""
    reason: str


def cause_of_failure(trace: Trace) -> Cause:
    """Return the step that caused the failure of a run, which must have failed."""
    first, second, *later = islice(trace.free_vertices(), 3)
    one, source, other = map(trace.path.label, range(first, second + 1))
    color = f"C{trace.colors[first]}"
    if trace[second].rule is Branch.ALONE:
        return Cause(
            second,
            f"{other} gets a new color, but must share {color} with {one}. The test for a 2-chain "
            "of length three misses this pair.",
        )
    return Cause(
        later[0],
        f"{trace.path.label(later[0])} joins {one} and {other} in C* = {color}. {source} points at "
        "only those two, so it now dominates no class.",
    )


class _Phase(Enum):
    """What the finished stretches of a word say about Algorithm 1."""

    NO_CHAIN = auto()
    PAIRED = auto()
    """The only chain is a pair, and both its vertices got C*. Any other chain spoils it."""
    MISSED = auto()
    """All chains are pairs, and the first got two colors. Any other kind of chain would make
    that extra color necessary.
    """
    INVALID = auto()
    CORRECT = auto()


_State = tuple[_Phase, Stretch]
_START = _Phase.NO_CHAIN, Stretch()


def _phase_after(phase: _Phase, stretch: Stretch) -> _Phase:
    """Return the phase once `stretch` has been finished."""
    if not stretch.free_count:
        return phase
    if phase is _Phase.PAIRED:
        return _Phase.INVALID
    if phase in (_Phase.NO_CHAIN, _Phase.MISSED) and stretch.needs_shared:
        return _Phase.CORRECT
    if phase is _Phase.NO_CHAIN:
        return _Phase.PAIRED if stretch.ends_before(">") else _Phase.MISSED
    return phase


@cache
def _move(state: _State, letter: str) -> _State:
    phase, stretch = state
    if stretch.ends_before(letter):
        phase, stretch = _phase_after(phase, stretch), Stretch()
    return phase, stretch.with_arc(letter).reduced


@cache
def _can_fail_in(state: _State, left: int) -> bool:
    if not left:
        return _phase_after(*state) in (_Phase.MISSED, _Phase.INVALID)
    return any(_can_fail_in(_move(state, letter), left - 1) for letter in "<>")


def _can_fail(state: _State, left: int) -> bool:
    """Return whether some `left` more letters make a word on which Algorithm 1 fails."""
    return _can_fail_in(state, min(left, _ENOUGH_LETTERS))


def next_failure(word: str) -> str:
    """Return the next word on which Algorithm 1 fails, in dictionary order with `<` first.

    If no later word of this length fails, return the first of this length that does, unless `word`
    itself fails. If that gives none either, return the first of the shortest longer ones.
    """
    state, turn, length = _START, None, len(word)
    for at in chain.from_iterable(blocks(range(length), _TASK)):
        if word[at] == "<" and _can_fail(turned := _move(state, ">"), length - at - 1):
            turn = at, turned
        state = _move(state, word[at])
    if turn:
        found = word[: turn[0]] + ">" + _first_failure(turn[1], length - turn[0] - 1)
    else:
        length += _can_fail(state, 0)
        while not _can_fail(_START, length):
            length += 1
        found = _first_failure(_START, length)
    return next_failure(found) if found == _EXCEPTION else found


def _first_failure(state: _State, length: int) -> str:
    """Return the first `length` letters with which a word in `state` fails. Some must exist."""
    letters = []
    for at in chain.from_iterable(blocks(range(length), _TASK)):
        letters.append("<" if _can_fail(_move(state, "<"), length - at - 1) else ">")
        state = _move(state, letters[-1])
    return "".join(letters)
