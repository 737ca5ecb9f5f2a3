"""The `mdc-tui` command."""

import gc
import os
import sys
from importlib.util import find_spec
from types import ModuleType
from typing import cast


def main() -> None:
    if sys.platform == "win32" or find_spec("termios") is None:
        advice = "on Windows use WSL or SSH; the `mdc` command works here"
        print(f"mdc-tui: this needs a POSIX terminal: {advice}", file=sys.stderr)
        sys.exit(2)
    # What is made until the first frame lives until exit, so searching it for garbage only
    # costs time. The app turns collection on again.
    gc.disable()
    # Nothing here multiplies matrices, and NumPy would start a thread on every core for that.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # asyncio loads OpenSSL if it can, and the app opens no connection.
    sys.modules.setdefault("ssl", cast(ModuleType, None))
    from tui.cli import command

    command(prog_name="mdc-tui")


if __name__ == "__main__":
    main()
