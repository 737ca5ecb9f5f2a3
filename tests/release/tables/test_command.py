"""`commands.jsonl` holds runs of the release; the files in `saved/` were written by it."""

import json
import re
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from mdc.cli import app
from tests.release.any_graph.test_command import corrected, promised
from tests.support.tools import BIN, run

HERE = Path(__file__).parent
RUNS = list(map(json.loads, (HERE / "commands.jsonl").read_text(encoding="utf-8").splitlines()))
RULES = "--undirected --total --dominated --domination"
FLAGS = {
    "mdc color": f"{RULES} --least --proof",
    "mdc verify": RULES,
    "mdc census": RULES,
    "mdc table": f"{RULES} --least --show --where --check --format -o --output --time-limit "
    "--jobs --ascii --cycle --from --header --no-header --drop-loops",
    "mdc-tui": RULES,
}


def with_fits_in_comments(output):
    """The release typeset its remarks on fits below a LaTeX table. They are comments now."""
    table, found, remarks = output.partition("\\noindent fits for ")
    lines = f"fits for {remarks}".removesuffix(".\\par\n").split(";\n") if found else ()
    return table + "".join(f"% {line}\n" for line in lines)


@pytest.mark.parametrize("command", FLAGS)
@pytest.mark.quick("mdc table")
def test_every_flag_is_still_there(command):
    program, *words = command.split()
    listed = re.findall(r"-[-\w]+", run(BIN / program, *words, "--help"))
    assert set(listed) >= set(FLAGS[command].split())


@pytest.mark.parametrize("recorded", RUNS, ids=[each["line"] for each in RUNS])
def test_each_run_gives_what_it_gave(recorded, monkeypatch):
    monkeypatch.chdir(HERE / "saved")
    line = recorded["line"]
    result = CliRunner().invoke(app, line, recorded["stdin"], catch_exceptions=False)
    assert result.exit_code == recorded["status"]
    expected = with_fits_in_comments(corrected(line, recorded["stdout"]))
    # The last remark below a table may go on to advise `mdc prove`.
    output = re.sub(r"; for a theorem, run: mdc prove .*$", "", result.stdout)
    assert promised(line, output) == promised(line, expected)


@pytest.mark.parametrize("name", ["path", "total", "least", "open"])
def test_a_certificate_of_the_release_is_written_over_with_the_same_files(name, tmp_path):
    folder = shutil.copytree(HERE / "saved" / f"certificate-{name}", tmp_path / "proof")
    result = CliRunner().invoke(app, ["color", "LRLR", "--proof", str(folder)])
    assert result.exit_code == 0
    released = HERE / "saved" / "certificate-path"
    assert {path.name for path in folder.iterdir()} == {path.name for path in released.iterdir()}
    assert json.loads((folder / "coloring.json").read_text())["orientation"] == "<><>"
