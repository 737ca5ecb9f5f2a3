import bz2
import gzip
import io
import lzma

import pytest

import mdc
from mdc.basics import limits
from mdc.readers.inputs import read_stream
from mdc.readers.shared.entries import Hints
from tests.mdc.readers.test_reading import read, read_all
from tui.model.document import loading

pytestmark = pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lzma.compress])


class Dripping(io.BytesIO):
    def read1(self, size):
        return super().read1(1)


def test_a_packed_file_is_read_as_its_content(pack):
    assert read(pack("a,é\nb,é".encode("utf-16"))) == read("a,é\nb,é")
    assert read_all(pack(b"LR\n") + pack(b"RRL\n")) == read_all("LR\nRRL")
    [entry] = read_stream(Dripping(pack(b"LRL")), Hints(), "in")
    assert entry.graph.word == "<><"


def test_a_damaged_one_is_refused(pack):
    data = pack(b"".join(b"%d %d\n" % (at, at + 1) for at in range(999)))
    with pytest.raises(mdc.InputError, match="cut short"):
        read(data[:-20])
    with pytest.raises(mdc.InputError, match=r"damaged|binary"):
        read(data[:40] + bytes(9) + data[49:])


def test_the_limit_counts_unpacked_bytes(pack, monkeypatch):
    monkeypatch.setattr(limits, "MAX_GRAPH_BYTES", 1 << 20)
    with pytest.raises(mdc.InputError, match="limit of 1 MiB"):
        read(pack(b"tail_of_the_arc head_of_the_arc\n" * 40_000))


def test_the_app_does_not_save_plain_text_over_it(pack, tmp_path):
    (tmp_path / "graph").write_bytes(pack(mdc.dumps("LR", "json").encode()))
    assert loading.from_file(tmp_path / "graph", Hints()).snapshot.file is None
