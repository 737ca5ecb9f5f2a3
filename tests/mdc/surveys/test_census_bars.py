"""The orientations of one bar, from the library's classes and from `mdc census --list`."""

import subprocess
from itertools import islice

import pytest

import mdc
from mdc.graphs.digraph6 import nauty_text
from mdc.surveys import orientations, row_words
from mdc.surveys.census_bars import RowBar, SolvedBar
from mdc.surveys.row_words import RowWords
from tests.mdc.cli.test_census import invoke
from tests.support import oracle
from tests.support.tools import BIN


@pytest.mark.long(8, 9, 10)
@pytest.mark.parametrize(
    ("n", "cycle"), [(n, cycle) for cycle in (False, True) for n in range(1 + 2 * cycle, 11)]
)
def test_each_bar_holds_the_words_that_exhaustive_search_finds(n, cycle, monkeypatch):
    monkeypatch.setattr(row_words, "_CHECKPOINT", 3)
    words = oracle.words(n - (not cycle))
    numbers = {word: oracle.chromatic_number(n, oracle.row_arcs(word, n)) for word in words}
    for value in {0, *numbers.values()}:
        expected = [word for word, number in numbers.items() if number == value]
        bar = RowWords(n, value, cycle=cycle)
        assert "".join(bar.lines()).splitlines() == expected
        assert list(bar.words(backward=True)) == expected[::-1]
        assert list(map(bar.word_at, range(0, len(expected), 7))) == expected[::7]


@pytest.mark.parametrize("cycle", [False, True])
def test_a_huge_bar_is_numbered_exactly_up_to_the_count_of_the_census(cycle):
    size, bar = mdc.census(140, cycle=cycle).counts[78], RowWords(140, 78, cycle=cycle)
    assert size > 2**130
    assert (bar.word_at(0), bar.word_at(size - 1)) == (
        next(bar.words()),
        next(bar.words(backward=True)),
    )
    middle = bar.word_at(size // 3)
    assert mdc.color(middle, cycle=cycle).chromatic_number == 78
    assert next(islice(bar.words(middle), 99, None)) == bar.word_at(size // 3 + 100)


def test_the_ends_of_a_bar_and_the_neighbors_of_a_row_need_no_counting():
    bar = RowBar(mdc.preset("directed", 110), 62, mdc.census(110).counts[62])
    assert [bar.is_at_hand(place) for place in (9, 2**90, bar.size - 9)] == [True, False, True]
    bar.word_at(2**90)
    assert bar.is_at_hand(2**90 + 20)
    assert bar.word_at(2**90 - 20) == RowWords(110, 62, cycle=False).word_at(2**90 - 20)


@pytest.mark.parametrize("jobs", [1, pytest.param(2, marks=pytest.mark.long)])
def test_any_graph_lists_the_orientations_that_exhaustive_search_finds(jobs):
    plan, runs = orientations.OrientationCounter(mdc.color("wheel(4)").graph), []
    plan._per_task, plan.seconds = 8, 2
    plan.count(jobs=jobs, on_numbers=lambda start, run: runs.append(run))
    bar = SolvedBar(plan.graph, 4, runs)
    every = (bar.oriented(word[::-1]) for word in list(oracle.words(len(bar.graph.word)))[::-1])
    expected = [
        each
        for each in every
        if oracle.chromatic_number(each.n, list(zip(*map(list, each.arcs), strict=True))) == 4
    ]
    assert list(bar.words_from(0, 1)) == [each.word for each in expected] != []
    lines = invoke(f"census 'wheel(4)' --orientations --list 4 --jobs {jobs}").stdout.split()
    assert lines == list(map(nauty_text, expected))


@pytest.mark.parametrize(
    ("flags", "reading", "value", "count"),
    [
        ("10", "", 5, 32),
        ("6 --cycle", "--cycle", 3, 2),
        ("10 --orientations", "", 5, 32),
        ("64 --orientations", "", 64, 2),
        ("'path(10)' --orientations", "", 5, 32),
    ],
)
def test_the_command_writes_each_orientation_of_the_bar_once(flags, reading, value, count):
    text = invoke(f"census {flags} --list {value}").stdout
    assert f"\n{value},{count}" in invoke(f"census {flags} --format csv").stdout.replace(
        "\n1,", "\n"
    )
    assert len(set(text.split())) == text.count("\n") == count
    assert text.startswith("&") == ("--orientations" in flags)
    assert invoke(f"color - {reading} --format number", text).stdout == f"{value}\n" * count


def test_digraph6_keeps_the_numbers_that_name_the_vertices():
    graph = "'2 -- 0, 0 -- 3, 0 -- 1, 1 -- 3' --orientations"
    example = invoke(f"census {graph}").stdout.split()[-1]
    assert invoke(f"census {graph} --list 4").stdout.split()[0] == example


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("10 --list 2", 0, "path with n = 10 has χd = 2; the values are 5 to 10"),
        ("10 --list -1", 0, "has χd = -1"),
        ("'complete(4)' --orientations --list 9", 0, "the only value is 4"),
        ("'wheel(5)' --orientations --list 4 --time-limit 0", 3, "this list is incomplete"),
        ("2001 --list 900", 2, "from 1 to 2,000"),
        ("10 --list 5 --format json", 2, "writes words or digraph6"),
        ("10 --list 5 --total", 2, "--total would ignore"),
        ("a.json --merge --list 5", 2, "holds only counts"),
        ("LRLR --list 3", 2, "mdc color --only K"),
    ],
)
def test_a_list_that_is_empty_or_cannot_be_made_is_explained(line, status, message):
    result = invoke(f"census {line}")
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr


def test_an_endless_list_ends_quietly_when_its_pipe_is_closed():
    command = [BIN / "mdc", "census", "2000", "--list", "1100"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        first = process.stdout.readline().decode().strip()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
    assert (len(first), mdc.color(first).chromatic_number) == (1999, 1100)
