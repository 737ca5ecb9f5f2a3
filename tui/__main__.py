"""The `mdc-tui` command."""

import gc
import os


def main() -> None:
    # A dropped line would leave this keyboard mode on, and the user's own shell unusable.
    os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")
    # What the imports make lives until exit, so searching it for garbage only costs time.
    # The command turns collection on again as the app starts.
    gc.disable()
    from tui.cli import command

    command(prog_name="mdc-tui")


if __name__ == "__main__":
    main()
