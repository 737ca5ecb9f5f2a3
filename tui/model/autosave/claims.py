"""Which autosaves belong to a run that is still open.

A run locks one byte of a shared file for each of its documents. The system frees it when the run
ends, however that comes about.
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
    """It stays open: closing any descriptor of the file would free all our locks."""
    return os.open(folder / _NAME, os.O_RDWR | os.O_CREAT, 0o600)


def _byte_of(key: str) -> int:
    return zlib.crc32(os.fsencode(key)) >> 1


def claim(folder: Path, key: str) -> None:
    with suppress(OSError):  # Some file systems have no locks.
        fcntl.lockf(_descriptor(folder), fcntl.LOCK_EX | fcntl.LOCK_NB, 1, _byte_of(key))
        _claimed.add(key)


def is_open_elsewhere(autosave: Path) -> bool:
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
