"""Decompress gzip, bzip2 and xz a chunk at a time, so that the limits on size still hold."""

import io
import re
from collections.abc import Iterator
from typing import Any

from mdc.basics.errors import InputError

CHUNK = 1 << 19
_PACKED = re.compile(rb"(?P<gzip>\x1f\x8b)|(?P<bzip2>BZh[1-9](?:1AY&SY|\x17rE8P))|(?P<xz>\xfd7zXZ)")


def is_packed(start: bytes) -> bool:
    return bool(_PACKED.match(start))


def unpacked(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Yield the chunks, decompressed if necessary. Input and output end with an empty chunk."""
    start = next(chunks)
    while start.startswith((b"\x1f", b"B", b"\xfd")) and len(start) < 10 and b"\n" not in start:
        if not (more := next(chunks)):
            yield from (start, b"")
            return
        start += more
    if not (found := _PACKED.match(start)):
        yield start
        yield from chunks
        return
    import bz2
    import gzip
    import lzma
    import zlib

    name = found.lastgroup or ""
    module: Any = {"gzip": gzip, "bzip2": bz2, "xz": lzma}[name]
    try:
        with module.open(_AsFile(start, chunks)) as stream:
            yield from iter(lambda: stream.read1(CHUNK), b"")
    except EOFError:
        raise InputError(f"this {name} file is cut short") from None
    except (OSError, zlib.error, lzma.LZMAError):
        raise InputError(f"this {name} file is damaged") from None
    yield b""


class _AsFile(io.RawIOBase):
    """A file object that reads from an iterator of chunks, for the decompressors."""

    def __init__(self, start: bytes, chunks: Iterator[bytes]) -> None:
        self._rest, self._chunks = memoryview(start), chunks

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size = 0
        # The decompressors mistake a short read of a header for the end of the file.
        while size < min(len(buffer), 16):
            self._rest = self._rest or memoryview(next(self._chunks, b""))
            if not (part := self._rest[: len(buffer) - size]):
                break
            buffer[size : size + len(part)], self._rest = part, self._rest[len(part) :]
            size += len(part)
        return size
