import pytest

from tui.commands import progress
from tui.commands.editor import arranging


@pytest.fixture(autouse=True)
def _patient_app(monkeypatch):
    """A busy machine must not let a progress dialog or a layout get in the way of the next key."""
    monkeypatch.setattr(progress, "DIALOG_DELAY", 60)
    monkeypatch.setattr(arranging, "LAYOUT_WAIT", 60)
