"""Wake the event loop at every signal."""

import asyncio
import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def waking_at_signals() -> Iterator[None]:
    """Python runs handlers on the main thread, but the kernel may interrupt any other.

    It often does when a stopped job goes on, and an idle loop would then sleep until the next key.
    """
    loop = asyncio.get_running_loop()
    reading, writing = os.pipe()
    os.set_blocking(writing, False)
    loop.add_reader(reading, os.read, reading, 1 << 16)
    before = signal.set_wakeup_fd(writing, warn_on_full_buffer=False)
    try:
        yield
    finally:
        signal.set_wakeup_fd(before)
        loop.remove_reader(reading)
        os.close(reading)
        os.close(writing)
