"""The `mdc-tui` command."""

import gc


def main() -> None:
    # What the imports make lives until exit, so searching it for garbage only costs time.
    # The command turns collection on again as the app starts.
    gc.disable()
    from tui.cli import command

    command(prog_name="mdc-tui")


if __name__ == "__main__":
    main()
