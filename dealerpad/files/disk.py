"""Saving so that a crash or a full disk leaves the old file whole."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from dealerpad.engine.capitals import small
from dealerpad.engine.errors import DealerPadError
from dealerpad.files.names import numbered


def save(path: Path | str, content: str | bytes) -> None:
    """Writes the whole file or nothing, and makes its folder if need be. Text is saved as UTF-8."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    try:
        _replace(Path(os.path.realpath(path)), data)
    except (OSError, ValueError) as error:
        raise DealerPadError(f"{path} could not be saved: {cause(error)}.") from error


def remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise DealerPadError(f"{path} could not be removed: {cause(error)}.") from error


def cause(error: Exception) -> str:
    """The system's reason, as the end of a sentence."""
    words = getattr(error, "strerror", None) or str(error)
    return small(words).rstrip(".")


def _replace(path: Path, data: bytes) -> None:
    if path.exists() and not path.is_file():
        raise OSError("it is a folder or a device, not a file")
    if path.exists() and not os.access(path, os.W_OK):  # a rename would replace it all the same
        raise OSError("it is read-only")
    if in_the_way := next((parent for parent in path.parents if parent.is_file()), None):
        raise OSError(f"{in_the_way.name} is a file, not a folder")
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # a file that is replaced keeps who may read it
            draft.chmod(path.stat().st_mode)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def numbered_paths(path: Path) -> Iterator[Path]:
    return map(path.with_stem, numbered(path.stem))


def free_path(path: Path) -> Path:
    """This path, or a numbered one like it, so that nothing is overwritten."""
    return next(each for each in numbered_paths(path) if not each.exists())
