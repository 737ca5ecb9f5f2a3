"""The settings that are kept from one run of the app to the next."""

import json
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from mdc.basics.files import atomic_writer

_VERSION, _NAME = 1, "settings.json"


class Settings(NamedTuple):
    is_dark: bool = True
    announced: float = 0.0
    """The modification time of the last unsaved work that the user was reminded of at startup.

    Only a newer autosave causes another reminder.
    """


def read_settings(folder: Path) -> Settings:
    """Return the stored settings, or the defaults if the file is missing or damaged."""
    try:
        record = json.loads((folder / _NAME).read_bytes())
        return Settings(record["theme"] != "light", float(record["announced"]))
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return Settings()


def write_settings(folder: Path, settings: Settings) -> None:
    """Store the settings. A failure is ignored, since it is not worth an error message."""
    theme = "dark" if settings.is_dark else "light"
    record = {"settings_version": _VERSION, "theme": theme, "announced": settings.announced}
    with suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with atomic_writer(folder / _NAME, private=True) as stream:
            stream.write(json.dumps(record) + "\n")
