"""The exams and the results that are kept in the data folder."""

import re
from collections.abc import Collection
from contextlib import suppress
from functools import partial
from math import inf
from pathlib import Path

from dealerpad.files.disk import read_bytes, remove, save
from dealerpad.files.documents import naming
from dealerpad.files.exam_results import Result, read_result, write_result
from dealerpad.files.exams import Exam, read_exam, write_exam
from dealerpad.files.library import Library
from dealerpad.files.names import file_stem, numbered
from dealerpad.files.shelf import FileCache, Shelf


def kept_exams(library: Library) -> Shelf[Exam]:
    return Shelf(library.home / "exams", partial(read_exam, library=library))


def keep_exam(exam: Exam, shelf: Shelf[Exam], path: Path | None = None) -> Path:
    """With no path it gets a file of its own."""
    path = path or shelf.free_path(exam.name)
    save(path, write_exam(exam))
    return path


def own_copies(library: Library) -> dict[str, Exam]:
    """By code. Of two with the same questions the harder counts, so that adding an easier copy gains nothing."""
    return {exam.code: exam for exam in sorted(kept_exams(library).items.values(), key=_hardness)}


def _hardness(exam: Exam) -> tuple[object, ...]:
    return not exam.show_paytables, exam.pass_marks, -(exam.minutes or inf), -(exam.tries or inf)


class ResultStore:
    """Each result holds a whole exam, so one is read again only when its file has changed."""

    def __init__(self, library: Library) -> None:
        self._folder = library.home / "exam-results"
        self._files = FileCache(partial(read_result, library=library))
        self.unsaved: dict[Path, Result] = {}  # each stands in for its file until a save holds

    def paths(self) -> list[Path]:
        """Newest first, since each name starts with its date and time."""
        found = set(self.unsaved)
        with suppress(OSError):
            found.update(self._folder.glob("[0-9]*.yaml"))
        return sorted(found, reverse=True)

    def read(self, path: Path) -> Result:
        with naming(path):
            return self.unsaved.get(path) or self._files.read(path)

    def new_path(self, result: Result) -> Path:
        stem, taken = f"{result.started:%Y-%m-%d-%H%M%S}-{file_stem(result.trainee)}", self.paths()
        paths = (self._folder / f"{each}.yaml" for each in numbered(stem, "{}_{}"))
        return next(path for path in paths if path not in taken)

    def keep(self, result: Result, path: Path) -> None:
        self.unsaved[path] = result
        save(path, write_result(result))
        self._files.know(path, self.unsaved.pop(path))

    def remove_those_of(self, trainee_ids: Collection[str]) -> None:
        """With their PDFs. Finding the id in the text saves reading each whole exam."""
        wanted = set(trainee_ids)
        for path in self.paths():
            with suppress(OSError):
                text = read_bytes(path).decode("utf-8", "replace")
                if wanted.intersection(re.findall(r"trainee-id\W+(\w+)", text)):
                    remove(path.with_suffix(".pdf"))
                    remove(path)
