"""What a refusal advises is what following it gives, and what was read is said."""

import re

import networkx as nx
import pytest

import mdc
from mdc.cli_support.flag_wording import flag_message
from tests.mdc.readers.test_kinds import entries
from tests.support.graphs import arcs_of
from tests.support.terminal import Terminal
from tests.support.tools import BIN

ADVICE = re.compile(r"; ((?:--[-\w]+ (?:(?!reads)\w+ )?)+)reads it as ([^;]+)")


def advice_in(message):
    """The hints of each piece of advice, with what it promises."""
    for flags, promise in ADVICE.findall(message):
        name = re.search(r"--from (\w+)", flags)
        header = {"--header": True, "--no-header": False}.get("".join(re.findall(r"\S+er", flags)))
        yield {"format": name and name[1], "header": header}, promise


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("1 2 3\n2 4", 2),
        ("1 2 3\n1 4\n2 5 6 7", 1),
        ("3 2\n0 1\n1 2 x", 2),
        ("0 1 5\n2 0 7\n1 3 0", 2),
        ("a -> b -> c\nc -> d -> e", 2),
        ("[[1, 2], [2], []]", 1),
        ("[[0, 1], [1], []]", 0),
        ("a,b\nb,c\nc", 1),
        ("1 1 2\n2 2", 0),
    ],
)
def test_each_flag_that_is_advised_gives_what_is_promised(text, count):
    with pytest.raises(mdc.InputError) as refusal:
        entries(text)
    message = flag_message(refusal.value)
    advice = list(advice_in(message))
    assert len(advice) == count == message.count(" reads it as ")
    for hints, promise in advice:
        graphs = [entry.graph for entry in entries(text, **hints)]
        size = [graphs[0].n, len(set(arcs_of(graphs[0])))]
        assert list(map(int, re.findall(r"\d+", promise))) == (
            [len(graphs)] if graphs[1:] else size
        )


def test_the_library_tries_its_advice_too():
    with pytest.raises(
        mdc.InputError, match='format="adjacency" reads it as 3 vertices and 3 arcs'
    ):
        mdc.color(iter([[1, 2], [2], []]))


@pytest.mark.parametrize(("write", "is_said"), [(nx.write_edgelist, True), (nx.write_gml, False)])
def test_a_terminal_is_told_what_a_text_without_a_signature_was_read_as(write, is_said, tmp_path):
    write(nx.karate_club_graph(), tmp_path / "club")
    line = BIN / "mdc", "color", tmp_path / "club", "--undirected", "--format", "number"
    with Terminal(*line) as terminal:
        assert terminal.exit_status() == 0
    said = b"mdc: an edge list: 34 vertices, 78 edges\r\n" if is_said else b""
    assert re.sub(rb"\r[^\n]*\x1b\[K", b"", terminal.received) == said + b"8\r\n"
