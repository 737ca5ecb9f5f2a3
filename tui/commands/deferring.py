"""Commands whose code is loaded when they are first run, so that the first frame need not wait."""

from collections.abc import Callable
from importlib import import_module


class Deferred:
    """Stands for a module of functions."""

    def __init__(self, module: str) -> None:
        self._module = f"tui.commands.{module}"

    def __getattr__(self, name: str) -> Callable[..., object]:
        return lambda *given, **named: getattr(import_module(self._module), name)(*given, **named)
