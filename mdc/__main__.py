"""The `mdc` command."""

import gc
import os


def main() -> None:
    # What the imports make lives until exit, so searching it for garbage only costs time.
    gc.disable()
    # Nothing here multiplies matrices, and NumPy would start a thread on every core for that.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from mdc.cli.subcommands import app

    gc.freeze()
    gc.enable()
    app(prog_name="mdc")


if __name__ == "__main__":
    main()
