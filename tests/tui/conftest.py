import pytest

from tui.dialogs import progress_dialog


@pytest.fixture(autouse=True)
def _patient_app(monkeypatch):
    """A busy machine must not put a progress dialog in the way of a test's next key."""
    monkeypatch.setattr(progress_dialog, "DIALOG_DELAY", 60)
