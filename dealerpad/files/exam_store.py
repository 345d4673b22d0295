"""The exams and the results that are kept in the data folder."""

from collections.abc import Collection
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path

from dealerpad.files.disk import remove, save
from dealerpad.files.documents import naming
from dealerpad.files.exam_results import Result, read_result, write_result
from dealerpad.files.exams import Exam, read_exam, write_exam
from dealerpad.files.library import Library
from dealerpad.files.names import file_stem
from dealerpad.files.shelf import Shelf


class ExamStore:
    def __init__(self, library: Library) -> None:
        self._library = library
        self.reload()

    def reload(self) -> None:
        self.exams: Shelf[Exam] = Shelf(self._library.home / "exams", partial(read_exam, library=self._library))

    def keep(self, exam: Exam, path: Path | None = None) -> Path:
        """With no path it gets a file of its own, unless this very exam has one already."""
        same = (path for path, kept in self.exams.items.items() if kept == exam)
        path = path or next(same, None) or self.exams.free_path(exam.name)
        save(path, write_exam(exam))
        self.exams.items[path] = exam
        return path


class ResultStore:
    """Each result holds a whole exam, so one is read again only when its file has changed."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._folder = library.home / "exam-results"
        self._known: dict[Path, tuple[object, Result]] = {}

    def paths(self) -> list[Path]:
        """Newest first, since each name starts with its date and time."""
        with suppress(OSError):
            return sorted(self._folder.glob("[0-9]*.yaml"), reverse=True)
        return []

    def read(self, path: Path) -> Result:
        state = _state_of(path)
        if path not in self._known or self._known[path][0] != state:
            with naming(path):
                self._known[path] = state, read_result(path, self._library)
        return self._known[path][1]

    def new_path(self, result: Result) -> Path:
        stem, taken = f"{result.started:%Y-%m-%d-%H%M%S}-{file_stem(result.trainee)}", self.paths()
        paths = (self._folder / f"{stem}{f'_{number}' * (number > 1)}.yaml" for number in count(1))
        return next(path for path in paths if path not in taken)

    def keep(self, result: Result, path: Path) -> None:
        """One that cannot be saved is still known until the window closes."""
        try:
            save(path, write_result(result))
        finally:
            self._known[path] = _state_of(path), result

    def remove_those_of(self, trainee_ids: Collection[str]) -> None:
        """With their PDFs. An id is long and random, so finding it in the text saves reading each whole exam."""
        for path in self.paths():
            with suppress(OSError):
                text = path.read_text(encoding="utf-8", errors="replace")
                if any(trainee_id in text for trainee_id in trainee_ids):
                    remove(path.with_suffix(".pdf"))
                    remove(path)


def _state_of(path: Path) -> tuple[int, int] | None:
    with suppress(OSError):
        status = path.stat()
        return status.st_mtime_ns, status.st_size
    return None
