"""`dealerpad` and `dealerpad open FILE`: the window."""

import builtins
import gc
import sys
from argparse import ArgumentParser, Namespace
from importlib import import_module
from pathlib import Path

from dealerpad.cli.system import quiet_drive_errors, read_fonts_ahead, window_problem
from dealerpad.engine.errors import DealerPadError, Problem


def add_arguments(parser: ArgumentParser) -> None:
    words = "a round, a saved dispute or an exam; or any number of .dealerpad files, to merge"
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help=words)


def run(args: Namespace) -> int:
    start = _screen_for(args.files) if args.files else ()
    if problem := window_problem():
        raise DealerPadError(problem)
    read_fonts_ahead()
    quiet_drive_errors()
    gc.disable()  # starting makes many objects and little garbage; the window turns it on again
    try:
        _load_qt()
        from dealerpad.ui.shell import app

        return app.run(*start)
    finally:
        gc.enable()


def _load_qt() -> None:
    """PySide hooks `import` to read the source of every later module, for a `__feature__` switch that we never use."""
    core = import_module("PySide6.QtCore")
    if sys.platform == "win32" and getattr(sys, "frozen", False):
        plugin = Path(core.__file__ or "").with_name("plugins") / "platforms" / "qwindows.dll"
        if not plugin.is_file():  # Qt would abort
            raise ImportError(f"{plugin} is missing")
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)


def _screen_for(paths: list[Path]) -> tuple[str, object]:
    """A file that cannot be read is refused here. An impossible round opens, so that it can be put right."""
    from dealerpad.cli.file_kinds import Kind, kind_of
    from dealerpad.files.documents import naming
    from dealerpad.files.rounds import read_round

    for path in paths:
        _check_readable(path)
    kinds = {path: kind_of(path) for path in paths}
    if set(kinds.values()) == {Kind.RECORDS}:
        return "classroom", list(kinds)
    (path, kind), *others = kinds.items()
    if others or kind not in (Kind.ROUND, Kind.EXAM):
        several = [Problem("DealerPad opens one file at a time, or several .dealerpad files.")] * bool(others)
        raise DealerPadError([*several, *(Problem(kind.advice_on(path)) for path, kind in kinds.items())])
    if kind is Kind.EXAM:
        return "exams", path
    with naming(path):
        read_round(path)
    return "calculator", path


def _check_readable(path: Path) -> None:
    from dealerpad.files.disk import cause, open_to_read

    try:
        if not path.is_dir():
            open_to_read(path).close()
    except (OSError, ValueError) as error:
        raise DealerPadError(f"{path} could not be read: {cause(error)}.") from error
