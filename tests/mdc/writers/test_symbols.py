"""Petersen's graph has χd = 5 and χtd = 6, so nothing may say that its χd is 6."""

import io
import shlex

import pytest
from rich.console import Console

import mdc
from tests.support.messages import in_process

TOTAL = "petersen --total"


def output_of(line):
    return "".join(in_process(*shlex.split(line))[1:])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"color {TOTAL} --format svg", "χtd = 6"),
        (f"color {TOTAL} --format dot", "χtd = 6"),
        (f"color {TOTAL} --format tikz", r"\chi_{td} = 6"),
        (f"verify {TOTAL} --colors 0,1,2,3,4,5,6,7,8,9 --time-limit 60", "χtd = 6"),
        (f"census {TOTAL}", "χtd = 6"),
        (f"census {TOTAL} --ascii", "chi_td = 6"),
        ("table 'complete(n)' n=2..8 --total", "χtd(n + 1) = χtd(n) + 1"),
        ("table 'grid(m, n)' m=2..3 n=2..3 --total", "χtd of grid(m, n)"),
        (f"table {TOTAL} --format latex", r"$\chi_{td}$"),
        ("color 'grid(9, 9)' --total --time-limit 0 --format number", "≤ χtd ≤"),
    ],
)
def test_the_command_calls_the_total_number_chi_td(line, words):
    output = output_of(line)
    assert (words in output, "χd" in output, "chi_d" in output) == (True, False, False)


def test_the_text_format_keeps_its_heading_and_the_explanation_does_not():
    heading, rule, rest = output_of(f"color {TOTAL} --explain").split("\n", 2)
    assert (heading, rule) == ("graph, n = 10, χd = 6", "rule: total")
    assert ("χtd = 6: " in rest, "χd" in rest) == (True, False)


def test_the_library_calls_it_chi_td(tmp_path):
    coloring, console = (
        mdc.color("petersen", rule="total", proof=tmp_path),
        Console(file=io.StringIO()),
    )
    console.print(coloring)
    texts = console.file.getvalue(), coloring._repr_svg_(), (tmp_path / "README").read_text()
    for text in (*texts, mdc.explain(coloring).account):
        assert ("χtd = 6" in text, "χd" in text) == (True, False)


def test_a_dominator_coloring_that_is_not_total_is_refused_as_that():
    verdict = mdc.verify("petersen", dict(mdc.color("petersen")), rule="total")
    assert verdict.headline == "invalid: not a total dominator coloring"
