"""`dealerpad` and `dealerpad open FILE`: the window."""

import builtins
import gc
from argparse import ArgumentParser, Namespace
from importlib import import_module
from pathlib import Path

from dealerpad.cli.system import read_fonts_ahead, window_problem
from dealerpad.engine.errors import DealerPadError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a round or a saved dispute to show")


def run(args: Namespace) -> int:
    if args.file is not None:
        _check_round(args.file)
    if problem := window_problem():
        raise DealerPadError(problem)
    read_fonts_ahead()
    gc.disable()  # starting makes many objects and little garbage; the window turns it on again
    try:
        _load_qt()
        from dealerpad.ui.shell import app

        return app.run() if args.file is None else app.run("calculator", args.file)
    finally:
        gc.enable()


def _load_qt() -> None:
    """PySide hooks `import` to read the source of every later module, for a `__feature__` switch that we never use."""
    import_module("PySide6.QtCore")
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)


def _check_round(path: Path) -> None:
    """A file that cannot be read is refused here. An impossible round opens, so that it can be put right."""
    from dealerpad.files.documents import naming
    from dealerpad.files.rounds import read_round

    with naming(path):
        read_round(path)
