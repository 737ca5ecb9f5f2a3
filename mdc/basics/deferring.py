"""Functions whose code is loaded when they are first called, so that a start need not wait."""

from collections.abc import Callable
from importlib import import_module


class Deferred:
    """Stands for a module of functions."""

    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Callable[..., object]:
        return lambda *given, **named: getattr(import_module(self._module), name)(*given, **named)
