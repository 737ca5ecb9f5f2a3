"""Load a document from a file, a stream or a string.

`hints` holds the user's options for parsing. If the input is undirected and they choose no kind of
coloring (*rule*) for undirected graphs, `rule_for_edges` is used.
"""

from collections.abc import Callable
from io import BufferedIOBase, BytesIO
from pathlib import Path
from typing import NamedTuple

from mdc.basics.advice.remedies import GiveRange
from mdc.basics.errors import InputError, UndirectedError
from mdc.basics.files import failure_cause
from mdc.basics.limits import check_input_size
from mdc.basics.wording import counted
from mdc.graphs.families.family import Family
from mdc.graphs.presets import SEEDED
from mdc.graphs.rules import UNDIRECTED, Rule
from mdc.graphs.shapes.shape import Shape
from mdc.readers.shared.entries import Hints
from tui.model.app_wording import app_message, note_collector
from tui.model.document.document import File, Snapshot
from tui.model.document.family import OpenFamily, listed_family
from tui.model.document.source import Source, page_of
from tui.model.editing.page import Page


class Loaded(NamedTuple):
    """The result of loading: the document's contents, and messages to show to the user."""

    snapshot: Snapshot
    notes: list[str]


def from_file(path: Path, hints: Hints, rule_for_edges: Rule = UNDIRECTED) -> Loaded:
    """Load the file at `path`. A pipe or a compressed file gives a document with no file."""
    import hashlib

    from mdc.readers.source.unpacking import is_packed

    try:
        with path.open("rb") as stream:
            if not path.is_file():  # A pipe cannot be saved to, so it is read as a stream.
                return from_stream(stream, hints, str(path), rule_for_edges)
            check_input_size(path.stat().st_size)
            data = stream.read()
    except OSError as error:
        raise InputError(failure_cause(error)).within(str(path)) from None
    if is_packed(data):  # Saving in place would overwrite the compressed file with plain text.
        return from_stream(BytesIO(data), hints, str(path), rule_for_edges)
    file = File(path.absolute(), hashlib.sha256(data).hexdigest())
    return _load(
        lambda hints: _read_text(BytesIO(data), hints), hints, rule_for_edges, str(path), file
    )


def from_stream(
    stream: BufferedIOBase, hints: Hints, name: str, rule_for_edges: Rule = UNDIRECTED
) -> Loaded:
    loaded = _load(lambda hints: _read_text(stream, hints), hints, rule_for_edges, name)
    snapshot = loaded.snapshot._replace(title=Path(name).name, is_title_fixed=True)
    return Loaded(snapshot, loaded.notes)


def from_preset(name: str, graph: Shape, seed: int | None) -> Loaded:
    """Return a document of the graph that the preset `name` gave."""
    title = f"{name}, seed {seed}" if seed is not None and name in SEEDED else name
    return Loaded(Snapshot({0: Page(graph)}, title=title), [])


def from_family(family: Family) -> Loaded:
    """Return a document of the family, which opens as its list."""
    value, graph = family.first_member()
    state = OpenFamily(family, value, cursor=value)
    return Loaded(Snapshot({0: Page(graph)}, title=family.member_name(value), family=state), [])


def has_free_name(error: InputError) -> bool:
    """Return whether `error` is about a name that has no value, as the n in `prism(n)`."""
    return any(isinstance(each, GiveRange) for each in error.remedies)


def from_text(
    text: str, hints: Hints, rule_for_edges: Rule = UNDIRECTED, *, strict: bool = False
) -> Loaded:
    """Load typed or pasted text.

    Bad lines among readable ones are skipped and reported, or raise `InputError` if `strict`. So
    does a family, such as `prism(n)`.
    """
    from mdc.readers.inputs import each_graph, only_graph, read_literal

    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if "\n" in text.removesuffix("\n"):
        return _load(lambda hints: text, hints, rule_for_edges, None, strict=strict)
    notes: list[str] = []
    hints = hints._replace(note=note_collector(notes))
    try:
        entries = list(each_graph(read_literal(text, hints)))
    except UndirectedError:
        return from_text(text, hints._replace(rule=rule_for_edges), strict=strict)
    if len(entries) > 1:
        return _load(lambda hints: text, hints, rule_for_edges, None, strict=strict)
    if entries and isinstance(entries[0], InputError) and has_free_name(entries[0]) and not strict:
        return from_family(listed_family(text, hints.rule, rule_for_edges, cycle=hints.cycle))
    page = page_of(only_graph(iter(entries)), hints)
    return Loaded(Snapshot({0: page}, title=text.strip() if _is_named(text) else ""), notes)


def _is_named(text: str) -> bool:
    """Return whether `text` is a named graph, such as `petersen`."""
    from mdc.readers.shared.words import bare_word

    if not text or bare_word(text) is not None:
        return False
    from mdc.readers.choice.expressions import is_expression

    return is_expression(text)


def _read_text(stream: BufferedIOBase, hints: Hints) -> str:
    """Read and decode the whole stream. Raises `InputError` if it exceeds the size limit."""
    from mdc.readers.source.decoding import decoded

    pieces, size = [], 0
    for piece in decoded(stream, hints.note):
        check_input_size(size := size + len(piece))
        pieces.append(piece)
    return "".join(pieces)


def _load(
    get_text: Callable[[Hints], str],
    hints: Hints,
    rule_for_edges: Rule,
    name: str | None,
    file: File | None = None,
    *,
    strict: bool = False,
) -> Loaded:
    """Split the text from `get_text` into graphs, and load it with the first one as current.

    `name` is what error messages call the input. With `strict`, a bad line is an error.
    """
    from mdc.readers.record_index import Records
    from tui.model.document.saving import lossless_format

    reader_notes: list[str] = []
    hints = hints._replace(note=note_collector(reader_notes, most=2))
    try:
        text = get_text(hints)
        try:
            source = Source(Records(text, hints, name))
        except UndirectedError:
            source = Source(Records(text, hints._replace(rule=rule_for_edges), name))
    except InputError as error:
        raise error.within(name) from None
    records = source.records
    notes = list(dict.fromkeys(reader_notes))
    if source.faults and strict:
        raise source.faults[0]
    if len(source) > 1:
        notes.append(f"{len(source):,} graphs: [ and ] step through them, L lists them")
    if source.faults:
        first = app_message(source.faults[0])
        notes.append(f"{counted(len(source.faults), 'bad line')} left out ({first})")
    if file and len(records) == 1 and records.heading + (records.record(0) or "") == records.text:
        file = file._replace(format=lossless_format(records, 0))
    return Loaded(Snapshot({0: source.first}, 0, source if len(source) > 1 else None, file), notes)
