"""Keep a command's speed from depending on how deeply its calls happen to be nested."""

from collections.abc import Callable

_FRAME_SLOTS = 1 << 14


def with_room_for_calls(main: Callable[[], None]) -> Callable[[], None]:
    """Give `main` so large a frame that Python allocates one big block for it and all its calls.

    CPython 3.11 keeps frames in blocks of 16 KB, and frees a block as soon as it is empty. A loop
    that makes calls just at the end of a block then asks the system for memory at every call, which
    can slow the start by several percent. See https://github.com/python/cpython/issues/142183.
    """
    main.__code__ = main.__code__.replace(co_stacksize=_FRAME_SLOTS)
    return main
