"""`--all`, `--count` and `--pin`, and the column `colorings`, as a user meets them."""

import json
import re
import signal
import subprocess
from itertools import islice

import pytest

import mdc
from tests.support.messages import in_process
from tests.support.tools import BIN

WORD = "LRLRLRLRLR"
COSTLY = "v2=1,v3=0,v4=2,v5=alone,v7=0"


def color(*arguments, stdin=""):
    return in_process("color", *arguments, stdin=stdin)


def test_a_count_is_a_line_for_each_graph():
    assert color("-", "--count", stdin=f"{WORD}\nRRLRRLRRL\n") == (0, "59\n8\n", "")
    assert color("-", "--count", "--only", "6", stdin=f"{WORD}\nRRLRRLRRL\n")[1] == "8\n"
    assert color(WORD, "--count", "--pin", "v3=0", "--pin", "v7 = 0") == (0, "2\n", "")


def test_a_count_has_all_its_digits():
    digits = color("RRL" * 15_000, "--count")[1].strip()
    assert (len(digits), int(digits[-20:])) == (4516, pow(2, 15_000, 10**20))


@pytest.mark.parametrize("format", ["text", "json", "csv"])
def test_a_list_reads_back_as_one_graph_for_each_coloring(format):
    status, text, _ = color("RRLRRLRRL", "--all", "--pin", "v1=0", "--format", format)
    assert status == 0
    assert color("-", "--format", "number", stdin=text) == (0, "6\n" * 8, "")


def test_the_checker_accepts_each_listed_coloring():
    _, text, _ = color("cycle(6)", "--total", "--all", "--format", "json")
    status, verdicts, _ = in_process("verify", "-", stdin=text)
    assert (status, verdicts.count("valid and minimum")) == (0, len(set(text.splitlines())))


def test_a_number_with_pins_is_never_called_the_chromatic_number():
    text = color(WORD, "--pin", COSTLY)[1]
    assert text.startswith("path, n = 11, 6 colors with 5 pins; χd = 5\n")
    assert text.endswith("pins: v2=1, v3=0, v4=2, v5=alone, v7=0\n")
    assert color(WORD, "--pin", COSTLY, "--format", "number")[1] == "6\n"
    record = json.loads(color(WORD, "--pin", COSTLY, "--format", "json")[1])
    assert (record["color_count"], record["chromatic_number"]) == (6, 5)
    assert record["pins"] == {"v2": 1, "v3": 0, "v4": 2, "v5": "alone", "v7": 0}
    assert record["colors"][1:4] == [1, 0, 2]
    for format in ("tikz", "svg", "dot"):
        for options in ((), ("--no-caption",)):
            assert "with 5 pins" in color(WORD, "--pin", COSTLY, "--format", format, *options)[1]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("RRRR --pin v2=0,v4=0", "v1 can dominate nothing: v2 is pinned with v4"),
        ("RRRR --pin v2=0,v3=0 --all", "v2 and v3 are adjacent"),
        ("RRRR --dominated --pin v1=0,v5=0 --count", "dominate a class that holds v1 and v5"),
    ],
)
def test_ignored_pins_give_status_1_and_the_reason(arguments, reason):
    status, text, message = color(*arguments.split())
    assert (status, text) == (1, "0\n" if "--count" in arguments else "")
    assert reason in message


def test_a_label_that_looks_like_a_class_or_a_vertex_is_not_misread_in_silence():
    assert color("LRLR", "--pin", "v1=C2,v3=2")[1].endswith("pins: v1=2, v3=2\n")
    assert "'v3' was taken as a label, not a vertex" in color("LRLR", "--pin", "v1=v3")[2]
    assert color("LRLR", "--pin", "v1=v3,v3=v3")[2] == ""


def test_pins_name_vertices_as_they_are_printed():
    text = color('{"arcs": [[1, "a, b"], [1, 3]]}', "--pin", '"a, b"=x; 3=ALONE')[1]
    assert text.endswith('pins: "a, b"=x, 3=alone\n')


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--pin v3", "expected a pin such as v3=0"),
        ("--pin v3=0,v3=1", "names 'v3' twice"),
        ("--pin v3=0,v7", "not 'v7'"),
        ("--pin v3,v7=0", "'v3,v7' is pinned, but is not a vertex"),
        ("--pin v99=0", "'v99' is pinned, but is not a vertex"),
        ("--all --count", "--all does not go with --count"),
        ("--pin v1=0 --explain", "--pin does not go with --explain"),
        ("--count --least", "--count does not go with --least"),
        ("--count --format json", "--show colorings"),
        ("--all --format number", "shows none"),
        ("--all --format svg", "an SVG holds one"),
    ],
)
def test_bad_options_are_refused(arguments, cause):
    status, text, message = color(WORD, *arguments.split())
    assert (status, text) == (2, "")
    assert cause in message


def test_what_is_not_finished_is_a_bound_with_status_3():
    status, text, _ = color("path(60)", "--count", "--time-limit", "0.2")
    assert (status, bool(re.fullmatch(r"\d+\.\.\n", text))) == (3, True)
    status, _, message = color("RRL" * 100, "--all", "--time-limit", "0.05")
    assert (status, "the list was not finished" in message) == (3, True)
    pinned = "cycle(30)", "--total", "--pin", "v1=0,v9=0", "--time-limit", "0"
    status, text, _ = color(*pinned, "--format", "json")
    record = json.loads(text)
    assert (status, record["lower_bound_with_pins"] < record["color_count"]) == (3, True)
    assert re.match(r"graph, n = 30, \d+ to \d+ colors with 2 pins; ", color(*pinned)[1])
    with pytest.raises(mdc.UnfinishedError):
        list(mdc.all_colorings("RRL" * 100, time_limit=0.05))


def test_the_column_is_exact_beyond_floats_and_a_bound_if_not_finished():
    [row] = mdc.table("RRL" * 100, show=["colorings", "odd = colorings + 1"])
    assert (row["colorings"], row["odd"]) == (2**100, 2**100 + 1)
    arguments = "path(n)", "n=60", "--show", "colorings", "--time-limit", "0.2", "--format", "csv"
    status, text, _ = in_process("table", *arguments)
    assert (status, bool(re.search(r",\d+\.\.(,|$)", text))) == (3, True)


@pytest.mark.long
def test_the_order_is_the_same_on_every_run_and_a_closed_pipe_ends_the_list():
    def first_lines(graph, seed):
        command = "env", f"PYTHONHASHSEED={seed}", BIN / "mdc", "color", graph, "--all"
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            lines = list(islice(process.stdout, 2000))
            process.stdout.close()
            assert (process.wait(30), process.stderr.read()) == (0, b"")
        return lines

    for graph in ("RRL" * 100, "path(60)"):
        assert first_lines(graph, 1) == first_lines(graph, 2)


@pytest.mark.long
def test_ctrl_c_prints_the_count_so_far_as_a_bound():
    command = BIN / "mdc", "color", "path(90)", "--count"
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        while b"colorings so far" not in process.stderr.readline():
            assert process.poll() is None
        process.send_signal(signal.SIGINT)
        assert re.fullmatch(rb"\d\d+\.\.\n", process.stdout.read())
        assert process.wait(30) == 130
