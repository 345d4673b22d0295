"""`dealerpad` and `dealerpad open FILE`: the window."""

import gc
from argparse import ArgumentParser, Namespace
from importlib import import_module
from pathlib import Path

from dealerpad.cli.system import window_problem
from dealerpad.engine.errors import DealerPadError


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a round or a saved dispute to show")


def run(args: Namespace) -> int:
    if args.file is not None:
        _check_round(args.file)
    if problem := window_problem():
        raise DealerPadError(problem)
    gc.disable()  # starting makes many objects and little garbage; the window turns it on again
    try:
        # Once loaded, PySide reads the source of every module imported after it, so the bulk goes first.
        import_module("dealerpad.files.library")
        from dealerpad.ui import app

        return app.run() if args.file is None else app.run("calculator", args.file)
    finally:
        gc.enable()


def _check_round(path: Path) -> None:
    """A file that cannot be read is refused here. An impossible round opens, so that it can be put right."""
    from dealerpad.files.documents import naming
    from dealerpad.files.rounds import read_round

    with naming(path):
        read_round(path)
