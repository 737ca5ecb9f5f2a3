"""`mdc table` and `mdc.table`."""

import csv
import json
import math
import signal
import subprocess
from fractions import Fraction

import pandas as pd
import pytest

import mdc
from tests.mdc.cli.test_searching import HARD, command
from tests.support.messages import in_process
from tests.support.tools import BIN, need, run


@pytest.mark.parametrize(
    ("n", "where", "count"), [("8", "chi_d == chi + gamma", 272), ("7", "critical", 9)]
)
@pytest.mark.quick("critical")
def test_known_counts_among_connected_graphs(n, where, count):
    stream = run(need("nauty-geng"), "-qc", n)
    line = ["table", "-", "--undirected", "--where", where, "--format", "graph6"]
    kept = command(*line, stdin=stream)[1].split()
    assert len(kept) == count
    assert kept == list(filter(set(kept).__contains__, stream.split()))


def test_it_rediscovers_theorem_1_with_p6_as_an_exception():
    fit = mdc.table("path(n)", n="1..30", least=True, jobs=1).fit
    assert (fit.period, fit.step, fit.first, fit.exceptions[6]) == (4, 1, 7, (3, 4))


def test_check_prints_only_the_rows_that_break_it():
    line = ["table", "cycle(n)", "--check", "chi_d == ceil(n/3) + 2", "--format", "json"]
    status, output, _ = command(*line, "n=3..14")
    assert (status, [json.loads(row)["n"] for row in output.splitlines()]) == (1, [4, 5])
    assert command(*line, "n=6..14") == (0, "", "")


@pytest.mark.parametrize("order", [1, -1])
def test_every_repeated_condition_applies(order):
    line = ["table", "path(n)", "n=2..6", "--format", "csv"]
    first, second = ["chi_d == 99", "chi_d > 0"][::order]
    status, _, message = in_process(*line, "--check", first, "--check", second)
    assert (status, message) == (1, "mdc: the condition fails for 5 of 5 rows\n")
    first, second = ["n > 3", "gamma == 2 and n < 6"][::order]
    output = in_process(*line, "--where", first, "--where", second)[1]
    assert [row["n"] for row in csv.DictReader(output.splitlines())] == ["4", "5"]
    assert [row["n"] for row in mdc.table("path(n)", n="2..6", where=[first, second])] == [4, 5]


def test_an_earlier_condition_guards_a_later_one():
    table = mdc.table("path(n)", n="2..4", where=["n != 3", "1 / (n - 3) > 0"])
    assert [row["n"] for row in table] == [4]


def test_other_repeated_filters_are_not_dropped_either():
    line, words = ["color", "-", "--format", "number"], "R\nRR\nRRR\nRRRR\n"
    assert in_process(*line, "--only", "3..", "--only", "..4", stdin=words)[:2] == (0, "3\n4\n")
    assert in_process(*line, "--only", "3", "--only", "4", stdin=words)[:2] == (2, "")
    assert in_process("verify", "R", "--colors", "0,0", "--colors", "0,1")[:2] == (2, "")


@pytest.mark.parametrize(
    ("condition", "place"),
    [
        ("chi_d == (gamma + 1 or gamma + 2)", 11),
        ("chi_d == gamma + 1 or gamma + 2", 23),
        ("chi_d < 1 + (n > 1 and order)", 24),
        ("max(0, not chi_d) == 0", 12),
        ("(critical or 2) == 1", 14),
    ],
)
def test_a_number_is_refused_wherever_a_truth_is_needed(condition, place):
    with pytest.raises(mdc.InputError, match=f"position {place}: .* is a number, not a condition"):
        mdc.table("path(n)", n=3, check=condition)


def test_a_named_graph_takes_no_number_for_a_truth():
    with pytest.raises(mdc.InputError, match="'2' is a number, not a condition"):
        mdc.color("path((2 or 3) + 4)")


@pytest.mark.parametrize(
    ("arguments", "status", "why"),
    [
        (["-"], 0, "the table is empty"),
        (["path(n)", "n=1..5", "--where", "n > 9"], 0, "5 rows were left out"),
        ([HARD, "--total", "--time-limit", "0"], 3, "1 row is undecided"),
    ],
    ids=["empty", "filtered", "undecided"],
)
def test_a_check_that_met_no_rows_says_so_without_a_terminal(arguments, status, why):
    done = in_process("table", *arguments, "--check", "chi_d % 2 == 0")
    assert done[:2] == (status, "")
    assert done[2].endswith(f"mdc: no rows were checked, so the check shows nothing: {why}\n")


def test_the_library_warns_of_a_check_that_met_no_rows():
    with pytest.warns(mdc.InputWarning, match="no rows"):
        mdc.table("path(n)", n="1..5", where="n > 9", check="n < 0")


def test_a_late_recurrence_is_the_reason_that_nothing_fits():
    table = mdc.table("path(n)", n="2..40", rule="total", jobs=1)
    assert table.fit is None
    assert "χtd(n + 4) = χtd(n) + 2 holds for 19 ≤ n ≤ 40, but it begins so late" in str(table)


def test_division_is_exact_and_conditions_combine():
    table = mdc.table(
        "path(n)", n=range(1, 13), where="n/10*3 == 0.3*n and not (n % 2 == 1 or 4 < n <= 8)"
    )
    assert [row["n"] for row in table] == [2, 4, 10, 12]


def test_bounds_decide_a_condition_only_if_all_their_values_agree():
    line = ["table", HARD, "--total", "--time-limit", "0", "--check"]
    assert command(*line, "chi_d <= order")[:2] == (0, "")
    status, output, message = command(*line, "chi_d % 2 == 0")
    assert (status, output, "undecided" in message) == (3, "", True)


def test_an_unproved_cell_shows_its_bounds_and_feeds_no_fit():
    table = mdc.table("grid(9, n)", n=range(9, 15), time_limit=0, jobs=1)
    first = table[0]
    assert (first["chi_d"], table.fit) == (None, None)
    assert f"{first['lower_bound']}..{first['upper_bound']}" in str(table)
    cells = next(csv.DictReader(table.dumps("csv").splitlines()))
    assert (cells["chi_d"], int(cells["upper_bound"])) == ("", first["upper_bound"])
    assert table.to_pandas()["chi_d"].isna().all()


def test_two_parameters_make_a_grid():
    assert str(mdc.table("grid(m, n)", m=[2, 3], n="2..4", rule="dominated")).splitlines() == [
        "χdom of grid(m, n)",
        "m \\ n    2    3    4",
        "    2    2    2    4",
        "    3    2    3    4",
    ]


def test_the_latex_compiles(tmp_path):
    tables = [
        mdc.table("cycle(n_1)", n_1="3..14", show="gamma_t critical dominated min_degree"),
        mdc.table("complete(a, b**1 % 9)", a="1..2", b="1..3", show="chi", rule="domination"),
        mdc.table(run(need("nauty-geng"), "-q", "6"), rule="total"),
        mdc.table("grid(9, n)", n=9, time_limit=0),
        mdc.table("path(n)", n="1..15..2", show="a_b = -girth, size % 2 - 1/2, g = gamma", jobs=1),
        mdc.table("grid(m, n)", m="1..2", n="m..8", show="alpha, size - n"),
        mdc.table("cycle(n)", n="3..9", show="chi_td,planar,packing", count=True),
    ]
    body = "".join(each.dumps("latex") for each in tables)
    (tmp_path / "t.tex").write_text(
        f"\\documentclass{{article}}\\begin{{document}}{body}\\end{{document}}"
    )
    assert "Overfull" not in run(need("pdflatex"), "-halt-on-error", "t.tex", cwd=tmp_path)


def test_a_csv_cell_is_never_a_formula():
    assert mdc.table("@", rule="undirected").dumps("csv").splitlines()[1] == "'@,1,0,1"


def test_pandas_and_jupyter_take_it():
    table = mdc.table("star(k)", k=range(1, 4), show=["critical"])
    assert list(pd.DataFrame(table)) == table.columns
    assert "<td>star(3)</td>" in table._repr_html_()
    assert "<td>&lt;&gt;</td>" in mdc.table("<>")._repr_html_()


def test_ctrl_c_keeps_the_rows_that_are_done():
    line = [BIN / "mdc", "table", "random(n**3, 0.5, 1)", "n=1..6", "--format", "latex"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, text=True) as process:
        next(line for line in process.stdout if "random(27" in line)
        process.send_signal(signal.SIGINT)
        assert "\\end{tabular}" in process.stdout.read()
        assert process.wait(30) == 130


def test_a_row_comes_before_the_stream_ends():
    line = [BIN / "mdc", "table", "-", "--format", "json"]
    with subprocess.Popen(
        line, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as process:
        print("LR" * 20, file=process.stdin, flush=True)
        assert json.loads(process.stdout.readline())["order"] == 41


def test_a_value_that_a_family_cannot_take_is_reported_and_the_rest_go_on():
    status, output, message = command("table", "cycle(n)", "n=2..3", "--format", "csv")
    assert (status, output) == (2, "n,graph,order,size,chi_d\n3,cycle(3),3,3,3\n")
    assert message.startswith("mdc: n = 2, position 7: ")


@pytest.mark.parametrize(
    ("ranges", "expected"),
    [
        (["n=3..9..3", "k=1"], "31 61 91"),
        (["n=8,3..4,8", "k=min(1, 2)"], "81 31 41"),
        (["n=2..5", "k=1..(n-1)//2"], "31 41 51 52"),
        (["n=3,4", "k=n/2..n-1"], "32 42 43"),
    ],
)
def test_a_parameter_takes_steps_lists_and_earlier_parameters(ranges, expected):
    status, output, _ = in_process("table", "grid(n, k)", *ranges, "--format", "csv")
    rows = csv.DictReader(output.splitlines())
    assert (status, " ".join(row["n"] + row["k"] for row in rows)) == (0, expected)


@pytest.mark.parametrize(
    ("ranges", "message"),
    [
        (["k=1..n", "n=3"], "k=1..n, position 6: 'n' has no value"),
        (["n=3..9..0", "k=1"], "n=3..9..0, position 9: the step must be"),
        (["n=9..3", "k=1"], "n=9..3, position 3: there is no whole number from 9 to 3"),
        (["n=3", "k=n..2"], "no choice of the parameters"),
        (["n=3-6", "k=1"], "n takes values such as"),
        (["n=3...9", "k=1"], "n takes values such as"),
        (["n=3,5/2", "k=1"], "n=3,5/2, position 5: a value must be a whole number"),
        (["n=3", "k=n-4..n"], "n = 3, k=n-4..n, position 3: a value may not be negative"),
    ],
)
def test_a_bad_range_is_refused_at_its_place(ranges, message):
    status, output, said = in_process("table", "grid(n, k)", *ranges)
    assert (status, output, said[: 5 + len(message)]) == (2, "", f"mdc: {message}")


def test_a_grid_leaves_out_the_cells_that_a_range_does_not_have():
    assert str(mdc.table("complete(n, k)", n="1..3", k="n..3", rule="total")).splitlines()[1:] == [
        "n \\ k    1    2    3",
        "    1    2    2    2",
        "    2         2    2",
        "    3              2",
    ]


def test_each_row_of_a_grid_and_each_computed_column_gets_a_fit():
    table = mdc.table("grid(m, n)", m="1,2", n="2..(4 if m == 1 else 9)", show="s = size, gamma")
    assert (table.fit, list(table.fits), list(table.fits["s"])) == (None, ["chi_d", "s"], [2])
    assert str(table).splitlines()[-2:] == [
        "s, m = 2: fits for 2 ≤ n ≤ 9: s(n + 1) = s(n) + 3, that is 3n − 2",
        "a fit is no proof; for a theorem, run: mdc prove 'grid(1, n)'",
    ]
    table = mdc.table("path(n)", n="1..6", show="size - n, bondage + 0, n / 2, n > 2", jobs=1)
    assert list(table.fits) == ["chi_d", "size - n", "bondage + 0", "n / 2"]
    assert "f = size - n: fits for 1 ≤ n ≤ 6: f = -1\n" in str(table)
    assert "f = n / 2: nothing fits yet: recurrences are sought among whole" in str(table)


def test_fractions_and_infinity_suit_each_format():
    table = mdc.table("path(3)", show="girth, r = chi_d / 8")
    assert (table[0]["girth"], table[0]["r"]) == (math.inf, Fraction(1, 4))
    assert table.dumps("json").endswith('"girth": null, "r": 0.25}\n')
    assert table.dumps("csv").endswith(",inf,0.25\n")
    assert table.dumps().split()[-2:] == ["inf", "1/4"]
    assert r"& $\infty$ & 1/4 \\" in table.dumps("latex")
    assert table.to_pandas()["r"].tolist() == [0.25]


def test_count_gives_a_row_for_each_combination_with_its_first_example():
    line = ["table", "cycle(n)", "n=3..9", "--show", "bipartite, n % 3 == 0", "--count"]
    assert in_process(*line, "--format", "csv")[1].splitlines() == [
        "bipartite,n % 3 == 0,count,example",
        "false,false,2,cycle(5)",
        "false,true,2,cycle(3)",
        "true,false,2,cycle(4)",
        "true,true,1,cycle(6)",
    ]
    assert in_process(*line, "--format", "graph6")[1].split() == ["Dhc", "Bw", "Cl", "EhEG"]
    status, output, _ = in_process(*line[:3], "--count", "--check", "n < 8", "--format", "json")
    assert (status, output) == (1, '{"count": 2, "example": "cycle(8)"}\n')


def test_count_keeps_its_groups_on_ctrl_c():
    def graphs():
        yield from ["LR", "RR", "LRR"]
        raise KeyboardInterrupt

    with pytest.raises(mdc.TableInterrupt) as caught:
        mdc.table(graphs(), show="order", count=True)
    assert caught.value.table[0] == {"order": 3, "count": 2, "example": "&BD?"}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"show": "gama"}, "did you mean gamma"),
        ({"where": "chi_d = 3"}, "write =="),
        ({"where": "chid == 3"}, "^where, position 1: .* did you mean chi_d"),
        ({"check": "n + 2"}, "not a condition"),
        ({"check": "n.real > 2"}, "not arithmetic"),
        ({"m": 3}, "does not occur"),
        ({"order": 3}, "cannot be a parameter"),
        ({"n": "3.."}, "both ends"),
        ({"n": []}, "needs values"),
        ({"show": "directed"}, "needs digraphs"),
    ],
)
def test_a_bad_request_is_refused(options, message):
    with pytest.raises(mdc.InputError, match=message):
        mdc.table("path(n)", **({"n": 3} | options))
