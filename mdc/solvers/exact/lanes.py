"""The part of the race that runs in a worker: some engines that take turns on one core."""

import contextvars
import threading
import time
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import NamedTuple

from mdc.basics.progress import also_calling, pulse
from mdc.basics.workers.channel import Channel
from mdc.solvers.exact.board import Board
from mdc.solvers.exact.greedy import first_finding
from mdc.solvers.exact.model import MAX_CLAUSES, TooLargeError
from mdc.solvers.exact.problem import Finding, Problem

_TURN = 0.03
_LARGE = 128


class Entrant(NamedTuple):
    engine: str
    """The name of its file in `engines/`, and of its function. It is loaded at its first turn."""
    share: float
    delay: float = 0.0
    """Seconds for which it leaves the core to the others."""


def lanes_for(n: int, cores: int) -> list[list[Entrant]]:
    """The SAT solvers settle most graphs within a second, so they have it nearly to themselves."""
    is_large = n >= _LARGE
    below, words = Entrant("from_below", 4), Entrant("by_words", 2, delay=1.2)
    local, above = Entrant("local_search", 16 if is_large else 0.5), Entrant("from_above", 4)
    # On a large graph HiGHS goes long without a pause, so the good colorings come first.
    cover = Entrant("set_cover", 4, delay=4.0 if is_large else 1.2)
    symmetry = Entrant("by_symmetry", 12, delay=1.2)
    if cores == 1:
        return [
            [below, words, symmetry, local._replace(delay=0.15), above._replace(delay=0.4), cover]
        ]
    if cores == 2:
        return [[below, words, symmetry], [local, above, cover]]
    return [[below, words], [local, above], [symmetry, cover]]


def orienting_lanes(cores: int) -> list[list[Entrant]]:
    below, above = Entrant("from_below", 2), Entrant("from_above", 1)
    return [[below, above._replace(delay=0.4)]] if cores == 1 else [[below], [above]]


class Lane(NamedTuple):
    pose: Callable[[], Problem]
    bounds: tuple[int, int]
    entrants: Sequence[Entrant]
    begins_greedily: bool = False

    def run(self, channel: Channel) -> Finding:
        board = Board(self.pose(), self.bounds, channel)
        if self.begins_greedily:
            board.tell(first_finding(board.problem))
        _Turns(board, self.entrants).run()
        return board.last


class _OverError(Exception):
    """Unwinds an engine."""


class _Turns:
    """Each engine has a thread, and gives up its turn in `pulse`. Only one runs at a time."""

    def __init__(self, board: Board, entrants: Sequence[Entrant]) -> None:
        self._board, self._start = board, time.monotonic()
        self._spent = dict.fromkeys(entrants, 0.0)
        self._go: dict[Entrant, threading.Semaphore] = {}
        self._back = threading.Semaphore(0)
        self._turn_ends = 0.0
        self._is_over = False
        self._failure: Exception | None = None

    def run(self) -> None:
        try:
            while self._spent and not self._board.is_closed:
                pulse()
                self._give_turn(min(self._spent, key=self._precedence))
                if self._failure:
                    raise self._failure
        finally:
            self._is_over = True
            for go in self._go.values():
                go.release()

    def _precedence(self, entrant: Entrant) -> tuple[bool, float]:
        return time.monotonic() - self._start < entrant.delay, self._spent[entrant] / entrant.share

    def _give_turn(self, entrant: Entrant) -> None:
        began = time.monotonic()
        self._turn_ends = began + _TURN
        if entrant in self._go:
            self._go[entrant].release()
        else:
            self._go[entrant], context = threading.Semaphore(0), contextvars.copy_context()
            threading.Thread(target=context.run, args=(self._enter, entrant), daemon=True).start()
        self._back.acquire()
        if entrant in self._spent:
            self._spent[entrant] += time.monotonic() - began

    def _enter(self, entrant: Entrant) -> None:
        def wait_if_due() -> None:
            if not self._is_over and (self._board.is_closed or time.monotonic() > self._turn_ends):
                self._back.release()
                self._go[entrant].acquire()
            if self._is_over:
                raise _OverError

        try:
            module = import_module(f"mdc.solvers.exact.engines.{entrant.engine}")
            with also_calling(wait_if_due):
                getattr(module, entrant.engine)(self._board)
        except TooLargeError:
            self._board.tell(Finding(setback=f"its model would have over {MAX_CLAUSES:,} clauses"))
        except Exception as error:
            self._failure = error
        del self._spent[entrant]
        self._back.release()
