import pytest

from tui.commands import progress


@pytest.fixture(autouse=True)
def _patient_app(monkeypatch):
    """A busy machine must not put a progress dialog in the way of a test's next key."""
    monkeypatch.setattr(progress, "DIALOG_DELAY", 60)
