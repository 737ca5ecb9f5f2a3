"""File locks that tell which autosaves belong to an app that is still running.

A run claims each of its documents by locking one byte of a shared file. The operating system
releases the locks when the run ends, even if it is killed.
"""

import fcntl
import os
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path

_NAME = ".claims"
_claimed: set[str] = set()


@cache
def _descriptor(folder: Path) -> int:
    """Open the folder's lock file, once per process, and return its descriptor.

    The file is never closed, because closing any descriptor of it would release all our locks.
    """
    return os.open(folder / _NAME, os.O_RDWR | os.O_CREAT, 0o600)


def _byte_of(key: str) -> int:
    """Return the offset in the lock file of the byte for the document with this key."""
    return zlib.crc32(os.fsencode(key)) >> 1


def claim(folder: Path, key: str) -> None:
    """Mark the document with this key as open in this process, until the process ends."""
    with suppress(OSError):  # Some file systems have no locks.
        fcntl.lockf(_descriptor(folder), fcntl.LOCK_EX | fcntl.LOCK_NB, 1, _byte_of(key))
        _claimed.add(key)


def is_open_elsewhere(autosave: Path) -> bool:
    """Return whether the document in this autosave file is open in another running process."""
    key = autosave.stem.partition("-")[2]
    if key in _claimed or not os.path.exists(autosave.with_name(_NAME)):  # noqa: PTH110
        return False
    try:
        for operation in (fcntl.LOCK_SH | fcntl.LOCK_NB, fcntl.LOCK_UN):
            fcntl.lockf(_descriptor(autosave.parent), operation, 1, _byte_of(key))
    except BlockingIOError:
        return True
    except OSError:
        pass
    return False
