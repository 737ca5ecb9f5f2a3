"""Write nauty's digraph6 and graph6 formats, which hold no vertex names and no coloring."""

from collections.abc import Iterator

import numpy as np

from mdc.basics.arrays import Ints
from mdc.basics.errors import InputError
from mdc.basics.limits import MAX_DIGRAPH6
from mdc.graphs.batch import Batch
from mdc.graphs.digraph import Digraph


def numbers_from_names(graph: Digraph) -> Ints | None:
    """Return a number in 0..n-1 for each vertex, such that a vertex named "3" gets the number 3.

    Vertices with other names get the unused numbers. Return None if no name is a number, or if the
    numeric names repeat a number or are not all below n.
    """
    texts = graph.texts if graph.names else ()
    own = {text: int(text) for text in texts if text.isdecimal() and len(text) < 9}
    if not own or max(own.values()) >= graph.n or len(set(own.values())) < len(own):
        return None
    free = iter(sorted(set(range(graph.n)) - set(own.values())))
    return np.array([own[text] if text in own else next(free) for text in texts])


def write_digraph6(graph: Digraph) -> Iterator[str]:
    """Yield the pieces of the graph's digraph6 line. An undirected edge becomes two arcs."""
    n, (tails, heads) = graph.n, _numbered_arcs(graph)
    if not graph.is_directed:
        tails, heads = np.append(tails, heads), np.append(heads, tails)
    yield "&"
    yield from _encode_bits(n, tails * n + heads, n * n)


def write_graph6(graph: Digraph) -> Iterator[str]:
    """Return an iterator over the pieces of the graph's graph6 line. Directions are dropped."""
    n, ends = graph.n, _numbered_arcs(graph)
    lower, higher = np.minimum(*ends), np.maximum(*ends)
    return _encode_bits(n, higher * (higher - 1) // 2 + lower, n * (n - 1) // 2)


def _numbered_arcs(graph: Digraph) -> tuple[Ints, Ints]:
    """Return the arcs' tails and heads, with the vertices numbered as in the output.

    Numeric names are kept where possible (see `numbers_from_names`); otherwise the indices are
    used. Raise `InputError` if the graph has over `MAX_DIGRAPH6` vertices.
    """
    if graph.n > MAX_DIGRAPH6:
        limit = (
            f"this format grows with the square of n, and its limit is {MAX_DIGRAPH6:,} vertices"
        )
        raise InputError(f"{limit}; use JSON")
    tails, heads = graph.arcs
    if (numbers := numbers_from_names(graph)) is not None:
        tails, heads = numbers[tails], numbers[heads]
    return tails.astype(np.int64), heads.astype(np.int64)


def _encode_bits(n: int, ones: Ints, bit_count: int) -> Iterator[str]:
    """Yield the encoded order `n`, then `bit_count` bits, six to a character, and a newline.

    `ones` holds the indices of the bits that are set.
    """
    letters, bits = np.divmod(ones, 6)
    groups = np.zeros(-(-bit_count // 6), np.uint8)
    np.bitwise_or.at(groups, letters, (32 >> bits).astype(np.uint8))
    order = [n] if n < 63 else [63, n >> 12, n >> 6 & 63, n & 63]
    yield "".join(chr(63 + each) for each in order)
    yield (groups + np.uint8(63)).tobytes().decode() + "\n"


def nauty_text(graph: Digraph) -> str:
    """Return the graph in digraph6 if it is directed, or else in graph6, without a newline."""
    return "".join((write_digraph6 if graph.is_directed else write_graph6)(graph)).rstrip()


def write_batch(batch: Batch, *, is_directed: bool) -> str:
    """Return one line for each graph: digraph6 if `is_directed`, and graph6 otherwise."""
    n, has_arc = batch.n, batch.has_arc
    bits = has_arc.reshape(n * n, batch.size)
    if not is_directed:
        bits = batch.undirected().has_arc[np.tril_indices(n, -1)]
    start = (b"&" if is_directed else b"") + bytes([63 + n])
    lines = np.full((len(start) + -(-len(bits) // 6) + 1, batch.size), 63, np.uint8)
    lines[: len(start)], lines[-1] = np.frombuffer(start, np.uint8)[:, None], ord("\n")
    for at, row in enumerate(bits):
        lines[len(start) + at // 6] += row * np.uint8(32 >> at % 6)
    return lines.T.tobytes().decode()
