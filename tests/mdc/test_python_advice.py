"""The library's errors and warnings give advice in Python's words, and following it works."""

import ast
import inspect
import re
import warnings

import networkx as nx
import pytest

import mdc
from mdc.basics.advice.python_wording import python_advice
from mdc.basics.advice.remedies import AS_ARCS, AS_GRAPH, Action, GiveRange, OmitRule, Tabulate
from mdc.cli_support.flag_wording import flag_advice
from tests.support.messages import in_process
from tests.support.tools import ROOT
from tui.model.app_wording import app_advice, app_message

CALLS = {
    "color": mdc.color,
    "explain": mdc.explain,
    "flip_changes": mdc.flip_changes,
    "trace": mdc.trace,
    "dumps": mdc.dumps,
    "verify": lambda graph, **options: mdc.verify(graph, [0, 1], **options),
    "census": mdc.census,
    "table": mdc.table,
}
SUMS = "source,target,weight\na,b,1\nc,b,2\nTotal,,3"


def message_of(call, graph):
    """The refusal. A census only warns of a bad graph."""
    refusals = mdc.InputError, mdc.InputWarning
    with warnings.catch_warnings(action="error"), pytest.raises(refusals) as caught:
        call(graph)
    return str(caught.value)


def calls_advised(message):
    """For each piece of advice: whether it is for `mdc.color`, and its arguments."""
    for via_color, arguments in re.findall(r'(color\(graph, )?((?:\w+=[\w"]+(?:, )?)+)', message):
        keywords = ast.parse(f"f({arguments})", mode="eval").body.keywords
        yield bool(via_color), {each.arg: each.value.value for each in keywords}


@pytest.mark.parametrize("name", CALLS)
@pytest.mark.parametrize(
    ("graph", "count"),
    [("0,1", 2), ("start,end\nend,start", 2), (nx.path_graph(2), 2), ("a -> b -> b", 1)],
    ids=["format", "header", "rule", "drop_loops"],
)
def test_each_argument_that_is_advised_is_taken(name, graph, count):
    if name == "verify" and graph == "a -> b -> b":
        assert not CALLS[name](graph)  # A loop is a violation there, and no error.
        return
    message = message_of(CALLS[name], graph)
    advice = list(calls_advised(message))
    assert (len(advice), " --" in message) == (count, False), message
    for via_color, arguments in advice:
        if via_color:
            assert name in ("dumps", "trace", "flip_changes")
        else:
            assert arguments.keys() <= inspect.signature(getattr(mdc, name)).parameters.keys()
        if arguments != {"header": False}:  # Two opposite arcs are no path.
            with warnings.catch_warnings(action="ignore"):
                assert (mdc.color if via_color else CALLS[name])(graph, **arguments) is not None


def test_advice_for_dumps_never_names_its_output_format():
    assert 'mdc.color(graph, format="arcs") reads it as' in message_of(mdc.dumps, "0,1")


def test_an_error_holds_its_cause_and_its_remedies_apart():
    with pytest.raises(mdc.InputError) as caught:
        mdc.color("0,1")
    error = caught.value
    assert error.cause == "ambiguous: these numbers can be out-degrees, or the ends of an arc"
    assert [remedy.format for remedy in error.remedies] == ["degrees", "arcs"]


@pytest.mark.parametrize(
    "remedy",
    [*Action, AS_ARCS, AS_GRAPH, OmitRule("total"), GiveRange("n"), Tabulate("n")],
    ids=str,
)
def test_each_front_end_speaks_only_of_what_it_has(remedy):
    assert "=" in python_advice(remedy) or (ROOT / python_advice(remedy).split()[2]).is_file()
    assert "--" not in python_advice(remedy) + app_advice(remedy)
    assert re.search("--|`mdc ", flag_advice(remedy))


def test_a_name_that_looks_like_a_flag_reaches_the_app_whole():
    with pytest.raises(mdc.InputError) as caught:
        mdc.color([("x; add --total", "x; add --total")])
    assert app_message(caught.value) == (
        "a loop at 'x; add --total': no coloring is proper; remove it"
    )


def test_a_fault_in_an_option_is_placed_in_each_front_ends_words():
    assert in_process("table", "LR", "--show", "gama")[2].startswith("mdc: --show: unknown column")
    with pytest.raises(mdc.InputError, match=r"^show: unknown column"):
        mdc.table("LR", show="gama")


@pytest.mark.parametrize("name", sorted(CALLS.keys() - {"verify"}))
def test_a_row_that_is_left_out_is_a_warning_at_the_users_line(name):
    with pytest.warns(mdc.InputWarning, match="line 4, 'Total', was taken as a row of") as heard:
        CALLS[name](SUMS)
    assert [each.filename for each in heard] == [__file__]


def test_verify_warns_too():
    with pytest.warns(mdc.InputWarning, match="row of sums"):
        assert mdc.verify(SUMS, {"a": 0, "b": 1, "c": 0})


def test_a_warning_holds_its_remedies_and_words_them_for_python():
    with pytest.warns(mdc.InputWarning, match='ignored; for adjacency lists, use format="adj') as w:
        mdc.color("1 2 7\n2 3 9")
    assert [remedy.format for remedy in w[0].message.remedies] == ["adjacency"]


def test_a_note_about_many_graphs_is_one_warning():
    with pytest.warns(mdc.InputWarning, match="repeated arc") as heard:
        mdc.census([[(1, 2), (1, 2)]] * 5)
    assert len(heard) == 1


def test_a_bad_graph_among_many_is_a_warning_of_the_same_class():
    with pytest.warns(mdc.InputWarning, match="graph 2 was not counted.*drop_loops=True"):
        mdc.census(["<>", [(1, 1)]])
    with pytest.warns(mdc.InputWarning, match="a row was left out: n = 2"):
        mdc.table("cycle(n)", n="2..3")


def test_plain_input_gives_no_warning():
    with warnings.catch_warnings(action="error"):
        assert mdc.color("source,target\na,b\nc,b").chromatic_number == 2
