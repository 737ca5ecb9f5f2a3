"""A matrix with loops, or with a slip in it, is never taken for a table of arcs."""

from itertools import product

import networkx as nx
import numpy as np
import pytest

import mdc
from tests.mdc.readers.test_kinds import arcs_in, entries

WEIGHTS = [[0, 4, 0, 7, 0], [2, 0, 5, 0, 0], [0, 0, 0, 3, 0], [6, 0, 0, 0, 8], [0, 9, 0, 0, 0]]
BITS = np.sign(WEIGHTS).tolist()
LABELS = ["none", "above", "beside", "both"]


def written(rows, labels, between=",", above="abcdef", beside="abcdef"):
    if labels in ("beside", "both"):
        rows = [[name, *row] for name, row in zip(beside, rows, strict=False)]
    if labels in ("above", "both"):
        width = len(rows[0]) - (labels == "both")
        rows = [[""] * (labels == "both") + list(above[:width]), *rows]
    return "\n".join(between.join(map(str, row)) for row in rows)


@pytest.mark.parametrize("labels", LABELS)
@pytest.mark.parametrize("rows", [BITS, WEIGHTS])
def test_a_cell_that_is_no_number_is_named_with_its_line(rows, labels):
    for row, column, slip in product(range(5), range(5), ["NA", "?", "O"]):
        damaged = [list(each) for each in rows]
        damaged[row][column] = slip
        with pytest.raises(mdc.InputError, match="adjacency matrix") as refusal:
            entries(written(damaged, labels))
        line = row + 1 + (labels in ("above", "both"))
        assert f"line {line}: " in str(refusal.value)
        assert f"'{slip}' is not a number" in str(refusal.value)


@pytest.mark.parametrize("labels", LABELS)
@pytest.mark.parametrize("rows", [BITS, WEIGHTS])
def test_a_matrix_that_lost_a_row_or_a_column_is_refused(rows, labels):
    for damaged in (rows[:-1], [row[:-1] for row in rows]):
        with pytest.raises(mdc.InputError, match="adjacency matrix"):
            entries(written(damaged, labels))


@pytest.mark.parametrize("hints", [{}, {"format": "matrix"}])
def test_a_short_row_is_named_and_no_other_reading_is_advised(hints):
    with pytest.raises(mdc.InputError, match=r"line 3: .*this row is short$"):
        entries("a,b,c,d\n0,1,0,1\n1,0,1\n0,1,0,1\n1,0,1,0", **hints)


@pytest.mark.parametrize(
    "text",
    [
        "10,20,30,40,50,x\n0,0,0,0,0,0\n1,0,0,1,1,3\n1,0,0,0,1,2\n0,1,0,0,1,2\n1,1,1,0,0,3",
        "10,0,0,0,1,1\n20,1,0,0,0,0\n30,0,1,0,0,0\n40,1,1,1,0,1\n50,0,0,1,1,0\n60,1,0,0,1,0",
        "10,20,30,40,50\n0,0,1,0,1\n1,0,0,1,0\n1,0,0,0,0\n1,1,1,0,0",
        ",1,2,3,4,5\n1,0,0,1,0,0\n2,1,0,0,0,0\n3,1,1,0,0,0\n4,0,0,1,0,0",
    ],
)
def test_rows_of_0_and_1_give_away_a_matrix_whose_labels_are_any_numbers(text):
    with pytest.raises(mdc.InputError, match="adjacency matrix"):
        entries(text)


def test_a_square_with_two_slips_is_not_blamed_on_a_loop():
    with pytest.raises(mdc.InputError, match=r"line 2: .*'NA' is not a number"):
        entries("0,0,4,2\nNA,0,3,0\nNA,5,0,7\n6,0,2,0")


def test_labels_on_both_sides_give_away_the_smallest_matrix():
    with pytest.raises(mdc.InputError, match=r"line 3: .*'NA' is not a number"):
        entries(",a,b,c\na,0,4,2\nb,7,NA,3\nc,5,6,0")


@pytest.mark.parametrize(
    "as_given", [np.array, np.ndarray.tolist, lambda rows: written(rows.tolist(), "none", " ")]
)
@pytest.mark.parametrize(
    "rows",
    [
        nx.laplacian_matrix(nx.path_graph(3)).toarray(),
        nx.laplacian_matrix(nx.wheel_graph(5)).toarray() * 3,
        np.array(BITS) + 2 * np.eye(5, dtype=int),
        np.array(WEIGHTS) + np.diag([0, 0, 3, 0, 0]),
    ],
)
def test_a_diagonal_holds_loops_and_dropping_them_leaves_the_matrixs_graph(rows, as_given):
    with pytest.raises(mdc.InputError, match="a loop"):
        mdc.color(as_given(rows))
    graph = mdc.color(as_given(rows), drop_loops=True).graph
    names = [int(name) for name in graph.vertices]
    found = {(names[tail], names[head]) for tail, head in zip(*graph.arcs, strict=True)}
    assert found == {(tail, head) for tail, head in np.argwhere(rows).tolist() if tail != head}


@pytest.mark.parametrize(
    ("text", "arcs"),
    [
        ("1 0 1\n2 0 1\n3 1 1", "1>0 2>0 3>1"),
        ("0 1 5\n2 0 7\n1 3 0\n3 2 1", "0>1 2>0 1>3 3>2"),
        ("0,1,1,0\n1,2,1,0\n2,3,1,1\n3,4,1,1", "0>1 1>2 2>3 3>4"),
        ("a,b,0,1,0\nb,c,1,0,0\nc,d,0,0,0\nd,e,0,1,1", "a>b b>c c>d d>e"),
        ("a,d,0,0,0\nb,c,0,1,1\nc,b,0,0,0\nd,a,1,1,0", "a>d b>c c>b d>a"),
        ("0 3 1 1 0\n1 0 1 0 0\n2 0 1 1 1\n5 0 0 0 0", "0>3 1>0 2>0 5>0"),
        ("0 2 2 1 1\n1 0 3 2 0\n1 2 1 3 2\n2 0 0 0 3\n2 1 2 0 0", "0>2 1>0 1>2 2>0 2>1"),
        ("from,to,x,y\n2,0,0,1\n3,0,1,0\n4,1,0,0\n5,1,0,0", "2>0 3>0 4>1 5>1"),
    ],
)
def test_arcs_with_columns_of_0_and_1_are_still_arcs(text, arcs):
    assert arcs_in(text)[0] == set(arcs.split())


@pytest.mark.parametrize("labels", LABELS[1:])
@pytest.mark.parametrize("names", [range(1, 6), range(10, 60, 10), [7, 104, 105, 380, 2001]])
@pytest.mark.parametrize("rows", [BITS, WEIGHTS])
def test_labels_that_are_rising_numbers_do_not_hide_the_damage(rows, names, labels):
    with_slip = [*rows[:2], [0, 0, 0, "NA", 0], *rows[3:]]
    for damaged in (with_slip, rows[:-1], [row[:-1] for row in rows]):
        with pytest.raises(mdc.InputError, match="adjacency matrix"):
            entries(written(damaged, labels, above=names, beside=names))


def test_four_rows_of_four_under_a_count_are_not_taken_for_arcs():
    with pytest.raises(mdc.InputError):
        entries("1 2 3 4\n0 1 0 0\n1 0 0 1\n0 1 0 0")


def test_out_degrees_with_a_slip_in_the_first_line_are_no_labelled_table():
    with pytest.raises(mdc.InputError, match=r"line 1, position 7: impossible degree sequence"):
        entries("0,2,1,3\n0,2,0,1\n1,0,2,0\n0,1,2,0\n0,2,1,0\n1,1,1,0")


def test_a_short_row_among_written_zeros_gets_a_note():
    notes = []
    assert arcs_in(",a,b,c\na,0,1,1\nb,1,0\nc,0,0,0", note=notes.append)[0] == {"a>b", "a>c", "b>a"}
    assert notes == ["line 3 is short; the cells missing at its end were taken as 0"]


@pytest.mark.parametrize("text", [",a,b,c\na,,1,1\nb,1\nc", ",a,b,c\na,0,1,1\nb,1,0,0\nc,0,0,0"])
def test_a_full_matrix_and_one_that_writes_no_zeros_get_no_note(text):
    notes = []
    assert (arcs_in(text, note=notes.append)[0], notes) == ({"a>b", "a>c", "b>a"}, [])


SIX = [
    [0, 4, 5, 7, 3, 9],
    [2, 0, 5, 8, 6, 3],
    [7, 8, 0, 3, 9, 4],
    [6, 3, 4, 0, 8, 5],
    [5, 9, 7, 6, 0, 8],
    [3, 7, 9, 4, 5, 0],
]


def without(items, lost):
    return [each for at, each in enumerate(items) if at != lost]


def six_with_labels(names, labels, lost_row=None, lost_column=None):
    rows = [without(row, lost_column) for row in without(SIX, lost_row)]
    return written(rows, labels, above=without(names, lost_column), beside=without(names, lost_row))


@pytest.mark.parametrize("labels", LABELS)
@pytest.mark.parametrize("lost", ["lost_row", "lost_column"])
@pytest.mark.parametrize("names", ["abcdef", range(10, 70, 10)])
def test_weights_that_lost_any_one_row_or_column_are_refused(names, lost, labels):
    assert len(arcs_in(six_with_labels(names, labels), format="matrix")[0]) == 30
    for at in range(6):
        with pytest.raises(mdc.InputError, match="adjacency matrix"):
            entries(six_with_labels(names, labels, **{lost: at}))


def test_a_cell_lost_before_the_diagonal_is_named_with_its_line():
    rows = [*SIX[:3], SIX[3][1:], *SIX[4:]]
    with pytest.raises(mdc.InputError, match=r"line 4: .*this row is short"):
        entries(written(rows, "beside"))


@pytest.mark.parametrize(
    "text",
    [
        ",0,1,2,3,4,5\n1,0,0,0,7,0,0\n2,0,0,0,0,0,5\n3,0,0,0,0,2,0\n4,6,0,0,0,0,0\n5,0,3,0,0,0,0",
        ",0,1,2,3\n0,0,5,0,0\n1,0,0,0,7\n2,4,0,0,0\n3,0,0,0,0\n4,0,6,0,0",
    ],
)
def test_the_empty_corner_never_becomes_a_vertex(text):
    with pytest.raises(mdc.InputError, match="adjacency matrix"):
        entries(text)


@pytest.mark.parametrize(
    ("text", "sides"),
    [
        ("0,1,2,3\n0,0,5,0\n0,0,0,7\n4,0,0,0", ["row"]),
        ("0,0,0,4\n1,0,0,0\n2,5,0,0\n3,0,7,0", ["column"]),
        ("0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0", []),
    ],
)
def test_a_count_that_is_read_as_entries_gets_a_note_unless_symmetry_vouches_for_it(text, sides):
    notes = []
    assert arcs_in(text, note=notes.append)[1] == 4
    assert [note.split()[2] for note in notes if "counts from 0" in note] == sides
