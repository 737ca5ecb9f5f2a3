"""File names as users type them into a dialog."""

import os
from pathlib import Path

from mdc.basics.errors import InputError


def typed_path(text: str) -> Path:
    if not text.strip() or "\0" in text:
        raise InputError("give a file name")
    return Path(os.path.expanduser(text.strip()))  # noqa: PTH111 (Path's raises for ~nobody)


def complete(text: str) -> tuple[str, list[str]]:
    """`text` extended as far as the matching files agree, and those files if there are several."""
    folder, slash, start = text.rpartition("/")
    try:
        with os.scandir(typed_path(folder + slash or ".")) as entries:
            names = sorted(
                entry.name + ("/" if entry.is_dir() else "")
                for entry in entries
                if entry.name.startswith(start) and (start or entry.name[0] != ".")
            )
    except OSError:
        return text, []
    names = [name for name in names if name.isprintable()]
    common = os.path.commonprefix(names) or start  # noqa: RUF071 (by letter is what is wanted)
    return folder + slash + common, names if len(names) > 1 else []


def from_here(name: str) -> str:
    """Without the working folder, if it begins with that."""
    try:
        return name.removeprefix(f"{Path.cwd()}/")
    except OSError:
        return name
