"""Earlier releases, taken from git, to be measured beside this one."""

import compileall
import subprocess
import sys
import tempfile
from functools import cache

from tests.support.tools import ROOT

FIRST, SECOND, THIRD, LATEST = "46f5224", "61ea11f", "d111d32", "e099a4d"


@cache
def _folder(commit):
    folder = tempfile.TemporaryDirectory()
    archive = subprocess.check_output(["git", "archive", commit, "mdc", "tui"], cwd=ROOT)
    subprocess.run(["tar", "-x", "-C", folder.name], input=archive, check=True)
    compileall.compile_dir(folder.name, quiet=1)
    return folder


def command(package, commit=None):
    """Without `commit`, that of the checkout, started in the same way."""
    path = _folder(commit).name if commit else ROOT
    return "env", f"PYTHONPATH={path}", sys.executable, "-P", "-m", package
