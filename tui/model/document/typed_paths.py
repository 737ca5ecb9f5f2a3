"""Parse, complete and shorten the file names that users type into a dialog."""

import os
from pathlib import Path

from mdc.basics.errors import InputError


def typed_path(text: str) -> Path:
    """Return the typed name as a path, with `~` expanded. Raises `InputError` if it is blank."""
    if not text.strip() or "\0" in text:
        raise InputError("give a file name")
    return Path(os.path.expanduser(text.strip()))  # noqa: PTH111 (Path's raises for ~nobody)


def complete(text: str) -> tuple[str, list[str]]:
    """Complete a partly typed path, as Tab does in a shell.

    Return `text` extended by the common prefix of the matching files, and the names of those files
    if there are several.
    """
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


def relative_to_cwd(name: str) -> str:
    """Return the path `name` without its leading working directory, if it starts with that."""
    try:
        return name.removeprefix(f"{Path.cwd()}/")
    except OSError:
        return name
