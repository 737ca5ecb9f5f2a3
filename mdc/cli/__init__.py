"""The `mdc` command. The app shares its options and its console, and loads nothing else of it."""


def __getattr__(name: str) -> object:
    if name != "app":
        raise AttributeError(name)
    from mdc.cli.subcommands import app

    return app
