"""`dealerpad settle`: every round in some files, each printed as soon as it is read."""

import argparse
import os
import sys
from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from typing import BinaryIO

from dealerpad.cli.console import REFUSED, complain
from dealerpad.cli.output import json_line, settlement_text
from dealerpad.cli.round_count import Progress
from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.files.disk import cause, has_wildcard, open_to_read
from dealerpad.files.documents import naming
from dealerpad.files.results import error_json, error_lines, result_json
from dealerpad.files.rounds import WrittenRound, read_rounds

_EXAMPLE = """a round looks like this, and a line of --- starts the next:
  table: ride-free-wa
  dealer: 6h Th 6d
  seats:
    - seat: 1
      bets: {main: 25, hedge-22: 5}
      cards: Th 2c 5d

The exit status is 2 if any round is refused. The others are still settled."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXAMPLE
    words = "rounds in YAML or JSON, a folder of them, or a wildcard; - reads standard input"
    parser.add_argument("files", nargs="+", metavar="FILE", help=words)
    parser.add_argument("--json", action="store_true", help="print one line of JSON for each round")


def run(args: argparse.Namespace) -> int:
    is_one_of_many = len(args.files) > 1
    return max(_attempt(partial(_settle_named, each, args.json, is_one_of_many), args.json) for each in args.files)


def _attempt(settle: Callable[[], int], as_json: bool, source: str = "") -> int:
    """A file that is refused stops no other."""
    try:
        with naming(source) if source else nullcontext():
            return settle()
    except DealerPadError as error:
        if as_json:
            print(_json(error_json(error), source), flush=True)
        complain(map(str, error.problems))
        return REFUSED


def _settle_named(name: str, as_json: bool, is_one_of_many: bool) -> int:
    if name and name != "-" and os.path.isdir(name):  # noqa: PTH112 (Path's own raises for a name that is too long)
        from dealerpad.cli.round_files import rounds_in

        files = rounds_in(Path(name))
    elif has_wildcard(name) and not os.path.lexists(name):
        from dealerpad.cli.round_files import matching

        files = matching(name)
    else:
        files = [name]
    sources = files if is_one_of_many or files != [name] else [""]
    return max(
        _attempt(partial(_settle_file, file, as_json, source), as_json, source)
        for file, source in zip(files, sources, strict=True)
    )


def _settle_file(name: str, as_json: bool, source: str) -> int:
    """`source` is what each round is said to be from, where there may be more files than one."""
    if name == "-":
        return _settle_all(_standard_input(), Path(), as_json, source)
    with _open(Path(name)) as file:
        return _settle_all(file, Path(name).parent, as_json, source)


def _standard_input() -> BinaryIO:
    if sys.stdin is None:
        raise UnreadableError("There is no standard input to read. Name a file instead.")
    return sys.stdin.buffer


def _open(path: Path) -> BinaryIO:
    try:
        return open_to_read(path)
    except (OSError, ValueError) as error:
        raise UnreadableError(f"{path} could not be read: {cause(error)}.") from error


def _settle_all(file: BinaryIO, folder: Path, as_json: bool, source: str) -> int:
    progress, status = Progress(file), 0
    try:
        for written in read_rounds(file, folder=folder):
            progress.make_room()
            try:
                print(_result(written, as_json, source), flush=True)
            except DealerPadError as error:
                status = REFUSED
                if as_json:
                    print(_json(error_json(error, written.number), source), flush=True)
                else:
                    progress.clear()
                    complain(_from(source) + line for line in error_lines(error, written.number))
            progress.show(written.number)
    finally:
        progress.clear()
    return status


def _result(written: WrittenRound, as_json: bool, source: str) -> str:
    settlement = written.settle()
    if as_json:
        return _json(result_json(settlement), source)
    return settlement_text(written.round, settlement, f"{_from(source)}Round {written.number}: ") + "\n"


def _from(source: str) -> str:
    return f"{source}, " if source else ""


def _json(value: dict[str, object], source: str) -> str:
    return json_line({"file": source, **value} if source else value)
