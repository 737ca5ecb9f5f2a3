"""Certificates, checked by dratify, which we did not write."""

import errno
import json
import re
import resource
import subprocess
import tempfile

import dratify
import networkx as nx
import pytest
from pysat.formula import CNF
from pysat.solvers import Glucose4, Solver

import mdc
from mdc.basics.errors import SetbackWarning
from mdc.basics.files import atomic_writer
from mdc.writers import folders
from mdc.writers.proof_folder import certify
from tests.mdc.cli.test_searching import HARD, PETERSEN, command
from tests.support import oracle
from tests.support.graphs import RULES, as_dict, random_arcs
from tests.support.tools import BIN, IN_CI


def is_accepted(folder, damage=lambda text: text):
    for name in ("fewer.cnf", "fewer.drat"):  # `drat-trim -W` stops at a repeated variable.
        for line in re.findall(r"(?m)^[-\d].*", (folder / name).read_text()):
            variables = line.replace("-", "").split()
            assert len(set(variables)) == len(variables), (name, line)
    formula = dratify.parse_dimacs((folder / "fewer.cnf").read_text())
    return dratify.check_proof(formula, damage((folder / "fewer.drat").read_text())).ok


def coloring_with_one_more(folder):
    """As its README says."""
    readme, text = (folder / "README").read_text(), (folder / "fewer.cnf").read_text()
    old, new = re.search(r'from "(.*?)" to\s+"(.*?)"', readme).groups()
    assert text.endswith(f"\n{old}\n")
    with Solver(bootstrap_with=CNF(from_string=text.removesuffix(f"{old}\n") + new)) as solver:
        assert solver.solve()
        true = set(solver.get_model())
    colors = {}
    for used, members in re.findall(r"(?m)^c class (\d+)(.*)", text):
        for vertex, variable in re.findall(r"(\d+):(\d+)", members):
            if int(variable) in true and (int(vertex) not in colors or variable == used):
                colors[int(vertex)] = used
    vertices = json.loads((folder / "coloring.json").read_text())["vertices"]
    return {name: colors[at] for at, name in enumerate(vertices)}


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.quick("directed", "domination")
def test_small_graphs_are_certified_and_one_more_color_decodes(rule, tmp_path):
    for seed in range(300 if IN_CI else 30):
        arcs = random_arcs(n := 1 + seed % 9, (0.1, 0.2, 0.4, 0.6)[seed % 4], seed)
        number = mdc.color(as_dict(n, arcs), rule=rule, proof=tmp_path).chromatic_number
        assert is_accepted(tmp_path), arcs
        assert mdc.verify(tmp_path / "coloring.json").valid
        by_name = coloring_with_one_more(tmp_path)
        colors = [by_name[str(vertex)] for vertex in range(n)]
        assert oracle.obeys(arcs, colors, rule), arcs
        assert len(set(colors)) == number == oracle.chromatic_number(n, arcs, rule)


@pytest.mark.parametrize("graph", ["LRLLRLRRLRLLRL", "a -> b -> c -> a", "a -> b, a -> c, d -> a"])
def test_what_a_linear_solver_found_is_certified_too(graph, tmp_path):
    mdc.color(graph, proof=tmp_path)
    assert is_accepted(tmp_path)


def test_the_checker_rejects_a_damaged_refutation(tmp_path):
    mdc.color(nx.grid_2d_graph(6, 6), rule="total", proof=tmp_path)
    assert is_accepted(tmp_path)
    assert not is_accepted(tmp_path, lambda text: "\n".join(text.splitlines()[-3:]))
    assert not is_accepted(tmp_path, lambda text: text.replace("-", ""))


def test_the_attempt_may_better_the_coloring(tmp_path):
    rough = mdc.color(nx.grid_2d_graph(8, 8), rule="undirected", time_limit=0)
    coloring, setback, _ = certify(lambda seconds: rough, tmp_path, None)
    assert rough.color_count > coloring.chromatic_number == 18
    assert not setback
    assert is_accepted(tmp_path)


@pytest.mark.long
def test_out_of_time_the_formula_is_written_and_an_old_refutation_goes(tmp_path):
    assert command("color", PETERSEN, "--total", "--proof", tmp_path)[0] == 0
    status, output, message = command(
        "color", HARD, "--total", "--proof", tmp_path, "--time-limit", "0.5"
    )
    assert (status, "no refutation" in message, "≤ χd ≤" in output) == (3, True, True)
    assert {path.name for path in tmp_path.iterdir()} == {"README", "coloring.json", "fewer.cnf"}
    assert "χtd ≤" in (tmp_path / "README").read_text()


def test_the_library_warns_of_a_missing_refutation(tmp_path):
    with pytest.warns(SetbackWarning, match="no refutation"):
        assert mdc.color("LRLR", proof=tmp_path, time_limit=0).chromatic_number == 3
    assert len(set(coloring_with_one_more(tmp_path).values())) == 3


@pytest.mark.parametrize("rule", ["dominated", "domination"])
def test_no_clause_is_a_tautology(rule, tmp_path):
    mdc.color("cycle(4)", rule=rule, proof=tmp_path)
    assert is_accepted(tmp_path)


def with_files_limited(kibibytes, *arguments):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (kibibytes * 1024,) * 2)

    line = [BIN / "mdc", "color", *arguments, "--format", "number"]
    done = subprocess.run(line, preexec_fn=limit, capture_output=True, text=True, timeout=120)
    return done.returncode, done.stdout, done.stderr


def test_a_refutation_that_does_not_fit_on_the_disk_is_left_out(tmp_path):
    mdc.color("LRLR", proof=tmp_path)
    status, output, message = with_files_limited(32, "kneser(7, 3)", "--proof", tmp_path)
    assert (status, output, "no refutation" in message) == (3, "10\n", True)
    assert {path.name for path in tmp_path.iterdir()} == {"README", "coloring.json", "fewer.cnf"}
    assert "χd ≤ 10" in (tmp_path / "README").read_text()


def test_a_certificate_that_does_not_fit_leaves_the_earlier_one_whole(tmp_path):
    mdc.color("LRLR", proof=tmp_path)
    before = {path.name: path.read_text() for path in tmp_path.iterdir()}
    status, _, message = with_files_limited(4, "grid(5, 5)", "--proof", tmp_path)
    assert (status, "cannot be written: file too large" in message) == (2, True)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize(
    "lose",
    [
        lambda lines: lines[1:],
        lambda lines: [lines[0][:2] + lines[1], *lines[2:]],
        lambda lines: [lines[0][:-2], *lines[1:]],
    ],
    ids=["a line", "a line break", "the end of a line"],
)
def test_one_lost_write_in_the_middle_of_the_log_is_noticed(lose, tmp_path, monkeypatch):
    """A disk may be full for a moment only, so the end of the log proves nothing."""
    whole_log, losses = Glucose4.get_proof, []

    def damaged_log(solver):
        lines = whole_log(solver)
        if losses or len(lines) < 9 or any(line[0] == "d" for line in lines[:9]):
            return lines
        losses.append(lines[0])
        return lose(lines)

    monkeypatch.setattr(Glucose4, "get_proof", damaged_log)
    with pytest.warns(SetbackWarning, match="log was lost.*no refutation"):
        assert mdc.color("petersen", rule="total", proof=tmp_path).chromatic_number == 6
    assert (len(losses), (tmp_path / "fewer.drat").exists()) == (1, False)


def test_without_a_temporary_folder_the_formula_is_still_written(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    with pytest.warns(SetbackWarning, match="has no log.*no refutation"):
        mdc.color("LRLR", proof=tmp_path)
    assert (tmp_path / "fewer.cnf").exists()


def test_no_file_of_the_users_is_written_over(tmp_path):
    (tmp_path / "README").write_text("mine")
    for place, cause in ((tmp_path, "README would be lost"), (tmp_path / "README", "is a file")):
        with pytest.raises(mdc.InputError, match=cause):
            mdc.color("LRLR", proof=place)
    assert (tmp_path / "README").read_text() == "mine"


def test_a_proof_is_for_one_graph(tmp_path):
    status, _, message = command("color", "-", "--proof", tmp_path, stdin="LR\nRL\n")
    assert (status, "one graph" in message, list(tmp_path.iterdir())) == (2, True, [])


def test_a_whole_refutation_that_cannot_be_written_is_not_claimed(tmp_path, monkeypatch):
    def writer(path):
        if path.name == "fewer.drat":
            raise OSError(errno.ENOSPC, "No space left on device")
        return atomic_writer(path)

    monkeypatch.setattr(folders, "atomic_writer", writer)
    with pytest.warns(SetbackWarning, match="no space left on device.*no refutation"):
        mdc.color("LRLR", proof=tmp_path)
    assert "χd ≤ 3" in (tmp_path / "README").read_text()


def test_the_readme_names_the_version_that_wrote_it(tmp_path):
    mdc.color("petersen", proof=tmp_path)
    assert f"Written by mdc-tui {mdc.__version__}." in (tmp_path / "README").read_text("utf-8")


def test_an_interrupted_search_is_not_reported_as_a_timeout(tmp_path):
    _, setback, error = certify(lambda seconds: mdc.color("petersen"), tmp_path, 60, lambda: True)
    assert (setback.partition(",")[0], error) == ("the work was interrupted", None)
    assert "the work was interrupted" in (tmp_path / "README").read_text("utf-8")
    assert not (tmp_path / "fewer.drat").exists()
