"""Read a process's initial environment variables, and detect a UTF-8 terminal from the locale."""

import codecs
import locale
import os
import sys
from pathlib import Path


def initial_environment(process: str = "self") -> dict[str, str] | None:
    """Return the environment variables that a process started with, or None if /proc has none.

    `process` is a process ID or "self".
    """
    try:
        entries = os.fsdecode(Path("/proc", process, "environ").read_bytes()).split("\0")
    except OSError:
        return None
    return dict(entry.split("=", 1) for entry in entries if "=" in entry)


def locale_is_utf8() -> bool:
    """Return whether the user's locale indicates a UTF-8 terminal."""
    character_type = os.environ.get("LC_CTYPE")
    if sys.flags.utf8_mode and character_type in ("C.UTF-8", "C.utf8", "UTF-8"):
        # Python may have set LC_CTYPE itself, to replace a locale that it could not load (PEP 538),
        # so use the value from before Python started.
        character_type = (initial_environment() or {}).get("LC_CTYPE")
    name = os.environ.get("LC_ALL") or character_type or os.environ.get("LANG") or "C"
    # Trust the name even if that locale is not installed here: SSH forwards it from the terminal.
    if "utf8" in name.lower().replace("-", ""):
        return True
    if name in ("C", "POSIX") or "." in name:
        return False
    return codecs.lookup(locale.getencoding()).name == "utf-8"
