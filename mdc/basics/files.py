"""Write a file so that a failure leaves the old file intact.

The new content first goes to a temporary file, called a draft.
"""

import errno
import os
import re
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

DRAFTS = ".mdc-*.tmp"
"""The glob pattern for the temporary files (*drafts*) that are written and then renamed."""
_DESCRIPTOR = re.compile(r"/(?:dev|proc/(?:self|thread-self|\d+))/fd/(\d+)")

_named_drafts: set[Path] = set()


@contextmanager
def atomic_writer(path: Path, *, private: bool = False) -> Iterator[TextIO]:
    """Yield a text stream whose content replaces `path` only if the block ends without an error.

    An existing file keeps its owner, mode and hard links: if renaming a temporary file over it
    would lose them, it is overwritten in place. With `private`, the file is always replaced, and
    gets mode 0600. Devices, pipes and names such as /dev/stdout are written directly.
    """
    if (descriptor := _descriptor_for_path(path)) is not None:
        # Reopening the path would truncate a log that the shell has opened for appending.
        with _as_text(os.dup(descriptor)) as stream:
            yield stream
        return
    try:
        old: os.stat_result | None = path.stat()
    except FileNotFoundError:
        old = None
    if old and not stat.S_ISREG(old.st_mode):
        # A device or pipe must not be replaced. For a folder, this open raises the right error.
        with _as_text(os.open(path, os.O_WRONLY)) as stream:
            yield stream
        return
    path = Path(os.path.realpath(path))  # Replace a symbolic link's target, not the link.
    if old:
        os.close(os.open(path, os.O_WRONLY))  # Fail on a read-only file; a rename would not.
    is_folder_read_only = old is not None and not os.access(path.parent, os.W_OK)
    folder = path.parent
    if is_folder_read_only:
        import tempfile

        folder = Path(tempfile.gettempdir())
    with _draft(folder, 0o600 if private or old else 0o666) as (descriptor, put_in_place):
        with _as_text(os.dup(descriptor)) as stream:
            yield stream
        if (
            old is None
            or private
            or (not is_folder_read_only and _copy_metadata(descriptor, path, old))
        ):
            os.fsync(descriptor)
            put_in_place(path)
        else:
            _overwrite_in_place(descriptor, path)


def remove_drafts() -> None:
    """Delete our unfinished temporary files. Call this before an exit that skips cleanup code."""
    for draft in list(_named_drafts):
        with suppress(OSError):
            draft.unlink()


def private_pipe() -> tuple[int, int]:
    """Return the read and write ends of a new pipe, with descriptors of 10 or more. POSIX only.

    Lower numbers may be a closed standard stream, which a child process replaces with its own, or
    be named by the user, as in `-o /dev/fd/4`.
    """
    import fcntl  # Windows has no fcntl.

    ends = os.pipe()
    try:
        reading, writing = (fcntl.fcntl(end, fcntl.F_DUPFD_CLOEXEC, 10) for end in ends)
        return reading, writing
    finally:
        for end in ends:
            os.close(end)


def _as_text(descriptor: int) -> TextIO:
    return os.fdopen(descriptor, "w", encoding="utf-8", newline="")


def _descriptor_for_path(path: Path) -> int | None:
    """Return the file descriptor of this process that `path` refers to, such as 1 for /dev/stdout.

    Return None for any other path. Symbolic links are followed.
    """
    for _ in range(8):
        path = Path(os.path.realpath(path.parent), path.name)
        if found := _DESCRIPTOR.fullmatch(str(path)):
            is_ours = not re.match(r"/proc/\d", str(path)) or path.parts[2] == str(os.getpid())
            return int(found[1]) if is_ours else None
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


@contextmanager
def _draft(folder: Path, mode: int) -> Iterator[tuple[int, Callable[[Path], None]]]:
    """Create a temporary file in `folder`, and delete it on exit unless it has been renamed.

    Yield its descriptor and a function that renames it to a given path. On Linux the file has no
    name until then, so that not even SIGKILL leaves a stray file.
    """
    draft = folder / DRAFTS.replace("*", os.urandom(6).hex())
    descriptor = None
    if hasattr(os, "O_TMPFILE") and Path("/proc/self/fd").exists():
        with suppress(OSError):
            descriptor = os.open(folder, os.O_TMPFILE | os.O_RDWR, mode)
    is_nameless = descriptor is not None
    _named_drafts.add(draft)
    if descriptor is None:
        flags = os.O_RDWR | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
        descriptor = os.open(draft, flags, mode)
    with os.fdopen(descriptor, "rb", buffering=0) as holder:

        def put_in_place(path: Path) -> None:
            if is_nameless:
                # Passing `src_dir_fd` makes Python call linkat, which can follow the /proc link.
                os.link(f"/proc/self/fd/{descriptor}", draft, src_dir_fd=descriptor)
            holder.close()  # Windows cannot rename an open file.
            draft.replace(path)

        try:
            yield descriptor, put_in_place
        finally:
            holder.close()
            draft.unlink(missing_ok=True)
            _named_drafts.discard(draft)


def _copy_metadata(descriptor: int, path: Path, old: os.stat_result) -> bool:
    """Copy the owner, mode and extended attributes of `path` to the new file at `descriptor`.

    Return whether the new file may replace the old: False if the old has other hard links or the
    copy fails. Metadata that the system does not support is not a failure.
    """
    if old.st_nlink > 1 or not hasattr(os, "fchown"):
        return old.st_nlink <= 1
    try:
        os.fchown(descriptor, old.st_uid, old.st_gid)
        os.fchmod(descriptor, stat.S_IMODE(old.st_mode))
        for name in os.listxattr(path) if hasattr(os, "listxattr") else ():
            os.setxattr(descriptor, name, os.getxattr(path, name))
    except OSError as error:
        return error.errno == errno.ENOTSUP
    return True


def _overwrite_in_place(descriptor: int, path: Path) -> None:
    """Overwrite the file at `path` with the content of the temporary file open at `descriptor`.

    The part beyond the old size is written first, so that a full disk leaves the old file intact.
    """
    with os.fdopen(os.dup(descriptor), "rb") as draft, path.open("r+b", buffering=0) as target:
        old_size, size = target.seek(0, os.SEEK_END), draft.seek(0, os.SEEK_END)

        def copy(start: int, stop: int) -> None:
            while start < stop:
                draft.seek(start)
                target.seek(start)
                start += target.write(draft.read(min(stop - start, 1 << 20)))

        try:
            copy(old_size, size)
        except BaseException:
            target.truncate(old_size)
            raise
        try:
            copy(0, min(old_size, size))
        except (KeyboardInterrupt, SystemExit):
            # Finish before exiting, since a mix of old and new content is worse than a delay.
            copy(0, min(old_size, size))
            raise
        finally:
            target.truncate(size)
        os.fsync(target.fileno())


def failure_cause(error: OSError) -> str:
    """Return the system's description of `error` in lowercase, for use inside a message."""
    return (error.strerror or str(error)).lower()
