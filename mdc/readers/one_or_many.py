"""Lines that could each be a graph, or else be the parts of one. Which they are is settled here."""

import re

from mdc.basics.advice.remedies import AS_ARCS, AS_MATRIX, Reading
from mdc.basics.errors import InputError
from mdc.basics.wording import quoted
from mdc.readers.entries import Hints, ambiguous, several_readings
from mdc.readers.mixed_lines import is_whole, notation_of, resembles_word
from mdc.readers.notation.arrows import are_one_graph, count_arrows, read_drawn_path
from mdc.readers.notation.degrees import AS_DEGREES, are_degrees, looks_like_degrees, read_degrees
from mdc.readers.notation.literals import looks_like_literal
from mdc.readers.notation.words import bare_word
from mdc.readers.source.sampled_text import Text
from mdc.readers.standard import nauty
from mdc.readers.tables import adjacency, matrices
from mdc.readers.tables.cell_formats import NUMBERED_ARCS
from mdc.readers.tables.cells import NUMBER, are_tuple_rows, rough_cells
from mdc.readers.tables.headers import named_columns

_FLAT_LIST = re.compile(r"[(\[][^()\[\]]*+[)\]],?")


def is_whole_literal(text: Text, hints: Hints) -> bool:
    """One literal over several lines, or a pair or a row of a matrix on each."""
    lines = text.texts
    if all(map(_FLAT_LIST.fullmatch, lines)):
        are_pairs = all(line[0] == "(" and len(rough_cells(line)) == 2 for line in lines)
        is_one_list = len(lines) == 1 and looks_like_degrees(lines[0])
        is_stream = is_one_list or (
            not hints.format and text.mostly(lambda line: are_degrees(line, hints))
        )
        return are_pairs or (not is_stream and (len(lines) > 1 or looks_like_literal(lines[0])))
    if lines[0][0] in "{[" and count_arrows(lines[0]) and not is_whole(lines[0]):
        return True
    if are_tuple_rows(lines) or not looks_like_literal(
        "\n".join(line[:4096] for line in lines[:8])
    ):
        return False
    return (
        len(lines) == 1
        or "\\begin" in lines[0]
        or notation_of(lines[0]) is None
        or not all(is_whole(line) and not line.endswith(",") for line in lines[:2])
        or all(line[0] == "(" != line[1:2] for line in lines)
    )


def has_header(text: Text, hints: Hints) -> bool:
    """Below a header, an arrow in a row of cells is part of a cell, as in a label `x <= 3`."""
    rows = _from_the_header_on(text)
    return is_table_with_header(text, hints) or (bool(rows) and not any(map(count_arrows, rows)))


def is_table_with_header(text: Text, hints: Hints) -> bool:
    """Whether a header, recognized or declared, has the same delimiter as every row below it."""
    is_declared = hints.header and not count_arrows(text.texts[0])
    rows = _from_the_header_on(text) or (text.texts if is_declared else [])
    return bool(rows) and any(all(mark in row for row in rows) for mark in "\t;,|")


def _from_the_header_on(text: Text) -> list[str]:
    """The sampled lines from a recognized header on. Empty if there is none."""
    for at, line in enumerate(text.texts[:10]):
        if not count_arrows(line) and named_columns(rough_cells(line)):
            return text.texts[at:]
    return []


def is_colon_list(text: Text, hints: Hints) -> bool:
    """Below a header, a colon in a row of cells is part of a name, as in `Step 1: mix`."""
    is_table = ":" not in text.texts[0] and not hints.format and is_table_with_header(text, hints)
    return not is_table and adjacency.are_colon_lists(text.sample, hints)


def is_arrow_list(text: Text, hints: Hints) -> bool:
    notations = [notation_of(line) for line in text.texts]
    drawn = [
        line for line, each in zip(text.sample, notations, strict=True) if each is read_drawn_path
    ]
    if not drawn or has_header(text, hints):
        return False
    if hints.format:
        return 2 * len(drawn) >= len(notations)
    are_others = any(each not in (None, read_drawn_path, read_degrees) for each in notations)
    are_lone_names = all(
        each or len(rough_cells(line)) == 1
        for line, each in zip(text.texts, notations, strict=True)
    )
    is_mostly_drawn = 2 * len(drawn) >= len(notations) or are_lone_names
    return not are_others and is_mostly_drawn and are_one_graph(drawn, hints)


def is_mixed_stream(text: Text, hints: Hints) -> bool:
    """Whether the lines are graphs by themselves, rather than the rows of one."""
    lines = text.texts
    if has_header(text, hints) or are_tuple_rows(lines) or NUMBERED_ARCS.fullmatch(lines[0]):
        return False
    notations = [notation_of(line) for line in lines]
    numeric = [line for line, each in zip(lines, notations, strict=True) if each is read_degrees]
    graphs = sum(each not in (None, read_degrees) for each in notations)
    if hints.header is not None and not graphs:
        return False
    rows = sum(
        each is None and len(rough_cells(line)) > 1 and not _is_mistyped(line)
        for line, each in zip(lines, notations, strict=True)
    )
    if numeric and _are_degree_lines(numeric, text, hints):
        graphs += len(numeric)
    else:
        rows += len(numeric)
    # Names such as "l" and "r" make a row look like a word.
    if rows:
        graphs -= sum(bare_word(line) is not None and len(rough_cells(line)) == 2 for line in lines)
    is_meant_so = graphs or any(_is_mistyped(each) or resembles_word(each) for each in lines)
    return graphs > rows or (not rows and bool(is_meant_so))


def unrecognized(text: Text) -> InputError:
    number, line = text.sample[0]
    cause = f"{quoted(line)} fits no format that is read"
    if nauty.SAGE_DIGRAPH6.fits(line):
        as_digraph6 = Reading("digraph6 without its &", "digraph6")
        return InputError(f"{cause}, unless it is {as_digraph6.meaning}", as_digraph6, line=number)
    advice = "a word uses < and >, or L and R, and an arc needs two vertices"
    return InputError(f"{cause}: {advice}", line=number)


def _is_mistyped(line: str) -> bool:
    is_degrees = re.match(r"[$\\\[{(]+\s*\d\s*,|(?:[012]\s*,\s*){3}[^{]*$", line[:200])
    return bool(is_degrees) or (
        resembles_word(line)
        and len(rough_cells(line)) > 2
        and all(len(cell) == 1 for cell in rough_cells(line))
    )


def _are_degree_lines(numeric: list[str], text: Text, hints: Hints) -> bool:
    """Rows of numbers may be out-degrees, arcs, or a matrix."""
    if any(line.endswith("{}") for line in numeric):
        return False
    rows = [rough_cells(line) for line in numeric]
    is_stream = _is_degree_stream(numeric, rows, text, hints)
    if is_stream and _may_be_weighted_arcs(text, hints):
        why = "these numbers can be arcs with weights, or out-degrees with some impossible lines"
        raise ambiguous(why, AS_ARCS, line=text.sample[0][0], fix="correct any out-degrees")
    return is_stream


def _may_be_weighted_arcs(text: Text, hints: Hints) -> bool:
    """Small numbers are out-degrees by chance, so one bad line may not be the only one misread."""
    rows = [cells for cells in map(rough_cells, text.texts) if NUMBER.fullmatch(cells[0])]
    good = sum(are_degrees(line, hints) for line in text.texts)
    if len(rows) < 2 or good >= len(rows) or any(len(set(cells[:2])) < 2 for cells in rows):
        return False
    is_table = len(set(map(len, rows))) == 1 and matrices.are_plain_arcs(rows)
    return is_table or 2 * good <= len(rows)


def _is_degree_stream(numeric: list[str], rows: list[list[str]], text: Text, hints: Hints) -> bool:
    if any(line[0] in "$\\[({" for line in numeric) or (
        len(text.sample) == 1 and len(rows[0]) != 2
    ):
        return True
    possible = sum(are_degrees(line, hints) for line in numeric)
    numbers = matrices.as_entries(rows)
    is_square = numbers is not None and (
        matrices.is_adjacency(numbers)
        or (len(rows) == 50 < len(rows[0]) and not numbers.diagonal().any())
    )
    others = []
    if is_square and numbers is not None and not numbers.diagonal().any() and len(rows) > 2:
        others.append(AS_MATRIX)
    if matrices.are_plain_arcs(rows) and max(map(len, rows)) <= 3:
        others.append(Reading("the ends of an arc", "arcs"))
    if possible == len(text.sample) and others:
        raise several_readings(text.sample[0][0], AS_DEGREES, *others)
    if max(map(len, rows)) == 2 and possible < len(rows):
        return False
    if others or _are_under_labels(rows, possible) or (is_square and possible < len(rows)):
        return False
    are_small = 2 * sum(set(row) <= {"0", "1", "2"} and len(row) > 3 for row in rows) > len(rows)
    has_a_two = any("2" in row for row in rows)
    return 2 * possible > len(numeric) or (
        are_small and has_a_two and len(numeric) == len(text.sample)
    )


def _are_under_labels(rows: list[list[str]], possible: int) -> bool:
    """Whether the first row heads a table. `possible` rows would do as out-degrees."""
    labels, *below = rows
    if not len(set(labels)) == len(labels) > 3:
        return False
    if len(below) < len(labels):  # A matrix that lost a row.
        return len(below) > 3 and matrices.are_bits(below) and 2 * possible < len(rows)
    return len(below) == len(labels) or possible < len(below)
