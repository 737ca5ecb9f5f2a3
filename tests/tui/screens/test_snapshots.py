"""After a change to the look, `CI=true pytest --snapshot-update` rewrites these."""

import runpy

import pytest

from tests.support.tools import ROOT

SHOTS = runpy.run_path(str(ROOT / "screenshots" / "make.py"))["SHOTS"]
IN_ASCII = {
    f"{name}-ascii": SHOTS[name]._replace(ascii_only=True)
    for name in ("preview", "paper", "census", "tree", "pins")
}


@pytest.mark.quick("editor", "ascii", "picture", "family")
@pytest.mark.parametrize("name", [*SHOTS, *IN_ASCII])
def test_screen(name, snap_compare):
    shot = (SHOTS | IN_ASCII)[name]
    assert snap_compare(shot.app(), run_before=shot.play, terminal_size=shot.size)
