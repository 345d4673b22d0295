"""The exams and the results that are kept in the data folder."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disk import remove, save
from dealerpad.files.documents import naming
from dealerpad.files.exam_results import Ending, Result, read_result, write_result
from dealerpad.files.exams import Exam, read_exam, write_exam
from dealerpad.files.library import Library
from dealerpad.files.names import file_stem, numbered
from dealerpad.files.shelf import FileCache, Shelf


def kept_exams(library: Library) -> Shelf[Exam]:
    return Shelf(library.home / "exams", partial(read_exam, library=library))


def keep_exam(exam: Exam, shelf: Shelf[Exam], path: Path | None = None) -> Path:
    """With no path it gets a file of its own, unless this very exam has one already."""
    same = (path for path, kept in shelf.items.items() if kept == exam)
    path = path or next(same, None) or shelf.free_path(exam.name)
    save(path, write_exam(exam))
    return path


class ResultStore:
    """Each result holds a whole exam, so one is read again only when its file has changed."""

    def __init__(self, library: Library) -> None:
        self._folder = library.home / "exam-results"
        self._files = FileCache(partial(read_result, library=library))

    def paths(self) -> list[Path]:
        """Newest first, since each name starts with its date and time."""
        with suppress(OSError):
            return sorted(self._folder.glob("[0-9]*.yaml"), reverse=True)
        return []

    def read(self, path: Path) -> Result:
        with naming(path):
            return self._files.read(path)

    def resumed(self, path: Path) -> Result:
        """An interrupted sitting, marked with the question that it goes on from."""
        result = self.read(path)
        if result.ending is not Ending.INTERRUPTED:
            raise DealerPadError("That exam has been finished in another window.")
        number = min(len(result.answers) + 1, len(result.exam.questions))
        return replace(result, resumed_at=(*result.resumed_at, number))

    def new_path(self, result: Result) -> Path:
        stem, taken = f"{result.started:%Y-%m-%d-%H%M%S}-{file_stem(result.trainee)}", self.paths()
        paths = (self._folder / f"{each}.yaml" for each in numbered(stem, "{}_{}"))
        return next(path for path in paths if path not in taken)

    def keep(self, result: Result, path: Path) -> None:
        """One that cannot be saved is still known until the window closes."""
        try:
            save(path, write_result(result))
        finally:
            self._files.know(path, result)

    def remove_those_of(self, trainee_ids: Collection[str]) -> None:
        """With their PDFs. An id is long and random, so finding it in the text saves reading each whole exam."""
        for path in self.paths():
            with suppress(OSError):
                text = path.read_text(encoding="utf-8", errors="replace")
                if any(trainee_id in text for trainee_id in trainee_ids):
                    remove(path.with_suffix(".pdf"))
                    remove(path)
