"""`mdc prove`, as a user of the command meets it."""

import json
import re

import pytest
from typer.testing import CliRunner

from mdc.cli.subcommands import app
from mdc.theorems import proving
from mdc.theorems.patterns import search
from tests.support.terminal import Terminal
from tests.support.tools import BIN


def mdc(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)))
    return result.exit_code, result.stdout, result.stderr


def test_it_states_the_theorem_and_explains_it_on_request():
    statement = "Theorem. χdom(ladder(n)) = 2⌈n/3⌉ for all n ≥ 1.\n"
    assert mdc("prove", "ladder(n)", "--dominated") == (0, statement, "")
    assert mdc("prove", "ladder(n)", "--dominated", "--explain")[1].startswith(
        f"{statement}\nProof."
    )


def test_the_pattern_is_written_in_every_format_and_only_on_request():
    assert "(a b 1)^k a 2" in mdc("prove", "cycle(n)", "--pattern")[1]
    assert (
        r"\mathsf{a} & \mathsf{b} & 1"
        in mdc("prove", "cycle(n)", "--pattern", "--format", "latex")[1]
    )
    plain, more = (
        json.loads(mdc("prove", "cycle(n)", "--format", "json", *flags)[1])
        for flags in ([], ["--pattern"])
    )
    assert more.pop("patterns")[1] == {
        "modulus": 3,
        "remainder": 1,
        "from": 7,
        "hubs": {},
        "head": [],
        "block": [{"v": "a"}, {"v": "b"}, {"v": "1"}],
        "tail": [{"v": "2"}],
    }
    assert more == plain


def test_in_ascii_the_arrows_of_a_pattern_stay_in_their_columns():
    status, output, _ = mdc("prove", "ladder(n)", "--least", "--pattern", "--ascii")
    rows = output.split("n = 6k + 1")[1].splitlines()[1:6]
    assert (status, output.isascii(), len({row.index(")^k") for row in rows})) == (0, True, 1)


def test_the_proof_is_four_files_that_replace_only_an_earlier_proof(tmp_path):
    folder = tmp_path / "new" / "theorem-1"
    for family in ("dipath(n)", "path(n)"):
        status, output, _ = mdc("prove", family, "--least", "--proof", folder)
        assert (status, output.startswith("Theorem. The least χd")) == (0, True)
    files = {each.name: each.read_text() for each in folder.iterdir()}
    assert sorted(files) == ["README", "check.py", "theorem.json", "theorem.tex"]
    assert "mdc prove 'path(n)' --least --proof" in files["README"]
    explained = mdc("prove", "path(n)", "--least", "--explain", "--format", "latex")
    assert explained[1] in files["theorem.tex"]
    (tmp_path / "check.py").write_text("mine")
    status, output, said = mdc("prove", "path(n)", "--proof", tmp_path)
    assert (status, output, "check.py" in said) == (2, "", True), said
    assert (tmp_path / "check.py").read_text() == "mine"


def test_if_the_time_runs_out_on_the_pattern_no_proof_is_written(tmp_path, monkeypatch):
    def timed_out(*arguments):
        raise TimeoutError

    monkeypatch.setattr(search, "_solved", timed_out)
    status, output, said = mdc("prove", "path(n)", "--proof", tmp_path / "proof")
    assert (status, output, "time ran out" in said) == (3, mdc("prove", "path(n)")[1], True), said
    assert not any(tmp_path.iterdir())


def test_the_help_lists_the_families_with_the_argument_that_may_grow():
    text = mdc("prove", "--help")[1]
    assert re.findall(r"(?m)^  (?:grid|hypercube|join|line)\(.*\)  +(.*)", text) == [
        "m or n",
        "G or H, or both",
        "G (with no far edge)",
    ]


def test_in_ascii_no_character_is_left_as_an_escape():
    status, output, _ = mdc("prove", "cycle(n)", "--total", "--ascii", "--explain")
    assert (status, output.isascii(), "\\" in output) == (0, True, False)
    assert "ceil(n/2) + 3  if n = 2 (mod 4)" in output


def test_the_extension_of_the_output_file_chooses_the_format(tmp_path):
    for name in ("t.json", "t.tex"):
        assert mdc("prove", "dipath(n)", "-o", tmp_path / name) == (0, "", "")
    assert json.loads((tmp_path / "t.json").read_text())["rule"] == "directed"
    assert r"\begin{theorem}" in (tmp_path / "t.tex").read_text()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["line(hypercube(n))"], "position 6: the prover does not take 'hypercube(n)'"),
        (["wheel(n)", "--least"], "for the best orientation, every edge must join pieces"),
        (["grid(k, k)"], "`mdc table` with a range such as k=3..20"),
        (["path(n)", "--least", "--total"], "leave out --total"),
        (["path(n)", "--total", "--dominated"], "two rules"),
        (["path(n)", "--format", "csv"], "there are text, latex and json"),
        (["path(n)", "-o", "t.svg"], "there are .txt, .tex and .json"),
        (["path(n)", "n=3..20"], "for all values, so leave out 'n=3..20'"),
        (["grid(3,", "n)"], "in quotes"),
        (["path(n)", "--time-limit", "-1"], "0 or more"),
        (["path(n)", "-o", "/nonexistent/t.tex"], "cannot be written"),
    ],
)
def test_bad_input_gets_status_2(arguments, message):
    status, output, said = mdc("prove", *arguments)
    assert (status, output, message in said) == (2, "", True), said


def test_without_a_proof_the_status_is_3_and_the_file_is_left_alone(tmp_path, monkeypatch):
    (file := tmp_path / "t.tex").write_text("earlier")
    timed_out = mdc("prove", "petersen(n, 4)", "--time-limit", "0.1", "-o", file)
    assert timed_out == (3, "", "mdc: not proved: the time ran out\n")
    monkeypatch.setattr(proving, "MAX_STATES", 20)
    status, output, said = mdc("prove", "prism(n)", "-o", file)
    assert (status, output, "too wide" in said, file.read_text()) == (3, "", True, "earlier")


@pytest.mark.long
def test_a_terminal_gets_lines_that_break_between_words_and_outside_formulas():
    with Terminal(BIN / "mdc", "prove", "dicycle(n)", "--undirected", size=(68, 24)) as terminal:
        assert terminal.exit_status() == 0
        assert [line.rstrip() for line in terminal.text.splitlines()[:2]] == [
            "Theorem. χd of the underlying graph of dicycle(n) is ⌈n/3⌉ + 2 for",
            "all n ≥ 3, except that it is 2 for n = 4 and 3 for n = 5. For n = 2",
        ]


@pytest.mark.long
def test_long_work_shows_its_progress_and_can_be_stopped():
    with Terminal(BIN / "mdc", "prove", "petersen(n, 3)", "--total") as terminal:
        terminal.wait_for("Sweeping vertex", "states", "ctrl+c stops")
        terminal.send("\x03")
        assert terminal.exit_status() == 130
        assert "Theorem" not in terminal.text


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [
        (["cycle(n)", "--total"], "'cycle(n)' --total"),
        (["dipath(n)", "--undirected"], "'dipath(n)' --undirected"),
        (["path(n)", "--least"], "'path(n)' --least"),
        (["L(RL)^n", "--cycle", "--format", "latex"], "'closed(L(RL)^n)'"),
        (["R^(2m) L^n", "m=2..3"], "'R^(2(2)) L^n'"),
        (["grid(m, n)", "m=2,1"], "'grid(2, n)'"),
        (["wheel(n)"], "'wheel(n)'"),
        (["line(star(n))", "--least"], None),
        (["power(wheel(n), 2)"], None),
        (["cycle(n)", "--where", "n > 4"], None),
    ],
)
def test_the_table_of_a_provable_family_names_the_command_for_its_theorem(arguments, hint):
    status, output, said = mdc("table", *arguments, "n=3..7", "--jobs", "1")
    assert (status, said) == (0, "")
    assert re.findall(r"for a theorem, run: mdc prove (.*)\n$", output) == [hint] * bool(hint)


def test_bounds_that_do_not_meet_give_status_3_and_no_theorem():
    status, output, said = mdc("prove", "middle(star(n))", "--domination")
    assert (status, output) == (3, "")
    assert said.startswith("mdc: not proved: the bounds do not meet: for n = ")


def test_a_table_for_programs_names_the_command_only_on_a_terminal():
    arguments = "table", "cycle(n)", "n=3..4", "--format", "csv"
    with Terminal(BIN / "mdc", *arguments, size=(100, 24)) as terminal:
        assert terminal.exit_status() == 0
        assert "mdc: for a theorem, run: mdc prove 'cycle(n)'" in terminal.text
    assert "prove" not in "".join(mdc(*arguments)[1:])


def test_cycle_closes_a_word_and_is_refused_without_one():
    statement = "Theorem. χd(closed(L(RRLL)^n)) = 2n + 2 for all n ≥ 1.\n"
    assert mdc("prove", "L(RRLL)^n", "--cycle") == (0, statement, "")
    status, output, said = mdc("prove", "dipath(n)", "--cycle")
    assert (status, output, "has no word" in said) == (2, "", True)
