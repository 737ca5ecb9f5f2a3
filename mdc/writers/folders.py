"""Write the files of a proof into a folder, together, and never over a user's own files."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from mdc.basics.errors import InputError
from mdc.basics.files import atomic_writer, failure_cause


def check_folder(folder: Path, names: Sequence[str], title: str) -> None:
    """Raise `InputError` unless files with these `names` can go into `folder` and lose nothing.

    An earlier proof may be overwritten. It is known by the first line of its README, the `title`.
    """
    try:
        taken = [name for name in names if (folder / name).exists()]
        if taken and not ("README" in taken and _first_line(folder / "README") == title.encode()):
            raise InputError(f"its {taken[0]} would be lost: give the proof a folder of its own")
        if folder.exists() and not folder.is_dir():
            raise InputError("a proof needs a folder, and this is a file")
    except OSError as error:
        raise InputError(f"cannot be read: {failure_cause(error)}").within(str(folder)) from None
    except InputError as error:
        raise error.within(str(folder)) from None


def _first_line(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.readline()


@contextmanager
def made_folder(folder: Path) -> Iterator[None]:
    """Create `folder` if need be, and raise `InputError` if writing fails within the block."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        raise InputError(f"cannot be written: {failure_cause(error)}").within(str(folder)) from None


def write_together(folder: Path, contents: Mapping[str, Iterable[str]]) -> None:
    """Write the pieces of each named file, and replace no file until all are complete.

    This way a README never describes files that are missing.
    """
    with ExitStack() as drafts:
        for name, pieces in contents.items():
            file = drafts.enter_context(atomic_writer(folder / name))
            file.writelines(pieces)
            file.flush()
