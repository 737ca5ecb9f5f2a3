"""Wake the event loop whenever a signal arrives."""

import asyncio
import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def waking_at_signals() -> Iterator[None]:
    """Make every signal wake the running event loop, for the duration of the block.

    Python runs signal handlers on the main thread, but the kernel may deliver a signal to any
    thread. That often happens when a stopped job continues, and an idle loop would then not run the
    handler until the next key.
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
