"""A folder with a file for each thing that a user saved. A broken one is reported, left alone, and stops no other."""

from collections.abc import Callable, Container
from contextlib import suppress
from pathlib import Path
from typing import Generic, TypeVar

from dealerpad.engine.errors import DealerPadError, Problem
from dealerpad.files.disk import cause
from dealerpad.files.documents import naming
from dealerpad.files.names import file_stem, fold, numbered

T = TypeVar("T")

ENDINGS = (".yaml", ".yml", ".json")


class Shelf(Generic[T]):
    def __init__(self, folder: Path, read: Callable[[Path], T]) -> None:
        self.folder = folder
        self.items: dict[Path, T] = {}
        self.broken: dict[Path, DealerPadError] = {}
        for path in self._files():
            try:
                with naming(path):
                    self.items[path] = read(path)
            except DealerPadError as error:
                self.broken[path] = error

    def problems(self) -> list[Problem]:
        return [problem for error in self.broken.values() for problem in error.problems]

    def set_aside(self, path: Path, why: str) -> None:
        del self.items[path]
        self.broken[path] = DealerPadError(f"{path}: {why}")

    def free_path(self, name: str, reserved: Container[str] = ()) -> Path:
        """A file for this name that no other file has, even a broken one. `reserved` holds folded names."""
        taken = {path.stem.casefold() for path in self._files()}
        free = (stem for stem in numbered(file_stem(name)) if stem not in taken and fold(stem) not in reserved)
        return self.folder / f"{next(free)}.yaml"

    def _files(self) -> list[Path]:
        try:
            # Editors and macOS leave hidden files and lock files beside the real ones.
            paths = [path for path in self.folder.iterdir() if not path.name.startswith((".", "~"))]
            return sorted(path for path in paths if path.suffix.lower() in ENDINGS and path.is_file())
        except FileNotFoundError:
            return []
        except OSError as error:
            self.broken[self.folder] = DealerPadError(f"{self.folder} could not be read: {cause(error)}.")
            return []


class FileCache(Generic[T]):
    """Reads a file again only when it has changed."""

    def __init__(self, read: Callable[[Path], T]) -> None:
        self._read = read
        self._known: dict[Path, tuple[object, T]] = {}

    def read(self, path: Path) -> T:
        state = _state_of(path)
        if path not in self._known or self._known[path][0] != state:
            self._known[path] = state, self._read(path)
        return self._known[path][1]

    def know(self, path: Path, content: T) -> None:
        self._known[path] = _state_of(path), content


def _state_of(path: Path) -> tuple[int, int] | None:
    with suppress(OSError):  # reading it will say what is wrong
        status = path.stat()
        return status.st_mtime_ns, status.st_size
    return None
