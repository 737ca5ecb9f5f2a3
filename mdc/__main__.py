"""The `mdc` command."""

import gc


def main() -> None:
    # What the imports make lives until exit, so searching it for garbage only costs time.
    gc.disable()
    from mdc.cli.subcommands import app

    gc.freeze()
    gc.enable()
    app(prog_name="mdc")


if __name__ == "__main__":
    main()
