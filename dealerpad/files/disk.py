"""Saving so that a crash or a full disk leaves the old file whole, and waiting for a file that Windows says is open."""

import errno
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from time import sleep
from typing import BinaryIO, TypeVar

from dealerpad.engine.capitals import small
from dealerpad.engine.errors import DealerPadError
from dealerpad.files.folders import data_folder
from dealerpad.files.names import numbered, windows_objection

T = TypeVar("T")

_WAITS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5)  # seconds between tries; a scanner lets go well within them
_LONGEST_PATH = 247  # of a folder, unless Windows has been set to take long ones
_PATH_TOO_LONG, _SHARING_VIOLATION, _WRITE_PROTECTED = 206, 32, 19  # Windows' own codes


class HeldError(OSError):
    """Another program keeps the file open."""

    def __init__(self, advice: str = "Close it there and try again") -> None:
        super().__init__(f"it is open in another program, such as Excel or a PDF reader. {advice}")


def patiently(action: Callable[[], T], *paths: Path) -> T:
    """Runs an action on these files, and again for a while if another program has one of them open."""
    waits, was_held = iter(_WAITS), True
    while True:
        try:
            return action()
        except PermissionError as error:
            held = any(map(is_held, paths))
            if not (held or was_held):  # once is not enough: it may have been let go just after the refusal
                raise
            if (wait := next(waits, None)) is None:
                raise HeldError from error
            was_held = held
        sleep(wait)


def is_held(path: Path, *, against_sharing: bool = False) -> bool:
    """Whether the file is open on Windows, whose "access denied" may mean that as well as a want of rights.

    With `against_sharing`, only a program that lets no other read and write it counts.
    """
    if sys.platform == "win32":
        import ctypes
        from ctypes.wintypes import DWORD, HANDLE

        read, write, share_all, existing = 0x80000000, 0x40000000, 7, 3
        access, sharing = (read | write, share_all) if against_sharing else (read, 0)
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        kernel.CreateFileW.restype = HANDLE
        handle = kernel.CreateFileW(str(path), DWORD(access), sharing, None, existing, 0, None)
        if handle == HANDLE(-1).value:
            return ctypes.get_last_error() == _SHARING_VIOLATION
        kernel.CloseHandle(HANDLE(handle))
    return False


def open_to_read(path: Path) -> BinaryIO:
    try:
        return patiently(lambda: path.open("rb"), path)
    except OSError as error:
        if os.path.isdir(path):  # noqa: PTH112 (Path's own raises in a folder that may not be read)
            raise OSError("it is a folder. Name one file in it") from error
        if error.errno in (errno.ENOENT, errno.EINVAL) and has_wildcard(path.name):
            raise OSError("* and ? do not stand for other names here. Name one file") from error
        raise


def has_wildcard(name: str) -> bool:
    return bool(re.search(r"[*?]", name.removeprefix("\\\\?\\")))


def read_bytes(path: Path) -> bytes:
    with open_to_read(path) as file:
        return file.read()


def move(path: Path, to: Path) -> None:
    """In place of any file that is there."""
    patiently(partial(path.replace, to), path, to)


def delete(path: Path) -> None:
    patiently(partial(path.unlink, missing_ok=True), path)


def discard(path: Path) -> None:
    """For a file whose staying does no harm."""
    with suppress(OSError):
        delete(path)


def remove(path: Path) -> None:
    try:
        delete(path)
    except OSError as error:
        raise DealerPadError(f"{path} could not be removed: {cause(error)}.") from error


def save(path: Path | str, content: str | bytes) -> None:
    """Writes the whole file or nothing, and makes its folder if need be. Text is saved as UTF-8."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    try:
        if sys.platform == "win32" and (objection := windows_objection(os.fspath(path))):
            raise OSError(objection)
        _replace(Path(os.path.realpath(path)), data)
    except (OSError, ValueError) as error:
        is_named_by_user = isinstance(error, HeldError) and not Path(path).is_relative_to(data_folder())
        why = HeldError("Close it there, or choose another name") if is_named_by_user else error
        raise DealerPadError(f"{path} could not be saved: {cause(why)}.") from error


def cause(error: Exception) -> str:
    """The system's reason, as the end of a sentence."""
    code, windows_code = getattr(error, "errno", None), getattr(error, "winerror", None)
    if code == errno.EROFS or windows_code == _WRITE_PROTECTED:
        return "the drive is write-protected"
    if sys.platform == "win32" and (name := getattr(error, "filename", None)):
        length = max(len(str(Path(each).absolute())) for each in (name, getattr(error, "filename2", None) or name))
        if windows_code == _PATH_TOO_LONG or (code == errno.ENOENT and length > _LONGEST_PATH):
            return "its path is too long for Windows. Use a shorter name, or a folder that is less deep"
    words = getattr(error, "strerror", None) or str(error)
    return (words if words.startswith("Windows") else small(words)).rstrip(".")


def takes_files(folder: Path) -> bool:
    """Found by trying, since on Windows `os.access` says yes of every folder."""
    trial = _draft_in(folder)
    try:
        trial.touch()
    except OSError:
        return False
    discard(trial)
    return True


def _draft_in(folder: Path) -> Path:
    return folder / f".{os.urandom(6).hex()}.tmp"


def _replace(path: Path, data: bytes) -> None:
    if path.exists() and not path.is_file():
        raise OSError("it is a folder or a device, not a file")
    if in_the_way := next((parent for parent in path.parents if parent.is_file()), None):
        raise OSError(f"{in_the_way.name} is a file, not a folder")
    if path.exists() and not os.access(path, os.W_OK):  # a rename would replace it all the same
        raise OSError("it is read-only")
    draft = _draft_in(path.parent)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        file = draft.open("xb")
    except PermissionError as error:  # which is all that Windows' C library says of a locked stick
        raise OSError("its folder is read-only, or its drive is write-protected") from error
    try:
        with file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # a file that is replaced keeps who may read it
            draft.chmod(path.stat().st_mode)
        move(draft, path)
    finally:
        discard(draft)


def numbered_paths(path: Path) -> Iterator[Path]:
    return map(path.with_stem, numbered(path.stem))


def free_path(path: Path) -> Path:
    """This path, or a numbered one like it, so that nothing is overwritten."""
    return next(each for each in numbered_paths(path) if not each.exists())
